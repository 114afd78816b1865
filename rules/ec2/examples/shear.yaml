typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120}
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30}

examples:
  # Two legs of T8@200 are 0.50265 mm²/mm; z = 451.8; ν = 0.528 at C30, and not 0.616.
  beam.shear:
    - note: The concrete's resistance is not added, and fywd is not held to 400.
      expect: pass
      limit: 0.50265 * 451.8 * 434.78 * 2.5 / 1000
      values: {nu: 0.528, VRd_max: 300 * 451.8 * 0.528 * 20 / 2.9 / 1000}
    - {given: {VEd: -260}, expect: fail, value: 260}
    - {given: {fywk: 690}, expect: pass, values: {fywd: 600 / 1.15}}
    - note: The links and the struts give way together.
      given: {stirrups: T12@125}
      expect: pass
      limit: 1.80956 * 448.2 * 434.78 * sqrt(3168 / 786.76 - 1) / 1000
    - {given: {stirrups: T12@50}, expect: pass, limit: 300 * 448.2 * 10.56 / 2 / 1000}
    - {note: Compression does not raise the struts' resistance., given: {stirrups: T12@50, NEd: 400}, expect: pass, limit: 300 * 448.2 * 10.56 / 2 / 1000}
    - {given: {stirrups: none}, expect: fail, limit: 0.12 * (1 + sqrt(200 / 510)) * (3000 * 942.48 / 153000)^(1/3) * 153}
    - {note: The concrete alone takes more than these links., given: {stirrups: T6@600, VEd: 60}, expect: pass, limit: 0.12 * (1 + sqrt(200 / 504)) * (3000 * 942.48 / 151200)^(1/3) * 151.2}
    - {given: {stirrups: none, bottom_bars: 2T10}, expect: fail, limit: 0.035 * (1 + sqrt(200 / 515))^1.5 * sqrt(30) * 154.5}
    - {given: {stirrups: none, bottom_bars: 3T40}, expect: pass, values: {rho_shear: 0.02}, parameters: {gamma_c: 1.2}}
    - {given: {stirrups: none, NEd: 330}, expect: pass, limit: (0.51591 + 0.15 * 2) * 153}
    - {given: {stirrups: none, NEd: 990}, expect: pass, values: {sigma_cp: 4}}
    - {given: {stirrups: none, NEd: -700}, expect: fail, limit: 0}
    - {given: {stirrups: none}, parameters: {v_min_factor: 1}, expect: pass, limit: 0.5 * 10.56 * 153}
  slab.shear:
    - {expect: pass, limit: 0.035 * 2^1.5 * sqrt(30) * 150}
    - {given: {VEd: 85}, expect: fail}
  beam.min_stirrups:
    - {expect: pass, limit: 0.08 * sqrt(30) / 500 * 300}
    - {given: {stirrups: T6@250}, expect: fail}
    - {given: {stirrups: none, VEd: 5}, expect: fail}
  beam.stirrup_spacing:
    - {expect: pass, limit: 0.75 * 502}
    - {given: {stirrups: T8@400}, expect: fail}
  beam.leg_spacing:
    - {expect: pass, value: 300 - 60 - 8, limit: 0.75 * 502}
    - {given: {legs: 1}, expect: pass, value: 300}
    - {given: {b: 700, h: 1000}, expect: fail, limit: 600}
    - {given: {b: 700, legs: 3}, expect: pass, value: 316}
