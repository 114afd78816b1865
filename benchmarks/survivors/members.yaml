rules/aci318-19/anchorage.yaml:
  "A bundle of one has the diameter of its bar by either branch": ["db_bundle: 1 no. 1"]
rules/aci318-19/column_strength.yaml:
  "It decides only whether an assumption is listed":
    - "end_ratio.assumed_when: == no. 1"
  "A count of cases is whole, and at least one": ["trials: 1 no. 1"]
rules/aci318-19/footings.yaml:
  "It only guards against a band with no bars": ["pitch: 1 no. 1"]
  "It decides only whether an assumption is listed":
    - "As_band.assumed_when: < no. 1"
    - "concrete_bearing.assumed_when: != no. 1"
  "The product of the two sides is the same from either direction":
    - "V_punching: == no. 1"
rules/aci318-19/interaction.yaml:
  "Any number but zero marks the section as circular":
    - "A_block: 1 no. 1"
    - "c: 1 no. 1"
    - "x_block: 1 no. 1"
    - "y_block: 1 no. 1"
  "Both branches measure the same point on the ray": ["phi_Mn: 100 no. 1"]
rules/aci318-19/walls.yaml:
  "Without vertical bars the stations hold no steel": ["stations: 2 no. 1"]
rules/common/forces_columns.yaml:
  "It decides only whether an assumption is listed":
    - "V_acting.assumed_when: != no. 1"
    - "sheared.assumed_when: != no. 1"
rules/common/section_footings.yaml:
  "The product of the two sides is the same from either direction": ["base_area: == no. 1"]
