# Moment frames: special systems have no bars above Grade 60, and an intermediate column has a beam's hoops.
parameters:
  special_frame_fy_most: {us: 60000 psi, si: 420 MPa, unconfirmed: true}
  special_wall_fy_most: {us: 60000 psi, si: 420 MPa, unconfirmed: true}
  special_shear_fy_most: {us: 60000 psi, si: 420 MPa, unconfirmed: true}
  confining_fy_most: {us: 100000 psi, si: 700 MPa, unconfirmed: si}
  special_fy_least: {us: 40000 psi, si: 275 MPa, unconfirmed: true}
  hoop_per_bar_80: {reference: not in this edition}
  special_rho_80: {reference: not in this edition}
  intermediate_tie_most: {us: 12 in, si: 300 mm}

quantities:
  hoop_per_bar: hoop_per_bar_60
  special_rho_most: special_rho_60
  grade_100_wall: "false"
  intermediate_tie_spacing: >-
    min(intermediate_hoop_per_bar * least_bar, intermediate_hoop_per_hoop * bar_diameter(end_hoops),
        least_side / intermediate_side_per_hoop, intermediate_tie_most)
  vc_sway:
    reference: §22.5.6.1, §22.5.7.1
    formula: >-
      vc_simple * lambda * root_fc_shear
      * (if P_with_shear >= 0 then 1 + P_with_shear / (vc_compression_stress * Ag)
         else max(1 + vc_tension_factor * P_with_shear / Ag, 0))
  seismic_steel: (is_A706 and grade == "G60") or qualifies_by_test
  qualifies_by_test: spec == "A615" and grade in ["G40", "G60"]
  needs_uniform_elongation: "false"

remove: [seismic.column_bond]
