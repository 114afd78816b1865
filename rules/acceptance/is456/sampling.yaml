# How often each mix is sampled, by the volume of it that is placed in a day.
table: pour_days
topic: Sampling

parameters:
  tabled_volume_most: {value: 50 m^3, reference: §15.2.2}
  volume_a_further_sample: {value: 50 m^3, reference: §15.2.2}

lookups:
  samples_for_volume:
    symbol: n
    reference: §15.2.2
    match: up_to
    rows: {5 m^3: 1, 15 m^3: 2, 30 m^3: 3, 50 m^3: 4}

quantities:
  day_volume: {symbol: V, title: Volume placed, formula: sum(volume over placements)}
  day_tests: {symbol: n, title: The number of samples that day, formula: count(is_sample over tests)}
  day_tests_least:
    symbol: n_{min}
    title: Samples needed
    formula: >-
      if day_volume <= tabled_volume_most then samples_for_volume(day_volume)
      else samples_for_volume(tabled_volume_most) + ceil((day_volume - tabled_volume_most) / volume_a_further_sample)

clauses:
  - id: concrete.frequency
    title: Sampling frequency
    reference: §15.2.2
    require: day_tests >= day_tests_least
    advice: a rate that is agreed with a ready-mix plant can be recorded in a waiver
