# What a breach puts at risk, which orders a report. A clause id is the same under every code.
# The last pattern that fits decides. A clause that none fits is `strength` if its topic is one of
# its code's strength or acceptance topics, and otherwise `detailing`.
consequences:
  strength:
    ["*.torsion", "*.required_*", "*.slenderness", "*.weak_axis", "*.minor_forces", "*.soil_pressure",
     "*.bearing", "*.dowels", "*.concrete_strength", "*.floor_concrete", "*.untied_strength", "anchorage.*",
     floor.live_load, combination.coverage, rebar.yield, rebar.tensile, "wsd.*_stress", wsd.shear]
  ductility:
    ["*.min_steel", "*.max_steel", "*.min_stirrups", "*.stirrup_spacing", "*.leg_spacing", "*.shear_ties",
     "*.spiral_ratio", "*.integrity", "wall.*_steel", "seismic.*", wsd.stirrups]
  service:
    ["*.deflection", "*.min_depth", "*.span_depth", "*.crack_control", "*.skin_steel", "*.flange_steel",
     "*.temp_steel", "*.cover", "mix.*", concrete.air]
  detailing: [concrete.specimens, concrete.frequency, concrete.required_average]
