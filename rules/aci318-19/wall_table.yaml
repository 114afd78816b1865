# What this code adds to the table of walls.
tables:
  walls:
    must_use: {Mu: bent}
    columns:
      length: {symbol: "ℓ_{w}"}
      height: {symbol: "ℓ_{c}"}
      tied:
        kind: flag
        title: Vertical bars held by ties
        default: "false"
        assumed: false
        note: Asked for only where over 1 % of steel is needed in compression.
        aliases: [bars tied, crossties, cross ties]
      slender_method:
        kind: flag
        title: Designed as a slender wall, by §11.8
        default: "false"
        assumed: false
        note: For a simply supported panel, with Pu and the first-order moment at mid-height.
        aliases: [slender wall]
      beta_dns: {title: Sustained share of the axial load, symbol: "β_{dns}", range: ["0", "1"], default: "1"}
      fyt: {symbol: "f_{yt}"}
      Pu: {symbol: "P_{u}"}
      Vu: {symbol: "V_{u}"}
      Mu: {symbol: "M_{u}"}
      Mu_out: {symbol: "M_{u,out}"}
      Vu_out: {symbol: "V_{u,out}"}
      Mu_strip: {symbol: "m_{u}"}
      Vu_strip: {symbol: "v_{u}"}
      Tu: {symbol: "T_{u}"}
    drawings:
      strains:
        depth: section_depth
        c: c
        a: a
        dt: dt
        crushing: eps_cu
        stress: block_factor * fc
        bar_stress: max(min(Es * eps_t, fy_used), -fy_used)
      interaction:
        P: Pu
        Mx: Mx_design
        My: My_design
        phi_Pn: phi_Pn
        phi_Mn: phi_Mn
        cap: phi_Pn_max
        tension: phi_Pnt
        size: section_depth
