# Alone, the 4 in² at 21.436 in have a = 5.882 in and give 332.9 kip-ft. The top bars bring that to about 345.
typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "4#9", top_bars: "2#6", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000, Mu: 336}
  si:
    beams: {b: 300, h: 600, bottom_bars: 4T32, top_bars: 3T20, stirrups: T10@200, cover: 40, fc: 28, fy: 420, Mu: 100}

examples:
  beam.compression_ties:
    - {expect: pass, value: 10, limit: 12, values: {opposite(phi_Mn_single): 0.9 * 240 * (21.436 - 240 / 40.8 / 2) / 12}}
    - {given: {Mu: 332}, expect: not_applicable}
    - {given: {Mu: 400}, expect: not_applicable, note: It fails in flexure whatever its ties.}
    - {given: {top_bars: "3#4"}, expect: fail, limit: 16 * 0.5}
    - {given: {stirrups: none, Mu: 345}, expect: fail}
    - {given: {closed_stirrups: "no"}, expect: fail}
    - {given: {top_bars: "2#11", stirrups: "#3@10", Mu: 340}, expect: fail, value: 0.375, limit: 0.5}
    - {given: {top_bars: "4#6"}, expect: fail, value: 2, limit: 3}
    - {given: {top_bars: "3#6"}, expect: pass}
    - {given: {top_bars: "1#9"}, expect: pass, values: {legs_needed: 1}}
    - {given: {top_bars: "3#6", b: 20, bottom_bars: "8#9", Mu: 100}, expect: fail, value: 2, limit: 3, note: They are 6.9 in apart.}
    - {given: {top_bars: "2#10", b: 20, bottom_bars: "8#9", Mu: 100, stirrups: "#3@10"}, expect: pass, limit: 48 * 0.375}
    - {given: {top_bars: "4#9", bottom_bars: "2#6", Mu: -336}, expect: pass, case: "bottom face, spacing"}
    - note: Under a flange 2 in thick, 81.6 kips are in the overhangs and the block is 3.882 in deep.
      given: {bf: 24, hf: 2, Mu: 358}
      expect: pass
      values: {opposite(phi_Mn_single): 0.9 * (81.6 * 20.436 + 158.4 * (21.436 - 158.4 / 40.8 / 2)) / 12}
    - note: An axial force of 27 kips adds 30 to the block, which is then 6.618 in deep.
      given: {Pu: 27, Mu: 352}
      expect: pass
      values: {opposite(phi_Mn_single): 0.9 * (270 * (12 - 270 / 40.8 / 2) + 240 * 9.436) / 12}
    - note: Whatever the moment, the strain would be too small without the top bars.
      units: si
      expect: pass
      limit: 300
      values:
        opposite(eps_single): 0.003 * (0.85 * 534 * 7140 / (1024 * pi * 420) - 1)
        opposite(phi_single): 0.65 + 0.25 * (0.004196 - 0.0021) / 0.003
    - {units: si, given: {top_bars: 3T16, stirrups: T10@260}, expect: fail, limit: 256}

  # A tenth of f′c Ag is 115.2 kips, or 504 kN.
  beam.axial_ties:
    - {given: {Pu: 115}, expect: not_applicable}
    - {given: {Pu: 116, bottom_bars: "3#9"}, expect: pass, limit: 12}
    - {given: {Pu: 116}, expect: fail, value: 2, limit: 3}
    - {given: {Pu: 116, bottom_bars: "2#11", stirrups: "#3@10"}, expect: fail, value: 0.375, limit: 0.5}
    - {given: {Pu: 116, stirrups: none}, expect: fail}
    - {units: si, given: {Pu: 505, bottom_bars: 3T25}, expect: pass, limit: 300}
    - {units: si, given: {Pu: 505, bottom_bars: 3T12}, expect: fail, limit: 192}

  beam.slenderness:
    - {given: {Pu: 115, span: 30}, expect: not_applicable}
    - {given: {Pu: 200, span: 6}, expect: pass, value: 72 / 12 * sqrt(12), limit: 22}
    - {given: {Pu: 200, span: 3, support: cantilever}, expect: pass, value: 72 / 12 * sqrt(12)}
    - {given: {Pu: 200, span: 7}, expect: incomplete}
    - {given: {Pu: 300, span: 12, bf: 24, hf: 24}, expect: pass, value: 144 / 24 * sqrt(12)}
    - {units: si, given: {Pu: 600, span: 1.8}, expect: pass, value: 6 * sqrt(12)}
    - {units: si, given: {Pu: 600, span: 6}, expect: incomplete}
