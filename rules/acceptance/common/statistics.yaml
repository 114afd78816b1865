# A mix's statistics, and what its tests foretell. None of this decides acceptance.
table: mix_records
topic: Statistics

parameters:
  early_age: 7 days
  usual_early_share: {value: 0.70, reference: "Darwin and Dolan, Design of Concrete Structures"}
  # The rest are rccheck's own choices, not a standard's.
  usual_early_spread: 15 %
  early_pairs_least: 3
  forecast_deviations: 2
  baseline_tests: 15
  drift_tests: 5
  drift_deviations: 2.5

lookups:
  range_per_deviation:
    symbol: d2
    reference: ACI 214R
    rows: {2: 1.128, 3: 1.693, 4: 2.059}

quantities:
  # Of each test.
  tested: {table: tests, formula: is_sample and specimens > 0}
  has_companions: {table: tests, formula: not is_average and specimens > 1}
  test_range:
    table: tests
    symbol: R
    title: Range of the cylinders
    formula: >-
      if has_companions then max(f over cylinders where is_counted_specimen) - min(f over cylinders where is_counted_specimen)
      else unknown("the test has one result")
  range_share: {table: tests, symbol: R/f, title: The range of the cylinders, measure: percent, formula: test_range / test}
  is_early: {table: cylinders, formula: standard and kept and broken and abs(age_broken - early_age) < 12 hr and design_age > early_age}
  early: {table: tests, symbol: "f_{7}", title: Strength at 7 days, formula: mean(f over cylinders where is_early)}
  paired: {table: tests, formula: known(early) and known(test)}
  forecast: {table: tests, symbol: "f_{est}", title: The forecast strength, formula: early / mix_records.early_share}
  forecast_spread: {table: tests, symbol: ±, title: Give or take, formula: forecast * mix_records.early_spread}
  last_seen:
    table: cylinders
    formula: >-
      if broken and known(cast_date + age_broken) then cast_date + age_broken else cast_date
  latest_date: {table: whole_log, title: Latest date in the log, formula: max(last_seen over cylinders where known(last_seen))}
  due_date: {table: tests, title: Due, measure: date, formula: cast_date + design_age}
  days_overdue:
    table: tests
    title: Time from then to the latest date in the log
    formula: max(whole_log.latest_date over cylinders) - due_date
  test_number: {table: tests, formula: running_sum(1 where known(test))}
  in_baseline: {table: tests, formula: known(test) and test_number <= baseline_tests}
  cusum: {table: tests, formula: running_sum(test - mix_records.baseline where known(test))}
  recent_mean:
    table: tests
    symbol: f_{recent}
    title: The mean of the last five tests
    formula: running_mean(test, drift_tests where known(test))
  drift_limit:
    table: tests
    symbol: f_{drift}
    title: Lowest mean that chance explains
    formula: mix_records.baseline - drift_deviations * mix_records.baseline_deviation / sqrt(drift_tests)
  watched: {table: tests, formula: known(test) and test_number > baseline_tests}
  drifting: {table: tests, formula: watched and recent_mean < drift_limit}

  # Of each mix.
  test_count: {symbol: n, title: Tests, formula: count(tested over tests)}
  has_tests: test_count > 0
  mean_test: {symbol: f̄, title: Mean test strength, formula: mean(test over tests where tested)}
  deviation: {symbol: s, title: Standard deviation, formula: stdev(test over tests where tested)}
  variation: {symbol: V, title: Coefficient of variation, measure: percent, formula: deviation / mean_test}
  within_deviation:
    symbol: s_{1}
    title: Within-test standard deviation
    formula: >-
      mean(test_range / range_per_deviation(specimens) over tests
           where has_companions and known(range_per_deviation(specimens)))
  within_variation:
    symbol: V_{1}
    title: Within-test variation
    measure: percent
    formula: within_deviation / mean_test
  has_pairs: count(paired over tests) >= early_pairs_least
  early_share:
    symbol: r
    title: Strength at 7 days over that at the design age
    formula: if has_pairs then mean(early / test over tests where paired) else usual_early_share
  early_spread:
    measure: percent
    formula: >-
      if has_pairs then forecast_deviations * stdev(early / test over tests where paired) / early_share
      else usual_early_spread
  baseline: {symbol: "f̄_{0}", title: Mean of the first tests, formula: mean(test over tests where in_baseline)}
  baseline_deviation: {symbol: "s_{0}", title: Their standard deviation, formula: stdev(test over tests where in_baseline)}

figures:
  forecasts:
    title: Forecasts for samples awaiting their break
    table: tests
    when: awaiting and known(early)
    show: [cast_date, due_date, early, forecast, forecast_spread, fc]

clauses:
  - id: concrete.forecast
    table: tests
    title: Early warning from the 7-day break
    reference: Forecast, not a basis for acceptance
    severity: alert
    when: awaiting
    require: forecast >= fc
    show: [forecast_spread]
    advice: this is a forecast, and only the break at the design age decides

  - id: concrete.overdue
    table: tests
    title: Overdue break
    reference: ASTM C39
    severity: alert
    when: is_sample and awaiting
    require:
      require: not days_overdue > max(age_slack over cylinders)
      message: The log runs past the date on which this break fell due
    show: [due_date, days_overdue]
    advice: find the result, or break the cylinders

  - id: concrete.drift
    table: tests
    title: Falling strength
    reference: Trend rule of rccheck, not of a standard
    severity: alert
    when: watched
    require: recent_mean >= drift_limit
    advice: the mix has drifted below its early tests, so ask the producer what changed

  - id: concrete.repeated
    table: tests
    title: Repeated result
    reference: Data check of rccheck, not of a standard
    severity: alert
    when: known(test) and known(cast_date)
    require:
      require: test != previous(test where known(test)) or cast_date != previous(cast_date where known(test))
      message: The result repeats that of the sample before it, cast on the same day
    advice: one test entered twice distorts the running average
