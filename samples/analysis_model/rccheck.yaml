format: 1
project:
  name: Four-storey clinic, against its analysis model (invented sample)
units: si
defaults:
  fy: 420 MPa
  cover: 40 mm
  exposure: interior
  columns: {sway: "no"}
loads:
  i_end: by_plan
