# Only what the UK National Annex to EN 1992-1-1, as amended in 2009, changes. Its later amendment was not seen.
pack:
  name: UK NA to EN 1992-1-1
  title: Eurocode 2 (EN 1992-1-1:2004) with the UK National Annex
  extends: ec2
  combinations: en1990-uk

tables:
  member:
    columns:
      c_min_dur:
        title: Least cover for durability, from BS 8500-1
        symbol: c_{min,dur}
        measure: length
        range: [10 mm, 120 mm]
        note: Needed for the XD and XS classes, and for a life of over 50 years.
        aliases: [cmin dur]

parameters:
  alpha_cc: {value: 0.85, reference: §3.1.6(1)}
  fck_shear_most: {value: 50 MPa, reference: §3.1.2(2)}
  redistribution_k1: {value: 0.4, reference: §5.5(4)}
  redistribution_k3: {value: 0.4, reference: §5.5(4), unconfirmed: true}
  redistribution_slope: {value: 1, reference: §5.5(4)}
  cot_theta_in_tension: {value: 1.25, reference: §6.2.3(2)}
  punching_strut_factor: {value: 0.5, reference: §6.4.5(3)}
  punching_links_most: {value: 2, reference: §6.4.5(3)}
  crack_width_sheltered: {value: 0.3 mm, reference: §7.3.1(5), unconfirmed: true}
  stress_factor_most: {value: 1.5, reference: §7.4.2(2)}
  span_ratio_cap: {value: 40, reference: §7.4.2(2)}
  column_bar_least: {value: 12 mm, reference: §9.5.2(1)}

lookups:
  # For 50 years, by the least class of concrete. It also depends on the cement and the edition.
  carbonation_cover:
    symbol: cmin,dur
    reference: BS 8500-1
    unconfirmed: true
    match: from
    rows:
      X0: {12 MPa: 15 mm}
      XC1: {20 MPa: 15 mm}
      XC2: {25 MPa: 25 mm}
      XC3: &outdoors {25 MPa: 35 mm, 28 MPa: 30 mm, 40 MPa: 20 mm}
      XC4: *outdoors

quantities:
  fck_shear: min(fc, fck_shear_most)
  cot_most: if Pu < 0 then cot_theta_in_tension else cot_theta_most
  stress_factor: min(steel_to_spare_factor, stress_factor_most)
  span_ratio_most: min(modified_ratio, span_ratio_cap * system_factor(support))
  cover_durability:
    reference: §4.4.1.2(5)
    formula: >-
      if given(c_min_dur) then c_min_dur
      else if design_life <= 50 and known(carbonation_cover(corrosion_class, fc)) then carbonation_cover(corrosion_class, fc)
      else unknown("the cover for this exposure, concrete and life comes from BS 8500-1; give it under c_min_dur")

questions:
  thin_chloride_cover:
    table: [beams, slabs, columns]
    when: given(c_min_dur) and has_chlorides and c_min_dur < carbonation_cover("XC2", 25 MPa)
    ask: Is c_min_dur right? It is less with chlorides than class XC2 needs without them. No greater one was applied
    give: the figure of BS 8500-1 under c_min_dur
