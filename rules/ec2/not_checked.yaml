# What the code asks and no clause checks. A report lists those that bear on its items.
not_checked:
  cut_offs: {table: [beams, slabs], title: "Where bars stop, the added tension from shear, and steel at the supports", reference: "§6.2.3(7), §9.2.1.2 to §9.2.1.5, §9.3.1.2"}
  stresses: {table: [beams, slabs, columns], title: Stresses in service, reference: §7.2}
  calculated_deflection: {table: [beams, slabs], title: Calculated deflection, reference: §7.4.3}
  flange_shear: {table: beams, title: "Shear between web and flange, and crack steel in a flange", reference: "§6.2.4, §7.3.2"}
  compression_links: {table: beams, title: Links round compression bars, reference: §9.2.1.2(3)}
  skin_steel: {table: beams, title: Side-face steel of a beam 1 m deep or more, reference: §7.3.3(3)}
  lateral_stability: {table: beams, title: Lateral instability, reference: §5.9}
  column_ends: {table: columns, title: "Closer links at the ends and at laps, and the steel at laps", reference: "§9.5.2(3), §9.5.3(4)"}
  frame_stability: {table: columns, title: Imperfections and second-order effects of the whole frame, reference: "§5.2, §5.8.3.3"}
  moment_transfer: {table: punching, title: "Moment transfer by bending, and openings near the column", reference: "§6.4.2(3), §9.4.2"}
  punching_links: {table: punching, title: "The size of each leg and its spacing round a perimeter; the first perimeter, unless it is given", reference: §9.4.3}
  lap_details: {table: anchorage, title: "Transverse steel at laps, mandrels, and the rules for large bars", reference: "§8.3, §8.7.4, §8.8"}
  durable_class: {table: [beams, slabs, columns], title: The concrete class that the exposure needs, reference: EN 206 and its national rules}
  tying: {table: [beams, slabs, columns], title: Tying for robustness, reference: §9.10}
  fire: {table: [beams, slabs, columns], title: Fire resistance, reference: EN 1992-1-2}
  seismic: {table: [beams, slabs, columns, punching], title: Earthquake resistance, reference: EN 1998-1}
  point_loads: {table: floors, title: Concentrated loads and movable partitions, reference: EN 1991-1-1 §6.3.1.2}
  load_sizes: {table: [floors, combinations], title: "The size of wind and snow loads, equilibrium, accidents and the analysis", reference: EN 1990 and EN 1991}
