typical:
  si:
    cylinders: {mix: A, fc: C30/37, shape: cube, cast_date: 2026-03-02}
    placements: {mix: A, date: 2026-03-02}

examples:
  concrete.group_mean:
    - {given: {avg: 34}, expect: not_applicable, note: A lone result has no criterion on the mean.}
    - {rows: &two [{sample: 1, avg: 37}, {sample: 2, avg: 39}], expect: pass, limit: 37 + 1, ratio: 1}
    - {rows: *two, id: 1, expect: not_applicable}
    - rows: [{sample: 1, avg: 37}, {sample: 2, avg: 38}, {sample: 3, avg: 38}, {sample: 4, avg: 38}]
      expect: fail
      limit: 37 + 1
      values: {in_low_group: true, charted_mean: 37.75}
    - rows: [{sample: 1, avg: 38}, {sample: 2, avg: 38}, {sample: 3, avg: 39}, {sample: 4, avg: 39},
             {sample: 5, avg: 39}]
      expect: fail
      limit: 37 + 2
    - note: Table B.1 stops at six results. The rest are a group of their own.
      rows: &eight [{sample: 1, avg: 44}, {sample: 2, avg: 44}, {sample: 3, avg: 44}, {sample: 4, avg: 44},
             {sample: 5, avg: 44}, {sample: 6, avg: 44}, {sample: 7, avg: 37}, {sample: 8, avg: 38}]
      expect: fail
      value: 37.5
      limit: 37 + 1
    - {rows: *eight, id: 7, expect: not_applicable, values: {own_rank: 7, result_group: 1}}
    - {given: {curing: field, strength: 40}, expect: not_applicable, values: {result_group: -1}}
    - {rows: *eight, id: 6, expect: pass, value: 44, limit: 37 + 2}
    - note: The verdict depends on how the volumes are drawn. Two days are two volumes, unless they are one pour.
      rows: &days [{sample: 1, avg: 36}, {sample: 2, avg: 37, cast_date: 2026-03-03}]
      expect: not_applicable
    - {given: {pour: P1}, rows: *days, expect: fail, value: 36.5}
    - {without: [cast_date], rows: *two, expect: pass, value: 38}
    - {rows: [{sample: 1, avg: 40}, {sample: 2, avg: 40, cast_date: null}], expect: incomplete}
    - note: Two pours go on at once.
      rows: &pours [{sample: 1, avg: 36, pour: P1}, {sample: 2, avg: 45, pour: P2}, {sample: 3, avg: 37, pour: P1},
             {sample: 4, avg: 45, pour: P2}, {sample: 5, avg: 38, pour: P1}, {sample: 6, avg: 45, pour: P2},
             {sample: 7, avg: 37, pour: P1}]
      expect: fail
      value: 37
      values: {group_size: 4}
    - {rows: *pours, id: 6, expect: pass, value: 45}
    - note: A result that is set aside does not lift the mean.
      rows: [{sample: 1, avg: 37}, {sample: 2, strength: 45}, {sample: 2, strength: 55}, {sample: 3, avg: 38}]
      expect: fail
      value: 37.5
    - {rows: [{sample: 1, avg: 45, age: 28}, {sample: 2, avg: 30, age: 7}], expect: incomplete}
    - {rows: [{sample: 1, avg: 40, fc: C35/45}, {sample: 2, avg: 40}], expect: incomplete}
    - rows: [{sample: 1, avg: 40}, {sample: 2, avg: 41}, {sample: 3, avg: 42}]
      tables: &uncertified {mixes: [{mix: A, certified: "no"}]}
      expect: pass
      limit: 37 + 4
    - {given: {avg: 45}, tables: *uncertified, expect: fail, value: 1, limit: 3}

  concrete.specimens:
    - {rows: [{strength: 40}, {strength: 41}], expect: pass, limit: 2}
    - {given: {strength: 40}, expect: fail}
    - {given: {strength: 0.5, age: 7}, expect: incomplete}
    - {rows: [{sample: 1, strength: 40}, {sample: 2, strength: 41}], expect: incomplete, note: They may be averages.}

  concrete.volume:
    - {given: {volume: 400}, tables: &one {cylinders: [{mix: A, cast_date: 2026-03-02}]}, expect: pass, limit: 400}
    - {given: {volume: 401}, tables: *one, expect: warn}
