# The changes that a proposed fix may try on the hoops and bars of a seismic frame.
fixes:
  - {table: beams, column: legs, clauses: seismic.beam_bar_support, steps: &more_legs {us: ["1", "2", "3"], si: ["1", "2", "3"]}}
  - table: beams
    column: end_stirrups
    clauses: &beam_hoops [seismic.beam_shear, seismic.beam_hoop_spacing, seismic.beam_bar_support]
    sizes: &sizes {us: ["#3", "#4", "#5"], si: [T10, T12, T16]}
    spacings: &close
      us: [8 in, 6 in, 5 in, 4.5 in, 4 in, 3.5 in, 3 in]
      si: [200 mm, 150 mm, 125 mm, 110 mm, 100 mm, 90 mm, 75 mm]
    legs: &legs [3, 4, 5, 6]
  - table: beams
    column: stirrups
    clauses: *beam_hoops
    sizes: *sizes
    spacings: &wider
      us: [12 in, 10 in, 8 in, 6 in, 5 in, 4.5 in, 4 in, 3.5 in, 3 in]
      si: [300 mm, 250 mm, 200 mm, 150 mm, 125 mm, 110 mm, 100 mm, 90 mm, 75 mm]
    legs: *legs
  - {table: beams, column: legs, clauses: *beam_hoops, steps: *more_legs}
  - table: beams
    column: bottom_bars
    clauses: &beam_bars [seismic.beam_steel, seismic.beam_moments]
    sizes: &bars
      us: ["#5", "#6", "#7", "#8", "#9", "#10", "#11"]
      si: [T16, T20, T25, T28, T32]
    more_bars: &more [-1, 0, 1, 2]
  - {table: beams, column: top_bars, clauses: *beam_bars, sizes: *bars, more_bars: *more}

  - {table: columns, column: legs, clauses: seismic.column_bar_support, steps: *more_legs}
  - table: columns
    column: end_ties
    clauses: &column_hoops [seismic.column_shear, seismic.column_hoop_spacing, seismic.column_confinement,
                            seismic.column_bar_support]
    sizes: *sizes
    spacings: *close
    legs: *legs
  - {table: columns, column: ties, clauses: *column_hoops, sizes: *sizes, spacings: *wider, legs: *legs}
  - {table: columns, column: legs, clauses: *column_hoops, steps: *more_legs}
  - {table: columns, column: legs_b, clauses: *column_hoops, steps: *more_legs}
  - {table: columns, column: legs_h, clauses: *column_hoops, steps: *more_legs}
  - {table: columns, column: bars, clauses: [seismic.column_steel, seismic.column_bond], sizes: *bars, more_bars: [0]}
