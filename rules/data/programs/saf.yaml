# The internal forces of the Structural Analysis Format. x runs along the member.
name: SAF
tables:
  - titles: [ResultInternalForce1D]
    table: forces
    untried: true
    known_by: [id, case_type, station, M]
    whichever_filled: [id, case]
    negated: [P]  # the likely sign, which the user is asked to confirm
    unconfirmed_signs: {P: in compression, M: where a beam sags}
    columns:
      id: [Member, Member Rib]
      case: [Load combination, Load case]
      case_type: Result for
      station: Section at
      element: Index
      P: "N"
      V: Vz
      Vx: Vy
      T: Mx
      M: My
      My: Mz
