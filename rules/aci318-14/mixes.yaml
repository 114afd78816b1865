# Where this edition's limits on mixes differ.
with_acceptance: aci318

quantities:
  # This edition's W1 is the later W2, and its S3 has only the option with pozzolan or slag.
  watertight: {formula: 'contains(exposure_class, "W1") or contains(exposure_class, "W2")', unconfirmed: true}
  severe_sulfate: {formula: '"S3"', unconfirmed: true}
  cement_suits: >-
    if sulfate == "S1" then moderate_cement else severe_cement and (sulfate != "S3" or has_pozzolan or not lists_pozzolan)
  air_relieved: {formula: fc > air_relief_from, unconfirmed: true}

  # The column is by mass of cementitious material, and this edition's limits by mass of cement.
  cement_share:
    table: mixes
    formula: >-
      1 - (if has(fly_ash) or given(fly_ash_content) then fly_ash else 0)
      - (if has(slag) or given(slag_content) then slag else 0)
      - (if has(silica_fume) or given(silica_fume_content) then silica_fume else 0)
    assumed_when: not lists_pozzolan
    assumption: "no fly_ash, slag or silica_fume column: for chloride, the cementitious material is all cement"
  chloride:
    table: mixes
    symbol: Cl
    title: Chloride by mass of cement
    measure: percent
    formula: if cement_share > 0 then cell(chloride) / cement_share else unknown("the mix has no cement")

clauses:
  - id: mix.cement_type
    override: true
    advice: use Type II or MS for class S1, and Type V or HS above it, with pozzolan or slag for S3
