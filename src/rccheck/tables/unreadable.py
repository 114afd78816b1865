"""Cells that no column may read, whatever its kind: errors, unsaved formulas and what is struck."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask
from rccheck.containers.cell import Cells, Fact, as_mask
from rccheck.containers.grid import Grid

UNREADABLE = Fact.ERROR | Fact.UNSAVED | Fact.STRUCK | Fact.STRUCK_HEADER

# A text file keeps only an error's name: #REF!, #N/A, #¡VALOR!, or LibreOffice's Err:502.
ERROR_NAME = r"^(#[¡¿]?[A-ZÁÉÍÓÚÜА-Я/0_.]{3,}[!?]|#N/A|#NV|#N/D|#ERROR|Err:\d{3})$"
IS_ERROR = "is a spreadsheet error. Mend the formula."
STRUCK_ROW = "the row is struck out. Delete it, or remove the line through it."
_REASONS = {
    Fact.STRUCK_HEADER: "is under a header that is struck out. Delete the column, or remove the "
    "line through its header.",
    Fact.STRUCK: "is struck out, wholly or in part. Delete what no longer holds, or remove the "
    "line through it.",
    Fact.ERROR: IS_ERROR,
    Fact.UNSAVED: "is a formula with no saved value. Open the workbook in Excel and save it again.",
}


def unreadable_cells(cells: Cells) -> dict[str, Mask]:
    """The cells whose facts rule them out, each under one reason."""
    if cells.facts is None:
        return {}
    faults, left = {}, np.ones(len(cells), dtype=bool)
    for fact, reason in _REASONS.items():
        if (where := cells.have(fact) & left).any():
            faults[reason] = where
            left = left & ~where
    return faults


def opens_broken(columns: list[Cells], rows: Integers) -> Mask:
    """Which of these rows open with an error or an unsaved formula, and so not with a label."""
    broken, opened = np.zeros(len(rows), dtype=bool), np.zeros(len(rows), dtype=bool)
    for column in columns:
        cells = column.take(rows)
        is_error_name = as_mask(pc.match_substring_regex(cells.strings, ERROR_NAME))
        broken |= (cells.have(Fact.ERROR | Fact.UNSAVED) | is_error_name) & ~opened
        opened |= cells.filled
    return broken


def under_headers(columns: list[Cells], grid: Grid, header_rows: range) -> list[Cells]:
    """The columns, with each filled cell under a struck header marked so."""
    struck = {
        column
        for (row, column), facts in grid.top_facts.items()
        if row in header_rows and facts & Fact.STRUCK
    }
    return [
        cells.marked(cells.filled, Fact.STRUCK_HEADER) if index in struck else cells
        for index, cells in enumerate(columns)
    ]


def title_facts(grid: Grid, row: int, label: int, value: str) -> Fact:
    """What makes a title's value unreadable: in its label's cell, or in the next if it is there."""
    cells, facts = grid.top[row], grid.facts_at(row, label)
    beside = (i for i in range(label + 1, len(cells)) if cells[i] not in ("", cells[label]))
    index = next(beside, None)
    if index is not None and f"{value} ".startswith(f"{cells[index]} "):  # a unit may follow
        facts |= grid.facts_at(row, index)
    return facts & UNREADABLE


def struck_rows(columns: Collection[Cells], size: int) -> Mask:
    """The rows that have several filled cells, and all of them struck out."""
    if all(cells.facts is None for cells in columns):
        return np.zeros(size, dtype=bool)
    struck = np.sum([cells.have(Fact.STRUCK) & cells.filled for cells in columns], axis=0)
    filled = np.sum([cells.filled for cells in columns], axis=0)
    return np.asarray((struck == filled) & (filled > 1))


def without_strike(cells: Cells, rows: Mask) -> Cells:
    """These cells, as if those of some rows were not struck out."""
    if cells.facts is None:
        return cells
    return replace(cells, facts=np.where(rows, cells.facts & ~np.uint8(Fact.STRUCK), cells.facts))
