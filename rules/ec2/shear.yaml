# Shear, §6.2, with vertical links. The concrete's resistance is not added to that of the links.
# Each table says what its `web`, `d`, `As` and `Av_s` are.
table: [beams, slabs, columns]

parameters:
  shear_coefficient: {value: 0.18, reference: §6.2.2(1)}
  v_min_factor: {value: 0.035, reference: §6.2.2(1)}
  shear_axial_factor: {value: 0.15, symbol: "k_{1}", title: Factor on the axial stress, reference: §6.2.2(1)}
  shear_steel_ratio_most: {value: 0.02, reference: §6.2.2(1)}
  cot_theta_least: {value: 1, reference: §6.2.3(2)}
  cot_theta_most: {value: 2.5, reference: §6.2.3(2)}
  lever_share: {value: 0.9, reference: §6.2.3(1)}
  least_links_factor: {value: 0.08, reference: §9.2.2(5)}
  link_spacing_per_depth: {value: 0.75, reference: §9.2.2(6)}
  leg_spacing_per_depth: {value: 0.75, reference: §9.2.2(8)}
  leg_spacing_most: {value: 600 mm, reference: §9.2.2(8)}

quantities:
  fck_shear: {table: &sheared [beams, slabs, columns, punching], formula: fc}
  fcd_shear:
    table: *sheared
    symbol: f_{cd,v}
    title: Design strength of the concrete in shear
    reference: §3.1.6(1)
    formula: alpha_cc_shear * fck_shear / gamma_c
  nu:
    table: *sheared
    symbol: ν
    title: Strength reduction of concrete cracked in shear
    reference: §6.2.2(6)
    formula: 0.6 * (1 - fck_shear / 250 MPa)
  size_factor: {table: *sheared, symbol: k, title: Size factor, reference: §6.2.2(1), formula: "min(1 + sqrt(200 mm / d), 2)"}
  v_min:
    table: *sheared
    symbol: v_{min}
    title: Least shear strength of the concrete
    reference: §6.2.2(1)
    formula: v_min_factor * size_factor^1.5 * root(fck_shear)
  v_concrete:
    table: *sheared
    symbol: v_{Rd,c}
    title: Shear strength of the concrete
    reference: §6.2.2(1)
    formula: max(shear_coefficient / gamma_c * size_factor * (100 * rho_shear * fck_shear / 1 MPa)^(1 / 3) * 1 MPa, v_min)

  web: {table: [beams, slabs], formula: b}
  rho_shear: {symbol: "ρ_{l}", title: Ratio of the tension steel, formula: "min(As / (web * d), shear_steel_ratio_most)"}
  sigma_cp: {symbol: "σ_{cp}", title: Axial stress, reference: §6.2.2(1), formula: "min(Pu / Ag, 0.2 * fcd)"}
  v_with_axial: if Pu == 0 then v_concrete else max(v_concrete + shear_axial_factor * sigma_cp, 0)
  VRd_c:
    symbol: V_{Rd,c}
    title: Shear resistance without links
    reference: §6.2.2(1), §6.2.2(6)
    formula: min(v_with_axial, 0.5 * nu * fcd_shear) * web * d

  fywd: {symbol: "f_{ywd}", title: Design strength of the links, formula: "min(fyt, fyk_most) / gamma_s"}
  z: {symbol: z, title: Lever arm, reference: §6.2.3(1), formula: lever_share * d}
  nu_1: nu
  cot_most: cot_theta_most
  cot_theta:
    symbol: cotθ
    title: Slope of the struts that gives the most
    reference: §6.2.3(2)
    formula: min(max(sqrt(max(web * nu_1 * fcd_shear / (Av_s * fywd) - 1, 0)), cot_theta_least), cot_most)
  VRd_s: {symbol: "V_{Rd,s}", title: Resistance of the links, reference: §6.2.3(3), formula: Av_s * z * fywd * cot_theta}
  # αcw is 1 without prestress, whatever the axial force.
  VRd_max:
    symbol: V_{Rd,max}
    title: Resistance of the struts
    reference: §6.2.3(3)
    formula: web * z * nu_1 * fcd_shear / (cot_theta + 1 / cot_theta)
  VRd:
    table: [beams, columns]
    symbol: V_{Rd}
    title: Shear resistance
    reference: §6.2.1
    formula: if Av_s > 0 then max(min(VRd_s, VRd_max), VRd_c) else VRd_c

  s: {table: beams, symbol: s, title: Link spacing, formula: bar_spacing(stirrups)}
  Av_s:
    table: beams
    symbol: Asw/s
    title: Shear steel
    measure: area_per_length
    formula: if has_stirrups then stirrup_legs * bar_area(stirrups) / shear_spacing else 0
  Av_s_min:
    table: beams
    symbol: (Asw/s)_{min}
    title: Least shear steel
    reference: §9.2.2(5)
    measure: area_per_length
    formula: least_links_factor * root(fc) / min(fyt, fyk_most) * b
  leg_spacing:
    table: beams
    symbol: s_{t}
    title: Spacing of the legs across the width
    formula: if stirrup_legs > 1 then (b - 2 * cover - ds) / (stirrup_legs - 1) else b

clauses:
  - id: beam.shear
    table: beams
    topic: Strength
    title: Shear resistance
    reference: §6.2.2, §6.2.3
    scope: not_deep
    when: in_tension
    require: V_acting <= VRd

  - id: slab.shear
    table: slabs
    topic: Strength
    title: Shear resistance
    reference: §6.2.2
    when: in_tension
    require: Vu_width <= VRd_c / strip

  - id: beam.min_stirrups
    table: beams
    topic: Links
    title: Least links
    reference: §6.2.1(4), §9.2.2(5)
    require: Av_s >= Av_s_min

  - id: beam.stirrup_spacing
    table: beams
    topic: Links
    title: Link spacing along the beam
    reference: §9.2.2(6)
    when: has_stirrups and in_tension
    require: s <= link_spacing_per_depth * d

  - id: beam.leg_spacing
    table: beams
    topic: Links
    title: Link legs across the width
    reference: §9.2.2(8)
    when: has_stirrups and in_tension
    require: leg_spacing <= min(leg_spacing_per_depth * d, leg_spacing_most)
    advice: add legs
