"""Typed rows: each cell's value, whether it has one, and where it came from."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from rccheck.arrays import Entry, Floats, Integers, Mask, scalar_code
from rccheck.evaluation.origins import Origin
from rccheck.language.tree import Node
from rccheck.language.values import NAN, Pool


class State(IntEnum):
    """A state from `EXPLAINED` up is missing for one of its column's `reasons`."""

    GIVEN = 0
    FROM_FORCES = 1
    FROM_MODEL = 2
    FROM_PROJECT = 3
    BLANK = 4
    ABSENT = 5
    REJECTED = 6
    EXPLAINED = 7


# A state is one byte, which bounds the reasons that a column can tell apart.
_MOST_REASONS = np.iinfo(np.int8).max - State.EXPLAINED
_ANOTHER_REASON = "an input is in doubt, as for the items before it"


def take(array: NDArray[Entry], rows: Any) -> NDArray[Entry]:
    """Rows of an array; a scalar stands for all of them."""
    return array[..., rows] if array.ndim and array.shape[-1] != 1 else array


def _take_cells(array: NDArray[Entry], rows: Any) -> NDArray[Entry]:
    return array[rows] if array.ndim else array


@dataclass(frozen=True, eq=False)
class Column:
    """Numbers in base units, or for text and call-outs, positions in `labels`."""

    values: Floats
    state: Integers
    labels: Any = None
    reasons: tuple[str, ...] = ()

    @staticmethod
    def of_values(values: Floats, kind: str, pool: Pool) -> "Column":
        """The cells that hold a formula's values, whose texts and call-outs are in the pool."""
        if kind in ("number", "truth", "any"):
            return Column(values, scalar_code(State.GIVEN))
        positions, numbers = pd.factorize(np.atleast_1d(values))
        entries = [pool.entries[int(number)] for number in numbers]
        cells = np.where(positions < 0, NAN, positions).reshape(values.shape)
        labels = pa.array(entries, pa.string()) if kind == "text" else entries
        return Column(cells, scalar_code(State.GIVEN), labels)

    def take(self, rows: Any) -> "Column":
        """The cells of these rows."""
        values, state = _take_cells(self.values, rows), _take_cells(self.state, rows)
        return Column(values, state, self.labels, self.reasons)

    @property
    def unfilled(self) -> Mask:
        """Where a default may go: never in a rejected cell."""
        unfilled: Mask = (self.state == State.BLANK) | (self.state == State.ABSENT)
        return unfilled

    def codes(self, size: int) -> Integers:
        """Equal cells share a whole number; a missing cell has -1."""
        if self.labels is None:
            return pd.factorize(np.broadcast_to(self.values, size))[0]
        return np.broadcast_to(np.fmax(self.values, -1).astype(np.int32), size)

    def entries(self) -> list[Any]:
        """The labels, as Python values."""
        return self.labels.to_pylist() if isinstance(self.labels, pa.Array) else list(self.labels)

    def without_spare_labels(self) -> "Column":
        """The same cells, with only the labels that they use."""
        positions, used = pd.factorize(np.atleast_1d(self.values))
        kept = used.astype(np.intp)
        is_text = isinstance(self.labels, pa.Array)
        labels = self.labels.take(kept) if is_text else [self.labels[each] for each in kept]
        values = np.where(positions < 0, NAN, positions).reshape(self.values.shape)
        return replace(self, values=values, labels=labels)

    def filled(self, where: Mask, other: "Column") -> "Column":
        """This column, with the cells of `other` where `where` holds."""
        own, its, labels = self.values, other.values, self.labels
        if other.labels is not None:
            (own, its), labels = _relabelled([self, other])
        (own_state, its_state), reasons = _with_shared_reasons([self, other])
        state = np.asarray(np.where(where, its_state, own_state), dtype=np.int8)
        return Column(np.where(where, its, own), state, labels, reasons)

    def explained(self, where: Mask, reasons: Sequence[str]) -> "Column":
        """This column, missing where the mask holds: for one reason, or for one a marked row."""
        numbers, distinct = pd.factorize(np.array(reasons, dtype=object))
        kept = (*distinct[: _MOST_REASONS - 1], _ANOTHER_REASON)
        state = np.zeros(len(where), dtype=np.int8)
        state[where] = State.EXPLAINED + np.minimum(numbers, len(kept) - 1)
        return self.filled(where, Column(NAN, state, None, kept))


ABSENT = Column(NAN, scalar_code(State.ABSENT))
BLANK = Column(NAN, scalar_code(State.BLANK))
REJECTED = Column(NAN, scalar_code(State.REJECTED))


