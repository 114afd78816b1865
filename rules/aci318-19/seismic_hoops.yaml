# The hoops at the ends of a beam or a column: which call-out they are, and how far they reach.
# Each table says what its `hinge_length`, `end_hoops` and `end_legs` are, and whether it
# `has_end_column`; and what its `hoops_along` and `legs_along` are beyond the ends.
table: [beams, columns]

parameters:
  special_shear_fy_most: {us: 80000 psi, si: 550 MPa, reference: Table 20.2.2.4(a)}
  slight_axial_share: {value: 1 / 20, reference: "§18.6.5.2, §18.7.6.2.1"}
  # Not from the code: end hoops that stop well short of any length that it asks for.
  short_end_length: {us: 6 in, si: 150 mm}

quantities:
  in_frame: {quiet: true, formula: "true"}
  in_seismic_frame: {quiet: true, formula: is_special or is_intermediate or is_gravity}
  # A gravity member is taken to yield at the design drift, unless it is said not to (§18.14.3.3).
  gravity_yields: {quiet: true, formula: is_gravity and not elastic_at_drift}
  takes_stronger_hoops: {quiet: true, formula: is_special and fyt > fy_shear_most}
  fyt_shear: if takes_stronger_hoops then min(fyt, special_shear_fy_most) else fyt_used

  s_end:
    symbol: s_{end}
    title: Spacing of the hoops at the ends
    formula: if has_runs then bar_spacing_within(end_hoops, hinge_length) else bar_spacing(end_hoops)
  s_widest:
    symbol: s
    title: Widest spacing of the transverse bars
    formula: if has_end_column and not (is_special or is_intermediate) then max(s, bar_spacing(end_hoops)) else s
  has_runs: {quiet: true, formula: bar_run_reach(end_hoops) > 0}
  has_end_hoops: bar_count(end_hoops) > 0
  first_gap: {symbol: "s_{1}", title: Distance of the first hoop from the joint, formula: bar_first_gap(end_hoops)}
  Av_s_end:
    symbol: (Av/s)_{end}
    title: Shear steel at the ends
    measure: area_per_length
    formula: if has_end_hoops then end_legs * bar_area(end_hoops) / s_end else 0
  Vs_end:
    symbol: V_{s,end}
    title: Shear strength of the hoops at the ends, held to the section limit
    reference: §22.5.8.5.3, §22.5.1.2
    formula: min(Av_s_end * fyt_shear * d, vs_most * root(fc) * web * d)
  # Close hoops that no clause asks for are harmless, unless they are less than those along the member.
  end_hoops_lighter: >-
    has_end_column and (bar_diameter(end_hoops) < bar_diameter(hoops_along) or bar_spacing(end_hoops) > bar_spacing(hoops_along)
    or 0 < bar_legs(end_hoops) < legs_along)
  end_hoops_unexplained: not in_seismic_frame and (not seismic_marked or end_hoops_lighter)

guesses:
  end_length:
    table: [beams, columns]
    values: short_end_length
    when: has_end_column and not has_runs
    lenient: true
    taken_as: their end hoops reach as far from the joints as the code asks

allowances:
  elastic_at_drift:
    table: [beams, columns]
    when: is_gravity
    permits: asks less of a gravity member whose moments and shears at the design drift are within its strength
    reference: §18.14.3.2
