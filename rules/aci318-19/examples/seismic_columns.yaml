# The bars lie 2.564 in, or 64.5 mm, from the faces, and so 6.291 in, or 157 mm, apart.
typical:
  us:
    columns: {b: 24, h: 24, bars: "12#9", ties: "#4@6", end_ties: "#4@4", legs: 4, cover: 1.5, fc: 4000, fy: 60000,
              height: 12, Pu: 400, seismic_system: special}
  si:
    columns: {b: 600, h: 600, bars: 12T25, ties: T12@150, end_ties: T12@100, legs: 4, cover: 40, fc: 28, fy: 420,
              height: 3, Pu: 2000, seismic_system: special}

examples:
  seismic.column_proportions:
    - {expect: pass, limit: 12}
    - {given: {b: 11.5, h: 16}, expect: fail, value: 11.5}
    - {given: {b: 32, h: 12}, expect: fail, value: 0.375, limit: 0.4}
    - {without: [b, h], given: {diameter: 11}, expect: fail, value: 11}
    - {given: {seismic_system: gravity}, expect: not_applicable}
    - {units: si, given: {b: 290}, expect: fail, limit: 300}
    - {units: si, expect: pass}

  seismic.column_steel:
    - {expect: pass, value: 12 / 576, limit: 0.01}
    - {given: {bars: "16#14"}, expect: fail, value: 36 / 576, limit: 0.06}
    - {given: {bars: "8#7", seismic_system: gravity, reduced_area: "yes"}, expect: fail, limit: 0.01}
    - {without: [b, h], given: {diameter: 20, bars: "5#9"}, expect: fail, value: 5, limit: 6}
    - {without: [b, h], given: {diameter: 20, bars: "6#9"}, expect: pass, limit: 0.01}
    - {given: {bars: "16#14", seismic_system: intermediate}, expect: not_applicable}
    - {units: si, given: {b: 400, h: 400, bars: 12T32}, expect: fail, limit: 0.06}
    - {units: si, expect: pass}

  seismic.column_bond:
    - {expect: pass, value: 1.25 * 3 / 40 * 60000 / sqrt(4000) * 1.128 / 2.5, limit: 72, values: {Ktr_column: 40 * 0.8 / (6 * 4)}}
    - {given: {height: 6.5}, expect: fail, limit: 39}
    - {given: {fy: 80000}, expect: pass, value: 1.25 * 3 / 40 * 80000 / sqrt(4000) * 1.15 * 1.128 / 2.5}
    - {given: {bars: "12#6"}, expect: pass, value: 1.25 * 3 / 40 * 60000 / sqrt(4000) * 0.8 * 0.75 / 2.5}
    - {given: {lambda: 0.85}, expect: pass, value: 1.25 * 3 / 40 * 60000 / (0.75 * sqrt(4000)) * 1.128 / 2.5}
    - given: {bars: "24#11", legs: 2}
      expect: pass
      value: 1.25 * 3 / 40 * 60000 / sqrt(4000) * 1.41 * 1.41 / (18.59 / 12 + 40 * 0.4 / (6 * 7))
      limit: 108
      without: [height]
      rows: [{height: 18}]
    - {without: [b, h], given: {diameter: 24, bars: "8#9"}, expect: pass, values: {Ktr_column: 40 * 0.4 / (6 * 8)}}
    - {without: [height], expect: incomplete}
    - {given: {seismic_system: gravity, elastic_at_drift: "yes"}, expect: not_applicable}
    - {units: si, expect: pass, value: 1.25 * 420 / (1.1 * sqrt(28)) * 25 / 2.5}
    - {units: si, given: {height: 1.8}, expect: fail, limit: 900}

  seismic.column_hoop_spacing:
    - {expect: pass, value: 6, limit: 6, values: {hx: 18.872 / 3, so: 6, hinge_length: 24}}
    - {given: {b: 15, end_ties: "#4@4"}, expect: fail, limit: 15 / 4}
    - {given: {bars: "12#7", end_ties: "#4@5.5", ties: "#4@5"}, expect: fail, limit: 6 * 0.875}
    - {given: {end_ties: "#4@6", ties: "#4@5", fy: 80000}, expect: fail, limit: 5 * 1.128}
    - given: {legs: 3, end_ties: "#4@5"}
      expect: fail
      limit: 4 + (14 - 2 * 18.872 / 3) / 3
      note: hx is from centre to centre of the bars that are held, and not a clear gap.
    - {given: {legs: 2, end_ties: "#4@4.5"}, expect: fail, limit: 4}
    - {given: {ties: "#4@6.5"}, expect: fail, case: beyond the ends, limit: 6}
    - {given: {ties: "#4@12", height: 4}, expect: pass, note: The two end lengths meet.}
    - {given: {ties: "#4@12", height: 4.1}, expect: fail}
    - {without: [legs], expect: incomplete}
    - {without: [legs], given: {h: 16, bars: "8#9", bars_b: 4, legs_h: 4}, expect: pass, values: {hx: 10.872}}
    - {without: [legs], given: {bars: "4#11"}, expect: pass, values: {hx: 18.59}}
    - {without: [legs], given: {end_ties: "4L-#4@4"}, expect: pass, values: {hx: 18.872 / 3}}
    - {without: [legs], given: {ties: "3L-#4@6"}, expect: pass, values: {hx: 2 * 18.872 / 3}}
    - {without: [b, h, legs], given: {diameter: 24, bars: "8#9"}, expect: pass, values: {hx: 18.872 * sin(pi / 8)}}
    - {given: {end_ties: none}, expect: fail}
    - {given: {bars: "12#11", end_ties: "#3@4"}, expect: fail, value: 0.375, limit: 0.5}
    - {given: {end_length: 23}, expect: fail, limit: 24}
    - {given: {end_length: 24, height: 15}, expect: fail, limit: 30}
    - {without: [end_ties], given: {ties: "#4: 1@2, 6@4, R@6"}, expect: pass, values: {s_end: 4}}
    - {without: [end_ties], given: {ties: "#4: 1@2, 5@4, R@6", legs: 3}, expect: fail, value: 6}
    - {given: {seismic_system: intermediate, end_ties: "#3@9", ties: "#3@10"}, expect: fail, limit: 8, note: Not 318-14's 24 dbt and 12 in.}
    - {given: {seismic_system: intermediate, end_ties: "#3@8", bars: "12#7"}, expect: fail, limit: 7}
    - {given: {seismic_system: intermediate, end_ties: "#3@8", b: 14}, expect: fail, limit: 7}
    - {given: {seismic_system: intermediate, end_ties: "#3@7", fy: 80000}, expect: fail, limit: 6}
    - {given: {seismic_system: intermediate, end_ties: "#3@7", fy: 80000, bars: "12#7"}, expect: fail, limit: 5.25}
    - {given: {seismic_system: intermediate, ties: "#4@11"}, expect: fail, limit: 21.436 / 2}
    - {given: {seismic_system: intermediate, ties: "#4@10"}, expect: pass}
    - {given: {seismic_system: intermediate, end_length: 24, height: 15}, expect: fail, limit: 30, note: A sixth of the height counts here too.}
    - {given: {seismic_system: intermediate, end_length: 17, height: 8, b: 16, h: 16}, expect: fail, limit: 18}
    - {without: [end_ties], given: {seismic_system: intermediate, ties: "#4: 1@5, 4@8, R@10"}, expect: fail, value: 5, limit: 4}
    - {without: [b, h, end_ties], given: {seismic_system: intermediate, diameter: 24, tie_type: spiral, ties: "#4@3"}, expect: pass, limit: 9.6}
    - {given: {seismic_system: gravity, b: 15}, expect: fail, limit: 15 / 4}
    - {given: {seismic_system: gravity, b: 15, elastic_at_drift: "yes"}, expect: pass, case: whole height, limit: 6}
    - {given: {seismic_system: gravity, bars: "12#7", elastic_at_drift: "yes"}, expect: fail, limit: 5.25}
    - {given: {seismic_system: ordinary}, expect: not_applicable}
    - {units: si, expect: pass, limit: 150, values: {hx: 157, so: 150, hinge_length: 600}}
    - {units: si, given: {legs: 3, end_ties: T12@125}, expect: fail, limit: 100 + (350 - 314) / 3}
    - {units: si, given: {legs: 2, end_ties: T12@125}, expect: fail, limit: 100}
    - {units: si, given: {seismic_system: IMF, bars: 12T28, end_ties: T10@210}, expect: fail, limit: 200}
    - {units: si, given: {seismic_system: IMF, b: 400, h: 400, height: 2.4, end_length: 440}, expect: fail, limit: 450}
