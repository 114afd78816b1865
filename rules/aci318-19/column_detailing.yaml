table: columns
topic: Detailing

parameters:
  column_rho_least: {value: 0.01, reference: §10.6.1.1}
  column_rho_most: {value: 0.08, reference: §10.6.1.1}
  tied_bars_least: {value: 4, reference: §10.7.3.1}
  spiral_bars_least: {value: 6, reference: §10.7.3.1}
  column_gap_least: {us: 1.5 in, si: 40 mm, reference: §25.2.3}
  column_gap_per_bar: {value: 1.5, reference: §25.2.3}
  tie_spacing_per_bar: {value: 16, reference: §25.7.2.1}
  tie_spacing_per_tie: {value: 48, reference: §25.7.2.1}
  # The diameters of No. 3 and 4 (No. 10 and 13) ties, and just above a No. 10 (No. 32) bar.
  small_tie: {us: 0.375 in, si: 9.5 mm, reference: §25.7.2.2}
  large_tie: {us: 0.5 in, si: 12.7 mm, reference: §25.7.2.2}
  small_tie_until: {us: 1.28 in, si: 32.3 mm, reference: §25.7.2.2}
  spiral_bar_least: {us: 0.375 in, si: 9.5 mm, reference: §25.7.3.2, unconfirmed: si}
  free_bar_gap: {us: 6 in, si: 150 mm, reference: §25.7.2.3}
  pitch_least: {us: 1 in, si: 25 mm, reference: §25.7.3.1}
  pitch_most: {us: 3 in, si: 75 mm, reference: §25.7.3.1}
  spiral_fy_most: {us: 100000 psi, si: 690 MPa, reference: §25.7.3.3}
  spiral_factor: {value: 0.45, reference: §25.7.3.3}

quantities:
  # The bars along one side are held by the legs that run across it.
  legs_needed:
    symbol: n_{req}
    title: Tie legs that the bars of this side need
    formula: if clear_spacing <= free_bar_gap then floor(along / 2) + 1 else along
  legs_listed: >-
    (if direction == "h" then has(legs_b) else has(legs_h)) or has(legs) or bar_legs(ties) > 0
  legs_across:
    symbol: n_{legs}
    title: Tie legs across this side
    formula: if legs_needed <= 2 or legs_listed then opposite(legs_stated) else (if direction == "h" then legs_b else legs_h)
  tie_least:
    table: [beams, columns]
    formula: if main_bar <= small_tie_until and not bundled then small_tie else large_tie
  spiral_core: {symbol: "D_{ch}", title: Core diameter to the outside of the spiral, unconfirmed: true, formula: diameter - 2 * cover}
  rho_s:
    symbol: ρ_{s}
    title: Spiral ratio
    formula: if has_ties then 4 * bar_area(ties) * (spiral_core - outer_bar) / (spiral_core^2 * s) else 0
  rho_s_least:
    symbol: ρ_{s,min}
    title: Least spiral ratio
    formula: spiral_factor * (diameter^2 / spiral_core^2 - 1) * fc / min(fyt, spiral_fy_most)

clauses:
  - id: column.min_steel
    topic: Steel limits
    title: Minimum steel
    reference: §10.6.1.1
    require:
      - {when: not area_reduced, require: rho >= column_rho_least}
      - {case: reduced area, reference: "§10.3.1.2, §10.6.1.1", when: area_reduced, require: rho_reduced >= column_rho_least}

  - id: column.max_steel
    topic: Steel limits
    title: Maximum steel
    reference: §10.6.1.1
    require: rho <= column_rho_most

  - id: column.bar_count
    title: Number of bars
    reference: §10.7.3.1
    require: bar_total >= (if is_spiral then spiral_bars_least else tied_bars_least)

  - id: column.bar_spacing
    title: Clear spacing of bars
    reference: §25.2.3
    when: bar_total > 1
    require: clear_spacing >= max(column_gap_least, column_gap_per_bar * main_bar, gap_per_aggregate * dagg)

  - id: column.cover
    title: Cover
    reference: Table 20.5.1.3.1
    require:
      - {case: ties, when: has(ties) and has_ties, require: cover >= outer_cover_least}
      - {case: bars, require: main_cover >= main_cover_least}

  - id: column.tie_size
    title: Tie size
    reference: §25.7.2.2
    require:
      - when: not is_spiral
        require: tie_diameter >= tie_least
      - {case: spiral, reference: §25.7.3.2, when: is_spiral, require: tie_diameter >= spiral_bar_least}

  - id: column.tie_spacing
    title: Tie spacing
    reference: §25.7.2.1
    require:
      - {when: not has_ties, require: has_ties, message: The column has no ties}
      - when: has_ties and not is_spiral
        require: >-
          s <= min(tie_spacing_per_bar * bar_least_diameter(bars), tie_spacing_per_tie * outer_bar,
                   section_width, section_depth)
      - {case: clear gap, when: has_ties and not is_spiral, require: tie_gap >= gap_per_aggregate * dagg}
      - case: spiral pitch
        reference: §25.7.3.1
        when: has_ties and is_spiral
        require: max(pitch_least, gap_per_aggregate * dagg) <= tie_gap <= pitch_most

  - id: column.bar_support
    topic: Cross ties
    title: Lateral support of bars
    reference: §25.7.2.3
    when: not is_round and has_ties and along > 2
    require: legs_across >= legs_needed
    advice: add cross ties

  - id: column.spiral_ratio
    title: Spiral ratio
    reference: §25.7.3.3
    scope: round_if_spiral
    when: is_spiral
    require: {require: needed(rho_s) >= needed(rho_s_least), message: Spiral ratio}

fixes:
  - table: columns
    column: bars
    clauses: [column.strength, column.min_steel, column.max_steel, column.slenderness, column.floor_concrete]
    sizes:
      us: ["#5", "#6", "#7", "#8", "#9", "#10", "#11"]
      si: [T16, T20, T25, T28, T32, T36]
    more_bars: [0]
  - table: columns
    column: ties
    clauses: [column.tie_size, column.tie_spacing, column.spiral_ratio, column.shear, column.shear_ties,
              column.bar_support]
    sizes: {us: ["#3", "#4", "#5"], si: [T10, T12, T16]}
    spacings:
      us: [18 in, 16 in, 14 in, 12 in, 10 in, 8 in, 6 in, 4 in, 3 in, 2.5 in, 2 in, 1.75 in]
      si: [450 mm, 400 mm, 350 mm, 300 mm, 250 mm, 200 mm, 150 mm, 100 mm, 75 mm, 60 mm, 50 mm]
    legs: [3, 4]
  - table: columns
    column: joint_ties
    clauses: column.joint_ties
    sizes: {us: ["#3", "#4"], si: [T10, T12, T16]}
    spacings: {us: [8 in, 6 in, 4 in], si: [200 mm, 150 mm, 100 mm]}
  - table: columns
    column: cover
    clauses: column.cover
    steps: {us: [0.25 in, 0.5 in, 0.75 in, 1 in], si: [5 mm, 10 mm, 15 mm, 25 mm]}
  - table: columns
    column: h
    clauses: &size [column.strength, column.max_steel, column.bar_spacing, column.slenderness, column.shear]
    steps: &steps {us: [2 in, 4 in, 6 in], si: [50 mm, 100 mm, 150 mm]}
  - {table: columns, column: b, clauses: *size, steps: *steps}
  - {table: columns, column: diameter, clauses: *size, steps: *steps}
