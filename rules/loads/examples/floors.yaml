examples:
  floor.live_load:
    - given: {occupancy: office, live: 50}
      expect: pass
      limit: 50
      values: {least_live_load("fabric_awning"): 5, least_live_load("attic"): 10, least_live_load("attic_storage"): 20,
               least_live_load("ceiling_storage"): 20, least_live_load("roof"): 20, least_live_load("canopy"): 20,
               least_live_load("sleeping_area"): 30, least_live_load("dwelling"): 40, least_live_load("dwelling_stair"): 40,
               least_live_load("private_room"): 40, least_live_load("patient_room"): 40, least_live_load("classroom"): 40,
               least_live_load("cell_block"): 40, least_live_load("catwalk"): 40, least_live_load("garage"): 40,
               least_live_load("fixed_seats"): 60, least_live_load("operating_room"): 60, least_live_load("laboratory"): 60,
               least_live_load("reading_room"): 60, least_live_load("walkway"): 60, least_live_load("bowling_alley"): 75,
               least_live_load("retail_upper"): 75, least_live_load("upper_corridor"): 80, least_live_load("corridor"): 100,
               least_live_load("lobby"): 100, least_live_load("office_lobby"): 100,
               least_live_load("stair"): 100, least_live_load("computer_floor"): 100,
               least_live_load("retail"): 100, least_live_load("terrace"): 100, least_live_load("roof_garden"): 100,
               least_live_load("public_room"): 100, least_live_load("assembly"): 100, least_live_load("dining_room"): 100,
               least_live_load("dance_hall"): 100, least_live_load("gymnasium"): 100, least_live_load("grandstand"): 100,
               least_live_load("light_manufacturing"): 125, least_live_load("light_storage"): 125, least_live_load("wholesale"): 125,
               least_live_load("armory"): 150, least_live_load("stage"): 150, least_live_load("library_stacks"): 150,
               least_live_load("heavy_manufacturing"): 250, least_live_load("heavy_storage"): 250, least_live_load("truck_driveway"): 250}
    - {given: {occupancy: office, live: 45}, expect: fail, values: {live_used: 50}}
    - {given: {occupancy: office, live: null}, expect: incomplete}
    - {given: {occupancy: dwelling, balcony: yes, live: 50}, expect: fail, limit: 1.5 * 40}
    - {given: {occupancy: upper_corridor, balcony: yes, live: 100}, expect: pass, limit: 100}
    - {given: {occupancy: light_storage, balcony: yes, live: 100}, expect: fail, limit: 125}
    - {units: si, given: {occupancy: office, live: 2.39}, expect: pass, limit: 2.39}
    - {units: si, given: {occupancy: classroom, live: 1.9}, expect: fail, limit: 1.92}
    - {units: si, given: {occupancy: upper_corridor, balcony: yes, live: 4.79}, expect: pass, limit: 4.79}
    - given: {occupancy: office, live: 50, h: 4, sdl: 10, joist_width: 6, joist_depth: 16, joist_spacing: 3}
      expect: pass
      values: {self_weight: 150 * (4 + 6 * 12 / 36) / 12, factored: 1.2 * 85 + 1.6 * 50}
    - note: The share of the live load that the members on a floor carry, where it may be reduced.
      given: {id: F, occupancy: office, live: 100}
      tables: &members
        beams: [{id: small, level: F, tributary_width: 10, span: 19}, {id: usual, level: F, tributary_width: 10, span: 21},
                {id: large, level: F, tributary_width: 60, span: 60}]
        columns: [{id: C1, level: F, tributary_area: 2000, floors_carried: 2}]
      expect: pass
      values:
        max(live_share over beams where id == "small"): 1
        max(live_share over beams where id == "usual"): 0.25 + 15 / sqrt(2 * 10 * 21)
        max(live_share over beams where id == "large"): 0.5
        max(live_share over columns): 0.4
        max(live_carried over columns): 100
    - given: {id: F, occupancy: office, live: 101}
      tables: *members
      parameters: {reduce_live_load: true}
      expect: pass
      values: {min(live_share over beams): 1, max(live_carried over columns): 0.8 * 101}
    - given: {id: F, occupancy: garage, live: 40}
      tables: *members
      expect: pass
      values: {min(live_share over beams): 1, max(live_share over columns): 0.8}
    - {given: {id: F, occupancy: gymnasium, live: 100}, tables: *members, expect: pass, values: {max(live_share over columns): 1}}
    - {given: {id: F, occupancy: terrace, live: 100}, tables: *members, expect: pass, values: {max(live_share over columns): 1}}
    - {given: {id: F, occupancy: lobby, live: 100}, tables: *members, expect: pass, values: {max(live_share over columns): 1}}
    - {given: {id: F, occupancy: public_room, live: 100}, tables: *members, expect: pass, values: {max(live_share over columns): 1}}
    - {given: {id: F, occupancy: office lobby, live: 100}, tables: *members, expect: pass, values: {max(live_share over columns): 0.4}}
    - note: Partitions are not reduced, and do not make a floor a heavy one.
      given: {id: F, occupancy: office, live: 100, partitions: 20}
      tables: *members
      parameters: {reduce_live_load: true}
      expect: pass
      values: {max(live_carried over columns): 0.4 * 100 + 20}
    - units: si
      given: {id: F, occupancy: office, live: 4.79}
      tables: {beams: [{id: B1, level: F, tributary_width: 3, span: 6.5}]}
      expect: pass
      values: {max(live_share over beams): 0.25 + 4.57 / sqrt(2 * 3 * 6.5)}

  floor.partitions:
    - {given: {occupancy: office, live: 50, partitions: 15}, expect: pass, limit: 15, values: {live_used: 50 + 15}}
    - {given: {occupancy: office, live: 50, partitions: 0}, expect: fail}
    - {given: {occupancy: office, live: 60, partitions: 5}, expect: pass, limit: 50 + 15 - 60}
    - {given: {occupancy: office, live: 65}, expect: not_applicable}
    - {given: {occupancy: office, live: 50}, expect: not_run}
    - {given: {occupancy: classroom, live: 40, partitions: 10}, expect: fail, limit: 15}
    - {given: {occupancy: classroom, live: 40, partitions: 0}, expect: not_applicable}
    - {given: {live: 79, partitions: 10}, expect: fail, limit: 15}
    - {given: {live: 80, partitions: 10}, expect: not_applicable}
    - {units: si, given: {live: 3.8, partitions: 0.7}, expect: fail, limit: 0.72}
    - {units: si, given: {live: 2.4, partitions: 1}, expect: pass}
    - {units: si, given: {live: 3.83, partitions: 0.5}, expect: not_applicable}

  combination.coverage:
    - {rows: [&dead {name: U1, formula: 1.4D}, &live {name: U2, formula: 1.2D+1.6L}], expect: pass, ratio: 1}
    - {rows: [*dead, {name: U2, formula: 1.2D+1.5L}], expect: fail, value: 1.5, limit: 1.6}
    - {rows: [*live], id: "5.3.1a: 1.4D", expect: fail, case: missing}
    - rows: &uplift [*dead, *live, {name: U3, formula: 0.9D+1.0W}]
      id: "5.3.1f: 0.9D + 1.0W"
      expect: pass
    - {rows: *uplift, id: "5.3.1f: 0.9D - 1.0W", expect: fail, case: not reversed}
    - note: More dead load is the unsafe side where it resists the wind.
      rows: [*dead, *live, {name: U3, formula: 1.0D+1.0W}]
      id: "5.3.1f: 0.9D + 1.0W"
      expect: fail
      case: opposing load
    - {rows: [*dead, {name: U2, formula: 1.2D+1.6}], expect: incomplete}
