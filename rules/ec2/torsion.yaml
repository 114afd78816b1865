# Torsion, §6.3.2, on the web as a thin-walled tube; and the forces that a model always has a little of.
table: beams

parameters:
  torsion_links_per_perimeter: {value: 8, reference: §9.2.3(3), unconfirmed: true}
  torsion_bar_spacing: {value: 350 mm, reference: §9.2.3(4)}
  # Not from the code: a force below this share of what cracks the section is neglected.
  negligible_share: 0.25
  # Not from the code: the effective depth of a beam across its width.
  weak_depth_share: 0.8

scopes:
  little_weak_bending:
    require: Mz_acting <= Mz_negligible or both_axes <= 1
    reason: the moment about the weak axis is too large for a simple bound; check the beam as a column
  little_cross_shear:
    require: V_across <= V_across_most
    reason: the shear across the width needs links, which is outside these rules
  little_torsion:
    require: T_acting <= negligible_share * TRd_c
    reason: the torsion is too large to neglect, and only a beam's is designed for

quantities:
  T_acting: {table: &twisted [beams, columns], symbol: "T_{Ed}", title: Design torsion, formula: abs(Tu)}
  bar_centre: max(max(z_layer over layer where layer == 1) over face)
  t_ef:
    symbol: t_{ef}
    title: Thickness of the tube's wall
    reference: §6.3.2(1)
    formula: min(max(b * h / (2 * (b + h)), 2 * bar_centre), min(b, h) / 2)
  Ak: {symbol: "A_{k}", title: Area within the wall's centre line, formula: (b - t_ef) * (h - t_ef)}
  uk: {symbol: "u_{k}", title: Its perimeter, formula: 2 * (b + h - 2 * t_ef)}
  TRd_c: {table: *twisted, symbol: "T_{Rd,c}", title: Cracking torque, reference: §6.3.2(5), formula: 2 * Ak * t_ef * fctd}
  uncracked_ratio:
    symbol: r_{c}
    title: Torsion and shear over what the concrete takes
    reference: §6.3.2(5)
    formula: T_acting / TRd_c + (if V_acting > 0 then V_acting / VRd_c else 0)
  is_twisted: {quiet: true, formula: has(Tu) and Tu != 0 and in_tension}
  torsion_cracks: is_twisted and uncracked_ratio > 1

  # Only the outer legs take torsion, and all of them share the shear.
  leg_flow:
    symbol: q_{leg}
    title: Shear flow that an outer leg carries
    measure: line_load
    formula: T_acting / (2 * Ak) + V_acting / (z * max(stirrup_legs, 2))
  leg_steel:
    symbol: (Asw/s)_{leg}
    title: Steel in one leg of a closed link
    measure: area_per_length
    formula: if stirrup_legs >= 2 then Av_s / stirrup_legs else 0
  face_spare:
    symbol: A_{s,spare}
    title: Steel of this face beyond what bending and tension need
    formula: >-
      max((if M_face > 0 then (if M_face < MRd then As * (1 - M_face / MRd) else 0) else As)
          - (if Pu < 0 then -Pu / (2 * fyd) else 0), 0)
  side_steel: if side_count > 0 then 2 * side_count * bar_area(side_bars) / bar_count(side_bars) else 0
  # Each face needs its own share of the perimeter, and half of what the side bars leave.
  Asl_provided:
    symbol: ΣA_{sl,prov}
    title: Longitudinal steel for torsion
    formula: min(2 * min(face_spare over face) + side_steel, min(face_spare over face) * uk / (b - t_ef))
  strut_load:
    symbol: r_{0}
    title: Load on the struts, before their slope
    formula: T_acting / (2 * nu * fcd_shear * Ak * t_ef) + V_acting / (b * z * nu_1 * fcd_shear)
  # Flatter struts ease the links, and load the concrete and the longitudinal bars.
  link_load: {symbol: "r_{w}", title: "Load on the links, before the slope", formula: leg_flow / (leg_steel * fywd)}
  cot_balanced: >-
    min(sqrt(max(link_load / strut_load - 1, 0)), sqrt(link_load * Asl_provided * 2 * Ak * fyd / (T_acting * uk)))
  cot_torsion:
    symbol: cotθ_{T}
    title: Slope of the struts that gives the most, in shear and torsion together
    reference: §6.3.2(2)
    formula: if leg_steel > 0 then min(max(cot_balanced, cot_theta_least), cot_most) else cot_most
  leg_steel_needed:
    symbol: (Asw/s)_{req}
    title: Steel that an outer leg needs
    reference: §6.3.2(2)
    measure: area_per_length
    formula: leg_flow / (fywd * cot_torsion)
  Asl_needed:
    symbol: ΣA_{sl}
    title: Longitudinal steel that the torsion needs
    reference: §6.3.2(3)
    formula: T_acting * uk * cot_torsion / (2 * Ak * fyd)
  strut_ratio:
    symbol: r_{max}
    title: Torsion and shear over what the struts take
    reference: §6.3.2(4)
    formula: strut_load * (cot_torsion + 1 / cot_torsion)
  side_spacing:
    symbol: s_{side}
    title: Spacing of the bars up the side
    formula: (h - sum(max(z_layer over layer) over face)) / (side_count + 1)

  Mz_acting: {symbol: "M_{Ed,z}", title: Design moment about the weak axis, formula: abs(Muy)}
  Mz_negligible: {symbol: "M_{z,0}", title: Moment that may be neglected, formula: negligible_share * fctd * h * b^2 / 6}
  corner_area: "if bar_count(bars, 1) >= 2 then bar_area(bars, 1) / bar_count(bars, 1) else 0"
  # The corner bars alone, as a couple, are a lower bound; so is a straight line between the forces.
  MRd_z:
    symbol: M_{Rd,z}
    title: Weak-axis resistance of the corner bars
    formula: fyd * sum(corner_area * (b - 2 * (cover + ds) - bar_diameter(bars, 1)) over face)
  both_axes:
    symbol: r
    title: Sum of the ratios about the two axes
    formula: >-
      max(if M_face > 0 then M_face / max(MRd, 0) else 0 over face) + Mz_acting / MRd_z
      + (if Pu < 0 then -Pu / NRd_tension else 0)
  V_across: {symbol: "V_{Ed,y}", title: Design shear across the width, formula: abs(Vux)}
  V_across_most:
    symbol: V_{Rd,c,y}
    title: Shear across the width that needs no links
    reference: §6.2.2(1)
    formula: max(min(v_min over face) + shear_axial_factor * min(sigma_cp, 0), 0) * h * weak_depth_share * b

clauses:
  - id: beam.torsion
    topic: Torsion
    title: Torsion
    reference: §6.3.2
    scope: not_deep
    require:
      - {case: uncracked, reference: §6.3.2(5), when: is_twisted and not torsion_cracks, require: uncracked_ratio <= 1}
      - {case: struts, reference: §6.3.2(4), when: torsion_cracks, require: strut_ratio <= 1}
      - {case: links, reference: §6.3.2(2), when: torsion_cracks, require: leg_steel_needed <= leg_steel}
      - {case: longitudinal steel, reference: §6.3.2(3), when: torsion_cracks, require: Asl_needed <= Asl_provided}
      - case: link spacing
        reference: §9.2.3(3)
        when: torsion_cracks and has_stirrups
        require: s <= min(2 * (b + h) / torsion_links_per_perimeter, b, h)
      - {case: side bars, reference: §9.2.3(4), when: torsion_cracks, require: side_spacing <= torsion_bar_spacing}
      - {case: bar spacing, reference: §9.2.3(4), when: torsion_cracks and called_out, require: face_spacing <= torsion_bar_spacing}

  - id: beam.weak_axis
    topic: Minor forces
    title: Bending and shear about the weak axis
    reference: §6.1, §6.2.2
    require:
      - {case: negligible bending, when: has(Muy) and Muy != 0 and Mz_acting <= Mz_negligible, require: Mz_acting <= Mz_negligible}
      - {case: bending, when: has(Muy) and Mz_acting > Mz_negligible, scope: little_weak_bending, require: both_axes <= 1}
      - {case: shear, when: has(Vux) and Vux != 0, scope: little_cross_shear, require: V_across <= V_across_most}

  - id: column.torsion
    table: columns
    topic: Minor forces
    title: Torsion
    reference: §6.3.2(5)
    scope: little_torsion
    when: has(Tu) and Tu != 0
    require: T_acting <= negligible_share * TRd_c
