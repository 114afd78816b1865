typical:
  si:
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150}

examples:
  column.min_steel:
    - {expect: pass, limit: 0.1 * 1500000 / 434.78}
    - {given: {NEd: 500}, expect: pass, limit: 320}
    - {without: [NEd, MEd], expect: pass, limit: 320}
    - {given: {bars: 4T10}, expect: fail}
  column.max_steel:
    - {expect: pass, limit: 0.04}
    - {given: {bars: 8T32}, expect: fail}
  column.bar_size:
    - {given: {bars: 4T8}, expect: pass, limit: 8}
    - {given: {bars: 4T6}, expect: fail}
  column.bar_count:
    - {expect: pass, limit: 4}
    - {given: {bars: 3T25, diameter: 400}, without: [b, h], expect: fail}
  column.tie_size:
    - {expect: pass, limit: 6.25}
    - {given: {bars: 4T16}, expect: pass, limit: 6}
    - {given: {bars: 4T40}, expect: fail}
  column.tie_spacing:
    - {given: {b: 500, h: 500}, expect: pass, limit: 400}
    - {given: {b: 300}, expect: pass, limit: 300}
    - {given: {bars: 4T12}, expect: fail, limit: 240}
    - {given: {ties: none}, expect: fail}
  column.bar_support:
    - {note: The middle bars are 150 from the corners., given: {bars: 8T25}, expect: pass, limit: 2}
    - {given: {bars: 8T25, b: 410, legs: 2}, expect: fail, limit: 3}
    - {given: {bars: 8T25, b: 410, legs_h: 3}, expect: pass}
    - {given: {bars: 8T25, b: 410}, expect: not_run}
    - {given: {bars: 12T25, legs: 2}, expect: pass}
    - {given: {bars: 16T25, b: 500, h: 500, legs: 2}, expect: fail, limit: 3}
    - {expect: not_applicable}
    - {given: {bars: 8T25, b: 410, h: 410, legs_h: 3}, expect: not_run}
    - {given: {bars: 8T25, h: 410, legs_b: 2}, expect: fail}
