typical:
  us:
    punching: {position: interior, c1: 16, c2: 16, h: 9.5, d: 8, fc: 4000, fy: 60000, Vu: 50}
    footings: {length: 6, width: 6, h: 24, c1: 24, c2: 24, bottom_bars: 10#8, cover: 3, fc: 4000, fy: 60000, Pu: 500}
  si:
    punching: {position: interior, c1: 400, c2: 400, h: 240, d: 200, fc: 28, fy: 420, Vu: 500}

examples:
  punching.shear:
    - {given: {opening_width: 103, opening_distance: 95}, expect: pass, values: {bo: 84}}
    - {given: {opening_width: 103, opening_distance: 95.5}, expect: pass, values: {bo: 96}}
    - given: {c1: 40, c2: 8, Vu: 180, shear_steel: studs, shear_bars: 16#3, line_spacing: 4, fyt: 51000}
      expect: pass
      values: {vc_with_studs: 3 * sqrt(4000)}
    - {units: si, given: {opening_width: 2600, opening_distance: 2400}, expect: pass, values: {bo: 2100}}

  punching.moment_transfer:
    - {given: {Mu1: 100, more_by_flexure: "yes", top_bars: "#6@4"}, expect: fail, limit: 0.01}

  footing.development:
    - {given: {hooked: "yes"}, expect: pass, limit: 0.7 * 60000 / 50 / sqrt(4000)}
    - {given: {hooked: "yes", cover: 2}, expect: pass, limit: 60000 / 50 / sqrt(4000)}
