# The share of an unbalanced moment that the top bars near the column carry, and the integrity bars through it.
table: punching
topic: Moment transfer

parameters:
  transfer_reach: {value: 1.5, reference: §8.4.2.2.3}
  corner_shear_most: {value: 0.5, reference: Table 8.4.2.2.4}
  edge_shear_most: {value: 0.75, reference: Table 8.4.2.2.4}
  inner_shear_most: {value: 0.4, reference: Table 8.4.2.2.4}
  gamma_f_gain: {value: 1.25, reference: Table 8.4.2.2.4}
  redistribution_strain: {value: 0.008, reference: Table 8.4.2.2.4}
  integrity_bars_least: {value: 2, reference: §8.7.4.2.2}

scopes:
  hogs_at_the_edge:
    require: not given(top_bars) or crossings == 2 or M_transfer >= 0
    reason: a negative moment at an edge stretches the bottom bars, which this table does not hold; check its sign

quantities:
  shear_share_most: if position == "corner" then corner_shear_most else if crossings == 1 then edge_shear_most else inner_shear_most
  redistributed: {quiet: true, formula: more_by_flexure and v_direct <= shear_share_most * phi_shear * vc_punching}
  gamma_f:
    symbol: γ_{f}
    title: Share of the moment carried by flexure
    reference: §8.4.2.2
    formula: if not redistributed then gamma_f_usual else if crossings == 1 then 1 else min(gamma_f_gain * gamma_f_usual, 1)
  M_by_flexure: {symbol: "γ_{f}M_{sc}", title: Moment carried by flexure, formula: gamma_f * abs(M_transfer)}
  b:
    symbol: b_{slab}
    title: Width that carries it
    reference: §8.4.2.2.3
    formula: opposite(column_side) + opposite(crossings) * transfer_reach * h
  As: {symbol: "A_{s}", title: Top steel in that width, formula: (if redistributed then needed(top_steel) else top_steel) * b}
  meets_a_column: "true"
  eps_redistributed: eps_ty + redistribution_strain
  eps_needed: {symbol: "ε_{t,min}", title: Least net tensile strain, formula: if redistributed and crossings == 2 then eps_redistributed else eps_least}

clauses:
  - id: punching.moment_transfer
    title: Moment transfer by flexure
    reference: §8.4.2.2, §8.5.1.1
    scope: hogs_at_the_edge
    when: M_transfer != 0
    require:
      - M_by_flexure <= phi_Mn
      - {case: strain limit, reference: "§8.3.3.1, Table 8.4.2.2.4", when: As > 0 and eps_t < eps_needed, require: eps_t >= eps_needed}

  - id: integrity
    prefixes: {two_way_slabs: two_way, punching: punching}
    topic: Integrity steel
    title: Bottom bars through the column
    reference: §8.7.4.2.2
    when: meets_a_column
    require: integrity_bars >= integrity_bars_least

guesses:
  slab_thickness:
    table: punching
    column: h
    values: {us: [d + 1 in, d + 2.5 in], si: [d + 25 mm, d + 65 mm]}
    taken_as: their slab is 1¼ in (32 mm) thicker than d

allowances:
  more_by_flexure:
    table: punching
    permits: takes more of the moment by flexure and less by shear, where the shear is low
    reference: Table 8.4.2.2.4
    when: given(top_bars)

not_checked:
  column_strip_continuity: {table: [two_way_slabs, punching], title: Continuity of the column strip's bottom bars, reference: §8.7.4.2.1}

fixes:
  - table: punching
    column: top_bars
    clauses: [punching.moment_transfer, punching.min_steel]
    sizes: {us: ["#4", "#5", "#6", "#7"], si: [T12, T16, T20]}
    spacings: {us: [12 in, 10 in, 8 in, 6 in, 5 in, 4 in], si: [300 mm, 250 mm, 200 mm, 150 mm, 125 mm, 100 mm]}
