typical:
  si:
    cylinders: {mix: A, fc: C30/37, shape: cube}
    placements: {mix: A, date: 2026-03-02}

examples:
  concrete.average_of_three:
    - {rows: [{sample: 1, avg: 40}, {sample: 2, avg: 41}, {sample: 3, avg: 42}], expect: pass, limit: 37 + 4, ratio: 1}
    - note: Each three is judged, and not the mean of them all.
      rows: &six [{sample: 1, avg: 48}, {sample: 2, avg: 40}, {sample: 3, avg: 40}, {sample: 4, avg: 40},
             {sample: 5, avg: 48}, {sample: 6, avg: 48}]
      id: 4
      expect: fail
      value: 40
      values: {in_low_group: true, charted_mean: 40}
    - {rows: *six, id: 2, expect: not_applicable, values: {in_low_group: true}}
    - {rows: *six, id: 5, expect: pass, values: {in_low_group: false}}
    - {rows: *six, id: 4, parameters: &apart {group_step: 3}, expect: not_applicable}
    - {rows: *six, parameters: *apart, expect: pass, value: 136 / 3}
    - {rows: [{sample: 1, avg: 41}, {sample: 2, avg: 43}], expect: pass, case: fewer than three so far}
    - {rows: [{sample: 1, avg: 38}, {sample: 2, avg: 43}], expect: incomplete}
    - {rows: [{sample: 1, avg: 45, fc: C35/45}, {sample: 2, avg: 45}, {sample: 3, avg: 45}], expect: incomplete}
    - note: The first 35 have a standard deviation of √(24 × 3² / 34). The next 15 have a mean of 42.
      rows: &fifty [{sample: 1, avg: 42}, {sample: 2, avg: 45}, {sample: 3, avg: 48}, {sample: 4, avg: 42},
             {sample: 5, avg: 45}, {sample: 6, avg: 48}, {sample: 7, avg: 42}, {sample: 8, avg: 45},
             {sample: 9, avg: 48}, {sample: 10, avg: 42}, {sample: 11, avg: 45}, {sample: 12, avg: 48},
             {sample: 13, avg: 42}, {sample: 14, avg: 45}, {sample: 15, avg: 48}, {sample: 16, avg: 42},
             {sample: 17, avg: 45}, {sample: 18, avg: 48}, {sample: 19, avg: 42}, {sample: 20, avg: 45},
             {sample: 21, avg: 48}, {sample: 22, avg: 42}, {sample: 23, avg: 45}, {sample: 24, avg: 48},
             {sample: 25, avg: 42}, {sample: 26, avg: 45}, {sample: 27, avg: 48}, {sample: 28, avg: 42},
             {sample: 29, avg: 45}, {sample: 30, avg: 48}, {sample: 31, avg: 42}, {sample: 32, avg: 45},
             {sample: 33, avg: 48}, {sample: 34, avg: 42}, {sample: 35, avg: 48}, {sample: 36, avg: 39},
             {sample: 37, avg: 42}, {sample: 38, avg: 45}, {sample: 39, avg: 39}, {sample: 40, avg: 42},
             {sample: 41, avg: 45}, {sample: 42, avg: 39}, {sample: 43, avg: 42}, {sample: 44, avg: 45},
             {sample: 45, avg: 39}, {sample: 46, avg: 42}, {sample: 47, avg: 45}, {sample: 48, avg: 39},
             {sample: 49, avg: 42}, {sample: 50, avg: 45}]
      id: 35
      parameters: *apart
      expect: pass
      value: 46
    - {rows: *fifty, id: 36, expect: not_applicable}

  concrete.group_mean:
    - note: σ is that of the 35 results before the period, and has no floor.
      rows: *fifty
      expect: pass
      value: 42
      limit: 37 + 1.48 * sqrt(24 * 3^2 / 34)
      tolerance: 0.00001
      values: {in_low_group: false}
    - {rows: *fifty, parameters: {sigma_least: 3.5 MPa}, expect: fail, limit: 37 + 1.48 * 3.5, values: {in_low_group: true}}
    - note: Fifteen results are not enough for continuous production.
      rows: &fifteen [{sample: 1, avg: 39}, {sample: 2, avg: 42}, {sample: 3, avg: 45}, {sample: 4, avg: 39},
             {sample: 5, avg: 42}, {sample: 6, avg: 45}, {sample: 7, avg: 39}, {sample: 8, avg: 42},
             {sample: 9, avg: 45}, {sample: 10, avg: 39}, {sample: 11, avg: 42}, {sample: 12, avg: 45},
             {sample: 13, avg: 39}, {sample: 14, avg: 42}, {sample: 15, avg: 45}]
      expect: not_applicable
    - {rows: *fifteen, tables: {mixes: [{mix: A, record_tests: 34, record_s: 3}]}, expect: not_applicable}
    - {rows: *fifteen, tables: &record {mixes: [{mix: A, record_tests: 35, record_s: 3}]}, expect: pass, limit: 37 + 1.48 * 3}
    - {rows: *fifteen, tables: {mixes: [{mix: A, record_tests: 35, record_s: 3.5}]}, expect: fail, limit: 37 + 1.48 * 3.5}
    - note: The scatter has outgrown the record, and there is no new σ yet.
      rows: *fifteen
      tables: &tight {mixes: [{mix: A, record_tests: 35, record_s: 1.5}]}
      expect: incomplete
    - {given: {fc: C32/40}, rows: *fifteen, tables: *tight, expect: fail}
    - note: The scatter has grown, so σ is that of the last 35.
      rows: &grown [{sample: 1, avg: 44}, {sample: 2, avg: 46}, {sample: 3, avg: 44}, {sample: 4, avg: 46},
             {sample: 5, avg: 44}, {sample: 6, avg: 46}, {sample: 7, avg: 44}, {sample: 8, avg: 46},
             {sample: 9, avg: 44}, {sample: 10, avg: 46}, {sample: 11, avg: 44}, {sample: 12, avg: 46},
             {sample: 13, avg: 44}, {sample: 14, avg: 46}, {sample: 15, avg: 44}, {sample: 16, avg: 46},
             {sample: 17, avg: 44}, {sample: 18, avg: 46}, {sample: 19, avg: 44}, {sample: 20, avg: 46},
             {sample: 21, avg: 44}, {sample: 22, avg: 46}, {sample: 23, avg: 44}, {sample: 24, avg: 46},
             {sample: 25, avg: 44}, {sample: 26, avg: 46}, {sample: 27, avg: 44}, {sample: 28, avg: 46},
             {sample: 29, avg: 44}, {sample: 30, avg: 46}, {sample: 31, avg: 44}, {sample: 32, avg: 46},
             {sample: 33, avg: 44}, {sample: 34, avg: 46}, {sample: 35, avg: 45}, {sample: 36, avg: 39},
             {sample: 37, avg: 45}, {sample: 38, avg: 51}, {sample: 39, avg: 39}, {sample: 40, avg: 45},
             {sample: 41, avg: 51}, {sample: 42, avg: 39}, {sample: 43, avg: 45}, {sample: 44, avg: 51},
             {sample: 45, avg: 39}, {sample: 46, avg: 45}, {sample: 47, avg: 51}, {sample: 48, avg: 39},
             {sample: 49, avg: 45}, {sample: 50, avg: 51}]
      expect: pass
      limit: 37 + 1.48 * sqrt((19 * 1^2 + 10 * 6^2 - 1 / 35) / 34)
      tolerance: 0.00001
    - {given: {avg: 42}, tables: *record, expect: pass, case: period so far}
    - {given: {avg: 41}, tables: *record, expect: incomplete}

  concrete.deviation:
    - rows: *fifteen
      tables: *record
      expect: pass
      value: sqrt(10 * 3^2 / 14)
      limit: 0.63 * 3
      values:
        'sigma_band("least", 20)': 0.68
        'sigma_band("least", 25)': 0.72
        'sigma_band("least", 30)': 0.74
        'sigma_band("least", 35)': 0.76
        'sigma_band("most", 20)': 1.31
        'sigma_band("most", 25)': 1.28
        'sigma_band("most", 30)': 1.26
        'sigma_band("most", 35)': 1.24
    - {rows: *fifteen, tables: *tight, expect: warn, limit: 1.37 * 1.5}
    - {rows: *fifteen, tables: {mixes: [{mix: A, record_tests: 35, record_s: 5}]}, expect: warn, limit: 0.63 * 5}
    - {rows: *grown, expect: warn}

  concrete.frequency:
    - {given: {volume: 249}, tables: &three {cylinders: [{mix: A, sample: 1}, {mix: A, sample: 2}, {mix: A, sample: 3}]}, expect: pass, limit: 3}
    - {given: {volume: 250}, tables: *three, expect: fail, limit: 3 + 1}
    - {given: {volume: 40}, tables: *three, expect: pass, limit: 2}
    - {given: {volume: 7250}, tables: *three, expect: fail, limit: 35 + 2, note: The 35th is due at 50 + 32 × 200 m³.}
    - given: {volume: 1200}
      tables:
        cylinders: [{mix: A, sample: 1}, {mix: A, sample: 2}]
        mixes: [{mix: A, record_tests: 35, record_s: 3}]
      expect: fail
      limit: 1200 / 400
