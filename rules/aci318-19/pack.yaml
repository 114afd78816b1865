# Nonprestressed, cast-in-place concrete. The figures rest on secondary sources, not on the printed
# standard; those that no source confirmed are marked `unconfirmed`.
pack:
  name: ACI 318-19
  uses: [common, loads]
  acceptance: aci318
  bare_citations: [§*, Table *, Eq. *, Chapter*]
  strength_topics: Strength
  combinations: aci318-19

scopes:
  nonprestressed:
    require: not prestressed
    reason: prestressed members are outside these rules
    always_for: &members [beams, slabs, columns, two_way_slabs, punching, walls, footings, anchorage]
  not_special_seismic:
    require: not is_special
    reason: special seismic systems (Chapter 18) are outside these rules
    always_for: [slabs, two_way_slabs, punching, footings, anchorage]
  not_intermediate_seismic:
    require: not is_intermediate
    reason: what Chapter 18 asks of such a member in an intermediate system is outside these rules
    always_for: [two_way_slabs, walls]
  not_gravity_seismic:
    require: not is_gravity
    reason: what §18.14 asks of such a member in design categories D to F is outside these rules
    always_for: [walls]
