# A column's design moments: imperfection (§5.2), slenderness (§5.8.3), nominal curvature (§5.8.8) and
# the two axes (§5.8.9). `direction` is the side along which it bends. The imperfection acts one way
# at a time: with the greater moment in the first trial, and across it in the second.
table: columns

parameters:
  inclination: {value: 1 / 200, symbol: "θ_{0}", title: Basic inclination, reference: §5.2(5)}
  eccentricity_least: {value: 20 mm, reference: §6.1(4)}
  depth_per_eccentricity: {value: 30, reference: §6.1(4)}
  slenderness_factor: {value: 20, reference: §5.8.3.1(1)}
  curvature_shape: {value: 10, symbol: c, title: Factor for the shape of the curvature, reference: §5.8.8.2(4)}
  balanced_axial_ratio: {value: 0.4, symbol: "n_{bal}", title: Relative axial force at the greatest moment, reference: §5.8.8.3(3)}
  axes_apart_eccentricity: {value: 0.2, reference: §5.8.9(3)}
  axes_apart_slenderness: {value: 2, reference: §5.8.9(3)}

scopes:
  length_is_known:
    require: not unbraced or (given(k) and k >= 1 and given(height))
    reason: the column is unbraced; give its height and k, or give second-order moments and mark second_order

quantities:
  # With αn the load takes no ψ0 as well (EN 1991-1-1 §3.3.2), and so is combined as storage is.
  live_carried: if is_reduced then storey_reduction * floors.live_used else floors.live_used
  P_loads:
    symbol: N_{Ed}
    title: Design axial force
    formula: if is_reduced or floors.is_storage then combined(G=PD, QE=PL) else combined(G=PD, Q=PL)

  trials: "2"
  # A round column bends along its resultant moment.
  M_first: if end_governs then M_end else M_given
  M_stated: if is_round then (if direction == "h" then sqrt(sum(M_first^2 over direction)) else 0) else M_first
  M_greatest: if is_round then sqrt(sum(M2^2 over direction)) else M2
  bends_this_way: {quiet: true, formula: not is_round or direction == "h"}
  leads:
    quiet: true
    formula: if direction == "h" then M_stated / side >= opposite(M_stated / side) else M_stated / side > opposite(M_stated / side)
  is_tried: {quiet: true, formula: if is_round or trial == 1 then leads else not leads}
  imperfect: {quiet: true, formula: Pu > 0 and is_tried}

  # A frame's second-order moments hold the effect of its sway, but not of a column's own bowing.
  unbraced: {quiet: true, formula: not second_order and (sway or (given(k) and k > 1))}
  l0: {symbol: "l_{0}", title: Effective length, reference: §5.8.3.2, formula: "(if second_order then min(k, 1) else k) * height"}
  alpha_h: {symbol: "α_{h}", title: Reduction for the length, reference: §5.2(5), formula: "min(max(2 / sqrt(height / 1 m), 2 / 3), 1)"}
  e_i:
    symbol: e_{i}
    title: Eccentricity from imperfection
    reference: §5.2(7)
    formula: if given(height) then inclination * alpha_h * l0 / 2 else 0
  e_0: {symbol: "e_{0}", title: Least eccentricity, reference: §6.1(4), formula: "max(side / depth_per_eccentricity, eccentricity_least)"}
  M_imperfection: if imperfect then Pu * e_i else 0

  # A moment above both end moments means a load between the ends.
  ends_tell_shape:
    quiet: true
    formula: >-
      ends_given and not unbraced and M_given <= M_end and M_end > Pu * e_i and M_end > 0
      and not (is_round and opposite(M2) > 0)
  M02: {symbol: "M_{02}", title: Greater first-order end moment, formula: M_greatest + M_imperfection}
  M01:
    symbol: M_{01}
    title: Lesser end moment, positive in single curvature
    formula: if ends_tell_shape then M_bottom * M_top / M_end + M_imperfection else M02
    assumed_when: direction == "h" and not ends_given
    assumption: "no end moments: the column is bent in uniform single curvature"
  moment_ratio: {symbol: "r_{m}", title: Ratio of the end moments, reference: §5.8.3.1(1), formula: if ends_tell_shape then M01 / M02 else 1}

  n: {symbol: n, title: Relative axial force, formula: Pu / (Ag * fcd)}
  omega: {symbol: ω, title: Mechanical steel ratio, formula: Ast * fyd / (Ag * fcd)}
  slenderness: {symbol: λ, title: Slenderness, reference: §5.8.3.2, formula: l0 / sqrt(Ig / Ag)}
  slender_from:
    symbol: λ_{lim}
    title: Slenderness that may be neglected
    reference: §5.8.3.1(1)
    formula: slenderness_factor * sqrt(1 + 2 * omega) * (1.7 - moment_ratio) / ((1 + 0.2 * creep) * sqrt(n))
  slender:
    formula: bends_this_way and given(height) and Pu > 0 and slenderness > slender_from
    assumed_when: not given(height)
    assumption: "no height: the column is taken as short, with the least eccentricity for its imperfection"
    listed_as: guess

  K_r:
    symbol: K_{r}
    title: Factor for the axial force
    reference: §5.8.8.3(3)
    formula: max(min((1 + omega - n) / (1 + omega - balanced_axial_ratio), 1), 0)
  K_phi:
    symbol: K_{φ}
    title: Factor for creep
    reference: §5.8.8.3(4)
    formula: max(1 + (0.35 + fc / 200 MPa - slenderness / 150) * creep, 1)
  d_curvature: {symbol: "d_{r}", title: Depth for the curvature, reference: §5.8.8.3(2), formula: side / 2 + sqrt(Ise / Ast)}
  e_2:
    symbol: e_{2}
    title: Second-order deflection
    reference: §5.8.8.2(3), §5.8.8.3(1)
    formula: K_r * K_phi * fyd / Es / (0.45 * d_curvature) * l0^2 / curvature_shape
  M_second: {symbol: "M_{2}", title: Second-order moment, reference: §5.8.8.2(3), formula: Pu * e_2}
  M0e: {symbol: "M_{0e}", title: Equivalent first-order moment, reference: §5.8.8.2(2), formula: "max(0.6 * M02 + 0.4 * M01, 0.4 * M02)"}
  M_member:
    symbol: M_{Ed,i}
    title: Moment with imperfection and second-order effects
    reference: §5.8.8.2(1)
    formula: if slender then max(M02, M0e + M_second, abs(M01) + M_second / 2) else M_stated + M_imperfection

  relative_moment: {symbol: "m_{i}", title: Moment over the side that it bends, formula: M_member / side}
  axes_apart:
    formula: >-
      min(relative_moment over direction) == 0
      or (min(relative_moment over direction) <= axes_apart_eccentricity * max(relative_moment over direction)
          and max(side over direction) <= axes_apart_slenderness * min(side over direction))
  # The least eccentricity is a floor on the whole moment, and is not added to it.
  M_design: >-
    if is_tried then (if Pu > 0 then max(M_member, Pu * e_0) else M_member)
    else if axes_apart then 0 else M_member
  My_section: {symbol: "M_{Ed,y}", title: Design moment that bends h, reference: §5.8.9, formula: sum(M_design over direction where direction == "h")}
  Mz_section: {symbol: "M_{Ed,z}", title: Design moment that bends b, reference: §5.8.9, formula: sum(M_design over direction where direction == "b")}

clauses:
  - id: column.slenderness
    topic: Slenderness
    title: Slenderness
    reference: §5.8.3.1
    scope: length_is_known
    # A slender column's second-order moment is in column.strength.
    when: given(height) and Pu > 0 and bends_this_way and not slender
    require: {case: short, require: slenderness <= slender_from}
