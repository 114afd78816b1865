# The inputs that are guessed when they are left out, each with the other values that it could well have.
# None of these figures is from the code. `taken_as` ends the sentence "These pass only if ...".
parameters:
  short_span: {us: 10 ft, si: 3 m}

quantities:
  most_along_b: {table: columns, formula: floor(core_width / least_pitch) + 1}
  most_along_h: {table: columns, formula: floor(core_depth / least_pitch) + 1}
  least_pitch: {table: columns, formula: "main_bar + max(column_gap_least, column_gap_per_bar * main_bar)"}
  # The layouts that leave the bars of every face room enough.
  fewest_on_b: {table: columns, formula: "min(max(on_two_faces - most_along_h, 2), even_along_b)"}
  most_on_b: {table: columns, formula: "max(min(most_along_b, on_two_faces - 2), even_along_b)"}
  levels: {table: column_stacks, formula: count(true over columns)}

guesses:
  exposure:
    table: [beams, slabs, two_way_slabs, columns]
    values: '"weather"'
    taken_as: they are indoors
  wall_exposure:
    table: walls
    column: exposure
    values: '"weather"'
    taken_as: they are indoors, and not against the ground
    doubted_when: role == "basement"
  agg:
    table: [beams, slabs, columns]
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
  adjacent_span:
    table: [beams, slabs]
    values: coefficient_span_ratio * span
    taken_as: the adjacent span is no longer than their own
  spans:
    table: [beams, slabs]
    values: "3"
    taken_as: the run is of two spans only
  beam_KLL:
    table: beams
    column: KLL
    values: "1"
    taken_as: their live load element factor is 2

  height:
    table: columns
    values: {us: 20 ft, si: 6 m}
    taken_as: they are short enough for slenderness not to matter
  sway:
    table: columns
    values: "true"
    taken_as: they are braced against sway
  beta_dns:
    table: columns
    values: "0.6"
    taken_as: all of the axial load is sustained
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
  column_KLL:
    table: columns
    column: KLL
    values: "2"
    taken_as: their live load element factor is 4

  Mu_out:
    table: walls
    values: max(Pu * thickness / 4, 2 * M_negligible)
    when: role != "nonbearing"
    doubted_when: role == "basement"
    taken_as: their load lies within the middle third of the thickness
  total_height:
    table: walls
    values: [height, "max(height, wall_tall * length)"]
    taken_as: they are tall for shear strength and one storey high for least steel
  curtains:
    table: walls
    values: "1"
    when: bar_faces(vertical_bars) == 2 and bar_faces(horizontal_bars) < 2
    doubted_when: "true"
    taken_as: the horizontal bars are on each face, as the vertical ones are

  Mu1:
    table: punching
    values: Vu * sum(reach over direction where direction == "c1") / 8
    taken_as: the slab transfers no moment to the column
  base_depth:
    table: footings
    values: {us: h + 3 ft, si: h + 1 m}
    taken_as: no soil lies on the footing
  top_bar:
    table: anchorage
    values: "false"
    taken_as: they are cast above more than 12 in (300 mm) of fresh concrete
  edition:
    table: rebar
    values: revised_A615
    taken_as: the specification is an edition from before 2020
