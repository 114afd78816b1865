# Columns, §9.5.
table: columns
topic: Detailing

parameters:
  column_bar_least: {value: 8 mm, reference: §9.5.2(1)}
  column_steel_per_force: {value: 0.10, reference: §9.5.2(2)}
  column_rho_least: {value: 0.002, reference: §9.5.2(2)}
  column_rho_most: {value: 0.04, reference: §9.5.2(3)}
  column_bars_least: {value: 4, reference: §9.5.2(4), unconfirmed: true}
  link_least: {value: 6 mm, reference: §9.5.3(1)}
  bar_per_link: {value: 4, reference: §9.5.3(1)}
  link_spacing_per_bar: {value: 20, reference: §9.5.3(3)}
  column_link_spacing_most: {value: 400 mm, reference: §9.5.3(3)}
  free_bar_reach: {value: 150 mm, reference: §9.5.3(6)}

quantities:
  least_pitch: main_bar + max(main_bar, gap_floor)
  As_min:
    symbol: A_{s,min}
    title: Least steel area
    reference: §9.5.2(2)
    formula: >-
      if has(Pu) or carries_floor then max(column_steel_per_force * Pu / fyd, column_rho_least * Ag)
      else column_rho_least * Ag
  # Between two held bars lie the free ones that are within reach of either.
  legs_needed:
    symbol: n_{req}
    title: Link legs that the bars of this side need
    formula: ceil((along - 1) / (2 * floor(free_bar_reach / (clear_spacing + main_bar)) + 1)) + 1
  legs_listed: (if direction == "h" then has(legs_b) else has(legs_h)) or has(legs) or bar_legs(ties) > 0
  legs_across:
    symbol: n_{legs}
    title: Link legs across this side
    formula: if legs_needed <= 2 or legs_listed then opposite(legs_stated) else (if direction == "h" then legs_b else legs_h)

clauses:
  - id: column.min_steel
    topic: Steel limits
    title: Least steel
    reference: §9.5.2(2)
    require: Ast >= As_min

  - id: column.max_steel
    topic: Steel limits
    title: Greatest steel
    reference: §9.5.2(3)
    require: rho <= column_rho_most

  - id: column.bar_size
    title: Least bar
    reference: §9.5.2(1)
    require: {require: bar_least_diameter(bars) >= column_bar_least, message: Bar diameter}

  - id: column.bar_count
    title: Number of bars
    reference: §9.5.2(4)
    require: bar_total >= column_bars_least

  - id: column.tie_size
    title: Link size
    reference: §9.5.3(1)
    require: tie_diameter >= max(link_least, main_bar / bar_per_link)

  - id: column.tie_spacing
    title: Link spacing
    reference: §9.5.3(3)
    require:
      - {when: not has_ties, require: has_ties, message: The column has no links}
      - when: has_ties
        require: s <= min(link_spacing_per_bar * bar_least_diameter(bars), section_width, section_depth, column_link_spacing_most)

  - id: column.bar_support
    topic: Cross links
    title: Restraint of the bars
    reference: §9.5.3(6)
    when: not is_round and has_ties and along > 2
    require: legs_across >= legs_needed
    advice: add cross links
