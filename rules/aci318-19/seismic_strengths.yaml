# The moment strengths that capacity design starts from, with φ = 1: nominal, and probable (at 1.25 fy).
# A beam's are for the `face` in tension, and count the bars of both faces and a flange in compression.
# A column's are for each `direction`, and for each `trial` position of a ring of bars.
quantities:
  c_face:
    table: beams
    symbol: c_{n}
    title: Depth of the neutral axis at the nominal moment
    reference: §22.2.1
    formula: >-
      neutral_axis(
        web=b, flange=compression_width, flange_depth=if flange_compressed then hf else 0, depth=needed(h),
        areas=A_layer, depths=y_layer, other_areas=A_far, other_depths=z_far,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, fy=fy, modulus=Es, axial=0 kip over layer)
  a_face: {table: beams, symbol: "a_{n}", title: Depth of the stress block, formula: beta1 * c_face}
  T_face:
    table: beams
    symbol: T_{n}
    title: Force in the tension bars
    formula: >-
      A_layer * (max(min(Es * eps_cu * (y_layer - c_face) / c_face, fy), -fy) + (if y_layer < a_face then block_factor * fc else 0))
  C_face:
    table: beams
    symbol: C_{s,n}
    title: Force in the compression bars, less any concrete they displace
    formula: >-
      A_far * (max(min(Es * eps_cu * (c_face - z_far) / c_face, fy), -fy) - (if z_far < a_face then block_factor * fc else 0))
  # Without axial force. Moments are taken about the middle of the stress block.
  Mn_face:
    table: beams
    symbol: M_{n}
    title: Nominal moment strength
    reference: §22.3.1
    formula: >-
      if As == 0 then 0
      else sum(T_face * (y_layer - a_face / 2) over layer where A_layer > 0)
      + sum(C_face * (a_face / 2 - z_far) over layer where A_far > 0)
      + (if flange_compressed and a_face > hf then C_flange * (a_face - hf) / 2 else 0)

  # Compression adds to a beam's strength, and so is counted. Tension is not.
  P_probable: {table: beams, formula: if Pu > 0 then Pu else 0}
  c_probable:
    table: beams
    symbol: c_{pr}
    title: Depth of the neutral axis at the probable moment
    reference: §22.2.1
    formula: >-
      neutral_axis(
        web=b, flange=compression_width, flange_depth=if flange_compressed then hf else 0, depth=needed(h),
        areas=A_layer, depths=y_layer, other_areas=A_far, other_depths=z_far,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, fy=fy_probable, modulus=Es,
        axial=P_probable over layer)
  a_probable: {table: beams, symbol: "a_{pr}", title: Depth of the stress block, formula: "min(beta1 * c_probable, h)"}
  T_probable:
    table: beams
    symbol: T_{pr}
    title: Force in the tension bars
    formula: >-
      A_layer * (max(min(Es * eps_cu * (y_layer - c_probable) / c_probable, fy_probable), -fy_probable)
      + (if y_layer < a_probable then block_factor * fc else 0))
  C_probable:
    table: beams
    symbol: C_{s,pr}
    title: Force in the compression bars, less any concrete they displace
    formula: >-
      A_far * (max(min(Es * eps_cu * (c_probable - z_far) / c_probable, fy_probable), -fy_probable)
      - (if z_far < a_probable then block_factor * fc else 0))
  Mpr_face:
    table: beams
    symbol: M_{pr}
    title: Probable moment strength
    reference: §18.6.5.1
    formula: >-
      if As == 0 then 0
      else sum(T_probable * (y_layer - a_probable / 2) over layer where A_layer > 0)
      + sum(C_probable * (a_probable / 2 - z_far) over layer where A_far > 0)
      + (if flange_compressed and a_probable > hf then C_flange * (a_probable - hf) / 2 else 0)
      + (if Pu > 0 then Pu * (centroid - a_probable / 2) else 0)

  # A ring of bars is alike in both directions.
  bar_inset: {table: columns, formula: 'side / 2 - (if direction == "h" or is_round then bar_y else bar_x)'}
  roundness: {table: columns, formula: if is_round then 1 else 0}
  c_at_Pu:
    table: columns
    symbol: c_{n}
    title: Depth of the neutral axis under Pu
    formula: >-
      depth_under_load(axial=Pu, fy=fy,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  Mn_trial:
    table: columns
    formula: >-
      moment_at_depth(c=c_at_Pu, fy=fy,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  # The lesser of a ring's two positions, as a strength to rely on.
  Mn_at_Pu:
    table: columns
    symbol: M_{n}
    title: Nominal moment strength under Pu
    reference: §22.4
    formula: min(Mn_trial over trial where trial == 1 or is_round)
  c_probable_at_Pu:
    table: columns
    symbol: c_{pr}
    title: Depth of the neutral axis under Pu, at the probable moment
    formula: >-
      depth_under_load(axial=Pu, fy=fy_probable,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  Mpr_at_Pu:
    table: columns
    symbol: M_{pr}
    title: Probable moment strength under Pu
    reference: §18.7.6.1.1
    formula: >-
      max(moment_at_depth(c=c_probable_at_Pu, fy=fy_probable,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
      over trial where trial == 1 or is_round)
