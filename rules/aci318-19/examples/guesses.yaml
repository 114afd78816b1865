# The guesses of this code and of common/. A pass that turns on one asks; a failure that does is incomplete.
typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000, Mu: 150}
    slabs: {h: 7, cover: 0.75, bottom_bars: "#4@10", fc: 4000, fy: 60000}
    columns: {b: 16, h: 16, bars: "4#9", ties: "#3@12", cover: 1.5, fc: 4000, fy: 60000, Pu: 300, Mux: 0}
    walls: {length: 10, thickness: 8, height: 10, vertical_bars: "#5@12", horizontal_bars: "#4@10", curtains: 1,
            cover: 1, fc: 4000, fy: 60000, Pu: 0, Vu: 0}
    punching: {position: interior, c1: 16, c2: 16, d: 8, fc: 4000, fy: 60000}
    footings: {length: 10, width: 10, h: 24, c1: 24, c2: 24, P: 300}
    anchorage: {kind: straight, bar: "#8", cover: 1.5, spacing: 8, fc: 4000, fy: 60000}
    mixes: {fc: 4000, exposure_class: F1}
  si:
    beams: {b: 300, h: 500, bottom_bars: 4T20, stirrups: T10@150, cover: 40, fc: 28, fy: 420, Mu: 100}
    columns: {b: 400, h: 400, bars: 4T28, ties: T10@300, cover: 40, fc: 28, fy: 420, Pu: 1300, Mux: 0}
    footings: {length: 3, width: 3, h: 600, c1: 500, c2: 500, P: 1800}
    mixes: {fc: 28, exposure_class: F1}

