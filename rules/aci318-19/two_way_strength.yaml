# Bending of a unit width of a strip: under stated moments, an analysis's, or those of the direct design method.
# That method's text is in ACI 318-14, and §8.2.1 still allows it. Slabs on beams need stated moments.
table: two_way_slabs
topic: Strength

parameters:
  ddm_spans_least: {value: 3, reference: ACI 318-14 §8.10.2, unconfirmed: true}
  ddm_live_per_dead: {value: 2, reference: ACI 318-14 §8.10.2, unconfirmed: true}
  ddm_clear_span_least: {value: 0.65, reference: ACI 318-14 §8.10.3.2}
  column_strip_share: {value: 0.5, reference: §8.4.1.5}

lookups:
  # The top bars are the same at both ends, so an end span's outer support never governs.
  span_moment_share:
    symbol: share of Mo
    reference: ACI 318-14 §8.10.4
    rows:
      inner: {top: 0.65, bottom: 0.35}
      end: {top: 0.70, bottom: 0.52}
      end_with_beam: {top: 0.70, bottom: 0.50}
  column_strip_moment:
    symbol: column strip's share
    reference: ACI 318-14 §8.10.5
    rows: {top: 0.75, bottom: 0.60}

scopes:
  direct_design_applies:
    require: >-
      spans >= ddm_spans_least and alpha_fm == 0 and floors.live_used <= ddm_live_per_dead * q_dead
      and max(l1, l2) <= panel_shape_most * min(l1, l2)
    reason: >-
      the direct design method needs three spans each way, panels within 2 to 1 and live load within twice the dead,
      and is not applied here to slabs on beams; give Mu and Mu_neg
  no_help_from_drops:
    require: not over_a_drop or Mu_width <= phi_Mn / b
    reason: &drops the slab alone is too weak over the columns, and the depth of its drop panels is not known; check them by hand
  no_help_from_drops_direct:
    require: not over_a_drop or Mu_direct <= phi_Mn_direct
    reason: *drops
  moments_carry_the_floor:
    require: >-
      not given(floor_type) or not meets_a_column
      or max(sagging over item) + max(hogging over item) >= stated_share_least * qu * min(span, short_span)^2 / 8
    reason: the stated moments are less than the floor's load gives; mend them, or say under strip_kind that it is a middle strip
  shear_over_the_panel:
    require: not from_forces(Vu) or Vu_width <= phi_Vn / b
    reason: one-way shear acts over the panel's whole width, and this strip alone is too weak; check the strips together

