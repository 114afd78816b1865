# This code's symbols and words for the quantities of common/. Those of the columns are in tables.yaml.
parameters:
  unlisted_stirrup: 10 mm

scopes:
  hogs_where_it_must:
    require: not never_hogs
    reason: >-
      the member is continuous or has its greatest moments at its ends, yet it never hogs;
      give its support moments, as a negative MEd or under MEd-

quantities:
  ds: {table: [beams, columns], symbol: "φ_{w}", title: Link diameter, assumption: "no links column: room is left for a 10 mm link"}
  shear_spacing: {table: beams, title: Link spacing}
  span_on_bearings: {table: [beams, slabs], symbol: "l_{eff}", title: Effective span, reference: §5.3.2.2}
  Ag: {table: [beams, columns], symbol: "A_{c}", title: Area of the concrete}
  z_layer: {table: [beams, slabs], symbol: "a_{i}"}
  dt: {table: beams, symbol: "d_{max}"}
  wD: {table: [slabs, beams], symbol: "g_{k}", title: Permanent load}
  wL: {table: [slabs, beams], symbol: "q_{k}", title: Imposed load}
  w_service: {table: beams, symbol: "p_{k}", title: Characteristic load}
  Mu_width: {table: slabs, symbol: "m_{Ed}", title: Design moment}
  Vu_width: {table: slabs, symbol: "v_{Ed}", title: Design shear}
  temp_steel: {table: slabs, symbol: "A_{s,sec}", title: Secondary steel}
  span_moment: {table: [beams, slabs], symbol: "M_{Ed,span}"}
  support_moment: {table: [beams, slabs], symbol: "M_{Ed,sup}"}
  load_shear: {table: [beams, slabs], symbol: "V_{Ed}"}
  M_face: {table: [beams, slabs], symbol: "M_{Ed}", title: Design moment}
  V_acting: {table: [beams, slabs, columns], symbol: "V_{Ed}", title: Design shear, assumption: "VEd,y acts along b, and VEd,z along h"}
  bar_total: {table: columns, symbol: "n_{b}"}
  Ig: {table: columns, symbol: "I_{c}"}
  Ast: {table: columns, symbol: "A_{s}"}
  main_bar: {table: columns, symbol: φ}
  inset: {table: columns, symbol: "d_{2}"}
  Ise: {table: columns, symbol: "I_{s}"}
  s: {table: columns, title: Link spacing}
  Av_s: {table: columns, symbol: Asw/s}
  tie_diameter: {table: columns, symbol: "φ_{w}", title: Link diameter}
  PD: {table: columns, symbol: "G_{k}", title: Permanent load}
  PL: {table: columns, symbol: "Q_{k}", title: Imposed load}
  P_service: {table: columns, symbol: "N_{k}", title: Characteristic load}
