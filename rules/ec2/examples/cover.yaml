typical:
  si:
    beams: {b: 300, h: 550, bottom_bars: 3T20, stirrups: T8@200, cover: 30, fck: 30, fyk: 500, MEd: 150, VEd: 120}
    slabs: {h: 180, bottom_bars: T10@200, temp_bars: T8@300, cover: 25, fck: 30, fyk: 500, MEd: 20, VEd: 30}
    columns: {b: 400, h: 400, bars: 4T25, ties: T8@250, cover: 29.5, fck: 30, fyk: 500, NEd: 1500, MEd: 150}

examples:
  beam.cover:
    - note: C30/37 lowers the class to S3 in XC1. The bar's size governs.
      given: {cover: 22}
      expect: pass
      limit: 30
      values: {cover_durability: 10, outer_cover_least: 20}
    - {given: {cover: 20}, expect: fail, value: 28}
    - {given: {stirrups: T12@200, cover: 21}, expect: fail, limit: 22}
    - {given: {agg: 40, cover: 25}, expect: fail, limit: 35}
    - {given: {agg: 32, cover: 25}, expect: pass}
    - {given: {cover: 25}, without: [stirrups], expect: not_run}
    - {without: [stirrups], expect: pass}
    - {given: {exposure: XC4, design_life: 100}, expect: fail, limit: 50}
    - {given: {exposure: XC4}, parameters: {special_quality_control: "true"}, expect: fail, limit: 35}
    - {given: {exposure: XC4 XD1 XF2}, expect: fail, limit: 45}
    - {given: {exposure: XC3/4}, expect: fail, limit: 40}
    - {given: {exposure: weather}, expect: fail, limit: 40}
    - {given: {exposure: interior}, expect: pass}
    - {given: {exposure: earth}, expect: fail, limit: 75}
    - {given: {exposure: XC2 blinding}, expect: fail, limit: 40}
    - {given: {exposure: XF1}, expect: incomplete}
    - {in_full: true, expect: pass, asks: exposure}
    # Each class just under, and at, the strength that lowers it. XD3 and XS3 ask for 45 and not 40.
    - {given: {exposure: X0, fck: 29, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 10 + 10}}
    - {given: {exposure: X0, fck: 30, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XC1, fck: 29, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 15 + 10}}
    - {given: {exposure: XC1, fck: 30, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XC2, fck: 34, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 25 + 10}}
    - {given: {exposure: XC2, fck: 35, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XC3, fck: 34, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 25 + 10}}
    - {given: {exposure: XC3, fck: 35, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XC4, fck: 39, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 30 + 10}}
    - {given: {exposure: XC4, fck: 40, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XD1, fck: 39, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 35 + 10}}
    - {given: {exposure: XD1, fck: 40, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XS1, fck: 39, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 35 + 10}}
    - {given: {exposure: XS1, fck: 40, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XD2, fck: 39, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 40 + 10}}
    - {given: {exposure: XD2, fck: 40, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XS2, fck: 44, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 40 + 10}}
    - {given: {exposure: XS2, fck: 45, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XD3, fck: 44, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 45 + 10}}
    - {given: {exposure: XD3, fck: 45, cover: 70}, expect: pass, values: {structural_class: 3}}
    - {given: {exposure: XS3, fck: 44, cover: 70, design_life: 100}, expect: pass, values: {cover_durability: 45 + 10}}
    - {given: {exposure: XS3, fck: 45, cover: 70}, expect: pass, values: {structural_class: 3}}
  slab.cover:
    - {given: {exposure: XC3, cover: 30}, expect: pass, limit: 20 + 10}
    - {given: {bottom_bars: T8@200}, expect: pass, limit: 20}
    - {given: {bottom_bars: T20@200}, expect: fail, limit: 30}
    - {given: {top_bars: T20@200}, expect: fail, limit: 30}
    - {given: {bottom_bars: none, cover: 15}, expect: fail}
    - {given: {bottom_bars: T8@200, cover: 20}, expect: pass, case: bottom face}
    - {given: {bottom_bars: none, top_bars: T8@200, cover: 20}, expect: pass, case: bottom face}
  column.cover:
    - {expect: pass, value: 37.5, limit: 35}
    - {given: {exposure: XC3}, expect: fail, limit: 35}
  beam.bar_spacing:
    - {expect: pass, value: (300 - 76 - 60) / 2, limit: 25}
    - {given: {bottom_bars: 6T20}, expect: fail}
    - {given: {bottom_bars: 2T32}, expect: pass, limit: 32}
    - {given: {bottom_bars: 3T16, agg: 10}, expect: pass, limit: 20}
    - {given: {bottom_bars: 3T20/2T20, layer_gap: 22}, expect: fail, limit: 25}
    - {given: {bottom_bars: 1T20, layer_gap: 22}, expect: not_applicable}
  slab.bar_spacing:
    - {expect: pass, value: 190, limit: 25}
    - {given: {bottom_bars: T32@60}, expect: fail, limit: 32}
  column.bar_spacing:
    - {expect: pass, value: 275, limit: 25}
    - {given: {bars: 28T25, bars_b: 8}, expect: fail}
