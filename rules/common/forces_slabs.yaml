# The loads and the stated forces on a strip of slab, for forces_spans.yaml.
# A code supplies:
#   floors.live_used   a floor's live load
table: slabs

quantities:
  has_loads: given(floor_type) or (not has(Mu) and (has(floor_type) or (has(level) and given(floors.h))))
  states_loads: given(floor_type) or (has(level) and given(floors.h))
  wD: {title: Service dead load on the strip, formula: (h * floors.unit_weight + floors.sdl) * strip}
  wL: {title: Service live load on the strip, formula: floors.live_used * strip}
  moment_cell: Mu * strip
  hogging_cell: Mu_neg * strip
  shear_cell: Vu * strip
  Mu_width: {title: Factored moment, measure: moment_per_width, formula: M_face / strip}
  Vu_width: {title: Factored shear, measure: force_per_width, formula: V_acting / strip}
