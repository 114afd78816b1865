# The proportions, bars and hoops of columns in moment frames, and of gravity columns in design categories D to F.
table: columns
topic: Seismic detailing
needs_inputs: true

parameters:
  special_side_least: {us: 12 in, si: 300 mm, reference: §18.7.2.1(a)}
  special_side_ratio: {value: 0.4, reference: §18.7.2.1(b)}
  special_column_rho_most: {value: 0.06, reference: §18.7.4.1}
  circular_hoop_bars: {value: 6, reference: §18.7.4.2}
  height_per_development: {value: 2, reference: §18.7.4.3}
  height_per_end: {value: 6, reference: "§18.4.3.3, §18.7.5.1"}
  end_length_least: {us: 18 in, si: 450 mm, reference: "§18.4.3.3, §18.7.5.1"}
  special_side_per_hoop: {value: 4, reference: §18.7.5.3}
  intermediate_side_per_hoop: {value: 2, reference: §18.4.3.3}
  intermediate_tie_most: {us: 8 in, si: 200 mm, reference: §18.4.3.3}
  spacing_per_first_hoop: {value: 2, reference: §18.4.3.4}
  hoop_cover_most: {us: 4 in, si: 100 mm, reference: §18.7.5.7}

scopes:
  thin_cover:
    require: cover <= hoop_cover_most
    reason: so much cover needs ties of its own (§18.7.5.7), which are outside these rules

quantities:
  ductile_column: {quiet: true, formula: is_special or gravity_yields}
  has_end_column: {quiet: true, formula: given(end_ties)}
  hoops_along: ties
  legs_along: max(legs_stated over direction)
  end_hoops: if has_end_column then end_ties else ties
  least_side: if is_round then diameter else min(b, h)
  largest_side: if is_round then diameter else max(b, h)
  least_bar: {symbol: "d_{b}", title: Smallest bar, formula: bar_least_diameter(bars)}
  hinge_length:
    symbol: ℓ_{o}
    title: Length that needs close hoops
    reference: §18.4.3.3, §18.7.5.1
    formula: max(largest_side, height / height_per_end, end_length_least)

  # The legs that run along `direction`. Each needs a bar on both of the faces that it joins.
  end_legs_called: {quiet: true, formula: has_end_column and bar_legs(end_ties) > 0}
  legs_known:
    quiet: true
    formula: >-
      (if direction == "h" then given(legs_h) else given(legs_b)) or given(legs) or bar_legs(ties) > 0
      or end_legs_called or opposite(along) == 2
  end_legs_stated: if end_legs_called then bar_legs(end_ties) else legs_stated
  end_legs:
    symbol: n_{legs}
    title: Legs of the hoops at the ends
    formula: if is_round then 2 else if end_legs_stated > 2 then min(end_legs_stated, opposite(along)) else end_legs_stated
  drawn_legs: end_legs
  # Those that hold the bars of this side, and so run across it. Silence is too little to judge cross ties on.
  holding_legs:
    symbol: n_{held}
    title: Bars of this side that the hoops hold
    formula: if opposite(legs_known) then opposite(end_legs) else unknown("legs is not given")
  bar_pitch:
    symbol: s_{bar}
    title: Spacing of the bars
    formula: if is_round then core_depth * sin(pi / bar_total) else (side - 2 * inset) / (along - 1)
  # The cross ties are spread as evenly as the bars allow. A circular hoop holds every bar.
  hx_side:
    symbol: h_{x,side}
    title: Spacing of the held bars of this side, centre to centre
    formula: if is_round then bar_pitch else ceil((along - 1) / (holding_legs - 1)) * bar_pitch
  hx: {symbol: "h_{x}", title: Greatest spacing of the held bars, formula: max(hx_side over direction)}
  so:
    symbol: s_{o}
    title: Spacing that the held bars allow
    reference: Eq. 18.7.5.3
    formula: max(min(so_least + (hx_most - hx) / so_slope, so_most), so_least)
  special_tie_most:
    symbol: s_{max}
    title: Greatest spacing of the hoops
    reference: §18.7.5.3
    formula: min(least_side / special_side_per_hoop, hoop_per_bar * least_bar, so)
  intermediate_tie_spacing:
    symbol: s_{o}
    title: Greatest spacing of the hoops
    reference: §18.4.3.3
    formula: >-
      if up_to_grade_60
      then min(intermediate_hoop_per_bar * least_bar, intermediate_tie_most, least_side / intermediate_side_per_hoop)
      else min(hoop_per_bar_60 * least_bar, hoop_spacing_most, least_side / intermediate_side_per_hoop)
  # §18.4.3.2 leaves a spiral to Chapter 10.
  intermediate_hoops: {quiet: true, formula: is_intermediate and not is_spiral}
  has_middle: {quiet: true, formula: height > 2 * hinge_length}

  # The bars of one side split together, across the ties along the height.
  Ktr_column:
    symbol: K_{tr}
    title: Transverse steel index
    formula: Ktr_factor * opposite(Av_s) / (if is_round then bar_total else along)
  ld_column:
    symbol: ℓ_{d}
    title: Development length of the bars
    reference: §25.4.2.4
    formula: >-
      max(ld_factor * fy_bond_column * (if main_bar <= psi_small_until then psi_small else 1) * grade_factor(fy) * main_bar
          / min((min(inset, bar_pitch / 2) + Ktr_column) / main_bar, confinement_most), ld_least)
  fy_bond_column: fy / ((if lambda < 1 or called_lightweight then lambda_least else 1) * root_fc_capped)

