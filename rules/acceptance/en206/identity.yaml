# Whether a volume of concrete belongs to the population that its producer has shown to conform.
# A volume is a pour where the log names one, or else a mix's day.
table: tests
topic: Acceptance

tables:
  cylinders:
    columns:
      certified: {kind: flag, title: From a plant with certified production control, per_set: true, aliases: [certified plant]}
  volumes: {grouped_from: tests, by: mix, by_value: [pour_name, pour_day]}
  # The samples again, a volume at a time, since two pours may go on at once.
  volume_order: {grouped_from: tests, by: [mix, sample], id: sample, group: mix, order: turn}
  result_groups: {grouped_from: tests, by: mix, by_value: [pour_name, pour_day, result_group]}

parameters:
  specimens_least: {value: 2, reference: Annex B.2}
  volume_most: {value: 400 m^3, reference: Annex B.2}
  group_most: {value: 6, reference: BS 8500-1 Annex B, unconfirmed: true}
  uncertified_samples_least: {value: 3, reference: Annex B.3.2, unconfirmed: true}

lookups:
  identity_margin:
    symbol: margin
    reference: Table B.1
    match: from
    rows: {2: 1 MPa, 5: 2 MPa}

quantities:
  names_pour: any(given(pour) over cylinders)
  pour_name: if names_pour then same(pour over cylinders) else "none"
  is_dated: any(has(cast_date) over cylinders)
  first_day: {table: mix_records, formula: min(cast_date over tests where known(cast_date))}
  pour_day: if names_pour or not is_dated then 0 days else cast_date - mix_records.first_day
  opens_at: {table: volumes, formula: min(place over tests where in_series)}
  own_turn: if in_series then volumes.opens_at * mix_records.series_length + place else 0
  turn: {table: volume_order, formula: max(own_turn over tests)}
  rank: {table: volume_order, formula: running_sum(1)}
  own_rank: volume_order.rank
  first_rank: {table: volumes, formula: min(own_rank over tests where in_series)}
  result_group: if in_series then floor((own_rank - volumes.first_rank) / group_most) else -1

  logged_uncertified: any(given(certified) and not certified over cylinders)
  has_uncertified: {table: volumes, formula: any(logged_uncertified over tests)}
  is_certified:
    formula: (not given(mixes.certified) or mixes.certified) and not (known(volumes.has_uncertified) and volumes.has_uncertified)
    assumed_when: not given(mixes.certified) and not any(given(certified) over cylinders)
    assumption: "no certified column in a mixes table: the plant's production control is certified"
  in_known_volume:
    formula: known(pour_name) and known(pour_day)
    assumed_when: not names_pour and not is_dated
    assumption: "no pour or cast date: a mix's results are of one volume, in the order of their rows"
  judges_mean: in_series and (group_size > 1 or not is_certified)
  mean_least:
    symbol: f_{cm,min}
    title: Least mean
    formula: if is_certified then fc + identity_margin(group_size) else fc + initial_margin
  volume_samples: {table: volumes, symbol: n, title: The number of results in the volume, formula: count(in_series over tests)}

  day_volume: {table: pour_days, symbol: V, title: Volume placed, formula: sum(volume over placements)}
  day_has_pours: {table: pour_days, formula: any(names_pour over tests)}

scopes:
  known_volume:
    require: in_known_volume
    reason: its volume is not known; give its pour or its cast date

clauses:
  - id: concrete.group_mean
    title: Mean of a volume's results
    reference: Table B.1
    when: closes_group and (judges_mean or not in_known_volume)
    scope: [known_volume, one_specified_strength]
    require:
      - {when: is_certified, require: group_mean >= mean_least}
      - {case: plant not certified, when: not is_certified, reference: Annex B.3.2, require: group_mean >= mean_least}
      - case: number, plant not certified
        when: not is_certified and volumes.volume_samples < uncertified_samples_least
        reference: Annex B.3.2
        require: volumes.volume_samples >= uncertified_samples_least
    advice: the volume is not shown to come from conforming production, so take it up with the producer

  - id: concrete.specimens
    title: Specimens in a result
    reference: Annex B.2
    when: is_sample and any(has(strength) or has(load) over cylinders) and not is_average
    scope: [has_test, single_specimens]
    require: specimens >= specimens_least

  - id: concrete.volume
    table: pour_days
    topic: Sampling
    title: Size of a volume
    reference: Annex B.2
    severity: advisory
    when: not day_has_pours
    require: day_volume <= volume_most
    advice: divide the day's concrete into volumes, and name each sample's under pour

mentions:
  site_mixed:
    table: cylinders
    words: [site mixed, site batched, uncertified]
    unless: given(certified)
    remedy: say under certified whether its production is

not_checked:
  sampling_plan: {table: cylinders, title: "The number of samples that the specification asks of each volume, and the size of a named pour", reference: Annex B.2}
