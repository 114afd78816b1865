# One-way slabs. A strip is worked as a beam, and the results are given for each unit of width.
table: slabs

parameters:
  shrinkage_ratio: {value: 0.0018, reference: §24.4.3.2}
  slab_spacing_most: {us: 18 in, si: 450 mm, reference: "§7.7.2.3, §24.4.3.3"}
  slab_spacing_per_depth: {value: 3, reference: §7.7.2.3}
  shrinkage_spacing_per_depth: {value: 5, reference: §24.4.3.3}

quantities:
  z_layer: {symbol: "d′"}
  rho_shrinkage:
    table: [slabs, two_way_slabs, footings]
    formula: shrinkage_ratio
  As_min_width:
    table: [slabs, two_way_slabs]
    symbol: A_{s,min}
    title: Least steel
    measure: area_per_width
    formula: rho_shrinkage * h
  sheltered_cover: {table: [slabs, two_way_slabs, walls, footings], formula: sheltered_slab_cover}

  # A strip has no shear steel.
  Av_s: 0 in
  Av_s_min: 0 in
  Vs: 0 kip
  is_short_slab: max(span, adjacent_span) <= short_slab_span
  span_per_depth: slab_span_per_depth(support)

clauses:
  - id: slab.flexure
    topic: Strength
    title: Flexural strength
    reference: §7.5.1.1, §22.3.1
    require:
      - {when: in_tension, require: Mu_width <= phi_Mn / strip}
      - {case: supports, when: never_hogs, scope: hogs_where_it_must, require: not never_hogs}
    show: [Pn]

  - id: slab.shear
    topic: Strength
    title: Shear strength
    reference: §7.5.1.1, Table 22.5.5.1
    when: in_tension
    require: Vu_width <= phi_Vn / strip

  - id: slab.min_steel
    topic: Steel limits
    title: Minimum flexural steel
    reference: §7.6.1.1
    when: in_tension
    require: As_width >= As_min_width

  - id: slab.max_steel
    topic: Steel limits
    title: Maximum flexural steel
    reference: §7.3.3.1
    when: in_tension and As > 0
    require: eps_t >= eps_least

  - id: slab.max_spacing
    topic: Detailing
    title: Greatest bar spacing
    reference: §7.7.2.3
    when: As_width > 0
    require: s <= min(slab_spacing_per_depth * h, slab_spacing_most)

  - id: slab.crack_control
    topic: Detailing
    title: Bar spacing for crack control
    reference: §7.7.2.2, §24.3.2
    when: in_tension and As_width > 0
    require: s <= s_crack

  - id: slab.bar_spacing
    topic: Detailing
    title: Clear spacing of bars
    reference: §25.2.1
    when: As_width > 0
    require: {require: "s - main_bar >= max(gap_least, main_bar, gap_per_aggregate * dagg)", message: Clear spacing}

  - id: slab.temp_steel
    topic: Shrinkage steel
    title: Shrinkage and temperature steel
    reference: §24.4.3.2
    require:
      - {case: area, require: temp_steel >= As_min_width}
      - case: spacing
        reference: §24.4.3.3
        when: bar_count(temp_bars) > 0
        require: bar_spacing(temp_bars) <= min(shrinkage_spacing_per_depth * h, slab_spacing_most)
        message: Spacing of the shrinkage bars

  - id: slab.cover
    topic: Detailing
    title: Cover
    reference: Table 20.5.1.3.1
    when: As_width > 0 or face == "bottom"
    require: cover >= main_cover_least

  - id: slab.aggregate
    topic: Detailing
    title: Aggregate size against the thickness
    reference: §26.4.2.1(a)(5)
    require: {require: dagg <= h / slab_per_aggregate, message: Largest aggregate}

fixes:
  - table: slabs
    column: bottom_bars
    clauses: &steel [slab.flexure, slab.shear, slab.min_steel, slab.max_steel, slab.max_spacing,
                     slab.crack_control, slab.deflection, slab.support_steel]
    sizes: &sizes {us: ["#3", "#4", "#5", "#6", "#7"], si: [T10, T12, T16, T20]}
    spacings: &spacings
      us: [18 in, 16 in, 14 in, 12 in, 10 in, 9 in, 8 in, 7 in, 6 in, 5 in, 4 in]
      si: [450 mm, 400 mm, 350 mm, 300 mm, 250 mm, 225 mm, 200 mm, 175 mm, 150 mm, 125 mm, 100 mm]
  - {table: slabs, column: top_bars, clauses: *steel, sizes: *sizes, spacings: *spacings}
  - {table: slabs, column: temp_bars, clauses: slab.temp_steel, sizes: *sizes, spacings: *spacings}
  - table: slabs
    column: cover
    clauses: slab.cover
    steps: {us: [0.25 in, 0.5 in, 0.75 in, 1.25 in], si: [5 mm, 10 mm, 20 mm, 30 mm]}
  - table: slabs
    column: h
    clauses: [slab.flexure, slab.shear, slab.max_steel, slab.min_depth, slab.deflection]
    steps: {us: [0.5 in, 1 in, 1.5 in, 2 in, 3 in], si: [10 mm, 25 mm, 50 mm, 75 mm]}
