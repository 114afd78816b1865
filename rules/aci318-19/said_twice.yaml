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
