# What only this code can work out a second time, beside common/said_twice.yaml.
said_twice:
  lambda:
    table: [beams, slabs, two_way_slabs, columns, punching, walls, footings, anchorage]
    also: lambda_of_concrete
    when: (given(wc) or concrete_type != "normalweight") and cell(lambda) > max(lambda_of_concrete, lambda_sand)
  confined:
    table: anchorage
    also: ties_confine
    when: confined and given(ties)

# One mix may serve members both indoors and out.
questions:
  indoors_with_outdoor_mix:
    table: [beams, slabs, two_way_slabs, columns]
    column: exposure
    when: >-
      given(mix) and given(exposure) and exposure == "interior"
      and (contains(mixes.exposure_class, "F3") or contains(mixes.exposure_class, "C2"))
    ask: Are they indoors, though their mix is classed for salts? Only the cover for indoors was applied
