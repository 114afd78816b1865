# The beam has φMn = 211.95 kip-ft at the bottom, and the column 6.32 in² of bars.
typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", top_bars: "2#5", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000,
            span: 20, support: simple, Mu: 150, Vu: 30}
    slabs: {h: 8, bottom_bars: "#4@12", cover: 0.75, fc: 4000, fy: 60000, span: 12, support: simple, Mu: 4, Vu: 1.4}
    columns: {b: 16, h: 16, bars: "8#8", bars_b: 3, bars_h: 3, ties: "#3@16", cover: 1.5, fc: 4000, fy: 60000,
              height: 10, Pu: 300, Mux: 50, Vuy: 5}
    walls: {length: 10, thickness: 8, height: 10, vertical_bars: "#5@12", horizontal_bars: "#4@10", curtains: 1,
            cover: 1, fc: 4000, fy: 60000, Pu: 100, Vu: 50, Mu: 0}
  si:
    beams: {b: 300, h: 600, bottom_bars: 2T12, stirrups: T10@200, cover: 40, fc: 28, fy: 420, span: 12, support: simple, Mu: 10}

examples:
  beam.statics:
    - {expect: not_applicable}
    - {given: {Mu: 15}, expect: pass, case: own weight, value: 1.4 * 2 * 0.135 * 20^2 / 8, limit: 211.95}
    - {given: {Mu: 16}, expect: not_applicable}
    - {given: {Mu: 20, span: 70}, expect: incomplete, value: 1.4 * 2 * 0.135 * 70^2 / 8, limit: 211.95}
    - {given: {Mu: -5, span: 19, support: cantilever}, expect: incomplete, value: 1.4 * 2 * 0.135 * 19^2 / 2}
    - {units: si, expect: incomplete, value: 1.4 * 0.18 * 2.160 * 9.80665 * 12^2 / 8}
    - {given: {Vu: 0}, expect: pass, case: shear, value: 2 * 150 / 20}
    - {given: {Vu: 12.5}, expect: not_applicable}
    - {given: {Mu: 200, Vu: 4, span: 10, stirrups: none}, expect: incomplete, case: shear, value: 2 * 200 / 10}
    - {given: {Mu_neg: 160, Vu: 0, support: both_ends}, expect: pass, case: shear, value: 160 / 20}
    - {given: {Mu_neg: 20, span: 9, support: cantilever}, expect: incomplete, case: sign, value: 150}
    - given: {tributary_width: 10, level: L3}
      tables: {floors: [{id: L2, live: 50, h: 6, sdl: 20}]}
      expect: incomplete
      case: floor

  slab.statics:
    - {expect: not_applicable}
    - {given: {Mu: 1}, expect: pass, value: 1.4 * 8 / 12 * 0.090 * 12^2 / 8}
    - {given: {Mu: 1, span: 26}, expect: incomplete, case: own weight}

  column.statics:
    - {expect: not_applicable}
    - {given: {Mux: 0}, expect: pass, case: "h direction, moment", value: 0.8 * 5 * 10 / 2, limit: 0.9 * 60 * 6.32 * 0.35 * 16 / 12}
    - {given: {Mux: 0, Vuy: 45}, expect: incomplete, value: 0.8 * 45 * 10 / 2}
    - {given: {Mux_top: 50, Mux_bottom: -50}, expect: pass, case: "h direction, shear", value: 100 / 10}
    - {given: {Mux_top: 250, Mux_bottom: -250, height: 6}, expect: incomplete, value: 500 / 6}
    - given: {floor_type: F, tributary_area: 900, floors_carried: 3}
      tables: &floor {floors: [{id: F, live: 50, h: 6, sdl: 20}]}
      expect: incomplete
      value: 3 * (900 * (1.2 * 0.095 + 1.6 * 0.05) + 1.2 * 16^2 / 144 * 10 * 0.15)
      limit: 300 / 0.64
    - {given: {floor_type: F, tributary_area: 900, floors_carried: 2}, tables: *floor, expect: pass}
    - {given: {floor_type: F, tributary_area: 900}, tables: *floor, expect: not_applicable}
    - rows: [{id: C1, level: L1, Pu: 300}, {id: C1, level: L2, Pu: 700}]
      expect: incomplete
      value: 700
      limit: 0.65 * 0.8 * (0.85 * 4 * (16^2 - 6.32) + 60 * 6.32)

  column.sign:
    - {without: [Pu], tables: {forces: [{case: U1, Pu: -80}, {case: U2, Pu: -20}]}, expect: warn, value: -20, limit: 0}
    - {without: [Pu], tables: {forces: [{case: U1, Pu: -80}, {case: U2, Pu: 20}]}, expect: pass}
  wall.statics:
    - {expect: pass, value: 0.8 * 50 * 10 / 2, limit: 0.9 * 60 * 11 * 0.31 * 0.35 * 10}
    - {given: {Vu: 200}, expect: incomplete}
    - {given: {Vu: 200, Mu: 900}, expect: not_applicable}
