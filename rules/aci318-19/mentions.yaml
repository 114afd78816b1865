# Words that matter under this code, beside those of common/mentions.yaml.
mentions:
  lightweight:
    unless: concrete_type != "normalweight" or given(wc) or given(lambda)
  exposure_classes:
    table: mixes
    words: [sulfate, sulphate, corrosion, freeze, freezing, F1, F2, F3, S1, S2, S3, W1, W2, C1, C2]
    remedy: give all the classes under exposure_class
