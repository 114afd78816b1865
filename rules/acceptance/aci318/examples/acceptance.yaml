typical:
  us:
    cylinders: {mix: A, fc: 4000}
  si:
    cylinders: {mix: A, fc: 28}

examples:
  concrete.individual:
    - {given: {test_strength: 3500}, expect: pass, limit: 4000 - 500, ratio: 1, values: {specimens: 1}}
    - {given: {test_strength: 3490}, expect: fail, values: {low_test: true}}
    - {given: {fc: 6000, test_strength: 5450}, expect: pass, limit: 0.9 * 6000}
    - {given: {fc: 5200, test_strength: 4670}, expect: fail, limit: 0.9 * 5200}
    - {units: si, given: {test_strength: 24.4}, expect: fail, limit: 28 - 3.5}
    - {units: si, given: {fc: 36, test_strength: 32.4}, expect: pass, limit: 0.9 * 36}
    - {given: {fc: null, test_strength: 4400}, tables: {mixes: [{mix: A, fc: 5000}]}, expect: fail, limit: 4500}
    - {given: {diameter: 6}, rows: [{strength: 3300}, {strength: 3800}], expect: pass, value: 3550, case: ""}
    - {given: {diameter: 6, strength: 3800}, expect: pass, case: from too few cylinders}
    - {given: {diameter: 6, strength: 3400}, expect: fail, case: from too few cylinders}
    - note: Only standard-cured cylinders at the design age count, and a spare is passed over.
      rows: [{age: 7, strength: 2500}, {age: 28, strength: 3400}, {age: 56, strength: 4900}, {age: null},
             {age: 28, strength: 4500, curing: field}]
      expect: fail
      value: 3400
    - {given: {cast_date: 2024-03-01, test_date: 2024-03-29, strength: 3400}, expect: fail}
    - {given: {age: 7, strength: 4200}, expect: incomplete, values: {awaiting: true}}
    - {given: {age: 28}, rows: [{strength: 4200}, {strength: null}], expect: incomplete}
    - {rows: [{age: 28, strength: 4200}, {age: null, strength: 2500}], expect: incomplete}
    - {given: {shape: cube, strength: 4200}, expect: incomplete}
    - {given: {curing: core, strength: 3000}, expect: not_applicable}
    - note: An average that is written beside one cylinder does not take that cylinder's place.
      rows: [{strength: 3000, test_strength: 3400}, {strength: 3800}]
      expect: fail
      value: 3400
    - {rows: [{test_strength: 3000}, {test_strength: 5000}], expect: incomplete}
    - {given: {diameter: 6, length: 12, load: 110}, expect: pass, value: 110000 / (pi * 9)}
    - note: A short specimen is corrected.
      given: {diameter: 4, length: 7, load: 44.5}
      expect: fail
      value: 0.98 * 44500 / (pi * 4)
      values: {length_correction(1): 0.87, length_correction(1.25): 0.93, length_correction(1.4): 0.93 + 0.03 * 0.6}
    - {given: {diameter: 4, length: 6, load: 75}, expect: pass, value: 0.96 * 75000 / (pi * 4)}
    - {given: {diameter: 4, length: 6, load: 76}, expect: incomplete, note: Above 6000 psi there is no correction.}
    - {units: si, given: {diameter: 100, length: 150, load: 329}, expect: pass, value: 0.96 * 329000 / (pi * 2500)}
    - {units: si, given: {diameter: 100, length: 150, load: 331}, expect: incomplete}
    - note: 110 kip on this cylinder is 3890 psi, and a strength beside it may be 4 % higher.
      given: {diameter: 6, load: 110, strength: 4050}
      in_full: true
      expect: pass
    - {given: {diameter: 6, load: 110, strength: 4055}, in_full: true, expect: incomplete}
    - {given: {age: 28, cast_date: 2024-03-01, test_date: 2024-03-30, strength: 4200}, in_full: true, expect: pass}
    - given: {age: 27.95, cast_date: 2024-03-01, test_date: 2024-03-30, strength: 4200}
      in_full: true
      expect: incomplete
    - {given: {diameter: 6, length: 6, strength: 4200}, expect: incomplete, note: It may be a cube.}

  concrete.average_of_three:
    - rows: [{sample: 1, test_strength: 3600}, {sample: 2, test_strength: 4100}, {sample: 3, test_strength: 4300}]
      expect: pass
      ratio: 1
    - note: The mean of all five is above f′c, but one run of three is not.
      rows: &dip [{sample: 1, avg: 5000}, {sample: 2, avg: 3900}, {sample: 3, avg: 3800}, {sample: 4, avg: 4200}, {sample: 5, avg: 4900}]
      id: 4
      expect: fail
      value: (3900 + 3800 + 4200) / 3
      values: {low_average: true, low_test: false}
    - {rows: *dip, id: 2, expect: not_applicable, values: {in_low_average: true}}
    - {rows: *dip, id: 5, expect: pass, values: {in_low_average: false}}
    - note: Tests follow their cast dates, not their rows.
      rows: [{sample: 3, cast_date: 2024-03-03, avg: 3900}, {sample: 4, cast_date: 2024-03-04, avg: 5000},
             {sample: 1, cast_date: 2024-03-01, avg: 3900}, {sample: 2, cast_date: 2024-03-02, avg: 3900}]
      id: 3
      expect: fail
    - note: Another mix does not lift the average.
      rows: [{sample: 1, avg: 3900}, {sample: 2, avg: 3900}, {sample: 3, mix: B, avg: 6000}, {sample: 4, avg: 3900}]
      id: 4
      expect: fail
    - note: Cores are no part of the sequence.
      rows: [{sample: 1, strength: 4200}, {sample: 2, strength: 4200, curing: core}, {sample: 3, strength: 4200}]
      expect: not_applicable
    - given: {diameter: 6, strength: 4200}
      rows: [{sample: 1}, {sample: 2}, {sample: 2}, {sample: 3}, {sample: 3}]
      expect: pass
      case: with a test from too few cylinders
    - {given: {diameter: 6, strength: 3900}, rows: [{sample: 1}, {sample: 2}, {sample: 3}], expect: fail}
    - {rows: [{sample: 1, avg: 4200}, {sample: 2, avg: null}, {sample: 3, avg: 4200}], expect: incomplete}
    - {given: {avg: 4100}, rows: [{sample: 1, fc: 3000}, {sample: 2, fc: 5000}, {sample: 3}], expect: incomplete}

  concrete.specimens:
    - {given: {diameter: 6, strength: 4200}, rows: &two [{specimen: A}, {specimen: B}], expect: pass, limit: 2}
    - {given: {diameter: 5.5, strength: 4200}, rows: *two, expect: pass}
    - {given: {diameter: 4, strength: 4200}, rows: *two, expect: fail, value: 2, limit: 3}
    - {given: {diameter: null, strength: 4200}, rows: *two, expect: incomplete}
    - {given: {strength: 4200}, expect: fail, limit: 2}
    - {given: {strength: 4200}, rows: &three [{specimen: A}, {specimen: B}, {specimen: C}], expect: pass, limit: 3}
    - {given: {diameter: 3.5, strength: 4200}, rows: *three, expect: pass}
    - {given: {diameter: 3, strength: 4200}, rows: *three, expect: incomplete}
    - {units: si, given: {diameter: 140, strength: 30}, rows: *two, expect: pass}
    - {units: si, given: {diameter: 90, strength: 30}, rows: *two, expect: fail}
    - {given: {diameter: 6}, rows: [{strength: 4200}, {test_strength: 4200}], expect: fail, note: An average is no cylinder.}
    - {given: {age: 7, strength: 3000}, expect: incomplete}
    - {given: {test_strength: 4200}, expect: not_applicable}

  concrete.field_cured:
    - {rows: [{strength: 4800}, {curing: field, strength: 4100}], expect: pass, limit: 0.85 * 4800}
    - {rows: [{strength: 5600}, {curing: field, strength: 4500}], expect: fail, limit: 0.85 * 5600}
    - {rows: [{strength: 5600}, {curing: field, strength: 4510}], expect: pass, limit: 4000 + 500}
    - {units: si, rows: [{strength: 40}, {curing: field, strength: 31.6}], expect: pass, limit: 28 + 3.5}
    - {units: si, rows: [{strength: 40}, {curing: field, strength: 31.5}], expect: fail, limit: 0.85 * 40}
    - {given: {age: 28}, rows: [{strength: 4800}, {curing: field, strength: null}], expect: incomplete}
    - note: An early break that times the stripping of forms is not this check.
      rows: [{age: 28, strength: 4800}, {age: 3, curing: field, strength: 2000}]
      expect: not_applicable

  concrete.cores:
    - {given: &core {curing: core}, rows: [{strength: 3300}, {strength: 3400}, {strength: 3500}], expect: pass, ratio: 1}
    - {given: *core, rows: [{strength: 3300}, {strength: 3400}, {strength: 3450}], expect: fail, limit: 0.85 * 4000}
    - {given: *core, rows: [{strength: 2950}, {strength: 3900}, {strength: 3900}], expect: fail, limit: 0.75 * 4000}
    - {given: *core, rows: [{strength: 3900}, {strength: 3900}], expect: fail, case: number, limit: 3}
    - {given: *core, rows: [{strength: 3900}, {strength: 3900}, {strength: null}], expect: incomplete}
    - {given: {strength: 3900}, expect: not_applicable}
    - note: A strong area does not lift a weak one.
      given: {sample: 1, curing: core}
      rows: [{location: East, strength: 3200}, {location: East, strength: 3300}, {location: East, strength: 3400},
             {location: West, strength: 4200}, {location: West, strength: 4300}, {location: West, strength: 4400}]
      expect: fail
      value: 3300
    - note: Three places close together are one area.
      given: {sample: 1, curing: core}
      rows: [{location: top, strength: 3200}, {location: middle, strength: 3500}, {location: foot, strength: 3800}]
      expect: pass
      value: 3500
    - units: si
      given: {curing: core, investigates: 7}
      rows: [{sample: a, strength: 23}, {sample: b, strength: 24}, {sample: c, strength: 25}]
      expect: pass
      value: 24
    - given: {curing: core, strength: 3900}
      rows: [{sample: a, investigates: 7}, {sample: b, investigates: 7}, {sample: c, investigates: 8}]
      expect: fail
      value: 1

  concrete.standard_cured:
    - {given: {curing: field, strength: 4800}, expect: incomplete}
    - {units: si, rows: [{sample: 1, curing: field, strength: 35}, {sample: 2, curing: lab, strength: 35}], expect: pass}
    - {given: {strength: 4800}, expect: not_applicable}

  concrete.later_break:
    - {rows: [{age: 28, strength: 4200}, {age: 56, strength: 3400}], expect: warn, value: 3400, limit: 4000 - 500}
    - {rows: [{age: 28, strength: 4200}, {age: 56, strength: 3500}], expect: pass}
    - {rows: [{age: 28, strength: 3000}, {age: 56, strength: 3400}], expect: not_applicable}

  concrete.test_age:
    - given: {age: 28.8, strength: 4200}
      expect: pass
      values: {age_tolerance(1 day) / 1 hr: 0.5, age_tolerance(3 days) / 1 hr: 2, age_tolerance(7 days) / 1 hr: 6,
               age_tolerance(28 days) / 1 hr: 20, age_tolerance(90 days) / 1 hr: 48}
    - {given: {age: 29, strength: 4200}, expect: warn}
    - {given: {age: 29, strength: 4200}, parameters: {age_window: 1 day}, expect: pass}
    - {given: {design_age: 56, age: 57.1, strength: 4200}, expect: pass, note: Other ages have 2 % either way.}
    - {given: {design_age: 56, age: 57.2, strength: 4200}, expect: warn}
    - {given: {age: 24, strength: 4200}, expect: warn}
    - {given: {age: 23, strength: 4200}, expect: pass, note: An early break.}
    - {given: {age: 56, strength: 4200}, expect: warn}
    - {given: {strength: 4200}, rows: [{age: 28}, {age: 56}], expect: pass}
