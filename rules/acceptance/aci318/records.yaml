# The record of earlier tests that the mixes table gives.
table: mixes

quantities:
  pooled: >-
    given(second_record_tests) and record_tests + second_record_tests >= pooled_least
    and min(record_tests, second_record_tests) >= pooled_each_least
  n_record:
    symbol: n
    title: Tests in the record
    formula: >-
      if not given(record_tests) and not given(record_s) then 0
      else if pooled then record_tests + second_record_tests else needed(record_tests)
  s_record:
    symbol: s
    title: Standard deviation of the record
    formula: >-
      if pooled
      then sqrt(((record_tests - 1) * record_s^2 + (second_record_tests - 1) * needed(second_record_s)^2) / (n_record - 2))
      else needed(record_s)
