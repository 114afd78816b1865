load_types:
  D: {title: Dead, always_acts: true, expected: always, aliases: [dead, DL, dead load, SDL, SD, SIDL, super dead, self weight, SW]}
  L: {title: Live, expected: always, aliases: [live, LL, live load, reducible live]}
  Lr: {title: Roof live, aliases: [roof live, RL, RLL]}
  S: {title: Snow, expected: usually, aliases: [snow]}
  R: {title: Rain, aliases: [rain]}
  W: {title: Wind, reverses: true, expected: usually, aliases: [wind, WL]}
  E: {title: Earthquake, reverses: true, expected: usually, aliases: [earthquake, seismic, quake, EQ]}
  F: {title: Fluid, aliases: [fluid]}
  H: {title: Earth pressure, aliases: [earth, earth pressure, soil]}
  T: {title: Restraint, aliases: [temperature, thermal, shrinkage]}

# What the project file may set under `loads`.
load_options:
  half_live: {barred_by: whole_live_load}
  service_wind:
    assumption: "W is strength-level wind (loads: service_wind)"
    assumed_with: W
  SDS:
    kind: number
    range: [0, 4]
    assumption: "no SDS: E has no vertical part beyond what its case holds"
    assumed_with: E
  rho: {kind: number, range: [1, 3], default: 1, words: "ρ = {value}"}
  # ASCE 7-16 §12.5.3.1. Whether it is required (§12.5.3, §12.5.4) is for the engineer to say.
  orthogonal:
    across: {E: 0.3}
    words: 100 % + 30 % of E
    assumption: "earthquake cases in two directions take turns, without the 100 % + 30 % rule (loads: orthogonal)"
    assumed_with: E
    assumed_for: columns
  one_way:
    kind: cases
    keeps_sign: W
    words: "{value} one way"
    assumption: "W acts in both directions (loads: one_way)"
    assumed_with: W

# ASCE 7 §12.4.2. Without SDS, Ev is 0.
load_effects:
  Eh: {E: rho}
  Ev: {D: 0.2 * SDS, with: E}

combination_sets:
  aci318-19:
    title: ACI 318-19 Table 5.3.1
    combinations:
      5.3.1a: 1.4D
      5.3.1b: 1.2D + 1.6L + 0.5(Lr or S or R)
      5.3.1c: 1.2D + 1.6(Lr or S or R) + (1.0L or 0.5W)
      5.3.1d: 1.2D + 1.0W + 1.0L + 0.5(Lr or S or R)
      5.3.1e: 1.2D + 1.0(Eh + Ev) + 1.0L + 0.2S
      5.3.1f: 0.9D + 1.0W
      5.3.1g: 0.9D + 1.0(Eh - Ev)
    options:
      half_live:
        reference: §5.3.3
        factors: {5.3.1c: {L: 0.5}, 5.3.1d: {L: 0.5}, 5.3.1e: {L: 0.5}}
      service_wind:
        reference: §5.3.5
        factors: {5.3.1c: {W: 0.8}, 5.3.1d: {W: 1.6}, 5.3.1f: {W: 1.6}}
    # Each takes `adds`, and in turn is left out; a permanent one takes `opposes` instead of that.
    other_loads:
      F:
        reference: §5.3.7
        adds: {5.3.1a: 1.4, 5.3.1b: 1.2, 5.3.1c: 1.2, 5.3.1d: 1.2, 5.3.1e: 1.2}
        opposes: {5.3.1g: 0.9}
      H: {reference: §5.3.8, adds: 1.6, opposes: 0.9}
      T: {reference: §5.3.6, adds: 1.0}

  aci318-14:
    title: ACI 318-14 Table 5.3.1
    extends: aci318-19

  aci318-08:
    title: ACI 318-08 §9.2.1
    combinations:
      9-1: 1.4(D + F)
      9-2: 1.2(D + F + T) + 1.6(L + H) + 0.5(Lr or S or R)
      9-3: 1.2D + 1.6(Lr or S or R) + (1.0L or 0.8W)
      9-4: 1.2D + 1.6W + 1.0L + 0.5(Lr or S or R)
      9-5: 1.2D + 1.0(Eh + Ev) + 1.0L + 0.2S
      9-6: 0.9D + 1.6W + 1.6H
      9-7: 0.9D + 1.0(Eh - Ev) + 1.6H
    options:
      half_live:
        reference: §9.2.1(a)
        factors: {9-3: {L: 0.5}, 9-4: {L: 0.5}, 9-5: {L: 0.5}}
    unconfirmed: [9-5]

  asce7-16:
    title: ASCE 7-16 §2.3
    combinations:
      1: 1.4D
      2: 1.2D + 1.6L + 0.5(Lr or S or R)
      3: 1.2D + 1.6(Lr or S or R) + (L or 0.5W)
      4: 1.2D + W + L + 0.5(Lr or S or R)
      5: 0.9D + W
      6: 1.2D + Ev + Eh + L + 0.2S
      7: 0.9D - Ev + Eh
    options:
      half_live:
        factors: {3: {L: 0.5}, 4: {L: 0.5}, 6: {L: 0.5}}
    other_loads:
      F: {adds: {1: 1.4, 2: 1.2, 3: 1.2, 4: 1.2, 6: 1.2}, opposes: {7: 0.9}}
      H: {adds: 1.6, opposes: 0.9}
      T: {adds: 1.0}
    unconfirmed: [F, H, T]

  asce7-22:
    title: ASCE 7-22 §2.3
    extends: asce7-16
    combinations:
      2: 1.2D + 1.6L + (0.5Lr or 0.3S or 0.5R)
      3: 1.2D + (1.6Lr or 1.0S or 1.6R) + (L or 0.5W)
      4: 1.2D + W + L + (0.5Lr or 0.3S or 0.5R)
      6: 1.2D + Ev + Eh + L + 0.15S
    unconfirmed: [F, H, T, half_live]

  asce7-16-asd:
    title: ASCE 7-16 §2.4
    basis: service
    combinations:
      1: D
      2: D + L
      3: D + (Lr or S or R)
      4: D + 0.75L + 0.75(Lr or S or R)
      5: D + 0.6W
      6: D + 0.75L + 0.45W + 0.75(Lr or S or R)
      7: 0.6D + 0.6W
      8: D + 0.7Ev + 0.7Eh
      9: D + 0.525Ev + 0.525Eh + 0.75L + 0.75S
      10: 0.6D - 0.7Ev + 0.7Eh
    options:
      service_wind:
        reference: ASCE 7-05 §2.4.1
        factors: {5: {W: 1.0}, 6: {W: 0.75}, 7: {W: 1.0}}
    other_loads:
      F: {adds: 1.0}
      H: {adds: 1.0, opposes: 0.6}
      T: {adds: 1.0}
    unconfirmed: [F, H, T, service_wind]

  asce7-22-asd:
    title: ASCE 7-22 §2.4
    extends: asce7-16-asd
    combinations:
      3: D + (Lr or 0.7S or R)
      4: D + 0.75L + 0.75(Lr or 0.7S or R)
      6: D + 0.75L + 0.45W + 0.75(Lr or 0.7S or R)
      9: D + 0.525Ev + 0.525Eh + 0.75L + 0.1S
