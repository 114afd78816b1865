# The stated forces of a member, against each other and against the loads that it carries.
# A force that statics needs raises a doubt only if it is beyond the member's strength.
topic: Statics

parameters:
  # Not from the code. A force at the face, or at d from it, may fall this far short of statics.
  statics_share: 0.8
  # Not from the code: with the bars alone, a section has at least this lever arm over its depth.
  least_lever_share: 0.35

quantities:
  stated_shear: {table: [beams, slabs], formula: max(abs(shear_cell) over item where known(shear_cell))}
  own_moment:
    table: [beams, slabs]
    symbol: M_{own}
    title: The moment from the member's own weight
    formula: combined(D=own_weight_least) * span^2 / (if is_cantilever then 2 else 8)
  own_weight_least: {table: slabs, formula: b * h * light_weight_least}
  stated_moment:
    table: [beams, slabs]
    formula: if is_cantilever then stated_hogging else stated_sagging + stated_hogging
  bottom_strength: {table: [beams, slabs], formula: max(sum(phi_Mn over face where face == "bottom") over item)}
  top_strength: {table: [beams, slabs], formula: max(sum(phi_Mn over face where face == "top") over item)}
  span_strength:
    table: [beams, slabs]
    formula: >-
      if is_cantilever then top_strength
      else if given(support) and support == "simple" then bottom_strength else bottom_strength + top_strength
  # A moment falls to nothing within the span, and on a simple span within half of it.
  shear_for_moment:
    table: [beams, slabs]
    symbol: V_{min}
    title: The shear that the stated moment needs
    formula: >-
      if given(support) and support == "simple" then 2 * stated_sagging / span
      else max(stated_sagging, stated_hogging) / span

  greatest_axial: {table: columns, formula: max(cell(Pu) over item where given(Pu))}
  axial_below: {table: columns, formula: max(Pu over same_mark_below)}
  shear_for_ends:
    table: columns
    symbol: V_{min}
    title: The shear that the end moments need
    formula: abs(M_top - M_bottom) / height
  moment_for_shear:
    table: [columns, walls]
    symbol: M_{min}
    title: The moment that the stated shear needs
    formula: statics_share * V_acting * height / 2

clauses:
  - id: beam.statics
    table: beams
    title: The forces agree with the span
    severity: doubt
    require:
      - &own_weight
        case: own weight
        when: moment_stated and given(span) and stated_moment < statics_share * own_moment
        require: own_moment <= span_strength
      - &shear
        case: shear
        when: shear_stated and moment_stated and given(span) and stated_shear < statics_share * shear_for_moment
        require: shear_for_moment <= max(max(phi_Vn over face) over item)
      - &sign
        case: sign
        when: is_cantilever and moment_stated and stated_sagging > stated_hogging
        require: stated_sagging <= top_strength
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
        require: P_loads <= min(greatest_axial / statics_share^2, phi_Pn_max)
        message: The load from the floors
      - case: column below
        when: given(level) and given(Pu) and given(same_mark_below.id) and known(axial_below) and axial_below < statics_share * greatest_axial
        require: greatest_axial <= max(phi_Pn_max over same_mark_below)
        message: The column below is given less load than this one. The load that comes down to it
      - case: shear
        when: given(height) and ends_given and sheared and V_acting < statics_share * shear_for_ends
        require: shear_for_ends <= phi_Vn
      - case: moment
        when: given(height) and sheared and not is_round and max(M2 over item) < moment_for_shear
        require: moment_for_shear <= phi_Pnt * least_lever_share * side
    advice: &forces mend the forces

  - id: column.sign
    table: columns
    title: A column of the forces table is in compression under some combination
    severity: alert
    when: from_forces(Pu) and Pu < 0
    require:
      - require: max(Pu over item where from_forces(Pu)) >= 0
        message: Its greatest axial force
    advice: compression is positive here, so turn the signs if it was typed as negative

  - id: wall.statics
    table: walls
    title: The forces agree with each other
    severity: doubt
    when: given(height) and max(abs(Mu) over item) < moment_for_shear
    require: moment_for_shear <= phi_Pnt * least_lever_share * length
    advice: *forces

questions:
  sign_of_load:
    table: [columns, walls]
    column: Pu
    when: given(Pu) and max(cell(Pu) over item where given(Pu)) < 0
    ask: Was compression typed as negative? It is positive here, so only tension was applied
