# Figures that are not written as arithmetic come from a separate strain compatibility calculation.
typical:
  us:
    columns: {b: 16, h: 20, bars: 10#8, bars_b: 3, bars_h: 4, ties: "#4@8", cover: 1.5, fc: 4000, fy: 60000, Pu: 400, Mux: 0}
  si:
    columns: {b: 400, h: 500, bars: 8T25, bars_b: 3, bars_h: 3, ties: T10@200, cover: 40, fc: 28, fy: 420, Pu: 0, Mux: 0}

examples:
  column.strength:
    - {given: {Mux: 200}, expect: pass, limit: 235.33, values: {c: 13.025, phi_Pn: 470.66}}
    - {given: {Pu: 150, Mux: -360}, expect: fail, limit: 319.4, values: {phi: 0.9}}
    - {given: {Pu: 0, Mux: 200}, expect: pass, limit: 267.41}
    - {given: {Pu: -200, Mux: 200}, expect: fail, limit: 171.88}
    - {given: {Muy: 250}, expect: fail, limit: 216.52}
    - {given: {Mux: 200, Muy: 150}, expect: fail, value: 250, limit: 201.45, values: {angle: 49.737}}
    - {units: si, given: {Pu: 1500, Mux: 250}, expect: pass, limit: 307.44}
    - note: The edge of the stress block cuts the outer bars, which displace concrete in proportion.
      given: {Pu: -110, Mux: 200}
      expect: pass
      limit: 207.67
      values: {c: 3.4032, phi_Pn: -114.22}
      tolerance: 0.0001
    - {given: {bars: 4#9, Mux: 200}, without: &faces [bars_b, bars_h], expect: pass, limit: 214.46}
    - {given: {Pu: 800}, expect: fail, case: axial limit, limit: 0.65 * 0.8 * (0.85 * 4 * (320 - 7.9) + 60 * 7.9)}
    - {given: {Pu: 800, fy: 100000}, expect: pass, limit: 0.65 * 0.8 * (0.85 * 4 * (320 - 7.9) + 80 * 7.9)}
    - units: si
      given: {Pu: 3600, fy: 690}
      expect: fail
      limit: 0.65 * 0.8 * (0.85 * 28 * (200000 - 3927) + 550 * 3927) / 1000
    - {given: {Pu: -430}, expect: fail, case: axial tension, limit: 0.9 * 60 * 7.9}
    - {given: {Pu: -420, Mux: 1}, expect: pass, limit: 1.0128}
    - {note: A moment this small is noise., given: {Pu: 600, Mux: 0.00095}, expect: pass, values: {bent: false}}
    - {given: {Pu: 600, Mux: 0.00105}, expect: pass, values: {bent: true}}
    - note: A ring is checked in its weaker position, here turned by half a spacing.
      given: {diameter: 20, bars: 6#8, Pu: 100, Mux: 150}
      without: &round [b, h, bars_b, bars_h]
      expect: pass
      case: trial 2
      limit: 187.82
      tolerance: 0.0001
    - note: Here a bar at the extreme fibre is weaker. The two moments act as their resultant.
      given: {diameter: 20, bars: 6#8, tie_type: spiral, Pu: 400, Mux: 120, Muy: 160}
      without: *round
      expect: pass
      limit: 200.42
      tolerance: 0.0001
    - given: {diameter: 20, bars: 6#8, tie_type: spiral, Pu: 850}
      without: *round
      expect: pass
      limit: 0.75 * 0.85 * (0.85 * 4 * (100 * pi - 4.74) + 60 * 4.74)
    - {note: An end moment counts in a short column too., given: {Muy_top: 250}, expect: fail, limit: 216.52}
    - {given: {Mux: 100, Mux_bottom: -200, Mux_top: 50}, expect: pass, value: 200}
    - note: Slender across b alone, so the least moment about y is magnified.
      given: {height: 10, Mux: 200}
      expect: pass
      values: {Mx_design: 200, My_design: 400 * (0.6 + 0.03 * 16) / 12 / (1 - 400 / (0.75 * 3586.7))}
    - note: Slender both ways; the least moment acts about one axis at a time.
      given: {height: 14, Mux: 200}
      expect: fail
      limit: 232.41
      values: {Mx_design: 200 / (1 - 400 / (0.75 * 2796.7)), My_design: 36 / (1 - 400 / (0.75 * 1830))}
    - given: {height: 14, Mux: 5, Muy: 5}
      expect: pass
      case: trial 2
      limit: 100.56
      values: {Mx_design: 5 / (1 - 400 / (0.75 * 2796.7)), My_design: 36 / (1 - 400 / (0.75 * 1830))}
    - given: {height: 14, Muy: 200}
      expect: fail
      values: {Mx_design: 40 / (1 - 400 / (0.75 * 2796.7)), My_design: 200 / (1 - 400 / (0.75 * 1830))}
    - note: In a round column it acts with the greater moment.
      given: {diameter: 20, bars: 8#8, height: 14, Mux: 10, Muy: 20}
      without: *round
      expect: pass
      values: {Mx_design: 10 / (1 - 400 / (0.75 * 1980.2)), My_design: 40 / (1 - 400 / (0.75 * 1980.2))}
    - given: {diameter: 20, bars: 8#8, height: 14}
      without: *round
      expect: pass
      values: {Mx_design: 40 / (1 - 400 / (0.75 * 1980.2)), My_design: 0}
    - units: si
      given: {height: 3, Pu: 1000}
      expect: pass
      values: {My_design: 1000 * (0.015 + 0.03 * 0.4) / (1 - 1000 / (0.75 * 14546))}
    - {given: {height: 28}, expect: fail, case: "b direction, stability", limit: 0.75 * 457.49}
    - {given: {Mux: 200, sway: "yes", second_order: "yes"}, expect: pass, limit: 235.33}
    - {given: {height: 28, k: 2, sway: "yes", second_order: "yes"}, expect: fail, limit: 0.75 * 457.49}
    - {given: {Mux: 200, sway: "yes"}, expect: incomplete}
    - {given: {Mux: 200, k: 1.05}, expect: incomplete}
    - {given: {Mux: 200, tie_type: spiral}, expect: incomplete}
    - {given: {Mux: 200, bars: 4#9+6#8}, expect: incomplete}
    - {given: {Mux: 200, bars: 6#8/4#8}, expect: incomplete}
    - {note: The bars do not fit., given: {Pu: 100, Mux: 200, b: 5}, expect: incomplete}
    - {given: {Pu: 100, Mux: 200, h: 5}, expect: incomplete}
    - note: Pu from two floors of 6 in slab, with the beams below it and the column itself.
      given: {floor_type: F, tributary_area: 400, floors_carried: 2, height: 8, beam_length: 40, beam_width: 12, beam_depth: 24}
      without: [Pu]
      tables: {floors: [{id: F, h: 6, sdl: 20, live: 50}]}
      expect: pass
      value: 1.2 * 2 * (0.095 * 400 + 0.15 * 40 * 1.5 + 0.15 * 320 / 144 * 8) + 1.6 * 2 * 0.05 * 400

  column.slenderness:
    - {given: {height: 8}, expect: pass, case: "b direction, short", value: 96 / (16 / sqrt(12)), limit: 22}
    - {given: {height: 12, Mux_bottom: 0, Mux_top: 50, Muy_bottom: 10, Muy_top: 50}, expect: pass, limit: 34 - 12 * 0.2}
    - {given: {height: 15, Mux_bottom: -50, Mux_top: 50, Muy_bottom: -50, Muy_top: 50}, expect: pass, limit: 40}
    - note: A moment above both end moments means a load between the ends.
      given: {height: 8, Muy: 60, Muy_bottom: -50, Muy_top: 50}
      expect: pass
      limit: 22
    - {given: {height: 13}, expect: pass, case: "b direction, magnifier", value: 1 / (1 - 400 / (0.75 * 2122.3)), limit: 1.4}
    - {given: {height: 16}, expect: fail, values: {Pc: 1401.1}}
    - given: {height: 20, k: 0.9, beta_dns: 0.6, Muy_bottom: 75, Muy_top: 100}
      expect: fail
      value: (0.6 + 0.4 * 0.75) / (1 - 400 / (0.75 * 1383.8))
    - note: The magnifier is at least 1.
      given: {height: 16, Muy_bottom: 0, Muy_top: 100, Mux_bottom: 0, Mux_top: 100, Muy: 100}
      expect: pass
      values: {Mc: 100, magnifier: 1}
    - note: With little steel, the stiffness of the concrete alone is the greater.
      given: {height: 14, bars: 4#9}
      without: *faces
      expect: fail
      values: {Pc: pi^2 * 0.4 * 57 * sqrt(4000) * (20 * 16^3 / 12) / 2 / 168^2}
    - {given: {diameter: 20, bars: 8#8, height: 14}, without: *round, expect: pass, values: {slenderness: 168 / 5, Pc: 1980.2}}
    - {given: {height: 40}, expect: fail, case: "b direction, stability"}
    - {given: {height: 8, sway: "yes"}, expect: incomplete}
    - {given: {height: 28, second_order: "yes"}, expect: fail}

  column.shear:
    - {given: {legs: 6, Vuy: 10}, expect: pass, values: {Av_s: 3 * 0.2 / 8}, note: The b faces have three bars to engage.}
    - {given: {legs: 6, Vux: 10}, expect: pass, values: {Av_s: 4 * 0.2 / 8}}
    - {given: {Pu: 0, Vuy: 60}, expect: pass, limit: 0.75 * (2 * sqrt(4000) * 16 + 0.4 * 60000 / 8) * 17.5 / 1000}
    - given: {Pu: 200, Vux: -80}
      expect: fail
      limit: 0.75 * ((2 * sqrt(4000) + 200000 / (6 * 320)) * 20 + 0.4 * 60000 / 8) * 13.5 / 1000
    - {given: {Pu: 0, Vuy: 60, legs_h: 3, legs_b: 4}, expect: pass, values: {Av_s: 3 * 0.2 / 8, As: 3 * 0.79}}
    - {given: {Pu: 0, Vux: 60, legs_h: 3, legs_b: 4}, expect: pass, values: {Av_s: 4 * 0.2 / 8, As: 4 * 0.79}}
    - given: {Pu: 0, Vuy: 20, ties: none}
      expect: fail
      limit: 0.75 * 8 * sqrt(2 / 2.8) * (2.37 / (16 * 18))^(1/3) * sqrt(4000) * 16 * 18 / 1000
    - {units: si, given: {Vuy: 230}, expect: fail, limit: 0.75 * (0.17 * sqrt(28) * 400 + 157.08 * 420 / 200) * 437.5 / 1000}
    - {given: {Pu: 0, Vuy: 52, Vux: 44}, expect: fail, case: both directions, value: 52 / 65.94 + 44 / 55.99, limit: 1.5}
    - {given: {Pu: 0, Vuy: 65, Vux: 27.5}, expect: pass, case: h direction}
    - {given: {Pu: 0, Vuy: 65, Vux: 29.5}, expect: fail, case: both directions}
    - note: A round column carries the resultant.
      given: {diameter: 20, bars: 8#8, Pu: 0, Vux: 49, Vuy: 49}
      without: *round
      expect: fail
      value: 49 * sqrt(2)
      limit: 0.75 * (2 * sqrt(4000) * 20 + 0.4 * 60000 / 8) * 16 / 1000
      values: {As: 2 * 0.79}

  column.shear_ties:
    - {given: {Pu: 0, Vuy: 13}, expect: not_applicable}
    - {given: {Pu: 0, Vuy: 14}, expect: pass, case: "h direction, spacing", limit: 17.5 / 2}
    - {given: {Pu: 0, Vuy: 85}, expect: fail, limit: 17.5 / 4}
    - {given: {Pu: 0, Vuy: 30, ties: none}, expect: fail, case: "h direction, area", limit: 50 * 16 / 60000}
    - {units: si, given: {Vuy: 100, ties: T6@200}, expect: fail, value: 56.55 / 200, limit: 0.35 * 400 / 420}
