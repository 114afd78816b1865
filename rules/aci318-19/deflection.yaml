# Least depth, and deflection under uniform service load. `stage` is how much of the load acts.
table: [beams, slabs]
topic: Depth and deflection

parameters:
  depth_fy_base: {value: 0.4, reference: §9.3.1.1.1}
  depth_fy_scale: {us: 100000 psi, si: 700 MPa, reference: §9.3.1.1.1}
  depth_light_base: {value: 1.65, reference: §9.3.1.1.2}
  depth_light_slope: {us: 0.005 / 1 pcf, si: 0.0003 / 1 kg/m^3, reference: §9.3.1.1.2}
  depth_light_least: {value: 1.09, reference: §9.3.1.1.2}
  depth_light_until: {us: 115 pcf, si: 1840 kg/m^3, reference: §9.3.1.1.2}
  rupture_root: {us: 7.5, si: 0.62, reference: §19.2.3.1}
  cracking_share: {value: 2 / 3, reference: Table 24.2.3.5}
  creep_factor: {value: 2.0, symbol: ξ, title: Time factor for five years or more, reference: §24.2.4.1}
  creep_per_steel: {value: 50, reference: §24.2.4.1}

lookups:
  beam_span_per_depth:
    symbol: span/depth
    reference: Table 9.3.1.1
    rows: {simple: 16, one_end: 18.5, both_ends: 21, cantilever: 8}
  slab_span_per_depth:
    symbol: span/depth
    reference: Table 7.3.1.1
    rows: {simple: 20, one_end: 24, both_ends: 28, cantilever: 10}
  span_per_deflection:
    symbol: span/deflection
    reference: Table 24.2.2
    rows: {flat_roof: 180, nothing: 360, robust: 240, fragile: 480}

