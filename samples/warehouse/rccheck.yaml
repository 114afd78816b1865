format: 1
project:
  name: 1950s warehouse (invented sample)
code: wsd
units: us
defaults:
  fc: 3000 psi
  fy: 40 ksi
  cover: 1.5 in
  exposure: interior
