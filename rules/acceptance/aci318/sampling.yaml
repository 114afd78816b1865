# How often the concrete is sampled, and what it is like when fresh.
table: tests

parameters:
  volume_a_test: {us: 150 yd^3, si: 110 m^3, reference: §26.12.2.1}
  area_a_test: {us: 5000 ft^2, si: 460 m^2, reference: §26.12.2.1}
  tests_a_mix: {value: 5, reference: §26.12.2.1}
  air_tolerance: {value: 1.5 %, reference: ASTM C94}
  temperature_most: {us: 95 °F, si: 35 °C, reference: ACI 301}
  temperature_cold: {us: 55 °F, si: 13 °C, reference: ACI 301, unconfirmed: true}
  discharge_most: {value: 90 min, reference: ASTM C94 before 2021}
  # Not from a standard: a project specification usually sets it.
  density_tolerance: {us: 3 pcf, si: 50 kg/m^3, unconfirmed: true}

lookups:
  slump_tolerance:
    symbol: tolerance
    reference: ASTM C94
    unconfirmed: true
    match: up_to
    us: {2 in: 0.5 in, 4 in: 1 in, 12 in: 1.5 in}
    si: {50 mm: 15 mm, 100 mm: 25 mm, 305 mm: 40 mm}
  slump_shortfall:
    symbol: tolerance
    reference: ASTM C94
    unconfirmed: true
    match: up_to
    us: {3 in: 1.5 in, 12 in: 2.5 in}
    si: {75 mm: 40 mm, 305 mm: 65 mm}

quantities:
  slump: {title: Slump, formula: same(slump over cylinders where standard)}
  air: {title: Air content, formula: same(air over cylinders where standard)}
  temperature: {title: Concrete temperature, formula: same(temperature over cylinders where standard)}
  density: {title: Fresh density, formula: same(density over cylinders where standard)}
  discharge_time: {title: Time to discharge, formula: same(discharge_time over cylinders where standard)}
  has_greatest_slump: given(mixes.max_slump)
  slump_least: >-
    if has_greatest_slump then mixes.max_slump - slump_shortfall(mixes.max_slump)
    else mixes.slump - slump_tolerance(mixes.slump)
  slump_most: if has_greatest_slump then mixes.max_slump else mixes.slump + slump_tolerance(mixes.slump)

  day_volume: {table: pour_days, symbol: V, title: Volume placed, formula: sum(volume over placements)}
  day_area:
    table: pour_days
    symbol: A
    title: Slab and wall area placed
    formula: sum(if has(area) then area else 0 over placements)
    assumed_when: not all(has(area) over placements)
    assumption: "no area column: no slab or wall area calls for more tests"
  day_tests: {table: pour_days, symbol: n, title: The number of samples that day, formula: count(is_sample over tests)}
  day_tests_least:
    table: pour_days
    symbol: n_{min}
    title: Samples needed
    formula: max(1, ceil(day_volume / volume_a_test), ceil(day_area / area_a_test))
  day_batches: {table: pour_days, formula: sum(batches over placements)}
  last_day: {table: mix_pours, formula: max(date over pour_days)}
  mix_tests: {table: mix_pours, symbol: n, title: Samples of the mix, formula: count(is_sample over tests)}
  mix_tests_least:
    table: mix_pours
    symbol: n_{min}
    title: Samples needed of the mix
    formula: >-
      if known(sum(day_batches over pour_days)) then min(tests_a_mix, sum(day_batches over pour_days))
      else tests_a_mix

clauses:
  - id: concrete.frequency
    table: pour_days
    topic: Sampling
    title: Sampling frequency
    reference: §26.12.2.1
    require:
      - day_tests >= day_tests_least
      - case: all days together
        when: date == mix_pours.last_day
        require: mix_pours.mix_tests >= mix_pours.mix_tests_least
        message: The number of samples of the mix

  - id: concrete.slump
    topic: Fresh concrete
    title: Slump
    reference: ASTM C94
    when: is_sample
    require: slump_least <= slump <= slump_most

  - id: concrete.air
    topic: Fresh concrete
    title: Air content
    reference: ASTM C94
    when: is_sample
    require: mixes.air - air_tolerance <= air <= mixes.air + air_tolerance

  - id: concrete.temperature
    topic: Fresh concrete
    title: Concrete temperature
    reference: ACI 301
    when: is_sample
    require: temperature <= temperature_most

  - id: concrete.cold
    topic: Fresh concrete
    title: Cold concrete
    reference: ACI 301
    severity: alert
    when: is_sample
    require: temperature >= temperature_cold
    advice: in cold weather this is too low for sections thinner than 12 in (300 mm)

  - id: concrete.density
    topic: Fresh concrete
    title: Fresh density
    reference: Project specification
    severity: advisory
    when: is_sample
    require: mixes.density - density_tolerance <= density <= mixes.density + density_tolerance

  - id: concrete.discharge_time
    topic: Fresh concrete
    title: Time to discharge
    reference: ASTM C94
    when: is_sample
    require: discharge_time <= (if given(mixes.discharge_time) then mixes.discharge_time else discharge_most)
