typical:
  us:
    cylinders: {mix: A}
    placements: {mix: A, date: 2024-03-01}
  si:
    cylinders: {mix: A}
    placements: {mix: A, date: 2024-03-01}

examples:
  concrete.frequency:
    - note: With two batches in all, two samples are every batch.
      given: {volume: 300, area: 10000, batches: 2}
      tables: &two
        cylinders: [{mix: A, sample: 1, cast_date: 2024-03-01}, {mix: A, sample: 2, cast_date: 2024-03-01}]
      expect: pass
      limit: 2
    - {given: {volume: 301, batches: 2}, tables: *two, expect: fail, value: 2, limit: 3}
    - {given: {volume: 100, area: 10001, batches: 2}, tables: *two, expect: fail, limit: 3}
    - {given: {volume: 100, area: null, batches: 2}, tables: *two, expect: incomplete}
    - {given: {batches: 1}, rows: [{volume: 200}, {volume: 101}], tables: *two, expect: fail, limit: 3}
    - {units: si, given: {volume: 220, area: 920, batches: 2}, tables: *two, expect: pass}
    - {units: si, given: {volume: 221, batches: 2}, tables: *two, expect: fail, limit: 3}
    - {units: si, given: {volume: 80, area: 921, batches: 2}, tables: *two, expect: fail, limit: 3}
    - {given: {volume: 100}, tables: *two, expect: fail, case: all days together, limit: 5}
    - {given: {volume: 100, batches: 10}, tables: *two, expect: fail, case: all days together, limit: 5}
    - note: A day with no sample.
      given: {volume: 10, batches: 1}
      rows: [{date: 2024-03-01}, {date: 2024-03-02}]
      tables: *two
      expect: fail
      value: 0
      limit: 1

  concrete.slump:
    - {given: {slump: 5}, tables: &four {mixes: [{mix: A, slump: 4}]}, expect: pass, limit: 4 + 1}
    - {given: {slump: 2.75}, tables: *four, expect: fail, limit: 4 - 1}
    - {given: {slump: null}, tables: *four, expect: incomplete}
    - {given: {slump: 2.75}, tables: {mixes: [{mix: A, slump: 2}]}, expect: fail, limit: 2 + 0.5}
    - {given: {slump: 10.5}, tables: {mixes: [{mix: A, slump: 12}]}, expect: pass, limit: 12 - 1.5}
    - {given: {slump: 3.25}, tables: &most {mixes: [{mix: A, max_slump: 3}]}, expect: fail, limit: 3}
    - {given: {slump: 1.5}, tables: *most, expect: pass, limit: 3 - 1.5, values: {slump_shortfall(12 in): 2.5}}
    - units: si
      given: {slump: 130}
      tables: {mixes: [{mix: A, slump: 100}]}
      expect: fail
      limit: 100 + 25
      values: {slump_tolerance(50 mm): 15, slump_tolerance(305 mm): 40, slump_shortfall(75 mm): 40, slump_shortfall(305 mm): 65}

  concrete.air:
    - {given: {air: 7.5}, tables: &six {mixes: [{mix: A, air: 6}]}, expect: pass, limit: 6 + 1.5}
    - {given: {air: 7.6}, tables: *six, expect: fail}
    - {given: {air: 4.4}, tables: *six, expect: fail, limit: 6 - 1.5}
    - {given: {mix: B, air: 6}, tables: *six, expect: incomplete}

  concrete.temperature:
    - {given: {temperature: 95}, expect: pass, limit: 95}
    - {given: {temperature: 96}, expect: fail}
    - {units: si, given: {temperature: 36}, expect: fail, limit: 35}

  concrete.cold:
    - {given: {temperature: 55}, expect: pass, limit: 55}
    - {units: si, given: {temperature: 12}, expect: warn, limit: 13}

  concrete.density:
    - {given: {density: 148}, tables: &dense {mixes: [{mix: A, density: 145}]}, expect: pass, limit: 145 + 3}
    - {given: {density: 141}, tables: *dense, expect: warn, limit: 145 - 3}
    - {units: si, given: {density: 2410}, tables: {mixes: [{mix: A, density: 2350}]}, expect: warn, limit: 2350 + 50}

  concrete.discharge_time:
    - {given: {discharge_time: 90}, expect: pass, limit: 90}
    - {given: {discharge_time: 75}, tables: {mixes: [{mix: A, discharge_time: 60}]}, expect: fail, limit: 60}
