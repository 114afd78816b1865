# A footing centred under a column, or a strip under a wall. Direction c1 runs along its length.
# Partial contact, plain concrete, pile caps and development have files of their own.
table: footings
topic: Footings

parameters:
  phi_bearing: {value: 0.65, reference: Table 21.2.1}
  bearing_factor: {value: 0.85, reference: §22.8.3.2}
  bearing_gain_most: {value: 2, reference: §22.8.3.2}
  bearing_spread: {value: 2, reference: §22.8.3.2}
  dowel_ratio: {value: 0.005, reference: §16.3.4.1}
  footing_depth_least: {us: 6 in, si: 150 mm, reference: §13.3.1.2}

scopes:
  pressed_down:
    require: Pu >= 0
    reason: the column is in tension, and the anchorage of its dowels is outside these rules

quantities:
  on_plate: {quiet: true, formula: carries == "steel" or given(plate_1) or given(plate_2)}
  under_concrete: {quiet: true, formula: carries == "concrete" and not on_plate}
  member_side: if direction == "c1" then c1 else c2
  loaded_side: if not on_plate then member_side else if direction == "c1" then needed(plate_1) else needed(plate_2)
  # The distance between the critical sections of Table 13.2.7.1.
  column_side: >-
    if under_wall then (if direction == "c1" then strip else if carries == "masonry" then wall / 2 else wall)
    else if on_plate then (member_side + loaded_side) / 2 else member_side
  overhang: {symbol: "ℓ_{c}", title: Overhang from the critical section, reference: Table 13.2.7.1, measure: span, formula: (plan - column_side) / 2}
  M_face:
    symbol: M_{u}
    title: Factored moment at the face
    formula: >-
      if on_piles then M_from_piles
      else if lifts then M_lifted
      else if M_factored == 0 then q_mean * b * overhang^2 / 2
      else b * overhang^2 / 2 * (q_mean + q_slope * (1 - 2 * overhang / (3 * plan)))
  shear_length: max(overhang - d, 0)
  V_acting:
    symbol: V_{u}
    title: Factored shear at d from the face
    formula: >-
      if on_piles then V_from_piles
      else if lifts then V_lifted
      else if M_factored == 0 then q_mean * b * shear_length
      else b * shear_length * (q_mean + q_slope * (1 - shear_length / plan))
  As_required:
    symbol: A_{s,req}
    title: Steel that the moment needs
    formula: >-
      block_factor * fc * b * d / fy_used
      * (1 - sqrt(max(1 - 2 * M_face / (phi_tension * block_factor * fc * b * d^2), 0)))
  As_min: {symbol: "A_{s,min}", title: Least steel, formula: rho_shrinkage * b * h}
  As_shared: max(As_required, As_min)
  band_share: {symbol: "γ_{s}", title: Share of the short bars that belongs in the band, formula: 2 / (b / plan + 1)}
  As_band:
    symbol: A_{s,band}
    title: Steel in the central band
    formula: if given(band_bars) then bar_area(band_bars) else As * plan / b
    assumed_when: not under_wall and not given(band_bars) and plan < b
    assumption: "no band_bars: the short bars are evenly spaced"

  # A pile cap's bars lie above the heads of its piles, so its cover does not give their depth.
  d:
    formula: if is_plain then h_plain else if on_piles then needed(cell(d)) else either(d, d_from_cover)
  d_mean:
    formula: >-
      if is_plain then h_plain else if on_piles then needed(cell(d))
      else either(d, h - bars_cover - mean(main_bar over direction))

  # What the shear formulas need to know of a footing.
  lambda_s: {symbol: "λ_{s}", title: Size effect factor, reference: §13.2.6.2, formula: "if on_piles then min(sqrt(2 / (1 + d_mean / size_effect_depth)), 1) else 1"}
  Nu: 0 kip
  Av_s: 0 in
  Av_s_min: 0 in
  Vs: 0 kip
  Ag: b * h
  position: '"interior"'
  M_transfer: M_factored
  V_punching:
    symbol: V_{u}
    title: Factored shear outside the critical section
    formula: >-
      if on_piles then V_round_column
      else load - q_centre * sum(reach * opposite(reach) over direction where direction == "c1")
  punches: not under_wall and all(reach < plan over direction)
  opening_near: {quiet: true, formula: "false"}
  bo_lost: 0 in
  centroid_shift: 0 in
  J_net: Jc
  gamma_f: gamma_f_usual

  has_pitch: spans and (bar_spacing(bars) > 0 or bar_count(bars) > 1)
  pitch: >-
    if bar_spacing(bars) > 0 then bar_spacing(bars)
    else if given(band_bars) and plan < b then min(s_even, plan / max(bar_count(band_bars), 1)) else s_even
  pitched_bar: main_bar
  long_steel:
    symbol: A_{s,long}
    title: Steel along the strip
    formula: if bar_spacing(long_bars) > 0 then bar_area(long_bars) * width / bar_spacing(long_bars) else bar_area(long_bars)
  long_pitch:
    symbol: s
    title: Spacing of the lengthwise bars
    formula: >-
      if bar_spacing(long_bars) > 0 then bar_spacing(long_bars)
      else (width - 2 * cover - bar_diameter(long_bars)) / max(bar_count(long_bars) - 1, 1)

  loaded_area: {symbol: "A_{1}", title: Area of the column or plate, formula: if on_plate then needed(plate_1) * needed(plate_2) else c1 * c2}
  bearing_gain:
    symbol: √(A2/A1)
    title: Gain from the surrounding concrete
    formula: >-
      min(min(min(plan, loaded_side + 2 * bearing_spread * h) / loaded_side over direction), bearing_gain_most)
  phi_Bn_footing: {symbol: "φB_{n,f}", title: Bearing strength of the footing, formula: (if is_plain then phi_plain else phi_bearing) * bearing_factor * fc * loaded_area * bearing_gain}
  phi_Bn_column: {symbol: "φB_{n,c}", title: Bearing strength of the column, formula: phi_bearing * bearing_factor * fc_column * loaded_area}
  dowel_area: {symbol: "A_{sd}", title: Area of the dowels, formula: bar_area(dowels)}
  concrete_bearing:
    formula: if under_concrete then min(phi_Bn_footing, phi_Bn_column) else phi_Bn_footing
    assumed_when: any(M_factored != 0 over direction)
    assumption: "bearing is checked under Pu alone: the dowels are taken to carry the column's moment"
  dowel_strength: if Pu <= concrete_bearing or not under_concrete then 0 else phi_bearing * needed(dowel_area) * min(fy, axial_fy_most)

