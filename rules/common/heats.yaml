tables:
  rebar:
    title: Mill certificates
    noun: heat
    include: seismic
    aliases: [mill certificates, mill certs, certificates]
    workbook: [id, size, yield_strength, tensile_strength, weight]
    harmless: [mill, Sn, tin, Nb, Cb, niobium, columbium, Al, aluminum, aluminium, Ti, titanium, "N", nitrogen, B, boron, Pb, Zn,
               Ca, Co, Sb, tons, length, bundles, pieces, gauge length, gage length, T/Y, T/Y ratio, TS/YS,
               tensile/yield, bend diameter, pin diameter]
    must_use: {yield_strength: "true", tensile_strength: "true"}
    columns:
      id: {kind: text, title: Heat, aliases: [heat, heat no, heat number, lot, certificate, mark]}
      size: {kind: bars, form: size, title: Bar size, note: "Such as #8 or T20.", aliases: [bar size, bar]}
      yield_strength:
        title: Yield strength
        measure: stress
        range: [20000 psi, 200000 psi]
        aliases: [yield, fy]
      tensile_strength:
        title: Tensile strength
        measure: stress
        range: [20000 psi, 250000 psi]
        aliases: [tensile, fu, UTS, ultimate strength]
      weight:
        title: Weight
        symbol: w
        measure: bar_weight
        range: [0.05 lb/ft, 20 lb/ft]
        aliases: [unit weight, mass]

  all_heats:
    grouped_from: rebar
