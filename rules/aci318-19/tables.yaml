# What this code adds to the common tables: its own columns, its symbols and its drawings.
# A folder may name a table only once, so every such addition belongs here.
tables:
  materials:
    columns:
      lambda:
        title: Lightweight factor
        symbol: λ
        range: ["0.75", "1"]
        aliases: [λ]
      rounded_yield_strain:
        kind: flag
        title: Take the yield strain of Grade 60 (420) as 0.002
        default: "false"
        assumed: false
      fc: {symbol: "f′_{c}"}
      fy: {symbol: "f_{y}"}
      wc: {symbol: "w_{c}"}

  member:
    columns:
      cover: {symbol: "c_{c}"}
      agg: {symbol: "d_{agg}"}
