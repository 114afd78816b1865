# Limits on a mix by its exposure classes. Annex F is informative, and national rules replace it nearly
# everywhere, so a breach is a warning. With several classes, the strictest limit governs.
table: mixes
topic: Mixes

tables:
  mixes:
    cases:
      attack: [carbonation, sea water, chlorides, frost, chemicals]
    columns:
      exposure_class:
        note: Such as XC4 XD1 XF2.
        words: [X0, XC1, XC2, XC3, XC4, XS1, XS2, XS3, XD1, XD2, XD3, XF1, XF2, XF3, XF4, XA1, XA2, XA3, "4"]
      certified: {kind: flag, title: From a plant with certified production control, aliases: [certified plant]}

parameters:
  frost_air_least: {value: 4 %, reference: Table F.1}

lookups:
  exposure_w_c:
    symbol: w/c
    reference: Table F.1
    rows: {XC1: 0.65, XC2: 0.60, XC3: 0.55, XC4: 0.50, XS1: 0.50, XS2: 0.45, XS3: 0.45, XD1: 0.55, XD2: 0.55, XD3: 0.45,
           XF1: 0.55, XF2: 0.55, XF3: 0.50, XF4: 0.45, XA1: 0.55, XA2: 0.50, XA3: 0.45}
  exposure_cement:
    symbol: cement
    reference: Table F.1
    measure: content
    rows: {XC1: 260 kg/m^3, XC2: 280 kg/m^3, XC3: 280 kg/m^3, XC4: 300 kg/m^3, XS1: 300 kg/m^3, XS2: 320 kg/m^3,
           XS3: 340 kg/m^3, XD1: 300 kg/m^3, XD2: 300 kg/m^3, XD3: 320 kg/m^3, XF1: 300 kg/m^3, XF2: 300 kg/m^3,
           XF3: 320 kg/m^3, XF4: 340 kg/m^3, XA1: 300 kg/m^3, XA2: 320 kg/m^3, XA3: 360 kg/m^3}
  exposure_fck:
    symbol: f_{ck,cyl}
    reference: Table F.1
    rows: {X0: 12 MPa, XC1: 20 MPa, XC2: 25 MPa, XC3: 30 MPa, XC4: 30 MPa, XS1: 30 MPa, XS2: 35 MPa, XS3: 35 MPa,
           XD1: 30 MPa, XD2: 30 MPa, XD3: 35 MPa, XF1: 30 MPa, XF2: 25 MPa, XF3: 30 MPa, XF4: 30 MPa,
           XA1: 30 MPa, XA2: 30 MPa, XA3: 35 MPa}
  class_cube_strength:
    symbol: f_{ck,cube}
    reference: §4.3.1
    rows: {12 MPa: 15 MPa, 20 MPa: 25 MPa, 25 MPa: 30 MPa, 30 MPa: 37 MPa, 35 MPa: 45 MPa}

quantities:
  # XC3/4 is read as XC3 and 4.
  carbonation_class: >-
    if contains(exposure_class, "XC4") or (contains(exposure_class, "XC3") and contains(exposure_class, "4")) then "XC4"
    else if contains(exposure_class, "XC3") then "XC3" else if contains(exposure_class, "XC2") then "XC2"
    else if contains(exposure_class, "XC1") then "XC1" else "X0"
  sea_class: >-
    if contains(exposure_class, "XS3") then "XS3" else if contains(exposure_class, "XS2") then "XS2"
    else if contains(exposure_class, "XS1") then "XS1" else "X0"
  chloride_class: >-
    if contains(exposure_class, "XD3") then "XD3" else if contains(exposure_class, "XD2") then "XD2"
    else if contains(exposure_class, "XD1") then "XD1" else "X0"
  frost_class: >-
    if contains(exposure_class, "XF4") or (contains(exposure_class, "XF3") and contains(exposure_class, "4")) then "XF4"
    else if contains(exposure_class, "XF3") then "XF3" else if contains(exposure_class, "XF2") then "XF2"
    else if contains(exposure_class, "XF1") then "XF1" else "X0"
  chemical_class: >-
    if contains(exposure_class, "XA3") then "XA3" else if contains(exposure_class, "XA2") then "XA2"
    else if contains(exposure_class, "XA1") then "XA1" else "X0"
  attack_class: >-
    if attack == "carbonation" then carbonation_class else if attack == "sea water" then sea_class
    else if attack == "chlorides" then chloride_class else if attack == "frost" then frost_class else chemical_class
  # XF1 asks for a higher class than XF2 does.
  class_for_strength: if attack_class == "XF2" and contains(exposure_class, "XF1") then "XF1" else attack_class
  is_cube_grade: given(fc_cube) and fc_cube <= fc
  cement: {symbol: c, title: Cement content, measure: content, formula: if known(binder_weight) then binder_weight else cement_content}

clauses:
  - id: mix.w_cm
    title: Water-cement ratio
    reference: Table F.1
    severity: advisory
    when: attack_class != "X0"
    require: w_cm <= exposure_w_c(attack_class)
    advice: &national the rules of the place of use decide

  - id: mix.strength
    title: Least strength class for the exposure
    reference: Table F.1
    severity: advisory
    require:
      - {when: not is_cube_grade, require: fc >= exposure_fck(class_for_strength)}
      - {when: is_cube_grade, require: fc_cube >= class_cube_strength(exposure_fck(class_for_strength))}
    advice: *national

  - id: mix.cement_content
    title: Least cement content
    reference: Table F.1
    severity: advisory
    when: attack_class != "X0"
    require: cement >= exposure_cement(attack_class)
    advice: *national

  - id: mix.air
    title: Entrained air
    reference: Table F.1
    severity: advisory
    when: frost_class in ["XF2", "XF3", "XF4"]
    require: air >= frost_air_least
    advice: a performance test may stand in for it

not_checked:
  exposure_choice: {table: mixes, title: Whether the exposure classes are the right ones, reference: §4.1}
  mix_materials: {table: mixes, title: "Cement type, the share of additions that counts as cement, chloride, and aggregate for frost", reference: "§5.2, Table F.1"}
