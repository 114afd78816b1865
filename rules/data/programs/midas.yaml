# The Beam Force table of Midas Gen and Civil, which has no title. Part is a place along the element.
name: Midas
tables:
  - titles: [Beam Force]
    table: forces
    untried: true
    known_by: [id, case, element, M]
    negated: [P]  # the likely sign, which the user is asked to confirm
    unconfirmed_signs: {P: in compression, M: where a beam sags}
    assumptions: "Midas's parts I and 1/4 are in the left zone, 2/4 in the middle, and 3/4 and J in the right"
    zones:
      left: '(part ?)?(I|1/4) ?(\[.*\])?'
      mid: '(part ?)?(2/4|1/2) ?(\[.*\])?'
      right: '(part ?)?(J|3/4) ?(\[.*\])?'
    columns:
      id: [Elem, Element]
      case: Load
      element: Part
      P: Axial
      V: Shear-z
      Vx: Shear-y
      T: Torsion
      M: Moment-y
      My: Moment-z
