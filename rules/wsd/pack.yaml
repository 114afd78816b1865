# Working stress design, for existing buildings and for teaching. Whatever does not depend on
# factored forces (detailing, anchorage, concrete acceptance) is that of ACI 318-19.
pack:
  name: ACI 318-99
  title: Working stress design, ACI 318-99 Appendix A
  extends: aci318-19
  combinations: asce7-16-asd
  basis: service
  keeps: [beam.bar_spacing, beam.crack_control, beam.cover, beam.skin_steel, beam.aggregate, beam.required_*,
          beam.nominal_stirrups, beam.joist_*, beam.flange_steel, beam.lateral_support, beam.support_steel,
          beam.integrity, slab.support_steel, column.joint_ties, beam.bundles, column.bundles,
          slab.min_steel, slab.max_spacing, slab.crack_control, slab.bar_spacing, slab.cover, slab.temp_steel,
          slab.aggregate, slab.min_depth, slab.deflection, two_way.min_*, two_way.max_spacing, two_way.cover,
          two_way.integrity, '*.clear_spacing', footing.long_steel, footing.pile_load,
          column.min_steel, column.max_steel, column.bar_count, column.bar_spacing, column.cover, column.tie_size,
          column.tie_spacing, column.bar_support, column.spiral_ratio, wall.thickness, wall.curtains, wall.cover,
          footing.soil_pressure, footing.min_steel, footing.max_spacing, footing.min_depth, footing.dowels,
          footing.cover, anchorage.*, concrete.*, mix.*, rebar.*, floor.*, combination.*]

scopes:
  not_special_seismic:
    require: not designed_for_earthquakes
    reason: design for earthquakes is outside these rules
    always_for: [beams, slabs, columns, two_way_slabs, punching, walls, footings, anchorage]

tables:
  two_way_slabs:
    never_checked: "Flexure of two-way slabs not checked: these working stress rules have no clause for it"
  beams:
    workbook: [id, level, b, h, bottom_bars, top_bars, stirrups, fc, fy, cover, exposure, span, support, M, V, n]
    must_use: {Mu: not given(M), Mu_neg: not given(M_neg), Vu: not given(V)}
    columns:
      Mu: {demand: []}
      Mu_neg: {demand: []}
      Vu: {demand: []}
      M: {title: Service moment, measure: moment, demand: [M, Mx], zoned: true, note: Sagging is positive., aliases: [M+, service moment]}
      M_neg: {title: Service hogging moment, symbol: "M_{neg}", measure: moment, demand: M_neg, zoned: true}
      V: {title: Service shear, measure: force, demand: [V, Vy], zoned: true, aliases: service shear}
      n: {title: Modular ratio, range: ["5", "20"], note: "Left blank, it is Es/Ec.", aliases: modular ratio}
      fc_allowable: {title: Allowable concrete stress, measure: stress, range: [300 psi, 9000 psi], note: In place of the code's.}
      fs_allowable: {title: Allowable steel stress, measure: stress, range: [10000 psi, 40000 psi], note: In place of the code's.}
