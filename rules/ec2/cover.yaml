# Cover (§4.4.1) and the gaps between bars (§8.2). `cover` is the nominal cover to the outermost steel.
table: [beams, slabs, columns]
topic: Detailing

parameters:
  cover_deviation: {value: 10 mm, symbol: "Δc_{dev}", title: Allowance for deviation, reference: §4.4.1.3(1)}
  cover_floor: {value: 10 mm, reference: §4.4.1.2(2)}
  cover_per_class: {value: 5 mm, reference: Table 4.4N}
  usual_structural_class: {value: 4, reference: §4.4.1.2(5)}
  special_quality_control: {value: "false", reference: Table 4.3N}
  cover_on_blinding: {value: 40 mm, reference: §4.4.1.3(4), unconfirmed: true}
  cover_on_earth: {value: 75 mm, reference: §4.4.1.3(4), unconfirmed: true}
  gap_per_bar: {value: 1, reference: §8.2(2)}
  gap_beyond_aggregate: {value: 5 mm, reference: §8.2(2)}
  gap_floor: {value: 20 mm, reference: §8.2(2)}

lookups:
  durability_cover:
    symbol: cmin,dur,S4
    reference: Table 4.4N
    rows: {X0: 10 mm, XC1: 15 mm, XC2: 25 mm, XC3: 25 mm, XC4: 30 mm, XD1: 35 mm, XS1: 35 mm, XD2: 40 mm, XS2: 40 mm,
           XD3: 45 mm, XS3: 45 mm}
  class_lowered_from:
    symbol: fck,S
    reference: Table 4.3N
    rows: {X0: 30 MPa, XC1: 30 MPa, XC2: 35 MPa, XC3: 35 MPa, XC4: 40 MPa, XD1: 40 MPa, XS1: 40 MPa, XD2: 40 MPa,
           XS2: 45 MPa, XD3: 45 MPa, XS3: 45 MPa}

quantities:
  has_chlorides: {quiet: true, formula: 'corrosion_class in ["XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]'}
  # The class that asks for the most cover. XC3/4 is read as XC3 and 4.
  outdoors: >-
    contains(exposure, "XC4") or contains(exposure, "weather") or contains(exposure, "exterior")
    or contains(exposure, "external")
  worst_class: >-
    if contains(exposure, "XS3") then "XS3" else if contains(exposure, "XD3") then "XD3"
    else if contains(exposure, "XS2") then "XS2" else if contains(exposure, "XD2") then "XD2"
    else if contains(exposure, "XS1") then "XS1" else if contains(exposure, "XD1") then "XD1"
    else if outdoors or (contains(exposure, "4") and (contains(exposure, "XC2") or contains(exposure, "XC3"))) then "XC4"
    else if contains(exposure, "XC3") then "XC3"
    else if contains(exposure, "XC2") or contains(exposure, "earth") or contains(exposure, "blinding") then "XC2"
    else if contains(exposure, "XC1") or contains(exposure, "interior") or contains(exposure, "internal") then "XC1"
    else if contains(exposure, "X0") then "X0"
    else unknown("the exposure has no class for corrosion; add one, such as XC3")
  corrosion_class: {symbol: class, title: Exposure class that governs, formula: worst_class}
  is_slab: {table: [beams, columns], formula: "false"}
  structural_class:
    symbol: S
    title: Structural class
    reference: Table 4.3N
    formula: >-
      usual_structural_class + (if design_life > 50 then 2 else 0)
      - (if fc >= class_lowered_from(corrosion_class) then 1 else 0) - (if is_slab then 1 else 0)
      - (if special_quality_control then 1 else 0)
  cover_durability:
    symbol: c_{min,dur}
    title: Least cover for durability
    reference: Table 4.4N
    formula: max(durability_cover(corrosion_class) + cover_per_class * (structural_class - usual_structural_class), cover_floor)
  coarse_allowance: if dagg > 32 mm then 5 mm else 0
  cover_of_ground: >-
    if contains(exposure, "earth") then cover_on_earth else if contains(exposure, "blinding") then cover_on_blinding else 0
  outer_cover_least:
    table: [beams, columns]
    symbol: c_{nom,req}
    title: Nominal cover that the links need
    reference: §4.4.1
    formula: max(max(ds_listed + coarse_allowance, cover_durability) + cover_deviation, cover_of_ground)
  main_cover_least:
    symbol: c_{nom,req}
    title: Nominal cover that the main bars need
    reference: §4.4.1
    formula: max(max(main_bar + coarse_allowance, cover_durability) + cover_deviation, cover_of_ground)
  ds_listed: {table: [beams, columns], formula: if links_listed then outer_bar else 0}
  # Without a column of links, a cover that falls short may only lack their thickness.
  main_cover:
    table: [beams, columns]
    symbol: c_{bar}
    formula: if links_listed or cover < main_cover_least then cover + outer_bar else cover
  links_listed: {table: beams, formula: has(stirrups)}

  gap_least: {formula: "max(dagg + gap_beyond_aggregate, gap_floor)"}
  gap_needed:
    symbol: a_{min}
    title: Least clear gap
    reference: §8.2(2)
    formula: max(gap_per_bar * main_bar, gap_least)

clauses:
  - id: beam.cover
    table: beams
    title: Cover
    reference: §4.4.1
    require:
      - {case: links, require: cover >= outer_cover_least}
      - {when: called_out and As > 0, require: main_cover >= main_cover_least}

  - id: slab.cover
    table: slabs
    title: Cover
    reference: §4.4.1
    when: As_width > 0 or face == "bottom"
    require: cover >= main_cover_least

  - id: column.cover
    table: columns
    title: Cover
    reference: §4.4.1
    require:
      - {case: links, require: cover >= outer_cover_least}
      - {case: bars, require: main_cover >= main_cover_least}

  - id: beam.bar_spacing
    table: beams
    title: Clear spacing of bars
    reference: §8.2(2)
    require:
      - {when: "As > 0 and bar_count(bars, layer) > 1", require: "clear_spacing >= max(gap_per_bar * db, gap_least)"}
      - {case: between layers, when: given(layer_gap) and layers > 1, require: layer_gap >= gap_needed}

  - id: slab.bar_spacing
    table: slabs
    title: Clear spacing of bars
    reference: §8.2(2)
    when: As_width > 0
    require: {require: s - main_bar >= gap_needed, message: Clear spacing}

  - id: column.bar_spacing
    table: columns
    title: Clear spacing of bars
    reference: §8.2(2)
    when: bar_total > 1
    require: clear_spacing >= gap_needed
