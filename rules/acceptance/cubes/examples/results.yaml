# These hold under every standard that uses the folder.
typical:
  si:
    cylinders: {mix: A, fc: M25, shape: cube}

examples:
  concrete.individual:
    - {given: {avg: 15}, expect: fail, values: {low_test: true, response: The result is low}}
    - {given: {avg: 35}, expect: pass, values: {low_test: false, in_low_group: false, place: 1, results_given: 1}}

  concrete.cores:
    - {given: {curing: core, strength: 30}, expect: incomplete}
    - {given: {strength: 30}, expect: not_applicable}

  concrete.standard_cured:
    - {given: {curing: field, strength: 30}, expect: incomplete}
    - {rows: [{curing: field, strength: 30}, {curing: standard, strength: 30}], expect: pass}

  concrete.test_age:
    - {given: {age: 31, strength: 30}, expect: warn}
    - {given: {age: 28, strength: 30}, expect: pass}

  concrete.stated_average:
    - {rows: [{strength: 30, avg: 32}, {strength: 32}], expect: warn}

  concrete.discarded:
    - {rows: [{strength: 30}, {strength: void}], expect: warn}
