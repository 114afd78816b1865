# Bending by strain compatibility (§6.1), for beams and for a strip of slab. `face` is the face in tension.
table: [beams, slabs]

parameters:
  redistribution_k1: {value: 0.44, symbol: "k_{1}", title: Redistribution constant, reference: §5.5(4)}
  redistribution_k3: {value: 0.54, symbol: "k_{3}", title: Redistribution constant above C50/60, reference: §5.5(4)}
  redistribution_slope: {value: 1.25, reference: §5.5(4)}
  redistribution_least: {value: 0.7, reference: §5.5(4)}
  redistribution_least_class_A: {value: 0.8, reference: §5.5(4)}
  least_steel_factor: {value: 0.26, reference: §9.2.1.1(1)}
  least_steel_ratio: {value: 0.0013, reference: §9.2.1.1(1)}
  most_steel_ratio: {value: 0.04, reference: §9.2.1.1(3)}
  # Not from the code: beyond this share of Ac·fck, imperfections and slenderness may matter.
  beam_axial_share: 0.1

scopes:
  lightly_compressed:
    require: Pu <= 0 or Pu <= beam_axial_share * Ag * fc
    reason: the axial force is over a tenth of Ac·fck; check the member as a column

quantities:
  f_block: eta * fcd
  compressed_width: if flange_compressed then b_flange else b
  x:
    symbol: x
    title: Depth of the neutral axis
    reference: §6.1(2)
    formula: >-
      neutral_axis(
        web=b, flange=compressed_width, flange_depth=if flange_compressed then hf else 0, depth=depth,
        areas=A_layer, depths=y_layer, other_areas=opposite(A_layer), other_depths=opposite(z_layer),
        block_stress=f_block, beta1=block_share, crushing_strain=eps_cu, fy=fyd, modulus=Es, axial=Pu over layer)
  block_depth: {symbol: λx, title: Depth of the stress block, reference: §3.1.7(3), formula: block_share * x}
  block_in_web: flange_compressed and block_depth > hf
  F_block:
    symbol: F_{c}
    title: Force in the concrete
    formula: f_block * (if block_in_web then b else compressed_width) * block_depth
  F_overhang: {symbol: "F_{c,f}", title: Force in the overhanging flange, formula: f_block * (b_flange - b) * hf}
  sigma_s1:
    symbol: σ_{s1}
    title: Stress in the tension bars
    formula: max(min(Es * eps_cu * (y_layer - x) / x, fyd), -fyd)
  displaces_near: {quiet: true, formula: y_layer < block_depth}
  F_s1:
    symbol: F_{s1}
    title: Force in the tension bars
    formula: if displaces_near then A_layer * (sigma_s1 + f_block) else A_layer * sigma_s1
  A_far: opposite(A_layer)
  z_far: opposite(z_layer)
  sigma_s2:
    symbol: σ_{s2}
    title: Stress in the compression bars
    formula: max(min(Es * eps_cu * (x - z_far) / x, fyd), -fyd)
  displaces_far: {quiet: true, formula: z_far < block_depth}
  F_s2:
    symbol: F_{s2}
    title: Force in the compression bars, less any concrete they displace
    formula: if displaces_far then A_far * (sigma_s2 - f_block) else A_far * sigma_s2
  N_balance:
    symbol: ΣF
    title: Net axial force, which shows the balance
    formula: >-
      F_block + (if block_in_web then F_overhang else 0) + sum(F_s2 over layer where A_far > 0)
      - sum(F_s1 over layer where A_layer > 0)
  # Moments are taken about the middle of the stress block.
  M_section: >-
    sum(F_s1 * (y_layer - block_depth / 2) over layer where A_layer > 0)
    + sum(F_s2 * (block_depth / 2 - z_far) over layer where A_far > 0)
    + (if block_in_web then F_overhang * (block_depth - hf) / 2 else 0)
    + (if Pu == 0 then 0 else N_balance * (centroid - block_depth / 2))
  unreinforced: {quiet: true, formula: As == 0 and (Pu == 0 or opposite(As) == 0)}
  MRd: {symbol: "M_{Rd}", title: Moment resistance, reference: §6.1, formula: if unreinforced then 0 else M_section}
  NRd_tension: {symbol: "N_{Rd,t}", title: Resistance to tension, formula: fyd * sum(As over face)}

  x_ratio: {symbol: xu/d, title: Depth of the neutral axis over the effective depth, formula: x / d}
  x_ratio_most:
    symbol: (xu/d)_{max}
    title: Its limit
    reference: §5.5(4)
    formula: >-
      (redistribution - (if high_strength then redistribution_k3 else redistribution_k1))
      / (redistribution_slope * (0.6 + 0.0014 / eps_cu))
  redistribution_floor: if steel_class == "A" then redistribution_least_class_A else redistribution_least

  flange_stretched: {quiet: true, formula: face == "top" and flanged}
  tension_depth: if flanged then (if face == "top" then centroid_from_top else h - centroid_from_top) else h / 2
  bt:
    table: beams
    symbol: b_{t}
    title: Mean width of the zone in tension
    formula: if flange_stretched then b + (b_flange_support - b) * min(hf / tension_depth, 1) else b
  rho_least:
    symbol: ρ_{min}
    title: Least steel ratio
    reference: §9.2.1.1(1)
    formula: max(least_steel_factor * fctm / fy, least_steel_ratio)
  As_min: {table: beams, symbol: "A_{s,min}", title: Least steel area, reference: §9.2.1.1(1), formula: rho_least * bt * d}
  As_counted: {table: beams, formula: if flange_stretched then As + flange_steel else As}

clauses:
  - id: beam.flexure
    table: beams
    topic: Strength
    title: Bending resistance
    reference: §6.1
    scope: [not_deep, lightly_compressed]
    require:
      # Axial force off the centre of the bars can need a moment; then MRd is negative.
      - {when: in_tension or (Pu != 0 and MRd < 0), require: M_face <= MRd}
      - {case: axial tension, when: Pu < 0, require: -Pu <= NRd_tension, message: Axial tension}
      - &supports {case: supports, when: never_hogs, scope: hogs_where_it_must, require: not never_hogs}
    show: [N_balance]

  - id: slab.flexure
    table: slabs
    topic: Strength
    title: Bending resistance
    reference: §6.1
    require:
      - {when: in_tension, require: Mu_width <= MRd / strip}
      - *supports
    show: [N_balance]

  - id: beam.min_steel
    table: beams
    topic: Steel limits
    title: Least tension steel
    reference: §9.2.1.1(1)
    when: in_tension
    require: {require: As_counted >= As_min, message: Steel area}

  - id: slab.min_steel
    table: slabs
    topic: Steel limits
    title: Least tension steel
    reference: §9.3.1.1(1), §9.2.1.1(1)
    when: in_tension
    require: As_width >= rho_least * d

  - id: beam.max_steel
    table: beams
    topic: Steel limits
    title: Greatest steel, and depth of the neutral axis
    reference: §5.5(4)
    require: &greatest_steel
      - {when: in_tension and As > 0, require: x_ratio <= x_ratio_most}
      - {case: area, reference: §9.2.1.1(3), when: As > 0, require: As <= most_steel_ratio * Ag}
      - {case: redistribution, when: redistribution < 1, require: redistribution >= redistribution_floor}
    advice: use less tension steel, more compression steel or a deeper section

  - id: slab.max_steel
    table: slabs
    topic: Steel limits
    title: Greatest steel, and depth of the neutral axis
    reference: §5.5(4)
    require: *greatest_steel
