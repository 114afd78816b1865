# Footings of plain concrete, on soil. Their checks are cases of the clauses in footings.yaml.
table: footings

parameters:
  phi_plain: {value: 0.60, reference: Table 21.2.1}
  plain_soil_loss: {us: 2 in, si: 50 mm, reference: §14.5.1.7, unconfirmed: si}
  plain_rupture: {us: 5, si: 0.42, reference: §14.5.2.1, unconfirmed: si}
  plain_shear: {us: 4 / 3, si: 0.11, reference: Table 14.5.5.1, unconfirmed: true}
  plain_thickness_least: {us: 8 in, si: 200 mm, reference: §14.3.2.1, unconfirmed: true}

quantities:
  has_no_bars: {quiet: true, formula: given(bottom_bars) and all(not spans or bar_count(bars) == 0 over direction)}
  is_plain: {quiet: true, formula: (plain or has_no_bars) and not on_piles}
  h_plain: {symbol: "h_{eff}", title: Thickness that counts in plain concrete, reference: §14.5.1.7, formula: if exposure == "earth" then h - plain_soil_loss else h}
  phi_Mn_plain:
    symbol: φM_{n}
    title: Design moment strength of plain concrete
    reference: §14.5.2.1
    formula: phi_plain * plain_rupture * lambda * root(fc) * b * h_plain^2 / 6
  phi_Vn_plain:
    symbol: φV_{n}
    title: Design shear strength of plain concrete
    formula: phi_plain * plain_shear * lambda * root(fc) * b * h_plain
  phi_vn_plain:
    symbol: φv_{n}
    title: Design two-way shear strength of plain concrete
    formula: phi_plain * min(1 + 2 / column_shape, 2) * plain_shear * lambda * root(fc)

allowances:
  plain:
    table: footings
    permits: designs the footing as plain concrete, without its bars
    reference: §14.1.3
    when: not on_piles

not_checked:
  plain_seismic: {table: footings, title: The limits on plain concrete in seismic design categories D to F, reference: §14.1.4}
