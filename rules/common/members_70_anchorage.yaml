tables:
  anchorage:
    title: Development, hooks and laps
    noun: anchorage
    aliases: [development, laps, splices, lap schedule]
    workbook: [id, kind, bar, length, fc, fy, cover, spacing, top_bar, epoxy]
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
      cover: {title: Clear cover to this bar, measure: length, range: [0.25 in, 24 in]}
      spacing: {title: Centre spacing of the bars, symbol: s, measure: length, range: [0.75 in, 60 in], aliases: bar spacing}
      top_bar: {kind: flag, title: Cast over a depth of fresh concrete, default: "true", aliases: top}
      epoxy: {kind: flag, title: Epoxy-coated, default: "false", aliases: coated}
      ties: {kind: bars, form: hoops, title: Ties along the length, aliases: stirrups}
      legs: {title: Legs across the plane of splitting, whole: true, range: ["1", "20"], default: "2"}
      bars_spliced: {title: Bars developed in that plane, symbol: n, whole: true, range: ["1", "200"]}
      bundle: {title: Bars in the bundle, whole: true, range: ["1", "4"], default: "1", assumed: false}
      confined: {kind: flag, title: Enclosed in the ties that the code asks for, default: "false", assumed: false}
      side_cover: {title: Side cover of the hook, measure: length, range: [0.25 in, 20 ft]}
