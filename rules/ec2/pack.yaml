# EN 1992-1-1:2004 with its recommended values, for reinforced, normal-weight concrete cast in place.
# The figures rest on guides, worked examples and other programs, not on the printed standard; those
# that no source confirmed are marked `unconfirmed`. What a national annex may choose is a parameter.
pack:
  name: EN 1992-1-1
  title: Eurocode 2 (EN 1992-1-1:2004), recommended values
  uses: [common, loads/eurocode]
  acceptance: en206
  units: si
  bare_citations: [§*, Table *, Figure *]
  strength_topics: Strength
  combinations: en1990

scopes:
  nonprestressed:
    require: not prestressed
    reason: prestressed members are outside these rules
    always_for: &members [beams, slabs, columns, punching, anchorage]
  not_special_seismic:
    require: not designed_for_earthquakes
    reason: design for earthquakes (EN 1998) is outside these rules
    always_for: *members
  normal_weight:
    require: not called_lightweight and (not given(wc) or wc > lightweight_density_most)
    reason: lightweight concrete (Section 11) is outside these rules
    always_for: *members
  known_class:
    require: not given(fc) or fc <= fck_most
    reason: the concrete is above the highest class that the code covers (§3.1.2)
    always_for: *members
  known_steel:
    require: not given(fy) or fyk_least <= fy <= fyk_most
    reason: the code covers steel with fyk from 400 to 600 MPa (§3.2.2)
    always_for: *members
  ribbed_span_bars:
    require: not (given(bottom_bars) and bar_plain(bottom_bars) > 0) and not (given(top_bars) and bar_plain(top_bars) > 0)
    reason: &plain R marks a plain bar, and the code covers ribbed ones (§3.2.2); if they are ribbed, write H or Ø
    always_for: [beams, slabs]
  ribbed_column_bars: {require: not (given(bars) and bar_plain(bars) > 0), reason: *plain, always_for: columns}
  ribbed_anchored_bar: {require: not (given(bar) and bar_plain(bar) > 0), reason: *plain, always_for: anchorage}
