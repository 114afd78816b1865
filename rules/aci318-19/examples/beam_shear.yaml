typical:
  us:
    beams: {b: 12, h: 24, d: 20, As: 2.4, cover: 1.5, fc: 4000, fy: 60000, stirrups: "#4@10", Vu: 40}
  si:
    beams: {b: 300, h: 560, d: 500, As: 1500, fc: 28, fy: 420, stirrups: T10@200}

examples:
  beam.shear:
    - note: Only as many legs count as the fuller face has bars.
      given: {bottom_bars: "3#8", top_bars: "2#5", legs: 6}
      without: [As, d]
      expect: pass
      values: {Av_s: 3 * 0.2 / 10}
    - {given: {bottom_bars: "1#11", legs: 3, Vu: 20}, without: [As, d], expect: pass, values: {Av_s: 2 * 0.2 / 10}}
    - note: Without stirrups, the size effect applies.
      units: si
      given: {stirrups: none, Vu: 80}
      expect: fail
      limit: 0.75 * 0.66 * sqrt(2 / (1 + 0.004 * 500)) * 0.01^(1/3) * sqrt(28) * 300 * 500 / 1000
      values: {lambda_s: 0.8165}
    - {expect: pass, limit: 0.75 * (2 * sqrt(4000) * 240 / 1000 + 0.4 * 60 * 20 / 10)}
    - {given: {Vu: -60}, expect: fail, value: 60}
    - {given: {stirrups: none}, expect: fail, limit: 0.75 * 8 * sqrt(2 / 3) * 0.01^(1/3) * sqrt(4000) * 240 / 1000}
    - {given: {As: 6.48}, expect: pass, values: {vc: 8 * 0.027^(1/3) * sqrt(4000)}}
    - {given: {legs: 3, fyt: 80000}, expect: pass, values: {Vs: 0.6 * 60 * 20 / 10}}
    - {given: {stirrups: "#5@3"}, expect: pass, values: {Vs: 8 * sqrt(4000) * 240 / 1000}}
    - note: Too few stirrups to lift the size effect.
      given: {b: 30, As: 6, stirrups: "#3@10"}
      expect: pass
      values: {vc: 8 * sqrt(2 / 3) * 0.01^(1/3) * sqrt(4000)}
    - {given: {fc: 12100}, expect: pass, values: {vc: 2 * 110}}
    - {given: {fc: 12100, stirrups: none}, expect: fail, values: {vc: 8 * sqrt(2 / 3) * 0.01^(1/3) * 100}}
    - {units: si, given: {Vu: 200}, expect: pass, limit: 0.75 * (0.17 * sqrt(28) * 150 + 50 * pi * 420 * 2.5 / 1000)}
    - {units: si, given: {Vu: 200, stirrups: T16@75}, expect: pass, values: {Vs: 0.66 * sqrt(28) * 150}}
    - {units: si, given: {Vu: 80, fc: 81, stirrups: none}, expect: pass, values: {root_fc_shear: 8.3}}
    # Axial force
    - {given: {Pu: 100}, expect: pass, values: {vc: 2 * sqrt(4000) + 100000 / (6 * 288)}}
    - {given: {Pu: 100, bf: 36, hf: 4}, expect: pass, values: {Ag: 288 + 24 * 4}}
    - {given: {Pu: 400}, expect: pass, values: {vc: 5 * sqrt(4000)}}
    - {given: {Pu: 400, fc: 2500}, expect: pass, values: {vc: 2 * 50 + 0.05 * 2500}}
    - {given: {Pu: -300}, expect: fail, limit: 0.75 * 48, values: {vc: 0}}
    - {units: si, given: {Vu: 200, Pu: 1500}, expect: pass, values: {vc: 0.42 * sqrt(28)}}
    # Lightweight concrete
    - {given: {concrete_type: all_lightweight}, expect: pass, values: {vc: 2 * 0.75 * sqrt(4000)}}
    - {given: {concrete_type: sand_lightweight}, expect: pass, values: {lambda: 0.85}}
    - {given: {wc: 120}, expect: pass, values: {lambda: 0.0075 * 120}}
    - {given: {wc: 95}, expect: pass, values: {lambda: 0.75}}
    - {given: {wc: 145}, expect: pass, values: {lambda: 1}}
    - {units: si, given: {Vu: 150, wc: 1800}, expect: pass, values: {lambda: 0.00047 * 1800}}
    # The face in tension
    - {given: {Mu: 100, Mu_neg: 100, As_top: 1.08, d_prime: 6, stirrups: none}, expect: fail, values: {d: 18, rho_w: 0.005}}
    - {given: {Mu: -100, stirrups: none, bottom_bars: 3#8}, without: [As, d], expect: fail, limit: 0, values: {d: 22}}
    # Shear from the loads, with wu = 1.2 + 1.6 kip/ft
    - {given: {w_dead: 1, w_live: 1, span: 20, support: simple, Vu: null}, expect: pass, value: 2.8 * 10}
    - {given: {w_dead: 1, w_live: 1, span: 20, support: simple, Vu: null, zone: mid}, expect: pass, value: 2.8 * 5}
    - {given: {w_dead: 1, w_live: 1, span: 20, support: both_ends, Vu: null}, expect: pass, value: 2.8 * 10}
    - {given: {w_dead: 1, w_live: 1, span: 20, support: one_end, Vu: null}, expect: pass, value: 1.15 * 2.8 * 10}
    - {given: {w_dead: 1, w_live: 1, span: 20, support: cantilever, Vu: null}, expect: pass, value: 2.8 * 20}

  beam.min_stirrups:
    - {expect: pass, value: 0.4 / 10, limit: 50 * 12 / 60000}
    - {given: {fc: 6400}, expect: pass, limit: 0.75 * 80 * 12 / 60000}
    - {given: {stirrups: none, Vu: 11.3}, expect: not_applicable}
    - {given: {stirrups: none, Vu: 11.5}, expect: fail, values: {stirrup_threshold: 0.75 * sqrt(4000) * 240 / 1000}}
    - units: si
      given: {Vu: 100}
      expect: pass
      limit: 0.35 * 300 / 420
      values: {stirrup_threshold: 0.75 * 0.083 * sqrt(28) * 150}
    - {units: si, given: {Vu: 100, fc: 49}, expect: pass, limit: 0.062 * 7 * 300 / 420}
    # A shallow beam needs them only above φVc.
    - {given: {h: 10, d: 8, stirrups: none, Vu: 8}, expect: not_applicable}
    - {given: {h: 10.5, d: 8, stirrups: none, Vu: 8}, expect: fail}
    - {given: {h: 15, d: 12, bf: 48, hf: 6, stirrups: none, Vu: 10}, expect: not_applicable}
    - {given: {h: 16, d: 12, bf: 48, hf: 6, stirrups: none, Vu: 10}, expect: fail}
    - {given: {b: 48, As: 9.6, bf: 96, hf: 4, stirrups: none, Vu: 50}, expect: not_applicable}
    - {given: {b: 60, h: 25, As: 12, bf: 96, hf: 4, stirrups: none, Vu: 60}, expect: fail}
    - {units: si, given: {h: 250, d: 200, stirrups: none, Vu: 30}, expect: not_applicable}
    - {units: si, given: {h: 600, bf: 900, hf: 250, stirrups: none, Vu: 60}, expect: not_applicable}

  beam.stirrup_spacing:
    - {given: {stirrups: "#3@18", Vu: 11.3}, expect: not_applicable}
    - {given: {stirrups: "#3@18", Vu: 11.5}, expect: fail}
    - {given: {stirrups: "#3@18"}, without: [Vu], expect: fail}
    - {expect: pass, value: 10, limit: 20 / 2}
    - {given: {stirrups: "#4@11"}, expect: fail}
    - {given: {stirrups: none}, expect: not_applicable}
    - note: The limits halve above 0.75 × (2 + 4) × √4000 × 240 = 68.3 kip.
      given: {Vu: 68}
      expect: pass
    - {given: {Vu: 69}, expect: fail, limit: 20 / 4}
    - {given: {h: 60, d: 56}, expect: pass, limit: 24}
    - {given: {h: 60, d: 56, Vu: 200}, expect: pass, limit: 12}
    - note: The limits halve above 0.75 × (0.17 + 0.33) × √28 × 150 = 297.6 kN.
      units: si
      given: {Vu: 296}
      expect: pass
      limit: 250
    - {units: si, given: {Vu: 299}, expect: fail, limit: 125}
    - {units: si, given: {h: 1500, d: 1400, Vu: 100}, expect: pass, limit: 600}
    - {units: si, given: {h: 1500, d: 1400, Vu: 900}, expect: pass, limit: 300}

  beam.leg_spacing:
    - {expect: pass, value: 12 - 3 - 0.5, limit: 20}
    - {given: {b: 24}, expect: fail, value: 20.5}
    - {given: {b: 24, legs: 3}, expect: pass, value: 20.5 / 2}
    - {given: {legs: 1}, expect: pass, value: 12}
    - {given: {b: 14, Vu: 90}, expect: fail, value: 10.5, limit: 20 / 2}
    - {given: {h: 60, d: 56}, expect: pass, limit: 24}
    - {given: {h: 60, d: 56, Vu: 200}, expect: pass, limit: 12}

  beam.nominal_stirrups:
    # Stirrups are needed above 0.75 × 63.25 × 240 = 11.4 kips.
    - {given: {stirrups: "#3@18", Vu: 11.3}, expect: warn, value: 18, limit: 10}
    - {given: {stirrups: "#3@18", Vu: 11.5}, expect: not_applicable}
    - {given: {Vu: 11}, expect: not_applicable}
    - {given: {b: 36, As: 7, Vu: 30}, expect: warn, value: 32.5, limit: 20}
    - {given: {stirrups: "#3@18"}, rows: [{zone: left, Vu: 40}, {zone: mid, Vu: 5}], expect: not_applicable}
    - {given: {b: 36, As: 7}, rows: [{zone: left, Vu: 90}, {zone: mid, Vu: 5}], expect: not_applicable}
    - {given: {stirrups: "#3@18", Vu: 5, Tu: 20}, expect: not_applicable}
    - note: Without stirrups, the size effect and the tension leave less than the usual threshold.
      given: {stirrups: "#3@18", Vu: 7, Pu: -80}
      expect: warn
      values: {Vc_bare: (8 * sqrt(2 / 3) * 0.01^(1/3) * sqrt(4000) - 80000 / (6 * 288)) * 0.24}
    - {given: {stirrups: "#3@18", Vu: 8, Pu: -80}, expect: not_applicable}
    - {units: si, given: {stirrups: T10@400, Vu: 49}, expect: warn, limit: 250}
    - {units: si, given: {stirrups: T10@400, Vu: 50}, expect: not_applicable}
