typical:
  us:
    slabs: {h: 7, cover: 0.75, bottom_bars: "#4@10", temp_bars: "#4@15", fc: 4000, fy: 60000, Mu: 5, Vu: 3}
  si:
    slabs: {h: 180, cover: 20, bottom_bars: T10@120, temp_bars: T10@200, fc: 28, fy: 420, Mu: 30, Vu: 50}

examples:
  slab.flexure:
    - {expect: pass, limit: 0.9 * 14.4 * (6 - 0.353 / 2) / 12, values: {As: 0.24, d: 6, a: 14.4 / 40.8}}
    - {given: {Mu: 6.4}, expect: fail, value: 6.4}
    - {given: {Mu_neg: 2}, expect: fail, limit: 0}
    - {units: si, expect: pass, limit: 0.9 * 274.9 * (155 - 11.55 / 2) / 1000, values: {As: 25 * pi * 1000 / 120}}
    - given: {floor_type: F, span: 12, support: simple}
      without: [Mu]
      tables: {floors: [{id: F, h: 7, sdl: 20, live: 80}]}
      expect: pass
      value: (1.2 * (0.0875 + 0.020) + 1.6 * 0.080) * 12^2 / 8

  slab.shear:
    - {expect: pass, limit: 0.75 * 8 * (0.24 / 72)^(1/3) * sqrt(4000) * 72 / 1000, values: {lambda_s: 1}}
    - {given: {Vu: 4.1}, expect: fail}
    - {given: {bottom_bars: none}, expect: fail, limit: 0}
    - {units: si, expect: pass, limit: 0.75 * 0.66 * (654.5 / 155000)^(1/3) * sqrt(28) * 155}

  slab.min_steel:
    - {expect: pass, value: 0.24, limit: 0.0018 * 12 * 7}
    - {given: {bottom_bars: "#3@10"}, expect: fail, value: 0.132}
    - {given: {Mu_neg: 2}, expect: fail, value: 0}

  slab.max_steel:
    - {expect: pass, value: 0.003 * (6 - 0.4152) / 0.4152}
    - {given: {bottom_bars: "#7@5"}, expect: fail, value: 0.003 * (5.8125 - 2.491) / 2.491}

  slab.max_spacing:
    - {expect: pass, limit: 18}
    - {given: {h: 5, bottom_bars: "#4@16"}, expect: fail, limit: 3 * 5}
    - {units: si, expect: pass, limit: 450}

  slab.crack_control:
    - {expect: pass, limit: 12}
    - {given: {cover: 2.5}, expect: fail, limit: 15 - 2.5 * 2.5}

  slab.bar_spacing:
    - {expect: pass, value: 9.5, limit: 1}
    - {given: {bottom_bars: "#9@2"}, expect: fail, limit: 1.128}

  slab.temp_steel:
    - {expect: pass, value: 0.2 * 12 / 15, limit: 0.0018 * 12 * 7}
    - {given: {temp_bars: "#3@12"}, expect: fail, value: 0.11}
    - {given: {temp_bars: "#3@16 EF"}, expect: pass, value: 2 * 0.11 * 12 / 16}
    - {given: {temp_bars: none}, expect: fail, value: 0}
    - {given: {temp_bars: "#5@20"}, expect: fail, limit: 18}
    - {given: {h: 3, temp_bars: "#4@16"}, expect: fail, limit: 5 * 3}

  slab.cover:
    - {expect: pass, limit: 0.75}
    - {given: {bottom_bars: "#11@10"}, expect: pass, limit: 0.75}
    - {given: {bottom_bars: "#14@10"}, expect: fail, limit: 1.5}
    - {given: {exposure: weather}, expect: fail, limit: 1.5}
    - {given: {exposure: weather, cover: 1.5, top_bars: "#6@10"}, expect: fail, limit: 2}
    - {given: {cover: 0.5, bottom_bars: none}, expect: fail, case: bottom face}
    - {units: si, given: {bottom_bars: T36@200}, expect: pass, limit: 20}
    - {units: si, given: {bottom_bars: T40@200}, expect: fail, limit: 40}

  slab.aggregate:
    - {expect: pass, limit: 7 / 3}
    - {given: {h: 4, agg: 1.5}, expect: fail}
