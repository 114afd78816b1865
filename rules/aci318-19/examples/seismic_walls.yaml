# Depths and moments are those of tests/rules/wall_reference.py. Under 1000 kips, c is 32.47 in, Mn is 25,610 kip-ft
# and Mpr 29,462. Under 4500 kN they are 829 mm, 34,023 kN-m and 39,083. Acv is 3840 in², or 2.4 m².
typical:
  us:
    walls: {length: 20, thickness: 16, height: 12, total_height: 60, storeys: 5, vertical_bars: "#5@12", horizontal_bars: "#5@12",
            curtains: 2, cover: 1.5, fc: 5000, fy: 60000, boundary_bars: "14#8", boundary_length: 30, boundary_bars_across: 3,
            boundary_ties: "#4@4", boundary_legs_across: 6, boundary_legs_along: 3, Pu: 1000, Vu: 300, Mu: 22000,
            seismic_system: special}
  si:
    walls: {length: 6, thickness: 400, height: 3.5, total_height: 18, storeys: 5, vertical_bars: T16@300, horizontal_bars: T16@300,
            curtains: 2, cover: 40, fc: 35, fy: 420, boundary_bars: 14T25, boundary_length: 750, boundary_bars_across: 3,
            boundary_ties: T12@100, boundary_legs_across: 6, boundary_legs_along: 3, Pu: 4500, Vu: 1300, Mu: 30000,
            seismic_system: special}

