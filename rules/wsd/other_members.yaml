# Stresses are worked out for beams only. Without these clauses, any other member would pass on its
# detailing alone.
topic: Strength

scopes:
  beams_only:
    require: "false"
    reason: these working stress rules check the strength of beams only

clauses:
  - id: slab.flexure
    table: slabs
    title: Stresses in bending and shear
    reference: §A.3.1
    scope: beams_only
    require: "false"

  - id: column.strength
    table: columns
    title: Axial force with bending
    reference: §A.6
    scope: beams_only
    require: "false"

  - id: wall.axial
    table: walls
    title: Axial force, bending and shear
    reference: §A.6
    scope: beams_only
    require: "false"

  - id: footing.flexure
    table: footings
    title: Stresses in bending, shear and bearing
    reference: §A.3.1
    scope: beams_only
    require: "false"

  - id: punching.shear
    table: punching
    title: Punching shear
    reference: §A.3.1
    scope: beams_only
    require: "false"
