# The changes that a report may propose for a member that fails.
fixes:
  - table: beams
    column: bottom_bars
    clauses: &beam_steel [beam.flexure, beam.min_steel, beam.max_steel, beam.bar_spacing, beam.crack_control, beam.torsion,
                          beam.min_depth, beam.required_steel, beam.required_torsion]
    sizes: &bars {si: [T12, T16, T20, T25, T32]}
    more_bars: &more [-3, -2, -1, 0, 1, 2, 3, 4]
    may_add_layer: true
  - {table: beams, column: top_bars, clauses: *beam_steel, sizes: *bars, more_bars: *more, may_add_layer: true}
  - table: beams
    column: stirrups
    clauses: [beam.shear, beam.min_stirrups, beam.stirrup_spacing, beam.leg_spacing, beam.torsion,
              beam.required_stirrups, beam.required_torsion]
    sizes: &links {si: [T8, T10, T12]}
    spacings: &spacings
      si: [400 mm, 350 mm, 300 mm, 275 mm, 250 mm, 225 mm, 200 mm, 175 mm, 150 mm, 125 mm, 100 mm, 75 mm]
    legs: [3, 4]
  - {table: beams, column: cover, clauses: beam.cover, steps: &covers {si: [5 mm, 10 mm, 15 mm, 20 mm, 25 mm, 30 mm]}}
  - table: beams
    column: h
    clauses: [beam.flexure, beam.max_steel, beam.shear, beam.min_depth, beam.torsion]
    steps: {si: [25 mm, 50 mm, 100 mm, 150 mm, 200 mm]}

  - table: slabs
    column: bottom_bars
    clauses: &slab_steel [slab.flexure, slab.shear, slab.min_steel, slab.max_steel, slab.max_spacing, slab.crack_control,
                          slab.min_depth]
    sizes: &slab_bars {si: [T8, T10, T12, T16, T20]}
    spacings: *spacings
  - {table: slabs, column: top_bars, clauses: *slab_steel, sizes: *slab_bars, spacings: *spacings}
  - {table: slabs, column: temp_bars, clauses: slab.temp_steel, sizes: *slab_bars, spacings: *spacings}
  - {table: slabs, column: cover, clauses: slab.cover, steps: *covers}
  - table: slabs
    column: h
    clauses: [slab.flexure, slab.shear, slab.max_steel, slab.min_depth]
    steps: &thicker {si: [10 mm, 25 mm, 50 mm, 75 mm, 100 mm]}

  - table: columns
    column: bars
    clauses: [column.strength, column.min_steel, column.max_steel, column.bar_size]
    sizes: {si: [T12, T16, T20, T25, T32, T40]}
    more_bars: [0]
  - table: columns
    column: ties
    clauses: [column.tie_size, column.tie_spacing, column.shear, column.bar_support]
    sizes: *links
    spacings: *spacings
    legs: [3, 4]
  - {table: columns, column: cover, clauses: column.cover, steps: *covers}
  - table: columns
    column: h
    clauses: &size [column.strength, column.max_steel, column.bar_spacing, column.shear]
    steps: &larger {si: [50 mm, 100 mm, 150 mm]}
  - {table: columns, column: b, clauses: *size, steps: *larger}
  - {table: columns, column: diameter, clauses: *size, steps: *larger}

  - {table: punching, column: d, clauses: punching.shear, steps: *thicker}
  - table: anchorage
    column: length
    clauses: [anchorage.development, anchorage.hook, anchorage.lap]
    steps: {si: [50 mm, 100 mm, 150 mm, 200 mm, 300 mm, 400 mm, 600 mm]}
