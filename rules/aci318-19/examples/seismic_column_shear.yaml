# d is 21.436 in, and the hoops at the ends give 257.2 kips, or 260.3 at most. The moment strengths are those of
# tests/rules/seismic_by_hand.py: under 400 kips, Mpr is 867.9 kip-ft and Mn 788.6; their peaks are 933.8 and 872.
typical:
  us:
    columns: {b: 24, h: 24, bars: "12#9", ties: "#4@6", end_ties: "#4@4", legs: 4, cover: 1.5, fc: 4000, fy: 60000,
              height: 12, Pu: 400, seismic_system: special}
  si:
    columns: {b: 600, h: 600, bars: 12T25, ties: T12@150, end_ties: T12@100, legs: 4, cover: 40, fc: 28, fy: 420,
              height: 3, Pu: 2000, seismic_system: special}

examples:
  seismic.column_shear:
    - expect: pass
      value: 2 * 867.9 / 12
      limit: 0.75 * ((2 * sqrt(4000) + 400000 / (6 * 576)) * 24 * 21.436 / 1000 + 0.8 * 60 * 21.436 / 6)
      values: {Mn_at_Pu: 788.6, Mpr_at_Pu: 867.9}
    - {given: {Pu: 114, ties: "#4@4"}, expect: pass, value: 2 * 750.2 / 12, limit: 0.75 * 257.23, note: Ag f'c / 20 is 115.2 kips.}
    - {given: {Pu: 116}, expect: pass, values: {Vc_end: (2 * sqrt(4000) + 116000 / (6 * 576)) * 24 * 21.436 / 1000}}
    - {given: {Pu: 1400}, expect: pass, value: 2 * 796.0 / 12, values: {vc_sway: 5 * sqrt(4000)}}
    - given: {Pu: 1400, Pu_min: 100, height: 9, ties: "#4@4"}
      expect: fail
      value: 2 * 933.8 / 9
      limit: 0.75 * 257.23
      note: The greatest moment lies within the range, and the least load leaves no Vc.
    - {given: {Pu: 1400, height: 9}, in_full: true, expect: pass, asks: Pu_min}
    - {given: {Pu: 400, Pu_min: 600}, expect: pass, value: 2 * 911.5 / 12}
    - {given: {Pu: -200}, expect: pass, values: {M_hinge: 570.0, vc_sway: 2 * sqrt(4000) - 200000 / (6 * 576)}}
    - {given: {Vuy: 160}, expect: pass, case: "h direction, beyond the ends", value: 160}
    - {given: {Vux: 160}, expect: pass, case: "b direction, beyond the ends", value: 160}
    - {given: {height: 6}, expect: fail, value: 2 * 867.9 / 6, limit: 0.75 * (124.62 + 171.49)}
    - {given: {height: 6, Ve_limit: 150}, expect: pass, value: 150, limit: 0.75 * (124.62 + 171.49), values: {V_at_Mn: 2 * 788.6 / 6}}
    - {given: {height: 5, Ve_limit: 180}, expect: fail, limit: 0.6 * (124.62 + 171.49), note: It is weaker in shear than in bending.}
    - {given: {height: 4, Ve_limit: 150}, expect: pass, limit: 0.6 * (124.62 + 257.23)}
    - {given: {height: 5, Ve_limit: 150, Vuy: 170}, expect: pass, value: 170}
    - {given: {height: 5, Ve_limit: 180, seismic_system: gravity}, expect: pass, limit: 0.75 * (124.62 + 171.49)}
    - without: [legs]
      given: {b: 16, bars: "10#9", bars_b: 3, legs_h: 3, legs_b: 4}
      expect: pass
      case: h direction, beyond the ends
      value: 2 * 655.91 / 12
      values: {opposite(M_hinge): 436.28}
    - {without: [b, h], given: {diameter: 24, bars: "8#9"}, expect: pass, value: 2 * 520.42 / 12, values: {Mn_at_Pu: 484.5, Mpr_at_Pu: 520.42}}
    - {without: [b, h], given: {diameter: 24, bars: "8#9", Ve_limit: 50}, expect: pass, values: {Mn_peak: 488.35, Vs_end: 0.4 * 60 * 19.2 / 4}}
    - {without: [height], expect: incomplete}
    - {without: [Pu], expect: incomplete}
    - {given: {bars: "4#11+8#9"}, expect: incomplete}
    - {given: {seismic_system: intermediate, Pu: 100}, expect: pass, value: 2 * 641.5 / 12, values: {Vc_end: 79.96}}
    - {given: {seismic_system: gravity, elastic_at_drift: "yes"}, expect: pass, value: 2 * 867.9 / 12}
    - {given: {seismic_system: ordinary, height: 10}, expect: pass, value: 2 * 788.6 / 10}
    - {given: {seismic_system: ordinary, height: 10.1}, expect: not_applicable}
    - {without: [height], given: {seismic_system: ordinary}, expect: incomplete}
    - {units: si, expect: pass, value: 2 * 1012.5 / 3}
    - {units: si, given: {Pu: 400, end_ties: T10@100}, expect: fail, value: 2 * 803.8 / 3, limit: 0.75 * pi * 420 * 535.5 / 1000}

  seismic.column_tension:
    - {given: {Pu_min: -600}, expect: pass, limit: 0.9 * 60 * 12}
    - {given: {Pu_min: -650}, expect: fail, value: 650}
    - {given: {Pu_min: 50}, expect: not_applicable}
    - {units: si, given: {Pu_min: -2300}, expect: fail, limit: 0.9 * 420 * 1875 * pi / 1000}
