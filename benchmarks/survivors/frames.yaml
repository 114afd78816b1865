rules/aci318-19/allowances.yaml:
  "It decides only whether a message names the allowance, which tests/rules/test_frames.py holds":
    - "reduced_area.when: < no. 1"
rules/aci318-19/beam_ties.yaml:
  "A lone bar needs one leg by either branch":
    - "legs_needed: 1 no. 1"
