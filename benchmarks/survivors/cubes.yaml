rules/acceptance/en206/mixes.yaml:
  "The default is that of rules/common, and no clause of this standard reads the aggregate's size":
    - "mixes.columns.agg.default.si: 19 no. 1"
rules/acceptance/is456/acceptance.yaml:
  "It decides only whether an assumption is listed, which an example cannot see":
    - "has_few.assumed_when: < no. 1"
    - "sigma.assumed_when: < no. 1"
  "The figure is an example's own override, and the margin that it enters is rounded":
    - "site_control_addition: 1 no. 1"
