# Moment strengths come from a separate strain compatibility calculation.
typical:
  us:
    walls: {length: 10, thickness: 8, height: 10, vertical_bars: "#5@12", horizontal_bars: "#4@10", curtains: 1,
            cover: 1, fc: 4000, fy: 60000, Pu: 0, Vu: 0}
  si:
    walls: {length: 3, thickness: 200, height: 3, vertical_bars: T16@300, horizontal_bars: T12@200, curtains: 1,
            cover: 25, fc: 28, fy: 420, Pu: 0, Vu: 0}

examples:
  wall.axial:
    - {given: {Pu: 1000}, expect: pass, limit: 0.65 * 0.55 * 4 * 960 * (1 - (120 / (32 * 8))^2)}
    - {given: {Pu: 1200, k: 0.8}, expect: fail, limit: 0.65 * 0.55 * 4 * 960 * (1 - (0.8 * 120 / (32 * 8))^2)}
    - {given: {Pu: 10, height: 22}, expect: fail, limit: 0}
    - {given: {Pu: 900, Mu_out: 100}, expect: pass, limit: 0.65 * 0.55 * 4 * 960 * (1 - (120 / (32 * 8))^2)}
    - {given: {Pu: 900, Mu_out: -101}, expect: pass, case: with bending, limit: 0.52 * (3.4 * (960 - 3.41) + 60 * 3.41)}
    - {given: {Pu: -190}, expect: fail, case: axial tension, limit: 0.9 * 60 * 11 * 0.31}

  wall.flexure:
    - given: {Pu: 200, Mu: 1400}
      expect: pass
      limit: 2040.3
      values: {bar_run: (120 - 2 * 1.5 - 0.625) / 12}
      tolerance: 0.0001
    - {given: {Mu: -900}, expect: fail, limit: 876.66}
    - {units: si, given: {Mu: 1000}, expect: pass, limit: 1192.1}
    - {given: {Pu: 1800, Mu: 0}, expect: fail, case: axial limit, limit: 0.65 * 0.8 * (0.85 * 4 * (960 - 3.41) + 60 * 3.41)}
    - {given: {Pu: -180, Mu: 0}, expect: pass, case: axial tension}
    - {given: {Mu: 10, vertical_bars: none}, expect: fail}
    - {given: {Mu: 0, Pu: 10, length: 133, vertical_bars: "#5@4"}, expect: pass}
    - {given: {Mu: 0, Pu: 10, length: 140, vertical_bars: "#5@4"}, expect: incomplete}

  wall.shear:
    - {given: {total_height: 10, Vu: 200}, expect: pass, limit: 0.75 * (3 * sqrt(4000) + 0.0025 * 60000) * 0.96}
    - {given: {Vu: -200, total_height: 30}, expect: fail, limit: 0.75 * (2 * sqrt(4000) + 0.0025 * 60000) * 0.96}
    - {given: {total_height: 17}, expect: pass, values: {alpha_c: 2.6}}
    - {given: {Pu: -240}, expect: pass, values: {alpha_c: 2 * (1 - 250 / 500)}}
    - {given: {Vu: 400, horizontal_bars: "#6@6"}, expect: fail, limit: 0.75 * 8 * sqrt(4000) * 0.96}
    - {given: {total_height: 10, Vu: 140, horizontal_bars: none}, without: [Pu], expect: fail, limit: 0.75 * 3 * sqrt(4000) * 0.96}
    - {units: si, given: {total_height: 3, Vu: 1000}, expect: pass, limit: 0.75 * (0.25 * sqrt(28) + 113.1 / 40000 * 420) * 600}
    - {units: si, given: {Pu: -1050}, expect: pass, values: {alpha_c: 0.17 * (1 - 1.75 / 3.5)}}
    - {units: si, given: {Vu: 1600, horizontal_bars: T20@150}, expect: fail, limit: 0.75 * 0.66 * sqrt(28) * 600}

  wall.thickness:
    - {expect: pass, limit: 120 / 25}
    - {given: {height: 21, role: nonbearing}, expect: fail, limit: 252 / 30}
    - {given: {height: 21, unsupported_length: 15}, expect: pass, limit: 180 / 25}
    - {given: {unsupported_length: 30}, expect: pass, limit: 120 / 25}
    - {given: {height: 6}, expect: pass, limit: 4}
    - {given: {role: basement, thickness: 7}, expect: fail, limit: 7.5}
    - {units: si, given: {height: 2}, expect: pass, limit: 100}
    - {units: si, given: {role: basement}, expect: pass, limit: 190}

  wall.vertical_steel:
    - {expect: pass, value: 0.31 / 96, limit: 0.0012}
    - {given: {vertical_bars: "#5@12 EF", curtains: null}, expect: pass, value: 0.62 / 96}
    - {given: {vertical_bars: "#6@12"}, expect: pass, limit: 0.0015}
    - {given: {vertical_bars: "#4@18", fy: 55000}, expect: fail, limit: 0.0015}
    - {given: {total_height: 10, vertical_bars: "#4@18", Vu: 68}, expect: pass, limit: 0.0012}
    - {given: {vertical_bars: "#4@18", Vu: 69}, expect: fail, case: with shear, limit: 0.0025}
    - {given: {horizontal_bars: "#4@5", Vu: 340}, expect: fail, limit: 0.0025 + 0.5 * (2.5 - 1) * (0.005 - 0.0025)}
    - note: It need not exceed the horizontal ratio that the shear needs.
      given: {total_height: 10, horizontal_bars: "#4@5", Vu: 270}
      expect: pass
      limit: (270000 / 0.75 / 960 - 3 * sqrt(4000)) / 60000
    - {units: si, expect: pass, limit: 0.0012}
    - {units: si, given: {fy: 400}, expect: pass, limit: 0.0015}

  wall.horizontal_steel:
    - {given: {horizontal_bars: "#4@12"}, expect: pass, value: 0.2 / 96, limit: 0.002}
    - {given: {horizontal_bars: "#4@12", fyt: 40000}, expect: fail, limit: 0.0025}
    - {given: {horizontal_bars: "#6@12"}, expect: pass, limit: 0.0025}
    - {given: {horizontal_bars: "#4@12", Vu: 69}, expect: fail, case: with shear, limit: 0.0025}

  wall.bar_spacing:
    - {expect: pass, case: vertical, limit: 18}
    - {given: {thickness: 5, horizontal_bars: "#4@16"}, expect: fail, case: horizontal, limit: 15}
    - {given: {length: 2.5, horizontal_bars: "#4@6", Vu: 40}, expect: fail, case: "vertical, for shear", limit: 30 / 3}
    - {given: {length: 4, Vu: 60}, expect: fail, case: "horizontal, for shear", limit: 48 / 5}
    - {note: The concrete carries this shear., given: {length: 2.5, Vu: 20}, expect: pass}
    - {units: si, given: {vertical_bars: T16@460}, expect: fail, limit: 450}

  wall.curtains:
    - {given: {thickness: 10}, expect: not_applicable}
    - {given: {thickness: 10.5}, expect: fail, limit: 2}
    - {given: {thickness: 12, curtains: 2}, expect: pass}
    - {given: {thickness: 12, role: basement, total_height: 14.9}, expect: not_applicable}
    - {given: {thickness: 12, role: basement, total_height: 15}, expect: fail}
    - {given: {thickness: 12, role: basement}, expect: incomplete}
    - {given: {thickness: 12, role: basement, curtains: 2}, expect: pass}
    - {given: {thickness: 12, role: basement, curtains: 2, total_height: 10}, expect: pass}
    - {given: {thickness: 12, total_height: 10}, expect: fail}
    - {units: si, given: {thickness: 250}, expect: not_applicable}
    - {units: si, given: {thickness: 260}, expect: fail}

  wall.ties:
    - {expect: pass}
    - {given: {vertical_bars: "#8@9"}, expect: warn, value: 0.79 / 72, limit: 0.01}
    - {given: {vertical_bars: "#8@9", tied: "yes"}, expect: not_applicable}

  wall.untied_strength:
    - {given: {Pu: 1000, Mu: 3000}, expect: not_applicable}
    - {given: {vertical_bars: "#8@6", Pu: 1000, Mu: -3000}, expect: pass, limit: 3073.7}
    - {given: {vertical_bars: "#8@6", Pu: 1000, Mu: 3100}, expect: incomplete}
    - {given: {vertical_bars: "#8@6", Pu: 1000, Mu: 3100, tied: "no"}, expect: fail, limit: 3073.7}
    - {given: {vertical_bars: "#8@6", Pu: 1000, Mu: 3100, tied: "yes"}, expect: not_applicable}
    - {given: {vertical_bars: "#8@6", Pu: 500, Mu: 3000}, expect: pass, limit: 4192.4}
    - {given: {vertical_bars: "#8@6", Pu: -300, Mu: 2000}, expect: pass, limit: 2498.2}
    - {given: {vertical_bars: "#8@6", Pu: 1600, Mu: 0}, expect: pass, case: axial limit, limit: 0.52 * 3.4 * (960 - 21 * 0.79)}
    - {given: {vertical_bars: "#8@6", Pu: 1700, Mu: 10, tied: "no"}, expect: fail, case: axial limit}
    - {units: si, given: {vertical_bars: T25@150, Pu: 3000, Mu: 5100, tied: "no"}, expect: fail, limit: 5003.9}

  wall.proportions:
    - {expect: pass, limit: 2}
    - {given: {length: 2}, expect: fail}
    - {given: {length: 2, vertical_bars: "#4@5"}, expect: incomplete}
    - {given: {length: 2, vertical_bars: "#4@5.1"}, expect: fail}
    - {given: {length: 2, role: nonbearing}, expect: not_applicable}
    - {units: si, given: {length: 0.61}, expect: pass, limit: 0.6}

  wall.cover:
    - {expect: pass, limit: 0.75}
    - {given: {exposure: weather, horizontal_bars: "#6@12"}, expect: fail, limit: 2}
    - {units: si, given: {exposure: weather}, expect: fail, limit: 40}
