typical:
  si:
    mixes: {fc: C30/37, w_cm: 0.55, cement_content: 300}

examples:
  mix.w_cm:
    - {given: {exposure_class: XC1}, expect: pass, limit: 0.65}
    - {given: {exposure_class: XC2}, expect: pass, limit: 0.6}
    - {given: {exposure_class: XC3}, expect: pass, limit: 0.55}
    - {given: {exposure_class: XC4}, expect: warn, limit: 0.5}
    - {given: {exposure_class: XS1}, expect: warn, limit: 0.5}
    - {given: {exposure_class: XS2}, expect: warn, limit: 0.45}
    - {given: {exposure_class: XS3}, expect: warn, limit: 0.45}
    - {given: {exposure_class: XD1}, expect: pass, limit: 0.55}
    - {given: {exposure_class: XD2}, expect: pass, limit: 0.55}
    - {given: {exposure_class: XD3}, expect: warn, limit: 0.45}
    - {given: {exposure_class: XF1}, expect: pass, limit: 0.55}
    - {given: {exposure_class: XF2}, expect: pass, limit: 0.55}
    - {given: {exposure_class: XF3}, expect: warn, limit: 0.5}
    - {given: {exposure_class: XF4}, expect: warn, limit: 0.45}
    - {given: {exposure_class: XA1}, expect: pass, limit: 0.55}
    - {given: {exposure_class: XA2}, expect: warn, limit: 0.5}
    - {given: {exposure_class: XA3}, expect: warn, limit: 0.45}
    - {given: {exposure_class: XC1 XD3 XF1}, expect: warn, limit: 0.45}
    - {given: {exposure_class: XC3/4}, expect: warn, limit: 0.50}
    - {given: {exposure_class: XF3/4}, expect: warn, limit: 0.45, case: frost attack}
    - {given: {exposure_class: X0}, expect: not_applicable}

  mix.strength:
    - {given: {exposure_class: XC1}, expect: pass, limit: 20}
    - {given: {exposure_class: XC2}, expect: pass, limit: 25}
    - {given: {exposure_class: XC3}, expect: pass, limit: 30}
    - {given: {exposure_class: XC4}, expect: pass, limit: 30}
    - {given: {exposure_class: XS1}, expect: pass, limit: 30}
    - {given: {exposure_class: XS2}, expect: warn, limit: 35}
    - {given: {exposure_class: XS3}, expect: warn, limit: 35}
    - {given: {exposure_class: XD1}, expect: pass, limit: 30}
    - {given: {exposure_class: XD2}, expect: pass, limit: 30}
    - {given: {exposure_class: XD3}, expect: warn, limit: 35}
    - {given: {exposure_class: XF1}, expect: pass, limit: 30}
    - {given: {exposure_class: XF2}, expect: pass, limit: 25}
    - {given: {exposure_class: XF3}, expect: pass, limit: 30}
    - {given: {exposure_class: XF4}, expect: pass, limit: 30}
    - {given: {exposure_class: XA1}, expect: pass, limit: 30}
    - {given: {exposure_class: XA2}, expect: pass, limit: 30}
    - {given: {exposure_class: XA3}, expect: warn, limit: 35}
    - {given: {exposure_class: X0}, expect: pass, limit: 12}
    - {given: {exposure_class: XF1 XD3}, expect: warn, limit: 35}
    - {given: {exposure_class: XF1 XF2, fc: C25/30}, expect: warn, limit: 30}
    - {given: {exposure_class: X0, fc: M30}, expect: pass, limit: 15}
    - {given: {exposure_class: XC1, fc: M30}, expect: pass, limit: 25}
    - {given: {exposure_class: XC2, fc: M30}, expect: pass, limit: 30}
    - {given: {exposure_class: XC3, fc: M30}, expect: warn, limit: 37, note: M30 is not C30/37.}
    - {given: {exposure_class: XS3, fc: M30}, expect: warn, limit: 45}

  mix.cement_content:
    - {given: {exposure_class: XC1}, expect: pass, limit: 260}
    - {given: {exposure_class: XC2}, expect: pass, limit: 280}
    - {given: {exposure_class: XC3}, expect: pass, limit: 280}
    - {given: {exposure_class: XC4}, expect: pass, limit: 300}
    - {given: {exposure_class: XS1}, expect: pass, limit: 300}
    - {given: {exposure_class: XS2}, expect: warn, limit: 320}
    - {given: {exposure_class: XS3}, expect: warn, limit: 340}
    - {given: {exposure_class: XD1}, expect: pass, limit: 300}
    - {given: {exposure_class: XD2}, expect: pass, limit: 300}
    - {given: {exposure_class: XD3}, expect: warn, limit: 320}
    - {given: {exposure_class: XF1}, expect: pass, limit: 300}
    - {given: {exposure_class: XF2}, expect: pass, limit: 300}
    - {given: {exposure_class: XF3}, expect: warn, limit: 320}
    - {given: {exposure_class: XF4}, expect: warn, limit: 340}
    - {given: {exposure_class: XA1}, expect: pass, limit: 300}
    - {given: {exposure_class: XA2}, expect: warn, limit: 320}
    - {given: {exposure_class: XA3}, expect: warn, limit: 360}
    - {given: {exposure_class: XC4, portland_content: 280}, without: [cement_content], expect: warn, value: 280}

  mix.air:
    - {given: {exposure_class: XF2, air: 4}, expect: pass, limit: 4}
    - {given: {exposure_class: XF4, air: 3.5}, expect: warn}
    - {given: {exposure_class: XF1, air: 2}, expect: not_applicable}
