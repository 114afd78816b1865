tables:
  columns:
    title: Columns
    noun: column
    aliases: [column schedule, cols]
    workbook: [id, level, b, h, diameter, bars, bars_b, bars_h, ties, tie_type, legs, fc, fy, cover, exposure,
               height, Pu, Mux, Muy]
    include: [member, loaded, framed]
    group: level
    harmless: [top level]
    takes_forces: true
    cases:
      direction: [h, b]
      trial: {count: trials}
      bar: {count: bar_total}
    links:
      same_mark_below: {table: columns, keys: {group_below(level): level, id: id}, optional: true}
    columns:
      id: {aliases: [column, column id, column mark, col]}
      b: {title: Width, measure: length, range: [5 in, 15 ft], aliases: [width, w]}
      h: {title: Depth, measure: length, range: [5 in, 15 ft], aliases: [depth, d]}
      diameter: {title: Diameter, symbol: D, measure: length, range: [5 in, 15 ft], note: In place of b and h., aliases: [dia, diam]}
      bars:
        kind: bars
        title: Longitudinal bars
        note: "All of them, such as 8#9 or 12T25."
        aliases: [rebar, vertical bars, verticals, verts, vert bars, main bars, reinforcement, reinf, vert reinf, long bars, longitudinal bars]
      bars_b: {title: Bars along each b face, whole: true, range: ["2", "100"], note: Corner bars count in both. A bundle counts as one., aliases: nb}
      bars_h: {title: Bars along each h face, whole: true, range: ["2", "100"], aliases: nh}
      ties:
        kind: bars
        form: hoops
        title: Ties or spiral
        note: "Such as #3@12 or T10@200."
        aliases: [tie, tie bars, links, hoops, stirrups, spiral, transverse reinforcement]
      tie_type: {title: Kind of ties, default: '"tied"', choices: {tied: [ties, tie, hoops], spiral: [spirals, helical]}}
      legs: {title: Tie legs each way, whole: true, range: ["2", "40"], default: "2", aliases: [tie legs]}
      legs_b: {title: Tie legs that run along b, whole: true, range: ["2", "40"], note: Where the two ways differ.}
      legs_h: {title: Tie legs that run along h, whole: true, range: ["2", "40"]}
      fyt:
        title: Yield strength of the transverse bars
        measure: stress
        range: [25000 psi, 130000 psi]
        notation: steel_grade
        default: fy
        in_title: true
        aliases: [fyv, fys]
      height: {title: Clear height, measure: span, range: [1 ft, 150 ft], aliases: [lu, clear height, length, unsupported length]}
      k: {title: Effective length factor, range: ["0.5", "10"], default: "1"}
      sway: {kind: flag, title: In a sway frame, default: "false", aliases: [sway frame, unbraced]}
      second_order: {kind: flag, title: The moments are second-order, default: "false", assumed: false, aliases: [P-delta]}
      Pu: {title: Factored axial force, measure: force, demand: P, note: Compression is positive., aliases: [Nu, axial, axial load]}
      Mux: {title: Factored moment that bends h, measure: moment, demand: [Mx, M], aliases: [Mu, Mu major]}
      Muy: {title: Factored moment that bends b, measure: moment, demand: My, default: "0", aliases: [Mu minor]}
      Vux: {title: Factored shear along b, measure: force, demand: Vx}
      Vuy: {title: Factored shear along h, measure: force, demand: [Vy, V], aliases: Vu}
      Tu: {title: Factored torsion, measure: moment, demand: T, aliases: torsion}
      Mux_bottom: {title: Mux at the lower end, measure: moment, demand: [Mx_first, M_first], note: The ends have one sign in single curvature.}
      Mux_top: {title: Mux at the upper end, measure: moment, demand: [Mx_last, M_last]}
      Muy_bottom: {title: Muy at the lower end, measure: moment, demand: My_first}
      Muy_top: {title: Muy at the upper end, measure: moment, demand: My_last}
      tributary_area: {title: Tributary area of a floor, symbol: "A_{T}", measure: floor_area, range: [4 ft^2, 20000 ft^2], note: "With a floor, this gives Pu.", aliases: trib area}
      floors_carried: {title: Floors carried, symbol: "n_{f}", whole: true, range: ["1", "200"], default: "1", aliases: floors}
      beam_length: {title: Length of beam carried on a floor, symbol: "ℓ_{b}", measure: span, range: [1 ft, 500 ft]}
      beam_width: {title: Width of those beams, symbol: "b_{b}", measure: length, range: [3 in, 12 ft]}
      beam_depth: {title: Overall depth of those beams, symbol: "h_{b}", measure: length, range: [3 in, 15 ft]}
    compounds:
      size:
        aliases: [size, section, dimensions, dimension, b x h, width x depth, w x d, column size]
        patterns: ["{b} x {h}", "{diameter} dia", "{diameter} dia.", "{diameter} Ø", "Ø {diameter}", "dia {diameter}"]
      family:
        aliases: [family and type]
        patterns: ["{_} Rectangular {_kind}: {b} x {h}", "{_} Square {_kind}: {b} x {h}", "{_} Round {_kind}: {diameter}"]
      cover_setting:
        aliases: [rebar cover - other faces]
        patterns: ["{_} <{cover}>"]
    constraints:
      - require: not (given(diameter) and (given(b) or given(h)))
        reject: [diameter, b, h]
        reason: is given beside b or h. Give one or the other
      - require: given(diameter) or 2 * (bars_b + bars_h) - 4 == bar_count(bars) / bar_bundle(bars)
        reject: [bars_b, bars_h]
        reason: and bars_h do not add up to the bars, counting each corner on both faces. Mend them
      - require: given(diameter) or (given(bars_b) == given(bars_h)) or 2 * either(bars_b, bars_h) <= bar_count(bars) / bar_bundle(bars)
        reject: [bars_b, bars_h]
        reason: is more than half of the bars. Mend it
    drawings:
      column:
        width: section_width
        depth: section_depth
        round: is_round
        cover: cover
        tie: ds
        legs: if known(drawn_legs) then drawn_legs else 2
        bar: main_bar
        x: bar_x
        y: bar_y
        area: bar_A
    options:
      carries_loads: carries_floor

  # A mark through all the levels that list it.
  column_stacks:
    grouped_from: columns
    by: id
