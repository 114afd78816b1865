# One-way joists. A rib beyond the limits of §9.8.1 is checked as a beam.
table: beams
topic: Detailing

parameters:
  rib_width_least: {us: 4 in, si: 100 mm, reference: §9.8.1.2, unconfirmed: si}
  rib_depth_per_width: {value: 3.5, reference: §9.8.1.3}
  rib_gap_most: {us: 30 in, si: 750 mm, reference: §9.8.1.4, unconfirmed: si}
  joist_shear_factor: {value: 1.1, reference: §9.8.1.5}
  topping_least: {us: 2 in, si: 50 mm, reference: §9.8.3.1, unconfirmed: si}
  rib_gap_per_topping: {value: 12, reference: §9.8.3.1}
  # Not from the code: a wider web is not taken for a rib unless the schedule says so.
  usual_rib_most: {us: 8 in, si: 200 mm}

quantities:
  rib_gap:
    symbol: s_{rib}
    title: Clear spacing of the ribs
    measure: length
    formula: (if given(tributary_width) then max(tributary_width, bf) else bf) - b
  has_joist_sizes: flanged and b >= rib_width_least and h - hf <= rib_depth_per_width * b and rib_gap <= rib_gap_most
  is_joist: {quiet: true, formula: joist and has_joist_sizes}
  topping_needed: max(topping_least, rib_gap / rib_gap_per_topping)
  Vc:
    symbol: V_{c}
    title: Shear strength of the concrete
    formula: if is_joist then joist_shear_factor * vc * web * d else vc * web * d
  sheltered_cover: if is_joist then sheltered_slab_cover else cover_interior
  stirrup_cover_least: if is_joist and exposure == "interior" then cover_interior_slab else outer_cover_least

guesses:
  joist:
    table: beams
    values: "true"
    when: b <= usual_rib_most and has_joist_sizes and hf >= topping_needed
    taken_as: they are outside a joist floor

clauses:
  - id: beam.joist_sizes
    title: Sizes of a joist
    reference: §9.8.1
    severity: alert
    when: joist
    require:
      require: has_joist_sizes
      message: The rib has no flange, or is too narrow, too deep or too far from the next to count as a joist
    advice: it is checked as a beam

  - id: beam.joist_slab
    title: Slab over joists
    reference: §9.8.3.1
    when: is_joist
    require: {require: hf >= topping_needed, message: The slab's thickness}
