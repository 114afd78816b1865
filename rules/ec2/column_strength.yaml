# A column's section (§6.1), along the ray from the origin through its axial force and design moments.
# The bars' x runs along b and their y along h, from the centre.
table: columns
topic: Strength

parameters:
  narrowing_factor: {value: 0.9, reference: §3.1.7(3)}
  column_sides_most: {value: 4, reference: §5.3.1(7)}

scopes:
  not_a_wall:
    require: max(side over direction) <= column_sides_most * min(side over direction)
    reason: a section over four times as long as it is thick is a wall (§5.3.1), and walls are outside these rules
  little_biaxial_shear:
    require: shear_both_ways <= 1
    reason: the shear is large in both directions at once, for which the code has no rule

quantities:
  M_resultant:
    symbol: M_{Ed}
    title: Design moment
    formula: if Mz_section == 0 then My_section else sqrt(My_section^2 + Mz_section^2)
  # Below this the moment is numerical noise, and the axial checks decide.
  bent: {quiet: true, formula: M_resultant > 0.000001 * abs(Pu) * section_depth}
  # The compressed zone narrows in a circle, and toward a corner. An imperfection alone does not skew it so far.
  loaded_moment: (if slender then M_member else M_stated) / side
  narrows: >-
    is_round or (My_section > 0 and Mz_section > 0
    and min(loaded_moment over direction) > axes_apart_eccentricity * max(loaded_moment over direction))
  f_block:
    symbol: σ_{c}
    title: Stress of the block
    reference: §3.1.7(3)
    formula: if narrows then narrowing_factor * eta * fcd else eta * fcd
  circular: if is_round then 1 else 0
  angle:
    symbol: α
    title: Angle of the neutral axis to the side b
    measure: angle
    formula: >-
      if Mz_section == 0 then 0
      else neutral_angle(
        width=section_width, depth=section_depth, xs=bar_x, ys=bar_y, areas=bar_A, bar=main_bar,
        block_stress=f_block, beta1=block_share, crushing_strain=eps_cu, uniform_strain=eps_c, fy=fyd, modulus=Es,
        axial=Pu, moment_x=My_section, moment_y=Mz_section over bar)
  x:
    symbol: x
    title: Depth of the neutral axis
    reference: §6.1(2)
    formula: >-
      neutral_depth(
        angle=angle, circular=circular,
        width=section_width, depth=section_depth, xs=bar_x, ys=bar_y, areas=bar_A, bar=main_bar,
        block_stress=f_block, beta1=block_share, crushing_strain=eps_cu, uniform_strain=eps_c, fy=fyd, modulus=Es,
        axial=Pu, moment_x=My_section, moment_y=Mz_section over bar)
  block_depth: {symbol: λx, title: Depth of the stress block, reference: §3.1.7(3), formula: block_share * x}
  extent: if angle == 0 then section_depth else section_width * sin(angle) + section_depth * cos(angle)
  eps_face:
    symbol: ε_{c}
    title: Strain of the most compressed fibre
    reference: §6.1(5), Figure 6.1
    formula: if x <= extent then eps_cu else eps_c * x / (x - extent * (1 - eps_c / eps_cu))
  A_block: {symbol: "A_{cc}", title: Area of the stress block, formula: "block_area(angle, circular, section_width, section_depth, block_depth)"}
  x_block: {symbol: "x_{c}", title: "Its centroid, along b", formula: "block_centroid_x(angle, circular, section_width, section_depth, block_depth)"}
  y_block: {symbol: "y_{c}", title: "Its centroid, along h", formula: "block_centroid_y(angle, circular, section_width, section_depth, block_depth)"}
  F_block: {symbol: "F_{c}", title: Force in the concrete, formula: f_block * A_block}
  bar_depth:
    symbol: d_{i}
    title: Depth of the bar
    formula: if angle == 0 then section_depth / 2 - bar_y else extent / 2 - bar_x * sin(angle) - bar_y * cos(angle)
  bar_stress:
    symbol: σ_{s,i}
    title: Stress in the bar, compression positive
    formula: max(min(Es * eps_face * (x - bar_depth) / x, fyd), -fyd)
  bar_force:
    symbol: F_{s,i}
    title: Force in the bar, less any concrete it displaces
    formula: bar_A * (bar_stress - f_block * min(max((block_depth - bar_depth) / main_bar + 1 / 2, 0), 1))
  NRd: {symbol: "N_{Rd}", title: Axial resistance on the ray, formula: F_block + sum(bar_force over bar where bar_A > 0)}
  MRd_y: {symbol: "M_{Rd,y}", title: Resisting moment that bends h, formula: F_block * y_block + sum(bar_force * bar_y over bar where bar_A > 0)}
  MRd_z: {symbol: "M_{Rd,z}", title: Resisting moment that bends b, formula: F_block * x_block + sum(bar_force * bar_x over bar where bar_A > 0)}
  MRd:
    symbol: M_{Rd}
    title: Moment resistance on the ray
    formula: if angle == 0 then MRd_y else sqrt(MRd_y^2 + MRd_z^2)
  NRd_max:
    symbol: N_{Rd,max}
    title: Resistance to uniform compression
    reference: §6.1(5)
    formula: eta * fcd * (Ag - Ast) + min(Es * eps_c, fyd) * Ast
  NRd_tension: {symbol: "N_{Rd,t}", title: Resistance to tension, formula: fyd * Ast}

  # The code has no rule for a circle in shear or torsion: the square within it is taken.
  links_listed: has(ties)
  web: if is_round then diameter / sqrt(2) else opposite(side)
  d: {symbol: d, title: Effective depth, formula: if is_round then (web + core_depth / sqrt(2)) / 2 else side - inset}
  As: if is_round then Ast / 4 else bar_each * (if direction == "h" then along_b else along_h)
  shear_both_ways: {symbol: r, title: Sum of the squares of the shear ratios, formula: sum((V_acting / VRd)^2 over direction)}
  t_ef:
    symbol: t_{ef}
    title: Thickness of the tube's wall
    reference: §6.3.2(1)
    formula: min(max(section_width * section_depth / (2 * (section_width + section_depth)), 2 * inset), min(side over direction) / 2)
  Ak:
    symbol: A_{k}
    title: Area within the wall's centre line
    formula: (if is_round then pi / 4 else 1) * (section_width - t_ef) * (section_depth - t_ef)

clauses:
  - id: column.strength
    title: Axial force with bending
    reference: §6.1, §5.8
    scope: [not_a_wall, length_is_known]
    require:
      - {when: bent, scope: one_bar_size, require: M_resultant <= MRd}
      - {case: axial limit, reference: §6.1(5), when: Pu >= 0, require: Pu <= NRd_max, message: Design axial force}
      - {case: axial tension, when: Pu < 0, require: -Pu <= NRd_tension, message: Axial tension}
    under: Pu
    show: [NRd]

  - id: column.shear
    title: Shear resistance
    reference: §6.2.2, §6.2.3
    require:
      - {when: sheared, require: V_acting <= VRd}
      - case: both directions
        when: not is_round and has(Vux) and has(Vuy) and Vux != 0 and Vuy != 0 and shear_both_ways > 1
        scope: little_biaxial_shear
        require: shear_both_ways <= 1
