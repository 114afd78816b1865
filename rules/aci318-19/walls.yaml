# Solid rectangular walls with evenly spread bars. Forces are for the whole length.
# Those out of the plane are in wall_out_of_plane.yaml.
table: walls
topic: Walls

parameters:
  wall_least: {us: 4 in, si: 100 mm, reference: Table 11.3.1.1}
  basement_wall_least: {us: 7.5 in, si: 190 mm, reference: Table 11.3.1.1, unconfirmed: si}
  bearing_span_per_thickness: {value: 25, reference: Table 11.3.1.1}
  nonbearing_span_per_thickness: {value: 30, reference: Table 11.3.1.1}
  wall_axial_factor: {value: 0.55, reference: §11.5.3}
  wall_slender_factor: {value: 32, reference: §11.5.3}
  wall_kern: {value: 6, reference: §11.5.3}
  wall_squat: {value: 1.5, reference: §11.5.4.3}
  wall_tall: {value: 2, reference: §11.5.4.3}
  alpha_squat: {us: 3, si: 0.25, reference: §11.5.4.3}
  alpha_tall: {us: 2, si: 0.17, reference: §11.5.4.3}
  wall_tension_stress: {us: 500 psi, si: 3.5 MPa, reference: §11.5.4.4, unconfirmed: si}
  wall_shear_most: {us: 8, si: 0.66, reference: §11.5.4.2}
  wall_steel_from: {value: 0.5, reference: §11.6.1}
  wall_light_fy: {us: 60000 psi, si: 420 MPa, reference: Table 11.6.1, unconfirmed: si}
  wall_vertical_light: {value: 0.0012, reference: Table 11.6.1}
  wall_vertical_other: {value: 0.0015, reference: Table 11.6.1}
  wall_horizontal_light: {value: 0.0020, reference: Table 11.6.1}
  wall_horizontal_other: {value: 0.0025, reference: Table 11.6.1}
  wall_shear_rho: {value: 0.0025, reference: §11.6.2}
  wall_vertical_slope: {value: 0.5, reference: §11.6.2}
  wall_vertical_shape: {value: 2.5, reference: §11.6.2}
  wall_spacing_per_thickness: {value: 3, reference: "§11.7.2.1, §11.7.3.1"}
  wall_spacing_most: {us: 18 in, si: 450 mm, reference: "§11.7.2.1, §11.7.3.1", unconfirmed: si}
  length_per_vertical_spacing: {value: 3, reference: §11.7.2.1}
  length_per_horizontal_spacing: {value: 5, reference: §11.7.3.1}
  one_curtain_until: {us: 10 in, si: 250 mm, reference: §11.7.2.3, unconfirmed: si}
  untied_rho_most: {value: 0.01, reference: §11.7.4.1, unconfirmed: true}
  wall_length_per_thickness: {value: 3, reference: §2.3, unconfirmed: true}
  # The least that any column may have: 1 % of half its area.
  stub_rho_least: {value: 0.005, reference: "§10.3.1.2, §10.6.1.1"}
  # Not from the code: a wall lower than this many clear heights has room for one storey only.
  one_storey_heights: 1.5

scopes:
  within_middle_third:
    require: not bent_out
    reason: the load lies outside the middle third of the thickness, so the simplified method does not apply
  ties_known:
    require: given(tied) or holds_untied
    reason: the wall needs its bars in compression, and over 1 % of steel must then have ties; say under tied if it has
  storeys_known:
    require: role != "basement" or curtain_count >= 2 or given(total_height)
    reason: a basement wall of one storey may have one curtain; give total_height
  not_a_column:
    require: long_enough or rho_l < stub_rho_least
    reason: it is no more than three times as long as it is thick, so it is a column; put it in the columns table

