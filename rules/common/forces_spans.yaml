# The forces on a beam or slab: as given, or else from the loads that it carries.
# A code's clauses read M_face, V_acting and in_tension, and use the scope below. A code supplies:
#   live_carried          the live load that a beam takes from its floor
#   wu                    the factored load, from wD and wL
#   w_continuous          wu where its coefficients for continuous spans apply, and else unknown(...)
#   span_divisor          wℓ² over the sagging moment
#   support_divisor       wℓ² over the hogging moment
#   first_support_shear   the shear at an end span's inner support, over wℓ/2
table: [beams, slabs]

parameters:
  # A stated force this close to the one that the loads give is that force, rounded.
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
  wD:
    table: beams
    title: Service dead load
    formula: if carries_floor and not (given(w_dead) and w_dead > 0) then needed(floor_dead) else w_dead
  wL:
    table: beams
    title: Service live load
    formula: if carries_floor and not (given(w_live) and w_live > 0) then needed(floor_live) else needed(w_live)
  w_service: {symbol: w, title: Service load, formula: wD + wL}

  is_cantilever: given(support) and support == "cantilever"
  must_hog: given(support) and support != "simple"
  in_middle: given(zone) and zone == "mid"
  at_end: given(zone) and zone != "mid"
  rests_on_bearings: {quiet: true, formula: given(support) and support == "simple" and given(bearing_length)}
  span_on_bearings:
    symbol: ℓ_{e}
    title: Span between the bearings
    measure: span
    formula: span + min(bearing_length, h)
  span_bending: if rests_on_bearings then span_on_bearings else span

  # Zones meet at the quarter points. One takes less than the worst only where another row takes that.
  has_both_ends: any(at_end and zone == "left" over item) and any(at_end and zone == "right" over item)
  outer_on_left: any(given(outer_end) and outer_end == "left" over item)
  outer_on_right: any(given(outer_end) and outer_end == "right" over item)
  ends_told_apart: at_end and has_both_ends and outer_on_left != outer_on_right
  at_outer_end: {quiet: true, formula: ends_told_apart and (zone == "left") == outer_on_left}
  at_inner_end: {quiet: true, formula: ends_told_apart and not at_outer_end}
  beside_middle: {quiet: true, formula: at_end and any(in_middle over item)}
  between_ends: {quiet: true, formula: in_middle and has_both_ends}
  w_span: if support == "simple" then wu else w_continuous
  peak_moment: w_span * span_bending^2 / span_divisor
  # An end span's peak is nearest to its outer end when that end is free to turn.
  peak_from_end: if support == "one_end" and not at_inner_end then span * sqrt(2 / span_divisor) else span_bending / 2
  quarter_moment:
    formula: peak_moment - w_span * (peak_from_end - span_bending / 4)^2 / 2
    assumed_when: beside_middle
    assumption: an end zone reaches a quarter of the way along the span
  cantilever_arm: if between_ends then 3 * span / 4 else if at_outer_end then span / 4 else span
  span_moment:
    title: Sagging moment from the loads
    formula: if support == "cantilever" then 0 else if beside_middle then quarter_moment else peak_moment
  support_moment:
    title: Hogging moment from the loads
    formula: >-
      if support == "cantilever" then wu * cantilever_arm^2 / 2
      else if support == "simple" or in_middle then 0
      else if support == "one_end" and at_outer_end then outer_support_moment
      else inner_support_moment
  inner_support_moment: w_continuous * ((span + adjacent_span) / 2)^2 / support_divisor
  # A code may have a coefficient of its own for this.
  outer_support_moment: inner_support_moment
  end_shear: >-
    if support == "simple" then wu * span / 2
    else if support == "both_ends" or at_outer_end then w_continuous * span / 2
    else first_support_shear * w_continuous * span / 2
  # The middle zone takes the shear at the quarter point, which covers a partly loaded span.
  load_shear:
    title: Shear from the loads
    formula: >-
      if support == "cantilever" then wu * cantilever_arm
      else if in_middle then end_shear - wu * span / 4 else end_shear
  # A code may take it at some distance from the face.
  critical_load_shear: load_shear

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
    and (if is_cantilever then stated_hogging < stated_share_least * wu * span^2 / 2
         else stated_sagging + stated_hogging < stated_share_least * wu * span^2 / 8)
  shear_falls_short: >-
    states_loads and given(span) and given(h)
    and max(abs(shear_cell) over item where known(shear_cell))
        < stated_share_least * wu * ((if is_cantilever then span else span / 2) - h)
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
    else if not has_hogging_column and has_loads and must_hog
    then max(-moment_cell, needed(support_moment))
    else if not has_hogging_column then -moment_cell
    else if hogging_cell == 0 then -sagging
    else if sagging >= 0 then abs(hogging_cell) else max(abs(hogging_cell), -sagging)
  # A member that should hog and never does has lost a sign or a row, and its top bars would go unchecked.
  only_sags: sagging > 0 and not any(hogging_as_given > 0 over item)
  sign_in_doubt: is_cantilever and only_sags
  above_middle: known(sagging) and any(in_middle over item) and sagging > max(sagging over item where in_middle)
  peaks_at_both_ends: >-
    given(zone) and any(given(zone) and zone == "left" and above_middle over item)
    and any(given(zone) and zone == "right" and above_middle over item)
  never_hogs: has_moments and (must_hog or peaks_at_both_ends) and only_sags
  hogging: >-
    if sign_in_doubt then unknown("this cantilever has only sagging moments; a hogging moment is negative")
    else hogging_as_given
  # The moment that puts a face in tension; it is negative where that face is compressed.
  M_face:
    title: Factored moment
    formula: if face == "bottom" then sagging else hogging
  V_acting:
    title: Factored shear
    formula: >-
      if has_loads and not shear_stated then needed(critical_load_shear)
      else if shear_stated and shear_falls_short then shear_of_loads else abs(shear_cell)
  shear_of_loads:
    formula: max(abs(shear_cell), needed(critical_load_shear))
    assumed_when: shear_falls_short
    assumption: the stated shear is less than the member's own loads give, so that of the loads is used
  usual_tension_face: >-
    if is_cantilever then face == "top"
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
