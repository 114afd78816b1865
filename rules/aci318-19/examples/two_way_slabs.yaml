typical:
  us:
    two_way_slabs: {h: 8, span: 20, panel: interior, bottom_bars: "#4@12", fy: 60000, cover: 0.75}
  si:
    two_way_slabs: {h: 200, span: 6, panel: interior, bottom_bars: T12@250, fy: 420, cover: 20}

examples:
  two_way.min_depth:
    - {given: {panel: exterior, fy: 40000}, expect: pass, limit: 240 / 33}
    - {given: {panel: exterior, fy: 60000}, expect: pass, limit: 240 / 30}
    - {given: {panel: exterior, fy: 80000}, expect: fail, limit: 240 / 27}
    - {given: {fy: 40000}, expect: pass, limit: 240 / 36}
    - {given: {fy: 60000}, expect: pass, limit: 240 / 33}
    - {given: {fy: 80000}, expect: pass, limit: 240 / 30}
    - {given: {panel: exterior, drop_panels: "yes", fy: 40000}, expect: pass, limit: 240 / 36}
    - {given: {panel: exterior, drop_panels: "yes", fy: 60000}, expect: pass, limit: 240 / 33}
    - {given: {panel: exterior, drop_panels: "yes", fy: 80000}, expect: pass, limit: 240 / 30}
    - {given: {drop_panels: "yes", fy: 40000}, expect: pass, limit: 240 / 40}
    - {given: {drop_panels: "yes", fy: 60000}, expect: pass, limit: 240 / 36}
    - {given: {drop_panels: "yes", fy: 80000}, expect: pass, limit: 240 / 33}
    - {units: si, given: {panel: exterior, fy: 280}, expect: pass, limit: 6000 / 33}
    - {units: si, given: {panel: exterior, fy: 420}, expect: pass, limit: 6000 / 30}
    - {units: si, given: {panel: exterior, fy: 550}, expect: fail, limit: 6000 / 27}
    - {units: si, given: {fy: 280}, expect: pass, limit: 6000 / 36}
    - {units: si, given: {fy: 420}, expect: pass, limit: 6000 / 33}
    - {units: si, given: {fy: 550}, expect: pass, limit: 6000 / 30}
    - {units: si, given: {panel: exterior, drop_panels: "yes", fy: 280}, expect: pass, limit: 6000 / 36}
    - {units: si, given: {panel: exterior, drop_panels: "yes", fy: 420}, expect: pass, limit: 6000 / 33}
    - {units: si, given: {panel: exterior, drop_panels: "yes", fy: 550}, expect: pass, limit: 6000 / 30}
    - {units: si, given: {drop_panels: "yes", fy: 280}, expect: pass, limit: 6000 / 40}
    - {units: si, given: {drop_panels: "yes", fy: 420}, expect: pass, limit: 6000 / 36}
    - {units: si, given: {drop_panels: "yes", fy: 550}, expect: pass, limit: 6000 / 33}
    - {given: {panel: exterior, edge_beam: "yes"}, expect: pass, limit: 240 / 33}
    - {note: It is the thickness that is interpolated., given: {fy: 70000}, expect: pass, limit: (240 / 33 + 240 / 30) / 2}
    - {given: {fy: 100000}, expect: incomplete}
    - {given: {span: 10}, expect: pass, limit: 5}
    - {given: {span: 10, drop_panels: "yes"}, expect: pass, limit: 4}
    - {units: si, given: {span: 3}, expect: pass, limit: 125}
    - {units: si, given: {span: 3, drop_panels: "yes"}, expect: pass, limit: 100}
    - {given: {span: 10, short_span: 20}, expect: pass, limit: 240 / 33}
    - {given: {short_span: 9.5}, expect: incomplete}
    - {given: {short_span: 16, alpha_fm: 0.2, drop_panels: "yes"}, expect: pass, limit: 240 / 36}
    - {given: {short_span: 16, alpha_fm: 1.9}, expect: pass, limit: 240 * 1.1 / (36 + 5 * 1.25 * 1.7)}
    - {given: {short_span: 16, alpha_fm: 2.1}, expect: pass, limit: 240 * 1.1 / (36 + 9 * 1.25)}
    - {given: {short_span: 16, alpha_fm: 3, panel: exterior, h: 6}, expect: fail, limit: 1.1 * 240 * 1.1 / (36 + 9 * 1.25)}
    - {given: {span: 10, short_span: 10, alpha_fm: 2}, expect: pass, limit: 5}
    - {given: {span: 10, short_span: 10, alpha_fm: 3}, expect: pass, limit: 3.5}
    - {units: si, given: {short_span: 5, alpha_fm: 3}, expect: pass, limit: 6000 * (0.8 + 420 / 1400) / (36 + 9 * 1.2)}
    - {units: si, given: {span: 3, short_span: 3, alpha_fm: 3}, expect: pass, limit: 90}

  two_way.min_steel:
    - {expect: pass, value: 0.2, limit: 0.0018 * 12 * 8}
    - {given: {top_bars: "#4@16"}, expect: fail, case: top face}
    - {given: {bottom_bars: none}, expect: fail}

  two_way.max_spacing:
    - {expect: pass, limit: 16}
    - {given: {h: 10, top_bars: "#5@20"}, expect: fail, limit: 18}
    - {units: si, given: {h: 250}, expect: pass, limit: 450}

  two_way.cover:
    - {expect: pass, limit: 0.75}
    - {given: {exposure: weather}, expect: fail, limit: 1.5}
    - {units: si, expect: pass, limit: 20}
