# Imposed loads to EN 1991-1-1, with the recommended values, and the audits of the loads themselves.
table: floors
topic: Loads

tables:
  floors:
    columns:
      occupancy:
        title: Category of use
        aliases: [category, load category, category of use]
        choices:
          A: [dwelling, dwellings, residential, domestic, apartment, apartments, flats, hotel room, hotel rooms, ward]
          B: [office, offices]
          C1: [tables, classroom, classrooms, restaurant, dining, dining room, reading room]
          C2: [fixed seats, fixed seating]
          C3: [free movement, museum, lobby]
          C4: [physical activity, gymnasium, gym, dance hall]
          C5: [large crowds, crowds, grandstand]
          D1: [shop, shops, retail]
          D2: [department store]
          E: [E1, storage, warehouse]
          F: [garage, parking, car park]
          G: [medium vehicles]
          H: [roof, roofs]
      live: {title: Imposed load of the design, symbol: "q_{k,design}", range: [0.1 kPa, 50 kPa], aliases: [qk, imposed, imposed load]}
      sdl: {title: Superimposed permanent load, symbol: "g_{k,sup}", aliases: [gk2, superimposed permanent load]}
      unit_weight: {default: 25 kN/m^3}

parameters:
  reduce_live_load: {value: "false", reference: EN 1991-1-1 §6.3.1.2}
  balcony_load: {value: 2.5 kPa, reference: EN 1991-1-1 Table 6.2}
  psi_0_reducible: {value: 0.7, symbol: "ψ_{0}", title: Combination factor of categories A to D, reference: EN 1990 Table A1.1}
  reduction_area: {value: 10 m^2, reference: EN 1991-1-1 §6.3.1.2(10)}
  area_reduction_least: {value: 0.6, reference: EN 1991-1-1 §6.3.1.2(10)}

lookups:
  least_live_load:
    symbol: qk
    reference: "EN 1991-1-1 Tables 6.2, 6.4, 6.8 and 6.10"
    measure: floor_load
    rows: {A: 2 kPa, B: 3 kPa, C1: 3 kPa, C2: 4 kPa, C3: 5 kPa, C4: 5 kPa, C5: 5 kPa, D1: 4 kPa, D2: 5 kPa,
           E: 7.5 kPa, F: 2.5 kPa, G: 5 kPa, H: 0.4 kPa}
  category_letter:
    symbol: category
    rows: {A: A, B: B, C1: C, C2: C, C3: C, C4: C, C5: C, D1: D, D2: D, E: E, F: F, G: G, H: H}
  quasi_permanent_factor:
    symbol: ψ2
    reference: EN 1990 Table A1.1
    rows: {A: 0.3, B: 0.3, C: 0.6, D: 0.6, E: 0.8, F: 0.6, G: 0.3, H: 0}

quantities:
  self_weight: {symbol: "g_{k,self}"}
  dead: {symbol: "g_{k}", title: Permanent load}
  category: category_letter(occupancy)
  live_least:
    symbol: q_{k,min}
    title: Least imposed load
    measure: floor_load
    formula: if balcony then max(least_live_load(occupancy), balcony_load) else least_live_load(occupancy)
  live_used:
    symbol: q_{k}
    title: Imposed load
    measure: floor_load
    formula: if not has(occupancy) then live else if has(live) then max(live, live_least) else live_least
  psi_2: {symbol: "ψ_{2}", title: Quasi-permanent factor, formula: quasi_permanent_factor(category)}
  # A floor of unknown use is combined as storage, which is the worst.
  is_storage: {quiet: true, formula: not given(occupancy) or category == "E"}
  reducible: 'given(occupancy) and category in ["A", "B", "C", "D"]'
  service: {symbol: "p_{k}", title: Characteristic load, measure: floor_load, formula: dead + live_used}
  factored:
    symbol: p_{d}
    title: Design load
    measure: floor_load
    formula: if is_storage then combined(G=dead, QE=live_used) else combined(G=dead, Q=live_used)

  area_reduction:
    table: beams
    symbol: α_{A}
    title: Reduction for the area carried
    reference: EN 1991-1-1 §6.3.1.2(10)
    formula: >-
      max(min(5 / 7 * psi_0_reducible + reduction_area / (tributary_width * span), 1),
          if floors.category in ["C", "D"] then area_reduction_least else 0)
  storey_reduction:
    table: columns
    symbol: α_{n}
    title: Reduction for the storeys carried
    reference: EN 1991-1-1 §6.3.1.2(11)
    formula: min((2 + (floors_carried - 2) * psi_0_reducible) / floors_carried, 1)
  is_reduced: {table: [beams, columns], quiet: true, formula: reduce_live_load and floors.reducible}
  live_carried:
    table: beams
    formula: if is_reduced then area_reduction * floors.live_used else floors.live_used

figures:
  floor_loads:
    title: Floor loads
    table: floors
    when: has(h)
    show: [self_weight, dead, live_used, service, factored]

clauses:
  - id: floor.live_load
    title: Imposed load
    reference: EN 1991-1-1 §6.3
    require: live >= live_least

  # With the permanent load favourable, a model is held only to the combination with wind alone.
  - id: combination.coverage
    table: required_combinations
    title: Required in the model
    reference: The load combinations in force
    when: not contains(id, "Ginf")
    require:
      - {case: missing, when: not listed and not other_way, require: listed, message: The model has no combination of these loads}
      - {case: not reversed, when: not listed and other_way, require: listed, message: The model has these loads in the other direction only}
      - {when: listed and not opposes, require: factor >= required_factor, message: The model's factor}
      - {case: opposing load, when: listed and opposes, require: factor <= required_factor, message: The model's factor}
    show: [closest, load]
