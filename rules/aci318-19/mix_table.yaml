# What this code adds to the table of mixes. Another way of acceptance has exposure classes of its own.
with_acceptance: aci318

tables:
  mixes:
    cases:
      category: [freezing, sulfate, water, corrosion]
    columns:
      fc: {symbol: "f′_{c}"}
      agg: {symbol: "d_{agg}"}
      exposure_class:
        note: Such as F2 S0 W1 C1. A category that is left out is class 0.
        words: [F0, F1, F2, F3, S0, S1, S2, S3, W0, W1, W2, C0, C1, C2]
      freezing_class:
        kind: text
        title: Class for freezing and thawing
        note: This and the next three stand beside exposure_class, or in its place.
        words: [F0, F1, F2, F3]
        aliases: [F, F class, freezing, freeze, freeze thaw, freezing and thawing, freeze thaw class]
      sulfate_class: {kind: text, title: Class for sulfate, words: [S0, S1, S2, S3], aliases: [S, S class, sulfate, sulphate, sulphate class]}
      water_class: {kind: text, title: Class for contact with water, words: [W0, W1, W2], aliases: [W class, water, water contact, permeability]}
      corrosion_class: {kind: text, title: Class for corrosion, words: [C0, C1, C2], aliases: [C class, corrosion, corrosion protection]}

mentions:
  exposure_classes:
    table: mixes
    words: [sulfate, sulphate, corrosion, freeze, freezing, F1, F2, F3, S1, S2, S3, W1, W2, C1, C2]
    remedy: give all the classes under exposure_class
  # Table 19.3.2.1 bars it from classes S2 and S3.
  calcium_chloride:
    table: mixes
    words: [calcium chloride, CaCl2]
    under: [admixture, accelerator, remark, note, comment, description]
    unless: sulfate == "S0" or sulfate == "S1"
    remedy: use another accelerator in this sulfate class
