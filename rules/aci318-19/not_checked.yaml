# What the code asks and no clause checks. A report lists those that bear on its items.
not_checked:
  integrity: {table: [beams, slabs, two_way_slabs], title: Structural integrity steel, reference: "§7.7.7, §8.7.4.2, §9.7.7"}
  cut_offs: {table: [beams, slabs, two_way_slabs], title: "Where bars stop, and their development and laps", reference: "§7.7.3, §8.7.4, §9.7.3"}
  flange_steel: {table: beams, title: Tension steel spread over a flange, reference: §24.3.4}
  compression_ties: {table: beams, title: Ties round compression bars, reference: §9.7.6.4}
  lateral_support: {table: beams, title: Lateral support, reference: §9.2.3}
  two_way_strength: {table: two_way_slabs, title: Flexural strength and calculated deflection, reference: "§8.3.2, §8.5"}
  moment_transfer: {table: punching, title: Moment transfer by flexure, reference: §8.4.2.2}
  punching_extras: {table: punching, title: "Openings near the column, and shear studs or stirrups", reference: "§22.6.4.3, §22.6.7, §22.6.8"}
  sway: {table: columns, title: Magnification for sway, reference: §6.6.4.6}
  column_joints: {table: columns, title: "Splices, and the joints with beams and slabs", reference: "§10.7.5, Chapter 15"}
  footing_development: {table: footings, title: "Development of the bars and dowels, and moment through the dowels", reference: "§13.2.8, §16.3"}
  anchors: {table: anchorage, title: Anchors in concrete, reference: Chapter 17}
  seismic: {table: [beams, slabs, two_way_slabs, columns, punching, walls, footings], title: Earthquake-resistant detailing, reference: Chapter 18}
  load_sizes: {table: [floors, combinations], title: "The size of wind, snow and earthquake loads, and the analysis", reference: Chapters 5 and 6}
  record_age: {table: cylinders, title: The age and span of a record used for proportioning, reference: ACI 301 §4.2.3}
  mix_classes: {table: mixes, title: Whether the exposure classes are the right ones, reference: §19.3.1}
  bar_tests: {table: rebar, title: "Elongation, bend tests and chemistry", reference: §20.2.1.3}
