typical:
  us:
    beams: {b: 12, h: 24, cover: 1.5, bottom_bars: 3#8, stirrups: "#4@10", fc: 4000, fy: 60000, Mu: 150}
  si:
    beams: {b: 300, h: 560, d: 500, As: 1500, fc: 28, fy: 420, Mu: 200}

examples:
  beam.flexure:
    - expect: pass
      limit: 0.9 * 142.2 * (21.5 - 3.485 / 2) / 12
      values: {As: 3 * 0.79, d: 24 - 1.5 - 0.5 - 0.5, a: 142.2 / (0.85 * 4 * 12), c: 3.485 / 0.85, Pn: 0}
    - {given: {Mu: 215}, expect: fail, ratio: 215 / 210.7}
    - {units: si, expect: pass, limit: 0.9 * 630 * (500 - 88.24 / 2) / 1000, values: {eps_ty: 420 / 200000}}
    - {given: {Mu: null}, expect: incomplete}
    - {units: si, without: [h], expect: pass, limit: 258.5}
    - note: No bars on the face in tension.
      given: {Mu: -10}
      expect: fail
      limit: 0
    - {given: {Mu: 50, Mu_neg: 215, top_bars: 3#8}, expect: fail, value: 215}
    - {given: {Mu: -215, Mu_neg: 100, top_bars: 3#8}, expect: fail, value: 215}
    - {given: {Mu: -215, Mu_neg: 0, top_bars: 3#8}, expect: fail, value: 215}
    - {given: {Mu_neg: -100, top_bars: 3#8}, without: [Mu], expect: pass, value: 100}
    - {given: {Mu: 0}, expect: pass, limit: 210.7}
    - {given: {Mu: 0, support: both_ends, zone: left}, expect: pass, limit: 210.7}
    - {given: {Mu: 0, support: cantilever, top_bars: 3#8, bottom_bars: none}, expect: pass, limit: 210.7}
    - {given: {Mu: -150, support: cantilever, top_bars: 3#8, bottom_bars: none}, expect: pass, value: 150}
    - note: A cantilever's moment typed without its sign.
      given: {support: cantilever}
      expect: incomplete
    - given: {support: cantilever, top_bars: 3#8}
      rows: [{zone: left, Mu: -100}, {zone: right, Mu: 20}]
      expect: pass
      value: 100
    # Depth of the stress block
    - {given: {fc: 5000}, expect: pass, values: {beta1: 0.80}}
    - {given: {fc: 7900}, expect: pass, values: {beta1: 0.85 - 0.05 * 3.9}}
    - {given: {fc: 8500}, expect: pass, values: {beta1: 0.65}}
    - {units: si, given: {fc: 54}, expect: pass, values: {beta1: 0.85 - 0.05 * 26 / 7}}
    - {units: si, given: {fc: 55}, expect: pass, values: {beta1: 0.65}}
    # Where the bars lie
    - {without: [stirrups], expect: pass, values: {d: 21.5}}
    - units: si
      given: {bottom_bars: 3T25/2T25, cover: 40}
      without: [As, d]
      expect: pass
      values: {dt: 560 - 40 - 13 - 12.5, d: 494.5 - 2 / 5 * (25 + 25)}
    - given: {bottom_bars: 4#8/2#8, fc: 5000}
      expect: pass
      limit: 0.9 * 284.4 * (20.833 - 5.576 / 2) / 12
      values: {d: (4 * 21.5 + 2 * 19.5) / 6, eps_t: 0.003 * (21.5 - 6.971) / 6.971}
    - {given: {bottom_bars: 2#8/2#8, layer_gap: 3}, expect: pass, values: {d: (21.5 + 17.5) / 2}}
    - note: Bars that are called out fix their own depth.
      given: {dt: 23}
      expect: pass
      values: {dt: 21.5}
    - {given: {d: 20, dt: 21}, expect: pass, values: {d: 20, dt: 21}}
    - {given: {h: 6, bottom_bars: 2#8/2#8/2#8}, expect: incomplete}
    - {given: {span: 8}, expect: incomplete}
    - {given: {span: 8.1}, expect: pass}
    # Between the strain limits, and below them
    - given: {bottom_bars: 3#11, d: 15}
      expect: pass
      limit: 0.6907 * 280.8 * (15 - 6.882 / 2) / 12
      values: {eps_t: 0.002558, phi: 0.65 + 0.25 * (0.002558 - 60 / 29000) / 0.003}
    - note: The bars stay elastic, so 34.68c² = 8 × 87(15 − c).
      given: {bottom_bars: 2#18, d: 15}
      expect: pass
      limit: 0.65 * 34.68 * 10.009 * (15 - 8.507 / 2) / 12
    # Compression bars: elastic, yielding, and below the neutral axis
    - note: 34.68c + 1.58(87(c − 2.5)/c − 3.4) = 240.
      given: {bottom_bars: 4#9, top_bars: 2#8}
      expect: pass
      limit: 0.9 * (175.73 * (21.436 - 4.307 / 2) + 64.27 * (21.436 - 2.5)) / 12
      values: {c: 5.067, Pn: 0}
    - given: {bottom_bars: 2#18, d: 21, As_top: 2, d_prime: 2.5, fy: 40000}
      expect: pass
      limit: 0.9 * (246.8 * (21 - 6.049 / 2) + 2 * (40 - 3.4) * (21 - 2.5)) / 12
    - given: {bf: 48, hf: 4, top_bars: 2#5}
      expect: pass
      limit: 0.9 * (142.2 * (21.5 - 1.099 / 2) + 37.2 * (2.3125 - 1.099 / 2)) / 12
      values: {a: (142.2 + 37.2) / (3.4 * 48), Pn: 0}
    # Flanges
    - given: {bf: 20, hf: 2, bottom_bars: 4#9}
      expect: pass
      limit: 0.9 * (54.4 * (21.436 - 1) + 185.6 * (21.436 - 4.549 / 2)) / 12
      values: {C_flange: 3.4 * 8 * 2, a: (240 - 54.4) / (3.4 * 12), Pn: 0}
    - {given: {bf: 100, hf: 4}, expect: pass, values: {b_flange: 12 + 2 * 8 * 4}}
    - {given: {bf: 100, hf: 4, span: 30}, expect: pass, values: {b_flange: 12 + 2 * 8 * 4}}
    - {given: {bf: 100, hf: 4, span: 16}, expect: pass, values: {b_flange: 12 + 2 * 192 / 8}}
    - {given: {bf: 100, hf: 4, flange_sides: 1}, expect: pass, values: {b_flange: 12 + 6 * 4}}
    - {given: {bf: 100, hf: 4, flange_sides: 1, span: 16}, expect: pass, values: {b_flange: 12 + 192 / 12}}
    - {given: {bf: 48, hf: 4, top_bars: 3#8, bottom_bars: none, Mu: -150}, expect: pass, limit: 210.7}
    # Axial force
    - given: {Pu: 45}
      expect: pass
      limit: 0.9 * (142.2 * (21.5 - 4.711 / 2) + 50 * (12 - 4.711 / 2)) / 12
      values: {a: (142.2 + 45 / 0.9) / 40.8}
    - {given: {Pu: -45, Mu: 180}, expect: fail, limit: 0.9 * (142.2 * (21.5 - 2.26 / 2) - 50 * (12 - 2.26 / 2)) / 12}
    - note: Tension on bars that lie to one side needs a moment to balance it.
      given: {Pu: -100, Mu: 0}
      expect: fail
    - given: {Pu: 620, Mu: 0, top_bars: 3#8, h: 18}
      expect: fail
      limit: 0.65 * 0.8 * (3.4 * (216 - 4.74) + 60 * 4.74)
      values: {a: 18}
    - {given: {Pu: -250, Mu: 0, top_bars: 3#8}, expect: pass, limit: 0.9 * 60 * 4.74}
    # Moments from the loads, with wu = 1.2 + 1.6 kip/ft
    - {given: {w_dead: 1, w_live: 1, span: 20, support: simple}, without: [Mu], expect: pass, value: 2.8 * 20^2 / 8}
    - given: {w_dead: 1, w_live: 1, span: 20, support: cantilever, top_bars: 3#8}
      without: [Mu]
      expect: fail
      value: 2.8 * 20^2 / 2
    - note: With Mu given, a continuous beam's loads still give its hogging moment.
      given: {w_dead: 1, w_live: 1, span: 20, support: both_ends, top_bars: 3#8, spans: 3, Mu: 50}
      expect: pass
      value: 2.8 * 20^2 / 11
    - note: A cantilever's influence area is its tributary area, 576 ft².
      given: {floor_type: X1, tributary_width: 48, span: 12, support: cantilever, top_bars: 3#8}
      without: [Mu]
      tables: {floors: [{occupancy: office, live: 50, h: 5, sdl: 10}]}
      parameters: {reduce_live_load: "true"}
      expect: fail
      values: {live_share: 0.25 + 15 / 24}
    - given: {w_dead: 1, w_live: 1, span: 20, support: one_end, top_bars: 3#8, spans: 2}
      without: [Mu]
      expect: pass
      value: 2.8 * 20^2 / 9
      values: {span_moment: 2.8 * 20^2 / 11}
    - given: {w_dead: 1, w_live: 1, span: 20, support: one_end, top_bars: 3#8, spans: 3, end_restrained: yes, adjacent_span: 24}
      without: [Mu]
      expect: pass
      value: 2.8 * 22^2 / 10
      values: {span_moment: 2.8 * 20^2 / 14}
    - given: {w_dead: 1, w_live: 1, span: 20, support: both_ends, top_bars: 3#8, spans: 3}
      without: [Mu]
      expect: pass
      value: 2.8 * 20^2 / 11
    - given: {w_dead: 1, w_live: 1, span: 20, support: both_ends, zone: mid}
      without: [Mu]
      rows: [{}, {zone: left, bottom_bars: "6#8", top_bars: "6#8"}]
      expect: pass
      value: 2.8 * 20^2 / 16
    - given: {w_dead: 1, w_live: 1, span: 20, support: both_ends, zone: mid, adjacent_span: 25}
      without: [Mu]
      expect: incomplete
    - {given: {w_dead: 1, w_live: 1, span: 20, support: one_end, zone: mid, spans: 1}, without: [Mu], expect: incomplete}
    - given: {w_dead: 1, w_live: 3, span: 20, support: both_ends, zone: mid}
      without: [Mu]
      rows: [{}, {zone: left, bottom_bars: "6#8", top_bars: "6#8"}]
      expect: pass
      value: 6 * 20^2 / 16
    - {given: {w_dead: 1, w_live: 3.1, span: 20, support: both_ends, zone: mid}, without: [Mu], expect: incomplete}
    - given: {floor_type: F, tributary_width: 10, span: 20, support: simple}
      without: [Mu]
      tables: {floors: [{id: F, h: 6, sdl: 20, live: 50}]}
      expect: pass
      value: (1.2 * (0.095 * 10 + 0.150 * 1.5) + 1.6 * 0.050 * 10) * 20^2 / 8
      values: {floors_carried: 1}

  beam.min_steel:
    - {expect: pass, limit: 200 * 12 * 21.5 / 60000, values: {rho: 2.37 / (12 * 21.5)}}
    - {given: {fc: 6000}, expect: pass, limit: 3 * sqrt(6000) * 12 * 21.5 / 60000}
    - {given: {fy: 100000}, expect: pass, limit: 200 * 12 * 21.5 / 80000}
    - {units: si, expect: pass, limit: 1.4 * 300 * 500 / 420}
    - {units: si, given: {fc: 40, fy: 690}, expect: pass, limit: 0.25 * sqrt(40) * 300 * 500 / 550}
    - {given: {bottom_bars: 1#8}, expect: fail, limit: 0.86}
    - {given: {bottom_bars: 1#8}, without: [Mu], expect: fail, limit: 0.86}
    - note: A third more than the moment needs.
      given: {bottom_bars: 1#8, Mu: 50}
      expect: pass
      limit: 4 / 3 * 40.8 * 21.5 / 60 * (1 - sqrt(1 - 2 * 600 / (0.9 * 40.8 * 21.5^2)))
    - given: {bottom_bars: 1#8, Mu: 50, Pu: -5, bf: 48, hf: 4}
      expect: fail
      limit: 4 / 3 * (163.2 * 21.5 / 60 * (1 - sqrt(1 - 2 * 600 / (0.9 * 163.2 * 21.5^2))) + 5 / (0.9 * 60))
    - note: The flange alone carries 0.9 × 3.4 × 20 × 4 × 19.5 / 12 = 397.8 kip-ft.
      given: {bf: 20, hf: 4, Mu: 397}
      expect: pass
      values: {block_width: 20}
    - {given: {bf: 20, hf: 4, Mu: 399}, expect: pass, values: {block_width: 12}}
    - {given: {bf: 48, hf: 4, top_bars: 3#8, Mu: -150, support: cantilever}, expect: pass, limit: 2 * 0.86}
    - {given: {bf: 48, hf: 4, top_bars: 3#8, Mu: -150, support: both_ends}, expect: pass, limit: 0.86}
    - {given: {support: both_ends, zone: left, top_bars: 1#8}, without: [Mu], expect: fail, value: 0.79}
    - {given: {support: both_ends, zone: mid, top_bars: 1#8}, without: [Mu], expect: pass, value: 2.37}

  beam.max_steel:
    - expect: pass
      value: 0.003 * (21.5 - 4.1) / 4.1
      limit: 60 / 29000 + 0.003
      values: {rho_max: 0.85 * 0.85 * 4 / 60 * 0.003 / (0.006 + 60 / 29000)}
    - {given: {bottom_bars: 3#11, d: 15}, expect: fail, value: 0.002558}
    - {given: {fy: 80000}, expect: pass, limit: 80 / 29000 + 0.003}
    - {given: {Pu: 115}, expect: pass}
    - note: From 0.10 × 4 × 288 = 115.2 kip the limit lapses.
      given: {Pu: 116}
      expect: not_applicable
    - {given: {Pu: -20}, expect: pass}
