"""A grid held in memory cell by cell, so that cells can be moved and still be traced."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from rccheck.containers.cell import Cells, Fact
from rccheck.containers.grid import TOP_ROWS, Batch, Grid, Position, letter
from rccheck.containers.shape import Shape, ShapeStep
from rccheck.evaluation.origins import Origin
from rccheck.tables.unreadable import UNREADABLE


class Cell(NamedTuple):
    """A cell's text, its number if it is stored as one, and the cells of the sheet it is from."""

    text: str = ""
    number: float = math.nan
    facts: int = 0
    at: tuple[str, ...] = ()

    def saying(self, text: str) -> "Cell":
        """This cell with other words in it. One that was unreadable still is."""
        return Cell(text, math.nan, self.facts & UNREADABLE, self.at)


def joined(cells: Sequence[Cell], separator: str) -> Cell:
    """Several cells as one, which is unreadable if any of them is."""
    facts = 0
    for cell in cells:
        facts |= cell.facts & UNREADABLE
    if len(cells) == 1:
        return cells[0]
    at = tuple(dict.fromkeys(name for cell in cells for name in cell.at))
    return Cell(separator.join(cell.text for cell in cells), math.nan, facts, at)


def agreed(cells: Sequence[Cell], separator: str = " or ") -> Cell:
    """What cells that should say one thing say. If they differ, no column can read the result."""
    by_text: dict[str, Cell] = {}
    for cell in cells:
        if cell.text:
            first = by_text.get(cell.text, cell)
            by_text[cell.text] = first._replace(facts=first.facts | cell.facts & UNREADABLE)
    if not by_text:
        return cells[0] if cells else Cell()
    return joined(list(by_text.values()), separator)


class Line(NamedTuple):
    """A row and its number. One that is put together has the `origin` of its row and place."""

    number: int
    cells: list[Cell]
    overflows: bool = False
    origin: tuple[int, str] | None = None

    @property
    def texts(self) -> list[str]:
        """Its cells as text."""
        return [cell.text for cell in self.cells]


def rows_text(first: int, last: int) -> str:
    """Such as "rows 2-5"."""
    return f"row {first}" if first == last else f"rows {first}-{last}"


@dataclass
class Page:
    """`head` holds the rows down to the end of the header, and `lines` those below."""

    grid: Grid
    head: list[list[Cell]]
    lines: list[Line]
    from_1904: bool = False

    @staticmethod
    def of(grid: Grid, skip: int) -> "Page":
        """A grid whose data follow `skip` rows."""
        head = [
            [
                Cell(text, math.nan, grid.facts_at(row, column), (f"{letter(column)}{row + 1}",))
                for column, text in enumerate(texts)
            ]
            for row, texts in enumerate(grid.top[:skip])
        ]
        page = Page(grid, head, [])
        for batch in grid.body(skip):
            page.lines += _lines(batch, grid.shape)
            page.from_1904 |= any(cells.from_1904 for cells in batch.columns)
        return page

    def reshaped(self, step: ShapeStep, shape: Shape | None = None) -> Grid:
        """The page as a grid, with the step recorded in the `shape`, or else in the grid's own."""
        width = len(self.head[-1])
        origins = {line.number: _origin(line) for line in self.lines if line.origin}
        shape = shape or self.grid.shape
        shape = replace(shape, steps=(*shape.steps, step), origins=origins)
        rows = [cells[:width] for cells in self.head] + [x.cells for x in self.lines[:TOP_ROWS]]
        top_facts: dict[Position, Fact] = {
            (row, column): Fact(cell.facts)
            for row, cells in enumerate(rows)
            for column, cell in enumerate(cells)
            if cell.facts
        }

        def body(skip: int) -> Iterator[Batch]:
            if lines := self.lines[max(skip - len(self.head), 0) :]:
                yield self._batch(lines)

        top = [[cell.text for cell in cells] for cells in rows]
        return replace(self.grid, top=top, body=body, top_facts=top_facts, shape=shape)

    def _batch(self, lines: list[Line]) -> Batch:
        columns = []
        for cells in zip(*(line.cells for line in lines), strict=True):
            texts = [cell.text if math.isnan(cell.number) else "" for cell in cells]
            numbers = np.array([cell.number for cell in cells], dtype=np.float64)
            facts = np.array([cell.facts for cell in cells], dtype=np.uint8)
            own_facts = facts if facts.any() else None
            columns.append(Cells(pa.array(texts, pa.string()), numbers, own_facts, self.from_1904))
        line_numbers = np.array([line.number for line in lines], dtype=np.int32)
        return Batch(columns, line_numbers, np.array([line.overflows for line in lines]))


def _origin(line: Line) -> Origin:
    assert line.origin
    return Origin(*line.origin, {letter(index): cell.at for index, cell in enumerate(line.cells)})


def _lines(batch: Batch, shape: Shape) -> Iterator[Line]:
    size = len(batch.lines)
    columns = [
        zip(
            cells.strings.to_pylist(),
            [math.nan] * size if cells.numbers is None else cells.numbers.tolist(),
            cells.all_facts.tolist(),
            strict=True,
        )
        for cells in batch.columns
    ]
    letters = [letter(index) for index in range(len(columns))]
    overflowing = np.broadcast_to(batch.overflowing, size).tolist()
    rows = zip(*columns, strict=True)
    for number, overflows, row in zip(batch.lines.tolist(), overflowing, rows, strict=True):
        origin = shape.origins.get(number)
        cells = [
            Cell(
                text, figure, facts, origin.cells.get(name, ()) if origin else (f"{name}{number}",)
            )
            for name, (text, figure, facts) in zip(letters, row, strict=True)
        ]
        yield Line(number, cells, overflows, (origin.row, origin.place) if origin else None)
