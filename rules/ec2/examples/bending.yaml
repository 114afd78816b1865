typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120}
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30}

examples:
  # 3T20 yield at 409.77 kN, with d = 502.
  beam.flexure:
    - {expect: pass, limit: 409.77 * (502 - 409.77 / 12) / 1000, values: {x: 409.77 / 4.8}}
    - {given: {MEd: 195}, expect: fail}
    - {given: {MEd: -10}, expect: fail, limit: 0}
    - note: The block lies within the flange.
      given: {bf: 1000, hf: 150}
      expect: pass
      limit: 409.77 * (502 - 409.77 / 40) / 1000
    - note: 2000 kN, of which 800 kN is in the overhangs, over a block 200 deep.
      given: {bottom_bars: null, As: 4600, d: 480, bf: 800, hf: 80}
      expect: pass
      limit: 1200 * 0.380 + 800 * 0.440
    - note: Compression bars that yield, less the concrete that they displace.
      given: {bottom_bars: null, As: 2300, d: 490, As2: 500, d2: 40}
      expect: pass
      limit: 207.39 * 0.450 + 792.61 * (490 - 792.61 / 12) / 1000
    - note: The tension bars stay elastic. 4.8x² + 4200x = 4200 × 480.
      given: {bottom_bars: null, As: 6000, d: 480}
      expect: pass
      limit: 4.8 * 344.42 * (480 - 0.4 * 344.42) / 1000
    - note: Top bars below the block are stretched. 4.8x + 700(x - 60) / x = 200.
      given: {bottom_bars: null, As: 460, d: 500, As2: 1000, d2: 60, MEd: 90}
      expect: pass
      limit: (200 * (500 - 0.4 * 55.06) + 700 * (60 - 55.06) / 55.06 * (60 - 0.4 * 55.06)) / 1000
      tolerance: 0.002
    - {given: {NEd: 200}, expect: pass, limit: (409.77 * 227 + 609.77 * (275 - 609.77 / 12)) / 1000}
    - {given: {NEd: -100}, expect: pass, limit: (409.77 * 227 + 309.77 * (275 - 309.77 / 12)) / 1000}
    - {given: {NEd: -450, MEd: 0, top_bars: none}, expect: fail}
    - {given: {NEd: -900, MEd: 0, top_bars: 3T20}, expect: fail, values: {NRd_tension: 2 * 409.77}}
    - {given: {NEd: 480}, expect: pass}
    - {given: {NEd: 520}, expect: incomplete}
    - {given: {span: 1.6}, expect: incomplete}
    - {given: {span: 1.7}, expect: pass}
    - {given: {support: both_ends}, expect: incomplete}
    - {given: {top_bars: 3T20}, expect: pass, values: {N_balance + 1 kN: 1}}
    - {note: "The pull lies outside the bars of both faces.", given: {NEd: -300, MEd: 0, top_bars: 2T8}, expect: fail}
    - {given: {NEd: 300, MEd: -20}, expect: pass, values: {unreinforced: "false"}}
    - {without: [stirrups], expect: pass, values: {d: 500}}
  slab.flexure:
    - {expect: pass, limit: 170.74 * (150 - 170.74 / 40) / 1000}
    - {given: {MEd: 26}, expect: fail}
  beam.min_steel:
    - {expect: pass, limit: 0.26 * 2.8965 / 500 * 300 * 502}
    - {given: {fck: 20, bottom_bars: 2T10}, expect: fail, limit: 0.0013 * 300 * 507}
    - note: A flange in tension widens bt. The centroid is 215 from the top.
      given: {bf: 900, hf: 100, top_bars: 2T16, MEd: -50}
      expect: fail
      limit: 0.0015062 * (300 + 600 * 100 / 215) * 504
      values: {tension_depth: 215}
    - {given: {bf: 900, hf: 100, top_bars: 2T16, flange_steel: 100, MEd: -50}, expect: pass, value: 502.1}
    - {given: {bf: 900, hf: 100, top_bars: 2T16, MEd: -50}, in_full: true, expect: incomplete}
    - {given: {bf: 900, hf: 300, top_bars: 4T20, MEd: -50}, expect: pass, values: {bt: 900}}
    - {given: {bf: 900, hf: 100}, expect: pass, values: {bt: 300, tension_depth: 335}}
  slab.min_steel:
    - {note: The least steel is on b·d and not on b·h., expect: pass, limit: 0.0015062 * 1000 * 150}
    - {given: {bottom_bars: T8@250}, expect: fail}
  beam.max_steel:
    - {expect: pass, value: 85.37 / 502, limit: 0.448}
    - {given: {bottom_bars: 4T32}, expect: fail, value: 1398.7 / 4.8 / 496}
    - {given: {fck: 70}, expect: pass, values: {x_ratio_most: 0.46 / (1.25 * (0.6 + 1.4 / 2.656))}}
    - {given: {redistribution: 0.7}, expect: pass, values: {x_ratio_most: 0.208}}
    - {given: {redistribution: 0.68}, expect: fail, limit: 0.7}
    - {given: {redistribution: 0.75, steel_class: A}, expect: fail, limit: 0.8}
    - {given: {redistribution: 0.75}, in_full: true, expect: pass, asks: steel_class}
    - {given: {bottom_bars: null, As: 7000, d: 480, As2: 6000, d2: 60}, expect: fail, value: 7000, limit: 0.04 * 300 * 550}
  slab.max_steel:
    - {expect: pass, value: 170.74 / 16 / 150}
    - {given: {bottom_bars: T20@100}, expect: fail}
    - {given: {redistribution: 0.65}, expect: fail, limit: 0.7}
    - {given: {top_bars: T32@100}, expect: fail, limit: 0.04 * 180000}
