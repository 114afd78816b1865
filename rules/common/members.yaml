tables:
  slabs:
    title: One-way slabs
    noun: slab
    aliases: [one-way slabs, slab schedule]
    workbook: [id, level, h, bottom_bars, top_bars, temp_bars, fc, fy, cover, exposure, span, support, Mu,
               Mu_neg, Vu]
    include: [member, spanning]
    group: level
    zone: zone
    cases:
      face: [bottom, top]
      stage: [dead, sustained, full]
      layer: {count: "1"}
    columns:
      id: {aliases: [slab, slab id, slab mark, panel]}
      zone:
        title: Zone
        choices: {left: [L, start], mid: [M, middle, midspan], right: [R, end]}
      h: &thickness
        title: Thickness
        measure: length
        range: [2 in, 8 ft]
        aliases: [thickness, t, depth, slab thickness, thk]
      bottom_bars: &bottom
        kind: bars
        form: spaced
        title: Bottom bars
        note: "Such as #4@10 or T12@200."
        aliases: [bottom, bot, btm, bot bars, bot reinf, bottom reinf, bottom reinforcement, main bars]
      top_bars: &top
        kind: bars
        form: spaced
        title: Top bars
        default: none
        aliases: [top, top reinf, top reinforcement]
      temp_bars:
        kind: bars
        form: spaced
        title: Shrinkage and temperature bars
        aliases: [temp, temperature bars, temp reinf, shrinkage bars, distribution bars, distribution, S&T]
      Mu: {title: Factored moment, symbol: "M_{u}", measure: moment_per_width, demand: M, note: Sagging is positive., aliases: [Mu+, Mu pos]}
      Mu_neg: {title: Factored hogging moment, symbol: "M_{u,neg}", measure: moment_per_width, demand: M_neg, note: Of either sign. Type 0 where there is none.}
      Vu: {title: Factored shear, symbol: "V_{u}", measure: force_per_width, demand: V}
    constraints:
      - {require: cover < h / 2, reject: cover, reason: leaves no room for bars. Mend it}
    drawings:
      slab: {h: h, bars: bars, inset: z_layer}

  two_way_slabs:
    title: Two-way slabs
    noun: panel
    never_checked: "Flexure of two-way slabs not checked: rccheck has no clause for it"
    aliases: [panels, flat plates, flat slabs]
    workbook: [id, level, h, span, short_span, panel, edge_beam, drop_panels, bottom_bars, top_bars, fy, cover]
    include: member
    group: level
    cases:
      face: [bottom, top]
    columns:
      h: *thickness
      span: {title: Long clear span, symbol: "ℓ_{n}", measure: span, range: [3 ft, 100 ft], aliases: [long span, Ln]}
      short_span: {title: Short clear span, symbol: "ℓ_{s}", measure: span, range: [3 ft, 100 ft]}
      panel: {title: Position of the panel, choices: {interior: inner, exterior: [edge, corner, outer]}, aliases: position}
      edge_beam: {kind: flag, title: Stiff edge beam, default: "false", note: One with αf of 0.8 or more.}
      drop_panels: {kind: flag, title: Drop panels, default: "false", aliases: drops}
      alpha_fm: {title: Mean beam stiffness, symbol: "α_{fm}", range: ["0", "1000"], default: "0", note: 0 without beams.}
      bottom_bars: *bottom
      top_bars: *top

  columns:
    title: Columns
    noun: column
    aliases: [column schedule, cols]
    workbook: [id, level, b, h, diameter, bars, bars_b, bars_h, ties, tie_type, legs, fc, fy, cover, exposure,
               height, Pu, Mux, Muy]
    include: [member, loaded]
    group: level
    takes_forces: true
    cases:
      direction: [h, b]
      trial: {count: trials}
      bar: {count: bar_total}
    columns:
      id: {aliases: [column, column id, column mark, col]}
      b: {title: Width, measure: length, range: [5 in, 15 ft], aliases: [width, w]}
      h: {title: Depth, measure: length, range: [5 in, 15 ft], aliases: [depth, d]}
      diameter: {title: Diameter, symbol: D, measure: length, range: [5 in, 15 ft], note: In place of b and h., aliases: [dia, diam]}
      bars:
        kind: bars
        title: Longitudinal bars
        note: "All of them, such as 8#9 or 12T25."
        aliases: [rebar, vertical bars, verticals, main bars, reinforcement, reinf, vert reinf, long bars, longitudinal bars]
      bars_b: {title: Bars along each b face, whole: true, range: ["2", "100"], note: Corner bars count in both., aliases: nb}
      bars_h: {title: Bars along each h face, whole: true, range: ["2", "100"], aliases: nh}
      ties:
        kind: bars
        form: hoops
        title: Ties or spiral
        note: "Such as #3@12 or T10@200."
        aliases: [tie, links, hoops, stirrups, spiral, transverse reinforcement]
      tie_type: {title: Kind of ties, default: '"tied"', choices: {tied: [ties, tie, hoops], spiral: [spirals, helical]}}
      legs: {title: Tie legs each way, whole: true, range: ["2", "40"], default: "2", aliases: [tie legs]}
      legs_b: {title: Tie legs that run along b, whole: true, range: ["2", "40"], note: Where the two ways differ.}
      legs_h: {title: Tie legs that run along h, whole: true, range: ["2", "40"]}
      fyt: &fyt
        title: Yield strength of the transverse bars
        symbol: f_{yt}
        measure: stress
        range: [25000 psi, 130000 psi]
        notation: steel_grade
        default: fy
        aliases: [fyv, fys]
      height: {title: Clear height, symbol: "ℓ_{u}", measure: span, range: [1 ft, 150 ft], aliases: [lu, clear height, length, unsupported length]}
      k: {title: Effective length factor, range: ["0.5", "10"], default: "1"}
      sway: {kind: flag, title: In a sway frame, default: "false", aliases: [sway frame, unbraced]}
      second_order: {kind: flag, title: The moments are second-order, default: "false", assumed: false, aliases: [P-delta]}
      beta_dns: {title: Sustained share of the axial load, symbol: "β_{dns}", range: ["0", "1"], default: "1"}
      Pu: {title: Factored axial force, symbol: "P_{u}", measure: force, demand: P, note: Compression is positive., aliases: [Nu, axial, axial load]}
      Mux: {title: Factored moment that bends h, symbol: "M_{ux}", measure: moment, demand: [Mx, M], aliases: [Mu, Mu major]}
      Muy: {title: Factored moment that bends b, symbol: "M_{uy}", measure: moment, demand: My, default: "0", aliases: [Mu minor]}
      Vux: {title: Factored shear along b, symbol: "V_{ux}", measure: force, demand: Vx}
      Vuy: {title: Factored shear along h, symbol: "V_{uy}", measure: force, demand: [Vy, V], aliases: Vu}
      Tu: &torsion {title: Factored torsion, symbol: "T_{u}", measure: moment, demand: T, aliases: torsion}
      Mux_bottom: {title: Mux at the lower end, measure: moment, demand: [Mx_first, M_first], note: The ends have one sign in single curvature.}
      Mux_top: {title: Mux at the upper end, measure: moment, demand: [Mx_last, M_last]}
      Muy_bottom: {title: Muy at the lower end, measure: moment, demand: My_first}
      Muy_top: {title: Muy at the upper end, measure: moment, demand: My_last}
      tributary_area: {title: Tributary area of a floor, symbol: "A_{T}", measure: floor_area, range: [4 ft^2, 20000 ft^2], note: "With a floor, this gives Pu.", aliases: trib area}
      floors_carried: {title: Floors carried, symbol: "n_{f}", whole: true, range: ["1", "200"], default: "1", aliases: floors}
      beam_length: {title: Length of beam carried on a floor, symbol: "ℓ_{b}", measure: span, range: [1 ft, 500 ft]}
      beam_width: {title: Width of those beams, symbol: "b_{b}", measure: length, range: [3 in, 12 ft]}
      beam_depth: {title: Overall depth of those beams, symbol: "h_{b}", measure: length, range: [3 in, 15 ft]}
      KLL: {title: Live load element factor, symbol: "K_{LL}", range: ["1", "4"], default: "4"}
    compounds:
      size:
        aliases: [size, section, dimensions, b x h, column size]
        patterns: ["{b} x {h}", "{diameter} dia", "{diameter} dia.", "{diameter} Ø", "Ø {diameter}", "dia {diameter}"]
    constraints:
      - require: not (given(diameter) and (given(b) or given(h)))
        reject: [diameter, b, h]
        reason: is given beside b or h. Give one or the other
      - require: given(diameter) or 2 * (bars_b + bars_h) - 4 == bar_count(bars)
        reject: [bars_b, bars_h]
        reason: and bars_h do not add up to the bars, counting each corner on both faces. Mend them
      - require: given(diameter) or (given(bars_b) == given(bars_h)) or 2 * either(bars_b, bars_h) <= bar_count(bars)
        reject: [bars_b, bars_h]
        reason: is more than half of the bars. Mend it
    drawings:
      column:
        width: section_width
        depth: section_depth
        round: is_round
        cover: cover
        tie: ds
        bar: main_bar
        x: bar_x
        y: bar_y
        area: bar_A
      interaction: &interaction
        P: Pu
        Mx: Mx_design
        My: My_design
        phi_Pn: phi_Pn
        phi_Mn: phi_Mn
        cap: phi_Pn_max
        tension: phi_Pnt
        size: section_depth
    options:
      whole_live_load: half_live_barred
      carries_loads: carries_floor

  # A mark through all the levels that list it.
  column_stacks:
    grouped_from: columns
    by: id

  punching:
    title: Punching at columns
    noun: connection
    aliases: [punching shear]
    workbook: [id, level, position, c1, c2, d, fc, Vu, Mu1, Mu2]
    include: materials
    group: level
    cases:
      direction: [c1, c2]
    columns:
      id: {aliases: [column]}
      c1: {title: Column side along Mu1's span, symbol: "c_{1}", measure: length, range: [1.5 in, 15 ft], note: At an edge it is the side that runs toward the edge.}
      c2: {title: Other column side, symbol: "c_{2}", measure: length, range: [1.5 in, 15 ft]}
      diameter: {title: Column diameter, symbol: D, measure: length, range: [1.5 in, 15 ft], note: In place of c1 and c2., aliases: dia}
      d: {title: Mean effective depth, measure: length, range: [1 in, 10 ft], aliases: [effective depth]}
      position:
        title: Position of the column
        note: An edge or corner column stands flush with the slab's edge.
        aliases: location
        choices: {interior: [internal, inner], edge: [exterior, side], corner: []}
      Vu: {title: Factored shear, symbol: "V_{u}", measure: force, demand: V}
      Mu1:
        title: Unbalanced moment, span along c1
        symbol: M_{u1}
        measure: moment
        demand: M
        note: About the centroid of the critical section. At an edge, positive is the way that gravity turns it.
      Mu2: {title: "Unbalanced moment, span along c2", symbol: "M_{u2}", measure: moment, demand: My, default: "0"}
      top_bars: {kind: bars, form: spaced, title: Top bars over the column, note: The lighter direction.}
    drawings:
      punching: {side: column_side, reach: reach, crossings: crossings}

  walls:
    title: Walls
    noun: wall
    aliases: [piers, shear walls, wall schedule]
    workbook: [id, level, length, thickness, height, total_height, vertical_bars, horizontal_bars, curtains,
               fc, fy, cover, exposure, Pu, Vu, Mu]
    include: member
    group: level
    takes_forces: true
    cases:
      bar: {count: "min(stations, 400)"}
    columns:
      id: {aliases: [wall, wall id, wall mark, pier]}
      length: {title: Length, symbol: "ℓ_{w}", measure: span, range: [1 ft, 200 ft], aliases: [lw, L, wall length]}
      thickness: {title: Thickness, symbol: h, measure: length, range: [3 in, 8 ft], aliases: [t, h, tw, thk, wall thickness]}
      height: {title: Clear height between floors, symbol: "ℓ_{c}", measure: span, range: [1 ft, 200 ft], aliases: [lc, clear height]}
      total_height: {title: Height of the whole wall, symbol: "h_{w}", measure: span, range: [1 ft, 2000 ft], default: height, assumed: false, aliases: hw}
      unsupported_length: {title: Length between cross walls, measure: span, range: [1 ft, 200 ft], note: Where it is less than the height.}
      role: {title: Kind of wall, default: '"bearing"', aliases: wall type, choices: {bearing: [], nonbearing: [], basement: foundation}}
      vertical_bars: {kind: bars, form: spaced, title: Vertical bars, note: "Of one curtain, such as #5@12.", aliases: [vertical, vert, vert bars, vert reinf]}
      horizontal_bars: {kind: bars, form: spaced, title: Horizontal bars, aliases: [horizontal, horiz, horiz bars, horiz reinf]}
      curtains: {title: Curtains, whole: true, range: ["1", "4"], aliases: [layers, mats]}
      fyt: *fyt
      k: {title: Effective length factor, range: ["0.8", "2"], default: "1"}
      Pu: {title: Factored axial force, symbol: "P_{u}", measure: force, demand: P, note: Compression is positive., aliases: Nu}
      Vu: {title: Factored shear in the plane, symbol: "V_{u}", measure: force, demand: [V, Vy]}
      Mu: {title: Factored moment in the plane, symbol: "M_{u}", measure: moment, demand: [M, Mx]}
      Mu_out: {title: Factored moment out of the plane, symbol: "M_{u,out}", measure: moment, demand: My}
      Vu_out: {title: Factored shear out of the plane, symbol: "V_{u,out}", measure: force, demand: Vx}
      Tu: *torsion
    constraints:
      - {require: total_height >= height, reject: total_height, reason: is less than height. Mend it}
      - {require: bar_faces(vertical_bars) <= curtains, reject: curtains, reason: "is 1, but the bars are on each face. Mend one"}
    drawings:
      wall: {length: length, thickness: thickness, cover: cover, curtains: curtain_count, y: bar_y, area: bar_A}
      interaction: *interaction

  footings:
    title: Footings
    noun: footing
    aliases: [foundations, pads, footing schedule]
    workbook: [id, length, width, h, c1, c2, bottom_bars, dowels, fc, fy, cover, Pu, P, q_allowable]
    include: member
    group: level
    cases:
      direction: [c1, c2]
    columns:
      id: {aliases: [footing, footing id, footing mark]}
      exposure: {default: '"earth"'}
      length: {title: "Length, along c1", symbol: L, measure: span, range: [1 ft, 60 ft], aliases: L}
      width: {title: "Width, along c2", symbol: B, measure: span, range: [1 ft, 60 ft], aliases: B}
      h: {title: Thickness, measure: length, range: [5 in, 12 ft], aliases: [thickness, t, depth]}
      d: {title: Effective depth, measure: length, range: [2 in, 12 ft], note: "Left blank, it comes from the cover.", aliases: effective depth}
      c1: {title: Column side along the length, symbol: "c_{1}", measure: length, range: [5 in, 15 ft]}
      c2: {title: Column side along the width, symbol: "c_{2}", measure: length, range: [5 in, 15 ft]}
      wall: {title: Thickness of the wall carried, symbol: t, measure: length, range: [4 in, 8 ft], note: "For a strip footing, in place of length, c1 and c2."}
      bottom_bars:
        kind: bars
        form: either
        title: Bottom bars
        note: "Each way, such as 12#8 or #6@10."
        aliases: [bars, bottom, reinforcement, reinf, bot reinf, rebar]
      cross_bars: {kind: bars, form: either, title: Bars that run along the width, note: Where they differ from bottom_bars.}
      band_bars: {kind: bars, title: Short bars within the central band}
      dowels: {kind: bars, title: Dowels}
      fc_column: {title: Concrete strength of the column, symbol: "f′_{c,col}", measure: stress, range: [1000 psi, 20000 psi], default: fc}
      Pu: {title: Factored axial force, symbol: "P_{u}", measure: force, demand: P}
      Mu1: {title: Factored moment along the length, symbol: "M_{u1}", measure: moment, demand: M, default: "0"}
      Mu2: {title: Factored moment along the width, symbol: "M_{u2}", measure: moment, demand: My, default: "0"}
      wu: {title: Factored load from the wall, symbol: "w_{u}", measure: line_load, demand: P}
      P: {title: Service axial force, measure: force, aliases: [service load, Ps]}
      M1: {title: Service moment along the length, symbol: "M_{1}", measure: moment, default: "0"}
      M2: {title: Service moment along the width, symbol: "M_{2}", measure: moment, default: "0"}
      w: {title: Service load from the wall, measure: line_load}
      q_allowable: {title: Allowable gross soil pressure, symbol: "q_{a}", measure: floor_load, range: [500 psf, 100000 psf], aliases: [qa, allowable pressure, allowable bearing, SBC]}
      base_depth: {title: Depth of the base below ground, symbol: "D_{f}", measure: span, range: [0.4 ft, 60 ft]}
      soil_weight: {title: Unit weight of the soil, symbol: "γ_{s}", measure: unit_weight, range: [50 pcf, 160 pcf], default: {us: 120 pcf, si: 19 kN/m^3}}
      unit_weight: {title: Unit weight of the concrete, symbol: "γ_{c}", measure: unit_weight, range: [70 pcf, 400 pcf], default: {us: 150 pcf, si: 23.6 kN/m^3}}
    must_use: {P: "true", M1: "true", M2: "true", w: "true"}
    constraints:
      - {require: cell(d) < h, reject: [d, h], reason: is not less than h. Mend one of them}
      - {require: cover < h / 2, reject: cover, reason: leaves no room for bars. Mend it}
      - {require: cell(d) < h - cover, reject: d, reason: puts the bars inside the cover. Mend d or cover}
      - {require: c1 <= length, reject: [c1, length], reason: is more than the length. Mend one of them}
      - {require: c2 <= width, reject: [c2, width], reason: is more than the width. Mend one of them}
      - {require: wall <= width, reject: [wall, width], reason: is more than the width. Mend one of them}
      - require: not given(wall) or bar_count(bottom_bars) == 0 or bar_spacing(bottom_bars) > 0
        reject: bottom_bars
        reason: "needs a spacing under a wall. Write it like #5@12"
    drawings:
      footing: {plan: plan, side: column_side, reach: reach, d: d, strip: under_wall}

  anchorage:
    title: Development, hooks and laps
    noun: anchorage
    aliases: [development, laps, splices, lap schedule]
    workbook: [id, kind, bar, length, fc, fy, cover, spacing, top_bar, epoxy, lap_class]
    include: materials
    group: level
    must_use: {length: "true"}
    columns:
      kind:
        title: Kind
        aliases: [type, detail]
        choices:
          straight: [development, tension]
          hook: [hooked, standard hook]
          compression: compression development
          dowel: [dowels, starter]
          lap: [splice, tension lap, lap splice]
          compression_lap: [compression splice]
      bar: {kind: bars, form: size, title: Bar, note: "Such as #8 or T20.", aliases: [bar size, size]}
      length: {title: Length provided, symbol: "ℓ_{prov}", measure: length, range: [3 in, 25 ft], aliases: [provided, provided length, lap length, embedment]}
      cover: {title: Clear cover to this bar, symbol: "c_{c}", measure: length, range: [0.25 in, 24 in]}
      spacing: {title: Centre spacing of the bars, symbol: s, measure: length, range: [0.75 in, 60 in], aliases: bar spacing}
      top_bar: {kind: flag, title: Over 12 in (300 mm) of fresh concrete below, default: "true", aliases: top}
      epoxy: {kind: flag, title: Epoxy-coated, default: "false", aliases: coated}
      ties: {kind: bars, form: hoops, title: Ties along the length, aliases: stirrups}
      legs: {title: Legs across the plane of splitting, whole: true, range: ["1", "20"], default: "2"}
      bars_spliced: {title: Bars developed in that plane, symbol: n, whole: true, range: ["1", "200"]}
      in_frame: {kind: flag, title: In a beam or column, default: "true"}
      lap_class: {title: Class of lap, default: '"B"', aliases: class, choices: {A: class A, B: class B}}
      bundle: {title: Bars in the bundle, whole: true, range: ["1", "4"], default: "1", assumed: false}
      confined: {kind: flag, title: Enclosed in the ties that the code asks for, default: "false", assumed: false}
      in_core: {kind: flag, title: Hook inside a column core, default: "false", assumed: false}
      side_cover: {title: Side cover of the hook, measure: length, range: [0.25 in, 20 ft]}
      tail_cover: {title: Cover beyond the hook, measure: length, range: [0.25 in, 20 ft], note: Used by ACI 318-14.}
