tables:
  mixes:
    of_quality: true
    title: Mixes
    noun: mix
    aliases: [mix, mix designs, mixtures]
    workbook: [mix, fc, exposure_class, w_cm, air, agg, slump, cement_type, chloride]
    # The rest of a batch. Water and cement are here for when their unit is not a weight in a volume.
    harmless: [sand, stone, gravel, rock, fine aggregate, coarse aggregate, fine agg, coarse agg, fine, coarse, pea gravel,
               AEA, air entrainer, air entraining agent, admixture, admixtures, WR, WRA, MRWR, HRWR, water reducer,
               plasticizer, superplasticizer, retarder, yield, total, total weight, water, cement]
    id: mix
    columns:
      mix: {kind: text, title: Mix, aliases: [mix id, mix name, mix no, mix design, id, name]}
      fc:
        title: Specified strength
        measure: stress
        range: [1000 psi, 20000 psi]
        notation: concrete_class
        aliases: [f'c, fc', specified strength, design strength]
      design_age:
        title: Design age
        measure: age
        range: [1 day, 365 days]
        note: For the mix's tests, where the log gives none.
        aliases: [specified age, spec age, acceptance age]
      exposure_class:
        kind: text
        title: Exposure classes
        aliases: [exposure, exposure classes, classes]
      w_cm:
        title: Water-cementitious ratio
        symbol: w/cm
        range: ["0.15", "1.2"]
        aliases: [w/c, w/b, water cement ratio, water cementitious ratio]
      air: {title: Target air content, symbol: air, measure: percent, range: [0.3 %, 20 %], aliases: [air content, target air]}
      agg:
        title: Largest aggregate
        measure: length
        range: [0.15 in, 4 in]
        default: {us: 0.75 in, si: 19 mm}
        aliases: [aggregate, aggregate size, max aggregate, max agg, NMAS]
      slump: {title: Target slump, measure: length, range: [0.5 in, 12 in], aliases: target slump}
      max_slump: {title: Greatest slump, measure: length, range: [0.5 in, 12 in], note: In place of a target.}
      cement_type: {kind: text, title: Cement type, note: "Such as I, II, V, IL(MS) or HS.", aliases: [type of cement, cement]}
      c3a: {title: C3A content of the cement, measure: percent, range: [0.5 %, 20 %]}
      chloride:
        title: Water-soluble chloride
        measure: percent
        range: [0 %, 5 %]
        note: By mass of cementitious material.
        aliases: [chloride content, chlorides, Cl]
      fly_ash: {title: Fly ash or pozzolan, measure: percent, range: [1 %, 90 %], none_is_zero: true, aliases: pozzolan, note: As a share of the cementitious material.}
      slag: {title: Slag cement, measure: percent, range: [1 %, 95 %], none_is_zero: true, aliases: [GGBS, GGBFS]}
      silica_fume: {title: Silica fume, measure: percent, range: [1 %, 30 %], none_is_zero: true}
      cement_content: {title: Cementitious content, measure: content, range: [150 lb/yd^3, 2000 lb/yd^3], aliases: [binder, cementitious]}
      water_content: {title: Water in the batch, measure: content, range: [100 lb/yd^3, 700 lb/yd^3], aliases: [water, total water, mixing water]}
      portland_content: {title: Cement in the batch, measure: content, range: [50 lb/yd^3, 2000 lb/yd^3], aliases: [cement, portland cement]}
      fly_ash_content: {title: Fly ash in the batch, measure: content, range: &added [5 lb/yd^3, 1000 lb/yd^3], none_is_zero: true, aliases: fly ash}
      slag_content: {title: Slag cement in the batch, measure: content, range: *added, none_is_zero: true, aliases: slag}
      silica_fume_content: {title: Silica fume in the batch, measure: content, range: *added, none_is_zero: true, aliases: silica fume}
      density: {title: Target fresh density, measure: density, range: [70 pcf, 400 pcf], aliases: unit weight}
      lightweight: {kind: flag, title: Lightweight concrete, default: "false", assumed: false}
      discharge_time: {title: Time allowed to discharge, measure: minutes, range: [10 min, 600 min]}
      record_tests: {title: Tests in an earlier record, symbol: "n_{1}", whole: true, range: ["2", "1000000"]}
      record_s: {title: Its standard deviation, symbol: "s_{1}", measure: stress, range: [30 psi, 3000 psi]}
      second_record_tests: {title: Tests in a second record, symbol: "n_{2}", whole: true, range: ["2", "1000000"]}
      second_record_s: {title: Its standard deviation, symbol: "s_{2}", measure: stress, range: [30 psi, 3000 psi]}
