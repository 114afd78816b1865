# What this code adds to the table of mill certificates.
tables:
  rebar:
    workbook: [id, spec, edition, grade, size, yield_strength, tensile_strength, weight]
    columns:
      spec:
        title: Specification
        aliases: [specification, standard, ASTM]
        note: As the certificate prints it, such as ASTM A615/A615M-20.
        designation: {year: edition, strength_level: grade}
        choices:
          A615: [A615/A767, A615/A775, A615/A934]
          A706: [A706/A767, A706/A775, A706/A934]
          A615/A706: []
          A955: []
          A996: []
          A1035: [A1035 CS, A1035 CM, A1035 CL]
          A1064: []
          A82: []
          A185: []
          A496: []
          A497: []
      wire:
        title: Kind of A1064 wire
        default: '"deformed"'
        aliases: [wire type]
        choices: {deformed: [], plain: smooth, welded_deformed: [], welded_plain: []}
      edition:
        title: Year of the specification
        whole: true
        range: ["1960", "2100"]
        note: Such as 2020 for A615-20. Left blank, it is taken from the specification's name.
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
          G120: ["120", Gr 120, Grade 120, "830", Gr 830, Grade 830]
      yield_strength: {symbol: "f_{y,test}"}
      tensile_strength: {symbol: "f_{u,test}"}
      elongation:
        title: Elongation
        measure: percent
        range: [0.5 %, 70 %]
        note: At fracture, in 8 in (200 mm).
        aliases: [elong, elongation in 8 in, elongation 8 in, elongation in 200 mm, percent elongation, fracture elongation]
      uniform_elongation: {title: Uniform elongation, measure: percent, range: [0.5 %, 70 %]}
      bend_test:
        title: Bend test
        aliases: [bend, bend result, bend test result]
        choices:
          passed: [pass, OK, "yes", "y", satisfactory, sat, good, acceptable, no cracks, conforms]
          failed: [fail, NG, not OK, unsatisfactory, cracked, broke]
      carbon: {title: Carbon, measure: percent, range: &share [0 %, 30 %], aliases: C, note: This and the other elements are by heat analysis.}
      manganese: {title: Manganese, measure: percent, range: *share, aliases: Mn}
      phosphorus: {title: Phosphorus, measure: percent, range: *share, aliases: P}
      sulfur: {title: Sulfur, measure: percent, range: *share, aliases: [S, sulphur]}
      silicon: {title: Silicon, measure: percent, range: *share, aliases: Si}
      copper: {title: Copper, measure: percent, range: *share, aliases: Cu}
      nickel: {title: Nickel, measure: percent, range: *share, aliases: Ni}
      chromium: {title: Chromium, measure: percent, range: *share, aliases: Cr}
      molybdenum: {title: Molybdenum, measure: percent, range: *share, aliases: Mo}
      vanadium: {title: Vanadium, measure: percent, range: *share, aliases: V}
      carbon_equivalent: {title: Carbon equivalent, measure: percent, range: [0.05 %, 10 %], aliases: [CE, Ceq, CEV, carbon equiv, CE A706]}
    must_use: {elongation: is_bar}
