# The steel that runs into the supports and through them. It is judged from a member's zones, since
# one row does not say where its bars stop.
table: beams
topic: Continuity

parameters:
  simple_support_share: {value: 1 / 3, reference: "§7.7.3.8.1, §9.7.3.8.1"}
  other_support_share: {value: 1 / 4, reference: "§7.7.3.8.2, §9.7.3.8.2"}
  integrity_bottom_share: {value: 1 / 4, reference: §9.7.7.1}
  integrity_top_share: {value: 1 / 6, reference: §9.7.7.1}
  integrity_bars: {value: 2, reference: §9.7.7.1}
  joist_integrity_bars: {value: 1, reference: §9.8.1.6, unconfirmed: true}

quantities:
  As_greatest:
    table: &spanning [beams, slabs]
    symbol: A_{s,max}
    title: Greatest steel area of this face, along the span
    formula: max(As over item)
  simply_supported_here:
    table: *spanning
    formula: given(support) and (support == "simple" or (support == "one_end" and outer_end_turns and at_outer_end))
  As_into_support:
    table: *spanning
    symbol: A_{s,sup}
    title: Bottom steel that has to run into the support
    formula: (if simply_supported_here then simple_support_share else other_support_share) * As_greatest
  enters_support:
    table: *spanning
    formula: face == "bottom" and at_end and not is_cantilever and As_greatest > 0

  As_through:
    symbol: A_{s,int}
    title: Steel that has to be continuous
    formula: (if face == "bottom" then integrity_bottom_share else integrity_top_share) * As_greatest
  has_too_few_bars: called_out and bar_count(bars) < integrity_bars
  runs_through: all(As >= As_through and not has_too_few_bars over item)
  hooped_all_along: all(has_stirrups and closed_stirrups over item)
  # Inside the structure, closed stirrups may stand in for continuous bottom bars.
  must_run_through: >-
    perimeter or (face == "bottom" and As_greatest > 0 and not is_joist and (runs_through or not hooped_all_along))

guesses:
  perimeter:
    table: beams
    values: "true"
    when: given(zone) or (given(flange_sides) and flange_sides == 1)
    lenient: true
    taken_as: they are away from the perimeter of the structure
  closed_stirrups:
    table: beams
    values: "false"
    when: given(zone) and not perimeter and not all(runs_through or face == "top" over face)
    lenient: true
    taken_as: their stirrups are closed

clauses:
  - id: beam.support_steel
    title: Bottom bars into the supports
    reference: §9.7.3.8
    when: enters_support
    require: As >= As_into_support

  - id: slab.support_steel
    table: slabs
    title: Bottom bars into the supports
    reference: §7.7.3.8
    when: enters_support
    require: As >= As_into_support

  - id: beam.integrity
    title: Structural integrity steel
    reference: §9.7.7.1, §9.7.7.2
    when: not is_cantilever and (given(zone) or perimeter)
    require:
      - {when: must_run_through and As_greatest > 0, require: As >= As_through}
      # Only where it fails, or two bars would govern every pass with a ratio of 1.
      - case: number of bars
        when: must_run_through and (has_too_few_bars or As == 0)
        require: bar_count(bars) >= integrity_bars
        message: The number of continuous bars
      - case: closed stirrups
        when: perimeter or (face == "bottom" and As_greatest > 0 and not is_joist and not must_run_through)
        require: hooped_all_along
        message: A perimeter beam needs closed stirrups over its clear span
      - case: joist
        reference: §9.8.1.6
        when: is_joist and face == "bottom"
        require: bar_count(bars) >= joist_integrity_bars
        message: The number of continuous bars

not_checked:
  integrity_details:
    table: [beams, slabs]
    title: Splices and anchorage of integrity steel, and its amount in a member with no zones
    reference: §7.7.7, §9.7.7
