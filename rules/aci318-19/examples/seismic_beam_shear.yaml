# d is 21.5 in, or 537.5 mm, and Vc is 43.51 kips. The moment strengths are those of tests/rules/seismic_by_hand.py:
# with 4 and 3 bars, Mpr is 388.25 and 295.59 kip-ft, and Mn is 314.21 and 239.2.
typical:
  us:
    beams: {b: 16, h: 24, top_bars: "4#8", bottom_bars: "3#8", stirrups: "#4@10", end_stirrups: "#4@5", legs: 3,
            cover: 1.5, fc: 4000, fy: 60000, span: 24, w_gravity: 2, seismic_system: special}
  si:
    beams: {b: 400, h: 600, top_bars: 4T25, bottom_bars: 3T25, stirrups: T10@250, end_stirrups: T10@125, legs: 3,
            cover: 40, fc: 28, fy: 420, span: 7, w_gravity: 30, seismic_system: special}

examples:
  seismic.beam_shear:
    - given: {end_stirrups: "#3@5", legs: 2}
      expect: fail
      value: (388.25 + 295.59) / 24 + 2 * 24 / 2
      limit: 0.75 * 0.22 * 60 * 21.5 / 5
      values: {Vc_end: 0}
      note: Ve has the gravity shear in it, and is on the clear span.
    - {expect: pass, case: "bottom face, beyond the ends", value: 683.84 / 24 + 24 - 2 * 4, limit: 0.75 * (43.51 + 0.6 * 60 * 21.5 / 10)}
    - {given: {end_length: 72}, expect: pass, values: {Ve_beyond: 683.84 / 24 + 24 - 2 * 6}}
    - {given: {end_length: 200, stirrups: "#4@48", w_gravity: 5}, expect: pass, values: {rest_from: 144}}
    - {given: {end_length: 140, stirrups: "#4@48", w_gravity: 1}, expect: pass, case: "bottom face, beyond the ends"}
    - {given: {end_stirrups: "2L-#4@5", Vu: 120}, expect: fail, value: 120, limit: 0.75 * (43.51 + 103.2)}
    - {given: {stirrups: none}, expect: fail, values: {Vs_at_widest: 0}}
    - {given: {end_stirrups: none}, expect: fail, limit: 0}
    - {given: {w_gravity: 2.37}, expect: pass, values: {Vc_end: 0}, note: The sway gives 28.49 kips and gravity 28.44.}
    - {given: {w_gravity: 2.38}, expect: pass, values: {Vc_end: 43.51}}
    - {given: {Pu: 76}, expect: pass, values: {Vc_end: 0, Ve: (443.9 + 354.71) / 24 + 24}, note: Ag f'c / 20 is 76.8 kips.}
    - {given: {Pu: 78}, expect: pass, values: {Vc_end: 43.51 + 78 / (6 * 384) * 344, Ve: (445.3 + 356.24) / 24 + 24}}
    - {given: {Pu: -20}, expect: pass, values: {Ve: 683.84 / 24 + 24}}
    - {given: {end_stirrups: "#4@3", stirrups: "#4@3"}, expect: pass, limit: 0.75 * 4 * 43.51, values: {Vs_at_widest: 4 * 43.51}}
    - {given: {bf: 48, hf: 5}, expect: pass, values: {Ve: (388.25 + 318.64) / 24 + 24}}
    - {given: {bf: 40, hf: 1.5, bottom_bars: "5#11", top_bars: "2#8"}, expect: pass, values: {Ve: (201.78 + 905.21) / 24 + 24}, tolerance: 0.0001}
    - {given: {top_bars: none}, expect: pass, values: {M_hinge: 177.75 * (21.5 - 177.75 / (2 * 3.4 * 16)) / 12}}
    - given: {end_stirrups: "#3@5", legs: 2, fyt: 80000}
      expect: pass
      limit: 0.75 * 0.22 * 80 * 21.5 / 5
      note: A special frame may count hoops of Grade 80 in shear.
    - {given: {end_stirrups: "#3@5", legs: 2, fyt: 100000}, expect: pass, limit: 0.75 * 0.22 * 80 * 21.5 / 5}
    - {given: {end_stirrups: "#3@5", legs: 2, fyt: 80000, seismic_system: gravity}, expect: fail, limit: 0.75 * 0.22 * 60 * 21.5 / 5}
    - {given: {fy: 80000}, expect: pass, values: {Ve: (508.54 + 388.76) / 24 + 24}}
    - {without: [w_gravity], expect: incomplete}
    - {without: [span], expect: incomplete}
    - {without: [top_bars], expect: incomplete}
    - {given: {w_dead: 2, w_live: 1}, in_full: true, expect: incomplete, note: w_gravity is less than 1.2 D.}
    - {given: {w_dead: 1.65, w_live: 0.1}, in_full: true, expect: pass}
    - {given: {end_stirrups: "#3@5", legs: 2, Vu: 80, w_gravity: 0.5}, expect: fail, value: 80, limit: 0.75 * (43.51 + 56.76)}
    - given: {end_stirrups: "#3@5", legs: 2, Vu: 56.9, w_gravity: 0.5}
      expect: fail
      value: 56.9
      limit: 0.75 * 56.76
      note: The sway's 28.49 kips are half of the analysis's shear, so the hoops must carry all of it.
    - {given: {end_stirrups: "#3@5", legs: 2, Vu: 57.1, w_gravity: 0.5}, expect: pass, value: 28.49 + 6}
    - {given: {stirrups: "#4@36", legs: 2, fyt: 80000, w_gravity: 0.5}, expect: pass, values: {Vc: 43.51}, note: Av/s is 0.011 in and its least is 50 × 16 / 80000.}
    # Mpr is 478.91 kip-ft at the top left and 201.5 at the bottom right.
    - rows: &unlike [{zone: left, top_bars: "5#8", end_stirrups: "#3@5"}, {zone: mid}, {zone: right, top_bars: "3#8", bottom_bars: "2#8"}]
      expect: pass
      value: (478.91 + 201.5) / 24 + 24
      values: {V_hogging_right: (295.43 + 295.6) / 24}
    - rows: [{zone: left, top_bars: "5#8"}, {zone: mid}, {zone: right, top_bars: "3#8", bottom_bars: "2#8", end_stirrups: "#3@5"}]
      expect: pass
      value: (295.43 + 295.6) / 24 + 24
    - given: {w_gravity: 0.1}
      rows: [{zone: left, top_bars: "5#8"}, {zone: mid}, {zone: right, top_bars: "3#8", bottom_bars: "2#8", end_stirrups: "#3@5"}]
      expect: pass
      value: (478.91 + 201.5) / 24 - 1.2
    - {rows: [{zone: mid, top_bars: "2#8"}, {zone: right}], expect: pass, values: {V_sway: 683.84 / 24}, note: One end stands for both.}
    - {rows: [{zone: mid, top_bars: "2#8"}, {zone: left}], expect: pass, values: {V_hogging_right: 683.84 / 24}}
    - {rows: [{zone: null}, {zone: left, top_bars: "5#8"}], expect: pass, values: {V_hogging_right: (388.25 + 295.6) / 24}}
    - {rows: [{zone: mid}], expect: incomplete}
    - without: [end_stirrups]
      given: {stirrups: "#4: 1@2, 12@4, 4@6, R@10"}
      expect: pass
      values: {Ve_beyond: 683.84 / 24 + 24 - 2 * 74 / 12, Vs_end: 4 * 43.51}
    - without: [end_stirrups]
      given: {stirrups: "#4: 1@2, 12@4, 4@9, R@10", w_gravity: 4}
      expect: pass
      value: 683.84 / 24 + 48 - 4 * 4
      limit: 0.75 * (43.51 + 0.6 * 60 * 21.5 / 9)
    - {given: {seismic_system: intermediate}, expect: pass, values: {Ve: (314.21 + 239.2) / 24 + 24, Vc_end: 43.51}}
    - {given: {seismic_system: intermediate, Pu: 100}, expect: pass, values: {Ve: (397.67 + 326.24) / 24 + 24}}
    - {given: {seismic_system: intermediate, Ve_limit: 30}, expect: pass, values: {Ve: 30, Ve_beyond: 30, Ve_in_run: 30}}
    - {given: {Ve_limit: 30}, expect: pass, values: {Ve: 683.84 / 24 + 24}}
    - {given: {seismic_system: gravity, support: both_ends}, expect: pass, values: {Ve: 683.84 / 24 + 24}}
    - {given: {seismic_system: gravity, support: simple}, expect: not_applicable}
    - {given: {seismic_system: gravity, elastic_at_drift: "yes"}, expect: not_applicable}
    - {given: {seismic_system: ordinary}, expect: not_applicable}
    - units: si
      given: {legs: 2, end_stirrups: T12@125}
      expect: pass
      value: (506.71 + 385.81) / 7 + 30 * 7 / 2 - 30 * 1.2
      limit: 0.75 * (0.17 * sqrt(28) * 400 + 50 * pi / 250 * 420) * 537.5 / 1000
    - {units: si, given: {legs: 2, end_stirrups: T8@125}, expect: fail, value: 232.5, limit: 0.75 * 32 * pi / 125 * 420 * 537.5 / 1000}
    - {units: si, given: {legs: 2, end_stirrups: T8@125, fyt: 690}, expect: fail, limit: 0.75 * 32 * pi / 125 * 550 * 537.5 / 1000}

  beam.shear:
    - {given: {Vu: 100}, expect: fail, limit: 0.75 * (43.51 + 77.4)}
    - {given: {Vu: 100, shear_in_run: "yes"}, expect: pass, limit: 0.75 * (43.51 + 154.8)}
    - {given: {Vu: 100, fyt: 80000}, expect: pass, limit: 0.75 * (43.51 + 103.2)}
