"""A sheet's cells as the file holds them, before any has a meaning."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.containers.cell import Cells, Fact, as_mask, cell_text
from rccheck.containers.shape import Shape
from rccheck.errors import CheckError
from rccheck.evaluation.rows import Sheet

__all__ = [
    "Batch",
    "Cells",
    "Grid",
    "as_mask",
    "batch_of",
    "column_index",
    "grid_of_rows",
    "letter",
]

MOST_COLUMNS = 1000
TOP_ROWS = 120

# A row and a column, each counted from 0.
Position = tuple[int, int]


def letter(index: int) -> str:
    """A column's letter in a spreadsheet: A for 0, AA for 26."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    """The column that a spreadsheet calls by these letters: 0 for A."""
    index = 0
    for each in letters.upper():
        index = 26 * index + ord(each) - ord("A") + 1
    return index - 1


class Batch(NamedTuple):
    """Rows under the header. `overflowing` marks those with more cells than the header has."""

    columns: list[Cells]
    lines: Integers
    overflowing: Mask | np.bool_ = np.False_


@dataclass
class Grid:
    """`top` holds the first rows as text; `body(n)` gives the rows after the first n.

    `top_facts` are those of the cells in `top`. `facts` say how the file was read, and
    `assumptions` what had to be guessed to read it. `height` is about how many rows there are,
    if that is known, and `shape` says how the grid was cut or turned from its sheet.
    """

    file: str
    sheet: str
    top: list[list[str]]
    body: Callable[[int], Iterator[Batch]]
    names_its_columns: bool = False
    separator: str = ""
    facts: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    top_facts: Mapping[Position, Fact] = field(default_factory=dict)
    height: int | None = None
    shape: Shape = field(default_factory=Shape)
    comments: Mapping[Position, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        width = max(map(len, self.top), default=0)
        if width > MOST_COLUMNS:
            raise CheckError(f"{self}: has over {MOST_COLUMNS:,} columns. Delete the unused ones.")
        self.top = [[cell[:300] for cell in row] + [""] * (width - len(row)) for row in self.top]

    def __str__(self) -> str:
        return str(Sheet(self.file, self.sheet))

    def facts_at(self, row: int, column: int) -> Fact:
        """The facts about one cell of `top`."""
        return self.top_facts.get((row, column), Fact.NONE)

    def place(self, column: int) -> str:
        """Where a column stands in the sheet: "column C", or "row 5" if the sheet was turned."""
        return self.shape.places.get(column, f"column {letter(column)}")

    def cell(self, column: int, line: int) -> str:
        """Where a cell of the body stands in the sheet, such as "cell D14"."""
        origin = self.shape.origins.get(line)
        return origin.cell(letter(column)) if origin else f"cell {letter(column)}{line}"


def batch_of(rows: Sequence[Sequence[object]], first_line: int, width: int) -> Batch:
    """Rows of values, cut or padded to one width."""
    columns = list(zip_longest(*rows, fillvalue=""))[:width]
    columns += [("",) * len(rows)] * (width - len(columns))
    lines = np.arange(first_line, first_line + len(rows), dtype=np.int32)
    return Batch([Cells.of_values(column) for column in columns], lines)


def grid_of_rows(file: str, sheet: str, rows: Sequence[Sequence[object]]) -> Grid:
    """A grid of plain values, row by row."""
    top = [[cell_text(value) for value in row] for row in rows[:TOP_ROWS]]
    width = max(map(len, top), default=0)

    def body(skip: int) -> Iterator[Batch]:
        yield batch_of(rows[skip:], skip + 1, width)

    return Grid(file, sheet, top, body, height=len(rows))
