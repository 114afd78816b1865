# This edition excepts a basement wall of any height from two curtains.
scopes:
  storeys_known: {require: "true", reason: this edition does not ask}

quantities:
  one_curtain_allowed: role == "basement"
