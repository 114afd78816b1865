# The guesses that only this code makes, beside those of common/guesses.yaml. No figure here is from the code.
quantities:
  least_pitch: {table: columns, formula: "main_bar + max(column_gap_least, column_gap_per_bar * main_bar)"}

guesses:
  adjacent_span:
    table: [beams, slabs]
    values: coefficient_span_ratio * span
    taken_as: the adjacent span is no longer than their own
  beam_KLL:
    table: beams
    column: KLL
    values: "1"
    taken_as: their live load element factor is 2

  beta_dns:
    table: columns
    values: "0.6"
    taken_as: all of the axial load is sustained
  column_KLL:
    table: columns
    column: KLL
    values: "2"
    taken_as: their live load element factor is 4

  total_height:
    table: walls
    values: [height, "max(height, wall_tall * length)"]
    taken_as: they are tall for shear strength and one storey high for least steel

  Mu1:
    table: punching
    values: Vu * sum(reach over direction where direction == "c1") / 8
    taken_as: the slab transfers no moment to the column
  top_bar:
    table: anchorage
    values: "false"
    taken_as: they are cast above more than 12 in (300 mm) of fresh concrete
