# From cylinders to samples: which are spares or discarded, at what age each was broken, and which count.
# Nothing here is from a standard. A standard that uses this file defines, on cylinders, a specimen's strength
# `f` and the `age_slack` either side of the design age; and on tests, the result `test`.
table: tests
topic: Records

parameters:
  # A project can count breaks this many days either side of the design age.
  age_window: 0 days
  # A break this near the design age was meant for it.
  near_age_share: 15 %
  # Dates without their times give an age only to within this.
  date_rounding: 1 day
  average_rounding: 1.5 %

quantities:
  # Of each cylinder.
  specified: {table: cylinders, formula: if given(fc) or not given(mixes.fc) then fc else mixes.fc}
  own_result: {table: cylinders, formula: given(strength) or given(load)}
  averaged: {table: cylinders, formula: given(test_strength) and not own_result}
  broken: {table: cylinders, formula: given(test_strength) or own_result}
  has_results: {table: cylinders, formula: has(test_strength) or has(strength) or has(load)}
  kept: {table: cylinders, formula: not given(discarded)}
  is_held: {table: cylinders, formula: given(held) and held}
  age_by_dates:
    table: cylinders
    formula: >-
      if known(test_time - cast_time) then test_date - cast_date + (test_time - cast_time)
      else test_date - cast_date
  age_broken:
    table: cylinders
    formula: >-
      if has(age) or has(test_date) then either(age, needed(age_by_dates)) else design_age
    assumed_when: not has(age) and not has(test_date) and not given(test_strength)
    assumption: "no age or test date: each result is at the design age"
  # A spare has no result. It is on hold, or has no age and no date.
  is_spare:
    table: cylinders
    formula: not broken and (is_held or ((has(age) or has(test_date)) and not given(age) and not given(test_date)))
  on_age: {table: cylinders, formula: not is_spare and abs(age_broken - design_age) <= age_slack}
  near_age: {table: cylinders, formula: abs(age_broken - design_age) <= near_age_share * design_age}
  standard: {table: cylinders, formula: curing == "standard"}
  counts: {table: cylinders, formula: standard and kept and on_age}
  is_counted_specimen: {table: cylinders, formula: counts and not averaged}
  off_age: {table: cylinders, formula: standard and kept and broken and not on_age}
  is_field: {table: cylinders, formula: curing == "field" and kept}
  field_counts: {table: cylinders, formula: is_field and on_age}
  field_off_age: {table: cylinders, formula: is_field and broken and not on_age}
  is_core: {table: cylinders, formula: curing == "core" and kept}

  # Of each sample.
  fc: {symbol: "f′_{c}", title: Specified strength, formula: same(specified over cylinders)}
  cast_date: {title: Date cast, formula: same(cast_date over cylinders)}
  time_cast: min(cast_time over cylinders where known(cast_time))
  date_cast: if known(time_cast) then cast_date + time_cast else cast_date
  location: {title: Where it was placed, formula: same(location over cylinders)}
  design_age: {title: Design age, formula: same(design_age over cylinders)}
  is_sample: any(standard over cylinders)
  has_average: any(counts and given(test_strength) over cylinders)
  is_average: has_average and not any(counts and own_result over cylinders)
  # Two averages under one sample are two tests, and a mean of them could hide the low one.
  stated_average:
    symbol: f_{stated}
    title: The average that the log states
    formula: same(test_strength over cylinders where counts and given(test_strength))
  own_average:
    symbol: f_{mean}
    title: The mean of its specimens
    formula: mean(f over cylinders where is_counted_specimen)
  specimens:
    symbol: n
    title: The number of cylinders at the design age
    formula: if is_average then 1 else count(counts and own_result over cylinders)
  discards: {title: Cylinders discarded, formula: count(given(discarded) over cylinders)}
  fc_before: previous(fc where is_sample)
  missed_age: >-
    any(off_age and near_age over cylinders)
    or (specimens == 0 and any(off_age and age_broken > design_age over cylinders))
  field_missed_age: >-
    any(field_off_age and near_age over cylinders)
    or (any(field_off_age and age_broken > design_age over cylinders) and not any(field_counts over cylinders))
  all_discarded: discards > 0 and not any(counts over cylinders) and any(not kept and known(on_age) and on_age over cylinders)
  awaiting: specimens == 0 and not missed_age and not all_discarded and any(has_results over cylinders)
  no_test: >-
    if missed_age then unknown("cylinders were broken off the design age; a project can widen age_window")
    else if all_discarded then unknown("every cylinder at the design age is discarded")
    else if awaiting then unknown("awaiting a break at the design age")
    else mean(f over cylinders)
  core_count: {symbol: n, title: The number of cores, formula: count(is_core over cylinders)}
  has_cores: core_count > 0
  answers: {title: Sample that the cores answer, formula: "same(either(investigates, sample) over cylinders where is_core)"}

  # A log whose samples mostly have one result, and nothing else of a specimen, is probably one of averages.
  has_bare_result: >-
    known(specimens) and specimens == 1 and not is_average and discards == 0
    and not any(known(diameter) or known(specimen) or known(load) over cylinders)
  bare_results: {table: all_tests, formula: count(has_bare_result over tests)}
  mostly_bare:
    table: all_tests
    formula: bare_results > 1 and 2 * bare_results > count(known(specimens) and specimens > 0 over tests)
  may_be_average: has_bare_result and all_tests.mostly_bare
  # Some logs repeat one average for each element of a pour.
  is_repeat: >-
    known(test) and is_average and known(previous(test where is_sample)) and test == previous(test where is_sample)
    and known(cast_date - previous(cast_date where is_sample)) and cast_date == previous(cast_date where is_sample)

said_twice:
  log_fc: {table: cylinders, column: fc, also: mixes.fc, safe_when: fc > mixes.fc}
  log_design_age: {table: cylinders, column: design_age, also: mixes.design_age, when: given(design_age)}
  # An early or a late break may slip by a weekend, and decides nothing.
  age:
    table: cylinders
    also: age_by_dates
    when: broken and (near_age or abs(age_by_dates - design_age) <= near_age_share * design_age)
    within: max(date_rounding, age_slack)

mentions:
  # A laboratory may fail any specimen under the specified strength. That is for the clauses to judge.
  laboratory_verdict:
    table: cylinders
    words: [NG, fail, failed, rejected, non compliant, nonconforming]
    under: [status, verdict, pass fail, compliance, acceptance]
    unless: not kept or (known(f < specified) and f < specified)
    remedy: find out why, since its strength is not low

clauses:
  - id: concrete.stated_average
    title: Stated average
    reference: Data check of rccheck, not of a standard
    severity: alert
    when: has_average and not is_average
    require:
      require: not abs(stated_average - own_average) > average_rounding * own_average
      message: The average that the log states is not the mean of its cylinders, and the lower of the two is used
    show: [stated_average, own_average]
    advice: mend the one that is wrong

  - id: concrete.discarded
    title: Discarded cylinders
    reference: Data check of rccheck, not of a standard
    severity: alert
    require:
      require: not discards > 0
      message: A cylinder is discarded, and does not count toward the test
    show: [discards]
    advice: only a fault in its sampling, making or testing is a reason, and a low result is none
