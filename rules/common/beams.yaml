tables:
  beams:
    title: Beams
    noun: beam
    aliases: [girders, girder, joists, beam schedule]
    workbook: [id, level, zone, b, h, bf, hf, bottom_bars, top_bars, stirrups, legs, fc, fy, cover, exposure,
               span, support, Mu, Mu_neg, Vu]
    include: [member, spanning, program_design, framed]
    group: level
    zone: zone
    takes_forces: true
    cases:
      face: [bottom, top]
      stage: [dead, sustained, full]
      layer: {count: layers}
    columns:
      id: {aliases: [beam, beam id, beam mark, beam name, beam no, beam label]}
      zone:
        title: Zone
        note: Give a beam three rows to describe its ends and its middle.
        aliases: [location, position]
        choices:
          left: [L, start, I, End-I, left end, left support]
          mid: [M, middle, midspan, centre, center]
          right: [R, end, J, End-J, right end, right support]
      b:
        title: Web width
        symbol: b_{w}
        measure: length
        range: [3 in, 12 ft]
        aliases: [bw, width, w, breadth, beam width, web width, width b]
      h:
        title: Overall depth
        measure: length
        range: [3 in, 15 ft]
        aliases: [depth, height, beam depth, overall depth, total depth, depth h]
      bf:
        title: Flange width
        measure: length
        range: [3 in, 50 ft]
        none_is_zero: true
        note: Blank for no flange. The flange is at the top.
        aliases: [flange width, beff, be, effective width]
      hf:
        title: Flange thickness
        symbol: h_{f}
        measure: length
        range: [1 in, 5 ft]
        none_is_zero: true
        aliases: [flange thickness, tf, slab thickness, flange depth]
      flange_sides:
        title: Sides of the web that have a flange
        whole: true
        range: ["1", "2"]
        default: "2"
        note: 1 for an edge beam. For an isolated T, give bf as its effective width.
      bottom_bars:
        kind: bars
        title: Bottom bars
        zoned: true
        note: "Such as 3#8, 2#8+1#6 or 4T20. 4#8/2#8 is two layers, the outer one first."
        aliases: [bottom, bot, btm, bot bars, btm bars, bottom bar, bot bar, bot reinf, bottom reinf,
                  bottom reinforcement, bottom reinforcing, bottom steel, bot steel, bottom rebar]
      top_bars:
        kind: bars
        title: Top bars
        zoned: true
        default: none
        aliases: [top, top bar, top reinf, top reinforcement, top reinforcing, top steel, top rebar]
      stirrups:
        kind: bars
        form: hoops
        title: Stirrups
        zoned: true
        note: "Such as #4@12 or T10@150. Type none if there are none."
        aliases: [stirrup, stirrup bars, tie bars, stirr, links, link, ties, shear, shear reinf, shear reinforcement,
                  transverse reinforcement, transverse rebar]
      legs:
        title: Stirrup legs
        whole: true
        range: ["1", "20"]
        none_is_zero: true
        zoned: true
        default: "2"
        aliases: [stirrup legs, no of legs, number of legs, n legs]
      shear_in_run:
        kind: flag
        title: The closer stirrups reach as far as the shear needs them
        default: "false"
        assumed: false
        note: For stirrups such as 1@2, 6@4, R@12. The shear is then checked on the run, and not on the rest.
      fyt:
        title: Yield strength of the stirrups
        measure: stress
        range: [25000 psi, 130000 psi]
        notation: steel_grade
        default: fy
        in_title: true
        aliases: [fyv, fys, fyw, stirrup grade, stirrup fy]
      side_bars:
        kind: bars
        form: either
        title: Side-face bars
        note: "Such as 3#4 EF (each face) or #4@10. Type none if there are none."
        aliases: [side, skin, skin bars, skin steel, skin reinf, SFR, side face bars, side reinf]
      layer_gap:
        title: Clear gap between layers
        measure: length
        range: [0.25 in, 24 in]
      As:
        title: Bottom steel area
        symbol: A_{s}
        measure: area
        range: [0.04 in^2, 200 in^2]
        none_is_zero: true
        zoned: true
        note: With d, in place of bottom_bars.
        aliases: [As bot, As bottom, As prov, As provided]
      d:
        title: Depth to the bottom steel
        measure: length
        range: [1.5 in, 15 ft]
        aliases: [effective depth, eff depth, d eff]
      dt:
        title: Depth to the lowest bars
        measure: length
        range: [1.5 in, 15 ft]
        note: Beside As and d, where there are several layers.
      As_top:
        title: Top steel area
        measure: area
        range: [0.04 in^2, 200 in^2]
        none_is_zero: true
        zoned: true
        aliases: [As', A's, As prime]
      d_prime:
        title: Depth to the top steel
        measure: length
        range: [0.5 in, 3 ft]
        none_is_zero: true
      Mu:
        title: Factored moment
        measure: moment
        demand: [M, Mx]
        zoned: true
        note: Sagging is positive.
        aliases: [Mu+, +Mu, Mu pos, Mu positive, Mu max, Mu sagging, factored moment, design moment,
                  moment, positive moment]
      Mu_neg:
        title: Factored hogging moment
        measure: moment
        demand: M_neg
        zoned: true
        note: Of either sign. Type 0 where there is none.
        aliases: [-ve Mu, Mu negative, Mu min, Mu hogging, negative moment, hogging moment]
      Vu:
        title: Factored shear
        measure: force
        demand: [V, Vy]
        zoned: true
        aliases: [Vu max, factored shear, design shear, shear, shear force]
      Tu:
        title: Factored torsion
        measure: moment
        demand: T
        zoned: true
        aliases: [Tu max, factored torsion, torsion]
      Pu:
        title: Factored axial force
        measure: force
        demand: P
        default: "0"
        note: Compression is positive.
        aliases: [Nu, axial, axial force, axial load]
      Muy:
        title: Factored moment about the weak axis
        measure: moment
        demand: My
        zoned: true
        aliases: [Mu minor, Mu weak]
      Vux:
        title: Factored shear across the width
        measure: force
        demand: Vx
        zoned: true
        aliases: [Vu minor, Vu weak]
      tributary_width:
        title: Tributary width
        symbol: s_{trib}
        measure: span
        range: [0.5 ft, 150 ft]
        note: With a floor, a span and a support, this gives the forces.
        aliases: [trib width, trib, tributary]
      w_dead:
        title: Service dead load on the beam
        measure: line_load
        range: [0, 200 kip/ft]
        note: With w_live, in place of a floor. Include the beam's own weight.
        aliases: [wD, wDL]
      w_live:
        title: Service live load on the beam
        measure: line_load
        range: [0, 200 kip/ft]
        aliases: [wL, wLL]
    must_use: {w_dead: "true", w_live: "true"}
    compounds:
      size:
        aliases: [size, section, dimensions, dimension, b x h, w x d, b x d, size b x d, size b x h, size w x d,
                  size w x h, width x depth, width x height, beam size, section size]
        patterns: ["{b} x {h}"]
      family:
        aliases: [family and type]
        patterns: ["{_} Rectangular {_kind}: {b} x {h}"]
    constraints:
      - {require: cell(d) < h, reject: [d, h], reason: is not less than h. Mend one of them}
      - {require: cell(d) < h - cover, reject: d, reason: puts the bars inside the cover. Mend d or cover}
      - {require: cell(d) <= cell(dt) and cell(dt) < h, reject: dt, reason: is not between d and h. Mend it}
      - {require: d_prime < h and d_prime < cell(d), reject: d_prime, reason: is not above the bottom steel. Mend it}
      - {require: "2 * cover < min(b, h)", reject: cover, reason: leaves no room for bars. Mend it}
      - {require: cell(hf) <= h, reject: hf, reason: is more than h. Mend it}
      - {require: bf == 0 or bf >= b, reject: bf, reason: is less than b. Mend it}
      - require: abs(cell(As) - bar_area(bottom_bars)) <= 0.02 * cell(As)
        reject: [As, bottom_bars]
        reason: is not the area of bottom_bars. Mend one, or give only one
      - require: not given(top_bars) or abs(As_top - bar_area(top_bars)) <= 0.02 * As_top
        reject: [As_top, top_bars]
        reason: is not the area of top_bars. Mend one, or give only one
      - require: not given(legs) or bar_count(stirrups) == 0 or (legs > 0 and bar_legs(stirrups) in [0, legs])
        reject: [legs, stirrups]
        reason: does not agree with stirrups. Mend one of them
    drawings:
      beam:
        b: b
        h: h
        flange: if flanged then bf else b
        flange_depth: if flanged then hf else 0
        cover: cover
        stirrup: ds_known
        legs: if has(stirrups) then stirrup_legs else 0
        bars: bars
        inset: z_layer
    options:
      carries_loads: has_loads
