rules/aci318-19/pile_caps.yaml:
  "The product of the two sides is the same from either direction": ["V_round_column: == no. 1"]
  "A count of lines is whole": ["line_lever: 1 no. 1"]
rules/aci318-19/two_way_strength.yaml:
  "Results are for each unit of width, whatever width is taken": ["b.si: 1000 no. 1", "b.us: 12 no. 1"]
  "Any number of spans below three is out of scope": ["panel_spans.values.0: 2 no. 1"]
  "It needs an analysis's forces, so tests/rules/test_plate_provisions.py pins it":
    - "shear_over_the_panel.require: <= no. 1"
rules/aci318-19/punching.yaml:
  "The clause needs both directions, so it is undecided whichever of them is unknown": ["M_transfer: == no. 1"]
