# Durability. A mix has one class in each category, and the strictest limit governs.
with_acceptance: aci318
table: mixes
topic: Mixes

parameters:
  air_relief: {value: 1 %, reference: §19.3.3.6}
  air_relief_from: {us: 5000 psi, si: 35 MPa, reference: §19.3.3.6, unconfirmed: si}
  c3a_for_S1: {value: 8 %, reference: Table 19.3.2.1}
  c3a_for_S2: {value: 5 %, reference: Table 19.3.2.1}
  fly_ash_most: {value: 25 %, reference: Table 26.4.2.2(b)}
  slag_most: {value: 50 %, reference: Table 26.4.2.2(b)}
  silica_fume_most: {value: 10 %, reference: Table 26.4.2.2(b)}
  ash_and_fume_most: {value: 35 %, reference: Table 26.4.2.2(b)}
  supplementary_most: {value: 50 %, reference: Table 26.4.2.2(b)}
  # Lets a 19 mm aggregate count as ¾ in, and the other way round.
  sieve_slack: 1.02
  usual_w_cm_most: 0.60
  usual_cement_least: {us: 400 lb/yd^3, si: 237 kg/m^3}
  usual_cement_most: {us: 800 lb/yd^3, si: 475 kg/m^3}
  # The most that Table 19.3.3.1 asks for.
  usual_air_most: 7.5 %

lookups:
  class_w_cm:
    symbol: w/cm
    reference: Table 19.3.2.1
    rows: {F1: 0.55, F2: 0.45, F3: 0.40, S1: 0.50, S2: 0.45, S3: 0.45, S3 option 2: 0.40, W2: 0.50, C2: 0.40}
  class_strength:
    symbol: f′c
    reference: Table 19.3.2.1
    unconfirmed: si
    us: {F1: 3500 psi, F2: 4500 psi, F3: 5000 psi, S1: 4000 psi, S2: 4500 psi, S3: 4500 psi,
         S3 option 2: 5000 psi, W2: 4000 psi, C2: 5000 psi}
    si: {F1: 24 MPa, F2: 31 MPa, F3: 35 MPa, S1: 28 MPa, S2: 31 MPa, S3: 31 MPa,
         S3 option 2: 35 MPa, W2: 28 MPa, C2: 35 MPa}
  class_chloride:
    symbol: chloride
    reference: Table 19.3.2.1
    measure: percent
    rows: {C0: 1.00 %, C1: 0.30 %, C2: 0.15 %}
  class_air:
    symbol: air
    reference: Table 19.3.3.1
    measure: percent
    match: from
    unconfirmed: si
    us:
      F1: {0.375 in: 6.0 %, 0.5 in: 5.5 %, 0.75 in: 5.0 %, 1 in: 4.5 %, 2 in: 4.0 %, 3 in: 3.5 %}
      F2 or F3: {0.375 in: 7.5 %, 0.5 in: 7.0 %, 0.75 in: 6.0 %, 1.5 in: 5.5 %, 2 in: 5.0 %, 3 in: 4.5 %}
    si:
      F1: {9.5 mm: 6.0 %, 12.5 mm: 5.5 %, 19 mm: 5.0 %, 25 mm: 4.5 %, 50 mm: 4.0 %, 75 mm: 3.5 %}
      F2 or F3: {9.5 mm: 7.5 %, 12.5 mm: 7.0 %, 19 mm: 6.0 %, 37.5 mm: 5.5 %, 50 mm: 5.0 %, 75 mm: 4.5 %}

scopes:
  astm_cement:
    require: not contains(cement_type, "CEM")
    reason: the numerals of CEM types do not stand for the ASTM types; give the ASTM type

