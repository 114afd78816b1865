# The beams' bars in a joint, and the hoops through it, which are the joint_ties of the column below.
table: joints
topic: Seismic detailing

parameters:
  joint_per_bar_60: {value: 20, reference: §18.8.2.3}
  joint_per_bar_80: {value: 26, reference: §18.8.2.3}
  seismic_hook_divisor: {us: 65, si: 5.4, reference: §18.8.5.1}
  seismic_hook_bars: {value: 8, reference: §18.8.5.1}
  seismic_hook_least: {us: 6 in, si: 150 mm, reference: §18.8.5.1}
  light_hook_bars: {value: 10, reference: §18.8.5.1}
  light_hook_least: {us: 7.5 in, si: 190 mm, reference: §18.8.5.1}
  seismic_hook_bar_most: {us: 1.42 in, si: 36 mm, reference: §18.8.5.1}
  overhang_per_depth: {value: 0.75, reference: §18.6.2.1(c)}
  confined_hoop_share: {value: 1 / 2, reference: §18.8.3.2}
  confined_hoop_spacing: {us: 6 in, si: 150 mm, reference: §18.8.3.2}

scopes:
  bar_can_be_hooked:
    require: largest_bar <= seismic_hook_bar_most
    reason: §18.8.5.1 gives no length for the hook of a bar larger than No. 11 (36 mm)

