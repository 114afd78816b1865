typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, top_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, span: 6, support: simple, gk: 20, qk: 10}

examples:
  beam.flexure:
    - {expect: pass, value: (1.35 * 20 + 1.5 * 10) * 36 / 8}
    - {given: {support: cantilever, span: 2}, expect: pass, value: 42 * 4 / 2}
    - {note: There are no moment coefficients., given: {support: one_end}, expect: incomplete}
    - {given: {bf: 3300, hf: 150}, expect: pass, values: {b_flange: 300 + 2 * (300 + 600), b_flange_support: 300 + 2 * 360}}
    - {given: {bf: 1300, hf: 150}, expect: pass, values: {b_flange: 1300, b_flange_support: 300 + 2 * (100 + 180)}}
    - {given: {bf: 4300, hf: 150, flange_sides: 1}, expect: pass, values: {b_flange: 300 + 1200}}
    - given: {bf: 3300, hf: 150, support: cantilever, span: 2, adjacent_span: 6}
      expect: pass
      values: {l0_span: 2, l0_support: 2.9}
    - {given: {support: one_end, MEd: 100, MEd-: 100}, without: [gk, qk], expect: pass, values: {l0_span: 5.1}}
    - {given: {MEd: 100}, without: [gk, qk, support], expect: pass, values: {l0_span: 4.2}}
    - {given: {psi2: 80}, expect: pass, values: {carries_storage: "true"}}
  beam.shear:
    - {expect: pass, value: 42 * 3}
