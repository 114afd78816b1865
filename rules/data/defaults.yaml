# The code of a run that names none.
code: aci318-19
