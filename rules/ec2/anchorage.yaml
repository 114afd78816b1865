# Anchorage (§8.4) and laps (§8.7.3). Transverse bars and pressure are not counted: α3, α4 and α5 are 1.
table: anchorage
topic: Strength

parameters:
  poor_bond: {value: 0.7, reference: §8.4.2(2)}
  bond_class_most: {value: 60 MPa, reference: §8.4.2(2)}
  cover_factor_least: {value: 0.7, reference: Table 8.2}
  bend_factor: {value: 0.7, reference: Table 8.2}
  lap_factor_most: {value: 1.5, reference: §8.7.3(1)}

scopes:
  single_bare_bar:
    require: bundle == 1 and not epoxy
    reason: bundled (§8.9) and coated bars are outside these rules
    always_for: anchorage

quantities:
  db: {symbol: φ, title: Bar diameter, formula: bar_diameter(bar)}
  # Stronger concrete is more brittle, and bonds no better.
  fcm: {symbol: "f_{cm}", title: Mean strength that counts for bond, reference: §8.4.2(2), formula: "min(fc, bond_class_most) + 8 MPa"}
  fbd:
    symbol: f_{bd}
    title: Bond strength
    reference: §8.4.2(2)
    formula: 2.25 * (if top_bar then poor_bond else 1) * (if db > 32 mm then (132 mm - db) / 100 mm else 1) * fctd
  lb_rqd: {symbol: "l_{b,rqd}", title: Basic anchorage length, reference: §8.4.3(2), formula: db / 4 * stress_share * fyd / fbd}
  compressed:
    formula: 'kind in ["compression", "dowel", "compression_lap"]'
    assumed_when: kind == "dowel"
    assumption: a dowel is in compression
  cd:
    symbol: c_{d}
    title: Least of the covers and half the gap
    reference: Figure 8.3
    unconfirmed: true
    formula: >-
      if kind == "hook" then min((spacing - db) / 2, either(side_cover, cover))
      else min((spacing - db) / 2, cover, either(side_cover, cover))
  alpha_1:
    symbol: α_{1}
    title: Factor for the shape
    reference: Table 8.2
    formula: if kind == "hook" and cd > 3 * db then bend_factor else 1
  alpha_2:
    symbol: α_{2}
    title: Factor for the cover
    reference: Table 8.2
    formula: >-
      if compressed then 1
      else min(max(1 - 0.15 * (cd - (if kind == "hook" then 3 * db else db)) / db, cover_factor_least), 1)
  # The code's floors of 0.3 and 0.6 lb,rqd cannot govern while α3 to α5 are 1.
  lbd:
    symbol: l_{bd}
    title: Design anchorage length
    reference: §8.4.4(1)
    formula: max(alpha_1 * alpha_2 * lb_rqd, 10 * db, 100 mm)
  alpha_6:
    symbol: α_{6}
    title: Factor for the share lapped
    reference: §8.7.3(1)
    formula: min(max(sqrt(lapped_share / 25 %), 1), lap_factor_most)
  lap_length:
    symbol: l_{0}
    title: Design lap length
    reference: §8.7.3(1)
    formula: max(alpha_2 * alpha_6 * lb_rqd, 15 * db, 200 mm)

clauses:
  - id: anchorage.development
    title: Anchorage length
    reference: §8.4.4
    when: 'kind in ["straight", "compression", "dowel"]'
    require: length >= lbd

  - id: anchorage.hook
    title: Anchorage length with a bend or hook
    reference: §8.4.4
    unconfirmed: true
    when: kind == "hook"
    require: length >= lbd

  - id: anchorage.lap
    title: Lap length
    reference: §8.7.3
    when: 'kind in ["lap", "compression_lap"]'
    require: length >= lap_length
