# Two-way shear round a column. `direction` is the column side, c1 or c2.
# Openings, shear steel and the transfer of moment by flexure have files of their own.
table: [punching, footings]
topic: Punching

parameters:
  punching_most: {us: 4, si: 0.33, reference: Table 22.6.5.2}
  punching_shape: {us: 2, si: 0.17, reference: Table 22.6.5.2}
  punching_perimeter: {us: 1, si: 0.083, reference: Table 22.6.5.2}
  transfer_factor: {value: 2 / 3, reference: §8.4.2.2}
  punching_steel_from: {us: 2, si: 0.17, reference: §8.6.1.2, unconfirmed: si}
  punching_steel_factor: {value: 5, reference: §8.6.1.2}

lookups:
  alpha_s:
    symbol: αs
    reference: Table 22.6.5.2
    rows: {interior: 40, edge: 30, corner: 20}

quantities:
  # A round column counts as the square of equal area (§22.6.4.1).
  column_side:
    table: punching
    formula: >-
      if given(diameter) or (has(diameter) and not has(c1)) then diameter * sqrt(pi) / 2
      else if direction == "c1" then c1 else c2
  V_punching: {table: punching, formula: abs(Vu)}
  M_transfer:
    table: punching
    formula: >-
      if direction == "c2" and position == "corner" and not given(Mu2)
      then unknown("a corner column takes a moment both ways; give Mu2")
      else if direction == "c2" then Mu2
      else if has(Mu1) then Mu1
      else if position == "interior" then 0 else unknown("an edge or corner column takes a moment; give Mu1")
    assumed_when: not has(Mu1)
    assumption: "no Mu1: the slab transfers no moment to the column"
    listed_as: guess
  d_mean: {table: punching, formula: d}

  # How many sides of the critical section cross a direction: one, where it ends at a free edge.
  crossings: if position == "interior" or (position == "edge" and direction == "c2") then 2 else 1
  reach:
    symbol: b_{i}
    title: Side of the critical section
    reference: §22.6.4.1
    formula: if crossings == 2 then column_side + d_mean else column_side + d_mean / 2
  bo_whole: sum(opposite(crossings) * reach over direction)
  bo: {symbol: "b_{o}", title: Critical perimeter, formula: if opening_near then bo_whole - bo_lost else bo_whole}
  c_inner:
    symbol: c_{AB}
    title: From its centroid to its inner side
    formula: >-
      if crossings == 2 then reach / 2
      else opposite(crossings) * reach^2 / (2 * (opposite(crossings) * reach + opposite(reach)))
  Jc:
    symbol: J_{c}
    title: Polar inertia of the critical section
    reference: §R8.4.4.2.3
    formula: >-
      opposite(crossings) * reach * d_mean * (reach^2 / 12 + d_mean^2 / 12 + (reach / 2 - c_inner)^2)
      + crossings * opposite(reach) * d_mean * c_inner^2
  gamma_f_usual: 1 / (1 + transfer_factor * sqrt(reach / opposite(reach)))
  gamma_v:
    symbol: γ_{v}
    title: Share of the moment carried by shear
    reference: §8.4.4.2
    formula: 1 - gamma_f
  v_direct: {symbol: "v_{uv}", title: Stress from the shear alone, formula: V_punching / (bo * d_mean)}
  v_inner:
    symbol: v_{in}
    title: Stress from the moment, at the inner side
    formula: >-
      if M_transfer == 0 then 0
      else if opening_near then gamma_v * M_transfer * (c_inner + centroid_shift) / J_net
      else gamma_v * M_transfer * c_inner / Jc
  v_outer:
    symbol: v_{out}
    title: Stress from the moment, at the outer side
    formula: >-
      if M_transfer == 0 then 0
      else if opening_near then -(gamma_v * M_transfer * (reach - c_inner + centroid_shift) / J_net)
      else -(gamma_v * M_transfer * (reach - c_inner) / Jc)
  vu:
    symbol: v_{u}
    title: Punching shear stress
    reference: §8.4.4.2
    formula: >-
      if all(M_transfer == 0 over direction) then v_direct
      else max(abs(v_direct + sum(v_inner over direction)),
               max(abs(v_direct + v_inner + opposite(v_outer)) over direction),
               if position == "corner" then 0 else abs(v_direct + sum(v_outer over direction)))
  column_shape:
    symbol: β
    title: Long side of the column over its short side
    formula: max(column_side over direction) / min(column_side over direction)
  vc_punching:
    symbol: v_{c}
    title: Two-way shear strength of the concrete
    reference: Table 22.6.5.2
    formula: >-
      min(punching_most, punching_shape * (1 + 2 / column_shape),
          punching_perimeter * (2 + alpha_s(position) * d_mean / bo))
      * lambda_s * lambda * root_fc_capped
  top_steel:
    table: punching
    symbol: A_{s}
    title: Top steel over the column
    measure: area_per_width
    formula: if bar_count(top_bars) > 0 then bar_area(top_bars) / bar_spacing(top_bars) else 0
  has_pitch: {table: punching, formula: given(top_bars) and bar_count(top_bars) > 0}
  pitch: {table: punching, formula: bar_spacing(top_bars)}
  pitched_bar: {table: punching, formula: bar_diameter(top_bars)}

clauses:
  - id: punching.shear
    table: punching
    topic: Strength
    title: Punching shear
    reference: §22.6.1.2
    scope: opening_decided
    require:
      - {when: not needs_its_steel, require: vu <= phi_shear * vc_punching}
      - {case: with shear steel, reference: §22.6.1.3, when: needs_its_steel, require: vu <= phi_vn_steel}

  - id: punching.min_steel
    table: punching
    title: Top steel over a heavily loaded column
    reference: §8.6.1.2
    when: v_direct > phi_shear * punching_steel_from * lambda_s * lambda * root(fc)
    require: top_steel >= punching_steel_factor * v_direct * bo / (phi_shear * alpha_s(position) * fy_used)

fixes:
  - table: punching
    column: d
    clauses: punching.shear
    steps: {us: [0.5 in, 1 in, 1.5 in, 2 in, 3 in, 4 in], si: [10 mm, 25 mm, 50 mm, 75 mm, 100 mm]}
