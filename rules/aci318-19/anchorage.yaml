# Development, hooks and laps of single deformed bars. No credit is taken for excess steel.
table: anchorage
topic: Anchorage

parameters:
  ld_factor: {us: 3 / 40, si: 1 / 1.1, reference: §25.4.2.4}
  ld_least: {us: 12 in, si: 300 mm, reference: §25.4.2.1}
  confinement_most: {value: 2.5, reference: §25.4.2.4}
  Ktr_factor: {value: 40, reference: §25.4.2.4}
  psi_top: {value: 1.3, reference: Table 25.4.2.5}
  psi_epoxy_close: {value: 1.5, reference: Table 25.4.2.5}
  psi_epoxy: {value: 1.2, reference: Table 25.4.2.5}
  epoxy_cover_bars: {value: 3, reference: Table 25.4.2.5}
  epoxy_gap_bars: {value: 6, reference: Table 25.4.2.5}
  psi_top_epoxy_most: {value: 1.7, reference: Table 25.4.2.5}
  psi_small: {value: 0.8, reference: Table 25.4.2.5}
  psi_small_until: {us: 0.752 in, si: 19.1 mm, reference: Table 25.4.2.5}
  Ktr_needed_from: {us: 80000 psi, si: 550 MPa, reference: §25.4.2.2}
  Ktr_needed_below: {us: 6 in, si: 150 mm, reference: §25.4.2.2}
  Ktr_least: {value: 0.5, reference: §25.4.2.2}
  hook_divisor: {us: 55, si: 23, reference: §25.4.3.1}
  hook_unit: {us: 1 in, si: 1 mm}
  hook_least_bars: {value: 8, reference: §25.4.3.1}
  hook_least: {us: 6 in, si: 150 mm, reference: §25.4.3.1}
  hook_apart_bars: {value: 6, reference: Table 25.4.3.2}
  psi_unconfined: {value: 1.6, reference: Table 25.4.3.2}
  psi_near_edge: {value: 1.25, reference: Table 25.4.3.2}
  hook_side_cover: {us: 2.5 in, si: 65 mm, reference: Table 25.4.3.2, unconfirmed: si}
  psi_c_scale: {us: 15000 psi, si: 105 MPa, reference: Table 25.4.3.2}
  psi_c_base: {value: 0.6, reference: Table 25.4.3.2}
  ldc_factor: {us: 1 / 50, si: 0.24, reference: §25.4.9}
  ldc_per_stress: {us: 0.0003 / 1 psi, si: 0.043 / 1 MPa, reference: §25.4.9}
  ldc_least: {us: 8 in, si: 200 mm, reference: §25.4.9}
  psi_confined: {value: 0.75, reference: §25.4.9}
  confining_tie: {us: 0.5 in, si: 12.7 mm, reference: Table 25.4.9.3}
  confining_spacing: {us: 4 in, si: 100 mm, reference: Table 25.4.9.3}
  hook_tie_spacing_bars: {value: 8, reference: §25.4.3.3, unconfirmed: true}
  class_B: {value: 1.3, reference: Table 25.5.2.1}
  lap_fy_from: {us: 60000 psi, si: 420 MPa, reference: §25.5.5.1}
  lap_as_tension_above: {us: 80000 psi, si: 550 MPa, reference: §25.5.5.1}
  lap_per_stress: {us: 0.0005 / 1 psi, si: 0.071 / 1 MPa, reference: §25.5.5.1}
  lap_per_high_stress: {us: 0.0009 / 1 psi, si: 0.13 / 1 MPa, reference: §25.5.5.1}
  lap_high_offset: {value: 24, reference: §25.5.5.1}
  lap_weak_below: {us: 3000 psi, si: 21 MPa, reference: §25.5.5.1, unconfirmed: si}
  lap_weak_increase: {value: 4 / 3, reference: §25.5.5.1}

lookups:
  grade_factor:
    symbol: ψg
    reference: Table 25.4.2.5
    match: up_to
    us: {60000 psi: 1.0, 80000 psi: 1.15, 100000 psi: 1.3}
    # 552 MPa takes in both Grade 550 and 80,000 psi.
    si: {420 MPa: 1.0, 552 MPa: 1.15, 690 MPa: 1.3}
  bundle_factor:
    symbol: bundle factor
    reference: §25.6.1
    rows: {2: 1, 3: 1.2, 4: 1.33}

scopes:
  dowel_long_enough:
    require: length >= ld
    reason: the dowel is long enough in compression only; give its kind as straight or compression
  single_bar:
    require: bundle == 1
    reason: hooks on bundled bars are outside these rules

