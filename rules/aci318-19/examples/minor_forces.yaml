typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", top_bars: "2#5", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000, Mu: 100}
    columns: {b: 16, h: 16, bars: "4#9", fc: 4000, Pu: 0}
    walls: {length: 10, thickness: 8, fc: 4000, Pu: 0}
  si:
    beams: {b: 300, h: 500, bottom_bars: 3T20, top_bars: 3T20, stirrups: T10@150, cover: 40, fc: 30, fy: 420, Mu: 0}
    columns: {diameter: 400, bars: 6T20, fc: 30, Pu: 0}
    walls: {length: 3, thickness: 200, fc: 30, Pu: 0}

examples:
  beam.weak_axis:
    - {given: {Muy: 0, Vux: 0}, expect: not_applicable}
    - {given: {Muy: -4}, expect: pass, case: negligible bending, limit: 0.25 * 0.75 * 7.5 * sqrt(4000) * 24 * 144 / 6 / 12000}
    - note: φMn about the strong axis is 212.0 kip-ft.
      given: {Muy: 15}
      expect: pass
      case: bending
      value: 100 / 211.95 + 15 / (0.9 * 60 * (0.79 * 7 + 0.31 * 7.375) / 12)
    - {given: {Muy: 20}, expect: incomplete}
    - {given: {Muy: 15, top_bars: "1#5", Mu: 90}, expect: incomplete}
    - {given: {Muy: null}, expect: incomplete}
    - {given: {Vux: -10}, expect: pass, case: shear, limit: 0.75 * sqrt(4000) * 24 * 0.8 * 12 / 1000}
    - {given: {Vux: 11}, expect: incomplete}
    - note: Tension of 100 psi takes a sixth of itself from the concrete's shear stress.
      given: {Vux: 8, Pu: -28.8}
      expect: pass
      limit: 0.75 * (sqrt(4000) - 100 / 6) * 24 * 0.8 * 12 / 1000
    - {given: {Vux: 1, Pu: -120}, expect: incomplete}
    - note: The bars hold 0.9 × 60 × 2.99 kips of tension, so half of that leaves half of them.
      given: {Muy: 15, Mu: 0, Pu: -80.73}
      expect: pass
      value: 15 / (0.5 * 0.9 * 60 * (0.79 * 7 + 0.31 * 7.375) / 12)
    - {given: {Muy: 15, Mu: 0, Pu: -100}, expect: incomplete}
    - given: {Muy: 15, Mu: 0, Pu: 100}
      expect: pass
      value: 15 / (0.9 * 60 * (0.79 * 7 + 0.31 * 7.375) / 12) / (1 - 100 / (0.52 * (3.4 * (288 - 2.99) + 60 * 2.99)))
    - {units: si, given: {Muy: 40}, expect: pass, value: 40 / (0.9 * 420 * 2 * 314.16 * 180 / 1000000)}
    - {units: si, given: {Muy: 150}, expect: incomplete}

  column.torsion:
    - {given: {Tu: 0}, expect: not_applicable}
    - {given: {Tu: 4}, expect: pass, limit: 0.75 * sqrt(4000) * 256^2 / 64 / 12000}
    - {given: {Tu: -4.1}, expect: incomplete}
    - {given: {Tu: 10, Pu: 400}, expect: pass, limit: 0.75 * sqrt(4000) * 1024 / 12000 * sqrt(1 + 400000 / (4 * 256 * sqrt(4000)))}
    - {units: si, given: {Tu: 4}, expect: pass, limit: 0.75 * 0.083 * sqrt(30) * (pi * 200^2)^2 / (pi * 400) / 1000000}

  wall.minor_forces:
    - {given: {Vu_out: 0, Tu: 0}, expect: not_applicable}
    - {given: {Vu_out: 22}, expect: pass, case: shear, limit: 0.75 * sqrt(4000) * 120 * 4 / 1000}
    - {note: wall.shear_out judges it., given: {Vu_out: -23}, expect: not_applicable}
    - {units: si, given: {Tu: 19}, expect: pass, case: torsion, limit: 0.75 * 0.083 * sqrt(30) * 600000^2 / 6400 / 1000000}
    - {units: si, given: {Tu: 20}, expect: incomplete}
