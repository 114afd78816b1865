# Crack control, §7.3, under the quasi-permanent moment. A calculated width or either table will do.
table: [beams, slabs]
topic: Crack control

parameters:
  crack_width_sheltered: {value: 0.4 mm, reference: Table 7.1N}
  crack_width_exposed: {value: 0.3 mm, reference: Table 7.1N}
  crack_k3: {value: 3.4, symbol: "k_{3}", title: Factor on the cover, reference: §7.3.4(3)}
  crack_k4: {value: 0.425, symbol: "k_{4}", title: Factor on the bar, reference: §7.3.4(3)}
  crack_bond: {value: 0.8, symbol: "k_{1}", title: Factor for ribbed bars, reference: §7.3.4(3)}
  crack_bending: {value: 0.5, symbol: "k_{2}", title: Factor for bending, reference: §7.3.4(3)}
  crack_duration: {value: 0.4, symbol: "k_{t}", title: Factor for long-term load, reference: §7.3.4(2)}
  crack_stress_shape: {value: 0.4, symbol: "k_{c}", title: Factor for the stress in bending, reference: §7.3.2(2)}
  thin_slab_most: {value: 200 mm, reference: §7.3.3(1)}
  # Not from the code: a usual figure for concrete that has crept.
  long_term_ratio: {value: 15, symbol: n, title: Long-term modular ratio}

lookups:
  largest_bar:
    symbol: φs*
    reference: Table 7.2N
    match: linear
    rows:
      0.3 mm: {160 MPa: 32 mm, 200 MPa: 25 mm, 240 MPa: 16 mm, 280 MPa: 12 mm, 320 MPa: 10 mm, 360 MPa: 8 mm}
      0.4 mm: {160 MPa: 40 mm, 200 MPa: 32 mm, 240 MPa: 20 mm, 280 MPa: 16 mm, 320 MPa: 12 mm, 360 MPa: 10 mm}
  largest_spacing:
    symbol: smax
    reference: Table 7.3N
    match: linear
    rows:
      0.3 mm: {160 MPa: 300 mm, 200 MPa: 250 mm, 240 MPa: 200 mm, 280 MPa: 150 mm, 320 MPa: 100 mm, 360 MPa: 50 mm}
      0.4 mm: {160 MPa: 300 mm, 200 MPa: 300 mm, 240 MPa: 250 mm, 280 MPa: 200 mm, 320 MPa: 150 mm, 360 MPa: 100 mm}

scopes:
  not_a_tie:
    require: Pu >= 0 or -Pu <= negligible_share * fctm * Ag
    reason: the axial tension is too large for the crack rules of a member in bending

