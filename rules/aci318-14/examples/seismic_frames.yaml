# The members are those of the examples for ACI 318-19.
typical:
  us:
    beams: {b: 16, h: 24, top_bars: "4#8", bottom_bars: "3#8", stirrups: "#4@10", end_stirrups: "#4@5", legs: 3,
            cover: 1.5, fc: 4000, fy: 60000, span: 24, w_gravity: 2, seismic_system: special}
    columns: {b: 24, h: 24, bars: "12#9", ties: "#4@6", end_ties: "#4@4", legs: 4, cover: 1.5, fc: 4000, fy: 60000,
              height: 12, Pu: 400, seismic_system: special}
    walls: {fc: 6000, fy: 60000, seismic_system: special}
    rebar: {spec: A615, grade: 60, size: "#8", yield_strength: 70000, tensile_strength: 98000, elongation: 15, special_seismic: "yes"}
  si:
    beams: {b: 400, h: 600, top_bars: 4T25, bottom_bars: 3T25, stirrups: T10@250, end_stirrups: T10@125, legs: 3,
            cover: 40, fc: 28, fy: 420, span: 7, w_gravity: 30, seismic_system: special}
    columns: {b: 600, h: 600, bars: 12T25, ties: T12@150, end_ties: T12@100, legs: 4, cover: 40, fc: 28, fy: 420,
              height: 3, Pu: 2000, seismic_system: special}
    walls: {fc: 40, fy: 420, seismic_system: special}

examples:
  seismic.beam_materials:
    - {given: {fy: 80000}, expect: fail, limit: 60000}
    - {given: {fy: 40000}, expect: pass, limit: 3000}
    - {given: {fy: 33000}, expect: fail, limit: 40000}
    - {units: si, given: {fy: 500}, expect: fail, limit: 420}
    - {units: si, given: {fy: 240}, expect: fail, limit: 275}
  seismic.wall_materials:
    - {given: {fy: 80000}, expect: fail, limit: 60000}
    - {units: si, given: {fy: 500}, expect: fail, limit: 420}
  seismic.rebar:
    - {expect: pass, note: No uniform elongation is asked for.}
    - {given: {spec: A706, grade: 80}, expect: fail}
    - {given: {spec: A706}, expect: pass}
    - {given: {grade: 40, yield_strength: 59000}, expect: fail, limit: 58000}
  seismic.beam_steel:
    - {given: {top_bars: "5#11", fy: 80000}, expect: pass, limit: 0.025}
  seismic.beam_hoop_spacing:
    - {given: {fy: 80000, bottom_bars: "3#6"}, expect: fail, limit: 6 * 0.75}
  seismic.beam_shear:
    - {given: {end_stirrups: "#3@5", legs: 2, fyt: 80000}, expect: fail, limit: 0.75 * 0.22 * 60 * 21.5 / 5}
    - {units: si, given: {legs: 2, end_stirrups: T8@125, fyt: 550}, expect: fail, limit: 0.75 * 32 * pi / 125 * 420 * 537.5 / 1000}
  seismic.column_hoop_spacing:
    - {given: {seismic_system: intermediate, end_ties: "#3@9.5"}, expect: fail, limit: 24 * 0.375}
    - {given: {seismic_system: intermediate, end_ties: "#4@9"}, expect: pass, limit: 8 * 1.128}
    - {given: {seismic_system: intermediate, end_ties: "#4@9", b: 16}, expect: fail, limit: 8}
    - {given: {seismic_system: intermediate, end_ties: "#5@13", b: 30, h: 30, bars: "12#14"}, expect: fail, limit: 12}
    - {units: si, given: {seismic_system: intermediate, end_ties: T16@310, b: 800, h: 800, bars: 12T40}, expect: fail, limit: 300}
  seismic.column_confinement:
    - {given: {fc: 12000, Pu: 2000}, expect: fail, limit: 0.2 * 1.08 * 1.2 * 2000 / (60 * 441) * 4 * 21, note: kf and kn are not new in 2019.}
    - {given: {fyt: 120000}, expect: pass, limit: 0.3 * (576 / 441 - 1) * 4 / 100 * 4 * 21}
    - {units: si, given: {fyt: 750}, expect: pass, limit: 0.3 * (360000 / 270400 - 1) * 28 / 700 * 100 * 520}
  seismic.column_bar_support:
    - {given: {Pu: 700, bars: "8#9", legs: 3}, expect: fail, limit: 8, note: Nor is this limit on hx.}
  seismic.column_shear:
    - {expect: pass, values: {vc_sway: 2 * sqrt(4000) * (1 + 400000 / (2000 * 576))}}
    - {given: {Pu: -200}, expect: pass, values: {vc_sway: 2 * sqrt(4000) * (1 - 200000 / (500 * 576))}}
