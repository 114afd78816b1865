# A column's shear when both of its ends yield, at whichever of its axial loads makes them strongest.
table: columns
topic: Strength
needs_inputs: true

parameters:
  short_column_per_depth: {value: 5, reference: §18.3.3}

quantities:
  by_nominal_moments: {quiet: true, formula: is_ordinary or is_intermediate}
  fy_hinge: if by_nominal_moments then fy else fy_probable
  P_with_shear:
    formula: if given(Pu_min) then min(Pu, Pu_min) else Pu
    assumed_when: given(Pu_min)
    assumption: the moments act with Pu, and bending under Pu_min does not govern
  P_low: {symbol: "P_{u,min}", title: Least axial force, formula: min(P_with_shear over item)}
  P_high: {symbol: "P_{u,max}", title: Greatest axial force, formula: "max(if given(Pu_min) then max(Pu, Pu_min) else Pu over item)"}
  P_peak:
    symbol: P
    title: Axial force at which the moment strength is greatest
    formula: >-
      load_at_peak(low=P_low, high=P_high, fy=fy_hinge,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  c_peak:
    symbol: c
    title: Depth of the neutral axis under that force
    formula: >-
      depth_under_load(axial=P_peak, fy=fy_hinge,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  M_hinge:
    symbol: M_{end}
    title: Greatest moment strength of each end
    formula: >-
      max(moment_at_depth(c=c_peak, fy=fy_hinge,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
      over trial where trial == 1 or is_round)
  V_sway: {symbol: "V_{E}", title: Shear when both ends yield, formula: 2 * M_hinge / height}
  shear_analysed: {quiet: true, formula: 'if direction == "h" then has(Vuy) else has(Vux)'}
  V_capacity: if given(Ve_limit) then min(V_sway, Ve_limit) else V_sway
  Ve:
    symbol: V_{e}
    title: Design shear
    reference: §18.3.3, §18.4.3.1, §18.7.6.1.1
    formula: if shear_analysed then max(V_capacity, V_acting) else V_capacity

  vc_sway:
    symbol: v_{c}
    title: Shear stress that the concrete carries
    reference: Table 22.5.5.1
    formula: max(min(vc_concrete + min(P_with_shear / (vc_axial_divisor * Ag), vc_axial_most * fc), vc_most_stress), 0)
  Vc_sway: {symbol: "V_{c}", title: Shear strength of the concrete, formula: vc_sway * web * d}
  # All of a column's design shear comes from the earthquake, so its axial force alone decides.
  Vc_end:
    symbol: V_{c,end}
    title: Shear strength of the concrete at the ends
    reference: §18.7.6.2.1
    formula: if not by_nominal_moments and P_with_shear < slight_axial_share * Ag * fc then 0 else Vc_sway

  # Only where the beams limit the shear can a column pass and yet be weaker in shear than in bending.
  may_be_brittle: {quiet: true, formula: is_special and given(Ve_limit)}
  P_peak_nominal:
    symbol: P_{n}
    title: Axial force at which the nominal moment is greatest
    formula: >-
      load_at_peak(low=P_low, high=P_high, fy=fy,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  c_peak_nominal:
    symbol: c_{n}
    title: Depth of the neutral axis under that force
    formula: >-
      depth_under_load(axial=P_peak_nominal, fy=fy,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  Mn_peak:
    symbol: M_{n,max}
    title: Greatest nominal moment strength
    formula: >-
      max(moment_at_depth(c=c_peak_nominal, fy=fy,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
      over trial where trial == 1 or is_round)
  V_at_Mn: {symbol: "V_{M}", title: Shear at the nominal moments, formula: 2 * Mn_peak / height}
  phi_Vn_end:
    symbol: φV_{n,end}
    title: Design shear strength at the ends
    reference: Table 21.2.1, §21.2.4.1
    formula: (if may_be_brittle and Vc_end + Vs_end < V_at_Mn then phi_shear_brittle else phi_shear) * (Vc_end + Vs_end)
  phi_Vn_beyond:
    symbol: φV_{n}
    title: Design shear strength beyond the ends
    reference: Table 21.2.1, §21.2.4.1
    formula: (if may_be_brittle and Vc_sway + Vs < V_at_Mn then phi_shear_brittle else phi_shear) * (Vc_sway + Vs)

guesses:
  Pu_min:
    table: columns
    values: 0 kip
    when: (in_seismic_frame or is_ordinary) and min(Pu over item) >= max(Pu over item)
    lenient: true
    taken_as: their axial force is never much less than Pu

clauses:
  - id: seismic.column_shear
    title: Shear when both ends of the column yield
    reference: §18.3.3, §18.4.3.1, §18.7.6
    scope: [one_bar_size, round_if_spiral]
    when: in_seismic_frame or (is_ordinary and height <= short_column_per_depth * side)
    require:
      - {case: ends, require: Ve <= phi_Vn_end}
      - {case: beyond the ends, when: (has_end_column or has_runs) and has_middle, require: Ve <= phi_Vn_beyond}
    advice: if the frame cannot deliver so much shear, give what it can under Ve_limit

  - id: seismic.column_tension
    title: Tension under the least axial force
    reference: §22.4.3
    when: given(Pu_min) and Pu_min < 0 and (in_seismic_frame or is_ordinary)
    require: {require: -Pu_min <= phi_Pnt, message: Axial tension}
