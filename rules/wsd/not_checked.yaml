# Beside the gaps of ACI 318-19, what this pack leaves out of that code's clauses.
not_checked:
  wsd_strength:
    table: [slabs, two_way_slabs, columns, punching, walls, footings]
    title: Stresses under service loads
    reference: ACI 318-99 Appendix A
  wsd_beam_forces: {table: beams, title: Torsion and axial force, reference: ACI 318-99 Appendix A}
  wsd_column_details:
    table: columns
    title: "Slenderness, ties for shear, and a weaker floor's concrete"
    reference: "ACI 318-19 §6.6.4, §10.6.2, §15.5"
  wsd_wall_steel: {table: walls, title: The least steel and its spacing, reference: "ACI 318-19 §11.6, §11.7"}
  wsd_footing_details: {table: footings, title: Development of the bars and dowels, reference: "ACI 318-19 §13.2.8, §16.3"}
