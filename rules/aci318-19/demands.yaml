# The factored load, and the coefficients of §6.5, that common/forces_spans.yaml asks of a code.
table: [beams, slabs]

parameters:
  end_span_free: {value: 11, reference: Table 6.5.2}
  end_span_built_in: {value: 14, reference: Table 6.5.2}
  inner_span: {value: 16, reference: Table 6.5.2}
  first_support_of_two_spans: {value: 9, reference: Table 6.5.2}
  first_support: {value: 10, reference: Table 6.5.2}
  inner_support: {value: 11, reference: Table 6.5.2}
  outer_support_column: {value: 16, reference: Table 6.5.2}
  outer_support_spandrel: {value: 24, reference: Table 6.5.2}
  short_slab_support: {value: 12, reference: Table 6.5.2}
  short_slab_span: {us: 10 ft, si: 3 m, reference: Table 6.5.2}
  first_support_shear: {value: 1.15, reference: Table 6.5.4}
  coefficient_live_per_dead: {value: 3, reference: §6.5.1}
  coefficient_span_ratio: {value: 1.2, reference: §6.5.1}

quantities:
  influence_area: {table: beams, formula: (if is_cantilever then 1 else KLL) * tributary_width * span}
  floors_carried: {table: beams, formula: "1"}
  wu:
    symbol: w_{u}
    title: Factored load
    formula: combined(D=wD, L=wL)
  coefficients_apply: >-
    wL <= coefficient_live_per_dead * wD
    and max(span, adjacent_span) <= coefficient_span_ratio * min(span, adjacent_span)
    and (not given(spans) or spans >= (if support == "both_ends" then 3 else 2))
  w_continuous: >-
    if coefficients_apply then wu
    else unknown("the live load or the spans are beyond the limits of the §6.5 coefficients; give the forces")
  span_divisor: >-
    if support == "simple" then 8
    else if support == "both_ends" then inner_span
    else if end_restrained then end_span_built_in else end_span_free
  support_divisor: >-
    if is_short_slab then short_slab_support
    else if support == "both_ends" then inner_support
    else if given(spans) and spans > 2 then first_support else first_support_of_two_spans
  is_short_slab: {table: beams, quiet: true, formula: "false"}
  # Where nobody says, the span sags as if its outer end were free, and that end hogs as if it were built in.
  outer_end_turns: given(end_restrained) and not end_restrained
  outer_divisor: >-
    if is_short_slab then short_slab_support else if on_spandrel then outer_support_spandrel else outer_support_column
  outer_support_moment: if outer_end_turns then 0 else w_continuous * span^2 / outer_divisor

guesses:
  end_restrained:
    table: [beams, slabs]
    values: "false"
    when: at_outer_end
    taken_as: the outer end is built into its support
  on_spandrel:
    table: [beams, slabs]
    values: "true"
    taken_as: the outer support is a column or a wall