quantities:
  least_thickness:
    symbol: h_{min}
    title: Least thickness
    measure: length
    formula: >-
      if role == "basement" then basement_wall_least
      else max(wall_least, wall_span / thickness_divisor)
  wall_span: if given(unsupported_length) then min(unsupported_length, height) else height
  thickness_divisor: if role == "bearing" then bearing_span_per_thickness else nonbearing_span_per_thickness
  Pn_simple:
    symbol: P_{n}
    title: Axial strength by the simplified method
    reference: §11.5.3
    formula: wall_axial_factor * fc * Ag * max(1 - (k * height / (wall_slender_factor * thickness))^2, 0)
    assumed_when: not states_moment_out
    assumption: "no Mu_out: the load lies within the middle third of the thickness"
    listed_as: guess
  V_acting: {symbol: "V_{u}", title: Factored shear, formula: abs(Vu)}
  Nu:
    formula: if has(Pu) then Pu else 0
    assumed_when: not has(Pu)
    assumption: "no Pu: the wall is not in net tension"
  tension_share: max(1 + Nu / (wall_tension_stress * Ag), 0)
  alpha_c:
    symbol: α_{c}
    title: Concrete shear coefficient
    reference: §11.5.4.3
    formula: >-
      if Nu < 0 then alpha_tall * tension_share
      else if not given(total_height) then alpha_tall
      else if shape <= wall_squat then alpha_squat
      else if shape >= wall_tall then alpha_tall
      else alpha_squat + (alpha_tall - alpha_squat) * (shape - wall_squat) / (wall_tall - wall_squat)
    assumed_when: not given(total_height)
    assumption: "no total_height: the wall is taken as tall for its shear strength, and as one storey for its least steel"
    listed_as: guess
  shear_area: Ag
  Vc: {symbol: "V_{c}", title: Shear strength of the concrete, formula: alpha_c * lambda * root_fc_capped * shear_area}
  phi_Vn:
    symbol: φV_{n}
    title: Design shear strength
    reference: §11.5.4.2
    formula: phi_shear * min(Vc + rho_t * fyt_used * shear_area, wall_shear_most * root(fc) * shear_area)
  needs_shear_steel: V_acting > wall_steel_from * phi_shear * Vc
  rho_t_required:
    symbol: ρ_{t,req}
    title: Horizontal ratio that the shear needs
    formula: max((V_acting / phi_shear - Vc) / (fyt_used * shear_area), 0)
  rho_l_for_shear: >-
    max(wall_shear_rho,
        min(wall_shear_rho + wall_vertical_slope * (wall_vertical_shape - shape) * (rho_t - wall_shear_rho),
            rho_t_required))

  # What the thresholds of minor forces need to know of a wall. Its bars are taken at mid-thickness.
  thin_side: thickness
  long_side: length
  depth_across: thickness / 2
  Acp: Ag
  pcp: {symbol: "p_{cp}", title: Perimeter of the wall, formula: 2 * (length + thickness)}

  has_pitch: sv > 0 or sh > 0
  vertical_is_closer: sv > 0 and (sh == 0 or sv - 2 * bar_diameter(vertical_bars) <= sh - 2 * bar_diameter(horizontal_bars))
  pitch: if vertical_is_closer then sv else sh
  pitched_bar: if vertical_is_closer then bar_diameter(vertical_bars) else bar_diameter(horizontal_bars)

  long_enough: length > wall_length_per_thickness * thickness
  one_curtain_allowed: role == "basement" and given(total_height) and total_height < one_storey_heights * height

  # Bending in the plane at the given axial force, with no bar counted in compression.
  phi_Pn_untied:
    symbol: φP_{n,max}
    title: Greatest design axial strength of the concrete alone
    formula: phi_low * axial_cap * block_factor * fc * (Ag - Ast)
  y_untied: length / 2 - bar_y
  c_untied:
    symbol: c
    title: Depth of the neutral axis, with no bar in compression
    formula: >-
      neutral_axis(
        web=thickness, flange=thickness, flange_depth=0 in, depth=length,
        areas=bar_A, depths=y_untied, other_areas=0 * bar_A, other_depths=y_untied,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, fy=fy_used, modulus=Es,
        axial=Nu, phi_low=phi_low, phi_high=phi_tension, low_strain=eps_ty, high_strain=eps_tc,
        fy_compression=0 psi, displaced_stress=0 psi over bar)
  a_untied: min(beta1 * c_untied, length)
  eps_untied: eps_cu * ((length + bar_run) / 2 - c_untied) / c_untied
  phi_untied:
    symbol: φ
    title: Strength reduction factor
    reference: Table 21.2.2
    formula: phi_low + (phi_tension - phi_low) * min(max((eps_untied - eps_ty) / (eps_tc - eps_ty), 0), 1)
  T_untied:
    symbol: T_{i}
    title: Tension in the bar
    formula: bar_A * min(max(Es * eps_cu * (y_untied - c_untied) / c_untied, 0), fy_used)
  phi_Mn_untied:
    symbol: φM_{n}
    title: Design moment strength in the plane, with no bar in compression
    formula: >-
      if Nu > phi_Pn_untied or -Nu >= phi_Pnt then 0
      else phi_untied * (block_factor * fc * thickness * a_untied * (length - a_untied) / 2
                         - sum(T_untied * bar_y over bar where bar_A > 0))
  rho_untied: if bounded and not has_boundary_ties then Ast / Ag else rho_l
  bent_in: has(Mu) and Mu != 0
  holds_untied: Pu <= phi_Pn_untied and (not bent_in or Mx_design <= phi_Mn_untied)

  Mx_design: abs(Mu)
  My_design: 0 kip*ft

