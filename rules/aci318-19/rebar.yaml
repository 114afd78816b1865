# Mill certificates, against the ASTM specification that each names.
table: rebar
topic: Mill certificates

parameters:
  revised_A615: {value: 2020, reference: ASTM A615-20}
  A615_tensile_per_yield: {value: 1.10, reference: Table 20.2.1.3(a)}
  A706_tensile_per_yield: {value: 1.25, reference: ASTM A706}
  A706_grade_100_per_yield: {value: 1.17, reference: Table 20.2.1.3(b)}
  A955_tensile_per_yield: {value: 1.20, reference: ASTM A955, unconfirmed: true}
  weight_least: {value: 0.94, reference: ASTM A615, unconfirmed: true}

lookups:
  bar_yield:
    symbol: least yield
    reference: ASTM A615, A706, A996
    us: {G40: 40000 psi, G50: 50000 psi, G60: 60000 psi, G75: 75000 psi, G80: 80000 psi, G100: 100000 psi,
         G120: 120000 psi}
    si: {G40: 280 MPa, G50: 350 MPa, G60: 420 MPa, G75: 520 MPa, G80: 550 MPa, G100: 690 MPa, G120: 830 MPa}
  A706_yield_most:
    symbol: greatest yield
    reference: ASTM A706
    us: {G60: 78000 psi, G80: 98000 psi, G100: 118000 psi}
    si: {G60: 540 MPa, G80: 675 MPa, G100: 815 MPa}
    unconfirmed: si
  bar_tensile:
    symbol: least tensile
    reference: ASTM A615, A706, A955, A996, A1035
    us:
      A615: {G40: 60000 psi, G60: 90000 psi, G75: 100000 psi, G80: 105000 psi, G100: 115000 psi}
      A615-20: {G40: 60000 psi, G60: 80000 psi, G80: 100000 psi, G100: 115000 psi}
      A706: {G60: 80000 psi, G80: 100000 psi, G100: 117000 psi}
      A955: {G60: 90000 psi, G75: 100000 psi, G80: 100000 psi}
      A1035: {G100: 150000 psi, G120: 150000 psi}
      A996: {G40: 60000 psi, G50: 80000 psi, G60: 90000 psi}
    si:
      A615: {G40: 420 MPa, G60: 620 MPa, G75: 690 MPa, G80: 725 MPa, G100: 790 MPa}
      A615-20: {G40: 420 MPa, G60: 550 MPa, G80: 690 MPa, G100: 790 MPa}
      A706: {G60: 550 MPa, G80: 690 MPa, G100: 805 MPa}
      A955: {G60: 620 MPa, G75: 690 MPa, G80: 690 MPa}
      A1035: {G100: 1030 MPa, G120: 1030 MPa}
      A996: {G40: 420 MPa, G50: 550 MPa, G60: 620 MPa}
    unconfirmed: true
  # Welded plain wire takes the figures for W1.2 and larger.
  wire_strength:
    symbol: least strength
    reference: ASTM A82, A185, A496, A497
    us:
      yield: {A82: 70000 psi, A497: 70000 psi, A496: 75000 psi, A185: 65000 psi}
      tensile: {A82: 80000 psi, A497: 80000 psi, A496: 85000 psi, A185: 75000 psi}
    si:
      yield: {A82: 480 MPa, A497: 480 MPa, A496: 515 MPa, A185: 450 MPa}
      tensile: {A82: 550 MPa, A497: 550 MPa, A496: 585 MPa, A185: 515 MPa}
  # A1064 took the place of those four.
  former_wire_spec:
    symbol: former specification
    reference: ASTM A1064
    unconfirmed: true
    rows: {plain: A82, deformed: A496, welded_plain: A185, welded_deformed: A497}

guesses:
  wire:
    table: rebar
    values: ['"welded_plain"']
    when: spec == "A1064"
    taken_as: they are deformed wire

quantities:
  is_bar: is_A615 or spec in ["A706", "A955", "A996", "A1035"]
  # A heat that is certified to both has to meet both.
  is_A615: spec in ["A615", "A615/A706"]
  is_A706: spec in ["A706", "A615/A706"]
  wire_spec: if spec == "A1064" then former_wire_spec(wire) else spec
  # Table 20.2.1.3(a) has the figures of A615-20, which has no Grade 75. A heat of an older edition is held to its own.
  revised: is_A615 and (if given(edition) then edition >= revised_A615 else grade != "G75")
  tensile_spec: if revised then "A615-20" else if is_A615 then "A615" else spec
  strength_ratio: {symbol: fu/fy, title: Tensile over yield strength, formula: tensile_strength / yield_strength}
  ratio_limited: is_A615 and has(yield_strength)
  A706_ratio_least: if grade == "G100" then A706_grade_100_per_yield else A706_tensile_per_yield

clauses:
  - id: rebar.yield
    title: Yield strength
    reference: The ASTM specification named on the certificate
    require:
      - yield_strength >= (if is_bar then bar_yield(grade) else wire_strength("yield", wire_spec))
      - {case: of its grade, when: spec == "A1064" and given(grade), require: yield_strength >= bar_yield(grade)}
      - {case: upper limit, when: is_A706, require: yield_strength <= A706_yield_most(grade)}

  - id: rebar.tensile
    title: Tensile strength
    reference: The ASTM specification named on the certificate
    require:
      - tensile_strength >= (if is_bar then bar_tensile(tensile_spec, grade) else wire_strength("tensile", wire_spec))
      - {case: as A706, when: spec == "A615/A706", require: 'tensile_strength >= bar_tensile("A706", grade)'}
      - {case: ratio to yield, when: is_A706, require: strength_ratio >= A706_ratio_least}
      - {case: ratio to yield, when: spec == "A955", require: strength_ratio >= A955_tensile_per_yield}
      - {case: ratio to yield, when: ratio_limited, require: strength_ratio >= A615_tensile_per_yield}

  - id: rebar.weight
    topic: Bar weight
    title: Weight of the bar
    reference: The ASTM specification named on the certificate
    when: is_bar
    require: weight >= weight_least * bar_weight(size)
