# One member's figure that another table gives too. The links stand with the tables. Where one finds
# no member, or several, nothing is compared. Only a figure on the unsafe side is doubted.
parameters:
  # A footing's load may be less than its column's by this share, as by a further live load reduction.
  footing_share_least: 0.9
  # Not from a code. A load this far off centre, over the footing's side, adds a tenth to the soil pressure.
  eccentric_share: 0.0167
  # Two strengths this close are one, rounded or converted.
  same_strength_most: 1.03

quantities:
  whole_job: {table: [beams, slabs, two_way_slabs, columns, punching, walls, footings, anchorage, whole_log, all_heats], formula: '"job"'}
  fc_at_beams:
    table: whole_log
    formula: max(fc over cylinders where given(location) and (contains(location, "beam") or contains(location, "beams")))
  fc_at_columns:
    table: whole_log
    formula: max(fc over cylinders where given(location) and (contains(location, "column") or contains(location, "columns")))
  fc_at_walls:
    table: whole_log
    formula: max(fc over cylinders where given(location) and (contains(location, "wall") or contains(location, "walls")))
  fc_at_footings:
    table: whole_log
    formula: max(fc over cylinders where given(location) and (contains(location, "footing") or contains(location, "footings")))
  strongest_heat: {table: all_heats, formula: max(yield_strength over rebar)}
  any_moment_by_column: {table: footings, formula: max(abs(Mux) over lowest_column where not given(Mux_bottom))}
  slab_level: {table: [punching, slabs, two_way_slabs], formula: 'if given(level) then level else "no level"'}
  lowest_mark: {table: columns, formula: 'if given(level) and given(same_mark_below.id) then "not the lowest" else id'}
  greater_outer_side: {table: columns, formula: "if given(diameter) then diameter else max(b, h)"}
  lesser_outer_side: {table: columns, formula: "if given(diameter) then diameter else min(b, h)"}
  # A schedule may name a column by the level at its foot, so the one below counts too.
  stands_on_column: {table: punching, formula: given(level) and given(own_column_below.id)}
  greater_column_side:
    table: punching
    formula: if stands_on_column then max(own_column.greater_outer_side, own_column_below.greater_outer_side) else own_column.greater_outer_side
  lesser_column_side:
    table: punching
    formula: if stands_on_column then max(own_column.lesser_outer_side, own_column_below.lesser_outer_side) else own_column.lesser_outer_side
  c1_by_column: {table: punching, formula: if c1 >= c2 then greater_column_side else lesser_column_side}
  c2_by_column: {table: punching, formula: if c1 >= c2 then lesser_column_side else greater_column_side}
  c1_by_lowest: {table: footings, formula: if c1 >= c2 then lowest_column.greater_outer_side else lowest_column.lesser_outer_side}
  c2_by_lowest: {table: footings, formula: if c1 >= c2 then lowest_column.lesser_outer_side else lowest_column.greater_outer_side}
  Pu_by_column: {table: footings, formula: max(Pu over lowest_column)}
  wu_by_wall: {table: footings, formula: max(Pu / length over own_wall)}
  moment_by_column: {table: footings, formula: max(abs(Mux_bottom) over lowest_column)}

said_twice:
  column_c1: {table: punching, column: c1, also: c1_by_column, when: c1 > c1_by_column}
  column_c2: {table: punching, column: c2, also: c2_by_column, when: c2 > c2_by_column}
  footing_c1: {table: footings, column: c1, also: c1_by_lowest, when: c1 > c1_by_lowest}
  footing_c2: {table: footings, column: c2, also: c2_by_lowest, when: c2 > c2_by_lowest}
  column_Pu: {table: footings, column: Pu, also: Pu_by_column, when: 0 <= Pu < footing_share_least * Pu_by_column}
  column_fc: {table: footings, column: fc_column, also: lowest_column.fc, when: given(fc_column) and fc_column > lowest_column.fc}
  column_moment:
    table: footings
    column: Mu1
    also: moment_by_column
    when: not given(Mu1) and not given(Mu2) and moment_by_column > eccentric_share * Pu * max(length, width)
  wall_load: {table: footings, column: wu, also: wu_by_wall, when: 0 <= wu < footing_share_least * wu_by_wall}
  slab_fc: {table: punching, column: fc, also: only_slab.fc, when: given(level) and fc > only_slab.fc}
  slab_d:
    table: punching
    column: d
    also: only_slab.h
    when: given(level) and d > only_slab.h and not only_slab.drop_panels
  floor_h:
    table: floors
    column: h
    also: only_slab.h
    when: h < only_slab.h and not given(joist_width) and not given(two_way_slabs.id)

# What another table only casts doubt on. A log or a set of certificates may be of part of the job.
questions:
  moment_on_footing:
    table: footings
    column: Mu1
    when: not given(Mu1) and not given(Mu2) and any_moment_by_column > eccentric_share * Pu * max(length, width)
    ask: Does the column's Mux reach its footing? No moment was applied
  weaker_in_columns:
    table: columns
    column: mix
    when: not given(mix) and fc > same_strength_most * whole_log.fc_at_columns
    ask: &weaker Which mix was placed? What the log places in such members is weaker than the fc that is given
  weaker_in_beams:
    table: beams
    column: mix
    when: not given(mix) and fc > same_strength_most * whole_log.fc_at_beams
    ask: *weaker
  weaker_in_walls:
    table: walls
    column: mix
    when: not given(mix) and fc > same_strength_most * whole_log.fc_at_walls
    ask: *weaker
  weaker_in_footings:
    table: footings
    column: mix
    when: not given(mix) and fc > same_strength_most * whole_log.fc_at_footings
    ask: *weaker
  uncertified_grade:
    table: [beams, slabs, two_way_slabs, columns, walls, footings]
    when: fy > all_heats.strongest_heat
    ask: Which bars were delivered? No certificate reaches the fy that is given
    give: the certificates of their bars, or mend fy