clauses:
  - id: wall.axial
    topic: Strength
    title: Axial strength
    reference: §11.5.3
    require:
      - {when: Pu >= 0 and not bent_out, require: Pu <= phi_tied * Pn_simple}
      - {case: with bending, reference: §22.4.2, when: Pu >= 0 and bent_out, require: Pu <= phi_Pn_max}
      - &tension {case: axial tension, reference: §22.4.3, when: Pu < 0, require: -Pu <= phi_Pnt, message: Axial tension}

  - id: wall.flexure
    topic: Strength
    title: Axial force with bending in the plane
    reference: §11.5.2.1, §22.4
    scope: few_enough_bars
    require:
      - {when: bent and Ast > 0, require: M_resultant <= phi_Mn}
      - {when: bent and Ast == 0, require: Ast > 0, message: The vertical steel}
      - {case: axial limit, reference: §22.4.2, when: Pu >= 0, require: Pu <= phi_Pn_max}
      - *tension
    under: Pu
    show: [phi_Pn]

  - id: wall.shear
    topic: Strength
    title: Shear strength in the plane
    reference: §11.5.4.2
    # §18.10.4 takes its place in a special wall, but says nothing of net tension.
    when: not is_special or Nu < 0
    require: V_acting <= phi_Vn

  - id: wall.thickness
    title: Minimum thickness
    reference: Table 11.3.1.1
    require: thickness >= least_thickness

  - id: wall.vertical_steel
    title: Minimum vertical steel
    reference: Table 11.6.1
    require:
      - >-
        rho_l >= (if bar_diameter(vertical_bars) <= largest_small_bar and fy >= wall_light_fy
                  then wall_vertical_light else wall_vertical_other)
      - {case: with shear, reference: §11.6.2, when: needs_shear_steel, require: rho_l >= rho_l_for_shear}

  - id: wall.horizontal_steel
    title: Minimum horizontal steel
    reference: Table 11.6.1
    require:
      - >-
        rho_t >= (if bar_diameter(horizontal_bars) <= largest_small_bar and fyt >= wall_light_fy
                  then wall_horizontal_light else wall_horizontal_other)
      - {case: with shear, reference: §11.6.2, when: needs_shear_steel, require: rho_t >= wall_shear_rho}

  - id: wall.bar_spacing
    title: Greatest bar spacing
    reference: §11.7.2.1, §11.7.3.1
    require:
      - {case: vertical, when: sv > 0, require: "sv <= min(wall_spacing_per_thickness * thickness, wall_spacing_most)"}
      - {case: horizontal, when: sh > 0, require: "sh <= min(wall_spacing_per_thickness * thickness, wall_spacing_most)"}
      - case: vertical, for shear
        when: sv > length / length_per_vertical_spacing and rho_t_required > 0
        require: sv <= length / length_per_vertical_spacing
      - case: horizontal, for shear
        when: sh > length / length_per_horizontal_spacing and rho_t_required > 0
        require: sh <= length / length_per_horizontal_spacing

  - id: wall.boundary_bar_spacing
    title: Clear spacing of the bars at the ends
    reference: §25.2.3
    when: bounded
    require:
      require: >-
        min(boundary_pitch, boundary_pitch_across) - boundary_bar
        >= max(column_gap_least, column_gap_per_bar * boundary_bar, gap_per_aggregate * dagg)
      message: Clear spacing

  - id: wall.curtains
    title: Two curtains in a thick wall
    reference: §11.7.2.3
    scope: storeys_known
    when: thickness > one_curtain_until and (curtain_count >= 2 or not one_curtain_allowed)
    require: {require: curtain_count >= 2, message: The number of curtains}
    advice: a one-storey basement wall is excepted, by its role and total_height; a cantilever retaining wall, by a waiver

  - id: wall.ties
    title: Vertical steel that needs no ties
    reference: §11.7.4.1
    severity: alert
    when: not tied
    require: rho_untied <= untied_rho_most
    advice: the bars count in compression only if they are tied

  - id: wall.untied_strength
    title: Strength without the untied bars in compression
    reference: §11.7.4.1
    scope: [few_enough_bars, ties_known]
    when: rho_untied > untied_rho_most and not tied
    require:
      - {case: axial limit, when: Pu > 0, require: Pu <= phi_Pn_untied}
      - {when: bent_in and Pu <= phi_Pn_untied, require: Mx_design <= phi_Mn_untied}
    advice: tie the vertical bars

  - id: wall.proportions
    title: Long enough to be a wall
    reference: §2.3
    unconfirmed: true
    scope: not_a_column
    when: role != "nonbearing"
    require: {require: length > wall_length_per_thickness * thickness, message: The length}
    advice: it is a column, and has less steel than any column may have

  - id: wall.cover
    title: Cover
    reference: Table 20.5.1.3.1
    require: cover >= main_cover_least

fixes:
  - table: walls
    column: horizontal_bars
    clauses: [wall.shear, wall.horizontal_steel, wall.bar_spacing, seismic.wall_shear, seismic.wall_web_steel]
    sizes: &sizes {us: ["#4", "#5", "#6", "#7"], si: [T10, T12, T16, T20]}
    spacings: &spacings
      us: [18 in, 16 in, 14 in, 12 in, 10 in, 8 in, 6 in]
      si: [450 mm, 400 mm, 350 mm, 300 mm, 250 mm, 200 mm, 150 mm]
  - table: walls
    column: vertical_bars
    clauses: [wall.flexure, wall.out_of_plane, wall.shear_out, wall.vertical_steel, wall.bar_spacing,
              seismic.wall_web_steel]
    sizes: *sizes
    spacings: *spacings
  - table: walls
    column: thickness
    clauses: [wall.axial, wall.thickness, wall.shear, wall.out_of_plane, wall.shear_out, wall.untied_strength,
              seismic.wall_shear]
    steps: {us: [1 in, 2 in, 4 in], si: [25 mm, 50 mm, 100 mm]}