examples:
  beam.cover:
    - {in_full: true, expect: pass, note: "Outdoors the No. 8 bars need 2 in, and have it."}
    - {in_full: true, given: {stirrups: "#3@10"}, expect: pass, asks: exposure, note: They have 1.875 in.}
    - {in_full: true, given: {stirrups: "#3@10", exposure: interior}, expect: pass}

  slab.cover:
    - {in_full: true, expect: pass, asks: exposure, limit: 0.75}
    - note: A blank among filled cells casts doubt on the guess.
      in_full: true
      rows: [{id: S1, exposure: weather}, {id: S2, exposure: null}]
      expect: incomplete

  wall.cover:
    - {in_full: true, expect: pass, asks: exposure, limit: 0.75}
    - {in_full: true, given: {role: basement}, expect: incomplete}
    - {in_full: true, given: {role: basement, cover: 1.5}, expect: pass}

  beam.bar_spacing:
    - {in_full: true, given: {bottom_bars: "4#8"}, expect: pass, value: 4 / 3, note: Just enough for 1 in stone.}
    - {in_full: true, given: {bottom_bars: "4#8", b: 11.7}, expect: pass, value: 3.7 / 3, asks: agg}
    - {in_full: true, given: {bottom_bars: "4#8", b: 11.7, mix: M1}, tables: {mixes: [{mix: M1, agg: 0.75}]}, expect: pass}
    - {in_full: true, units: si, given: {b: 282}, expect: pass, value: 34}
    - {in_full: true, units: si, given: {b: 276}, expect: pass, value: 32, asks: agg}

  # The targets are 5.5 % for ½ in stone, 5 % for ¾ in and 4.5 % for 1 in.
  mix.air:
    - {in_full: true, given: {air: 5.5}, expect: pass}
    - {in_full: true, given: {air: 5}, expect: pass, asks: agg}
    - {in_full: true, given: {air: 4.5}, expect: incomplete}
    - {in_full: true, given: {air: 4.4}, expect: fail}
    - {in_full: true, units: si, given: {air: 5.5}, expect: pass}
    - {in_full: true, units: si, given: {air: 4.5}, expect: incomplete}

  beam.flexure:
    - {in_full: true, given: {h: 30}, expect: pass, asks: span, note: It would be deep on a span of 10 ft.}
    - {in_full: true, given: {h: 29}, expect: pass}
    - {in_full: true, units: si, given: {h: 750}, expect: pass, asks: span}
    - {in_full: true, units: si, given: {h: 740}, expect: pass}
    - note: With a flange on one side only, 30 in of it counts and φMn is 517.7 kip-ft.
      in_full: true
      given: {bf: 60, hf: 3, span: 30, As: 6, d: 21, Mu: 530}
      without: [bottom_bars]
      expect: pass
      limit: 0.9 * 360 * (21 - 360 / (3.4 * 60) / 2) / 12
      asks: flange_sides
    - note: Two No. 7 give about 112 kip-ft. Beside a span of 24 ft the support takes 123.
      in_full: true
      given: {top_bars: "2#7", w_dead: 1, w_live: 1, span: 20, support: both_ends}
      without: [Mu]
      expect: pass
      value: 2.8 * 20^2 / 11
      asks: adjacent_span
    - note: The support takes 117 kip-ft in a run of two spans, and 106 in a longer one.
      in_full: true
      given: {top_bars: "2#7", w_dead: 1, w_live: 0.9, span: 20, adjacent_span: 20, support: one_end}
      without: [Mu]
      expect: incomplete
    - note: φMn is 298 kip-ft. With a factor of 1 the moment is 311.5.
      in_full: true
      parameters: {reduce_live_load: "true"}
      given: {As: 3.5, d: 21.5, span: 30, bearing_length: 0, support: simple, tributary_width: 15, floor_type: F1}
      without: [Mu, bottom_bars]
      tables: {floors: [{id: F1, occupancy: office, h: 6, sdl: 0}]}
      expect: pass
      value: (1.2 * 1.35 + 1.6 * 0.75 * 0.75) * 30^2 / 8
      asks: KLL
    - note: φMn is 312.7 kip-ft, which is enough either way.
      in_full: true
      parameters: {reduce_live_load: "true"}
      given: {As: 3.7, d: 21.5, span: 30, support: simple, tributary_width: 15, floor_type: F1}
      without: [Mu, bottom_bars]
      tables: {floors: [{id: F1, occupancy: office, h: 6, sdl: 0}]}
      expect: pass

  # Icr is 4017 in⁴. The limit is 1.25 in.
  beam.deflection:
    - {in_full: true, given: {span: 25, support: simple}, expect: not_applicable, asks: attached, note: Its depth is enough.}
    - note: With half of the live load sustained it is 1.44 in.
      in_full: true
      given: {h: 20, As: 3, d: 17.5, span: 25, support: simple, attached: robust, w_dead: 0.4, w_live: 0.8, bearing_length: 0}
      without: [Mu, bottom_bars]
      expect: pass
      value: 2 * 0.3275 + 0.7100 - 0.1878
      asks: sustained_share
    - note: With half sustained it is 1.235 in, and with 55 % it would be 1.276.
      in_full: true
      given: {h: 20, As: 3, d: 17.5, span: 25, support: simple, attached: robust, w_dead: 0.4, w_live: 0.64}
      without: [Mu, bottom_bars]
      expect: pass
    - note: It is 1.30 in, or 1.03 in with none of the live load sustained.
      in_full: true
      given: {h: 20, As: 3, d: 17.5, span: 25, support: simple, attached: robust, w_dead: 0.5, w_live: 0.8}
      without: [Mu, bottom_bars]
      expect: incomplete

  column.strength:
    - note: At 20 ft, 0.75Pc is 508 kips, and the least moment grows beyond the strength.
      in_full: true
      given: {Pu: 500, sway: "no", beta_dns: 1}
      expect: pass
      limit: 0.52 * (3.4 * 252 + 60 * 4)
      asks: height
    - {in_full: true, given: {Pu: 100, sway: "no"}, expect: pass}
    - {in_full: true, units: si, given: {Pu: 2300, sway: "no", beta_dns: 1}, expect: pass, asks: height}
    - {in_full: true, given: {height: 8}, expect: pass, asks: sway}
    - note: One floor gives 342 kips, and two give more than the 570 that the column holds.
      in_full: true
      given: {height: 8, sway: "no", tributary_area: 2000, floor_type: F1}
      without: [Pu]
      tables: &office {floors: [{id: F1, occupancy: office, h: 6, sdl: 0}]}
      expect: pass
      value: 1.2 * (150 + 256 / 144 * 8 * 0.15) + 1.6 * 100
      asks: floors_carried
    - note: Two floors give 549 kips.
      in_full: true
      given: {height: 8, sway: "no", tributary_area: 1600, floor_type: F1}
      without: [Pu]
      tables: *office
      expect: pass
    - note: The mark stands on two levels, so one floor is not to be believed.
      in_full: true
      given: {height: 8, sway: "no", tributary_area: 2000, floor_type: F1}
      rows: [{level: L1}, {level: L2}]
      without: [Pu]
      tables: *office
      expect: incomplete
    - note: A 6 in square with four No. 4 holds 88 kips. The share of live load is 0.55, or 0.67 with a factor of 2.
      in_full: true
      parameters: {reduce_live_load: "true"}
      given: {b: 6, h: 6, bars: "4#4", cover: 1, height: 3, sway: "no", tributary_area: 625, floors_carried: 1, floor_type: F1}
      without: [Pu]
      tables: *office
      expect: pass
      value: 1.2 * (625 * 0.075 + 0.1125) + 1.6 * 0.55 * 625 * 0.05
      asks: KLL

  # At 14 ft, Pc is 1382 kips with all of the load sustained, and 1728 with 0.6 of it.
  column.slenderness:
    - {in_full: true, given: {height: 14, sway: "no", Pu: 365}, expect: incomplete}
    - {in_full: true, given: {height: 14, sway: "no", Pu: 375}, expect: fail}

  # Eight No. 9 lie three to a face, or two and four: 3.5 in apart that way, so each needs no leg of its own.
  column.bar_support:
    - {in_full: true, given: {bars: "8#9", legs: 2}, expect: pass, asks: bars_b}
    - {in_full: true, given: {bars: "8#9", legs: 2, bars_h: 3}, expect: pass}
    - {in_full: true, given: {bars: "8#9", legs: 3}, expect: pass}

  # Centres of No. 9 bars are 2.82 in apart at least, and the core is 4.872 in less than the section.
  column.bar_spacing:
    - given: {bars: "12#9", b: 18, h: 18}
      expect: pass
      values: {even_along_b: 4, along_h: 4, most_along_b: 5, most_along_h: 5, fewest_on_b: 3, most_on_b: 5}
    - given: {bars: "12#9", b: 36, h: 24}
      expect: pass
      values: {even_along_b: 5, along_h: 3, most_along_b: 12, most_along_h: 7, fewest_on_b: 2, most_on_b: 6}
    - {given: {bars: "6#9", b: 48, h: 8}, expect: pass, values: {along_b: 3, along_h: 2}}
    - {given: {bars: "6#9", b: 8, h: 48}, expect: pass, values: {along_b: 2, along_h: 3}}
    - {given: {bars: "10#9", bars_h: 4}, expect: pass, values: {along_b: 3}}
    - {given: {bars: "10#9", bars_b: 4}, expect: pass, values: {along_h: 3}}
    - {given: {bars: "7#9"}, expect: not_run}

  # φVn is 0.75 × 960 × (αc × 63.25 + 150) lb: 199 kips if the wall is tall, and 245 if it is squat.
  wall.shear:
    - {in_full: true, given: {Vu: 190}, expect: pass, limit: 0.72 * (2 * sqrt(4000) + 150)}
    - {in_full: true, given: {Vu: 240}, expect: incomplete}
    - {in_full: true, given: {Vu: 250}, expect: fail}

  wall.horizontal_steel:
    - note: One curtain of these gives 0.0014, and two give 0.0028.
      in_full: true
      given: {vertical_bars: "#5@12 EF", horizontal_bars: "#4@18"}
      without: [curtains]
      expect: incomplete
    - {in_full: true, given: {vertical_bars: "#5@12 EF", horizontal_bars: "#4@18 EF"}, without: [curtains], expect: pass}
    - {in_full: true, given: {vertical_bars: "#5@12 EF", horizontal_bars: "#4@12"}, without: [curtains], expect: pass}

  # φvc is 189.7 psi. Three inches of eccentricity add 14.6 % to the stress, so 127.2 kips is safe either way.
  punching.shear:
    - {in_full: true, given: {Vu: 127}, expect: pass, value: 127000 / (96 * 8)}
    - {in_full: true, given: {Vu: 128}, expect: pass, asks: Mu1}
    - {in_full: true, given: {c1: 24, c2: 12, Vu: 136}, expect: pass, asks: Mu1, note: At 4 in along c1 it holds 132.7 kips.}

  footing.soil_pressure:
    - {in_full: true, given: {q_allowable: 3670}, expect: pass, value: 3300, note: 3 ft of soil adds 360 psf.}
    - {in_full: true, given: {q_allowable: 3650}, expect: pass, asks: base_depth}
    - {in_full: true, units: si, given: {q_allowable: 234}, expect: pass, value: 200 + 0.6 * 23.6}
    - {in_full: true, units: si, given: {q_allowable: 233}, expect: pass, asks: base_depth}

  # ℓd is 35.6 in, or 46.2 in for a top bar.
  anchorage.development:
    - {in_full: true, given: {length: 40}, expect: incomplete}
    - {in_full: true, given: {length: 35}, expect: fail, limit: 1.3 * 0.075 * 60000 / sqrt(4000) / 2}
