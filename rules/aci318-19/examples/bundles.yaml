typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", top_bars: "3#8", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000}
    columns: {b: 24, h: 24, bars: "4#8", ties: "#4@12", cover: 1.5, fc: 4000, fy: 60000, Pu: 200, Mux: 0}
  si:
    beams: {b: 300, h: 600, bottom_bars: 3T20, top_bars: 3T20, stirrups: T10@200, cover: 40, fc: 28, fy: 420}
    columns: {b: 600, h: 600, bars: 4T25, ties: T10@300, cover: 40, fc: 28, fy: 420, Pu: 900, Mux: 0}

examples:
  beam.bundles:
    - {expect: not_applicable}
    - {given: {As: 2.37, d: 21.5}, without: [bottom_bars], expect: not_applicable, values: {max(bundle over face): 1}}
    - {given: {bottom_bars: "3 bundles of 2#8"}, expect: pass, value: 2, limit: sqrt(2)}
    - {given: {bottom_bars: "2 bundles of 4#5"}, expect: pass, value: 4, limit: 4}
    - {given: {bottom_bars: "2 bundles of 5#5"}, expect: fail, value: 5}
    - {given: {bottom_bars: "2 bundles of 2#14"}, expect: fail, value: 1.693, limit: 1.42}
    - {given: {top_bars: "2 bundles of 3#9", stirrups: "#3@8"}, expect: fail, value: 1.875, limit: 1.128 * sqrt(3)}
    - {given: {bottom_bars: "2 bundles of 3#11", stirrups: "#3@8"}, expect: fail, limit: 2}
    - {given: {bottom_bars: "2 bundles of 2#6", stirrups: none}, expect: fail}
    - {units: si, given: {bottom_bars: 2 bundles of 3T32}, expect: pass, value: 50, limit: 50}
    - {units: si, given: {bottom_bars: 2 bundles of 3T32, cover: 35}, expect: fail, value: 45}

  beam.bar_spacing:
    - {given: {bottom_bars: "3 bundles of 2#8"}, expect: pass, value: (8 - 3 * sqrt(2)) / 2, limit: sqrt(2)}
    - {given: {bottom_bars: "3 bundles of 3#8"}, expect: fail, value: (8 - 3 * sqrt(3)) / 2, limit: sqrt(3)}

  beam.crack_control:
    - {given: {bottom_bars: "2 bundles of 2#8"}, expect: pass, value: 7, values: {d: 24 - 2 - sqrt(2) / 2}}

  column.bundles:
    - {expect: not_applicable}
    - {given: {bars: "4 bundles of 3#9"}, expect: pass, value: 2, limit: 1.128 * sqrt(3), values: {bar_total: 4, Ast: 12}}
    - {given: {bars: "4 bundles of 5#6"}, expect: fail, value: 5}
    - {units: si, given: {bars: 4 bundles of 2T25}, expect: pass, value: 50, limit: 25 * sqrt(2)}
    - {units: si, given: {bars: 4 bundles of 3T32, cover: 35}, expect: fail, limit: 50}

  column.tie_size:
    - {given: {bars: "4 bundles of 2#6", ties: "#3@12"}, expect: fail, limit: 0.5}

  column.bar_spacing:
    - {given: {bars: "8 bundles of 2#8", bars_b: 3, bars_h: 3}, expect: pass, value: (20 - 3 * sqrt(2)) / 2, limit: 1.5 * sqrt(2)}
