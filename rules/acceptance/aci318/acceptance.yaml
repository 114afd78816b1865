# From cylinders to strength tests, and whether the tests are accepted.
table: tests
topic: Acceptance

parameters:
  low_test_margin: {us: 500 psi, si: 3.5 MPa, reference: §26.12.3.1}
  low_test_share: {value: 0.90, reference: §26.12.3.1}
  margin_until: {us: 5000 psi, si: 35 MPa, reference: §26.12.3.1}
  tests_averaged: {value: 3, reference: §26.12.3.1}
  large_cylinders_least: {value: 2, reference: §26.12.1.1}
  small_cylinders_least: {value: 3, reference: §26.12.1.1}
  # A nominal 4 or 6 in (100 or 150 mm) cylinder may measure a little less.
  small_cylinder_from: {us: 3.5 in, si: 90 mm}
  large_cylinder_from: {us: 5.5 in, si: 140 mm}
  field_share: {value: 0.85, reference: §26.5.3.2}
  field_margin: {us: 500 psi, si: 3.5 MPa, reference: §26.5.3.2, unconfirmed: si}
  cores_least: {value: 3, reference: §26.12.6.1}
  core_mean_share: {value: 0.85, reference: §26.12.6.1}
  core_least_share: {value: 0.75, reference: §26.12.6.1}
  correction_until: {value: 1.75, reference: ASTM C39, unconfirmed: true}
  correction_strength_most: {us: 6000 psi, si: 42 MPa, reference: ASTM C39, unconfirmed: true}
  other_age_tolerance: {value: 2 %, reference: ASTM C39, unconfirmed: true}
  # Not from a standard. A project can count breaks this many days either side of the design age.
  age_window: 0 days
  # Not from a standard. A break this near the design age was meant for it.
  near_age_share: 15 %

lookups:
  length_correction:
    symbol: L/D factor
    reference: ASTM C39
    match: linear
    rows: {1.00: 0.87, 1.25: 0.93, 1.50: 0.96, 1.75: 0.98}
  age_tolerance:
    symbol: tolerance
    reference: ASTM C39
    rows: {1 day: 0.5 hr, 3 days: 2 hr, 7 days: 6 hr, 28 days: 20 hr, 90 days: 2 days}

scopes:
  has_test:
    require: test > 0
    reason: the sample has no test
  one_specified_strength:
    require: fc == fc_before and fc == previous(fc_before where is_sample)
    reason: the three tests have different specified strengths; give each its own mix
  usual_cylinders:
    require: not known(smallest_diameter) or smallest_diameter >= small_cylinder_from
    reason: the code has no test of cylinders narrower than 4 in (100 mm)

