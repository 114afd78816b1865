# A schedule's steel against what an analysis program's own design asks for, zone by zone.
# A code supplies nothing: the program has applied its own.
table: beams
topic: Required steel

tables:
  # Columns that beams take from a program's design tables, or from their own schedule.
  program_design:
    columns:
      As_top_program:
        title: Top steel that the program requires
        symbol: A_{s,top,req}
        measure: area
        range: &areas [0, 2000 in^2]
        demand: top_program
        zoned: true
      As_bottom_program:
        title: Bottom steel that the program requires
        symbol: A_{s,bot,req}
        measure: area
        range: *areas
        demand: bottom_program
        zoned: true
      As_needed:
        title: Steel that the designer requires, on a face that is not named
        symbol: A_{s,req}
        measure: area
        range: *areas
        aliases: [As req, As reqd, As req'd, As required, required As, req As]
        zoned: true
      Av_s_program:
        title: Shear steel that the program requires
        symbol: (Av/s)_{req}
        measure: area_per_length
        range: &rates [0, 200 in^2/ft]
        demand: Av_program
        zoned: true
      At_s_program:
        title: Torsion steel that the program requires in a leg
        symbol: (At/s)_{req}
        measure: area_per_length
        range: *rates
        demand: At_program
        zoned: true
      Al_program:
        title: Longitudinal torsion steel that the program requires
        symbol: A_{ℓ,req}
        measure: area
        range: *areas
        demand: Al_program
        zoned: true

parameters:
  # Half of the last digit that a program prints.
  program_rounding: {us: 0.005 in^2, si: 0.5 mm^2}
  program_rate_rounding: {us: 0.005 in^2/ft, si: 0.5 mm^2/m}

# Steel that falls short by no more than the rounding counts as what the program printed.
quantities:
  has_face_program: if face == "top" then has(As_top_program) else has(As_bottom_program)
  face_program:
    symbol: A_{s,req}
    title: Steel that the program requires
    formula: if face == "top" then As_top_program else As_bottom_program
  face_rounds_up: {quiet: true, formula: As < face_program <= As + program_rounding}
  face_provided: if face_rounds_up then face_program else As

  greater_face:
    symbol: A_{s}
    title: Steel of the face that has more
    formula: max(As over face) + program_rounding

  leg_rate:
    symbol: Ab/s
    title: Steel in one leg of the stirrups
    measure: area_per_length
    formula: if has_stirrups then bar_area(stirrups) / bar_spacing(stirrups) else 0
  legs_rate: {symbol: Av/s, title: Steel in all the legs, measure: area_per_length, formula: stirrup_legs * leg_rate}
  legs_round_up: {quiet: true, formula: legs_rate < Av_s_program <= legs_rate + program_rate_rounding}
  legs_provided: {measure: area_per_length, formula: if legs_round_up then Av_s_program else legs_rate}

  # Only the outer legs resist torsion, and all of them share the shear.
  outer_leg_rate: {measure: area_per_length, formula: if stirrup_legs >= 2 then leg_rate else 0}
  outer_leg_program:
    symbol: (Ab/s)_{req}
    title: Steel that the program requires in each outer leg
    measure: area_per_length
    formula: At_s_program + (if has(Av_s_program) then Av_s_program / max(stirrup_legs, 2) else 0)
  outer_leg_rounds_up:
    quiet: true
    formula: 0 < outer_leg_rate < outer_leg_program <= outer_leg_rate + 2 * program_rate_rounding
  outer_leg_provided:
    measure: area_per_length
    formula: if outer_leg_rounds_up then outer_leg_program else outer_leg_rate

  bending_program: >-
    if has_face_program then face_program
    else unknown("the steel that the program requires for bending is not given; export its flexure table too")
  steel_to_spare:
    symbol: A_{ℓ,prov}
    title: Longitudinal steel beyond what the program requires for bending
    formula: >-
      sum(max(As - bending_program, 0) over face)
      + (if side_count > 0 then 2 * side_count * bar_area(side_bars) / bar_count(side_bars) else 0)
  spare_rounds_up: {quiet: true, formula: steel_to_spare < Al_program <= steel_to_spare + 3 * program_rounding}
  spare_provided: if spare_rounds_up then Al_program else steel_to_spare

clauses:
  - id: beam.required_steel
    title: Bars against the program's design
    reference: &design The analysis program's design
    require:
      - {when: has_face_program and face_program > 0, require: face_program <= face_provided}
      - {case: either face, when: has(As_needed) and As_needed > 0, require: As_needed <= greater_face}

  - id: beam.required_stirrups
    title: Stirrups against the program's design
    reference: *design
    when: has(Av_s_program) and Av_s_program > 0
    require: Av_s_program <= legs_provided

  - id: beam.required_torsion
    title: Torsion steel against the program's design
    reference: *design
    require:
      - {case: stirrups, when: has(At_s_program) and At_s_program > 0, require: outer_leg_program <= outer_leg_provided}
      - {case: longitudinal steel, when: has(Al_program) and Al_program > 0, require: Al_program <= spare_provided}
