# The figures that common/section_beams.yaml asks of a code, and what makes a beam deep.
table: beams

parameters:
  layer_gap_least: {us: 1 in, si: 25 mm, reference: §25.2.2}
  flange_per_thickness: {value: 8, reference: Table 6.3.2.1}
  span_per_flange: {value: 8, reference: Table 6.3.2.1}
  edge_flange_per_thickness: {value: 6, reference: Table 6.3.2.1}
  span_per_edge_flange: {value: 12, reference: Table 6.3.2.1}
  deep_span_per_depth: {value: 4, reference: §9.9.1.1}

scopes:
  not_deep:
    require: not deep
    reason: this is a deep beam (§9.9.1.1), which needs a strut-and-tie model

quantities:
  deep:
    formula: given(span) and span <= deep_span_per_depth * needed(h) and not (coupling and is_special)
    assumed_when: not given(span)
    assumption: "no span: the beam is taken as not deep"
    listed_as: guess
  b_flange:
    symbol: b_{e}
    title: Effective flange width
    reference: Table 6.3.2.1
    formula: >-
      if given(span) then min(slab_width, b + overhangs_by_thickness, b + overhangs_by_span)
      else min(slab_width, b + overhangs_by_thickness)
  overhangs_by_thickness: if flange_sides == 2 then 2 * flange_per_thickness * hf else edge_flange_per_thickness * hf
  overhangs_by_span: if flange_sides == 2 then 2 * span / span_per_flange else span / span_per_edge_flange
  span_per_depth: beam_span_per_depth(support)
