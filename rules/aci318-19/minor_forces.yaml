# The forces that an analysis model always has a little of: a beam's about its weak axis, a column's
# or a wall's torsion, and a wall's out of its plane. Below a threshold they pass.
topic: Minor forces

parameters:
  # Not from the code, which neglects torsion up to the same share of the cracking torque (§22.7.4).
  negligible_cracking_share: 0.25
  # Not from the code: the effective depth of a beam across its width.
  weak_depth_share: 0.8

scopes:
  little_weak_bending:
    require: Muy_acting <= M_negligible or both_axes <= 1
    reason: the moment about the weak axis is too large for a simple bound; check the beam as a column
  little_cross_shear:
    require: V_across <= V_negligible
    reason: the shear across the thickness is too large to neglect, and is outside these rules
  little_torsion:
    require: T_acting <= phi_Tth
    reason: the torsion is too large to neglect, and only a beam's is designed for

quantities:
  thin_side: {table: beams, formula: b}
  long_side: {table: beams, formula: h}
  M_negligible:
    table: [beams, walls]
    symbol: M_{th}
    title: Moment across the thickness that may be neglected
    formula: negligible_cracking_share * phi_shear * fr * long_side * thin_side^2 / 6
  V_negligible:
    table: [beams, walls]
    symbol: V_{th}
    title: Shear across the thickness that needs no steel
    reference: §9.6.3.1
    formula: >-
      phi_shear * (if Nu < 0 then max(v_unreinforced + Nu / (vc_axial_divisor * Ag), 0) else v_unreinforced)
      * long_side * depth_across
  v_unreinforced: {table: [beams, walls], formula: stirrups_from * lambda * root_fc_capped}

  Muy_acting: {table: beams, symbol: "M_{uy}", title: Factored moment about the weak axis, formula: abs(Muy)}
  V_across: {table: beams, symbol: "V_{ux}", title: Factored shear across the width, formula: abs(Vux)}
  depth_across: {table: beams, formula: weak_depth_share * b}
  corner_area: {table: beams, formula: "if bar_count(bars, 1) >= 2 then bar_area(bars, 1) / bar_count(bars, 1) else 0"}
  # The corner bars alone, as a couple, are a lower bound; so is a straight line between the two axes.
  phi_Mny:
    table: beams
    symbol: φM_{ny}
    title: Weak-axis strength of the corner bars
    formula: phi_tension * fy_used * sum(corner_area * (b - 2 * (cover + ds) - bar_diameter(bars, 1)) over face)
  # An axial force takes its share of those bars, by a straight line as well.
  axial_share: {table: beams, formula: if Pu > 0 then Pu / phi_Pn_max else -Pu / phi_Pnt}
  weak_strength: {table: beams, formula: "if Pu == 0 then phi_Mny else phi_Mny * max(1 - axial_share, 0)"}
  both_axes:
    table: beams
    symbol: r
    title: Sum of the ratios about the two axes
    formula: max(if M_face > 0 then M_face / max(phi_Mn, 0) else 0 over face) + Muy_acting / weak_strength

clauses:
  - id: beam.weak_axis
    table: beams
    title: Bending and shear about the weak axis
    reference: §9.5.1.1
    require:
      - {case: negligible bending, when: has(Muy) and Muy != 0 and Muy_acting <= M_negligible, require: Muy_acting <= M_negligible}
      - {case: bending, when: has(Muy) and Muy != 0 and Muy_acting > M_negligible, scope: little_weak_bending, require: both_axes <= 1}
      - {case: shear, when: has(Vux) and Vux != 0, scope: little_cross_shear, require: V_across <= V_negligible}

  - id: column.torsion
    table: columns
    title: Torsion
    reference: §10.5.4.1, §22.7.4
    scope: little_torsion
    when: has(Tu) and Tu != 0
    require: T_acting <= phi_Tth

  - id: wall.minor_forces
    table: walls
    title: Shear out of the plane, and torsion
    reference: §22.5, §22.7.4
    require:
      - {case: shear, when: states_shear_out and 0 < V_across <= V_negligible, require: V_across <= V_negligible}
      - {case: torsion, when: has(Tu) and Tu != 0, scope: little_torsion, require: T_acting <= phi_Tth}
