"""What each workbook format is read into: a sheet's values, facts and merged ranges."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from rccheck.containers.cell import Fact, cell_text
from rccheck.containers.grid import MOST_COLUMNS, TOP_ROWS, Batch, Grid, Position, batch_of, letter
from rccheck.units import parse_unit

MOST_CELLS = 30_000_000

# What a number format prints as it stands: quoted text, escapes, padding, colours and locales.
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)
_FIGURE_AND_TEXT = re.compile(
    r'(?:\[[^\]]*\]|[_*].)*(?:General|[#0?,. /]*[#0?]\.?)(,*)((?:"[^"]*"|\\.|[^;"\\])*)'
)


class LockedError(Exception):
    """The workbook has a password."""


class TooLargeError(Exception):
    """The workbook is over the limit that the message names."""


def refuse_oversize(rows: int, columns: int) -> None:
    """One stray cell in a far corner makes a reader lay out every cell up to it."""
    if columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise TooLargeError(f"{MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells a sheet")


def is_percent_format(code: str) -> bool:
    """Whether a number format multiplies by 100, as 0.0% does and 0.0"%" does not."""
    return "%" in _LITERAL.sub("", code)


def is_elapsed_format(code: str) -> bool:
    """Whether a number format counts past 24 hours, as [h]:mm does."""
    return "[" in _LITERAL.sub("", code)


class ShownUnit(NamedTuple):
    """A unit that a number format prints after the figure, which it first divides by `scale`."""

    label: str
    scale: float = 1


def shown_unit(text: str, scale: float = 1) -> ShownUnit | None:
    """The unit, if the text is one. A lone letter, as in 2F, is likelier part of a name."""
    text = text.strip()
    is_unit = text != "%" and (len(text) > 1 or text in "mtk\"'") and parse_unit(text)
    return ShownUnit(text, scale) if text and is_unit else None


def format_unit(code: str) -> ShownUnit | None:
    """The unit in a number format such as 0.0" kip-ft". Each comma before it divides by 1,000."""
    found = _FIGURE_AND_TEXT.match(code)
    if not found:
        return None
    parts = re.findall(r'"([^"]*)"|\\(.)|[_*].|(.)', found[2])
    return shown_unit("".join(map("".join, parts)), 1000 ** len(found[1]))


@dataclass
class Content:
    """A sheet's values row by row, with the facts of those cells that have any.

    A time is a `time` or a `timedelta`. Each of `merges` gives a range's first and last cell.
    """

    rows: list[list[Any]] = field(default_factory=list)
    facts: dict[Position, Fact] = field(default_factory=dict)
    merges: list[tuple[Position, Position]] = field(default_factory=list)
    from_1904: bool = False
    comments: dict[Position, str] = field(default_factory=dict)

    def value(self, at: Position) -> Any:
        """What a cell holds, which outside the rows is nothing."""
        row, column = at
        inside = row < len(self.rows) and column < len(self.rows[row])
        return self.rows[row][column] if inside else ""

    def put(self, at: Position, value: object) -> None:
        """Sets a cell's value, even outside the rows."""
        row, column = at
        self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        self.rows[row] += [""] * (column + 1 - len(self.rows[row]))
        self.rows[row][column] = value

    def put_error(self, at: Position, name: str) -> None:
        """Sets a cell to an error, such as #REF!."""
        self.put(at, name or "#ERROR")
        self.facts[at] = Fact.ERROR

    def put_unsaved(self, at: Position, formula: str = "") -> None:
        """Sets a cell to a formula that has no value, shown by its text if that is known."""
        self.put(at, f"={formula}" if formula else f"=… in {letter(at[1])}{at[0] + 1}")
        self.facts[at] = Fact.UNSAVED

    def put_unit(self, at: Position, unit: ShownUnit | None) -> None:
        """Writes the unit that a number is shown with into its cell, as if it had been typed."""
        value = self.value(at)
        if unit and type(value) in (float, int):
            # A fourth decimal keeps 1.125 from being read as thousands.
            figure = re.sub(r"\.\d{3}$", r"\g<0>0", cell_text(value / unit.scale))
            self.put(at, f"{figure} {unit.label}")

    def put_style(self, at: Position, facts: Fact) -> None:
        """Adds what a cell's style says, as far as that bears on the value it holds."""
        value = self.value(at)
        if type(value) not in (float, int):
            facts = facts & Fact.STRUCK if cell_text(value) else Fact.NONE
        if facts:
            self.facts[at] = self.facts[at] | facts if at in self.facts else facts

    def grid(self, file: str, sheet: str) -> Grid:
        """The sheet as a grid, with every cell of a merged range filled."""
        width = max(map(len, self.rows), default=0)
        for row in self.rows:
            row += [""] * (width - len(row))
        self._fill_merges()
        top = [
            [cell_text(value, self.facts.get((r, c), 0)) for c, value in enumerate(row)]
            for r, row in enumerate(self.rows[:TOP_ROWS])
        ]
        top_facts = {at: facts for at, facts in self.facts.items() if at[0] < TOP_ROWS}
        body = partial(self._body, width=width)
        return Grid(
            file,
            sheet,
            top,
            body,
            top_facts=top_facts,
            height=len(self.rows),
            comments=self.comments,
        )

    def _fill_merges(self) -> None:
        for (top, left), (bottom, right) in self.merges:
            value, facts = self.value((top, left)), self.facts.get((top, left))
            for row, cells in enumerate(self.rows[top : bottom + 1], start=top):
                for column in range(left, min(right + 1, len(cells))):
                    cells[column] = value
                    self.facts.pop((row, column), None)
                    if facts:
                        self.facts[row, column] = facts

    def _body(self, skip: int, width: int) -> Iterator[Batch]:
        batch = batch_of(self.rows[skip:], skip + 1, width)
        rows_with: dict[tuple[int, Fact], list[int]] = defaultdict(list)
        for (row, column), facts in self.facts.items():
            if row >= skip:
                rows_with[column, facts].append(row - skip)
        columns = [replace(cells, from_1904=self.from_1904) for cells in batch.columns]
        for (column, facts), rows in rows_with.items():
            where = np.zeros(len(batch.lines), dtype=bool)
            where[rows] = True
            columns[column] = columns[column].marked(where, facts)
        yield batch._replace(columns=columns)


class Worksheet(NamedTuple):
    """A sheet of a workbook, which is not read until `read` is called."""

    name: str
    hidden: bool
    read: Callable[[], Content]
