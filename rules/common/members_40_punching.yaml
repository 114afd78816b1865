tables:
  punching:
    title: Punching at columns
    noun: connection
    aliases: [punching shear]
    workbook: [id, level, position, c1, c2, d, fc, Vu, Mu1, Mu2]
    include: materials
    group: level
    cases:
      direction: [c1, c2]
    links:
      own_column: {table: columns, keys: {level: level, id: id}, optional: true}
      own_column_below: {table: columns, keys: {group_below(level): level, id: id}, optional: true}
      only_slab: {table: two_way_slabs, keys: {slab_level: slab_level}, optional: true}
    columns:
      id: {aliases: [column]}
      c1: {title: Column side along Mu1's span, symbol: "c_{1}", measure: length, range: [1.5 in, 15 ft], note: At an edge it is the side that runs toward the edge.}
      c2: {title: Other column side, symbol: "c_{2}", measure: length, range: [1.5 in, 15 ft]}
      diameter: {title: Column diameter, symbol: D, measure: length, range: [1.5 in, 15 ft], note: In place of c1 and c2., aliases: dia}
      d: {title: Mean effective depth, measure: length, range: [1 in, 10 ft], aliases: [effective depth]}
      position:
        title: Position of the column
        note: An edge or corner column stands flush with the slab's edge.
        aliases: location
        choices: {interior: [internal, inner], edge: [exterior, side], corner: []}
      Vu: {title: Factored shear, measure: force, demand: V}
      Mu1:
        title: Unbalanced moment, span along c1
        measure: moment
        demand: M
        note: About the centroid of the critical section. At an edge, positive is the way that gravity turns it.
      Mu2: {title: "Unbalanced moment, span along c2", measure: moment, demand: My, default: "0"}
      top_bars: {kind: bars, form: spaced, title: Top bars over the column, note: The lighter direction.}
