# Stirrups or headed studs, in arms as wide as the column. Steel that the slab does not need is not judged.
table: punching
topic: Strength

parameters:
  punching_with_stirrups: {us: 2, si: 0.17, reference: Table 22.6.6.1}
  punching_with_studs: {us: 3, si: 0.25, reference: Table 22.6.6.1}
  punching_stirrups_most: {us: 6, si: 0.5, reference: Table 22.6.6.3}
  punching_studs_most: {us: 8, si: 0.66, reference: Table 22.6.6.3}
  stud_steel_least: {us: 2, si: 0.17, reference: §22.6.8.3}
  slab_stirrup_depth_least: {us: 6 in, si: 150 mm, reference: §22.6.7.1, unconfirmed: us}
  slab_stirrup_depth_bars: {value: 16, reference: §22.6.7.1}
  line_spacing_close: {value: 0.5, reference: "§8.7.6.3, §8.7.7.1.2"}
  line_spacing_wide: {value: 0.75, reference: §8.7.7.1.2}

quantities:
  has_shear_steel: if given(shear_steel) then shear_steel != "none" else given(shear_bars) or given(Av)
  needs_its_steel: {quiet: true, formula: has_shear_steel and vu > phi_shear * vc_punching}
  with_studs: needed(shear_steel) == "studs"
  line_area:
    symbol: A_{v}
    title: Steel on one line
    formula: >-
      if given(Av) and given(shear_bars) then min(Av, bar_area(shear_bars))
      else if given(Av) then Av else needed(bar_area(shear_bars))
  fyt_used: min(if with_studs or given(fyt) then needed(fyt) else needed(fy), fy_shear_most)
  # An opening takes its share of the steel with its share of the perimeter.
  vs: {symbol: "v_{s}", title: Stress that the steel carries, reference: "§22.6.7.2, §22.6.8.2", formula: line_area * fyt_used / (bo_whole * needed(line_spacing))}
  vc_outer: {symbol: "v_{c}", title: Strength of the concrete with or beyond stirrups, reference: Table 22.6.6.1, formula: punching_with_stirrups * lambda_s * lambda * root_fc_capped}
  vc_with_studs:
    symbol: v_{c}
    title: Strength of the concrete with studs
    reference: Table 22.6.6.1
    formula: min(punching_with_studs * lambda_s * lambda * root_fc_capped, vc_punching)
  phi_vn_steel:
    symbol: φv_{n}
    title: Design strength with shear steel
    formula: >-
      if with_studs then phi_shear * min(vc_with_studs + vs, punching_studs_most * root(fc))
      else phi_shear * min(vc_outer + vs, punching_stirrups_most * root(fc))

  # The outer section is a polygon: the end of each arm, and a diagonal between each two.
  arm: {symbol: x, title: From the column to the outer section, formula: first_line + (needed(lines) - 1) * needed(line_spacing) + d / 2}
  diagonals: crossings * opposite(crossings) * sqrt(2) * arm
  bo_outer:
    symbol: b_{o}
    title: Outer perimeter
    reference: §22.6.4.2
    formula: sum(opposite(crossings) * column_side + diagonals / 2 over direction)
  e_outer:
    symbol: e
    title: From the column's centre to the centroid of that section
    formula: >-
      if crossings == 2 then 0
      else (opposite(column_side) * (column_side / 2 + arm) + diagonals * (column_side + arm) / 2) / bo_outer
  J_outer:
    symbol: J
    title: Its second moment
    formula: >-
      d * (opposite(crossings) * column_side^3 / 12 + crossings * opposite(column_side) * (column_side / 2 + arm)^2
           + diagonals * ((column_side + arm)^2 / 4 + arm^2 / 12) - bo_outer * e_outer^2)
  M_outer:
    symbol: M
    title: Moment about its centroid
    formula: if crossings == 2 then abs(M_transfer) else M_transfer - V_punching * (e_outer - (column_side + d) / 2 + c_inner)
  gamma_v_outer:
    symbol: γ_{v}
    title: Share of it that is carried by shear
    formula: 1 - 1 / (1 + transfer_factor * sqrt((column_side + crossings * arm) / opposite(column_side + crossings * arm)))
  # The two directions' greatest stresses are added, though they lie at different corners.
  vu_outer:
    symbol: v_{u}
    title: Stress on the outer section
    formula: >-
      (V_punching / (bo_outer * d)
       + sum(gamma_v_outer * max(M_outer * (column_side / 2 + arm - e_outer), -M_outer * (column_side / 2 + e_outer))
             / J_outer over direction))
      * (if opening_near then bo_whole / bo else 1)
  line_spacing_most:
    symbol: s_{max}
    title: Greatest spacing of the lines
    formula: >-
      if with_studs and vu <= phi_shear * punching_stirrups_most * root(fc) then line_spacing_wide * d
      else line_spacing_close * d

clauses:
  - id: punching.outer_section
    title: Punching shear beyond the shear steel
    reference: §22.6.4.2
    when: has_shear_steel and needs_its_steel
    require: vu_outer <= phi_shear * vc_outer

  - id: punching.shear_steel
    topic: Punching
    title: Layout of the stirrups or studs
    reference: §8.7.6.3, §8.7.7.1.2
    when: has_shear_steel and needs_its_steel
    require:
      - {case: spacing, require: line_spacing <= line_spacing_most}
      - {case: first line, when: given(first_line), require: first_line <= line_spacing_close * d}
      - {case: least studs, reference: §22.6.8.3, when: with_studs, require: vs >= stud_steel_least * root(fc)}
      - case: depth for stirrups
        reference: §22.6.7.1
        when: not with_studs
        require: d >= max(slab_stirrup_depth_least, slab_stirrup_depth_bars * needed(bar_diameter(shear_bars)))

guesses:
  first_line:
    table: punching
    values: d / 3
    lenient: true
    when: has_shear_steel
    taken_as: their first line of shear steel stands as far from the column as it may

mentions:
  slab_shear_steel: {words: shearhead}
  studs: {table: punching, words: [stud, studrail], unless: given(shear_steel), remedy: say so under shear_steel}

not_checked:
  stud_details: {table: punching, title: "The spacing of legs and studs along a line, and their anchorage", reference: "§8.7.6, §8.7.7"}

fixes:
  - {table: punching, column: lines, clauses: punching.outer_section, steps: {us: &lines ["1", "2", "3", "4", "6"], si: *lines}}
