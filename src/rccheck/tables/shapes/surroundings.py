"""Gathers the words around a table as notes: its titles, its sheet's name, and sheets of notes."""

import re
from pathlib import PurePath

from rccheck.containers.grid import Grid
from rccheck.containers.shape import Note
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.notes import note_of
from rccheck.tables.shapes.signs import distinct, is_one_of, shape_words


def titles_of(layout: Layout) -> list[Note]:
    """The rows above the header, but for those that name the project or its people."""
    if not layout.source.settings.notes or layout.program:
        return []
    return [
        note_of(cells, number)
        for number, cells in enumerate(layout.source.grid.top[: layout.first], start=1)
        if any(cells) and not _is_title_block(distinct(cells)[0])
    ]


def _is_title_block(text: str) -> bool:
    return is_one_of(text.partition(":")[0], shape_words().title_block)


def name_of(layout: Layout) -> list[Note]:
    """The name of the sheet, or of a file that has no sheets. It stands in no cell."""
    grid = layout.source.grid
    if not layout.source.settings.notes or layout.program or layout.shape.shares_sheet:
        return []
    return [Note("", 0, re.sub(r"_+", " ", grid.sheet or PurePath(grid.file).stem))]


def lines_of(grid: Grid) -> list[Note]:
    """Each row of a sheet that holds no table."""
    return [note_of(cells, number) for number, cells in enumerate(grid.top, start=1) if any(cells)]


def place_of(note: Note, grid: Grid) -> str:
    """A note as a message names it."""
    return f"the note in cell {note.cell} of {grid}" if note.cell else f"the name of {grid}"
