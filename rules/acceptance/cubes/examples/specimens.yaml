# These hold under every standard that uses the folder.
typical:
  si:
    cylinders: {mix: A, fc: M25}

examples:
  concrete.individual:
    - {given: {fc: C30/37, side: 150, load: 900}, expect: pass, value: 900000 / 150^2, values: {fc: 37}}
    - {given: {side: 100, length: 102, height: 100, load: 306}, expect: pass, value: 30}
    - {given: {area: 22500, load: 450}, expect: fail, value: 20}
    - {given: {size: 150x150x150, load: 675}, expect: pass, value: 30}
    - {given: {diameter: 100, length: 109, load: 327}, expect: pass, value: 30, note: As long as it is wide is a cube.}
    - {given: {diameter: 100, length: 111, load: 327}, expect: incomplete}
    - {given: {load: 675}, expect: incomplete, note: No size is assumed.}
    - {given: {shape: cube, diameter: 150, length: 300, strength: 30}, expect: incomplete}
    - note: M25 is a cube strength, and is not converted.
      given: {shape: cylinder, strength: 40}
      expect: incomplete
    - {given: {diameter: 150, strength: 40}, expect: incomplete}
    - {given: {fc: 25, fc_shape: cube, shape: cylinder, strength: 40}, expect: incomplete}
    - {given: {fc: 25, fc_shape: cylinder, shape: cube, strength: 40}, expect: incomplete}
    - {given: {fc: 25, fc_shape: cube, shape: cube, strength: 40}, in_full: true, expect: pass, values: {fc: 25}}
    - {given: {fcu: 40, avg: 30}, without: [fc], expect: fail, values: {fc: 40}}
    - {given: {mix: M40, avg: 30}, without: [fc], expect: fail, values: {fc: 40}}
    - {given: {mix: C32/40, fc: 40, avg: 30}, expect: fail, values: {fc: 40}}
    - {given: {fc: null, avg: 30}, tables: &class {mixes: [{mix: A, fc: C30/37}]}, expect: fail, values: {fc: 37}}
    - {given: {fc: 30, avg: 30}, tables: *class, expect: fail, values: {fc: 37}}
    - {given: {fc: 42, avg: 30}, tables: *class, expect: fail, values: {fc: 42}}
    - {given: {fc: M40, avg: 30}, tables: *class, expect: fail, values: {fc: 40}}
    - {given: {fc: M30, avg: 45, shape: cube}, tables: *class, in_full: true, expect: incomplete}
    - {given: {fc: M40, avg: 45, shape: cube}, tables: *class, in_full: true, expect: pass}
    - {given: {side: 150, load: 675, strength: 31.2}, in_full: true, expect: pass}
    - {given: {side: 150, load: 675, strength: 31.3}, in_full: true, expect: incomplete}
    - {given: {side: 150, load: 675, strength: 28}, in_full: true, expect: pass, value: 28}
    - {given: {age: 28.8, strength: 30}, expect: pass}
    - {given: {age: 28.9, strength: 30}, expect: incomplete}
    - {given: {age: 7, strength: 30}, expect: incomplete, values: {awaiting: true}}
    - {rows: [{strength: 30, avg: 29}, {strength: 32}], expect: pass, value: 29}
