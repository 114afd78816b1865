# These members have no clauses under this code. Each is reported as incomplete, and never passes.
topic: Strength

scopes:
  member_is_covered:
    require: "false"
    reason: these Eurocode 2 rules cover beams, one-way slabs, columns, punching and anchorage only

clauses:
  - {id: two_way.min_depth, table: two_way_slabs, title: Two-way slab, reference: "§6.1, §7.4, §9.3", scope: member_is_covered, require: "false"}
  - {id: wall.axial, table: walls, title: Wall, reference: "§6.1, §9.6", scope: member_is_covered, require: "false"}
  - {id: footing.flexure, table: footings, title: Footing, reference: "§6.1, §6.4, §9.8", scope: member_is_covered, require: "false"}
