examples:
  slab.flexure:
    - {given: {h: 6, fc: 4000}, expect: incomplete}

  column.strength:
    - {given: {b: 16, h: 16, bars: "4#9", fc: 4000}, expect: incomplete}

  wall.axial:
    - {given: {length: 20, thickness: 8, fc: 4000}, expect: incomplete}

  footing.flexure:
    - {given: {h: 24, fc: 4000}, expect: incomplete}

  punching.shear:
    - {given: {d: 7, fc: 4000}, expect: incomplete}
