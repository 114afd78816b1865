# What the UK annexes to EN 1990 and EN 1991-1-1 change: ξ, ψ0 of wind and roofs, and the imposed loads.
table: floors

tables:
  floors:
    columns:
      occupancy:
        note: A category without its sub-category takes the load of its heavier common use.
        choices:
          A: [A1, A2, dwelling, dwellings, residential, domestic, apartment, apartments, flats]
          A3: [A4, hotel room, hotel rooms, ward]
          B: [B1, office, offices]
          B2: [ground floor office]
          C11: [restaurant, dining, dining room]
          C12: [reading room]
          C1: [C13, tables, classroom, classrooms]
          C2: [C21, fixed seats, fixed seating]
          C22: [place of worship]
          C31: [corridor, corridors]
          C3: [C33, C35, C39, free movement, museum, lobby]
          C4: [C41, physical activity, gymnasium, gym, dance hall]
          C5: [C51, large crowds, crowds, grandstand]
          C52: [stage]
          D: [D1, D2, shop, shops, retail, department store]
          E: [E1, storage, warehouse]
          F: [garage, parking, car park]
          G: [medium vehicles]
          H: [roof, roofs]

lookups:
  # Storage goes by its kind and height. This is the load of one metre of general storage.
  least_live_load:
    reference: UK NA to EN 1991-1-1
    unconfirmed: true
    rows: {A: 1.5 kPa, A3: 2 kPa, B: 2.5 kPa, B2: 3 kPa, C11: 2 kPa, C12: 2.5 kPa, C1: 3 kPa, C2: 4 kPa, C22: 3 kPa,
           C31: 3 kPa, C3: 4 kPa, C4: 5 kPa, C5: 5 kPa, C52: 7.5 kPa, D: 4 kPa, E: 2.4 kPa, F: 2.5 kPa, G: 5 kPa, H: 0.6 kPa}
  category_letter:
    rows: {A: A, A3: A, B: B, B2: B, C11: C, C12: C, C1: C, C2: C, C22: C, C31: C, C3: C, C4: C, C5: C, C52: C,
           D: D, E: E, F: F, G: G, H: H}

quantities:
  live_used: >-
    if not has(occupancy) then live
    else if has(live) then max(live, live_least)
    else if category == "E" then unknown("the load of a store goes by what it holds; give it under live") else live_least
  area_reduction:
    table: beams
    reference: UK NA to EN 1991-1-1 §6.3.1.2(10)
    formula: max(1 - tributary_width * span / 1000 m^2, 0.75)
  storey_reduction:
    table: columns
    reference: UK NA to EN 1991-1-1 §6.3.1.2(11)
    formula: if floors_carried > 10 then 0.5 else max(1.1 - floors_carried / 10, 0.6)

not_checked:
  storage_load: {table: floors, title: "The load of a store, by its kind and height", reference: UK NA to EN 1991-1-1}

combination_sets:
  en1990-uk:
    title: UK NA to EN 1990 (6.10)
    combinations:
      6.10 uplift: G + 1.5W
      6.10 Q: 1.35G + 1.5(Q + QE + (0.5S or 0.7QH) + 0.6T)
      6.10 Q with W: 1.35G + 1.5(Q + QE + 0.5S + 0.5W + 0.6T)
      6.10 QH: 1.35G + 1.5(QH + 0.7Q + QE + 0.6T)
      6.10 S: 1.35G + 1.5(S + 0.7Q + QE + 0.6T)
      6.10 S with W: 1.35G + 1.5(S + 0.7Q + QE + 0.5W + 0.6T)
      6.10 W: 1.35G + 1.5(W + 0.7Q + QE + 0.5S + 0.6T)
      6.10 T: 1.35G + 1.5(T + 0.7Q + QE + (0.5S + 0.5W or 0.7QH))
      6.10 Ginf: >-
        G + 1.5(Q + QE + (0.5S + 0.5W or 0.7QH) + 0.6T or QH + 0.7Q + QE + 0.6T
        or W + 0.7Q + QE + 0.5S + 0.6T or T + 0.7Q + QE + (0.5S + 0.5W or 0.7QH))
      6.10 Ginf with S: G + 1.5(S + 0.7Q + QE + 0.5W + 0.6T)
    unconfirmed: [QH]

  # The worse of two expressions. ξ = 0.925 applies only where the permanent load is unfavourable.
  en1990-uk-ab:
    title: UK NA to EN 1990 (6.10a) and (6.10b)
    combinations:
      6.10a: 1.35G + 1.5(0.7Q + (0.5S or 0.7QH) + 0.6T)
      6.10a with W: 1.35G + 1.5(0.7Q + 0.5S + 0.5W + 0.6T)
      6.10a with QE: 1.35G + 1.5(0.7Q + QE + (0.5S or 0.7QH) + 0.6T)
      6.10a with QE and W: 1.35G + 1.5(0.7Q + QE + 0.5S + 0.5W + 0.6T)
      6.10b uplift: G + 1.5W
      6.10b Q: 0.925(1.35G) + 1.5(Q + QE + (0.5S or 0.7QH) + 0.6T)
      6.10b Q with W: 0.925(1.35G) + 1.5(Q + QE + 0.5S + 0.5W + 0.6T)
      6.10b QH: 0.925(1.35G) + 1.5(QH + 0.7Q + QE + 0.6T)
      6.10b S: 0.925(1.35G) + 1.5(S + 0.7Q + QE + 0.6T)
      6.10b S with W: 0.925(1.35G) + 1.5(S + 0.7Q + QE + 0.5W + 0.6T)
      6.10b W: 0.925(1.35G) + 1.5(W + 0.7Q + QE + 0.5S + 0.6T)
      6.10b T: 0.925(1.35G) + 1.5(T + 0.7Q + QE + (0.5S + 0.5W or 0.7QH))
      6.10b Ginf: >-
        G + 1.5(Q + QE + (0.5S + 0.5W or 0.7QH) + 0.6T or QH + 0.7Q + QE + 0.6T
        or W + 0.7Q + QE + 0.5S + 0.6T or T + 0.7Q + QE + (0.5S + 0.5W or 0.7QH))
      6.10b Ginf with S: G + 1.5(S + 0.7Q + QE + 0.5W + 0.6T)
    unconfirmed: [QH]
