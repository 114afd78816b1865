# Each example picks its members from one list in each system.
# B and C are the usual ones, and each other row starts with what differs.
examples:
  seismic.strong_column:
    - note: "This edition does not exempt a roof."
      given: {column_below: LOW, column_above: null, beam_left: B}
      tables: &us
        beams:
          - {id: B, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: INTERMEDIATE, seismic_system: intermediate, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: GRAVITY, seismic_system: gravity, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: NARROW, b: 17.9 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: HEAVY, top_bars: 6#9, bottom_bars: 5#9, b: 18 in, h: 24 in, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: LIGHT, concrete_type: sand_lightweight, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: DEEP, h: 50 in, b: 18 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
        columns:
          - {id: C, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: INTERMEDIATE, seismic_system: intermediate, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: SMALL, b: 16 in, h: 16 in, bars: 8#6, legs: "3", ties: "#4@4", joint_ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: LOW, Pu: 230 kip, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, seismic_system: special}
          - {id: THIN_HOOPS, joint_ties: "#3@4", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: IMF_9, seismic_system: intermediate, joint_ties: "#3@9", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
      expect: pass
      units: us
    - given: {column_below: SMALL, column_above: null, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      value: 205.3
      units: us
  seismic.joint_shear:
    - note: "Trap: the three cases are this edition's, and a roof makes no difference."
      given: {column_below: C, column_above: null, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *us
      expect: pass
      limit: 0.85 * 20 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_front: GRAVITY, beam_back: GRAVITY}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: NARROW}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_front: B}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: HEAVY, beam_right: HEAVY}
      tables: *us
      expect: fail
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: INTERMEDIATE, column_above: null, beam_left: INTERMEDIATE}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: C, column_above: C, beam_left: DEEP}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: &si
        beams:
          - {id: B, b: 450 mm, h: 600 mm, top_bars: 4T25, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: T32, top_bars: 4T32, b: 450 mm, h: 600 mm, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
        columns:
          - {id: C, b: 600 mm, h: 600 mm, bars: 12T28, ties: T12@100, joint_ties: T12@100, legs: "4", fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, Pu: 1500 kN, seismic_system: special}
      expect: pass
      limit: 0.85 * 1.2 * 28^0.5 * 600 * 600 / 1000
      units: si
  seismic.joint_depth:
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      limit: 20 * 1
      units: us
    - given: {column_below: C, column_above: C, beam_left: LIGHT, beam_right: B}
      tables: *us
      expect: fail
      limit: 26 * 1
      units: us
    - given: {column_below: C, column_above: C, beam_left: DEEP}
      tables: *us
      expect: fail
      limit: 50 / 2
      units: us
    - given: {column_below: C, column_above: C, beam_left: T32, beam_right: B}
      tables: *si
      expect: fail
      limit: 20 * 32
      units: si
  seismic.joint_hoops:
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: THIN_HOOPS, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      units: us
    - given: {column_below: IMF_9, column_above: null, beam_left: INTERMEDIATE}
      tables: *us
      expect: not_applicable
      units: us
