# Special walls: the shear is that of the analysis, and nothing is asked of the steel at the ends or of drift capacity.
table: walls

parameters:
  light_web_rho_l: {value: 0, reference: §18.10.2.1, unconfirmed: true}
  phi_special_wall: {reference: Table 21.2.1}
  phi_diagonal: {reference: §21.2.4.3}

quantities:
  Ve: {reference: §18.10.3, formula: V_acting}
  keeps_phi: "false"
  boundary_hoop_per_bar: hoop_per_bar_60

remove: [seismic.wall_end_steel, seismic.boundary_drift]
