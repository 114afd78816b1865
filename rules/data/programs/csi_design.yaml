# More tables of the program in csi.yaml: the results of its own design.
name: ETABS or SAP2000
tables:
  - titles: [Concrete Beam Flexure Envelope]
    table: forces
    constants: {member: beams}
    known_by: [id, zone, case, As_top_program]
    says_nothing: &quiet {design_status: [No Message, OK, No Messages], design_error: [No Message, No Messages]}
    columns: {level: Story, id: Label, unique_name: UniqueName, section_name: Section, zone: Location, design_status: Status}
    slots:
      - {case: -ve Moment Combo, Mu: -ve Moment, As_top_program: As Top}
      - {case: +ve Moment Combo, Mu: +ve Moment, As_bottom_program: As Bot}
  - titles: [Concrete Beam Shear Envelope]
    table: forces
    constants: {member: beams}
    known_by: [id, zone, case, Av_s_program]
    says_nothing: *quiet
    columns: {level: Story, id: Label, unique_name: UniqueName, section_name: Section, zone: Location, design_status: Status}
    slots:
      - {case: Shear Design Combo, Vu: Shear Force, Tu: Torsion for Av/s, Av_s_program: VRebar (Av/s)}
      - {case: TTrnCombo, Tu: Torsion for TTrnRebar, At_s_program: TTrnRebar (At/s)}
      - {case: TLngCombo, Tu: Torsion for TLngRebar, Al_program: TLngRebar (Al)}
  # ETABS 9 writes this with no title and no units. Its headers were seen in a file, and later ones not.
  - titles: [Concrete Beam Summary, Concrete Beam Design Summary]
    table: forces
    constants: {member: beams}
    untried: true
    known_by: [id, case, As_top_program]
    says_nothing: *quiet
    unit_clue:  # a beam's least steel is from about 100 to 6,000 mm²
      headers: [AsMinTop, AsMinBot]
      sizes: {m: [0.00005, 0.006], ft: [0.001, 0.065], in: [0.1, 9], cm: [0.7, 60], mm: [70, 6000]}
    columns:
      level: Story
      id: [BayID, Label]
      unique_name: UniqueName
      section_name: [SecID, DesignSect, Design Section]
      station: [StnLoc, Station]
      design_status: Status
      design_error: [ErrMsg, Errors]
    slots:
      - {case: &top AsTopCombo, As_top_program: AsTop}
      - {case: *top, As_top_program: AsMinTop}
      - {case: &bottom [AsBotCombo, As Bottom Combo], As_bottom_program: [AsBot, As Bottom]}
      - {case: *bottom, As_bottom_program: [AsMinBot, As Min Bottom]}
      - {case: VCombo, Av_s_program: [VRebar, At Shear]}
      - {case: [TTrnCombo, Torsion Tran Combo], At_s_program: [TTrnRebar, At Torsion]}
      - {case: [TLngCombo, Torsion Long Combo], Al_program: [TLngRebar, Al Torsion]}
# No account of these was found. Each leaves the run incomplete, and none is taken for a schedule.
unused:
  required steel:
    ["Concrete Column*Summary*", "Concrete Column*Envelope*", "Concrete Design*Summary*", "*Pier*Design Summary*",
     "*Pier Summary*", "*Spandrel*Summary*", "Concrete Slab Design*"]
unused_headers:
  required steel: [PMMCombo, PMMRatio, PMMArea, FTopArea, FBotArea, VMajRebar, VMinRebar]
