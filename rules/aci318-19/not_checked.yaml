# What the code asks and no clause checks. A report lists those that bear on its items.
not_checked:
  cut_offs: {table: [beams, slabs, two_way_slabs], title: "Where bars stop, and their development and laps", reference: "§7.7.3, §8.7.4, §9.7.3"}
  strut_and_tie: {table: [beams, footings], title: Strut-and-tie models, reference: Chapter 23}
  mats: {table: footings, title: Combined footings and mats, reference: §13.3.4}
  drop_panels: {table: two_way_slabs, title: The depth of drop panels, reference: "§8.2.4, §8.5.2.2"}
  anchors: {table: anchorage, title: Anchors in concrete, reference: Chapter 17}
  load_sizes: {table: [floors, combinations], title: "The size of wind, snow and earthquake loads, and the analysis", reference: Chapters 5 and 6}
  mix_classes: {table: mixes, title: Whether the exposure classes are the right ones, reference: §19.3.1}
