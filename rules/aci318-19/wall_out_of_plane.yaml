# A wall that spans between floors, and is bent and sheared across its thickness. Moments are first-order.
# The forces that are too small to matter are in minor_forces.yaml.
table: walls
topic: Strength

parameters:
  slender_stress_most: {value: 0.06, reference: §11.8.1.1}
  slender_modular_least: {value: 6, reference: §11.8.3.1}

scopes:
  earth_pressure_given:
    require: states_moment_out
    reason: a basement wall is bent by the ground; give Mu_strip or Mu_out, or 0 where it retains nothing
  little_bending_both_ways:
    require: both_planes <= 1
    reason: the moments in and out of the plane are too large together for a simple bound; check the wall as a column

quantities:
  M_across: {symbol: "M_{u,out}"}
  V_across: {symbol: "V_{u,out}"}
  M_kern: {symbol: "M_{k}", title: Moment that keeps the load in the middle third, formula: "max(Nu, 0) * thickness / wall_kern"}
  bent_out: states_moment_out and M_across > max(M_kern, M_negligible)

  c_out:
    symbol: c
    title: Depth of the neutral axis
    reference: §22.2.1
    formula: >-
      neutral_axis(
        web=length, flange=length, flange_depth=0 in, depth=thickness,
        areas=As, depths=d, other_areas=0 * As, other_depths=d,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, fy=fy_used, modulus=Es,
        axial=Nu, phi_low=phi_low, phi_high=phi_tension, low_strain=eps_ty, high_strain=eps_tc,
        fy_compression=0 psi, displaced_stress=0 psi over stretched_curtain)
  a_out: {symbol: a, title: Depth of the stress block, formula: "min(beta1 * c_out, thickness)"}
  eps_out: {symbol: "ε_{t}", title: Net tensile strain, formula: eps_cu * (d - c_out) / c_out}
  phi_out:
    symbol: φ
    title: Strength reduction factor
    reference: Table 21.2.2
    formula: phi_low + (phi_tension - phi_low) * min(max((eps_out - eps_ty) / (eps_tc - eps_ty), 0), 1)
  T_out: {symbol: T, title: Force in the bars, formula: "As * min(max(Es * eps_out, 0), fy_used)"}
  # Moments are taken about mid-thickness. Tension beyond one curtain's strength is carried by the other.
  phi_Mn_out:
    symbol: φM_{n,out}
    title: Design moment strength out of the plane
    reference: §22.4
    formula: >-
      if Nu > phi_Pn_untied then 0
      else if -Nu >= phi_tension * fy_used * As
      then max(vertical_curtains * phi_tension * fy_used * As + Nu, 0) * max(d - thickness / 2, 0) / max(vertical_curtains - 1, 1)
      else phi_out * (block_factor * fc * length * a_out * (thickness - a_out) / 2 + T_out * (d - thickness / 2))

  Ig_out: {symbol: "I_{g}", title: Gross inertia out of the plane, formula: length * thickness^3 / 12}
  # A single curtain adds no stiffness once the wall cracks, so it takes the lower of the code's two expressions.
  EI_out:
    symbol: (EI)_{eff}
    title: Effective stiffness
    reference: §6.6.4.4.4
    formula: >-
      (if vertical_curtains > 1 then EI_concrete_alone else EI_concrete_with_steel) * Ec * Ig_out / (1 + beta_dns)
  Pc_out: {symbol: "P_{c}", title: Buckling load, reference: §6.6.4.4.2, formula: pi^2 * EI_out / (k * height)^2}

  As_effective: {symbol: "A_{se}", title: Steel that stands for the bars and the load, formula: As + Nu * thickness / (2 * d * fy_used)}
  c_cracked: {symbol: "c_{cr}", title: Its neutral axis, formula: As_effective * fy_used / (block_factor * fc * length * beta1)}
  Icr_out:
    symbol: I_{cr}
    title: Cracked inertia
    reference: §11.8.3.1
    formula: max(Es / Ec, slender_modular_least) * As_effective * (d - c_cracked)^2 + length * c_cracked^3 / 3
  Kb_out: {symbol: "K_{b}", title: Bending stiffness, reference: §11.8.3.1, formula: 48 * Ec * Icr_out / (5 * height^2)}
  Mcr_out:
    symbol: M_{cr}
    title: Cracking moment
    formula: fr * Ig_out / (thickness / 2)
    assumed_when: slender_method
    assumption: "slender_method: the wall is simply supported, and deflects no more than 1/150 of its height in service"

  # The wall is taken as bent in uniform single curvature.
  magnified_out: Nu > 0 and (slender_method or k * height > (slender_base - slender_slope) * thickness / sqrt(12))
  P_buckling: stiffness_reduction * (if slender_method then Kb_out else Pc_out)
  stable_out: not magnified_out or Nu < P_buckling
  delta_out: {symbol: δ, title: Moment magnifier, formula: if magnified_out then 1 / (1 - Nu / P_buckling) else 1}
  M_out_design: {symbol: "M_{c}", title: Magnified moment out of the plane, formula: delta_out * M_across}
  holds_out: stable_out and M_out_design <= phi_Mn_out
  # At one axial force, a straight line between the two strengths is a lower bound.
  both_planes:
    symbol: r
    title: Sum of the ratios in the two planes
    formula: M_out_design / phi_Mn_out + Mx_design / phi_Mn_untied

  # What the shear formulas need to know of a wall.
  b: length
  Av_s: 0 in
  Av_s_min: 0 in
  phi_Vc_out: {symbol: "φV_{c,out}", title: Design shear strength out of the plane, formula: phi_shear * vc * length * d}

