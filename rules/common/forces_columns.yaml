# The forces on a column: as given, at its ends, or from the floors that it carries. A code supplies:
#   live_carried   the live load that a column takes from a floor
#   P_loads        the factored load, from PD and PL
table: columns

quantities:
  carries_floor: given(tributary_area) or (has(tributary_area) and not has(Pu))
  stem_load:
    symbol: P_{stem}
    title: Weight of the beams below the slab, a floor
    formula: beam_length * beam_width * max(beam_depth - floors.h, 0) * floors.unit_weight
  own_weight:
    formula: if given(height) then Ag * height * floors.unit_weight else 0
    assumed_when: carries_floor and not given(height)
    assumption: "no height: the column's own weight is left out"
  PD:
    title: Service dead load
    formula: >-
      needed(floors_carried
      * (floors.dead * tributary_area + (if given(beam_length) then stem_load else 0) + own_weight))
  PL: {title: Service live load, formula: needed(floors_carried * live_carried * tributary_area)}
  P_service: {symbol: P, title: Service load, formula: PD + PL}
  Pu: if carries_floor and not given(Pu) then P_loads else cell(Pu)

  only_end_moments: not has(Mux) and (given(Mux_bottom) or given(Mux_top))
  M_given: if direction == "b" then abs(Muy) else if only_end_moments then 0 else abs(Mux)
  M_bottom: if direction == "h" then either(Mux_bottom, 0) else either(Muy_bottom, 0)
  M_top: if direction == "h" then either(Mux_top, 0) else either(Muy_top, 0)
  ends_given: >-
    if direction == "h" then given(Mux_bottom) and given(Mux_top) else given(Muy_bottom) and given(Muy_top)
  M_end: max(abs(M_bottom), abs(M_top))
  M2: if M_end > M_given then M_end else M_given
  # In a table of forces each end is a row of its own, with its own axial force.
  end_governs: M_end > M_given and not (if direction == "h" then from_forces(Mux_top) else from_forces(Muy_top))

  V_acting:
    title: Factored shear
    formula: >-
      if is_round and has(Vux) and has(Vuy) then sqrt(Vux^2 + Vuy^2)
      else if direction == "h" then abs(Vuy) else abs(Vux)
    assumed_when: not is_round and b != h and (given(Vux) or given(Vuy))
    assumption: Vux acts along b, and Vuy along h
  sheared:
    formula: if direction == "h" then has(Vuy) or not has(Vux) else has(Vux)
    assumed_when: has(Vux) != has(Vuy)
    assumption: shear is given in one direction, and there is none in the other

figures:
  column_loads:
    title: Column loads
    table: columns
    when: carries_floor
    show: [PD, PL, P_service, P_loads]
