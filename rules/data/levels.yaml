# The words by which the name of a level tells its place, in lower case. A name with any other word,
# such as Mezzanine, Podium or P1, could lie in more than one place, so the order is then asked for.

# Words that say only "level", as in L2, 2F, Story 2 or Roof Level.
storey: [l, lv, lvl, lev, level, f, fl, flr, floor, story, storey]
ordinal_endings: [st, nd, rd, th]
ordinals: [first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth]

# From the bottom up. Basements are numbered downward, and numbered levels lie between ground and roof.
base: [base, foundation, foundations, fdn]
basement: [b, bf, bsmt, basement]
ground: [g, gf, gl, gr, grd, gnd, ground]
roof: [r, rf, roof]
