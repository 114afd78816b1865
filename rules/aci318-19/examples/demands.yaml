# Stated forces against a member's own loads. With 1 kip/ft of each, wu is 2.8, and wℓ²/8 is 140 kip-ft.
typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", top_bars: "3#8", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000,
            span: 20, support: simple, w_dead: 1, w_live: 1}
    slabs: {h: 6, bottom_bars: "#4@12", top_bars: "#4@12", cover: 0.75, fc: 4000, fy: 60000, support: both_ends, floor_type: F}
  si:
    slabs: {h: 150, bottom_bars: T12@200, top_bars: T12@200, cover: 20, fc: 28, fy: 420, support: both_ends, floor_type: F}

examples:
  beam.flexure:
    - {given: {bearing_length: 12}, expect: pass, value: 2.8 * 21^2 / 8}
    - {given: {bearing_length: 36}, expect: pass, value: 2.8 * 22^2 / 8, note: No more than the depth is added.}
    - {given: {span: 24}, in_full: true, expect: pass, asks: bearing_length, note: φMn is about 212 kip-ft.}
    # The weak bars of one zone make it govern.
    - {rows: &weak_bottom [{zone: left, bottom_bars: "2#5"}, {zone: mid}, {zone: right}], expect: fail, value: 0.75 * 140}
    - {rows: [{zone: left, bottom_bars: "2#5"}, {zone: right}], expect: fail, value: 140}
    - {rows: *weak_bottom, given: {support: both_ends, top_bars: "4#9"}, expect: pass, value: 1120 / 32}
    - {rows: *weak_bottom, given: {support: one_end, outer_end: left}, expect: fail, value: 1120 * (sqrt(2 / 11) / 4 - 1 / 32)}
    - {rows: *weak_bottom, given: {support: one_end, outer_end: right}, expect: fail, value: 1120 * (1 / 11 - 1 / 32)}
    - {rows: &weak_top [{zone: left, top_bars: "2#4"}, {zone: mid}, {zone: right}], given: {support: one_end}, expect: fail, value: 1120 / 9}
    - {rows: *weak_top, given: {support: one_end, outer_end: left}, expect: fail, value: 1120 / 16}
    - {rows: *weak_top, given: {support: one_end, outer_end: right}, expect: fail, value: 1120 / 9}
    - {rows: *weak_top, given: {support: one_end, outer_end: left, on_spandrel: "yes"}, expect: fail, value: 1120 / 24}
    - {rows: *weak_top, given: {support: one_end, outer_end: left, end_restrained: "no"}, expect: pass}
    - {rows: *weak_top, given: {support: one_end, outer_end: left}, in_full: true, expect: incomplete}
    - {rows: [{zone: left, top_bars: "2#4"}], given: {support: one_end, outer_end: left}, expect: fail, value: 1120 / 9}
    - {rows: *weak_top, given: {support: cantilever, span: 10, outer_end: left}, expect: pass, value: 140}
    - {rows: *weak_top, given: {support: cantilever, span: 10, outer_end: right}, expect: fail, value: 140}
    - {rows: [{zone: left}, {zone: mid, top_bars: "2#4"}, {zone: right}], given: {support: cantilever, span: 10}, expect: fail, value: 1.4 * 7.5^2}
    - {rows: [{zone: left}, {zone: right, top_bars: none}], given: {support: cantilever, span: 10, outer_end: right}, expect: fail, value: 1.4 * 2.5^2}
    - {given: {Mu: 137.5}, expect: pass, value: 137.5}
    - {given: {Mu: 137}, expect: pass, value: 140}
    - {given: {support: both_ends, Mu: 60, Mu_neg: 80}, expect: pass, value: 80}
    - {given: {support: both_ends, Mu: 60, Mu_neg: 70}, expect: pass, value: 2.8 * 20^2 / 11}
    - {given: {support: cantilever, span: 10, Mu: 0, Mu_neg: 137.5}, expect: pass, value: 137.5}
    - {given: {support: cantilever, span: 10, Mu: 0, Mu_neg: 137}, expect: pass, value: 140}
    - {given: {support: both_ends, Mu: 140}, expect: pass, value: 140, values: {opposite(M_face): 2.8 * 20^2 / 11}}
    - {given: {support: both_ends, Mu: 140}, without: [w_dead, w_live], expect: incomplete}
    - note: The greatest moments are at the ends, so they have lost their sign.
      rows: [{zone: left, Mu: 100}, {zone: mid, Mu: 60}, {zone: right, Mu: 100}]
      without: [w_dead, w_live, support]
      expect: incomplete
    - {rows: [{zone: left, Mu: 100}, {zone: mid, Mu: 60}, {zone: right, Mu: 0}], without: [w_dead, w_live, support], expect: pass}
    - {rows: [{zone: left, Mu: 0}, {zone: mid, Mu: 60}, {zone: right, Mu: 100}], without: [w_dead, w_live, support], expect: pass}
    - note: No more flange counts than the beam's share of the slab.
      given: {bf: 60, hf: 6, tributary_width: 3, Mu: 140}
      expect: pass
      values: {b_flange: 36}
    - {given: {bf: 60, hf: 6, tributary_width: 2, flange_sides: 1, Mu: 140}, expect: pass, values: {b_flange: 30}}

  # At h from the support the loads give 22.4 kips.
  beam.shear:
    - {rows: &ends [{zone: left, stirrups: none}, {zone: right}], given: {support: one_end, outer_end: left}, expect: fail, value: 28}
    - {rows: *ends, given: {support: one_end, outer_end: right}, expect: fail, value: 1.15 * 28}
    - {given: {Vu: 22}, expect: pass, value: 22}
    - {given: {Vu: 21.9}, expect: pass, value: 28}
    - {given: {support: cantilever, span: 10, Vu: 22}, expect: pass, value: 22}
    - {given: {support: cantilever, span: 10, Vu: 21.9}, expect: pass, value: 28}
    - {given: {zone: mid, Vu: 5}, expect: pass, value: 5}

  slab.flexure:
    - {given: {span: 10}, tables: &floor {floors: [{id: F, h: 6, sdl: 25, live: 100}]}, expect: pass, value: 0.28 * 100 / 12}
    - {given: {span: 10, adjacent_span: 10.5}, tables: *floor, expect: pass, value: 0.28 * 10.25^2 / 11}
    - {units: si, given: {span: 3}, tables: &si_floor {floors: [{id: F, h: 150, sdl: 1, live: 3}]}, expect: pass, values: {support_divisor: 12}}
    - {units: si, given: {span: 3.1}, tables: *si_floor, expect: pass, values: {support_divisor: 11}}
