# The ends of special structural walls. Both ends are alike, and a row's details hold over its whole height.
table: walls
topic: Seismic detailing
needs_inputs: true

parameters:
  end_steel_factor: {us: 6, si: 0.5, reference: §18.10.2.4}
  end_steel_share: {value: 0.15, reference: §18.10.2.4}
  end_steel_divisor: {value: 3, reference: §18.10.2.4}
  boundary_depth_divisor: {value: 600, reference: §18.10.6.2(a)}
  drift_factor: {value: 1.5, reference: §18.10.6.2}
  wall_drift_least: {value: 0.005, reference: §18.10.6.2(a)}
  boundary_height_divisor: {value: 4, reference: "§18.10.6.2(b), Table 18.10.6.5(b)"}
  stable_width_factor: {value: 0.025, reference: §18.10.6.2(b)}
  drift_capacity_base: {value: 4, reference: §18.10.6.2(b)}
  drift_capacity_divisor: {value: 50, reference: §18.10.6.2(b)}
  drift_capacity_least: {value: 0.015, reference: §18.10.6.2(b)}
  boundary_stress_from: {value: 0.2, reference: §18.10.6.3}
  boundary_stress_until: {value: 0.15, reference: §18.10.6.3}
  unconfined_length_share: {value: 0.1, reference: §18.10.6.4(a)}
  height_per_boundary_width: {value: 16, reference: §18.10.6.4(b)}
  deep_axis_share: {value: 3 / 8, reference: §18.10.6.4(c)}
  deep_axis_width: {us: 12 in, si: 300 mm, reference: §18.10.6.4(c)}
  boundary_side_per_hoop: {value: 3, reference: §18.10.6.4(e)}
  hx_per_width: {value: 2 / 3, reference: §18.10.6.4(f)}
  boundary_tie_stress: {us: 400 psi, si: 2.8 MPa, reference: §18.10.6.5(b)}
  hoop_per_bar_100: {value: 4, reference: Table 18.10.6.5(b)}
  boundary_tie_per_bar: {value: 8, reference: Table 18.10.6.5(b)}
  boundary_tie_most: {us: 8 in, si: 200 mm, reference: Table 18.10.6.5(b)}

