# A beam's shear when both of its ends yield, with the gravity load on the clear span.
table: beams
topic: Strength
needs_inputs: true

parameters:
  sway_shear_share: {value: 1 / 2, reference: §18.6.5.2}
  dead_with_earthquake: {value: 1.2, reference: Table 5.3.1}

quantities:
  # No drift bends a gravity beam that is free to turn at its ends.
  yields_in_sway: >-
    is_special or is_intermediate or (gravity_yields and not (given(support) and support in ["simple", "cantilever"]))
  by_nominal_moments: {quiet: true, formula: is_intermediate}
  M_hinge: if not by_nominal_moments then Mpr_face else if Pu > 0 then max(Mn, Mn_face) else Mn_face

  on_left: at_end and zone == "left"
  on_right: at_end and zone == "right"
  # A row with no zone stands for an end that has none of its own. Failing that, the other end does.
  stands_for_left:
    formula: >-
      if any(on_left over item) then on_left else if any(not given(zone) over item) then not given(zone) else on_right
    assumed_when: any(at_end over item) and not has_both_ends and all(given(zone) over item)
    assumption: only one end of the beam is described, and the other is like it
  stands_for_right: >-
    if any(on_right over item) then on_right else if any(not given(zone) over item) then not given(zone) else on_left
  M_left: {symbol: "M_{l}", title: Moment strength at the left end, formula: max(M_hinge over item where stands_for_left)}
  M_right: {symbol: "M_{r}", title: Moment strength at the right end, formula: max(M_hinge over item where stands_for_right)}
  # The top is in tension at the end where the sway's shear adds to that of gravity.
  V_hogging_left:
    symbol: V_{E,l}
    title: Shear when the left end hogs and the right end sags
    formula: sum((M_left + opposite(M_right)) / span over face where face == "top")
  V_hogging_right:
    symbol: V_{E,r}
    title: Shear when the right end hogs and the left end sags
    formula: sum((M_right + opposite(M_left)) / span over face where face == "top")
  V_sway: max(V_hogging_left, V_hogging_right)
  left_only: {quiet: true, formula: on_left and has_both_ends}
  right_only: {quiet: true, formula: on_right and has_both_ends}
  V_gravity: {symbol: "V_{g}", title: Shear from gravity at the face, formula: w_gravity * span / 2}
  V_at_face: >-
    if left_only then max(V_hogging_left + V_gravity, V_hogging_right - V_gravity)
    else if right_only then max(V_hogging_right + V_gravity, V_hogging_left - V_gravity)
    else V_sway + V_gravity
  shear_limited: {quiet: true, formula: is_intermediate and given(Ve_limit)}
  Ve:
    symbol: V_{e}
    title: Design shear at the face
    reference: §18.4.2.3, §18.6.5.1
    formula: if shear_limited then min(V_at_face, Ve_limit) else V_at_face

  # The close hoops end where the code lets them, unless they are said to go further.
  hoops_reach: if given(end_length) and not (has_runs or stirrups_have_runs) then end_length else hinge_length
  rest_from:
    symbol: x
    title: Distance from the face at which the wider stirrups start
    formula: min(if stirrups_have_runs then max(hoops_reach, bar_run_reach(stirrups)) else hoops_reach, span / 2)
  stirrups_have_runs: {quiet: true, formula: bar_run_reach(stirrups) > 0}
  V_beyond: V_sway + V_gravity - w_gravity * rest_from
  Ve_beyond:
    symbol: V_{e,x}
    title: Design shear beyond the ends
    reference: §18.4.2.3, §18.6.5.1
    formula: if shear_limited then min(V_beyond, Ve_limit) else V_beyond
  V_in_run: V_sway + V_gravity - w_gravity * hinge_length
  Ve_in_run:
    symbol: V_{e,h}
    title: Design shear where the hoop length ends
    formula: if shear_limited then min(V_in_run, Ve_limit) else V_in_run

  Vc_end:
    symbol: V_{c,end}
    title: Shear strength of the concrete at the ends
    reference: §18.6.5.2
    formula: >-
      if not by_nominal_moments and V_sway >= sway_shear_share * Ve and (Pu <= 0 or Pu < slight_axial_share * fc * Ag)
      then 0 else Vc
  # A beam that meets this shear is stronger in shear than in bending, so §21.2.4.1 does not lower φ.
  phi_Vn_end: {symbol: "φV_{n,end}", title: Design shear strength at the ends, formula: phi_shear * (Vc_end + Vs_end)}
  phi_Vn_beyond: {symbol: "φV_{n}", title: Design shear strength beyond the ends, formula: phi_shear * (Vc + Vs_at_widest)}
  Vs_at_widest:
    symbol: V_{s}
    title: Shear strength of the stirrups, held to the section limit
    formula: if has_stirrups then min(stirrup_legs * bar_area(stirrups) / s * fyt_shear * d, vs_most * root(fc) * b * d) else 0
  phi_Vn_in_run:
    symbol: φV_{n,h}
    title: Design shear strength at the widest spacing of the runs
    formula: >-
      phi_shear * (Vc + min(stirrup_legs * bar_area(stirrups) / bar_run_spacing(stirrups) * fyt_shear * d,
                            vs_most * root(fc) * b * d))
  takes_end_hoops: {quiet: true, formula: has_end_column and shear_in_run and not in_middle}

said_twice:
  # A shear with the earthquake doubled includes that of gravity.
  beam_shear_limit:
    table: beams
    column: Ve_limit
    also: V_gravity
    when: shear_limited and Ve_limit < V_gravity
  w_gravity:
    table: beams
    also: dead_with_earthquake * wD
    when: states_loads and w_gravity < dead_with_earthquake * wD

allowances:
  shear_in_run: {when: (has_run or has_end_column) and not in_middle}

clauses:
  - id: seismic.beam_shear
    title: Shear when both ends of the beam yield
    reference: §18.4.2.3, §18.6.5
    scope: [not_deep, between_joints, ends_and_middle_listed, top_listed]
    when: yields_in_sway
    require:
      - {case: ends, when: not in_middle, require: Ve <= phi_Vn_end}
      - {case: beyond the ends, when: rest_from < span / 2, require: Ve_beyond <= phi_Vn_beyond}
      - case: within the runs
        when: bar_run_spacing(stirrups) > 0 and rest_from > hinge_length
        require: Ve_in_run <= phi_Vn_in_run
      # beam.shear counts the concrete, which §18.6.5.2 leaves out while the sway gives half of the greatest shear.
      - case: analysis, on the hoops alone
        reference: §18.6.5.2
        when: >-
          yields_in_sway and not in_middle and shear_stated and Vc_end <= 0
          and V_acting > Ve and V_sway >= sway_shear_share * V_acting
        require: V_acting <= phi_Vn_end
      # beam.shear counts the stirrups along the span.
      - case: analysis
        reference: §22.5.1.1
        when: end_hoops_lighter and not in_middle and (has(Vu) or has_loads)
        require: V_acting <= phi_shear * (Vc + Vs_end)
