typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120, span: 6, support: simple}
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30, span: 4, support: simple}

examples:
  beam.min_depth:
    - note: μ = 0.09920, so z = 475.72.
      expect: pass
      value: 6000 / 502
      limit: (11 + 1.5 * 5.4772 * 1.13742 + 3.2 * 5.4772 * 0.13742^1.5) * 942.48 / 725.21
      values: {As_required: 725.21}
    - {given: {MEd: 190, span: 10}, expect: fail, limit: (11 + 45 / 6.1985) * 942.48 / 933.5}
    - {given: {MEd: 190, fyk: 600}, expect: pass, values: {stress_factor: 942.48 / 933.5}}
    - {given: {span: 8, attached: fragile}, expect: pass, limit: 27.600 * 7 / 8}
    - {given: {bearing_length: 300}, expect: pass, value: 6300 / 502}
    - {given: {support: cantilever, top_bars: 3T20, MEd: -150, span: 2, bearing_length: 800}, expect: pass, value: 2275 / 502}
    - {given: {span: 8}, expect: pass, limit: 27.600}
    - {given: {support: one_end}, expect: pass, limit: 27.600 * 1.3}
    - {given: {support: both_ends}, expect: pass, limit: 27.600 * 1.5}
    - {given: {support: cantilever, top_bars: 3T20, MEd: -150}, expect: fail, limit: 27.600 * 0.4}
    - note: A wide flange. μ = 0.03133.
      given: {bf: 950, hf: 150}
      expect: pass
      limit: 0.8 * (11 + 8.2158 * 1.94593 + 17.527 * 0.94593^1.5) * 942.48 / 698.37
    - {given: {bf: 900, hf: 150}, expect: pass, limit: (11 + 8.2158 * 1.88526 + 17.527 * 0.88526^1.5) * 942.48 / 699.0}
    - note: The section needs its compression bars.
      given: {bottom_bars: null, As: 2300, d: 490, As2: 500, d2: 40, MEd: 428}
      expect: pass
      values: {As_required: 2300 * 428 / 429.35}
    - {given: {NEd: -100}, expect: pass, values: {As_required: 942.48 * 150 / 170.21}}
    - rows: [{zone: mid}, {zone: left, bottom_bars: 2T10}]
      expect: pass
      limit: 27.600
  slab.min_depth:
    - {expect: pass, value: 4000 / 150}
    - {given: {span: 8.5, MEd: 24}, expect: fail}
