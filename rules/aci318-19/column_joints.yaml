# Where a column passes through a floor: the floor's weaker concrete, and the ties among the beams.
table: columns
topic: Joints

parameters:
  floor_share_least: {value: 0.7, reference: §15.5.1, unconfirmed: true}
  confined_column_share: {value: 0.75, reference: §15.5.1, unconfirmed: true}
  confined_floor_share: {value: 0.35, reference: §15.5.1, unconfirmed: true}
  column_per_floor_most: {value: 2.5, reference: §15.5.1, unconfirmed: true}
  joint_tie_spacing_most: {us: 8 in, si: 200 mm, reference: §15.3.1}
  joint_tie_layers: {value: 2, reference: §15.3.1}
  # Not from the code: what a floor is usually made of.
  usual_floor_fc: {us: 4000 psi, si: 28 MPa}

quantities:
  fc_joint:
    symbol: f′_{ce}
    title: Strength of the concrete in the joint
    reference: §15.5.1
    formula: >-
      if confined_joint
      then min(confined_column_share * min(fc, column_per_floor_most * fc_floor) + confined_floor_share * fc_floor, fc)
      else fc_floor
  phi_Pn_joint:
    symbol: φP_{n,j}
    title: Design axial strength through the floor
    reference: §22.4.2
    formula: phi_low * axial_cap * (block_factor * fc_joint * (A_concrete - Ast) + min(fy, axial_fy_most) * Ast)
  has_joint_ties: bar_count(joint_ties) > 0
  joint_spacing: {symbol: "s_{j}", title: Spacing of the ties in the joint, formula: bar_spacing(joint_ties)}
  joint_spacing_most: >-
    if given(beam_depth) then min(joint_tie_spacing_most, beam_depth / joint_tie_layers) else joint_tie_spacing_most
  joint_tie_least: if is_spiral then spiral_bar_least else tie_least

guesses:
  fc_floor:
    table: columns
    values: usual_floor_fc
    when: usual_floor_fc < floor_share_least * fc
    lenient: true
    taken_as: the floor's concrete is nearly as strong as their own
  confined_joint:
    table: columns
    values: "true"
    when: given(fc_floor)
    taken_as: the floor leaves a side of their joint unconfined

allowances:
  puddled:
    table: columns
    permits: has the column's concrete placed in the floor round it
    reference: §15.5.1

clauses:
  - id: column.floor_concrete
    title: Axial force through a weaker floor
    reference: §15.5.1
    when: given(fc_floor) and fc_floor < floor_share_least * fc and not puddled and Pu > 0
    require: {require: Pu <= phi_Pn_joint, message: Factored axial force}

  - id: column.joint_ties
    topic: Ties in joints
    title: Ties in the joint
    reference: §15.3.1
    when: not confined_joint
    require:
      - {when: not has_joint_ties, require: has_joint_ties, message: The joint has no ties and is not said to be confined}
      - {case: spacing, when: has_joint_ties, require: joint_spacing <= joint_spacing_most}
      - case: size
        reference: §25.7.2.2
        when: has_joint_ties and bar_diameter(joint_ties) < joint_tie_least
        require: bar_diameter(joint_ties) >= joint_tie_least
        message: The tie diameter

not_checked:
  column_joints: {table: columns, title: "Splices, and the shear strength of joints outside seismic moment frames", reference: "§10.7.5, §15.4"}