def _relabelled(columns: Sequence[Column]) -> tuple[list[Floats], Any]:
    """The columns' values as positions in one list of labels."""
    labelled = [column for column in columns if column.labels is not None]
    if not labelled or all(column.labels is labelled[0].labels for column in labelled):
        return [c.values for c in columns], labelled[0].labels if labelled else None
    if isinstance(labelled[0].labels, pa.Array):
        encoded = pa.concat_arrays([c.labels for c in labelled]).dictionary_encode()
        positions, labels = encoded.indices.to_numpy(), encoded.dictionary
    else:
        index: dict[Any, int] = {}
        positions = np.array([index.setdefault(e, len(index)) for c in labelled for e in c.labels])
        labels = list(index)
    values, start = [], 0
    for column in columns:
        count = 0 if column.labels is None else len(column.labels)
        values.append(looked_up(positions[start : start + count], column.values))
        start += count
    return values, labels


def _with_shared_reasons(columns: Sequence[Column]) -> tuple[list[Integers], tuple[str, ...]]:
    """The columns' states as positions in one list of reasons."""
    lists = list(dict.fromkeys(column.reasons for column in columns if column.reasons))
    if len(lists) < 2:
        return [column.state for column in columns], lists[0] if lists else ()
    reasons = list(dict.fromkeys(reason for own in lists for reason in own))
    reasons[_MOST_REASONS - 1 :] = [_ANOTHER_REASON]
    position = {reason: number for number, reason in enumerate(reasons)}
    states: list[Integers] = []
    for column in columns:
        moved = [position.get(r, len(reasons) - 1) + State.EXPLAINED for r in column.reasons]
        states.append(np.array([*range(State.EXPLAINED), *moved], dtype=np.int8)[column.state])
    return states, tuple(reasons)


def looked_up(table: NDArray[Any], positions: Floats) -> Floats:
    """`table[positions]`, and NaN where the position is."""
    return np.append(table, NAN)[np.fmax(positions, -1).astype(np.intp)]


def joined(columns: Sequence[Column], sizes: Sequence[int]) -> Column:
    """Columns of these lengths, end to end."""
    if len(columns) == 1:
        return columns[0]
    values, labels = _relabelled(columns)

    def end_to_end(arrays: Sequence[NDArray[Any]]) -> NDArray[Any]:
        return np.concatenate([np.broadcast_to(a, n) for a, n in zip(arrays, sizes, strict=True)])

    states, reasons = _with_shared_reasons(columns)
    return Column(end_to_end(values), end_to_end(states), labels, reasons)


@dataclass(frozen=True)
class Sheet:
    """Where rows were read, and the letter of each column there.

    If the sheet was reshaped, its lines and letters are not the user's: `origins` gives those.
    """

    file: str
    name: str = ""
    letters: Mapping[str, str] = field(default_factory=dict)
    origins: Mapping[int, Origin] = field(default_factory=dict)

    def row(self, line: int) -> int:
        """The number that the spreadsheet shows for a line's first row."""
        return self.origins[line].row if line in self.origins else line

    def place(self, line: int) -> str:
        """Where a line stands in the spreadsheet: "row 5", or "column C, rows 2-5"."""
        return self.origins[line].place if line in self.origins else f"row {line}"

    def cell(self, column: str, line: int) -> str:
        """Where a line's value for a column stands in the spreadsheet, such as "cell D14"."""
        letter = self.letters.get(column, "")
        if not letter.isalpha():
            return letter or self.place(line)
        return self.origins[line].cell(letter) if line in self.origins else f"cell {letter}{line}"

    def __str__(self) -> str:
        return f"{self.file}, sheet {self.name}" if self.name else self.file


def places(sheets: Sequence[Sheet], sheet: Integers, line: Integers) -> pa.Array:
    """`Sheet.place` for many rows at once."""
    texts = pc.binary_join_element_wise("row", pa.array(line).cast(pa.string()), " ")
    moved = np.isin(sheet, [number for number, each in enumerate(sheets) if each.origins])
    if not moved.any():
        return texts
    pairs = zip(sheet[moved].tolist(), line[moved].tolist(), strict=True)
    return pc.replace_with_mask(texts, moved, pa.array([sheets[s].place(n) for s, n in pairs]))


@dataclass(frozen=True)
class Term:
    """One load case's part in a combined force."""

    load: str
    factor: float
    value: float
    source: str


