# Concrete and steel, §3.1 and §3.2: the rectangular block, and steel with a horizontal top branch.
table: [beams, slabs, columns, punching, anchorage]
topic: Materials

parameters:
  gamma_c: {value: 1.5, symbol: "γ_{c}", title: Partial factor for concrete, reference: §2.4.2.4}
  gamma_s: {value: 1.15, symbol: "γ_{s}", title: Partial factor for steel, reference: §2.4.2.4}
  alpha_cc: {value: 1.0, symbol: "α_{cc}", title: Long-term factor in bending and compression, reference: §3.1.6(1)}
  alpha_cc_shear: {value: 1.0, symbol: "α_{cc,v}", title: Long-term factor in shear and torsion, reference: §3.1.6(1)}
  alpha_ct: {value: 1.0, symbol: "α_{ct}", title: Long-term factor in tension, reference: §3.1.6(2)}
  Es: {value: 200000 MPa, symbol: "E_{s}", title: Modulus of steel, reference: §3.2.7(4)}
  fck_least: {value: 12 MPa, reference: Table 3.1}
  fck_most: {value: 90 MPa, reference: §3.1.2(2)}
  fck_ordinary: {value: 50 MPa, reference: Table 3.1}
  fyk_least: {value: 400 MPa, reference: §3.2.2(3)}
  fyk_most: {value: 600 MPa, reference: §3.2.2(3)}
  lightweight_density_most: {value: 2200 kg/m^3, reference: §11.1.1, unconfirmed: true}

quantities:
  high_strength: {quiet: true, formula: fc > fck_ordinary}
  fcd: {symbol: "f_{cd}", title: Design strength of the concrete, reference: §3.1.6(1), formula: alpha_cc * fc / gamma_c}
  fyd: {symbol: "f_{yd}", title: Design strength of the steel, reference: §3.2.7(2), formula: fy / gamma_s}
  fcm: {table: [beams, slabs, columns], symbol: "f_{cm}", title: Mean strength, reference: Table 3.1, formula: fc + 8 MPa}
  fctm:
    symbol: f_{ctm}
    title: Mean tensile strength
    reference: Table 3.1
    formula: if high_strength then 2.12 MPa * ln(1 + fcm / 10 MPa) else 0.3 MPa * (fc / 1 MPa)^(2 / 3)
  fctd: {symbol: "f_{ctd}", title: Design tensile strength, reference: §3.1.6(2), formula: alpha_ct * 0.7 * fctm / gamma_c}
  Ecm: {symbol: "E_{cm}", title: Modulus of concrete, reference: Table 3.1, formula: 22000 MPa * (fcm / 10 MPa)^0.3}
  eps_cu:
    symbol: ε_{cu3}
    title: Ultimate strain
    reference: Table 3.1
    formula: if high_strength then 0.0026 + 0.035 * ((90 MPa - fc) / 100 MPa)^4 else 0.0035
  eps_c:
    symbol: ε_{c3}
    title: Strain limit in uniform compression
    reference: Table 3.1, §6.1(5)
    unconfirmed: true
    formula: if high_strength then 0.00175 + 0.00055 * (fc - fck_ordinary) / 40 MPa else 0.00175
  block_share:
    symbol: λ
    title: Depth factor of the stress block
    reference: §3.1.7(3)
    formula: if high_strength then 0.8 - (fc - fck_ordinary) / 400 MPa else 0.8
  eta:
    symbol: η
    title: Strength factor of the stress block
    reference: §3.1.7(3)
    formula: if high_strength then 1 - (fc - fck_ordinary) / 200 MPa else 1

clauses:
  - {id: beam.concrete_strength, table: beams, title: Least concrete class, reference: Table 3.1, require: fc >= fck_least}
  - {id: slab.concrete_strength, table: slabs, title: Least concrete class, reference: Table 3.1, require: fc >= fck_least}
  - {id: column.concrete_strength, table: columns, title: Least concrete class, reference: Table 3.1, require: fc >= fck_least}
