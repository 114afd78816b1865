rules/common/section_beams.yaml:
  "The formula for several layers gives the same figure for one":
    - "A_layer: 1 no. 1"
    - "d_of_steel: 1 no. 1"
    - "z_layer: 1 no. 1"
rules/aci318-19/beam_detailing.yaml:
  "A count of bars is whole, so a tenth does not move it past another":
    - "beam.bar_spacing.require.1.when: 1 no. 1"
  "It decides only whether an assumption is listed":
    - "side_spacing.assumed_when: == no. 1"
    - "side_spacing.assumed_when: > no. 1"
rules/aci318-19/beam_torsion.yaml:
  "It decides only whether an assumption is listed":
    - "twisted.assumed_when: > no. 1"
rules/aci318-19/deflection.yaml:
  "It decides only whether an assumption is listed":
    - "delta.assumed_when: == no. 1"
    - "lambda_delta.assumed_when: != no. 1"
    - "lambda_delta.assumed_when: > no. 1"
