# One-way shear. Each table says what its b, d, As, Nu and Av_s are.
parameters:
  phi_shear: {value: 0.75, symbol: "φ_{v}", title: Strength reduction factor for shear, reference: Table 21.2.1}
  vc_simple: {us: 2, si: 0.17, reference: Table 22.5.5.1}
  vc_with_rho: {us: 8, si: 0.66, reference: Table 22.5.5.1}
  vc_most: {us: 5, si: 0.42, reference: §22.5.5.1.1}
  vc_axial_divisor: {value: 6, reference: Table 22.5.5.1}
  vc_axial_most: {value: 0.05, reference: §22.5.5.1.2}
  size_effect_depth: {us: 10 in, si: 250 mm, reference: §22.5.5.1.3}
  root_fc_most: {us: 100 psi, si: 8.3 MPa, reference: §22.5.3.1}
  vs_most: {us: 8, si: 0.66, reference: §22.5.1.2}
  vs_halving: {us: 4, si: 0.33, reference: Table 9.7.6.2.2}
  Av_min_root: {us: 0.75, si: 0.062, reference: Table 9.6.3.4}
  Av_min_stress: {us: 50 psi, si: 0.35 MPa, reference: Table 9.6.3.4}
  stirrup_spacing_most: {us: 24 in, si: 600 mm, reference: Table 9.7.6.2.2}
  stirrup_spacing_halved: {us: 12 in, si: 300 mm, reference: Table 9.7.6.2.2}

quantities:
  root_fc_capped: if root(fc) <= root_fc_most then root(fc) else root_fc_most
  root_fc_shear: root_fc_capped
  web: b
  fyt_shear: fyt_used
  Nu: Pu
  lambda_s:
    symbol: λ_{s}
    title: Size effect factor
    reference: §22.5.5.1.3
    formula: min(sqrt(2 / (1 + d / size_effect_depth)), 1)
  rho_w: {symbol: "ρ_{w}", title: Tension steel ratio, formula: As / (web * d)}
  Av_s_min:
    symbol: (Av/s)_{min}
    title: Least shear steel
    measure: area_per_length
    formula: max(Av_min_root * root(fc), Av_min_stress) * web / fyt_shear
  has_least_stirrups: Av_s > 0 and Av_s >= Av_s_min
  vc_concrete: >-
    if has_least_stirrups then max(vc_simple, vc_with_rho * rho_w^(1/3)) * lambda * root_fc_shear
    else vc_with_rho * lambda_s * lambda * rho_w^(1/3) * root_fc_shear
  vc_most_stress: vc_most * lambda * root_fc_shear
  vc_within_cap: {quiet: true, formula: vc_concrete <= vc_most_stress}
  vc:
    symbol: v_{c}
    title: Shear stress that the concrete carries
    reference: Table 22.5.5.1
    formula: >-
      if Nu != 0
      then max(min(vc_concrete + min(Nu / (vc_axial_divisor * Ag), vc_axial_most * fc), vc_most_stress), 0)
      else if vc_within_cap then vc_concrete else vc_most_stress
  Vc: {symbol: "V_{c}", title: Shear strength of the concrete, formula: vc * web * d}
  Vs:
    symbol: V_{s}
    title: Shear strength of the steel, held to the section limit
    reference: §22.5.8.5.3, §22.5.1.2
    formula: min(Av_s * fyt_shear * d, vs_most * root(fc) * web * d)
  phi_Vn:
    symbol: φV_{n}
    title: Design shear strength
    formula: if Av_s > 0 then phi_shear * (Vc + Vs) else phi_shear * Vc
  Vs_required: {symbol: "V_{s,req}", title: Shear left to the steel, formula: "max(V_acting / phi_shear - Vc, 0)"}
  high_shear: Vs_required > vs_halving * root(fc) * web * d
  s_most: min(d / 2, stirrup_spacing_most)
  s_most_halved: min(d / 4, stirrup_spacing_halved)
