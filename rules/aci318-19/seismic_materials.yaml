# The concrete and bars of seismic systems, as a schedule specifies them and as a mill certificate shows them.
needs_inputs: true

parameters:
  special_fc_least: {us: 3000 psi, si: 21 MPa, reference: Table 19.2.1.1}
  special_lightweight_most: {us: 5000 psi, si: 35 MPa, reference: §19.2.1.1}
  grade_100_wall_fc: {us: 5000 psi, si: 35 MPa, reference: Table 19.2.1.1, unconfirmed: si}
  special_frame_fy_most: {us: 80000 psi, si: 550 MPa, reference: Table 20.2.2.4(a)}
  special_wall_fy_most: {us: 100000 psi, si: 690 MPa, reference: Table 20.2.2.4(a)}
  # Grade 60 (420) is the least. Not from the code: Grade 400, its older metric name, is let in.
  special_fy_least: {us: 58000 psi, si: 400 MPa, reference: §20.2.2.5}
  seismic_yield_excess: {us: 18000 psi, si: 125 MPa, reference: §20.2.2.5(b), unconfirmed: true}
  seismic_tensile_per_yield: {value: 1.25, reference: §20.2.2.5(b)}

quantities:
  needs_special_materials: {quiet: true, formula: is_special or gravity_yields}
  needs_seismic_materials: {quiet: true, formula: needs_special_materials or (in_frame and (is_intermediate or is_ordinary))}
  seismic_fy_most: if not in_frame then special_wall_fy_most else if needs_special_materials then special_frame_fy_most else grade_80
  grade_100_wall: {quiet: true, formula: not in_frame and not up_to_grade_80}
  in_frame: {table: walls, quiet: true, formula: "false"}
  gravity_yields: {table: walls, quiet: true, formula: "false"}
  # 80 ksi and 550 MPa are one grade, in either system of units.
  fy_of_grade:
    symbol: f_{y}
    title: Yield strength of the grade
    formula: if seismic_fy_most < fy <= (1 + grade_rounding) * seismic_fy_most then seismic_fy_most else fy

  seismic_steel: {table: rebar, formula: is_A706 or qualifies_by_test}
  qualifies_by_test: {table: rebar, quiet: true, formula: spec == "A615" and grade == "G60"}
  needs_uniform_elongation: {table: rebar, quiet: true, formula: "true"}

guesses:
  special_heat:
    table: rebar
    column: special_seismic
    values: "true"
    when: high_seismic and not seismic_marked
    lenient: true
    taken_as: they are not the longitudinal bars of a special frame or wall

clauses:
  - id: materials
    prefixes: {beams: seismic.beam_, columns: seismic.column_, walls: seismic.wall_}
    topic: Seismic materials
    title: Concrete and bars of a seismic system
    reference: §18.2.5, §18.2.6
    when: needs_seismic_materials
    require:
      - {case: concrete, reference: Table 19.2.1.1, when: needs_special_materials, require: fc >= special_fc_least}
      - case: lightweight concrete
        reference: §19.2.1.1
        when: needs_special_materials and (called_lightweight or lambda < 1)
        require: fc <= special_lightweight_most
      - {case: concrete for Grade 100, reference: Table 19.2.1.1, when: needs_special_materials and grade_100_wall, require: fc >= grade_100_wall_fc}
      - {case: bars, reference: Table 20.2.2.4(a), require: fy_of_grade <= seismic_fy_most}
      - {case: least grade, reference: §20.2.2.5, when: needs_special_materials and fy < special_fy_least, require: fy >= special_fy_least}

  - id: seismic.rebar
    table: rebar
    topic: Seismic materials
    title: Longitudinal bars of a special frame or wall
    reference: §20.2.2.5
    when: is_special or is_gravity
    require:
      - require: seismic_steel
        message: This specification and grade are not among those that a special frame or wall may have
      - case: yield
        when: qualifies_by_test
        require: yield_strength <= bar_yield(grade) + seismic_yield_excess
      - {case: ratio to yield, when: qualifies_by_test, require: strength_ratio >= seismic_tensile_per_yield}
      # §20.2.2.5(b) asks the elongations of A706 Grade 60.
      - case: elongation
        when: qualifies_by_test and grade == "G60"
        require: elongation >= bar_elongation("A706", grade, bar_diameter(size))
      - case: uniform elongation
        when: qualifies_by_test and needs_uniform_elongation
        require: uniform_elongation >= A706_uniform_elongation(grade, bar_diameter(size))
