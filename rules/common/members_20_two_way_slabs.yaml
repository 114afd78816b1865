tables:
  two_way_slabs:
    title: Two-way slabs
    noun: panel
    aliases: [panels, flat plates, flat slabs]
    workbook: [id, level, h, span, short_span, panel, edge_beam, drop_panels, bottom_bars, top_bars, fy, cover]
    include: member
    group: level
    cases:
      face: [bottom, top]
    columns:
      h:
        title: Thickness
        measure: length
        range: [2 in, 8 ft]
        aliases: [thickness, t, depth, slab thickness, thk]
      span: {title: Long clear span, measure: span, range: [3 ft, 100 ft], aliases: [long span, Ln]}
      short_span: {title: Short clear span, symbol: "ℓ_{s}", measure: span, range: [3 ft, 100 ft]}
      panel: {title: Position of the panel, choices: {interior: inner, exterior: [edge, corner, outer]}, aliases: position}
      edge_beam: {kind: flag, title: Stiff edge beam, default: "false"}
      drop_panels: {kind: flag, title: Drop panels, default: "false", aliases: drops}
      bottom_bars:
        kind: bars
        form: spaced
        title: Bottom bars
        note: "Such as #4@10 or T12@200."
        aliases: [bottom, bot, btm, bot bars, bot reinf, bottom reinf, bottom reinforcement, main bars]
      top_bars:
        kind: bars
        form: spaced
        title: Top bars
        default: none
        aliases: [top, top reinf, top reinforcement]
