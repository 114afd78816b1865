typical:
  us:
    anchorage: {kind: straight, bar: "#8", length: 40, cover: 1.5, spacing: 8, top_bar: "no", fc: 4000, fy: 60000}
  si:
    anchorage: {kind: straight, bar: T25, length: 1000, cover: 37.5, spacing: 200, top_bar: "no", fc: 28, fy: 420}

examples:
  anchorage.development:
    - {expect: pass, limit: 3 / 40 * 60000 / sqrt(4000) / 2}
    - {given: {spacing: 3}, expect: fail, limit: 3 / 40 * 60000 / sqrt(4000) / 1.5}
    - {given: {cover: 3, fc: 12000}, expect: pass, limit: 3 / 40 * 60000 / 100 / 2.5}
    - {given: {top_bar: "yes"}, expect: fail, limit: 1.3 * 35.576}
    - {given: {concrete_type: sand_lightweight}, expect: fail, limit: 35.576 / 0.75}
    - {given: {lambda: 0.95}, expect: fail, limit: 35.576 / 0.75}
    - {given: {epoxy: "yes", top_bar: "yes"}, expect: fail, limit: 1.7 * 35.576}
    - {given: {epoxy: "yes", cover: 3, spacing: 7}, expect: pass, values: {psi_e: 1.2}}
    - {given: {epoxy: "yes", cover: 2.9, spacing: 7}, expect: fail, values: {psi_e: 1.5}}
    - {given: {epoxy: "yes", cover: 3, spacing: 6.9}, expect: fail, values: {psi_e: 1.5}}
    - {given: {bar: "#6"}, expect: pass, limit: 3 / 40 * 60000 / sqrt(4000) * 0.8 * 0.75 / 2.5}
    - {given: {bar: "#3"}, expect: pass, limit: 12}
    - {given: {ties: "#3@8", bars_spliced: 3}, expect: pass, values: {Ktr: 40 * 0.22 / (8 * 3), ld: 71.151 / (2 + 0.3667)}}
    - {given: {ties: "#3@8"}, expect: incomplete}
    - {given: {bundle: 2}, expect: fail, limit: 35.576 * sqrt(2)}
    - {given: {bundle: 3}, expect: fail, limit: 1.2 * 35.576 * sqrt(3)}
    - {given: {bundle: 4}, expect: fail, limit: 1.33 * 35.576 * 2}
    - {given: {fy: 75000}, expect: fail, limit: 1.15 * 35.576 * 75 / 60}
    - {given: {fy: 80000, length: 60}, expect: fail, case: transverse steel, limit: 0.5}
    - {given: {fy: 80000, in_frame: "no", spacing: 6, length: 60}, expect: pass, limit: 1.15 * 35.576 * 80 / 60}
    - {given: {fy: 100000, in_frame: "no", length: 80}, expect: pass, limit: 1.3 * 35.576 * 100 / 60}
    - {given: {fy: 120000, in_frame: "no"}, expect: incomplete}
    - {given: {bar: none}, expect: incomplete}
    - {given: {kind: compression}, expect: pass, case: compression, limit: 60000 / (50 * sqrt(4000))}
    - {given: {kind: compression, fc: 6000, confined: "yes"}, expect: pass, limit: 0.75 * 0.0003 * 60000}
    - {given: {kind: compression, bar: "#3", length: 7}, expect: fail, limit: 8}
    - {given: {kind: compression, fy: 80000}, expect: fail, case: transverse steel}
    - {given: {kind: dowel, fy: 80000, length: 60}, expect: fail, case: transverse steel}
    - {units: si, expect: pass, limit: 420 / (1.1 * sqrt(28)) / 2 * 25}
    - {units: si, given: {bar: T10}, expect: pass, limit: 300, values: {psi_s: 0.8}}
    - {units: si, given: {bar: T20}, expect: pass, values: {psi_s: 1}}
    - {units: si, given: {fy: 550, length: 1400}, expect: fail, case: transverse steel}
    - {units: si, given: {fy: 550, in_frame: "no", spacing: 150, length: 1400}, expect: pass, values: {psi_g: 1.15}}
    - {units: si, given: {fy: 690, in_frame: "no"}, expect: fail, values: {psi_g: 1.3}}
    - {units: si, given: {kind: compression}, expect: pass, limit: 0.24 * 420 / sqrt(28) * 25}
    - {units: si, given: {kind: compression, fc: 40}, expect: pass, limit: 0.043 * 420 * 25}
    - {units: si, given: {kind: compression, bar: T10}, expect: pass, limit: 200}

  anchorage.hook:
    - {given: {kind: hook, side_cover: 6, spacing: 6}, expect: pass, limit: 60000 * (4 / 15 + 0.6) / (55 * sqrt(4000))}
    - {given: {kind: hook, spacing: 5.5, length: 24}, expect: fail, limit: 14.949 * 1.6 * 1.25}
    - {given: {kind: hook, spacing: 3, confined: "yes", epoxy: "yes", side_cover: 2.5}, expect: pass, limit: 14.949 * 1.2 * 1.25}
    - {given: {kind: hook, in_core: "yes", side_cover: 2.5}, expect: pass, limit: 14.949}
    - given: {kind: hook, bar: "#14", confined: "yes", side_cover: 12, fc: 8000}
      expect: fail
      limit: 60000 * 1.6 * 1.25 * 1.693^1.5 / (55 * sqrt(8000))
    - {given: {kind: hook, side_cover: 6, fy: 40000, fc: 10000}, expect: pass, limit: 8}
    - {given: {kind: hook, side_cover: 6, bar: "#3"}, expect: pass, limit: 6}
    - {given: {kind: hook, bundle: 2}, expect: incomplete}
    - {expect: not_applicable}
    - units: si
      given: {kind: hook, in_core: "yes", side_cover: 65}
      expect: pass
      limit: 420 * (28 / 105 + 0.6) * 25^1.5 / (23 * sqrt(28))
    - {units: si, given: {kind: hook, bar: T10, length: 140}, expect: fail, limit: 150}

  anchorage.lap:
    - {given: {kind: lap}, expect: fail, limit: 1.3 * 35.576}
    - {given: {kind: lap, lap_class: A}, expect: pass, limit: 35.576}
    - {note: The factor acts before the 12 in minimum., given: {kind: lap, bar: "#3"}, expect: pass, limit: 12}
    - {given: {kind: lap, bar: "#14", length: 200}, expect: fail, case: bar size}
    - {given: {kind: lap, bar: "#11", length: 200}, expect: pass}
    - {units: si, given: {kind: lap, bar: T36, length: 4000}, expect: pass}
    - {given: {kind: lap, fy: 80000, length: 100}, expect: fail, case: transverse steel, limit: 0.5}
    - {given: {kind: compression_lap}, expect: pass, case: compression, limit: 0.0005 * 60000}
    - {given: {kind: compression_lap, fy: 65000}, expect: pass, limit: 0.0009 * 65000 - 24}
    - {given: {kind: compression_lap, fy: 80000, in_frame: "no"}, expect: fail, limit: 0.0009 * 80000 - 24}
    - {given: {kind: compression_lap, fy: 100000, in_frame: "no"}, expect: fail, limit: 1.3 * 1.3 * 35.576 * 100 / 60}
    - {given: {kind: compression_lap, fy: 80000, length: 60}, expect: fail, case: transverse steel}
    - {given: {kind: compression_lap, fc: 3000}, expect: pass, limit: 30}
    - {given: {kind: compression_lap, fc: 2500, bar: "#3"}, expect: pass, limit: 12 * 4 / 3}
    - {units: si, given: {kind: compression_lap, fc: 21}, expect: pass, limit: 0.071 * 420 * 25}
    - {units: si, given: {kind: compression_lap, fy: 550, in_frame: "no"}, expect: fail, limit: (0.13 * 550 - 24) * 25}
    - {expect: not_applicable}
