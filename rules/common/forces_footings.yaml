# The forces on a footing, and the soil pressure that statics gives. A code supplies nothing.
table: footings

scopes:
  full_contact:
    require: load > 0 and sum(q_slope over direction) <= q_mean
    reason: the factored loads lift part of the footing off the soil

quantities:
  load: if under_wall then needed(wu) * strip else Pu
  service_load: if under_wall then w * strip else P
  M_factored: >-
    if (if direction == "c1" then Mu1 == 0 and M1 != 0 else Mu2 == 0 and M2 != 0)
    then unknown("there is a service moment but no factored moment; give Mu1 or Mu2")
    else if direction == "c1" then Mu1 else Mu2
  service_moment_given: if direction == "c1" then given(M1) else given(M2)
  M_service: >-
    if not service_moment_given and M_factored != 0
    then unknown("there is a factored moment but no service moment; give M1 or M2")
    else if direction == "c1" then abs(M1) else abs(M2)

  overburden:
    symbol: q_{o}
    title: Weight of the footing and the soil on it
    measure: floor_load
    formula: h * unit_weight + (if given(base_depth) then max(base_depth - h, 0) * soil_weight else 0)
    assumed_when: not given(base_depth)
    assumption: "no base_depth: no soil lies on the footing"
    listed_as: guess
  q_even: {symbol: "q_{mean}", title: Mean soil pressure, measure: floor_load, formula: service_load / base_area + overburden}
  q_tilt: 6 * M_service / (b * plan^2)
  lever: plan / 2 - M_service / (q_even * base_area)
  q_peak:
    symbol: q_{max}
    title: Greatest soil pressure
    measure: floor_load
    formula: >-
      if q_even <= 0 then unknown("the footing is lifted")
      else if sum(q_tilt over direction) <= q_even then q_even + sum(q_tilt over direction where M_service > 0)
      else if all(M_service > 0 over direction) then unknown("the footing lifts under moments about both axes")
      else sum(2 * q_even * base_area / (3 * b * max(lever, 0)) over direction where M_service > 0)

  q_mean: {title: Factored net soil pressure, measure: floor_load, formula: load / base_area}
  q_slope:
    symbol: Δq
    title: Its rise at the edge
    measure: floor_load
    formula: 6 * abs(M_factored) / (b * plan^2)
