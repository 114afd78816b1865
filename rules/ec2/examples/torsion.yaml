typical:
  si:
    beams: {b: 400, h: 600, bottom_bars: 4T25, top_bars: 4T20, side_bars: 1T16 EF, stirrups: T10@150, cover: 30, fck: 30, fyk: 500, MEd: 100, VEd: 150, TEd: 50}
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150}

examples:
  # tef = 120, Ak = 134400, uk = 1520, d = 547.5, z = 492.75; a leg is 0.5236 mm²/mm.
  beam.torsion:
    - note: Each leg takes all of the torsion's flow, and half of the shear's.
      expect: pass
      values: {t_ef: 120, Ak: 134400, uk: 1520, TRd_c: 2 * 0.1344 * 120 * 1.3517, leg_flow: 50 / 0.2688 + 150 / 0.9855,
               leg_steel: 0.5236, Asl_provided: 2 * 1256.6 + 402.12, strut_load: 50 / 340.62 + 150 / 2081.4,
               cot_torsion: sqrt(1.4857 / 0.21886 - 1), Asl_needed: 50 * 1520 * 2.4059 / 116.87,
               strut_ratio: 0.21886 * (2.4059 + 1 / 2.4059), leg_steel_needed: 338.22 / 434.78 / 2.4059,
               side_spacing: (600 - 52.5 - 50) / 2}
    - {given: {TEd: 10, VEd: 50}, expect: pass, case: "bottom face, uncracked", value: 10 / 43.6 + 50 / 126.35, tolerance: 0.005}
    - {given: {TEd: 42, VEd: 0}, expect: pass, value: 42 / 43.6}
    - {given: {TEd: 45, VEd: 0}, expect: pass, values: {torsion_cracks: "true"}}
    - {given: {TEd: 0}, expect: not_applicable}
    - {given: {stirrups: T8@250, TEd: 60}, expect: fail, values: {cot_torsion: 2.5}}
    - {given: {stirrups: none}, expect: fail}
    - {given: {legs: 1}, expect: fail}
    - {given: {legs: 4}, expect: pass, values: {leg_flow: 50 / 0.2688 + 150 / 1.971}}
    - {given: {TEd: 170, stirrups: T16@60, side_bars: 2T25 EF, cover: 24}, expect: fail, value: 2 * (170 / 340.62 + 150 / 2081.4)}
    - note: Light top bars ask for steeper struts.
      given: {top_bars: 2T12, side_bars: 2T20 EF}
      expect: pass
      values: {Asl_provided: 226.19 * 1520 / 280, cot_torsion: sqrt(1.4857 * 1227.9 * 116.87 / 76000)}
    - {given: {MEd: 500}, expect: fail, values: {face_spare: 0}}
    - {given: {top_bars: none, MEd: 200}, expect: fail, values: {face_spare: 1963.5 * (1 - 200 / 421.85)}}
    - {given: {top_bars: 2T12, side_bars: 2T20 EF, NEd: -20}, expect: pass, values: {Asl_provided: (226.19 - 23) * 1520 / 280}}
    - {given: {stirrups: T12@275}, expect: fail, limit: 250}
    - {given: {side_bars: none}, expect: fail, limit: 350}
    - {given: {b: 500, bottom_bars: 2T32, TEd: 70}, expect: fail, value: 388}
    - {given: {cover: 50, TEd: 30}, expect: pass, values: {t_ef: 145}}
    - {given: {b: 200, bottom_bars: 2T25, top_bars: 2T20, TEd: 1, VEd: 10}, expect: pass, values: {t_ef: 100}}
    - {given: {TEd: 120, stirrups: T16@60, side_bars: 2T25 EF, cover: 24, bottom_bars: 5T25, top_bars: 5T25}, expect: pass, limit: 1}
  beam.weak_axis:
    - {given: {MEdz: 5}, expect: pass, limit: 0.25 * 1.3517 * 16}
    - {given: {MEdz: 30, MEd: 0}, expect: pass, value: 30 / (0.43478 * (490.87 * 295 + 314.16 * 300) / 1000)}
    - {given: {MEdz: 30, top_bars: none}, expect: pass, value: 100 / 421.85 + 30 / 62.96}
    - {given: {MEdz: 30, MEd: 0, NEd: -140}, expect: pass, value: 30 / 103.94 + 140 / 1400.1}
    - {given: {MEdz: 85}, expect: incomplete}
    - {given: {VEdy: 50}, expect: pass, limit: 0.035 * (1 + sqrt(200 / 550))^1.5 * sqrt(30) * 192}
    - {given: {VEdy: 30, NEd: -240}, expect: pass, limit: (0.38909 - 0.15) * 192}
    - {given: {VEdy: 80}, expect: incomplete}
    - {given: {MEdz: 20, MEd: 0, bottom_bars: 2T25, top_bars: 2T25}, expect: pass, limit: 1, values: {corner_area: 490.87}}
  column.torsion:
    - {given: {TEd: 5}, expect: pass, limit: 0.25 * 2 * 0.09 * 100 * 1.3517}
    - {given: {TEd: 7}, expect: incomplete}
    - {given: {TEd: 1, b: 300, h: 300}, expect: pass, values: {t_ef: 100}}
    - {given: {TEd: 1, b: 190, h: 300}, expect: pass, values: {t_ef: 95}}
    - {given: {TEd: 5, diameter: 600}, without: [b, h], expect: pass, values: {Ak: pi / 4 * 450^2}}
