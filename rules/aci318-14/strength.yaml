parameters:
  fy_most: {us: 80000 psi, si: 550 MPa}
  spiral_fy_most: {us: 100000 psi, si: 700 MPa, unconfirmed: si}
  tension_controlled_strain: {value: 0.005, reference: Table 21.2.2}
  least_strain: {value: 0.004, reference: §9.3.3.1}
  vc_simple: {reference: §22.5.5.1}
  vc_compression_stress: {us: 2000 psi, si: 14 MPa, reference: §22.5.6.1}
  vc_tension_factor: {us: 1 / 500 psi, si: 0.29 / 1 MPa, reference: §22.5.7.1}
  stirrups_from_share: {value: 0.5, reference: §9.6.3.1}
  wall_shear_most: {us: 10, si: 0.83, reference: §11.5.4.3, unconfirmed: true}
  wall_depth_share: {value: 0.8, reference: §11.5.4.2}
  alpha_tall: {reference: Table 11.5.4.6, unconfirmed: true}
  wall_tension_stress: {reference: Table 11.5.4.6}
  wall_steel_from: {unconfirmed: true}
  vc_axial_divisor: {reference: not in this edition}
  biaxial_shear_most: {reference: not in this edition}

quantities:
  lambda_of_concrete: >-
    if given(wc) and concrete_type == "normalweight" and lambda_per_density * wc < 1
    then unknown("the density is that of lightweight concrete; give its concrete_type")
    else lambda_by_aggregate
  eps_tc: tension_controlled_strain
  eps_least: least_strain
  vc:
    reference: §22.5.5.1
    formula: >-
      vc_simple * lambda * root_fc_shear
      * (if Nu == 0 then 1 else if Nu > 0 then 1 + Nu / (vc_compression_stress * Ag)
         else max(1 + vc_tension_factor * Nu / Ag, 0))
  usual_stirrup_threshold: stirrups_from_share * phi_shear * Vc
  shear_both_ways: "false"
  lambda_s: {formula: "1", symbol: "", title: "", reference: ""}
  shear_area: wall_depth_share * Ag
  alpha_c:
    reference: Table 11.5.4.6
    unconfirmed: true
    formula: if Nu < 0 then alpha_tall * tension_share else alpha_tall
  phi_Vn: {table: walls, reference: §11.5.4.3}

clauses:
  - id: slab.shear
    override: true
    reference: §7.5.1.1, §22.5.5.1

  - id: wall.shear
    override: true
    reference: §11.5.4.4
