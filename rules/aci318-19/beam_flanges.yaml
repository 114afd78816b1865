# Top steel in a flange that is in tension, and the bracing of a beam that has no flange.
table: beams

parameters:
  span_per_spread: {value: 10, reference: §24.3.4}
  bracing_per_width: {value: 50, reference: §9.2.3.1}

scopes:
  bracing_known:
    require: given(unbraced_length) or span <= bracing_most
    reason: the beam is too narrow to span without lateral support (§9.2.3.1); give unbraced_length, or its flange

quantities:
  spread_width:
    symbol: b_{t}
    title: Width over which the top bars spread
    reference: §24.3.4
    measure: length
    formula: min(b_flange, span / span_per_spread)
  can_spread: >-
    face == "top" and flanged and given(span) and not (given(support) and support == "simple") and spread_width > b
  # Bars that fit the web are checked there, which is the closer spacing.
  spread_in_flange: {quiet: true, formula: can_spread and clear_spacing < gap_needed and z_layer + db / 2 <= hf}
  clear_spacing_spread:
    symbol: s_{clear}
    title: Clear spacing of the bars
    formula: (spread_width - (if flange_sides == 1 then cover + ds else 0) - widths) / (across - 1)
    assumed_when: spread_in_flange
    assumption: top bars that do not fit the web are spread into the flange
  has_flange_bars: bar_count(flange_bars) > 0
  flange_spacing:
    symbol: s_{f}
    title: Spacing of the bars across the flange
    formula: if has_flange_bars then bar_spacing(flange_bars) else spread_width / max(outer_across - 1, 1)
  bracing_most: {symbol: "ℓ_{lat,max}", title: Greatest spacing of the lateral supports, measure: span, formula: bracing_per_width * b}

clauses:
  - id: beam.flange_steel
    topic: Flange steel
    title: Steel across a flange in tension
    reference: §24.3.4
    when: can_spread and As > 0 and in_tension
    require:
      - flange_spacing <= s_crack
      - case: outer flange
        when: b_flange > spread_width and not has_flange_bars
        require: has_flange_bars
        message: The flange is wider than a tenth of the span, and has no bars in its outer parts
    advice: add bars to the flange

  - id: beam.lateral_support
    topic: Detailing
    title: Lateral support
    reference: §9.2.3.1
    scope: bracing_known
    when: given(unbraced_length) or (given(span) and not flanged and not carries_floor)
    require: {require: "either(unbraced_length, span) <= bracing_most", message: The spacing of the lateral supports}
