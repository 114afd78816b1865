format: 1
project:
  name: Three-storey school with special frames and walls (invented sample)
units: si
defaults:
  seismic_category: D
  fy: 420 MPa
  cover: 40 mm
  exposure: interior
  agg: 19 mm
  columns: {seismic_system: special, sway: "yes", stability_index: 0.03}
  joints: {offset_left_right: 0 mm, offset_front_back: 0 mm}
  walls:
    seismic_system: special
    curtains: 2
    total_height: 10.8 m
    storeys: 3
    critical_level: L1
    design_displacement: 130 mm
    boundary_bars_across: 3
    boundary_legs_along: 3
loads:
  i_end: by_plan
