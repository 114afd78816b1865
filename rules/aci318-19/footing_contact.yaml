# A footing whose factored moment would lift one edge, but for its own weight or in spite of it.
table: footings

parameters:
  weight_factor_least: {value: 0.9, reference: Table 5.3.1}
  weight_factor_usual: {value: 1.2, reference: Table 5.3.1}

scopes:
  held_down:
    require: >-
      load > 0 and (if on_piles then least_pile_load >= 0
                    else in_contact or (any(M_factored == 0 over direction) and all(contact > 0 over direction)))
    reason: the factored loads pull on a pile, overturn the footing, or lift it under moments about both axes
  heel_holds:
    require: on_piles or pressed_all_over or M_heel <= phi_Mn_plain
    reason: the lifted side cannot carry its own weight without top bars, which are outside these rules

quantities:
  q_weight: {symbol: "q_{w}", title: Factored weight that holds the footing down, measure: floor_load, formula: weight_factor_least * overburden}
  pressed_all_over: {quiet: true, formula: sum(q_slope over direction) <= q_mean}
  in_contact: pressed_all_over or sum(q_slope over direction) <= q_mean + q_weight
  lifts: {quiet: true, formula: M_factored != 0 and not in_contact}
  reaction: {symbol: R, title: Factored reaction of the soil, formula: load + q_weight * base_area}
  contact: {symbol: "ℓ_{b}", title: Length that stays on the soil, measure: span, formula: 3 * (plan / 2 - abs(M_factored) / reaction)}
  q_toe: {symbol: "q_{toe}", title: Factored gross pressure at the toe, measure: floor_load, formula: 2 * reaction / (b * contact)}
  M_lifted: >-
    if overhang <= contact then b * overhang^2 / 2 * (q_toe * (1 - overhang / (3 * contact)) - q_weight)
    else reaction * (overhang - contact / 3) - q_weight * b * overhang^2 / 2
  V_lifted: >-
    if shear_length <= contact then b * shear_length * (q_toe * (1 - shear_length / (2 * contact)) - q_weight)
    else reaction - q_weight * b * shear_length
  # The pressure at the centre is no more than the mean under the punching section.
  q_centre: >-
    if not any(lifts over direction) then q_mean
    else sum(q_toe * max(1 - plan / (2 * contact), 0) over direction where lifts) - q_weight
  M_heel: weight_factor_usual * overburden * b * overhang^2 / 2
