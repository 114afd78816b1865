rules/aci318-19/joint_strength.yaml:
  "It only gives a unit to a load of nothing":
    - "c_with_slab: 1 no. 1"
  "It decides only a question on the first screen, which tests/rules/test_joints.py holds":
    - "has_one_Pu: >= no. 1"
    - "joint_axial_force.when: < no. 1"
    - "joint_axial_force.when: <= no. 1"
rules/aci318-19/joint_table.yaml:
  "Any rank below zero means the same":
    - "column_rank: -1 no. 1"
    - "frame_rank: -1 no. 1"
  "It swaps the names of the front and back beams throughout, and each keeps its own link":
    - "in_front: == no. 1"
