# SAFE's strip forces. They are for the whole width of the cut, with the signs of ETABS.
name: SAFE
title_prefix: "TABLE:"
tables:
  - titles: [Strip Forces]
    table: forces
    untried: true
    known_by: [id, case, station, M, strip_width]
    negated: [P]
    assumptions: "a strip's forces are spread evenly over its CutWidth, and divided by it"
    columns:
      id: [Strip, Strip Object]
      level: Story
      case: [OutputCase, Load Case/Combo]
      case_type: CaseType
      step: StepType
      station: Station
      element: Location  # Before or After the station
      strip_width: CutWidth
      P: P
      V: V2
      T: T
      M: M3
