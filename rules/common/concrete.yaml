tables:
  cylinders:
    title: Cylinders
    noun: cylinder
    aliases: [breaks, tests, cubes, cylinder log, break log, strength tests]
    workbook: [sample, specimen, mix, fc, design_age, cast_date, test_date, age, diameter, strength, curing,
               location]
    id: sample
    group: mix
    links:
      mixes: {mix: mix}
    sets:
      value: strength
      average: test_strength
      also_across: load
      age: age
      broken: test_date
      date: cast_date
      group_by: fc
      titles: ["{mix}: {fc} @ {design_age} days", "{mix}: {fc} at {design_age} days",
               "{fc} @ {design_age} days", "{fc} at {design_age} days"]
      marks:
        shape: {cube: [cube, cubes, cubos]}
    columns:
      sample:
        kind: text
        title: Sample
        note: The cylinders of one sample share this.
        aliases: [set, set no, set id, set number, sample id, sample no, sample number, id, id no,
                  test id, test no, test number, lab no]
      specimen:
        kind: text
        title: Specimen
        aliases: [cylinder, cylinder id, cylinder no, specimen id, specimen no, cyl, cyl id, cyl no]
      mix:
        kind: text
        title: Mix
        per_set: true
        in_title: true
        aliases: [mix id, mix name, mix no, mix design, mix code, mixture]
      fc:
        title: Specified strength
        symbol: f′_{c}
        measure: stress
        range: [1000 psi, 20000 psi]
        notation: concrete_class
        per_set: true
        in_title: true
        aliases: [f'c, fc', fpc, specified strength, design strength, spec strength, grade,
                  required strength, specified f'c]
      design_age:
        title: Design age
        measure: age
        range: [1 day, 365 days]
        default: 28 days
        per_set: true
        in_title: true
        aliases: [specified age, spec age, acceptance age]
      cast_date:
        kind: date
        title: Date cast
        per_set: true
        aliases: [date cast, date, casted, cast, casting day, casting date, pour date, date poured,
                  date sampled, sample date, date made, date molded, date moulded, placement date]
      test_date:
        kind: date
        title: Date broken
        aliases: [date tested, tested, break date, date broken, date of test, testing date]
      age:
        title: Age when broken
        measure: age
        range: [0.2 days, 40000 days]
        note: Left blank, it comes from the dates.
        aliases: [test age, age at test, break age, days]
      diameter:
        title: Diameter
        symbol: D
        measure: length
        range: [1.5 in, 13 in]
        per_set: true
        aliases: [dia, diam, cylinder diameter, avg diameter]
      length:
        title: Length
        symbol: L
        measure: length
        range: [1.5 in, 26 in]
        note: Corrects a strength that is worked out from the load.
        aliases: [height, cylinder length]
      strength:
        title: Cylinder strength
        symbol: f_{cyl}
        measure: stress
        range: [20 psi, 30000 psi]
        note: Blank until the cylinder is broken.
        aliases: [test, result, compressive strength, break, break strength, comp strength,
                  cylinder strength, concrete compressive strength, measured strength]
      load:
        title: Breaking load
        symbol: P
        measure: force
        range: [0.2 kip, 1500 kip]
        note: With the diameter, in place of strength.
        aliases: [max load, maximum load, failure load, break load, breaking load, peak load]
      test_strength:
        title: Test strength
        symbol: f_{test}
        measure: stress
        range: [200 psi, 30000 psi]
        note: In place of strength, for rows that are already averages.
        aliases: [average, avg, test average]
      curing:
        title: Curing
        default: '"standard"'
        aliases: [cure, cure type, curing type, curing method]
        choices:
          standard: [lab, laboratory, std, lab cured, standard cured, moist]
          field: [site, field cured]
          core: [cores, cored]
      investigates:
        kind: text
        title: Sample that the cores answer
        note: For cores that have an id of their own.
        per_set: true
      shape:
        title: Shape
        default: '"cylinder"'
        assumed: false
        per_set: true
        aliases: [specimen type, specimen shape]
        choices: {cylinder: [cyl, cylinders], cube: cubes}
      location:
        kind: text
        title: Where it was placed
        per_set: true
        aliases: [description, element, pour, placement, pour location, structure]
      slump: {title: Slump, measure: length, range: [0.25 in, 12 in], none_is_zero: true, per_set: true}
      air: {title: Air content, measure: percent, range: [0.3 %, 20 %], per_set: true, aliases: air content}
      temperature:
        title: Concrete temperature
        measure: temperature
        range: [33 °F, 120 °F]
        per_set: true
        aliases: [temp, concrete temp, concrete temperature]
      density:
        title: Fresh density
        measure: density
        range: [70 pcf, 400 pcf]
        per_set: true
        aliases: [unit weight, unit wt]
      discharge_time:
        title: Time from mixing to discharge
        measure: minutes
        range: [2 min, 600 min]
        per_set: true
        aliases: [time to discharge]
    constraints:
      - {require: test_date >= cast_date, reject: test_date, reason: is before cast_date. Mend one of them}

  tests:
    title: Strength tests
    noun: sample
    grouped_from: cylinders
    by: [mix, sample]
    near: cast_date
    id: sample
    group: mix
    order: cast_date
    must_use: {test: "true"}
    links:
      mixes: {mix: mix}
      pour_days: {mix: mix, cast_date: date}
      mix_pours: {mix: mix}
    drawings:
      control_charts:
        date: cast_date
        test: test
        average: average_of_three
        cusum: cusum
        range: test_range
        range_limit: range_limit * test
        fc: fc
        floor: least_test
        fcr: mix_records.fcr
        drifting: drifting

  mix_records:
    title: Test records of mixes
    noun: mix
    grouped_from: tests
    by: mix
    id: mix
    group: mix
    links:
      mixes: {mix: mix}

  whole_log:
    grouped_from: cylinders

  mixes:
    title: Mixes
    noun: mix
    aliases: [mix, mix designs, mixtures]
    workbook: [mix, fc, exposure_class, w_cm, air, agg, slump, cement_type, chloride]
    id: mix
    cases:
      category: [freezing, sulfate, water, corrosion]
    columns:
      mix: {kind: text, title: Mix, aliases: [mix id, mix name, mix no, mix design, id, name]}
      fc:
        title: Specified strength
        symbol: f′_{c}
        measure: stress
        range: [1000 psi, 20000 psi]
        notation: concrete_class
        aliases: [f'c, fc', specified strength, design strength]
      exposure_class:
        kind: text
        title: Exposure classes
        note: Such as F2 S0 W1 C1. A category that is left out is class 0.
        words: [F0, F1, F2, F3, S0, S1, S2, S3, W0, W1, W2, C0, C1, C2]
        aliases: [exposure, exposure classes, classes]
      w_cm:
        title: Water-cementitious ratio
        symbol: w/cm
        range: ["0.15", "1.2"]
        aliases: [w/c, w/b, water cement ratio, water cementitious ratio]
      air: {title: Target air content, symbol: air, measure: percent, range: [0.3 %, 20 %], aliases: [air content, target air]}
      agg:
        title: Largest aggregate
        symbol: d_{agg}
        measure: length
        range: [0.15 in, 4 in]
        default: {us: 0.75 in, si: 19 mm}
        aliases: [aggregate, aggregate size, max aggregate, max agg, NMAS]
      slump: {title: Target slump, measure: length, range: [0.5 in, 12 in], aliases: target slump}
      max_slump: {title: Greatest slump, measure: length, range: [0.5 in, 12 in], note: In place of a target.}
      cement_type: {kind: text, title: Cement type, note: "Such as I, II, V, IL(MS) or HS.", aliases: [type of cement]}
      c3a: {title: C3A content of the cement, measure: percent, range: [0.5 %, 20 %]}
      chloride:
        title: Water-soluble chloride
        measure: percent
        range: [0 %, 5 %]
        note: By mass of cementitious material.
        aliases: [chloride content, chlorides, Cl]
      fly_ash: {title: Fly ash or pozzolan, measure: percent, range: [1 %, 90 %], none_is_zero: true, aliases: pozzolan, note: As a share of the cementitious material.}
      slag: {title: Slag cement, measure: percent, range: [1 %, 95 %], none_is_zero: true, aliases: [GGBS, GGBFS]}
      silica_fume: {title: Silica fume, measure: percent, range: [1 %, 30 %], none_is_zero: true}
      cement_content: {title: Cementitious content, measure: content, range: [150 lb/yd^3, 2000 lb/yd^3], aliases: [binder, cementitious]}
      density: {title: Target fresh density, measure: density, range: [70 pcf, 400 pcf], aliases: unit weight}
      lightweight: {kind: flag, title: Lightweight concrete, default: "false", assumed: false}
      discharge_time: {title: Time allowed to discharge, measure: minutes, range: [10 min, 600 min]}
      record_tests: {title: Tests in an earlier record, symbol: "n_{1}", whole: true, range: ["2", "1000000"]}
      record_s: {title: Its standard deviation, symbol: "s_{1}", measure: stress, range: [30 psi, 3000 psi]}
      second_record_tests: {title: Tests in a second record, symbol: "n_{2}", whole: true, range: ["2", "1000000"]}
      second_record_s: {title: Its standard deviation, symbol: "s_{2}", measure: stress, range: [30 psi, 3000 psi]}

  placements:
    title: Placements
    noun: placement
    aliases: [pours, pour log, deliveries]
    workbook: [mix, date, volume, area]
    id: date
    group: mix
    columns:
      mix: {kind: text, title: Mix, aliases: [mix id, mix name, mix no]}
      date: {kind: date, title: Date placed, aliases: [pour date, placement date, date placed, date poured]}
      volume: {title: Volume, symbol: V, measure: volume, range: [0.05 yd^3, 50000 yd^3], aliases: [quantity, qty]}
      area:
        title: Slab or wall area
        symbol: A
        measure: floor_area
        range: [1 ft^2, 2000000 ft^2]
        none_is_zero: true
        note: Type 0 for footings, columns and beams.
        aliases: [surface area]
      batches: {title: Batches, whole: true, range: ["1", "10000"], aliases: [trucks, loads]}
      location: {kind: text, title: Where it was placed, aliases: [description, element, pour]}

  pour_days:
    title: Days of placing
    noun: day
    grouped_from: placements
    by: [mix, date]
    id: date
    group: mix

  mix_pours:
    grouped_from: pour_days
    by: mix
    id: mix

  rebar:
    title: Mill certificates
    noun: heat
    aliases: [mill certificates, mill certs, certificates]
    workbook: [id, spec, edition, grade, size, yield_strength, tensile_strength, weight]
    must_use: {yield_strength: "true", tensile_strength: "true"}
    columns:
      id: {kind: text, title: Heat, aliases: [heat, heat no, heat number, lot, certificate, mark]}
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
      size: {kind: bars, form: size, title: Bar size, note: "Such as #8 or T20.", aliases: [bar size, bar]}
      yield_strength:
        title: Yield strength
        symbol: f_{y,test}
        measure: stress
        range: [20000 psi, 200000 psi]
        aliases: [yield, fy]
      tensile_strength:
        title: Tensile strength
        symbol: f_{u,test}
        measure: stress
        range: [20000 psi, 250000 psi]
        aliases: [tensile, fu, UTS, ultimate strength]
      weight:
        title: Weight
        symbol: w
        measure: bar_weight
        range: [0.05 lb/ft, 20 lb/ft]
        aliases: [unit weight, mass]
