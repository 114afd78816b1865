# The columns of a joint against its beams, and the joint's shear when those beams yield.
table: joints
topic: Strength
needs_inputs: true

parameters:
  strong_column_factor: {value: 1.2, reference: §18.7.3.2}
  roof_axial_share: {value: 1 / 10, reference: §18.7.3.1}
  phi_joint: {value: 0.85, reference: §21.2.4.4}
  confining_beam_share: {value: 3 / 4, reference: "§15.2.8, §18.8.3.2"}
  confining_beam_bars: {value: 2, reference: §15.2.8}
  beam_per_joint_depth: {value: 2, reference: "§15.2.5, §18.4.4.2, §18.8.2.3"}
  joint_gamma_least: {us: 8, si: 0.7, reference: Table 18.8.4.3}
  joint_gamma_low: {us: 12, si: 1.0, reference: "Table 15.4.2.3, Table 18.8.4.3"}
  # Sources give 1.2, 1.25 and 1.3 in SI.
  joint_gamma_middle: {us: 15, si: 1.2, reference: "Table 15.4.2.3, Table 18.8.4.3", unconfirmed: si}
  joint_gamma_high: {us: 20, si: 1.7, reference: "Table 15.4.2.3, Table 18.8.4.3"}
  joint_gamma_most: {us: 24, si: 2.0, reference: Table 15.4.2.3}

scopes:
  squat_joint:
    require: deepest_beam <= beam_per_joint_depth * joint_depth
    reason: a beam over twice as deep as the column needs a strut-and-tie model of the joint (§15.2.5)

