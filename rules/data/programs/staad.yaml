# STAAD.Pro's tables, as its help describes them. They have no title. x runs along the member,
# Mz bends its depth and is positive when it hogs, and Fx is positive in compression.
name: STAAD.Pro
tables:
  - titles: [Beam section forces]
    table: forces
    untried: true
    known_by: [id, case, station, M, My]
    spelt: L/C
    carried: [id, case]
    negated: [M]
    columns:
      id: Beam
      case: L/C
      station: [Distance, Dist, d]
      P: &P [Fx, Axial Force]
      V: &V [Fy, Shear-Y]
      Vx: &Vx [Fz, Shear-Z]
      T: &T [Mx, Torsion]
      My: &My [My, Moment-Y]
      M: &M [Mz, Moment-Z]
  - titles: [Beam End Forces]
    table: forces
    untried: true
    known_by: [id, case, node, M]
    spelt: L/C
    carried: [id, case]
    negated: [M]
    ends: end_forces
    assumptions: "STAAD.Pro's start node is a member's left or lower end, and every sign turns at its end node"
    columns: {id: Beam, case: L/C, node: Node, P: *P, V: *V, Vx: *Vx, T: *T, My: *My, M: *M}
