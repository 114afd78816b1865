typical:
  us:
    columns: {b: 16, h: 20, bars: 4#8, ties: "#4@12", cover: 1.5, fc: 4000, fy: 60000}
  si:
    columns: {b: 400, h: 500, bars: 4T25, ties: T10@300, cover: 40, fc: 28, fy: 420}

examples:
  column.min_steel:
    - {given: {bars: 4#9}, expect: pass, value: 4 / 320, limit: 0.01}
    - {expect: fail, value: 3.16 / 320}
    - {given: {diameter: 20}, without: &round [b, h], expect: pass, value: 3.16 / (100 * pi)}

  column.max_steel:
    - {given: {bars: 16#11}, expect: pass, value: 24.96 / 320, limit: 0.08}
    - {given: {bars: 12#14}, expect: fail}

  column.bar_count:
    - {expect: pass, limit: 4}
    - {given: {bars: 3#8}, expect: fail}
    - {given: {tie_type: spiral, bars: 5#8}, expect: fail, limit: 6}

  column.bar_spacing:
    - {expect: pass, case: b direction, value: 10, limit: 1.5}
    - {given: {bars: 4#6}, expect: pass, limit: 1.5}
    - {given: {bars: 12#11, bars_b: 5, bars_h: 3}, expect: fail, value: (12 - 1.41) / 4 - 1.41, limit: 1.5 * 1.41}
    - {given: {agg: 1.5}, expect: pass, limit: 2}
    - {given: {diameter: 20, bars: 8#8}, without: *round, expect: pass, value: 15 * sin(pi / 8) - 1}
    - {given: {bars: 1#8}, expect: not_applicable}
    - {units: si, expect: pass, value: 400 - 2 * (40 + 10 + 25), limit: 40}

  column.cover:
    - {expect: pass, case: ties, limit: 1.5}
    - {given: {cover: 1.25}, expect: fail}
    - {given: {exposure: weather, ties: "#3@12"}, expect: fail, case: bars, value: 1.875, limit: 2}
    - {given: {exposure: weather, ties: "#6@12", cover: 1.75}, expect: fail, case: ties, limit: 2}
    - {units: si, expect: pass, limit: 40}
    - {units: si, given: {exposure: weather}, expect: pass, values: {main_cover_least: 50}}
    - {units: si, given: {exposure: earth}, expect: fail, limit: 75}

  column.tie_size:
    - {given: {bars: 4#10, ties: "#3@12"}, expect: pass, limit: 0.375}
    - {given: {bars: 4#11, ties: "#3@12"}, expect: fail, limit: 0.5}
    - {given: {tie_type: spiral, bars: 6#11, ties: "#3@2"}, expect: pass, case: spiral, limit: 0.375}
    - {units: si, given: {bars: 4T32}, expect: pass, limit: 9.5}
    - {units: si, given: {bars: 4T36}, expect: fail, limit: 12.7}
    - {units: si, given: {tie_type: spiral, ties: T8@50}, expect: fail, limit: 9.5}

  column.tie_spacing:
    - {given: {bars: 4#6}, expect: pass, limit: 16 * 0.75}
    - {given: {bars: 2#8+2#5}, expect: fail, limit: 16 * 0.625}
    - {given: {b: 20, bars: 4#10, ties: "#3@19"}, expect: fail, limit: 48 * 0.375}
    - {given: {b: 11}, expect: fail, limit: 11}
    - {given: {ties: "#4@1.25"}, expect: fail, case: clear gap, value: 0.75, limit: 1}
    - {given: {ties: none}, expect: fail}
    - {given: {tie_type: spiral, ties: "#4@3.5"}, expect: pass, case: spiral pitch, limit: 3}
    - {given: {tie_type: spiral, ties: "#4@1.25", agg: 0.5}, expect: fail, limit: 1}
    - {units: si, given: {tie_type: spiral, ties: T10@90}, expect: fail, value: 80, limit: 75}
    - {units: si, given: {tie_type: spiral, ties: T10@35mm, agg: 10}, expect: pass, limit: 25}

  column.bar_support:
    - {note: The middle bar is 6 in clear., given: {b: 19, bars: 6#8, bars_b: 3, bars_h: 2}, expect: pass, limit: 2}
    - {given: {b: 19.5, bars: 6#8, bars_b: 3, bars_h: 2, legs: 2}, expect: fail, limit: 3}
    - {given: {bars: 8#8, bars_b: 2, bars_h: 4, legs_b: 3, legs_h: 2}, expect: pass, case: h direction, value: 3, limit: 3}
    - {given: {bars: 8#8, bars_b: 4, bars_h: 2, legs_b: 3, legs_h: 2}, expect: fail, case: b direction, value: 2, limit: 3}
    - {given: {bars: 8#8, bars_b: 2, bars_h: 4, legs_h: 3}, expect: not_run}
    - {given: {bars: 8#8, bars_b: 2, bars_h: 4}, expect: not_run}
    - {units: si, given: {b: 475, bars: 6T25, bars_b: 3, bars_h: 2, legs: 2}, expect: pass}
    - {units: si, given: {b: 480, bars: 6T25, bars_b: 3, bars_h: 2, legs: 2}, expect: fail}
    - {expect: not_applicable}

  column.spiral_ratio:
    - given: {diameter: 20, tie_type: spiral, ties: "#3@2"}
      without: *round
      expect: pass
      value: 4 * 0.11 * (17 - 0.375) / (17^2 * 2)
      limit: 0.45 * (20^2 / 17^2 - 1) * 4 / 60
    - given: {diameter: 20, tie_type: spiral, ties: "#3@4", fyt: 120000}
      without: *round
      expect: fail
      limit: 0.45 * (20^2 / 17^2 - 1) * 4 / 100
    - units: si
      given: {diameter: 500, tie_type: spiral, ties: T10@75, fyt: 800}
      without: *round
      expect: pass
      limit: 0.45 * (500^2 / 420^2 - 1) * 28 / 690
    - {given: {tie_type: spiral}, expect: incomplete}
    - {expect: not_applicable}
