typical:
  us:
    beams: {b: 12, h: 24, d: 21.5, As: 3, fc: 4000, fy: 60000, span: 30, support: simple, attached: nothing}
    slabs: {h: 8, cover: 0.75, bottom_bars: "#4@12", fc: 4000, fy: 60000}
    two_way_slabs: {h: 8, span: 20, panel: interior, bottom_bars: "#4@12", fy: 60000}
    anchorage: {kind: hook, bar: "#8", length: 16, fc: 4000, fy: 60000, cover: 2.5, spacing: 8, top_bar: "no"}
  si:
    slabs: {h: 200, cover: 20, bottom_bars: T12@300, fc: 28, fy: 420}
    two_way_slabs: {h: 200, span: 6, panel: interior, fy: 420}
    anchorage: {kind: hook, bar: T25, length: 400, fc: 28, fy: 420}

examples:
  beam.deflection:
    - {note: Uncracked under the dead load., given: {w_dead: 0.35, w_live: 0.85}, expect: pass, value: 0.7772, limit: 1}
    - {given: {w_dead: 0.6, w_live: 1.8}, expect: fail, value: 1.5312}

  slab.min_steel:
    - {expect: pass, limit: 0.0018 * 12 * 8}
    - {given: {fy: 59000, bottom_bars: "#4@13"}, expect: fail, limit: 0.0020 * 12 * 8}
    - {given: {fy: 75000}, expect: pass, limit: 0.0018 * 60 / 75 * 12 * 8}
    - {given: {fy: 80000}, expect: pass, limit: 0.0014 * 12 * 8}
    - {units: si, expect: pass, limit: 0.0018 * 1000 * 200}
    - {units: si, given: {fy: 400}, expect: fail, limit: 0.0020 * 1000 * 200}

  two_way.min_steel:
    - {given: {fy: 40000, bottom_bars: "#4@13"}, expect: fail, limit: 0.0020 * 12 * 8}

  footing.min_steel:
    - {given: {length: 8, width: 8, h: 24, bottom_bars: "7#7", fy: 40000}, expect: fail, limit: 0.0020 * 96 * 24}

  two_way.min_depth:
    - {given: {panel: exterior, fy: 50000}, expect: pass, limit: 240 * (1 / 33 + 1 / 30) / 2}
    - {given: {panel: exterior, fy: 75000}, expect: fail, limit: 240 / 28}
    - {given: {fy: 50000}, expect: pass, limit: 240 * (1 / 36 + 1 / 33) / 2}
    - {given: {fy: 75000}, expect: pass, limit: 240 / 31}
    - {given: {panel: exterior, drop_panels: "yes", fy: 50000}, expect: pass, limit: 240 * (1 / 36 + 1 / 33) / 2}
    - {given: {panel: exterior, drop_panels: "yes", fy: 75000}, expect: pass, limit: 240 / 31}
    - {given: {drop_panels: "yes", fy: 50000}, expect: pass, limit: 240 * (1 / 40 + 1 / 36) / 2}
    - {given: {drop_panels: "yes", fy: 75000}, expect: pass, limit: 240 / 34}
    - {units: si, given: {panel: exterior, fy: 350}, expect: pass, limit: 6000 * (1 / 33 + 1 / 30) / 2}
    - {units: si, given: {panel: exterior, fy: 520}, expect: fail, limit: 6000 / 28}
    - {units: si, given: {fy: 350}, expect: pass, limit: 6000 * (1 / 36 + 1 / 33) / 2}
    - {units: si, given: {fy: 520}, expect: pass, limit: 6000 / 31}
    - {units: si, given: {panel: exterior, drop_panels: "yes", fy: 350}, expect: pass, limit: 6000 * (1 / 36 + 1 / 33) / 2}
    - {units: si, given: {panel: exterior, drop_panels: "yes", fy: 520}, expect: pass, limit: 6000 / 31}
    - {units: si, given: {drop_panels: "yes", fy: 350}, expect: pass, limit: 6000 * (1 / 40 + 1 / 36) / 2}
    - {units: si, given: {drop_panels: "yes", fy: 520}, expect: pass, limit: 6000 / 34}
    - {note: The table ends at Grade 75., given: {fy: 80000}, expect: incomplete}

  anchorage.development:
    - note: No grade factor, and no transverse steel is asked for.
      given: {kind: straight, fy: 80000, length: 40}
      expect: pass
      limit: 3 / 40 * 80000 / sqrt(4000) / 2.5

  anchorage.lap:
    - {given: {kind: compression_lap, fy: 100000, cover: 1, length: 70}, expect: pass, limit: 0.0009 * 100000 - 24}

  anchorage.hook:
    - {in_full: true, given: {confined: "yes", ties: "#3@3"}, expect: pass}
    - {in_full: true, given: {confined: "yes", ties: "#3@3.25"}, expect: incomplete}
    - {expect: fail, limit: 60000 / (50 * sqrt(4000))}
    - {given: {side_cover: 2.5, tail_cover: 2}, expect: pass, limit: 0.7 * 60000 / (50 * sqrt(4000))}
    - {given: {side_cover: 2.5, tail_cover: 1.9}, expect: fail, values: {psi_c: 1}}
    - {given: {side_cover: 2.4, tail_cover: 2}, expect: fail, values: {psi_c: 1}}
    - {given: {confined: "yes"}, expect: pass, limit: 0.8 * 60000 / (50 * sqrt(4000))}
    - {given: {epoxy: "yes"}, expect: fail, limit: 1.2 * 60000 / (50 * sqrt(4000))}
    - {given: {bar: "#14", confined: "yes", side_cover: 3, tail_cover: 3}, expect: fail, values: {psi_c: 1, psi_r: 1}}
    - {units: si, expect: fail, limit: 0.24 * 420 / sqrt(28) * 25}
    - {units: si, given: {side_cover: 65, tail_cover: 50}, expect: pass, limit: 0.7 * 0.24 * 420 / sqrt(28) * 25}
