typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", top_bars: "3#8", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000}
    slabs: {h: 6, bottom_bars: "#4@12", top_bars: "#4@12", cover: 0.75, fc: 4000, fy: 60000}
    columns: {b: 24, h: 24, bars: "4#8", ties: "#4@12", cover: 1.5, fc: 4000, fy: 60000, Pu: 200, Mux: 0}
  si:
    beams: {b: 300, h: 600, bottom_bars: 3T20, top_bars: 3T20, stirrups: T10@200, cover: 40, fc: 28, fy: 420}
    slabs: {h: 150, bottom_bars: T12@200, top_bars: T12@200, cover: 20, fc: 28, fy: 420}
    columns: {b: 600, h: 600, bars: 4T25, ties: T10@300, cover: 40, fc: 28, fy: 420, Pu: 900, Mux: 0}

examples:
  # With 4.64 in² at 21.5 in, c is 8.028 in and the strain 0.005035.
  beam.max_steel:
    - {given: &heavy {As: 4.64, d: 21.5}, without: &called [bottom_bars, top_bars], expect: fail, limit: 60 / 29000 + 0.003}
    - {given: {As: 4.64, d: 21.5, rounded_yield_strain: "yes"}, without: *called, expect: pass, limit: 0.005}
    - {given: {fy: 65000, rounded_yield_strain: "yes"}, expect: pass, limit: 65 / 29000 + 0.003}
    - {units: si, given: {rounded_yield_strain: "yes"}, expect: pass, limit: 0.005}
    - {units: si, given: {fy: 412, rounded_yield_strain: "yes"}, expect: pass, limit: 0.005}
    - {units: si, given: {fy: 400, rounded_yield_strain: "yes"}, expect: pass, values: {is_grade_60: false}}

  # With 1 kip/ft of each load, wu is 2.8; d is 21.5 in.
  beam.shear:
    - {given: {w_dead: 1, w_live: 1, span: 20, support: simple}, expect: pass, value: 28}
    - {given: {w_dead: 1, w_live: 1, span: 20, support: simple, shear_at_d: "yes"}, expect: pass, value: 2.8 * (10 - 21.5 / 12)}
    - {given: {w_dead: 1, w_live: 1, span: 20, support: simple, shear_at_d: "yes", zone: mid}, expect: pass, value: 14}
    - {given: {w_dead: 1, w_live: 1, span: 10, support: cantilever, shear_at_d: "yes"}, expect: pass, value: 2.8 * (10 - 21.5 / 12)}
    - {given: {Vu: 40, shear_at_d: "yes"}, expect: pass, value: 40, note: A stated shear is at a section of its own.}
    - {units: si, given: {w_dead: 10, w_live: 10, span: 6, support: simple, shear_at_d: "yes"}, expect: pass, value: 28 * (3 - 0.54)}

  slab.shear:
    - given: {floor_type: F, span: 12, support: simple, shear_at_d: "yes"}
      tables: {floors: [{id: F, h: 6, sdl: 25, live: 100}]}
      expect: pass
      value: 0.28 * (6 - 5 / 12)

  beam.torsion:
    - given: {b: 16, side_bars: "1#5 EF", stirrups: "#4@6", Mu: 100, Vu: 40, Tu: 70, compatibility_torsion: "yes"}
      expect: pass
      values: {T_acting: 0.75 * 4 * sqrt(4000) * 384^2 / 80 / 12000}
    - {given: {b: 16, side_bars: "1#5 EF", stirrups: "#4@6", Mu: 100, Vu: 40, Tu: 70}, expect: fail, values: {T_acting: 70}}
    - {given: {Mu: 100, Vu: 20, Tu: 2, compatibility_torsion: "yes"}, expect: pass, value: 2}
    - {given: {Mu: 50, Vu: 20, Tu: 70, Pu: -80, compatibility_torsion: "yes"}, expect: fail, values: {T_acting: 70}}
    - {given: {b: 16, side_bars: "1#5 EF", stirrups: "#4@6", Mu: 100, Vu: 40, Tu: 20, closed_stirrups: "no"}, expect: fail}
    - units: si
      given: {Mu: 50, Vu: 50, Tu: 90, compatibility_torsion: "yes"}
      expect: fail
      values: {T_acting: 0.75 * 0.33 * sqrt(28) * 180000^2 / 1800 / 1000000}

  column.min_steel:
    - {expect: fail, value: 3.16 / 576}
    - {given: {reduced_area: "yes"}, expect: pass, value: 0.01, values: {Ae: 316}}
    - {given: {reduced_area: "yes", bars: "4#7"}, expect: fail, value: 2.4 / 288}
    - {given: {reduced_area: "yes", bars: "4#11"}, expect: pass, value: 6.24 / 576}
    - {units: si, given: {reduced_area: "yes"}, expect: pass, values: {Ae: 62500 * pi}}
    - {units: si, given: {reduced_area: "yes", bars: 4T20}, expect: fail, value: 400 * pi / 180000}

  column.strength:
    - {given: {reduced_area: "yes"}, expect: pass, limit: 0.52 * (3.4 * (316 - 3.16) + 60 * 3.16)}
    - {given: {reduced_area: "yes", Pu: 700}, expect: fail}
    - {given: {reduced_area: "yes", Mux: 100}, expect: pass, values: {block_stress: 3400 * 316 / 576, web: 24 * 316 / 576}}
