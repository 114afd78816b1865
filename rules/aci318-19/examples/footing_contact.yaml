# The inch-pound footing is held down by 0.9 × 0.3 ksf, or 27 kip, so the soil pushes back with 127 kip.
typical:
  us:
    footings: {length: 10, width: 10, h: 24, c1: 24, c2: 24, bottom_bars: 10#8, cover: 3, fc: 4000, fy: 60000, Pu: 100}
  si:
    footings: {length: 3, width: 3, h: 600, c1: 500, c2: 500, bottom_bars: T20@200, cover: 75, fc: 28, fy: 420, Pu: 400}

examples:
  footing.flexure:
    - {note: Its weight keeps it down., given: {Mu1: 210}, expect: pass, value: 10 * 4^2 / 2 * (1 + 1.26 * (1 - 8 / 30))}
    - note: e is 3 ft, so 6 ft stay on the soil.
      given: {Mu1: -381}
      expect: pass
      value: 10 * 4^2 * (254 / 60 / 3 + 254 / 60 / 3 / 6) - 0.27 * 80
      values: {M_heel: 1.2 * 0.3 * 80}
    - {note: Only 3 ft stay on it., given: {Mu2: 508}, expect: pass, value: 127 * (4 - 1) - 0.27 * 80}
    - {given: {Mu2: 508, bottom_bars: 10#5}, expect: fail}
    - {given: {Mu1: 640}, expect: incomplete}
    - {given: {Mu1: 120, Mu2: 100}, expect: incomplete}
    - {note: The soil on the heel would break it., given: {Mu1: 500, h: 14, base_depth: 6}, expect: incomplete}
    - note: The weight is 114.7 kN, and e is 1 m.
      units: si
      given: {Mu1: 514.7}
      expect: pass
      value: 3 * 1.25^2 * (228.75 / 3 + 228.75 / 6 / 6) - 12.744 * 3 * 1.25^2 / 2

  footing.shear:
    - {given: {Mu1: 381}, expect: pass, value: 10 * 2.375 * (254 / 60 * (1 + 3.625 / 6) / 2 - 0.27)}
    - {given: {Mu1: 571.5}, expect: pass, value: 127 - 2.7 * 2.375}

  footing.punching:
    - {given: {Mu1: 381}, expect: pass, values: {V_punching: 100 - (254 / 60 / 6 - 0.27) * (44 / 12)^2}}
    - {given: {Mu1: 508}, expect: pass, values: {V_punching: 100 + 0.27 * (44 / 12)^2}}
