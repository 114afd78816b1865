typical:
  us:
    beams: {b: 12, h: 20, d: 17, As: 3, fc: 4000, fy: 40000, stirrups: "#3@8", M: 70, V: 20}
  si:
    beams: {b: 300, h: 560, d: 500, As: 1500, fc: 28, fy: 420, stirrups: T10@200, M: 100, V: 100}

examples:
  wsd.concrete_stress:
    - given: {n: 9}
      expect: pass
      value: 70 * 12000 * 6.7812 / 4066.8
      limit: 0.45 * 4000
      values: {kd: 6.7812, Icr: 4066.8, k: 6.7812 / 17, j: 1 - 6.7812 / 17 / 3, M_concrete: 1.8 * 4066.8 / 6.7812 / 12,
               M_allowed: 20 * 4066.8 / (9 * (17 - 6.7812)) / 12, governing_material: steel}
    - {given: {n: 9, M: 95}, expect: fail, value: 95 * 12000 * 6.7812 / 4066.8}
    - {given: {n: 9, fc_allowable: 1350}, expect: fail, limit: 1350, values: {governing_material: concrete}}
    - {units: si, expect: pass, value: 9.130, limit: 0.45 * 28, values: {n: 8, kd: 163.96}}
    - {note: Es/Ec is 9.29., given: {fc: 3000, M: 50}, expect: pass, values: {n: 9}}
    - {note: Es/Ec is 5.09., given: {fc: 10000}, expect: pass, values: {n: 6}}
    - {note: Lightweight takes the normalweight n., given: {concrete_type: all_lightweight}, expect: pass, values: {n: 8}}
    - {given: {n: 9, As: 5, As_top: 1, d_prime: 2, M: 120}, expect: pass, value: 1719.1, values: {kd: 7.477, Icr: 6262.9}}
    - {given: {n: 9, h: 23, d: 20, As: 4, bf: 30, hf: 3, M: 120}, expect: pass, value: 999.4, values: {kd: 6.275}}
    - {given: {n: 9, h: 23, d: 20, As: 4, bf: 80, hf: 3, M: 120}, expect: pass, values: {b_flange: 12 + 16 * 3}}
    - given: {n: 8, b: 14, h: 27, d: 24, fy: 60000, As: 5, M: 150}
      expect: pass
      values: {d_balanced: sqrt(2 * 150 * 12 / (1.8 * 0.375 * 0.875 * 14))}
    - {given: {M: -10}, expect: fail, case: "top face, no tension bars"}
    - {given: {Pu: 5}, expect: incomplete}
    - {note: A deep beam., given: {span: 6}, expect: incomplete}
    - {given: {fc_allowable: 4000}, expect: incomplete}
    - {note: A factored moment is no service moment., given: {Mu: 70}, without: [M], expect: not_run}

  wsd.steel_stress:
    - given: {n: 9}
      expect: pass
      value: 9 * 70 * 12000 * (17 - 6.7812) / 4066.8
      limit: 20000
      values: {As_required: 70 * 12 / (20 * (17 - 6.7812 / 3))}
    - {given: {n: 9, M: 75, fy: 50000}, expect: fail, value: 18996 * 75 / 70, limit: 20000}
    - {given: {fy: 59000}, expect: pass, limit: 20000}
    - {given: {fy: 60000}, expect: pass, limit: 24000}
    - {given: {fy: 33000}, expect: fail, limit: 16500}
    - {given: {fs_allowable: 18000}, expect: fail, limit: 18000}
    - {given: {fs_allowable: 40000}, expect: incomplete}
    - {units: si, expect: pass, value: 149.7, limit: 170}
    - {units: si, given: {fy: 400}, expect: fail, limit: 140}
    - note: Two layers. At their centroid the stress would be 19,590 psi.
      given: {n: 9, h: 24, d: 20, dt: 21, As: 3.16, M: 90}
      expect: fail
      value: 9 * 90 * 12000 * (21 - 7.6508) / 6128.5
      values: {M_steel: 20 * 6128.5 / (9 * (21 - 7.6508)) / 12}
    - given: {n: 9, As: 5, As_top: 1, d_prime: 2, M: 120}
      expect: fail
      case: bottom face, compression bars
      value: 2 * 9 * 120 * 12000 * (7.477 - 2) / 6262.9
      values: {fs_acting: 19706, M_allowed: 120 * 20000 / 22667}
    - {given: {n: 9, As: 0, As_top: 2, d_prime: 2.5, M: 0, M_neg: 40}, expect: pass, case: top face, value: 15450}
    - {given: {M: -10}, expect: fail, case: "top face, no tension bars"}
    - {note: The service hogging moment is missing., given: {Mu_neg: 90}, expect: incomplete}
    - note: From loads, unfactored.
      given: {n: 9, w_dead: 0.8, w_live: 0.6, span: 20, support: simple}
      without: [M, V]
      expect: pass
      values: {M_face: 1.4 * 20^2 / 8, V_acting: 1.4 * 20 / 2}
    - note: From a floor, its live load reduced.
      given: {floor_type: X1, tributary_width: 12, span: 24, support: simple}
      without: [M, V]
      tables: {floors: [{occupancy: office, live: 50, h: 5, sdl: 10}]}
      parameters: {reduce_live_load: "true"}
      expect: fail
      values: {M_face: (12 * (62.5 + 10 + 50 * (0.25 + 15 / sqrt(2 * 12 * 24))) + 150 * 15 / 12) / 1000 * 24^2 / 8}
    - note: By load type, D + L.
      given: {n: 9}
      without: [M, V]
      tables: {forces: [{case: D, M: 40}, {case: L, M: 30}]}
      expect: pass
      value: 18996

  wsd.shear:
    - {expect: pass, value: 20000 / (12 * 17), limit: 1.1 * sqrt(4000) + 0.22 * 20000 / (12 * 8)}
    - {given: {stirrups: none}, expect: fail, limit: 1.1 * sqrt(4000)}
    - {given: {stirrups: none, concrete_type: all_lightweight}, expect: fail, limit: 0.75 * 1.1 * sqrt(4000)}
    - {given: {stirrups: "#5@3", V: 75}, expect: fail, limit: (1.1 + 4.4) * sqrt(4000)}
    - {given: {fyt: 60000}, expect: pass, values: {fv_allowed: 24000}}
    - {given: {fyt: 33000}, expect: pass, values: {fv_allowed: 16500}}
    - {given: {fs_allowable: 22000}, expect: pass, values: {fv_allowed: 22000}}
    - {given: {fs_allowable: 22000, fyt: 40000}, expect: pass, values: {fv_allowed: 20000}}
    - {given: {fs_allowable: 18000, fyt: 40000}, expect: pass, values: {fv_allowed: 18000}}
    - {units: si, expect: pass, value: 100000 / (300 * 500), limit: 0.09 * sqrt(28) + 2 * pi * 25 * 170 / (300 * 200)}
    - {units: si, given: {stirrups: T16@75, V: 400}, expect: fail, limit: (0.09 + 0.37) * sqrt(28)}

  beam.nominal_stirrups:
    - {given: {stirrups: "#3@18", V: 7}, expect: warn, limit: 17 / 2}
    - {given: {stirrups: "#3@18", V: 7.2}, expect: not_applicable}

  wsd.stirrups:
    - {given: {stirrups: "#3@18", V: 7}, expect: not_applicable}
    - given: {joist: "yes", b: 6, bf: 36, hf: 3, As: 1, V: 7}
      expect: pass
      values: {v_concrete: 1.1 * 1.1 * sqrt(4000)}
    - {expect: pass, case: "bottom face, spacing", limit: 17 / 2}
    - {note: Half of vc is 7.10 kip., given: {stirrups: none, V: 7}, expect: not_applicable}
    - {given: {stirrups: none, V: 7.2}, expect: fail, case: "bottom face, area", limit: 50 * 12 / 40000}
    - {note: A shallow beam., given: {stirrups: none, h: 10, d: 8, V: 6}, expect: not_applicable}
    - {note: The spacing halves from 40.0 kip., given: {V: 39.5}, expect: pass, limit: 17 / 2}
    - {given: {V: 40.5}, expect: fail, limit: 17 / 4}
    - {note: The spacing halves from 206 kN., units: si, given: {V: 204}, expect: pass, limit: 500 / 2}
    - {units: si, given: {V: 208}, expect: fail, limit: 500 / 4}
    - {units: si, given: {stirrups: none}, expect: fail, limit: 0.35 * 300 / 420}

  wsd.min_steel:
    - note: With n = 8, k is 0.2275 and j is 0.9242. A third more than the moment needs is enough.
      given: {As: 0.854, M: 15}
      expect: pass
      limit: 4 / 3 * 15 * 12 / (20 * 0.9242 * 17)
    - {given: {As: 0.854, M: 17}, expect: fail, limit: 4 / 3 * 17 * 12 / (20 * 0.9242 * 17)}
    - {units: si, given: {As: 400, M: 20}, expect: pass, limit: 4 / 3 * 20000000 / (170 * 0.938 * 500)}
    - {expect: pass, value: 3, limit: 200 / 40000 * 12 * 17}
    - {given: {As: 1}, expect: fail}
    - {given: {As: 1.1, fc: 6000}, expect: fail, limit: 3 * sqrt(6000) / 40000 * 12 * 17}
    - {units: si, expect: pass, limit: 1.4 / 420 * 300 * 500}

  wsd.balanced:
    - given: {n: 9}
      expect: pass
      value: 3 / (12 * 17)
      limit: 16.2 / 36.2 * 1.8 / (2 * 20)
      values: {x_balanced: 16.2 / 36.2 * 17, As_balanced: 16.2 / 36.2 * 17 * 12 * 1.8 / (2 * 20)}
    - {given: {n: 9, As: 4.2}, expect: warn}
    - {units: si, expect: pass, limit: 100.8 / 270.8 * 12.6 / (2 * 170)}
    - note: The balanced axis is 7.5 in down, in the web.
      given: {h: 23, d: 20, As: 7, bf: 30, hf: 3, fy: 60000}
      expect: warn
      values: {As_balanced: 1.8 / 2 * (30 * 7.5 - 18 * 4.5^2 / 7.5) / 24}
    - {given: {h: 23, d: 20, As: 7, bf: 30, hf: 8, fy: 60000}, expect: pass, values: {As_balanced: 1.8 / 2 * 30 * 7.5 / 24}}

  beam.torsion:
    - {given: {Tu: 5}, expect: incomplete}
    - {given: {Tu: 0}, expect: not_applicable}
    - {expect: not_applicable}
    - {without: [M, V], tables: {forces: [{case: D, M: 40, T: 5}]}, expect: incomplete}

  beam.min_depth:
    - {given: {span: 30, support: simple}, expect: pass, limit: 30 * 12 / 16 * 0.8}
    - {given: {span: 35, support: simple}, expect: incomplete}
    - {given: {span: 30, support: simple, attached: fragile}, expect: incomplete}

  beam.bar_spacing:
    - {given: {bottom_bars: "3#7", cover: 1.5}, without: [As, d], expect: pass, limit: 4 / 3 * 0.75}
    - {units: si, given: {bottom_bars: 6T20, cover: 40}, without: [As, d], expect: fail, limit: 4 / 3 * 19}

  wsd.allowables:
    - {given: {fc: 3000, fy: 40000, fc_allowable: 1350, fs_allowable: 18000}, expect: pass}
    - {given: {fc: 3000, fy: 40000, fc_allowable: 1500}, expect: warn, limit: 0.45 * 3000}
    - {given: {fc: 3000, fy: 40000, fs_allowable: 30000}, expect: warn, limit: 20000}
