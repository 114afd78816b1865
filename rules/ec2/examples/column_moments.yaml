typical:
  si:
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150, height: 3}

examples:
  # The bars lie 150 from each axis. n = 0.46875, ω = 0.26678, i = 115.47.
  column.slenderness:
    - {given: {height: 2}, expect: pass, value: 17.321, limit: 20 * sqrt(1.53356) * 0.7 / (1.428 * sqrt(0.46875))}
    - {expect: not_applicable}
    - {given: {sway: "yes", height: 1}, expect: incomplete}
    - {given: {sway: "yes", k: 0.9, height: 1}, expect: incomplete}
    - {given: {k: 1.05, height: 1.5, MEd top: 150, MEd bottom: -150}, expect: pass, limit: 17.733}
    - {given: {sway: "yes", k: 1, height: 1.5}, expect: pass}
    - {given: {sway: "yes", k: 2, second_order: "yes", height: 2}, expect: pass, value: 17.321}
    - note: The ratio is positive in single curvature.
      given: {b: 800, bars_b: 2, MEd top: 150, MEd bottom: 60, creep: 0, height: 4.5}
      expect: pass
      value: 38.971
      limit: 20 * sqrt(1.26678) * (1.7 - 75.91 / 165.91) / sqrt(0.234375)
    - {given: {diameter: 500, bars: 8T25, height: 1.5}, without: [b, h], expect: pass, case: "h direction, short"}
    - {given: {diameter: 500, bars: 8T25, MEd top: 150, MEd bottom: -150, MEdz: 20, height: 2}, without: [b, h], expect: pass, values: {moment_ratio: 1}}
    - {given: {k: 1, height: 2, b: 1600, MEd top: 150, MEd bottom: 0}, expect: pass, values: {moment_ratio: 7.5 / 157.5}}
  column.strength:
    - note: 1/r = Kr·Kφ·εyd/(0.45 × 350), and the imperfection is l0/400.
      given: {height: 4, MEd: 100, b: 800}
      expect: pass
      values: {e_i: 10, K_r: 1, K_phi: 1 + (0.5 - 34.641 / 150) * 2.14, e_2: 1.5758 * 0.0021739 / 157.5 * 1600000,
               My_section: 115 + 1.5 * 34.8}
    - {given: {height: 9, MEd: 10}, expect: fail, values: {alpha_h: 2 / 3, K_phi: 1, K_r: 0.79803 / 0.86678}}
    - {given: {height: 16, k: 0.5, MEd: 10}, expect: pass, values: {e_i: 8000 / 600}}
    - note: Double curvature. M0e is 0.4·M02, and the end moment governs.
      given: {height: 6.25, b: 1400, MEd: 200, MEd top: 200, MEd bottom: -200, NEd: 4000}
      expect: pass
      values: {M01: -150, M02: 250, M0e: 100, slender: "false", My_section: 250}
    - given: {height: 6.25, b: 1400, MEd top: 150, MEd bottom: 50, NEd: 4000}
      expect: pass
      values: {M0e: 0.6 * 200 + 0.4 * 100}
    - note: Near an end, half of the second-order moment acts. e2 = 0.0021739 / 157.5 × 12000² / 10.
      given: {height: 12, b: 1600, NEd: 2500, MEd: 900, MEd top: 900, MEd bottom: -900}
      expect: fail
      values: {My_section: 900 + 2.5 * 198.76 / 2}
    - note: The least eccentricity is a floor, and is not added.
      given: {MEd: 5, height: 1}
      expect: pass
      values: {M_resultant: sqrt(30^2 + 5^2)}
    - {given: {MEd: 0, h: 900, b: 900, NEd: 8000}, without: [height], expect: pass, values: {M_resultant: 8000 * 0.03}}
    - {note: The axes may be checked apart., given: {MEdz: 29}, without: [height], expect: pass, values: {M_resultant: 150}}
    - {given: {MEdz: 32}, without: [height], expect: pass, values: {M_resultant: sqrt(150^2 + 32^2)}}
    - {given: {MEdz: 10, h: 850, MEd: 400}, without: [height], expect: pass, values: {M_resultant: sqrt(400^2 + 30^2)}}
    - {given: {MEdz: 10, h: 800, MEd: 400}, without: [height], expect: pass, values: {M_resultant: 400}}
    - {given: {MEd: 0, MEdz: 150}, without: [height], expect: pass, values: {Mz_section: 150, My_section: 0}}
    - {given: {diameter: 500, bars: 8T25, MEd: 90, MEdz: 120, height: 1.6}, without: [b, h], expect: pass, values: {My_section: 156}}
    - {given: {diameter: 500, bars: 8T25, MEd: 90, MEdz: 120, height: 4}, without: [b, h], expect: pass, values: {M02: 165}}
    - {given: {NEd: -100, MEd: 50}, expect: pass, value: 50}
