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
