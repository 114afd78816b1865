quantities:
  test_answered: {table: cylinders, formula: 'if curing == "core" then either(investigates, sample) else "none"'}
  core_place: {table: cylinders, formula: 'if curing == "core" and given(location) then location else "none"'}

tables:
  cylinders:
    of_quality: true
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
               "{fc} @ {design_age} days", "{fc} at {design_age} days", "Cylinders: {diameter} x {length}"]
      marks:
        shape: {cylinder: [cylinder, cylinders, cyl, cilindro, cilindros], cube: [cube, cubes, cubos]}
      specimen: specimen
      measured: [diameter, length]
      times: {cast_date: cast_time, test_date: test_time}
      time_headers: [time, hora]
      treatment: curing
      treatment_words: [field, fld]
      agreeing: [location, cast_time, slump, air]
      # None of these margins is from a standard.
      alike_within: {diameter: 0.4 in, side: 0.4 in, length: 0.8 in, cast_time: 60 min}
      held:
        column: held
        words: [hold, held, on hold, hld, h, spare, sp, reserve, reserved, reserva]
      discarded:
        column: discarded
        words: [void, voided, discard, discarded, damaged, lost, invalid, not tested, descartada, anulada]
        remarks: [discard, discarded, disregard, disregarded, voided, not counted, descartada, anulada]
      derived: [strength std, strength stdev, strength std dev, std dev, stdev, standard deviation, strength range,
                running average, moving average, running avg, moving avg, group of 4, range]
      nothing: ["no", "n", none, n/a, na, "false"]
    compounds:
      size:
        aliases: [size, cylinder size, specimen size, cyl size, mold size, mould size, nominal size]
        patterns: ["{diameter} x {length} x {_}", "{diameter} x {length}"]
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
        aliases: [mix id, mix name, mix no, mix design, mix code, mixture, supplier mix, mix design no]
      fc:
        title: Specified strength
        symbol: f′_{c}
        measure: stress
        range: [1000 psi, 20000 psi]
        notation: concrete_class
        notation_advice: Cubes are judged with --acceptance is456 or en206.
        per_set: true
        in_title: true
        aliases: [f'c, fc', fpc, specified strength, design strength, spec strength, grade,
                  specified 28 day strength, 28 day specified strength, fc28, required strength,
                  specified f'c]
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
                  date sampled, sample date, date made, date molded, date moulded, placement date, made, molded,
                  moulded]
      test_date:
        kind: date
        title: Date broken
        aliases: [date tested, tested, break date, date broken, date of test, testing date, broke, broken]
      cast_time:
        title: Time of day cast
        measure: minutes
        range: [0 min, 1440 min]
        per_set: true
        note: Such as 14:30 or 2:30 PM. It orders the samples of one day, and may stand in the date's cell.
        aliases: [time cast, time sampled, time molded, time moulded, time made, casting time,
                  pour time]
      test_time:
        title: Time of day broken
        measure: minutes
        range: [0 min, 1440 min]
        aliases: [time tested, time broken, break time, time of test]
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
        aliases: [height, cylinder length, long]
      strength:
        title: Cylinder strength
        symbol: f_{cyl}
        measure: stress
        range: [20 psi, 30000 psi]
        note: Blank until the cylinder is broken.
        aliases: [test, result, compressive strength, break, break strength, comp strength,
                  cylinder strength, cube strength, concrete compressive strength, measured strength]
      load:
        title: Breaking load
        symbol: P
        measure: force
        range: [0.2 kip, 1500 kip]
        note: With the diameter, in place of strength.
        aliases: [max load, maximum load, failure load, break load, breaking load, peak load, total load,
                  ultimate load, crushing load, load at failure]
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
          standard: [lab, laboratory, std, lab cured, standard cured, moist, moist cured, moist room, fog room,
                     water, water cured, water curing, water tank, water bath, tank, curing tank, water 20°C, water 27°C]
          field: [site, field cured]
          core: [cores, cored]
      held:
        kind: flag
        title: Held as a spare
        note: Or type "hold" in place of its age or its strength.
        aliases: [on hold]
      discarded:
        kind: text
        title: Why it was discarded
        note: A cylinder with a reason here is left out of its test, and the report says so.
        aliases: [discard reason, reason discarded, reason for discard, reason for discarding]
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
        aliases: [description, element, pour, placement, pour location, structure, placement location]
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
      - require: not length < 0.9 * diameter
        reject: [length, diameter]
        reason: is less than the diameter. Give the diameter first, as in 4x8

  tests:
    title: Strength tests
    noun: sample
    grouped_from: cylinders
    by: [mix, sample]
    near: cast_date
    id: sample
    group: mix
    order: date_cast
    columns:
      # No file fills this. It is what a guess varies where the log does not say.
      shape: {title: Shape, default: '"cylinder"', assumed: false, choices: {cylinder: [], cube: []}}
    must_use: {test: "true"}
    links:
      mixes: {mix: mix}
      pour_days: {mix: mix, cast_date: date}
      mix_pours: {mix: mix}

  mix_records:
    title: Test records of mixes
    noun: mix
    grouped_from: tests
    by: mix
    id: mix
    group: mix
    links:
      mixes: {mix: mix}

  # The cores that answer one test, and those of them that are from one place.
  core_groups: {grouped_from: cylinders, by: mix, by_value: test_answered}
  core_places: {grouped_from: cylinders, by: mix, by_value: [test_answered, core_place]}

  all_tests:
    grouped_from: tests

  whole_log:
    grouped_from: cylinders
