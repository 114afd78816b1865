# The web and the shear of special structural walls. Their ends are in seismic_wall_boundaries.yaml.
table: walls
topic: Seismic detailing
needs_inputs: true

parameters:
  special_web_rho: {value: 0.0025, reference: §18.10.2.1}
  # The sources differ on whether a small shear relaxes the vertical steel too.
  light_web_rho_l: {value: 0.0025, reference: §18.10.2.1, unconfirmed: true}
  light_web_shear: {us: 1, si: 0.083, reference: §18.10.2.1}
  two_curtain_shear: {us: 2, si: 0.17, reference: §18.10.2.2}
  slender_wall_shape: {value: 2, reference: "§18.10.2.2, §18.10.2.4, §18.10.4.3, §18.10.6.2"}
  overstrength_shape: {value: 1.5, reference: Table 18.10.3.1.2}
  overstrength_least: {value: 1.5, reference: Table 18.10.3.1.2}
  amplification_most: {value: 3, reference: §18.10.3.1}
  low_rise_storeys: {value: 6, reference: §18.10.3.1.3}
  low_rise_base: {value: 0.9, reference: §18.10.3.1.3}
  low_rise_divisor: {value: 10, reference: §18.10.3.1.3}
  high_rise_base: {value: 1.3, reference: §18.10.3.1.3}
  high_rise_divisor: {value: 30, reference: §18.10.3.1.3}
  dynamic_most: {value: 1.8, reference: §18.10.3.1.3}
  storeys_per_height: {us: 0.007 / 1 in, si: 0.00028 / 1 mm, reference: §18.10.3.1.3}
  walls_shear_most: {us: 8, si: 0.66, reference: §18.10.4.4}
  segment_shear_most: {us: 10, si: 0.83, reference: "§18.10.4.4, §18.10.4.5, §18.10.7.4"}
  # Set it to 0.60 to take that for every special wall, as ACI's handbook does.
  phi_special_wall: {value: 0.75, reference: "Table 21.2.1, §18.10.4.6"}
  pier_height_per_length: {value: 2, reference: §2.3}
  pier_length_per_thickness: {value: 6, reference: §2.3}
  # Not from the code: a set of forces with less of the wall's greatest shear is not the earthquake along it.
  swaying_share: 1 / 2

scopes:
  # Bars that are left out would hide strength in bending, and so shear.
  ends_described:
    require: given(boundary_bars) or not (has(boundary_bars) or given(boundary_length) or has_boundary_ties)
    reason: boundary_bars is not given; type none if the ends have only the web's bars
  not_a_pier:
    require: height < pier_height_per_length * length or length > pier_length_per_thickness * thickness
    reason: this is a wall pier (§18.10.8), and what it shares with a special column is outside these rules

