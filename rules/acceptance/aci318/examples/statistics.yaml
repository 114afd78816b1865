typical:
  us:
    cylinders: {mix: A, fc: 4000}
  si:
    cylinders: {mix: A, fc: 28}

examples:
  concrete.required_average:
    - {given: {avg: 5200}, expect: pass, limit: 4000 + 1200}
    - {given: {fc: 2900, avg: 3800}, expect: warn, limit: 2900 + 1000}
    - {given: {fc: 3000, avg: 4100}, expect: warn, limit: 3000 + 1200}
    - {given: {fc: 5000, avg: 6200}, expect: pass, limit: 5000 + 1200}
    - {given: {fc: 6000, avg: 7250}, expect: warn, limit: 1.1 * 6000 + 700}
    - {units: si, given: {fc: 20, avg: 27}, expect: pass, limit: 20 + 7}
    - {units: si, given: {fc: 21, avg: 29}, expect: warn, limit: 21 + 8.3}
    - {units: si, given: {fc: 35, avg: 43.3}, expect: pass, limit: 35 + 8.3}
    - {units: si, given: {fc: 40, avg: 48.5}, expect: warn, limit: 1.1 * 40 + 5}
    - {given: {age: 7, strength: 3000}, expect: not_applicable}
    - note: An earlier record stands in until the mix has 15 tests of its own.
      given: &one {avg: 5000}
      tables: {mixes: [{mix: A, record_tests: 40, record_s: 400}]}
      expect: pass
      limit: 4000 + 1.34 * 400
      values: {record_factor(17): 1.16 - 0.08 * 2 / 5, record_factor(22): 1.08 - 0.05 * 2 / 5, record_factor(28): 1.012}
    - given: *one
      tables: {mixes: [{mix: A, record_tests: 15, record_s: 600}]}
      expect: warn
      limit: 4000 - 500 + 2.33 * 1.16 * 600
    - {given: *one, tables: {mixes: [{mix: A, record_tests: 14, record_s: 300}]}, expect: warn, limit: 5200}
    - {given: *one, tables: {mixes: [{mix: A, record_tests: 30, record_s: null}]}, expect: incomplete}
    - {given: *one, tables: {mixes: [{mix: A, record_tests: null, record_s: 900}]}, expect: incomplete}
    - given: {fc: 8000, avg: 9300}
      tables: {mixes: [{mix: A, record_tests: 30, record_s: 900}]}
      expect: pass
      limit: 0.9 * 8000 + 2.33 * 900
    - note: Two records are pooled if they have 30 tests, and each has 10.
      given: *one
      tables: {mixes: [{mix: A, record_tests: 20, record_s: 300, second_record_tests: 10, second_record_s: 500}]}
      expect: pass
      limit: 4000 + 1.34 * sqrt((19 * 300^2 + 9 * 500^2) / 28)
      tolerance: 0.00001
    - given: *one
      tables: {mixes: [{mix: A, record_tests: 25, record_s: 300, second_record_tests: 9, second_record_s: 200}]}
      expect: pass
      limit: 4000 + 1.34 * 1.03 * 300
    - rows: &twenty [{sample: 1, avg: 4900}, {sample: 2, avg: 5300}, {sample: 3, avg: 4700}, {sample: 4, avg: 5100},
                    {sample: 5, avg: 5000}, {sample: 6, avg: 4900}, {sample: 7, avg: 5300}, {sample: 8, avg: 4700},
                    {sample: 9, avg: 5100}, {sample: 10, avg: 5000}, {sample: 11, avg: 4900}, {sample: 12, avg: 5300},
                    {sample: 13, avg: 4700}, {sample: 14, avg: 5100}, {sample: 15, avg: 5000}, {sample: 16, avg: 4800},
                    {sample: 17, avg: 4700}, {sample: 18, avg: 4750}, {sample: 19, avg: 4650}, {sample: 20, avg: 4700}]
      tables: {mixes: [{mix: A, record_tests: 30, record_s: 900}]}
      expect: pass
      value: 4930
      limit: 4000 + 1.34 * 1.08 * 218.49
      values: {deviation: 218.49, variation: 100 * 218.49 / 4930, control: excellent}
    - rows: [{sample: 1, avg: 4000}, {sample: 2, avg: 4500}, {sample: 3, avg: 5000}]
      expect: warn
      values:
        control: good
        chance_low_test: 100 * normal_cdf((3500 - 4500) / 500)
        chance_low_average: 100 * normal_cdf((4000 - 4500) / (500 / sqrt(3)))
        rating_by_deviation(400 psi): very good
        rating_by_deviation(600 psi): fair
        rating_by_deviation(700 psi): poor
    - units: si
      rows: [{sample: 1, avg: 36}, {sample: 2, avg: 38.8}, {sample: 3, avg: 41.6}]
      expect: pass
      values: {control: very good, rating_by_deviation(3.4 MPa): good, rating_by_deviation(4.1 MPa): fair,
               rating_by_deviation(4.8 MPa): poor}
    - note: Stronger concrete is rated by its coefficient of variation.
      given: {fc: 8000}
      rows: [{sample: 1, avg: 9300}, {sample: 2, avg: 10000}, {sample: 3, avg: 10700}]
      expect: pass
      values: {control: very good, rating_by_variation(9 %): good, rating_by_variation(11 %): fair,
               rating_by_variation(14 %): poor}
    - rows: [{sample: 1, strength: 4900}, {sample: 1, strength: 5100},
             {sample: 2, strength: 4820}, {sample: 2, strength: 5000}, {sample: 2, strength: 5180}]
      expect: warn
      values:
        within_variation: 100 * (200 / 1.128 + 360 / 1.693) / 2 / 5000
        testing: very good
        range_per_deviation(4): 2.059
        rating_within_test(3 %): very good
        rating_within_test(4 %): good
        rating_within_test(5 %): fair
        rating_within_test(6 %): poor

  concrete.companions:
    - {given: {diameter: 6}, rows: [{strength: 4800}, {strength: 5200}], expect: pass, value: 100 * 400 / 5000, limit: 8}
    - {given: {diameter: 6}, rows: &wide [{strength: 4750}, {strength: 5000}, {strength: 5250}], expect: warn, limit: 9.5}
    - {given: {diameter: 4}, rows: *wide, expect: pass, limit: 10.6}
    - {given: {diameter: 4}, rows: [{strength: 4750}, {strength: 5250}], expect: warn, limit: 9}
    - {given: {strength: 5000}, expect: not_applicable}

  concrete.forecast:
    - {given: {age: 7, strength: 2800}, expect: pass, value: 2800 / 0.7, values: {forecast_spread: 0.15 * 4000}}
    - {given: {age: 7, strength: 2700}, expect: warn}
    - note: From three pairs on, the mix's own gain is used.
      rows: [{sample: 1, age: 7, avg: 3000}, {sample: 1, age: 28, avg: 5000}, {sample: 2, age: 7, avg: 3250},
             {sample: 2, age: 28, avg: 5000}, {sample: 3, age: 7, avg: 3500}, {sample: 3, age: 28, avg: 5000},
             {sample: 4, age: 7, avg: 2700}]
      expect: pass
      value: 2700 / 0.65
      values: {forecast_spread: 2700 / 0.65 * 2 * 0.05 / 0.65}
    - {rows: [{age: 7, strength: 2700}, {age: 28, strength: 4200}], expect: not_applicable}

  concrete.overdue:
    - given: &early {age: 7, strength: 3000}
      rows: [{sample: 1, cast_date: 2024-03-01}, {sample: 2, cast_date: 2024-03-22}]
      id: 1
      expect: pass
    - {given: *early, rows: [{sample: 1, cast_date: 2024-03-01}, {sample: 2, cast_date: 2024-03-25}], id: 1, expect: warn, values: {days_overdue: 3}}
    - {given: {curing: core, cast_date: 2024-03-01, age: 60, strength: 3900}, expect: not_applicable}

  concrete.drift:
    - rows: *twenty
      expect: warn
      value: 4720
      limit: 5000 - 2.5 * 207.02 / sqrt(5)
      values: {drifting: true, cusum: -1400}
    - {rows: *twenty, id: 16, expect: pass, value: 4980, values: {drifting: false, test_number: 16}}
    - {rows: *twenty, id: 15, expect: not_applicable}

  concrete.repeated:
    - {given: {cast_date: 2024-03-01}, rows: [{sample: 1, avg: 4630}, {sample: 2, avg: 4630}], expect: warn}
    - {given: {cast_date: 2024-03-01}, rows: [{sample: 1, avg: 4630}, {sample: 2, avg: 4640}], expect: pass}
    - {given: {avg: 4630}, rows: [{sample: 1, cast_date: 2024-03-01}, {sample: 2, cast_date: 2024-03-02}], expect: pass}
