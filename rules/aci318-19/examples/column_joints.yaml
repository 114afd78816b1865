typical:
  us:
    columns: {b: 20, h: 20, bars: "4#11", ties: "#4@12", cover: 1.5, fc: 8000, fy: 60000, Pu: 1000, Mux: 0}
  si:
    columns: {b: 500, h: 500, bars: 4T32, ties: T10@300, cover: 40, fc: 50, fy: 420, Pu: 4000, Mux: 0}

examples:
  column.floor_concrete:
    - {given: {fc_floor: 5600}, expect: not_applicable}
    - {given: {fc_floor: 5500}, expect: pass, limit: 0.52 * (0.85 * 5.5 * 393.76 + 60 * 6.24)}
    - {given: {fc_floor: 4000}, expect: fail, limit: 0.52 * (3.4 * 393.76 + 60 * 6.24)}
    - {given: {fc_floor: 4000, puddled: "yes"}, expect: not_applicable}
    - {given: {fc_floor: 4000, confined_joint: "yes"}, expect: pass, values: {fc_joint: 0.75 * 8000 + 0.35 * 4000}}
    - {given: {fc_floor: 3000, confined_joint: "yes"}, expect: pass, values: {fc_joint: 0.75 * 2.5 * 3000 + 0.35 * 3000}}
    - {given: {fc_floor: 4000}, in_full: true, expect: incomplete, note: It turns on whether the joint is confined.}
    - {in_full: true, expect: not_applicable, asks: fc_floor}
    - {in_full: true, given: {Pu: 880}, expect: not_applicable}
    - {units: si, given: {fc_floor: 25}, expect: fail, limit: 0.52 * (21.25 * (250000 - 1024 * pi) + 420 * 1024 * pi) / 1000}
    - {units: si, given: {fc_floor: 25, confined_joint: "yes"}, expect: pass, values: {fc_joint: 46.25}}
    - {units: si, in_full: true, given: {Pu: 3800}, expect: not_applicable, asks: fc_floor}

  column.joint_ties:
    - {expect: not_run}
    - {given: {confined_joint: "yes"}, expect: not_applicable}
    - {given: {joint_ties: "#4@8"}, expect: pass, limit: 8}
    - {given: {joint_ties: "#4@12"}, expect: fail, value: 12}
    - {given: {joint_ties: "#4@8", beam_depth: 14}, expect: fail, limit: 7}
    - {given: {joint_ties: "#3@8"}, expect: fail, value: 0.375, limit: 0.5}
    - {given: {joint_ties: none}, expect: fail}
    - {units: si, given: {joint_ties: T10@200}, expect: pass, limit: 200}
    - {units: si, given: {joint_ties: T10@250}, expect: fail}
