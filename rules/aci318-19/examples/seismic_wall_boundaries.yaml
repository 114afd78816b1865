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
  seismic.wall_end_steel:
    - {expect: pass, value: 14 * 0.79 / (36 * 16), limit: 6 * sqrt(5000) / 60000}
    - {given: {boundary_bars: none}, expect: fail, value: 3 * 0.62 / (36 * 16)}
    - {given: {boundary_bars: none, total_height: 39}, expect: not_applicable}
    # It is asked for over Mu / 3Vu, which is 24.4 ft and then 23.3, or over the wall's length.
    - {rows: &three [{level: L1}, {level: L2}, {level: L3}], given: {id: W, critical_level: L1}, expect: pass}
    - {rows: *three, given: {id: W, critical_level: L1, Mu: 21000}, expect: not_applicable}
    - {rows: *three, given: {id: W, critical_level: L1, Mu: 1000, height: 9.9}, expect: pass}
    - {units: si, expect: pass, value: 6872.2 / (900 * 400), limit: 0.5 * sqrt(35) / 420}

  seismic.boundary_element:
    - {expect: pass, case: width, limit: 144 / 16}
    - {given: {Mu: 9400}, expect: pass, case: "not needed, by stress", value: (1000 / 3840 + 9400 * 12 / 153600) * 1000, limit: 1000}
    - {given: {Mu: -9500, boundary_ties: none}, expect: fail}
    - {given: {boundary_bars: none}, expect: fail}
    - {without: [boundary_bars, boundary_ties], expect: incomplete}
    - {given: {design_displacement: 5}, expect: pass, case: "not needed, by displacement", value: 32.47, limit: 240 / (600 * 1.5 * 5 / 720)}
    - {given: {design_displacement: 1}, expect: pass, limit: 240 / (600 * 1.5 * 0.005)}
    - {given: {design_displacement: 6, boundary_ties: none}, expect: fail}
    - {given: {design_displacement: 1, total_height: 39, boundary_ties: none}, expect: fail, note: Too squat for that method.}
    - {given: {Pu: 2000}, expect: pass, case: length, limit: 47.48 / 2}
    - {given: {Pu: 3000}, expect: fail, case: length, limit: 63.24 - 24}
    - {given: {height: 22}, expect: fail, case: width, limit: 264 / 16}
    - {given: {thickness: 11, boundary_length: 90, Pu: 3700}, expect: fail, case: "width, with a deep neutral axis", limit: 12}
    - {given: {thickness: 11, boundary_length: 90, Pu: 2700}, expect: pass}
    # Above the critical section it may stop at 0.15 f'c, or beyond Mu / 4Vu.
    - {rows: [{level: L1}, {level: L2, Mu: 6300, boundary_ties: none}], given: &upper {id: W, critical_level: L1}, expect: fail}
    - {rows: [{level: L1}, {level: L2, Mu: 6200}], given: *upper, expect: pass, limit: 750}
    - {rows: [{level: L1, Mu: 9400}, {level: L2, Mu: 6300}], given: *upper, expect: pass, limit: 1000}
    - rows: &bare_third [{level: L1}, {level: L2}, {level: L3, boundary_ties: none, Pu: 0}]
      given: {id: W, critical_level: L1, design_displacement: 6, Vu: 225}
      expect: fail
    - {rows: *bare_third, given: {id: W, critical_level: L1, design_displacement: 6, Vu: 235}, expect: not_applicable}
    - {units: si, given: {design_displacement: 100}, expect: pass, value: 829, limit: 6000 / (600 * 1.5 * 100 / 18000)}
    - {units: si, given: {Pu: 24000}, expect: fail, case: length, limit: 2597.1 - 600}
    - {units: si, given: {thickness: 280, boundary_length: 2500, Pu: 19000}, expect: fail, limit: 300}

  seismic.boundary_drift:
    - {given: {design_displacement: 7.2}, expect: pass, case: width, limit: sqrt(0.025 * 32.47 * 240)}
    - given: {design_displacement: 12, Pu: 2000, Mu: 30000}
      expect: pass
      value: (4 - 240 * 47.48 / (50 * 16^2) - 631.8 / (8 * sqrt(5000) * 3.84)) / 100
      limit: 1.5 * 12 / 720
      note: The shear is set against √f'c, not f'c.
    - {given: {design_displacement: 14, Pu: 2000, Mu: 30000}, expect: fail}
    - {given: {design_displacement: 7.5, Pu: 5500, Vu: 500}, expect: fail, value: 0.015}
    - {given: {design_displacement: 5}, expect: not_applicable}
    - {expect: not_applicable}
    - units: si
      given: {design_displacement: 360, Pu: 9000, Mu: 40000}
      expect: fail
      value: (4 - 6000 * 1216.2 / (50 * 400^2) - 2737.8 / (0.66 * sqrt(35) * 2400)) / 100

  seismic.boundary_confinement:
    - expect: pass
      case: through the thickness
      value: 6 * 0.2
      limit: 0.3 * (480 / (13 * 27) - 1) * 5 / 60 * 4 * 27
      note: The core is measured to the outside of the hoops.
    - {given: {boundary_legs_along: 2}, expect: fail, case: along the wall, value: 0.4, limit: 0.3 * (480 / 351 - 1) * 5 / 60 * 4 * 13}
    - {given: {boundary_legs_across: 9}, expect: pass, values: {legs_across: 6}}
    - {given: {boundary_ties: "5L-#4@4"}, without: [boundary_legs_across], expect: pass, values: {legs_across: 5, hx: 10, so: 4 + 4 / 3}}
    - {given: {cover: 0.75}, expect: pass, values: {hoop_ratio_least: 0.09 * 5 / 60}}
    - {given: {boundary_ties: "#6@5.5"}, expect: fail, case: spacing, limit: 16 / 3}
    - {given: {boundary_ties: "#6@5", boundary_bars: "14#6"}, expect: fail, case: spacing, limit: 6 * 0.75}
    - {given: {boundary_ties: "#6@5.2", fy: 80000}, expect: fail, case: spacing, limit: 5}
    - {given: {boundary_ties: "#6@5", fy: 100000}, expect: fail, case: spacing, limit: 4}
    - {given: {boundary_ties: "#4@2", boundary_legs_along: 2}, expect: fail, case: held bars, value: 11, limit: 32 / 3,
       note: hx is from centre to centre.}
    - {given: {boundary_ties: "#4@2", boundary_legs_across: 3, boundary_width: 24}, expect: fail, case: legs through the thickness, limit: 4}
    - {given: {boundary_ties: "#4@2", boundary_legs_along: 2, boundary_width: 20}, expect: fail, case: legs along the wall, limit: 3}
    - {given: {boundary_bars: "6#8", boundary_length: 15}, without: [boundary_legs_across], expect: fail, values: {legs_across: 2}}
    - {given: {boundary_ties: "#3@2", boundary_bars: "14#11"}, expect: fail, case: size, limit: 0.5}
    - {without: [boundary_legs_across], expect: incomplete}
    - {given: {Mu: 9000}, expect: not_applicable}
    - {units: si, expect: pass, value: 6 * 113.1, limit: 0.3 * (300000 / (320 * 670) - 1) * 35 / 420 * 100 * 670}
    - {units: si, given: {boundary_ties: T12@110}, expect: fail}

  seismic.boundary_ties:
    - {given: {Mu: 9000}, expect: pass, case: spacing, limit: 6, values: {rho_boundary: 14 * 0.79 / 480}}
    - {given: {Mu: 9000, boundary_ties: "#3@4", boundary_bars: "14#11"}, expect: fail, case: size, limit: 0.5}
    - {given: {Mu: 9000, boundary_ties: "#3@4"}, expect: pass}
    - {given: {Mu: 9000, boundary_ties: none}, expect: fail}
    - {given: {Mu: 9000, boundary_ties: "#4@5", boundary_bars: "14#6"}, expect: fail, limit: 4.5}
    - {given: {Mu: 9000, boundary_legs_across: 3}, expect: fail, values: {hx: 15}}
    - {given: {Mu: 9000, boundary_bars: "8#8", boundary_length: 35}, expect: fail, case: held bars, value: 15, limit: 14}
    - {given: {Mu: 9000, boundary_legs_across: 3, boundary_length: 25}, expect: fail, case: legs through the thickness, limit: 4}
    - {given: {Mu: 9000, boundary_bars_across: 4, boundary_legs_along: 2}, expect: fail, case: legs along the wall, limit: 3}
    - {given: {Mu: 1000, Pu: 3000}, expect: fail, case: length, limit: 63.24 - 24}
    - {given: {Mu: 9000, boundary_bars: none, vertical_bars: "#6@8"}, expect: fail, note: 0.0069 is over 400 / fy.}
    - {given: {Mu: 9000, boundary_bars: none, vertical_bars: "#6@8.5"}, expect: not_applicable}
    - {expect: not_applicable}
    - {rows: *three, given: {id: W, critical_level: L1, Mu: 5000, boundary_ties: "#4@9"}, expect: fail, limit: 8, values: {from_critical: 24}}
    - {rows: *three, given: {id: W, critical_level: L1, Mu: 5000, boundary_ties: "#4@7", boundary_bars: "14#6"}, expect: fail, limit: 6}
    - {rows: *three, given: {id: W, critical_level: L1, Mu: 5000, boundary_ties: "#4@7", fy: 80000}, expect: fail, limit: 6}
    - rows: [{level: L3}, {level: L2}, {level: L1}]
      given: {id: W, critical_level: L3, Mu: 5000, boundary_ties: "#4@7"}
      expect: fail
      limit: 6
      values: {from_critical: 12}
    - {units: si, given: {Mu: 9000, boundary_ties: T12@160}, expect: fail, limit: 150}
    - {units: si, rows: *three, given: {id: W, critical_level: L1, Mu: 5000, boundary_ties: T12@210, boundary_bars: 14T32}, expect: fail, limit: 200}
    - {units: si, given: {Mu: 9000, boundary_bars: none, vertical_bars: T16@150}, expect: fail}
    - {units: si, given: {Mu: 9000, boundary_bars: none, vertical_bars: T16@152}, expect: not_applicable}
