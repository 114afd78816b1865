# Columns that beams, slabs and columns share. They need the floors table of loads.yaml.
tables:
  # A member whose forces can come from the floor that it carries.
  loaded:
    links:
      floors: {floor_loaded: id}
    columns:
      floor_type:
        kind: text
        title: Floor carried
        note: An id from the floors table. Left blank, it is the member's level.
        aliases: [floor id, floor loading, loading]

  spanning:
    include: loaded
    columns:
      span:
        title: Clear span
        symbol: ℓ
        measure: span
        range: [1 ft, 200 ft]
        aliases: [length, L, Ln, clear span, span length]
      support:
        title: Support
        aliases: [supports, support condition, end condition, continuity]
        choices:
          simple: [simply supported, simple span, SS, pinned]
          one_end: [one end continuous, end span]
          both_ends: [both ends continuous, continuous, interior span]
          cantilever: [cant, cantilevered]
      adjacent_span:
        title: Longer adjacent span
        symbol: ℓ_{adj}
        measure: span
        range: [1 ft, 200 ft]
        default: span
        note: For the moment coefficients.
      spans:
        title: Number of spans
        whole: true
        range: ["1", "100"]
        note: For the moment coefficients. Left blank, the worst case (two) is taken.
      end_restrained:
        kind: flag
        title: Outer end built into its support
        default: "false"
        assumed: false
        note: For the moment coefficients.
      outer_end:
        title: Outer end
        note: With zones, the end of an end span that is not continuous, or a cantilever's tip.
        aliases: [exterior end, discontinuous end, free end]
        choices: {left: [L, start, I], right: [R, end, J]}
      bearing_length:
        title: Length of each bearing
        symbol: ℓ_{brg}
        measure: length
        range: [0, 10 ft]
        note: A simple span bends between the middles of its bearings. Type 0 if span is measured so.
        aliases: [bearing, support width, seat length]
      attached:
        title: What the member carries
        default: '"robust"'
        note: For deflection. fragile means partitions or finishes that deflection would damage.
        aliases: [partitions, deflection case]
        choices:
          fragile: [damageable, "yes"]
          robust: [not damageable]
          nothing: ["no", floor]
          flat_roof: [roof]
        meanings:
          fragile: partitions that deflection would damage
          robust: partitions that deflection would not damage
          nothing: no partitions
      sustained_share:
        title: Sustained share of the live load
        measure: percent
        range: [0 %, 100 %]
        default: 25 %
        note: For deflection.

quantities:
  floor_loaded: either(floor_type, level)
