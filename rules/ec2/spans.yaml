# What common/forces_spans.yaml and common/section_beams.yaml ask of a code.
table: [beams, slabs]

parameters:
  deep_span_per_depth: {value: 3, reference: §5.3.1(3), unconfirmed: true}
  # Statics. The code has no coefficients for continuous spans, so their forces have to be given.
  span_divisor: 8

lookups:
  zero_moment_share:
    symbol: l0/l
    reference: Figure 5.2
    unconfirmed: true
    rows: {simple: 1, one_end: 0.85, both_ends: 0.7, cantilever: 1}

scopes:
  not_deep:
    require: not deep
    reason: this is a deep beam (§5.3.1), which needs a strut-and-tie model

quantities:
  use_is_known: {quiet: true, formula: given(floors.id) and given(floors.occupancy)}
  psi_2: if use_is_known then floors.psi_2 else sustained_share
  carries_storage: {quiet: true, formula: psi_2 >= quasi_permanent_factor("E")}
  wu:
    symbol: p_{d}
    title: Design load
    formula: if carries_storage then combined(G=wD, QE=wL) else combined(G=wD, Q=wL)
  w_continuous: >-
    if support in ["simple", "cantilever"] then wu
    else unknown("this code has no moment coefficients for a continuous span; give its forces")
  support_divisor: span_divisor
  first_support_shear: "1"

  deep:
    table: beams
    formula: given(span) and span < deep_span_per_depth * needed(h)
    assumed_when: not given(span)
    assumption: "no span: the beam is taken as not deep"
    listed_as: guess
  layer_gap_least: {table: beams, formula: gap_needed}
  overhang: {table: beams, symbol: "b_{i}", title: Slab beside the web, formula: (slab_width - b) / flange_sides}
  l0_span:
    measure: span
    table: beams
    symbol: l_{0}
    title: Distance between the points of zero moment
    reference: Figure 5.2
    formula: (if given(support) then zero_moment_share(support) else zero_moment_share("both_ends")) * span
  b_flange:
    table: beams
    symbol: b_{eff}
    title: Effective flange width
    reference: §5.3.2.1
    formula: >-
      if given(span) then b + flange_sides * min(0.2 * overhang + 0.1 * l0_span, 0.2 * l0_span, overhang)
      else slab_width
  l0_support:
    measure: span
    table: beams
    symbol: l_{0,sup}
    title: Distance between the points of zero moment, over the support
    reference: Figure 5.2
    formula: if is_cantilever then span + 0.15 * adjacent_span else 0.15 * (span + adjacent_span)
  b_flange_support:
    table: beams
    symbol: b_{eff,sup}
    title: Effective flange width over the support
    reference: §5.3.2.1
    formula: >-
      if given(span) then b + flange_sides * min(0.2 * overhang + 0.1 * l0_support, 0.2 * l0_support, overhang)
      else slab_width
