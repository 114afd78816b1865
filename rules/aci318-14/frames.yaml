# Beams and columns: stirrups that are not needed, and joints.
parameters:
  floor_share_least: {value: 1 / 1.4, reference: §15.3.1}
  confined_column_share: {reference: §15.3.1}
  confined_floor_share: {reference: §15.3.1}
  column_per_floor_most: {reference: §15.3.1}
  joint_tie_layers: {reference: §15.4.2.2, unconfirmed: true}
  joint_tie_spacing_most: {reference: not in this edition}

quantities:
  Vc_bare: Vc
  limits_leg_spacing: "false"
  fc_joint: {reference: §15.3.1}
  joint_legs:
    table: columns
    formula: if is_round then 2 else if bar_legs(joint_ties) > 0 then min(bar_legs(joint_ties), opposite(along)) else tie_legs
  Av_s_joint:
    table: columns
    symbol: (Av/s)_{j}
    title: Steel in the joint
    measure: area_per_length
    formula: joint_legs * bar_area(joint_ties) / joint_spacing

allowances:
  puddled: {reference: §15.3.1}

not_checked:
  column_joints: {title: Splices, reference: §10.7.5}

clauses:
  - {id: column.floor_concrete, override: true, reference: §15.3.1}

  - id: column.joint_ties
    override: true
    reference: §15.4.2
    unconfirmed: true
    require:
      - {when: not has_joint_ties, require: has_joint_ties, message: The joint has no ties and is not said to be confined}
      - {case: area, when: has_joint_ties, require: Av_s_joint >= Av_s_min}
      - {case: spacing, when: has_joint_ties and given(beam_depth), require: joint_spacing <= beam_depth / joint_tie_layers}
