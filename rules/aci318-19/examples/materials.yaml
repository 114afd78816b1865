examples:
  beam.concrete_strength:
    - {given: {fc: 2500}, expect: pass, ratio: 1}
    - {given: {fc: 2400}, expect: fail, limit: 2500}
    - {units: si, given: {fc: 16}, expect: fail, limit: 17}

  slab.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  column.concrete_strength:
    - {given: {fc: 2500, diameter: 20, tie_type: spiral}, expect: pass, values: {Ag: pi * 10^2, phi_low: 0.75}}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  wall.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  footing.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {given: {fc: 2400}, expect: fail, limit: 2500}

  beam.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {given: {fy: 120000}, expect: warn, limit: 100000, values: {fy_used: 100000, fyt_used: 60000}}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690, values: {fy_used: 690, fyt_used: 420}}

  two_way.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {units: si, given: {fc: 16}, expect: fail, limit: 17}

  punching.concrete_strength:
    - {given: {fc: 2500}, expect: pass}
    - {units: si, given: {fc: 16}, expect: fail, limit: 17}

  slab.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690}

  two_way.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690}

  column.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690}

  punching.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690}

  wall.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690}

  footing.steel_grade:
    - {given: {fy: 100000}, expect: pass}
    - {units: si, given: {fy: 700}, expect: warn, limit: 690}

  two_way.clear_spacing:
    - {given: {bottom_bars: "#4@12"}, expect: pass, value: 11.5, limit: 1}
    - {given: {bottom_bars: "#4@12", top_bars: "#4@2", agg: 1.5}, expect: fail, value: 1.5, limit: 2}
    - {units: si, given: {bottom_bars: T32@60}, expect: fail, value: 28, limit: 32}

  punching.clear_spacing:
    - {given: {top_bars: "#4@1.5"}, expect: pass, value: 1, limit: 1}
    - {given: {top_bars: none}, expect: not_applicable}
    - {units: si, given: {top_bars: T16@40}, expect: fail, value: 24, limit: 25}

  wall.clear_spacing:
    - {given: {vertical_bars: "#5@6", horizontal_bars: "#4@12"}, expect: pass, value: 5.375}
    - {given: {vertical_bars: "#5@6", horizontal_bars: none}, expect: pass, value: 5.375}
    - {given: {vertical_bars: none, horizontal_bars: "#4@12"}, expect: pass, value: 11.5}
    - {given: {vertical_bars: "#8@2.95", horizontal_bars: "#4@2"}, expect: pass, value: 1.95}
    - {given: {vertical_bars: "#5@6", horizontal_bars: "#4@1"}, expect: fail, value: 0.5}
    - {units: si, given: {vertical_bars: T25@45, horizontal_bars: T12@200}, expect: fail, value: 20}

  footing.clear_spacing:
    - {given: {length: 8, width: 8, c1: 16, c2: 16, cover: 3, bottom_bars: 9#8}, expect: pass, value: 89 / 8 - 1}
    - {given: {length: 12, width: 8, c1: 16, c2: 16, cover: 3, bottom_bars: 9#8, cross_bars: 14#8, band_bars: 12#8}, expect: pass, value: 96 / 12 - 1}
    - {given: {length: 8, width: 8, c1: 16, c2: 16, cover: 3, bottom_bars: 1#8}, expect: not_applicable}
    - {units: si, given: {length: 3, width: 3, c1: 400, c2: 400, cover: 75, bottom_bars: T36@70}, expect: fail, value: 34}

  anchorage.clear_spacing:
    - {given: {bar: "#9", spacing: 3}, expect: pass, value: 3 - 1.128, limit: 1.128}
    - {units: si, given: {bar: T20, spacing: 40}, expect: fail, value: 20, limit: 25}
