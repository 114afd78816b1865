# One opening opposite a face of the column. Which face is not known, so the worse is taken.
table: punching

parameters:
  opening_reach: {value: 4, reference: §22.6.4.3}

scopes:
  opening_decided:
    require: not opening_near or vu <= phi_vn_punching or v_direct > phi_vn_punching
    reason: with a moment, the stress depends on which side the opening lies, and the worst case fails; work it out by hand

quantities:
  has_opening: if given(opening_width) then opening_width > 0 else given(opening_distance)
  opening_near: {quiet: true, formula: has_opening and needed(opening_distance) <= opening_reach * h}
  opening_slope: needed(opening_width) / (column_side + 2 * opening_distance)
  side_across: opposite(column_side) + d
  bo_lost:
    symbol: Δb_{o}
    title: Perimeter between the tangents to the opening
    reference: §22.6.4.3
    formula: >-
      max(if opening_slope * (column_side + d) <= side_across then opening_slope * (column_side + d)
          else side_across + column_side + d - side_across / opening_slope over direction)
    assumed_when: opening_near
    assumption: there is one opening near the column, and it lies opposite a face
  # For a moment, the lost perimeter is put where it does most harm.
  c_furthest: max(c_inner, reach - c_inner)
  centroid_shift: {symbol: Δc, title: Greatest shift of the centroid, formula: bo_lost * c_furthest / bo}
  J_net:
    symbol: J_{c,net}
    title: Least polar inertia with the opening
    formula: max(Jc - bo_lost * d * c_furthest^2 - bo * d * centroid_shift^2, 0)
  phi_vn_punching: if needs_its_steel then phi_vn_steel else phi_shear * vc_punching

mentions:
  opening: {table: [beams, slabs, two_way_slabs, columns, walls, footings]}
  opening_at_column:
    table: punching
    words: [opening, penetration, sleeve, notch, notched, blockout, block out]
    unless: given(opening_width)
    remedy: give opening_width and opening_distance
