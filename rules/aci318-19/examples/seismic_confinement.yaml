# Ach is 21 × 21 in, or 520 × 520 mm, and 0.3 Ag f'c is 691.2 kips, or 3024 kN.
typical:
  us:
    columns: {b: 24, h: 24, bars: "12#9", ties: "#4@6", end_ties: "#4@4", legs: 4, cover: 1.5, fc: 4000, fy: 60000,
              height: 12, Pu: 400, seismic_system: special}
  si:
    columns: {b: 600, h: 600, bars: 12T25, ties: T12@150, end_ties: T12@100, legs: 4, cover: 40, fc: 28, fy: 420,
              height: 3, Pu: 2000, seismic_system: special}

examples:
  seismic.column_confinement:
    - {expect: pass, value: 0.8, limit: 0.3 * (576 / 441 - 1) * 4 / 60 * 4 * 21, note: bc and Ach are to the outside of the hoops.}
    - {given: {end_ties: "#3@4"}, expect: fail, value: 0.44}
    - {given: {b: 36, h: 36, bars: "20#9", legs: 6}, expect: pass, value: 1.2, limit: 0.09 * 4 / 60 * 4 * 33}
    - {given: {Pu: 691}, expect: pass, limit: 0.3 * (576 / 441 - 1) * 4 / 60 * 4 * 21}
    - {given: {Pu: 692}, expect: pass, limit: 0.2 * 1.2 * 692 / (60 * 441) * 4 * 21, values: {kf: 1, kn: 12 / 10}}
    - {given: {Pu: 1100}, expect: fail, limit: 0.2 * 1.2 * 1100 / (60 * 441) * 4 * 21}
    - {given: {Pu: 1100, legs: 3}, expect: fail, value: 0.6, values: {kn: 8 / 6}}
    - {given: {Pu: 1100, legs: 6}, expect: fail, value: 0.8, note: A leg needs a bar to engage.}
    - {given: {fc: 12000, Pu: 2000}, expect: fail, limit: 0.2 * 1.08 * 1.2 * 2000 / (60 * 441) * 4 * 21}
    - {given: {fc: 10000, Pu: 1720}, expect: fail, limit: 0.3 * (576 / 441 - 1) * 10 / 60 * 4 * 21}
    - {given: {end_ties: "#3@4", fyt: 100000}, expect: pass, limit: 0.3 * (576 / 441 - 1) * 4 / 100 * 4 * 21, note: Not capped at Grade 60.}
    - {given: {end_ties: "#3@4", fyt: 120000}, expect: pass, limit: 0.3 * (576 / 441 - 1) * 4 / 100 * 4 * 21}
    - without: [legs]
      given: {b: 16, bars: "10#9", bars_b: 3, legs_h: 3, legs_b: 3}
      expect: fail
      case: b direction
      value: 0.6
      limit: 0.3 * (384 / (13 * 21) - 1) * 4 / 60 * 4 * 21
    - {without: [legs], given: {b: 16, bars: "10#9", bars_b: 3, legs_h: 3, legs_b: 4}, expect: pass, value: 0.8, values: {bars_held: 10}}
    - {without: [legs], expect: incomplete}
    - {without: [Pu], expect: incomplete}
    - {given: {cover: 4}, expect: fail}
    - {given: {cover: 4.2}, expect: incomplete}
    - without: [b, h]
      given: {diameter: 24, end_ties: "#4@3"}
      expect: pass
      value: 4 * 0.2 * 20.5 / (441 * 3)
      limit: 0.45 * (576 / 441 - 1) * 4 / 60
    - {without: [b, h], given: {diameter: 36, end_ties: "#4@3.5"}, expect: fail, limit: 0.12 * 4 / 60}
    - {without: [b, h], given: {diameter: 24, end_ties: "#4@3", Pu: 800}, expect: fail, limit: 0.35 * 800 / (60 * 441 * pi / 4)}
    # 0.35 Po is 923.2 kips.
    - {given: {seismic_system: gravity, end_ties: "#3@4"}, expect: fail}
    - {given: {seismic_system: gravity, elastic_at_drift: "yes", Pu: 920}, expect: not_applicable}
    - {given: {seismic_system: gravity, elastic_at_drift: "yes", Pu: 930}, expect: pass, limit: 0.1 * 1.2 * 930 / (60 * 441) * 4 * 21}
    - without: [b, h]
      given: {seismic_system: gravity, elastic_at_drift: "yes", diameter: 24, end_ties: "#4@3", Pu: 800}
      expect: pass
      limit: 0.175 * 800 / (60 * 441 * pi / 4)
    - {given: {seismic_system: intermediate}, expect: not_applicable}
    - {units: si, expect: pass, value: 144 * pi, limit: 0.3 * (360000 / 270400 - 1) * 28 / 420 * 100 * 520}
    - {units: si, given: {fc: 75, Pu: 9000}, expect: fail, limit: 0.2 * (75 / 175 + 0.6) * 1.2 * 9000000 / (420 * 270400) * 100 * 520}
    - {units: si, given: {fc: 70, Pu: 7500}, expect: fail, limit: 0.3 * (360000 / 270400 - 1) * 70 / 420 * 100 * 520, values: {highly_loaded: false}}
    - {units: si, given: {fyt: 750}, expect: pass, limit: 0.3 * (360000 / 270400 - 1) * 28 / 690 * 100 * 520}
    - {units: si, given: {cover: 105}, expect: incomplete}

  seismic.column_bar_support:
    - {expect: pass, value: 18.872 / 3, limit: 14}
    - {given: {legs: 2}, expect: fail, value: 18.872, limit: 14}
    - {given: {legs: 3}, expect: pass, value: 2 * 18.872 / 3}
    - {given: {end_ties: "2L-#4@4", b: 16, h: 16, Pu: 200}, expect: fail, value: 2, limit: 3}
    - {given: {Pu: 700}, expect: pass, limit: 8}
    - {given: {Pu: 700, bars: "8#9", legs: 3}, expect: fail, value: 18.872 / 2, limit: 8}
    - {given: {fc: 10500, bars: "8#9", legs: 3}, expect: fail, limit: 8}
    - {given: {Pu: 700, b: 16, h: 16, legs: 3}, expect: fail, value: 3, limit: 4}
    - {given: {Pu: 700, bars: "8#9", legs: 3, seismic_system: gravity, elastic_at_drift: "yes"}, expect: pass, limit: 14}
    - {without: [legs], expect: incomplete}
    - {given: {seismic_system: intermediate, legs: 2}, expect: not_applicable}
    - {units: si, given: {legs: 2}, expect: fail, value: 471, limit: 350}
    - {units: si, given: {Pu: 3100}, expect: pass, value: 157, limit: 200}
