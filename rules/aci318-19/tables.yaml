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

  mixes:
    cases:
      category: [freezing, sulfate, water, corrosion]
    columns:
      fc: {symbol: "f′_{c}"}
      agg: {symbol: "d_{agg}"}
      exposure_class:
        note: Such as F2 S0 W1 C1. A category that is left out is class 0.
        words: [F0, F1, F2, F3, S0, S1, S2, S3, W0, W1, W2, C0, C1, C2]

  rebar:
    workbook: [id, spec, edition, grade, size, yield_strength, tensile_strength, weight]
    columns:
      spec:
        title: Specification
        aliases: [specification, standard, ASTM]
        choices:
          A615: [ASTM A615, A615M, ASTM A615M, A615/A615M, ASTM A615/A615M]
          A706: [ASTM A706, A706M, ASTM A706M, A706/A706M, ASTM A706/A706M]
          A996: [ASTM A996, A996M]
          A82: [ASTM A82]
          A185: [ASTM A185]
          A496: [ASTM A496]
          A497: [ASTM A497]
      edition:
        title: Year of the specification
        whole: true
        range: ["1960", "2100"]
        note: Such as 2020 for A615-20. Left blank, the older and higher tensile minimum applies.
        aliases: [year]
      grade:
        title: Grade
        choices:
          G40: ["40", Gr 40, Grade 40, "280", Gr 280, Grade 280]
          G50: ["50", Gr 50, Grade 50, "350", Gr 350, Grade 350]
          G60: ["60", Gr 60, Grade 60, "420", Gr 420, Grade 420]
          G75: ["75", Gr 75, Grade 75, "520", Gr 520, Grade 520]
          G80: ["80", Gr 80, Grade 80, "550", Gr 550, Grade 550]
          G100: ["100", Gr 100, Grade 100, "690", Gr 690, Grade 690]
      yield_strength: {symbol: "f_{y,test}"}
      tensile_strength: {symbol: "f_{u,test}"}
