# Where a beam's bars lie. `face` is the face in question, and `layer` counts inward from it.
table: beams

parameters:
  layer_gap_least: {us: 1 in, si: 25 mm, reference: §25.2.2}
  flange_per_thickness: {value: 8, reference: Table 6.3.2.1}
  span_per_flange: {value: 8, reference: Table 6.3.2.1}
  edge_flange_per_thickness: {value: 6, reference: Table 6.3.2.1}
  span_per_edge_flange: {value: 12, reference: Table 6.3.2.1}
  deep_span_per_depth: {value: 4, reference: §9.9.1.1}
  # Not from the code: room left for stirrups where a schedule does not list them.
  unlisted_stirrup: {us: 0.5 in, si: 13 mm}

scopes:
  not_deep:
    require: not deep
    reason: this is a deep beam (§9.9.1.1), which needs a strut-and-tie model

quantities:
  deep:
    formula: given(span) and span <= deep_span_per_depth * needed(h)
    assumed_when: not given(span)
    assumption: "no span: the beam is taken as not deep"
    listed_as: guess
  bars: >-
    if face == "bottom" or no_steel_listed then bottom_bars
    else if given(As_top) and not given(top_bars) and As_top > 0
    then unknown("the top steel has an area but no call-out under top_bars")
    else top_bars
  called_out: if face == "bottom" then given(bottom_bars) else given(top_bars)
  # A stated depth gathers a face's bars into one layer.
  layered: called_out and not (if face == "bottom" then given(d) else given(d_prime))
  layers: if called_out then bar_layers(bars) else 1
  db: bar_diameter(bars, layer)
  has_stirrups: bar_count(stirrups) > 0
  stirrup_legs: >-
    if not has_stirrups then 0 else if bar_legs(stirrups) > 0 then bar_legs(stirrups) else legs
  ds_known: if has(stirrups) then bar_diameter(stirrups) else 0
  ds:
    symbol: d_{s}
    title: Stirrup diameter
    formula: if has(stirrups) then bar_diameter(stirrups) else unlisted_stirrup
    assumed_when: not has(stirrups)
    assumption: "no stirrups column: room is left for a No. 4 (13 mm) stirrup"
  gap: if given(layer_gap) then max(layer_gap, layer_gap_least) else layer_gap_least
  hf: needed(cell(hf))
  flanged: given(bf) and bf > b and hf > 0
  b_flange:
    symbol: b_{e}
    title: Effective flange width
    reference: Table 6.3.2.1
    formula: >-
      if given(span) then min(slab_width, b + overhangs_by_thickness, b + overhangs_by_span)
      else min(slab_width, b + overhangs_by_thickness)
  # No beam has more slab than lies halfway to its neighbours.
  slab_width: >-
    if not given(tributary_width) then bf
    else min(bf, max(b, tributary_width + (if flange_sides == 2 then 0 else b / 2)))
  overhangs_by_thickness: if flange_sides == 2 then 2 * flange_per_thickness * hf else edge_flange_per_thickness * hf
  overhangs_by_span: if flange_sides == 2 then 2 * span / span_per_flange else span / span_per_edge_flange
  flange_compressed: face == "bottom" and flanged
  Ag:
    symbol: A_{g}
    title: Gross area
    formula: if flanged then b * needed(h) + (b_flange - b) * hf else b * needed(h)
  # A table of forces alone does not say that the top is bare: both faces wait for the bars.
  no_steel_listed: not (has(bottom_bars) or has(As) or has(top_bars) or has(As_top))
  As:
    symbol: A_{s}
    title: Steel area
    formula: >-
      if called_out then bar_area(bars)
      else if face == "bottom" or no_steel_listed then either(As, bar_area(bottom_bars))
      else either(As_top, bar_area(top_bars))
  A_layer: >-
    if layered and layers > 1 then A_of_layer else if layer == 1 then As else 0
  A_of_layer:
    symbol: A_{s,i}
    title: Steel area of the layer
    formula: bar_area(bars, layer)
  z_layer:
    symbol: d′_{i}
    title: Depth of the bars from their own face
    formula: >-
      if A_layer == 0 then 0
      else if not layered then (if face == "top" then needed(d_prime) else needed(h) - needed(cell(d)))
      else if layer == 1 then cover + ds + db / 2
      else cover + ds + bar_stack(bars, layer) + (layer - 1) * gap + db / 2
  y_layer:
    symbol: d_{i}
    title: Depth of the bars from the far face
    formula: >-
      if A_layer == 0 then 0
      else if face == "bottom" and not layered then needed(cell(d))
      else if h - z_layer > 0 then h - z_layer
      else unknown("the bars do not fit within the depth")
  d_of_steel: >-
    if layered and layers > 1 then sum(A_layer * y_layer over layer where A_layer > 0) / As
    else sum(y_layer over layer where layer == 1)
  d:
    symbol: d
    title: Effective depth
    formula: >-
      if As > 0 then d_of_steel
      else if opposite(As) > 0 then opposite(d_of_steel)
      else either(d, h - cover)
  # The strain is taken at the deepest bars, of whichever face.
  dt:
    symbol: d_{t}
    title: Depth of the extreme bars
    formula: >-
      if face == "bottom" and given(dt) and not layered and Pu == 0 then cell(dt)
      else if As > 0 then sum(y_layer over layer where layer == 1)
      else max(opposite(z_layer) over layer)
  depth: if Pu == 0 then either(h, d) else needed(h)
  centroid:
    symbol: ȳ
    title: Depth of the centroid from the compression face
    formula: if face == "bottom" then centroid_from_top else h - centroid_from_top
  centroid_from_top: if flanged then (b * h^2 + (b_flange - b) * hf^2) / (2 * Ag) else h / 2
  span_per_depth: beam_span_per_depth(support)
