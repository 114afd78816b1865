# More tables of the program in csi.yaml: the results of its own design.
name: ETABS or SAP2000
tables:
  - titles: [Concrete Beam Flexure Envelope]
    table: forces
    constants: {member: beams}
    columns: {level: Story, id: Label, zone: Location}
    slots:
      - {case: -ve Moment Combo, Mu: -ve Moment}
      - {case: +ve Moment Combo, Mu: +ve Moment}
  - titles: [Concrete Beam Shear Envelope]
    table: forces
    constants: {member: beams}
    columns: {level: Story, id: Label, zone: Location}
    slots:
      - {case: Shear Design Combo, Vu: Shear Force, Tu: Torsion for Av/s}
      - {case: TTrnCombo, Tu: Torsion for TTrnRebar}
      - {case: TLngCombo, Tu: Torsion for TLngRebar}
