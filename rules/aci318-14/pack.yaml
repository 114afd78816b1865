# Only what differs from ACI 318-19. Apart from Table 20.6.1.3.1 and those in §11.5.4 and §22.5,
# the clause numbers of this edition are unconfirmed.
pack:
  name: ACI 318-14
  extends: aci318-19
  combinations: aci318-14
  renumber:
    6.2.5.1: 6.2.5
    6.2.5.2: 6.2.5.1
    6.2.5.3: 6.2.6
    8.4.2.2: 8.4.2.3
    9.6.3.4: 9.6.3.3
    19.3.3.6: 19.3.3.3
    20.5.2: 20.6.2
    20.5.1.3.1: 20.6.1.3.1
    22.5.8.5.3: 22.5.10.5.3
    25.4.2.3: 25.4.2.2
    25.4.2.4: 25.4.2.3
    25.4.2.5: 25.4.2.4
    26.12.6.1: 26.12.4.1

remove: [beam.leg_spacing, punching.min_steel]
