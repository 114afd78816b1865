# This code's symbols for the quantities of common/. Those of the columns are in tables.yaml.
quantities:
  self_weight: {table: floors, symbol: "D_{self}"}
  dead: {table: floors, symbol: "D"}
  ds: {table: beams, symbol: "d_{s}"}
  Ag: {table: [beams, columns, walls], symbol: "A_{g}"}
  z_layer: {table: beams, symbol: "d′_{i}"}
  dt: {table: beams, symbol: "d_{t}"}
  main_cover: {table: [beams, columns], symbol: "c_{c,bar}"}
  wD: {table: [slabs, beams], symbol: "w_{D}"}
  wL: {table: [slabs, beams], symbol: "w_{L}"}
  Mu_width: {table: slabs, symbol: "M_{u}"}
  Vu_width: {table: slabs, symbol: "V_{u}"}
  span_moment: {table: [beams, slabs], symbol: "M_{u,span}"}
  support_moment: {table: [beams, slabs], symbol: "M_{u,support}"}
  load_shear: {table: [beams, slabs], symbol: "V_{u}"}
  M_face: {table: [beams, slabs], symbol: "M_{u}"}
  V_acting: {table: [beams, slabs, columns], symbol: "V_{u}"}
  Ig: {table: columns, symbol: "I_{g}"}
  Ast: {table: [columns, walls], symbol: "A_{st}"}
  main_bar: {table: columns, symbol: "d_{b}"}
  inset: {table: columns, symbol: "d′"}
  Ise: {table: columns, symbol: "I_{se}"}
  Av_s: {table: columns, symbol: "Av/s"}
  tie_diameter: {table: columns, symbol: "d_{t}"}
  PD: {table: columns, symbol: "P_{D}"}
  PL: {table: columns, symbol: "P_{L}"}
  rho_l: {table: walls, symbol: "ρ_{ℓ}"}
  rho_t: {table: walls, symbol: "ρ_{t}"}
  q_mean: {table: footings, symbol: "q_{u}"}
