# Each example picks its members from one list in each system.
# B and C are the usual ones, and each other row starts with what differs.
examples:
  seismic.joint_depth:
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: &us
        beams:
          - {id: B, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: INTERMEDIATE, seismic_system: intermediate, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: ORDINARY, seismic_system: ordinary, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: NARROW, b: 17.9 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: NO_11, top_bars: 4#11, b: 18 in, h: 24 in, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: NO_14, top_bars: 2#14, b: 18 in, h: 24 in, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: NO_3, top_bars: 3#3, bottom_bars: 3#3, b: 18 in, h: 24 in, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: BUNDLED, top_bars: 4#8 (bundles of 2), b: 18 in, h: 24 in, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: GRADE_80, fy: 80 ksi, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: LIGHT, concrete_type: sand_lightweight, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: LIGHT_80, concrete_type: sand_lightweight, fy: 80 ksi, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: LIGHT_3, concrete_type: sand_lightweight, top_bars: 3#3, bottom_bars: 3#3, b: 18 in, h: 24 in, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: DEEP, h: 50 in, b: 18 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: WIDE, b: 62 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: WIDISH, b: 40 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: SOFT, fy: 40 ksi, fc: 8000 psi, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: STRONG, fc: 12000 psi, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
        columns:
          - {id: C, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: INTERMEDIATE, seismic_system: intermediate, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: ORDINARY, seismic_system: ordinary, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: THIN, b: 12 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: ROUND, diameter: 24 in, bars: 8#9, tie_type: spiral, joint_ties: "#4@3", ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: FC_8, fc: 8000 psi, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: LIGHT_8, concrete_type: sand_lightweight, fc: 8000 psi, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: STRONG, fc: 12000 psi, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: SHALLOW, h: 16 in, b: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: NO_HOOPS, joint_ties: none, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: BLANK_HOOPS, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: THIN_HOOPS, joint_ties: "#3@4", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: AT_6, joint_ties: "#3@6", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: AT_7, joint_ties: "#4@7", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: THREE_LEGS, joint_ties: "#3@6 (3 legs)", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: LOADED, Pu: 1500 kip, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, seismic_system: special}
          - {id: EIGHT, bars: 8#9, legs: "3", joint_ties: "#5@6", b: 24 in, h: 24 in, ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: EIGHT_LOADED, bars: 8#9, legs: "3", joint_ties: "#5@3", Pu: 800 kip, b: 24 in, h: 24 in, ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, seismic_system: special}
          - {id: FOUR, bars: 4#9, legs: "2", joint_ties: "#6@3", b: 24 in, h: 24 in, ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: ALTERNATE, b: 20 in, h: 20 in, bars: 16#8, legs: "3", joint_ties: "#5@3", ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: ALTERNATE_LOADED, b: 20 in, h: 20 in, bars: 16#8, legs: "3", joint_ties: "#5@3", Pu: 500 kip, ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, seismic_system: special}
          - {id: IMF_8, seismic_system: intermediate, joint_ties: "#3@8", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: IMF_9, seismic_system: intermediate, joint_ties: "#3@9", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
      expect: pass
      value: 24
      limit: 20 * 1
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: NO_11}
      tables: *us
      expect: fail
      limit: 20 * 1.41
      units: us
    - given: {column_below: C, column_above: C, beam_front: NO_11, beam_back: B}
      tables: *us
      expect: fail
      limit: 20 * 1.41
      units: us
    - given: {column_below: C, column_above: C, beam_left: GRADE_80, beam_right: B}
      tables: *us
      expect: fail
      limit: 26 * 1
      units: us
    - given: {column_below: C, column_above: C, beam_left: LIGHT, beam_right: LIGHT}
      tables: *us
      expect: fail
      limit: 20 * 1 / 0.75
      units: us
    - note: "A bundle counts as one bar of its area."
      given: {column_below: C, column_above: C, beam_left: BUNDLED, beam_right: B}
      tables: *us
      expect: fail
      limit: 20 * 2^0.5
      units: us
    - given: {column_below: C, column_above: C, beam_left: DEEP, beam_right: B}
      tables: *us
      expect: fail
      limit: 50 / 2
      units: us
    - given: {column_below: C, column_above: C, beam_left: LIGHT_80}
      tables: *us
      expect: fail
      units: us
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: INTERMEDIATE, column_above: null, beam_left: INTERMEDIATE, beam_right: INTERMEDIATE}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: &si
        beams:
          - {id: B, b: 450 mm, h: 600 mm, top_bars: 4T25, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: T32, top_bars: 4T32, b: 450 mm, h: 600 mm, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: T36, top_bars: 3T36, b: 450 mm, h: 600 mm, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: T40, top_bars: 3T40, b: 450 mm, h: 600 mm, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: T10, top_bars: 3T10, bottom_bars: 3T10, b: 450 mm, h: 600 mm, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: LIGHT_10, concrete_type: sand_lightweight, top_bars: 3T10, bottom_bars: 3T10, b: 450 mm, h: 600 mm, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: WIDE, b: 1600 mm, h: 600 mm, top_bars: 4T25, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: WIDISH, b: 1000 mm, h: 600 mm, top_bars: 4T25, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
        columns:
          - {id: C, b: 600 mm, h: 600 mm, bars: 12T28, ties: T12@100, joint_ties: T12@100, legs: "4", fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, Pu: 1500 kN, seismic_system: special}
          - {id: SMALL, b: 400 mm, h: 400 mm, bars: 8T16, legs: "3", Pu: 500 kN, ties: T12@100, joint_ties: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, seismic_system: special}
          - {id: AT_160, joint_ties: T16@160, b: 600 mm, h: 600 mm, bars: 12T28, ties: T12@100, legs: "4", fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, Pu: 1500 kN, seismic_system: special}
      expect: pass
      limit: 20 * 25
      units: si
    - given: {column_below: C, column_above: C, beam_left: T32, beam_right: B}
      tables: *si
      expect: fail
      limit: 20 * 32
      units: si
  seismic.joint_hooks:
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: *us
      expect: pass
      value: 60000 * 1 / (65 * 4000^0.5)
      limit: 24 - 1.5 - 0.5
      units: us
    - given: {column_below: SHALLOW, column_above: C, beam_left: B}
      tables: *us
      expect: fail
      limit: 16 - 1.5 - 0.5
      units: us
    - given: {column_below: THIN_HOOPS, column_above: C, beam_left: B}
      tables: *us
      expect: pass
      limit: 24 - 1.5 - 0.375
      units: us
    - given: {column_below: C, column_above: C, beam_left: NO_11}
      tables: *us
      expect: pass
      value: 60000 * 1.41 / (65 * 4000^0.5)
      units: us
    - given: {column_below: C, column_above: C, beam_left: NO_14}
      tables: *us
      expect: incomplete
      units: us
    - given: {column_below: C, column_above: C, beam_left: NO_3}
      tables: *us
      expect: pass
      value: 6
      units: us
    - given: {column_below: FC_8, column_above: C, beam_left: SOFT}
      tables: *us
      expect: pass
      value: 8 * 1
      units: us
    - given: {column_below: LIGHT_8, column_above: C, beam_left: SOFT}
      tables: *us
      expect: pass
      value: 10 * 1
      units: us
    - given: {column_below: C, column_above: C, beam_left: LIGHT_3}
      tables: *us
      expect: pass
      value: 7.5
      units: us
    - given: {column_below: C, column_above: C, beam_left: LIGHT}
      tables: *us
      expect: pass
      value: 60000 * 1 / (65 * 0.75 * 4000^0.5)
      units: us
    - given: {column_below: STRONG, column_above: C, beam_left: STRONG}
      tables: *us
      expect: pass
      value: 60000 * 1 / (65 * 100)
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: *si
      expect: pass
      value: 420 * 25 / (5.4 * 28^0.5)
      limit: 600 - 40 - 12
      units: si
    - given: {column_below: SMALL, column_above: C, beam_left: B}
      tables: *si
      expect: fail
      units: si
    - given: {column_below: C, column_above: C, beam_left: T10}
      tables: *si
      expect: pass
      value: 150
      units: si
    - given: {column_below: C, column_above: C, beam_left: LIGHT_10}
      tables: *si
      expect: pass
      value: 420 * 10 / (5.4 * 0.75 * 28^0.5)
      units: si
    - given: {column_below: C, column_above: C, beam_left: T36}
      tables: *si
      expect: pass
      units: si
    - given: {column_below: C, column_above: C, beam_left: T40}
      tables: *si
      expect: incomplete
      units: si
  seismic.joint_beam_width:
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: C, column_above: C, beam_left: WIDISH}
      tables: *us
      expect: pass
      value: (40 - 24) / 2
      limit: 0.75 * 24
      units: us
    - given: {column_below: C, column_above: C, beam_left: WIDE}
      tables: *us
      expect: fail
      value: (62 - 24) / 2
      units: us
    - given: {column_below: THIN, column_above: C, beam_left: WIDISH}
      tables: *us
      expect: fail
      value: (40 - 12) / 2
      limit: 12
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, offset_left_right: 5 in}
      tables: *us
      expect: pass
      value: (18 - 24) / 2 + 5
      units: us
    - given: {column_below: C, column_above: C, beam_left: WIDISH}
      tables: *si
      expect: pass
      value: 200
      limit: 0.75 * 600
      units: si
    - given: {column_below: C, column_above: C, beam_left: WIDE}
      tables: *si
      expect: fail
      value: 500
      units: si
  seismic.joint_hoops:
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      value: 4
      limit: 24 / 4
      case: spacing
      units: us
    - given: {column_below: NO_HOOPS, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      units: us
    - given: {column_below: BLANK_HOOPS, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: incomplete
      units: us
    - given: {column_below: THIN_HOOPS, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      value: 4 * 0.11
      limit: 0.3 * (576 / 441 - 1) * 4 / 60 * 4 * 21
      units: us
    - note: "Four wide beams halve the area, to 0.386 in² against 0.44."
      given: {column_below: AT_6, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *us
      expect: pass
      value: 6
      limit: 6
      units: us
    - given: {column_below: AT_6, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: NARROW}
      tables: *us
      expect: fail
      limit: 0.3 * (576 / 441 - 1) * 4 / 60 * 6 * 21
      units: us
    - given: {column_below: AT_7, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *us
      expect: fail
      value: 7
      limit: 6
      units: us
    - given: {column_below: THREE_LEGS, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *us
      expect: fail
      value: 3 * 0.11
      limit: 0.3 * (576 / 441 - 1) * 4 / 60 * 6 * 21 / 2
      units: us
    - given: {column_below: LOADED, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      value: 4 * 0.2
      limit: 0.2 * 12 / 10 * 1500 / (60 * 441) * 4 * 21
      units: us
    - given: {column_below: EIGHT, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      value: 6
      limit: 4 + (14 - 9.436) / 3
      units: us
    - given: {column_below: EIGHT_LOADED, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      value: (24 - 2 * 2.564) / 2
      limit: 8
      units: us
    - given: {column_below: FOUR, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      value: 24 - 2 * 2.564
      limit: 14
      units: us
    - given: {column_below: ALTERNATE, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: ALTERNATE_LOADED, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      case: legs
      units: us
    - given: {column_below: ROUND, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      value: 4 * 0.2 * 20.5 / (21^2 * 3)
      limit: 0.45 * (576 / 441 - 1) * 4 / 60
      units: us
    - given: {column_below: IMF_8, column_above: null, beam_left: INTERMEDIATE}
      tables: *us
      expect: pass
      limit: 8
      units: us
    - given: {column_below: IMF_9, column_above: null, beam_left: INTERMEDIATE}
      tables: *us
      expect: fail
      value: 9
      units: us
    - given: {column_below: ORDINARY, column_above: null, beam_left: ORDINARY}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: *si
      expect: pass
      value: 4 * 113.1
      limit: 0.3 * (600^2 / 520^2 - 1) * 28 / 420 * 100 * 520
      units: si
    - given: {column_below: AT_160, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *si
      expect: fail
      value: 160
      limit: 150
      units: si
