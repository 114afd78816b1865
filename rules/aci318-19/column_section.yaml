# Where a column's bars lie. `direction` is the side, h or b, along which it bends or is sheared.
table: columns

scopes:
  one_bar_size:
    require: bar_diameter(bars) == bar_least_diameter(bars) and bar_layers(bars) <= 1
    reason: the bars are of mixed sizes or in several rings, so their positions are not known
  round_if_spiral:
    require: is_round or not is_spiral
    reason: a spiral in a rectangular column is outside these rules

quantities:
  is_round: given(diameter) or (has(diameter) and not has(b))
  is_spiral: tie_type == "spiral"
  section_width: if is_round then diameter else b
  section_depth: if is_round then diameter else h
  side: if direction == "h" then section_depth else section_width
  Ag: {symbol: "A_{g}", title: Gross area, formula: if is_round then pi * diameter^2 / 4 else b * h}
  Acp: Ag
  pcp: {symbol: "p_{cp}", title: Perimeter of the column, formula: if is_round then pi * diameter else 2 * (b + h)}
  Ast: {symbol: "A_{st}", title: Area of the bars, formula: bar_area(bars)}
  bar_total: {symbol: n, title: Number of bars, formula: bar_count(bars)}
  main_bar: {symbol: "d_{b}", title: Bar diameter, formula: bar_diameter(bars)}
  has_ties: bar_count(ties) > 0
  outer_bar: bar_diameter(ties)
  ds:
    formula: if has(ties) then outer_bar else unlisted_stirrup
    assumed_when: not has(ties)
    assumption: "no ties column: room is left for a No. 4 (13 mm) tie"
  inset: {symbol: d′, title: Depth of the bars from the face, formula: cover + ds + main_bar / 2}
  core_width: if section_width - 2 * inset > 0 then section_width - 2 * inset else unknown("the bars do not fit")
  core_depth: if section_depth - 2 * inset > 0 then section_depth - 2 * inset else unknown("the bars do not fit")
  # A corner bar counts on both of its faces, so two adjacent faces hold half the bars and two more.
  on_two_faces: bar_total / 2 + 2
  can_be_symmetric: bar_total > 4 and floor(bar_total / 2) == bar_total / 2
  even_along_b:
    formula: min(max(round(bar_total / 2 * b / (b + h)) + 1, 2), on_two_faces - 2)
    assumed_when: not given(bars_b) and not given(bars_h) and not is_round and can_be_symmetric
    assumption: "no bars_b or bars_h: the bars are spread evenly round the column"
    listed_as: guess
  along_b: >-
    if bar_total == 4 then 2
    else if given(bars_b) or not can_be_symmetric then bars_b
    else if given(bars_h) then on_two_faces - bars_h else even_along_b
  along_h: >-
    if bar_total == 4 then 2
    else if given(bars_h) or not can_be_symmetric then bars_h else on_two_faces - along_b
  # A ring is tried with a bar at the extreme fibre, and then turned by half a spacing.
  bar_angle: 2 * pi * (bar - 1 + (if trial == 2 then 1 / 2 else 0)) / bar_total
  bar_A: if bar <= bar_total then bar_each else 0
  bar_each: {symbol: "A_{b}", title: Area of one bar, formula: Ast / bar_total}
  bar_x:
    symbol: x_{i}
    title: Position of the bar along x
    formula: core_width / 2 * (if is_round then sin(bar_angle) else perimeter_x(bar, along_b, along_h))
  bar_y:
    symbol: y_{i}
    title: Position of the bar along y
    formula: core_depth / 2 * (if is_round then cos(bar_angle) else perimeter_y(bar, along_b, along_h))
  phi_low: if is_spiral then phi_spiral else phi_tied
  axial_cap: if is_spiral then axial_cap_spiral else axial_cap_tied

  carries_floor: given(tributary_area) or (has(tributary_area) and not has(Pu))
  influence_area: KLL * tributary_area * floors_carried
  stem_load:
    symbol: P_{stem}
    title: Weight of the beams below the slab, a floor
    formula: beam_length * beam_width * max(beam_depth - floors.h, 0) * floors.unit_weight
  own_weight:
    formula: if given(height) then Ag * height * floors.unit_weight else 0
    assumed_when: carries_floor and not given(height)
    assumption: "no height: the column's own weight is left out"
  PD:
    symbol: P_{D}
    title: Service dead load
    formula: >-
      needed(floors_carried
      * (floors.dead * tributary_area + (if given(beam_length) then stem_load else 0) + own_weight))
  PL: {symbol: "P_{L}", title: Service live load, formula: needed(floors_carried * live_carried * tributary_area)}
  P_service: {symbol: P, title: Service load, formula: PD + PL}
  P_loads: {symbol: "P_{u}", title: Factored load, formula: "combined(D=PD, L=PL)"}
  Pu: if carries_floor and not given(Pu) then P_loads else cell(Pu)

figures:
  column_loads:
    title: Column loads
    table: columns
    when: carries_floor
    show: [PD, PL, P_service, P_loads]
