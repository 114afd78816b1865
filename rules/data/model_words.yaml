# Words in an analysis model's own tables, as regular expressions in any letter case.

# The whole of a frame's design type, by the table that checks it.
kinds:
  beams: beams?|spandrels?
  columns: columns?
  walls: walls?|piers?
# The whole of a label, where a frame has no design type and there is no schedule.
labels:
  beams: B\d+
  columns: C\d+
# The whole of the type of an object in a group, if it is a frame.
frame_objects: line|frame|
# A part of a section's shape, a material's type or a design procedure.
steel: steel|composite|alumin|cold.?formed|wide flange|double angle|channel
concrete: concrete
# The whole of a section's name, where the model says no more of the section.
steel_names: '(W|HP|WT)\d{1,2}X\d{1,3}(\.\d+)?|(HSS|IPE|IPN|UPN|HE[ABM]?|ISMB|ISMC|SHS|RHS|CHS) ?\d.*|(UK?B|UK?C) ?\d+X\d+X\d+'
# The whole of a material overwrite that changes nothing.
no_overwrite: default|none|section|from section
