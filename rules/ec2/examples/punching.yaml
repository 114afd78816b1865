typical:
  si:
    punching: {position: interior, c1: 400, c2: 400, d: 200, top_bars: T16@100, fck: 30, fyk: 500, VEd: 450}

examples:
  # ρl = 0.010053, so vRd,c = 0.24 × 30.159^(1/3) = 0.7471. u1 = 4113.3.
  punching.shear:
    - {expect: pass, value: 1.15 * 450 / 822.65, limit: 0.7471, values: {u0: 1600, vRd_max: 0.4 * 10.56, v_face: 1.15 * 450 / 320, reach: 1200}}
    - {given: {VEd: 550}, expect: fail}
    - {given: {beta: 1.3}, expect: pass, values: {beta_used: 1.3}}
    - {in_full: true, expect: pass, asks: beta}
    - {without: [top_bars], in_full: true, expect: incomplete}
    - {given: {rho_l: 3}, without: [top_bars], expect: pass, limit: 0.24 * 60^(1/3)}
    - {given: {rho_l: 2.1}, in_full: true, expect: incomplete}
    - {given: {top_bars: none}, expect: fail, limit: 0.035 * 2^1.5 * sqrt(30)}
    - {given: {c1: 100, c2: 100, VEd: 320}, expect: fail, value: 1.15 * 4}
    - {given: {position: edge, c1: 500, VEd: 200}, expect: pass, values: {u1: 1400 + 400 * pi, u0: 1000, beta_used: 1.4, reach: 900}}
    - {given: {position: corner, VEd: 100}, expect: pass, values: {u1: 800 + 200 * pi, u0: 600, beta_used: 1.5}}
    - {given: {MEd: 0}, expect: pass, values: {beta_used: 1}}
    - {given: {MEd: -45}, expect: pass, values: {W1: 1702655, beta_used: 1 + 0.6 * 100 * 4113.3 / 1702655}}
    - {given: {MEd: 45, beta: 1.05}, expect: pass, values: {beta_used: 1.14495}}
    - {given: {MEd: 45, c1: 160}, expect: pass, values: {beta_used: 1 + 0.45 * 100 * 3633.3 / 1237862}}
    - {given: {MEd: 45, c1: 800}, expect: pass, values: {beta_used: 1 + 0.7 * 100 * 4913.3 / 2605310}}
    - {given: {MEd2: 45, c2: 1600}, expect: pass, values: {beta_used: 1 + 0.8 * 100 * 6513.3 / 4890619}}
    - {given: {MEd: 45, MEd2: 18, c1: 600}, expect: pass, values: {beta_used: 1 + 1.8 * sqrt((100 / 1200)^2 + (40 / 1400)^2)}}
    - given: {diameter: 500, MEd: 27, MEd2: 36}
      without: [c1, c2]
      expect: pass
      values: {u1: 1300 * pi, beta_used: 1 + 0.6 * pi * 100 / 1300, column_radius: 250}
    - {given: {diameter: 500, position: edge}, without: [c1, c2], expect: incomplete}
    - {given: {position: edge, VEd: 200, MEd: 40}, expect: pass, values: {beta_used: 2456.6 / 2056.6}}
    - {given: {position: edge, VEd: 200, MEd: 40, c1: 800}, expect: pass, values: {u1_reduced: 1000 + 400 * pi}}
    - {given: {position: edge, VEd: 200, MEd: 40, MEd2: -20, c1: 600}, expect: pass, values: {beta_used: 2856.6 / 2256.6 + 0.525 * 100 * 2856.6 / 1331327}}
    - {given: {position: corner, VEd: 100, MEd: 20, MEd2: 20, c1: 800}, expect: pass, values: {u1_reduced: 500 + 200 * pi}}
    - {given: {position: edge, VEd: 200, MEd: -40}, expect: incomplete}
    - given: {VEd: 700, Asw: 600, sr: 140, link_reach: 500}
      expect: pass
      values: {vRd_cs: 0.75 * 0.7471 + 1.5 * 600 * 300 / (140 * 4113.3), u_out: 805000 / 149.42, u_reached: 1600 + 2 * pi * 800}
    - {given: {VEd: 850, Asw: 2000, sr: 140, link_reach: 900}, expect: fail, limit: 1.5 * 0.7471}
    - {given: {VEd: 700, Asw: 600, sr: 140, link_reach: 200}, expect: fail, limit: 1600 + 2 * pi * 500}
    - {given: {VEd: 700, Asw: 900, sr: 160, link_reach: 500}, expect: fail, limit: 150}
    - {given: {VEd: 700, Asw: 600}, expect: incomplete}
    - {given: {position: edge, VEd: 200, MEd: 160}, expect: pass}
    - {given: {position: edge, VEd: 200, MEd: 166}, expect: incomplete}
    - {given: {position: corner, VEd: 100, MEd: 120}, expect: pass}
    - {given: {position: corner, VEd: 100, MEd: 124}, expect: incomplete}
    - {given: {position: edge, VEd: 150, MEd2: 15, c1: 300}, expect: pass, values: {W1_edge: 971327, beta_used: 2256.6 / 1956.6 + 45 * 2256.6 / 971327}}
    - {given: {position: edge, VEd: 150, MEd2: 15, c1: 1400, c2: 200}, expect: pass, values: {beta_used: 4256.6 / 2056.6 + 80 * 4256.6 / 1855664}}
    - {note: A blank moment is not the usual case., given: {MEd: null}, expect: incomplete}
    - {given: {MEd: null, beta: 1.2}, expect: pass}
    - {given: {position: edge, VEd: 200, beta: 1}, expect: pass, values: {beta_used: 2456.6 / 2056.6}}
    - {given: {VEd: 700, Asw: 600, sr: 140, lines: 4, first_line: 80}, expect: pass, values: {u_reached: 1600 + 2 * pi * 800}}
    - {given: {VEd: 700, Asw: 600, sr: 140, link_reach: 500, first_line: 110}, expect: fail, limit: 100}
    - {given: {VEd: 400, d: 150, h: 190, Asw: 600, sr: 110, link_reach: 500, top_bars: T12@100}, expect: fail, limit: 200}