quantities:
  beam_db:
    symbol: d_{b}
    title: Largest bar of the beam
    formula: >-
      if on_left then max(bar_at_joint over left) else if on_right then max(bar_at_joint over right)
      else if in_front then max(bar_at_joint over front) else max(bar_at_joint over back)
  bar_at_joint: {table: beams, formula: if bundled then bar_diameter(bars) * sqrt(bundle) else bar_diameter(bars)}
  beam_fy: >-
    if on_left then max(fy over left) else if on_right then max(fy over right)
    else if in_front then max(fy over front) else max(fy over back)
  largest_bar: max(beam_db over beam where in_line)
  fy: {symbol: "f_{y}", title: Yield strength of the beams' bars, formula: max(beam_fy over beam where in_line)}
  depth_for_bars:
    symbol: h_{j,min}
    title: Depth that the bars through the joint need
    reference: §18.8.2.3
    formula: if up_to_grade_60 then joint_per_bar_60 * largest_bar / lambda_joint else joint_per_bar_80 * largest_bar
  needs_depth_for_beam: {quiet: true, formula: beams_both_sides}
  ldh_joint:
    symbol: ℓ_{dh}
    title: Development length of the hooks
    reference: §18.8.5.1
    formula: >-
      max(fy * largest_bar / (seismic_hook_divisor * lambda_joint * root_fc_capped),
          if light_joint then max(light_hook_bars * largest_bar, light_hook_least)
          else max(seismic_hook_bars * largest_bar, seismic_hook_least))
  hoop_in_joint: {table: columns, formula: if given(joint_ties) and has_joint_ties then bar_diameter(joint_ties) else bar_diameter(end_hoops)}
  core_inset: {table: columns, formula: cover + hoop_in_joint}
  hook_room:
    symbol: ℓ_{core}
    title: Length from the face to the inside of the far hoop
    reference: §18.8.2.2
    formula: joint_depth - max(core_inset over below)
  overhang:
    symbol: x
    title: Width of the beam beyond the column's side
    formula: (max(beam_b over beam where in_line) - column_width) / 2 + offset

  # The legs that run along `direction`. Where the call-out gives none, they are those of the end hoops.
  legs_in_joint:
    table: columns
    symbol: n_{legs}
    title: Legs of the hoops in the joint
    formula: if bar_legs(joint_ties) > 0 then min(bar_legs(joint_ties), opposite(along)) else opposite(holding_legs)
  hx_joint:
    table: columns
    symbol: h_{x}
    title: Greatest spacing of the held bars
    formula: max(if is_round then bar_pitch else ceil((along - 1) / (opposite(legs_in_joint) - 1)) * bar_pitch over direction)
  special_joint_tie_most:
    table: columns
    symbol: s_{max}
    title: Greatest spacing of the hoops
    reference: §18.7.5.3
    formula: >-
      min(least_side / special_side_per_hoop, hoop_per_bar * least_bar,
          max(min(so_least + (hx_most - hx_joint) / so_slope, so_most), so_least))
  held_in_joint: {table: columns, formula: 2 * sum(legs_in_joint over direction) - 4}
  kn_joint:
    {table: columns, symbol: "k_{n}", title: Confinement effectiveness factor, reference: Eq. 18.7.5.4b, formula: held_in_joint / (held_in_joint - 2)}
  Ash_joint: {table: columns, symbol: "A_{sh}", title: Area of the hoop legs, formula: legs_in_joint * bar_area(joint_ties)}
  Ash_joint_least:
    table: columns
    symbol: A_{sh,min}
    title: Least area of the hoop legs
    reference: Table 18.7.5.4
    formula: >-
      (if highly_loaded then max(hoops_for_core, hoops_by_load * kf * kn_joint * Pu / (fyt_confining * Ach)) else hoops_for_core)
      * joint_spacing * bc
  rho_s_joint:
    table: columns
    symbol: ρ_{s}
    title: Ratio of the spiral or circular hoops
    formula: 4 * bar_area(joint_ties) * (spiral_core - bar_diameter(joint_ties)) / (spiral_core^2 * joint_spacing)

  special_joint: {quiet: true, formula: any(special_line over direction)}
  intermediate_joint: {quiet: true, formula: any(intermediate_line over direction) and not special_joint}
  four_wide_beams: all(beams_both_sides and narrowest_beam >= confining_beam_share * column_width over direction)
  hoop_share: if four_wide_beams then confined_hoop_share else 1
  has_hoops: {quiet: true, formula: all(has_joint_ties over below)}
  round_joint: {quiet: true, formula: any(is_round over below)}
  square_hoops: {quiet: true, formula: special_joint and has_hoops and not round_joint}
  highly_loaded_joint: {quiet: true, formula: any(highly_loaded over below)}
  s_joint: {symbol: s, title: Spacing of the hoops in the joint, formula: max(joint_spacing over below)}
  s_joint_most:
    symbol: s_{max}
    title: Greatest spacing of the hoops in the joint
    reference: §18.4.4.4, §18.8.3
    formula: >-
      if intermediate_joint then min(intermediate_tie_spacing over below)
      else if four_wide_beams then confined_hoop_spacing else min(special_joint_tie_most over below)
  Ash_given: {symbol: "A_{sh}", title: Area of the hoop legs in the joint, formula: min(Ash_joint over lower_column)}
  Ash_needed:
    symbol: A_{sh,min}
    title: Least area of the hoop legs in the joint
    reference: §18.8.3
    formula: hoop_share * max(Ash_joint_least over lower_column)
  hx_in_joint: {symbol: "h_{x}", title: Spacing of the held bars in the joint, formula: max(hx_joint over below)}
  rho_s_given: {symbol: "ρ_{s}", title: Ratio of the spiral in the joint, formula: min(rho_s_joint over below)}

clauses:
  - id: seismic.joint_depth
    title: Depth of the joint
    reference: §18.8.2.3
    needs_inputs: true
    when: special_line
    require:
      - {case: bars, when: beams_both_sides, require: joint_depth >= depth_for_bars}
      - {case: beam's depth, when: needs_depth_for_beam, require: joint_depth >= deepest_beam / beam_per_joint_depth}
      - when: light_joint and not up_to_grade_60
        require: not light_joint
        message: Bars above Grade 60 (420) need normalweight concrete in the joint
    advice: use smaller bars in the beams, or a deeper column

  - id: seismic.joint_hooks
    title: Hooks of the bars that end in the joint
    reference: §18.8.2.2, §18.8.5.1
    needs_inputs: true
    scope: bar_can_be_hooked
    when: special_line and not beams_both_sides
    require: ldh_joint <= hook_room
    advice: use smaller bars in the beam, or a deeper column

  - id: seismic.joint_beam_width
    title: Width of a beam beyond its column
    reference: §18.6.2.1(c)
    needs_inputs: true
    when: special_line and overhang > 0
    require: overhang <= min(column_width, overhang_per_depth * joint_depth)

  - id: seismic.joint_hoops
    topic: Hoops in joints
    title: Hoops through the joint
    reference: §18.4.4.4, §18.8.3
    when: special_joint or intermediate_joint
    require:
      - {when: not has_hoops, require: has_hoops, message: The joint needs hoops}
      - {case: spacing, when: has_hoops, require: s_joint <= s_joint_most}
      - {case: area, when: square_hoops, require: Ash_given >= Ash_needed}
      - case: ratio
        when: special_joint and has_hoops and round_joint
        require: rho_s_given >= hoop_share * max(spiral_ratio_least over below)
      - case: held bars
        reference: §18.7.5.2
        when: square_hoops
        require: hx_in_joint <= (if highly_loaded_joint then hx_most_loaded else hx_most)
      - case: legs
        reference: §18.7.5.2
        when: square_hoops and not all(opposite(legs_in_joint) >= (if highly_loaded then along else legs_needed) over below)
        require: "false"
        message: The hoops in the joint hold too few of the column's bars
    advice: see joint_ties of the column below

not_checked:
  joints:
    table: joints
    title: >-
      Headed and straight bars that end in a joint, hooks in intermediate frames, beam bars outside the core,
      the top of a roof joint, and sway in both directions at once
    reference: §18.4.4.3, §18.4.4.5, §18.8.3.3, §18.8.5.2, §18.8.5.3
