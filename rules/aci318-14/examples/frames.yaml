typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", stirrups: "#4@18", cover: 1.5, fc: 4000, fy: 60000}
    columns: {b: 20, h: 20, bars: "4#11", ties: "#4@12", cover: 1.5, fc: 7000, fy: 60000, Pu: 800, Mux: 0}
  si:
    columns: {b: 500, h: 500, bars: 4T32, ties: T10@300, cover: 40, fc: 28, fy: 420}

examples:
  # Half of φVc is 12.24 kips.
  beam.nominal_stirrups:
    - {given: {Vu: 12.2}, expect: warn, limit: 10.75}
    - {given: {Vu: 12.3}, expect: not_applicable}
    - {given: {Vu: 5, b: 36, stirrups: "#4@10"}, expect: not_applicable}

  column.floor_concrete:
    - {given: {fc_floor: 5000}, expect: not_applicable}
    - {given: {fc_floor: 4950}, expect: pass, limit: 0.52 * (0.85 * 4.95 * 393.76 + 60 * 6.24)}

  column.joint_ties:
    - {given: {joint_ties: "#4@12"}, expect: pass, value: 0.4 / 12, limit: 0.75 * sqrt(7000) * 20 / 60000}
    - {given: {joint_ties: "4L-#3@12"}, expect: fail, value: 0.22 / 12}
    - {given: {joint_ties: "3L-#3@12", bars: "8#9"}, expect: pass, value: 0.33 / 12}
    - {given: {joint_ties: "#4@12", diameter: 20}, without: [b, h], expect: pass, value: 0.4 / 12}
    - {given: {joint_ties: "#4@12", beam_depth: 20}, expect: fail, limit: 10}
    - {given: {joint_ties: none}, expect: fail}
    - {units: si, given: {joint_ties: T10@300}, expect: pass, limit: 0.35 * 500 / 420}
    - {units: si, given: {joint_ties: T10@400}, expect: fail}
