# Whether strength tests are accepted. ../common/samples.yaml makes the tests from the cylinders.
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
  # Not from a standard. A strength may be worked out from the nominal diameter or the measured one.
  load_rounding: 4 %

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
  single_cylinders:
    require: not may_be_average
    reason: >-
      one result a sample is probably an average; if so, head its column test_strength,
      and if not, give each cylinder's diameter
  repeats_do_not_decide:
    require: not lifted_by_repeats
    reason: >-
      the average is low unless results that repeat on one day are separate tests;
      enter each test once, or give its cylinders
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
      if shape != "cylinder" then unknown("these are cubes, and the criteria are for cylinders; --acceptance en206 or is456 judges cubes")
      else if is_squat then unknown("a specimen as long as it is wide may be a cube, which --acceptance en206 or is456 judges; give its shape or its curing")
      else if averaged or (has(test_strength) and not has(strength) and not has(load)) then test_strength
      else if has(load) and not given(strength) then needed(corrected) else strength
  is_squat: {table: cylinders, formula: known(length / diameter) and length == diameter and not is_core}
  age_slack:
    table: cylinders
    formula: >-
      max(age_window,
          if known(age_tolerance(design_age)) then age_tolerance(design_age) else other_age_tolerance * design_age)

  # Where inch-pound units are used, nobody tests cubes.
  shape_unsaid:
    formula:
      us: "false"
      si: not any(given(shape) or given(diameter) over cylinders)
  may_be_cubes:
    formula: known(shape_unsaid) and shape_unsaid and shape == "cube"
    assumed_when: shape_unsaid
    assumption: shape = cylinder
  test:
    symbol: f_{test}
    title: Test strength
    reference: §26.12.1.1
    formula: >-
      if may_be_cubes then unknown("these are cubes, and the criteria are for cylinders; --acceptance en206 or is456 judges cubes")
      else if specimens == 0 then no_test
      else if is_average then same(f over cylinders where counts)
      else if has_average then min(mean(f over cylinders where is_counted_specimen), stated_average)
      else mean(f over cylinders where counts)
  least_test:
    table: [tests, mix_records, mixes]
    symbol: f_{min}
    title: Least test strength
    formula: if fc <= margin_until then fc - low_test_margin else low_test_share * fc
  later_mean:
    symbol: f_{later}
    title: The mean of the later breaks
    formula: mean(f over cylinders where off_age and age_broken > design_age)
  smallest_diameter: min(diameter over cylinders where counts)
  # The size matters only with exactly two cylinders.
  specimens_least:
    symbol: n_{min}
    title: Cylinders needed
    formula: >-
      if known(smallest_diameter) or (specimens == large_cylinders_least and known(test))
      then (if smallest_diameter >= large_cylinder_from then large_cylinders_least else small_cylinders_least)
      else if specimens > large_cylinders_least then small_cylinders_least else large_cylinders_least
  short_of_cylinders: >-
    known(test) and not is_average and known(specimens_least) and specimens < specimens_least
    and not may_be_average
  in_sequence: is_sample and running_sum(if not known(is_sample) or is_sample then 1 else 0) >= tests_averaged
  average_of_three:
    symbol: f_{avg}
    title: The average of three tests
    formula: running_mean(test, tests_averaged where is_sample)
  distinct_average: running_mean(test, tests_averaged where is_sample and not is_repeat)
  lifted_by_repeats: >-
    known(average_of_three) and is_average and not is_repeat and average_of_three >= fc
    and known(distinct_average) and distinct_average < fc
  short_in_window: >-
    known(average_of_three)
    and running_mean(if short_of_cylinders then 1 else 0, tests_averaged where is_sample) > 0
  field_mean:
    symbol: f_{field}
    title: Strength of the field-cured cylinders
    formula: >-
      if field_missed_age
      then unknown("field-cured cylinders were broken off the design age; a project can widen age_window")
      else if any(field_counts and broken over cylinders) then mean(f over cylinders where field_counts)
      else unknown("the field-cured cylinders are awaiting their break at the design age")
  # A location with enough cores is an area of its own. The other cores that answer a test make one area.
  cores_here: {table: core_places, formula: count(is_core over cylinders)}
  mean_here: {table: core_places, symbol: "f_{area}", title: Mean of the cores at the location, formula: mean(f over cylinders where is_core)}
  is_pooled: {table: cylinders, formula: is_core and core_places.cores_here < cores_least}
  cores_pooled: {table: core_groups, formula: count(is_pooled over cylinders)}
  mean_pooled: {table: core_groups, symbol: "f_{area}", title: Mean of the cores that answer the test, formula: mean(f over cylinders where is_pooled)}
  area_mean: {table: cylinders, formula: if is_pooled then core_groups.mean_pooled else core_places.mean_here}
  area_cores: {table: cylinders, formula: if is_pooled then core_groups.cores_pooled else core_places.cores_here}
  cores_in_area: {symbol: n, title: The number of cores in the area, formula: min(area_cores over cylinders where is_core)}
  core_mean: {symbol: "f_{core}", title: Mean strength of the cores, formula: min(area_mean over cylinders where is_core)}
  core_least: {symbol: "f_{core,min}", title: Strength of the weakest core, formula: min(f over cylinders where is_core)}

  has_field_cured: any(is_field over cylinders)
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

guesses:
  shape:
    table: tests
    values: {si: '"cube"'}
    when: shape_unsaid
    taken_as: the specimens are cylinders, not cubes

said_twice:
  strength:
    table: cylinders
    also: corrected
    when: given(load) and shape == "cylinder" and kept and abs(strength - load_stress) > load_rounding * strength
    within: load_rounding * strength
    safe_when: strength < corrected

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
    scope: [one_specified_strength, repeats_do_not_decide]
    when: in_sequence
    require:
      - {when: not short_in_window, require: average_of_three >= fc}
      - {case: with a test from too few cylinders, when: short_in_window, require: average_of_three >= fc}
    advice: raise the strength of later batches

  - id: concrete.specimens
    title: Cylinders in a test
    reference: §26.12.1.1
    when: is_sample and any(has(strength) or has(load) over cylinders) and not is_average
    scope: [has_test, single_cylinders, usual_cylinders]
    require: specimens >= specimens_least

  - id: concrete.field_cured
    title: Field-cured cylinders
    reference: §26.5.3.2
    when: any(is_field and (on_age or not (broken or is_held)) over cylinders) or field_missed_age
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
      - {case: number, when: cores_in_area < cores_least, require: cores_in_area >= cores_least}
    show: [answers]

  - id: concrete.standard_cured
    table: mix_records
    title: Standard-cured cylinders
    reference: §26.12.3.1
    severity: doubt
    when: any(has_field_cured over tests)
    require:
      require: any(is_sample over tests)
      message: The mix has only field-cured cylinders, which cannot accept it
    advice: add its standard-cured cylinders to the log

  - id: concrete.test_age
    title: Age at the break
    reference: ASTM C39
    severity: alert
    require:
      require: not missed_age
      message: Cylinders were broken off the design age, and do not count toward the test
    advice: a project can widen age_window

  - id: concrete.later_break
    title: Breaks after the design age
    reference: Data check of rccheck, not of a standard
    severity: alert
    when: known(later_mean) and known(test) and test >= least_test
    require: later_mean >= least_test
    advice: concrete does not weaken with age, so find out which breaks are wrong

not_checked:
  record_age: {table: cylinders, title: The age and span of a record used for proportioning, reference: ACI 301 §4.2.3}
  making: {table: cylinders, title: "How specimens were sampled, made, cured and cored", reference: "§26.12.1.1, §26.12.6.1"}
