typical:
  us:
    coupling_beams: {b: 16, h: 48, span: 6, fc: 4000, fy: 60000, cover: 1.5, diagonal_bars: "6#9", diagonal_angle: 25,
                     hoops: "#5@5", legs_h: 3, legs_b: 7, Vu: 250}
    beams: {b: 16, h: 48, span: 6, top_bars: "3#8", bottom_bars: "3#8", stirrups: "#5@4", legs: 3, cover: 1.5, fc: 4000, fy: 60000,
            w_gravity: 0, Vu: 190, seismic_system: special, coupling: "yes"}
  si:
    coupling_beams: {b: 400, h: 1200, span: 1.8, fc: 28, fy: 420, cover: 40, diagonal_bars: 6T28, diagonal_angle: 25,
                     hoops: T16@125, legs_h: 3, legs_b: 7, Vu: 1100}
    beams: {b: 400, h: 1200, span: 1.8, top_bars: 3T25, bottom_bars: 3T25, stirrups: T16@100, legs: 3, cover: 40, fc: 28, fy: 420,
            w_gravity: 0, Vu: 830, seismic_system: special, coupling: "yes"}

examples:
  # sin 25° is 0.42262.
  seismic.coupling_shear:
    - {expect: pass, limit: 0.85 * 2 * 6 * 60 * 0.42262, note: "φ is 0.85, not 0.75."}
    - {given: {diagonal_bars: "12#11", Vu: -420}, expect: fail, limit: 0.85 * 10 * sqrt(4000) * 0.768}
    - {given: {span: 16, diagonal_angle: 10}, expect: incomplete}
    - {given: {span: 15.9, diagonal_angle: 10}, expect: fail}
    - {given: {diagonal_angle: 32.1}, expect: incomplete, note: The bars would leave the beam.}
    - {given: {diagonal_angle: 31.9}, expect: pass}
    - {units: si, expect: pass, limit: 0.85 * 2 * 6 * 615.75 * 0.42 * 0.42262}
    - {units: si, given: {diagonal_bars: 12T32, Vu: 1800}, expect: fail, limit: 0.85 * 0.83 * sqrt(28) * 480}

  seismic.coupling_bars:
    - {expect: pass, limit: 3000}
    - {given: {diagonal_bars: "3#9"}, expect: fail, limit: 4}
    - {given: {fy: 100000}, expect: fail, limit: 5000}
    - {given: {fy: 105000, fc: 6000}, expect: fail, limit: 100000}
    - {units: si, given: {fc: 20}, expect: fail, limit: 21}

  seismic.coupling_confinement:
    - {expect: pass, value: (45 - 0.625) / 6, limit: 8}
    - {given: {hoops: "#4@5"}, expect: fail, value: 7 * 0.2, limit: 0.3 * (768 / (13 * 45) - 1) * 4 / 60 * 5 * 45}
    - {given: {hoops: "#4@6", cover: 0.75}, expect: fail, limit: 0.09 * 4 / 60 * 6 * 46.5}
    - {given: {hoops: "#6@6.5"}, expect: fail, limit: 6}
    - {given: {diagonal_bars: "6#6"}, expect: fail, limit: 4.5}
    - {given: {hoops: none}, expect: fail}
    - {given: {cage_b: 12, cage_h: 8, legs_h: 2, legs_b: 2, hoops: "#6@5"}, expect: fail, limit: 4 + (14 - 11.25) / 3}
    - {given: {cage_b: 10, cage_h: 8, legs_h: 2, legs_b: 2, hoops: "#4@5"}, expect: fail, limit: 0.3 * (13 * 11 / 80 - 1) * 4 / 60 * 5 * 10}
    - {given: {cage_b: 10, cage_h: 16, legs_h: 2, legs_b: 2, hoops: "#5@3"}, expect: fail, limit: 14}
    - {given: {cage_b: 12, cage_h: 8, legs_h: 2, legs_b: 4, hoops: "#4@5"}, expect: fail, value: 0.4, limit: 0.3 * (15 * 11 / 96 - 1) * 4 / 60 * 5 * 12}
    - {given: {cage_b: 7, cage_h: 8, hoops: "#5@3"}, expect: fail, limit: 8}
    - {given: {cage_b: 8, cage_h: 3, hoops: "#5@3"}, expect: fail, limit: 3.2}
    - {given: {cage_b: 13.2, cage_h: 8}, expect: incomplete}
    - {given: {b: 8, cover: 4}, expect: incomplete}
    - {given: {cage_b: 10}, expect: incomplete}
    - {units: si, given: {legs_b: 6}, expect: fail, value: (1120 - 16) / 5, limit: 200}

  seismic.coupling_diagonals:
    - {expect: pass, limit: 4 * sqrt(4000) * 0.768}
    - {given: {Vu: 195}, expect: fail}
    - {given: {Vu: 195, span: 7.9}, expect: fail}
    - {given: {Vu: 195, span: 8}, expect: pass, limit: 0.75 * 10 * sqrt(4000) * 0.768}
    - {given: {coupling: "no"}, expect: not_applicable}
    - {units: si, given: {Vu: 840}, expect: fail, limit: 0.33 * sqrt(28) * 480}

  # A coupling beam may be short, and is not then a deep beam.
  seismic.beam_proportions:
    - {expect: pass, case: width}
    - {given: {coupling: "no"}, expect: fail, value: 6}
  seismic.beam_shear:
    - {expect: pass}
    - {given: {coupling: "no"}, expect: incomplete}
