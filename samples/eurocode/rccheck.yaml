format: 1
project:
  name: Three-storey offices to Eurocode 2 (invented sample)
code: ec2
units: si
defaults:
  fy: B500B
  beams: {fc: C30/37, agg: 20 mm, attached: robust, bearing_length: 0 mm}
  slabs: {fc: C30/37, agg: 20 mm, attached: robust, bearing_length: 0 mm}
  columns: {fc: C35/45, agg: 20 mm, sway: "no", creep: 1.8}
  punching: {fc: C30/37}
  anchorage: {fc: C30/37}
