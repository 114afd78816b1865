# Where the bars of a solid rectangular wall lie. A code supplies nothing.
table: walls

scopes:
  few_enough_bars:
    require: stations <= 400
    reason: the wall has over 400 bars along it; divide it into piers

quantities:
  Ag: {title: Gross area, formula: length * thickness}
  shape: {symbol: hw/ℓw, title: Height over length, formula: total_height / length}
  curtain_count: either(curtains, if bar_faces(vertical_bars) == 2 then 2 else cell(curtains))
  vertical_curtains: max(curtain_count, bar_faces(vertical_bars))
  main_bar: max(bar_diameter(vertical_bars), bar_diameter(horizontal_bars))
  sv: {symbol: "s_{v}", title: Spacing of the vertical bars, formula: bar_spacing(vertical_bars)}
  sh: {symbol: "s_{h}", title: Spacing of the horizontal bars, formula: bar_spacing(horizontal_bars)}
  rho_l:
    title: Vertical steel ratio
    formula: if sv > 0 then vertical_curtains * bar_area(vertical_bars) / (sv * thickness) else 0
  rho_t:
    title: Horizontal steel ratio
    formula: if sh > 0 then curtain_count * bar_area(horizontal_bars) / (sh * thickness) else 0

  # What the interaction formulas need to know of a wall. Each `bar` is a station along it.
  is_round: "false"
  section_width: thickness
  section_depth: length
  bar_run: >-
    if bounded then length - 2 * boundary_inset
    else length - 2 * cover - 2 * bar_diameter(horizontal_bars) - bar_diameter(vertical_bars)
  # A bar stands at each end, and the called-out spacing is the greatest between them.
  stations:
    symbol: n
    title: Bars along the wall
    formula: if bounded then 2 * boundary_rows + web_gaps - 1 else if sv > 0 then ceil(bar_run / sv) + 1 else 2
  station_area: {symbol: "A_{b}", title: Steel at each, formula: vertical_curtains * bar_area(vertical_bars)}
  Ast:
    title: Area of the vertical bars
    formula: if bounded then 2 * bar_area(boundary_bars) + (web_gaps - 1) * station_area else stations * station_area
  bar_A: if bar > stations then 0 else if bounded then bounded_A else station_area
  bar_x: 0 in
  bar_y:
    symbol: y_{i}
    title: Position along the wall
    formula: if bounded then bounded_y else bar_run * (1 / 2 - (bar - 1) / (stations - 1))

  # The bars at each end lie round a rectangle, in rows across the wall. The web's bars lie between the two.
  bounded: {quiet: true, formula: given(boundary_bars) and bar_count(boundary_bars) > 0}
  has_boundary_ties: {quiet: true, formula: given(boundary_ties) and bar_count(boundary_ties) > 0}
  boundary_bar: {symbol: "d_{b}", title: Diameter of the bars at the ends, formula: bar_diameter(boundary_bars)}
  boundary_inset: >-
    cover + (if has_boundary_ties then bar_diameter(boundary_ties) else bar_diameter(horizontal_bars)) + boundary_bar / 2
  rows_by_count: bar_count(boundary_bars) / 2 + 2 - boundary_bars_across
  boundary_is_regular:
    quiet: true
    formula: >-
      rows_by_count >= 2 and floor(rows_by_count) == rows_by_count and bar_layers(boundary_bars) <= 1
      and boundary_bar == bar_least_diameter(boundary_bars)
  boundary_rows:
    symbol: n_{be}
    title: Bars along each face of a boundary
    formula: >-
      if boundary_is_regular then rows_by_count
      else unknown("boundary_bars must be an even number of one size, with boundary_bars_across at each end of the hoop")
  boundary_fits: {quiet: true, formula: "2 * boundary_inset < min(needed(boundary_length), boundary_width)"}
  boundary_pitch:
    symbol: s_{be}
    title: Spacing of those bars
    formula: if boundary_fits then (boundary_length - 2 * boundary_inset) / (boundary_rows - 1) else unknown("the bars do not fit")
  boundary_pitch_across: (boundary_width - 2 * boundary_inset) / (boundary_bars_across - 1)
  web_run: length - 2 * (needed(boundary_length) - boundary_inset)
  web_gaps: if sv > 0 then ceil(web_run / sv) else 1
  from_end: min(bar, stations + 1 - bar)
  bounded_A: >-
    if from_end > boundary_rows then station_area
    else (if from_end == 1 or from_end == boundary_rows then boundary_bars_across else 2)
    * bar_area(boundary_bars) / bar_count(boundary_bars)
  bounded_y: >-
    if from_end > boundary_rows then web_run * (1 / 2 - (bar - boundary_rows) / web_gaps)
    else (if bar == from_end then 1 else -1) * (bar_run / 2 - (from_end - 1) * boundary_pitch)

  # Across the thickness. Only the curtain nearest the stretched face is counted.
  d_at_face: thickness - cover - bar_diameter(horizontal_bars) - bar_diameter(vertical_bars) / 2
  d:
    symbol: d
    title: Effective depth across the thickness
    formula: either(d_out, if vertical_curtains > 1 then d_at_face else thickness / 2)
  As: {symbol: "A_{s}", title: Steel in the stretched curtain, formula: rho_l * Ag / vertical_curtains}
  states_moment_out: given(Mu_out) or given(Mu_strip)
  states_shear_out: has(Vu_out) or has(Vu_strip)
  M_across:
    title: Factored moment out of the plane
    formula: >-
      if given(Mu_strip) and given(Mu_out) then max(abs(Mu_strip) * length, abs(Mu_out))
      else if given(Mu_strip) or (has(Mu_strip) and not has(Mu_out)) then abs(Mu_strip) * length else abs(Mu_out)
  V_across:
    title: Factored shear out of the plane
    formula: >-
      if given(Vu_strip) and given(Vu_out) then max(abs(Vu_strip) * length, abs(Vu_out))
      else if given(Vu_strip) or (has(Vu_strip) and not has(Vu_out)) then abs(Vu_strip) * length else abs(Vu_out)
