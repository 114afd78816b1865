format: 1
project:
  name: Six-storey apartments (invented sample)
units: si
defaults:
  fy: 420 MPa
  beams: {fc: 28 MPa, cover: 40 mm, attached: robust}
  columns: {fc: 35 MPa, cover: 40 mm, sway: "no", joint_ties: T10@175}
  slabs: {fc: 28 MPa, cover: 20 mm}