quantities:
  # A class may stand under exposure_class, or in its category's own column. The worse one counts.
  classes_apart: has(freezing_class) or has(sulfate_class) or has(water_class) or has(corrosion_class)
  classes: if classes_apart and not has(exposure_class) then "F0" else exposure_class
  own_freezing: if has(freezing_class) then freezing_class else "F0"
  own_sulfate: if has(sulfate_class) then sulfate_class else "S0"
  own_water: if has(water_class) then water_class else "W0"
  own_corrosion: if has(corrosion_class) then corrosion_class else "C0"
  freezing: >-
    if contains(classes, "F3") or contains(own_freezing, "F3") then "F3"
    else if contains(classes, "F2") or contains(own_freezing, "F2") then "F2"
    else if contains(classes, "F1") or contains(own_freezing, "F1") then "F1" else "F0"
  has_pozzolan: added_share > 0
  lists_pozzolan: >-
    has(fly_ash) or has(slag) or has(silica_fume) or has(fly_ash_content) or has(slag_content) or has(silica_fume_content)
  is_S3: contains(classes, "S3") or contains(own_sulfate, "S3")
  # Without pozzolan or slag, S3 has to meet its second option.
  severe_sulfate:
    formula: if has_pozzolan or not lists_pozzolan then "S3" else "S3 option 2"
    assumed_when: is_S3 and not lists_pozzolan
    assumption: "no fly_ash, slag or silica_fume column: class S3 is met with pozzolan or slag (option 1)"
  sulfate: >-
    if is_S3 then severe_sulfate else if contains(classes, "S2") or contains(own_sulfate, "S2") then "S2"
    else if contains(classes, "S1") or contains(own_sulfate, "S1") then "S1" else "S0"
  watertight: contains(classes, "W2") or contains(own_water, "W2")
  stated_corrosion: >-
    if contains(classes, "C2") or contains(own_corrosion, "C2") then "C2"
    else if contains(classes, "C1") or contains(own_corrosion, "C1") then "C1" else "C0"
  corrosion:
    formula: if freezing == "F3" then "C2" else stated_corrosion
    assumed_when: freezing == "F3" and stated_corrosion != "C2"
    assumption: "class F3 is exposed to deicers, so it is of class C2 too (Table 19.3.1.1)"
  # The other cementitious materials count only up to the mass of the cement.
  counted_share: {symbol: k, title: Share of the cementitious material that counts, formula: 2 * (1 - added_share)}
  chloride:
    symbol: Cl
    title: Water-soluble chloride
    measure: percent
    formula: >-
      if counted_share >= 1 then cell(chloride)
      else if counted_share > 0 then cell(chloride) / counted_share else unknown("the mix has no cement")
  exposure_class_of: >-
    if category == "freezing" then freezing else if category == "sulfate" then sulfate
    else if category == "water" then (if watertight then "W2" else "W0") else corrosion
  limited: not exposure_class_of in ["F0", "S0", "W0", "C0", "C1"]
  air_relieved: fc >= air_relief_from
  air_target:
    symbol: air_{min}
    title: Target air content
    formula: >-
      class_air(if freezing == "F1" then "F1" else "F2 or F3", sieve_slack * agg)
      - (if air_relieved then air_relief else 0)
  ordinary_cement: contains(cement_type, "I") or contains(cement_type, "III") or contains(cement_type, "1") or contains(cement_type, "3")
  # A 5 among other words may be a percentage or a strength class, as in IL(5) or 42.5.
  resists_sulfate: >-
    contains(cement_type, "V") or contains(cement_type, "HS") or cement_type in ["5", "Type 5", "2/5", "Type 2/5"]
  resists_moderate_sulfate: >-
    resists_sulfate or contains(cement_type, "II") or contains(cement_type, "IIA") or contains(cement_type, "2")
    or contains(cement_type, "MS")
  moderate_cement: resists_moderate_sulfate or (ordinary_cement and given(c3a) and c3a < c3a_for_S1)
  severe_cement: resists_sulfate or (sulfate == "S2" and ordinary_cement and given(c3a) and c3a < c3a_for_S2)
  cement_suits: if sulfate == "S1" then moderate_cement else severe_cement

figures:
  mix_targets:
    title: Strengths to proportion for, from the record in the mixes table
    table: mixes
    show: [fc, n_record, s_record, fcr]

clauses:
  - id: mix.w_cm
    title: Water-cementitious ratio
    reference: Table 19.3.2.1
    when: limited and not lightweight
    require: w_cm <= class_w_cm(exposure_class_of)

  - id: mix.strength
    title: Least strength for the exposure
    reference: Table 19.3.2.1
    require:
      - {when: limited, require: fc >= class_strength(exposure_class_of)}
      - {reference: Table 19.2.1.1, require: fc >= fc_least}

  - id: mix.air
    title: Entrained air
    reference: Table 19.3.3.1
    when: freezing != "F0"
    require: air >= air_target

  - id: mix.cement_type
    title: Cement for sulfate exposure
    reference: Table 19.3.2.1
    when: sulfate != "S0"
    scope: astm_cement
    require: {require: cement_suits, message: The cement type does not resist this sulfate exposure}
    advice: use Type II or MS for class S1, and Type V or HS above it

  - id: mix.chloride
    title: Chloride content
    reference: Table 19.3.2.1
    require: chloride <= class_chloride(corrosion)

  - id: mix.supplementary
    title: Supplementary materials with deicers
    reference: Table 26.4.2.2(b)
    when: freezing == "F3"
    require:
      - {case: fly ash, require: fly_ash <= fly_ash_most}
      - {case: slag, require: slag <= slag_most}
      - {case: silica fume, require: silica_fume <= silica_fume_most}
      - {case: fly ash and silica fume, require: fly_ash + silica_fume <= ash_and_fume_most, message: Their share}
      - {case: all three, require: fly_ash + slag + silica_fume <= supplementary_most, message: Their share}

  - id: mix.usual_practice
    title: Usual proportions
    reference: Darwin and Dolan, Design of Concrete Structures
    severity: alert
    require:
      - {case: water, require: w_cm <= usual_w_cm_most}
      - {case: cement, require: usual_cement_least <= cement_content <= usual_cement_most}
      - {case: air, require: air <= usual_air_most}
    advice: this is outside usual practice, though no code forbids it
