# Which frames of an analysis model carry each of a schedule's marks.
tables:
  framed:
    columns:
      frames:
        kind: text
        title: Frames of the model
        note: "The labels that carry this mark, such as B12, B14-B17; or groups or sections."
        aliases: [model frames, frame labels, model labels, ETABS labels, frame list]

  marks:
    title: Marks of the model's frames
    noun: mark
    aliases: [frame marks, mark list, mark map]
    group: level
    columns:
      id: {kind: text, title: Mark, aliases: [mark, type, beam mark, column mark, schedule mark]}
      level:
        kind: text
        title: Level
        note: Blank for every level.
        aliases: [story, storey, floor, levels, stories, storeys]
      frames:
        kind: text
        title: Frames of the model
        aliases: [frame, label, labels, model label, model labels, frame label, frame labels, ETABS label]
      unique_name: {kind: text, title: Unique names of the frames, note: In place of their labels.}
