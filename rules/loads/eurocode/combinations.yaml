# EN 1990, persistent and transient situations, with the recommended factors of Tables A1.1 and A1.2(B).
# Each variable action leads in turn, and the others take their ψ0. Imposed loads that differ in ψ0
# are types of their own. A roof's imposed load does not act with snow or wind. Ginf marks the
# combinations in which the permanent load is favourable.
load_types:
  G: {title: Permanent, always_acts: true, expected: always, aliases: [Gk, permanent, D, dead, DL, dead load, SDL, SD, SIDL, super dead, self weight, SW]}
  Q: {title: "Imposed, categories A to D, F and G", expected: always, aliases: [Qk, imposed, imposed load, L, live, LL, live load, reducible live]}
  QE: {title: "Imposed, category E", aliases: [storage]}
  QH: {title: "Imposed, category H", aliases: [roof imposed, roof live, Lr, RL, RLL]}
  S: {title: Snow, expected: usually, aliases: [snow, Sk]}
  W: {title: Wind, reverses: true, expected: usually, aliases: [wind, Wk, WL]}
  T: {title: Temperature, aliases: [temperature, thermal]}
  # No set covers it, so that a member with such a case is incomplete.
  E: {title: Earthquake, reverses: true, aliases: [earthquake, seismic, quake, EQ]}

load_options:
  high_snow:
    words: snow of a high or Nordic site
    assumption: "the site is under 1000 m and not in a Nordic country (loads: high_snow)"
    assumed_with: S

combination_sets:
  en1990:
    title: EN 1990 (6.10)
    combinations:
      6.10 uplift: G + 1.5W
      6.10 Q: 1.35G + 1.5(Q + QE + 0.5S + 0.6T)
      6.10 Q with W: 1.35G + 1.5(Q + QE + 0.5S + 0.6W + 0.6T)
      6.10 QH: 1.35G + 1.5(QH + 0.7Q + QE + 0.6T)
      6.10 S: 1.35G + 1.5(S + 0.7Q + QE + 0.6T)
      6.10 S with W: 1.35G + 1.5(S + 0.7Q + QE + 0.6W + 0.6T)
      6.10 W: 1.35G + 1.5(W + 0.7Q + QE + 0.5S + 0.6T)
      6.10 T: 1.35G + 1.5(T + 0.7Q + QE + 0.5S + 0.6W)
      6.10 Ginf: >-
        G + 1.5(Q + QE + 0.5S + 0.6W + 0.6T or QH + 0.7Q + QE + 0.6T
        or W + 0.7Q + QE + 0.5S + 0.6T or T + 0.7Q + QE + 0.5S + 0.6W)
      6.10 Ginf with S: G + 1.5(S + 0.7Q + QE + 0.6W + 0.6T)
    options:
      high_snow:
        reference: EN 1990 Table A1.1
        factors: {6.10 Q: &high {S: 1.05}, 6.10 Q with W: *high, 6.10 W: *high, 6.10 T: *high, 6.10 Ginf: *high}
    unconfirmed: [QH, high_snow]

  # The worse of two expressions. ξ = 0.85 applies only where the permanent load is unfavourable.
  en1990-ab:
    title: EN 1990 (6.10a) and (6.10b)
    combinations:
      6.10a: 1.35G + 1.5(0.7Q + 0.5S + 0.6T)
      6.10a with W: 1.35G + 1.5(0.7Q + 0.5S + 0.6W + 0.6T)
      6.10a with QE: 1.35G + 1.5(0.7Q + QE + 0.5S + 0.6T)
      6.10a with QE and W: 1.35G + 1.5(0.7Q + QE + 0.5S + 0.6W + 0.6T)
      6.10b uplift: G + 1.5W
      6.10b Q: 0.85(1.35G) + 1.5(Q + QE + 0.5S + 0.6T)
      6.10b Q with W: 0.85(1.35G) + 1.5(Q + QE + 0.5S + 0.6W + 0.6T)
      6.10b QH: 0.85(1.35G) + 1.5(QH + 0.7Q + QE + 0.6T)
      6.10b S: 0.85(1.35G) + 1.5(S + 0.7Q + QE + 0.6T)
      6.10b S with W: 0.85(1.35G) + 1.5(S + 0.7Q + QE + 0.6W + 0.6T)
      6.10b W: 0.85(1.35G) + 1.5(W + 0.7Q + QE + 0.5S + 0.6T)
      6.10b T: 0.85(1.35G) + 1.5(T + 0.7Q + QE + 0.5S + 0.6W)
      6.10b Ginf: >-
        G + 1.5(Q + QE + 0.5S + 0.6W + 0.6T or QH + 0.7Q + QE + 0.6T
        or W + 0.7Q + QE + 0.5S + 0.6T or T + 0.7Q + QE + 0.5S + 0.6W)
      6.10b Ginf with S: G + 1.5(S + 0.7Q + QE + 0.6W + 0.6T)
    options:
      high_snow:
        reference: EN 1990 Table A1.1
        factors: {6.10a: *high, 6.10a with W: *high, 6.10a with QE: *high, 6.10a with QE and W: *high,
                  6.10b Q: *high, 6.10b Q with W: *high,
                  6.10b W: *high, 6.10b T: *high, 6.10b Ginf: *high}
    unconfirmed: [6.10b Q, QH, high_snow]
