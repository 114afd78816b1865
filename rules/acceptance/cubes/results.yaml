# Results in sequence and in groups, and the checks of the record that every standard for cubes has.
table: tests
topic: Records

scopes:
  has_test:
    require: test > 0
    reason: the sample has no result
  valid_result:
    require: not is_invalid
    reason: its specimens are too far apart, so the result is set aside; discard one only for a fault that is found
  single_specimens:
    require: not may_be_average
    reason: >-
      one result a sample is probably an average; if so, head its column test_strength,
      and if not, give each specimen's id
  one_specified_strength:
    require: result_groups.is_one_class
    reason: the results of its group have different specified strengths; give each its own mix
  group_settled:
    require: is_whole_group or group_mean >= mean_least
    reason: its group is not yet complete, and the mean so far is low

quantities:
  is_invalid: known(is_wide) and is_wide
  # A sample that awaits its break keeps its place. One that can never give a result has none.
  results_given:
    title: Results that the sample gives
    formula: if is_sample and not is_invalid and not (known(all_discarded) and all_discarded) then 1 else 0
  in_series: {quiet: true, formula: results_given > 0}
  place: {symbol: i, title: Place among the results of the mix, formula: running_sum(1 where in_series)}
  series_length: {table: mix_records, symbol: n, title: Results of the mix, formula: count(in_series over tests)}

  size: {table: result_groups, symbol: n, title: The number of results in the group, formula: count(in_series over tests)}
  mean_result: {table: result_groups, symbol: "f_{cm}", title: The mean of the group, formula: mean(test over tests where in_series)}
  first_place: {table: result_groups, formula: min(place over tests where in_series)}
  last_place: {table: result_groups, formula: max(place over tests where in_series)}
  is_one_class: {table: result_groups, formula: "max(fc over tests where in_series) == min(fc over tests where in_series)"}
  group_size: {symbol: n, title: The number of results in the group, formula: result_groups.size}
  group_mean: {symbol: "f_{cm}", title: The mean of the group, formula: result_groups.mean_result}
  # A group's verdict belongs to its last sample.
  closes_group: in_series and place == result_groups.last_place

  low_test: known(test) and known(least_test) and in_series and test < least_test
  in_low_group: known(group_mean) and known(mean_least) and judges_mean and group_mean < mean_least
  response:
    title: Why it is in doubt
    formula: if low_test then "The result is low" else "Part of a group whose mean is low"
  charted_mean: if judges_mean then group_mean else unknown("its group has no criterion on the mean")
  charted_limit: if judges_mean then mean_least else unknown("its group has no criterion on the mean")
  fc: {table: mix_records, symbol: "f_{ck}", title: Characteristic strength}
  chance_low_test:
    table: mix_records
    symbol: p_{1}
    title: Chance of a low result
    measure: percent
    formula: normal_cdf((same(least_test over tests) - mean_test) / deviation)

figures:
  follow_up:
    title: Pours in doubt
    when: low_test or in_low_group
    table: tests
    show: [cast_date, location, test, fc, response]
  mix_statistics:
    title: Statistics of the results in this log
    table: mix_records
    when: has_tests
    show: [fc, test_count, mean_test, fcr, deviation, variation, within_variation, chance_low_test]

clauses:
  - id: concrete.cores
    title: Cores
    reference: Not judged by these rules
    severity: doubt
    when: has_cores
    require: {require: not has_cores, message: Cores are not judged by these rules}
    advice: assess them by hand

  - id: concrete.standard_cured
    table: mix_records
    title: Standard-cured specimens
    reference: Data check of rccheck, not of a standard
    severity: doubt
    when: any(has_field_cured over tests)
    require:
      require: any(is_sample over tests)
      message: The mix has only field-cured specimens, which cannot accept it
    advice: add its standard-cured specimens to the log

  - id: concrete.test_age
    title: Age at the break
    reference: Data check of rccheck, not of a standard
    severity: alert
    require:
      require: not missed_age
      message: Specimens were broken off the design age, and do not count toward the result
    advice: a project can widen age_window

  - {id: concrete.overdue, override: true, reference: "Data check of rccheck, not of a standard", advice: "find the result, or break the specimens"}
  - {id: concrete.repeated, override: true, advice: one result entered twice distorts the mean of its group}
  - id: concrete.stated_average
    override: true
    require:
      require: not abs(stated_average - own_average) > average_rounding * own_average
      message: The average that the log states is not the mean of its specimens, and the lower of the two is used
  - id: concrete.discarded
    override: true
    title: Discarded specimens
    require: {require: not discards > 0, message: "A specimen is discarded, and does not count toward the result"}
