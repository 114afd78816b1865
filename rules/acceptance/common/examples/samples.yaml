typical:
  si:
    cylinders: {mix: A, fc: 30}

examples:
  concrete.stated_average:
    - {units: si, rows: [{strength: 41, test_strength: 42}, {strength: 43}], expect: pass, values: {own_average: 42}}
    - {units: si, rows: [{strength: 41, test_strength: 42.6}, {strength: 43}], expect: pass, note: Within rounding.}
    - {units: si, rows: [{strength: 41, test_strength: 42.7}, {strength: 43}], expect: warn, values: {test: 42}}
    - {units: si, rows: [{strength: 41, test_strength: 32}, {strength: 43}], expect: warn, values: {test: 32}}
    - {units: si, given: {test_strength: 42}, expect: not_applicable}

  concrete.discarded:
    - units: si
      rows: [{strength: 41}, {strength: 43}, {strength: 15, discarded: dropped on site}]
      expect: warn
      values: {test: 42, specimens: 2}
    - {units: si, rows: [{strength: 41}, {strength: 43}, {strength: void}], expect: warn, values: {test: 42}}
    - {units: si, rows: [{strength: 41}, {strength: 43}, {strength: hold}], expect: pass, values: {test: 42}}
    - {units: si, rows: [{strength: 41}, {strength: 15, discarded: "no"}], expect: pass, values: {test: 28}}
