# How a column that is not read is told to be harmless, or to be one that could matter.
# Words are matched whole, in any letter case, and with or without a final s.

# What the designer worked out from the inputs. It cannot bear on a result, whatever its unit.
outcomes: [capacity, capacities, phi mn, phi vn, phi pn, phi tn, φmn, φvn, φpn, ømn, øvn, øpn, dcr, d c ratio,
           utilisation, utilization, unity, status, pass fail, ok, percent of, of design, of spec]

# Bookkeeping. It is harmless unless its unit is that of a force, a moment, a stress or a load.
harmless: [remark, note, comment, description, desc, observation, observaciones,
           grid, gridline, line, axis, bay, location, room, block, building, wing, sector, phase, sequence, seq,
           from, to, elevation, elev, el, tos, toc, tof, easting, northing, coordinate,
           drawing, dwg, sheet, detail, ref, reference, rev, revision, issue, issued, page, file, link, photo,
           quantity, qty, count, pcs, each, item, serial, sr, sl, index, unnamed, row, guid, uuid, unique name, node,
           cost, price, rate, amount, currency, invoice, order, po, budget, volume, vol, formwork, shuttering,
           tonnage, weight, wt, mass, cum, cumulative,
           truck, ticket, docket, batch, plant, supplier, producer, manufacturer, mill, vendor, delivery, driver,
           technician, tech, tester, inspector, operator, engineer, designer, designed, checker, checked, approved,
           reviewed, drawn, by, initial, signature, signed, client, owner, contractor, project, job, lab, laboratory,
           report, permit, machine, calibration, date, time, weather, ambient, air temp, air temperature, humidity,
           fracture, break type, failure type, failure mode, cap, capping, camber, finish, colour, color, fire,
           priority, family]

# Words that make a column of figures one that could matter, with or without a unit.
engineering: [moment, bending, sagging, hogging, shear, torque, torsion, twist, axial, thrust, force, load, loading,
              reaction, uplift, tension, compression, stress, strength, pressure, surcharge, eccentricity,
              deflection, span, height, depth, width, thickness, cover, spacing, steel, reinf, rebar, bar, age, day,
              cured, lambda, factor]

# Words that outweigh a harmless one beside them, as in "Line load" or "Moment at grid 2".
decisive: [moment, shear, torque, torsion, axial, force, uplift, line load, point load, total load, self weight,
           unit weight]

# Headers that read as the symbol of a force or a load: M-, Mt, Msc, Vz, Fx, wu, DL.
symbols: '[-+]?([MVPTNFQHRSwq]_?(?i:[unstxyzdlewfrab123]|ed|sd|sc|neg|pos|max|min|top|bot|sup|mid|end|dl|ll)?(?i:[xyz123]|neg|pos)?)\s*[-+*]?|[MVPTN][uU]\b.*|BM|SF|S?[DLW]L'

# Cells that say that there is none of the thing.
nothing: ["no", "n", none, nil, n/a, na, "false", "0", "-"]
negations: ["no", not, non, without, w/o]
