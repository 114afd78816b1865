typical:
  us:
    punching: {position: interior, c1: 16, c2: 16, h: 9.5, d: 8, fc: 4000, fy: 60000, Vu: 100}
  si:
    punching: {position: interior, c1: 400, c2: 400, h: 240, d: 200, fc: 28, fy: 420, Vu: 500}

examples:
  punching.shear:
    - {given: {opening_width: 12, opening_distance: 10, Mu1: 5}, expect: pass, tolerance: 0.00001, values: {J_net: 75776 - 64 * 144 - 704 * (12 / 11)^2}}
    - {given: {opening_width: 12, opening_distance: 10}, expect: pass, values: {bo: 96 - 12 * 12 / 18}}
    - {note: The tangents cut the two next sides., given: {opening_width: 24, opening_distance: 0}, expect: fail, value: 100000 / (64 * 8)}
    - {given: {opening_width: 23, opening_distance: 38}, expect: pass, values: {bo: 96 - 23 * 12 / 46}}
    - {given: {opening_width: 23, opening_distance: 38.2}, expect: pass, values: {bo: 96}}
    - {given: {opening_width: 0}, expect: pass, values: {bo: 96}}
    - {given: {opening_width: 12}, expect: incomplete}
    - {given: {opening_distance: 12}, expect: incomplete}
    - note: Jc is 75,776 in⁴, and 8 in are lost 12 in from the centre.
      given: {opening_width: 12, opening_distance: 10, Mu1: -20}
      expect: pass
      value: 100000 / 704 + 0.4 * 240000 * (12 + 12 / 11) / (75776 - 64 * 144 - 704 * (12 / 11)^2)
    - {given: {opening_width: 12, opening_distance: 10, Mu1: 60}, expect: incomplete}
    - {units: si, given: {opening_width: 400, opening_distance: 0}, expect: fail, value: 500000 / (1800 * 200)}
