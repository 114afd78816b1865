typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120}
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30}

examples:
  # 150x² = 14137(502 - x) gives x = 175.44, and z = 443.52. hc,ef is 120, so ρp,eff is 0.02618.
  beam.crack_control:
    - expect: pass
      value: 259.07 * 164.0 / 200000
      limit: 0.4
      tolerance: 0.002
      values: {x_cracked: 175.44, sigma_service: 90 / 0.41801, crack_spacing: 3.4 * 38 + 0.17 * 20 / 0.02618,
               strain_difference: (215.31 - 0.4 * 2.8965 * (1 / 0.02618 + 6.0907)) / 200000,
               As_crack_least: 0.4 * 0.825 * 2.8965 * 300 * 275 / 500}
    - {given: {MEd: 60}, expect: pass, values: {strain_difference: 0.6 * 36 / 0.41801 / 200000}}
    - {note: XD3 has a limit too., given: {exposure: XD3}, expect: pass, limit: 0.3}
    - {given: {exposure: XC3, service_ratio: 1}, expect: fail, limit: 0.3}
    - note: The width is over the limit, and one table is enough.
      given: {exposure: XC3, service_ratio: 0.85}
      expect: pass
      value: 102
      limit: 150 - 50 * (305.02 - 280) / 40
    - {given: {exposure: XC3, bottom_bars: 2T12, service_ratio: 1, MEd: 27}, expect: pass, values: {bar_serves: "true"}}
    - {given: {b: 400, bottom_bars: 2T20, MEd: 50}, expect: pass, values: {crack_spacing: 1.3 * (550 - 132.04)}}
    - {given: {b: 330, bottom_bars: 2T20, MEd: 50}, expect: pass, values: {face_spacing: 234, crack_spacing: 129.2 + 3.4 * 330 * 120 / 628.32}}
    - {given: {bottom_bars: 1T32, MEd: 50}, expect: pass, values: {face_spacing: 300}}
    - {given: {bottom_bars: 2T8, MEd: 5}, expect: fail, value: 100.53}
    - {given: {h: 250, MEd: 20}, expect: pass, values: {crack_size_factor: 1, rho_effective: 942.48 / (100 * (250 - 98.68))}}
    - {given: {h: 900}, expect: pass, values: {crack_size_factor: 0.65}}
    - {given: {bf: 1000, hf: 150}, expect: pass, values: {x_cracked: 105.84}}
    - {given: {bf: 1000, hf: 100}, expect: pass, values: {x_cracked: 105.99, I_cracked: 1000 * 105.99^3 / 3 - 700 * 5.99^3 / 3 + 14137 * 396.01^2}}
    - {given: {top_bars: 3T20}, expect: pass, values: {x_cracked: 152.16, I_cracked: 100 * 152.16^3 + 14137 * (349.84^2 + 104.16^2)}}
    - {given: {NEd: -110}, expect: pass, values: {sigma_service: 215.31 + 66000 / 942.48}}
    - {given: {NEd: -130}, expect: incomplete}
    - given: {span: 6, support: simple, gk: 15, qk: 10}
      without: [MEd, VEd]
      expect: pass
      values: {M_service: (15 + 0.3 * 10) * 4.5}
    - given: {span: 6, support: simple, trib: 2, floor_type: F}
      tables: {floors: [{id: F, use: D1, h: 150, sdl: 1}]}
      without: [MEd, VEd]
      expect: pass
      values: {M_service: (2 * 4.75 + 3 + 0.6 * 8) * 4.5}
    - {given: {exposure: XC3, MEd: 200}, in_full: true, expect: pass, asks: service_ratio}
    # The tables, row by row. As·z is 0.41801 kN·m/MPa, and a bar is scaled by 0.9988 × 0.4 × 275 / 96.
    - {given: {exposure: XC3, service_ratio: 1, MEd: 66.8806}, parameters: &wide {crack_k3: 0.1, crack_k4: 0.1}, expect: pass, values: {spacing_most: 300, bar_most: 32 * 1.1445}}
    - {given: {exposure: XC3, service_ratio: 1, MEd: 83.6009}, parameters: *wide, expect: pass, values: {spacing_most: 250, bar_most: 25 * 1.1445}}
    - {given: {exposure: XC3, service_ratio: 1, MEd: 100.3213}, parameters: *wide, expect: pass, values: {spacing_most: 200, bar_most: 16 * 1.1445}}
    - {given: {exposure: XC3, service_ratio: 1, MEd: 117.0417}, parameters: *wide, expect: pass, values: {spacing_most: 150, bar_most: 12 * 1.1445}}
    - {given: {exposure: XC3, service_ratio: 1, MEd: 133.762}, parameters: *wide, expect: pass, values: {spacing_most: 100, bar_most: 10 * 1.1445}}
    - {given: {exposure: XC3, service_ratio: 1, MEd: 150.4824}, parameters: *wide, expect: pass, values: {spacing_most: 50, bar_most: 8 * 1.1445}}
    - {given: {exposure: XC1, service_ratio: 1, MEd: 66.8806}, parameters: *wide, expect: pass, values: {spacing_most: 300, bar_most: 40 * 1.1445}}
    - {given: {exposure: XC1, service_ratio: 1, MEd: 83.6009}, parameters: *wide, expect: pass, values: {spacing_most: 300, bar_most: 32 * 1.1445}}
    - {given: {exposure: XC1, service_ratio: 1, MEd: 100.3213}, parameters: *wide, expect: pass, values: {spacing_most: 250, bar_most: 20 * 1.1445}}
    - {given: {exposure: XC1, service_ratio: 1, MEd: 117.0417}, parameters: *wide, expect: pass, values: {spacing_most: 200, bar_most: 16 * 1.1445}}
    - {given: {exposure: XC1, service_ratio: 1, MEd: 133.762}, parameters: *wide, expect: pass, values: {spacing_most: 150, bar_most: 12 * 1.1445}}
    - {given: {exposure: XC1, service_ratio: 1, MEd: 150.4824}, parameters: *wide, expect: pass, values: {spacing_most: 100, bar_most: 10 * 1.1445}}
    - {given: {b: 340, bottom_bars: 2T20, MEd: 50}, expect: pass, values: {crack_spacing: 1.3 * (550 - 141.45)}}
    - {given: {bf: 1000, hf: 104}, expect: pass, values: {axis_in_web: "true"}}
  slab.crack_control:
    - {given: {h: 200}, expect: not_applicable}
    - {given: {h: 210}, expect: pass}
    - {given: {h: 210, MEd: 45, service_ratio: 1}, expect: fail}
    - {given: {h: 250, bottom_bars: T12@100, cover: 60, exposure: XC3, MEd: 55, service_ratio: 1}, expect: pass, values: {spacing_serves: "true"}}
    - {given: {h: 400, bottom_bars: T12@225, exposure: XC3, MEd: 45, service_ratio: 1}, expect: pass, values: {bar_serves: "true"}}
    - {given: {h: 250}, expect: pass, values: {M_service: 0.6 * 20, psi_2: 30}}
