"""Decides which titles and notes of a sheet hold for which of its tables."""

import re
from dataclasses import replace

from rccheck.containers.shape import Note
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.signs import holds_members, names_table


def share_notes(layouts: list[Layout]) -> None:
    """A note is for the kind of table that it names, or else for the table that it follows.

    If a sheet's only notes are below all its tables, they are for all.
    """
    own = [layout.shape.notes for layout in layouts]
    lowest = max(layout.first for layout in layouts)
    are_general = sum(map(bool, own)) == 1

    def is_for(note: Note, layout: Layout, is_own: bool) -> bool:
        kinds = {each.table.name for each in layouts if names_table(note.text, each.table)}
        follows = is_own or (are_general and note.row > lowest)
        if not kinds:
            return follows
        is_only_one = sum(each.table.name == layout.table.name for each in layouts) == 1
        return layout.table.name in kinds and (follows or is_only_one)

    for layout, its_notes in zip(layouts, own, strict=True):
        notes = [note for each in own for note in each if is_for(note, layout, note in its_notes)]
        grid = layout.source.grid
        grid.shape = replace(grid.shape, notes=tuple(notes))


def share_titles(layouts: list[Layout]) -> None:
    """A value at the top of the sheet is for all its tables, unless it is plainly the first's.

    It is, if it stands under a caption for another kind, or if a later table has its own.
    """
    first, *others = layouts
    top = first.source.grid.top
    for name, (text, where) in first.constants.items():
        cell = re.fullmatch(r"cell [A-Z]+(\d+)", where)
        if not cell or int(cell[1]) > first.first or any(name in o.constants for o in others):
            continue
        above = " ".join(cell for cells in top[: int(cell[1])] for cell in cells)
        for layout in others:
            is_the_firsts = names_table(above, first.table) and not names_table(above, layout.table)
            column = layout.table.columns.get(name)
            may_take = column and column.entry.in_title and holds_members(layout.table)
            if may_take and name not in layout.names and not is_the_firsts:
                layout.constants[name] = (text, where)
                if name in first.constant_facts:
                    layout.constant_facts[name] = first.constant_facts[name]
