typical:
  us:
    beams: {b: 12, h: 20, d: 17.5, As: 3, fc: 4000, fy: 60000, span: 25, support: simple}
    slabs: {h: 7, cover: 0.75, bottom_bars: "#4@10", fc: 4000, fy: 60000, span: 13, support: simple}
  si:
    beams: {b: 300, h: 500, d: 440, As: 2000, fc: 28, fy: 420, span: 7.5, support: simple}

examples:
  beam.min_depth:
    - {given: {bearing_length: 12}, expect: pass, limit: 312 / 16}
    - {given: {bearing_length: 12, support: both_ends}, expect: pass, limit: 300 / 21}
    - {expect: pass, limit: 300 / 16}
    - {given: {support: one_end}, expect: pass, limit: 300 / 18.5}
    - {given: {support: both_ends}, expect: pass, limit: 300 / 21}
    - {given: {support: cantilever}, expect: fail, limit: 300 / 8}
    - {given: {fy: 80000}, expect: fail, limit: 300 / 16 * (0.4 + 0.8)}
    - {given: {wc: 100}, expect: fail, limit: 300 / 16 * (1.65 - 0.005 * 100)}
    - {given: {wc: 115}, expect: fail, limit: 300 / 16 * 1.09}
    - {given: {wc: 116}, expect: pass, limit: 300 / 16}
    - {given: {concrete_type: sand_lightweight}, expect: incomplete}
    - {given: {lambda: 0.95}, expect: incomplete}
    - {given: {lambda: 1}, expect: pass}
    - {units: si, given: {fy: 280}, expect: pass, limit: 7500 / 16 * (0.4 + 280 / 700)}
    - {units: si, given: {wc: 1840}, expect: fail, limit: 7500 / 16 * (1.65 - 0.0003 * 1840)}
    - {given: {attached: fragile}, expect: not_applicable}
    - note: Too shallow for the table, but stiff enough.
      given: {span: 28, w_dead: 0.5, w_live: 0.3}
      expect: pass
      value: 1.325
      limit: 336 / 240
    - {given: {span: 28, w_dead: 0.55, w_live: 0.3}, expect: fail, limit: 336 / 16}

  slab.min_depth:
    - {expect: fail, limit: 156 / 20}
    - {given: {support: one_end}, expect: pass, limit: 156 / 24}
    - {given: {support: both_ends}, expect: pass, limit: 156 / 28}
    - {given: {support: cantilever}, expect: fail, limit: 156 / 10}
    - {given: {floor_type: F}, tables: {floors: [{id: F, h: 7, sdl: 20, live: 80}]}, expect: pass, limit: 156 / 240}

  beam.deflection:
    - {given: {span: 28, w_dead: 0.1, w_live: 1, sustained_share: 0, attached: robust}, expect: fail, limit: 336 / 360}
    - {given: {span: 24, bearing_length: 12, w_dead: 0.8, w_live: 0.6, attached: nothing}, expect: pass, value: 0.3759, limit: 300 / 360}
    - given: {w_dead: 0.8, w_live: 0.6, attached: nothing}
      expect: pass
      value: 0.3759
      limit: 300 / 360
      values: {Ec: 57000 * sqrt(4000), Mcr: 7.5 * sqrt(4000) * 8000 / 10 / 12000, kd: 6.616, Icr: 4017}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: flat_roof}, expect: pass, value: 0.3759, limit: 300 / 180}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: robust}, expect: fail, value: 2 * 0.5534 + 0.3759, limit: 300 / 240}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: fragile}, expect: fail, value: 1.483, limit: 300 / 480}
    - {given: {w_dead: 0.8, w_live: 0.6}, expect: not_applicable}
    - {given: {attached: fragile}, expect: incomplete}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: fragile, zone: left}, expect: incomplete, case: bottom face}
    - {given: {w_dead: 0.1, w_live: 0.1, attached: fragile}, rows: [{zone: left}, {zone: mid}], expect: pass}
    - note: Uncracked.
      given: {w_dead: 0.1, w_live: 0.1, attached: nothing}
      expect: pass
      value: 5 * 0.1 / 12 * 300^4 / (384 * 3605 * 8000)
    - note: With nothing said of what is attached, ℓ/360 holds as well as ℓ/240.
      given: {span: 28, w_dead: 0.1, w_live: 1, sustained_share: 0}
      expect: fail
      value: 0.9825
      limit: 336 / 360
    - given: {w_dead: 0.8, w_live: 0.6, attached: robust, As_top: 2, d_prime: 2.5}
      expect: pass
      value: 1.071
      values: {kd: 6.11, Icr: 4227, lambda_delta: 2 / (1 + 50 * 2 / 210)}
    - note: The top bars lie just above the neutral axis, and then just below it.
      given: {w_dead: 0.8, w_live: 0.6, attached: nothing, As_top: 2, d_prime: 6.5}
      expect: pass
      values: {far_compressed: true}
    - given: {w_dead: 0.8, w_live: 0.6, attached: nothing, As_top: 2, d_prime: 6.7}
      expect: pass
      values: {far_compressed: false}
    - given: {w_dead: 0.8, w_live: 0.6, attached: nothing, bf: 36, hf: 3}
      expect: pass
      value: 0.3014
      values: {Ig: 12056, centroid: 8.038, kd: 4.341, Icr: 5141}
    - note: The neutral axis lies just below the flange, and then just inside it.
      given: {w_dead: 0.8, w_live: 0.6, attached: nothing, bf: 36, hf: 4.2}
      expect: pass
      values: {cracked_in_web: true}
    - given: {w_dead: 0.8, w_live: 0.6, attached: nothing, bf: 36, hf: 4.3}
      expect: pass
      values: {cracked_in_web: false, kd: 4.22}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: nothing, support: both_ends}, expect: pass, value: 0.1645}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: nothing, support: both_ends, zone: left}, expect: not_applicable}
    - {given: {w_dead: 0.2, w_live: 0.7, attached: nothing, support: both_ends}, expect: incomplete}
    - given: {w_dead: 0.8, w_live: 0.6, attached: nothing, support: cantilever, span: 10, As: 0, As_top: 3, d_prime: 2.5}
      expect: pass
      value: 0.09656
    - {given: {w_dead: 0.8, w_live: 0.6, attached: nothing, As: 0}, expect: incomplete}
    - given: {w_dead: 0.8, w_live: 0.6, attached: nothing, wc: 110}
      expect: pass
      values: {Ec: 33 * 110^1.5 * sqrt(4000), fr: 7.5 * 0.825 * sqrt(4000)}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: nothing, wc: 200}, expect: pass, values: {Ec: 33 * 160^1.5 * sqrt(4000)}}
    - {given: {w_dead: 0.8, w_live: 0.6, attached: nothing, lambda: 0.75}, expect: incomplete}
    - units: si
      given: {w_dead: 12, w_live: 9, attached: nothing}
      expect: pass
      value: 9.212
      values: {Ec: 4700 * sqrt(28), fr: 0.62 * sqrt(28)}
    - units: si
      given: {w_dead: 12, w_live: 9, attached: nothing, wc: 3000}
      expect: pass
      values: {Ec: 0.043 * 2560^1.5 * sqrt(28)}

  slab.deflection:
    - given: {floor_type: F}
      tables: {floors: [{id: F, h: 7, sdl: 20, live: 80}]}
      expect: pass
      value: 0.5528
      limit: 156 / 240
    - given: {floor_type: F, attached: fragile}
      tables: {floors: [{id: F, h: 7, sdl: 20, live: 80}]}
      expect: fail
      limit: 156 / 480
    - {given: {h: 8}, expect: not_applicable}
