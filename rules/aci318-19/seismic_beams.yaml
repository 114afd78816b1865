# The proportions, bars and hoops of beams in moment frames, and of gravity beams in design categories D to F.
table: beams
topic: Seismic detailing
needs_inputs: true

parameters:
  special_span_per_depth: {value: 4, reference: §18.6.2.1(a)}
  special_width_per_depth: {value: 0.3, reference: §18.6.2.1(b)}
  special_width: {us: 10 in, si: 250 mm, reference: §18.6.2.1(b)}
  continuous_bars: {value: 2, reference: "§18.3.2, §18.4.2.1, §18.6.3.1"}
  continuous_bottom_share: {value: 1 / 4, reference: "§18.3.2, §18.4.2.1"}
  special_rho_60: {value: 0.025, reference: §18.6.3.1}
  special_rho_80: {value: 0.02, reference: §18.6.3.1}
  special_sagging_share: {value: 1 / 2, reference: §18.6.3.2}
  special_moment_share: {value: 1 / 4, reference: §18.6.3.2}
  intermediate_sagging_share: {value: 1 / 3, reference: §18.4.2.2}
  intermediate_moment_share: {value: 1 / 5, reference: §18.4.2.2}
  hinge_per_depth: {value: 2, reference: "§18.4.2.4, §18.6.4.1"}
  first_hoop_most: {us: 2 in, si: 50 mm, reference: "§18.4.2.4, §18.6.4.4"}
  depth_per_hoop: {value: 4, reference: "§18.4.2.4, §18.6.4.4"}
  depth_per_stirrup: {value: 2, reference: "§18.4.2.5, §18.6.4.6, §18.14.3.2(a)"}
  intermediate_hoop_per_bar: {value: 8, reference: "§18.4.2.4, §18.4.3.3"}
  intermediate_hoop_per_hoop: {value: 24, reference: §18.4.2.4}
  intermediate_hoop_most: {us: 12 in, si: 300 mm, reference: §18.4.2.4}
  held_bars_apart: {us: 14 in, si: 350 mm, reference: §18.6.4.2}
  hooped_axial_share: {value: 1 / 10, reference: "§18.6.4.7, §18.14.3.2(a)"}

scopes:
  between_joints:
    require: not is_cantilever
    reason: a cantilever is no part of a moment frame; give gravity under its seismic_system
  ends_and_middle_listed:
    require: any(not in_middle over item) and any(not at_end over item)
    reason: only part of this seismic beam is described; give the bars and stirrups of its middle and of an end
  top_listed:
    require: has(top_bars) or has(As_top)
    reason: top_bars is not given
  little_axial_force:
    require: Pu <= 0 or Pu <= hooped_axial_share * fc * Ag
    reason: under this axial force its hoops are a column's (§18.6.4.7); check it as a column

quantities:
  has_end_column: {quiet: true, formula: given(end_stirrups)}
  hoops_along: stirrups
  legs_along: listed_legs
  end_hoops: if has_end_column then end_stirrups else stirrups
  hinge_length: {symbol: "ℓ_{h}", title: Length that needs hoops, reference: "§18.4.2.4, §18.6.4.1", formula: hinge_per_depth * h}
  end_legs_stated: if bar_legs(end_hoops) > 0 then bar_legs(end_hoops) else listed_legs
  end_legs_idle: {quiet: true, formula: end_legs_stated > 2 and known(leg_places) and end_legs_stated > leg_places}
  end_legs: if end_legs_idle then legs_on_bars else end_legs_stated
  # Two legs are what silence means, but that is too little to fail a beam's cross ties on.
  holding_legs:
    symbol: n_{legs}
    title: Legs of the hoops at the ends
    formula: >-
      if given(legs) or bar_legs(end_hoops) > 0 or bar_legs(stirrups) > 0 or two_legs_do then end_legs
      else unknown("the hoops need cross ties, and legs is not given")
  two_legs_do: legs_needed <= 2 and bar_row_width <= held_bars_apart
  bar_row_width: b - 2 * (cover + ds) - bar_diameter(bars, 1)
  held_bar_spacing:
    symbol: h_{x}
    title: Spacing of the bars that the hoops hold
    formula: ceil((outer_across - 1) / (holding_legs - 1)) * bar_row_width / (outer_across - 1)
  least_bar: {symbol: "d_{b}", title: Smallest bar, formula: bar_least_diameter(bars)}

  special_rho_most: if up_to_grade_60 then special_rho_60 else special_rho_80
  As_least_web: {symbol: "A_{s,min}", title: Least steel area, reference: §9.6.1.2, formula: rho_min * b * d}
  sagging_share: if is_special then special_sagging_share else intermediate_sagging_share
  moment_share: if is_special then special_moment_share else intermediate_moment_share
  Mn_at_joints:
    symbol: M_{n,max}
    title: Greatest moment strength at either joint
    formula: max(max(Mn_face over item where not in_middle) over face)

  beam_hoop_most:
    symbol: s_{max}
    title: Greatest spacing of the hoops
    formula: >-
      if is_special then min(d / depth_per_hoop, hoop_per_bar * least_bar, hoop_spacing_most)
      else min(d / depth_per_hoop, intermediate_hoop_per_bar * least_bar,
               intermediate_hoop_per_hoop * bar_diameter(end_hoops), intermediate_hoop_most)
  needs_end_hoops: {quiet: true, formula: (is_special or is_intermediate) and not in_middle}

