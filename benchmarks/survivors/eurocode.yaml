rules/ec2/anchorage.yaml:
  "It decides only whether an assumption is listed":
    - "compressed.assumed_when: == no. 1"
rules/ec2/column_moments.yaml:
  "It decides only whether an assumption is listed":
    - "M01.assumed_when: == no. 1"
  "It only changes the order of the two trials":
    - "is_tried: == no. 1"
    - "leads: == no. 1"
rules/ec2/column_strength.yaml:
  "A threshold for numerical noise, not a limit":
    - "bent: 1e-06 no. 1"
  "The check is reached only outside its scope, and is then incomplete":
    - "column.shear.require.1.require: 1 no. 1"
    - "column.shear.require.1.require: <= no. 1"
rules/ec2/cover.yaml:
  "A count of bars is a whole number":
    - "column.bar_spacing.when: 1 no. 1"
rules/ec2/cracking.yaml:
  "An example's own value for the parameter, chosen to reach a branch":
    - "crack_k3: 0.1 no. 1"
    - "crack_k4: 0.1 no. 1"
rules/ec2/inputs.yaml:
  "A plausible value to try, not a limit":
    - "agg.values.0: 10 no. 1"
    - "agg.values.1: 25 no. 1"
    - "creep.values.0: 1 no. 1"
    - "flange_steel.values.0: 0.01 no. 1"
    - "lapped_share.values.0: 25 no. 1"
    - "rho_l.values.0: 2 no. 1"
    - "service_ratio.values.0: 0.45 no. 1"
    - "sustained_share.values.1: 80 no. 1"
rules/ec2/materials.yaml:
  "An example's own value for the parameter, chosen to reach a branch":
    - "gamma_c: 1.2 no. 1"
rules/ec2/shear.yaml:
  "An example's own value for the parameter, chosen to reach a branch":
    - "v_min_factor: 1 no. 1"
rules/ec2/spans.yaml:
  "It multiplies the load of a continuous span, which this code leaves unknown":
    - "first_support_shear: 1 no. 1"
rules/ec2/tables.yaml:
  "Inherited from the common table, and no clause of this code reads it":
    - "anchorage.columns.legs.default: 2 no. 1"
    - "footings.columns.agg.default: 20 no. 1"
    - "footings.columns.design_life.default: 50 no. 1"
    - "footings.columns.soil_weight.default.si: 19 no. 1"
    - "footings.columns.unit_weight.default.si: 23.6 no. 1"
    - "walls.columns.agg.default: 20 no. 1"
    - "walls.columns.design_life.default: 50 no. 1"
    - "walls.columns.k.default: 1 no. 1"
  "The common tables' own constraint on the two seismic columns. Rows are rejected before a mutant runs":
    - "anchorage.constraints.0.require: == no. 1"
    - "anchorage.constraints.0.require: == no. 2"
    - "punching.constraints.0.require: == no. 1"
    - "punching.constraints.0.require: == no. 2"
rules/loads/eurocode/floors.yaml:
  "The figure is 0, which a tenth does not move":
    - "quasi_permanent_factor.rows.H: value"
