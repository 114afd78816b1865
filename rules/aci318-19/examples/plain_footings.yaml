typical:
  us:
    footings: {length: 4, width: 4, h: 14, c1: 12, c2: 12, bottom_bars: none, cover: 3, fc: 2500, fy: 60000, Pu: 40}
  si:
    footings: {length: 1.2, width: 1.2, h: 350, c1: 300, c2: 300, bottom_bars: none, cover: 75, fc: 25, fy: 420, Pu: 144}

examples:
  footing.flexure:
    - {expect: pass, value: 2.5 * 4 * 1.5^2 / 2, limit: 0.6 * 5 * 50 * 48 * 12^2 / 6 / 12000}
    - {given: {Pu: 52}, expect: fail}
    - {given: {exposure: weather}, expect: pass, limit: 0.6 * 5 * 50 * 48 * 14^2 / 6 / 12000}
    - {given: {bottom_bars: 2#3, plain: "yes"}, expect: pass, limit: 14.4}
    - {given: {wall: 8, width: 2, h: 12, wu: 4}, without: [length, c1, c2, Pu], expect: pass, value: 2 * (8 / 12)^2 / 2, limit: 2.5}
    - {units: si, expect: pass, limit: 0.6 * 0.42 * 5 * 1200 * 300^2 / 6 / 1000000}

  footing.shear:
    - {expect: pass, value: 2.5 * 4 * 0.5, limit: 0.6 * 4 / 3 * 50 * 48 * 12 / 1000}
    - {given: {Pu: 190}, expect: fail}
    - {units: si, expect: pass, value: 100 * 1.2 * 0.15, limit: 0.6 * 0.11 * 5 * 360}

  footing.punching:
    - {expect: pass, value: 30000 / (96 * 12), limit: 0.6 * 8 / 3 * 50}
    - {given: {c1: 24, c2: 8, Pu: 160}, expect: fail, limit: 0.6 * (1 + 2 / 3) * 4 / 3 * 50}
    - {units: si, expect: pass, limit: 0.6 * 0.22 * 5}

  footing.min_depth:
    - {given: {h: 8}, expect: pass, limit: 8}
    - {units: si, given: {h: 190}, expect: fail, limit: 200}
