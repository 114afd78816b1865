# Bending of a rectangle with one layer of yielding bars. Each table says what its b, d and As are.
table: [footings, two_way_slabs, punching]

quantities:
  a: {symbol: a, title: Depth of the stress block, formula: As * fy_used / (block_factor * fc * b)}
  eps_t: {symbol: "ε_{t}", title: Net tensile strain, formula: eps_cu * (beta1 * d - a) / a}
  phi_Mn: {symbol: "φM_{n}", title: Design moment strength, formula: if As > 0 then phi * As * fy_used * (d - a / 2) else 0}
