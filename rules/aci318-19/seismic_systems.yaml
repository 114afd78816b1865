# Which part of Chapter 18 a member comes under, and the figures that its parts share.
# common/seismic.yaml has is_special, is_intermediate, is_ordinary, is_gravity and high_seismic.
topic: Seismic system

parameters:
  grade_80: {us: 80000 psi, si: 550 MPa, reference: Table 20.2.2.4(a)}
  probable_stress: {value: 1.25, reference: "§2.2, §18.6.5.1"}
  phi_shear_brittle: {value: 0.60, reference: §21.2.4.1}
  confining_fy_most: {us: 100000 psi, si: 690 MPa, reference: Table 20.2.2.4(a)}
  hoop_per_bar_60: {value: 6, reference: "§18.6.4.4, §18.7.5.3"}
  hoop_per_bar_80: {value: 5, reference: "§18.6.4.4, §18.7.5.3"}
  hoop_spacing_most: {us: 6 in, si: 150 mm, reference: "§18.6.4.4, §18.7.5.5"}
  # Eq. 18.7.5.3: so = so_least + (hx_most - hx) / so_slope, kept from so_least to so_most.
  hx_most: {us: 14 in, si: 350 mm, reference: §18.7.5.2(e)}
  so_least: {us: 4 in, si: 100 mm, reference: §18.7.5.3}
  so_most: {us: 6 in, si: 150 mm, reference: §18.7.5.3}
  so_slope: {value: 3, reference: §18.7.5.3}
  hoops_by_cover: {value: 0.3, reference: Table 18.7.5.4}
  hoops_least: {value: 0.09, reference: Table 18.7.5.4}
  spiral_least: {value: 0.12, reference: Table 18.7.5.4}

quantities:
  # A grade between two of the code's takes the limits of the higher.
  up_to_grade_60: fy <= (1 + grade_rounding) * grade_60
  up_to_grade_80: fy <= (1 + grade_rounding) * grade_80
  hoop_per_bar: if up_to_grade_60 then hoop_per_bar_60 else hoop_per_bar_80
  fy_probable: {symbol: "f_{pr}", title: Probable stress in the bars, formula: probable_stress * fy}
  fyt_confining: if fyt <= confining_fy_most then fyt else confining_fy_most

clauses:
  - id: system
    prefixes: {beams: seismic.beam_, columns: seismic.column_, walls: seismic.wall_, punching: seismic.punching_}
    title: Seismic system in design categories D to F
    reference: §18.2.1
    severity: doubt
    when: given(seismic_category) and not (is_special or is_gravity or is_intermediate)
    require:
      - require: seismic_marked or not high_seismic
        message: Nothing says whether it is part of the system that resists earthquakes
      - require: not (is_ordinary and high_seismic)
        message: An ordinary member has no place in design categories D to F
    advice: give special or gravity under seismic_system

  - id: category
    prefixes: {beams: seismic.beam_, columns: seismic.column_}
    title: Frame that the design category allows
    reference: ASCE 7 Table 12.2-1
    severity: alert
    when: given(seismic_category) and (is_intermediate or is_ordinary)
    require:
      - when: is_intermediate
        require: not high_seismic
        message: In design categories D to F an intermediate frame is allowed only in a dual system in D
      - when: is_ordinary
        require: seismic_category != "C"
        message: Design category C does not allow an ordinary moment frame

consequences:
  strength: [seismic.beam_shear, seismic.column_shear, seismic.column_tension]

questions:
  seismic_category:
    table: &framing [beams, columns, walls]
    column: seismic_system
    when: not seismic_marked and given(seismic_category) and not least_seismic and not high_seismic
    ask: Which of them resist earthquakes, and in what system? Until that is said, Chapter 18 is not applied
  earthquake:
    table: *framing
    column: seismic_system
    with_load: E
    when: not seismic_marked and not given(seismic_category)
    ask: >-
      The forces include an earthquake. Which seismic system and design category is this? Until that is said,
      Chapter 18 is not applied

not_checked:
  seismic:
    table: [beams, columns]
    title: >-
      In seismic frames: splices, the hooks of hoops, hinges within a span,
      and columns under a wall that stops
    reference: §18.2.7, §18.2.8, §18.4.3.6, §18.6.3.3, §18.6.4, §18.7.4.4, §18.7.5.6
  diaphragms: {table: [beams, slabs, two_way_slabs], title: Diaphragms and their collectors, reference: "Chapter 12, §18.12"}
  slab_frames: {table: [two_way_slabs, punching], title: The bars of slabs without beams in an intermediate frame, reference: §18.4.5}
  seismic_foundations:
    table: footings
    title: Deep foundations, and the seismic detailing of footings, caps and their ties
    reference: §13.4, §18.13
