# Appendix A: the cracked transformed section under service loads.
table: beams
topic: Strength

parameters:
  concrete_share: {value: 0.45, reference: §A.3.1}
  steel_low_grade: {us: 20000 psi, si: 140 MPa, reference: §A.3.2, unconfirmed: si}
  steel_high_grade: {us: 24000 psi, si: 170 MPa, reference: §A.3.2, unconfirmed: si}
  high_grade_from: {us: 60000 psi, si: 420 MPa, reference: §A.3.2, unconfirmed: si}
  # Not from the code, which starts at Grade 40: weaker bars keep that grade's factor of safety.
  steel_share_most: 0.5
  n_least: {value: 6, reference: §A.5.4}
  creep_multiple: {value: 2, reference: §A.5.5, unconfirmed: true}
  service_vc: {us: 1.1, si: 0.09, reference: §A.3.1, unconfirmed: si}
  service_vs_most: {us: 4.4, si: 0.37, reference: §A.3.1, unconfirmed: si}
  service_vs_halving: {us: 2, si: 0.17, reference: §A.7.5, unconfirmed: true}
  service_stirrups_from: {value: 0.5, reference: §A.7.5}

scopes:
  no_axial_force:
    require: Pu == 0
    reason: axial force in a beam is outside these working stress rules
  allowable_below_strength:
    require: (not given(fc_allowable) or fc_allowable < fc) and (not given(fs_allowable) or fs_allowable < fy)
    reason: an allowable stress is not less than the strength of its material; mend it
  no_torsion:
    require: Tu == 0
    reason: torsion is outside these working stress rules
  deep_enough:
    require: not fragile and h >= h_min
    reason: the deflection has to be calculated, which is outside these working stress rules

quantities:
  moment_cell: M
  hogging_cell: needed(M_neg)
  shear_cell: V
  moment_stated: given(M)
  shear_stated: given(V)
  has_moment_column: has(M)
  # A factored hogging moment beside M shows that the service one is missing.
  has_hogging_column: has(M_neg) or (has(M) and has(Mu_neg))
  M_face: {symbol: M, title: Service moment}
  V_acting: {symbol: V, title: Service shear}
  wu: {symbol: w, title: Governing service load}

  n:
    reference: §A.5.4
    formula: either(n, max(round(Es / (Ec_factor * root(fc))), n_least))
  # The bars displace concrete, hence the 1.
  n_compression: creep_multiple * n - 1
  fc_allowed:
    symbol: f_{c,allow}
    title: Allowable concrete stress
    formula: either(fc_allowable, concrete_share * fc)
    assumed_when: given(fc_allowable) and fc_allowable > concrete_share * fc
    assumption: fc_allowable is above the allowable concrete stress of §A.3.1
    listed_as: override
  fs_by_grade: if fy >= high_grade_from then steel_high_grade else min(steel_low_grade, steel_share_most * fy)
  fs_allowed:
    symbol: f_{s,allow}
    title: Allowable steel stress
    formula: either(fs_allowable, fs_by_grade)
    assumed_when: given(fs_allowable) and fs_allowable > fs_by_grade
    assumption: fs_allowable is above the allowable steel stress of §A.3.2
    listed_as: override
  fv_by_grade: if fyt >= high_grade_from then steel_high_grade else min(steel_low_grade, steel_share_most * fyt)
  fv_allowed:
    symbol: f_{v,allow}
    title: Allowable stirrup stress
    formula: >-
      if not given(fs_allowable) then fv_by_grade
      else if given(fyt) then min(fs_allowable, fv_by_grade) else fs_allowable
  k: {symbol: k, title: Depth of the neutral axis over d, formula: kd / d}
  j: {symbol: j, title: Lever arm over d, formula: Icr / (n * As * (d - kd) * d)}
  fc_acting: {symbol: "f_{c}", title: Concrete stress, formula: M_face * kd / Icr}
  # Of several layers, the outermost has the highest stress.
  fs_acting: {symbol: "f_{s}", title: Steel stress, formula: n * M_face * (dt - kd) / Icr}
  fs_compression: {symbol: "f′_{s}", title: Stress in the compression bars, formula: creep_multiple * n * M_face * (kd - far_depth) / Icr}
  M_concrete: {symbol: "M_{c}", title: Moment at the allowable concrete stress, formula: fc_allowed * Icr / kd}
  steel_arm: if far_compressed then max(dt - kd, creep_multiple * (kd - far_depth)) else dt - kd
  M_steel: {symbol: "M_{s}", title: Moment at the allowable steel stress, formula: fs_allowed * Icr / (n * steel_arm)}
  M_allowed: {symbol: "M_{allow}", title: Allowable moment, formula: "min(M_concrete, M_steel)"}
  governing_material: {title: Material that governs, formula: if M_steel <= M_concrete then "steel" else "concrete"}
  k_balanced: {symbol: "k_{b}", title: k of the balanced section, formula: n * fc_allowed / (n * fc_allowed + fs_allowed)}
  x_balanced: {symbol: "x_{b}", title: Its neutral axis depth, formula: k_balanced * d}
  rho_rectangular: k_balanced * fc_allowed / (2 * fs_allowed)
  # Below a flange, only the web is left to take compression.
  rho_balanced:
    symbol: ρ_{b}
    title: Balanced steel ratio
    formula: >-
      if flange_compressed and x_balanced > hf
      then rho_rectangular * (1 - (1 - b / b_flange) * (1 - hf / x_balanced)^2) else rho_rectangular
  As_balanced: {symbol: "A_{s,b}", title: Balanced steel area, formula: rho_balanced * compression_width * d}
  d_balanced:
    symbol: d_{b}
    title: Depth of a balanced section for this moment
    formula: sqrt(2 * M_face / (fc_allowed * k_balanced * (1 - k_balanced / 3) * compression_width))
  As_required: {symbol: "A_{s,req}", title: Steel that the moment needs, formula: M_face / (fs_allowed * j * d)}
  rho_compression_face: {symbol: ρ, title: Steel ratio, formula: As / (compression_width * d)}
  v_acting: {symbol: v, title: Shear stress, formula: V_acting / (b * d)}
  v_plain: service_vc * lambda * root_fc_capped
  v_concrete: {symbol: "v_{c}", title: Shear stress that the concrete carries, formula: if is_joist then joist_shear_factor * v_plain else v_plain}
  v_allowed:
    symbol: v_{allow}
    title: Allowable shear stress
    reference: §A.7.5
    unconfirmed: true
    formula: >-
      if Av_s > 0 then v_concrete + min(Av_s * fv_allowed / b, service_vs_most * root(fc)) else v_concrete
  needs_no_stirrups: v_acting <= (if shallow or is_joist then v_concrete else service_stirrups_from * v_concrete)
  shear_from_model: from_forces(V)
  limits_leg_spacing: "false"
  may_waive_least_steel: {quiet: true, formula: 0 < As < As_min and has_moments}

