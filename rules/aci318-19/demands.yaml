# The forces on a beam or slab: as given, or else from the loads that it carries.
table: [beams, slabs]

parameters:
  end_span_free: {value: 11, reference: Table 6.5.2}
  end_span_built_in: {value: 14, reference: Table 6.5.2}
  inner_span: {value: 16, reference: Table 6.5.2}
  first_support_of_two_spans: {value: 9, reference: Table 6.5.2}
  first_support: {value: 10, reference: Table 6.5.2}
  inner_support: {value: 11, reference: Table 6.5.2}
  first_support_shear: {value: 1.15, reference: Table 6.5.4}
  coefficient_live_per_dead: {value: 3, reference: §6.5.1}
  coefficient_span_ratio: {value: 1.2, reference: §6.5.1}
  # Not from the code: a stated force this close to the one that the loads give is that force, rounded.
  stated_share_least: 0.98

scopes:
  hogs_where_it_must:
    require: not never_hogs
    reason: >-
      the member is continuous or has its greatest moments at its ends, yet it never hogs;
      give its support moments, as a negative Mu or under Mu_neg

quantities:
  # A load column that stands in for Mu is needed, so a blank in it is not a clause left out.
  carries_floor:
    table: beams
    formula: >-
      (given(tributary_width) and (given(floors.id) or not given(w_dead)))
      or (has(tributary_width) and not has(Mu) and not given(w_dead))
  has_loads:
    table: beams
    formula: carries_floor or given(w_dead) or (has(w_dead) and not has(Mu))
  states_loads:
    table: beams
    formula: given(w_dead) or (given(tributary_width) and given(floors.id))
  floor_dead: {table: beams, formula: floors.dead * tributary_width + stem_weight}
  floor_live: {table: beams, formula: live_carried * tributary_width}
  stem_weight:
    table: beams
    symbol: w_{stem}
    title: Weight of the beam below the slab
    formula: b * max(h - floors.h, 0) * floors.unit_weight
  influence_area: {table: beams, formula: (if given(support) and support == "cantilever" then 1 else KLL) * tributary_width * span}
  floors_carried: {table: beams, formula: "1"}
  wD:
    table: beams
    symbol: w_{D}
    title: Service dead load
    formula: if carries_floor and not (given(w_dead) and w_dead > 0) then needed(floor_dead) else w_dead
  wL:
    table: beams
    symbol: w_{L}
    title: Service live load
    formula: if carries_floor and not (given(w_live) and w_live > 0) then needed(floor_live) else needed(w_live)
  w_service: {symbol: w, title: Service load, formula: wD + wL}
  wu:
    symbol: w_{u}
    title: Factored load
    formula: combined(D=wD, L=wL)
  coefficients_apply: >-
    wL <= coefficient_live_per_dead * wD
    and max(span, adjacent_span) <= coefficient_span_ratio * min(span, adjacent_span)
    and (not given(spans) or spans >= (if support == "both_ends" then 3 else 2))
  w_continuous: >-
    if coefficients_apply then wu
    else unknown("the live load or the spans are beyond the limits of the §6.5 coefficients; give the forces")
  in_middle: given(zone) and zone == "mid"
  span_divisor: >-
    if support == "simple" then 8
    else if support == "both_ends" then inner_span
    else if end_restrained then end_span_built_in else end_span_free
  support_divisor: >-
    if support == "both_ends" then inner_support
    else if given(spans) and spans > 2 then first_support else first_support_of_two_spans
  span_moment:
    symbol: M_{u,span}
    title: Sagging moment from the loads
    formula: >-
      if support == "cantilever" then 0
      else (if support == "simple" then wu else w_continuous) * span^2 / span_divisor
  support_moment:
    symbol: M_{u,support}
    title: Hogging moment from the loads
    formula: >-
      if support == "cantilever" then wu * span^2 / 2
      else if support == "simple" or in_middle then 0
      else w_continuous * ((span + adjacent_span) / 2)^2 / support_divisor
  end_shear: >-
    if support == "simple" then wu * span / 2
    else if support == "both_ends" then w_continuous * span / 2
    else first_support_shear * w_continuous * span / 2
  # The middle zone takes the shear at the quarter point, which covers a partly loaded span.
  load_shear:
    symbol: V_{u}
    title: Shear from the loads
    formula: >-
      if support == "cantilever" then wu * span
      else if in_middle then end_shear - wu * span / 4 else end_shear

  # Working stress design puts its service forces in place of these seven.
  moment_cell: {table: beams, formula: Mu}
  hogging_cell: {table: beams, formula: Mu_neg}
  shear_cell: {table: beams, formula: Vu}
  moment_stated: given(Mu)
  shear_stated: given(Vu)
  has_moment_column: has(Mu)
  has_hogging_column: has(Mu_neg)

  from_loads: has_loads and not moment_stated
  has_moments: has_moment_column or has_hogging_column or has_loads

  # Whatever the analysis, a span's sagging and hogging moments together carry wℓ²/8.
  stated_sagging: max(max(moment_cell, 0) over item where known(moment_cell))
  row_hogging: max(-moment_cell, if has_hogging_column and known(hogging_cell) then abs(hogging_cell) else 0, 0)
  stated_hogging: max(row_hogging over item where known(moment_cell))
  moments_fall_short: >-
    moment_stated and states_loads and given(span)
    and (if given(support) and support == "cantilever" then stated_hogging < stated_share_least * wu * span^2 / 2
         else stated_sagging + stated_hogging < stated_share_least * wu * span^2 / 8)
  shear_falls_short: >-
    states_loads and given(span) and given(h)
    and max(abs(shear_cell) over item where known(shear_cell))
        < stated_share_least * wu * ((if given(support) and support == "cantilever" then span else span / 2) - h)
    and not all(in_middle over item)

  sagging:
    formula: >-
      if from_loads then needed(span_moment)
      else if moments_fall_short then sagging_of_loads
      else if has_hogging_column and not has_moment_column then 0 else moment_cell
    assumed_when: has_hogging_column and not has_moment_column and not has_loads
    assumption: "only hogging moments are given: there is no sagging moment"
  sagging_of_loads:
    formula: max(moment_cell, needed(span_moment))
    assumed_when: moments_fall_short
    assumption: the stated moments are less than the member's own loads give, so those of the loads are used
  hogging_as_given: >-
    if from_loads and has_hogging_column then max(abs(hogging_cell), needed(support_moment))
    else if from_loads then needed(support_moment)
    else if moments_fall_short then max(row_hogging, needed(support_moment))
    else if not has_hogging_column and has_loads and given(support) and support != "simple"
    then max(-moment_cell, needed(support_moment))
    else if not has_hogging_column then -moment_cell
    else if hogging_cell == 0 then -sagging
    else if sagging >= 0 then abs(hogging_cell) else max(abs(hogging_cell), -sagging)
  # A member that should hog and never does has lost a sign or a row, and its top bars would go unchecked.
  only_sags: sagging > 0 and not any(hogging_as_given > 0 over item)
  sign_in_doubt: given(support) and support == "cantilever" and only_sags
  above_middle: known(sagging) and any(in_middle over item) and sagging > max(sagging over item where in_middle)
  peaks_at_both_ends: >-
    given(zone) and any(given(zone) and zone == "left" and above_middle over item)
    and any(given(zone) and zone == "right" and above_middle over item)
  never_hogs: has_moments and ((given(support) and support != "simple") or peaks_at_both_ends) and only_sags
  hogging: >-
    if sign_in_doubt then unknown("this cantilever has only sagging moments; a hogging moment is negative")
    else hogging_as_given
  # The moment that puts a face in tension; it is negative where that face is compressed.
  M_face:
    symbol: M_{u}
    title: Factored moment
    formula: if face == "bottom" then sagging else hogging
  V_acting:
    symbol: V_{u}
    title: Factored shear
    formula: >-
      if has_loads and not shear_stated then needed(load_shear)
      else if shear_stated and shear_falls_short then shear_of_loads else abs(shear_cell)
  shear_of_loads:
    formula: max(abs(shear_cell), needed(load_shear))
    assumed_when: shear_falls_short
    assumption: the stated shear is less than the member's own loads give, so that of the loads is used
  usual_tension_face: >-
    if given(support) and support == "cantilever" then face == "top"
    else face == "bottom"
    or (given(zone) and zone != "mid" and given(support) and support == "both_ends")
  in_tension: >-
    if not has_moments then usual_tension_face
    else M_face > 0 or (M_face == 0 and opposite(M_face) == 0 and usual_tension_face
    and (face == "bottom" or not opposite(usual_tension_face)))

figures:
  beam_loads:
    title: Beam loads
    table: beams
    when: has_loads
    show: [wD, wL, w_service, wu]
