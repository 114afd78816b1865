# The radius of gyration is 5.196 in, or 144.3 mm. At these heights neither is slender along its length.
typical:
  us:
    columns: {b: 18, h: 18, bars: "4#10", ties: "#3@12", cover: 1.5, fc: 4000, fy: 60000, height: 9, k: 1.5, sway: "yes",
              Pu: 300, Mux: 100, Mux_bottom: -100, Mux_top: 100}
  si:
    columns: {b: 500, h: 500, bars: 4T32, ties: T10@300, cover: 40, fc: 28, fy: 420, height: 3, k: 1.5, sway: "yes",
              Pu: 1500, Mux: 150}

examples:
  column.slenderness:
    - {given: {height: 6}, expect: pass, value: 1.5 * 72 / 5.196, limit: 22}
    - {given: {height: 4.5}, without: [k], expect: pass, value: 2 * 54 / 5.196}
    - {given: {k: 0.8}, expect: pass, value: 108 / 5.196}
    - {expect: incomplete}
    - {without: [k], expect: incomplete}
    - {given: {stability_index: 0.05}, expect: pass, value: 108 / 5.196, note: The storey counts as braced.}
    - {given: {stability_index: 0.052}, expect: pass, value: 1 / 0.948, limit: 1.4}
    - {given: {stability_index: 0.2, sway: "no", k: null}, expect: pass, value: 1.25}
    - {given: {stability_index: 0.3}, expect: fail, value: 1 / 0.7}
    - {given: {stability_index: 0.3}, in_full: true, expect: incomplete, note: Not all of the moment need come from sway.}
    - {given: {stability_index: 0.33, Mux_sway: 50}, expect: pass, value: 0.5 + 0.5 / 0.67}
    - {given: {stability_index: 0.34, Mux_sway: 50}, expect: incomplete}
    - {given: {storey_Pu: 3000, storey_Pc: 20000}, expect: pass, value: 1.25}
    - {given: {storey_Pu: 3000, storey_Pc: 20000, stability_index: 0.25}, expect: pass, value: 1 / 0.75}
    - {given: {storey_Pu: 3000, storey_Pc: 20000, Pu: -20}, expect: pass, value: 1.25}
    - {given: {storey_Pu: 3000, storey_Pc: 20000, Pu: -20, Mux: 0, Mux_bottom: 0, Mux_top: 0}, expect: pass, values: {second_order_ratio: 1}}
    - {given: {storey_Pu: 15000, storey_Pc: 20000}, expect: fail, limit: 15000}
    - {given: {storey_Pu: 3000}, expect: incomplete}
    - note: In single curvature at 3.6 m the length magnifies too.
      units: si
      given: {height: 3.6, stability_index: 0.15}
      expect: pass
      value: 1 / 0.85 / (1 - 1500 / (0.75 * pi^2 * 0.4 * 4700 * sqrt(28) * 500^4 / 12 / 2 / 3600^2 / 1000))
    - {units: si, given: {height: 3.6, stability_index: 0.25}, expect: fail}

  column.strength:
    - {given: {height: 6}, expect: pass, values: {Mx_design: 100}}
    - {expect: incomplete}
    - {given: {stability_index: 0.2}, without: [height], expect: pass, values: {Mx_design: 125}}
    - given: {stability_index: 0.2, Mux_sway: -40, Muy: 50, Muy_sway: 20}
      expect: pass
      values: {Mx_design: 60 + 1.25 * 40, My_design: 30 + 1.25 * 20}
    - {given: {storey_Pu: 15000, storey_Pc: 20000}, expect: fail}
    - {units: si, given: {stability_index: 0.2}, expect: pass, values: {Mx_design: 187.5}}