quantities:
  depth_for_grade: span_bending / span_per_depth * (depth_fy_base + fy / depth_fy_scale)
  is_light: (given(wc) or called_lightweight) and needed(wc) <= depth_light_until
  h_min:
    symbol: h_{min}
    title: Least depth without a deflection calculation
    formula: >-
      if is_light then depth_for_grade * max(depth_light_base - depth_light_slope * wc, depth_light_least)
      else depth_for_grade
  n: {symbol: n, title: Modular ratio, formula: Es / Ec}
  n_compression: n - 1
  far_depth:
    symbol: d′
    title: Depth of the compression bars
    formula: sum(opposite(A_layer * z_layer) over layer where A_far > 0) / opposite(As)
  far_compressed:
    quiet: true
    formula: opposite(As) > 0 and compression_width * far_depth^2 / 2 < n * As * (d - far_depth)
  far_area: if far_compressed then n_compression * opposite(As) else 0
  far_moment: if far_compressed then n_compression * opposite(As) * far_depth else 0
  axis_below_flange:
    quiet: true
    formula: b_flange * hf^2 / 2 + far_area * hf - far_moment < n * As * (d - hf)
  cracked_in_web: flange_compressed and axis_below_flange
  cracked_width: if cracked_in_web then b else compression_width
  overhang_area: if cracked_in_web then (b_flange - b) * hf else 0
  transformed_area:
    symbol: A_{tr}
    title: Transformed area, the web aside
    formula: n * As + far_area + overhang_area
  transformed_moment:
    symbol: Q_{tr}
    title: Its moment about the compression face
    formula: n * As * d + far_moment + (if cracked_in_web then overhang_area * hf / 2 else 0)
  kd:
    symbol: kd
    title: Depth of the neutral axis of the cracked section
    formula: (sqrt(transformed_area^2 + 2 * cracked_width * transformed_moment) - transformed_area) / cracked_width
  Icr:
    symbol: I_{cr}
    title: Inertia of the cracked section
    formula: >-
      cracked_width * kd^3 / 3 + n * As * (d - kd)^2
      + (if far_compressed then far_area * (kd - far_depth)^2 else 0)
      + (if cracked_in_web then overhang_area * (hf^2 / 12 + (kd - hf / 2)^2) else 0)
  Ig:
    symbol: I_{g}
    title: Gross inertia
    formula: >-
      if flanged then (b * h^3 + (b_flange - b) * hf^3) / 3 - Ag * centroid_from_top^2 else b * h^3 / 12
  fr: {table: [beams, slabs, walls], symbol: "f_{r}", title: Modulus of rupture, formula: rupture_root * lambda * root(fc)}
  Mcr: {symbol: "M_{cr}", title: Cracking moment, formula: fr * Ig / (h - centroid)}
  w_stage: >-
    if stage == "dead" then wD else if stage == "sustained" then wD + sustained_share * wL else wD + wL
  Ma:
    symbol: M_{a}
    title: Service moment
    formula: w_stage * span_bending^2 / (if support == "cantilever" then 2 else span_divisor)
  Ie:
    symbol: I_{e}
    title: Effective inertia
    reference: Table 24.2.3.5
    formula: >-
      if Ma <= cracking_share * Mcr then Ig
      else min(Icr / (1 - (cracking_share * Mcr / Ma)^2 * (1 - Icr / Ig)), Ig)
  # A continuous span takes the end moments that balance its §6.5 midspan moment.
  delta:
    symbol: Δ
    title: Immediate deflection
    measure: length
    formula: >-
      if As == 0 then unknown("the face in tension has no bars")
      else if support == "cantilever" then Ma * span^2 / (4 * Ec * Ie)
      else if support == "simple" then 5 * Ma * span_bending^2 / (48 * Ec * Ie)
      else if coefficients_apply then (6 * Ma - w_stage * span^2 / 8) * span^2 / (48 * Ec * Ie)
      else unknown("the live load or the spans are beyond the limits of the §6.5 coefficients")
    assumed_when: support == "cantilever"
    assumption: the support of a cantilever does not rotate
  delta_live:
    symbol: Δ_{L}
    title: Deflection under the live load
    formula: sum(delta over stage where stage == "full") - sum(delta over stage where stage == "dead")
    assumed_when: moment_stated
    assumption: deflection comes from the uniform loads alone, whatever moment is stated
  lambda_delta:
    symbol: λ_{Δ}
    title: Long-term factor
    reference: §24.2.4.1
    formula: creep_factor / (1 + creep_per_steel * opposite(As) / (compression_width * d))
    assumed_when: opposite(As) > 0 and not given(zone) and support != "simple"
    assumption: the bars of the compression face run the whole span, and so lessen creep
  delta_attached: lambda_delta * sum(delta over stage where stage == "sustained") + delta_live
  # Where nothing attached would be damaged, the limit for a bare floor must hold as well.
  bare_floor_governs: >-
    attached == "robust"
    and delta_live * span_per_deflection("nothing") > delta_attached * span_per_deflection(attached)
  deflection:
    symbol: Δ_{check}
    title: Deflection
    formula: if attached in ["nothing", "flat_roof"] or bare_floor_governs then delta_live else delta_attached
  deflection_most:
    symbol: Δ_{max}
    title: Greatest deflection
    measure: length
    formula: span_bending / (if bare_floor_governs then span_per_deflection("nothing") else span_per_deflection(attached))
  governs_deflection: >-
    if support == "cantilever" then face == "top" and not (between_ends or at_outer_end)
    else face == "bottom" and (not given(zone) or in_middle)
  deflection_ratio: >-
    max(max(deflection / deflection_most over face where governs_deflection) over item
        where any(governs_deflection over face))
  deflection_passes: has_loads and known(deflection_ratio) and deflection_ratio <= 1
  fragile: attached == "fragile"
  lacks_middle: given(zone) and support != "cantilever" and not any(in_middle over item)
  deflection_wanted: >-
    (governs_deflection and (fragile or h < h_min or (has_loads and given(attached))))
    or (fragile and lacks_middle and face == "bottom")
  # Where finishes are fragile the depth proves nothing, so the loads are needed.
  deflection_checked: >-
    if lacks_middle then unknown("no row describes the middle of the span")
    else if fragile then needed(deflection) else deflection

clauses:
  - id: beam.min_depth
    table: beams
    title: Minimum depth
    reference: Table 9.3.1.1
    require: &depth
      - when: not fragile and (h >= h_min or not deflection_passes)
        require: h >= h_min
      - case: by calculated deflection
        when: (fragile or h < h_min) and deflection_passes and governs_deflection
        require: deflection <= deflection_most
    advice: deepen it, or give its loads so that its deflection is calculated

  - id: slab.min_depth
    table: slabs
    title: Minimum thickness
    reference: Table 7.3.1.1
    require: *depth
    advice: thicken it, or give its loads so that its deflection is calculated

  - id: beam.deflection
    table: beams
    title: Deflection
    reference: Table 24.2.2
    scope: not_deep
    when: deflection_wanted
    require: {require: deflection_checked <= deflection_most, message: Deflection}

  - id: slab.deflection
    table: slabs
    title: Deflection
    reference: Table 24.2.2
    when: deflection_wanted
    require: {require: deflection_checked <= deflection_most, message: Deflection}
