# The stated forces of a member, against each other and against the loads that it carries.
# A force that statics needs raises a doubt only if it is beyond the member's resistance.
table: [beams, slabs]
topic: Statics

parameters:
  # Not from the code. A force at the face, or at d from it, may fall this far short of statics.
  statics_share: 0.8

quantities:
  stated_shear: max(abs(shear_cell) over item where known(shear_cell))
  stated_moment: if is_cantilever then stated_hogging else stated_sagging + stated_hogging
  own_moment:
    symbol: M_{own}
    title: The moment from the member's own weight
    formula: combined(G=b * h * normal_weight_least) * span^2 / (if is_cantilever then 2 else 8)
  is_simple: given(support) and support == "simple"
  bottom_resistance: max(sum(MRd over face where face == "bottom") over item)
  top_resistance: max(sum(MRd over face where face == "top") over item)
  span_resistance: if is_cantilever then top_resistance else if is_simple then bottom_resistance else bottom_resistance + top_resistance
  # A moment falls to nothing within the span, and on a simple span within half of it.
  shear_for_moment:
    symbol: V_{min}
    title: The shear that the stated moment needs
    formula: if is_simple then 2 * stated_sagging / span else max(stated_sagging, stated_hogging) / span
  VRd: {table: slabs, formula: VRd_c}

  greatest_axial: {table: columns, formula: max(cell(Pu) over item where given(Pu))}
  shear_for_ends: {table: columns, symbol: "V_{min}", title: The shear that the end moments need, formula: abs(M_top - M_bottom) / height}

clauses:
  - id: beam.statics
    table: beams
    title: The forces agree with the span
    severity: doubt
    require:
      - &own_weight
        case: own weight
        when: moment_stated and given(span) and stated_moment < statics_share * own_moment
        require: own_moment <= span_resistance
      - &shear
        case: shear
        when: shear_stated and moment_stated and given(span) and stated_shear < statics_share * shear_for_moment
        require: shear_for_moment <= max(max(VRd over face) over item)
      - &sign
        case: sign
        when: is_cantilever and moment_stated and stated_sagging > stated_hogging
        require: stated_sagging <= top_resistance
        message: If its sign was lost, the cantilever's moment
      - case: floor
        when: given(tributary_width) and has(floors.id) and not given(w_dead)
        require: given(floors.id)
        message: It has a tributary_width, but no floor has its floor_type or level
    advice: &advice mend the forces or the span

  - id: slab.statics
    table: slabs
    title: The forces agree with the span
    severity: doubt
    require: [*own_weight, *shear, *sign]
    advice: *advice

  - id: column.statics
    table: columns
    title: The forces agree with each other and with the floors carried
    severity: doubt
    require:
      - case: floors carried
        when: given(Pu) and given(tributary_area) and given(floors.id) and greatest_axial < P_loads
        require: P_loads <= min(greatest_axial / statics_share^2, NRd_max)
        message: The load from the floors
      - case: shear
        when: given(height) and ends_given and sheared and V_acting < statics_share * shear_for_ends
        require: shear_for_ends <= VRd
    advice: mend the forces
