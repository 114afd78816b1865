"""Holds the materials in a sheet of general notes, or in a sheet's name, against the rows."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from rccheck.arrays import Mask
from rccheck.containers.shape import Note
from rccheck.evaluation.rows import Column, Leftover, Rows
from rccheck.project.remedies import project_remedy
from rccheck.tables.plan import ROUNDING, Layout
from rccheck.tables.shapes.changed_bars import changed_bars
from rccheck.tables.shapes.remedy import remedy
from rccheck.tables.shapes.said_of_figures import holds_any
from rccheck.tables.shapes.signs import holds_members, shape_words
from rccheck.tables.shapes.statements import Statement, statements
from rccheck.tables.shapes.surroundings import lines_of, name_of, place_of


def with_job_notes(
    rows: Rows, own: Mask, layout: Layout, read: Callable[[str, str], Column]
) -> Rows:
    """Marks those of a sheet's `own` rows that are stronger than anything such a note gives."""
    if not holds_members(layout.table):
        return rows
    sources = [(layout.source.grid, name_of(layout))]
    sources += [(grid, lines_of(grid)) for grid in layout.note_sheets]
    for grid, notes in sources:
        said, is_name = list(_strengths(notes, layout)), grid is layout.source.grid
        for note, statement in said:
            is_least = statement.gives_way or holds_any(note.text, shape_words().at_least)
            if is_least or not (statement.is_general or is_name):
                continue
            name = statement.name
            figures = [read(name, other.value).values for _, other in said if other.name == name]
            exceeds = rows.column(name).values > np.fmax.reduce(figures) * (1 + ROUNDING)
            set_aside = project_remedy("ignore", [grid.sheet or grid.file])
            set_aside = remedy(layout, notes="false") if is_name else set_aside
            text = (
                f"{place_of(note, grid)} gives {name} as {statement.value}, which is less than "
                f"this row's; mend one, or {set_aside}"
            )
            rows = rows.with_leftover(Leftover(text), own & exceeds)
    return _with_revisions(rows, own, layout, read)


def _with_revisions(
    rows: Rows, own: Mask, layout: Layout, read: Callable[[str, str], Column]
) -> Rows:
    """Marks a member if no row has the bars that any revision of it gives: one may undo another."""
    marks = rows.column(layout.table.entry.id)
    for grid in layout.note_sheets if marks.labels is not None else []:
        doubts: dict[int, tuple[str, Mask]] = {}
        settled = set()
        for note in lines_of(grid):
            if not (changed := changed_bars(note.text, rows, layout, read)):
                continue
            tokens = {word for word in re.findall(r"[\w-]{2,}", note.text) if not word.isdecimal()}
            for code in (i for i, mark in enumerate(marks.entries()) if mark in tokens):
                named = own & (marks.codes(len(rows)) == code)
                if not changed[1][named].all():
                    settled.add(code)
                doubts[code] = (f"{place_of(note, grid)} gives {changed[0]}", named)
        set_aside = project_remedy("ignore", [grid.sheet or grid.file])
        for code, (said, named) in doubts.items():
            if code not in settled:
                text = f"{said}, which this row does not; mend one, or {set_aside}"
                rows = rows.with_leftover(Leftover(text), named)
    return rows


def _strengths(notes: list[Note], layout: Layout) -> Iterator[tuple[Note, Statement]]:
    for note in (note for note in notes if any(map(str.isdigit, note.text))):
        for statement in statements(note.text, layout):
            if layout.table.columns[statement.name].entry.measure == "stress":
                yield note, statement
