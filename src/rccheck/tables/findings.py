"""What reading found besides the data: rejected cells, skipped files and rows, odd columns."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa

from rccheck.arrays import Integers
from rccheck.errors import CheckError
from rccheck.evaluation.rows import Sheet
from rccheck.units import System


class UnknownTableError(CheckError):
    """It is not clear which table a sheet holds, or where its header is."""


class UnreadableError(ValueError):
    """A cell cannot be read. The message completes "'text' ..." and gives the remedy."""


@dataclass(frozen=True)
class Problem:
    """The cells of one column that were rejected for one reason."""

    sheet: Sheet
    column: str
    reason: str
    lines: Integers
    texts: pa.Array | None = None

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def rows(self) -> Integers:
        """The cells' rows as the spreadsheet numbers them."""
        if not self.sheet.origins:
            return self.lines
        rows = []
        for line in self.lines.tolist():
            cell = re.match(r"cells? [A-Z]+(\d+)", self.sheet.cell(self.column, line))
            rows.append(int(cell[1]) if cell else self.sheet.row(line))
        return np.array(rows, dtype=self.lines.dtype)

    def describe(self, position: int) -> str:
        """One of the cells: where it is, what it holds, and the remedy."""
        text = "" if self.texts is None else self.texts[position].as_py()
        letter = self.sheet.letters.get(self.column, "")
        column = f"{letter} ({self.column})" if letter.isalpha() else self.column
        where = f"{self.sheet}, row {self.lines[position]}" + (
            f", column {column}" if column else ""
        )
        if (line := int(self.lines[position])) in self.sheet.origins:
            named = f" ({self.column})" if self.column else ""
            where = f"{self.sheet}, {self.sheet.cell(self.column, line)}{named}"
        shown = f"'{text[:40]}…' " if len(text) > 40 else f"'{text}' " if text else ""
        return f"{where}: {shown}{self.reason}"


@dataclass
class ColumnRead:
    """How one column was read. One that `is_unknown` was not, and is not plainly harmless.

    `suggestion` is a guess at its meaning, and `likely_unit` at a unit that it does not state.
    """

    letter: str
    header: str
    meaning: str = ""
    unit: str = ""
    suggestion: str = ""
    ignored: bool = False
    is_set_aside: bool = False
    is_unknown: bool = False
    place: str = ""  # where it stands in the sheet, if reshaping moved it
    first_values: tuple[str, ...] = ()
    likely_unit: str = ""


@dataclass
class SheetRead:
    """How one sheet was read. Each row under its header is data or in `skipped_rows`."""

    sheet: Sheet
    table: str
    header_rows: tuple[int, ...]
    columns: list[ColumnRead]
    facts: list[str]
    rows: int = 0
    skipped_rows: dict[str, list[int]] = field(default_factory=dict)
    likely_units: dict[str, str] = field(default_factory=dict)  # as `column_units` would say

    @property
    def unrecognised(self) -> list[ColumnRead]:
        """The columns that are neither read nor knowingly passed over."""
        return [column for column in self.columns if not column.meaning and not column.ignored]


@dataclass
class UnknownSheet:
    """A sheet in which no table was recognised, and what can be guessed of it.

    `settings` are the keys of a `files` entry that reads it by the guesses, and `remedy` says
    where to put them. Both are empty where there is too little to go on.
    """

    sheet: Sheet
    reason: str
    header_row: int
    columns: list[ColumnRead]
    table: str
    system: System | None
    settings: dict[str, object]
    remedy: str
    is_like_a_table: bool


@dataclass
class Findings:
    """`assumptions` counts the rows that rest on each; `supplied`, those the project fills.

    `unused` names, with its remedy, each input that could matter but was not used and belongs to
    no one item. It leaves the run incomplete.
    """

    inputs: list[tuple[Path, str, str]] = field(default_factory=list)
    sheets: list[SheetRead] = field(default_factory=list)
    unknown_sheets: list[UnknownSheet] = field(default_factory=list)
    skipped: list[tuple[str, str]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    assumptions: Counter[tuple[str, str]] = field(default_factory=Counter)
    supplied: Counter[tuple[str, str, str]] = field(default_factory=Counter)
    unused: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    ignored_cases: list[str] = field(default_factory=list)  # load cases with forces, set aside
    scope: str = ""  # what the project file limits the audit to
    # What the user has yet to settle, for a form to ask.
    untyped_cases: list[str] = field(default_factory=list)
    combinations_in_use: list[str] = field(default_factory=list)
    frameless_marks: list[tuple[str, str]] = field(default_factory=list)  # level and id

    @property
    def rejected(self) -> int:
        """How many cells were rejected."""
        return sum(map(len, self.problems))

    def described(self, each: int) -> Iterator[str]:
        """The first few cells of each problem, and a count of the rest."""
        for problem in self.problems:
            shown = min(len(problem), each)
            for position in range(shown):
                more = len(problem) - shown if position == shown - 1 else 0
                yield problem.describe(position) + (f" ({more:,} more like it)" if more else "")
