# Two things that a schedule says together.

# By column: what its cells may hold besides. L.W. and S.W. are the long way and the short way.
in_one_cell:
  bars: ["{bars} grade {fy}", "{bars} gr. {fy}", "{bars} gr {fy}"]
  bottom_bars: ["{bottom_bars} L.W., {cross_bars} S.W.", "{bottom_bars} LW, {cross_bars} SW",
                "{cross_bars} S.W., {bottom_bars} L.W.", "{cross_bars} SW, {bottom_bars} LW",
                "{bottom_bars} long, {cross_bars} short", "{cross_bars} short, {bottom_bars} long"]

# Of each pair, the first lies along the first side of the plan. `words` head the short way's bars.
sides:
  plan: [length, width]
  column: [c1, c2]
  bars: [bottom_bars, cross_bars]
  words: [short]