clauses:
  - id: seismic.beam_proportions
    title: Proportions of a special frame's beam
    reference: §18.6.2.1
    scope: between_joints
    when: is_special
    require:
      - {case: span, when: not coupling, require: span >= special_span_per_depth * d}
      - {case: width, require: "b >= min(special_width_per_depth * h, special_width)"}

  - id: seismic.beam_steel
    title: Bars along a seismic beam
    reference: §18.6.3.1
    scope: top_listed
    when: in_seismic_frame or (is_ordinary and not is_cantilever)
    require:
      # Only where it fails, or two bars would govern every pass with a ratio of 1.
      - case: number of bars
        reference: §18.3.2, §18.4.2.1, §18.6.3.1
        when: bar_count(bars) < continuous_bars
        require: bar_count(bars) >= continuous_bars
        message: The number of continuous bars
      - {case: least, when: is_special or is_gravity, require: As >= As_least_web}
      - {case: greatest, when: is_special or is_gravity, require: rho <= special_rho_most}
      - case: continuous
        reference: §18.3.2, §18.4.2.1
        when: (is_ordinary or is_intermediate) and face == "bottom"
        require: As >= continuous_bottom_share * As_greatest

  - id: seismic.beam_moments
    title: Balance of a seismic beam's moment strengths
    reference: §18.4.2.2, §18.6.3.2
    scope: [between_joints, ends_and_middle_listed, top_listed]
    when: is_special or is_intermediate
    require:
      - {case: at the joint, when: face == "bottom" and not in_middle, require: Mn_face >= sagging_share * opposite(Mn_face)}
      - {case: along the span, require: Mn_face >= moment_share * Mn_at_joints}

  - id: seismic.beam_hoop_spacing
    title: Spacing of a seismic beam's hoops
    reference: §18.4.2.4, §18.6.4.4
    when: in_seismic_frame
    require:
      - {when: not has_stirrups, require: has_stirrups, message: The beam needs stirrups all along}
      - when: needs_end_hoops and not (has_end_hoops and closed_stirrups)
        require: has_end_hoops and closed_stirrups
        message: The beam needs closed hoops at its ends
      - {case: ends, when: needs_end_hoops and has_end_hoops and As > 0, scope: ends_and_middle_listed, require: s_end <= beam_hoop_most}
      - {case: first hoop, when: needs_end_hoops and first_gap > first_hoop_most, require: first_gap <= first_hoop_most}
      - {case: length, when: needs_end_hoops and given(end_length), require: end_length >= hinge_length}
      - case: beyond the ends
        reference: §18.4.2.5, §18.6.4.6, §18.14.3.2(a)
        when: has_stirrups
        require: s_widest <= d / depth_per_stirrup
      - case: axial force
        reference: §18.14.3.2(a)
        when: is_gravity and has_stirrups and As > 0 and Pu > 0 and Pu > hooped_axial_share * fc * Ag
        require: s_widest <= min(hoop_per_bar_60 * least_bar, hoop_spacing_most)

  - id: seismic.beam_bar_support
    title: Bars held by a special frame's hoops
    reference: §18.6.4.2
    scope: little_axial_force
    when: is_special and not in_middle and has_end_hoops and outer_across > 1
    require:
      - {case: legs, reference: "§18.6.4.2, §25.7.2.3", when: holding_legs < legs_needed, require: holding_legs >= legs_needed}
      - {when: holding_legs > 1, require: held_bar_spacing <= held_bars_apart}
    advice: add cross ties
