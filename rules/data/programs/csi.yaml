# The tables that ETABS and SAP2000 export: a title, then a row of headers and a row of units.
# To read another table, name its title and say which header holds each of our columns.
name: ETABS or SAP2000
title_prefix: "TABLE:"
own_headers: [V2, M3]  # these give away a table of forces that has lost its title
own_axes: {P: "- P", V: V2, Vx: V3, M: M3, My: M2, T: T}  # and this is how to map it
tables:
  - titles: [Element Forces - Beams, Beam Forces, Design Forces - Beams]
    table: forces
    constants: {member: beams}
    negated: [P]  # these programs take compression as negative
    columns:
      level: Story
      id: [Beam, Label]
      case: &case [Output Case, Load Case/Combo, Combo]
      case_type: Case Type
      step: Step Type
      step_number: &step [Step Number, StepNum]
      station: Station
      element: Element
      P: P
      V: V2
      Vx: V3
      M: M3
      My: M2
      T: T
  - titles: [Element Forces - Columns, Column Forces, Design Forces - Columns]
    table: forces
    constants: {member: columns}
    negated: [P]
    columns:
      level: Story
      id: [Column, Label]
      case: *case
      case_type: Case Type
      step: Step Type
      step_number: *step
      station: Station
      element: Element
      P: P
      V: V2
      Vx: V3
      M: M3
      My: M2
      T: T
  - titles: [Element Forces - Frames]
    table: forces
    negated: [P]
    columns:
      id: Frame
      case: *case
      case_type: Case Type
      step: Step Type
      step_number: *step
      station: Station
      element: FrameElem
      P: P
      V: V2
      Vx: V3
      M: M3
      My: M2
      T: T
  - titles: [Pier Forces]
    table: forces
    constants: {member: walls}
    negated: [P]
    columns:
      level: Story
      id: Pier
      case: *case
      case_type: Case Type
      step: Step Type
      step_number: *step
      zone: Location
      P: P
      V: V2
      Vx: V3
      M: M3
      My: M2
      T: T
  - titles:
      - Frame Assignments - Summary
      - Frame Assignments - Section Properties
      - Frame Assignments - Sections
      - Frame Section Assignments
    table: model_members
    columns:
      level: Story
      id: [Label, Frame]
      member: Design Type
      section: [Analysis Section, Section Property, AnalSect]
      length: Length
      angle: Axis Angle
  - titles: [Frame Assignments - Local Axes, Frame Local Axes Assignments 1 - Typical]
    table: model_axes
    columns: {level: Story, id: [Label, Frame], angle: Angle}
  - titles: [Pier Section Properties]
    table: model_piers
    columns: {level: Story, id: Pier, thickness: Thickness Bottom, material: Material}
  - titles:
      - Frame Section Property Definitions - Concrete Rectangular
      - Frame Section Property Definitions - Concrete Circle
    table: model_sections
    columns: {section: Name, material: Material, h: Depth, b: Width, diameter: Diameter}
  - titles: [Frame Sections, Frame Section Properties 01 - General]
    table: model_sections
    columns: {section: [Name, SectionName], material: Material, shape: Shape, h: t3, b: t2}
  - titles:
      - Frame Section Property Definitions - Concrete Column Reinforcing
      - Concrete Column Rebar Data
    table: model_sections
    columns:
      section: [Name, Frame Property]
      bar_material: [Longitudinal Bar Material, Long. Rebar Material]
      tie_material: [Tie Bar Material, Tran. Rebar Material]
      designed: ["Is Designed?", Design or Check]
      cover: [Clear Cover to Ties, Cover]
      bars_b: [Number Bars 3-Dir, "# Long. Bars 3-axis"]
      bars_h: [Number Bars 2-Dir, "# Long. Bars 2-axis"]
      bar_size: Longitudinal Bar Size
      corner_size: Corner Bar Size
      tie_size: Tie Bar Size
      bar_area: Long. Rebar Area
      corner_area: Corner Bar Area
      tie_area: Tran. Rebar Area
      tie_spacing: [Tie Bar Spacing, Tran. Rebar Spacing]
  - titles: [Material Properties - Concrete Data, Material Properties - Concrete]
    table: model_materials
    columns: {material: [Material, Name], fc: Fc, lightweight: [LtWtConc, "Lightweight?"]}
  - titles: [Material Properties - Rebar Data, Material Properties - Rebar]
    table: model_materials
    columns: {material: [Material, Name], fy: Fy}
  - titles: [Load Pattern Definitions, Load Patterns]
    table: model_patterns
    columns: {case: [Name, LoadPat], type: [Type, DesignType]}
  - titles: [Load Case Definitions - Summary, Load Case Definitions, Load Cases - Summary]
    table: model_cases
    columns: {case: [Name, Case], type: Type}
  - titles: [Load Combination Definitions, Combination Definitions, Load Combinations]
    table: combinations
    columns:
      name: [Name, ComboName, Combo]
      type: [Type, ComboType]
      case: [Load Name, CaseName, Load Case/Combo, Load]
      factor: [SF, ScaleFactor]
      use: [ConcDesign, DSStrength]
# Tables that are not read, by what they hold. Each leaves the run incomplete.
unused:
  spandrel forces: ["Spandrel Forces*", "Design Forces - Spandrels*"]
  strip forces: ["Strip Forces - *"]
  forces: ["Element Forces - *", "Element Joint Forces*", "Design Forces - *", "Brace Forces*"]
  materials that replace those of the sections: ["*Material Overwrites*"]
# So does any other with a column of forces or moments, unless it is one of these.
harmless: ["*Reactions*", "Story *", "Diaphragm *", "Modal *", "Response Spectrum *", "Auto *",
           "*Mass*", "Material List*", "*Load*", "*Definitions*", "*Properties*", "*Assignments*",
           "*Preferences*", "*Overwrites*", "Steel *", "Composite *"]
