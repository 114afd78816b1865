typical:
  us:
    beams: {b: 12, h: 24, d: 21.5, As: 3, fc: 4000, fy: 60000, stirrups: none, Mu: 150, Vu: 20}
    slabs: {h: 16, cover: 0.75, bottom_bars: "#4@6", fc: 4000, fy: 60000, Mu: 10, Vu: 15}
    columns: {b: 16, h: 16, bars: "4#8", ties: "#4@6", cover: 1.5, fc: 4000, fy: 60000, Pu: 256, Mux: 0}
    walls: {length: 10, thickness: 8, height: 10, vertical_bars: "#4@10", horizontal_bars: "#4@10", curtains: 1,
            fc: 4000, fy: 60000, Pu: 100, Vu: 150}
    footings: {length: 8, width: 8, h: 24, d: 20, c1: 16, c2: 16, bottom_bars: "8#7", fc: 4000, fy: 60000, Pu: 400}
  si:
    beams: {b: 300, h: 560, d: 500, As: 1500, fc: 28, fy: 420, stirrups: none, Mu: 150, Vu: 80}
    columns: {diameter: 500, bars: 8T25, ties: T10@50, tie_type: spiral, cover: 40, fc: 28, fy: 420, Pu: 1000, Mux: 0}
    walls: {length: 3, thickness: 200, height: 3, vertical_bars: T12@200, horizontal_bars: T12@200, curtains: 1,
            fc: 28, fy: 420, Pu: 500, Vu: 600}

examples:
  beam.flexure:
    - note: φ rises to 0.90 at a strain of 0.005, whatever the grade.
      given: {As: 5, Mu: 375}
      expect: pass
      limit: 380.36
      values: {eps_t: 0.0044562, phi: 0.65 + 0.25 * (0.0044562 - 60 / 29000) / (0.005 - 60 / 29000)}
    - {given: {As: 2, fy: 100000, Mu: 260}, expect: fail, limit: 0.9 * 160 * (21.5 - 160 / (0.85 * 4 * 12) / 2) / 12}
    - {units: si, given: {fy: 690}, expect: pass, values: {fy_used: 550}}

  beam.max_steel:
    - {given: {As: 5}, expect: pass, value: 0.0044562, limit: 0.004}
    - {given: {As: 5.5}, expect: fail, value: 0.0037784}

  beam.steel_grade:
    - {given: {fy: 100000}, expect: warn, limit: 80000}

  beam.shear:
    - {note: No size effect., expect: pass, limit: 0.75 * 2 * sqrt(4000) * 12 * 21.5 / 1000}
    - {note: No gain from heavy steel., given: {As: 5.5, stirrups: "#3@10"}, expect: pass, values: {vc: 2 * sqrt(4000)}}
    - {given: {Pu: 72}, expect: pass, values: {vc: 2 * (1 + 72000 / (2000 * 288)) * sqrt(4000)}}
    - {given: {Pu: -36}, expect: fail, values: {vc: 2 * (1 - 36000 / (500 * 288)) * sqrt(4000)}}
    - {given: {Pu: -150}, expect: fail, limit: 0}
    - {given: {concrete_type: sand_lightweight, wc: 125}, expect: pass, values: {lambda: 0.85}}
    - {note: The density does not give λ., given: {wc: 130}, expect: incomplete}
    - {given: {wc: 135}, expect: pass, values: {lambda: 1}}
    - {units: si, expect: pass, limit: 0.75 * 0.17 * sqrt(28) * 300 * 500 / 1000}
    - {units: si, given: {Pu: 336}, expect: pass, values: {vc: 0.17 * (1 + 2 / 14) * sqrt(28)}}
    - {units: si, given: {Pu: -168}, expect: fail, values: {vc: 0.17 * (1 - 0.29) * sqrt(28)}}

  beam.min_stirrups:
    - {note: Half of φVc is 12.24 kip., given: {Vu: 12}, expect: not_applicable}
    - {given: {Vu: 12.5}, expect: fail}
    - {note: Tension lowers the threshold., given: {Vu: 10, Pu: -36}, expect: fail}
    - {given: {Vu: 14, Pu: 144}, expect: not_applicable}

  slab.shear:
    - {expect: pass, limit: 0.75 * 2 * sqrt(4000) * 12 * 15 / 1000}
    - {given: {Vu: 17.5}, expect: fail}

  slab.max_steel:
    - {expect: pass, limit: 0.004}

  column.shear:
    - note: The two directions are not added.
      given: {Vux: 65, Vuy: 65}
      expect: pass
      limit: 0.75 * (2 * 1.5 * sqrt(4000) * 16 * 13.5 / 1000 + 0.4 * 60 * 13.5 / 6)

  column.spiral_ratio:
    - {units: si, given: {fyt: 800}, expect: pass, limit: 0.45 * (500^2 / 420^2 - 1) * 28 / 700}
    - given: {diameter: 20, bars: "6#8", ties: "#3@2", tie_type: spiral, fyt: 120000}
      without: [b, h]
      expect: pass
      limit: 0.45 * (20^2 / 17^2 - 1) * 4000 / 100000

  punching.shear:
    - {note: No size effect., given: {c1: 24, c2: 24, d: 20, position: interior, fc: 4000, Vu: 600}, expect: pass,
       limit: 0.75 * 4 * sqrt(4000)}

  footing.shear:
    - {expect: pass, limit: 0.75 * 2 * sqrt(4000) * 96 * 20 / 1000}

  wall.shear:
    - {note: No gain for a squat wall., expect: pass, limit: 0.75 * (2 * sqrt(4000) + 0.0025 * 60000) * 8 * 96 / 1000}
    - {given: {Pu: -120}, expect: fail, values: {alpha_c: 2 * (1 - 120000 / (500 * 960))}}
    - {given: {horizontal_bars: "#6@4", Vu: 370}, expect: fail, limit: 0.75 * 10 * sqrt(4000) * 8 * 96 / 1000}
    - {units: si, expect: pass, limit: 0.75 * (0.17 * sqrt(28) + pi * 36 / 200^2 * 420) * 200 * 2400 / 1000}
    - {units: si, given: {horizontal_bars: T20@100}, expect: pass, limit: 0.75 * 0.83 * sqrt(28) * 200 * 2400 / 1000}

  wall.horizontal_steel:
    - {note: Half of φVc is 36.4 kip., given: {horizontal_bars: "#4@12", Vu: 36}, expect: pass, limit: 0.0020}
    - {given: {horizontal_bars: "#4@12", Vu: 37}, expect: fail, limit: 0.0025}
