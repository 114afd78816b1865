"""A sheet's first rows as the page draws them: header marked, skipped rows and rejected cells."""

from typing import NamedTuple

from rccheck.app.looking import SheetView
from rccheck.containers.grid import column_index
from rccheck.tables.findings import Problem

MOST_ROWS = 120
_MOST_CELLS = 6000


class GridRow(NamedTuple):
    """Its `kind` is title, header, skipped or data. `faults` numbers each cell's problem."""

    number: int
    kind: str
    cells: list[str]
    faults: dict[int, int]
    why_skipped: str


def grid_rows(view: SheetView, columns: list[int]) -> list[GridRow]:
    """The rows to show, by their numbers in the spreadsheet."""
    layout = view.layout
    grid, shape = layout.source.grid, layout.shape
    skipped = view.reader.record.skipped_rows if view.reader else {}
    reasons = {line: why for why, lines in skipped.items() for line in lines[: len(grid.top)]}
    faults: dict[int, dict[int, int]] = {}
    for number, problem in enumerate(view.problems, start=1):
        own = _columns_of(problem, view) or columns
        for line in problem.lines[problem.lines <= len(grid.top)].tolist():
            faults.setdefault(line, {}).update(dict.fromkeys(own, number))
    rows, start = [], shape.region.top if shape.region else 0
    most = max(layout.skip + 10, start + min(MOST_ROWS, _MOST_CELLS // max(len(columns), 1)))
    for line, cells in enumerate(grid.top[start:most], start=start + 1):
        origin = shape.origins.get(line)
        why = "" if origin else reasons.get(line, "")
        kind = "title" if line <= layout.first else "header" if line <= layout.skip else "data"
        if any(cells) or not shape.origins:
            number, kind = origin.row if origin else line, "skipped" if why else kind
            rows.append(GridRow(number, kind, cells, faults.get(line, {}), why))
    return rows


def _columns_of(problem: Problem, view: SheetView) -> list[int]:
    """The sheet's columns that a problem's cells are read from."""
    letter = problem.sheet.letters.get(problem.column, "")
    own = [field for field in view.layout.fields if field.name == problem.column]
    if letter.isalpha():
        own = [field for field in own if field.index == column_index(letter)]
    return [index for field in own for index in field.indices]
