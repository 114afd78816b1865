typical:
  us:
    walls: {length: 10, thickness: 12, height: 10, vertical_bars: "#5@12", horizontal_bars: "#5@12", curtains: 1,
            cover: 2, fc: 4000, fy: 60000, Pu: 0, role: basement}

examples:
  wall.curtains:
    - {given: {total_height: 30}, expect: not_applicable}
    - {expect: not_applicable}
    - {given: {role: bearing}, expect: fail}

  wall.shear_out:
    - {given: {Vu_out: 60}, expect: pass, limit: 0.75 * 2 * sqrt(4000) * 0.72}
