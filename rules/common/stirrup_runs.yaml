# Stirrups given as a run from each end, such as 1@2, 6@4, R@12. A row has the widest spacing that
# could lie where its shear acts. A code takes `shear_spacing` for strength, and not for a limit on spacing.

quantities:
  shear_spacing:
    table: beams
    symbol: s
    title: Stirrup spacing
    formula: if takes_run then bar_run_spacing(stirrups) else bar_spacing(stirrups)
  has_run: {table: beams, formula: 0 < bar_run_spacing(stirrups) < bar_spacing(stirrups)}
  takes_run: {table: beams, formula: has_run and shear_in_run and not in_middle}

allowances:
  shear_in_run:
    table: beams
    when: has_run and not in_middle
    permits: takes the closer stirrups at the ends; they are not known to reach far enough, so the widest spacing was used