clauses:
  - id: footing.soil_pressure
    topic: Soil pressure
    title: Soil pressure
    reference: §13.3.1.1
    when: not on_piles
    require: q_peak <= q_allowable

  - id: footing.flexure
    topic: Strength
    title: Flexural strength
    reference: §13.2.7.1, §22.3.1
    scope: held_down
    when: spans
    require:
      - {when: not is_plain, scope: heel_holds, require: M_face <= phi_Mn}
      - {case: plain concrete, reference: §14.5.2.1, when: is_plain, scope: heel_holds, require: M_face <= phi_Mn_plain}
      - {case: strain limit, reference: §8.3.3.1, when: not is_plain and As > 0 and eps_t < eps_least, require: eps_t >= eps_least}

  - id: footing.shear
    topic: Strength
    title: One-way shear
    reference: §13.2.7.2, §22.5.1.1
    scope: held_down
    when: spans
    require:
      - {when: not is_plain, require: V_acting <= phi_Vn}
      - {case: plain concrete, reference: §14.5.5.1, when: is_plain, require: V_acting <= phi_Vn_plain}

  - id: footing.punching
    topic: Strength
    title: Punching shear
    reference: §13.2.7.2, §22.6.1.2
    scope: held_down
    when: punches
    require:
      - {when: not is_plain, require: vu <= phi_shear * vc_punching}
      - {case: plain concrete, reference: §14.5.5.1, when: is_plain, require: vu <= phi_vn_plain}

  - id: footing.band
    title: Short bars in the central band
    reference: §13.3.3.3
    scope: held_down
    when: not under_wall and plan < b and not is_plain and not on_piles
    require:
      - As_band >= band_share * As_shared
      - case: outside the band
        when: given(band_bars)
        require: As - As_band >= (1 - band_share) * As_shared
        message: The steel outside the band

  - id: footing.min_steel
    title: Minimum flexural steel
    reference: §7.6.1.1, §8.6.1.1
    when: spans and not is_plain
    require: As >= As_min

  - id: footing.long_steel
    topic: Shrinkage steel
    title: Steel along a strip footing
    reference: §7.6.4.1, §24.4.3
    when: under_wall and not is_plain
    require:
      - {case: area, require: long_steel >= rho_shrinkage * width * h}
      - {case: spacing, when: long_steel > 0, require: "long_pitch <= min(shrinkage_spacing_per_depth * h, slab_spacing_most)"}

  - id: footing.max_spacing
    title: Greatest bar spacing
    reference: §7.7.2.3, §8.7.2.2
    when: spans and not is_plain and As > 0
    require: s <= min((if under_wall then slab_spacing_per_depth else two_way_spacing_per_depth) * h, slab_spacing_most)

  - id: footing.bearing
    title: Bearing under the column
    reference: §22.8.3.2
    scope: pressed_down
    when: not under_wall
    require: Pu <= concrete_bearing + dowel_strength

  - id: footing.dowels
    topic: Dowels
    title: Minimum dowels
    reference: §16.3.4.1
    when: not under_wall and under_concrete
    require: dowel_area >= dowel_ratio * loaded_area

  - id: footing.min_depth
    title: Least effective depth
    reference: §13.3.1.2
    when: spans
    require:
      - {when: not is_plain and not on_piles, require: d >= footing_depth_least}
      - {case: plain concrete, reference: §14.3.2.1, when: is_plain, require: h >= plain_thickness_least}
      - {case: pile cap, reference: §13.4.6.1, when: on_piles, require: d >= cap_depth_least}

  - id: footing.cover
    title: Cover
    reference: Table 20.5.1.3.1
    when: spans and (not has_no_bars or (given(long_bars) and bar_count(long_bars) > 0))
    require: cover >= main_cover_least

