# Punching of a slab at a column, §6.4. `direction` is the column side, c1 or c2.
table: punching

parameters:
  punching_strut_factor: {value: 0.4, reference: §6.4.5(3)}
  punching_links_most: {value: 1.5, symbol: "k_{max}", title: Most that links can add, reference: §6.4.5(1)}
  outer_perimeter_reach: {value: 1.5, reference: §6.4.5(4)}
  perimeter_spacing_per_depth: {value: 0.75, reference: §9.4.3(1)}
  first_perimeter_per_depth: {value: 0.5, reference: §9.4.3(4)}
  linked_slab_least: {value: 200 mm, reference: §9.3.2(1), unconfirmed: true}
  transfer_factor: {value: 0.17, reference: EN 1992-1-1 Annex I, unconfirmed: true}

lookups:
  usual_beta:
    symbol: β
    reference: §6.4.3(6)
    rows: {interior: 1.15, edge: 1.4, corner: 1.5}
  shear_share_of_moment:
    symbol: k
    reference: Table 6.1
    match: linear
    unconfirmed: true
    rows: {0.5: 0.45, 1: 0.6, 2: 0.7, 3: 0.8}

scopes:
  round_only_inside:
    require: not is_round or position == "interior"
    reason: a round column at an edge is outside these rules; give the sides of a square within it
  moment_can_be_transferred:
    require: not any(crossings == 1 and M_transfer > M_transfer_most over direction)
    reason: the moment is more than the slab can pass to an edge or corner column (Annex I); redistribute it into the span

