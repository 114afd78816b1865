typical:
  si:
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30}

examples:
  slab.max_spacing:
    - {expect: pass, limit: 250}
    - {given: {h: 110, bottom_bars: T10@250}, expect: fail, limit: 220}
    - {given: {top_bars: T10@450}, expect: fail, limit: 400}
    - {given: {h: 120, top_bars: T10@400}, expect: fail, limit: 360}
    - {given: {zone: left, bottom_bars: T10@300}, expect: pass, limit: 400}
    - {given: {zone: mid, bottom_bars: T10@300}, expect: fail, limit: 250}
  slab.temp_steel:
    - {expect: pass, value: 300, limit: 400}
    - {given: {bottom_bars: T16@200}, expect: fail, limit: 0.2 * 1005.3}
    - {given: {top_bars: T16@200, support: cantilever}, expect: fail, limit: 0.2 * 1005.3}
    - {given: {h: 120, temp_bars: T8@400}, expect: fail, limit: 360}
    - {given: {temp_bars: none}, expect: fail}
