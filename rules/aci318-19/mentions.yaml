# Words that matter under this code, beside those of common/mentions.yaml.
mentions:
  lightweight:
    unless: concrete_type != "normalweight" or given(wc) or given(lambda)
  piles_in_mark: {table: footings, words: pile, under: [id], unless: on_piles, remedy: give piles and their spacing and diameter}
  # These change a seismic column's clear height, or the reach of its hoops.
  irregular_column:
    table: columns
    words: [captive, discontinued wall, discontinuous wall, discontinued shear wall, discontinuous shear wall]
    unless: not in_seismic_frame
  high_seismic_category:
    table: [beams, columns, walls]
    words: [SDC D, SDC E, SDC F, seismic design category D, seismic design category E, seismic design category F]
    unless: given(seismic_category) or given(seismic_system) or given(special_seismic)
    remedy: say so under seismic_category
  all_bars_lapped:
    table: anchorage
    words: [100% spliced, 100% lapped, all bars spliced, all bars lapped]
    under: [remark, note, comment, description]
    unless: lap_class != "A"
    remedy: mend lap_class
