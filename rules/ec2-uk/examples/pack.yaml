typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120}
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150}
    punching: {position: interior, c1: 400, c2: 400, d: 200, top_bars: T16@100, fck: 30, fyk: 500, VEd: 450}

examples:
  beam.flexure:
    - {expect: pass, limit: 409.77 * (502 - 409.77 / 10.2) / 1000}
  beam.max_steel:
    - {expect: pass, limit: 0.6}
    - {given: {fck: 70}, expect: pass, values: {x_ratio_most: 0.6 / (0.6 + 1.4 / 2.656)}}
  beam.shear:
    - {note: αcc stays 1 in shear., expect: pass, values: {VRd_max: 300 * 451.8 * 0.528 * 20 / 2.9 / 1000}}
    - {given: {fck: 70}, expect: pass, values: {nu: 0.48, fcd_shear: 50 / 1.5}}
    - {given: {NEd: -50}, expect: pass, values: {cot_theta: 1.25}}
  beam.crack_control:
    - {expect: pass, limit: 0.3}
  beam.min_depth:
    - {given: {span: 6, support: one_end, MEd: 40}, expect: pass, limit: 40 * 1.3, values: {stress_factor: 1.5}}
  beam.cover:
    - {given: {fck: 20}, expect: pass, values: {cover_durability: 15}}
    - {given: {exposure: X0, fck: 12}, expect: pass, values: {cover_durability: 15}}
    - {given: {exposure: XC2, fck: 25}, expect: fail, limit: 35}
    - {given: {exposure: XC3, fck: 25}, expect: fail, limit: 45}
    - {given: {exposure: XC3, fck: 28}, expect: fail, limit: 40}
    - {given: {exposure: XC3, fck: 40}, expect: pass, values: {cover_durability: 20}}
    - {given: {exposure: XC4, fck: 25}, expect: fail, limit: 45}
    - {given: {exposure: XC4, fck: 28}, expect: fail, limit: 40}
    - {given: {exposure: XC4, fck: 40}, expect: pass, values: {cover_durability: 20}}
    - {given: {exposure: XD1}, expect: incomplete}
    - {given: {design_life: 100}, expect: incomplete}
    - {given: {exposure: XD1, c_min_dur: 35}, expect: fail, limit: 45}
  column.bar_size:
    - {given: {bars: 4T10}, expect: fail, limit: 12}
  punching.shear:
    - {expect: pass, values: {vRd_max: 5.28}}
    - {given: {VEd: 1100, Asw: 2000, sr: 140, link_reach: 1200}, expect: fail, limit: 2 * 0.7471}
