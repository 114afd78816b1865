# What this code adds to the common tables: its own columns, headers, symbols and drawings.
# The code's y is the major axis, so MEd,y is the column Mux and VEd,z the column Vuy.
tables:
  materials:
    columns:
      fc: {title: Characteristic cylinder strength, symbol: "f_{ck}", aliases: [fck, strength class]}
      fy: {title: Characteristic yield strength, symbol: "f_{yk}", aliases: [fyk]}
      wc: {symbol: ρ, note: Lightweight concrete is reported as incomplete.}
      special_seismic: {title: Designed for earthquakes, note: Such a member is reported as incomplete.}

  member:
    columns:
      cover: {title: Nominal cover, symbol: "c_{nom}", note: "To the outermost steel, links included.", aliases: [cnom, nominal cover]}
      agg: {symbol: "d_{g}", default: 20 mm, aliases: [dg, Dmax]}
      exposure:
        title: Exposure classes
        kind: text
        choices: {}
        default: '"XC1"'
        note: Such as XC1, or XC4 XD1 XF2. interior is XC1 and weather XC4. Add earth or blinding for concrete cast on them.
        aliases: [exposure class, exposure classes]
        words: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3, "4",
                interior, internal, weather, exterior, external, earth, blinding]
      design_life: {title: Design working life in years, range: ["10", "120"], default: "50", aliases: [working life, design working life]}

  spanning:
    columns:
      span: {symbol: l, aliases: [leff, effective span]}
      bearing_length: {symbol: t, note: "The effective span is the span and this, or h if less. Type 0 if span is the effective span."}
      adjacent_span: {symbol: "l_{adj}", note: For the width of a flange over a support.}
      sustained_share:
        title: Quasi-permanent share of the imposed load
        symbol: ψ_{2}
        default: 30 %
        note: Where no floor gives the category of use.
        aliases: [psi2, ψ2]
      service_ratio:
        title: Quasi-permanent moment over design moment
        symbol: r_{qp}
        range: ["0.1", "1"]
        default: "0.6"
        note: For crack control, where the loads are not given.
      redistribution:
        title: Moment after redistribution over moment before
        symbol: δ
        range: ["0.5", "1"]
        default: "1"
        aliases: [delta, δ]
      steel_class: {title: Ductility class of the steel, default: '"B"', choices: {A: class A, B: class B, C: class C}, aliases: ductility class}

  beams:
    harmless: [z, lever arm, x/d, xu/d]
    columns:
      bf: {symbol: b}
      stirrups: {title: Links, aliases: [shear links]}
      legs: {title: Link legs, aliases: [link legs]}
      fyt: &fywk {title: Characteristic yield strength of the links, symbol: "f_{ywk}", aliases: [fywk]}
      dt: {symbol: "d_{max}"}
      As: {aliases: [As1]}
      As_top: {symbol: "A_{s2}", aliases: [As2]}
      d_prime: {symbol: "d_{2}", aliases: [d2]}
      flange_steel:
        title: Slab bars that lie along the beam in its flange
        symbol: A_{s,f}
        measure: area
        range: [0, 50000 mm^2]
        default: "0"
        note: They count toward the least top steel, and not toward strength.
      Mu: {title: Design moment, symbol: "M_{Ed}", aliases: [MEd, MEd+, MEdy, MyEd, MEd max, MEd sagging, MEd span]}
      Mu_neg: {title: Design hogging moment, symbol: "M_{Ed,hog}", aliases: [MEd-, MEd min, MEd hog, MEd hogging]}
      Vu: {title: Design shear, symbol: "V_{Ed}", aliases: [VEd, VEdz, VzEd, VEd max]}
      Tu: &TEd {title: Design torsion, symbol: "T_{Ed}", aliases: [TEd]}
      Pu: &NEd {title: Design axial force, symbol: "N_{Ed}", aliases: [NEd]}
      Muy: {title: Design moment about the weak axis, symbol: "M_{Ed,z}", aliases: [MEdz, MzEd]}
      Vux: {title: Design shear across the width, symbol: "V_{Ed,y}", aliases: [VEdy, VyEd]}
      w_dead: {title: Permanent load on the beam, symbol: "g_{k}", aliases: [gk]}
      w_live: {title: Imposed load on the beam, symbol: "q_{k}", aliases: [qk]}

  slabs:
    columns:
      bottom_bars: {aliases: [B1]}
      top_bars: {aliases: [T1]}
      temp_bars: {title: Secondary bars, aliases: [B2, secondary, secondary bars, transverse bars]}
      Mu: {title: Design moment, symbol: "m_{Ed}", aliases: [MEd, MEd+]}
      Mu_neg: {title: Design hogging moment, symbol: "m_{Ed,hog}", aliases: [MEd-, MEd hog, MEd hogging]}
      Vu: {title: Design shear, symbol: "v_{Ed}", aliases: [VEd]}

  columns:
    # A moment that is only numerical noise is left to the axial checks.
    must_use: {Mux: &bends "any(bent over trial)", Muy: *bends, Mux_bottom: *bends, Mux_top: *bends, Muy_bottom: *bends,
               Muy_top: *bends}
    columns:
      creep:
        title: Effective creep ratio
        symbol: φ_{ef}
        range: ["0", "6"]
        default: "2.14"
        note: The default gives A = 0.7.
        aliases: [phi ef, φef, creep ratio]
      ties: {title: Links, note: Such as H8@200.}
      legs: {title: Link legs each way, aliases: [link legs]}
      fyt: *fywk
      height: {symbol: l}
      k: {symbol: k, aliases: [l0/l]}
      braced: {kind: flag, title: Braced, note: The opposite of sway.}
      sway: {title: Unbraced, default: given(braced) and not braced}
      Pu: *NEd
      Mux: &MEdy {title: Design moment that bends h, symbol: "M_{Ed,y}", aliases: [MEd, MEdy, MyEd]}
      Muy: &MEdz {title: Design moment that bends b, symbol: "M_{Ed,z}", aliases: [MEdz, MzEd]}
      Vux: &VEdy {title: Design shear along b, symbol: "V_{Ed,y}", aliases: [VEdy, VyEd]}
      Vuy: {title: Design shear along h, symbol: "V_{Ed,z}", aliases: [VEd, VEdz, VzEd]}
      Tu: *TEd
      Mux_bottom: {title: "Moment that bends h, at the lower end", symbol: "M_{y,bot}", aliases: [MEd bottom, MEdy bottom, M01]}
      Mux_top: {title: "Moment that bends h, at the upper end", symbol: "M_{y,top}", aliases: [MEd top, MEdy top, M02]}
      Muy_bottom: {title: "Moment that bends b, at the lower end", symbol: "M_{z,bot}", aliases: [MEdz bottom]}
      Muy_top: {title: "Moment that bends b, at the upper end", symbol: "M_{z,top}", aliases: [MEdz top]}
    drawings:
      interaction:
        P: Pu
        Mx: My_section
        My: Mz_section
        phi_Pn: NRd
        phi_Mn: MRd
        cap: NRd_max
        tension: NRd_tension
        size: section_depth
        length: cell(height)

  punching:
    workbook: [id, level, position, c1, c2, d, top_bars, fc, Vu, Mu1, Mu2]
    columns:
      c1: {title: Column side along the first moment's span}
      Vu: {title: Design shear, symbol: "V_{Ed}", aliases: [VEd]}
      Mu1:
        title: Design moment, span along c1
        symbol: M_{Ed,1}
        note: At an edge, positive is the way that gravity turns it.
        aliases: [MEd, MEd1]
      Mu2: {title: "Design moment, span along c2", symbol: "M_{Ed,2}", aliases: [MEd2]}
      beta: {title: Factor for the moment, symbol: β, range: ["1", "5"], note: In place of the moments., aliases: [β]}
      rho_l:
        title: Mean ratio of the top steel
        symbol: ρ_{l}
        measure: percent
        range: [0.05 %, 5 %]
        note: "√(ρy·ρz), in place of top_bars."
        aliases: [rho, ρl]
      link_area: {title: Shear steel in one perimeter, symbol: "A_{sw}", measure: area, range: [50 mm^2, 50000 mm^2], none_is_zero: true, aliases: [Asw]}
      link_spacing: {title: Radial spacing of the perimeters, symbol: "s_{r}", measure: length, range: [30 mm, 2000 mm], aliases: [sr]}
      link_reach: {title: From the column face to the last perimeter, symbol: "a_{last}", measure: length, range: [50 mm, 10000 mm]}
      first_line: {title: From the column face to the first perimeter, symbol: "a_{1}", measure: length, range: [10 mm, 2000 mm], aliases: [first perimeter]}
      lines: {title: Number of perimeters, symbol: n, whole: true, range: ["2", "60"], aliases: [perimeters, number of perimeters]}
      h: {title: Thickness at the column, measure: length, range: [50 mm, 4000 mm], aliases: [slab thickness]}
    harmless: [u0, u1, uout]
    drawings:
      punching: {side: column_side, reach: reach, crossings: crossings, radius: column_radius}

  anchorage:
    columns:
      cover: {symbol: c}
      length: {symbol: "l_{prov}"}
      side_cover: {title: Side cover, symbol: "c_{1}", note: "Left blank, it is the cover."}
      top_bar: {title: In poor bond conditions, aliases: [poor bond]}
      lapped_share: {title: Share of the bars lapped at one place, symbol: "ρ_{1}", measure: percent, range: [5 %, 100 %], default: 100 %, aliases: [lapped, percent lapped]}
      stress_share: {title: Stress in the bar over its design strength, symbol: "r_{σ}", measure: percent, range: [10 %, 100 %], default: 100 %}

  # These are only reported as incomplete, and so their forces need only be read.
  walls:
    columns:
      Pu: *NEd
      Vu: &VEd {title: Design shear, symbol: "V_{Ed}", aliases: [VEd]}
      Mu: &MEd {title: Design moment, symbol: "M_{Ed}", aliases: [MEd]}
  footings:
    columns:
      Pu: *NEd

  forces:
    columns:
      case: {note: "Beside P, V and M it is a load type, such as G, Q or W. Beside NEd, VEd and MEd, any name."}
      Pu: *NEd
      Vu: *VEd
      Mu: *MEd
      Mu_neg: {title: Design hogging moment, aliases: [MEd-]}
      Tu: *TEd
      Mux: {title: Design moment that bends h, aliases: [MEdy, MyEd]}
      Muy: *MEdz
      Vux: *VEdy
      Vuy: {title: Design shear along h, aliases: [VEdz, VzEd]}
      P: {aliases: ["N"]}
