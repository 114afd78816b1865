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
    - {expect: pass, value: 300, limit: 0.75 * 1287.06}
    - {given: {Mu: 5000, design_displacement: 7.2, fyt: 80000}, expect: pass, limit: 0.6 * 1287.06}
    - {units: si, given: {Vu: 4400, Mu: 33000}, expect: fail, value: 4400, limit: 0.75 * (0.17 * sqrt(35) + 402.12 / 120000 * 420) * 2400}
  seismic.wall_web_steel:
    - {given: {vertical_bars: "#4@12", Vu: 100}, expect: pass}
    - {given: {vertical_bars: "#4@12"}, expect: fail}
  seismic.boundary_confinement:
    - {given: {boundary_ties: "#6@5", boundary_bars: "14#6", fy: 80000}, expect: fail, limit: 4.5}
