tables:
  walls:
    title: Walls
    noun: wall
    aliases: [piers, shear walls, wall schedule]
    workbook: [id, level, length, thickness, height, total_height, vertical_bars, horizontal_bars, curtains,
               fc, fy, cover, exposure, Pu, Vu, Mu]
    include: [member, framed]
    group: level
    takes_forces: true
    cases:
      bar: {count: "min(stations, 400)"}
      stretched_curtain: {count: "1"}
    columns:
      id: {aliases: [wall, wall id, wall mark, pier]}
      length: {title: Length, measure: span, range: [1 ft, 200 ft], aliases: [lw, L, wall length]}
      thickness: {title: Thickness, symbol: h, measure: length, range: [3 in, 8 ft], aliases: [t, h, tw, thk, wall thickness]}
      height: {title: Clear height between floors, measure: span, range: [1 ft, 200 ft], aliases: [lc, clear height]}
      total_height: {title: Height of the whole wall, symbol: "h_{w}", measure: span, range: [1 ft, 2000 ft], default: height, assumed: false, aliases: hw}
      unsupported_length: {title: Length between cross walls, measure: span, range: [1 ft, 200 ft], note: Where it is less than the height.}
      role: {title: Kind of wall, default: '"bearing"', aliases: wall type, choices: {bearing: [], nonbearing: [], basement: foundation}}
      vertical_bars: {kind: bars, form: spaced, title: Vertical bars, note: "Of one curtain, such as #5@12.", aliases: [vertical, vert, vert bars, vert reinf]}
      horizontal_bars: {kind: bars, form: spaced, title: Horizontal bars, aliases: [horizontal, horiz, horiz bars, horiz reinf]}
      curtains: {title: Curtains, whole: true, range: ["1", "4"], aliases: [layers, mats, bar location, location of bars, bar placement]}
      boundary_bars:
        kind: bars
        title: Bars at each end
        note: "All those of one end, such as 12#8. They lie round its boundary_length, in place of the web's bars."
        aliases: [end bars, boundary steel, boundary reinf, BE bars, SBE bars, jamb bars]
      boundary_length:
        title: Length of each boundary
        symbol: ℓ_{be}
        measure: length
        range: [4 in, 50 ft]
        note: From the wall's end to one cover beyond the hoop.
        aliases: [lbe, BE length, SBE length]
      boundary_width:
        title: Width of each boundary
        symbol: b
        measure: length
        range: [3 in, 8 ft]
        default: thickness
        assumed: false
        note: Where the ends are thicker than the web. No strength is counted for it.
        aliases: [BE width, SBE width, boundary thickness]
      boundary_bars_across:
        title: Bars across the end face
        whole: true
        range: ["2", "12"]
        default: "2"
        note: Corners included.
      boundary_ties:
        kind: bars
        form: hoops
        title: Hoops of each boundary
        note: "Such as #4@4. Type none if there are none."
        aliases: [boundary hoops, BE ties, BE hoops, SBE ties, SBE hoops]
      d_out:
        title: Depth of the vertical bars across the thickness
        measure: length
        range: [1 in, 8 ft]
        note: From the compressed face. Left blank, one curtain is central and two lie inside the horizontal bars.
        aliases: [effective depth]
      fyt:
        title: Yield strength of the transverse bars
        measure: stress
        range: [25000 psi, 130000 psi]
        notation: steel_grade
        default: fy
        in_title: true
        aliases: [fyv, fys]
      k: {title: Effective length factor, range: ["0.8", "2"], default: "1"}
      Pu: {title: Factored axial force, measure: force, demand: P, note: Compression is positive., aliases: Nu}
      Vu: {title: Factored shear in the plane, measure: force, demand: [V, Vy]}
      Mu: {title: Factored moment in the plane, measure: moment, demand: [M, Mx]}
      Mu_out: {title: Factored moment out of the plane, measure: moment, demand: My, note: On the whole length.}
      Vu_out: {title: Factored shear out of the plane, measure: force, demand: Vx, note: On the whole length.}
      Mu_strip:
        title: Factored moment out of the plane, on a unit of length
        measure: moment_per_width
        note: In place of Mu_out.
        aliases: [strip moment, Mu per ft, Mu per m]
      Vu_strip:
        title: Factored shear out of the plane, on a unit of length
        measure: force_per_width
        note: In place of Vu_out.
        aliases: [strip shear, Vu per ft, Vu per m]
      Tu: {title: Factored torsion, measure: moment, demand: T, aliases: torsion}
    must_use: {Mu_strip: "true", Vu_strip: "true"}
    constraints:
      - {require: d_out < thickness - cover, reject: d_out, reason: puts the bars inside the cover. Mend d_out or cover}
      - {require: total_height >= height, reject: total_height, reason: is less than height. Mend it}
      - {require: bar_faces(vertical_bars) <= curtains, reject: curtains, reason: "is 1, but the bars are on each face. Mend one"}
      - {require: boundary_width >= thickness, reject: boundary_width, reason: is less than thickness. Mend it}
      - {require: 2 * boundary_length < length, reject: boundary_length, reason: is half the wall's length or more. Mend it}
    drawings:
      wall: {length: length, thickness: thickness, cover: cover, curtains: curtain_count, y: bar_y, area: bar_A}
