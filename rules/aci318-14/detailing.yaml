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

  # This edition's W1 is the later W2, and its S3 has only the option with pozzolan or slag.
  watertight: {formula: 'contains(exposure_class, "W1") or contains(exposure_class, "W2")', unconfirmed: true}
  severe_sulfate: {formula: '"S3"', unconfirmed: true}
  cement_suits: >-
    if sulfate == "S1" then moderate_cement else severe_cement and (sulfate != "S3" or has_pozzolan or not lists_pozzolan)
  air_relieved: {formula: fc > air_relief_from, unconfirmed: true}

  # The column is by mass of cementitious material, and this edition's limits by mass of cement.
  cement_share:
    table: mixes
    formula: >-
      1 - (if has(fly_ash) or given(fly_ash_content) then fly_ash else 0)
      - (if has(slag) or given(slag_content) then slag else 0)
      - (if has(silica_fume) or given(silica_fume_content) then silica_fume else 0)
    assumed_when: not lists_pozzolan
    assumption: "no fly_ash, slag or silica_fume column: for chloride, the cementitious material is all cement"
  chloride:
    table: mixes
    symbol: Cl
    title: Chloride by mass of cement
    measure: percent
    formula: if cement_share > 0 then cell(chloride) / cement_share else unknown("the mix has no cement")

clauses:
  - {id: beam.aggregate, override: true, reference: §26.4.2.1(a)(4)}
  - {id: slab.aggregate, override: true, reference: §26.4.2.1(a)(4)}
  - {id: wall.curtains, override: true, advice: "a basement wall is excepted, by its role; a cantilever retaining wall, by a waiver"}

  - id: mix.cement_type
    override: true
    advice: use Type II or MS for class S1, and Type V or HS above it, with pozzolan or slag for S3
