# The stirrup is 12.5 by 22.5 in, or 260 by 560 mm.
typical:
  us:
    beams: {b: 16, h: 26, cover: 1.5, bottom_bars: 4#8, top_bars: 3#8, side_bars: 2#5 EF, stirrups: "#4@6", fc: 4000,
            fy: 60000, Mu: 0, Vu: 60, Tu: 30}
  si:
    beams: {b: 350, h: 650, cover: 40, bottom_bars: 4T25, top_bars: 3T25, side_bars: 2T16 EF, stirrups: T10@100, fc: 28,
            fy: 420, Mu: 0, Vu: 100, Tu: 30}

examples:
  beam.torsion:
    - {given: {Tu: 8}, expect: pass, limit: 0.75 * sqrt(4000) * 416^2 / 84 / 12000}
    - {given: {Tu: 8, Pu: 100}, expect: pass, limit: 8.144 * sqrt(1 + 100000 / (4 * 416 * sqrt(4000)))}
    - {given: {Tu: 8, Pu: -110, stirrups: none}, expect: fail, values: {phi_Tth: 0}}
    - {given: {Tu: -9, stirrups: none}, expect: fail}
    - {units: si, given: {Tu: 8}, expect: pass, limit: 0.75 * 0.083 * sqrt(28) * 227500^2 / 2000 / 10^6}
    - {units: si, given: {Tu: 8, Pu: 500}, expect: pass, limit: 8.524 * sqrt(1 + 500000 / (0.33 * 227500 * sqrt(28)))}
    # Stirrups
    - expect: pass
      value: 0.2 / 6
      limit: 0.016732 + (60 / 0.75 - 47.56) / (60 * 23.5 * 2)
      values: {Aoh: 12.5 * 22.5, ph: 70, At_s: 360 / (0.75 * 2 * 0.85 * 281.25 * 60)}
    - {given: {stirrups: "#4@8"}, expect: fail, value: 0.2 / 8, limit: 0.02824}
    - note: Inner legs share the shear only.
      given: {stirrups: "#4@8", legs: 4}
      expect: pass
      values: {leg_steel_required: 0.016732 + 32.44 / (60 * 23.5 * 4)}
    - {given: {legs: 1}, expect: fail, values: {leg_steel: 0}}
    - given: {Tu: 9, Vu: 10, b: 60, h: 12, bottom_bars: 8#8, top_bars: 8#8, stirrups: "#3@6", Pu: -170}
      expect: fail
      value: 2 * 0.11 / 6
      limit: 50 * 60 / 60000
    - {given: {Tu: 10, Vu: 10, stirrups: "#4@9"}, expect: fail, value: 9, limit: 70 / 8}
    - {given: {b: 24, h: 36, Vu: 10, stirrups: "#4@13"}, expect: fail, value: 13, limit: 12}
    # The section
    - given: {Tu: 80, stirrups: "#4@3"}
      expect: fail
      value: sqrt((60000 / 376)^2 + (960000 * 70 / (1.7 * 281.25^2))^2)
      limit: 0.75 * (2 + 8) * sqrt(4000)
    # Longitudinal steel
    - given: {fy: 80000}
      expect: pass
      values: {Al: 0.016732 * 70, Al_min: 5 * sqrt(4000) * 416 / 60000 - 0.016732 * 70, Al_provided: 7 * 0.79 + 4 * 0.31}
    - {given: {Tu: 9}, expect: pass, values: {Al_min: 5 * sqrt(4000) * 416 / 60000 - 25 * 16 / 60000 * 70}}
    - {units: si, given: {Tu: 9}, expect: pass, values: {Al_min: 0.42 * sqrt(28) * 227500 / 420 - 0.175 * 350 / 420 * 1640}}
    - {given: {Tu: 9, bottom_bars: 2#4, top_bars: 2#4, side_bars: 1#4 EF}, expect: fail, value: 6 * 0.2, limit: 1.726}
    - note: Bending needs 3.0616 in² of the bottom bars.
      given: {Mu: 300.5}
      expect: fail
      limit: 1.171 * 12.5 / 70
      values: {As_spare: 3.16 - 3.0616}
    - note: The steel is enough in all, but the top half lacks its share.
      given: {Tu: 45, Vu: 0, top_bars: 2#4, side_bars: 1#4 EF}
      expect: fail
      value: 0.4 + 0.2
      limit: 1.757 / 2
    - {given: {Tu: 45, Vu: 0, top_bars: 2#4, side_bars: 1#4 EF, Mu: 20}, expect: fail, limit: 1.757 / 2 - 240 / (23.75 * 60)}
    - {given: {top_bars: 1#8, b: 12, Tu: 10, Vu: 10}, expect: fail, value: 1, limit: 2}
    - {given: {b: 18, top_bars: 2#8}, expect: fail, value: 13, limit: 12}
    - {given: {h: 30, side_bars: 1#6 EF}, expect: fail, value: 26 / 2, limit: 12}
    - {given: {side_bars: "#5@8"}, expect: pass, values: {side_area: 4 * 0.31, side_gap: 22 / 3}}
    - {units: si, given: {h: 750, side_bars: 1T20 EF}, expect: fail, value: 650 / 2, limit: 300}
    - {given: {b: 24, h: 36, Vu: 10, stirrups: "#4@12", top_bars: 6#4}, expect: fail, value: 0.5, limit: 0.042 * 12}
    - {given: {b: 24, h: 36, Vu: 10, stirrups: "#4@10", side_bars: 3#3 EF}, expect: fail, value: 0.375, limit: 0.042 * 10}
    - {given: {side_bars: 3#3 EF}, expect: pass, limit: 0.375}
    - {units: si, given: {side_bars: 3T8 EF}, expect: fail, value: 8, limit: 10}
