typical:
  us:
    footings: {length: 10, width: 10, h: 24, c1: 24, c2: 24, bottom_bars: 10#8, cover: 3, fc: 4000, fy: 60000, Pu: 500}
  si:
    footings: {length: 3, width: 3, h: 600, c1: 500, c2: 500, bottom_bars: T20@200, cover: 75, fc: 28, fy: 420, Pu: 1800}

examples:
  footing.development:
    - {expect: pass, value: 45, limit: 0.075 * 60000 / sqrt(4000) / 2.5}
    - {given: {bottom_bars: 30#8}, expect: pass, limit: 0.075 * 60000 / sqrt(4000) / (113 / 29 / 2)}
    - {given: {cover: 1.5}, expect: pass, limit: 0.075 * 60000 / sqrt(4000) / 2}
    - {given: {bottom_bars: "#6@8"}, expect: pass, limit: 0.075 * 60000 / sqrt(4000) * 0.8 / 2.5 * 0.75}
    - {given: {bottom_bars: "#4@8"}, expect: pass, limit: 12}
    - {given: {length: 6, width: 6}, expect: fail, value: 21}
    - {given: {hooked: "yes"}, expect: pass, limit: 28.46}
    - {given: {length: 6, width: 6, hooked: "yes"}, expect: pass, limit: 60000 * 1.25 * (4 / 15 + 0.6) / (55 * sqrt(4000))}
    - {given: {length: 6, width: 6, hooked: "yes", bottom_bars: "#8@5"}, expect: fail, limit: 60000 * 1.6 * 1.25 * (4 / 15 + 0.6) / (55 * sqrt(4000))}
    - {given: {length: 4, width: 4, hooked: "yes", bottom_bars: "#4@6", h: 12}, expect: pass, limit: 6}
    - {given: {length: 4, width: 4, hooked: "yes", bottom_bars: "#4@6", h: 12, fc: 2500}, expect: pass, values: {psi_o: 1}}
    - note: The moment of 166.7 kip-ft needs 1.9226 in², of 3.95.
      given: {length: 6, width: 6, bottom_bars: 5#8, excess_steel: "yes"}
      expect: pass
      limit: 28.46 * 1.9226 / 3.95
    - {given: {bottom_bars: 5#8, excess_steel: "yes"}, expect: pass, limit: 28.46}
    - {note: It stands as plain concrete., given: {length: 6, width: 6, Pu: 200}, expect: not_applicable}
    - {given: {wall: 12, width: 2, h: 12, wu: 6, bottom_bars: "#4@12"}, without: [length, c1, c2, Pu], expect: not_applicable}
    - {units: si, expect: pass, value: 1175, limit: 420 / 1.1 / sqrt(28) / 2.5 * 20}
    - {units: si, given: {length: 1.7, width: 1.7}, expect: fail, value: 525}

  # The concrete alone bears 1273 kip.
  footing.dowel_length:
    - {given: {dowels: 4#8, Pu: 1300}, expect: pass, value: 19, limit: 60000 / 50 / sqrt(4000)}
    - {given: {dowels: 4#9, Pu: 1300}, expect: fail, limit: 60000 / 50 / sqrt(4000) * 1.128}
    - {given: {dowels: 4#9, Mu1: 166}, expect: pass, limit: 21.402 * 2.88 / 4}
    - {given: {dowels: 4#9, Mu1: 167.5}, expect: fail, limit: 21.402}
    - {given: {dowels: 4#8, fc: 6000}, without: [Pu], expect: pass, limit: 18}
    - {given: {dowels: 8#9, excess_steel: "yes", Pu: 1500}, expect: pass, limit: 21.402 * (1500 - 1272.96) / 39 / 8}
    - {given: {dowels: 2#8}, expect: pass, limit: 18.974}
    - {given: {dowels: 4#3}, expect: pass, limit: 8}
    - {given: {dowels: 4#8, bottom_bars: none}, expect: pass, value: 21}
    - {given: {dowels: none}, expect: not_applicable}
    - {units: si, given: {dowels: 2T25}, expect: pass, value: 485, limit: 0.24 * 420 / sqrt(28) * 25}
    - {units: si, given: {dowels: 4T32, Pu: 4000}, expect: fail}
