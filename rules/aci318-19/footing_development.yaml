# Development of a footing's bars and dowels, by the formulas of anchorage.yaml. The bars are not coated.
table: footings
topic: Development

quantities:
  db: {symbol: "d_{b}", title: Bar diameter, formula: main_bar}
  db_bundle: db
  cb: {symbol: "c_{b}", title: Least of the cover to the centre and half the spacing, formula: "min(cover + db / 2, pitch / 2)"}
  Ktr: 0 in
  psi_t: "1"
  psi_e: "1"
  psi_e_hook: "1"
  psi_r: {symbol: "ψ_{r}", title: Confinement factor, formula: if usual_bar and pitch >= hook_apart_bars * db then 1 else psi_unconfined}
  psi_o: {symbol: "ψ_{o}", title: Location factor, formula: if usual_bar and cover >= hook_apart_bars * db then 1 else psi_near_edge}
  ld:
    symbol: ℓ_{d}
    title: Development length
    formula: max(if excess_steel then ld_bare * min(As_required / As, 1) else ld_bare, ld_least)
  bar_room: {symbol: "ℓ_{a}", title: Length of bar beyond the critical section, measure: length, formula: overhang - cover}
  # Bars that the footing can do without need no development.
  stands_plain: >-
    not on_piles and M_face <= phi_Mn_plain and V_acting <= phi_Vn_plain and (not punches or vu <= phi_vn_plain)

  dowel_bar: {symbol: "d_{b}", title: Diameter of the dowels, formula: bar_diameter(dowels)}
  dowels_required:
    symbol: A_{sd,req}
    title: Dowels that the load needs
    reference: §16.3.1.2, §16.3.4.1
    formula: max((Pu - concrete_bearing) / (phi_bearing * min(fy, axial_fy_most)), dowel_ratio * loaded_area)
  # Dowels that carry no calculated force need develop only their least area (§25.4.10).
  dowels_idle: given(Pu) and 0 <= Pu <= concrete_bearing and within_column_kern
  within_column_kern: sum(6 * abs(M_factored) / member_side over direction) <= Pu
  ldc:
    symbol: ℓ_{dc}
    title: Development length in compression
    reference: §25.4.9
    formula: >-
      max((if excess_steel or dowels_idle then min(dowels_required / dowel_area, 1) else 1)
          * dowel_bar * max(ldc_factor * fy_bond, ldc_per_stress * fy), ldc_least)
  # A hook adds nothing in compression (§25.4.1.2).
  dowel_room:
    symbol: ℓ_{a}
    title: Depth down to the footing's bars
    formula: if has_no_bars then h - cover else min(either(d, d_from_cover) - main_bar / 2 over direction)

clauses:
  - id: footing.development
    title: Development of the bars
    reference: §13.2.8, §25.4.2.1
    scope: held_down
    when: spans and not is_plain and As > 0 and M_face > 0 and not stands_plain
    require:
      - {when: not hooked or bar_room >= ld, require: bar_room >= ld}
      - {case: hooked, reference: "§13.2.8, §25.4.3.1", when: hooked and bar_room < ld, require: bar_room >= ldh}

  - id: footing.dowel_length
    title: Development of the dowels in the footing
    reference: §16.3.5.1, §25.4.9
    when: not under_wall and under_concrete and dowel_area > 0
    require: dowel_room >= ldc

allowances:
  hooked:
    table: footings
    permits: says that the bars end in standard hooks
    reference: §25.4.3
  excess_steel:
    table: footings
    permits: shortens a straight length by the share of the steel that is needed, outside a seismic system
    reference: §25.4.10

mentions:
  coated_footing_bars: {table: footings, words: [epoxy, coated]}

not_checked:
  dowel_forces: {table: footings, title: "Moment, shear and tension through the dowels, and their laps in the column", reference: "§16.3.3, §16.3.5"}
