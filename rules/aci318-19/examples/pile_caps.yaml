# The inch-pound cap weighs 1.2 × 0.45 ksf, or 26.46 kip, so each of its four piles takes 131.615 kip.
typical:
  us:
    footings: {length: 7, width: 7, h: 36, d: 26, c1: 18, c2: 18, bottom_bars: 9#8, cover: 3, fc: 4000, fy: 60000, Pu: 500,
               piles: 4, pile_spacing: 48, pile_diameter: 12}
  si:
    footings: {length: 2, width: 2, h: 900, d: 700, c1: 500, c2: 500, bottom_bars: 10T25, cover: 75, fc: 28, fy: 420, Pu: 2000,
               piles: 4, pile_spacing: 1200, pile_diameter: 300}

examples:
  footing.flexure:
    - {given: {c1: 46, c2: 46}, expect: pass, value: 263.23 / 12 - 0.54 * 7 * (19 / 12)^2 / 2}
    - {given: {pile_spacing: 72}, expect: pass, values: {pile_edge: 6}}
    - {expect: pass, value: 263.23 * 1.25 - 0.54 * 7 * 2.75^2 / 2}
    - {given: {Mu2: -200}, expect: pass, value: (263.23 + 50) * 1.25 - 0.54 * 7 * 2.75^2 / 2}
    - {given: {piles: 6, length: 11}, expect: pass, value: (500 + 41.58) / 3 * 3.25 - 0.54 * 7 * 4.75^2 / 2}
    - {given: {piles: 8, pile_rows: 2, length: 15}, expect: fail, value: (500 + 56.7) / 4 * (5.25 + 1.25) - 0.54 * 7 * 6.75^2 / 2}
    - {given: {piles: 2, width: 3}, expect: pass, value: (500 + 11.34) / 2 * 1.25 - 0.54 * 3 * 2.75^2 / 2}
    - {given: {piles: 9, length: 11, width: 11}, expect: pass, values: {pile_lines: 3}}
    - {given: {piles: 12, length: 15, width: 11}, expect: fail, values: {pile_lines: 4}}
    - {given: {piles: 16, length: 15, width: 15}, expect: fail, values: {pile_lines: 4}}
    - {given: {piles: 2, width: 3, Mu2: 10}, expect: incomplete}
    - {given: {piles: 3}, expect: incomplete}
    - {given: {piles: 5, pile_rows: 2}, expect: incomplete}
    - {given: {piles: 6}, expect: incomplete}
    - {without: [d], expect: incomplete}
    - {without: [piles], in_full: true, expect: incomplete}
    - {note: A pile is pulled., given: {Mu1: 1050}, expect: incomplete}
    - {given: {piles: 0}, expect: pass, value: 500 / 7 * 2.75^2 / 2}
    - {units: si, expect: pass, value: (2000 + 101.95) / 2 * 0.35 - 25.488 * 2 * 0.75^2 / 2}

  footing.shear:
    - {note: The piles lie within d., expect: pass, value: 0}
    - note: The piles' centres are 3 in inside the section, so a quarter counts. The size effect applies.
      given: {d: 18}
      expect: pass
      value: 263.23 / 4 - 0.54 * 7 * 1.25
      limit: 0.75 * 8 * sqrt(2 / 2.8) * (7.11 / (84 * 18))^(1/3) * sqrt(4000) * 84 * 18 / 1000
    - {given: {piles: 6, length: 11}, expect: fail, value: 541.58 / 3 - 0.54 * 7 * 31 / 12}

  footing.punching:
    - {expect: pass, value: (526.46 * (1 - 1 / 9) - 0.54 * (49 - (44 / 12)^2)) * 1000 / (176 * 26), limit: 0.75 * 4 * sqrt(2 / 3.6) * sqrt(4000)}
    - {given: {piles: 9, length: 11, width: 11}, expect: pass, values: {V_punching: 565.34 * 8 / 9 - 0.54 * (121 - (44 / 12)^2)}}

  footing.pile_punching:
    - {expect: pass, value: 131615 / (26 * (38 * pi / 4 + 36)), limit: 0.75 * 4 * sqrt(2 / 3.6) * sqrt(4000)}
    - {given: {Mu1: 400, Mu2: 400, Pu: 600}, expect: fail, values: {most_pile_load: 156.615 + 100}}
    - {given: {length: 20, width: 20, d: 12}, expect: fail, values: {pile_perimeter: 24 * pi}}
    - {given: {length: 20, d: 12}, expect: pass, values: {pile_perimeter: 12 * pi + 36}}
    - {given: {length: 20, width: 20, d: 12, pile_diameter: 40}, expect: pass, limit: 0.75 * (2 + 20 * 12 / (52 * pi)) * sqrt(2 / 2.2) * sqrt(4000)}
    - {given: {piles: 0}, expect: not_applicable}
    - {units: si, expect: pass, value: 525490 / (700 * (250 * pi + 800))}

  footing.pile_load:
    - {given: {P: 350, pile_allowable: 100}, expect: pass, value: (350 + 22.05) / 4}
    - {given: {P: 350, M1: 80, pile_allowable: 100}, expect: fail, value: (350 + 22.05) / 4 + 10}
    - {units: si, given: {P: 1400, pile_allowable: 370}, expect: fail, value: (1400 + 84.96) / 4}

  footing.soil_pressure:
    - {given: {P: 350}, expect: not_applicable}

  footing.min_depth:
    - {expect: pass, limit: 12}
    - {units: si, given: {d: 290}, expect: fail, limit: 300}
