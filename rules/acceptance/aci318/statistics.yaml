# How well a mix is controlled, by ACI's measures. None of this decides acceptance.
table: mix_records
topic: Statistics

parameters:
  fcr_average_z: {value: 1.34, reference: ACI 301 §4.2.3}
  fcr_individual_z: {value: 2.33, reference: ACI 301 §4.2.3}
  record_least: {value: 15, reference: ACI 301 §4.2.3}
  full_record: {value: 30, reference: ACI 301 §4.2.3}
  pooled_least: {value: 30, reference: ACI 301 §4.2.3, unconfirmed: true}
  pooled_each_least: {value: 10, reference: ACI 301 §4.2.3, unconfirmed: true}
  fcr_low_below: {us: 3000 psi, si: 21 MPa, reference: ACI 301 §4.2.3}
  fcr_low_margin: {us: 1000 psi, si: 7.0 MPa, reference: ACI 301 §4.2.3}
  fcr_middle_margin: {us: 1200 psi, si: 8.3 MPa, reference: ACI 301 §4.2.3}
  fcr_high_share: {value: 1.1, reference: ACI 301 §4.2.3}
  fcr_high_margin: {us: 700 psi, si: 5.0 MPa, reference: ACI 301 §4.2.3}

lookups:
  record_factor:
    symbol: k
    reference: ACI 301 §4.2.3
    match: linear
    rows: {15: 1.16, 20: 1.08, 25: 1.03, 30: 1.00}
  companion_range:
    symbol: usual range
    reference: ASTM C39
    unconfirmed: true
    match: from
    rows:
      large: {2: 8.0 %, 3: 9.5 %}
      small: {2: 9.0 %, 3: 10.6 %}
  rating_by_deviation:
    symbol: rating
    reference: ACI 214R
    unconfirmed: true
    match: from
    us: {0 psi: excellent, 400 psi: very good, 500 psi: good, 600 psi: fair, 700 psi: poor}
    si: {0 MPa: excellent, 2.8 MPa: very good, 3.4 MPa: good, 4.1 MPa: fair, 4.8 MPa: poor}
  rating_by_variation:
    symbol: rating
    reference: ACI 214R
    unconfirmed: true
    match: from
    rows: {0 %: excellent, 7 %: very good, 9 %: good, 11 %: fair, 14 %: poor}
  rating_within_test:
    symbol: rating
    reference: ACI 214R
    unconfirmed: true
    match: from
    rows: {0 %: excellent, 3 %: very good, 4 %: good, 5 %: fair, 6 %: poor}

quantities:
  range_limit:
    table: tests
    formula: >-
      companion_range(
        if known(smallest_diameter) and smallest_diameter < large_cylinder_from then "small" else "large", specimens)
  control:
    title: Overall control
    formula: if fc <= margin_until then rating_by_deviation(deviation) else rating_by_variation(variation)
  testing: {title: Quality of testing, formula: rating_within_test(within_variation)}
  chance_low_test:
    symbol: p_{1}
    title: Chance of a low test
    measure: percent
    formula: normal_cdf((least_test - mean_test) / deviation)
  chance_low_average:
    symbol: p_{3}
    title: Chance of a low average of three
    measure: percent
    formula: normal_cdf((fc - mean_test) * sqrt(tests_averaged) / deviation)
  own_record: test_count >= record_least or not (given(mixes.record_tests) or given(mixes.record_s))
  n_record: if own_record then test_count else mixes.n_record
  s_record: if own_record then deviation else mixes.s_record

  # From a mix's own tests, or from the earlier record in the mixes table.
  fcr_from_record:
    table: &records [mixes, mix_records]
    formula: >-
      max(fc + fcr_average_z * k * s_record, least_test + fcr_individual_z * k * s_record)
  k:
    table: *records
    symbol: k
    title: Factor for a short record
    formula: record_factor(min(n_record, full_record))
  fcr:
    table: *records
    symbol: f′_{cr}
    title: Required average strength
    reference: ACI 301 §4.2.3
    formula: >-
      if n_record >= record_least then fcr_from_record
      else if fc < fcr_low_below then fc + fcr_low_margin
      else if fc <= margin_until then fc + fcr_middle_margin
      else fcr_high_share * fc + fcr_high_margin

figures:
  mix_statistics:
    title: Statistics of the tests in this log
    table: mix_records
    when: has_tests
    show: [fc, test_count, mean_test, fcr, deviation, variation, control, within_variation, testing,
           chance_low_test, chance_low_average]

clauses:
  - id: concrete.required_average
    title: Mean strength against the required average
    reference: ACI 301 §4.2.3
    severity: advisory
    when: has_tests
    require: mean_test >= fcr
    advice: strengthen the mix

  - id: concrete.companions
    table: tests
    title: Range of companion cylinders
    reference: ASTM C39
    severity: alert
    when: has_companions
    require: range_share <= range_limit
    advice: all of them are counted, so look into the making and testing