examples:
  seismic.wall_shear:
    - {expect: pass, value: 1.5 * (0.9 + 0.007 * 720 / 10) * 300, limit: 0.75 * (2 * sqrt(5000) + 0.62 / 192 * 60000) * 3.84}
    - {given: {Mu: -15000, Vu: -360}, expect: fail, value: 29462 / 15000 * 1.404 * 360}
    - {given: {storeys: 6}, expect: pass, values: {omega_v: 1.5}}
    - {given: {total_height: 78}, expect: pass, values: {omega_v: 1.3 + 0.007 * 936 / 30}}
    - {given: {storeys: 7}, expect: pass, values: {omega_v: 1.3 + 7 / 30}}
    - {given: {storeys: 20}, expect: pass, values: {omega_v: 1.8}, note: ωv has a cap.}
    - {given: {Mu: 10000}, expect: pass, value: 3 * 300, note: So has the product.}
    - {given: {Mu: 0, Vu: 10}, expect: pass, value: 30, values: {M_sway: 1 / 12}}
    - {given: {total_height: 30}, without: [storeys], expect: pass, value: 300, values: {alpha_special: 3}}
    - {given: {total_height: 20}, expect: pass, values: {alpha_special: 3}}
    - {given: {total_height: 32}, expect: pass, value: 1.5 * 300, values: {alpha_special: 2.8}}
    - {given: {total_height: 39}, expect: pass, value: 1.5 * 300}
    - {given: {total_height: 40}, expect: pass, value: 1.5 * 1.4 * 300}
    # φ is 0.60 where the wall is weaker in shear than in bending, unless it is designed by displacement.
    - {given: {Mu: 5000}, expect: fail, limit: 0.6 * 1287.06, values: {V_at_Mn: 25610 / 5000 * 300}}
    - {given: {Mu: 5000, design_displacement: 7.2}, expect: pass, limit: 0.75 * 1287.06}
    - {given: {design_displacement: 7.2}, parameters: {phi_special_wall: 0.6}, expect: pass, limit: 0.6 * 1287.06}
    - {given: {horizontal_bars: "#7@6"}, expect: pass, limit: 0.75 * 8 * sqrt(5000) * 3.84}
    - {given: {horizontal_bars: "#7@6", shares_shear: "yes"}, expect: pass, limit: 0.75 * 10 * sqrt(5000) * 3.84}
    - {given: {fyt: 80000, lambda: 0.75}, expect: pass, limit: 0.75 * (1.5 * sqrt(5000) + 0.62 / 192 * 80000) * 3.84}
    - {given: {boundary_width: 20}, expect: pass, values: {Mpr_at_Pu: 29983}}
    # A set of forces counts towards Ωv if it has half of the greatest shear.
    - {rows: [{}, {Vu: 150, Mu: 15000}], given: {id: W}, expect: pass, value: 29462 / 15000 * 1.404 * 300}
    - {rows: [{}, {Vu: 140, Mu: 15000}], given: {id: W}, expect: pass, value: 1.5 * 1.404 * 300}
    - rows: [{level: L1, Mu: 15000}, {level: L2, Mu: 5000, Vu: 280}]
      given: {id: W, critical_level: L1}
      expect: pass
      value: 29462 / 15000 * 1.404 * 280
      limit: 0.75 * 1287.06
    - {without: [storeys], expect: incomplete}
    - {without: [total_height], expect: incomplete}
    - {given: {boundary_bars: null}, expect: incomplete}
    - {without: [boundary_bars], expect: incomplete}
    - {without: [boundary_bars, boundary_length, boundary_ties], expect: pass}
    - {without: [Mu], expect: incomplete}
    - {without: [boundary_length], expect: incomplete}
    - {given: {length: 8, height: 16}, expect: incomplete, note: A pier.}
    - {given: {length: 8, height: 15, Vu: 10, Mu: 2000}, expect: pass}
    - {given: {length: 8.5, height: 20, Vu: 10, Mu: 2000}, expect: pass}
    - {given: {seismic_system: ordinary}, expect: not_applicable}
    - units: si
      expect: pass
      value: 1.5 * (0.9 + 0.00028 * 18000 / 10) * 1300
      limit: 0.75 * (0.17 * sqrt(35) + 402.12 / 120000 * 420) * 2400
      note: In millimetres, the least ns is 0.00028 hw.
    - {units: si, given: {Mu: 20000, Vu: 1600}, expect: fail, value: 39083 / 20000 * 1.404 * 1600}
    - {units: si, given: {horizontal_bars: T20@100}, expect: pass, limit: 0.75 * 0.66 * sqrt(35) * 2400}
    - {units: si, given: {horizontal_bars: T20@100, shares_shear: "yes"}, expect: pass, limit: 0.75 * 0.83 * sqrt(35) * 2400}

  # λ√f'c Acv is 271.5 kips, and 0.083 λ√f'c Acv is 1178 kN.
  seismic.wall_web_steel:
    - {expect: pass, value: 0.62 / 192, limit: 0.0025}
    - {given: {horizontal_bars: "#4@12", Vu: 272}, expect: fail, case: horizontal, limit: 0.0025}
    - {given: {horizontal_bars: "#4@12", Vu: 271}, expect: pass, case: vertical}
    - {given: {vertical_bars: "#4@12"}, expect: fail, case: vertical, limit: 0.0025}
    - {given: {vertical_bars: "#4@12", Vu: 100}, expect: fail, case: "vertical, with little shear", limit: 0.0025}
    - {given: {vertical_bars: "#5@10", Vu: 100}, expect: pass, case: horizontal}
    - {given: {horizontal_bars: "#5@10", total_height: 40}, expect: fail, case: squat wall, limit: 0.62 / 160}
    - {given: {horizontal_bars: "#5@10", total_height: 41}, expect: pass}
    - {units: si, given: {horizontal_bars: T12@300, Vu: 1180}, expect: fail, value: 226.2 / 120000}
    - {units: si, given: {horizontal_bars: T12@300, Vu: 1170}, expect: pass}

  seismic.wall_curtains:
    - {expect: pass, limit: 2}
    - {given: {curtains: 1, total_height: 40}, expect: fail}
    - {given: {curtains: 1, total_height: 39, Vu: 544}, expect: fail}
    - {given: {curtains: 1, total_height: 39, Vu: 542}, expect: not_applicable}
    - {units: si, given: {curtains: 1, total_height: 9, Vu: 2420}, expect: fail}
    - {units: si, given: {curtains: 1, total_height: 9, Vu: 2410}, expect: not_applicable}

  wall.shear:
    - {expect: not_applicable}
    - {given: {Pu: -960}, expect: pass, limit: 0.75 * (sqrt(5000) + 0.62 / 192 * 60000) * 3.84}

  wall.flexure:
    - {given: {Pu: 0, Mu: 15000}, expect: pass, limit: 0.9 * 17426, values: {Ast: 28 * 0.79 + 15 * 0.62, bar_run: 235 / 12}}
    - {given: {Pu: 0, Mu: 15000, boundary_ties: none}, expect: pass, values: {boundary_pitch: (30 - 2 * 2.625) / 5}}
    - {given: {Pu: 0, Mu: 100, vertical_bars: none}, expect: pass, values: {Ast: 28 * 0.79, web_gaps: 1}}
    - {given: {boundary_bars: none}, expect: fail}
    - {given: {boundary_bars: "13#8"}, expect: incomplete}
    - {given: {boundary_bars: "4#8"}, expect: incomplete}
    - {given: {boundary_bars: "6#8", Mu: 100}, expect: pass}
    - {given: {boundary_bars: "4#9+10#8"}, expect: incomplete}
    - {given: {boundary_length: 5}, expect: incomplete}
    - {given: {boundary_length: 5.2}, expect: pass}

  wall.boundary_bar_spacing:
    - {expect: pass, value: 5 - 1, limit: 1.5}
    - {given: {boundary_bars_across: 6}, expect: fail, value: 11 / 5 - 1}
    - {given: {boundary_bars: "30#11"}, expect: fail, limit: 1.5 * 1.41}
    - {units: si, expect: pass, value: 124.2 - 25, limit: 40}

  wall.ties:
    - {given: {boundary_bars: "14#11", boundary_ties: none}, expect: warn, value: (28 * 1.56 + 15 * 0.62) / 3840}
    - {given: {boundary_bars: "14#11"}, expect: pass}
