# The tables and clause ids that rule files of format 1 have always had to keep clear of.
# Any other was free when such a file may have been written, so a user's own goes before it.
tables:
  [anchorage, beams, columns, combinations, cylinders, floors, footings, forces, loaded, materials, member,
   mix_pours, mix_records, mixes, model_materials, model_members, model_patterns, model_sections, named,
   placements, pour_days, punching, rebar, required_combinations, slabs, spanning, tests, two_way_slabs, walls,
   whole_log]
clauses:
  [anchorage.development, anchorage.hook, anchorage.lap, beam.aggregate, beam.bar_spacing,
   beam.concrete_strength, beam.cover, beam.crack_control, beam.deflection, beam.flexure, beam.leg_spacing,
   beam.max_steel, beam.min_depth, beam.min_steel, beam.min_stirrups, beam.shear, beam.skin_steel,
   beam.steel_grade, beam.stirrup_spacing, beam.torsion, column.bar_count, column.bar_spacing,
   column.bar_support, column.concrete_strength, column.cover, column.max_steel, column.min_steel, column.shear,
   column.shear_ties, column.slenderness, column.spiral_ratio, column.strength, column.tie_size,
   column.tie_spacing, combination.coverage, concrete.air, concrete.average_of_three, concrete.cold,
   concrete.companions, concrete.cores, concrete.density, concrete.discharge_time, concrete.drift,
   concrete.field_cured, concrete.forecast, concrete.frequency, concrete.individual, concrete.overdue,
   concrete.repeated, concrete.required_average, concrete.slump, concrete.specimens, concrete.temperature,
   concrete.test_age, floor.live_load, footing.band, footing.bearing, footing.concrete_strength, footing.cover,
   footing.dowels, footing.flexure, footing.max_spacing, footing.min_depth, footing.min_steel, footing.punching,
   footing.shear, footing.soil_pressure, mix.air, mix.cement_type, mix.chloride, mix.strength,
   mix.supplementary, mix.usual_practice, mix.w_cm, punching.min_steel, punching.shear, rebar.tensile,
   rebar.weight, rebar.yield, slab.aggregate, slab.bar_spacing, slab.concrete_strength, slab.cover,
   slab.crack_control, slab.deflection, slab.flexure, slab.max_spacing, slab.max_steel, slab.min_depth,
   slab.min_steel, slab.shear, slab.temp_steel, two_way.cover, two_way.max_spacing, two_way.min_depth,
   two_way.min_steel, wall.axial, wall.bar_spacing, wall.concrete_strength, wall.cover, wall.curtains,
   wall.flexure, wall.horizontal_steel, wall.shear, wall.thickness, wall.ties, wall.vertical_steel,
   wsd.balanced, wsd.concrete_stress, wsd.min_steel, wsd.shear, wsd.steel_stress, wsd.stirrups]
