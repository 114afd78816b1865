examples:
  two_way.min_depth:
    - {given: {h: 300, span: 5, fck: 30, fyk: 500}, expect: incomplete}
  wall.axial:
    - {given: {thickness: 300, length: 4, NEd: 10, fck: 30, fyk: 500}, expect: incomplete}
  footing.flexure:
    - {given: {length: 3, width: 3, h: 900, NEd: 10, fck: 30, fyk: 500}, expect: incomplete}
