parameters:
  shrinkage_fy: {us: 60000 psi, si: 420 MPa, reference: Table 24.4.3.2}
  shrinkage_low_grade: {value: 0.0020, reference: Table 24.4.3.2}
  shrinkage_least: {value: 0.0014, reference: Table 24.4.3.2}
  hook_factor: {us: 1 / 50, si: 0.24, reference: §25.4.3.1}
  psi_hook_cover: {value: 0.7, reference: Table 25.4.3.2}
  psi_hook_ties: {value: 0.8, reference: Table 25.4.3.2}
  hook_tie_spacing_bars: {value: 3, reference: Table 25.4.3.2, unconfirmed: true}
  hook_tail_cover: {us: 2 in, si: 50 mm, reference: Table 25.4.3.2}
  form_per_aggregate: {reference: §26.4.2.1(a)(4)}
  slab_per_aggregate: {reference: §26.4.2.1(a)(4)}
  Ktr_least: {reference: not in this edition}

lookups:
  plate_thickness:
    unconfirmed: si
    us:
      plain_free_edge: {40000 psi: 1/33, 60000 psi: 1/30, 75000 psi: 1/28}
      plain: {40000 psi: 1/36, 60000 psi: 1/33, 75000 psi: 1/31}
      drops_free_edge: {40000 psi: 1/36, 60000 psi: 1/33, 75000 psi: 1/31}
      drops: {40000 psi: 1/40, 60000 psi: 1/36, 75000 psi: 1/34}
    si:
      plain_free_edge: {280 MPa: 1/33, 420 MPa: 1/30, 520 MPa: 1/28}
      plain: {280 MPa: 1/36, 420 MPa: 1/33, 520 MPa: 1/31}
      drops_free_edge: {280 MPa: 1/36, 420 MPa: 1/33, 520 MPa: 1/31}
      drops: {280 MPa: 1/40, 420 MPa: 1/36, 520 MPa: 1/34}

quantities:
  rho_shrinkage: >-
    if fy < shrinkage_fy then shrinkage_low_grade
    else max(shrinkage_ratio * shrinkage_fy / fy_used, shrinkage_least)
  Ie:
    reference: §24.2.3.5
    formula: if Ma <= Mcr then Ig else min((Mcr / Ma)^3 * Ig + (1 - (Mcr / Ma)^3) * Icr, Ig)
  psi_g: {formula: "1", symbol: "", title: ""}
  needs_Ktr: "false"
  psi_c:
    table: anchorage
    title: Cover factor
    formula: >-
      if usual_bar and given(side_cover) and side_cover >= hook_side_cover
         and given(tail_cover) and tail_cover >= hook_tail_cover
      then psi_hook_cover else 1
  psi_r: {table: anchorage, formula: if usual_bar and confined then psi_hook_ties else 1}
  ldh_bare: hook_factor * fy_bond * psi_e_hook * psi_c * psi_r * db
  lsc: {formula: lsc_grade, unconfirmed: true}

clauses:
  - {id: beam.aggregate, override: true, reference: §26.4.2.1(a)(4)}
  - {id: slab.aggregate, override: true, reference: §26.4.2.1(a)(4)}
  - {id: wall.curtains, override: true, advice: "a basement wall is excepted, by its role; a cantilever retaining wall, by a waiver"}
