# The other tests on a mill certificate: elongation, bending and the heat's chemistry.
table: rebar
topic: Elongation, bending and chemistry

parameters:
  A706_carbon_equivalent_most: {value: 0.55 %, reference: ASTM A706, unconfirmed: true}
  A615_phosphorus_most: {value: 0.06 %, reference: ASTM A615, unconfirmed: true}

lookups:
  # By diameter. Each step lies between two sizes, and so serves metric bars too.
  bar_elongation:
    symbol: least elongation
    reference: ASTM A615, A706, A955, A1035
    measure: percent
    unconfirmed: true
    match: from
    rows:
      A615:
        G40: {0 in: 11 %, 0.44 in: 12 %}
        G60: {0 in: 9 %, 0.81 in: 8 %, 1.06 in: 7 %}
        G75: {0 in: 7 %, 1.06 in: 6 %}
        G80: {0 in: 7 %, 1.06 in: 6 %}
        G100: {0 in: 7 %, 1.06 in: 6 %}
      A706:
        G60: {0 in: 14 %, 0.81 in: 12 %, 1.6 in: 10 %}
        G80: {0 in: 12 %, 1.6 in: 10 %}
        G100: {0 in: 10 %}
      A955: {G60: {0 in: 20 %}, G75: {0 in: 20 %}, G80: {0 in: 20 %}}
      A1035: {G100: {0 in: 7 %, 1.6 in: 6 %}, G120: {0 in: 7 %}}
  A706_uniform_elongation:
    symbol: least uniform elongation
    reference: Table 20.2.1.3(c)
    measure: percent
    unconfirmed: true
    match: from
    rows:
      G60: {0 in: 9 %, 1.34 in: 6 %}
      G80: {0 in: 7 %, 1.34 in: 6 %}
      G100: {0 in: 6 %}
  A706_element_most:
    symbol: greatest share
    reference: ASTM A706
    measure: percent
    unconfirmed: true
    rows: {C: 0.30 %, Mn: 1.50 %, P: 0.035 %, S: 0.045 %, Si: 0.50 %}

scopes:
  not_rail_or_axle:
    require: spec != "A996"
    reason: the elongation of rail and axle steel depends on its type; check it by hand

quantities:
  lists_elements: given(carbon) and given(manganese)
  lists_every_element: >-
    lists_elements and given(copper) and given(nickel) and given(chromium) and given(molybdenum) and given(vanadium)
  worked_equivalent:
    symbol: CE_{heat}
    title: Carbon equivalent from the analysis
    reference: ASTM A706
    unconfirmed: true
    measure: percent
    formula: >-
      carbon + manganese / 6 + either(copper, 0) / 40 + either(nickel, 0) / 20 + either(chromium, 0) / 10
      - either(molybdenum, 0) / 50 - either(vanadium, 0) / 10
    assumed_when: not lists_every_element
    assumption: an element that a certificate leaves out adds nothing to the carbon equivalent
  equivalent_used:
    symbol: CE
    title: Carbon equivalent
    measure: percent
    formula: >-
      if not lists_elements then carbon_equivalent
      else if not given(carbon_equivalent) then worked_equivalent
      else if lists_every_element then max(carbon_equivalent, round(worked_equivalent / 0.01 %) * 0.01 %)
      else carbon_equivalent

clauses:
  - id: rebar.elongation
    title: Elongation
    reference: The ASTM specification named on the certificate
    when: is_bar
    scope: not_rail_or_axle
    require: elongation >= bar_elongation(if is_A706 then "A706" else spec, grade, bar_diameter(size))

  - id: rebar.uniform_elongation
    title: Uniform elongation
    reference: Table 20.2.1.3(c)
    when: is_A706
    require: uniform_elongation >= A706_uniform_elongation(grade, bar_diameter(size))

  - id: rebar.bend
    title: Bend test
    reference: The ASTM specification named on the certificate
    when: is_bar or given(bend_test)
    require: {require: bend_test == "passed", message: The specimen failed its bend test}

  - id: rebar.carbon_equivalent
    title: Carbon equivalent
    reference: ASTM A706
    when: is_A706
    require: equivalent_used <= A706_carbon_equivalent_most

  - id: rebar.chemistry
    title: Chemistry
    reference: The ASTM specification named on the certificate
    when: is_A615 or is_A706
    require:
      - {case: phosphorus, when: not is_A706, require: phosphorus <= A615_phosphorus_most}
      - {case: phosphorus, when: is_A706 and (has(phosphorus) or not lists_elements), require: phosphorus <= A706_element_most("P")}
      - {case: carbon, when: is_A706 and given(carbon), require: carbon <= A706_element_most("C")}
      - {case: manganese, when: is_A706 and given(manganese), require: manganese <= A706_element_most("Mn")}
      - {case: sulfur, when: is_A706 and given(sulfur), require: sulfur <= A706_element_most("S")}
      - {case: silicon, when: is_A706 and given(silicon), require: silicon <= A706_element_most("Si")}

not_checked:
  bar_tests:
    table: rebar
    title: Deformations, coatings, the welds of wire, and the chemistry of steels other than A615 and A706
    reference: "§20.2.1.3, §20.2.1.7, §20.5.2"
