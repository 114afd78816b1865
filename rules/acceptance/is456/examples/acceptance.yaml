typical:
  si:
    cylinders: {mix: A, fc: M25}

examples:
  concrete.individual:
    - {rows: [{sample: 1, avg: 31}, {sample: 2, avg: 31}, {sample: 3, avg: 31}, {sample: 4, avg: 22}], expect: pass, limit: 25 - 3, ratio: 1}
    - note: The limit is neither 0.85 fck nor the fck − 4 of the first printing.
      rows: [{sample: 1, avg: 31}, {sample: 2, avg: 31}, {sample: 3, avg: 31}, {sample: 4, avg: 21.5}]
      expect: fail
    - {given: {avg: 22.5}, expect: fail, limit: 25 - 2, case: fewer than four samples}
    - {rows: [{strength: 21}, {strength: 24}, {strength: 26}], expect: pass, value: 71 / 3, note: A cube is not a result.}
    - {rows: [{strength: 20}, {strength: 25}, {strength: 30}], expect: incomplete, note: The sample is invalid.}
    - {given: {fc: M10, avg: 20}, expect: incomplete}
    - {given: {fc: M15, avg: 20}, expect: pass}
    - {given: {fc: C25/30, shape: cylinder, avg: 40}, expect: incomplete}
    - {given: {fc: 25, avg: 30}, in_full: true, expect: pass, note: This standard has only cubes.}

  concrete.group_mean:
    - {rows: &four [{sample: 1, avg: 28}, {sample: 2, avg: 29}, {sample: 3, avg: 28}, {sample: 4, avg: 29}], expect: pass, limit: 25 + 3.5, ratio: 1}
    - {rows: *four, id: 3, expect: not_applicable}
    - {given: {fc: M15}, rows: *four, expect: pass, limit: 15 + 3, values: {mix_records.sigma: 3.5}}
    - {given: {fc: M20}, rows: *four, expect: pass, limit: 20 + 3.5, values: {mix_records.sigma: 4}}
    - {given: {fc: M30}, rows: *four, expect: fail, limit: 30 + 4, values: {in_low_group: true}}
    - {given: {fc: M60}, rows: *four, expect: fail, limit: 60 + 4, values: {mix_records.sigma: 5}}
    - {given: {fc: M65}, rows: *four, expect: fail, limit: 65 + 5, values: {mix_records.sigma: 6}}
    - {rows: *four, parameters: {site_control_addition: 1 MPa}, expect: fail, limit: 25 + 4}
    - {rows: *four, tables: {mixes: [{mix: A, record_tests: 30, record_s: 2}]}, expect: pass, limit: 25 + 3, note: The margin is at least 3.}
    - {rows: *four, tables: {mixes: [{mix: A, record_tests: 30, record_s: 5.75}]}, expect: fail, limit: 25 + 4.5, note: 4.74 rounds down.}
    - {rows: *four, tables: {mixes: [{mix: A, record_tests: 30, record_s: 5.77}]}, expect: fail, limit: 25 + 5, note: 4.76 rounds up.}
    - {rows: *four, tables: {mixes: [{mix: A, record_tests: 29, record_s: 2}]}, expect: pass, limit: 25 + 3.5}
    - note: Groups do not overlap, so the four low results in the middle are not one.
      rows: &eight [{sample: 1, avg: 33}, {sample: 2, avg: 33}, {sample: 3, avg: 26}, {sample: 4, avg: 26},
             {sample: 5, avg: 26}, {sample: 6, avg: 26}, {sample: 7, avg: 33}, {sample: 8, avg: 33}]
      expect: pass
      value: 29.5
    - {rows: *eight, id: 6, expect: not_applicable}
    - note: From 30 results on, σ is their own.
      rows: [{sample: 1, avg: 30}, {sample: 2, avg: 44}, {sample: 3, avg: 30}, {sample: 4, avg: 44},
             {sample: 5, avg: 30}, {sample: 6, avg: 44}, {sample: 7, avg: 30}, {sample: 8, avg: 44},
             {sample: 9, avg: 30}, {sample: 10, avg: 44}, {sample: 11, avg: 30}, {sample: 12, avg: 44},
             {sample: 13, avg: 30}, {sample: 14, avg: 44}, {sample: 15, avg: 30}, {sample: 16, avg: 44},
             {sample: 17, avg: 30}, {sample: 18, avg: 44}, {sample: 19, avg: 30}, {sample: 20, avg: 44},
             {sample: 21, avg: 30}, {sample: 22, avg: 44}, {sample: 23, avg: 30}, {sample: 24, avg: 44},
             {sample: 25, avg: 30}, {sample: 26, avg: 44}, {sample: 27, avg: 30}, {sample: 28, avg: 44},
             {sample: 29, avg: 30}, {sample: 30, avg: 44}]
      id: 28
      expect: pass
      limit: 25 + 6
      values: {mix_records.sigma: sqrt(30 * 7^2 / 29)}
    - {rows: [{sample: 1, avg: 30}, {sample: 2, avg: 30}, {sample: 3, avg: 30}, {sample: 4, avg: 30},
             {sample: 5, avg: 29}], expect: pass, case: group so far}
    - {rows: [{sample: 1, avg: 30}, {sample: 2, avg: 30}, {sample: 3, avg: 30}, {sample: 4, avg: 30},
             {sample: 5, avg: 27}], expect: incomplete}
    - note: With fewer than four samples it is their mean, and not each, that must reach fck + 4.
      rows: [{sample: 1, avg: 26}, {sample: 2, avg: 32}]
      expect: pass
      limit: 25 + 4
    - {given: {avg: 28.5}, expect: fail, limit: 25 + 4}
    - note: An invalid sample is left out.
      rows: [{sample: 1, avg: 28}, {sample: 2, strength: 30}, {sample: 2, strength: 50}, {sample: 3, avg: 28},
             {sample: 4, avg: 28}, {sample: 5, avg: 28}]
      expect: fail
      value: 28

  concrete.specimens:
    - {rows: [{strength: 30}, {strength: 31}, {strength: 32}], expect: pass, limit: 3}
    - {rows: [{strength: 30}, {strength: 31}], expect: fail}

  concrete.companions:
    - {rows: [{strength: 17}, {strength: 20}, {strength: 23}], expect: pass, ratio: 1, note: EN 206 sets these aside., values: {range_limit: 6}}
    - {rows: [{strength: 25}, {strength: 32}, {strength: 33}], expect: fail, value: 100 * 5 / 30, limit: 15}
    - {rows: [{strength: 27}, {strength: 28}, {strength: 35}], expect: fail, value: 100 * 5 / 30}

  concrete.required_average:
    - {rows: *four, expect: warn, limit: 25 + 1.65 * 4}
    - {given: {fc: M20}, rows: *four, expect: pass}
    - {given: {avg: 30}, expect: not_applicable}
