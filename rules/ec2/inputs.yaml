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
  # The call-out is of the lighter direction, so the mean of both may be more. Twice as much is another slab.
  rho_l: {table: punching, also: rho_of_bars, when: given(top_bars) and rho_l > 2 * rho_of_bars}

mentions:
  exposure_classes:
    table: [beams, slabs, columns]
    words: [XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, chloride, de icing, marine, coastal]
    unless: given(exposure)
    remedy: say so under exposure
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
