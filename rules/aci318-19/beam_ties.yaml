# Stirrups that have to hold bars in compression: those that the bending needs, or all of them under a
# high axial force. In the quantities named "single", `face` is in tension and the far bars are left out.
table: beams
topic: Ties

scopes:
  short_strut:
    require: strut_slenderness <= strut_slender_from
    reason: the beam carries a high axial force and is slender (§6.2.5.1); check it as a column

quantities:
  high_axial: Pu > 0 and Pu >= beam_axial_share * fc * Ag
  C_single: max(As * fy_used + Pu / phi_tension, 0)
  single_in_web: {quiet: true, formula: flange_compressed and C_single > block_factor * fc * b_flange * hf}
  a_single:
    symbol: a_{1}
    title: Depth of the stress block without the compression bars
    formula: >-
      if single_in_web then (C_single - C_flange) / (block_factor * fc * b)
      else C_single / (block_factor * fc * compression_width)
  eps_single:
    formula: eps_cu * (beta1 * dt / a_single - 1)
  phi_single: >-
    if eps_single >= eps_tc then phi_tension
    else phi_low + (phi_tension - phi_low) * max(eps_single - eps_ty, 0) / (eps_tc - eps_ty)
  phi_Mn_single:
    formula: >-
      phi_single * (As * fy_used * (d - a_single / 2) + (if single_in_web then C_flange * (a_single - hf) / 2 else 0))
      + (if Pu == 0 then 0 else Pu * (centroid - a_single / 2))
  # A section that fails with its compression bars is reported by the clause that it fails.
  rests_on_far_bars: >-
    in_tension and As > 0 and opposite(As) > 0 and not high_axial and C_single > 0
    and ((eps_single < eps_least and eps_t >= eps_least) or (has_moments and phi_Mn_single < M_face and M_face <= phi_Mn))
    and sum(C_layer over layer where A_far > 0) > 0
  holds_compression: opposite(known(rests_on_far_bars) and rests_on_far_bars)
  eps_without: {symbol: "ε_{t,0}", title: Net tensile strain without these bars, formula: opposite(eps_single)}
  phi_Mn_without: {symbol: "φM_{n,0}", title: Design moment strength without these bars, formula: opposite(phi_Mn_single)}

  tie_spacing_most:
    symbol: s_{max}
    title: Greatest spacing of ties
    formula: min(tie_spacing_per_bar * bar_least_diameter(bars), tie_spacing_per_tie * outer_bar, b, h)
  legs_needed:
    symbol: n_{req}
    title: Legs that the bars of this face need
    formula: >-
      if outer_across > 1 and sum(clear_spacing over layer where layer == 1) > free_bar_gap then outer_across
      else floor(outer_across / 2) + 1

  # With a flange, the slab holds the beam sideways.
  strut_slenderness:
    symbol: ℓ/r
    title: Slenderness
    reference: §6.2.5.2
    formula: (if is_cantilever then 2 * span else span) / (if flanged then sqrt(Ig / Ag) else min(b, h) / sqrt(12))
  strut_slender_from: slender_base - slender_slope

clauses:
  - id: beam.compression_ties
    title: Ties round compression bars
    reference: §9.7.6.4
    when: holds_compression
    # Size and legs count only where they fail, or the least size would govern every pass with a ratio of 1.
    require: &ties
      - when: not (has_stirrups and closed_stirrups)
        require: has_stirrups and closed_stirrups
        message: Bars in compression have no closed stirrups to hold them
      - {case: spacing, when: has_stirrups, require: s <= tie_spacing_most}
      - {case: size, when: has_stirrups and outer_bar < tie_least, require: outer_bar >= tie_least, message: The stirrup diameter}
      - {case: legs, when: has_stirrups and stirrup_legs < legs_needed, require: stirrup_legs >= legs_needed, message: The number of legs}
    show: [eps_without, phi_Mn_without]
    advice: the section relies on these bars in compression

  - id: beam.axial_ties
    title: Ties under a high axial force
    reference: §9.5.2.2, §22.4.2.4, §25.7.2
    unconfirmed: true
    when: high_axial and As > 0
    require: *ties
    advice: at this axial force the beam is tied as a column is

  - id: beam.slenderness
    topic: Slenderness
    title: Slenderness under a high axial force
    reference: §6.2.5.1
    scope: short_strut
    when: high_axial
    require: strut_slenderness <= strut_slender_from
