# Slab-column connections that drift with the building, and those of an intermediate frame.
table: punching
topic: Seismic detailing
needs_inputs: true

parameters:
  frame_punching_share: {value: 0.4, reference: §18.4.5.8}
  slab_drift_base: {value: 0.035, reference: §18.14.5.1}
  slab_drift_divisor: {value: 20, reference: §18.14.5.1}
  slab_drift_harmless: {value: 0.005, reference: §18.14.5.2}
  drift_steel_least: {us: 3.5, si: 0.29, reference: §18.14.5.3}
  drift_steel_reach: {value: 4, reference: §18.14.5.3}

quantities:
  gravity_shear_ratio:
    symbol: v_{uv}/φv_{c}
    title: Share of the punching strength that gravity takes
    formula: v_direct / (phi_shear * vc_punching)
  drift_most:
    symbol: (Δ/h)_{max}
    title: Drift that the slab takes without shear steel
    reference: §18.14.5.1
    measure: percent
    formula: max(slab_drift_base - gravity_shear_ratio / slab_drift_divisor, slab_drift_harmless)
  # §18.4.5.8 is waived for a connection that meets §18.14.5.
  judged_by_drift: is_gravity or (is_intermediate and given(drift_ratio) and gravity_shear_ratio > frame_punching_share)
  steel_takes_drift: {quiet: true, formula: has_shear_steel and drift_ratio > drift_most}
  steel_reach: {symbol: x, title: From the column to the last line, formula: first_line + (lines - 1) * line_spacing}

clauses:
  - id: seismic.punching_drift
    title: Drift at a slab-column connection
    reference: §18.14.5
    scope: opening_decided
    when: judged_by_drift
    require:
      - {when: not steel_takes_drift, require: drift_ratio <= drift_most}
      - {case: shear steel, reference: §18.14.5.3, when: steel_takes_drift, require: vs >= drift_steel_least * root(fc)}
      - {case: reach, reference: §18.14.5.3, when: steel_takes_drift, require: steel_reach >= drift_steel_reach * h}
      - {case: spacing, reference: "§8.7.6.3, §8.7.7.1.2", when: steel_takes_drift, require: line_spacing <= line_spacing_most}
    advice: it needs stirrups or studs, out to four times its thickness

  - id: seismic.punching_gravity
    title: Gravity shear at a connection of an intermediate frame
    reference: §18.4.5.8
    scope: opening_decided
    when: is_intermediate and not judged_by_drift
    require: gravity_shear_ratio <= frame_punching_share
    advice: give drift_ratio, to judge it by §18.14.5 instead
