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
  bar_run: length - 2 * cover - 2 * bar_diameter(horizontal_bars) - bar_diameter(vertical_bars)
  # A bar stands at each end, and the called-out spacing is the greatest between them.
  stations: {symbol: n, title: Bars along the wall, formula: if sv > 0 then ceil(bar_run / sv) + 1 else 2}
  station_area: {symbol: "A_{b}", title: Steel at each, formula: vertical_curtains * bar_area(vertical_bars)}
  Ast: {title: Area of the vertical bars, formula: stations * station_area}
  bar_A: if bar <= stations then station_area else 0
  bar_x: 0 in
  bar_y: {symbol: "y_{i}", title: Position along the wall, formula: bar_run * (1 / 2 - (bar - 1) / (stations - 1))}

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
