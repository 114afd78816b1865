table: beams

parameters:
  As_min_root: {us: 3, si: 0.25, reference: §9.6.1.2}
  As_min_stress: {us: 200 psi, si: 1.4 MPa, reference: §9.6.1.2}
  As_min_fy_most: {us: 80000 psi, si: 550 MPa, reference: §9.6.1.2}
  As_min_flange_per_web: {value: 2, reference: §9.6.1.2}
  As_min_waiver: {value: 4 / 3, reference: §9.6.1.3}
  beam_axial_share: {value: 0.10, reference: §9.3.3.1}

quantities:
  Ast: {symbol: "A_{st}", title: Area of all the bars, formula: sum(As over face)}
  determinate_flange_in_tension: >-
    face == "top" and flanged and (not given(support) or support in ["simple", "cantilever"])
  As_min_width:
    formula: if determinate_flange_in_tension then min(b_flange, As_min_flange_per_web * b) else b
    assumed_when: determinate_flange_in_tension and not given(support) and in_tension
    assumption: "no support: a beam with its flange in tension is taken as statically determinate"
  rho_min:
    symbol: ρ_{min}
    title: Least steel ratio
    reference: §9.6.1.2
    formula: max(As_min_root * root(fc), As_min_stress) / min(fy, As_min_fy_most)
  As_min:
    symbol: A_{s,min}
    title: Least steel area
    reference: §9.6.1.2
    formula: rho_min * As_min_width * d
  # Singly reinforced and tension-controlled, on the flange only where the block stays inside it.
  block_width: >-
    if flange_compressed and M_face <= phi_tension * block_factor * fc * b_flange * hf * (d - hf / 2)
    then b_flange else b
  As_bending: >-
    block_factor * fc * block_width * d / fy_used
    * (1 - sqrt(max(1 - 2 * M_face / (phi_tension * block_factor * fc * block_width * d^2), 0)))
  As_required:
    symbol: A_{s,req}
    title: Steel that the forces need
    formula: >-
      (if M_face > 0 then As_bending else 0) + (if Pu < 0 then -Pu / (phi_tension * fy_used) else 0)
  rho:
    symbol: ρ
    title: Steel ratio
    formula: As / (b * d)
  rho_max:
    symbol: ρ_{max}
    title: Steel ratio at the strain limit, without compression bars or a flange
    formula: block_factor * beta1 * fc / fy_used * eps_cu / (eps_cu + eps_least) * dt / d

clauses:
  - id: beam.flexure
    topic: Strength
    title: Flexural strength
    reference: §9.5.1.1, §22.3.1
    scope: not_deep
    require:
      # Axial force off the centre of the bars can need a moment; then φMn is negative.
      - when: in_tension or (Pu != 0 and phi_Mn < 0)
        require: M_face <= phi_Mn
      - {case: axial compression, when: Pu > 0, require: Pu <= phi_Pn_max, reference: §22.4.2}
      - {case: axial tension, when: Pu < 0, require: -Pu <= phi_Pnt, message: Axial tension, reference: §22.4.3}
      - {case: supports, when: never_hogs, scope: hogs_where_it_must, require: not never_hogs}
    show: [Pn]

  - id: beam.min_steel
    topic: Steel limits
    title: Minimum flexural steel
    reference: §9.6.1.2, §9.6.1.3
    when: in_tension
    require:
      - when: As >= As_min or not has_moments
        require: As >= As_min
      - when: As < As_min and has_moments
        require: As >= min(As_min, As_min_waiver * As_required)
    show: [rho]

  - id: beam.max_steel
    topic: Steel limits
    title: Maximum flexural steel
    reference: §9.3.3.1
    when: in_tension and As > 0 and (Pu <= 0 or Pu < beam_axial_share * fc * Ag)
    require: eps_t >= eps_least
    show: [rho, rho_min, rho_max]
    advice: use less tension steel, more compression steel or a deeper section

fixes:
  - table: beams
    column: bottom_bars
    clauses: &steel [beam.flexure, beam.min_steel, beam.max_steel, beam.bar_spacing, beam.crack_control,
                     beam.torsion, beam.deflection, beam.integrity, beam.support_steel,
                     wsd.steel_stress, wsd.concrete_stress, wsd.min_steel,
                     beam.required_steel, beam.required_torsion]
    sizes: &sizes
      us: ["#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"]
      si: [T12, T16, T20, T25, T28, T32]
    more_bars: &more [-3, -2, -1, 0, 1, 2, 3, 4]
    may_add_layer: true
  - {table: beams, column: top_bars, clauses: *steel, sizes: *sizes, more_bars: *more, may_add_layer: true}
  - table: beams
    column: stirrups
    clauses: [beam.compression_ties, beam.axial_ties,
              beam.shear, beam.min_stirrups, beam.stirrup_spacing, beam.leg_spacing, beam.torsion, wsd.shear,
              beam.required_stirrups, beam.required_torsion]
    sizes: {us: ["#3", "#4", "#5"], si: [T8, T10, T12]}
    spacings: &spacings
      us: [18 in, 16 in, 14 in, 12 in, 10 in, 9 in, 8 in, 7 in, 6 in, 5 in, 4 in, 3 in]
      si: [450 mm, 400 mm, 350 mm, 300 mm, 250 mm, 225 mm, 200 mm, 175 mm, 150 mm, 125 mm, 100 mm, 75 mm]
    legs: [3, 4]
  - table: beams
    column: cover
    clauses: beam.cover
    steps: {us: [0.25 in, 0.5 in, 0.75 in, 1 in, 1.5 in], si: [5 mm, 10 mm, 15 mm, 20 mm, 25 mm, 35 mm]}
  - table: beams
    column: h
    clauses: [beam.flexure, beam.max_steel, beam.shear, beam.min_depth, beam.deflection, beam.torsion,
              wsd.steel_stress, wsd.concrete_stress, wsd.shear]
    steps: {us: [1 in, 2 in, 4 in, 6 in, 8 in], si: [25 mm, 50 mm, 100 mm, 150 mm, 200 mm]}
