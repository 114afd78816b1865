# Bundled bars. For position and spacing a bundle is one round bar of its area (§25.6.1.6).
topic: Detailing

parameters:
  bundle_most: {value: 4, reference: §25.6.1.1}
  bundle_cover_most: {us: 2 in, si: 50 mm, reference: §25.6.1.6, unconfirmed: true}

quantities:
  bundle: {table: beams, formula: if called_out then bar_bundle(bars) else 1}
  bundle_cover_least:
    table: [beams, columns]
    symbol: c_{c,min}
    title: Least cover to a bundle
    formula: min(bar_diameter(bars) * sqrt(bundle), bundle_cover_most)

clauses:
  - id: beam.bundles
    table: beams
    title: Bundled bars
    reference: §25.6.1
    when: bundled
    require:
      - &count {case: number, reference: §25.6.1.1, require: bundle <= bundle_most, message: The number of bars in a bundle}
      - &cover {case: cover, require: main_cover >= bundle_cover_least}
      - {case: size, require: main_bar <= largest_usual_bar, message: The diameter of the bundled bars}
      - {reference: §25.6.1.2, when: not has_stirrups, require: has_stirrups, message: No stirrups enclose the bundles}

  - id: column.bundles
    table: columns
    title: Bundled bars
    reference: §25.6.1
    when: bundled
    require: [*count, *cover]
