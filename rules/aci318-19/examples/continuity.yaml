typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", top_bars: "3#8", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000}
    slabs: {h: 6, bottom_bars: "#4@12", top_bars: "#4@12", cover: 0.75, fc: 4000, fy: 60000}
  si:
    beams: {b: 300, h: 600, bottom_bars: 3T20, top_bars: 3T20, stirrups: T10@200, cover: 40, fc: 28, fy: 420}
    slabs: {h: 150, bottom_bars: T12@200, top_bars: T12@200, cover: 20, fc: 28, fy: 420}

examples:
  beam.support_steel:
    - {expect: not_applicable}
    - {rows: &cut [{zone: left, bottom_bars: "2#5"}, {zone: mid, bottom_bars: "3#8"}, {zone: right, bottom_bars: "2#6"}], expect: pass, value: 0.62, limit: 2.37 / 4}
    - {rows: *cut, given: {support: simple}, expect: fail, limit: 2.37 / 3}
    - {rows: *cut, given: {support: one_end, outer_end: left, end_restrained: "no"}, expect: fail, limit: 2.37 / 3}
    - {rows: *cut, given: {support: one_end, outer_end: right, end_restrained: "no"}, expect: pass}
    - {rows: &bare [{zone: left, bottom_bars: "none"}, {zone: mid, bottom_bars: "3#8"}, {zone: right, bottom_bars: "none"}], expect: fail, value: 0}
    - {rows: *bare, given: {support: cantilever}, expect: not_applicable}
    - {units: si, rows: [{zone: left, bottom_bars: "2T12"}, {zone: mid, bottom_bars: "3T20"}, {zone: right, bottom_bars: "2T20"}], expect: fail, value: 72 * pi, limit: 75 * pi}
    - {units: si, rows: [{zone: left, bottom_bars: "2T16"}, {zone: mid, bottom_bars: "3T20"}, {zone: right, bottom_bars: "2T20"}], expect: pass}

  slab.support_steel:
    - {rows: &thinned [{zone: left, bottom_bars: "#3@18"}, {zone: mid, bottom_bars: "#4@10"}, {zone: right, bottom_bars: "#4@10"}], expect: pass, value: 0.11 * 12 / 18, limit: 0.24 / 4}
    - {rows: *thinned, given: {support: simple}, expect: fail, limit: 0.24 / 3}
    - {units: si, rows: [{zone: left, bottom_bars: "T12@400"}, {zone: mid, bottom_bars: "T12@200"}, {zone: right, bottom_bars: "T12@400"}], expect: pass, ratio: 0.5}
    - {units: si, rows: [{zone: left, bottom_bars: "none"}, {zone: mid, bottom_bars: "T12@200"}, {zone: right, bottom_bars: "T12@400"}], expect: fail}

  beam.integrity:
    - {expect: not_applicable}
    - {rows: *cut, expect: pass, value: 0.62, limit: 2.37 / 4}
    - {rows: *cut, given: {stirrups: none}, expect: pass}
    - {rows: &one [{zone: left, bottom_bars: "1#8"}, {zone: mid, bottom_bars: "3#8"}, {zone: right, bottom_bars: "2#8"}], expect: pass, case: "bottom face, closed stirrups"}
    - {rows: *one, in_full: true, expect: pass, asks: [closed_stirrups, perimeter]}
    - {rows: *one, given: {closed_stirrups: "no"}, expect: fail, value: 1, limit: 2}
    - {rows: *one, given: {stirrups: none}, expect: fail}
    - {rows: *one, given: {perimeter: "yes"}, expect: fail}
    - {in_full: true, given: {bf: 36, hf: 6, flange_sides: 1, top_bars: none}, expect: not_applicable, asks: perimeter}
    - {in_full: true, given: {bf: 36, hf: 6, top_bars: none}, expect: not_applicable}
    - {rows: *one, given: {perimeter: "yes", support: cantilever}, expect: not_applicable}
    - {rows: *cut, given: {perimeter: "yes", stirrups: none}, expect: fail}
    - {rows: [{zone: left, top_bars: "4#9"}, {zone: mid, top_bars: "2#5"}, {zone: right, top_bars: "4#9"}], given: {perimeter: "yes"}, expect: fail, value: 0.62, limit: 4 / 6}
    - {rows: [{zone: left, top_bars: "4#9"}, {zone: mid, top_bars: "2#6"}, {zone: right, top_bars: "4#9"}], given: {perimeter: "yes"}, expect: pass, value: 0.88}
    - {given: {perimeter: "yes", top_bars: none}, expect: fail, value: 0, limit: 2}
    - {rows: [{zone: left, bottom_bars: "1#5"}, {zone: mid, bottom_bars: "2#6"}, {zone: right, bottom_bars: "1#5"}], given: &joist {joist: "yes", b: 6, bf: 36, hf: 3, stirrups: none}, expect: pass, limit: 1}
    - {rows: [{zone: left, bottom_bars: "none"}, {zone: mid, bottom_bars: "2#6"}, {zone: right, bottom_bars: "1#5"}], given: *joist, expect: fail}
    - {units: si, rows: [{zone: left, bottom_bars: "2T16"}, {zone: mid, bottom_bars: "3T20"}, {zone: right, bottom_bars: "2T16"}], given: {perimeter: "yes"}, expect: pass, limit: 75 * pi}
    - {units: si, rows: [{zone: left, bottom_bars: "2T12"}, {zone: mid, bottom_bars: "3T20"}, {zone: right, bottom_bars: "2T16"}], given: {perimeter: "yes"}, expect: fail, value: 72 * pi}
