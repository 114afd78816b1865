rules/aci318-19/seismic_coupling_beams.yaml:
  "A constraint acts when an example's cells are read, which is before any mutant; each has an example":
    - "coupling_beams.constraints.0.require: 2 no. 1"
    - "coupling_beams.constraints.0.require: < no. 1"
    - "coupling_beams.constraints.1.require: 2 no. 1"
    - "coupling_beams.constraints.1.require: <= no. 1"
    - "coupling_beams.constraints.2.require: 2 no. 1"
    - "coupling_beams.constraints.2.require: < no. 1"
rules/aci318-19/seismic_walls.yaml:
  "It decides only whether an assumption is listed":
    - "off_critical.assumed_when: > no. 1"
rules/common/section_walls.yaml:
  "It swaps the wall's two ends, which are alike":
    - "bounded_y: == no. 1"
