# A rigid cap on a full rectangular grid of like piles, centred under one column, designed by sections.
# A `pile_line` is a line of piles across the direction. The other checks are those of footings.yaml.
table: footings

parameters:
  cap_depth_least: {us: 12 in, si: 300 mm, reference: §13.4.6.1}

lookups:
  usual_pile_rows:
    symbol: rows
    rows: {2: 1, 4: 2, 6: 2, 9: 3, 12: 3, 16: 4}

quantities:
  on_piles:
    quiet: true
    formula: if given(piles) then piles > 0 else given(pile_spacing) or given(pile_diameter) or given(pile_allowable)
  rows_of_piles: >-
    if given(pile_rows) then pile_rows
    else if needed(piles) in [2, 4, 6, 9, 12, 16] then usual_pile_rows(piles)
    else unknown("the layout of these piles is not known; give pile_rows if they form a full grid")
  piles_in_row: >-
    if under_wall then unknown("a wall on piles is outside these rules")
    else if round(needed(piles) / rows_of_piles) * rows_of_piles == piles then piles / rows_of_piles
    else unknown("the piles do not form a full rectangular grid")
  piles_most: max(piles_in_row, rows_of_piles)
  pile_lines: {symbol: "n_{i}", title: Lines of piles, formula: if direction == "c1" then piles_in_row else rows_of_piles}
  pile_edge:
    symbol: e
    title: From the outer piles to the edge
    measure: length
    formula: >-
      if plan - (pile_lines - 1) * needed(pile_spacing) >= needed(pile_diameter)
      then (plan - (pile_lines - 1) * pile_spacing) / 2
      else unknown("the piles do not fit under the cap; check its length, its width and pile_rows")
  outer_line: plan / 2 - pile_edge
  pile_x: {symbol: "x_{i}", title: Position of the line, measure: length, formula: outer_line - (pile_line - 1) * pile_spacing}
  # The force that a unit of moment puts on a line, for each unit of its distance from the centre.
  line_lever: >-
    if pile_lines > 1 then 12 / (pile_spacing^2 * pile_lines * (pile_lines^2 - 1))
    else unknown("a single line of piles cannot carry a moment across it")
  q_cap: {symbol: "q_{w}", title: Factored weight of the cap, measure: floor_load, formula: weight_factor_usual * overburden}
  cap_load: {symbol: R, title: Factored load on all the piles, formula: load + q_cap * base_area}
  line_load:
    symbol: R_{i}
    title: Factored load on the line
    formula: cap_load / pile_lines + (if M_factored == 0 then 0 else abs(M_factored) * pile_x * line_lever)
  pile_swing: sum(abs(M_factored) * outer_line * line_lever * pile_lines / piles over direction where M_factored != 0)
  least_pile_load: (load + q_weight * base_area) / piles - pile_swing
  most_pile_load: {symbol: "R_{u}", title: Factored load on a corner pile, formula: cap_load / piles + pile_swing}

  M_from_piles: >-
    max(sum(line_load * (pile_x - column_side / 2) over pile_line where pile_x > column_side / 2)
        - q_cap * b * overhang^2 / 2, 0)
  share_beyond:
    symbol: k_{i}
    title: Share of the line that lies beyond the section
    reference: §13.4.6.5
    formula: min(max(1 / 2 + (pile_x - column_side / 2 - d) / pile_diameter, 0), 1)
  V_from_piles: max(sum(line_load * share_beyond over pile_line where pile_line <= pile_lines) - q_cap * b * shear_length, 0)
  share_within:
    symbol: k
    title: Share of the lines that lies within the critical section
    reference: §13.4.6.5
    formula: >-
      sum(min(max(1 / 2 + (reach / 2 - abs(pile_x)) / pile_diameter, 0), 1) over pile_line where pile_line <= pile_lines)
      / pile_lines
  V_round_column: >-
    max(sum(cap_load * (1 - share_within * opposite(share_within)) - q_cap * (base_area - reach * opposite(reach))
            over direction where direction == "c1"), 0)

  pile_ring: pi * (pile_diameter + d_mean)
  pile_perimeter:
    symbol: b_{o}
    title: Least perimeter round a corner pile
    formula: >-
      min(pile_ring, pile_ring / 2 + 2 * min(pile_edge over direction), pile_ring / 4 + sum(pile_edge over direction))
  v_pile: {symbol: "v_{u}", title: Punching stress round the pile, formula: most_pile_load / (pile_perimeter * d_mean)}
  vc_pile:
    symbol: v_{c}
    title: Two-way shear strength of the concrete
    reference: Table 22.6.5.2
    formula: >-
      min(punching_most, punching_perimeter * (2 + alpha_s("corner") * d_mean / pile_perimeter))
      * lambda_s * lambda * root_fc_capped

  pile_service:
    symbol: R
    title: Service load on a corner pile
    formula: >-
      (P + overburden * base_area) / needed(piles)
      + sum(M_service * outer_line * line_lever * pile_lines / piles over direction where M_service != 0)

clauses:
  - id: footing.pile_load
    topic: Soil pressure
    title: Load on a pile
    reference: §13.4.1.1
    unconfirmed: true
    when: on_piles
    require: pile_service <= pile_allowable

  - id: footing.pile_punching
    topic: Strength
    title: Punching shear round a pile
    reference: §13.4.6.3, §22.6.1.2
    scope: held_down
    when: on_piles
    require: v_pile <= phi_shear * vc_pile

mentions:
  other_foundations: {words: [combined, strap, eccentric, eccentricity, uplift]}
  piles: {table: footings, words: pile, unless: on_piles, remedy: give piles and their spacing and diameter}

not_checked:
  pile_details:
    table: footings
    title: "In pile caps: the piles themselves, their misplacement, overlapping perimeters, and struts and ties"
    reference: §13.4