@dataclass(frozen=True, eq=False)
class Loading:
    """For rows that pair a member with one set of forces: which set, and from where.

    `name` is a number in the pool, or -1 for the schedule's own forces. `sums` gives, for a
    column and a `key`, each combination's name and terms, the row's own first.
    """

    name: Integers
    station: Floats
    sheet: Integers
    line: Integers
    key: Integers
    sums: Callable[[str, int], list[tuple[str, list[Term]]]]

    def take(self, rows: Any) -> "Loading":
        """The loading of these rows."""
        arrays = (self.name, self.station, self.sheet, self.line, self.key)
        name, station, sheet, line, key = (array[rows] for array in arrays)
        return Loading(name, station, sheet, line, key, self.sums)


@dataclass(frozen=True)
class Leftover:
    """Something given on a row that no column holds, and that leaves its item incomplete.

    `text` names it and the remedy. It does not count on a row where `unless` holds. One that
    `stands_for` some columns counts only where a clause could not run for want of one of them.
    """

    text: str
    unless: Node | None = None
    stands_for: frozenset[str] = frozenset()


def _unnumbered() -> Integers:
    return np.zeros(0, dtype=np.int32)


@dataclass(frozen=True, eq=False)
class Rows:
    """Rows of one table. Once in a dataset, those of an item are adjacent.

    `sheet` numbers the run's sheets, `line` is the row as a spreadsheet shows it, and
    `position` is the row's place in its whole table. A dataset fills that and `item`.
    """

    columns: Mapping[str, Column]
    sheet: Integers
    line: Integers
    item: Integers = field(default_factory=_unnumbered)
    position: Integers = field(default_factory=_unnumbered)
    loading: Loading | None = None
    leftovers: Mapping[Leftover, Mask] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.line)

    def column(self, name: str | None) -> Column:
        """The named column; one that was not given is absent on every row."""
        return self.columns.get(name or "", ABSENT)

    def with_columns(self, columns: Mapping[str, Column]) -> "Rows":
        """These rows, with the columns added or replaced."""
        return replace(self, columns={**self.columns, **columns})

    def with_leftover(self, leftover: Leftover, where: Mask) -> "Rows":
        """These rows, with the leftover on those where the mask holds."""
        if not np.any(where):
            return self
        mask = np.broadcast_to(where | self.leftovers.get(leftover, False), len(self))
        return replace(self, leftovers={**self.leftovers, leftover: mask})

    def take(self, rows: Any) -> "Rows":
        """Some of the rows, by a slice, a mask or their numbers."""
        return Rows(
            {name: column.take(rows) for name, column in self.columns.items()},
            self.sheet[rows],
            self.line[rows],
            self.item[rows] if len(self.item) else self.item,
            self.position[rows] if len(self.position) else self.position,
            self.loading and self.loading.take(rows),
            {leftover: where[rows] for leftover, where in self.leftovers.items()},
        )

    @cached_property
    def starts(self) -> Integers:
        """The first row of each item."""
        return np.flatnonzero(np.diff(self.item, prepend=-1))

    @cached_property
    def local_item(self) -> Integers:
        """Each row's item, counted from the first one here."""
        items: Integers = np.cumsum(np.diff(self.item, prepend=-1) != 0) - 1
        return items

    @staticmethod
    def joined(parts: Sequence["Rows"]) -> "Rows":
        """Rows that are not yet in a dataset, end to end."""
        sizes = [len(part) for part in parts]
        names = dict.fromkeys(name for part in parts for name in part.columns)
        leftovers = {
            leftover: np.concatenate(
                [part.leftovers.get(leftover, np.zeros(len(part), bool)) for part in parts]
            )
            for leftover in dict.fromkeys(each for part in parts for each in part.leftovers)
        }
        return Rows(
            {name: joined([part.column(name) for part in parts], sizes) for name in names},
            np.concatenate([part.sheet for part in parts]),
            np.concatenate([part.line for part in parts]),
            leftovers=leftovers,
        )


def numbered(*codes: Integers) -> Integers:
    """One whole number for each distinct set of codes, in order of first appearance."""
    key = np.zeros(len(codes[0]), dtype=np.int64)
    for count, code in enumerate(codes):
        key = (pd.factorize(key)[0] if count > 1 else key) * (int(code.max(initial=0)) + 2)
        key += code + 1
    return pd.factorize(key)[0]


def first_rows(numbers: Integers) -> Integers:
    """The first row of each number, for numbers in order of first appearance."""
    return np.flatnonzero(np.diff(np.maximum.accumulate(numbers), prepend=-1))
