# On its floor the inch-pound panel carries 1.2 × 120 + 1.6 × 50 = 224 psf, and is 22 by 20 ft between centres.
# Its column strips are 10 ft wide. Mo is 224 kip-ft the long way, and 199.58 the short.
typical:
  us:
    two_way_slabs: {h: 8, span: 20, short_span: 18, c1: 24, panel: interior, bottom_bars: "#4@12", top_bars: "#5@8",
                    fc: 4000, fy: 60000, cover: 0.75}
  si:
    two_way_slabs: {h: 200, span: 6, short_span: 6, c1: 500, panel: interior, bottom_bars: T12@200, top_bars: T16@200,
                    fc: 28, fy: 420, cover: 20}

examples:
  two_way.flexure:
    - {given: {Mu: 0, Mu_neg: 0}, expect: pass, case: bottom face}
    - {given: {Mu: 5, Mu_neg: 5}, expect: pass, case: bottom face, value: 5, limit: 0.9 * 12 * (6.5 - 12 / 81.6) / 12}
    - {given: {Mu: 5, Mu_neg: 5, bar_direction: long}, expect: pass, limit: 0.9 * 12 * (7 - 12 / 81.6) / 12}
    - {given: {Mu: 5, Mu_neg: -13}, expect: fail, case: top face, limit: 0.9 * 27.9 * (6.3125 - 27.9 / 81.6) / 12}
    - {given: {Mu: -13, d: 7}, expect: pass, case: top face, value: 13}
    - {given: {Mu: -13, Mu_neg: 2}, expect: fail, value: 13}
    - {given: {Mu_neg: 5}, expect: pass, case: top face}
    - {given: {Mu: 5}, expect: incomplete}
    - {given: {Mu: 5, Mu_neg: 0, top_bars: none}, expect: pass}
    - {given: {Mu: 5, Mu_neg: 1, top_bars: none}, expect: fail}
    - {given: {Mu: 5, Mu_neg: 13, drop_panels: "yes"}, expect: incomplete}
    - {given: {Mu: 5, Mu_neg: 5, top_bars: "#8@5"}, expect: fail, case: "top face, strain limit"}
    - {expect: not_run}
    - given: {floor_type: F, bar_direction: long, bottom_bars: "#4@6"}
      tables: &floor {floors: [{id: F, h: 8, sdl: 20, live: 50}]}
      expect: pass
      value: 224 * 0.65 * 0.75 / 10
      limit: 0.9 * 27.9 * (6.9375 - 27.9 / 81.6) / 12
    - {given: {floor_type: F, bar_direction: short, top_bars: "#5@6"}, tables: *floor, expect: pass, value: 199.58 * 0.35 * 0.6 / 10}
    - {given: {floor_type: F, strip_kind: middle, bar_direction: short}, tables: *floor, expect: pass, value: 199.58 * 0.35 * 0.4 / 12}
    - {given: {floor_type: F, strip_kind: middle, top_bars: none}, tables: *floor, expect: fail}
    - {given: {floor_type: F, panel: exterior}, tables: *floor, expect: fail, value: 224 * 0.52 * 0.6 / 10}
    - {given: {floor_type: F, panel: exterior, edge_beam: "yes"}, tables: *floor, expect: fail, value: 224 * 0.5 * 0.6 / 10}
    - {given: {floor_type: F, panel: exterior, end_span: short}, tables: *floor, expect: fail, value: 199.58 * 0.52 * 0.6 / 10}
    - {given: {floor_type: F, panel: exterior, bottom_bars: "#4@6"}, tables: *floor, expect: pass, value: 224 * 0.7 * 0.75 / 10}
    - {given: {floor_type: F, panel: exterior, edge_beam: "yes", bottom_bars: "#4@6"}, tables: *floor, expect: pass, value: 224 * 0.7 * 0.75 / 10}
    - {given: {floor_type: F, span: 12, short_span: 12, c1: 96}, tables: *floor, expect: pass, values: {ln: 0.65 * 20}}
    - {given: {floor_type: F, bottom_bars: "#4@6", top_bars: "#5@8", panel: exterior, end_span: long}, tables: *floor, expect: pass, limit: 0.9 * 27.9 * (6.9375 - 27.9 / 81.6) / 12}
    - {given: {floor_type: F, top_bars: "#4@12", drop_panels: "yes"}, tables: *floor, expect: incomplete}
    - {given: {floor_type: F, spans: 2}, tables: *floor, expect: incomplete}
    - {given: {floor_type: F, alpha_fm: 1}, tables: *floor, expect: incomplete}
    - {given: {floor_type: F, short_span: 8.9}, tables: *floor, expect: incomplete}
    - {given: {floor_type: F}, tables: {floors: [{id: F, h: 8, sdl: 20, live: 240}]}, expect: fail}
    - {given: {floor_type: F}, tables: {floors: [{id: F, h: 8, sdl: 20, live: 241}]}, expect: incomplete}
    - {given: {floor_type: F}, without: [c1], tables: *floor, expect: not_run}
    - {in_full: true, given: {floor_type: F}, tables: *floor, expect: pass, asks: spans}
    - {note: 0.98 × 0.224 × 18² / 8 is 8.89., given: {floor_type: F, Mu: 3, Mu_neg: 5.9}, tables: *floor, expect: pass}
    - {given: {floor_type: F, Mu: 3, Mu_neg: 5.85}, tables: *floor, expect: incomplete}
    - {given: {floor_type: F, Mu: 3, Mu_neg: 3, strip_kind: middle}, tables: *floor, expect: pass}
    - {units: si, given: {Mu: 35, Mu_neg: 20}, expect: fail, limit: 0.9 * 237.5 * (162 - 237500 / (1.7 * 28 * 1000)) / 1000}
    - units: si
      given: {floor_type: F}
      tables: {floors: [{id: F, h: 200, sdl: 1, live: 2.5, unit_weight: 25}]}
      expect: pass
      value: 11.2 * 6.5 * 6^2 / 8 * 0.65 * 0.75 / 3.25

  two_way.shear:
    - {given: {Mu: 5, Mu_neg: 5, Vu: -4}, expect: pass, limit: 0.75 * 8 * (0.2 / 78)^(1/3) * sqrt(4000) * 0.078}
    - {given: {Mu: 0, Mu_neg: 5, Vu: 5.5}, expect: fail, limit: 0.75 * 8 * (0.465 / 75.75)^(1/3) * sqrt(4000) * 0.07575}
    - {given: {Mu: 0, Mu_neg: 0, Vu: 4}, expect: pass, case: bottom face}
    - {given: {Mu: 5, Mu_neg: 5}, expect: not_applicable}
    - {units: si, given: {Mu: 20, Mu_neg: 0, Vu: 60}, expect: pass, limit: 0.75 * 0.66 * (565.5 / 162000)^(1/3) * sqrt(28) * 162}
    - {given: {floor_type: F, Vu: 4}, tables: *floor, expect: pass, case: top face}
