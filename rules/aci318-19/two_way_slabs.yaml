table: two_way_slabs
topic: Two-way slabs

parameters:
  plate_least: {us: 5 in, si: 125 mm, reference: §8.3.1.1}
  drop_panel_least: {us: 4 in, si: 100 mm, reference: §8.3.1.1, unconfirmed: si}
  panel_shape_most: {value: 2, reference: §8.3.1.1}
  flexible_beams: {value: 0.2, reference: Table 8.3.1.2}
  stiff_beams: {value: 2, reference: Table 8.3.1.2}
  panel_fy_base: {value: 0.8, reference: Table 8.3.1.2}
  panel_fy_scale: {us: 200000 psi, si: 1400 MPa, reference: Table 8.3.1.2}
  panel_divisor: {value: 36, reference: Table 8.3.1.2}
  panel_per_stiffness: {value: 5, reference: Table 8.3.1.2}
  panel_per_shape: {value: 9, reference: Table 8.3.1.2}
  stiff_beams_least: {us: 3.5 in, si: 90 mm, reference: Table 8.3.1.2, unconfirmed: si}
  free_edge_increase: {value: 1.1, reference: §8.3.1.2.1}
  two_way_spacing_per_depth: {value: 2, reference: §8.7.2.2}

lookups:
  # Thickness over span, so that it is the thickness that is interpolated on fy.
  plate_thickness:
    symbol: h/ℓ
    reference: Table 8.3.1.1
    match: linear
    unconfirmed: si
    us:
      plain_free_edge: {40000 psi: 1/33, 60000 psi: 1/30, 80000 psi: 1/27}
      plain: {40000 psi: 1/36, 60000 psi: 1/33, 80000 psi: 1/30}
      drops_free_edge: {40000 psi: 1/36, 60000 psi: 1/33, 80000 psi: 1/30}
      drops: {40000 psi: 1/40, 60000 psi: 1/36, 80000 psi: 1/33}
    si:
      plain_free_edge: {280 MPa: 1/33, 420 MPa: 1/30, 550 MPa: 1/27}
      plain: {280 MPa: 1/36, 420 MPa: 1/33, 550 MPa: 1/30}
      drops_free_edge: {280 MPa: 1/36, 420 MPa: 1/33, 550 MPa: 1/30}
      drops: {280 MPa: 1/40, 420 MPa: 1/36, 550 MPa: 1/33}

scopes:
  two_way_panel:
    require: not given(short_span) or panel_shape <= panel_shape_most
    reason: the panel is more than twice as long as it is wide, so it spans one way

quantities:
  long_span: if given(short_span) then max(span, short_span) else span
  panel_shape: {symbol: β, title: Long span over short span, formula: "long_span / min(span, needed(short_span))"}
  free_edge: panel == "exterior" and not edge_beam
  plate_kind: >-
    if drop_panels then (if free_edge then "drops_free_edge" else "drops")
    else if free_edge then "plain_free_edge" else "plain"
  beam_panel_span: long_span * (panel_fy_base + fy / panel_fy_scale) * (if free_edge then free_edge_increase else 1)
  h_min:
    symbol: h_{min}
    title: Least thickness
    formula: >-
      if alpha_fm <= flexible_beams
      then max(long_span * plate_thickness(plate_kind, fy), if drop_panels then drop_panel_least else plate_least)
      else if alpha_fm <= stiff_beams
      then max(beam_panel_span / (panel_divisor + panel_per_stiffness * panel_shape * (alpha_fm - flexible_beams)),
               plate_least)
      else max(beam_panel_span / (panel_divisor + panel_per_shape * panel_shape), stiff_beams_least)
  reinforced: face == "bottom" or As_width > 0
  has_pitch: s > 0
  pitch: s
  pitched_bar: main_bar
  meets_a_column: not (given(strip_kind) and strip_kind == "middle")

clauses:
  - id: two_way.min_depth
    title: Minimum thickness
    reference: §8.3.1.1, Table 8.3.1.2
    scope: two_way_panel
    require: h >= h_min

  - id: two_way.min_steel
    title: Minimum flexural steel
    reference: §8.6.1.1
    when: reinforced
    require: As_width >= As_min_width

  - id: two_way.max_spacing
    title: Greatest bar spacing at critical sections
    reference: §8.7.2.2
    when: As_width > 0
    require: s <= min(two_way_spacing_per_depth * h, slab_spacing_most)

  - id: two_way.cover
    title: Cover
    reference: Table 20.5.1.3.1
    when: reinforced
    require: cover >= main_cover_least

fixes:
  - table: two_way_slabs
    column: h
    clauses: [two_way.min_depth, two_way.flexure, two_way.shear]
    steps: {us: [0.5 in, 1 in, 1.5 in, 2 in, 3 in], si: [10 mm, 25 mm, 50 mm, 75 mm]}
  - table: two_way_slabs
    column: bottom_bars
    clauses: &steel [two_way.flexure, two_way.min_steel, two_way.max_spacing, two_way.clear_spacing]
    sizes: &sizes {us: ["#4", "#5", "#6"], si: [T10, T12, T16, T20]}
    spacings: &spacings
      us: [18 in, 16 in, 14 in, 12 in, 10 in, 8 in, 6 in]
      si: [450 mm, 400 mm, 350 mm, 300 mm, 250 mm, 200 mm, 150 mm]
  - {table: two_way_slabs, column: top_bars, clauses: *steel, sizes: *sizes, spacings: *spacings}
