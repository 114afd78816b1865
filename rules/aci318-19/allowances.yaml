# What the code permits at the engineer's choice. Each is off until its column says yes.
parameters:
  grade_60: {us: 60000 psi, si: 420 MPa, reference: §21.2.2.1}
  grade_60_yield_strain: {value: 0.002, reference: §21.2.2.1}
  # Not from the code: 60 ksi and 420 MPa are one grade, in either system of units.
  grade_rounding: 0.02
  reduced_area_least: {value: 0.5, reference: §10.3.1.2}

quantities:
  is_grade_60: abs(fy - grade_60) <= grade_rounding * grade_60
  yield_strain_rounded: {quiet: true, formula: rounded_yield_strain and is_grade_60}

  # The middle zone and a cantilever's tip take their shear away from the support already.
  shear_taken_at_d:
    table: &spanning [beams, slabs]
    quiet: true
    formula: shear_at_d and not in_middle and not (is_cantilever and at_outer_end)
  load_shear_at_d:
    table: *spanning
    symbol: V_{u,d}
    title: Shear at d from the face
    reference: §7.4.3.2, §9.4.3.2
    formula: max(load_shear - wu * d, 0)
  critical_load_shear: {table: *spanning, formula: if shear_taken_at_d then load_shear_at_d else load_shear}

  phi_Tcr:
    table: beams
    symbol: φT_{cr}
    title: Cracking torque
    reference: §22.7.3.2, §22.7.5.1
    formula: torsion_cracking / torsion_threshold * phi_Tth
  # Axial tension that leaves no cracking torque does not do away with the torsion.
  torsion_redistributed: {table: beams, quiet: true, formula: compatibility_torsion and phi_Tcr > 0}
  T_acting:
    table: beams
    symbol: T_{u}
    title: Factored torsion
    formula: if torsion_redistributed then min(abs(Tu), phi_Tcr) else abs(Tu)

  area_reduced: {table: columns, quiet: true, formula: reduced_area and not (is_special or is_gravity) and rho < column_rho_least}
  Ae:
    table: columns
    symbol: A_{e}
    title: Reduced effective area
    reference: §10.3.1.2
    formula: max(Ast / column_rho_least, reduced_area_least * Ag)
  rho_reduced: {table: columns, symbol: "ρ_{e}", title: Steel ratio of the reduced area, formula: Ast / Ae}
  # The concrete is thinned evenly, as if the column were narrower in whichever way it bends.
  A_concrete: {table: columns, formula: if area_reduced then Ae else Ag}
  block_stress: {table: columns, formula: if area_reduced then block_factor * fc * Ae / Ag else block_factor * fc}
  web: {table: columns, formula: if area_reduced then opposite(side) * Ae / Ag else opposite(side)}

allowances:
  rounded_yield_strain:
    table: [beams, slabs, two_way_slabs, columns, walls, footings]
    when: is_grade_60
    permits: takes the yield strain of Grade 60 (420) bars as 0.002
    reference: §21.2.2.1
  shear_at_d:
    table: [beams, slabs]
    when: has_loads
    permits: >-
      takes the shear at d from the face, where the support bears from below, the load is on top,
      and no point load lies within d
    reference: §7.4.3.2, §9.4.3.2
  compatibility_torsion:
    table: beams
    permits: holds the torsion to the cracking torque, where the members that it joins are designed for the rest
    reference: §22.7.3.2, §22.7.3.3
  reduced_area:
    table: columns
    when: rho < column_rho_least
    permits: designs an oversized column on as little as half of its area
    reference: §10.3.1.2
