# Axial force with bending, for columns and walls, along the ray through the demand.
# x runs along b and y along h, from the centre. The corner at (+x, +y) is the most compressed.
table: [columns, walls]

parameters:
  axial_cap_tied: {value: 0.80, reference: §22.4.2}
  axial_cap_spiral: {value: 0.85, reference: §22.4.2}
  axial_fy_most: {us: 80000 psi, si: 550 MPa, reference: §22.4.2}

quantities:
  # A column may be designed on less than its area; see allowances.yaml.
  A_concrete: {table: [beams, walls], formula: Ag}
  block_stress: {table: walls, formula: block_factor * fc}
  Po:
    table: [beams, columns, walls]
    symbol: P_{o}
    title: Axial strength without bending
    reference: §22.4.2
    formula: block_factor * fc * (A_concrete - Ast) + min(fy, axial_fy_most) * Ast
  axial_cap: {table: [beams, walls], formula: axial_cap_tied}
  phi_Pn_max:
    table: [beams, columns, walls]
    symbol: φP_{n,max}
    title: Greatest design axial strength
    reference: §22.4.2
    formula: phi_low * axial_cap * Po
  phi_Pnt:
    table: [beams, columns, walls]
    symbol: φP_{nt}
    title: Design strength in tension
    reference: §22.4.3
    formula: phi_tension * fy_used * Ast

  M_resultant:
    symbol: M_{u}
    title: Factored moment
    formula: if My_design == 0 then Mx_design else sqrt(Mx_design^2 + My_design^2)
  # Below this the moment is numerical noise, and the axial checks decide.
  bent: {quiet: true, formula: M_resultant > 0.000001 * abs(Pu) * section_depth}
  angle:
    symbol: θ
    title: Angle of the neutral axis to the x axis
    measure: angle
    formula: >-
      if is_round or My_design == 0 then 0
      else neutral_angle(
        width=section_width, depth=section_depth, xs=bar_x, ys=bar_y, areas=bar_A, bar=main_bar,
        block_stress=block_stress, beta1=beta1, crushing_strain=eps_cu, fy=fy_used, modulus=Es,
        displaced_stress=block_factor * fc,
        axial=Pu, moment_x=Mx_design, moment_y=My_design over bar)
  c:
    symbol: c
    title: Depth of the neutral axis
    reference: §22.2.1
    formula: >-
      neutral_depth(
        angle=angle, circular=if is_round then 1 else 0,
        width=section_width, depth=section_depth, xs=bar_x, ys=bar_y, areas=bar_A, bar=main_bar,
        block_stress=block_stress, beta1=beta1, crushing_strain=eps_cu, fy=fy_used, modulus=Es,
        displaced_stress=block_factor * fc,
        axial=Pu, moment_x=if is_round then M_resultant else Mx_design,
        moment_y=if is_round then 0 else My_design over bar)
  a: {symbol: a, title: Depth of the stress block, reference: §22.2.2, formula: beta1 * c}
  A_block:
    symbol: A_{c}
    title: Area of the stress block
    formula: block_area(angle, if is_round then 1 else 0, section_width, section_depth, a)
  x_block:
    symbol: x_{c}
    title: Its centroid, along x
    formula: block_centroid_x(angle, if is_round then 1 else 0, section_width, section_depth, a)
  y_block:
    symbol: y_{c}
    title: Its centroid, along y
    formula: block_centroid_y(angle, if is_round then 1 else 0, section_width, section_depth, a)
  C_block: {symbol: "C_{c}", title: Force in the concrete, formula: block_stress * A_block}
  bar_depth:
    symbol: d_{i}
    title: Depth of the bar
    formula: >-
      if angle == 0 then section_depth / 2 - bar_y
      else (section_width / 2 - bar_x) * sin(angle) + (section_depth / 2 - bar_y) * cos(angle)
  bar_stress:
    symbol: f_{s,i}
    title: Stress in the bar, compression positive
    formula: max(min(Es * eps_cu * (c - bar_depth) / c, fy_used), -fy_used)
  bar_force:
    symbol: F_{i}
    title: Force in the bar, less any concrete it displaces
    formula: bar_A * (bar_stress - block_factor * fc * min(max((a - bar_depth) / main_bar + 1 / 2, 0), 1))
  Pn: {symbol: "P_{n}", title: Nominal axial force, formula: C_block + sum(bar_force over bar where bar_A > 0)}
  Mnx:
    symbol: M_{nx}
    title: Nominal moment about x
    formula: C_block * y_block + sum(bar_force * bar_y over bar where bar_A > 0)
  Mny:
    symbol: M_{ny}
    title: Nominal moment about y
    formula: C_block * x_block + sum(bar_force * bar_x over bar where bar_A > 0)
  dt: {symbol: "d_{t}", title: Depth of the extreme bar, formula: max(bar_depth over bar where bar_A > 0)}
  eps_t: {symbol: "ε_{t}", title: Net tensile strain, formula: eps_cu * (dt - c) / c}
  phi_Pn: {symbol: "φP_{n}", title: Design axial strength on the ray, formula: phi * Pn}
  # Where the moment is very small, the axial force measures the ray more exactly.
  nearly_axial: {quiet: true, formula: 100 * M_resultant < abs(Pu) * section_depth}
  phi_Mn:
    symbol: φM_{n}
    title: Design moment strength on the ray
    formula: >-
      if nearly_axial then M_resultant * phi_Pn / Pu
      else if angle == 0 then phi * Mnx else phi * sqrt(Mnx^2 + Mny^2)
