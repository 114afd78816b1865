# What this code adds to the tables of beams, one-way slabs and columns.
tables:
  beams:
    columns:
      KLL:
        title: Live load element factor
        symbol: K_{LL}
        range: ["1", "4"]
        default: "2"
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

  slabs:
    columns:
      Mu: {symbol: "M_{u}"}
      Mu_neg: {symbol: "M_{u,neg}"}
      Vu: {symbol: "V_{u}"}

  columns:
    # A moment that is only numerical noise, or that of a column which buckles, is left to the axial checks.
    must_use: {Mux: &bends all(stable over direction) and bent, Muy: *bends, Mux_bottom: *bends, Mux_top: *bends,
               Muy_bottom: *bends, Muy_top: *bends}
    columns:
      beta_dns: {title: Sustained share of the axial load, symbol: "β_{dns}", range: ["0", "1"], default: "1"}
      KLL: {title: Live load element factor, symbol: "K_{LL}", range: ["1", "4"], default: "4"}
      fyt: {symbol: "f_{yt}"}
      height: {symbol: "ℓ_{u}"}
      Pu: {symbol: "P_{u}"}
      Mux: {symbol: "M_{ux}"}
      Muy: {symbol: "M_{uy}"}
      Vux: {symbol: "V_{ux}"}
      Vuy: {symbol: "V_{uy}"}
      Tu: {symbol: "T_{u}"}
    drawings:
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
