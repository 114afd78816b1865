# Words that matter under this code, beside those of common/mentions.yaml.
mentions:
  lightweight:
    unless: concrete_type != "normalweight" or given(wc) or given(lambda)