not_checked:
  compression_ties: {table: beams, title: Ties round compression bars, reference: ACI 318-19 §9.7.6.4}

clauses:
  - id: wsd.concrete_stress
    title: Concrete stress in bending
    reference: §A.3.1
    scope: &scope [not_deep, no_axial_force, allowable_below_strength]
    when: in_tension
    require:
      - {when: As > 0, require: fc_acting <= fc_allowed}
      - &unreinforced {case: no tension bars, when: As == 0, require: M_face <= 0}
    show: [k, j, M_allowed, governing_material, d_balanced]

  - id: wsd.steel_stress
    title: Steel stress in bending
    reference: §A.3.2
    scope: *scope
    when: in_tension
    require:
      - {when: As > 0, require: fs_acting <= fs_allowed}
      - {case: compression bars, reference: §A.5.5, when: As > 0 and far_compressed, require: fs_compression <= fs_allowed}
      - *unreinforced
      - {case: supports, when: never_hogs, scope: hogs_where_it_must, require: not never_hogs}
    show: [M_allowed, governing_material, As_required]

  - id: wsd.shear
    title: Shear stress
    reference: §A.3.1, §A.7
    scope: *scope
    when: in_tension
    require: v_acting <= v_allowed

  - id: wsd.stirrups
    topic: Stirrups
    title: Minimum stirrups and their spacing
    reference: §A.7.5
    scope: *scope
    when: in_tension
    require:
      - case: area
        when: v_acting > service_stirrups_from * v_concrete and not shallow and not is_joist
        require: Av_s >= Av_min_stress * b / fyt_used
      - case: spacing
        when: has_stirrups and not spacing_excused
        require: s <= (if v_acting - v_concrete > service_vs_halving * root(fc) then s_most_halved else s_most)

  - id: wsd.min_steel
    topic: Steel limits
    title: Minimum flexural steel
    reference: ACI 318-19 §9.6.1.2, §9.6.1.3
    when: in_tension
    require:
      - {when: not may_waive_least_steel, require: As >= As_min}
      - {when: may_waive_least_steel, require: "As >= min(As_min, As_min_waiver * As_required)"}
    show: [rho]

  - id: wsd.allowables
    topic: Allowable stresses
    title: Allowable stresses above the code's
    reference: §A.3.1, §A.3.2
    severity: alert
    require:
      - {case: concrete, when: given(fc_allowable), require: fc_allowable <= concrete_share * fc}
      - {case: steel, when: given(fs_allowable), require: fs_allowable <= fs_by_grade}
    advice: the checks use the figure that is given

  - id: wsd.balanced
    topic: Steel limits
    title: Steel ratio against the balanced ratio
    reference: P. von Buelow, working stress design notes
    severity: advisory
    when: in_tension and As > 0
    require: rho_compression_face <= rho_balanced
    show: [x_balanced, As_balanced]
    advice: without compression bars, the concrete reaches its allowable stress before the steel

  - id: beam.torsion
    topic: Torsion
    title: Torsion
    reference: §A.7
    scope: no_torsion
    when: has(Tu) and Tu != 0
    require: "false"

  - id: beam.min_depth
    topic: Depth and deflection
    title: Minimum depth
    reference: ACI 318-19 Table 9.3.1.1
    scope: deep_enough
    require: h >= h_min