quantities:
  hw:
    symbol: h_{w}
    title: Height of the wall above its critical section
    measure: span
    formula: if given(total_height) then total_height else unknown("total_height is not given")
  is_slender: hw >= slender_wall_shape * length
  by_displacement: given(design_displacement) and is_slender

  V_peak: {symbol: "V_{u,max}", title: Greatest shear, formula: max(V_acting over item)}
  M_peak: {symbol: "M_{u,max}", title: Greatest moment, formula: max(abs(Mu) over item)}
  swaying: {quiet: true, formula: V_acting >= swaying_share * V_peak}
  # A table of forces has the top of the storey too, where the moment is not the critical section's.
  M_at_foot: if from_forces(Mu) then M_peak else abs(Mu)
  bar_from_end: length / 2 - bar_y
  c_at_Pu:
    symbol: c_{n}
    title: Depth of the neutral axis under Pu
    formula: >-
      depth_under_load(axial=Pu, fy=fy,
        circular=0, width=thickness, depth=length, bar=main_bar, depths=bar_from_end, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  # Thickened ends add to the moments that bring shear, so for these the whole wall is taken as that thick.
  c_nominal_at_Pu:
    symbol: c_{n}
    title: Depth of the neutral axis under Pu, at the nominal moment
    formula: >-
      depth_under_load(axial=Pu, fy=fy,
        circular=0, width=boundary_width, depth=length, bar=main_bar, depths=bar_from_end, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  Mn_at_Pu:
    symbol: M_{n}
    title: Nominal moment strength under Pu
    reference: §22.4
    formula: >-
      moment_at_depth(c=c_nominal_at_Pu, fy=fy,
        circular=0, width=boundary_width, depth=length, bar=main_bar, depths=bar_from_end, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  c_probable_at_Pu:
    symbol: c_{pr}
    title: Depth of the neutral axis under Pu, at the probable moment
    formula: >-
      depth_under_load(axial=Pu, fy=fy_probable,
        circular=0, width=boundary_width, depth=length, bar=main_bar, depths=bar_from_end, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  Mpr_at_Pu:
    symbol: M_{pr}
    title: Probable moment strength under Pu
    formula: >-
      moment_at_depth(c=c_probable_at_Pu, fy=fy_probable,
        circular=0, width=boundary_width, depth=length, bar=main_bar, depths=bar_from_end, areas=bar_A,
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, modulus=Es over bar)
  # No moment at all is taken as a very small one, so that the cap on the amplification decides.
  M_sway: max(M_at_foot, 1 kip*in)
  probable_ratio:
    symbol: M_{pr}/M_{u}
    title: Greatest probable moment over the factored one
    formula: max(Mpr_at_Pu / M_sway over item where swaying)
  nominal_ratio:
    symbol: M_{n}/M_{u}
    title: Greatest nominal moment over the factored one
    formula: max(Mn_at_Pu / M_sway over item where swaying)
  off_critical:
    quiet: true
    formula: given(critical_level) and group_position(critical_level) != group_position(level)
    assumed_when: not given(critical_level) and total_height > one_storey_heights * height
    assumption: "no critical_level: the wall's critical section is at the foot of this row"
  Omega_v:
    symbol: Ω_{v}
    title: Overstrength factor
    reference: Table 18.10.3.1.2
    formula: >-
      if hw <= overstrength_shape * length then 1
      else max(if off_critical then max(probable_ratio over critical) else probable_ratio, overstrength_least)
  ns: {symbol: "n_{s}", title: Storeys to count, reference: §18.10.3.1.3, formula: "max(storeys, storeys_per_height * hw)"}
  omega_v:
    symbol: ω_{v}
    title: Dynamic amplification
    reference: §18.10.3.1.3
    formula: >-
      if not is_slender then 1 else if ns <= low_rise_storeys then low_rise_base + ns / low_rise_divisor
      else min(high_rise_base + ns / high_rise_divisor, dynamic_most)
  Ve: {symbol: "V_{e}", title: Design shear, reference: §18.10.3.1, formula: "min(Omega_v * omega_v, amplification_most) * V_acting"}

  alpha_special:
    symbol: α_{c}
    title: Concrete shear coefficient
    reference: §18.10.4.1
    formula: alpha_squat + (alpha_tall - alpha_squat) * min(max((hw / length - wall_squat) / (wall_tall - wall_squat), 0), 1)
  Vn_special:
    symbol: V_{n}
    title: Nominal shear strength
    reference: §18.10.4.1, §18.10.4.4
    formula: >-
      min(alpha_special * lambda * root(fc) + rho_t * min(fyt, special_wall_fy_most),
          (if shares_shear then segment_shear_most else walls_shear_most) * root(fc)) * Ag
  V_at_Mn:
    symbol: V_{M}
    title: Shear at the nominal moment
    formula: (if off_critical then max(nominal_ratio over critical) else nominal_ratio) * V_peak
  keeps_phi: by_displacement
  phi_Vn_special:
    symbol: φV_{n}
    title: Design shear strength
    reference: §21.2.4.1
    formula: (if keeps_phi or Vn_special >= V_at_Mn then phi_special_wall else phi_shear_brittle) * Vn_special
  light_shear: V_acting <= light_web_shear * lambda * root(fc) * Ag

allowances:
  shares_shear:
    table: walls
    when: is_special
    permits: raises the limit on one segment's shear, where the segments that share a force are within theirs together
    reference: §18.10.4.4

consequences:
  strength: [seismic.wall_shear, seismic.coupling_shear]

not_checked:
  special_walls:
    table: walls
    title: >-
      In special walls: flanges and openings, laps and cut-offs, the anchorage of horizontal bars, the length and overlap
      of hoops, ties in the web, hoops and concrete in the floor or footing, sliding at joints, and ductile coupled walls
    reference: §18.10.2.3, §18.10.5.2, §18.10.6.4(d), (f), (h) to (k), §18.10.6.5(a), §18.10.9, §18.10.10

clauses:
  - id: seismic.wall_shear
    topic: Strength
    title: Amplified shear in a special wall
    reference: §18.10.3, §18.10.4
    scope: [not_a_pier, ends_described, few_enough_bars]
    when: is_special
    require: Ve <= phi_Vn_special

  - id: seismic.wall_web_steel
    title: Steel in a special wall's web
    reference: §18.10.2.1
    when: is_special
    require:
      - {case: vertical, when: rho_l >= special_web_rho or not light_shear, require: rho_l >= special_web_rho}
      - {case: "vertical, with little shear", when: rho_l < special_web_rho and light_shear, require: rho_l >= light_web_rho_l}
      - {case: horizontal, when: rho_t >= special_web_rho or not light_shear, require: rho_t >= special_web_rho}
      - {case: squat wall, reference: §18.10.4.3, when: rho_l < rho_t and hw <= slender_wall_shape * length, require: rho_l >= rho_t}

  - id: seismic.wall_curtains
    title: Two curtains in a special wall
    reference: §18.10.2.2
    when: is_special and (is_slender or V_acting > two_curtain_shear * lambda * root(fc) * Ag)
    require: {require: curtain_count >= 2, message: The number of curtains}
