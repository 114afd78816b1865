# Regular expressions, in any letter case: for a part of a case's type, or else for its whole name.
combination:  # Robot and Midas mark one after its name
  types: comb
  names: '.*\((c|cb\w?)\)'
mode:  # shapes, not loads. A modal time history is a load
  types: '^(lin)?mod(al)?[ -]*(eigen|ritz)?$|buckling'
  names: 'modal( \d+)?'
spectrum:  # sizes without signs
  types: 'spec|^rsa?$'
  names: '(.*[^a-z])?(e|eq)?[xy]?(rsa?|spec|(resp(onse)?[ _-]?)spec(trum)?|spectrum)[xyz]?([^a-z].*)?'
nonlinear:  # may be a whole combination, since its results cannot be added
  types: '^non|staged'
# What a model's list says that a combination is for, under `use`; or else what its name says.
strength:
  types: '^(yes|true|y|1)$|strength|ultimate|uls|factored'
service:
  types: '^(no|false|n|0|none)$|serv|sls|deflection|drift|unfactored'
  names: '(.*[^a-z])?(sls|els|sle|gzg|bgt|sgu|serv(ice(ability)?)?|asd|unfactored|defl(ection)?|quasi|qp|characteristic|frequent)([^a-z].*)?'