quantities:
  load_stress: {table: cylinders, formula: load / (pi * diameter^2 / 4)}
  corrected:
    table: cylinders
    formula: >-
      if not has(length) or length / diameter > correction_until then load_stress
      else if load_stress <= correction_strength_most then length_correction(length / diameter) * load_stress
      else unknown("no length correction is established for so strong a specimen")
    assumed_when: given(load) and not given(strength) and not has(length)
    assumption: "no length: the cylinder is twice as long as it is wide"
  f:
    table: cylinders
    symbol: f
    title: Strength of the specimen
    formula: >-
      if shape != "cylinder" then unknown("these are cubes, and the criteria are for cylinders")
      else if averaged or (has(test_strength) and not has(strength) and not has(load)) then test_strength
      else if has(load) and not given(strength) then needed(corrected) else strength
  own_result: {table: cylinders, formula: given(strength) or given(load)}
  averaged: {table: cylinders, formula: given(test_strength) and not own_result}
  broken: {table: cylinders, formula: given(test_strength) or own_result}
  has_results: {table: cylinders, formula: has(test_strength) or has(strength) or has(load)}
  age_broken:
    table: cylinders
    formula: >-
      if has(age) or has(test_date) then either(age, needed(test_date - cast_date)) else design_age
    assumed_when: not has(age) and not has(test_date) and not given(test_strength)
    assumption: "no age or test date: each result is at the design age"
  age_slack:
    table: cylinders
    formula: >-
      max(age_window,
          if known(age_tolerance(design_age)) then age_tolerance(design_age) else other_age_tolerance * design_age)
  # A spare has no result, no age and no date.
  is_spare: {table: cylinders, formula: not broken and (has(age) or has(test_date)) and not given(age) and not given(test_date)}
  on_age: {table: cylinders, formula: not is_spare and abs(age_broken - design_age) <= age_slack}
  standard: {table: cylinders, formula: curing == "standard"}
  counts: {table: cylinders, formula: standard and on_age}
  off_age: {table: cylinders, formula: standard and broken and not on_age}
  near_age: {table: cylinders, formula: abs(age_broken - design_age) <= near_age_share * design_age}
  field_counts: {table: cylinders, formula: curing == "field" and on_age}
  is_core: {table: cylinders, formula: curing == "core"}
  specified: {table: cylinders, formula: if given(fc) or not given(mixes.fc) then fc else mixes.fc}

  fc: {symbol: "f′_{c}", title: Specified strength, formula: same(specified over cylinders)}
  cast_date: {title: Date cast, formula: same(cast_date over cylinders)}
  location: {title: Where it was placed, formula: same(location over cylinders)}
  design_age: {title: Design age, formula: same(design_age over cylinders)}
  is_sample: any(standard over cylinders)
  has_average: any(counts and given(test_strength) over cylinders)
  is_average: has_average and not any(counts and own_result over cylinders)
  specimens:
    symbol: n
    title: The number of cylinders at the design age
    formula: if is_average then 1 else count(counts and own_result over cylinders)
  fc_before: previous(fc where is_sample)
  missed_age: >-
    any(off_age and near_age over cylinders)
    or (specimens == 0 and any(off_age and age_broken > design_age over cylinders))
  awaiting: specimens == 0 and not missed_age and any(has_results over cylinders)
  no_test: >-
    if missed_age then unknown("cylinders were broken off the design age; a project can widen age_window")
    else if awaiting then unknown("awaiting a break at the design age")
    else mean(f over cylinders)
  # Two averages under one sample are two tests, and a mean of them could hide the low one.
  test:
    symbol: f_{test}
    title: Test strength
    reference: §26.12.1.1
    formula: >-
      if specimens == 0 then no_test
      else if is_average then same(f over cylinders where counts)
      else if has_average then min(mean(f over cylinders where counts), same(test_strength over cylinders where counts))
      else mean(f over cylinders where counts)
  least_test:
    table: [tests, mix_records, mixes]
    symbol: f_{min}
    title: Least test strength
    formula: if fc <= margin_until then fc - low_test_margin else low_test_share * fc
  smallest_diameter: min(diameter over cylinders where counts)
  # The size matters only with exactly two cylinders.
  specimens_least:
    symbol: n_{min}
    title: Cylinders needed
    formula: >-
      if known(smallest_diameter) or (specimens == large_cylinders_least and known(test))
      then (if smallest_diameter >= large_cylinder_from then large_cylinders_least else small_cylinders_least)
      else if specimens > large_cylinders_least then small_cylinders_least else large_cylinders_least
  short_of_cylinders: known(test) and not is_average and known(specimens_least) and specimens < specimens_least
  in_sequence: is_sample and running_sum(if not known(is_sample) or is_sample then 1 else 0) >= tests_averaged
  average_of_three:
    symbol: f_{avg}
    title: The average of three tests
    formula: running_mean(test, tests_averaged where is_sample)
  short_in_window: >-
    known(average_of_three)
    and running_mean(if short_of_cylinders then 1 else 0, tests_averaged where is_sample) > 0
  field_mean:
    symbol: f_{field}
    title: Strength of the field-cured cylinders
    formula: >-
      if any(field_counts and broken over cylinders) then mean(f over cylinders where field_counts)
      else unknown("the field-cured cylinders are awaiting their break at the design age")
  core_count: {symbol: n, title: The number of cores, formula: count(is_core over cylinders)}
  has_cores: core_count > 0
  core_mean: {symbol: "f_{core}", title: Mean strength of the cores, formula: mean(f over cylinders where is_core)}
  core_least: {symbol: "f_{core,min}", title: Strength of the weakest core, formula: min(f over cylinders where is_core)}
  answers: {title: Sample that the cores answer, formula: "same(either(investigates, sample) over cylinders where is_core)"}

  low_test: known(test) and test < least_test
  low_average: known(average_of_three) and average_of_three < fc
  next_low: known(following(low_average where is_sample)) and following(low_average where is_sample)
  in_low_average: low_average or next_low or (known(following(next_low where is_sample)) and following(next_low where is_sample))
  response:
    title: What the code asks
    reference: §26.12.3.1
    formula: >-
      if low_test then "Investigate this concrete, and raise the strength of later batches"
      else "Part of a low average: raise the strength of later batches"

figures:
  follow_up:
    title: Pours in doubt
    table: tests
    when: low_test or in_low_average
    show: [cast_date, location, test, fc, response]
  cores:
    title: Cores
    table: tests
    when: has_cores
    show: [answers, location, core_mean, core_least, fc]

clauses:
  - id: concrete.individual
    title: Each strength test
    reference: §26.12.3.1
    when: is_sample
    require:
      - {when: not short_of_cylinders, require: test >= least_test}
      - {case: from too few cylinders, when: short_of_cylinders, require: test >= least_test}
    advice: investigate this concrete, and raise the strength of later batches

  - id: concrete.average_of_three
    title: Average of three consecutive tests
    reference: §26.12.3.1
    scope: one_specified_strength
    when: in_sequence
    require:
      - {when: not short_in_window, require: average_of_three >= fc}
      - {case: with a test from too few cylinders, when: short_in_window, require: average_of_three >= fc}
    advice: raise the strength of later batches

  - id: concrete.specimens
    title: Cylinders in a test
    reference: §26.12.1.1
    when: is_sample and any(has(strength) or has(load) over cylinders) and not is_average
    scope: [has_test, usual_cylinders]
    require: specimens >= specimens_least

  - id: concrete.field_cured
    title: Field-cured cylinders
    reference: §26.5.3.2
    when: any(curing == "field" and (on_age or not broken) over cylinders)
    require:
      - when: field_mean <= fc + field_margin
        require: field_mean >= field_share * test
      - case: well above the specified strength
        when: field_mean > fc + field_margin
        require: field_mean > fc + field_margin
    advice: improve the protection and curing of the concrete

  - id: concrete.cores
    title: Cores
    reference: §26.12.6.1
    when: has_cores
    require:
      - {case: mean, require: core_mean >= core_mean_share * fc}
      - {case: weakest, require: core_least >= core_least_share * fc}
      - {case: number, when: core_count < cores_least, require: core_count >= cores_least}
    show: [answers]

  - id: concrete.test_age
    title: Age at the break
    reference: ASTM C39
    severity: alert
    require:
      require: not missed_age
      message: Cylinders were broken off the design age, and do not count toward the test
    advice: a project can widen age_window
