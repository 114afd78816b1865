# Torsion on the solid web, with struts at 45°. Flanges are left out.
table: beams

parameters:
  torsion_threshold: {us: 1, si: 0.083, reference: §22.7.4}
  torsion_cracking: {us: 4, si: 0.33, reference: §22.7.4, unconfirmed: si}
  torsion_flow_share: {value: 0.85, reference: §22.7.6.1}
  torsion_stress_divisor: {value: 1.7, reference: §22.7.7.1}
  Al_min_root: {us: 5, si: 0.42, reference: §9.6.4.3}
  Al_min_stress: {us: 25 psi, si: 0.175 MPa, reference: §9.6.4.3}
  torsion_spacing_most: {us: 12 in, si: 300 mm, reference: "§9.7.5, §9.7.6.3"}
  torsion_perimeter_per_spacing: {value: 8, reference: §9.7.6.3}
  torsion_bar_per_spacing: {value: 0.042, reference: §9.7.5}
  torsion_bar_least: {us: 0.375 in, si: 10 mm, reference: §9.7.5}
  corner_bars: {value: 2, reference: §9.7.5}

quantities:
  T_acting: {table: [columns, walls], symbol: "T_{u}", title: Factored torsion, formula: abs(Tu)}
  Acp: {symbol: "A_{cp}", title: Area of the web, formula: b * h}
  pcp: {symbol: "p_{cp}", title: Perimeter of the web, formula: 2 * (b + h)}
  Tth_plain: {table: &twisting [beams, columns, walls], formula: torsion_threshold * lambda * root_fc_capped * Acp^2 / pcp}
  phi_Tth:
    table: *twisting
    symbol: φT_{th}
    title: Torsion that may be neglected
    reference: §22.7.4
    formula: >-
      if Nu == 0 then phi_shear * Tth_plain
      else phi_shear * Tth_plain * sqrt(max(1 + Nu / (torsion_cracking * Ag * lambda * root_fc_capped), 0))
  twisted:
    formula: T_acting > 0 and T_acting >= phi_Tth
    assumed_when: T_acting > phi_Tth and not given(closed_stirrups)
    assumption: the stirrups of a beam that carries torsion are closed
  hoop_width: {symbol: "x_{o}", title: Width of the stirrup, formula: b - 2 * cover - ds}
  hoop_depth: {symbol: "y_{o}", title: Depth of the stirrup, formula: h - 2 * cover - ds}
  Aoh: {symbol: "A_{oh}", title: Area inside the stirrup, formula: hoop_width * hoop_depth}
  ph: {symbol: "p_{h}", title: Perimeter of the stirrup, formula: 2 * (hoop_width + hoop_depth)}
  fy_torsion: if fy <= fy_shear_most then fy else fy_shear_most
  combined_stress:
    symbol: v_{u}
    title: Stress from shear and torsion
    formula: sqrt((V_acting / (b * d))^2 + (T_acting * ph / (torsion_stress_divisor * Aoh^2))^2)
  At_s:
    symbol: At/s
    title: Steel that torsion needs in each outer leg
    reference: §22.7.6.1
    measure: area_per_length
    formula: T_acting / (phi_shear * 2 * torsion_flow_share * Aoh * fyt_used)
  leg_steel:
    symbol: Ab/s
    title: Steel in each outer leg
    measure: area_per_length
    formula: if stirrup_legs >= 2 then bar_area(stirrups) / s else 0
  leg_steel_required:
    symbol: (Ab/s)_{req}
    title: Steel that torsion and shear need in each outer leg
    measure: area_per_length
    formula: At_s + Vs_required / (fyt_used * d * max(stirrup_legs, 2))
  Al: {symbol: "A_{ℓ}", title: Longitudinal steel that torsion needs, formula: At_s * ph * fyt_used / fy_torsion}
  Al_min:
    symbol: A_{ℓ,min}
    title: Least longitudinal steel for torsion
    reference: §9.6.4.3
    formula: >-
      Al_min_root * root(fc) * Acp / fy_torsion
      - max(At_s, Al_min_stress * b / fyt_used) * ph * fyt_used / fy_torsion
  As_spare: {symbol: "A_{s,spare}", title: Steel beyond what bending needs, formula: "max(As - As_required, 0)"}
  side_area: if side_count > 0 then 2 * side_count * bar_area(side_bars) / bar_count(side_bars) else 0
  Al_provided: {symbol: "A_{ℓ,prov}", title: Longitudinal steel free for torsion, formula: sum(As_spare over face) + side_area}
  Al_half:
    symbol: A_{ℓ,half}
    title: Steel free for torsion in this half of the depth
    formula: As_spare + side_area / 2
  # Each chord of the truss takes half of the pull, less any compression that bending puts in it.
  Al_half_required: Al / 2 - max(-M_face, 0) / (d * fy_torsion)
  torsion_bar: max(torsion_bar_per_spacing * s, torsion_bar_least)
  side_gap: {symbol: "s_{side}", title: Spacing of the bars down the side, formula: side_room / (side_count + 1)}

clauses:
  - id: beam.torsion
    topic: Torsion
    title: Torsion
    reference: §22.7
    scope: not_deep
    require:
      - {case: negligible, when: not twisted, require: T_acting <= phi_Tth, reference: §22.7.4}
      - case: section limit
        reference: §22.7.7.1
        when: twisted and in_tension
        require: combined_stress <= phi_shear * (vc + vs_most * root(fc))
      - case: stirrups
        reference: §22.7.6.1
        when: twisted and in_tension
        require: leg_steel >= leg_steel_required
      - {case: least stirrups, reference: §9.6.4.2, when: twisted, require: 2 * leg_steel >= Av_s_min, message: Steel in the outer legs}
      - {case: closed stirrups, reference: §9.7.6.3, when: twisted and not closed_stirrups, require: closed_stirrups, message: Torsion needs closed stirrups}
      - case: stirrup spacing
        reference: §9.7.6.3
        when: twisted and has_stirrups
        require: s <= min(ph / torsion_perimeter_per_spacing, torsion_spacing_most)
      - case: longitudinal steel
        reference: §22.7.6.1, §9.6.4.3
        when: twisted
        require: Al_provided >= max(Al, Al_min)
      - case: longitudinal steel
        reference: §22.7.6.1
        when: twisted
        require: As_spare >= Al * hoop_width / ph
      - case: longitudinal steel
        reference: §22.7.6.1, §9.7.5
        when: twisted and Al_half_required > 0
        require: Al_half >= Al_half_required
      # Only where it fails, or two bars would govern every pass with a ratio of 1.
      - case: corner bars
        reference: §9.7.5
        when: twisted and outer_across < corner_bars
        require: outer_across >= corner_bars
        message: The number of bars
      - {case: bar spacing, reference: §9.7.5, when: twisted and As > 0, require: face_spacing <= torsion_spacing_most}
      - {case: side bars, reference: §9.7.5, when: twisted, require: side_gap <= torsion_spacing_most}
      - case: bar size
        reference: §9.7.5
        when: twisted and As > 0
        require: bar_least_diameter(bars, 1) >= torsion_bar
        message: The bar diameter
      - case: side bar size
        reference: §9.7.5
        when: twisted and side_count > 0
        require: bar_least_diameter(side_bars) >= torsion_bar
        message: The diameter of the side bars
