# What differs for footings and at slab-column connections.
parameters:
  opening_reach: {value: 10, reference: §22.6.4.3}
  redistribution_strain: {value: 0.010, reference: Table 8.4.2.3.4}

quantities:
  psi_c:
    table: footings
    title: Cover factor
    formula: if usual_bar and cover >= hook_side_cover then psi_hook_cover else 1
  psi_r: {table: footings, formula: "1"}
  eps_redistributed: redistribution_strain
  vc_with_studs: {formula: punching_with_studs * lambda * root_fc_capped, reference: Table 22.6.6.1}

not_checked:
  footing_punching_steel: {table: []}
