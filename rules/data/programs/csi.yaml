# The tables that ETABS and SAP2000 export: a title, then a row of headers and a row of units.
# To read another table, name its title and say which header holds each of our columns.
name: ETABS or SAP2000
title_prefix: "TABLE:"
own_headers: [V2, M3]  # these give away a table of forces that has lost its title
own_axes: {P: "- P", V: V2, Vx: V3, M: M3, My: M2, T: T}  # and this is how to map it
tables:
  - titles: [Element Forces - Beams, Beam Forces]
    table: forces
    constants: {member: beams}
    negated: [P]  # these programs take compression as negative
    columns: &beams_forces
      level: Story
      id: [Beam, Label]
      unique_name: Unique Name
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
  - titles: [Design Forces - Beams]
    table: forces
    constants: {member: beams, case_type: Combination}
    negated: [P]
    columns: *beams_forces
  - titles: [Element Forces - Columns, Column Forces]
    table: forces
    constants: {member: columns}
    negated: [P]
    columns: &columns_forces
      level: Story
      id: [Column, Label]
      unique_name: Unique Name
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
  - titles: [Design Forces - Columns]
    table: forces
    constants: {member: columns, case_type: Combination}
    negated: [P]
    columns: *columns_forces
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
  - titles: [Spandrel Forces, Design Forces - Spandrels]
    table: forces
    constants: {member: beams}
    negated: [P]
    columns:
      level: Story
      id: Spandrel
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
      unique_name: Unique Name
      member: Design Type
      section: [Analysis Section, Section Property, AnalSect]
      shape: [Shape, Section Type]
      procedure: Design Procedure
      material: MatProp
      length: Length
      angle: Axis Angle
  - titles: [Frame Assignments - Local Axes, Frame Local Axes Assignments 1 - Typical]
    table: model_axes
    columns: {level: Story, id: [Label, Frame], unique_name: Unique Name, angle: Angle}
  - titles: [Frame Assignments - Material Overwrites, Frame Material Overwrites]
    table: model_overwrites
    columns:
      level: Story
      id: [Label, Frame]
      unique_name: Unique Name
      material: [Material, Material Overwrite, MatProp]
  - titles:
      - Frame Assignments - End Length Offsets
      - Frame Assignments - Offsets
      - Frame Offset Along Length Assignments
    table: model_assignments
    columns:
      level: Story
      id: [Label, Frame]
      unique_name: Unique Name
      offset_i: [Offset I, Offset I-end, LengthI]
      offset_j: [Offset J, Offset J-end, LengthJ]
  - titles: [Frame Design Procedures, Frame Assignments - Design Procedure]
    table: model_assignments
    columns: {level: Story, id: [Label, Frame], unique_name: Unique Name, procedure: [DesignProc, Design Procedure]}
  - titles: [Beam Object Connectivity]
    table: model_connectivity
    constants: {member: Beam}
    columns: {level: Story, id: BeamBay, unique_name: Unique Name, point_i: UniquePtI, point_j: UniquePtJ, length: Length}
  - titles: [Column Object Connectivity]
    table: model_connectivity
    constants: {member: Column}
    columns: {level: Story, id: ColumnBay, unique_name: Unique Name, point_i: UniquePtI, point_j: UniquePtJ, length: Length}
  - titles: [Connectivity - Frame]
    table: model_connectivity
    columns: {id: Frame, point_i: JointI, point_j: JointJ, length: Length}
  - titles: [Point Object Connectivity, Joint Coordinates]
    table: model_points
    columns: {point: [Unique Name, Joint], x: [GlobalX, X, XorR], y: [GlobalY, "Y"], z: [GlobalZ, Z]}
  - titles: [Group Assignments, Groups 2 - Assignments]
    table: model_groups
    columns:
      name: [Group Name, Name]
      object: Object Type
      unique_name: [Object Unique Name, Unique Name]
      id: [Label, Object Label]
      level: Story
  - titles: [Story Definitions, Story Data]
    table: model_storeys
    columns: {name: [Name, Story], tower: Tower, elevation: Elevation}
  - titles: [Pier Section Properties]
    table: model_piers
    constants: {member: Pier}
    columns:
      level: Story
      id: Pier
      material: Material
      thickness: Thickness Bottom
      length: Width Bottom
      z_bottom: CG Bottom Z
      z_top: CG Top Z
  - titles: [Spandrel Section Properties]
    table: model_piers
    constants: {member: Spandrel}
    columns: {level: Story, id: Spandrel, material: Material, thickness: Thickness Left, depth: Depth Left, length: Length}
  - titles: [Reinforcing Bar Sizes, Rebar Sizes]
    table: model_bars
    columns: {name: [Name, RebarID], diameter: Diameter, area: Area}
  - titles:
      - Frame Section Property Definitions - Summary
    table: model_sections
    columns: {section: Name, material: Material, shape: Shape}
  - titles:
      - Frame Section Property Definitions - Steel I/Wide Flange
      - Frame Section Property Definitions - Steel Channel
      - Frame Section Property Definitions - Steel Tee
      - Frame Section Property Definitions - Steel Angle
      - Frame Section Property Definitions - Steel Tube
      - Frame Section Property Definitions - Steel Pipe
    table: model_sections
    constants: {shape: Steel}
    columns: {section: Name, material: Material}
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
      - Frame Section Properties 02 - Concrete Column
    table: model_sections
    columns:
      section: [Name, Frame Property, SectionName]
      bar_material: [Longitudinal Bar Material, Long. Rebar Material, RebarMatL]
      tie_material: [Tie Bar Material, Tran. Rebar Material, RebarMatC]
      designed: ["Is Designed?", Design or Check, ReinfType]
      cover: [Clear Cover to Ties, Cover]
      bars_b: [Number Bars 3-Dir, "# Long. Bars 3-axis", NumBars3Dir]
      bars_h: [Number Bars 2-Dir, "# Long. Bars 2-axis", NumBars2Dir]
      bar_size: [Longitudinal Bar Size, BarSizeL]
      corner_size: Corner Bar Size
      tie_size: [Tie Bar Size, BarSizeC]
      bar_area: Long. Rebar Area
      corner_area: Corner Bar Area
      tie_area: Tran. Rebar Area
      tie_spacing: [Tie Bar Spacing, Tran. Rebar Spacing, SpacingC]
      legs_b: [Number Ties 3-Dir, "# Tran. Bars 3-axis", NumCBars3]
      legs_h: [Number Ties 2-Dir, "# Tran. Bars 2-axis", NumCBars2]
  - titles: [Material Properties - Concrete Data, Material Properties - Concrete, Material Properties 03b - Concrete Data]
    table: model_materials
    columns: {material: [Material, Name], fc: Fc, lightweight: [LtWtConc, "Lightweight?"]}
  - titles: [Material Properties - Rebar Data, Material Properties - Rebar, Material Properties 03e - Rebar Data]
    table: model_materials
    columns: {material: [Material, Name], fy: Fy}
  - titles: [Material Properties - General, Material Properties - Summary, Material Properties 01 - General]
    table: model_materials
    columns: {material: [Material, Name], type: Type}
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
  spandrel forces: ["Spandrel Forces*"]
  strip forces: ["Strip Forces - *"]
  forces: ["Element Forces - *", "Element Joint Forces*", "Design Forces - *", "Brace Forces*"]
  materials that replace those of the sections: ["*Material Overwrites*"]
# So does any other with a column of forces or moments, unless it is one of these.
harmless: ["*Reactions*", "Story *", "Diaphragm *", "Modal *", "Response Spectrum *", "Auto *",
           "*Mass*", "Material List*", "*Load*", "*Definitions*", "*Properties*", "*Assignments*",
           "*Preferences*", "*Overwrites*", "Steel *", "Composite *"]
