# The inch-pound wall has 3.1 in² in a curtain, which yields at 186 kip, and its stress block takes 408 kip an inch.
# Ec is 3605 ksi and Ig is 5120 in⁴. Strengths that are not tension-controlled come from a separate calculation.
typical:
  us:
    walls: {length: 10, thickness: 8, height: 10, vertical_bars: "#5@12", horizontal_bars: "#4@10", curtains: 1,
            cover: 1, fc: 4000, fy: 60000, Pu: 0}
  si:
    walls: {length: 3, thickness: 200, height: 3, vertical_bars: T16@300, horizontal_bars: T12@200, curtains: 1,
            cover: 25, fc: 28, fy: 420, Pu: 0}

examples:
  wall.out_of_plane:
    - {in_full: true, given: {vertical_bars: "#3@12"}, expect: not_applicable, note: It holds twice the negligible moment.}
    - {in_full: true, given: {Pu: 1000, height: 4}, expect: not_applicable, note: It holds its load at a quarter of its thickness.}
    - {in_full: true, given: {Pu: 335, Mu_out: 40, d_out: 4}, expect: incomplete}
    - {given: {Mu_out: -50}, expect: pass, value: 50, limit: 0.9 * 186 * (4 - 186 / 816) / 12}
    - {given: {Mu_strip: 5.5}, expect: fail, value: 55}
    - {given: {Mu_strip: 5, Mu_out: 55}, expect: fail, value: 55}
    - {given: {Mu_out: 50, curtains: 2}, expect: pass, limit: 0.9 * 186 * (8 - 1 - 0.5 - 0.3125 - 186 / 816) / 12}
    - {given: {Mu_out: 50, d_out: 6}, expect: pass, limit: 0.9 * 186 * (6 - 186 / 816) / 12}
    - {note: Up to 0.25 × 0.75 × 50.6 kip-ft is negligible., given: {Pu: -10, Mu_out: 9.4}, expect: pass, limit: 0.1875 * 50.596}
    - {given: {Pu: -9, Mu_out: 9.6}, expect: pass, limit: 0.9 * 176 * (4 - 176 / 816) / 12}
    - {given: {Pu: -200, Mu_out: 10}, expect: fail, limit: 0}
    - {given: {Pu: -200, Mu_out: 10, curtains: 2}, expect: pass, limit: (2 * 0.9 * 186 - 200) * 2.1875 / 12}
    - {in_full: true, given: {Pu: 900, Mu_out: 100}, expect: pass, case: middle third, limit: 900 * 8 / 6 / 12}
    - {given: {Pu: 400, Mu_out: 45, height: 4.2}, expect: pass, value: 45, limit: 133.02}
    - {given: {Pu: 700, Mu_out: 170, height: 4}, expect: fail, limit: 160.5}
    - {given: {Pu: 1700, Mu_out: 200, height: 4}, expect: fail, limit: 0}
    - {given: {Pu: 400, Mu_out: 45, height: 4.3}, expect: pass, value: 45 / (1 - 400 / (0.75 * pi^2 * 0.1 * 3605 * 5120 / 51.6^2))}
    - given: {Pu: 90, Mu_out: 50}
      expect: pass
      value: 50 / (1 - 90 / (0.75 * pi^2 * 0.1 * 3605 * 5120 / 120^2))
      limit: 0.9 * 286 * (4 - 286 / 816) / 12
    - {given: {Pu: 90, Mu_out: 50, curtains: 2, beta_dns: 0.6, k: 0.8}, expect: pass, values: {Pc_out: pi^2 * 0.25 * 3605 * 5120 / 96^2}}
    - {given: {Pu: 300, Mu_out: 40}, expect: fail, case: second order, limit: 1.4}
    - {given: {Pu: 300, Mu_out: 40, height: 20}, expect: fail, case: buckling, limit: 0.75 * pi^2 * 0.1 * 3605 * 5120 / 240^2}
    - {given: {Mu_out: 25, Mu: 400}, expect: pass, case: both planes, value: 25 / 52.62 + 400 / 870.28}
    - {given: {Mu_out: 25, Mu: 460}, expect: incomplete}
    - {given: {Mu_out: 55, Mu: 460}, expect: fail}
    - note: Ase is 3.6 in², so c is 0.6228 in.
      given: {Pu: 30, Mu_out: 45, height: 20, slender_method: "yes"}
      expect: pass
      value: 45 / (1 - 5 * 30 * 240^2 / (0.75 * 48 * 3605 * (29000 / 3605 * 3.6 * 3.3772^2 + 40 * 0.6228^3)))
    - {given: {Pu: 30, Mu_out: 20, fc: 9000, vertical_bars: "#5@6", slender_method: "yes"}, expect: pass,
       values: {Icr_out: 6 * 6.7 * (4 - 0.67370)^2 + 40 * 0.67370^3}}
    - {given: {Mu_out: 20, vertical_bars: "#4@12", slender_method: "yes"}, expect: fail, case: cracking, limit: 7.5 * sqrt(4000) * 1280 / 12000}
    - {given: {Pu: 240, Mu_out: 30, height: 6, vertical_bars: "#4@12", slender_method: "yes"}, expect: fail, case: axial stress, limit: 240}
    - {given: {Mu_out: 30, vertical_bars: "#8@8", slender_method: "yes"}, expect: fail, case: strain limit}
    - {given: {role: basement}, expect: incomplete}
    - {given: {role: basement, Mu_strip: 0}, expect: not_applicable}
    - {given: {role: basement}, without: [Pu], expect: not_applicable}
    - {in_full: true, given: {Mu_strip: 6}, expect: incomplete, note: It would pass with the curtain at the face.}
    - {in_full: true, given: {Mu_strip: 9}, expect: fail}
    - {in_full: true, given: {Pu: 200}, expect: not_applicable}
    - {in_full: true, given: {Pu: 400}, expect: not_applicable, asks: Mu_out}
    - {in_full: true, given: {Pu: 400, role: nonbearing}, expect: not_applicable}
    - {in_full: true, given: {Pu: 300, Mu_out: 40, d_out: 4}, expect: incomplete, note: It would pass with less of the load sustained.}
    - {units: si, given: {Mu_strip: 24}, expect: fail, value: 72, limit: 0.9 * 844.46 * (100 - 844460 / (1.7 * 28 * 3000)) / 1000}
    - {units: si, given: {Mu_strip: 23}, expect: pass}

  wall.shear_out:
    - {in_full: true, given: {Vu_out: 22}, expect: pass, case: negligible shear, limit: 0.75 * sqrt(4000) * 0.48}
    - {given: {Vu_out: -33}, expect: pass, limit: 0.75 * 8 * (3.1 / 480)^(1/3) * sqrt(4000) * 0.48}
    - {given: {Vu_strip: 3.5}, expect: fail, value: 35}
    - {given: {Vu_strip: 3, Vu_out: 35}, expect: fail, value: 35}
    - {given: {Vu_strip: 3.5, Pu: 96}, expect: pass, limit: 0.75 * (8 * (3.1 / 480)^(1/3) * sqrt(4000) + 100 / 6) * 0.48}
    - {given: {Mu_out: 50}, expect: not_run}
    - {expect: not_applicable}
    - {units: si, given: {Vu_strip: 45}, expect: pass, limit: 0.75 * 0.66 * (2010.6 / 300000)^(1/3) * sqrt(28) * 300}
    - {units: si, given: {Vu_strip: 50}, expect: fail}
