typical:
  us:
    beams: &us {fc: 4000, fy: 60000, seismic_system: special}
    columns: *us
    walls: *us
    rebar: {spec: A615, grade: 60, size: "#8", yield_strength: 70000, tensile_strength: 98000, elongation: 15,
            uniform_elongation: 11, special_seismic: "yes"}
  si:
    beams: &si {fc: 28, fy: 420, seismic_system: special}
    columns: *si
    walls: *si
    rebar: {spec: A615, grade: 420, size: T16, yield_strength: 480, tensile_strength: 690, elongation: 17,
            uniform_elongation: 11, seismic_system: special}

examples:
  seismic.beam_materials: &frames
    - {given: {fc: 3000}, expect: pass, limit: 3000}
    - {given: {fc: 2500}, expect: fail, limit: 3000}
    - {given: {fc: 2500, seismic_system: gravity}, expect: fail}
    - {given: {fc: 2500, seismic_system: gravity, elastic_at_drift: "yes"}, expect: not_applicable}
    - {given: {fc: 2500, seismic_system: intermediate}, expect: pass, limit: 80000}
    - {given: {fc: 5500, concrete_type: lightweight}, expect: fail, limit: 5000}
    - {given: {fc: 5500, wc: 115}, expect: fail, limit: 5000}
    - {given: {fc: 5500}, expect: pass}
    - {given: {fy: 80000}, expect: pass, limit: 80000}
    - {given: {fy: 82000}, expect: fail, limit: 80000}
    - {given: {fy: 100000, seismic_system: ordinary}, expect: fail, limit: 80000}
    - {given: {fy: 40000}, expect: fail, limit: 58000}
    - {without: [fc], expect: incomplete}
    - {units: si, given: {fc: 20}, expect: fail, limit: 21}
    - {units: si, given: {fc: 40, concrete_type: lightweight}, expect: fail, limit: 35}
    - {units: si, given: {fy: 80 ksi}, expect: pass, value: 550, limit: 550}
    - {units: si, given: {fy: 690, seismic_system: IMF}, expect: fail, limit: 550}
    - {units: si, given: {fy: 280}, expect: fail, limit: 400}
  seismic.column_materials: *frames
  seismic.wall_materials:
    - {given: {fc: 2500}, expect: fail, limit: 3000}
    - {given: {fy: 80000}, expect: pass, limit: 100000}
    - {given: {fy: 100000}, expect: fail, limit: 5000}
    - {given: {fy: 82000}, expect: fail, limit: 5000}
    - {given: {fy: 100000, fc: 5000}, expect: pass}
    - {given: {fc: 2500, seismic_system: ordinary}, expect: not_applicable}
    - {units: si, given: {fy: 690}, expect: fail, limit: 35}
    - {units: si, given: {fy: 550}, expect: pass, limit: 690}

  seismic.rebar:
    - {expect: pass, value: 70000, limit: 78000}
    - {given: {yield_strength: 79000, tensile_strength: 110000}, expect: fail, limit: 78000}
    - {given: {tensile_strength: 86000}, expect: fail, limit: 1.25}
    - {given: {elongation: 11}, expect: fail, limit: 12}
    - {given: {uniform_elongation: 8}, expect: fail, limit: 9}
    - {without: [uniform_elongation], expect: incomplete}
    - {given: {grade: 80, yield_strength: 85000, tensile_strength: 115000}, expect: fail}
    - {given: {grade: 40}, expect: fail}
    - {given: {spec: A1035, grade: 100}, expect: fail}
    - {given: {spec: A706, grade: 80}, without: [uniform_elongation], expect: pass}
    - {given: {special_seismic: "no", grade: 80}, expect: not_applicable}
    - {without: [special_seismic], given: {seismic_category: D, grade: 80}, in_full: true, expect: not_applicable, asks: special_seismic}
    - {units: si, given: {yield_strength: 550}, expect: fail, limit: 545}
    - {units: si, given: {elongation: 13}, expect: fail, limit: 14}
    - {units: si, expect: pass}
