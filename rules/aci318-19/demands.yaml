# The factored load, and the coefficients of §6.5, that common/forces_spans.yaml asks of a code.
table: [beams, slabs]

parameters:
  end_span_free: {value: 11, reference: Table 6.5.2}
  end_span_built_in: {value: 14, reference: Table 6.5.2}
  inner_span: {value: 16, reference: Table 6.5.2}
  first_support_of_two_spans: {value: 9, reference: Table 6.5.2}
  first_support: {value: 10, reference: Table 6.5.2}
  inner_support: {value: 11, reference: Table 6.5.2}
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
    if support == "both_ends" then inner_support
    else if given(spans) and spans > 2 then first_support else first_support_of_two_spans
