rules/aci318-19/seismic_beams.yaml:
  "A count is whole, and the other branch gives the same at this one":
    - "end_legs_idle: 2 no. 1"
    - "seismic.beam_bar_support.when: 1 no. 1"
rules/aci318-19/seismic_columns.yaml:
  "A count is whole, and the other branch gives the same at this one":
    - "end_legs: 2 no. 2"
rules/aci318-19/seismic_hoops.yaml:
  "Any length well short of the code's puts the same question":
    - "short_end_length.si: 150 no. 1"
    - "short_end_length.us: 6 no. 1"
rules/aci318-19/seismic_strengths.yaml:
  "It only gives a unit to a load of nothing":
    - "c_face: 1 no. 1"
  "Any figure but 0 means a circle":
    - "roundness: 1 no. 1"
