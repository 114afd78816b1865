# The words of English tables. The other files here have the same keys, and every language is read
# in every run. Letter case and accents do not matter.
#
# English names of tables, columns and choices are the `aliases` in rules/common. Others add theirs:
#   tables           names of files and sheets
#   columns          headers, by the column's name, in whichever table has that column
#   columns_of       headers of one table, which outrank `columns`
#   choices          a column's choices
#   units            spellings of units
#   mentions         more words for a mention of rules/common/mentions.yaml, under its first word
#   false_friends    headers and units that count only in a sheet which is plainly in this language
#   unsure_english   English headers that mean something else here, and are read only with a unit
name: English

headers:
  left: [left, start, l, i]
  mid: [mid, middle, midspan, centre, center, m, c]
  right: [right, end, r, j]
  # Words that may follow a zone's, and phrases that name both ends and so no one zone.
  after_zone: [end, support, supp, span]
  both_ends: [each end, ea end, from each end, from ea end]
  # Bars that run all the way, bars that are added to those, and both ends as one zone.
  through: [continuous, cont, straight, through, throughout, thru, full length]
  added: [extra, additional, addl, added, curtailed]
  supports: [at support, at supports, over support, over supports, near support, near supports, at ends, supports,
             support]
  count: [count, "no", number, qty, quantity, "n", nos]
  size: [size, dia, diameter, db]
  spacing: [spacing, pitch, s, spa]
  average: [avg, average, mean, ave]
  specimen: [cyl, cylinder, specimen, cube, break, result, results]
  day: [day, days, d]
  # The two sides of an envelope.
  most: [max, maximum]
  least: [min, minimum]
  # Words that only link others, as "de" does in "Fecha de ensayo".
  linking: []

# Words that stand for one another in a header of several words. Only English has these.
synonyms:
  "": [of]
  bars: [bar, reinforcement, reinforcements, reinforcing, reinf, reinft, rft, rebar, rebars, steel]
  bottom: [bot, btm, bott]
  vertical: [vert]
  horizontal: [horiz, hor]
  longitudinal: [longit]
  distribution: [dist, distr]
  temperature: [temp]
  direction: [dir, way]
  thickness: [thk, thick]
  diameter: [dia, diam]
  column: [col]
  concrete: [conc]
  footing: [ftg]
  id: ["no", number, num, ref, reference, mark, designation]
  cast: [casting, casted, molded, moulded, molding, moulding, made, poured, pouring, placed, concreting, sampled, sampling]
  test: [tested, testing, broke, broken, crushed, crushing]
  specified: [spec, required, req, reqd, design]
  compressive: [comp, compr]
  strength: [str]
  maximum: [max]
  cylinder: [cyl]

cells:
  "yes": ["yes", "y", "true", "1", x]
  "no": ["no", "n", "false", "0"]
  # There is none of the thing.
  none: [none]
  # A result is still to come.
  awaited: [pending, awaited, awaiting, tbd, not due, not yet tested]
  # The cell is not filled in.
  blank: [n/a, na, n.a, n.a., n/a., na., n./a., n./a, "null"]

months: [[january], [february], [march], [april], [may], [june], [july], [august], [september],
         [october], [november], [december]]
dates:
  weekdays: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]
  linking: [st, nd, rd, th, of]

# What opens a row that is no member. English notes and levels are in rules/data/shapes.yaml.
rows:
  summary: [total, totals, grand total, grand totals, subtotal, subtotals, sub total, sub-total, sum, average, avg,
            mean, xbar, x-bar, standard deviation, standard dev, std, std., std dev, std. dev, std deviation,
            std. deviation, stdev, cv, c.v, cov, c.o.v, coefficient of variation, max, maximum, min, minimum, range,
            count, datastart]
  # These may have more words after them, as in "Total for level 2".
  total: [total, grand total, subtotal, sub total, sub-total]
  note: []
  level: []

# More words for the lists of rules/data/levels.yaml, which has the English ones.
levels: {}