quantities:
  db:
    symbol: d_{b}
    title: Bar diameter
    formula: if bar_diameter(bar) > 0 then bar_diameter(bar) else unknown("no bar is named")
  has_pitch: given(spacing)
  pitch: spacing
  pitched_bar: db_bundle
  usual_bar: {table: &developed [anchorage, footings], formula: db <= largest_usual_bar}
  lambda_bond: {table: *developed, symbol: λ, title: Lightweight factor for bond, formula: if lambda < 1 or concrete_type != "normalweight" then lambda_least else 1}
  fy_bond: {table: *developed, formula: fy / (lambda_bond * root_fc_capped)}
  # The equivalent bar of a bundle sets its confinement and its size and coating factors (§25.6.1.6).
  db_bundle: if bundle == 1 then db else db * sqrt(bundle)
  cb: {symbol: "c_{b}", title: Least of the cover to the centre and half the spacing, formula: "min(cover + db / 2, spacing / 2)"}
  Ktr:
    symbol: K_{tr}
    title: Transverse steel index
    formula: >-
      if given(ties) and bar_count(ties) > 0
      then Ktr_factor * (if bar_legs(ties) > 0 then bar_legs(ties) else legs) * bar_area(ties)
           / (bar_spacing(ties) * needed(bars_spliced))
      else 0
  confinement: {table: *developed, symbol: C, title: Confinement term, formula: "min((cb + Ktr) / db_bundle, confinement_most)"}
  psi_t: {symbol: "ψ_{t}", title: Casting position factor, formula: if top_bar then psi_top else 1}
  psi_e:
    symbol: ψ_{e}
    title: Coating factor
    formula: >-
      if not epoxy then 1
      else if cover < epoxy_cover_bars * db_bundle or spacing - db_bundle < epoxy_gap_bars * db_bundle
      then psi_epoxy_close else psi_epoxy
  psi_s: {table: *developed, symbol: "ψ_{s}", title: Size factor, formula: if db_bundle <= psi_small_until then psi_small else 1}
  psi_g: {table: *developed, symbol: "ψ_{g}", title: Grade factor, formula: grade_factor(fy)}
  bundled: if bundle == 1 then 1 else bundle_factor(bundle)
  ld_bare:
    table: *developed
    symbol: ℓ_{d}
    title: Development length before its minimum
    reference: §25.4.2.4
    formula: ld_factor * fy_bond * min(psi_t * psi_e, psi_top_epoxy_most) * psi_s * psi_g / confinement * db
  ld: {symbol: "ℓ_{d}", title: Development length, formula: "bundled * max(ld_bare, ld_least)"}
  psi_e_hook: {symbol: "ψ_{e}", title: Coating factor, formula: if epoxy then psi_epoxy else 1}
  psi_r:
    symbol: ψ_{r}
    title: Confinement factor
    formula: if usual_bar and (confined or (given(spacing) and spacing >= hook_apart_bars * db)) then 1 else psi_unconfined
  psi_o:
    symbol: ψ_{o}
    title: Location factor
    formula: >-
      if usual_bar and given(side_cover)
         and ((in_core and side_cover >= hook_side_cover) or side_cover >= hook_apart_bars * db)
      then 1 else psi_near_edge
  psi_c: {table: *developed, symbol: "ψ_{c}", title: Concrete strength factor, formula: "min(fc / psi_c_scale + psi_c_base, 1)"}
  ldh_bare: {table: *developed, formula: fy_bond * psi_e_hook * psi_r * psi_o * psi_c * db * sqrt(db / hook_unit) / hook_divisor}
  ldh: {table: *developed, symbol: "ℓ_{dh}", title: Development length of a hook, formula: "max(ldh_bare, hook_least_bars * db, hook_least)"}
  ldc:
    symbol: ℓ_{dc}
    title: Development length in compression
    formula: >-
      bundled * max((if confined then psi_confined else 1) * db * max(ldc_factor * fy_bond, ldc_per_stress * fy),
                    ldc_least)
  lst:
    symbol: ℓ_{st}
    title: Tension lap
    reference: Table 25.5.2.1
    formula: bundled * max((if lap_class == "A" then 1 else class_B) * ld_bare, ld_least)
  lsc_bare: if fy <= lap_fy_from then lap_per_stress * fy * db else (lap_per_high_stress * fy - lap_high_offset) * db
  lsc_grade: bundled * max(lsc_bare, ld_least) * (if fc < lap_weak_below then lap_weak_increase else 1)
  lsc:
    symbol: ℓ_{sc}
    title: Compression lap
    formula: if fy > lap_as_tension_above then max(lsc_grade, lst) else lsc_grade
  ties_confine: >-
    bar_count(ties) > 0
    and (if kind == "hook" then bar_spacing(ties) <= hook_tie_spacing_bars * db
         else bar_diameter(ties) >= confining_tie and bar_spacing(ties) <= confining_spacing)
  needs_Ktr: fy >= Ktr_needed_from and (in_frame or spacing < Ktr_needed_below)

clauses:
  - id: anchorage.development
    title: Development length
    reference: §25.4.2.1
    require:
      - {when: kind == "straight", require: length >= ld}
      - {case: compression, reference: §25.4.9, when: kind == "compression", require: length >= ldc}
      - {case: dowel in tension, when: kind == "dowel" and length >= ldc, scope: dowel_long_enough, require: length >= ld}
      - {case: dowel in compression, reference: §25.4.9, when: kind == "dowel" and length < ldc, require: length >= ldc}
      - case: transverse steel
        reference: §25.4.2.2
        when: (kind in ["straight", "dowel"] or (kind == "compression" and in_frame)) and needs_Ktr
        require: Ktr >= Ktr_least * db

  - id: anchorage.hook
    title: Standard hook
    reference: §25.4.3.1
    scope: single_bar
    when: kind == "hook"
    require: length >= ldh

  - id: anchorage.lap
    title: Lap splice
    reference: §25.5.2.1
    when: kind in ["lap", "compression_lap"]
    require:
      - {when: kind == "lap", require: length >= lst}
      - {case: compression, reference: §25.5.5.1, when: kind == "compression_lap", require: length >= lsc}
      - {case: bar size, reference: §25.5.1.1, when: not usual_bar, require: db <= largest_usual_bar}
      - case: transverse steel
        reference: §25.4.2.2
        when: needs_Ktr
        require: Ktr >= Ktr_least * db

fixes:
  - table: anchorage
    column: length
    clauses: [anchorage.development, anchorage.hook, anchorage.lap]
    steps:
      us: [1 in, 2 in, 3 in, 4 in, 6 in, 8 in, 10 in, 12 in, 15 in, 18 in, 24 in, 30 in, 36 in]
      si: [25 mm, 50 mm, 100 mm, 150 mm, 200 mm, 250 mm, 300 mm, 400 mm, 500 mm, 700 mm, 900 mm]
