# In inch-pound units qu is 5 ksf, d is 19.5 in, and the overhang is 4 ft each way.
typical:
  us:
    footings: {length: 10, width: 10, h: 24, c1: 24, c2: 24, bottom_bars: 10#8, cover: 3, fc: 4000, fy: 60000, Pu: 500}
  si:
    footings: {length: 3, width: 3, h: 600, c1: 500, c2: 500, bottom_bars: T20@200, cover: 75, fc: 28, fy: 420, Pu: 1800}

examples:
  footing.soil_pressure:
    - {given: {P: 350, q_allowable: 4000}, expect: pass, value: 3500 + 2 * 150}
    - {given: {P: 350, q_allowable: 4000, base_depth: 5}, expect: fail, value: 3500 + 2 * 150 + 3 * 120}
    - {given: {P: 350, M1: 50, M2: -25, q_allowable: 4000}, expect: fail, value: 3800 + 6 * 75000 / 10^3}
    - note: Outside the kern, part of the base lifts.
      given: {P: 70, M2: 200, length: 12, h: 20, q_allowable: 4000}
      expect: pass
      value: 2 * 100000 / (3 * 12 * (5 - 2))
    - {given: {P: 70, M1: 600, q_allowable: 4000}, expect: fail}
    - {given: {P: 70, M1: 100, M2: 100, q_allowable: 4000}, expect: incomplete}
    - {given: {P: -40, q_allowable: 4000}, expect: incomplete}
    - {given: {P: 350, Mu1: 100, q_allowable: 4000}, expect: incomplete}
    - {given: {P: 350, Mu2: 100, M2: 0, q_allowable: 4000}, expect: pass}
    - {given: {wall: 12, w: 30, q_allowable: 4000}, without: &strip [length, c1, c2, bottom_bars, Pu], expect: pass, value: 3300}
    - {units: si, given: {P: 1350, q_allowable: 160}, expect: fail, value: 150 + 0.6 * 23.6}

  footing.flexure:
    - {expect: pass, value: 5 * 10 * 4^2 / 2, limit: 0.9 * 7.9 * 60 * (19.5 - 7.9 * 60 / (1.7 * 4 * 120)) / 12}
    - {given: {cross_bars: 8#6}, expect: fail, case: c2 direction, values: {As: 3.52, d: 24 - 3 - 1 - 0.375}}
    - {given: {length: 12, c1: 12, Pu: 480}, expect: pass, case: c1 direction, value: 4 * 10 * 5.5^2 / 2}
    - {given: {Mu1: -250}, expect: pass, value: 10 * 4^2 * (5.3 / 6 + 6.5 / 3)}
    - given: {d: 8, bottom_bars: 22#8, Pu: 50}
      expect: fail
      case: "c1 direction, strain limit"
      value: 0.003 * (8 / 3.0069 - 1)
    - {given: {bottom_bars: none}, expect: fail}
    - {given: {Mu1: 500, Mu2: 400}, expect: incomplete}
    - {given: {Pu: -50}, expect: incomplete}
    - {given: {bottom_bars: 10#8/10#8}, expect: incomplete}
    - given: {wall: 12, wu: 40, bottom_bars: "#8@12"}
      without: &wall [length, c1, c2, Pu]
      expect: pass
      value: 4 * 4.5^2 / 2
      values: {d: 20.5}
    - {given: {wall: 12, wu: 40, bottom_bars: "#8@12", cross_bars: 6#5}, without: *wall, expect: incomplete}
    - {given: {wall: null, wu: 40, bottom_bars: "#8@12"}, without: *wall, expect: incomplete}
    - {given: {wall: 12, wu: 40, bottom_bars: "#8@12", carries: CMU}, without: *wall, expect: pass, value: 4 * 4.75^2 / 2}
    - {given: {c1: 12, c2: 12, plate_1: 24, plate_2: 36}, expect: pass, case: c1 direction, value: 5 * 10 * 4.25^2 / 2}
    - {given: {carries: steel}, expect: incomplete}
    - {note: A masonry pier is measured from its face., given: {carries: masonry}, expect: pass, value: 400}
    - {in_full: true, given: {wall: 12, wu: 66, bottom_bars: "#8@12"}, without: *wall, expect: pass, asks: carries}
    - {units: si, given: {wall: 300, wu: 600, carries: masonry}, without: *wall, expect: pass, value: 200 * 1.425^2 / 2}
    - {units: si, expect: pass, value: 200 * 3 * 1.25^2 / 2, values: {As: 15 * 100 * pi}}

  footing.shear:
    - note: The size effect does not apply.
      expect: pass
      value: 5 * 10 * (4 - 19.5 / 12)
      limit: 0.75 * 8 * (7.9 / (120 * 19.5))^(1/3) * sqrt(4000) * 120 * 19.5 / 1000
    - {given: {Mu2: 250}, expect: fail, case: c2 direction, value: 10 * 2.375 * (6.5 + 5 + 1.5 * 2.625 / 5) / 2}
    - {given: {length: 5, width: 5}, expect: pass, value: 0}
    - {units: si, expect: pass, limit: 0.75 * 0.66 * (4712 / (3000 * 495))^(1/3) * sqrt(28) * 3 * 495}

  footing.punching:
    - {expect: pass, value: (500 - 5 * (44 / 12)^2) * 1000 / (176 * 20), limit: 0.75 * 4 * sqrt(4000)}
    - {given: {c1: 12, c2: 36, Pu: 650}, expect: fail, limit: 0.75 * (2 + 4 / 3) * sqrt(4000)}
    - {given: {Mu1: 250}, expect: pass, value: 122.95 + 0.4 * 3000000 * 22 / (20 * 44^3 * 2 / 3 + 44 * 20^3 / 6)}
    - {note: The critical section lies outside the footing., given: {width: 3.5}, expect: not_applicable}
    - {units: si, expect: pass, value: (1800 - 200 * 1.005^2) / (4.02 * 505), limit: 0.75 * 0.33 * sqrt(28)}

  footing.band:
    - {given: {length: 15, cross_bars: 15#8}, expect: pass, value: 11.85 * 10 / 15, limit: 0.8 * 0.0018 * 180 * 24}
    - note: The moment of 800 kip-ft needs more than the least steel.
      given: {length: 15, Pu: 1000, cross_bars: 12#8}
      expect: fail
      limit: 0.8 * 0.85 * 4 * 180 * 19.5 / 60 * (1 - sqrt(1 - 2 * 9600 / (0.9 * 0.85 * 4 * 180 * 19.5^2)))
    - {given: {length: 15, band_bars: 8#8}, expect: pass}
    - {given: {length: 15, band_bars: 9#8}, expect: fail, value: 0.79, limit: 0.2 * 0.0018 * 180 * 24}
    - {expect: not_applicable}

  footing.min_steel:
    - {expect: pass, value: 7.9, limit: 0.0018 * 120 * 24}
    - {given: {bottom_bars: "#6@12"}, expect: fail, value: 4.4}
    - {given: {bottom_bars: none}, expect: not_applicable}

  footing.long_steel:
    - {given: {wall: 12, width: 4, h: 12, bottom_bars: "#5@12", long_bars: 4#5}, without: *wall, expect: pass, value: 1.24, limit: 0.0018 * 48 * 12}
    - {given: {wall: 12, width: 4, h: 12, bottom_bars: "#5@12", long_bars: "#4@12"}, without: *wall, expect: fail, value: 0.8}
    - {given: {wall: 12, width: 4, h: 12, bottom_bars: "#5@12", long_bars: 3#8}, without: *wall, expect: fail, value: 41 / 2, limit: 18}
    - {given: {wall: 12, width: 4, h: 12, bottom_bars: "#5@12", long_bars: 1#11}, without: *wall, expect: fail, value: 42 - 1.41}
    - {given: {wall: 12, bottom_bars: "#5@12"}, without: *wall, expect: not_run}
    - {expect: not_applicable}
    - {units: si, given: {wall: 300, long_bars: T25@460}, without: *wall, expect: fail, limit: 450}
    - {units: si, given: {wall: 300, long_bars: T20@250}, without: *wall, expect: pass, limit: 0.0018 * 3000 * 600}

  footing.max_spacing:
    - {expect: pass, value: (120 - 6 - 1) / 9, limit: 18}
    - {given: {bottom_bars: 1#8}, expect: fail, value: 113}
    - {given: {h: 8, bottom_bars: "#6@17"}, expect: fail, limit: 16}
    - {given: {wall: 12, h: 5.5, cover: 2, bottom_bars: "#4@16"}, without: *wall, expect: pass, limit: 16.5}
    - {given: {length: 15, cross_bars: 14#8, band_bars: 12#8}, expect: fail, value: (180 - 120 - 6) / 2}
    - {given: {length: 15, cross_bars: 14#8, band_bars: 14#8}, expect: fail, value: 180 - 120 - 6}
    - {units: si, expect: pass, limit: 450}

  footing.bearing:
    - {expect: pass, limit: 0.65 * 0.85 * 4 * 576}
    - {given: {fc_column: 10000}, expect: pass, limit: 0.65 * 0.85 * 4 * 576 * 2}
    - {given: {fc_column: 10000, width: 3}, expect: pass, limit: 0.65 * 0.85 * 4 * 576 * 36 / 24}
    - {given: {fc_column: 10000, c1: 60, h: 12}, expect: pass, limit: 0.65 * 0.85 * 4 * 1440 * (60 + 4 * 12) / 60}
    - {given: {Pu: 1400, dowels: 4#8}, expect: fail, limit: 0.65 * (0.85 * 4 * 576 + 3.16 * 60)}
    - {given: {Pu: 1400}, expect: incomplete}
    - {given: {c1: 10, c2: 10, plate_1: 12, plate_2: 14, Pu: 800, dowels: 8#9}, expect: fail, limit: 0.65 * 0.85 * 4 * 168 * 2}
    - {given: {fc_column: 10000, bottom_bars: none}, expect: pass, limit: 0.6 * 0.85 * 4 * 576 * 2}
    - {given: {Pu: -50}, expect: incomplete}

  footing.dowels:
    - {given: {dowels: 4#8}, expect: pass, limit: 0.005 * 576}
    - {given: {dowels: 4#7}, expect: fail}
    - {given: {carries: steel}, expect: not_applicable}

  footing.min_depth:
    - {expect: pass, value: 19.5, limit: 6}
    - {given: {h: 10}, expect: fail, value: 5.5}
    - {units: si, given: {d: 140}, expect: fail, limit: 150}

  footing.cover:
    - {expect: pass, limit: 3}
    - {given: {cover: 2}, expect: fail}
    - {given: {cover: 2, bottom_bars: none}, expect: not_applicable}
    - {given: {cover: 2, wall: 12, bottom_bars: none, long_bars: 2#4}, without: *wall, expect: fail}
    - {units: si, expect: pass, limit: 75}
