# What a site and a producer both ask of each result.
table: tests
topic: Acceptance

parameters:
  result_margin: {value: 4 MPa, reference: "§8.2.1.3.1, Table B.1"}
  range_share_most: {value: 15 %, reference: "§8.2.1.2, Annex B.2", unconfirmed: true}
  initial_margin: {value: 4 MPa, reference: §8.2.1.3.2}
  initial_results: {value: 3, reference: §8.2.1.3.2}
  # The characteristic strength is the 5 % fractile. The least record for it is rccheck's own choice.
  fractile_deviations: 1.645
  target_record_least: 15

quantities:
  least_test: {symbol: "f_{min}", title: Least result, formula: fc - result_margin}
  range_limit: range_share_most * own_average
  is_wide: has_companions and test_range > range_limit
  fcr:
    table: mix_records
    symbol: f_{target}
    title: Mean that puts 95 % of results above fck
    formula: >-
      if test_count >= target_record_least then fc + fractile_deviations * deviation
      else unknown("there are too few results")

guesses:
  # Cubes have the higher limit, so a pass holds for cylinders too, unless the grade is of cubes alone.
  shape:
    table: tests
    values: '"cylinder"'
    when: shape_unsaid
    taken_as: the specimens are cubes, not cylinders
  fc_shape:
    table: tests
    values: '"cylinder"'
    when: plain_figure
    lenient: true
    taken_as: the specified strength is that of cubes, as 37 is in C30/37

clauses:
  - id: concrete.individual
    title: Each result
    reference: §8.2.1.3.1, Table B.1
    when: is_sample
    scope: valid_result
    require: test >= least_test
    advice: investigate this concrete

  - id: concrete.companions
    title: Range of a sample's specimens
    reference: §8.2.1.2, Annex B.2
    when: has_companions
    require: test_range <= range_limit
    advice: the result is set aside, unless a fault is found for which one specimen can be discarded

  - id: concrete.required_average
    table: mix_records
    topic: Statistics
    title: Mean strength against the scatter
    reference: Statistics of rccheck, not a criterion of the standard
    severity: advisory
    when: test_count >= target_record_least
    require: mean_test >= fcr
    advice: more than 5 % of results can be expected below fck

not_checked:
  making: {table: cylinders, title: "How specimens were sampled, made, cured and tested", reference: "EN 12350-1, EN 12390"}
  in_place: {table: cylinders, title: "Strength in the structure, from cores or field-cured specimens", reference: EN 13791}
  fresh: {table: cylinders, title: "Consistence, air content and density of each sample", reference: "§8.2.3, Annex B"}
  national: {table: cylinders, title: "National provisions, such as those of BS 8500 and DIN 1045", reference: §1}
