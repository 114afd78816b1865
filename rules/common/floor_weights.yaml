# The dead load of a floor.
table: floors

quantities:
  self_weight:
    title: Self-weight
    measure: floor_load
    formula: >-
      if given(joist_width) or given(joist_depth) or given(joist_spacing)
      then unit_weight * needed(h + joist_width * (joist_depth - h) / joist_spacing)
      else unit_weight * h
  dead: {title: Dead load, measure: floor_load, formula: self_weight + sdl}
