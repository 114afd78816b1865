# Where a slab's bars lie. A strip of a one-way slab is worked as a beam. A code supplies nothing.
table: slabs

parameters:
  strip: {us: 12 in, si: 1000 mm, symbol: b, title: Width of the strip, reference: unit width}

quantities:
  bars:
    table: [slabs, two_way_slabs]
    formula: if face == "bottom" then bottom_bars else top_bars
  s:
    table: [slabs, two_way_slabs]
    symbol: s
    title: Bar spacing
    formula: bar_spacing(bars)
  As_width:
    table: [slabs, two_way_slabs]
    symbol: A_{s}
    title: Steel provided
    measure: area_per_width
    formula: if s > 0 then bar_area(bars) / s else 0
  main_bar: {table: [slabs, two_way_slabs], formula: bar_diameter(bars)}
  temp_steel:
    symbol: A_{s,temp}
    title: Shrinkage and temperature steel
    measure: area_per_width
    formula: >-
      if bar_count(temp_bars) == 0 then 0
      else max(bar_faces(temp_bars), 1) * bar_area(temp_bars) / bar_spacing(temp_bars)

  # What the beam formulas need to know of a strip.
  b: strip
  Pu: 0 kip
  flanged: "false"
  flange_compressed: "false"
  b_flange: strip
  hf: h
  depth: h
  Ag: strip * h
  centroid: h / 2
  centroid_from_top: centroid
  bar_cover: cover
  As: {symbol: "A_{s}", title: Steel in the strip, formula: As_width * strip}
  A_layer: As
  z_layer: {title: Depth of the bars from their own face, formula: cover + main_bar / 2}
  bars_fit: {quiet: true, formula: z_layer < h}
  d:
    symbol: d
    title: Effective depth
    formula: if bars_fit then h - z_layer else unknown("the bars do not fit within the depth")
  y_layer: d
  dt: d
