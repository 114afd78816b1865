# Where a column's bars lie. `direction` is the side, h or b, along which it bends or is sheared.
# A code supplies nothing.
table: columns

scopes:
  one_bar_size:
    require: bar_diameter(bars) == bar_least_diameter(bars) and bar_layers(bars) <= 1
    reason: the bars are of mixed sizes or in several rings, so their positions are not known

quantities:
  is_round: given(diameter) or (has(diameter) and not has(b))
  is_spiral: tie_type == "spiral"
  section_width: if is_round then diameter else b
  section_depth: if is_round then diameter else h
  side: if direction == "h" then section_depth else section_width
  Ag: {title: Gross area, formula: if is_round then pi * diameter^2 / 4 else b * h}
  Ig:
    title: Gross inertia
    formula: if is_round then pi * diameter^4 / 64 else opposite(side) * side^3 / 12

  Ast: {title: Area of the bars, formula: bar_area(bars)}
  # A bundle lies as one round bar of its area. A code that covers bundles says how many bars one has.
  bundle: "1"
  bundled: {quiet: true, formula: bundle > 1}
  bar_total: {symbol: n, title: Number of bars, formula: if bundled then bar_count(bars) / bundle else bar_count(bars)}
  main_bar: {title: Bar diameter, formula: if bundled then bar_diameter(bars) * sqrt(bundle) else bar_diameter(bars)}
  has_ties: bar_count(ties) > 0
  outer_bar: bar_diameter(ties)
  ds:
    formula: if has(ties) then outer_bar else unlisted_stirrup
    assumed_when: not has(ties)
    assumption: "no ties column: room is left for a No. 4 (13 mm) tie"
  inset: {title: Depth of the bars from the face, formula: cover + ds + main_bar / 2}
  bars_fit_width: {quiet: true, formula: 2 * inset < section_width}
  bars_fit_depth: {quiet: true, formula: 2 * inset < section_depth}
  core_width: if bars_fit_width then section_width - 2 * inset else unknown("the bars do not fit")
  core_depth: if bars_fit_depth then section_depth - 2 * inset else unknown("the bars do not fit")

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
  along: if direction == "h" then along_h else along_b
  rho: {symbol: ρ, title: Steel ratio, formula: Ast / Ag}
  clear_spacing:
    symbol: s_{clear}
    title: Clear spacing of the bars
    formula: >-
      if is_round then (diameter - 2 * inset) * sin(pi / bar_total) - main_bar
      else (side - 2 * inset) / (along - 1) - main_bar
  main_cover: {title: Cover to the main bars, formula: cover + (if has(ties) then outer_bar else 0)}

  trials: if is_round then 2 else 1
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
  Ise:
    title: Inertia of the bars
    formula: >-
      if is_round then Ast * core_depth^2 / 8
      else sum(sum(bar_A * (if direction == "h" then bar_y else bar_x)^2 over bar where bar_A > 0)
               over trial where trial == 1)

  legs_stated: >-
    if direction == "h" and given(legs_h) then legs_h
    else if direction == "b" and given(legs_b) then legs_b
    else if bar_legs(ties) > 0 then bar_legs(ties) else legs
  # An inner leg needs a bar on each of the faces that it joins.
  has_idle_legs: {quiet: true, formula: not is_round and legs_stated > 2 and legs_stated > opposite(along)}
  legs_on_bars:
    symbol: n_{legs}
    title: Legs that have a bar to engage
    formula: opposite(along)
    assumed_when: has_idle_legs
    assumption: a leg with no bar to engage is not counted
  tie_legs: if is_round then 2 else if has_idle_legs then legs_on_bars else legs_stated
  drawn_legs: tie_legs
  s: {symbol: s, title: Tie spacing, formula: bar_spacing(ties)}
  Av_s:
    title: Shear steel
    measure: area_per_length
    formula: if has_ties then tie_legs * bar_area(ties) / s else 0
  tie_diameter: {title: Tie diameter, formula: outer_bar}
  tie_gap: {symbol: "s_{clear}", title: Clear spacing of the ties, formula: s - outer_bar}
