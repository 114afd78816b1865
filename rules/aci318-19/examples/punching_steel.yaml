# Without its steel the inch-pound slab holds 189.7 psi, or 145.7 kip.
typical:
  us:
    punching: {position: interior, c1: 16, c2: 16, h: 9.5, d: 8, fc: 4000, fy: 60000, Vu: 180,
               shear_steel: stirrups, shear_bars: 16#3, line_spacing: 4, lines: 8}
  si:
    punching: {position: interior, c1: 400, c2: 400, h: 240, d: 200, fc: 28, fy: 420, Vu: 800,
               shear_steel: stirrups, shear_bars: 16T10, line_spacing: 100, lines: 8}

examples:
  punching.shear:
    - {given: {Vu: 100}, expect: pass, limit: 0.75 * 4 * sqrt(4000)}
    - {expect: pass, limit: 0.75 * 6 * sqrt(4000)}
    - {given: {shear_bars: 8#3}, expect: fail, limit: 0.75 * (2 * sqrt(4000) + 0.88 * 60000 / (96 * 4))}
    - {given: {Av: 0.88, fyt: 80000}, expect: fail, limit: 0.75 * (2 * sqrt(4000) + 0.88 * 60000 / (96 * 4))}
    - {given: {shear_steel: studs, Av: 1.1, fyt: 51000}, without: [shear_bars], expect: pass, limit: 0.75 * (3 * sqrt(4000) + 1.1 * 51000 / 384)}
    - {given: {shear_steel: studs, shear_bars: 16#4, fyt: 51000}, expect: pass, limit: 0.75 * 8 * sqrt(4000)}
    - {given: {shear_steel: studs, fyt: 51000, c1: 40, c2: 8}, expect: pass, values: {vc_with_studs: (2 + 4 / 5) * sqrt(4000)}}
    - {given: {shear_steel: studs}, expect: incomplete}
    - {given: {shear_steel: none}, expect: fail}
    - {without: [shear_steel], expect: incomplete}
    - {units: si, expect: pass, limit: 0.75 * 0.5 * sqrt(28)}
    - {units: si, given: {shear_bars: 8T10}, expect: fail, limit: 0.75 * (0.17 * sqrt(28) + 628.3 * 420 / 240000)}
    - {units: si, given: {shear_steel: studs, fyt: 350, shear_bars: 8T10}, expect: pass, limit: 0.75 * (0.25 * sqrt(28) + 628.3 * 350 / 240000)}
    - {units: si, given: {shear_steel: studs, fyt: 350, shear_bars: 16T16}, expect: pass, limit: 0.75 * 0.66 * sqrt(28)}

  # With a moment, the stresses come from a separate calculation, point by point round the polygon.
  punching.outer_section:
    - {in_full: true, given: {Vu: 197, Mu1: 0}, expect: pass}
    - {given: {Mu1: 10}, expect: pass, tolerance: 0.00001, values: {J_outer: 8 * (2 * 16^3 / 12 + 32 * 44^2 + 144 * sqrt(2) * (26^2 + 108))}}
    - {expect: pass, value: 180000 / (8 * (64 + 4 * sqrt(2) * 36)), limit: 0.75 * 2 * sqrt(4000)}
    - {given: {lines: 6, first_line: 3}, expect: fail, value: 180000 / (8 * (64 + 4 * sqrt(2) * 27))}
    - {given: {opening_width: 12, opening_distance: 10}, expect: pass, value: 180000 / (8 * (64 + 4 * sqrt(2) * 36)) * 96 / 88}
    - {given: {Mu1: -60}, expect: pass, value: 91.19}
    - {given: {position: edge, Vu: 70, Mu1: 60}, expect: pass, value: 74.02}
    - {given: {position: edge, Vu: 50, Mu1: 150}, expect: pass, value: 66.03}
    - {given: {Vu: 100}, expect: not_applicable}
    - {without: [lines], expect: incomplete}
    - {in_full: true, given: {Vu: 200, Mu1: 0}, expect: pass, asks: first_line}
    - {units: si, expect: pass, value: 800000 / (200 * (1600 + 4 * sqrt(2) * 900)), limit: 0.75 * 0.17 * sqrt(28)}

  punching.shear_steel:
    - {expect: pass, case: spacing, limit: 4}
    - {given: {first_line: 4.5}, expect: fail, case: first line, limit: 4}
    - {given: {line_spacing: 3, shear_bars: 16#5}, expect: fail, case: depth for stirrups, limit: 10}
    - {given: {d: 5.5, line_spacing: 2.5}, expect: fail, limit: 6}
    - {given: {shear_steel: studs, fyt: 51000, line_spacing: 6}, expect: pass, limit: 6}
    - {given: {shear_steel: studs, fyt: 51000, line_spacing: 6, Vu: 220}, expect: fail, limit: 4}
    - {given: {shear_steel: studs, fyt: 51000, shear_bars: 8#3}, expect: fail, case: least studs, limit: 2 * sqrt(4000)}
    - {units: si, given: {shear_steel: studs, fyt: 350, shear_bars: 4T10}, expect: fail, limit: 0.17 * sqrt(28)}
    - {units: si, given: {d: 140, line_spacing: 60, shear_bars: 16T8}, expect: fail, limit: 150}
    - {units: si, expect: pass}
