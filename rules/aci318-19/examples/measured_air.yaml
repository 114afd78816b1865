typical:
  us:
    cylinders: {mix: A}
  si:
    cylinders: {mix: A}

examples:
  concrete.air_for_class:
    - {given: {air: 4.5}, tables: &f2 {mixes: [{mix: A, fc: 4500, exposure_class: F2}]}, expect: pass, limit: 6 - 1.5}
    - {given: {air: 3}, tables: *f2, expect: incomplete, note: "A 3 in aggregate would allow 4.5 - 1.5."}
    - {given: {air: 2.9}, tables: *f2, expect: fail}
    - {given: {air: 4}, tables: {mixes: [{mix: A, fc: 4500, exposure_class: F2, agg: 1}]}, expect: fail, limit: 6 - 1.5}
    - {given: {air: 1.2}, tables: {mixes: [{mix: A, fc: 5000, exposure_class: F1}]}, expect: incomplete}
    - {given: {air: 2}, tables: {mixes: [{mix: A, fc: 4500, exposure_class: F0}]}, expect: not_applicable}
    - {given: {air: 2}, tables: {mixes: [{mix: A, fc: 4500, exposure_class: F2, air: 6}]}, expect: not_applicable}
    - {units: si, given: {air: 2.5}, tables: &strong {mixes: [{mix: A, fc: 35, exposure_class: F1, agg: 19}]}, expect: pass, limit: 5 - 1 - 1.5}
    - {units: si, given: {air: 2.4}, tables: *strong, expect: fail}
