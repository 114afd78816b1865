# The comparisons of this code and of common/. A cell that disagrees on the unsafe side decides nothing.
typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000, Mu: 150, Vu: 30}
    footings: {length: 10, width: 10, h: 24, c1: 24, c2: 24, bottom_bars: "10#8", cover: 3, fc: 4000, fy: 60000, Pu: 400}
    anchorage: {kind: compression, bar: "#8", length: 20, fc: 4000, fy: 60000, confined: "yes"}
  si:
    beams: {b: 300, h: 500, bottom_bars: 3T20, stirrups: T10@150, cover: 40, fc: 28, fy: 420, Mu: 100, Vu: 100}

examples:
  beam.concrete_strength:
    - {in_full: true, given: {mix: M1}, tables: {mixes: [{mix: M1, fc: 3000}]}, expect: incomplete}
    - {in_full: true, given: {mix: M1}, tables: {mixes: [{mix: M1, fc: 5000}]}, expect: pass, value: 4000}

  beam.shear:
    - {in_full: true, given: {mix: M1, wc: 145}, tables: {mixes: [{mix: M1, density: 110}]}, expect: incomplete}
    - {in_full: true, given: {mix: M1, wc: 110}, tables: {mixes: [{mix: M1, density: 120}]}, expect: pass, values: {lambda: 0.825}}
    - {in_full: true, given: {mix: M1}, tables: {mixes: [{mix: M1, lightweight: "yes"}]}, expect: incomplete}
    - {in_full: true, given: {mix: M1}, tables: {mixes: [{mix: M1, density: 134}]}, expect: incomplete}
    - {in_full: true, given: {mix: M1}, tables: {mixes: [{mix: M1, density: 135}]}, expect: pass}
    - {in_full: true, given: {mix: M1, concrete_type: SLW}, tables: {mixes: [{mix: M1, lightweight: "yes"}]}, expect: pass}
    - {in_full: true, units: si, given: {mix: M1}, tables: {mixes: [{mix: M1, density: 2150}]}, expect: incomplete}
    - {in_full: true, given: {level: F1}, tables: {floors: [{id: F1, unit_weight: 110}]}, expect: incomplete}
    - {in_full: true, given: {level: F1}, tables: {floors: [{id: F1, unit_weight: 145}]}, expect: pass}
    - {in_full: true, given: {concrete_type: LW, lambda: 1}, expect: incomplete}
    - {in_full: true, given: {concrete_type: LW, lambda: 0.85}, expect: pass}
    - {in_full: true, given: {wc: 120, lambda: 0.9}, expect: pass}

  # The call-out puts the bottom bars at 21.5 in, or 440 mm.
  beam.flexure:
    - {in_full: true, given: {d: 21.75}, expect: pass}
    - {in_full: true, given: {d: 21.77}, expect: incomplete}
    - {in_full: true, given: {d: 20}, expect: pass, limit: 0.9 * 142.2 * (20 - 142.2 / 40.8 / 2) / 12}
    - {in_full: true, units: si, given: {d: 446}, expect: pass}
    - {in_full: true, units: si, given: {d: 446.5}, expect: incomplete}
    - {in_full: true, given: {bottom_bars: "3#8/3#8", d: 20.75}, expect: pass, values: {d_by_callout: 20.5}}
    - {in_full: true, given: {bottom_bars: "3#8/3#8", d: 21.5}, expect: incomplete}
    - {in_full: true, given: {d: 21, dt: 21.75}, expect: pass, values: {dt_by_callout: 21.5}}
    - {in_full: true, given: {d: 21, dt: 22}, expect: incomplete}
    - {in_full: true, given: {top_bars: "2#8", d_prime: 2, Mu: -100}, expect: incomplete}
    - {in_full: true, given: {top_bars: "2#8", bottom_bars: "3#6", d_prime: 3, Mu: -100}, expect: pass, values: {d_prime_by_callout: 2.5}}

    # The beam weighs 0.27 kip/ft at least, or 0.18 if it is lightweight.
    - {in_full: true, given: {w_dead: 0.26, w_live: 1, span: 20, support: simple}, without: [Mu], expect: incomplete}
    - {in_full: true, given: {w_dead: 0.27, w_live: 1, span: 20, support: simple}, without: [Mu], expect: pass}
    - {in_full: true, given: {concrete_type: LW, w_dead: 0.17, w_live: 1, span: 20, support: simple}, without: [Mu], expect: incomplete}
    - {in_full: true, given: {concrete_type: LW, w_dead: 0.18, w_live: 1, span: 20, support: simple}, without: [Mu], expect: pass}
    - note: Lightweight, it weighs 0.15 × 1440 × 9.81 = 2.12 kN/m at least.
      in_full: true
      units: si
      given: {concrete_type: LW, w_dead: 2.05, w_live: 10, span: 6, support: simple}
      without: [Mu]
      expect: incomplete

    # The floor gives 0.975 kip/ft dead and 0.5 live.
    - in_full: true
      given: {w_dead: 0.975, w_live: 0.5, tributary_width: 10, level: F1, span: 20, support: simple}
      without: [Mu]
      tables: &office {floors: [{id: F1, occupancy: office, h: 6, sdl: 0}]}
      expect: pass
      value: (1.2 * 0.975 + 1.6 * 0.5) * 20^2 / 8
    - in_full: true
      given: {w_dead: 0.8, w_live: 0.5, tributary_width: 10, level: F1, span: 20, support: simple}
      without: [Mu]
      tables: *office
      expect: incomplete
    - in_full: true
      given: {w_dead: 0.975, w_live: 0.3, tributary_width: 10, level: F1, span: 20, support: simple}
      without: [Mu]
      tables: *office
      expect: incomplete
    - note: A load of 0 beside a floor stands for a blank.
      in_full: true
      given: {w_dead: 0, w_live: 0, tributary_width: 10, level: F1, span: 20, support: simple}
      without: [Mu]
      tables: *office
      expect: pass
      value: (1.2 * 0.975 + 1.6 * 0.5) * 20^2 / 8

  footing.flexure:
    - {in_full: true, given: {d: 20.75}, expect: pass, values: {d_of_lower_bars: 20.5}}
    - {in_full: true, given: {d: 20.8}, expect: incomplete}
    - {in_full: true, given: {d: 18}, expect: pass}
    - {in_full: true, given: {P: 440}, expect: pass}
    - {in_full: true, given: {P: 450}, expect: incomplete}
    - {in_full: true, given: {wall: 12, bottom_bars: "#8@12", wu: 20, w: 15}, without: [length, c1, c2, Pu], expect: pass}
    - {in_full: true, given: {wall: 12, bottom_bars: "#8@12", wu: 13, w: 15}, without: [length, c1, c2, Pu], expect: incomplete}
    - {given: {M1: 50}, expect: incomplete, note: A service moment with no factored one.}
    - {given: {M2: 50}, expect: incomplete}

  anchorage.development:
    - {in_full: true, given: {ties: "#4@4"}, expect: pass, limit: 0.75 * 60000 / (50 * sqrt(4000))}
    - {in_full: true, given: {ties: "#4@4.25"}, expect: incomplete}
    - {in_full: true, given: {ties: "#3@4"}, expect: incomplete}
    - {in_full: true, units: si, given: {kind: compression, bar: T25, length: 600, fc: 28, fy: 420, confined: "yes", ties: "#4@100"}, expect: pass}
    - {given: {kind: dowel, confined: "no", length: 18}, expect: fail, limit: 60000 / (50 * sqrt(4000))}
    - note: It is long enough in compression, but needs 35.6 in in tension.
      given: {kind: dowel, confined: "no", length: 30, cover: 1.5, spacing: 8, top_bar: "no"}
      expect: incomplete
    - {given: {kind: dowel, length: 36, cover: 1.5, spacing: 8, top_bar: "no"}, expect: pass, limit: 0.075 * 60000 / sqrt(4000) / 2}

  anchorage.hook:
    - {in_full: true, given: {kind: hook, length: 30, spacing: 3, ties: "#3@8"}, expect: pass}
    - {in_full: true, given: {kind: hook, length: 30, spacing: 3, ties: "#3@8.5"}, expect: incomplete}
