# Figures that are given twice, or are given and can also be worked out. A code supplies nothing.
parameters:
  depth_rounding: {us: 0.25 in, si: 6 mm}
  # The least that concrete of each kind weighs.
  normal_weight_least: {us: 135 pcf, si: 2160 kg/m^3}
  light_weight_least: {us: 90 pcf, si: 1440 kg/m^3}
  # No combination takes less of a service load than this.
  factored_share_least: 0.9
  # Nor more than this, even where an earthquake adds to a service load of gravity alone.
  factored_share_most: 3

quantities:
  z_by_callout:
    table: beams
    formula: cover + ds_known + stack + (layer - 1) * gap + db / 2
  inset_by_callout:
    table: beams
    formula: sum(bar_area(bars, layer) * z_by_callout over layer) / bar_area(bars)
  d_by_callout: {table: beams, formula: h - sum(inset_by_callout over face where face == "bottom")}
  d_prime_by_callout: {table: beams, formula: sum(inset_by_callout over face where face == "top")}
  dt_by_callout: {table: beams, formula: "h - cover - ds_known - bar_diameter(bottom_bars, 1) / 2"}
  d_of_lower_bars: {table: footings, formula: h - cover - bar_diameter(bottom_bars) / 2}
  own_weight_least:
    table: beams
    formula: b * h * either(wc, if called_lightweight then light_weight_least else normal_weight_least)
  mix_is_light:
    table: &mixed [beams, slabs, two_way_slabs, columns, walls, footings]
    formula: (given(mixes.lightweight) and mixes.lightweight) or (given(mixes.density) and mixes.density < normal_weight_least)

said_twice:
  member_fc: {table: *mixed, column: fc, also: mixes.fc, safe_when: fc < mixes.fc}
  logged_fc: {table: *mixed, column: fc, also: mix_records.fc, when: given(mix) and fc > mix_records.fc}
  member_density: {table: *mixed, column: wc, also: mixes.density, safe_when: wc < mixes.density}
  mix_weight:
    table: *mixed
    column: concrete_type
    also: if mix_is_light then "all_lightweight" else "normalweight"
    when: given(mix) and concrete_type == "normalweight" and not given(wc)
  floor_weight:
    table: [beams, slabs]
    column: concrete_type
    also: if floors.unit_weight < normal_weight_least then "all_lightweight" else "normalweight"
    when: given(floors.unit_weight) and not given(concrete_type) and not given(wc)

  d: {table: beams, also: d_by_callout, when: given(bottom_bars), within: depth_rounding, safe_when: cell(d) < d_by_callout}
  dt: {table: beams, also: dt_by_callout, when: cell(dt) > dt_by_callout, within: depth_rounding}
  d_prime:
    table: beams
    also: d_prime_by_callout
    when: given(top_bars)
    within: depth_rounding
    safe_when: d_prime > d_prime_by_callout
  footing_d: {table: footings, column: d, also: d_of_lower_bars, when: cell(d) > d_of_lower_bars, within: depth_rounding}

  own_weight: {table: beams, column: w_dead, also: own_weight_least, when: not carries_floor and w_dead < own_weight_least}
  w_dead: {table: beams, also: floor_dead, when: carries_floor and w_dead > 0}
  w_live: {table: beams, also: floor_live, when: carries_floor and w_live > 0}
  footing_Pu: {table: footings, column: Pu, also: P, when: 0 <= Pu < factored_share_least * P}
  wu: {table: footings, also: w, when: wu < factored_share_least * w}
  footing_P: {table: footings, column: P, also: Pu, when: Pu > factored_share_most * P}
  w: {table: footings, also: wu, when: wu > factored_share_most * w}