clauses:
  - id: seismic.column_proportions
    title: Proportions of a special frame's column
    reference: §18.7.2.1
    when: is_special
    require:
      - {case: least side, require: least_side >= special_side_least, message: The least side}
      - {case: ratio of the sides, require: least_side / largest_side >= special_side_ratio, message: The ratio of the sides}

  - id: seismic.column_steel
    title: Bars of a seismic column
    reference: §18.7.4.1
    when: is_special or is_gravity
    require:
      - column_rho_least <= rho <= special_column_rho_most
      - case: number of bars
        reference: §18.7.4.2
        when: ductile_column and is_round and bar_total < circular_hoop_bars
        require: bar_total >= circular_hoop_bars

  - id: seismic.column_bond
    title: Development of a seismic column's bars within its height
    reference: §18.7.4.3
    when: ductile_column
    require: {require: probable_stress * ld_column <= height / height_per_development, message: The length to develop 1.25 fy}
    advice: use smaller bars or more ties

  - id: seismic.column_hoop_spacing
    title: Spacing of a seismic column's hoops
    reference: §18.7.5.3
    when: in_seismic_frame
    require:
      - {when: not (has_ties and has_end_hoops), require: has_ties and has_end_hoops, message: The column needs hoops over its whole height}
      - {case: ends, when: ductile_column and has_end_hoops, require: s_end <= special_tie_most}
      - case: beyond the ends
        reference: §18.7.5.5
        when: ductile_column and has_ties and (not (has_end_column or has_runs) or has_middle)
        require: s <= min(hoop_per_bar * least_bar, hoop_spacing_most)
      - case: whole height
        reference: §18.14.3.2(b)
        when: is_gravity and elastic_at_drift and has_ties
        require: s_widest <= min(hoop_per_bar_60 * least_bar, hoop_spacing_most)
      - {case: ends, reference: §18.4.3.3, when: intermediate_hoops and has_end_hoops, require: s_end <= intermediate_tie_spacing}
      - case: first hoop
        reference: §18.4.3.4
        when: intermediate_hoops and first_gap > intermediate_tie_spacing / spacing_per_first_hoop
        require: first_gap <= intermediate_tie_spacing / spacing_per_first_hoop
      - {case: beyond the ends, reference: "§18.4.3.5, Table 10.7.6.5.2", when: is_intermediate and has_ties, require: s <= s_most}
      - case: length
        reference: §18.4.3.3, §18.7.5.1
        when: given(end_length) and (is_special or is_gravity or intermediate_hoops)
        require: end_length >= hinge_length
      # column.tie_size and column.tie_spacing judge the ties along the height.
      - case: size
        reference: §25.7.2.2
        when: has_end_column and has_end_hoops and not is_spiral and bar_diameter(end_ties) < tie_least
        require: bar_diameter(end_ties) >= tie_least
        message: The hoop diameter
