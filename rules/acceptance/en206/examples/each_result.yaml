typical:
  si:
    cylinders: {mix: A, fc: C30/37, shape: cube}

examples:
  concrete.individual:
    - {given: {avg: 33}, expect: pass, limit: 37 - 4, ratio: 1}
    - {given: {avg: 32.5}, expect: fail, note: C30/37 asks 37 of cubes.}
    - {given: {shape: cylinder, avg: 26}, expect: pass, limit: 30 - 4}
    - {given: {diameter: 150, length: 300, load: 530}, without: [shape], expect: pass, value: 530000 / (pi * 75^2), limit: 26}
    - {given: {size: 150x271, strength: 30}, without: [shape], expect: pass, limit: 26}
    - {given: {size: 150x269, strength: 30}, without: [shape], expect: incomplete}
    - {given: {shape: cylinder, fc: 30, avg: 26}, in_full: true, expect: pass}
    - note: With no word on the shape, a result has to be clear of both limits.
      given: {avg: 33}
      without: [shape]
      in_full: true
      expect: pass
    - {given: {avg: 30}, without: [shape], in_full: true, expect: incomplete}
    - {given: {avg: 25}, without: [shape], in_full: true, expect: fail}
    - {given: {fc: M30, avg: 35}, without: [shape], in_full: true, expect: pass, asks: shape}
    - {given: {fc: C30, avg: 35}, in_full: true, expect: pass, asks: fc_shape, note: It may be short for C30/37.}
    - {given: {fc: 30, avg: 25}, in_full: true, expect: fail}
    - {rows: [{strength: 36}, {strength: 44}], expect: incomplete, note: The result is set aside.}

  concrete.companions:
    - {rows: [{strength: 37}, {strength: 43}], expect: pass, value: 6, limit: 0.15 * 40}
    - {rows: [{strength: 17}, {strength: 20}, {strength: 23}], expect: fail, limit: 3, note: IS 456 takes these.}
    - {given: {strength: 40}, expect: not_applicable}

  concrete.required_average:
    - rows: &fifteen [{sample: 1, avg: 38}, {sample: 2, avg: 42}, {sample: 3, avg: 46}, {sample: 4, avg: 38},
             {sample: 5, avg: 42}, {sample: 6, avg: 46}, {sample: 7, avg: 38}, {sample: 8, avg: 42},
             {sample: 9, avg: 46}, {sample: 10, avg: 38}, {sample: 11, avg: 42}, {sample: 12, avg: 46},
             {sample: 13, avg: 38}, {sample: 14, avg: 42}, {sample: 15, avg: 46}]
      expect: warn
      limit: 37 + 1.645 * sqrt(10 * 4^2 / 14)
      values: {chance_low_test: 100 * normal_cdf((33 - 42) / sqrt(10 * 4^2 / 14))}
    - {given: {fc: C25/30}, rows: *fifteen, expect: pass}
    - {given: {avg: 38}, expect: not_applicable}
