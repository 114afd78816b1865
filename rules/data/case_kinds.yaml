# Regular expressions, in any letter case: for a part of a case's type, or else for its whole name.
combination: {types: comb}
mode:  # shapes, not loads. A modal time history is a load
  types: '^(lin)?mod(al)?[ -]*(eigen|ritz)?$|buckling'
  names: 'modal( \d+)?'
spectrum:  # sizes without signs
  types: 'spec|^rsa?$'
  names: '(.*[^a-z])?(e|eq)?[xy]?(rsa?|spec|(resp(onse)?[ _-]?)spec(trum)?|spectrum)[xyz]?([^a-z].*)?'
nonlinear:  # may be a whole combination, since its results cannot be added
  types: '^non|staged'
