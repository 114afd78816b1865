tables:
  placements:
    of_quality: true
    title: Placements
    noun: placement
    aliases: [pours, pour log, deliveries]
    workbook: [mix, date, volume, area]
    id: date
    group: mix
    columns:
      mix: {kind: text, title: Mix, aliases: [mix id, mix name, mix no]}
      date: {kind: date, title: Date placed, aliases: [pour date, placement date, date placed, date poured]}
      volume: {title: Volume, symbol: V, measure: volume, range: [0.05 yd^3, 50000 yd^3], aliases: [quantity, qty]}
      area:
        title: Slab or wall area
        symbol: A
        measure: floor_area
        range: [1 ft^2, 2000000 ft^2]
        none_is_zero: true
        note: Type 0 for footings, columns and beams.
        aliases: [surface area]
      batches: {title: Batches, whole: true, range: ["1", "10000"], aliases: [trucks, loads]}
      location: {kind: text, title: Where it was placed, aliases: [description, element, pour]}

  pour_days:
    title: Days of placing
    noun: day
    grouped_from: placements
    by: [mix, date]
    id: date
    group: mix

  mix_pours:
    grouped_from: pour_days
    by: mix
    id: mix
