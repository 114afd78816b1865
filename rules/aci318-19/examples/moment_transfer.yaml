typical:
  us:
    punching: {position: interior, c1: 16, c2: 16, h: 9.5, d: 8, fc: 4000, fy: 60000, Vu: 50, top_bars: "#5@6"}
  si:
    punching: {position: interior, c1: 400, c2: 400, h: 240, d: 200, fc: 28, fy: 420, Vu: 500, top_bars: T16@150}

examples:
  punching.moment_transfer:
    - {given: {Mu1: 100, c1: 8, c2: 120, more_by_flexure: "yes"}, expect: pass, value: 100}
    - {in_full: true, given: {Mu1: 125.5}, without: [h], expect: pass}
    - {in_full: true, units: si, given: {Mu1: 170.5}, without: [h], expect: pass}
    - {in_full: true, units: si, given: {Mu1: 189}, without: [h], expect: incomplete}
    - note: The width is 44.5 in, and the bars in it yield at 137.95 kip.
      given: {Mu1: -100}
      expect: pass
      value: 60
      limit: 0.9 * 137.95 * (8 - 137.95 / (1.7 * 4 * 44.5)) / 12
    - {given: {Mu1: 10, Mu2: 140}, expect: fail, case: c2 direction, value: 84}
    - {given: {position: edge, Mu1: 100}, expect: pass, value: 100 / (1 + 2 / 3 * sqrt(20 / 24)), values: {b: 44.5}}
    - {given: {position: edge, Mu1: 0, Mu2: -50}, expect: pass, values: {b: 16 + 14.25}}
    - {given: {position: edge, Mu1: -10}, expect: incomplete}
    - {given: {Mu1: 100}, without: [h], expect: pass, values: {b: 16 + 3 * 9.25}}
    - {in_full: true, given: {Mu1: 127}, without: [h], expect: pass, asks: h}
    - {in_full: true, given: {Mu1: 135}, without: [h], expect: incomplete}
    - {in_full: true, given: {Mu1: 140}, without: [h], expect: fail}
    - {given: {Mu1: 100, top_bars: none}, expect: fail}
    - {given: {Mu1: 100, top_bars: "#8@4"}, expect: fail, case: "c1 direction, strain limit", limit: 60 / 29000 + 0.003}
    - {given: {Mu1: 100}, without: [top_bars], expect: not_run}
    - {given: {Mu1: 0}, expect: not_applicable}
    - {given: {Mu1: 100, more_by_flexure: "yes", Vu: 58}, expect: pass, value: 75}
    - {given: {Mu1: 100, more_by_flexure: "yes", Vu: 58.6}, expect: pass, value: 60}
    - {given: {Mu1: 100, more_by_flexure: "yes", top_bars: "#6@4"}, expect: fail, limit: 60 / 29000 + 0.008}
    - {given: {Mu1: 100, more_by_flexure: "yes"}, without: [top_bars], expect: incomplete}
    - {given: {position: edge, Mu1: 70, more_by_flexure: "yes", Vu: 72.5}, expect: pass, value: 70}
    - {given: {position: edge, Mu1: 70, more_by_flexure: "yes", Vu: 73.2}, expect: pass, value: 70 / (1 + 2 / 3 * sqrt(20 / 24))}
    - {given: {position: corner, Mu1: 40, Mu2: 0, more_by_flexure: "yes", Vu: 30.2}, expect: pass, value: 40}
    - {given: {position: corner, Mu1: 40, Mu2: 0, more_by_flexure: "yes", Vu: 30.5}, expect: pass, value: 24}
    - {units: si, given: {Mu1: 150}, expect: pass, value: 90, limit: 0.9 * 630.53 * (200 - 630530 / (1.7 * 28 * 1120)) / 1000}
    - {units: si, given: {Mu1: 180}, without: [h], expect: fail, values: {b: 400 + 3 * 232}}

  punching.integrity:
    - {given: {integrity_bars: 2}, expect: pass, limit: 2}
    - {units: si, given: {integrity_bars: 1}, expect: fail}
    - {expect: not_run}

  two_way.integrity:
    - {given: {integrity_bars: 2}, expect: pass}
    - {units: si, given: {integrity_bars: 0}, expect: fail}
    - {given: {integrity_bars: 0, strip_kind: middle}, expect: not_applicable}