quantities:
  by_direct_design:
    formula: given(floor_type) and not given(Mu) and not given(Mu_neg)
    assumed_when: given(floor_type) and not given(Mu) and not given(Mu_neg)
    assumption: "direct design: gravity load only, columns on a grid, and adjacent spans within a third of the longer"
  q_dead: {symbol: D, title: Service dead load, measure: floor_load, formula: h * floors.unit_weight + floors.sdl}
  qu: {symbol: "q_{u}", title: Factored load, measure: floor_load, formula: "combined(D=q_dead, L=floors.live_used)"}
  long_way: needed(long_span) + needed(c1)
  short_way: min(span, needed(short_span)) + c2
  l1: {symbol: "ℓ_{1}", title: Span between centres, measure: span, formula: if direction == "long" then long_way else short_way}
  l2: {symbol: "ℓ_{2}", title: Span across it, measure: span, formula: if direction == "long" then short_way else long_way}
  ln:
    symbol: ℓ_{n}
    title: Clear span
    measure: span
    formula: max(if direction == "long" then long_span else min(span, short_span), ddm_clear_span_least * l1)
  Mo: {symbol: "M_{o}", title: Total static moment, reference: ACI 318-14 §8.10.3.2, measure: moment, formula: needed(qu) * l2 * ln^2 / 8}
  ends_at_edge: >-
    needed(panel) == "exterior"
    and (end_span == "both" or (if direction == "long" then end_span == "long" else end_span == "short"))
  span_kind: if not ends_at_edge then "inner" else if edge_beam then "end_with_beam" else "end"
  face_name: if face == "top" then "top" else "bottom"
  M_strip:
    symbol: M
    title: Moment in the strip
    measure: moment
    formula: >-
      Mo * span_moment_share(span_kind, face_name)
      * (if strip == "column" then column_strip_moment(face_name) else 1 - column_strip_moment(face_name))
  strip_breadth:
    symbol: b_{s}
    title: Width of the strip
    measure: span
    formula: if strip == "column" then column_strip_share * min(l1, l2) else l2 - column_strip_share * min(l1, l2)
  is_described: >-
    (not given(strip_kind) or (strip_kind == "column") == (strip == "column"))
    and (not given(bar_direction) or (bar_direction == "long") == (direction == "long"))

  sagging:
    formula: if has(Mu_neg) and not has(Mu) then 0 else max(Mu, 0)
    assumed_when: has(Mu_neg) and not has(Mu)
    assumption: "only hogging moments are given: there is no sagging moment"
  hogging: >-
    if has(Mu_neg) then max(abs(Mu_neg), if has(Mu) then -Mu else 0)
    else if Mu < 0 then -Mu else unknown("a two-way slab hogs over its supports; give Mu_neg, or 0 where it does not")
  Mu_width: {symbol: "M_{u}", title: Factored moment, measure: moment_per_width, formula: if face == "bottom" then sagging else hogging}
  Mu_direct: {symbol: "M_{u}", title: Factored moment, measure: moment_per_width, formula: M_strip / strip_breadth}
  Vu_width: {symbol: "V_{u}", title: Factored shear, measure: force_per_width, formula: abs(Vu)}

  b: {symbol: b, title: Unit width, measure: length, formula: {us: 12 in, si: 1000 mm}}
  As: {symbol: "A_{s}", title: Steel in that width, formula: As_width * b}
  in_outer_layer: given(bar_direction) and bar_direction == "long"
  d:
    symbol: d
    title: Effective depth
    formula: either(d, h - cover - main_bar / 2 - (if in_outer_layer then 0 else main_bar))
    assumed_when: not given(d)
    assumption: "no d: the bars of the long span are the outer layer, and any others the inner"
  # Where the same bars run both ways, those of the long span lie one bar deeper than d.
  phi_Mn_direct:
    symbol: φM_{n,dir}
    title: Design moment strength in this direction
    measure: moment_per_width
    formula: >-
      if direction == "long" and As > 0 and not given(d) and not in_outer_layer
      then (phi_Mn + phi * As * fy_used * main_bar) / b else phi_Mn / b
  over_a_drop: drop_panels and face == "top" and not given(d)

  # What the shear formulas need to know of a strip.
  Nu: 0 kip
  Ag: b * h
  Av_s: 0 in
  Av_s_min: 0 in
  Vs: 0 kip

clauses:
  - id: two_way.flexure
    title: Flexural strength
    reference: §8.5.1.1, §22.3.1
    require:
      - when: not by_direct_design and (Mu_width > 0 or face == "bottom")
        scope: [moments_carry_the_floor, no_help_from_drops]
        require: Mu_width <= phi_Mn / b
      - when: by_direct_design and is_described
        scope: [direct_design_applies, no_help_from_drops_direct]
        require: Mu_direct <= phi_Mn_direct
      - case: strain limit
        reference: §8.3.3.1
        when: (by_direct_design or Mu_width > 0) and As > 0 and eps_t < eps_least
        require: eps_t >= eps_least

  - id: two_way.shear
    title: One-way shear
    reference: §8.5.3.1.1, §22.5.5.1
    scope: shear_over_the_panel
    when: >-
      has(Vu) and (if by_direct_design then given(Vu) and face == "top"
                   else Mu_width > 0 or (face == "bottom" and opposite(Mu_width) == 0))
    require: Vu_width <= phi_Vn / b

guesses:
  panel_spans:
    table: two_way_slabs
    column: spans
    values: "2"
    lenient: true
    taken_as: their floor has three spans or more each way
  end_span:
    table: two_way_slabs
    values: ['"long"', '"short"']
    taken_as: they are corner panels, with an end span each way

not_checked:
  two_way_deflection: {table: two_way_slabs, title: "Calculated deflection, corner steel and openings", reference: "§8.3.2, §8.5.4, §8.7.3"}
