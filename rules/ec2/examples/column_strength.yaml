typical:
  si:
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150}

# Each load is a share of the forces that were summed over fibres for a chosen neutral axis.
examples:
  column.strength:
    - {given: {NEd: 1008.32, MEd: 222.97}, expect: pass, ratio: 0.8, values: {x: 200}}
    - {given: {NEd: 1386.44, MEd: 306.58}, expect: fail, ratio: 1.1}
    - note: Wholly compressed, the strains turn about mid-depth.
      given: {NEd: 3129.21, MEd: 80.39}
      expect: pass
      ratio: 0.9
      values: {x: 460, eps_face: 0.00175 * 460 / 260}
    - note: Toward a corner, the block loses a tenth.
      given: {NEd: 1118.88, MEd: 184.51, MEdz: 84.59}
      expect: pass
      ratio: 0.9
      values: {x: 300, f_block: 18, angle: 0.5 * 180 / pi}
    - {given: {NEd: 1386.44, MEd: 0, MEdz: 306.58}, expect: fail, ratio: 1.1}
    - {given: {NEd: 4000, MEd: 0}, expect: fail, values: {NRd_max: (20 * (160000 - 1963.5) + 350 * 1963.5) / 1000}}
    - {given: {NEd: -900, MEd: 0}, expect: fail, limit: 1963.5 * 0.43478}
    - {given: {NEd: 0, MEd: 0}, expect: pass}
    - note: So does a circle's.
      given: {diameter: 400, bars: 8T25, NEd: 1000, MEd: 50}
      without: [b, h]
      expect: pass
      values: {f_block: 18, circular: 1}
    - {given: {h: 1600}, expect: pass}
    - {given: {h: 1650}, expect: incomplete}
    - {given: {bars: 2T25+2T20}, expect: incomplete}
    - {given: {sway: "yes", height: 3}, expect: incomplete}
    - {given: {sway: "yes", k: 1.5}, expect: incomplete}
    - {given: {MEd: 230, sway: "no"}, in_full: true, expect: pass, asks: height}
    - {given: {MEd: 180, height: 5, sway: "no", creep: 2}, in_full: true, expect: incomplete}
    - {given: {MEd: 158, height: 4, sway: "no", k: 1}, in_full: true, expect: pass, asks: creep}
    - {given: {fck: 70}, expect: pass, values: {NRd_max: (42 * (160000 - 1963.5) + 405 * 1963.5) / 1000}}
    - {given: {NEd: 1008.32, MEd: 222.97}, expect: pass, values: {NRd: 1260.4}}
    - note: The block ends at the far bars' centres, so that half of each displaces it.
      given: {NEd: 2991.59, MEd: 102.21}
      expect: pass
      values: {x: 437.5, min(bar_force over bar where bar_A > 0): 0.49087 * (128.95 - 10)}
  column.shear:
    - {given: {VEd: 150}, expect: pass, limit: (0.12 * (1 + sqrt(200 / 350)) * (3000 * 981.75 / 140000)^(1/3) + 0.15 * 4) * 140}
    - {given: {VEd: 170}, expect: fail}
    - {given: {VEdy: 300, ties: T8@100}, expect: pass, limit: 1.0053 * 315 * 0.43478 * 2.5}
    - {given: {VEd: 110, VEdy: 110}, expect: pass}
    - {given: {VEd: 120, VEdy: 120}, expect: incomplete}
    - {given: {VEd: 50, h: 600, bars: 6T25, bars_b: 2}, expect: pass, values: {As: 981.75, web: 400}}
    - {given: {VEd: 50, diameter: 400, bars: 8T25}, without: [b, h], expect: pass, values: {web: 282.84, d: 350 / sqrt(2), As: 981.75}}
