# Where a beam's bars lie. `face` is the face in question, and `layer` counts inward from it.
# A code supplies:
#   layer_gap_least   the least clear gap between layers
#   b_flange          the effective flange width, which is no more than slab_width
table: beams

parameters:
  # Room left for stirrups where a schedule does not list them.
  unlisted_stirrup: {us: 0.5 in, si: 13 mm}

quantities:
  bars: >-
    if face == "bottom" or no_steel_listed then bottom_bars
    else if given(As_top) and not given(top_bars) and As_top > 0
    then unknown("the top steel has an area but no call-out under top_bars")
    else top_bars
  called_out: if face == "bottom" then given(bottom_bars) else given(top_bars)
  # A stated depth gathers a face's bars into one layer.
  layered: called_out and not (if face == "bottom" then given(d) else given(d_prime))
  layers: if called_out then bar_layers(bars) else 1
  # A bundle lies as one round bar of its area. A code that covers bundles says how many bars one has.
  bundle: "1"
  bundled: {quiet: true, formula: bundle > 1}
  db_bundle: {symbol: "d_{b,eq}", title: Diameter that stands for the bundle, formula: "bar_diameter(bars, layer) * sqrt(bundle)"}
  db: if bundled then db_bundle else bar_diameter(bars, layer)
  across: if bundled then bar_count(bars, layer) / bundle else bar_count(bars, layer)
  outer_across: if bundled then bar_count(bars, 1) / bundle else bar_count(bars, 1)
  widths: if bundled then bar_widths(bars, layer) / sqrt(bundle) else bar_widths(bars, layer)
  stack: if bundled then bar_stack(bars, layer) * sqrt(bundle) else bar_stack(bars, layer)
  has_stirrups: bar_count(stirrups) > 0
  listed_legs: >-
    if not has_stirrups then 0 else if bar_legs(stirrups) > 0 then bar_legs(stirrups) else legs
  # An inner leg needs a bar to turn round. The fuller face decides, as hanger bars often go unlisted.
  leg_places: max(max(outer_across, 2) over face)
  has_idle_legs: {quiet: true, formula: listed_legs > 2 and known(leg_places) and listed_legs > leg_places}
  legs_on_bars:
    symbol: n_{legs}
    title: Legs that have a bar to engage
    formula: leg_places
    assumed_when: has_idle_legs
    assumption: a leg with no bar to engage is not counted
  stirrup_legs: if has_idle_legs then legs_on_bars else listed_legs
  ds_known: if has(stirrups) then bar_diameter(stirrups) else 0
  ds:
    title: Stirrup diameter
    formula: if has(stirrups) then bar_diameter(stirrups) else unlisted_stirrup
    assumed_when: not has(stirrups)
    assumption: "no stirrups column: room is left for a No. 4 (13 mm) stirrup"
  gap: if given(layer_gap) then max(layer_gap, layer_gap_least) else layer_gap_least

  hf: needed(cell(hf))
  flanged: given(bf) and bf > b and hf > 0
  # No beam has more slab than lies halfway to its neighbours.
  slab_width: >-
    if not given(tributary_width) then bf
    else min(bf, max(b, tributary_width + (if flange_sides == 2 then 0 else b / 2)))
  flange_compressed: face == "bottom" and flanged
  Ag:
    title: Gross area
    formula: if flanged then b * needed(h) + (b_flange - b) * hf else b * needed(h)
  depth: if Pu == 0 then either(h, d) else needed(h)
  centroid:
    symbol: ȳ
    title: Depth of the centroid from the compression face
    formula: if face == "bottom" then centroid_from_top else h - centroid_from_top
  centroid_from_top: if flanged then (b * h^2 + (b_flange - b) * hf^2) / (2 * Ag) else h / 2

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
    title: Depth of the bars from their own face
    formula: >-
      if A_layer == 0 then 0
      else if not layered then (if face == "top" then needed(d_prime) else needed(h) - needed(cell(d)))
      else if layer == 1 then cover + ds + db / 2
      else cover + ds + stack + (layer - 1) * gap + db / 2
  bars_fit: {quiet: true, formula: z_layer < h}
  y_layer:
    symbol: d_{i}
    title: Depth of the bars from the far face
    formula: >-
      if A_layer == 0 then 0
      else if face == "bottom" and not layered then needed(cell(d))
      else if bars_fit then h - z_layer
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
    title: Depth of the extreme bars
    formula: >-
      if face == "bottom" and given(dt) and not layered and Pu == 0 then cell(dt)
      else if As > 0 then sum(y_layer over layer where layer == 1)
      else max(opposite(z_layer) over layer)

  bar_cover: cover + ds
  outer_bar: bar_diameter(stirrups)
  main_bar: bar_diameter(bars)
  main_cover: {title: Cover to the main bars, formula: cover + ds_known}
  clear_spacing:
    symbol: s_{clear}
    title: Clear spacing of the bars
    formula: (b - 2 * (cover + ds) - widths) / (across - 1)
  side_room: h - 2 * (cover + ds_known)
  side_count: >-
    if not has(side_bars) then 0
    else if bar_spacing(side_bars) > 0 then ceil(side_room / bar_spacing(side_bars)) - 1
    else if bar_faces(side_bars) == 2 then bar_count(side_bars)
    else floor(bar_count(side_bars) / 2)
