table: beams
topic: Detailing

parameters:
  crack_stress: {us: 40000 psi, si: 280 MPa, reference: Table 24.3.2}
  crack_spacing: {us: 15 in, si: 380 mm, reference: Table 24.3.2}
  crack_spacing_most: {us: 12 in, si: 300 mm, reference: Table 24.3.2}
  crack_per_cover: {value: 2.5, reference: Table 24.3.2}
  service_stress_share: {value: 2 / 3, reference: §24.3.2.1}
  skin_from_depth: {us: 36 in, si: 900 mm, reference: §9.7.2.3}

quantities:
  fs_service:
    table: [beams, slabs]
    symbol: f_{s}
    title: Steel stress in service
    formula: service_stress_share * fy
  s_crack:
    table: [beams, slabs]
    symbol: s_{max}
    title: Greatest spacing for crack control
    reference: Table 24.3.2
    formula: >-
      min(crack_spacing * crack_stress / fs_service - crack_per_cover * bar_cover,
          crack_spacing_most * crack_stress / fs_service)
  # A lone bar is held to the width of the face.
  face_spacing:
    symbol: s
    title: Spacing of the bars at the face
    reference: §24.3.3
    formula: >-
      if outer_across > 1
      then (b - 2 * (cover + ds_known) - bar_least_diameter(bars, 1)) / (outer_across - 1)
      else b
  gap_needed: max(gap_least, db, gap_per_aggregate * dagg)
  side_spacing:
    symbol: s_{side}
    title: Spacing of the side-face bars
    formula: >-
      if bar_spacing(side_bars) > 0 then bar_spacing(side_bars) else side_room / (side_count + 1)
    assumed_when: side_count > 0 and bar_spacing(side_bars) == 0
    assumption: side bars given by count are spread evenly over the depth; without EF, over both faces

clauses:
  - id: beam.bar_spacing
    title: Clear spacing of bars
    reference: §25.2.1
    require:
      - when: As > 0 and across > 1 and not spread_in_flange
        require: clear_spacing >= gap_needed
      - case: spread in the flange
        reference: §24.3.4, §25.2.1
        when: As > 0 and across > 1 and spread_in_flange
        require: clear_spacing_spread >= gap_needed
      - case: between layers
        reference: §25.2.2
        when: given(layer_gap) and layers > 1
        require: layer_gap >= layer_gap_least

  - id: beam.crack_control
    title: Bar spacing for crack control
    reference: §24.3.2
    when: in_tension and As > 0
    require: face_spacing <= s_crack

  - id: beam.cover
    title: Cover
    reference: Table 20.5.1.3.1
    require:
      - {case: stirrups, when: has(stirrups) and has_stirrups, require: cover >= stirrup_cover_least}
      - {when: As > 0, require: main_cover >= main_cover_least}

  - id: beam.skin_steel
    topic: Skin steel
    title: Skin steel
    reference: §9.7.2.3
    when: h > skin_from_depth
    require: side_spacing <= s_crack
    advice: add bars to both side faces

  - id: beam.aggregate
    title: Aggregate size against the width
    reference: §26.4.2.1(a)(5)
    severity: alert
    require: dagg <= b / form_per_aggregate
