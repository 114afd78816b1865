# Robot's tables of forces, which have no title. By its help they are section forces: FX is positive
# in compression, and MY when it sags. One column holds the bar, the place and the case.
name: Robot
tables:
  - titles: [Forces at nodes]
    table: forces
    untried: true
    known_by: [id, M]
    key_pattern: "{id}/{node}/{case}"
    ends: section_forces
    assumptions: "the node that Robot lists first is a member's left or lower end"
    columns:
      id: &at_nodes [Bar/Node/Case, Member/Node/Case, Barra/Nó/Caso, Barra/Nudo/Caso, Barre/Noeud/Cas]
      node: *at_nodes
      case: *at_nodes
      P: FX
      V: FZ
      Vx: FY
      T: MX
      M: MY
      My: MZ
  - titles: [Forces at points]
    table: forces
    untried: true
    known_by: [id, M]
    key_pattern: "{id}/{element}/{case}"
    assumptions: "Robot's points give no distance, so every zone takes the forces at all of them"
    columns:
      id: &at_points [Bar/Point/Case, Member/Point/Case, Barra/Ponto/Caso, Barra/Punto/Caso, Barre/Point/Cas]
      element: *at_points
      case: *at_points
      P: FX
      V: FZ
      Vx: FY
      T: MX
      M: MY
      My: MZ
