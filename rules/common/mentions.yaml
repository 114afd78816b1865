# Words that matter in the header or the cells of a column that is not read, such as the remarks.
# A row that holds one is incomplete, `unless` its own columns already say as much.
mentions:
  prestress:
    table: &members [beams, slabs, two_way_slabs, columns, punching, walls, footings, anchorage]
    words: [prestressed, prestress, pretensioned, post tensioned, post tension, PT, tendon]
    unless: prestressed
    remedy: say so under prestressed
  special_system:
    table: *members
    words: [SMF, SMRF, SCMF, special moment frame, special seismic, special shear wall, special structural wall]
    unless: special_seismic or (given(seismic_system) and seismic_system == "special")
    remedy: say so under seismic_system
  other_system:
    table: *members
    words: [IMF, IMRF, OMF, OMRF, intermediate moment frame, ordinary moment frame]
    unless: given(seismic_system)
    remedy: say so under seismic_system
  lightweight:
    table: *members
    words: [lightweight, light weight, LW, LWC]
    unless: concrete_type != "normalweight" or given(wc)
    remedy: say so under concrete_type
  other_bars:
    table: *members
    words: [GFRP, FRP, plain bar, smooth bar]
  opening:
    table: [beams, slabs, two_way_slabs, columns, punching, walls, footings]
    words: [opening, penetration, sleeve, notch, notched, coped, dapped, blockout, block out]
  weather:
    table: [beams, slabs, two_way_slabs, columns, walls]
    words: [exposed to weather, exposed to earth, against earth, against ground, against soil, outdoor]
    unless: given(exposure)
    remedy: say so under exposure
  cantilever:
    table: [beams, slabs]
    words: [cantilever, cantilevered]
    unless: given(support) or given(Mu_neg)
    remedy: say so under support
  sway:
    table: columns
    words: [sway, unbraced]
    unless: given(sway)
    remedy: say so under sway
  spiral:
    table: columns
    words: [spiral]
    unless: given(tie_type)
    remedy: say so under tie_type
  retaining:
    table: walls
    words: [retaining, retains, retained, backfill, earth pressure, soil pressure]
    unless: role == "basement" or states_moment_out
    remedy: give Mu_out
  masonry:
    table: [footings, walls]
    words: [masonry, CMU, blockwork, brick, brickwork, base plate, baseplate, steel column]
  other_foundations:
    table: footings
    words: [pile, combined, strap, eccentric, eccentricity, uplift]
  slab_shear_steel:
    table: punching
    words: [stud, studrail, shearhead]
  coating:
    table: anchorage
    words: [epoxy, coated, coating]
    unless: given(epoxy)
    remedy: say so under epoxy
  bundles:
    table: anchorage
    words: [bundle, bundled]
    unless: given(bundle)
    remedy: say so under bundle
  field_curing:
    table: cylinders
    words: [field cured, field cure, site cured, job cured, air cured, field curing, field cyl, field cylinder,
            field specimen, cured in field, cured in the field, cured on site]
    unless: given(curing)
    remedy: say so under curing
  cores:
    table: cylinders
    words: [cored, drilled core, core sample]
    unless: curing == "core"
    remedy: say so under curing
  cubes:
    table: cylinders
    words: [cube]
    unless: shape == "cube"
    remedy: say so under shape
  other_material:
    table: cylinders
    words: [grout, mortar, CLSM, flowable fill, shotcrete, flexural]
    remedy: keep what is not concrete cylinders in a log of its own
  other_tests:
    table: rebar
    words: [elongation, elong, bend, carbon, CE, fail, failed, rejected]

  # What a row says of itself, against its own columns. A general note may speak of other rows, so these
  # count only `under` the headers named, or in the mark where `id` is named.
  own_verdict:
    table: [beams, slabs, two_way_slabs, columns, punching, walls, footings, anchorage, mixes]
    words: [NG, N.G, no good, not ok, fail, failed, rejected, inadequate, overstressed, non compliant, nonconforming]
    under: [status, verdict, check, pass fail, ok, compliance, acceptance]
    remedy: &settle find out why, and mend the row or its verdict
  adverse_remark:
    table: *members
    words: [fails, no good, not ok, inadequate, overstressed, non compliant, nonconforming]
    under: &remarks [id, remark, note, comment, description, observation]
    remedy: *settle
  # A cylinder "fails" whenever it is broken.
  rejected_concrete:
    table: cylinders
    words: [placed anyway, retempered, non compliant, nonconforming, out of spec]
    under: *remarks
  weather_denied:
    table: [beams, slabs, two_way_slabs, columns, walls]
    words: [exposed to weather, exposed to earth, against earth, against ground, against soil]
    under: *remarks
    unless: not given(exposure) or exposure != "interior"
    remedy: mend exposure
  position_denied:
    table: punching
    words: [edge column, corner column]
    under: *remarks
    unless: not given(position) or position != "interior"
    remedy: mend position
  coating_denied:
    table: anchorage
    words: [epoxy coated, epoxy bar]
    under: *remarks
    unless: not given(epoxy) or epoxy
    remedy: mend epoxy
  coating_in_mark:
    table: anchorage
    words: [epoxy]
    under: [id]
    unless: given(epoxy)
    remedy: say so under epoxy
  point_load:
    table: beams
    words: [point load, concentrated load, transfer beam, transfer girder, carries column, supports column]
    under: *remarks
    unless: not has_loads or moment_stated
    remedy: give its forces, since only uniform loads are worked out
  panel_denied:
    table: two_way_slabs
    words: [corner panel, edge panel, exterior panel]
    under: *remarks
    unless: not given(panel) or panel != "interior"
    remedy: mend panel
  retaining_in_mark:
    table: walls
    words: [retaining]
    under: [id]
    unless: role == "basement" or states_moment_out
    remedy: give Mu_out
  free_top:
    table: walls
    words: [free top, free at top, free standing]
    under: *remarks
    unless: given(k) and k >= 2
    remedy: give it a k of 2
  off_centre:
    table: footings
    words: [edge of footing, edge of the footing, off centre, off center]
    under: *remarks
    remedy: check it by other means, since a column is taken as central
  top_bar_denied:
    table: anchorage
    words: [top bar, top steel, top reinforcement]
    under: [id, description]
    unless: not given(top_bar) or top_bar
    remedy: mend top_bar, or say in other words that little concrete lies below it
  live_load_left_out:
    table: [beams, slabs]
    words: [exclude live load, excludes live load, excluding live load, live load not included, live load excluded]
    unless: not moment_stated
    remedy: give forces that include it
