# Materials, strain limits and cover, as every kind of member uses them.
parameters:
  Es: {us: 29000000 psi, si: 200000 MPa, symbol: "E_{s}", title: Modulus of steel, reference: §20.2.2.2}
  eps_cu: {value: 0.003, symbol: "ε_{cu}", title: Crushing strain, reference: §22.2.2}
  block_factor: {value: 0.85, reference: §22.2.2}
  beta1_most: 0.85
  beta1_least: 0.65
  beta1_drop: 0.05
  beta1_from: {us: 4000 psi, si: 28 MPa}
  beta1_step: {us: 1000 psi, si: 7 MPa}
  beta1_until: {us: 8000 psi, si: 55 MPa}
  phi_tension: {value: 0.90, reference: Table 21.2.2}
  phi_tied: {value: 0.65, reference: Table 21.2.2}
  phi_spiral: {value: 0.75, reference: Table 21.2.2}
  transition_strain: {value: 0.003, reference: Table 21.2.2}
  fc_least: {us: 2500 psi, si: 17 MPa, reference: Table 19.2.1.1}
  fy_most: {us: 100000 psi, si: 690 MPa, reference: Table 20.2.2.4(a)}
  fy_shear_most: {us: 60000 psi, si: 420 MPa, reference: Table 20.2.2.4(a)}
  lambda_least: {value: 0.75, reference: §19.2.4}
  lambda_sand: {value: 0.85, reference: §19.2.4}
  lambda_per_density: {us: 0.0075 / 1 pcf, si: 0.00047 / 1 kg/m^3, unconfirmed: si}
  Ec_factor: {us: 57000, si: 4700, reference: §19.2.2.1}
  Ec_density_factor: {us: 33, si: 0.043, reference: §19.2.2.1}
  unit_density: {us: 1 pcf, si: 1 kg/m^3}
  Ec_density_most: {us: 160 pcf, si: 2560 kg/m^3, reference: §19.2.2.1, unconfirmed: si}
  cover_earth: {us: 3 in, si: 75 mm, reference: Table 20.5.1.3.1}
  cover_weather_small: {us: 1.5 in, si: 40 mm, reference: Table 20.5.1.3.1}
  cover_weather_large: {us: 2 in, si: 50 mm, reference: Table 20.5.1.3.1}
  cover_interior: {us: 1.5 in, si: 40 mm, reference: Table 20.5.1.3.1}
  cover_interior_slab: {us: 0.75 in, si: 20 mm, reference: Table 20.5.1.3.1}
  # Sizes go by designation, so each limit sits just above its bar: No. 5 or 16, No. 11 or 36.
  largest_small_bar: {us: 0.63 in, si: 16 mm, unconfirmed: si}
  largest_usual_bar: {us: 1.42 in, si: 36 mm, unconfirmed: si}
  gap_least: {us: 1 in, si: 25 mm, reference: §25.2.1}
  gap_per_aggregate: 4 / 3
  form_per_aggregate: {value: 5, reference: §26.4.2.1(a)(5)}
  slab_per_aggregate: {value: 3, reference: §26.4.2.1(a)(5)}

quantities:
  lambda:
    table: [beams, slabs, two_way_slabs, columns, punching, walls, footings, anchorage]
    symbol: λ
    title: Lightweight factor
    reference: §19.2.4
    formula: either(lambda, lambda_of_concrete)
  lambda_of_concrete: >-
    if given(wc) then min(max(lambda_per_density * wc, lambda_least), 1) else lambda_by_aggregate
  lambda_by_aggregate: >-
    if concrete_type == "normalweight" then 1
    else if concrete_type == "sand_lightweight" then lambda_sand else lambda_least
  # A stated λ below 1 marks lightweight concrete too, so its density is needed.
  called_lightweight: concrete_type != "normalweight" or (given(lambda) and cell(lambda) < 1)
  fy_used: if fy <= fy_most then fy else fy_most
  fyt_used: if fyt <= fy_shear_most then fyt else fy_shear_most
  beta1:
    symbol: β_{1}
    title: Depth factor of the stress block
    reference: Table 22.2.2.4.3
    formula: >-
      if fc <= beta1_from then beta1_most
      else if fc < beta1_until then beta1_most - beta1_drop * (fc - beta1_from) / beta1_step
      else beta1_least
  eps_ty:
    symbol: ε_{ty}
    title: Yield strain
    reference: §21.2.2.1
    formula: if yield_strain_rounded then grade_60_yield_strain else fy_used / Es
  eps_tc:
    symbol: ε_{tc}
    title: Strain from which a section is tension-controlled
    reference: Table 21.2.2
    formula: eps_ty + transition_strain
  eps_least:
    symbol: ε_{t,min}
    title: Least net tensile strain
    formula: eps_tc
  phi_low: phi_tied
  phi:
    symbol: φ
    title: Strength reduction factor
    reference: Table 21.2.2
    formula: >-
      if eps_t >= eps_tc then phi_tension
      else if eps_t <= eps_ty then phi_low
      else phi_low + (phi_tension - phi_low) * (eps_t - eps_ty) / (eps_tc - eps_ty)
  Ec:
    symbol: E_{c}
    title: Modulus of concrete
    reference: §19.2.2.1
    formula: >-
      if not called_lightweight and not given(wc) then Ec_factor * root(fc)
      else Ec_density_factor * (min(needed(wc), Ec_density_most) / unit_density)^1.5 * root(fc)

  # For their clear spacing, each table says if it `has_pitch`, and what its closest `pitch` and `pitched_bar` are.
  dagg: {table: [punching, anchorage], formula: 0 in}

  # Each table says what its `outer_bar` and `main_bar` diameters are, and its `sheltered_cover`.
  sheltered_cover: cover_interior
  sheltered_slab_cover: if main_bar <= largest_usual_bar then cover_interior_slab else cover_interior
  main_cover_least:
    symbol: c_{c,min}
    title: Least cover to the main bars
    formula: >-
      if exposure == "earth" then cover_earth
      else if exposure == "interior" then sheltered_cover
      else if main_bar <= largest_small_bar then cover_weather_small else cover_weather_large
  outer_cover_least:
    symbol: c_{c,min}
    title: Least cover to the transverse bars
    formula: >-
      if exposure == "earth" then cover_earth
      else if exposure == "interior" then cover_interior
      else if outer_bar <= largest_small_bar then cover_weather_small else cover_weather_large

topic: Materials
clauses:
  - id: concrete_strength
    prefixes: &members {beams: beam, slabs: slab, two_way_slabs: two_way, columns: column, punching: punching,
                        walls: wall, footings: footing}
    title: Least concrete strength
    reference: Table 19.2.1.1
    require: fc >= fc_least

  - id: steel_grade
    prefixes: *members
    title: Yield strength that may be counted
    reference: Table 20.2.2.4(a)
    severity: alert
    require: fy <= fy_most
    advice: the calculations use the limit

  # Beams, one-way slabs and columns have this limit in their `bar_spacing`.
  - id: clear_spacing
    prefixes: {two_way_slabs: two_way, punching: punching, walls: wall, footings: footing, anchorage: anchorage}
    title: Clear spacing of bars
    reference: §25.2.1
    when: has_pitch
    require: {require: "pitch - pitched_bar >= max(gap_least, pitched_bar, gap_per_aggregate * dagg)", message: Clear spacing}
