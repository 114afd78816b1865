tables:
  forces:
    title: Forces
    noun: force
    aliases: [demands, member forces, element forces]
    workbook: [id, level, case, station, P, V, M, Mx, My]
    include: named
    group: level
    columns:
      id: {aliases: [beam, column, wall, pier, frame]}
      member:
        title: Kind of member
        note: Needed only where a beam and a column share a mark.
        aliases: [member type, table]
        choices: {beams: beam, columns: column, walls: [wall, pier]}
      case:
        kind: text
        title: Load case or combination
        note: Beside P, V and M it is a load type, such as D, L or W. Beside Pu, Vu and Mu, any name.
        aliases: [load case, combination, combo, load combination, load combo, output case, load, LC,
                  load type, load case/combo]
      station:
        title: Distance from the left or lower end
        measure: span
        range: [0, 300 ft]
        aliases: [x, distance]
      zone:
        title: Zone
        note: In place of a station.
        aliases: [location, end, position]
        choices:
          left: [L, start, I, End-I, bottom, bot, base]
          mid: [M, middle, midspan, centre, center]
          right: [R, end, J, End-J, top]
      Pu: {title: Factored axial force, measure: force, demand: P, aliases: Nu, note: Compression is positive.}
      Vu: {title: Factored shear, measure: force, demand: V}
      Mu: {title: Factored moment, measure: moment, demand: M, note: Sagging is positive.}
      Mu_neg: {title: Factored hogging moment, measure: moment, demand: M_neg}
      Tu: {title: Factored torsion, measure: moment, demand: T}
      Mux: {title: Factored moment that bends h, measure: moment, demand: Mx}
      Muy: {title: Factored moment that bends b, measure: moment, demand: My}
      Vux: {title: Factored shear along b, measure: force, demand: Vx}
      Vuy: {title: Factored shear along h, measure: force, demand: Vy}
      P: {title: Axial force, measure: force, demand: P, unfactored: true, note: Compression is positive.}
      V: {title: Shear, measure: force, demand: V, unfactored: true}
      M: {title: Moment, measure: moment, demand: M, unfactored: true, note: Sagging is positive.}
      T: {title: Torsion, measure: moment, demand: T, unfactored: true}
      Mx: {title: Moment that bends h, measure: moment, demand: Mx, unfactored: true}
      My: {title: Moment that bends b, measure: moment, demand: My, unfactored: true}
      Vx: {title: Shear along b, measure: force, demand: Vx, unfactored: true}
      Vy: {title: Shear along h, measure: force, demand: Vy, unfactored: true}
      case_type: {kind: text, title: Kind of case, note: "Combination, or a kind of load case."}
      step: {kind: text, title: Step, note: "Max, Min or Mode.", aliases: step type}
      step_number: {kind: text, title: Step number}
      element: {kind: text, title: Element, note: Tells repeated stations apart.}
      unique_name: {kind: text, title: Unique name of the frame, note: A model's groups go by it.}
      section_name: {kind: text, title: Section of the frame, note: A mark may be named for it.}
      node: {kind: text, title: Node, note: "In a program's table, it tells the two ends apart."}
      strip_width:
        title: Width of the strip
        measure: span
        range: [1 in, 200 ft]
        aliases: cut width
        note: A slab's forces are those on this width.
      As_top_program: {title: Top steel that the program requires, measure: area, demand: top_program, range: &areas [0, 2000 in^2]}
      As_bottom_program: {title: Bottom steel that the program requires, measure: area, demand: bottom_program, range: *areas}
      Av_s_program: {title: Shear steel that the program requires, measure: area_per_length, demand: Av_program, range: &rates [0, 200 in^2/ft]}
      At_s_program: {title: Torsion steel that the program requires in a leg, measure: area_per_length, demand: At_program, range: *rates}
      Al_program: {title: Longitudinal torsion steel that the program requires, measure: area, demand: Al_program, range: *areas}
      design_status: {kind: text, title: What the program says of its design}
      design_error: {kind: text, title: The program's error message}

  floors:
    title: Floors
    noun: floor
    aliases: [floor loads, floor types]
    workbook: [id, occupancy, live, h, sdl]
    links:
      only_slab: {table: slabs, keys: {id: slab_level}, optional: true}
      two_way_slabs: {id: level}
    columns:
      id:
        kind: text
        title: Floor
        note: Members name it under floor_type, or by their level.
        aliases: [floor, floor type, name, mark, level, label]
      occupancy:
        title: Use
        aliases: [use, occupancy or use]
        choices:
          fabric_awning: []
          attic: [attic without storage]
          attic_storage: [attic with storage]
          ceiling_storage: [storage above ceilings]
          roof: [roofs, ordinary roof, flat roof]
          canopy: [awning, canopies]
          sleeping_area: [sleeping areas, bedroom, habitable attic]
          dwelling: [residential, dwellings]
          dwelling_stair: []
          private_room: [apartment, apartments, hotel room, hotel rooms, private rooms]
          patient_room: [patient rooms]
          classroom: [classrooms]
          cell_block: [cell blocks]
          catwalk: [catwalks]
          garage: [garages, parking, passenger garage, passenger garages, parking garage]
          office: [offices, office access floor]
          fixed_seats: [fixed seating, assembly fixed seats]
          operating_room: [operating rooms]
          laboratory: [laboratories, lab]
          reading_room: [reading rooms]
          walkway: [walkways, raised platform]
          bowling_alley: [bowling alleys]
          retail_upper: [retail upper floor, retail upper floors]
          upper_corridor: [upper corridors, corridor above first floor, corridors above first floor]
          corridor: [corridors, first floor corridor, first floor corridors, prison corridor]
          lobby: [lobbies]
          office_lobby: [office lobbies]
          stair: [stairs, exit, exits, fire escape, stairs and exits]
          computer_floor: [computer access floor]
          retail: [retail first floor, first floor retail]
          terrace: [terraces, yard]
          roof_garden: [roof gardens]
          public_room: [public rooms]
          assembly: [movable seats, assembly lobby, assembly roof, platform]
          dining_room: [dining rooms, dining, restaurant]
          dance_hall: [dance halls]
          gymnasium: [gymnasiums, gym]
          grandstand: [grandstands, bleachers]
          light_manufacturing: []
          light_storage: []
          wholesale: [wholesale store, wholesale stores]
          armory: [armories]
          stage: [stage floor, stage floors]
          library_stacks: [stacks, stack room]
          heavy_manufacturing: []
          heavy_storage: []
          truck_driveway: [sidewalk, driveway]
      balcony:
        kind: flag
        title: Balcony or deck
        default: "false"
        assumed: false
        note: Give the use of the area that it serves.
      live:
        title: Design live load
        symbol: L_{design}
        measure: floor_load
        range: [2 psf, 1000 psf]
        none_is_zero: true
        aliases: [live load, LL, L, design live load]
      partitions:
        title: Partition load
        symbol: L_{p}
        measure: floor_load
        range: [1 psf, 300 psf]
        none_is_zero: true
        note: It is added to the live load, and never reduced.
        aliases: [partition, partition load, partition allowance, partition live load, movable partitions]
      h:
        title: Slab thickness
        symbol: h_{slab}
        measure: length
        range: [1.5 in, 5 ft]
        aliases: [thickness, slab thickness, slab, t]
      sdl:
        title: Superimposed dead load
        symbol: SDL
        measure: floor_load
        range: [1 psf, 1000 psf]
        none_is_zero: true
        aliases: [superimposed dead load, superimposed, SIDL, finishes]
      unit_weight:
        title: Unit weight of the concrete
        symbol: γ
        measure: unit_weight
        range: [70 pcf, 400 pcf]
        default: {us: 150 pcf, si: 23.6 kN/m^3}
        aliases: [density, wc]
      joist_width: {title: Joist width, symbol: "b_{j}", measure: length, range: [2 in, 4 ft], note: Blank for a solid slab.}
      joist_depth: {title: Overall joist depth, symbol: "h_{j}", measure: length, range: [4 in, 8 ft]}
      joist_spacing: {title: Joist spacing, symbol: "s_{j}", measure: span, range: [1 ft, 20 ft]}
    constraints:
      - {require: joist_depth >= h, reject: joist_depth, reason: is less than h. Give the overall depth}

  combinations:
    title: Load combinations of the model
    noun: combination
    aliases: [combos, load combinations, load combos]
    workbook: [name, formula]
    id: name
    columns:
      name: {kind: text, title: Name, aliases: [combination, combo, id, combo name]}
      formula: {kind: text, title: Formula, note: Such as 1.2D+1.6L., aliases: [definition, expression]}
      case: {kind: text, title: Load case, note: "With factor, one row a term.", aliases: [load, load case]}
      factor: {title: Factor, range: ["-10", "10"], aliases: [SF, scale factor, load factor]}
      type: {kind: text, title: Kind, note: Envelopes are passed over.}
      use:
        kind: text
        title: What it is for
        note: Strength or service. Where some are for strength, those for service are left out of the forces.
        aliases: [limit state, DSStrength, ConcDesign]

  # Made from the table above: one row for each combination that the set requires.
  required_combinations:
    title: Required load combinations
    noun: combination
    internal: true
    shown_as: combinations
    columns:
      closest: {kind: text, title: Closest combination in the model}
      load: {kind: text, title: Load whose factor fits worst}
      listed: {kind: flag, title: The model has these loads together}
      other_way: {kind: flag, title: The model has them in the other direction}
      opposes: {kind: flag, title: The load opposes the others}
      factor: {title: Its factor in the model, symbol: "γ_{model}"}
      required_factor: {title: Its factor in the set, symbol: "γ_{code}"}

  # The rest come only from an analysis program's workbook.
  model_members:
    internal: true
    include: named
    group: level
    columns:
      unique_name: {kind: text}
      member: {kind: text}
      section: {kind: text}
      shape: {kind: text}
      procedure: {kind: text}
      material: {kind: text}
      length: {measure: span}
      angle: number
      b: {measure: length, range: [3 in, 15 ft]}
      h: {measure: length, range: [3 in, 15 ft]}
      fc: {measure: stress, range: [1000 psi, 20000 psi], notation: concrete_class}
  # Other things that are assigned to frames, which go by level and label or by unique name.
  model_assignments:
    internal: true
    include: named
    group: level
    columns:
      unique_name: {kind: text}
      procedure: {kind: text}
      offset_i: {measure: span}
      offset_j: {measure: span}
  model_axes:
    internal: true
    include: named
    group: level
    columns:
      unique_name: {kind: text}
      angle: number
  model_overwrites:
    internal: true
    include: named
    group: level
    columns:
      unique_name: {kind: text}
      material: {kind: text}
  model_connectivity:
    internal: true
    include: named
    group: level
    columns:
      unique_name: {kind: text}
      member: {kind: text}
      point_i: {kind: text}
      point_j: {kind: text}
      length: {measure: span}
  model_points:
    internal: true
    id: point
    columns:
      x: {measure: span}
      y: {measure: span}
      z: {measure: span}
  model_groups:
    internal: true
    id: name
    include: named
    group: level
    columns:
      name: {kind: text}
      object: {kind: text}
      unique_name: {kind: text}
  model_storeys:  # from the top down
    internal: true
    id: name
    columns:
      tower: {kind: text}
      elevation: {measure: span}
  model_piers:  # and spandrels
    internal: true
    include: named
    group: level
    columns:
      member: {kind: text}
      material: {kind: text}
      thickness: length
      depth: length
      length: {measure: span}
      z_bottom: {measure: span}
      z_top: {measure: span}
  # Made from the tables above and the forces: one row for each frame, with its ends.
  model_frames:
    internal: true
    include: named
    group: level
    columns:
      unique_name: {kind: text}
      member: {kind: text}
      left_out: {kind: text}  # why no mark carries it
      point_i: {kind: text}
      point_j: {kind: text}
      x_i: {measure: span}
      y_i: {measure: span}
      z_i: {measure: span}
      x_j: {measure: span}
      y_j: {measure: span}
      z_j: {measure: span}
  model_bars:
    internal: true
    id: name
    columns:
      diameter: length
      area: area
  model_sections:
    internal: true
    id: section
    columns:
      material: {kind: text}
      bar_material: {kind: text}
      tie_material: {kind: text}
      shape: {kind: text}
      designed: {kind: text}
      b: length
      h: length
      diameter: length
      cover: length
      bars_b: number
      bars_h: number
      bar_size: {kind: text}
      corner_size: {kind: text}
      tie_size: {kind: text}
      bar_area: area
      corner_area: area
      tie_area: area
      tie_spacing: length
      legs_b: number
      legs_h: number
  model_materials:
    internal: true
    id: material
    columns:
      fc: {measure: stress, range: [1000 psi, 20000 psi]}
      fy: {measure: stress, range: [25000 psi, 130000 psi]}
      lightweight: {kind: flag}
      type: {kind: text}
  model_patterns:
    internal: true
    id: case
    columns:
      type: {kind: text}
  model_cases:
    internal: true
    id: case
    columns:
      type: {kind: text}
