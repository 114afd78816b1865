# What this code adds to the table of walls.
tables:
  walls:
    must_use: {Mu: bent}
    links:
      critical: {table: walls, keys: {critical_level: level, id: id}}
    constraints:
      - require: bar_legs(boundary_ties) in [0, boundary_legs_across]
        reject: [boundary_legs_across, boundary_ties]
        reason: does not agree with boundary_ties. Mend one of them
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
      storeys:
        title: Storeys above the critical section
        symbol: n_{storeys}
        whole: true
        range: ["1", "200"]
        note: For the shear of a special wall that is at least twice as high as it is long.
        aliases: [stories, ns, number of storeys, number of stories]
      design_displacement:
        title: Design displacement at the top
        symbol: δ_{u}
        measure: length
        range: [0.01 in, 200 in]
        note: Cd times the elastic one, over Ie. Give it only for a special wall that is continuous, with one critical section.
        aliases: [delta u, δu]
      critical_level:
        kind: text
        title: Level that has the critical section at its foot
        note: For a special wall with a row for each storey. Left out, each row has its own.
        aliases: [hinge level]
      boundary_legs_across:
        title: Legs of a boundary's hoops through the thickness
        whole: true
        range: ["2", "60"]
        aliases: [boundary legs, BE legs]
      boundary_legs_along: {title: Legs of a boundary's hoops along the wall, whole: true, range: ["2", "12"], default: "2"}
      shares_shear:
        kind: flag
        title: One of several segments that share a force, and are within their joint limit
        default: "false"
        assumed: false
        note: For the shear of a special wall.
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
      boundary:
        length: if bounded and known(boundary_pitch) then boundary_length else unknown("no bars at the ends")
        width: boundary_width
        web: thickness
        cover: cover
        inset: boundary_inset
        bar: boundary_bar
        rows: boundary_rows
        across: boundary_bars_across
        tie: if has_boundary_ties then bar_diameter(boundary_ties) else 0
        spacing: if has_boundary_ties then s_boundary else 0
        legs_across: if known(legs_across) then legs_across else 2
        legs_along: legs_along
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
