# What this code adds to the tables of two-way slabs, punching, footings and anchorage.
tables:
  two_way_slabs:
    columns:
      alpha_fm: {title: Mean beam stiffness, symbol: "α_{fm}", range: ["0", "1000"], default: "0", note: 0 without beams.}
      span: {symbol: "ℓ_{n}"}
      edge_beam: {note: One with αf of 0.8 or more.}

  punching:
    columns:
      Vu: {symbol: "V_{u}"}
      Mu1: {symbol: "M_{u1}"}
      Mu2: {symbol: "M_{u2}"}
    drawings:
      punching: {side: column_side, reach: reach, crossings: crossings}

  footings:
    columns:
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
