# Bending by strain compatibility, for beams and for a strip of slab. `face` is the face in tension.
table: [beams, slabs]

quantities:
  compression_width: if flange_compressed then b_flange else b
  c:
    symbol: c
    title: Depth of the neutral axis
    reference: §22.2.1
    formula: >-
      neutral_axis(
        web=b, flange=compression_width, flange_depth=if flange_compressed then hf else 0, depth=depth,
        areas=A_layer, depths=y_layer, other_areas=opposite(A_layer), other_depths=opposite(z_layer),
        block_stress=block_factor * fc, beta1=beta1, crushing_strain=eps_cu, fy=fy_used, modulus=Es,
        axial=Pu, phi_low=phi_low, phi_high=phi_tension, low_strain=eps_ty, high_strain=eps_tc,
        displaced_stress=block_factor * fc over layer)
  a:
    symbol: a
    title: Depth of the stress block
    reference: §22.2.2
    formula: if Pu == 0 then beta1 * c else min(beta1 * c, depth)
  eps_t:
    symbol: ε_{t}
    title: Net tensile strain
    reference: §22.2.1
    formula: eps_cu * (dt - c) / c
  fs_elastic: Es * eps_cu * (y_layer - c) / c
  layer_stretched: {quiet: true, formula: y_layer > c}
  fs:
    symbol: f_{s}
    title: Stress in the tension bars
    formula: if layer_stretched then min(fs_elastic, fy_used) else max(fs_elastic, -fy_used)
  layer_in_block: {quiet: true, formula: y_layer < a}
  T_layer:
    symbol: T
    title: Force in the tension bars
    formula: if layer_in_block then A_layer * (fs + block_factor * fc) else A_layer * fs
  z_far: opposite(z_layer)
  A_far: opposite(A_layer)
  fs_far_elastic: Es * eps_cu * (c - z_far) / c
  far_shortened: {quiet: true, formula: z_far < c}
  fs_far:
    symbol: f′_{s}
    title: Stress in the compression bars
    formula: if far_shortened then min(fs_far_elastic, fy_used) else max(fs_far_elastic, -fy_used)
  far_in_block: {quiet: true, formula: z_far < a}
  C_layer:
    symbol: C_{s}
    title: Force in the compression bars, less any concrete they displace
    formula: if far_in_block then A_far * (fs_far - block_factor * fc) else A_far * fs_far
  C_web:
    symbol: C_{c}
    title: Force in the concrete
    reference: §22.2.2
    formula: block_factor * fc * (if within_flange then b_flange else b) * a
  within_flange: flange_compressed and a <= hf
  in_web: flange_compressed and a > hf
  C_flange:
    symbol: C_{f}
    title: Force in the overhanging flange
    formula: block_factor * fc * (b_flange - b) * hf
  Pn:
    symbol: P_{n}
    title: Net axial force, which shows the balance
    formula: >-
      C_web + (if in_web then C_flange else 0) + sum(C_layer over layer where A_far > 0)
      - sum(T_layer over layer where A_layer > 0)
  # Moments are taken about the middle of the stress block.
  Mn:
    symbol: M_{n}
    title: Nominal moment strength
    reference: §22.3.1
    formula: >-
      sum(T_layer * (y_layer - a / 2) over layer where A_layer > 0)
      + sum(C_layer * (a / 2 - z_far) over layer where A_far > 0)
      + (if in_web then C_flange * (a - hf) / 2 else 0)
      + (if Pu == 0 then 0 else Pn * (centroid - a / 2))
  phi_Mn:
    symbol: φM_{n}
    title: Design moment strength
    formula: if As == 0 and (Pu == 0 or opposite(As) == 0) then 0 else phi * Mn
