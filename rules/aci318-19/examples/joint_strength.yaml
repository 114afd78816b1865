# Each example picks its members from one list in each system.
# B and C are the usual ones, and each other row starts with what differs.
# Moments are from a separate calculation by strain compatibility.
# Hogging and sagging, the usual beam has Mn = 316.1 and 240.8 kip-ft (410.7 and 313.2 kN-m), and
# Mpr = 390.5 and 297.3 kip-ft (507.1 and 386.4 kN-m). The usual column has Mn = 742.5 kip-ft (985.3 kN-m).
examples:
  seismic.strong_column:
    - note: "Trap: the ratio is 1.2 ΣMnb / ΣMnc, as ETABS gives it, and passes at 1 or less."
      given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: &us
        beams:
          - {id: B, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: INTERMEDIATE, seismic_system: intermediate, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: ORDINARY, seismic_system: ordinary, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: GRAVITY, seismic_system: gravity, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: UNMARKED, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft}
          - {id: NARROW, b: 17.9 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: BARE, stirrups: none, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: ONE_BAR, bottom_bars: 1#8, b: 18 in, h: 24 in, top_bars: 4#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: TWO_BARS, bottom_bars: 2#8, b: 18 in, h: 24 in, top_bars: 4#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: NO_TOP, top_bars: none, b: 18 in, h: 24 in, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: SLAB, bf: 66 in, hf: 6 in, flange_bars: "#4@10", b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: SLAB_ONLY, top_bars: none, bf: 66 in, hf: 6 in, flange_bars: "#6@6", b: 18 in, h: 24 in, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: NO_7, top_bars: 4#7, b: 18 in, h: 24 in, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: HEAVY, top_bars: 6#9, bottom_bars: 5#9, b: 18 in, h: 24 in, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: LIGHT, concrete_type: sand_lightweight, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: DEEP, h: 50 in, b: 18 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: DEEPISH, h: 48 in, b: 18 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
          - {id: WEAK, fc: 3000 psi, b: 18 in, h: 24 in, top_bars: 4#8, bottom_bars: 3#8, stirrups: "#4@4", fy: 60 ksi, cover: 1.5 in, span: 22 ft, seismic_system: special}
        columns:
          - {id: C, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: INTERMEDIATE, seismic_system: intermediate, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: ORDINARY, seismic_system: ordinary, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: GRAVITY, seismic_system: gravity, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip}
          - {id: SMALL, b: 16 in, h: 16 in, bars: 8#6, legs: "3", ties: "#4@4", joint_ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: MIDDLING, b: 18 in, h: 18 in, bars: 8#7, legs: "3", ties: "#4@4", joint_ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: FLAT, b: 30 in, h: 18 in, bars_b: "4", bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: BLADE, b: 60 in, h: 18 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: LOW, Pu: 230 kip, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, seismic_system: special}
          - {id: AT_LIMIT, Pu: 230.4 kip, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, seismic_system: special}
          - {id: UPLIFT, Pu_min: -200 kip, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: CRUSHED, Pu: 1500 kip, Pu_min: 300 kip, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, seismic_system: special}
          - {id: MIXED, bars: 4#9+8#8, b: 24 in, h: 24 in, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: ROUND, diameter: 24 in, bars: 8#9, tie_type: spiral, joint_ties: "#4@3", ties: "#4@4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: PUDDLED, puddled: "yes", b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
          - {id: FLOOR, fc_floor: 3500 psi, b: 24 in, h: 24 in, bars: 12#9, ties: "#4@4", joint_ties: "#4@4", legs: "4", fc: 4000 psi, fy: 60 ksi, cover: 1.5 in, height: 10 ft, Pu: 300 kip, seismic_system: special}
      expect: pass
      value: 2 * 742.5
      limit: 1.2 * (316.1 + 240.8)
      ratio: 1.2 * 556.9 / 1485
      units: us
    - given: {column_below: SMALL, column_above: MIDDLING, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      value: 205.3 + 289.3
      limit: 1.2 * (316.1 + 240.8)
      units: us
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: *us
      expect: pass
      limit: 1.2 * 316.1
      case: h direction, positive sway
      units: us
    - given: {column_below: C, column_above: C, beam_right: B}
      tables: *us
      expect: pass
      limit: 1.2 * 316.1
      case: h direction, negative sway
      units: us
    - given: {column_below: C, column_above: C, beam_front: B}
      tables: *us
      expect: pass
      limit: 1.2 * 316.1
      case: b direction, positive sway
      units: us
    - given: {column_below: C, column_above: C, beam_back: B}
      tables: *us
      expect: pass
      limit: 1.2 * 316.1
      case: b direction, negative sway
      units: us
    - given: {column_below: FLAT, column_above: FLAT, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      value: 2 * 518.0
      units: us
    - given: {column_below: FLAT, column_above: FLAT, beam_front: B, beam_back: B}
      tables: *us
      expect: pass
      value: 2 * 949.1
      units: us
    - note: "The slab adds 0.2 / 10 × (66 − 18) = 0.96 in² to the top bars."
      given: {column_below: C, column_above: C, beam_left: SLAB, beam_right: B}
      tables: *us
      expect: pass
      limit: 1.2 * (406.40 + 240.84)
      tolerance: 0.00005
      units: us
    - note: "With no top bars, the slab's 3.52 in² lie at its mid-depth."
      given: {column_below: C, column_above: C, beam_left: SLAB_ONLY}
      tables: *us
      expect: pass
      limit: 1.2 * 341.3
      units: us
    - note: "The least axial force gives the least strength."
      given: {column_below: UPLIFT, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      value: 431.1 + 742.5
      units: us
    - note: "Above the balance point, the greatest does."
      given: {column_below: CRUSHED, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      value: 702.7 + 742.5
      units: us
    - note: "Ag fc / 10 = 230.4 kip."
      given: {column_below: LOW, column_above: null, beam_left: B, beam_right: B}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: AT_LIMIT, column_above: null, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      value: 708.4
      units: us
    - note: "Only a roof is exempt."
      given: {column_below: LOW, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: C, column_above: C, beam_left: UNMARKED}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: C, column_above: C, beam_left: GRAVITY, beam_right: GRAVITY}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: GRAVITY, column_above: GRAVITY, beam_left: B, beam_right: B}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: GRAVITY, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: INTERMEDIATE, column_above: INTERMEDIATE, beam_left: INTERMEDIATE}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: MIXED, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: incomplete
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B9}
      tables: *us
      expect: incomplete
      units: us
    - note: "Nothing says whether a column stands above."
      given: {column_below: C, beam_left: B}
      tables: *us
      expect: incomplete
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: &si
        beams:
          - {id: B, b: 450 mm, h: 600 mm, top_bars: 4T25, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m, seismic_system: special}
          - {id: ORDINARY, seismic_system: ordinary, b: 450 mm, h: 600 mm, top_bars: 4T25, bottom_bars: 3T25, stirrups: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, span: 7 m}
        columns:
          - {id: C, b: 600 mm, h: 600 mm, bars: 12T28, ties: T12@100, joint_ties: T12@100, legs: "4", fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, Pu: 1500 kN, seismic_system: special}
          - {id: ORDINARY, seismic_system: ordinary, b: 600 mm, h: 600 mm, bars: 12T28, ties: T12@100, joint_ties: T12@100, legs: "4", fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, Pu: 1500 kN}
          - {id: SMALL, b: 400 mm, h: 400 mm, bars: 8T16, legs: "3", Pu: 500 kN, ties: T12@100, joint_ties: T12@100, fc: 28 MPa, fy: 420 MPa, cover: 40 mm, height: 3 m, seismic_system: special}
      expect: pass
      value: 2 * 985.3
      limit: 1.2 * (410.7 + 313.2)
      units: si
    - given: {column_below: SMALL, column_above: SMALL, beam_left: B, beam_right: B}
      tables: *si
      expect: fail
      value: 2 * 179.1
      units: si
  seismic.joint_shear:
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *us
      expect: pass
      value: 1.25 * 60 * (3.16 + 2.37) - (390.5 + 297.3) / (10 + 2)
      limit: 0.85 * 20 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: HEAVY, beam_right: HEAVY}
      tables: *us
      expect: fail
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - note: "Trap: 318-19 has eight cases. Here the beam stops, and the joint is confined."
      given: {column_below: C, column_above: C, beam_left: B, beam_front: GRAVITY, beam_back: GRAVITY}
      tables: *us
      expect: pass
      value: 1.25 * 60 * 3.16 - 390.5 / 12
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 4000^0.5 * 576 / 1000
      units: us
    - note: "Trap: 318-14 would give this roof joint 20."
      given: {column_below: C, column_above: null, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *us
      expect: pass
      value: 1.25 * 60 * (3.16 + 2.37)
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: null, beam_left: B, beam_right: B}
      tables: *us
      expect: fail
      limit: 0.85 * 12 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: null, beam_left: B, beam_front: GRAVITY, beam_back: GRAVITY}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: null, beam_left: B}
      tables: *us
      expect: pass
      value: 1.25 * 60 * 3.16
      limit: 0.85 * 8 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_front: B, beam_back: B}
      tables: *us
      expect: pass
      value: 1.25 * 60 * (3.16 + 2.37) - (390.5 + 297.3) / 12
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - note: "Under three quarters of the face."
      given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: NARROW}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      case: h direction, positive sway
      units: us
    - note: "No stirrups."
      given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: BARE}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      case: h direction, positive sway
      units: us
    - note: "One bottom bar."
      given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: ONE_BAR}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      case: h direction, positive sway
      units: us
    - note: "No top bars."
      given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: NO_TOP}
      tables: *us
      expect: pass
      limit: 0.85 * 15 * 4000^0.5 * 576 / 1000
      case: h direction, positive sway
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: TWO_BARS}
      tables: *us
      expect: pass
      limit: 0.85 * 20 * 4000^0.5 * 576 / 1000
      units: us
    - note: "Trap: b + h = 42 in, but the width is held to that of the column."
      given: {column_below: C, column_above: null, beam_left: B}
      tables: *us
      expect: pass
      limit: 0.85 * 8 * 4000^0.5 * 24 * 24 / 1000
      units: us
    - given: {column_below: BLADE, column_above: BLADE, beam_left: B}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 4000^0.5 * (18 + 18) * 18 / 1000
      units: us
    - note: "Trap: twice the distance from the beam's axis to the nearer side, without the beam's width."
      given: {column_below: C, column_above: null, beam_left: B, offset_left_right: 3 in}
      tables: *us
      expect: fail
      limit: 0.85 * 8 * 4000^0.5 * 2 * (12 - 3) * 24 / 1000
      units: us
    - given: {column_below: C, column_above: null, beam_front: B, offset_front_back: -3 in}
      tables: *us
      expect: fail
      limit: 0.85 * 8 * 4000^0.5 * 2 * (12 - 3) * 24 / 1000
      units: us
    - given: {column_below: C, column_above: null, beam_left: B}
      tables: *us
      expect: pass
      in_full: true
      asks: offset_left_right
      units: us
    - given: {column_below: C, column_above: null, beam_front: B}
      tables: *us
      expect: pass
      in_full: true
      asks: offset_front_back
      units: us
    - note: "Flush, it has 0.85 × 8 × 63.2 × 18 × 24 = 186 kip against 180, so nothing is asked."
      given: {column_below: C, column_above: null, beam_left: NO_7}
      tables: *us
      expect: pass
      in_full: true
      units: us
    - given: {column_below: ROUND, column_above: ROUND, beam_left: B}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 4000^0.5 * 3.1416 * 24^2 / 4 / 1000
      units: us
    - given: {column_below: C, column_above: null, beam_left: SLAB}
      tables: *us
      expect: fail
      value: 1.25 * 60 * (3.16 + 0.96)
      units: us
    - given: {column_below: C, column_above: C, beam_left: LIGHT}
      tables: *us
      expect: pass
      limit: 0.75 * 0.85 * 12 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: WEAK}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 3000^0.5 * 576 / 1000
      units: us
    - given: {column_below: PUDDLED, column_above: C, beam_left: WEAK}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: FLOOR, column_above: C, beam_left: B}
      tables: *us
      expect: pass
      limit: 0.85 * 12 * 3500^0.5 * 576 / 1000
      units: us
    - given: {column_below: INTERMEDIATE, column_above: INTERMEDIATE, beam_left: INTERMEDIATE, beam_right: INTERMEDIATE}
      tables: *us
      expect: pass
      value: 60 * (3.16 + 2.37) - (316.1 + 240.8) / 12
      limit: 0.75 * 15 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: ORDINARY, column_above: ORDINARY, beam_left: ORDINARY, beam_right: ORDINARY, beam_front: ORDINARY, beam_back: ORDINARY}
      tables: *us
      expect: pass
      limit: 0.75 * 24 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: ORDINARY, column_above: null, beam_left: ORDINARY}
      tables: *us
      expect: pass
      value: 60 * 3.16
      limit: 0.75 * 12 * 4000^0.5 * 576 / 1000
      units: us
    - given: {column_below: C, column_above: C, beam_left: GRAVITY}
      tables: *us
      expect: not_applicable
      units: us
    - given: {column_below: C, column_above: C, beam_left: DEEPISH}
      tables: *us
      expect: pass
      units: us
    - given: {column_below: C, column_above: C, beam_left: DEEP}
      tables: *us
      expect: incomplete
      units: us
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B, beam_front: B, beam_back: B}
      tables: *si
      expect: pass
      value: 1.25 * 420 * 7 * 490.9 / 1000 - (507.1 + 386.4) / 3.6
      limit: 0.85 * 1.7 * 28^0.5 * 600 * 600 / 1000
      units: si
    - given: {column_below: C, column_above: C, beam_left: B, beam_right: B}
      tables: *si
      expect: pass
      limit: 0.85 * 1.2 * 28^0.5 * 600 * 600 / 1000
      units: si
    - given: {column_below: C, column_above: C, beam_left: B}
      tables: *si
      expect: pass
      limit: 0.85 * 1.0 * 28^0.5 * 600 * 600 / 1000
      units: si
    - given: {column_below: C, column_above: null, beam_left: B}
      tables: *si
      expect: pass
      limit: 0.85 * 0.7 * 28^0.5 * 600 * 600 / 1000
      units: si
    - given: {column_below: C, column_above: null, beam_left: B, beam_right: B}
      tables: *si
      expect: fail
      limit: 0.85 * 1.0 * 28^0.5 * 600 * 600 / 1000
      units: si
    - given: {column_below: ORDINARY, column_above: ORDINARY, beam_left: ORDINARY, beam_right: ORDINARY, beam_front: ORDINARY, beam_back: ORDINARY}
      tables: *si
      expect: pass
      limit: 0.75 * 2.0 * 28^0.5 * 600 * 600 / 1000
      units: si
