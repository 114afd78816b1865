table: beams

parameters:
  stirrups_from: {us: 1, si: 0.083, reference: §9.6.3.1}
  shallow_depth: {us: 10 in, si: 250 mm, reference: Table 9.6.3.1}
  shallow_flanged_depth: {us: 24 in, si: 600 mm, reference: Table 9.6.3.1}
  shallow_per_flange: {value: 2.5, reference: Table 9.6.3.1}
  shallow_per_web: {value: 0.5, reference: Table 9.6.3.1}

quantities:
  s: {symbol: s, title: Stirrup spacing, formula: bar_spacing(stirrups)}
  Av_s:
    symbol: Av/s
    title: Shear steel
    measure: area_per_length
    formula: if takes_end_hoops then Av_s_end else if has_stirrups then stirrup_legs * bar_area(stirrups) / shear_spacing else 0
  # §22.5.3.2 lifts the cap on √f'c for a beam with the least stirrups.
  root_fc_shear: if has_least_stirrups then root(fc) else root_fc_capped
  shallow: >-
    given(h) and (h <= shallow_depth
    or (flanged and h <= min(max(shallow_per_flange * hf, shallow_per_web * b), shallow_flanged_depth)))
  usual_stirrup_threshold: phi_shear * stirrups_from * lambda * root(fc) * b * d
  stirrup_threshold:
    symbol: V_{u,min}
    title: Shear above which stirrups are needed
    formula: if shallow or is_joist then phi_shear * Vc else usual_stirrup_threshold
  leg_spacing:
    symbol: s_{w}
    title: Spacing of the legs across the width
    formula: if stirrup_legs > 1 then (b - 2 * cover - ds) / (stirrup_legs - 1) else b

  # Stirrups that the beam could do without are not held to the limits on shear steel.
  vc_bare: vc_with_rho * lambda_s * lambda * rho_w^(1/3) * root_fc_capped + min(Nu, 0) / (vc_axial_divisor * Ag)
  Vc_bare:
    symbol: V_{c,0}
    title: Shear strength of the concrete without stirrups
    formula: if is_joist then joist_shear_factor * vc_bare * b * d else vc_bare * b * d
  needs_no_stirrups: V_acting <= min(stirrup_threshold, phi_shear * Vc_bare) and not (has(Tu) and twisted)
  row_needs_none: known(needs_no_stirrups) and needs_no_stirrups
  # A model's stations may miss a zone's greatest shear, so there the whole beam has to need none.
  shear_from_model: from_forces(Vu)
  stirrups_nominal: row_needs_none and (not shear_from_model or all(all(row_needs_none or not in_tension over face) over item))
  leg_spacing_most: min(d, stirrup_spacing_most)
  limits_leg_spacing: "true"
  spacing_excused: {quiet: true, formula: s > s_most and stirrups_nominal}
  legs_excused: {quiet: true, formula: limits_leg_spacing and leg_spacing > leg_spacing_most and stirrups_nominal}
  # Where the same breach is a failure under other forces, a warning would only repeat it.
  spacing_fails: any(any(in_tension and has_stirrups and s > s_most and not stirrups_nominal over face) over item)
  legs_fail: >-
    any(any(in_tension and has_stirrups and leg_spacing > leg_spacing_most and not stirrups_nominal over face) over item)

clauses:
  - id: beam.shear
    topic: Strength
    title: Shear strength
    reference: §22.5.1.1
    scope: not_deep
    when: in_tension
    require: V_acting <= phi_Vn

  - id: beam.min_stirrups
    topic: Stirrups
    title: Minimum stirrups
    reference: §9.6.3.1, Table 9.6.3.4
    scope: not_deep
    when: in_tension and V_acting > stirrup_threshold
    require: Av_s >= Av_s_min

  - id: beam.stirrup_spacing
    topic: Stirrups
    title: Stirrup spacing along the beam
    reference: Table 9.7.6.2.2
    scope: not_deep
    when: has_stirrups and in_tension
    require:
      - {when: not spacing_excused, require: s <= s_most}
      - {case: high shear, when: high_shear, require: s <= s_most_halved}

  - id: beam.leg_spacing
    topic: Stirrups
    title: Stirrup legs across the width
    reference: Table 9.7.6.2.2
    scope: not_deep
    when: has_stirrups and in_tension
    require:
      - {when: not legs_excused, require: leg_spacing <= leg_spacing_most}
      - {case: high shear, when: high_shear, require: "leg_spacing <= min(d / 2, stirrup_spacing_halved)"}
    advice: add legs

  - id: beam.nominal_stirrups
    topic: Stirrups
    title: Spacing of stirrups that shear does not need
    reference: §9.6.3.1, Table 9.7.6.2.2
    severity: alert
    when: has_stirrups and in_tension
    require:
      - {when: spacing_excused and not spacing_fails, require: s <= s_most}
      - {case: legs, when: legs_excused and not legs_fail, require: leg_spacing <= leg_spacing_most}
    advice: the beam needs no shear steel here, so the limit does not bind