guesses:
  carries:
    table: footings
    values: '"masonry"'
    when: under_wall
    lenient: true
    taken_as: their wall is of concrete, not masonry

mentions:
  masonry: {table: walls}
  footing_masonry:
    table: footings
    words: [masonry, CMU, blockwork, brick, brickwork, base plate, baseplate, steel column]
    unless: not under_concrete
    remedy: say so under carries

not_checked:
  footing_punching_steel: {table: footings, title: The least steel under a high punching stress, reference: §8.6.1.2}

fixes:
  - table: footings
    column: long_bars
    clauses: footing.long_steel
    sizes: {us: ["#4", "#5", "#6"], si: [T12, T16, T20]}
    more_bars: [0, 1, 2, 3, 4]
    spacings: {us: [18 in, 12 in, 8 in], si: [450 mm, 300 mm, 200 mm]}
  - table: footings
    column: bottom_bars
    clauses: [footing.flexure, footing.shear, footing.min_steel, footing.max_spacing, footing.band,
              footing.development, footing.clear_spacing]
    sizes:
      us: ["#5", "#6", "#7", "#8", "#9", "#10"]
      si: [T12, T16, T20, T25, T28]
    more_bars: [0, 1, 2, 3, 4, 6]
    spacings:
      us: [18 in, 14 in, 12 in, 10 in, 8 in, 6 in]
      si: [450 mm, 350 mm, 300 mm, 250 mm, 200 mm, 150 mm]
  - table: footings
    column: h
    clauses: [footing.flexure, footing.shear, footing.punching, footing.min_depth, footing.dowel_length]
    steps: {us: [2 in, 4 in, 6 in, 8 in, 12 in], si: [50 mm, 100 mm, 150 mm, 200 mm, 300 mm]}
  - table: footings
    column: width
    clauses: footing.soil_pressure
    steps: {us: [0.5 ft, 1 ft, 1.5 ft, 2 ft], si: [0.1 m, 0.2 m, 0.4 m, 0.6 m]}
