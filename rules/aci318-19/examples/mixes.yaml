typical:
  us:
    mixes: {fc: 4500}
  si:
    mixes: {fc: 31}

examples:
  mix.w_cm:
    - {given: {exposure_class: F1, w_cm: 0.55}, expect: pass, limit: 0.55}
    - {given: {exposure_class: F2, w_cm: 0.46}, expect: fail, limit: 0.45}
    - {given: {exposure_class: F3, w_cm: 0.41}, expect: fail, limit: 0.40}
    - {given: {exposure_class: S1, w_cm: 0.50}, expect: pass, limit: 0.50}
    - {given: {exposure_class: S2, w_cm: 0.46}, expect: fail, limit: 0.45}
    - {given: {exposure_class: S3, w_cm: 0.45, fly_ash: 20}, expect: pass, limit: 0.45}
    - {given: {exposure_class: S3, w_cm: 0.45, slag: 40}, expect: pass}
    - {given: {exposure_class: S3, w_cm: 0.45, silica_fume: 5}, expect: pass}
    - {given: {exposure_class: S3, w_cm: 0.45, fly_ash: 0}, expect: fail, limit: 0.40, note: With no pozzolan it is option 2.}
    - {given: {exposure_class: S3, w_cm: 0.45, fly_ash: null}, expect: fail}
    - {given: {exposure_class: W2, w_cm: 0.51}, expect: fail, limit: 0.50}
    - {given: {exposure_class: F1 S1 W2 C2, w_cm: 0.45}, expect: fail, case: corrosion category, limit: 0.40}
    - {given: {exposure_class: F0 S0 W1 C1, w_cm: 0.70}, expect: not_applicable}
    - {given: {exposure_class: F2, w_cm: 0.50, lightweight: yes}, expect: not_applicable}
    - {given: {exposure_class: null, w_cm: 0.50}, expect: incomplete}
    - {given: {exposure_class: F1, sulfate_class: S2, w_cm: 0.50}, expect: fail, limit: 0.45}
    - {given: {freezing_class: F1, water_class: W2, w_cm: 0.50}, expect: pass, limit: 0.50}
    - {given: {exposure_class: F1, corrosion_class: null, w_cm: 0.50}, expect: incomplete}
    - {given: {exposure_class: F2, water_content: 270, portland_content: 480, fly_ash: 20}, expect: pass, value: 270 / 600}
    - {units: si, given: {exposure_class: F2, water_content: 180, cement_content: 360}, expect: fail, value: 0.5}
    - {given: {exposure_class: F2, w_cm: 0.44, water_content: 272, portland_content: 600}, in_full: true, expect: pass}
    - {given: {exposure_class: F2, w_cm: 0.44, water_content: 273.5, portland_content: 600}, in_full: true, expect: incomplete}
    - {given: {exposure_class: F2, w_cm: 0.6, lightweight: yes, density: 145}, in_full: true, expect: incomplete}
    - {given: {exposure_class: F2, w_cm: 0.6, lightweight: yes, density: 118}, in_full: true, expect: not_applicable}

  mix.strength:
    - given: {exposure_class: F1, fc: 3500}
      expect: pass
      limit: 3500
      values: {class_strength("F2"): 4500, class_strength("F3"): 5000, class_strength("S1"): 4000, class_strength("S2"): 4500,
               class_strength("S3"): 4500, class_strength("S3 option 2"): 5000, class_strength("W2"): 4000, class_strength("C2"): 5000}
    - units: si
      given: {exposure_class: F1, fc: 23}
      expect: fail
      limit: 24
      values: {class_strength("F2"): 31, class_strength("F3"): 35, class_strength("S1"): 28, class_strength("S2"): 31,
               class_strength("S3"): 31, class_strength("S3 option 2"): 35, class_strength("W2"): 28, class_strength("C2"): 35}
    - {given: {exposure_class: F2 S1 C2}, expect: fail, case: corrosion category, limit: 5000}
    - {given: {exposure_class: F0, fc: 2400}, expect: fail, limit: 2500}
    - {units: si, given: {exposure_class: F0, fc: 17}, expect: pass, limit: 17}

  mix.air:
    - {given: {exposure_class: F1, agg: 0.375, air: 6}, expect: pass, limit: 6}
    - {given: {exposure_class: F1, agg: 0.5, air: 5}, expect: fail, limit: 5.5}
    - {given: {exposure_class: F1, agg: 0.75, air: 5}, expect: pass, limit: 5}
    - {given: {exposure_class: F1, agg: 1, air: 4}, expect: fail, limit: 4.5}
    - {given: {exposure_class: F1, agg: 2, air: 3.5}, expect: fail, limit: 4}
    - {given: {exposure_class: F1, agg: 3, air: 3.5}, expect: pass, limit: 3.5}
    - {given: {exposure_class: F2, agg: 0.375, air: 7.5}, expect: pass, limit: 7.5}
    - {given: {exposure_class: F3, agg: 0.5, air: 6.5}, expect: fail, limit: 7}
    - {given: {exposure_class: F2, agg: 0.75, air: 6}, expect: pass, limit: 6}
    - {given: {exposure_class: F2, agg: 1.5, air: 5.5}, expect: pass, limit: 5.5}
    - {given: {exposure_class: F3, agg: 2, air: 4.5}, expect: fail, limit: 5}
    - {given: {exposure_class: F2, agg: 3, air: 4.5}, expect: pass, limit: 4.5}
    - {units: si, given: {exposure_class: F1, agg: 9.5, air: 6}, expect: pass, limit: 6}
    - {units: si, given: {exposure_class: F1, agg: 12.5, air: 5}, expect: fail, limit: 5.5}
    - {units: si, given: {exposure_class: F1, agg: 19, air: 5}, expect: pass, limit: 5}
    - {units: si, given: {exposure_class: F1, agg: 25, air: 4}, expect: fail, limit: 4.5}
    - {units: si, given: {exposure_class: F1, agg: 50, air: 3.5}, expect: fail, limit: 4}
    - {units: si, given: {exposure_class: F1, agg: 75, air: 3.5}, expect: pass, limit: 3.5}
    - {units: si, given: {exposure_class: F2, agg: 9.5, air: 7.5}, expect: pass, limit: 7.5}
    - {units: si, given: {exposure_class: F3, agg: 12.5, air: 6.5}, expect: fail, limit: 7}
    - {units: si, given: {exposure_class: F2, agg: 19, air: 6}, expect: pass, limit: 6}
    - {units: si, given: {exposure_class: F2, agg: 37.5, air: 5.5}, expect: pass, limit: 5.5}
    - {units: si, given: {exposure_class: F3, agg: 50, air: 4.5}, expect: fail, limit: 5}
    - {units: si, given: {exposure_class: F2, agg: 75, air: 4.5}, expect: pass, limit: 4.5}
    - {given: {exposure_class: F2, agg: 0.625, air: 6.5}, expect: fail, limit: 7, note: A size between two takes the smaller.}
    - {given: {exposure_class: F2, agg: 19 mm, air: 6}, expect: pass, limit: 6}
    - {given: {exposure_class: F2, fc: 5000, air: 5}, expect: pass, limit: 6 - 1}
    - {units: si, given: {exposure_class: F2, fc: 35, air: 5}, expect: pass, limit: 6 - 1}
    - {given: {exposure_class: F0 C1, air: 2}, expect: not_applicable}

  mix.cement_type:
    - {given: {exposure_class: S1, cement_type: I/II}, expect: pass}
    - {given: {exposure_class: S1, cement_type: IL(MS)}, expect: pass}
    - {given: {exposure_class: S1, cement_type: I}, expect: fail}
    - {given: {exposure_class: S1, cement_type: I, c3a: 7.9}, expect: pass}
    - {given: {exposure_class: S1, cement_type: I, c3a: 8}, expect: fail}
    - {given: {exposure_class: S2, cement_type: II}, expect: fail}
    - {given: {exposure_class: S2, cement_type: Type 5}, expect: pass}
    - {given: {exposure_class: S2, cement_type: IL(5)}, expect: fail}
    - {given: {exposure_class: S2, cement_type: III, c3a: 4.9}, expect: pass}
    - {given: {exposure_class: S2, cement_type: III, c3a: 5}, expect: fail}
    - {given: {exposure_class: S3, cement_type: V, slag: 40}, expect: pass}
    - {given: {exposure_class: S3, cement_type: I, c3a: 4, slag: 40}, expect: fail, note: Low C3A serves only S1 and S2.}
    - {given: {exposure_class: S1, cement_type: CEM II/B 42.5}, expect: incomplete}
    - {given: {exposure_class: S0, cement_type: I}, expect: not_applicable}

  mix.chloride:
    - {given: {exposure_class: C0, chloride: 1}, expect: pass, limit: 1}
    - {given: {exposure_class: C1, chloride: 0.31}, expect: fail, limit: 0.30}
    - {given: {exposure_class: C2, chloride: 0.16}, expect: fail, limit: 0.15}
    - {given: {exposure_class: C2, chloride: 0.14, slag: 50}, expect: pass, value: 0.14}
    - {given: {exposure_class: C2, chloride: 0.13, slag: 45, fly_ash: 10, silica_fume: 5}, expect: fail, value: 0.13 / (0.4 + 0.4)}
    - {given: {exposure_class: C2, chloride: 0.14, slag: 53}, expect: pass, value: 0.14 / 0.94}
    - {given: {exposure_class: C2, chloride: 0.1, slag: 60, fly_ash: 40}, expect: incomplete}
    - {given: {exposure_class: C2, chloride: 0.1, portland_content: 150, slag_content: 450}, expect: fail, value: 0.1 * 600 / 300}
    - {given: {exposure_class: F3, chloride: 0.2}, expect: fail, limit: 0.15, note: Deicers are an outside source of chloride.}
    - {given: {corrosion_class: C1, chloride: 0.2}, expect: pass, limit: 0.30}
    - {units: si, given: {exposure_class: C1, chloride: 0.2, slag: 75}, expect: fail, value: 0.2 / 0.5}

  mix.supplementary:
    # The batch weights give 240 / 600 = 40 % of slag.
    - {in_full: true, given: {exposure_class: F3, fly_ash: 0, silica_fume: 0, portland_content: 360, slag_content: 240, slag: 41.4}, expect: pass}
    - {in_full: true, given: {exposure_class: F3, fly_ash: 0, silica_fume: 0, portland_content: 360, slag_content: 240, slag: 41.6}, expect: incomplete}
    - {given: {exposure_class: F3, fly_ash: 25, slag: 15, silica_fume: 10}, expect: pass, ratio: 1}
    - {given: {exposure_class: F3, fly_ash: 26, slag: 0, silica_fume: 0}, expect: fail, limit: 25}
    - {given: {exposure_class: F3, fly_ash: 0, slag: 51, silica_fume: 0}, expect: fail, case: slag, limit: 50}
    - {given: {exposure_class: F3, fly_ash: 0, slag: 0, silica_fume: 11}, expect: fail, limit: 10}
    - {given: {exposure_class: F3, fly_ash: 20, slag: 30, silica_fume: 5}, expect: fail, case: all three, limit: 50}
    - {given: {exposure_class: F3, fly_ash: 20, slag: null, silica_fume: 5}, expect: incomplete}
    - {given: {exposure_class: F2, fly_ash: 40, slag: 0, silica_fume: 0}, expect: not_applicable}

  mix.usual_practice:
    - {given: {w_cm: 0.60, cement_content: 400, air: 7.5}, expect: pass}
    - {given: {w_cm: 0.65, cement_content: 600, air: 6}, expect: warn, limit: 0.60}
    - {given: {w_cm: 0.45, cement_content: 850, air: 6}, expect: warn, limit: 800}
    - {given: {w_cm: 0.45, cement_content: 600, air: 8}, expect: warn, limit: 7.5}
    - {units: si, given: {w_cm: 0.45, cement_content: 230, air: 6}, expect: warn, limit: 237}
    - {units: si, given: {w_cm: 0.45, cement_content: 480, air: 6}, expect: warn, limit: 475}
