# What a member's own cells and its mix say of its concrete.

parameters:
  pi: {value: 3.141592653589793, symbol: π, title: Pi, reference: geometry}

quantities:
  dagg: if given(mix) and not given(agg) and given(mixes.agg) then mixes.agg else agg
  called_lightweight: concrete_type != "normalweight"
