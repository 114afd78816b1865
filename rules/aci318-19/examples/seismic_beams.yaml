# d is 21.5 in, or 537.5 mm. The moment strengths are those of tests/rules/seismic_by_hand.py.
typical:
  us:
    beams: {b: 16, h: 24, top_bars: "4#8", bottom_bars: "3#8", stirrups: "#4@10", end_stirrups: "#4@5", legs: 3,
            cover: 1.5, fc: 4000, fy: 60000, span: 24, w_gravity: 2, seismic_system: special}
  si:
    beams: {b: 400, h: 600, top_bars: 4T25, bottom_bars: 3T25, stirrups: T10@250, end_stirrups: T10@125, legs: 3,
            cover: 40, fc: 28, fy: 420, span: 7, w_gravity: 30, seismic_system: special}

examples:
  seismic.beam_proportions:
    - {given: {b: 10, h: 40, span: 30}, expect: pass, case: width, limit: 10, note: "The lesser of 0.3h and 10 in, not the greater."}
    - {given: {b: 8, h: 24}, expect: pass, case: width, limit: 7.2}
    - {given: {b: 9, h: 40, span: 30}, expect: fail, limit: 10}
    - {given: {span: 7}, expect: fail, ratio: 4 * 21.5 / 84}
    - {without: [span], expect: incomplete}
    - {given: {support: cantilever}, expect: incomplete}
    - {given: {seismic_system: intermediate}, expect: not_applicable}
    - {without: [seismic_system], given: {special_seismic: "yes"}, expect: pass}
    - {given: {special_seismic: "yes"}, expect: pass}
    - {given: {special_seismic: "no"}, expect: incomplete, note: The two columns contradict each other.}
    - {units: si, given: {b: 240, h: 900}, expect: fail, limit: 250}
    - {units: si, expect: pass, limit: 180}

  seismic.beam_steel:
    - {expect: pass, value: 2.37, limit: 200 / 60000 * 16 * 21.5}
    - {given: {top_bars: "2#6"}, expect: fail, value: 0.88, limit: 200 / 60000 * 16 * 21.625}
    - {given: {top_bars: "2#6", seismic_system: gravity}, expect: fail}
    - {given: {top_bars: "2#6", seismic_system: gravity, seismic_category: C}, expect: not_applicable}
    - {given: {top_bars: "2#6", seismic_system: intermediate}, expect: pass}
    - {given: {top_bars: "1#11"}, expect: fail, value: 1, limit: 2}
    - {given: {top_bars: none, seismic_system: ordinary}, expect: fail, value: 0}
    - {given: {top_bars: "2#5", seismic_system: ordinary}, expect: pass, ratio: 1 / 4}
    - {given: {bottom_bars: none, seismic_system: ordinary, support: cantilever}, expect: not_applicable}
    - {without: [top_bars], expect: incomplete}
    - {given: {top_bars: "6#11"}, expect: fail, value: 9.36 / (16 * 21.295), limit: 0.025}
    - {given: {top_bars: "5#11"}, expect: pass, limit: 0.025}
    - {given: {top_bars: "5#11", fy: 80000}, expect: fail, limit: 0.02}
    - {given: {top_bars: "5#11", fy: 420 MPa}, expect: pass, limit: 0.025}
    - given: {seismic_system: ordinary}
      rows: [{zone: left, bottom_bars: "2#4"}, {zone: mid}, {zone: right}]
      expect: fail
      value: 0.4
      limit: 2.37 / 4
    - {units: si, expect: pass, limit: 1.4 / 420 * 400 * 537.5}
    - {units: si, given: {top_bars: 6T32, fy: 500}, expect: fail, limit: 0.02}

  seismic.beam_moments:
    - {expect: pass, value: 239.2, limit: 314.21 / 2}
    - {given: {top_bars: "5#8", bottom_bars: "2#8"}, expect: fail, value: 163.77, limit: 387.27 / 2}
    - {given: {top_bars: "5#8", bottom_bars: "2#8", seismic_system: intermediate}, expect: pass, limit: 387.27 / 3}
    - rows: &bare_middle [{zone: left}, {zone: mid, top_bars: none}, {zone: right, top_bars: "5#8"}]
      expect: fail
      value: 0
      limit: 388.25 / 4
    - {given: {seismic_system: intermediate}, rows: *bare_middle, expect: fail, limit: 388.25 / 5}
    - rows: [{zone: left}, {zone: mid, top_bars: "5#8", bottom_bars: "2#8"}, {zone: right}]
      expect: pass
      limit: 314.21 / 2
      note: The middle is neither held to the half, nor counted among the joints.
    - {given: {bf: 48, hf: 5}, expect: pass, value: 261.23}
    - {given: {bf: 40, hf: 1.5, bottom_bars: "5#11", top_bars: "2#8"}, expect: fail, limit: 750.87 / 4, tolerance: 0.0001}
    - {rows: [{zone: mid}], expect: incomplete}
    - {rows: [{zone: left}, {zone: right}], expect: incomplete}
    - {given: {seismic_system: gravity}, expect: not_applicable}
    - {units: si, expect: pass, value: 312.23, limit: 410.11 / 2}
    - {units: si, given: {top_bars: 5T25, bottom_bars: 2T25}, expect: fail, value: 213.79, limit: 505.44 / 2}

  seismic.beam_hoop_spacing:
    - {given: {stirrups: "#4@8"}, expect: pass, value: 5, limit: 21.5 / 4}
    - {without: [end_stirrups], expect: fail, value: 10, limit: 21.5 / 4}
    - {given: {end_stirrups: null}, expect: fail, value: 10}
    - {given: {bottom_bars: "2#8+1#6"}, expect: fail, limit: 6 * 0.75}
    - {given: {fy: 80000}, expect: pass, value: 5, limit: 5}
    - {given: {h: 36, top_bars: "4#9", bottom_bars: "3#9", end_stirrups: "#4@6.5"}, expect: fail, limit: 6}
    - {given: {stirrups: "#4@11"}, expect: fail, value: 11, limit: 21.5 / 2}
    - {given: {stirrups: none}, expect: fail}
    - {given: {end_stirrups: none}, expect: fail}
    - {given: {closed_stirrups: "no"}, expect: fail}
    - {without: [stirrups], expect: incomplete}
    - {given: {end_length: 47}, expect: fail, limit: 48}
    - {given: {end_length: 48}, expect: pass}
    - {in_full: true, expect: pass, asks: end_length}
    - {without: [end_stirrups], given: {stirrups: "#4: 1@2, 10@5, R@10"}, in_full: true, expect: pass, values: {s_end: 5}}
    - {without: [end_stirrups], given: {stirrups: "#4: 1@2, 9@5, R@10"}, expect: fail, value: 10, note: The run stops 1 in short of 2h.}
    - {without: [end_stirrups], given: {stirrups: "#4: 1@2, 12@4, 4@8, R@10"}, expect: pass, values: {s_end: 4}}
    - {without: [end_stirrups], given: {stirrups: "#4: 1@3, 10@5, R@10"}, expect: fail, value: 3, limit: 2}
    - without: [end_stirrups]
      given: {stirrups: "#4: 1@2, 9@5, R@10", span: 10}
      rows: [{zone: left}, {zone: mid}, {zone: right}]
      expect: fail
      value: 10
      note: The run covers the end zone, but not 2h.
    - without: [end_stirrups]
      rows: [{zone: left, stirrups: "#4@4"}, {zone: mid, stirrups: "#4@6"}, {zone: right, stirrups: "#4@5"}]
      expect: pass
      value: 5
    - {given: {seismic_system: intermediate, h: 40, end_stirrups: "#4@9"}, expect: fail, limit: 8}
    - {given: {seismic_system: intermediate, h: 60, top_bars: "3#11", bottom_bars: "3#11", end_stirrups: "#3@10"}, expect: fail, limit: 24 * 0.375}
    - {given: {seismic_system: intermediate, h: 60, top_bars: "3#14", bottom_bars: "3#14", end_stirrups: "#5@13"}, expect: fail, limit: 12}
    - {given: {seismic_system: intermediate, end_stirrups: "#4@6"}, expect: fail, limit: 21.5 / 4}
    - {without: [end_stirrups], given: {seismic_system: gravity}, expect: pass, limit: 21.5 / 2}
    - {given: {seismic_system: gravity, end_stirrups: "#4@12"}, expect: fail, value: 12}
    - {given: {seismic_system: gravity, Pu: 153}, expect: pass, note: A tenth of Ag f'c is 153.6 kips.}
    - {given: {seismic_system: gravity, Pu: 154, bottom_bars: "3#7"}, expect: fail, limit: 6 * 0.875}
    - {given: {seismic_system: ordinary}, expect: not_applicable}
    - {units: si, given: {stirrups: T10@200}, expect: pass, limit: 537.5 / 4}
    - {units: si, given: {h: 900, top_bars: 4T28, bottom_bars: 3T28, end_stirrups: T10@160}, expect: fail, limit: 150}
    - {units: si, without: [end_stirrups], given: {stirrups: "T10: 1@60, 10@125, R@250"}, expect: fail, limit: 50}
    - {units: si, given: {seismic_system: IMF, h: 1500, top_bars: 3T40, bottom_bars: 3T40, end_stirrups: T16@310}, expect: fail, limit: 300}
    - {units: si, in_full: true, expect: pass, asks: end_length}

  seismic.beam_bar_support:
    - {expect: pass, value: 2 * 11 / 3, limit: 14}
    - {given: {legs: 2}, expect: fail, value: 2, limit: 3}
    - {without: [legs], expect: incomplete}
    - {without: [legs], given: {end_stirrups: "4L-#4@5"}, expect: pass, value: 11 / 2}
    - {without: [legs], given: {stirrups: "3L-#4@10"}, expect: pass, value: 2 * 11 / 3}
    - {without: [legs], given: {top_bars: "2#9", bottom_bars: "2#8"}, expect: pass, value: 11}
    - {without: [legs], given: {b: 20, top_bars: "2#9", bottom_bars: "2#8"}, expect: incomplete}
    - {given: {legs: 2, b: 20, top_bars: "2#9", bottom_bars: "2#8"}, expect: fail, value: 15}
    - {given: {legs: 3, b: 20, top_bars: "2#9", bottom_bars: "2#8"}, expect: fail, value: 15, values: {end_legs: 2}}
    - {given: {legs: 1, top_bars: "2#9", bottom_bars: "2#8"}, expect: fail, value: 1}
    - {given: {Pu: 153}, expect: pass}
    - {given: {Pu: 154}, expect: incomplete}
    - {given: {seismic_system: intermediate}, expect: not_applicable}
    - {units: si, expect: pass, value: 2 * 275 / 3, limit: 350}
    - {units: si, given: {legs: 2, b: 500, top_bars: 2T25, bottom_bars: 2T25}, expect: fail, value: 375}
