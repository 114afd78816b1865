# Stated forces against a member's own loads. With 1 kip/ft of each, wu is 2.8, and wℓ²/8 is 140 kip-ft.
typical:
  us:
    beams: {b: 12, h: 24, bottom_bars: "3#8", top_bars: "3#8", stirrups: "#4@10", cover: 1.5, fc: 4000, fy: 60000,
            span: 20, support: simple, w_dead: 1, w_live: 1}

examples:
  beam.flexure:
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
    - {given: {Vu: 22}, expect: pass, value: 22}
    - {given: {Vu: 21.9}, expect: pass, value: 28}
    - {given: {support: cantilever, span: 10, Vu: 22}, expect: pass, value: 22}
    - {given: {support: cantilever, span: 10, Vu: 21.9}, expect: pass, value: 28}
    - {given: {zone: mid, Vu: 5}, expect: pass, value: 5}