quantities:
  # From clear heights, and so never more than it is.
  storeys_up: group_position(level) - group_position(critical_level)
  from_critical:
    symbol: z
    title: Least distance from the critical section
    measure: span
    formula: >-
      if storeys_up > 0 then critical.height + (storeys_up - 1) * min(height, critical.height)
      else (-storeys_up - 1) * min(height, critical.height)
  shear_span: {symbol: "M_{u}/V_{u}", title: Shear span, measure: span, formula: "if V_peak > 0 then M_peak / V_peak else hw"}
  near_critical: >-
    not off_critical or from_critical < max(max(length, shear_span / boundary_height_divisor) over critical)
  needs_end_steel: >-
    is_slender and (not off_critical or from_critical < max(max(length, shear_span / end_steel_divisor) over critical))
  rho_end:
    symbol: ρ_{end}
    title: Steel ratio near each end
    formula: >-
      sum(bar_A over bar where bar_A > 0 and bar_from_end <= end_steel_share * length)
      / (end_steel_share * length * thickness)

  c_greatest: {symbol: c, title: Greatest depth of the neutral axis, formula: max(c_at_Pu over item where swaying)}
  c_critical: if off_critical then max(c_greatest over critical) else c_greatest
  drift_demand:
    symbol: 1.5δ_{u}/h_{w}
    title: Drift to design for
    formula: drift_factor * max(design_displacement / hw, wall_drift_least)
  c_limit:
    symbol: c_{lim}
    title: Depth from which a boundary element is needed
    reference: §18.10.6.2(a)
    formula: (if off_critical then critical.length else length) / (boundary_depth_divisor * drift_demand)
  edge_stress:
    symbol: σ
    title: Greatest stress at the wall's end
    reference: §18.10.6.3
    formula: max(Pu / Ag + abs(Mu) / (thickness * length^2 / 6) over item)
  element_continues: {quiet: true, formula: off_critical and max(edge_stress / fc over critical) > boundary_stress_from}
  needs_element: >-
    if by_displacement then near_critical and c_critical >= c_limit
    else if element_continues then edge_stress >= boundary_stress_until * fc else edge_stress > boundary_stress_from * fc
  boundary_length_least:
    symbol: ℓ_{be,min}
    title: Least length of the boundary
    reference: §18.10.6.4(a)
    formula: max(c_greatest - unconfined_length_share * length, c_greatest / 2)
  # Unlike has_boundary_ties, it cannot be told without the cells.
  is_hooped: {quiet: true, formula: bar_count(boundary_bars) > 0 and bar_count(boundary_ties) > 0}
  has_element: {quiet: true, formula: is_special and needs_element and is_hooped}

  stable_width:
    symbol: b_{min}
    title: Width at which the drift capacity need not be shown
    formula: sqrt(stable_width_factor * c_greatest * length)
  drift_capacity:
    symbol: δ_{c}/h_{w}
    title: Drift capacity
    reference: §18.10.6.2(b)
    formula: >-
      max((drift_capacity_base - length * c_greatest / (drift_capacity_divisor * boundary_width^2)
           - max(Ve over item) / (walls_shear_most * root(fc) * Ag)) / 100, drift_capacity_least)

  # A leg needs a bar at each of its ends, and the legs are spread as evenly as the bars allow.
  legs_across:
    symbol: n_{across}
    title: Legs through the thickness
    formula: >-
      if boundary_rows == 2 then 2
      else min(if bar_legs(boundary_ties) > 0 then bar_legs(boundary_ties) else boundary_legs_across, boundary_rows)
  legs_along: {symbol: "n_{along}", title: Legs along the wall, formula: "min(boundary_legs_along, boundary_bars_across)"}
  legs_across_least: if boundary_pitch - boundary_bar <= free_bar_gap then floor(boundary_rows / 2) + 1 else boundary_rows
  legs_along_least: >-
    if boundary_pitch_across - boundary_bar <= free_bar_gap then floor(boundary_bars_across / 2) + 1 else boundary_bars_across
  hx:
    symbol: h_{x}
    title: Greatest spacing of the held bars
    formula: >-
      max(ceil((boundary_rows - 1) / (legs_across - 1)) * boundary_pitch,
          ceil((boundary_bars_across - 1) / (legs_along - 1)) * boundary_pitch_across)
  so:
    symbol: s_{o}
    title: Spacing that the held bars allow
    reference: Eq. 18.7.5.3
    formula: max(min(so_least + (hx_most - hx) / so_slope, so_most), so_least)
  s_boundary: {symbol: s, title: Spacing of the hoops, formula: bar_spacing(boundary_ties)}
  boundary_hoop_per_bar: if up_to_grade_80 then hoop_per_bar else hoop_per_bar_100
  element_hoop_most:
    symbol: s_{max}
    title: Greatest spacing of the hoops
    reference: §18.10.6.4(e)
    formula: min(min(boundary_width, boundary_length) / boundary_side_per_hoop, boundary_hoop_per_bar * boundary_bar, so)
  tie_least: if boundary_bar <= small_tie_until then small_tie else large_tie
  Ach: {symbol: "A_{ch}", title: Area of the core, formula: (boundary_width - 2 * cover) * (boundary_length - 2 * cover)}
  hoop_ratio_least:
    symbol: (Ash/s·bc)_{min}
    title: Least ratio of the hoops
    reference: Table 18.10.6.4(g)
    formula: max(hoops_by_cover * (boundary_width * boundary_length / Ach - 1), hoops_least) * fc / fyt_confining
  Ash_across: {symbol: "A_{sh}", title: Area of the legs through the thickness, formula: legs_across * bar_area(boundary_ties)}
  Ash_along: {symbol: "A_{sh}", title: Area of the legs along the wall, formula: legs_along * bar_area(boundary_ties)}

  rho_boundary:
    symbol: ρ_{be}
    title: Steel ratio at the boundary
    formula: if bounded then bar_area(boundary_bars) / (boundary_width * boundary_length) else rho_l
  needs_boundary_ties: rho_boundary > boundary_tie_stress / fy and not needs_element
  boundary_tie_spacing:
    symbol: s_{max}
    title: Greatest spacing of the ties
    reference: Table 18.10.6.5(b)
    formula: >-
      if near_critical then min(boundary_hoop_per_bar * boundary_bar, hoop_spacing_most)
      else if up_to_grade_60 then min(boundary_tie_per_bar * boundary_bar, boundary_tie_most)
      else min(hoop_per_bar_60 * boundary_bar, hoop_spacing_most)

