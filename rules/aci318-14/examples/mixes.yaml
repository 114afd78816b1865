typical:
  us:
    mixes: {fc: 5000, w_cm: 0.45}

examples:
  mix.w_cm:
    - {given: {exposure_class: W1, w_cm: 0.55}, expect: fail, limit: 0.50}
    - {given: {exposure_class: W2}, expect: pass, limit: 0.50}
    - {note: S3 has no second option., given: {exposure_class: S3, fly_ash: 0}, expect: pass, limit: 0.45}

  mix.cement_type:
    - {given: {exposure_class: S1, cement_type: II}, expect: pass}
    - {given: {exposure_class: S2, cement_type: II}, expect: fail}
    - {given: {exposure_class: S2, cement_type: V, fly_ash: 0}, expect: pass}
    - {given: {exposure_class: S3, cement_type: V, fly_ash: 20}, expect: pass}
    - {given: {exposure_class: S3, cement_type: V, fly_ash: 0, w_cm: 0.40}, expect: fail}

  mix.air:
    - {given: {exposure_class: F2, air: 5}, expect: fail, limit: 6}
    - {given: {exposure_class: F2, air: 5, fc: 5100}, expect: pass, limit: 5}

  mix.chloride:
    - {given: {exposure_class: C2, chloride: 0.12}, expect: pass, value: 0.12, limit: 0.15}
    - {given: {exposure_class: C2, chloride: 0.12, fly_ash: 15, slag: 20, silica_fume: 5}, expect: fail, value: 0.12 / 0.60}
    - {given: {exposure_class: C2, chloride: 0.12, fly_ash: null}, expect: incomplete}
