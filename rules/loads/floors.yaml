# Floor loads, and the audits of the loads themselves.
table: floors
topic: Loads

tables:
  beams:
    options:
      whole_live_load: half_live_barred
      carries_loads: has_loads
  columns:
    options:
      whole_live_load: half_live_barred
      carries_loads: carries_floor

parameters:
  reduce_live_load: {value: "false", reference: ASCE 7-16 §4.7}
  reduction_from: {us: 400 ft^2, si: 37.16 m^2, reference: ASCE 7-16 §4.7.2}
  reduction_base: {value: 0.25, reference: ASCE 7-16 §4.7.2}
  reduction_length: {us: 15 ft, si: 4.57 m, reference: ASCE 7-16 §4.7.2}
  one_floor_least: {value: 0.5, reference: ASCE 7-16 §4.7.2}
  several_floors_least: {value: 0.4, reference: ASCE 7-16 §4.7.2}
  heavy_above: {us: 100 psf, si: 4.79 kPa, reference: ASCE 7-16 §4.7.3}
  heavy_least: {value: 0.8, reference: "ASCE 7-16 §4.7.3, §4.7.4"}
  partitions_least: {us: 15 psf, si: 0.72 kPa, reference: ASCE 7-16 §4.3.2}
  partitions_waived_from: {us: 80 psf, si: 3.83 kPa, reference: ASCE 7-16 §4.3.2, unconfirmed: true}
  balcony_factor: {value: 1.5, reference: ASCE 7-16 Table 4.3-1}
  balcony_most: {us: 100 psf, si: 4.79 kPa, reference: ASCE 7-16 Table 4.3-1}

lookups:
  # The standard's kPa figures are its psf figures, converted and rounded.
  least_live_load:
    symbol: Lo
    reference: ASCE 7-16 Table 4.3-1
    measure: floor_load
    rows:
      fabric_awning: 5 psf
      attic: 10 psf
      attic_storage: 20 psf
      ceiling_storage: 20 psf
      roof: 20 psf
      canopy: 20 psf
      sleeping_area: 30 psf
      dwelling: 40 psf
      dwelling_stair: 40 psf
      private_room: 40 psf
      patient_room: 40 psf
      classroom: 40 psf
      cell_block: 40 psf
      catwalk: 40 psf
      garage: 40 psf
      office: 50 psf
      fixed_seats: 60 psf
      operating_room: 60 psf
      laboratory: 60 psf
      reading_room: 60 psf
      walkway: 60 psf
      bowling_alley: 75 psf
      retail_upper: 75 psf
      upper_corridor: 80 psf
      corridor: 100 psf
      lobby: 100 psf
      office_lobby: 100 psf
      stair: 100 psf
      computer_floor: 100 psf
      retail: 100 psf
      terrace: 100 psf
      roof_garden: 100 psf
      public_room: 100 psf
      assembly: 100 psf
      dining_room: 100 psf
      dance_hall: 100 psf
      gymnasium: 100 psf
      grandstand: 100 psf
      light_manufacturing: 125 psf
      light_storage: 125 psf
      wholesale: 125 psf
      armory: 150 psf
      stage: 150 psf
      library_stacks: 150 psf
      heavy_manufacturing: 250 psf
      heavy_storage: 250 psf
      truck_driveway: 250 psf

quantities:
  # Rounded to 0.01 kPa in SI, as the standard prints it.
  tabulated_live:
    formula:
      us: least_live_load(occupancy)
      si: round(least_live_load(occupancy) / 0.01 kPa) * 0.01 kPa
  live_least:
    symbol: L_{o}
    title: Least live load
    measure: floor_load
    formula: if balcony then max(min(balcony_factor * tabulated_live, balcony_most), tabulated_live) else tabulated_live
  live_of_use: if not has(occupancy) then live else if has(live) then max(live, live_least) else live_least
  partition_load: if given(partitions) then partitions else 0
  live_used: {symbol: L, title: Live load, measure: floor_load, formula: live_of_use + partition_load}
  # A design live load above the least for the use already holds that much for partitions.
  spare_live: if has(occupancy) then live_of_use - live_least else 0
  partitions_needed:
    symbol: L_{p,min}
    title: Least partition load
    measure: floor_load
    formula: partitions_least - spare_live
  has_partitions: partition_load > 0 or (given(occupancy) and occupancy == "office" and not balcony)
  service: {symbol: q, title: Service load, measure: floor_load, formula: dead + live_used}
  factored: {symbol: "q_{u}", title: Factored load, measure: floor_load, formula: "combined(D=dead, L=live_used)"}
  assembly: >-
    occupancy in ["fixed_seats", "bowling_alley", "assembly", "dining_room", "dance_hall", "gymnasium",
                  "grandstand", "armory", "stage", "lobby", "public_room", "terrace"]
  heavy: occupancy == "garage" or live_of_use > heavy_above
  # Roof live load has a reduction of its own, which is not taken.
  never_reduced: assembly or occupancy in ["roof", "canopy", "fabric_awning"]

  reduced_share:
    table: [beams, columns]
    formula: reduction_base + reduction_length / sqrt(influence_area)
  live_share:
    table: [beams, columns]
    symbol: L/Lo
    title: Share of the live load that is carried
    reference: ASCE 7-16 §4.7.2
    formula: >-
      if influence_area < reduction_from or floors.never_reduced then 1
      else if floors.heavy then (if floors_carried > 1 then max(reduced_share, heavy_least) else 1)
      else max(reduced_share, if floors_carried > 1 then several_floors_least else one_floor_least)
  live_carried:
    table: [beams, columns]
    # The partition load is not reduced.
    formula: if reduce_live_load then live_share * floors.live_of_use + floors.partition_load else floors.live_used
  # Where a project allows 0.5L, a member on one of these floors, or on one of unknown use, takes the whole of it.
  half_live_barred:
    table: [beams, columns]
    formula: (given(floor_type) or given(floors.id)) and (floors.assembly or floors.heavy)

figures:
  floor_loads:
    title: Floor loads
    table: floors
    when: has(h)
    show: [self_weight, dead, live_used, service, factored]

clauses:
  - id: floor.live_load
    title: Design live load
    reference: ASCE 7-16 Table 4.3-1
    require: live >= live_least

  - id: floor.partitions
    title: Partition load
    reference: ASCE 7-16 §4.3.2
    when: has_partitions and live_of_use < partitions_waived_from and spare_live < partitions_least
    require: partitions >= partitions_needed
    advice: partitions that can be moved are a live load, whether or not they are drawn

  - id: combination.coverage
    table: required_combinations
    title: Required in the model
    reference: The load combinations in force
    require:
      - {case: missing, when: not listed and not other_way, require: listed, message: The model has no combination of these loads}
      - {case: not reversed, when: not listed and other_way, require: listed, message: The model has these loads in the other direction only}
      - {when: listed and not opposes, require: factor >= required_factor, message: The model's factor}
      - {case: opposing load, when: listed and opposes, require: factor <= required_factor, message: The model's factor}
    show: [closest, load]

mentions:
  stored_loads:
    table: floors
    words: [file storage, light storage, heavy storage, stack room, library stacks, warehouse]
    under: [id, description]
    unless: not given(occupancy) or occupancy != "office" or live > heavy_above
    remedy: mend occupancy, or give what is stored a row of its own
  balcony:
    table: floors
    words: [balcony, balconies]
    under: [id, description]
    unless: given(balcony) or live >= balcony_most
    remedy: say so under balcony
