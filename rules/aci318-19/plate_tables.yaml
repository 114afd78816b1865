# What this code adds to the tables of two-way slabs, punching, footings and anchorage.
tables:
  two_way_slabs:
    workbook: [id, level, h, span, short_span, panel, edge_beam, drop_panels, bottom_bars, top_bars, fc, fy, cover,
               Mu, Mu_neg]
    include: [member, loaded]
    takes_strips: true
    options: {carries_loads: given(floor_type)}
    cases:
      direction: [long, short]
      strip: [column, middle]
    constraints:
      - {require: cell(d) < h - cover, reject: d, reason: puts the bars inside the cover. Mend d or cover}
    columns:
      id: {aliases: [strip id, strip name]}
      Mu: {title: Factored moment in the strip, symbol: "M_{u}", measure: moment_per_width, demand: M, note: Sagging is positive., aliases: [Mu+, Mu pos]}
      Mu_neg: {title: Factored hogging moment, symbol: "M_{u,neg}", measure: moment_per_width, demand: M_neg, note: Of either sign. Type 0 where there is none.}
      Vu: {title: Factored one-way shear, symbol: "V_{u}", measure: force_per_width, demand: V}
      d: {title: Effective depth, measure: length, range: [1 in, 8 ft], note: "Left blank, it comes from the cover.", aliases: effective depth}
      floor_type: {note: "An id from the floors table. With no Mu, it gives the moments by the direct design method."}
      strip_kind:
        title: Strip that the row describes
        note: Left blank, the bars lie in both.
        aliases: [strip type, design strip]
        choices: {column: [column strip, CS], middle: [middle strip, MS]}
      bar_direction:
        title: Span that the bars run along
        note: Left blank, they run both ways. Those of the long span are taken as the outer layer.
        choices: {long: long span, short: short span}
      end_span:
        title: Which spans of an exterior panel end at the edge
        default: '"both"'
        choices: {long: long span, short: short span, both: corner}
      c1: {title: Column side along the long span, symbol: "c_{1}", measure: length, range: [5 in, 15 ft], aliases: [column size, column side]}
      c2: {title: Column side along the short span, symbol: "c_{2}", measure: length, range: [5 in, 15 ft], default: c1}
      spans: {title: Fewest spans in either direction, whole: true, range: ["1", "100"], default: "3", aliases: [number of spans, bays]}
      integrity_bars: &integrity
        title: Bottom bars that pass inside the column's bars
        whole: true
        range: ["0", "50"]
        note: Their number, in the direction that has fewer.
        aliases: [integrity steel, bars through column]
      alpha_fm: {title: Mean beam stiffness, symbol: "α_{fm}", range: ["0", "1000"], default: "0", note: 0 without beams.}
      span: {symbol: "ℓ_{n}"}
      edge_beam: {note: One with αf of 0.8 or more.}

  punching:
    constraints:
      - {require: d < h, reject: [d, h], reason: is not less than h. Mend one of them}
    columns:
      h: {title: Thickness at the column, measure: length, range: [2 in, 12 ft], default: {us: d + 1.25 in, si: d + 32 mm}, aliases: [thickness, slab thickness]}
      integrity_bars: *integrity
      drift_ratio:
        title: Design storey drift over the storey's height
        symbol: Δ_{x}/h_{sx}
        measure: percent
        range: [0.05 %, 10 %]
        note: The greater of the storeys above and below. For design categories D to F.
        aliases: [drift, storey drift, story drift]
      more_by_flexure:
        kind: flag
        title: The larger share of the moment is taken by flexure
        default: "false"
        assumed: false
        aliases: [modified gamma f]
      opening_width:
        title: Width of an opening near the column
        measure: length
        range: [0 in, 40 ft]
        note: Along the face of the column that it lies opposite.
        aliases: [opening size]
      opening_distance: {title: Its distance from that face, measure: length, range: [0 in, 100 ft], aliases: [distance to opening]}
      shear_steel:
        title: Kind of shear steel
        aliases: [shear reinforcement, shear reinf]
        choices: {none: ["no"], stirrups: [stirrup, links], studs: [stud, stud rails, studrails, SSR]}
      shear_bars: {kind: bars, title: Legs or studs on one line round the column, note: "Such as 8#3.", aliases: [bars per line, studs per line]}
      Av: {title: Their area, symbol: "A_{v}", measure: area, range: [0.05 in^2, 100 in^2], note: In place of shear_bars.}
      line_spacing: {title: Spacing of the lines, symbol: s, measure: length, range: [1 in, 4 ft], aliases: [stud spacing, stirrup spacing]}
      first_line: {title: From the column to the first line, symbol: "s_{o}", measure: length, range: [0.5 in, 4 ft], default: "min(line_spacing, d / 2)", aliases: [first spacing]}
      lines: {title: Number of lines, symbol: n, whole: true, range: ["1", "60"], aliases: [studs per rail, number of lines]}
      fyt: {title: Yield strength of the shear steel, symbol: "f_{yt}", measure: stress, range: [25000 psi, 130000 psi], notation: steel_grade, aliases: [fyv, fys]}
      Vu: {symbol: "V_{u}"}
      Mu1: {symbol: "M_{u1}"}
      Mu2: {symbol: "M_{u2}"}
    drawings:
      punching: {side: column_side, reach: reach, crossings: crossings}

  footings:
    cases:
      pile_line: {count: "if on_piles and known(piles_most) then piles_most else 1"}
    constraints:
      - {require: c1 <= plate_1 <= length, reject: plate_1, reason: is not between c1 and the length. Mend it}
      - {require: c2 <= plate_2 <= width, reject: plate_2, reason: is not between c2 and the width. Mend it}
    columns:
      carries:
        title: What stands on the footing
        default: '"concrete"'
        aliases: [wall material, wall type, column material]
        choices:
          concrete: [RC, cast in place, CIP, concrete wall, concrete column, pedestal]
          masonry: [CMU, block, blockwork, brick, brickwork, masonry wall]
          steel: [steel column, base plate, baseplate]
      plate_1: {title: Base plate along the length, symbol: "N", measure: length, range: [5 in, 15 ft], note: c1 and c2 are then the steel column's., aliases: [plate length]}
      plate_2: {title: Base plate along the width, symbol: "B_{p}", measure: length, range: [5 in, 15 ft], aliases: [plate width]}
      long_bars:
        kind: bars
        form: either
        title: Bars along a strip footing
        aliases: [longitudinal bars, longitudinal, lengthwise bars, continuous bars, long reinf, temp bars, distribution bars]
      hooked: {kind: flag, title: Bottom bars end in standard hooks, default: "false", assumed: false, aliases: [hooks, hooked bars]}
      excess_steel: {kind: flag, title: Development is shortened for excess steel, default: "false", assumed: false}
      plain: {kind: flag, title: Designed as plain concrete, default: "false", assumed: false, note: A footing whose bottom_bars are none is plain., aliases: [plain concrete, unreinforced]}
      piles: {title: Number of piles, symbol: n, whole: true, range: ["0", "100"], note: In a full rectangular grid under the column., aliases: [number of piles, no of piles]}
      pile_rows: {title: Rows of piles that run along the length, whole: true, range: ["1", "10"], note: "Not needed for 2, 4, 6, 9, 12 or 16 piles."}
      pile_spacing: {title: Centre spacing of the piles, symbol: "s_{p}", measure: length, range: [1 ft, 30 ft]}
      pile_diameter: {title: Diameter of a pile, symbol: "d_{p}", measure: length, range: [4 in, 10 ft], aliases: [pile dia, pile size]}
      pile_allowable: {title: Allowable service load on a pile, symbol: "R_{a}", measure: force, range: [1 kip, 20000 kip], aliases: [allowable pile load]}
      fc_column: {symbol: "f′_{c,col}"}
      Pu: {symbol: "P_{u}"}
      Mu1: {symbol: "M_{u1}"}
      Mu2: {symbol: "M_{u2}"}
      wu: {symbol: "w_{u}"}
    drawings:
      footing: {plan: plan, side: column_side, reach: reach, d: d, strip: under_wall}

  anchorage:
    workbook: [id, kind, bar, length, fc, fy, cover, spacing, top_bar, epoxy, lap_class]
    columns:
      in_frame: {kind: flag, title: In a beam or column, default: "true"}
      lap_class: {title: Class of lap, default: '"B"', aliases: class, choices: {A: class A, B: class B}}
      in_core: {kind: flag, title: Hook inside a column core, default: "false", assumed: false}
      tail_cover: {title: Cover beyond the hook, measure: length, range: [0.25 in, 20 ft], note: Used by ACI 318-14.}
      cover: {symbol: "c_{c}"}
      top_bar: {title: Over 12 in (300 mm) of fresh concrete below}
