typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120, span: 6, support: simple}
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30, span: 4, support: simple}
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150, height: 3}

examples:
  beam.statics:
    - {expect: not_applicable}
    - {given: {MEd: 16, span: 6}, expect: pass, value: 1.35 * 0.165 * 21.18 * 4.5, limit: 191.71}
    - {given: {MEd: 18, span: 6}, expect: not_applicable}
    - {given: {MEd: 16, span: 20}, expect: incomplete}
    - {given: {support: cantilever, MEd: -5, span: 3}, expect: incomplete, value: 1.35 * 0.165 * 21.18 * 4.5}
    - {given: {VEd: 10}, expect: pass, value: 50}
    - {given: {VEd: 10, support: one_end}, expect: pass, value: 25}
    - {given: {VEd: 10, MEd: 800}, expect: incomplete}
    - {given: {support: cantilever, MEd-: 100, span: 2}, expect: incomplete, value: 150}
    - {given: {trib: 3, floor_type: Q}, tables: {floors: [{id: F, use: B, h: 150, sdl: 1}]}, expect: incomplete}
  slab.statics:
    - {given: {VEd: 2}, expect: pass, value: 10}
    - {given: {MEd: 2, span: 9}, expect: incomplete}
    - {given: {support: cantilever, MEd-: 10, span: 1.5}, expect: incomplete, value: 20}
  column.statics:
    - {given: {MEd top: 150, MEd bottom: -150, VEd: 10}, expect: pass, value: 100}
    - {given: {MEd top: 600, MEd bottom: -600, VEd: 10}, expect: incomplete}
    - given: {NEd: 200, trib area: 36, floor_type: F}
      tables: {floors: [{id: F, use: B, h: 200, sdl: 1}]}
      expect: incomplete
      value: 1.35 * (216 + 12) + 1.5 * 108
      limit: 200 / 0.64
