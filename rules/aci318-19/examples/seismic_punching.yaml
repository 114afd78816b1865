# φvc bo d is 0.75 × 4√4000 × 112 × 8 = 170.0 kips, or 0.75 × 0.33√28 × 2800 × 200 = 733.4 kN.
typical:
  us:
    punching: {position: interior, c1: 20, c2: 20, d: 8, h: 9.5, fc: 4000, fy: 60000, Vu: 68, Mu1: 0, drift_ratio: 1.4 %,
               seismic_system: gravity}
  si:
    punching: {position: interior, c1: 500, c2: 500, d: 200, h: 240, fc: 28, fy: 420, Vu: 290, Mu1: 0, drift_ratio: 1.4 %,
               seismic_system: gravity}

examples:
  seismic.punching_drift:
    - {expect: pass, ratio: 0.014 / (0.035 - 0.4 / 20)}
    - {given: {drift_ratio: 1.6 %}, expect: fail}
    - {given: {Vu: 160, drift_ratio: 0.5 %}, expect: pass, ratio: 1}
    - {without: [drift_ratio], expect: incomplete}
    - {given: {seismic_category: C}, expect: not_applicable}
    - given: {drift_ratio: 2 %, shear_steel: studs, fyt: 51000, Av: 1.6, line_spacing: 4, first_line: 4, lines: 10}
      expect: fail
      value: 1.6 * 51000 / (112 * 4)
      limit: 3.5 * sqrt(4000)
    - {given: {drift_ratio: 2 %, shear_steel: studs, fyt: 51000, Av: 2.4, line_spacing: 4, first_line: 4, lines: 9}, expect: fail, value: 36, limit: 38}
    - {given: {drift_ratio: 2 %, shear_steel: studs, fyt: 51000, Av: 2.4, line_spacing: 4, first_line: 4, lines: 10}, expect: pass}
    - {given: {drift_ratio: 2 %, shear_steel: stirrups, Av: 2.4, line_spacing: 5, first_line: 4, lines: 10}, expect: fail, limit: 4}
    - {given: {shear_steel: studs, fyt: 51000, Av: 0.4, line_spacing: 4, lines: 3}, expect: pass}
    - {given: {seismic_system: intermediate, Vu: 70}, expect: pass}
    - {given: {seismic_system: intermediate, Vu: 60, drift_ratio: 2 %}, expect: not_applicable}
    - {units: si, expect: pass, ratio: 0.014 / (0.035 - 290 / 733.4 / 20)}
    - units: si
      given: {drift_ratio: 2 %, shear_steel: studs, fyt: 350, Av: 1000, line_spacing: 100, first_line: 100, lines: 10}
      expect: fail
      limit: 0.29 * sqrt(28)

  seismic.punching_gravity:
    - {given: {seismic_system: intermediate, Vu: 60}, expect: pass, value: 60 / 170, limit: 0.4}
    - {given: {seismic_system: intermediate, Vu: 70}, without: [drift_ratio], expect: fail}
    - {given: {seismic_system: intermediate, Vu: 70}, expect: not_applicable}
    - {expect: not_applicable}
    - {units: si, given: {seismic_system: intermediate, Vu: 300}, without: [drift_ratio], expect: fail, value: 300 / 733.4}
