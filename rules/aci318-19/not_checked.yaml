# What the code asks and no clause checks. A report lists those that bear on its items.
not_checked:
  integrity: {table: two_way_slabs, title: Structural integrity steel, reference: §8.7.4.2}
  cut_offs: {table: [beams, slabs, two_way_slabs], title: "Where bars stop, and their development and laps", reference: "§7.7.3, §8.7.4, §9.7.3"}
  two_way_strength: {table: two_way_slabs, title: Flexural strength and calculated deflection, reference: "§8.3.2, §8.5"}
  moment_transfer: {table: punching, title: Moment transfer by flexure, reference: §8.4.2.2}
  punching_extras: {table: punching, title: "Openings near the column, and shear studs or stirrups", reference: "§22.6.4.3, §22.6.7, §22.6.8"}
  footing_development: {table: footings, title: "Development of the bars and dowels, and moment through the dowels", reference: "§13.2.8, §16.3"}
  strut_and_tie: {table: [beams, footings], title: Strut-and-tie models, reference: Chapter 23}
  anchors: {table: anchorage, title: Anchors in concrete, reference: Chapter 17}
  seismic: {table: [beams, slabs, two_way_slabs, columns, punching, walls, footings], title: Earthquake-resistant detailing, reference: Chapter 18}
  load_sizes: {table: [floors, combinations], title: "The size of wind, snow and earthquake loads, and the analysis", reference: Chapters 5 and 6}
  mix_classes: {table: mixes, title: Whether the exposure classes are the right ones, reference: §19.3.1}
