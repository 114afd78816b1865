# What the standards that take cubes have in common: a specimen's shape and strength, and the specified
# strength that suits it. Nothing is converted between shapes.
# A standard that uses this folder defines, on tests: `least_test`, `is_wide` (its specimens are too far
# apart), `range_limit`, `result_group`, `mean_least` and `judges_mean`; and on mix_records, `fcr`.
# It also declares the table `result_groups`, and the clauses on them.
table: tests

tables:
  cylinders:
    title: Specimens
    noun: specimen
    aliases: [cube log, cube register, cube tests, cube results, specimens]
    workbook: [sample, specimen, mix, fc, pour, cast_date, test_date, age, shape, side, load, strength, location]
    harmless: [weight, mass, wt, cube weight, weight of cube, cube mass, specimen mass, failure, failure mode, failure type,
               type of failure, mode of failure, ticket, delivery ticket, challan, challan no, s no, sl no, sr no]
    compounds:
      size:
        aliases: [size, cube size, size of cube, specimen size, mould size, mold size, nominal size, dimensions,
                  cube dimensions, cylinder size]
        patterns: ["{side} x {length} x {height}", "{side} x {length}", "{side}"]
    columns:
      sample: {note: The specimens of one sample share this., aliases: [sample ref, set ref, sample reference]}
      specimen: {aliases: [cube, cube id, cube no, cube ref, cube mark, cube number, cube reference]}
      mix: {also_gives: [fc, fc_cube], note: "A mix that is named for its class or grade, such as M25, needs no fc."}
      fc: &grade
        title: Characteristic strength
        symbol: f_{ck}
        notation: class_or_grade
        notation_advice: ""
        also_gives: fc_cube
        note: A class such as C30/37, a cube grade such as M25, or a figure.
        aliases: [fck, class, strength class, concrete class, grade, concrete grade, grade of concrete,
                  characteristic strength]
      fc_cube: &cube_grade
        title: Characteristic cube strength
        symbol: f_{ck,cube}
        measure: stress
        range: [5 MPa, 160 MPa]
        notation: cube_strength
        per_set: true
        in_title: true
        note: A class or a grade under fc fills this.
        aliases: [fcu, fck cube, characteristic cube strength, specified cube strength]
      fc_shape:
        title: Shape that a plain figure under fc is of
        per_set: true
        choices: {cube: cubes, cylinder: [cyl, cylinders]}
      pour:
        kind: text
        title: Pour
        per_set: true
        note: Samples of one mix and pour are judged together in identity testing.
        aliases: [pour no, pour number, pour id, pour ref, pour reference, pour card no, lot, lot no]
      cast_date: {aliases: [date of casting, date of cast, date of pour, date of sampling, DOC]}
      test_date: {per_break: true, aliases: [date of testing, date crushed, DOT]}
      age: {per_break: true, aliases: [age of cube, age at testing]}
      side:
        title: Side of the cube
        symbol: a
        measure: length
        range: [45 mm, 310 mm]
        per_set: true
        in_title: true
        aliases: [width, breadth, cube side]
      length: {note: "A cube's other side, or a cylinder's length."}
      height: {title: Height, symbol: h, measure: length, range: [45 mm, 660 mm]}
      area:
        title: Loaded area
        symbol: A_{c}
        measure: area
        range: [2000 mm^2, 96100 mm^2]
        aliases: [cross sectional area, c/s area, area of cube, cube area, loaded area]
      strength: {title: Specimen strength, symbol: f, note: Blank until it is broken., aliases: crushing strength}
      load: {note: "With the size, in place of strength.", aliases: [crushing load, load at failure, ultimate load]}
      test_strength: {symbol: "f_{ci}", aliases: [average strength, avg strength, mean strength, average compressive strength]}
      density: {title: Density of the specimen, per_set: false}
      shape: {default: '"cube"'}

  tests:
    columns:
      # No file fills these. They are what a guess varies where the log does not say.
      shape: {default: '"cube"'}
      fc_shape: {title: Shape that the specified strength is of, default: '"cube"', assumed: false, choices: {cube: [], cylinder: []}}
    drawings:
      control_charts:
        date: cast_date
        test: test
        average: charted_mean
        average_limit: charted_limit
        cusum: cusum
        range: test_range
        range_limit: range_limit
        fc: fc
        floor: least_test
        fcr: mix_records.fcr
        drifting: drifting
        fc_name: '"fck"'
        fcr_name: '"target"'
        average_name: '"Mean of the group"'
        specimens_name: '"specimens"'

  mixes:
    workbook: [mix, fc, exposure_class, w_cm, cement_content, air, record_tests, record_s]
    columns:
      fc: *grade
      fc_cube: *cube_grade
      w_cm: {symbol: w/c}

parameters:
  # None of these is from a standard. A break counts on its due day.
  break_slack: 20 hr
  # A strength may be worked out from the nominal size or the measured one.
  load_slack: 4 %
  # A cube's sides differ by less than this, and a cylinder's length is within it of twice the diameter.
  shape_slack: 10 %

