# The inputs that are guessed when they are left out, each with the other values that it could well have.
# `taken_as` ends the sentence "These pass only if ...". A code supplies:
#   deep_span_per_depth   the span over depth up to which a beam is deep
#   least_pitch           the least centre spacing of a column's bars

parameters:
  short_span: {us: 10 ft, si: 3 m}

quantities:
  most_along_b: {table: columns, formula: floor(core_width / least_pitch) + 1}
  most_along_h: {table: columns, formula: floor(core_depth / least_pitch) + 1}
  # The layouts that leave the bars of every face room enough.
  fewest_on_b: {table: columns, formula: "min(max(on_two_faces - most_along_h, 2), even_along_b)"}
  most_on_b: {table: columns, formula: "max(min(most_along_b, on_two_faces - 2), even_along_b)"}
  levels: {table: column_stacks, formula: count(true over columns)}

guesses:
  # R10 is a plain bar of mild steel in most offices, so the main bars' grade is then in doubt.
  plain_stirrups:
    table: beams
    column: fyt
    values: &mild_steel {us: 36 ksi, si: 250 MPa}
    when: &plain_stirrups given(stirrups) and bar_plain(stirrups) > 0
    doubted_when: *plain_stirrups
    lenient: true
    taken_as: &not_mild the bars marked R are of the main bars' grade, and not of mild steel
  plain_ties:
    table: columns
    column: fyt
    values: *mild_steel
    when: &plain_ties given(ties) and bar_plain(ties) > 0
    doubted_when: *plain_ties
    lenient: true
    taken_as: *not_mild
  exposure:
    table: [beams, slabs, two_way_slabs, columns]
    values: '"weather"'
    lenient: true
    taken_as: they are indoors
  wall_exposure:
    table: walls
    column: exposure
    values: '"weather"'
    lenient: true
    taken_as: they are indoors, and not against the ground
    doubted_when: role == "basement"
  agg:
    table: [beams, slabs, two_way_slabs, columns, walls, footings]
    values: &aggregates {us: [0.5 in, 1 in], si: [13 mm, 25 mm]}
    when: not (given(mix) and given(mixes.agg))
    taken_as: the aggregate is of the usual size, ¾ in (19 mm)
  mix_agg:
    table: mixes
    column: agg
    values: *aggregates
    taken_as: the aggregate is of the usual size, ¾ in (19 mm)

  beam_span:
    table: beams
    column: span
    values: short_span
    when: flanged or short_span <= deep_span_per_depth * h
    taken_as: their span is long enough, for a beam that is not deep and for the whole of any flange
  flange_sides:
    table: beams
    values: "1"
    taken_as: the flange lies on both sides of the web
  attached:
    table: [beams, slabs]
    values: '"fragile"'
    taken_as: they are free of partitions and finishes that deflection would damage
  sustained_share:
    table: [beams, slabs]
    values: [0 %, 50 %]
    taken_as: a quarter of the live load is sustained
  spans:
    table: [beams, slabs]
    values: "3"
    taken_as: the run is of two spans only
  outer_end:
    table: [beams, slabs]
    values: ['"left"', '"right"']
    when: has_both_ends and not (outer_on_left or outer_on_right)
    taken_as: either end could be the inner one
  bearing_length:
    table: [beams, slabs]
    values: {us: 12 in, si: 300 mm}
    lenient: true
    taken_as: their span is measured between the middles of the bearings

  height:
    table: columns
    values: {us: 20 ft, si: 6 m}
    taken_as: they are short enough for slenderness not to matter
  sway:
    table: columns
    values: "true"
    taken_as: they are braced against sway
  bars_b:
    table: columns
    values: [fewest_on_b, "max(even_along_b - 1, fewest_on_b)", "min(even_along_b + 1, most_on_b)", most_on_b]
    when: not given(bars_h) and not is_round and can_be_symmetric
    taken_as: their bars are spread evenly round all four faces
  floors_carried:
    table: columns
    values: max(column_stacks.levels, 2)
    doubted_when: column_stacks.levels > 1
    taken_as: their load comes from one floor only

  curtains:
    table: walls
    values: "1"
    when: bar_faces(vertical_bars) == 2 and bar_faces(horizontal_bars) < 2
    doubted_when: "true"
    taken_as: the horizontal bars are on each face, as the vertical ones are
  base_depth:
    table: footings
    values: {us: h + 3 ft, si: h + 1 m}
    taken_as: no soil lies on the footing
