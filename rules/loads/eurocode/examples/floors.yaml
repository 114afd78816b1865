typical:
  si:
    floors: {use: B, qk: 3, h: 200, sdl: 1.5}
    beams: {b: 300, h: 550, bottom_bars: 4T25, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, span: 8, support: simple, trib: 5, floor_type: F}
    columns: {b: 500, h: 500, bars: 4T25, ties: T8@250, cover: 30, fck: 30, fyk: 500, trib area: 30, floors: 5, floor_type: F}

examples:
  floor.live_load:
    - {note: An office takes 3 kPa; 2 is only the foot of the range., given: {qk: 2}, expect: fail, limit: 3}
    - {expect: pass, values: {dead: 6.5, service: 9.5, factored: 1.35 * 6.5 + 1.5 * 3}}
    - {given: {use: A, balcony: "yes", qk: 2}, expect: fail, limit: 2.5}
    - {given: {use: A, qk: 8}, expect: pass, limit: 2, values: {psi_2: 0.3}}
    - {given: {use: B, qk: 8}, expect: pass, limit: 3, values: {psi_2: 0.3}}
    - {given: {use: C1, qk: 8}, expect: pass, limit: 3, values: {psi_2: 0.6}}
    - {given: {use: C2, qk: 8}, expect: pass, limit: 4, values: {psi_2: 0.6}}
    - {given: {use: C3, qk: 8}, expect: pass, limit: 5, values: {psi_2: 0.6}}
    - {given: {use: C4, qk: 8}, expect: pass, limit: 5, values: {psi_2: 0.6}}
    - {given: {use: C5, qk: 8}, expect: pass, limit: 5, values: {psi_2: 0.6}}
    - {given: {use: D1, qk: 8}, expect: pass, limit: 4, values: {psi_2: 0.6}}
    - {given: {use: D2, qk: 8}, expect: pass, limit: 5, values: {psi_2: 0.6}}
    - {given: {use: E, qk: 8}, expect: pass, limit: 7.5, values: {psi_2: 0.8}}
    - {given: {use: F, qk: 8}, expect: pass, limit: 2.5, values: {psi_2: 0.6}}
    - {given: {use: G, qk: 8}, expect: pass, limit: 5, values: {psi_2: 0.3}}
    - {given: {use: H, qk: 8}, expect: pass, limit: 0.4, values: {psi_2: 0}}
    - {given: {use: E, qk: 8}, expect: pass, values: {is_storage: "true"}}
  combination.coverage:
    - {rows: [{name: U1, formula: 1.35G + 1.5Q}], expect: pass}
    - {rows: [{name: U1, formula: 1.2G + 1.6Q}], expect: fail, limit: 1.35}
    - {rows: [{name: U1, formula: 1.35G + 1.5W}], id: "6.10 uplift: 1.0G + 1.5W", expect: fail, value: 1.35, limit: 1}
    - {rows: [{name: U1, formula: G + 1.5W}], id: "6.10 uplift: 1.0G + 1.5W", expect: pass}
    - {rows: [{name: U1, formula: G + 1.5W}], id: "6.10 uplift: 1.0G - 1.5W", expect: fail, case: not reversed}
  beam.flexure:
    - {tables: &office {floors: [{id: F, use: B, h: 200, sdl: 1}]}, expect: fail, values: {wL: 15}}
    - {tables: *office, parameters: &reduced {reduce_live_load: "true"}, expect: fail, values: {wL: 15 * (0.5 + 10 / 40)}}
    - {given: {trib: 1}, tables: *office, parameters: *reduced, expect: pass, values: {wL: 3}}
    - {given: {trib: 20}, tables: {floors: [{id: F, use: D1, h: 200, sdl: 1}]}, parameters: *reduced, expect: fail, values: {wL: 80 * 0.6}}
    - {tables: {floors: [{id: F, use: E, h: 200, sdl: 1}]}, parameters: *reduced, expect: fail, values: {wL: 37.5}}
    - {given: {trib: 20}, tables: {floors: [{id: F, use: B, h: 200, sdl: 1}]}, parameters: *reduced, expect: fail, values: {wL: 60 * (0.5 + 10 / 160)}}
  column.min_steel:
    - {tables: *office, expect: pass, values: {Pu: 1.35 * 900 + 1.5 * 450}}
    - {note: αn is not multiplied by αA., tables: *office, parameters: *reduced, expect: pass, values: {PL: 450 * 4.1 / 5}}
    - {given: {floors: 1}, tables: *office, parameters: *reduced, expect: pass, values: {PL: 90}}
