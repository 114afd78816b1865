"""Keeps part of a sheet. The rest is blanked, so that every row and column keeps its name."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa

from rccheck.containers.cell import Cells, Fact
from rccheck.containers.grid import TOP_ROWS, Batch, Grid, Position, letter
from rccheck.containers.shape import Region, ShapeStep

# A sheet longer than this is streamed, and its shape is told from its first rows alone.
MOST_ROWS_SEARCHED = 5000
TO_THE_END = 2**31 - 1


@dataclass
class SheetText:
    """A sheet's first rows as text, with their facts. `is_whole` says that there are no more."""

    rows: list[list[str]]
    facts: dict[Position, Fact]
    is_whole: bool

    @staticmethod
    def of(grid: Grid, least: int = 0) -> "SheetText":
        """The whole of a short sheet, and at least so many rows of a long one."""
        text = SheetText(list(grid.top), dict(grid.top_facts), len(grid.top) < TOP_ROWS)
        is_short = grid.height is not None and grid.height <= MOST_ROWS_SEARCHED
        if text.is_whole or not (is_short or least > len(grid.top)):
            return text
        most = TO_THE_END if is_short else least
        for batch in grid.body(len(grid.top)):
            wanted = np.arange(min(len(batch.lines), most - len(text.rows)))
            text._extend([cells.take(wanted) for cells in batch.columns])
            if len(text.rows) >= most:
                return text
        text.is_whole = True
        return text

    def _extend(self, columns: list[Cells]) -> None:
        for column, cells in enumerate(columns):
            for row in np.flatnonzero(cells.all_facts).tolist():
                self.facts[len(self.rows) + row, column] = Fact(int(cells.all_facts[row]))
        self.rows += map(list, zip(*(cells.strings.to_pylist() for cells in columns), strict=True))

    def within(self, region: Region) -> list[list[str]]:
        """The rows down to the region's last, blank outside it."""
        margin = [""] * region.left
        inside = [
            margin + row[region.left : region.right]
            for row in self.rows[region.top : region.bottom]
        ]
        return [[""] * len(inside[0])] * region.top + inside if inside else []


def region_keys(region: Region) -> dict[str, object]:
    """The keys that state a region in the project file."""
    keys: dict[str, object] = {"first_row": region.top + 1}
    if region.bottom < TO_THE_END:
        keys["last_row"] = region.bottom
    return keys | {"first_column": letter(region.left), "last_column": letter(region.right - 1)}


def cropped(grid: Grid, text: SheetText, region: Region, header: int) -> Grid:
    """The grid of one region, whose header is at about row `header`. Its body is still streamed."""
    top = text.within(region._replace(bottom=min(region.bottom, header + TOP_ROWS)))
    top_facts = {
        (row, column): facts
        for (row, column), facts in text.facts.items()
        if region.top <= row < len(top) and region.left <= column < region.right
    }

    def body(skip: int) -> Iterator[Batch]:
        for batch in grid.body(skip):
            rows = np.flatnonzero((batch.lines > region.top) & (batch.lines <= region.bottom))
            columns = [cells.take(rows) for cells in batch.columns[: region.right]]
            overflowing = np.broadcast_to(batch.overflowing, len(batch.lines))[rows]
            # Cells to the right of the region are another table's, not too many for this one.
            overflowing = overflowing & (region.right >= len(batch.columns))
            yield Batch(_blanked(columns, range(region.left)), batch.lines[rows], overflowing)
            if len(batch.lines) and batch.lines[-1] >= region.bottom:
                return

    keys = region_keys(region)
    end = f"row {region.bottom}" if "last_row" in keys else "the end"
    columns = f"columns {keys['first_column']} to {keys['last_column']}"
    step = ShapeStep("region", f"the table in {columns}, from row {region.top + 1} to {end}", keys)
    shape = replace(grid.shape, steps=(*grid.shape.steps, step), region=region)
    return replace(grid, top=top, body=body, top_facts=top_facts, shape=shape)


def without_columns(grid: Grid, indices: Collection[int], first: int) -> Grid:
    """The grid with spacer columns blanked, from row `first` down."""
    top = grid.top[:first] + [
        ["" if index in indices else cell for index, cell in enumerate(row)]
        for row in grid.top[first:]
    ]

    def body(skip: int) -> Iterator[Batch]:
        for batch in grid.body(skip):
            yield batch._replace(columns=_blanked(batch.columns, indices))

    letters = ", ".join(map(letter, sorted(indices)))
    text = f"spacers, which hold nothing of their own under a merged header: {letters}"
    steps = (*grid.shape.steps, ShapeStep("spacers", text, {}))
    return replace(grid, top=top, body=body, shape=replace(grid.shape, steps=steps))


def _blanked(columns: list[Cells], indices: Collection[int]) -> list[Cells]:
    return [
        Cells(pa.repeat("", len(cells))) if index in indices else cells
        for index, cells in enumerate(columns)
    ]
