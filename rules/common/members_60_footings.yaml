tables:
  footings:
    title: Footings
    noun: footing
    aliases: [foundations, pads, footing schedule]
    workbook: [id, length, width, h, c1, c2, bottom_bars, dowels, fc, fy, cover, Pu, P, q_allowable]
    include: member
    group: level
    cases:
      direction: [c1, c2]
    links:
      lowest_column: {table: columns, keys: {id: lowest_mark}, optional: true}
      own_wall: {table: walls, keys: {id: id}, optional: true}
    columns:
      id: {aliases: [footing, footing id, footing mark, footing type]}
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
        aliases: [bars, bottom, reinforcement, reinf, bot reinf, rebar, long bars, bottom long bars,
                  bottom bars long, bottom bars long direction]
      cross_bars: {kind: bars, form: either, title: Bars that run along the width, note: Where they differ from bottom_bars.,
                   aliases: [short bars, bottom short bars, bottom bars short, bottom bars short direction]}
      band_bars: {kind: bars, title: Short bars within the central band}
      dowels: {kind: bars, title: Dowels}
      fc_column: {title: Concrete strength of the column, measure: stress, range: [1000 psi, 20000 psi], default: fc}
      Pu: {title: Factored axial force, measure: force, demand: P, aliases: [ultimate load, factored load]}
      Mu1: {title: Factored moment along the length, measure: moment, demand: M, default: "0"}
      Mu2: {title: Factored moment along the width, measure: moment, demand: My, default: "0"}
      wu: {title: Factored load from the wall, measure: line_load, demand: P}
      P: {title: Service axial force, measure: force, aliases: [service load, Ps]}
      M1: {title: Service moment along the length, symbol: "M_{1}", measure: moment, default: "0"}
      M2: {title: Service moment along the width, symbol: "M_{2}", measure: moment, default: "0"}
      w: {title: Service load from the wall, measure: line_load}
      q_allowable: {title: Allowable gross soil pressure, symbol: "q_{a}", measure: floor_load, range: [500 psf, 100000 psf], aliases: [qa, allowable pressure, allowable bearing, SBC, safe bearing capacity,
                    safe bearing capacity of soil, allowable bearing pressure, allowable soil pressure, allowable soil bearing pressure,
                    allowable soil bearing, allowable bearing capacity, allowable soil bearing capacity], in_title: true}
      base_depth: {title: Depth of the base below ground, symbol: "D_{f}", measure: span, range: [0.4 ft, 60 ft]}
      soil_weight: {title: Unit weight of the soil, symbol: "γ_{s}", measure: unit_weight, range: [50 pcf, 160 pcf], default: {us: 120 pcf, si: 19 kN/m^3}}
      unit_weight: {title: Unit weight of the concrete, symbol: "γ_{c}", measure: unit_weight, range: [70 pcf, 400 pcf], default: {us: 150 pcf, si: 23.6 kN/m^3}}
    compounds:
      size:
        aliases: [size, footing size, RCC size, dimensions, L x W x T, L x B x D, size L x W x T, size L x W x D,
                  size L x B x D, size L x B x T]
        patterns: ["{length} x {width} x {h}", "{length} x {width}"]
      size_by_width:
        aliases: [W x L x T, W x L x D, B x L x D, size W x L x T, size W x L x D, size B x L x D, size W x L]
        patterns: ["{width} x {length} x {h}", "{width} x {length}"]
      column_size:
        aliases: [column size, pier size, pedestal size, neck column, neck column size]
        patterns: ["{c1} x {c2}"]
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