clauses:
  - id: wall.out_of_plane
    title: Axial force with bending out of the plane
    reference: §11.5.2.1, §22.4
    require:
      - case: middle third
        reference: §11.5.3.1
        when: states_moment_out and M_across > 0 and not bent_out
        require: M_across <= max(M_kern, M_negligible)
      - {when: bent_out and stable_out, require: M_out_design <= phi_Mn_out}
      - {case: buckling, reference: §6.6.4.5.2, when: bent_out and not stable_out, require: Nu < P_buckling, message: The axial force}
      - case: second order
        reference: §6.2.5.3
        when: bent_out and stable_out and not slender_method and delta_out > magnifier_most
        require: delta_out <= magnifier_most
      - case: both planes
        when: bent_out and bent_in and holds_out
        scope: [few_enough_bars, little_bending_both_ways]
        require: both_planes <= 1
      - {case: cracking, reference: §11.8.1.1, when: bent_out and slender_method, require: phi_Mn_out >= Mcr_out}
      - {case: axial stress, reference: §11.8.1.1, when: bent_out and slender_method, require: Nu / Ag <= slender_stress_most * fc, message: The axial stress}
      - {case: strain limit, reference: §11.8.1.1, when: bent_out and slender_method and eps_out < eps_tc, require: eps_out >= eps_tc}
      - case: earth pressure
        reference: §11.4.1.4
        when: role == "basement" and has(Pu) and not states_moment_out
        scope: earth_pressure_given
        require: states_moment_out

  - id: wall.shear_out
    title: Shear strength out of the plane
    reference: §11.5.5.1, §22.5.5.1
    when: states_shear_out or bent_out
    require:
      - {when: V_across > V_negligible, require: V_across <= phi_Vc_out}
      - {case: negligible shear, when: 0 < V_across <= V_negligible, require: V_across <= V_negligible}

guesses:
  Mu_out:
    table: walls
    values: max(Pu * thickness / 4, 2 * M_negligible)
    when: role != "nonbearing" and not given(Mu_strip)
    doubted_when: role == "basement"
    lenient: true
    taken_as: their load lies within the middle third of the thickness
  d_out:
    table: walls
    values: d_at_face
    when: vertical_curtains == 1
    taken_as: their one curtain is central
  wall_beta_dns:
    table: walls
    column: beta_dns
    values: "0.6"
    taken_as: all of the axial load is sustained

allowances:
  slender_method:
    table: walls
    permits: magnifies the moment of a simply supported wall by its cracked stiffness
    reference: §11.8

not_checked:
  slender_wall_deflection: {table: walls, title: The service deflection of a slender wall, reference: §11.8.4}
  wall_details: {table: walls, title: "Bars round openings, concentrated loads, and the size and spacing of ties", reference: "§11.2.3, §11.7.4, §11.7.5"}
