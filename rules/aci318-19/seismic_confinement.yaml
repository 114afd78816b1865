# The confinement of a column's core at its ends. The core is measured to the outside of the hoops.
table: columns
topic: Seismic detailing
needs_inputs: true

parameters:
  high_axial_share: {value: 0.3, reference: "§18.7.5.2(f), Table 18.7.5.4"}
  high_strength: {us: 10000 psi, si: 70 MPa, reference: "§18.7.5.2(f), Table 18.7.5.4"}
  hx_most_loaded: {us: 8 in, si: 200 mm, reference: §18.7.5.2(f)}
  hoops_by_load: {value: 0.2, reference: Table 18.7.5.4}
  spiral_by_load: {value: 0.35, reference: Table 18.7.5.4}
  kf_strength: {us: 25000 psi, si: 175 MPa, reference: Eq. 18.7.5.4a}
  kf_base: {value: 0.6, reference: Eq. 18.7.5.4a}
  gravity_axial_share: {value: 0.35, reference: §18.14.3.2(c)}
  gravity_confinement_share: {value: 1 / 2, reference: §18.14.3.2(c)}

quantities:
  highly_loaded: fc > high_strength or Pu > high_axial_share * Ag * fc
  # The side that the legs along `direction` cross.
  bc: {symbol: "b_{c}", title: Width of the core across the legs, formula: opposite(side) - 2 * cover}
  Ach:
    symbol: A_{ch}
    title: Area of the core
    formula: if is_round then pi * (diameter - 2 * cover)^2 / 4 else (b - 2 * cover) * (h - 2 * cover)
  kf: {symbol: "k_{f}", title: Concrete strength factor, reference: Eq. 18.7.5.4a, formula: "max(fc / kf_strength + kf_base, 1)"}
  bars_held: {symbol: "n_{l}", title: Bars that a hoop's corner or a cross tie holds, formula: 2 * sum(holding_legs over direction) - 4}
  kn: {symbol: "k_{n}", title: Confinement effectiveness factor, reference: Eq. 18.7.5.4b, formula: bars_held / (bars_held - 2)}
  hoops_for_core: max(hoops_by_cover * (Ag / Ach - 1), hoops_least) * fc / fyt_confining
  hoop_ratio_least:
    symbol: (Ash/s·bc)_{min}
    title: Least ratio of the hoops
    reference: Table 18.7.5.4
    formula: if highly_loaded then max(hoops_for_core, hoops_by_load * kf * kn * Pu / (fyt_confining * Ach)) else hoops_for_core
  Ash: {symbol: "A_{sh}", title: Area of the hoop legs, formula: opposite(holding_legs) * bar_area(end_hoops)}
  Ash_least:
    symbol: A_{sh,min}
    title: Least area of the hoop legs
    formula: (if ductile_column then hoop_ratio_least else gravity_confinement_share * hoop_ratio_least) * s_end * bc

  spiral_for_core: max(spiral_factor * (Ag / Ach - 1), spiral_least) * fc / fyt_confining
  spiral_ratio_least:
    symbol: ρ_{s,min}
    title: Least ratio of the spiral or circular hoops
    reference: Table 18.7.5.4
    formula: if highly_loaded then max(spiral_for_core, spiral_by_load * kf * Pu / (fyt_confining * Ach)) else spiral_for_core
  rho_s_end:
    symbol: ρ_{s}
    title: Ratio of the spiral or circular hoops
    formula: 4 * bar_area(end_hoops) * (spiral_core - bar_diameter(end_hoops)) / (spiral_core^2 * s_end)

clauses:
  - id: seismic.column_confinement
    title: Confinement at a seismic column's ends
    reference: §18.7.5.4
    scope: [round_if_spiral, thin_cover]
    when: (ductile_column or (is_gravity and Pu > gravity_axial_share * Po)) and has_end_hoops
    require:
      - {when: not is_round, require: Ash >= Ash_least}
      - {when: is_round and ductile_column, require: rho_s_end >= spiral_ratio_least}
      - {reference: §18.14.3.2(c), when: is_round and not ductile_column, require: rho_s_end >= gravity_confinement_share * spiral_ratio_least}

  - id: seismic.column_bar_support
    title: Bars held by a seismic column's hoops
    reference: §18.7.5.2
    when: in_seismic_frame and not is_round and has_end_hoops
    require:
      - {when: not is_intermediate, require: hx_side <= hx_most}
      # column.bar_support judges the ties along the height.
      - case: legs
        reference: §18.7.5.2(d), §25.7.2.3
        when: end_legs_called and holding_legs < legs_needed
        require: holding_legs >= legs_needed
      - {case: high load or strength, reference: §18.7.5.2(f), when: ductile_column and highly_loaded, require: hx_side <= hx_most_loaded}
      - case: every bar
        reference: §18.7.5.2(f)
        when: ductile_column and holding_legs < along and highly_loaded
        require: holding_legs >= along
    advice: add cross ties
