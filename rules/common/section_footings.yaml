# A footing's plan, and where its bars lie. Direction c1 runs along its length. A code supplies nothing.
table: footings

quantities:
  under_wall: given(wall) or (has(wall) and not has(c1))
  plan: >-
    if direction == "c2" then width else if under_wall then strip else length
  column_side: >-
    if under_wall then (if direction == "c2" then wall else strip) else if direction == "c1" then c1 else c2
  spans: direction == "c2" or not under_wall
  b: {symbol: b, title: Width of the section, measure: length, formula: opposite(plan)}
  base_area: {symbol: A, title: Area of the base, measure: floor_area, formula: sum(plan * opposite(plan) over direction where direction == "c1")}

  bars: if direction == "c2" and given(cross_bars) then cross_bars else bottom_bars
  main_bar: bar_diameter(bars)
  As:
    symbol: A_{s}
    title: Steel across the section
    formula: >-
      if bar_spacing(bars) > 0 then bar_area(bars) * b / bar_spacing(bars)
      else if under_wall and bar_count(bars) > 0 then unknown("the bars across a wall footing need a spacing")
      else bar_area(bars)
  # Either way may be the upper layer.
  d_from_cover: h - bars_cover - main_bar / 2 - (if under_wall then 0 else opposite(main_bar))
  bars_cover: >-
    if all(bar_layers(bars) <= 1 over direction) then cover else unknown("the bars lie in several layers; give d")
  d: {symbol: d, title: Effective depth, formula: "either(d, d_from_cover)"}
  d_mean: {symbol: d, title: Mean effective depth, formula: "either(d, h - bars_cover - mean(main_bar over direction))"}
  s:
    symbol: s
    title: Bar spacing
    formula: >-
      if bar_spacing(bars) > 0 then bar_spacing(bars)
      else if given(band_bars) and plan < b then max(s_even, s_outside_band) else s_even
  s_even: (b - 2 * cover - main_bar) / max(bar_count(bars) - 1, 1)
  s_outside_band: (b - plan - 2 * cover) / max(bar_count(bars) - bar_count(band_bars), 1)
