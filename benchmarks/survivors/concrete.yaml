rules/acceptance/aci318/acceptance.yaml:
  "The mean of the flags is only compared with zero, so any positive flag gives the same answer":
    - "short_in_window: 1 no. 1"
