# Span over effective depth, §7.4.2, at midspan or at a cantilever's support. No compression steel is counted.
table: [beams, slabs]
topic: Deflection

parameters:
  wide_flange_from: {value: 3, reference: §7.4.2(2)}
  wide_flange_factor: {value: 0.8, reference: §7.4.2(2)}
  long_span_from: {value: 7 m, reference: §7.4.2(2)}

lookups:
  system_factor:
    symbol: K
    reference: Table 7.4N
    rows: {simple: 1.0, one_end: 1.3, both_ends: 1.5, cantilever: 0.4}

quantities:
  moment_ratio: {symbol: μ, title: Relative moment, formula: M_face / (f_block * compressed_width * d^2)}
  block_needed: d * (1 - sqrt(max(1 - 2 * moment_ratio, 0)))
  singly_reinforced:
    quiet: true
    formula: Pu >= 0 and block_needed <= block_share * x_ratio_most * d and (not flange_compressed or block_needed <= hf)
  # Any other section needs the share of its steel that its moment is of its resistance.
  As_required:
    symbol: A_{s,req}
    title: Steel that the moment needs
    formula: if singly_reinforced then M_face / (fyd * (d - block_needed / 2)) else As * M_face / max(MRd, 0)
  rho_required:
    symbol: ρ
    title: Its ratio
    formula: As_required / (if flange_compressed then b * d + (b_flange - b) * hf else b * d)
  rho_0: {symbol: "ρ_{0}", title: Reference ratio, reference: §7.4.2(2), formula: root_fck / 1000}
  root_fck: sqrt(fc / 1 MPa)
  basic_ratio:
    symbol: (l/d)_{0}
    title: Basic ratio of span to depth
    reference: §7.4.2(2)
    formula: >-
      system_factor(support) * (11 + 1.5 * root_fck * rho_0 / rho_required
      + (if rho_required < rho_0 then 3.2 * root_fck * (rho_0 / rho_required - 1)^1.5 else 0))
  steel_to_spare_factor: 500 MPa / fy * As / As_required
  stress_factor: {symbol: "F_{σ}", title: Factor for the steel stress, reference: §7.4.2(2), formula: steel_to_spare_factor}
  span_effective: if given(bearing_length) then span + min(bearing_length, h) / (if is_cantilever then 2 else 1) else span
  modified_ratio: >-
    basic_ratio * stress_factor
    * (if flange_compressed and b_flange > wide_flange_from * b then wide_flange_factor else 1)
    * (if span_effective > long_span_from and attached == "fragile" then long_span_from / span_effective else 1)
  span_ratio_most: {symbol: "(l/d)_{max}", title: Limit on span over depth, reference: §7.4.2(2), formula: modified_ratio}
  span_ratio: {symbol: l/d, title: Span over effective depth, formula: span_effective / d}
  governs_deflection: >-
    As > 0 and M_face > 0
    and (if is_cantilever then face == "top" else face == "bottom" and (in_middle or not any(in_middle over item)))

clauses:
  - id: beam.min_depth
    table: beams
    title: Span over depth
    reference: §7.4.2
    when: governs_deflection
    require: span_ratio <= span_ratio_most
    advice: &advice deepen it, add steel, or calculate the deflection to §7.4.3

  - id: slab.min_depth
    table: slabs
    title: Span over depth
    reference: §7.4.2
    when: governs_deflection
    require: span_ratio <= span_ratio_most
    advice: *advice
