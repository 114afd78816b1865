# The members that meet at a joint of a moment frame, and their sizes there.
# `direction` is the side of the column, h or b, along which the frame sways. `beam` is one of the four beams.
# A positive `sway` is towards the right or the back, so that the left and the front beams hog at the joint.
table: joints

tables:
  joints:
    title: Joints
    noun: joint
    aliases: [beam-column joints, joint schedule]
    group: level
    cases:
      direction: [h, b]
      sway: [positive, negative]
      beam: [left, right, front, back]
    columns:
      id: {kind: text, title: Mark, aliases: [mark, joint, joint id, joint mark]}
      level: {kind: text, title: Level, ordered: true, note: That of the beams., aliases: [story, storey, floor]}
      column_below: {kind: text, title: Column below, aliases: [col below, lower column]}
      column_above: {kind: text, title: Column above, note: Blank at a roof., aliases: [col above, upper column]}
      beam_left:
        kind: text
        title: Beam on the left
        note: Left and right lie along the column's h. This beam's right end is at the joint. Blank for none.
        aliases: [left beam]
      beam_right: {kind: text, title: Beam on the right, note: Its left end is at the joint., aliases: [right beam]}
      beam_front:
        kind: text
        title: Beam in front
        note: Front and back lie along the column's b. This beam's right end is at the joint.
        aliases: [front beam]
      beam_back: {kind: text, title: Beam at the back, note: Its left end is at the joint., aliases: [back beam, rear beam]}
      level_below: {kind: text, title: Level under which the column below is listed, default: level, assumed: false}
      level_above:
        kind: text
        title: Level under which the column above is listed
        default: group_above(level)
        assumed: false
        note: Left out, the next one up.
      offset_left_right:
        title: Offset of the left and right beams
        symbol: e_{lr}
        measure: length
        range: &offsets [-8 ft, 8 ft]
        default: "0"
        assumed: false
        note: From the column's axis to theirs, in plan.
      offset_front_back:
        {title: Offset of the front and back beams, symbol: "e_{fb}", measure: length, range: *offsets, default: "0", assumed: false}
    links:
      below: {table: columns, keys: &below {level_below: level, column_below: id}}
      above: {table: columns, keys: &above {level_above: level, column_above: id}}
      left: {table: beams, keys: &left {level: level, beam_left: id}, zone: right}
      right: {table: beams, keys: &right {level: level, beam_right: id}, zone: left}
      front: {table: beams, keys: &front {level: level, beam_front: id}, zone: right}
      back: {table: beams, keys: &back {level: level, beam_back: id}, zone: left}
      # The same members, as the sway bends them.
      lower_column: {table: columns, keys: *below, cases: {direction: direction}}
      upper_column: {table: columns, keys: *above, cases: {direction: direction}}
      left_beam: {table: beams, keys: *left, zone: right, cases: &hogging {face: 'if sway == "positive" then "top" else "bottom"'}}
      right_beam: {table: beams, keys: *right, zone: left, cases: &sagging {face: 'if sway == "positive" then "bottom" else "top"'}}
      front_beam: {table: beams, keys: *front, zone: right, cases: *hogging}
      back_beam: {table: beams, keys: *back, zone: left, cases: *sagging}
    found_at_meetings: {when: in_moment_frame, below: below, above: above, along_h: [left, right], along_b: [front, back]}
    drawings:
      joint:
        depth: joint_depth
        has_above: has_above
        below: Mnc_below
        above: if has_above then Mnc_above else 0
        beam_depth: if in_line then beam_h else 0
        beam_moment: if in_line then Mnb else 0

