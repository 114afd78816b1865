# A result is the mean of three cubes. Each result, and the mean of each four in turn, has to comply.
table: tests
topic: Acceptance

tables:
  cylinders: {title: Cubes, noun: cube}
  result_groups: {grouped_from: tests, by: mix, by_value: result_group}

parameters:
  specimens_least: {value: 3, reference: §15.3}
  departure_most: {value: 15 %, reference: §15.4}
  group_results: {value: 4, reference: Table 11}
  lowest_grade: {value: 15 MPa, reference: Table 11}
  # As printed in 2000, this and the next were 4 MPa from M20 up.
  result_margin: {value: 3 MPa, reference: Table 11}
  mean_margin: {value: 3 MPa, reference: Table 11}
  sigma_factor: {value: 0.825, reference: Table 11}
  # The product is rounded. The wording may also be read as rounding σ.
  margin_step: {value: 0.5 MPa, reference: Table 11}
  few_result_margin: {value: 2 MPa, reference: Table 11 Note 2}
  few_mean_margin: {value: 4 MPa, reference: Table 11 Note 2}
  sigma_results: {value: 30, reference: §9.2.4}
  # 1 MPa where site control is only fair.
  site_control_addition: {value: 0 MPa, reference: Table 8}
  tabled_grade_most: {value: 60 MPa, reference: Table 8}
  high_grade_sigma: {value: 6 MPa, reference: Table 8, unconfirmed: true}
  target_deviations: {value: 1.65, reference: §9.2.2, unconfirmed: true}

lookups:
  assumed_sigma:
    symbol: σ
    reference: Table 8
    match: up_to
    rows: {15 MPa: 3.5 MPa, 25 MPa: 4 MPa, 60 MPa: 5 MPa}

scopes:
  tabled_grade:
    require: fc >= lowest_grade
    reason: Table 11 has no criteria below M15

quantities:
  f:
    table: cylinders
    title: Strength of the cube
    formula: if is_cube then specimen_strength else unknown("these are cylinders, and the criteria are for cubes")
  specimens: {title: The number of cubes at the design age}
  departure:
    symbol: Δ
    title: The furthest that a cube is from their mean
    measure: percent
    formula: >-
      max(max(f over cylinders where is_counted_specimen) - own_average,
          own_average - min(f over cylinders where is_counted_specimen)) / own_average
  is_wide: has_companions and departure > departure_most
  # A range wider than this cannot be valid. A narrower one may not be.
  range_limit: 2 * departure_most * own_average
  result_group: if in_series then ceil(place / group_results) else 0
  is_whole_group: group_size == group_results or mix_records.has_few
  judges_mean: in_series
  least_test:
    symbol: f_{min}
    title: Least result
    formula: if mix_records.has_few then fc - few_result_margin else fc - result_margin
  mean_least:
    symbol: f_{cm,min}
    title: Least mean
    formula: if mix_records.has_few then fc + few_mean_margin else fc + mix_records.margin

  has_few:
    table: mix_records
    formula: count(is_sample over tests) < group_results
    assumed_when: count(is_sample over tests) < group_results
    assumption: "fewer than four samples of a mix: there is no more than 30 m³ of it (Table 11 Note 2)"
  valid_results: {table: mix_records, symbol: n, title: Valid results, formula: count(is_valid_result over tests)}
  is_valid_result: in_series and known(test)
  has_record: {table: mix_records, formula: given(mixes.record_s) and needed(mixes.record_tests) >= sigma_results}
  sigma:
    table: mix_records
    symbol: σ
    title: Standard deviation, established or assumed
    reference: §9.2.4
    formula: >-
      if valid_results >= sigma_results then stdev(test over tests where is_valid_result)
      else if has_record then mixes.record_s
      else (if fc > tabled_grade_most then high_grade_sigma else assumed_sigma(fc)) + site_control_addition
    assumed_when: valid_results < sigma_results and not has_record
    assumption: "fewer than 30 results, and no record_s: σ is that of Table 8"
  margin:
    table: mix_records
    symbol: m
    title: Margin on the mean
    formula: max(floor(sigma_factor * sigma / margin_step + 0.5) * margin_step, mean_margin)
  fcr: {table: mix_records, symbol: "f_{target}", title: Target mean strength, formula: fc + target_deviations * sigma}

clauses:
  - id: concrete.individual
    title: Each result
    reference: §16.1, Table 11
    when: is_sample
    scope: [tabled_grade, valid_result]
    require:
      - {when: not mix_records.has_few, require: test >= least_test}
      - {case: fewer than four samples, when: mix_records.has_few, reference: Table 11 Note 2, require: test >= least_test}
    advice: the batch that it stands for does not comply

  - id: concrete.group_mean
    title: Mean of a group of consecutive results
    reference: §16.1, Table 11
    when: closes_group
    scope: [tabled_grade, one_specified_strength, group_settled]
    require:
      - {when: group_size == group_results, require: group_mean >= mean_least}
      - {case: group so far, when: not is_whole_group, require: group_mean >= mean_least}
      - {case: fewer than four samples, when: mix_records.has_few, reference: Table 11 Note 2, require: group_mean >= mean_least}
    advice: the group stands for every batch from its first sample to its last

  - id: concrete.specimens
    title: Cubes in a sample
    reference: §15.3
    when: is_sample and any(has(strength) or has(load) over cylinders) and not is_average
    scope: [has_test, single_specimens]
    require: specimens >= specimens_least

  - id: concrete.companions
    title: Valid sample
    reference: §15.4
    when: has_companions
    require: departure <= departure_most
    advice: the sample is invalid, and is left out of the groups

  - id: concrete.required_average
    table: mix_records
    topic: Statistics
    title: Mean strength against the target
    reference: §9.2.2
    severity: advisory
    when: test_count >= group_results
    require: mean_test >= fcr
    advice: strengthen the mix

not_checked:
  making: {table: cylinders, title: "How cubes were sampled, made, cured and tested", reference: "IS 1199, IS 516"}
  flexural: {table: cylinders, title: Flexural strength, reference: §16.2}
  in_place: {table: cylinders, title: "Cores, field-cured cubes and load tests", reference: §17}
  shifts: {table: cylinders, title: A sample from each shift, reference: §15.2.2}
  fresh: {table: cylinders, title: Workability of each sample, reference: §7}
  mix_durability: {table: mixes, title: "Least grade and cement, and greatest w/c, for the exposure", reference: Table 5}
