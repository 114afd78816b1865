# The units that metric offices use besides those of SI tables, by measure. A sheet whose bare figures
# suit one of these, and not the usual units, is asked about. A measure left out is in its SI unit.
# Of several units, the first that puts the figures in range is taken, or the next if they are huge.
habits:
  metres and tonnes:
    length: [m]
    area: [m², cm²]
    stress: [kgf/cm², tf/m²]
    force: &force [tf, kgf]
    moment: &moment [tf-m, kgf-m]
    moment_per_width: &moment_per_width [tf-m/m, kgf-m/m]
    force_per_width: &line [tf/m, kgf/m]
    line_load: *line
    floor_load: &floor_load [tf/m², kgf/m², kgf/cm²]
  centimetres and kilograms:
    length: [cm]
    area: [cm²]
    stress: [kgf/cm²]
    force: *force
    moment: *moment
    moment_per_width: *moment_per_width
    force_per_width: *line
    line_load: *line
    floor_load: *floor_load
  metres and kilonewtons:
    length: [m]
    area: [m², cm²]
    stress: [MPa, kPa]
  centimetres and kilonewtons:
    length: [cm]
    area: [cm²]
