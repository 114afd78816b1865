table: columns
topic: Strength

parameters:
  slender_base: {value: 34, reference: §6.2.5.1}
  slender_slope: {value: 12, reference: §6.2.5.1}
  slender_most: {value: 40, reference: §6.2.5.1}
  EI_concrete_alone: {value: 0.4, reference: §6.6.4.4}
  EI_concrete_with_steel: {value: 0.2, reference: §6.6.4.4}
  stiffness_reduction: {value: 0.75, reference: §6.6.4.5}
  Cm_base: {value: 0.6, reference: §6.6.4.5}
  Cm_slope: {value: 0.4, reference: §6.6.4.5}
  eccentricity_base: {us: 0.6 in, si: 15 mm, reference: §6.6.4.5.4}
  eccentricity_per_depth: {value: 0.03, reference: §6.6.4.5.4}
  magnifier_most: {value: 1.4, reference: §6.2.5.3}
  round_effective_depth: {value: 0.8, reference: §22.5.2}
  column_ties_from: {value: 0.5, reference: §10.6.2}
  biaxial_shear_from: {value: 0.5, reference: §22.5.1.10}
  biaxial_shear_most: {value: 1.5, reference: §22.5.1.11}

quantities:
  # A moment above both end moments means a load between the ends.
  end_ratio:
    symbol: M1/M2
    title: Ratio of the end moments, negative in single curvature
    formula: if ends_given and M_end > 0 and M_given <= M_end then -(M_bottom * M_top) / M_end^2 else -1
    assumed_when: direction == "h" and given(height) and not ends_given
    assumption: "no end moments: the column is bent in uniform single curvature"
  # The moments at the ends hold the effect of sway, but not of a column's own bowing (§6.6.4.6.4).
  k_member: if k_is_of_frame then min(k, 1) else k
  k_is_of_frame: {quiet: true, formula: k > 1}
  slenderness: {symbol: kℓ/r, title: Slenderness, reference: §6.2.5.2, formula: k_member * height / sqrt(Ig / Ag)}
  slender_from:
    symbol: (kℓ/r)_{max}
    title: Slenderness that may be neglected
    reference: §6.2.5.1
    formula: min(slender_base + slender_slope * end_ratio, slender_most)
  slender:
    formula: given(height) and slenderness > slender_from
    assumed_when: not given(height)
    assumption: "no height: the column is taken as short"
    listed_as: guess
  magnified: slender and Pu > 0
  EI:
    symbol: EI
    title: Flexural stiffness
    reference: §6.6.4.4
    formula: max(EI_concrete_alone * Ec * Ig, EI_concrete_with_steel * Ec * Ig + Es * Ise) / (1 + beta_dns)
  Pc: {symbol: "P_{c}", title: Buckling load, reference: §6.6.4.4, formula: pi^2 * EI / (k_member * height)^2}
  stable: not magnified or Pu < stiffness_reduction * Pc
  M2_min:
    symbol: M_{2,min}
    title: Least moment
    formula: Pu * (eccentricity_base + eccentricity_per_depth * side)
  Cm: {symbol: "C_{m}", title: Moment gradient factor, formula: if M2_design < M2_min then 1 else Cm_base - Cm_slope * end_ratio}
  magnifier:
    symbol: δ
    title: Moment magnifier
    reference: §6.6.4.5
    formula: max(Cm / (1 - Pu / (stiffness_reduction * Pc)), 1)
  # The least moment acts about one axis at a time: a trial for each, where both are slender.
  trials: if is_round or (given(height) and all(slender over direction)) then 2 else 1
  least_moment_acts: >-
    if not opposite(slender) then true
    else if is_round then (if direction == "h" then M2_design >= opposite(M2_design) else M2_design > opposite(M2_design))
    else if direction == "h" then trial == 1 else trial == 2
  Mc:
    symbol: M_{c}
    title: Magnified moment
    formula: magnifier * (if least_moment_acts then max(M2_design, M2_min) else M2_design)
  M_design: if magnified then Mc else if sway_slender then M2_swayed else if end_governs then M_end else M_given
  Mx_design: {symbol: "M_{x}", title: Moment about x, formula: sum(M_design over direction where direction == "h")}
  My_design: {symbol: "M_{y}", title: Moment about y, formula: sum(M_design over direction where direction == "b")}

  d: {symbol: d, title: Effective depth, formula: if is_round then round_effective_depth * diameter else side - inset}
  # The bars on the tension face; of a ring, a quarter.
  As: if is_round then Ast / 4 else bar_each * (if direction == "h" then along_b else along_h)
  shear_ratio: {symbol: r, title: Share of the shear strength in use, formula: V_acting / phi_Vn}
  shear_both_ways: not is_round and has(Vux) and has(Vuy) and all(shear_ratio > biaxial_shear_from over direction)
  needs_shear_steel: sheared and V_acting > column_ties_from * phi_shear * Vc

clauses:
  - id: column.strength
    title: Axial force with bending
    reference: §10.5.1.1, §22.4
    scope: [braced, round_if_spiral]
    require:
      - when: all(stable over direction) and bent
        scope: one_bar_size
        require: M_resultant <= phi_Mn
      - {case: axial limit, reference: §22.4.2, when: Pu >= 0, require: Pu <= phi_Pn_max, message: Factored axial force}
      - {case: axial tension, reference: §22.4.3, when: Pu < 0, require: -Pu <= phi_Pnt, message: Axial tension}
      - &stability
        case: stability
        reference: §6.6.4.5
        when: not stable
        require: Pu < stiffness_reduction * Pc
        message: Factored axial force
      - &storey
        case: stability of the storey
        reference: §6.6.4.6.2
        when: sway_slender and has_storey_sums and not storey_stable
        require: storey_Pu < stiffness_reduction * storey_Pc
    under: Pu
    show: [phi_Pn]

  - id: column.slenderness
    topic: Slenderness
    title: Slenderness
    reference: §6.2.5.1
    scope: braced
    when: given(height)
    require:
      - {case: short, when: not slender and not sways, require: slenderness <= slender_from}
      - {case: magnifier, reference: §6.2.5.3, when: magnified and stable, require: magnifier <= magnifier_most}
      - {case: short in sway, when: sways and not sway_slender, require: sway_slenderness <= sway_slender_from}
      - {case: sway, reference: §6.2.5.3, when: sway_slender and stable, require: second_order_ratio <= magnifier_most}
      - *stability
      - *storey

  - id: column.shear
    title: Shear strength
    reference: §22.5.1.1
    require:
      - {when: sheared, require: V_acting <= phi_Vn}
      - case: both directions
        reference: §22.5.1.11
        when: shear_both_ways
        require: sum(shear_ratio over direction) <= biaxial_shear_most
        message: The sum of the two shear ratios

  - id: column.shear_ties
    topic: Ties for shear
    title: Ties for shear
    reference: §10.6.2
    when: needs_shear_steel
    require:
      - {case: area, require: Av_s >= Av_s_min}
      - case: spacing
        reference: Table 10.7.6.5.2
        when: has_ties
        require: s <= (if high_shear then s_most_halved else s_most)
