# What this code adds to the tables of beams, one-way slabs and columns.
tables:
  beams:
    must_use: {end_stirrups: end_hoops_unexplained, w_gravity: not seismic_marked}
    columns:
      KLL:
        title: Live load element factor
        symbol: K_{LL}
        range: ["1", "4"]
        default: "2"
      shear_at_d: &shear_at_d
        kind: flag
        title: Take the shear at d from the face
        default: "false"
        assumed: false
        note: For shear that is worked out from loads. A stated Vu is used as it is.
      on_spandrel: &on_spandrel
        kind: flag
        title: Outer end built into a spandrel beam
        default: "false"
        assumed: false
        note: For the moment coefficients. Otherwise it is a column or a wall.
      compatibility_torsion:
        kind: flag
        title: The torsion can redistribute
        default: "false"
        assumed: false
        note: Tu is then held to the cracking torque.
        aliases: [compatibility]
      joist:
        kind: flag
        title: Rib of a one-way joist floor
        default: "false"
        assumed: false
        note: Give the spacing of the ribs as bf or tributary_width.
        aliases: [pan joist, is joist]
      perimeter:
        kind: flag
        title: On the perimeter of the structure
        default: "false"
        assumed: false
        note: For structural integrity.
        aliases: [perimeter beam, edge beam, spandrel]
      coupling:
        kind: flag
        title: Couples two special walls
        default: "false"
        assumed: false
        note: For a special beam without diagonal bars. One that has them goes in the coupling_beams table.
        aliases: [coupling beam, link beam]
      closed_stirrups: {kind: flag, title: The stirrups are closed, default: "true", assumed: false, aliases: [closed, closed ties]}
      flange_bars:
        kind: bars
        form: spaced
        title: Top bars in the flange, along the beam
        note: "Such as #4@10. They count only against a seismic joint and its columns. Type none if there are none."
        aliases: [flange steel, flange reinf]
      unbraced_length:
        title: Spacing of the lateral supports
        symbol: ℓ_{lat}
        measure: span
        range: [0, 200 ft]
        note: Type 0 where a slab holds the beam all along.
        aliases: [Lb, brace spacing, lateral support spacing]
      end_stirrups:
        kind: bars
        form: hoops
        title: Hoops at the ends
        note: "In a seismic frame. Left out, they are the end zones' own, or else the stirrups all along."
        aliases: [end hoops, hinge hoops, hinge stirrups, confinement hoops, confinement stirrups]
      end_length: &end_length
        title: Length of the hoops at each end
        symbol: ℓ_{end}
        measure: length
        range: [3 in, 100 ft]
        note: From the face of the joint.
        aliases: [hoop length, hinge length, confinement length, confined length]
      w_gravity:
        title: Factored gravity load that acts with the earthquake
        symbol: w_{g}
        measure: line_load
        range: [0, 400 kip/ft]
        note: "(1.2 + 0.2 SDS) D + L + 0.2 S, with its own weight. For point loads, twice the greater end shear over the span."
        aliases: [gravity load, wg]
      Ve_limit:
        title: Shear with the earthquake doubled
        symbol: V_{e,lim}
        measure: force
        range: &shears [0.1 kip, 50000 kip]
        note: In an intermediate frame, the design shear need not exceed it.
      elastic_at_drift: &elastic_at_drift
        kind: flag
        title: Within its strength at the design drift
        default: "false"
        assumed: false
        note: For a gravity member in design categories D to F, whose forces at that drift were worked out.
      bf: {symbol: "b_{f}"}
      fyt: {symbol: "f_{yt}"}
      dt: {symbol: "d_{t}"}
      As_top: {symbol: "A′_{s}"}
      d_prime: {symbol: "d′"}
      Mu: {symbol: "M_{u}"}
      Mu_neg: {symbol: "M_{u,neg}"}
      Vu: {symbol: "V_{u}"}
      Tu: {symbol: "T_{u}"}
      Pu: {symbol: "P_{u}"}
      Muy: {symbol: "M_{uy}"}
      Vux: {symbol: "V_{ux}"}
      w_dead: {symbol: "w_{D}"}
      w_live: {symbol: "w_{L}"}
    drawings:
      end_zones:
        upright: "false"
        length: if (is_special or is_intermediate) and has_end_hoops and has_stirrups then span else unknown("no end zones")
        depth: h
        reach: max(either(end_length, hinge_length) over item where not in_middle)
        close: max(s_end over item where not in_middle)
        wide: max(s over item where not at_end)
      strains: &strains
        depth: depth
        c: c
        a: a
        dt: dt
        crushing: eps_cu
        stress: block_factor * fc
        bar_stress: &bar_stress max(min(Es * eps_t, fy_used), -fy_used)

  slabs:
    drawings: {strains: *strains}
    columns:
      shear_at_d: *shear_at_d
      on_spandrel: *on_spandrel
      Mu: {symbol: "M_{u}"}
      Mu_neg: {symbol: "M_{u,neg}"}
      Vu: {symbol: "V_{u}"}

  columns:
    # A moment that is only numerical noise, or that of a column which buckles, is left to the axial checks.
    must_use: {Mux: &bends all(stable over direction) and bent, Muy: *bends, Mux_bottom: *bends, Mux_top: *bends,
               Muy_bottom: *bends, Muy_top: *bends, end_ties: end_hoops_unexplained, Pu_min: "true"}
    columns:
      beta_dns: {title: Sustained share of the axial load, symbol: "β_{dns}", range: ["0", "1"], default: "1"}
      KLL: {title: Live load element factor, symbol: "K_{LL}", range: ["1", "4"], default: "4"}
      fyt: {symbol: "f_{yt}"}
      reduced_area:
        kind: flag
        title: Design on a reduced area
        default: "false"
        assumed: false
        note: For a column that is larger than its loads need.
        aliases: [oversized, architectural]
      stability_index:
        title: Stability index of the storey
        symbol: Q
        range: ["0", "1"]
        note: The greatest of either direction and any combination.
        aliases: [Q]
      storey_Pu:
        title: Factored load on the whole storey
        symbol: ΣP_{u}
        measure: force
        range: [1 kip, 10000000 kip]
        note: With storey_Pc, in place of stability_index.
        aliases: [story Pu, sum Pu, ΣPu]
      storey_Pc:
        title: Buckling loads of the storey's sway-resisting columns
        symbol: ΣP_{c}
        measure: force
        range: [1 kip, 100000000 kip]
        aliases: [story Pc, sum Pc, ΣPc]
      Mux_sway:
        title: Part of Mux that comes from sway
        symbol: M_{sx}
        measure: moment
        note: The greatest of either end and any combination. Left blank, all of it does.
        aliases: [Ms, M2s, Msx]
      Muy_sway: {title: Part of Muy that comes from sway, symbol: "M_{sy}", measure: moment, aliases: [Msy]}
      fc_floor:
        title: Strength of the floor's concrete
        symbol: f′_{c,floor}
        measure: stress
        range: [1000 psi, 20000 psi]
        notation: concrete_class
        note: Of the floor that the column's load passes through.
        aliases: [floor fc, slab fc, fc slab, floor concrete]
      puddled:
        kind: flag
        title: The column's concrete is placed in the floor
        default: "false"
        assumed: false
        aliases: [puddling]
      confined_joint:
        kind: flag
        title: Beams or slab confine the joint on four sides
        default: "false"
        assumed: false
        aliases: [joint confined]
      joint_ties:
        kind: bars
        form: hoops
        title: Ties through the joint with the beams
        note: "Such as #3@8. Type none if there are none."
        aliases: [joint hoops, joint links, ties in joint]
      ties: {aliases: [mid ties, middle ties, ties mid, mid hoops, middle hoops]}
      end_ties:
        kind: bars
        form: hoops
        title: Hoops at the ends
        note: In a seismic frame. Left out, they are the ties all along.
        aliases: [ties end, end hoops, end links, hinge hoops, confinement hoops, confinement ties, ties in lo]
      end_length: *end_length
      Pu_min:
        title: Least factored axial force
        symbol: P_{u,min}
        measure: force
        range: [-100000 kip, 100000 kip]
        note: For the capacity shear of a column that has one Pu. Tension is negative.
      Ve_limit:
        title: Shear that the capacity shear need not exceed
        symbol: V_{e,lim}
        measure: force
        range: *shears
        note: >-
          The greater of the two directions. In a special frame or a gravity column, it is the shear from the beams'
          probable moments. In an ordinary or intermediate frame, it is the shear with Ω0 E.
      elastic_at_drift: *elastic_at_drift
      height: {symbol: "ℓ_{u}"}
      Pu: {symbol: "P_{u}"}
      Mux: {symbol: "M_{ux}"}
      Muy: {symbol: "M_{uy}"}
      Vux: {symbol: "V_{ux}"}
      Vuy: {symbol: "V_{uy}"}
      Tu: {symbol: "T_{u}"}
    drawings:
      end_zones:
        upright: "true"
        length: if in_seismic_frame and has_end_hoops and has_ties then height else unknown("no end zones")
        depth: section_depth
        reach: either(end_length, hinge_length)
        close: s_end
        wide: s
      strains:
        depth: section_width * sin(angle) + section_depth * cos(angle)
        c: c
        a: a
        dt: dt
        crushing: eps_cu
        stress: block_stress
        bar_stress: *bar_stress
      interaction:
        P: Pu
        Mx: Mx_design
        My: My_design
        phi_Pn: phi_Pn
        phi_Mn: phi_Mn
        cap: phi_Pn_max
        tension: phi_Pnt
        size: section_depth
        length: cell(height)
