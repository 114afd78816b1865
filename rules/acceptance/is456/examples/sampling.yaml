typical:
  si:
    placements: {mix: A, date: 2026-03-02}

examples:
  concrete.frequency:
    - given: {volume: 5}
      tables: &two
        cylinders: [{mix: A, sample: 1, cast_date: 2026-03-02}, {mix: A, sample: 2, cast_date: 2026-03-02}]
      expect: pass
      limit: 1
    - {given: {volume: 5.5}, tables: *two, expect: pass, limit: 2}
    - {given: {volume: 15}, tables: *two, expect: pass, limit: 2}
    - {given: {volume: 16}, tables: *two, expect: fail, limit: 3}
    - {given: {volume: 30}, tables: *two, expect: fail, limit: 3}
    - {given: {volume: 31}, tables: *two, expect: fail, limit: 4}
    - {given: {volume: 50}, tables: *two, expect: fail, limit: 4}
    - {given: {volume: 51}, tables: *two, expect: fail, limit: 5}
    - {given: {volume: 100}, tables: *two, expect: fail, limit: 5}
    - {given: {volume: 101}, tables: *two, expect: fail, limit: 6}
    - {given: {volume: 3, date: 2026-03-03}, tables: *two, expect: fail, value: 0}
