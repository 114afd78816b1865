# The detailing of one-way slabs, §9.3.1.1. A row's bars are those where its moment is greatest.
table: slabs
topic: Detailing

parameters:
  slab_spacing_per_depth: {value: 3, reference: §9.3.1.1(3)}
  slab_spacing_most: {value: 400 mm, reference: §9.3.1.1(3)}
  peak_spacing_per_depth: {value: 2, reference: §9.3.1.1(3)}
  peak_spacing_most: {value: 250 mm, reference: §9.3.1.1(3)}
  secondary_spacing_per_depth: {value: 3, reference: §9.3.1.1(3)}
  secondary_spacing_most: {value: 400 mm, reference: §9.3.1.1(3)}
  secondary_share: {value: 0.2, reference: §9.3.1.1(2)}

quantities:
  is_slab: "true"
  face_spacing: s
  at_peak_moment: in_tension and (not given(zone) or is_cantilever or (face == "bottom") == in_middle)
  # Top bars at a support need no secondary steel of their own.
  principal_steel: max(As_width over face where face == (if is_cantilever then "top" else "bottom"))

clauses:
  - id: slab.max_spacing
    title: Greatest bar spacing
    reference: §9.3.1.1(3)
    when: As_width > 0
    require:
      - s <= min(slab_spacing_per_depth * h, slab_spacing_most)
      - {case: greatest moment, when: at_peak_moment, require: "s <= min(peak_spacing_per_depth * h, peak_spacing_most)"}

  - id: slab.temp_steel
    topic: Secondary steel
    title: Secondary steel
    reference: §9.3.1.1(2)
    require:
      - {case: area, require: temp_steel >= secondary_share * principal_steel}
      - case: spacing
        reference: §9.3.1.1(3)
        when: bar_count(temp_bars) > 0
        require: bar_spacing(temp_bars) <= min(secondary_spacing_per_depth * h, secondary_spacing_most)
        message: Spacing of the secondary bars
