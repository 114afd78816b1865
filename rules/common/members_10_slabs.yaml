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
    takes_strips: true
    cases:
      face: [bottom, top]
      stage: [dead, sustained, full]
      layer: {count: "1"}
    columns:
      id: {aliases: [slab, slab id, slab mark, panel]}
      span: {aliases: [Lx, short span Lx]}
      zone:
        title: Zone
        choices: {left: [L, start], mid: [M, middle, midspan], right: [R, end]}
      h:
        title: Thickness
        measure: length
        range: [2 in, 8 ft]
        aliases: [thickness, t, depth, slab thickness, thk]
      bottom_bars:
        kind: bars
        form: spaced
        title: Bottom bars
        note: "Such as #4@10 or T12@200."
        aliases: [bottom, bot, btm, bot bars, bot reinf, bottom reinf, bottom reinforcement, main bars,
                  main bars along short span, main bars short span]
      top_bars:
        kind: bars
        form: spaced
        title: Top bars
        default: none
        aliases: [top, top reinf, top reinforcement]
      temp_bars:
        kind: bars
        form: spaced
        title: Shrinkage and temperature bars
        aliases: [temp, temperature bars, temp reinf, shrinkage bars, distribution bars, distribution, S&T,
                  distribution bars along long span, distribution bars long span]
      Mu: {title: Factored moment, measure: moment_per_width, demand: M, note: Sagging is positive., aliases: [Mu+, Mu pos]}
      Mu_neg: {title: Factored hogging moment, measure: moment_per_width, demand: M_neg, note: Of either sign. Type 0 where there is none.}
      Vu: {title: Factored shear, measure: force_per_width, demand: V}
    constraints:
      - {require: cover < h / 2, reject: cover, reason: leaves no room for bars. Mend it}
    drawings:
      slab: {h: h, bars: bars, inset: z_layer}