quantities:
  # Of each specimen.
  age_slack: {table: cylinders, formula: "max(age_window, break_slack)"}
  across: {table: cylinders, formula: if given(diameter) then diameter else needed(side)}
  tall: {table: cylinders, formula: if given(height) then height else length}
  is_sized: {table: cylinders, formula: known(tall / across)}
  is_squat: {table: cylinders, formula: is_sized and abs(tall / across - 1) < shape_slack}
  is_slim: {table: cylinders, formula: is_sized and abs(tall / across / 2 - 1) < shape_slack}
  # A cell that cannot be read says something too.
  says_shape: {table: cylinders, formula: given(shape) or given(diameter) or given(side)}
  is_cube:
    table: cylinders
    formula: if given(shape) then shape == "cube" else if is_sized then is_squat else not given(diameter)
  loaded_area:
    table: cylinders
    symbol: A_{c}
    formula: >-
      if given(area) then area else if not is_cube then pi * across^2 / 4
      else if given(length) then across * length else across^2
  load_stress: {table: cylinders, formula: load / loaded_area}
  is_misshapen: {table: cylinders, formula: is_sized and not (if is_cube then is_squat else is_slim)}
  specimen_strength:
    table: cylinders
    formula: >-
      if is_misshapen then unknown("its size is not that of its shape, a cube or a cylinder twice as long as it is wide")
      else if averaged or (has(test_strength) and not has(strength) and not has(load)) then test_strength
      else if has(load) and not given(strength) and (given(load) or not has(strength)) then load_stress else strength
  f: {table: cylinders, symbol: f, title: Strength of the specimen, formula: specimen_strength}

  # Where the log and the mixes table both speak, the higher counts.
  names_cube: {table: cylinders, formula: given(fc_cube) or given(mixes.fc_cube)}
  named_cube:
    table: cylinders
    formula: >-
      if not given(mixes.fc_cube) then fc_cube else if given(fc_cube) then max(fc_cube, mixes.fc_cube) else mixes.fc_cube
  of_cubes_only:
    table: cylinders
    formula: if names_cube then named_cube <= specified else given(fc_shape) and fc_shape == "cube"
  figure_is_higher: {table: cylinders, quiet: true, formula: (given(fc) or given(mixes.fc)) and specified > named_cube}
  for_cubes:
    table: cylinders
    formula: >-
      if names_cube then (if figure_is_higher then specified else named_cube)
      else if given(fc_shape) and fc_shape == "cylinder"
      then unknown("these are cubes, and the specified strength is of cylinders; give the class, as in C30/37")
      else specified
  for_cylinders:
    table: cylinders
    formula: >-
      if of_cubes_only
      then unknown("these are cylinders, and the grade is a cube strength; give the class, as in C30/37")
      else specified

  # Of each sample.
  shape_unsaid: not any(says_shape over cylinders)
  of_cubes:
    formula: if shape_unsaid then shape == "cube" else same(is_cube over cylinders where says_shape)
    assumed_when: shape_unsaid
    assumption: shape = cube
  plain_figure: not any(names_cube or given(fc_shape) over cylinders)
  fc:
    symbol: f_{ck}
    title: Characteristic strength
    formula: >-
      if not of_cubes then same(for_cylinders over cylinders)
      else if plain_figure and fc_shape == "cylinder" then unknown("the specified strength is of cylinders")
      else same(for_cubes over cylinders)
  test:
    symbol: f_{ci}
    title: Test result
    formula: >-
      if specimens == 0 then no_test
      else if is_average then same(f over cylinders where counts)
      else if has_average then min(mean(f over cylinders where is_counted_specimen), stated_average)
      else mean(f over cylinders where counts)
  no_test: >-
    if missed_age then unknown("specimens were broken off the design age; a project can widen age_window")
    else if all_discarded then unknown("every specimen at the design age is discarded")
    else if awaiting then unknown("awaiting a break at the design age")
    else mean(f over cylinders)
  specimens: {title: The number of specimens at the design age}
  discards: {title: Specimens discarded}
  test_range: {title: Range of the specimens}
  range_share: {title: The range of the specimens}
  has_field_cured: any(is_field over cylinders)

  # Of each mix.
  mean_test: {table: mix_records, symbol: "f_{cm}", title: Mean of the results}
  test_count: {table: mix_records, title: Results}

said_twice:
  log_fc_cube: {table: cylinders, column: fc_cube, also: mixes.fc_cube, safe_when: fc_cube > mixes.fc_cube}
  strength:
    table: cylinders
    also: load_stress
    when: given(load) and kept
    within: load_slack * strength
    safe_when: strength < load_stress

mentions:
  cubes: {unless: is_cube}
  cylinder_words: {table: cylinders, words: [cylinder], unless: not is_cube, remedy: say so under shape}
  other_material: {remedy: keep what is not concrete in compression in a log of its own}