quantities:
  # The slab's bars lie at the depth of the beam's outer top bars.
  has_slab_bars:
    table: beams
    quiet: true
    formula: face == "top" and given(flange_bars) and has_flange_bars
    assumed_when: not given(flange_bars)
    assumption: "no flange_bars: no bars of a slab add to the beam's strength at a joint"
    listed_as: guess
  As_slab:
    table: beams
    symbol: A_{s,slab}
    title: Bars of the slab within the effective width
    reference: §18.7.3.2
    formula: bar_area(flange_bars) / bar_spacing(flange_bars) * max(b_flange - b, 0)
  A_with_slab: {table: beams, formula: if layer == 1 then A_layer + As_slab else A_layer}
  y_with_slab: {table: beams, formula: if As == 0 then h - hf / 2 else y_layer}
  c_with_slab:
    table: beams
    symbol: c_{n}
    title: Depth of the neutral axis, with the slab's bars
    reference: §22.2.1
    formula: >-
      neutral_axis(
        web=b, flange=b, flange_depth=0 in, depth=h, areas=A_with_slab, depths=y_with_slab, other_areas=A_far,
        other_depths=z_far, block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, fy=fy, modulus=Es,
        axial=0 kip over layer)
  a_with_slab: {table: beams, symbol: "a_{n}", title: Depth of the stress block, formula: beta1 * c_with_slab}
  T_with_slab:
    table: beams
    symbol: T_{n}
    title: Force in the tension bars, with the slab's
    formula: A_with_slab * max(min(Es * eps_cu * (y_with_slab - c_with_slab) / c_with_slab, fy), -fy)
  C_with_slab:
    table: beams
    symbol: C_{s,n}
    title: Force in the compression bars, less any concrete they displace
    formula: >-
      A_far * (max(min(Es * eps_cu * (c_with_slab - z_far) / c_with_slab, fy), -fy)
      - (if z_far < a_with_slab then block_factor * fc else 0))
  Mn_with_slab:
    table: beams
    symbol: M_{n}
    title: Nominal moment strength, with the slab's bars
    reference: §18.7.3.2
    formula: >-
      sum(T_with_slab * (y_with_slab - a_with_slab / 2) over layer where A_with_slab > 0)
      + sum(C_with_slab * (a_with_slab / 2 - z_far) over layer where A_far > 0)
  top_is_listed: {table: beams, quiet: true, formula: has(top_bars) or has(As_top)}
  Mn_at_joint:
    table: beams
    formula: if not top_is_listed then unknown("top_bars is not given") else if has_slab_bars then Mn_with_slab else Mn_face
  T_at_joint:
    table: beams
    formula: if not top_is_listed then unknown("top_bars is not given") else if has_slab_bars then (As + As_slab) * fy else As * fy
  b_confining:
    table: beams
    formula: if has_bars_to_confine then b else 0
  has_bars_to_confine:
    table: beams
    quiet: true
    formula: all(As > 0 and (not called_out or bar_count(bars) >= confining_beam_bars) over face) and has_stirrups

  # Moment strength rises and then falls with axial force, so its least is at one end of the range.
  P_light: {table: columns, formula: "either(Pu_min, 0 kip)"}
  c_light:
    table: columns
    symbol: c_{n}
    title: Depth of the neutral axis under the least axial force
    formula: >-
      depth_under_load(axial=P_light, fy=fy,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  Mn_light:
    table: columns
    symbol: M_{n,min}
    title: Nominal moment strength under the least axial force
    formula: >-
      min(moment_at_depth(c=c_light, fy=fy,
        circular=roundness, width=opposite(side), depth=side, bar=main_bar, depths=bar_inset, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
      over trial where trial == 1 or is_round)
  bars_are_placed: {table: columns, quiet: true, formula: bar_diameter(bars) == bar_least_diameter(bars) and bar_layers(bars) <= 1}
  Mn_lowest:
    table: columns
    formula: >-
      if not bars_are_placed then unknown("the bars are of mixed sizes or in several rings, so their positions are not known")
      else if given(Pu_min) then min(Mn_at_Pu, Mn_light) else Mn_at_Pu

  Mnc_below: {symbol: "M_{nc,below}", title: Least strength of the column below, formula: min(Mn_lowest over lower_column)}
  Mnc_above: {symbol: "M_{nc,above}", title: Least strength of the column above, formula: min(Mn_lowest over upper_column)}
  Mnc_sum:
    symbol: ΣM_{nc}
    title: Strength of the columns
    reference: §18.7.3.2
    formula: if has_above then Mnc_below + Mnc_above else Mnc_below
  Mnb:
    symbol: M_{nb}
    title: Nominal strength of the beam
    formula: >-
      if on_left then max(Mn_at_joint over left_beam) else if on_right then max(Mn_at_joint over right_beam)
      else if in_front then max(Mn_at_joint over front_beam) else max(Mn_at_joint over back_beam)
  Mnb_sum: {symbol: "ΣM_{nb}", title: Strength of the beams, reference: §18.7.3.2, formula: sum(Mnb over beam where in_line)}
  P_most: {table: columns, formula: "if given(Pu_min) then max(Pu, Pu_min) else Pu"}
  roof_is_exempt: not has_above and all(P_most < roof_axial_share * Ag * fc over below)
  needs_strong_column: {quiet: true, formula: special_line and special_columns and not roof_is_exempt}

  # A schedule's one Pu is a column's greatest, and seldom the one under which it is weakest.
  has_one_Pu: {table: columns, quiet: true, formula: not given(Pu_min) and min(Pu over item) >= max(Pu over item)}
  Mn_unloaded: {table: columns, formula: "if has_one_Pu then min(Mn_lowest, Mn_light) else Mn_lowest"}
  Mnc_unloaded: min(Mn_unloaded over lower_column) + (if has_above then min(Mn_unloaded over upper_column) else 0)

  T_beam:
    symbol: A_{s}f_{y}
    title: Yield force of the beam's tension bars
    formula: >-
      if on_left then max(T_at_joint over left_beam) else if on_right then max(T_at_joint over right_beam)
      else if in_front then max(T_at_joint over front_beam) else max(T_at_joint over back_beam)
  T_joint:
    symbol: ΣT
    title: Force of the beams' bars on the joint
    reference: §18.8.2.1
    formula: if special_line then probable_stress * sum(T_beam over beam where in_line) else sum(T_beam over beam where in_line)
  # The column's shear relieves the joint, so the lesser moment and the greater height are the safer.
  Mpr_beam:
    symbol: M_{pr}
    title: Probable strength of the beam
    formula: >-
      if on_left then min(Mpr_face over left_beam) else if on_right then min(Mpr_face over right_beam)
      else if in_front then min(Mpr_face over front_beam) else min(Mpr_face over back_beam)
  M_yield:
    symbol: ΣM
    title: Moments of the beams as they yield
    formula: if special_line then sum(Mpr_beam over beam where in_line) else Mnb_sum
  storey_height:
    symbol: ℓ_{c}
    title: Distance between the columns' mid-heights
    measure: span
    formula: (max(height over below) + max(height over above)) / 2 + deepest_beam
  V_column: {symbol: "V_{col}", title: Shear in the column above, formula: if has_above then M_yield / storey_height else 0}
  Vu_joint: {symbol: "V_{u}", title: Shear in the joint, reference: "§18.3.4, §18.4.4.7, §18.8.4.1", formula: T_joint - V_column}

  joint_width:
    symbol: b_{j}
    title: Effective width of the joint
    reference: §15.4.2.4
    formula: max(min(column_width - 2 * offset, narrowest_beam + joint_depth), 0)
  Aj: {symbol: "A_{j}", title: Effective area of the joint, reference: §15.4.2.4, formula: joint_width * joint_depth}
  beam_b_confining: >-
    if on_left then min(b_confining over left) else if on_right then min(b_confining over right)
    else if in_front then min(b_confining over front) else min(b_confining over back)
  # The two faces that the beams of this direction frame into.
  faces_covered: beams_both_sides and min(beam_b_confining over beam where in_line) >= confining_beam_share * column_width
  column_continues: {symbol: "n_{column}", title: "The column goes on above (1) or does not (0)", formula: if has_above then 1 else 0}
  beam_continues: {symbol: "n_{beam}", title: "The beam goes on beyond (1) or does not (0)", formula: if beams_both_sides then 1 else 0}
  joint_is_confined:
    symbol: n_{confined}
    title: "Transverse beams confine the joint (1) or do not (0)"
    reference: §15.2.8
    formula: if opposite(faces_covered) then 1 else 0
  # Each table gives one step for each of its three conditions that is met, and that of Chapter 15 starts one higher.
  gamma_step:
    symbol: n
    title: Step in the table of joint strengths
    formula: column_continues + beam_continues + joint_is_confined + (if ordinary_line then 1 else 0)
  joint_gamma:
    symbol: γ
    title: Coefficient of the joint's strength
    reference: Table 15.4.2.3, Table 18.8.4.3
    formula: >-
      if gamma_step == 0 then joint_gamma_least else if gamma_step == 1 then joint_gamma_low
      else if gamma_step == 2 then joint_gamma_middle else if gamma_step == 3 then joint_gamma_high else joint_gamma_most
  phi_Vn_joint:
    symbol: φV_{n}
    title: Design shear strength of the joint
    reference: Table 18.8.4.3, §21.2.4.4
    formula: (if special_line then phi_joint else phi_shear) * joint_gamma * lambda_joint * root(fc) * Aj
  needs_joint_shear: {quiet: true, formula: special_line or intermediate_line or ordinary_line}

questions:
  joint_axial_force:
    table: joints
    when: needs_strong_column and Mnc_unloaded < strong_column_factor * Mnb_sum <= Mnc_sum
    ask: >-
      Some columns are stronger than their beams only while they carry their one Pu. Do they always?
      No lesser axial force was applied
    give: Pu_min for their columns

clauses:
  - id: seismic.strong_column
    title: Columns stronger than the beams
    reference: §18.7.3.2
    when: needs_strong_column
    require: Mnc_sum >= strong_column_factor * Mnb_sum
    advice: strengthen the columns, or leave them out of the seismic system (§18.7.3.3)

  - id: seismic.joint_shear
    title: Shear in the joint
    reference: §18.3.4, §18.4.4.7, §18.8.4
    scope: squat_joint
    when: needs_joint_shear
    require: Vu_joint <= phi_Vn_joint
    advice: enlarge the column, or use less steel in the beams

consequences:
  strength: [seismic.joint_shear]
