examples:
  seismic.beam_system: &systems
    - {given: {seismic_category: D}, expect: incomplete}
    - {given: {seismic_category: F, seismic_system: ordinary}, expect: incomplete}
    - {given: {seismic_category: E, seismic_system: null}, expect: incomplete}
    - {given: {seismic_category: D, seismic_system: gravity}, expect: not_applicable}
    - {given: {seismic_category: D, special_seismic: "yes"}, expect: not_applicable}
    - {given: {seismic_category: C}, expect: not_applicable}
    - {units: si, given: {seismic_category: D, special_seismic: "no"}, expect: incomplete}
    - {units: si, given: {seismic_category: D, seismic_system: SMF}, expect: not_applicable}
  seismic.column_system: *systems
  seismic.wall_system: *systems
  seismic.punching_system: *systems