quantities:
  loads_known: {quiet: true, formula: has_loads and states_loads and not given(service_ratio)}
  service_share: if loads_known then (wD + psi_2 * wL) / wu else service_ratio
  M_service: {symbol: "M_{qp}", title: Quasi-permanent moment, reference: EN 1990 (6.16b), formula: service_share * M_face}
  As_far: opposite(As)
  d_far: if As_far > 0 then sum(A_far * z_far over layer where A_far > 0) / As_far else 0
  steel_area: long_term_ratio * (As + As_far)
  steel_moment: long_term_ratio * (As * d + As_far * d_far)
  # The overhangs count where they lie wholly above the neutral axis; else the section is as wide as they are.
  axis_in_web: {quiet: true, formula: flange_compressed and b_flange * hf^2 / 2 + steel_area * hf < steel_moment}
  A_overhang: if axis_in_web then (b_flange - b) * hf else 0
  cracked_width: if axis_in_web then b else compressed_width
  A_cracked: {symbol: "A_{t}", title: Transformed area beside the compressed rectangle, formula: if axis_in_web then steel_area + A_overhang else steel_area}
  S_cracked: {symbol: "S_{t}", title: Its moment about the compressed face, formula: if axis_in_web then steel_moment + A_overhang * hf / 2 else steel_moment}
  x_cracked:
    symbol: x_{II}
    title: Depth of the neutral axis in service
    formula: (sqrt(A_cracked^2 + 2 * cracked_width * S_cracked) - A_cracked) / cracked_width
  I_cracked:
    symbol: I_{II}
    title: Inertia of the cracked section
    formula: >-
      cracked_width * x_cracked^3 / 3 + long_term_ratio * (As * (d - x_cracked)^2 + As_far * (x_cracked - d_far)^2)
      + (if axis_in_web then A_overhang * (hf^2 / 12 + (x_cracked - hf / 2)^2) else 0)
  sigma_service:
    symbol: σ_{s}
    title: Steel stress in service
    formula: >-
      long_term_ratio * M_service * (d - x_cracked) / I_cracked + (if Pu < 0 then -Pu * service_share / As else 0)

  crack_width_most:
    symbol: w_{max}
    title: Limit on the crack width
    reference: Table 7.1N
    formula: 'if corrosion_class in ["X0", "XC1"] then crack_width_sheltered else crack_width_exposed'
  # A lone bar is held to the width of the face.
  face_spacing:
    table: beams
    symbol: s_{bar}
    title: Spacing of the bars at the face
    formula: >-
      if bar_count(bars, 1) > 1
      then (b - 2 * (cover + ds) - bar_least_diameter(bars, 1)) / (bar_count(bars, 1) - 1) else b
  rho_effective:
    symbol: ρ_{p,eff}
    title: Steel ratio of the concrete round the bars
    reference: §7.3.4(2)
    formula: As / (b * min(2.5 * (h - d), (h - x_cracked) / 3))
  alpha_e: {symbol: "α_{e}", title: Modular ratio, formula: Es / Ecm}
  strain_difference:
    symbol: Δε
    title: Mean strain of the steel beyond that of the concrete
    reference: §7.3.4(2)
    formula: >-
      max(sigma_service - crack_duration * fctm * (1 + alpha_e * rho_effective) / rho_effective, 0.6 * sigma_service) / Es
  crack_spacing:
    symbol: s_{r,max}
    title: Greatest spacing of the cracks
    reference: §7.3.4(3)
    formula: >-
      if face_spacing > 5 * (bar_cover + main_bar / 2) then 1.3 * (h - x_cracked)
      else crack_k3 * bar_cover + crack_bond * crack_bending * crack_k4 * main_bar / rho_effective
  crack_width: {symbol: "w_{k}", title: Crack width, reference: §7.3.4(1), formula: crack_spacing * strain_difference}

  table_stress: max(sigma_service, 160 MPa)
  spacing_most: {symbol: "s_{max}", title: Greatest bar spacing, formula: "largest_spacing(crack_width_most, table_stress)"}
  bar_most:
    symbol: φ_{s}
    title: Greatest bar
    reference: §7.3.3(2)
    formula: largest_bar(crack_width_most, table_stress) * fctm / 2.9 MPa * crack_stress_shape * tension_depth / (2 * (h - d))
  too_wide: {quiet: true, formula: crack_width > crack_width_most}
  spacing_serves: {quiet: true, formula: too_wide and known(spacing_most) and face_spacing <= spacing_most}
  bar_serves: {quiet: true, formula: too_wide and not spacing_serves and known(bar_most) and main_bar <= bar_most}

  crack_size_factor:
    symbol: k
    title: Factor for self-equilibrating stresses
    reference: §7.3.2(2)
    formula: max(min(1 - 0.35 * (h - 300 mm) / 500 mm, 1), 0.65)
  As_crack_least:
    symbol: A_{s,min}
    title: Least steel for crack control
    reference: §7.3.2(2)
    formula: crack_stress_shape * crack_size_factor * fctm * b * tension_depth / fy

clauses:
  - id: beam.crack_control
    table: beams
    title: Crack control
    reference: §7.3.4
    scope: not_a_tie
    when: in_tension and As > 0
    require: &crack_control
      - {when: not spacing_serves and not bar_serves, require: crack_width <= crack_width_most}
      - {case: bar spacing, reference: Table 7.3N, when: spacing_serves, require: face_spacing <= spacing_most, message: Bar spacing}
      - {case: bar size, reference: Table 7.2N, when: bar_serves, require: main_bar <= bar_most, message: Bar diameter}
      - {case: least steel, reference: §7.3.2(2), require: As >= As_crack_least}

  - id: slab.crack_control
    table: slabs
    title: Crack control
    reference: §7.3.4
    when: h > thin_slab_most and in_tension and As > 0
    require: *crack_control
