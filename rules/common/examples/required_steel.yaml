# 3#8 is 2.37 in², 2#6 is 0.88 in², and a #4 leg is 0.2 in². 3T20 is 942.5 mm², and a T10 leg 78.54 mm².
typical:
  us:
    beams: {b: 12, h: 24, cover: 1.5, bottom_bars: 3#8, top_bars: 2#6, stirrups: "#4@10", fc: 4000, fy: 60000}
  si:
    beams: {b: 300, h: 500, cover: 40, bottom_bars: 3T20, top_bars: 3T20, stirrups: T10@150, fc: 30, fy: 420}

examples:
  beam.required_steel:
    - {given: {As_bottom_program: 2, As_top_program: 0.5}, expect: pass, case: bottom face, ratio: 2 / 2.37}
    - {given: {As_bottom_program: 2, As_top_program: 1.1}, expect: fail, case: top face, ratio: 1.1 / 0.88}
    - {given: {As_top_program: 0.884}, expect: pass, ratio: 1, note: The program's rounding.}
    - {given: {As_top_program: 0.886}, expect: fail}
    - {given: {As_needed: 3.5}, expect: fail, case: either face, ratio: 3.5 / 2.375}
    - {given: {As_needed: 0.5}, expect: pass, ratio: 0.5 / 2.375}
    - {given: {As_needed: 0}, expect: not_applicable}
    - {given: {As_top_program: 0.5, top_bars: none}, expect: fail}
    - {given: {As_top_program: 0, top_bars: none}, expect: not_applicable}
    - {given: {As_top_program: O/S}, expect: incomplete}
    - {given: {As_top_program: null}, expect: incomplete}
    - {expect: not_applicable}
    - {units: si, given: {As_top_program: 1500}, expect: fail, ratio: 1500 / 942.5}
    - {units: si, given: {As_top_program: 942.9}, expect: pass}
    - {units: si, given: {As_top_program: 943.1}, expect: fail}
  beam.required_stirrups:
    - {given: {Av_s_program: 0.36 in2/ft}, expect: pass, ratio: 0.03 / 0.04}
    - {given: {Av_s_program: 0.6 in2/ft}, expect: fail, ratio: 0.05 / 0.04}
    - {given: {Av_s_program: 0.6 in2/ft, legs: 4, bottom_bars: "4#8"}, expect: pass, ratio: 0.05 / 0.08}
    - {given: {Av_s_program: 0.484 in2/ft}, expect: pass, ratio: 1}
    - {given: {Av_s_program: 0.486 in2/ft}, expect: fail}
    - {given: {Av_s_program: 0.1 in2/ft, stirrups: none}, expect: fail}
    - {given: {Av_s_program: 0, stirrups: none}, expect: not_applicable}
    - {units: si, given: {Av_s_program: 1047.6 mm2/m}, expect: pass, ratio: 1}
    - {units: si, given: {Av_s_program: 1047.8 mm2/m}, expect: fail}
  beam.required_torsion:
    - {given: {At_s_program: 0.12 in2/ft}, expect: pass, case: stirrups, ratio: 0.01 / 0.02}
    - {given: {At_s_program: 0.12 in2/ft, Av_s_program: 0.36 in2/ft}, expect: fail, ratio: (0.01 + 0.03 / 2) / 0.02}
    - note: Inner legs share the shear only.
      given: {At_s_program: 0.12 in2/ft, Av_s_program: 0.36 in2/ft, legs: 4, bottom_bars: "4#8"}
      expect: pass
      ratio: (0.01 + 0.03 / 4) / 0.02
    - {given: {At_s_program: 0.01 in2/ft, legs: 1}, expect: fail}
    - {given: {At_s_program: 0.249 in2/ft}, expect: pass, ratio: 1}
    - {given: {At_s_program: 0.251 in2/ft}, expect: fail}
    - given: {Al_program: 0.6, As_bottom_program: 2, As_top_program: 0.5}
      expect: pass
      case: longitudinal steel
      ratio: 0.6 / (0.37 + 0.38)
    - {given: {Al_program: 1, As_bottom_program: 2, As_top_program: 0.5}, expect: fail, ratio: 1 / 0.75}
    - given: {Al_program: 1, As_bottom_program: 2, As_top_program: 0.5, side_bars: 1#4 EF}
      expect: pass
      ratio: 1 / (0.75 + 0.4)
    - {given: {Al_program: 0.76, As_bottom_program: 2, As_top_program: 0.5}, expect: pass, ratio: 1}
    - {given: {Al_program: 0.77, As_bottom_program: 2, As_top_program: 0.5}, expect: fail}
    - {given: {Al_program: 0.1}, expect: incomplete}
    - {given: {At_s_program: 0, Al_program: 0}, expect: not_applicable}
