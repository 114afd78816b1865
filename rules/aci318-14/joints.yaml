# Joints: only a special frame's are checked, by their confined faces, and a roof has no exemption.
table: joints

parameters:
  roof_axial_share: {reference: not in this edition}
  phi_joint: {reference: §21.2.4.3}
  confining_beam_share: {reference: "§18.8.3.2, §18.8.4.2"}
  beam_per_joint_depth: {reference: §18.8.2.4}
  joint_gamma_least: {reference: not in this edition}
  joint_gamma_low: {reference: Table 18.8.4.1}
  joint_gamma_middle: {reference: Table 18.8.4.1}
  joint_gamma_high: {reference: Table 18.8.4.1}
  joint_gamma_most: {reference: not in this edition}
  joint_per_bar_80: {reference: "§18.8.2.3, for lightweight concrete", unconfirmed: true}

scopes:
  squat_joint: {require: "true", reason: not in this edition}

quantities:
  roof_is_exempt: {quiet: true, formula: "false"}
  in_moment_frame: {table: [beams, columns], quiet: true, formula: is_special}
  needs_joint_shear: special_line
  intermediate_joint: "false"
  needs_depth_for_beam: "true"
  # A beam is held against the whole face of the column, which is never less than the joint's effective width.
  faces_covered: beams_both_sides and narrowest_beam >= confining_beam_share * column_width
  joint_width: {reference: §18.8.4.3}
  Aj: {reference: §18.8.4.3}
  Vu_joint: {reference: §18.8.2.1}
  joint_gamma:
    reference: Table 18.8.4.1
    formula: >-
      if faces_covered and opposite(faces_covered) then joint_gamma_high
      else if faces_covered or opposite(faces_covered) then joint_gamma_middle else joint_gamma_low
  lambda_joint: {reference: "Table 18.8.4.1, §18.8.5.1"}
  phi_Vn_joint: {reference: "Table 18.8.4.1, §21.2.4.3"}
  depth_for_bars: if light_joint then joint_per_bar_80 * largest_bar else joint_per_bar_60 * largest_bar
  s_joint_most: {reference: §18.8.3}

not_checked:
  joints:
    title: Headed and straight bars that end in a joint, beam bars outside the core, and sway in both directions at once
    reference: §18.8.3.3, §18.8.5.2, §18.8.5.3

clauses:
  - {id: seismic.joint_shear, override: true, reference: §18.8.4.1}
  - {id: seismic.joint_depth, override: true, reference: "§18.8.2.3, §18.8.2.4"}
  - {id: seismic.joint_hoops, override: true, reference: §18.8.3}
