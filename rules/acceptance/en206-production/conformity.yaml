# Production is initial until a mix has 35 results, counting an earlier record in the mixes table.
# After that it is continuous, and is assessed in periods, each with a σ from the results before it.
table: tests
topic: Acceptance

tables:
  result_groups: {grouped_from: tests, by: mix, by_value: result_group}

parameters:
  # 1 lets the groups of three overlap, and 3 does not. The producer chooses beforehand.
  group_step: {value: 1, reference: §8.2.1.3.2}
  sigma_results: {value: 35, reference: "§8.2.1.1, §8.2.1.3.2"}
  period_results: {value: 15, reference: §8.2.1.3.2}
  sigma_factor: {value: 1.48, reference: §8.2.1.3.2}
  # EN 206 has no floor. Germany's is 3 MPa.
  sigma_least: {value: 0 MPa, reference: §8.2.1.3.2, unconfirmed: true}
  first_volume: {value: 50 m^3, reference: Table 17}
  first_samples: {value: 3, reference: Table 17}
  initial_volume_a_sample: {value: 200 m^3, reference: Table 17}
  continuous_volume_a_sample: {value: 400 m^3, reference: Table 17}

lookups:
  # The rows from 20 results on are the unconfirmed ones.
  sigma_band:
    symbol: s/σ
    reference: Table 19
    unconfirmed: true
    match: from
    rows:
      least: {15: 0.63, 20: 0.68, 25: 0.72, 30: 0.74, 35: 0.76}
      most: {15: 1.37, 20: 1.31, 25: 1.28, 30: 1.26, 35: 1.24}

scopes:
  three_alike:
    require: fc == previous(fc where in_series) and fc == previous(fc_earlier where in_series)
    reason: the three results have different specified strengths; give each its own mix
  three_so_far:
    require: group_mean >= mean_least
    reason: there are not yet three results, and their mean so far is low
  sigma_holds:
    require: not scatter_grew or known(sigma_latest) or group_mean < mean_least
    reason: the scatter has outgrown σ, and the log does not hold 35 results to take a new one from

