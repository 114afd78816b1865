# What this code adds to common/section_columns.yaml and common/forces_columns.yaml.
table: columns

scopes:
  round_if_spiral:
    require: is_round or not is_spiral
    reason: a spiral in a rectangular column is outside these rules

quantities:
  bundle: bar_bundle(bars)
  Acp: Ag
  pcp: {symbol: "p_{cp}", title: Perimeter of the column, formula: if is_round then pi * diameter else 2 * (b + h)}
  phi_low: if is_spiral then phi_spiral else phi_tied
  axial_cap: if is_spiral then axial_cap_spiral else axial_cap_tied

  influence_area: KLL * tributary_area * floors_carried
  P_loads: {symbol: "P_{u}", title: Factored load, formula: "combined(D=PD, L=PL)"}
