examples:
  beam.concrete_strength:
    - {given: {fc: 2500}, expect: pass, ratio: 1}
    - {given: {fc: 2400}, expect: fail, limit: 2500}
    - {units: si, given: {fc: 16}, expect: fail, limit: 17}

  slab.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  column.concrete_strength:
    - {given: {fc: 2500, diameter: 20, tie_type: spiral}, expect: pass, values: {Ag: pi * 10^2, phi_low: 0.75}}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  wall.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  footing.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  beam.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {given: {fy: 120000}, expect: warn, limit: 100000, values: {fy_used: 100000, fyt_used: 60000}}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690, values: {fy_used: 690, fyt_used: 420}}
