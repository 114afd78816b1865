# Words by which the shape of a sheet is told. They are matched whole, in any letter case.

# Members across the page: what stands over the labels, and over a column of units.
label_headers: [item, items, property, attribute, parameter, description, data, field, detail]
unit_headers: [unit, units]
# With no labels, each line of a column's cell is headed by its look.
looks: {size: Size, spaced: Ties, counted: Bars, other: Remarks}

# What a letter is under a heading such as Size. D is then the whole depth, and not d.
under_size: {D: depth}
# Headings over the sizes of something other than the member.
other_things: [pcc, blinding, lean concrete, plain concrete, mud mat, mud slab, excavation, solado, lastro, pedestal,
               opening]

# What may head the marks, where nothing else does.
mark_headers: [type, tipo]
# The kinds of member that a note may give a figure each: "3 in footings, 2 in walls".
kinds: [beams, columns, slabs, walls, footings]
# What follows a yield strength to say whose it is: "fy = 276 MPa (stirrups)".
steel_of:
  fy: [main bars, main steel, main reinforcement, longitudinal bars]
  fyt: [stirrups, ties, links, stirrups and ties, ties and stirrups, stirrups & ties, ties & stirrups]

# A row to each face. Each face is known by the header of its bars.
faces:
  top: [top, t, upper, sup, superior, supérieur, 上層, 上层, 上]
  bottom: [bottom, bot, btm, b, lower, inf, inferior, inférieur, 下層, 下层, 下]
face_headers: [face, cara, nappe]
layer_headers: [layer, lyr, row, capa, camada, lit]
layers:
  1: [1st, first, outer, 第一排]
  2: [2nd, second, inner, 第二排]
  3: [3rd, third, 第三排]
# Words of a header or a label that say only that it holds bars.
bar_words: [bar, bars, main, longitudinal, long, flexural, reinforcement, reinforcing, reinf, rebar, steel, 主筋]
# What a column is on each face's row.
by_face:
  Mu: {top: Mu_neg, bottom: Mu}
  As: {top: As_top, bottom: As}

# A row or a caption that holds one of these names a level.
levels: '(?i)roof|level|floor|store?y|ground|basement|mezz|^(l\d+|b?\d+f|[gr]f)$'
captions: [schedule, schedules, table, list]
caption_words: [concrete, rc, reinforced, framing, at, of]

# What opens a note, or a list of them.
note_openings: [note, notes, remark, remarks, source, general notes, legend, nota, notas, observaciones, remarques]
# Words that a note may hold beside a figure, and still give it for the whole table.
fillers: [all, the, a, is, are, be, shall, to, of, for, in, use, provide, minimum, min, specified, compressive, strength,
          concrete, clear, typical, typ, note, notes, members, throughout, bars, reinforcement, reinforcing, rebar,
          steel, astm, a615, a706, psi, cylinder, high, yield, deformed, opc, src,
          acero, aço, acier, concreto, hormigón, béton]
# Words that limit a figure to some of the members.
conditions: [except, at, for, in, on, where, if, when, above, below, up, from, only, but, unless]
phrases_left_out: [at 28 days, 28 days, 28-day, 28 day, to stirrups, to ties, to links,
                   normal weight, normal-weight, normalweight]
# A note that holds one of these gives way to the table's own cells.
exceptions: [uno, u.n.o, uon, u.o.n, unless noted otherwise, unless otherwise noted, unless noted,
             unless shown otherwise, unless otherwise shown]
# In a note, what a label means if one of the words stands with it: "All bars are Grade 60".
labels:
  grade:
    fy: [bars, bar, rebar, reinforcement, reinforcing, steel, astm]
    fc: [concrete]
  gr:
    fy: [bars, bar, rebar, reinforcement, reinforcing, steel, astm]

# A title that opens with one of these names a job or a person, and says nothing of the members.
title_block: [project, project name, job, job name, client, owner, architect, engineer, contractor, company, firm,
              address, site, location, by, prepared by, designed by, checked by]
# "Moments in kip-in": the measures that each word speaks of. A span is left out of the dimensions,
# since it is often in feet or metres whatever the note says.
figures:
  moments: [moment, moment_per_width]
  shears: [force, force_per_width]
  loads: &loads [force, force_per_width, moment, moment_per_width, line_load]
  forces: *loads
  reactions: *loads
  units: *loads
  dimensions: [length]
  sizes: [length]
  spans: [span]
unit_fillers: [and, given, shown, expressed, factored, ultimate, design, axial, bending, section, shear]
unclear_units: [ton]
# A note with one of the first, and none of the second, says that the table's forces are not factored.
unfactored: [unfactored, un-factored, not factored, service load, service moment, service force, service shear,
             service-level load, service level load, working load]
not_of_forces: [are factored, is factored, deflection, drift, crack, cracking, bearing, soil, settlement, vibration]
# A general note with one of these allows a stronger material.
at_least: [minimum, min, at least, not less than]
# In a remark, a figure may follow one of the first. With one of the second it is not the row's.
revisions: [revised, now, actual, built, new]
at_another_time: [was, previously, formerly, stripping, stressing, release, shoring]

# A mark with only one of these beside it is no member.
placeholders: [not used, unused, not in use, spare, reserved, deleted, omitted, void, mark not used]
# A header with one of the first and two of the second is a fabricator's list of bars.
bar_list_marks: [bar mark, shape code, cut length, cutting length, bend type]
bar_list_words: [bar mark, shape code, cut length, cutting length, bend type, shape, qty, quantity, pcs, weight,
                 total weight, total length, length, no of bars]

# A remark or a revision with one of the first gives the bars that are there now, unless it has one
# of the second. Bars that follow one of the third are the old ones.
changes: [as built, as-built, reduced, revised, changed, substituted, placed at, installed, found]
further_bars: [add, added, additional, extra, plus, dowel, trim, diagonal, hanger, corner, skin, side, first, from face,
               from support, each end]
former_bars: [from, was, were, instead of, in place of, in lieu of, not]

# What the designer worked out. A ratio is of demand to capacity, unless its header has one of the second.
demand_ratios: [dcr, d/c, utilisation, utilization, unity]
not_own_ratios: [limit, allowable, allowed, target, before, previous, old, existing]
# The headers of the capacity that answers each force.
capacities:
  Mu: [phi Mn, φMn, ϕMn, øMn, MRd, moment capacity]
  Vu: [phi Vn, φVn, ϕVn, øVn, VRd, shear capacity]
  Pu: [phi Pn, φPn, ϕPn, øPn, phi Pn max, φPn max, NRd, axial capacity]
  Tu: [phi Tn, φTn, ϕTn, øTn, TRd]

# Words in a log's remarks that are worth a note, and the columns whose text may hold a strength.
cautions: [water added, added water, frozen, froze, left on site, retest, dried out]
named_for_strength: [mix, location]