quantities:
  in_moment_frame: {table: [beams, columns], quiet: true, formula: is_special or is_intermediate or is_ordinary}
  along_h: {quiet: true, formula: direction == "h"}
  on_left: {quiet: true, formula: beam == "left"}
  on_right: {quiet: true, formula: beam == "right"}
  in_front: {quiet: true, formula: beam == "front"}
  beam_mark: if on_left then beam_left else if on_right then beam_right else if in_front then beam_front else beam_back
  beam_named: >-
    if on_left then given(beam_left) else if on_right then given(beam_right)
    else if in_front then given(beam_front) else given(beam_back)
  has_beam: {quiet: true, formula: 'beam_named and not (beam_mark in ["-", "–", "—", "none", "None", "NONE", "n/a", "N/A"])'}
  has_above:
    quiet: true
    formula: >-
      if has(column_above) then given(column_above) and not (column_above in ["-", "–", "—", "none", "None", "NONE", "n/a", "N/A"])
      else unknown("column_above is not given; add it, and leave it blank at a roof")
  in_line: {quiet: true, formula: has_beam and (if along_h then on_left or on_right else not (on_left or on_right))}
  has_line: {quiet: true, formula: any(in_line over beam)}
  beams_both_sides: {quiet: true, formula: count(in_line over beam) == 2}

  # The most ductile member decides. An unmarked beam goes with its columns, and a gravity beam with none.
  frame_rank:
    table: [beams, columns]
    formula: if is_special then 3 else if is_intermediate then 2 else if is_ordinary then 1 else if seismic_marked then -1 else 0
  column_rank: max(max(frame_rank over below), if has_above then max(frame_rank over above) else -1)
  beam_rank: >-
    if on_left then max(frame_rank over left) else if on_right then max(frame_rank over right)
    else if in_front then max(frame_rank over front) else max(frame_rank over back)
  line_rank: max(if in_line and beam_rank >= 0 then max(beam_rank, column_rank) else 0 over beam)
  special_line: {quiet: true, formula: line_rank == 3}
  intermediate_line: {quiet: true, formula: line_rank == 2}
  ordinary_line: {quiet: true, formula: line_rank == 1}
  special_columns: {quiet: true, formula: column_rank == 3}

  # A round column counts as the square of its area.
  square_side: {table: columns, formula: if is_round then sqrt(Ag) else side}
  square_width: {table: columns, formula: opposite(square_side)}
  joint_depth: {symbol: "h_{j}", title: Depth of the joint, formula: min(square_side over lower_column)}
  column_width: {symbol: "c_{2}", title: Width of the column, formula: min(square_width over lower_column)}
  beam_b:
    symbol: b_{w}
    title: Width of the beam
    formula: >-
      if on_left then min(b over left) else if on_right then min(b over right)
      else if in_front then min(b over front) else min(b over back)
  beam_h:
    symbol: h_{b}
    title: Depth of the beam
    formula: >-
      if on_left then max(h over left) else if on_right then max(h over right)
      else if in_front then max(h over front) else max(h over back)
  narrowest_beam: min(beam_b over beam where in_line)
  deepest_beam: max(beam_h over beam where in_line)
  offset: abs(if along_h then offset_left_right else offset_front_back)
  # A beam at the edge of a floor is often flush with the column's face.
  flush_offset: if has_line then max((column_width - narrowest_beam) / 2, 0) else 0
  at_edge: {quiet: true, formula: has_line and not opposite(beams_both_sides)}

  # The joint is cast with the floor, unless the column's concrete is said to be placed there.
  beam_fc: >-
    if on_left then min(fc over left) else if on_right then min(fc over right)
    else if in_front then min(fc over front) else min(fc over back)
  is_puddled: {quiet: true, formula: all(puddled over below)}
  has_floor_fc: {quiet: true, formula: given(below.fc_floor)}
  fc:
    symbol: f′_{c}
    title: Strength of the concrete in the joint
    formula: >-
      if is_puddled then below.fc else if has_floor_fc then min(below.fc, below.fc_floor)
      else min(below.fc, min(beam_fc over beam where has_beam))
  of_light_concrete: {table: [beams, columns], quiet: true, formula: called_lightweight or lambda < 1}
  light_beam: >-
    if on_left then any(of_light_concrete over left) else if on_right then any(of_light_concrete over right)
    else if in_front then any(of_light_concrete over front) else any(of_light_concrete over back)
  light_joint: {quiet: true, formula: any(of_light_concrete over below) or (not is_puddled and any(light_beam over beam where has_beam))}
  lambda_joint: {symbol: λ, title: Lightweight factor, reference: "Table 18.8.4.3, §18.8.5.1", formula: if light_joint then lambda_least else 1}

guesses:
  offset_left_right:
    table: joints
    values: sum(flush_offset over direction where along_h)
    when: any(at_edge over direction where along_h)
    lenient: true
    taken_as: their left and right beams are on the column's axis, and not flush with its face
  offset_front_back:
    table: joints
    values: sum(flush_offset over direction where not along_h)
    when: any(at_edge over direction where not along_h)
    lenient: true
    taken_as: their front and back beams are on the column's axis, and not flush with its face

questions:
  joints:
    table: [beams, columns]
    when: in_moment_frame
    unless_linked: [joints.below, joints.left, joints.right, joints.front, joints.back]
    ask: Some joints of a seismic frame were not checked. The rules on joints were not applied
    give: a joints table that names the members that meet, or the connectivity of the model

clauses:
  - id: seismic.joint_members
    topic: Seismic system
    title: Members that meet at the joint
    reference: §18.8.1
    severity: doubt
    needs_inputs: true
    require:
      - {require: given(below.id), message: No column below is named}
      - {require: any(has_beam over beam), message: No beam is named}
      - require: column_rank != 0 or any(beam_rank != 0 over beam where has_beam)
        message: None of its members has a seismic_system, and only the joints of seismic frames are checked