quantities:
  has_record:
    table: mix_records
    formula: given(mixes.record_s) and needed(mixes.record_tests) >= sigma_results
  mix_has_record: mix_records.has_record
  initial_length: if mix_has_record then 0 else sigma_results
  is_initial: in_series and place <= initial_length
  is_continuous: in_series and place > initial_length
  result_group: if is_continuous then ceil((place - initial_length) / period_results) else 0

  fc_earlier: previous(fc where in_series)
  has_three: is_initial and place >= initial_results
  # The last three are judged too, or the results left over would never be.
  ends_three: has_three and (place / group_step == floor(place / group_step) or (closes_group and place == sigma_results))
  is_short_start: is_initial and closes_group and place < initial_results
  average_of_three: {symbol: "f_{cm}", title: The mean of three results, formula: "running_mean(test, initial_results where in_series)"}
  low_three: known(average_of_three) and known(fc) and average_of_three < fc + initial_margin and ends_three
  next_low: known(following(low_three where in_series)) and following(low_three where in_series)
  in_low_three: low_three or next_low or (known(following(next_low where in_series)) and following(next_low where in_series))
  in_low_group: in_low_three or (known(group_mean) and known(mean_least) and is_continuous and group_mean < mean_least)

  mean_latest: {symbol: "f̄_{35}", title: Mean of the last 35 results, formula: "running_mean(test, sigma_results where in_series)"}
  square_latest: {symbol: "q_{35}", title: Mean of their squares, formula: "running_mean(test^2, sigma_results where in_series)"}
  s_latest:
    symbol: s_{35}
    title: Standard deviation of the last 35 results
    formula: sqrt(abs(square_latest - mean_latest^2) * sigma_results / (sigma_results - 1))
  s_earlier:
    symbol: s_{35}
    title: Standard deviation of the 35 results before
    formula: if place > sigma_results then previous(s_latest where in_series) else mixes.record_s
  opens_group: in_series and place == result_groups.first_place
  sigma_before: {table: result_groups, symbol: "σ_{0}", title: σ from before the period, formula: max(s_earlier over tests where opens_group)}
  sigma_after: {table: result_groups, formula: max(s_latest over tests where closes_group)}
  s_period: {table: result_groups, symbol: s, title: Standard deviation of the period, formula: stdev(test over tests where in_series)}
  sigma_old: {symbol: "σ_{0}", title: σ from before the period, formula: result_groups.sigma_before}
  sigma_latest: {symbol: "σ_{1}", title: σ from the last 35 results, formula: result_groups.sigma_after}
  s_group: {symbol: s, title: The standard deviation of the period, formula: result_groups.s_period}
  is_whole_group: group_size >= period_results
  scatter_least: sigma_band("least", group_size) * sigma_old
  scatter_most: sigma_band("most", group_size) * sigma_old
  scatter_grew: is_whole_group and s_group > scatter_most
  scatter_changed: is_whole_group and not scatter_least <= s_group <= scatter_most
  sigma:
    symbol: σ
    title: Standard deviation of the population
    formula: max(if scatter_changed and known(sigma_latest) then sigma_latest else sigma_old, sigma_least)
  mean_least:
    symbol: f_{cm,min}
    title: Least mean
    formula: if is_initial then fc + initial_margin else fc + sigma_factor * sigma
  judges_mean: is_continuous or ends_three
  charted_mean: if is_continuous then group_mean else if ends_three then average_of_three else unknown("no group ends here")

  mix_volume: {table: mix_pours, symbol: V, title: Volume produced, formula: sum(day_volume over pour_days)}
  day_volume: {table: pour_days, symbol: V, title: Volume that day, formula: sum(volume over placements)}
  mix_samples: {table: mix_pours, symbol: n, title: The number of samples of the mix, formula: count(is_sample over tests)}
  initial_volume: {table: mix_pours, formula: first_volume + (sigma_results - first_samples) * initial_volume_a_sample}
  mix_samples_least:
    table: mix_pours
    symbol: n_{min}
    title: Samples needed
    formula: >-
      if any(mix_has_record over tests) then floor(mix_volume / continuous_volume_a_sample)
      else if mix_volume > initial_volume then sigma_results + floor((mix_volume - initial_volume) / continuous_volume_a_sample)
      else if mix_volume >= first_volume then first_samples + floor((mix_volume - first_volume) / initial_volume_a_sample)
      else floor(first_samples * mix_volume / first_volume)

figures:
  periods:
    title: Periods of continuous production
    table: tests
    when: is_continuous and closes_group
    show: [cast_date, group_size, group_mean, mean_least, s_group, sigma]

clauses:
  - id: concrete.average_of_three
    title: Mean of three results, in initial production
    reference: §8.2.1.3.2
    when: ends_three or is_short_start
    require:
      - {when: has_three, scope: three_alike, require: average_of_three >= mean_least}
      - {case: fewer than three so far, when: not has_three, scope: [one_specified_strength, three_so_far], require: group_mean >= mean_least}
    advice: the groups overlap unless the parameter group_step is 3, which has to be chosen beforehand

  - id: concrete.group_mean
    title: Mean of a period, in continuous production
    reference: §8.2.1.3.2
    when: is_continuous and closes_group
    scope: [one_specified_strength, group_settled, sigma_holds]
    require:
      - {when: is_whole_group, require: group_mean >= mean_least}
      - {case: period so far, when: not is_whole_group, require: group_mean >= mean_least}

  - id: concrete.deviation
    title: Whether σ still holds
    reference: §8.2.1.3.2
    severity: advisory
    when: is_continuous and closes_group and is_whole_group
    require: scatter_least <= s_group <= scatter_most
    advice: σ is taken afresh from the last 35 results; where the scatter has grown, sample at the initial rate for the next 35

  - id: concrete.frequency
    table: mix_pours
    topic: Sampling
    title: Samples for the volume produced
    reference: Table 17
    require: mix_samples >= mix_samples_least

not_checked:
  record_span: {table: cylinders, title: "The months that σ and an assessment period span, and stops in production", reference: "§8.2.1.1, §8.2.1.3.2"}
  families: {table: cylinders, title: "Families of concretes, and conformity by control charts", reference: "§8.2.1.3.2, Table 18"}
  sampling_days: {table: cylinders, title: "Sampling by production days, and the rate for a plant that is not certified", reference: Table 17}
