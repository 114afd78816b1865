rules/aci318-19/guesses.yaml:
  "Any moment beyond the middle third raises the same question":
    - "Mu_out.values.0: 2 no. 1"
    - "Mu_out.values.0: 4 no. 1"
  "A plausible value to try, not a limit. An example shows that it is tried":
    - "column_KLL.values.0: 2 no. 1"
rules/common/guesses.yaml:
  "No member's limit tells apart stone as small as this":
    - "agg.values.si.0: 13 no. 1"
    - "agg.values.us.0: 0.5 no. 1"
  "Any number but two means a flange on one side": ["flange_sides.values.0: 1 no. 1"]
  "A plausible value to try, not a limit. An example shows that it is tried":
    - "bars_b.values.1: 1 no. 1"
    - "bars_b.values.2: 1 no. 1"
    - "height.values.si.0: 6 no. 1"
    - "height.values.us.0: 20 no. 1"
