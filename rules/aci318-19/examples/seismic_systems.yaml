examples:
  seismic.beam_system: &systems
    - {given: {seismic_category: D}, expect: incomplete}
    - {given: {seismic_category: F, seismic_system: ordinary}, expect: incomplete}
    - {given: {seismic_category: E, seismic_system: null}, expect: incomplete}
    - {given: {seismic_category: D, seismic_system: gravity}, expect: not_applicable}
    - {given: {seismic_category: D, special_seismic: "yes"}, expect: not_applicable}
    - {given: {seismic_category: C}, expect: pass}
    - {given: {seismic_category: B, seismic_system: OMF}, expect: pass}
    - {units: si, given: {seismic_category: D, special_seismic: "no"}, expect: incomplete}
    - {units: si, given: {seismic_category: D, seismic_system: SMF}, expect: not_applicable}
  seismic.column_system: *systems
  seismic.wall_system: *systems
  seismic.punching_system: *systems

  seismic.beam_category: &categories
    - {given: {seismic_category: D, seismic_system: intermediate}, expect: warn}
    - {given: {seismic_category: C, seismic_system: intermediate}, expect: pass}
    - {given: {seismic_category: C, seismic_system: ordinary}, expect: warn}
    - {given: {seismic_category: B, seismic_system: ordinary}, expect: pass}
    - {given: {seismic_category: A, seismic_system: ordinary}, expect: not_applicable}
    - {units: si, given: {seismic_system: intermediate}, expect: not_applicable}
  seismic.column_category: *categories
