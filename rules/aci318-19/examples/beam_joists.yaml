typical:
  us:
    beams: {b: 6, h: 17, bf: 36, hf: 3, bottom_bars: "2#6", stirrups: none, cover: 0.75, fc: 4000, fy: 60000, joist: "yes"}
  si:
    beams: {b: 150, h: 430, bf: 900, hf: 75, bottom_bars: 2T20, stirrups: none, cover: 20, fc: 28, fy: 420, joist: "yes"}

examples:
  beam.joist_sizes:
    - {expect: pass, values: {rib_gap: 30}}
    - {given: {bf: 37}, expect: warn}
    - {given: {tributary_width: 5}, expect: warn, values: {rib_gap: 54}}
    - {given: {b: 4, bf: 24}, expect: pass, note: The rib is 3.5 times as deep as it is wide.}
    - {given: {b: 4, bf: 24, h: 17.5}, expect: warn}
    - {given: {b: 3.9, bf: 24, h: 12}, expect: warn}
    - {given: {joist: "no"}, expect: not_applicable}
    - {units: si, expect: pass}
    - {units: si, given: {bf: 920}, expect: warn}
    - {units: si, given: {b: 95, bf: 600, h: 300}, expect: warn}

  beam.joist_slab:
    - {expect: pass, limit: 30 / 12}
    - {given: {bf: 26, hf: 1.5}, expect: fail, limit: 2}
    - {given: {bf: 40}, expect: not_applicable}
    - {units: si, expect: pass, limit: 750 / 12}
    - {units: si, given: {bf: 650, hf: 40}, expect: fail, limit: 50}

  beam.cover:
    - {expect: pass, limit: 0.75}
    - {given: {stirrups: "#3@7"}, expect: pass, value: 0.75, limit: 0.75}
    - {given: {stirrups: "#3@7", exposure: weather}, expect: fail, limit: 1.5}
    - {given: {bf: 40}, expect: fail, limit: 1.5}
    - {units: si, expect: pass, limit: 20}
    - {in_full: true, without: [joist], expect: incomplete}
    - {in_full: true, given: {b: 8}, without: [joist], expect: incomplete}
    - {in_full: true, given: {b: 8.5}, without: [joist], expect: fail, note: Too wide to be taken for a rib.}
    - {in_full: true, units: si, given: {b: 200}, without: [joist], expect: incomplete}
    - {in_full: true, units: si, given: {b: 210}, without: [joist], expect: fail}

  # d is 15.875 in.
  beam.shear:
    - given: {Vu: 6}
      expect: pass
      limit: 0.75 * 1.1 * 8 * sqrt(2 / 2.5875) * (0.88 / 95.25)^(1/3) * sqrt(4000) * 95.25 / 1000

  beam.min_stirrups:
    - {given: {Vu: 7.3}, expect: not_applicable}
    - {given: {Vu: 7.4}, expect: fail}
    - {given: {Vu: 6, joist: "no"}, expect: fail}
