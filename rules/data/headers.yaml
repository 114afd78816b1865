# What headers say in any language. Their words are in rules/data/languages.

# Headers that read as the symbol of a force or a load: M-, Mt, Msc, Vz, Fx, wu, DL.
symbols: '[-+]?([MVPTNFQHRSwq]_?(?i:[unstxyzdlewfrab123]|ed|sd|sc|neg|pos|max|min|top|bot|sup|mid|end|dl|ll)?(?i:[xyz123]|neg|pos)?)\s*[-+*]?|[MVPTN][uU]\b.*|BM|SF|S?[DLW]L'

# A header that is one of another column's choices makes that choice: bars under "Spiral" are one.
choice_in_header: {ties: tie_type}

# By column: words that its cells may hold in place of a figure.
figures_in_words:
  curtains:
    1: [single, one, centered, centred, center, centre, ctr, single curtain, single layer, single mat]
    2: [double, two, each face, ea face, ef, both faces, double curtain, double layer, double mat]

# By table: headers that cannot bear on a result where the sheet gives this column.
harmless_beside:
  cylinders:
    diameter: [area, cross section, cross sectional area, cross section area, x sect area]
  slabs: &plan_area
    bottom_bars: [area, area sf, slab area, plan area, floor area]
  two_way_slabs: *plan_area
  columns:
    bars: [dowels, dowel, dowel bars, starters, starter bars]
