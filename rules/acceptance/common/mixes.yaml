# What the log says of each mix.
table: mix_records

quantities:
  fc: {symbol: "f′_{c}", title: Specified strength, formula: same(fc over tests)}