quantities:
  is_round: given(diameter) or (has(diameter) and not has(c1))
  column_side: if is_round then diameter else if direction == "c1" then c1 else c2
  column_radius: if is_round then diameter / 2 else 0
  # How many sides of the perimeter cross a direction: one, where it ends at a free edge.
  crossings: if position == "interior" or (position == "edge" and direction == "c2") then 2 else 1
  reach: column_side + 2 * d * crossings
  faces: if is_round then pi * diameter else sum(opposite(crossings) * column_side over direction)
  turn: if position == "interior" then 2 * pi else if position == "edge" then pi else pi / 2
  u1: {symbol: "u_{1}", title: "Basic control perimeter, at 2d", reference: §6.4.2, formula: faces + turn * 2 * d}
  u0:
    symbol: u_{0}
    title: Perimeter at the column face
    reference: §6.4.5(3)
    formula: if position == "interior" then faces else min(faces, if position == "edge" then c2 + 3 * d else 3 * d)

  V_punching: {symbol: "V_{Ed}", title: Design shear, formula: abs(Vu)}
  moments_stated: {quiet: true, formula: given(Mu1) or Mu2 != 0 or (has(Mu1) and not given(beta))}
  M_transfer: if direction == "c2" then Mu2 else if has(Mu1) and not given(beta) then Mu1 else either(Mu1, 0)
  eccentricity: {symbol: e, title: Eccentricity, formula: if M_transfer == 0 then 0 else abs(M_transfer) / V_punching}
  W1:
    symbol: W_{1}
    title: Modulus of the perimeter
    reference: §6.4.3(3)
    formula: column_side^2 / 2 + c1 * c2 + 4 * opposite(column_side) * d + 16 * d^2 + 2 * pi * d * column_side
  beta_interior: >-
    if is_round then 1 + 0.6 * pi * sqrt(sum(eccentricity^2 over direction)) / (diameter + 4 * d)
    else if all(M_transfer != 0 over direction) then 1 + 1.8 * sqrt(sum((eccentricity / opposite(reach))^2 over direction))
    else 1 + sum(shear_share_of_moment(min(max(column_side / opposite(column_side), 0.5), 3)) * eccentricity * u1 / W1
                 over direction where M_transfer != 0)
  u1_reduced:
    symbol: u_{1*}
    title: Reduced control perimeter
    reference: §6.4.3(4), Figure 6.20
    unconfirmed: true
    formula: >-
      turn * 2 * d + (if position == "edge" then c2 + 2 * min(c1 / 2, 1.5 * d) else sum(min(column_side / 2, 1.5 * d) over direction))
  W1_edge:
    symbol: W_{1}
    title: Modulus of the perimeter along the edge
    reference: §6.4.3(4)
    unconfirmed: true
    formula: c2^2 / 4 + c1 * c2 + 4 * c1 * d + 8 * d^2 + pi * d * c2
  beta_outer: >-
    if any(M_transfer < 0 and crossings == 1 over direction)
    then unknown("the moment turns toward the slab's edge; work out β and give it under beta, in place of the moments")
    else if position == "corner" or Mu2 == 0 then u1 / u1_reduced
    else u1 / u1_reduced + shear_share_of_moment(min(max(c1 / (2 * c2), 0.5), 3)) * u1 / W1_edge * abs(Mu2) / V_punching
  M_transfer_most: transfer_factor * (opposite(column_side) + column_side / (if position == "corner" then 2 else 1)) * d^2 * fc
  beta_of_moments: if position == "interior" then beta_interior else beta_outer
  beta_usual:
    formula: usual_beta(position)
    assumed_when: not moments_stated and not given(beta)
    assumption: "no moments: the frame is braced and adjacent spans are within 25 %, so β is the code's usual figure"
    listed_as: guess
  # An edge or corner column's perimeter is reduced however small its moment is.
  beta_least: if position == "interior" then 1 else u1 / u1_reduced
  beta_used:
    symbol: β
    title: Factor for the moment
    reference: §6.4.3
    formula: >-
      if moments_stated then (if given(beta) then max(beta, beta_of_moments) else beta_of_moments)
      else if given(beta) then max(beta, beta_least) else beta_usual
  v_face: {symbol: "v_{Ed,0}", title: Shear stress at the column face, reference: §6.4.5(3), formula: beta_used * V_punching / (u0 * d)}
  v_control: {symbol: "v_{Ed}", title: Shear stress at the control perimeter, reference: §6.4.3(3), formula: beta_used * V_punching / (u1 * d)}
  vRd_max: {symbol: "v_{Rd,max}", title: Resistance at the column face, reference: §6.4.5(3), formula: punching_strut_factor * nu * fcd_shear}

  rho_of_bars: if bar_count(top_bars) > 0 then bar_area(top_bars) / (bar_spacing(top_bars) * d) else 0
  rho_shear:
    symbol: ρ_{l}
    title: Ratio of the top steel
    reference: §6.4.4(1)
    formula: min(if given(top_bars) and not given(rho_l) then rho_of_bars else either(rho_l, 0), shear_steel_ratio_most)
  has_links: {quiet: true, formula: given(link_area) and link_area > 0}
  fywd_effective:
    symbol: f_{ywd,ef}
    title: Effective strength of the links
    reference: §6.4.5(1)
    formula: min(250 MPa + 0.25 MPa * d / 1 mm, needed(fyd))
  vRd_cs:
    symbol: v_{Rd,cs}
    title: Resistance with links
    reference: §6.4.5(1)
    formula: >-
      min(0.75 * v_concrete + 1.5 * link_area * fywd_effective / (needed(link_spacing) * u1), punching_links_most * v_concrete)
  needs_links: has_links and v_control > v_concrete
  reach_of_lines: either(first_line, first_perimeter_per_depth * d) + (lines - 1) * link_spacing
  last_perimeter: >-
    if not given(lines) then needed(link_reach) else if given(link_reach) then min(link_reach, reach_of_lines) else reach_of_lines
  v_resisted: if needs_links then vRd_cs else v_concrete
  u_out: {symbol: "u_{out}", title: Perimeter that needs no links, reference: §6.4.5(4), formula: beta_used * V_punching / (v_concrete * d)}
  u_reached:
    symbol: u_{out,ef}
    title: Perimeter that the links reach
    reference: §6.4.5(4)
    formula: faces + turn * (last_perimeter + outer_perimeter_reach * d)

clauses:
  - id: punching.shear
    topic: Strength
    title: Punching resistance
    reference: §6.4.3(2)
    scope: [round_only_inside, moment_can_be_transferred]
    require:
      - {reference: §6.4.4(1), when: not needs_links, require: v_control <= v_concrete}
      - {case: column face, reference: §6.4.5(3), require: v_face <= vRd_max}
      - {case: links, reference: §6.4.5(1), when: needs_links, require: v_control <= vRd_cs}
      - {case: outer perimeter, reference: §6.4.5(4), when: needs_links, require: u_out <= u_reached}
      - {case: radial spacing, reference: §9.4.3(1), when: needs_links, require: needed(link_spacing) <= perimeter_spacing_per_depth * d}
      - {case: first perimeter, reference: §9.4.3(4), when: needs_links and given(first_line), require: first_line <= first_perimeter_per_depth * d}
      - {case: slab with links, reference: §9.3.2(1), when: needs_links and given(h), require: h >= linked_slab_least}
