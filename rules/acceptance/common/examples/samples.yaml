typical:
  us:
    cylinders: {mix: A, fc: 4000, diameter: 6}

examples:
  concrete.stated_average:
    - {rows: [{strength: 4100, test_strength: 4200}, {strength: 4300}], expect: pass, values: {own_average: 4200}}
    - {rows: [{strength: 4100, test_strength: 4260}, {strength: 4300}], expect: pass, note: Within rounding.}
    - {rows: [{strength: 4100, test_strength: 4270}, {strength: 4300}], expect: warn, values: {test: 4200}}
    - {rows: [{strength: 4100, test_strength: 3200}, {strength: 4300}], expect: warn, values: {test: 3200}}
    - {given: {test_strength: 4200}, expect: not_applicable}

  concrete.discarded:
    - rows: [{strength: 4100}, {strength: 4300}, {strength: 1500, discarded: dropped on site}]
      expect: warn
      values: {test: 4200, specimens: 2}
    - {rows: [{strength: 4100}, {strength: 4300}, {strength: void}], expect: warn, values: {test: 4200}}
    - {rows: [{strength: 4100}, {strength: 4300}, {strength: hold}], expect: pass, values: {test: 4200}}
    - {rows: [{strength: 4100}, {strength: 1500, discarded: "no"}], expect: pass, values: {test: 2800}}
