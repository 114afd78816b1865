rules/acceptance/aci318/acceptance.yaml:
  "The mean of the flags is only compared with zero, so any positive flag gives the same answer":
    - "short_in_window: 1 no. 1"
rules/aci318-19/measured_air.yaml:
  "Any size past the table's last row reads that row": ["air_for_any_aggregate: 4 no. 1"]
rules/aci318-19/mixes.yaml:
  "It decides only whether an assumption is listed":
    - "corrosion.assumed_when: != no. 1"
    - "corrosion.assumed_when: == no. 1"
rules/aci318-19/rebar_tests.yaml:
  "The key lies between two bar sizes, and a tenth moves it past neither":
    - "bar_elongation.rows.A615.G40.0.44 in: key"
