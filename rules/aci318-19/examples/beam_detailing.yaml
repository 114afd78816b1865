typical:
  us:
    beams: {b: 12, h: 24, cover: 1.5, bottom_bars: 3#8, stirrups: "#4@10", fc: 4000, fy: 60000}
  si:
    beams: {b: 300, h: 600, cover: 40, bottom_bars: 3T20, stirrups: T10@200, fc: 28, fy: 420}

examples:
  beam.bar_spacing:
    - {expect: pass, value: (12 - 4 - 3) / 2, limit: 1}
    - {given: {bottom_bars: 5#8}, expect: fail, value: (12 - 4 - 5) / 4}
    - {given: {bottom_bars: 2#11}, expect: pass, limit: 1.41}
    - {given: {bottom_bars: 4#8, agg: 1.5}, expect: fail, limit: 4 / 3 * 1.5}
    - {given: {bottom_bars: 3#5, agg: 0.5}, expect: pass, limit: 1}
    - {units: si, given: {agg: 10}, expect: pass, value: (300 - 100 - 60) / 2, limit: 25}
    - {given: {top_bars: 5#8}, expect: fail}
    - {given: {As_top: 1, d_prime: 2.5}, expect: incomplete}
    - {given: {bottom_bars: 1#8}, expect: not_applicable}
    - {given: {bottom_bars: 3#8/2#8, layer_gap: 0.75}, expect: fail, value: 0.75, limit: 1}
    - {given: {layer_gap: 0.75}, expect: pass}

  beam.crack_control:
    - {expect: pass, value: (12 - 4 - 1) / 2, limit: 15 - 2.5 * 2}
    - {given: {b: 18, bottom_bars: 2#8}, expect: fail, value: 13}
    - {given: {cover: 0.5}, expect: pass, limit: 12}
    - {given: {fy: 80000}, expect: pass, limit: 15 * 0.75 - 2.5 * 2}
    - {given: {bottom_bars: 1#8}, expect: fail, value: 12}
    - {units: si, expect: pass, limit: 380 - 2.5 * 50}
    - {units: si, given: {cover: 20}, expect: pass, limit: 300}

  beam.cover:
    - {expect: pass, value: 1.5, limit: 1.5}
    - {given: {cover: 1.25}, expect: fail, limit: 1.5}
    - {given: {cover: 1.25, stirrups: none}, expect: fail, limit: 1.5}
    - {given: {exposure: earth, cover: 2.75}, expect: fail, limit: 3}
    - {given: {exposure: weather, stirrups: "#3@10"}, expect: fail, value: 1.5 + 0.375, limit: 2}
    - {given: {exposure: weather, stirrups: "#5@10"}, expect: pass, limit: 1.5}
    - {given: {exposure: weather, stirrups: "#6@10"}, expect: fail, limit: 2}
    - {given: {exposure: weather, stirrups: none, bottom_bars: 3#5}, expect: pass, limit: 1.5}
    - {units: si, given: {cover: 35}, expect: fail, limit: 40}
    - {units: si, given: {exposure: earth}, expect: fail, limit: 75}
    - {units: si, given: {exposure: weather, stirrups: none}, expect: fail, limit: 50}
    - {units: si, given: {exposure: weather, stirrups: none, bottom_bars: 3T16}, expect: pass, limit: 40}

  beam.skin_steel:
    - {given: {h: 36, side_bars: none}, expect: not_applicable}
    - {given: {h: 37, side_bars: none}, expect: fail, value: 37 - 4, limit: 10}
    - {given: {h: 44, side_bars: 3#4 EF}, expect: pass, value: 40 / 4}
    - {given: {h: 44, side_bars: 5#4}, expect: fail, value: 40 / 3}
    - {given: {h: 44, side_bars: 6#4}, expect: pass, value: 40 / 4}
    - {given: {h: 44, side_bars: "#4@12"}, expect: fail, value: 12, values: {side_count: 3}}
    - {units: si, given: {h: 900, side_bars: none}, expect: not_applicable}
    - {units: si, given: {h: 925, side_bars: T12@250}, expect: pass, limit: 255}

  beam.aggregate:
    - {expect: pass, limit: 12 / 5}
    - {given: {b: 6, agg: 1.5}, expect: warn, limit: 6 / 5}
    - {given: {b: 6, mix: M}, tables: {mixes: [{mix: M, agg: 1.5}]}, expect: warn, value: 1.5}
