# Which seismic system a member belongs to. Each is false where nothing is said. A code supplies nothing.
quantities:
  system_named: {quiet: true, formula: given(seismic_system) and not special_seismic}
  seismic_marked: {quiet: true, formula: given(seismic_system) or special_seismic}
  high_seismic: {quiet: true, formula: 'given(seismic_category) and seismic_category in ["D", "E", "F"]'}
  least_seismic: {quiet: true, formula: given(seismic_category) and seismic_category == "A"}
  is_special: {quiet: true, formula: special_seismic or (given(seismic_system) and seismic_system == "special")}
  is_intermediate: {quiet: true, formula: system_named and seismic_system == "intermediate"}
  is_ordinary: {quiet: true, formula: system_named and seismic_system == "ordinary" and not least_seismic}
  # Only categories D to F ask anything of a gravity member, so with no category the mark stands for those.
  is_gravity:
    quiet: true
    formula: system_named and seismic_system == "gravity" and (high_seismic or not given(seismic_category))
  designed_for_earthquakes: {quiet: true, formula: is_special or is_intermediate or is_ordinary or is_gravity or high_seismic}
