# Each example picks its members from one list in each system.
# B and C are the usual ones, and each other row starts with what differs.
examples:
  seismic.joint_members:
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: &us
        beams:
          - {id: B, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: GRAVITY, seismic_system: gravity, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: UNMARKED, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
        columns:
          - {id: C, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: GRAVITY, seismic_system: gravity, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: UNMARKED, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
      expect: pass
      units: us
    - given: {column_below: C, column_above: C, beam_left: UNMARKED}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: UNMARKED, column_above: null, beam_left: B}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: GRAVITY, column_above: null, beam_left: GRAVITY}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: &si
        beams:
          - {id: B, b: 450 mm, h: 600 mm, top_bars: 4T25, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
        columns:
          - {id: C, b: 600 mm, h: 600 mm, bars: 12T28, ties: T12@100, joint_ties: T12@100, legs: "4", fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, Pu: 1500 kN, seismic_system: special}
      expect: pass
      units: si
    - note: "No beam."
      given: {column_below: C, column_above: C}
      tables: *us
      expect: incomplete
      units: us
    - given: {column_below: C, column_above: C, beam_left: none}
      tables: *us
      expect: incomplete
      units: us
    - given: {column_below: UNMARKED, column_above: null, beam_left: UNMARKED}
      tables: *us
      expect: incomplete
      units: us
    - note: "No such column."
      given: {column_below: C9, column_above: C, beam_left: B}
      tables: *us
      expect: incomplete
      units: us
