typical:
  us:
    rebar: {spec: A615, grade: 60}
  si:
    rebar: {spec: A615, grade: 420}

examples:
  rebar.tensile:
    - {given: {yield_strength: 62000, tensile_strength: 85000}, expect: fail, limit: 90000}
    - {given: {edition: 2020, yield_strength: 85000, tensile_strength: 92000}, expect: fail, limit: 1.10}
    - {given: {edition: 2018, yield_strength: 85000, tensile_strength: 92000}, expect: pass}
    - {given: {edition: null, yield_strength: 85000, tensile_strength: 92000}, expect: incomplete}
    - {given: {spec: A706, grade: 100, yield_strength: 110000, tensile_strength: 125000}, expect: fail, limit: 1.17}
    - {units: si, given: {yield_strength: 430, tensile_strength: 620}, expect: pass, limit: 620}
    - {in_full: true, given: {yield_strength: 65000, tensile_strength: 85000}, expect: incomplete, note: The 2020 edition asks for 80 ksi.}
    - {in_full: true, given: {yield_strength: 65000, tensile_strength: 79000}, expect: fail}
