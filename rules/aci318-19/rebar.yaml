# Mill certificates, against the ASTM specification that each names.
table: rebar
topic: Mill certificates

parameters:
  revised_A615: {value: 2020, reference: ASTM A615-20}
  A615_tensile_per_yield: {value: 1.10, reference: ASTM A615-20, unconfirmed: true}
  A706_tensile_per_yield: {value: 1.25, reference: ASTM A706}
  weight_least: {value: 0.94, reference: ASTM A615, unconfirmed: true}

lookups:
  bar_yield:
    symbol: least yield
    reference: ASTM A615, A706, A996
    us: {G40: 40000 psi, G50: 50000 psi, G60: 60000 psi, G75: 75000 psi, G80: 80000 psi, G100: 100000 psi}
    si: {G40: 280 MPa, G50: 350 MPa, G60: 420 MPa, G75: 520 MPa, G80: 550 MPa, G100: 690 MPa}
  A706_yield_most:
    symbol: greatest yield
    reference: ASTM A706
    us: {G60: 78000 psi, G80: 98000 psi}
    si: {G60: 540 MPa, G80: 675 MPa}
    unconfirmed: si
  bar_tensile:
    symbol: least tensile
    reference: ASTM A615, A706, A996
    us:
      A615: {G40: 60000 psi, G60: 90000 psi, G75: 100000 psi, G80: 105000 psi, G100: 115000 psi}
      A615-20: {G40: 60000 psi, G60: 80000 psi, G80: 100000 psi, G100: 115000 psi}
      A706: {G60: 80000 psi, G80: 100000 psi}
      A996: {G40: 60000 psi, G50: 80000 psi, G60: 90000 psi}
    si:
      A615: {G40: 420 MPa, G60: 620 MPa, G75: 690 MPa, G80: 725 MPa, G100: 790 MPa}
      A615-20: {G40: 420 MPa, G60: 550 MPa, G80: 690 MPa, G100: 790 MPa}
      A706: {G60: 550 MPa, G80: 690 MPa}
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

quantities:
  is_bar: spec in ["A615", "A706", "A996"]
  is_A615: spec == "A615"
  revised:
    formula: is_A615 and given(edition) and edition >= revised_A615
    assumed_when: is_A615 and not given(edition)
    assumption: "no edition: A615 bars meet the higher tensile minimum of the editions before 2020"
    listed_as: guess
  strength_ratio: {symbol: fu/fy, title: Tensile over yield strength, formula: tensile_strength / yield_strength}
  # Only the later editions limit the ratio, so a low one cannot be judged without the edition.
  ratio_limited: >-
    revised or (is_A615 and known(strength_ratio) and strength_ratio < A615_tensile_per_yield
                and needed(edition) >= revised_A615)

clauses:
  - id: rebar.yield
    title: Yield strength
    reference: The ASTM specification named on the certificate
    require:
      - yield_strength >= (if is_bar then bar_yield(grade) else wire_strength("yield", spec))
      - {case: upper limit, when: spec == "A706", require: yield_strength <= A706_yield_most(grade)}

  - id: rebar.tensile
    title: Tensile strength
    reference: The ASTM specification named on the certificate
    require:
      - >-
        tensile_strength >= (if is_bar then bar_tensile(if revised then "A615-20" else spec, grade)
                             else wire_strength("tensile", spec))
      - {case: ratio to yield, when: spec == "A706", require: strength_ratio >= A706_tensile_per_yield}
      - {case: ratio to yield, when: ratio_limited, require: strength_ratio >= A615_tensile_per_yield}

  - id: rebar.weight
    topic: Bar weight
    title: Weight of the bar
    reference: The ASTM specification named on the certificate
    when: is_bar
    require: weight >= weight_least * bar_weight(size)
