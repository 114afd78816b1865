# Beams that couple special walls. One with diagonal bars has a table of its own; any other is a special beam.
# `direction` is the side of the core, h or b, along which the legs run.
table: coupling_beams
topic: Seismic detailing
needs_inputs: true

tables:
  coupling_beams:
    title: Coupling beams
    noun: coupling beam
    aliases: [diagonal coupling beams, coupling beam schedule]
    include: named
    group: level
    cases:
      direction: [h, b]
    columns:
      b: {title: Width, symbol: "b_{w}", measure: length, range: [3 in, 12 ft], aliases: [bw, width, thickness]}
      h: {title: Overall depth, measure: length, range: [3 in, 15 ft], aliases: depth}
      span: {title: Clear span, symbol: "ℓ_{n}", measure: span, range: [1 ft, 50 ft], aliases: [ln, clear span]}
      fc: {title: Specified concrete strength, symbol: "f′_{c}", measure: stress, range: [1000 psi, 20000 psi], notation: concrete_class, aliases: [f'c, concrete]}
      fy: {title: Yield strength of the bars, symbol: "f_{y}", measure: stress, range: &grades [25000 psi, 130000 psi], notation: steel_grade}
      fyt: {title: Yield strength of the hoops, symbol: "f_{yt}", measure: stress, range: *grades, notation: steel_grade, default: fy}
      cover: {title: Clear cover, measure: length, range: [0.25 in, 6 in], aliases: [clear cover]}
      diagonal_bars: {kind: bars, title: Bars of one diagonal group, note: "Such as 8#9.", aliases: [diagonals, diagonal reinf]}
      diagonal_angle: {title: Angle of the diagonals to the beam's axis, symbol: α, measure: angle, range: [3 deg, 70 deg], aliases: [angle, alpha]}
      hoops: {kind: bars, form: hoops, title: Hoops, note: "Round the whole section, unless cage_b and cage_h are given.", aliases: [stirrups, ties]}
      legs_h: {title: Legs of the hoops along the depth, whole: true, range: ["2", "30"], aliases: [vertical legs]}
      legs_b: {title: Legs of the hoops across the width, whole: true, range: ["2", "30"], aliases: [horizontal legs]}
      cage_b: {title: Width over the hoops of one diagonal group, measure: length, range: [1 in, 12 ft]}
      cage_h: {title: Depth over the hoops of one diagonal group, measure: length, range: [1 in, 12 ft]}
      Vu: {title: Factored shear, symbol: "V_{u}", measure: force, demand: V}
    constraints:
      - {require: "2 * cover < min(b, h)", reject: cover, reason: leaves no room for bars. Mend it}
      - {require: cage_b <= b - 2 * cover, reject: cage_b, reason: puts the hoops inside the cover. Mend it}
      - require: span * tan(diagonal_angle) < h - 2 * cover
        reject: diagonal_angle
        reason: is too steep for the diagonals to lie within the beam. Mend it

parameters:
  phi_diagonal: {value: 0.85, reference: §21.2.4.4}
  coupling_long_from: {value: 4, reference: §18.10.7.1}
  coupling_short_until: {value: 2, reference: §18.10.7.2}
  diagonals_shear_from: {us: 4, si: 0.33, reference: §18.10.7.2}
  diagonal_bars_least: {value: 4, reference: §18.10.7.4(b)}
  width_per_cage_b: {value: 2, reference: §18.10.7.4(c)}
  width_per_cage_h: {value: 5, reference: §18.10.7.4(c)}
  coupling_legs_apart: {us: 8 in, si: 200 mm, reference: §18.10.7.4(d)}

scopes:
  short_enough:
    require: span < coupling_long_from * h
    reason: so long a coupling beam is a special frame's beam (§18.10.7.1); put it in the beams table

quantities:
  Acw: {table: [beams, coupling_beams], symbol: "A_{cw}", title: Area of the section, formula: b * h}
  Vn_coupling_most:
    table: [beams, coupling_beams]
    symbol: V_{n,max}
    title: Greatest nominal shear strength
    reference: §18.10.4.5, §18.10.7.4(a)
    formula: segment_shear_most * root(fc) * Acw
  V_needing_diagonals:
    table: beams
    symbol: V_{lim}
    title: Shear from which diagonal bars are needed
    formula: diagonals_shear_from * lambda * root(fc) * Acw
  V_acting: {symbol: "V_{u}", title: Factored shear, formula: abs(Vu)}
  Avd: {symbol: "A_{vd}", title: Area of one diagonal group, formula: bar_area(diagonal_bars)}
  phi_Vn:
    symbol: φV_{n}
    title: Design shear strength
    reference: §18.10.7.4(a)
    formula: phi_diagonal * min(2 * Avd * fy * sin(diagonal_angle), Vn_coupling_most)

  caged: {quiet: true, formula: given(cage_b) or given(cage_h)}
  has_hoops: {quiet: true, formula: bar_count(hoops) > 0}
  bc:
    symbol: b_{c}
    title: Width of the core across the legs
    formula: if caged then (if direction == "h" then cage_b else cage_h) else (if direction == "h" then b else h) - 2 * cover
  hoop_legs: if direction == "h" then legs_h else legs_b
  leg_spacing: {symbol: "h_{x}", title: Spacing of the legs, formula: (bc - bar_diameter(hoops)) / (hoop_legs - 1)}
  s: {symbol: s, title: Spacing of the hoops, formula: bar_spacing(hoops)}
  so:
    symbol: s_{o}
    title: Spacing that the legs allow
    reference: Eq. 18.7.5.3
    formula: max(min(so_least + (hx_most - max(leg_spacing over direction)) / so_slope, so_most), so_least)
  # A cage is taken to have the beam's cover all round it.
  hoop_ratio_least:
    symbol: (Ash/s·bc)_{min}
    title: Least ratio of the hoops
    unconfirmed: true
    formula: >-
      max(hoops_by_cover * ((bc + 2 * cover) * (opposite(bc) + 2 * cover) / (bc * opposite(bc)) - 1), hoops_least)
      * fc / fyt_confining
  Ash: {symbol: "A_{sh}", title: Area of the hoop legs, formula: hoop_legs * bar_area(hoops)}

not_checked:
  coupling_beams:
    table: coupling_beams
    title: The cover, layers and anchorage of diagonal bars, the bars round the perimeter, and the limits on lightweight concrete
    reference: §18.10.2.5, §18.10.7.4, §19.2.1.1, §20.5.1.3

clauses:
  - id: seismic.coupling_shear
    topic: Strength
    title: Shear strength of a coupling beam's diagonal bars
    reference: §18.10.7.4(a)
    scope: short_enough
    require: V_acting <= phi_Vn

  - id: seismic.coupling_bars
    title: Bars and concrete of a coupling beam
    reference: §18.10.7.4(b)
    require:
      - {case: number of bars, require: bar_count(diagonal_bars) >= diagonal_bars_least, message: The number of bars in a group}
      - {case: concrete, reference: Table 19.2.1.1, require: "fc >= (if up_to_grade_80 then special_fc_least else grade_100_wall_fc)"}
      - case: grade
        reference: Table 20.2.2.4(a)
        when: fy > (1 + grade_rounding) * special_wall_fy_most
        require: fy <= special_wall_fy_most

  - id: seismic.coupling_confinement
    title: Hoops of a coupling beam with diagonal bars
    reference: §18.10.7.4(c), (d)
    require:
      - {when: not has_hoops, require: has_hoops, message: The diagonal bars need hoops}
      - {when: has_hoops, require: Ash >= hoop_ratio_least * s * bc}
      - case: spacing
        when: has_hoops
        require: s <= min(hoop_per_bar_60 * bar_least_diameter(diagonal_bars), if caged then so else hoop_spacing_most)
      - {case: legs, when: has_hoops, require: leg_spacing <= (if caged then hx_most else coupling_legs_apart)}
      - {case: width of the cage, when: caged, require: cage_b >= b / width_per_cage_b}
      - {case: depth of the cage, when: caged, require: cage_h >= b / width_per_cage_h}

  - id: seismic.coupling_diagonals
    table: beams
    title: Coupling beam without diagonal bars
    reference: §18.10.7.2
    when: coupling and is_special
    require:
      - {when: span < coupling_short_until * h, require: V_acting < V_needing_diagonals}
      - {case: section limit, reference: §18.10.4.5, require: Ve <= phi_shear * Vn_coupling_most}
    advice: give it diagonal bars, and put it in the coupling_beams table

fixes:
  - table: coupling_beams
    column: diagonal_bars
    clauses: [seismic.coupling_shear, seismic.coupling_bars]
    sizes: {us: ["#6", "#7", "#8", "#9", "#10", "#11"], si: [T16, T20, T25, T28, T32]}
    more_bars: [0, 2, 4]
  - table: coupling_beams
    column: hoops
    clauses: seismic.coupling_confinement
    sizes: {us: ["#3", "#4", "#5"], si: [T10, T12, T16]}
    spacings: {us: [6 in, 5 in, 4 in, 3 in], si: [150 mm, 125 mm, 100 mm, 75 mm]}
  - {table: coupling_beams, column: legs_h, clauses: seismic.coupling_confinement, steps: &more_legs {us: ["1", "2", "3"], si: ["1", "2", "3"]}}
  - {table: coupling_beams, column: legs_b, clauses: seismic.coupling_confinement, steps: *more_legs}
