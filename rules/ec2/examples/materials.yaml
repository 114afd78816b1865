typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120}
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30}
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150}

examples:
  beam.concrete_strength:
    - note: C30/37 is designed on its cylinder strength. αcc is 1.
      given: {fck: C30/37, fyk: B500B}
      expect: pass
      limit: 12
      values: {fcd: 20, fyd: 500 / 1.15, fctm: 2.8965, fctd: 0.7 * 2.8965 / 1.5, Ecm: 32837, eps_cu: 0.0035, eps_c: 0.00175,
               block_share: 0.8, eta: 1, Es: 200000}
    - {given: {fck: 50}, expect: pass, values: {fctm: 4.0716, eps_cu: 0.0035}}
    - given: {fck: 70}
      expect: pass
      values: {fctm: 2.12 * ln(8.8), eps_cu: 0.002656, eps_c: 0.002025, block_share: 0.75, eta: 0.9}
    - {given: {fck: 10}, expect: fail}
    - {given: {fck: 90}, expect: pass}
    - {given: {fck: 95}, expect: incomplete}
    - {given: {fyk: 400}, expect: pass}
    - {given: {fyk: 600}, expect: pass}
    - {given: {fyk: 250}, expect: incomplete}
    - {given: {fyk: 670}, expect: incomplete}
    - {given: {prestressed: "yes"}, expect: incomplete}
    - {given: {seismic: "yes"}, expect: incomplete}
    - {given: {concrete_type: lightweight}, expect: incomplete}
    - {given: {wc: 2150}, expect: incomplete}
    - {given: {wc: 2300}, expect: pass}
    - {given: {seismic_system: intermediate}, expect: incomplete}
    - {given: {seismic_system: special}, expect: incomplete}
    - {given: {seismic_category: D}, expect: incomplete}
  slab.concrete_strength:
    - {expect: pass}
    - {given: {fck: 8}, expect: fail}
  column.concrete_strength:
    - {expect: pass}
    - {given: {fck: 8}, expect: fail}
