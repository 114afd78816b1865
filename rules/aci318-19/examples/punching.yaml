# Stresses with moment transfer come from a separate calculation, side by side round the perimeter.
typical:
  us:
    punching: {position: interior, c1: 16, c2: 16, d: 8, fc: 4000, fy: 60000, Vu: 100}
  si:
    punching: {position: interior, c1: 400, c2: 400, d: 200, fc: 28, fy: 420, Vu: 500}

examples:
  punching.shear:
    - {expect: pass, value: 100000 / (96 * 8), limit: 0.75 * 4 * sqrt(4000)}
    - {given: {Vu: -150}, expect: fail}
    - {given: {c1: 36, c2: 12}, expect: pass, limit: 0.75 * (2 + 4 / 3) * sqrt(4000)}
    - {given: {c1: 48, c2: 48}, expect: pass, limit: 0.75 * (2 + 40 * 8 / 224) * sqrt(4000)}
    - {given: {c1: 48, c2: 48, position: edge, Mu1: 0}, expect: pass, limit: 0.75 * (2 + 30 * 8 / 160) * sqrt(4000)}
    - {given: {c1: 48, c2: 48, position: corner, Mu1: 0, Mu2: 0}, expect: pass, limit: 0.75 * (2 + 20 * 8 / 104) * sqrt(4000)}
    - {given: {c1: 48, c2: 48, position: edge}, expect: incomplete}
    - {given: {c1: 48, c2: 48, position: corner, Mu1: 0}, expect: incomplete}
    - {given: {d: 20, fc: 12000, lambda: 0.75}, expect: pass, limit: 0.75 * 4 * sqrt(2 / 3) * 0.75 * 100}
    - {given: {diameter: 20}, without: [c1, c2], expect: pass, values: {bo: 4 * (sqrt(100 * pi) + 8)}}
    - {given: {diameter: null}, without: [c1, c2], expect: incomplete}
    - {given: {c1: 24, Mu1: -60, Mu2: -40}, expect: pass, value: 168.61}
    - {given: {Mu1: 60, Mu2: -40}, expect: fail, value: 206.22}
    - {given: {position: edge, Vu: 50, Mu1: 50}, expect: pass, value: 155.87}
    - {given: {position: edge, Vu: 50, Mu1: -50, Mu2: 20}, expect: fail, value: 247.3}
    - {given: {position: corner, Vu: 25, Mu1: 20, Mu2: 15}, expect: pass, value: 137.34}
    - {given: {position: corner, Vu: 25, Mu1: -20, Mu2: -15}, expect: pass, value: 154.25}
    - {given: {Mu1: null}, expect: incomplete}
    - {units: si, expect: pass, value: 500000 / (2400 * 200), limit: 0.75 * 0.33 * sqrt(28)}
    - {units: si, given: {c1: 900, c2: 300, Vu: 750}, expect: fail, limit: 0.75 * 0.17 * (1 + 2 / 3) * sqrt(28)}
    - {units: si, given: {c1: 1200, c2: 1200}, expect: pass, limit: 0.75 * 0.083 * (2 + 40 * 200 / 5600) * sqrt(28)}

  punching.min_steel:
    - {given: {Vu: 72, top_bars: none}, expect: not_applicable}
    - {given: {Vu: 74, top_bars: none}, expect: fail}
    - {given: {top_bars: "#5@8"}, expect: pass, value: 0.31 * 12 / 8, limit: 5 * 100 / 8 * 12 / (0.75 * 40 * 60)}
    - {units: si, given: {Vu: 320, top_bars: none}, expect: not_applicable}
    - {units: si, given: {Vu: 330, top_bars: T10@150}, expect: fail, limit: 5 * 330000 / 200 * 1000 / (0.75 * 40 * 420)}
