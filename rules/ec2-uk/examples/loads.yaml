typical:
  si:
    floors: {use: B, qk: 3, h: 200, sdl: 1.5}
    beams: {b: 300, h: 550, bottom_bars: 4T25, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, span: 8, support: simple, trib: 5, floor_type: F}
    columns: {b: 500, h: 500, bars: 4T25, ties: T8@250, cover: 30, fck: 30, fyk: 500, trib area: 30, floors: 5, floor_type: F}

examples:
  floor.live_load:
    - {given: {use: A, qk: 8}, expect: pass, limit: 1.5}
    - {given: {use: A3, qk: 8}, expect: pass, limit: 2}
    - {given: {use: B, qk: 8}, expect: pass, limit: 2.5}
    - {given: {use: B2, qk: 8}, expect: pass, limit: 3}
    - {given: {use: C11, qk: 8}, expect: pass, limit: 2}
    - {given: {use: C12, qk: 8}, expect: pass, limit: 2.5}
    - {given: {use: C1, qk: 8}, expect: pass, limit: 3}
    - {given: {use: C2, qk: 8}, expect: pass, limit: 4}
    - {given: {use: C22, qk: 8}, expect: pass, limit: 3}
    - {given: {use: C31, qk: 8}, expect: pass, limit: 3}
    - {given: {use: C3, qk: 8}, expect: pass, limit: 4}
    - {given: {use: C4, qk: 8}, expect: pass, limit: 5}
    - {given: {use: C5, qk: 8}, expect: pass, limit: 5}
    - {given: {use: C52, qk: 8}, expect: pass, limit: 7.5}
    - {given: {use: D, qk: 8}, expect: pass, limit: 4}
    - {given: {use: E, qk: 8}, expect: pass, limit: 2.4}
    - {given: {use: F, qk: 8}, expect: pass, limit: 2.5}
    - {given: {use: G, qk: 8}, expect: pass, limit: 5}
    - {given: {use: H, qk: 8}, expect: pass, limit: 0.6}
    - {expect: pass, values: {dead: 6.5}}
  beam.flexure:
    - {tables: &office {floors: [{id: F, use: B, h: 200, sdl: 1}]}, parameters: &reduced {reduce_live_load: "true"}, expect: fail, values: {wL: 12.5 * 0.96}}
    - {given: {trib: 40}, tables: *office, parameters: *reduced, expect: fail, values: {wL: 100 * 0.75}}
    - {tables: {floors: [{id: F, use: E, h: 200, sdl: 1}]}, expect: incomplete}
  column.min_steel:
    - {given: {floors: 3}, tables: *office, parameters: *reduced, expect: pass, values: {PL: 225 * 0.8}}
    - {given: {floors: 10}, tables: *office, parameters: *reduced, expect: pass, values: {PL: 750 * 0.6}}
    - {given: {floors: 11}, tables: *office, parameters: *reduced, expect: pass, values: {PL: 825 * 0.5}}