clauses:
  - id: seismic.wall_end_steel
    title: Vertical steel at the ends of a slender special wall
    reference: §18.10.2.4
    scope: [ends_described, few_enough_bars]
    when: is_special and needs_end_steel
    require: rho_end >= end_steel_factor * root(fc) / fy
    advice: give the bars at its ends under boundary_bars

  - id: seismic.boundary_element
    title: Special boundary elements, and their size
    reference: §18.10.6
    scope: [not_a_pier, ends_described, few_enough_bars]
    when: is_special
    require:
      - case: not needed, by displacement
        reference: §18.10.6.2(a)
        when: by_displacement and near_critical and not needs_element
        require: c_critical <= c_limit
      - case: not needed, by stress
        reference: §18.10.6.3
        when: not by_displacement and not needs_element
        require: edge_stress <= (if element_continues then boundary_stress_until else boundary_stress_from) * fc
      - {when: needs_element and not is_hooped, require: is_hooped, message: "The wall needs special boundary elements, with bars and hoops"}
      - {case: length, reference: §18.10.6.4(a), when: has_element, require: boundary_length >= boundary_length_least}
      - {case: width, reference: §18.10.6.4(b), when: has_element, require: boundary_width >= height / height_per_boundary_width}
      - case: width, with a deep neutral axis
        reference: §18.10.6.4(c)
        when: has_element and is_slender and c_greatest >= deep_axis_share * length
        require: boundary_width >= deep_axis_width

  - id: seismic.boundary_drift
    title: Drift capacity of a wall with special boundary elements
    reference: §18.10.6.2(b)
    scope: few_enough_bars
    when: is_special and by_displacement and needs_element
    require:
      - {case: width, when: boundary_width >= stable_width, require: boundary_width >= stable_width}
      - {when: boundary_width < stable_width, require: drift_capacity >= drift_demand}
    advice: thicken the wall or its ends

  - id: seismic.boundary_confinement
    title: Hoops of a special boundary element
    reference: §18.10.6.4
    when: has_element
    require:
      - {case: through the thickness, reference: §18.10.6.4(g), require: Ash_across >= hoop_ratio_least * s_boundary * (boundary_length - 2 * cover)}
      - {case: along the wall, reference: §18.10.6.4(g), require: Ash_along >= hoop_ratio_least * s_boundary * (boundary_width - 2 * cover)}
      - {case: spacing, reference: §18.10.6.4(e), require: s_boundary <= element_hoop_most}
      - {case: held bars, reference: §18.10.6.4(f), require: "hx <= min(hx_most, hx_per_width * boundary_width)"}
      - &across {case: legs through the thickness, reference: §25.7.2.3, when: is_hooped and legs_across < legs_across_least, require: legs_across >= legs_across_least}
      - &along {case: legs along the wall, reference: §25.7.2.3, when: is_hooped and legs_along < legs_along_least, require: legs_along >= legs_along_least}
      - &size
        case: size
        reference: §25.7.2.2
        when: is_hooped and bar_diameter(boundary_ties) < tie_least
        require: bar_diameter(boundary_ties) >= tie_least
        message: The hoop diameter

  - id: seismic.boundary_ties
    title: Ties at a wall's ends, where no boundary element is needed
    reference: §18.10.6.5(b)
    when: is_special and needs_boundary_ties
    require:
      - {when: not is_hooped, require: is_hooped, message: So much steel at the wall's ends needs ties}
      - {case: spacing, when: is_hooped, require: s_boundary <= boundary_tie_spacing}
      - {case: held bars, reference: §18.7.5.2(e), when: is_hooped, require: hx <= hx_most}
      - {case: length, when: is_hooped, require: boundary_length >= boundary_length_least}
      - *across
      - *along
      - *size

fixes:
  - table: walls
    column: boundary_ties
    clauses: &hoops [seismic.boundary_confinement, seismic.boundary_ties]
    sizes: {us: ["#3", "#4", "#5"], si: [T10, T12, T16]}
    spacings:
      us: [8 in, 6 in, 5 in, 4.5 in, 4 in, 3.5 in, 3 in]
      si: [200 mm, 150 mm, 125 mm, 110 mm, 100 mm, 90 mm, 75 mm]
  - {table: walls, column: boundary_legs_across, clauses: *hoops, steps: &more_legs {us: ["1", "2", "3"], si: ["1", "2", "3"]}}
  - {table: walls, column: boundary_legs_along, clauses: *hoops, steps: *more_legs}
  - table: walls
    column: boundary_length
    clauses: [seismic.boundary_element, seismic.boundary_ties]
    steps: {us: [2 in, 4 in, 6 in, 12 in], si: [50 mm, 100 mm, 150 mm, 300 mm]}
