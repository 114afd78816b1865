table: beams

parameters:
  stirrups_from: {us: 1, si: 0.083, reference: §9.6.3.1}
  shallow_depth: {us: 10 in, si: 250 mm, reference: Table 9.6.3.1}
  shallow_flanged_depth: {us: 24 in, si: 600 mm, reference: Table 9.6.3.1}
  shallow_per_flange: {value: 2.5, reference: Table 9.6.3.1}
  shallow_per_web: {value: 0.5, reference: Table 9.6.3.1}

quantities:
  s: {symbol: s, title: Stirrup spacing, formula: bar_spacing(stirrups)}
  Av_s:
    symbol: Av/s
    title: Shear steel
    measure: area_per_length
    formula: if has_stirrups then stirrup_legs * bar_area(stirrups) / s else 0
  # §22.5.3.2 lifts the cap on √f'c for a beam with the least stirrups.
  root_fc_shear: if has_least_stirrups then root(fc) else root_fc_capped
  shallow: >-
    given(h) and (h <= shallow_depth
    or (flanged and h <= min(max(shallow_per_flange * hf, shallow_per_web * b), shallow_flanged_depth)))
  usual_stirrup_threshold: phi_shear * stirrups_from * lambda * root(fc) * b * d
  stirrup_threshold:
    symbol: V_{u,min}
    title: Shear above which stirrups are needed
    formula: if shallow then phi_shear * Vc else usual_stirrup_threshold
  leg_spacing:
    symbol: s_{w}
    title: Spacing of the legs across the width
    formula: if stirrup_legs > 1 then (b - 2 * cover - ds) / (stirrup_legs - 1) else b

clauses:
  - id: beam.shear
    topic: Strength
    title: Shear strength
    reference: §22.5.1.1
    scope: not_deep
    when: in_tension
    require: V_acting <= phi_Vn

  - id: beam.min_stirrups
    topic: Stirrups
    title: Minimum stirrups
    reference: §9.6.3.1, Table 9.6.3.4
    scope: not_deep
    when: in_tension and V_acting > stirrup_threshold
    require: Av_s >= Av_s_min

  - id: beam.stirrup_spacing
    topic: Stirrups
    title: Stirrup spacing along the beam
    reference: Table 9.7.6.2.2
    scope: not_deep
    when: has_stirrups and in_tension
    require:
      - s <= s_most
      - {case: high shear, when: high_shear, require: s <= s_most_halved}

  - id: beam.leg_spacing
    topic: Stirrups
    title: Stirrup legs across the width
    reference: Table 9.7.6.2.2
    scope: not_deep
    when: has_stirrups and in_tension
    require:
      - leg_spacing <= min(d, stirrup_spacing_most)
      - {case: high shear, when: high_shear, require: "leg_spacing <= min(d / 2, stirrup_spacing_halved)"}
    advice: add legs
