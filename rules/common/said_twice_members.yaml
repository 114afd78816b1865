# One member's figure that another table gives too. The links stand with the tables. Where one finds
# no member, or several, nothing is compared. Only a figure on the unsafe side is doubted.
parameters:
  # A footing's load may be less than its column's by this share, as by a further live load reduction.
  footing_share_least: 0.9
  # Not from a code. A load this far off centre, over the footing's side, adds a tenth to the soil pressure.
  eccentric_share: 0.0167

quantities:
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
