format: 1
project:
  name: Four-storey office (invented sample)
  revision: B
code: aci318-19
units: us
defaults:
  fy: 60 ksi
  beams: {attached: robust, flange_bars: "#4@10"}
  slabs: {attached: robust, exposure: interior}
  columns: {sway: "no", exposure: interior, joint_ties: "#3@8"}
waivers:
  - id: B7
    clause: beam.min_depth
    ratio: 1.05
    reason: Deflection was calculated separately, and is within the limits
    by: Engineer of record
    date: 2026-03-02
