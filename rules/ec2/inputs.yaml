# This code's guesses, figures given twice and telling words, over those of common/. No figure here is from the code.
guesses:
  exposure: {values: '"XC4"', taken_as: "they are indoors, in class XC1"}
  agg: {values: [10 mm, 25 mm], taken_as: "the aggregate is of the usual size, 20 mm"}
  sustained_share:
    values: [0 %, 80 %]
    taken_as: the floor is of dwellings or offices, with ψ2 = 0.3
  service_ratio:
    table: &spanning [beams, slabs]
    values: ["0.45", "0.7"]
    when: not loads_known
    taken_as: the quasi-permanent moment is 0.6 of the design moment
  steel_class:
    table: *spanning
    values: '"A"'
    lenient: true
    taken_as: their steel is of ductility class B or C
  flange_steel:
    table: beams
    values: 0.01 * (bf - b) * hf
    taken_as: their flange holds no slab bars beside the top bars

  sway: {when: not given(braced)}
  k:
    table: columns
    values: "0.7"
    when: not sway
    taken_as: their effective length is their whole height
  creep:
    table: columns
    values: ["1", "3"]
    taken_as: their effective creep ratio is 2.14

  rho_l:
    table: punching
    values: 2 %
    when: not given(top_bars)
    taken_as: the slab has no top steel over the column
  beta:
    table: punching
    values: 1.25 * usual_beta(position)
    when: not moments_stated
    taken_as: the frame is braced and adjacent spans differ by no more than a quarter

  top_bar:
    table: anchorage
    values: "false"
    taken_as: they are in poor bond conditions
  lapped_share:
    table: anchorage
    values: 25 %
    taken_as: all the bars are lapped at one place

said_twice:
  sway: {table: columns, also: not braced, when: given(braced)}
  # The call-out is of the lighter direction, so the mean of both may be more. Twice as much is another slab.
  rho_l: {table: punching, also: rho_of_bars, when: given(top_bars) and rho_l > 2 * rho_of_bars}

questions:
  earthquake:
    table: [beams, slabs, columns]
    with_load: E
    when: not designed_for_earthquakes and not given(seismic_system)
    ask: The forces include an earthquake. Which members resist it? EN 1998 was not applied
    column: seismic_system
  small_beta:
    table: punching
    when: >-
      given(beta) and not moments_stated and beta_used < usual_beta(position)
      and v_control <= v_resisted < v_control * usual_beta(position) / beta_used
    ask: Some connections pass only with a β below the code's usual figure. Is it right? The usual one was not applied
    give: their moments

mentions:
  exposure_classes:
    table: [beams, slabs, columns]
    words: [XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, chloride, de icing, marine, coastal]
    unless: given(exposure)
    remedy: say so under exposure
  chlorides_denied:
    table: &covered [beams, slabs, columns]
    words: [XD1, XD2, XD3, XS1, XS2, XS3, de icing, sea water, splash zone]
    under: &remarks [id, remark, note, comment, description, observation]
    unless: not given(exposure) or has_chlorides
    remedy: mend exposure
  ground_denied:
    table: *covered
    words: [cast against earth, cast against ground, cast against soil]
    under: *remarks
    unless: not given(exposure) or contains(exposure, "earth") or cover >= cover_on_earth
    remedy: add earth to its exposure
  long_life:
    table: *covered
    words: [100 year, 120 year]
    unless: given(design_life)
    remedy: give design_life
  flat_slab:
    table: slabs
    words: [flat slab]
    under: *remarks
    remedy: check it by other means, since this table is of one-way slabs
  redistributed:
    table: *spanning
    words: [redistributed, redistribution]
    unless: given(redistribution)
    remedy: give the ratio under redistribution
  ductility_classes:
    table: [beams, slabs, columns, punching, anchorage]
    words: [DCM, DCH]
    unless: special_seismic
    remedy: say so under special_seismic
  slab_shear_steel:
    unless: given(link_area)
    remedy: give link_area, link_spacing and link_reach
