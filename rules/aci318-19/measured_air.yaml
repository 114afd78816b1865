# The air measured in a sample, against the class of a mix that states no target of its own.
with_acceptance: aci318
table: tests

scopes:
  aggregate_does_not_decide:
    require: given(mixes.agg) or air >= class_air_least or air < mixes.air_for_any_aggregate - air_tolerance
    reason: a larger aggregate would allow so little air; give the mix's agg

quantities:
  air_for_any_aggregate:
    table: mixes
    formula: >-
      class_air(if freezing == "F1" then "F1" else "F2 or F3", 4 in) - (if air_relieved then air_relief else 0)
  class_air_least: {symbol: "air_{least}", title: Least air for the class, measure: percent, formula: mixes.air_target - air_tolerance}

clauses:
  - id: concrete.air_for_class
    topic: Fresh concrete
    title: Air content for the exposure class
    reference: Table 19.3.3.1
    when: is_sample and known(air) and known(mixes.freezing) and mixes.freezing != "F0" and not given(mixes.air)
    scope: aggregate_does_not_decide
    require: air >= class_air_least
