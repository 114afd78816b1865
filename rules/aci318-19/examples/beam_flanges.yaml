typical:
  us:
    beams: {b: 12, h: 24, bf: 72, hf: 6, bottom_bars: "3#8", top_bars: "7#6", stirrups: "#4@10", cover: 1.5, fc: 4000,
            fy: 60000, span: 25, support: both_ends, Mu: 100, Mu_neg: 200}
  si:
    beams: {b: 300, h: 600, bf: 1800, hf: 150, bottom_bars: 3T25, top_bars: 7T20, stirrups: T10@200, cover: 40, fc: 28,
            fy: 420, span: 8, support: both_ends, Mu: 150, Mu_neg: 300}

examples:
  beam.bar_spacing:
    - {given: {bottom_bars: "2#6"}, expect: pass, value: (30 - 5.25) / 6}
    - {given: {bottom_bars: "2#6", flange_sides: 1}, expect: pass, value: (30 - 2 - 5.25) / 6}
    - {given: {bottom_bars: "2#6", top_bars: "4#6"}, expect: pass, value: (8 - 3) / 3, note: These fit the web.}
    - {given: {top_bars: "20#6"}, expect: fail, value: (30 - 15) / 19}
    - {given: {support: simple}, expect: fail, value: (8 - 5.25) / 6}
    - {given: {hf: 2.7}, expect: fail, note: The bars lie below the flange.}
    - {given: {hf: 2.75}, expect: pass}
    - {without: [span], expect: fail}
    - {units: si, given: {bottom_bars: 2T20}, expect: pass, value: (800 - 140) / 6}

  # The greatest spacing is 15 - 2.5 × 2 = 10 in, or 380 - 2.5 × 50 = 255 mm.
  beam.flange_steel:
    - {expect: not_run}
    - {given: {flange_bars: "#4@10"}, expect: pass, value: 10, limit: 10}
    - {given: {flange_bars: "#4@12"}, expect: fail, value: 12}
    - {given: {flange_bars: none, bf: 30}, expect: pass, value: 30 / 6}
    - {given: {flange_bars: none, bf: 30, top_bars: "2#10"}, expect: fail, value: 30}
    - {given: {flange_bars: none}, expect: fail, case: "top face, outer flange"}
    - {given: {flange_bars: none, span: 10}, expect: not_applicable}
    - {given: {flange_bars: none, Mu_neg: 0}, expect: not_applicable}
    - {units: si, given: {flange_bars: T12@250}, expect: pass, limit: 255}
    - {units: si, given: {flange_bars: T12@300}, expect: fail}

  beam.lateral_support:
    - {expect: not_applicable}
    - {given: {span: 50}, without: &flange [bf, hf], expect: pass, value: 50, limit: 50}
    - {given: {span: 51}, without: *flange, expect: incomplete}
    - {given: {span: 60, unbraced_length: 30}, without: *flange, expect: pass, value: 30}
    - {given: {span: 60, unbraced_length: 60}, without: *flange, expect: fail}
    - {units: si, without: *flange, expect: pass, limit: 15}
    - {units: si, given: {span: 16, unbraced_length: 16}, without: *flange, expect: fail}
