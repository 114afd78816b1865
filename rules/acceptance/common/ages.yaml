# The age at which a cylinder is meant to be judged: the log's, or else its mix's, or else the usual one.
table: cylinders

quantities:
  design_age: if given(design_age) or not given(mixes.design_age) then cell(design_age) else mixes.design_age
