# Columns that several tables share. A `range` is what a real figure can be, not what a code allows:
# a cell outside it is rejected, most often because it is in another unit.
tables:
  named:
    columns:
      id:
        kind: text
        title: Mark
        aliases: [mark, label, name, member, tag, ref, member id, member mark, member name, element]
      level:
        kind: text
        title: Level
        ordered: true
        note: Marks may repeat on different levels.
        aliases: [story, storey, floor, level name, floor level, lvl, reference level, base level]

  seismic:
    columns:
      special_seismic:
        kind: flag
        title: Part of a special seismic system
        default: "false"
        assumed: false
        note: The same as special under seismic_system.
        aliases: [seismic, special, SMF, SMRF, special moment frame]
      seismic_system:
        title: Seismic system that it belongs to
        note: gravity means that it is no part of the system that resists earthquakes.
        aliases: [SFRS, SLRS, lateral system, frame type, framing type, seismic frame, seismic detailing]
        choices:
          ordinary: [OMF, OMRF, ordinary moment frame, ordinary frame, ordinary wall, sway ordinary]
          intermediate: [IMF, IMRF, intermediate moment frame, intermediate frame, sway intermediate]
          special: [SMF, SMRF, SCMF, special moment frame, special frame, special wall, special shear wall,
                    special structural wall, sway special]
          gravity: [gravity only, gravity frame, non-SFRS, not SFRS, non-participating]
      seismic_category:
        title: Seismic design category
        note: Most simply given once, under defaults in the project file.
        aliases: [SDC, seismic design category]
        choices: {A: [SDC A], B: [SDC B], C: [SDC C], D: [SDC D], E: [SDC E], F: [SDC F]}
    constraints:
      - require: not given(special_seismic) or special_seismic == (seismic_system == "special")
        reject: [special_seismic, seismic_system]
        reason: does not agree with seismic_system. Mend one, or give only one

  materials:
    include: [named, seismic]
    columns:
      fc:
        title: Specified concrete strength
        measure: stress
        range: [1000 psi, 20000 psi]
        notation: concrete_class
        in_title: true
        aliases: [f'c, fc', fpc, concrete, concrete strength, concrete grade, concrete class,
                  grade of concrete]
      fy:
        title: Yield strength of the bars
        measure: stress
        range: [25000 psi, 130000 psi]
        notation: steel_grade
        in_title: true
        aliases: [steel, steel grade, rebar grade, bar grade, yield strength, steel strength, grade of steel]
      concrete_type:
        title: Kind of concrete
        default: '"normalweight"'
        aliases: [lightweight, concrete weight, aggregate type]
        choices:
          normalweight: [normal, NW, NWC, "no", "false"]
          sand_lightweight: [SLW]
          all_lightweight: [lightweight, LW, LWC, "yes", "true"]
      wc:
        title: Density of the concrete
        measure: density
        range: [70 pcf, 400 pcf]
        note: Needed only for lightweight concrete.
        aliases: [density, concrete density]
      prestressed:
        kind: flag
        title: Prestressed
        default: "false"
        assumed: false
        note: A prestressed member is reported as incomplete.
        aliases: [post-tensioned, PT]
    compounds:
      material:
        aliases: [material, materials]
        patterns: ["C{fc};Fy{fy};Fy{fyt}", "C{fc};Fy{fy}"]
      named_material:
        aliases: [structural material]
        patterns: ["{_} Cast-in-Place - {fc}", "{_} Cast-in-Place, {fc}",
                   "{_} Concrete - {fc}", "{_} Concrete, {fc}", "Concrete - {fc}", "Concrete, {fc}", "Concrete {fc}"]

  member:
    include: materials
    links:
      mixes: {mix: mix}
      mix_records: {mix: mix}
      whole_log: {whole_job: whole_job}
      all_heats: {whole_job: whole_job}
    columns:
      cover:
        title: Clear cover
        measure: length
        range: [0.25 in, 6 in]
        note: To the outermost steel, stirrups and ties included.
        in_title: true
        aliases: [clear cover, cc, concrete cover, cvr, clr, clr cover]
      exposure:
        title: Exposure
        default: '"interior"'
        note: earth means cast against the ground; a formed face that is backfilled is weather.
        choices:
          interior: [inside, indoor, indoors, internal, int, sheltered, not exposed]
          weather: [exterior, outside, outdoor, external, ext, exposed]
          earth: [cast against earth, cast against ground, against earth]
      agg:
        title: Largest aggregate
        measure: length
        range: [0.15 in, 4 in]
        default: {us: 0.75 in, si: 19 mm}
        aliases: [aggregate, aggregate size, max aggregate, max agg, agg size, dagg]
      mix:
        kind: text
        title: Mix
        note: Takes the aggregate size from the mixes table.
        aliases: [mix id]