callouts:
  none: [none, nil, no bars, no stirrups]
  # Before a diameter in mm.
  diameter: [hd, db, t, "y", d, h, r, "n"]
  # Those of them that mark a plain round bar of mild steel.
  plain: [r]
  # Before a bar's number.
  number: ["no", no.]
  at: [at]
  # As `at`, in the notations whose small spacings are always in cm.
  at_in_cm: []
  # The last part of a run: 1 @ 2, 6 @ 4, R @ 12.
  rest: [r, rest, rem, remainder, remaining, bal, balance]
  legs: [leg, legs, legged]
  each_face: [ef, e.f, each face, both faces]
  bundles: [bundle, bundles, bundled, bdl, bdls]
  linking: [of, in]
  top: [top]
  bottom: [bottom, bot, btm]
  # Words that change nothing.
  decoration: [oc, o.c, c/c, cc, c.c, ctrs, crs, ew, e.w, each way, cont, typ, bar, bars, stirrup, stirrups,
               tie, ties, hoop, hoops, link, links, nos, vert, horiz, max, ctr'd, ctrd, centered, centred,
               each end, ea end, ea. end, ee, e.e, closed]

# How a column that is not read is told to be harmless, or to be one that could matter.
# Words are matched whole, with or without a final s.
unread:
  # English words under `harmless` that mean something else in this language.
  not_harmless: []

  # What the designer worked out from the inputs. It cannot bear on a result, whatever its unit.
  outcomes: [capacity, capacities, phi mn, phi vn, phi pn, phi tn, φmn, φvn, φpn, ømn, øvn, øpn, dcr, d c ratio,
             utilisation, utilization, unity, status, pass fail, ok, percent of, of design, of spec,
             mrd, vrd, nrd, trd,
             phimn, phivn, phipn, phitn, phivc, phi vc]

  # Bookkeeping. It is harmless unless its unit is that of a force, a moment, a stress or a load.
  harmless: [remark, note, comment, description, desc, observation,
             grid, gridline, line, axis, bay, location, room, block, building, wing, sector, phase, sequence, seq,
             from, to, elevation, elev, el, tos, toc, tof, easting, northing, coordinate,
             drawing, dwg, sheet, detail, ref, reference, rev, revision, issue, issued, page, file, link, photo,
             quantity, qty, count, pcs, each, item, serial, sr, sl, index, unnamed, row, guid, uuid, unique name, node,
             cost, price, rate, amount, currency, invoice, order, po, budget, volume, vol, formwork, shuttering,
             concrete cy, concrete cu yd, concrete yd3, concrete m3, conc cy,
             tonnage, weight, wt, mass, cum, cumulative,
             truck, ticket, docket, batch, plant, supplier, producer, manufacturer, mill, vendor, delivery, driver,
             technician, tech, tester, inspector, operator, engineer, designer, designed, checker, checked, approved,
             reviewed, drawn, by, initial, signature, signed, client, owner, contractor, project, job, lab, laboratory,
             report, permit, machine, calibration, date, time, weather, ambient, air temp, air temperature, humidity,
             fracture, break type, failure type, failure mode, cap, capping, camber, chamfer, finish, colour, color, fire,
             priority, family, pcc, p.c.c, blinding, lean concrete, mud mat, excavation, cy]

  # Words that make a column of figures one that could matter, with or without a unit.
  engineering: [moment, bending, sagging, hogging, shear, torque, torsion, twist, axial, thrust, force, load, loading,
                reaction, uplift, tension, compression, stress, strength, pressure, surcharge, eccentricity,
                deflection, span, height, depth, width, thickness, cover, spacing, steel, reinf, rebar, bar, age, day,
                cured, lambda, factor]

  # Words that outweigh a harmless one beside them, as in "Line load" or "Moment at grid 2".
  decisive: [moment, shear, torque, torsion, axial, force, uplift, line load, point load, total load, self weight,
             unit weight]

  # Cells that say that there is none of the thing.
  nothing: ["no", "n", none, nil, n/a, na, "false", "0", "-"]
  # Phrases in which a telling word tells nothing: a box is for the first day of standard curing.
  innocent: [field cure box, field curing box]
  negations: ["no", not, non, without, w/o]
