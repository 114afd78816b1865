"""Results as they are stored: a block of items at a time, in arrays."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.dataset import Table
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.guesses import Question
from rccheck.evaluation.judge import Outcome, Rank, applying_to_none
from rccheck.evaluation.rows import Rows, first_rows, numbered
from rccheck.language.values import Pool
from rccheck.rulebook.pack import Clause, ColumnSpec

# A result as stored. `row` is a position in the table; `case`, `why` and `load` are in the pool.
_FIELDS = {
    "rank": np.int8,
    "ratio": np.float64,
    "value": np.float64,
    "limit": np.float64,
    "case": np.int32,
    "why": np.int32,
    "row": np.int32,
}
_LOADED_FIELDS = {"load": np.int32, "station": np.float64, "sheet": np.int32, "line": np.int32}


@dataclass
class Block:
    """The results of some items of one table, by item and then by clause.

    `checked` counts those that a clause itself came to, alerts aside. Where items have parts,
    `by_part` has the results of each.
    """

    table: Table
    fields: dict[str, NDArray[Any]]
    not_run: Counter[tuple[Clause, int]] = field(default_factory=Counter)
    assumed: Counter[Any] = field(default_factory=Counter)
    questions: list[Question] = field(default_factory=list)
    checked: int = 0
    by_part: "Block | None" = None

    def __len__(self) -> int:
        return len(self.fields["rank"])

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.fields[name]

    @property
    def item(self) -> Integers:
        """Each result's item, by its number in the table."""
        return self.table.rows.item.take(self["row"])

    def take(self, rows: Any) -> "Block":
        """These results alone."""
        return Block(self.table, {name: array[rows] for name, array in self.fields.items()})


def worst_of_parts(parts: Block, pool: Pool) -> Block:
    """For each item and clause, the highest rank, then the highest ratio, then the first."""
    table = parts.table
    clauses = table.spec.reported_clauses
    cases, case = np.unique(parts["case"], return_inverse=True)
    clause = np.array([clauses.index(pool.entries[each].clause) for each in cases], int)[case]
    order = np.lexsort((-np.nan_to_num(parts["ratio"]), -parts["rank"], clause, parts.item))
    result = parts.item[order].astype(np.int64) * len(clauses) + clause[order]
    worst = parts.take(order[np.flatnonzero(np.diff(result, prepend=-1))])
    questions = [
        each._replace(items=table.rows.item[np.searchsorted(table.parts, each.items)])
        for each in parts.questions
    ]
    return replace(parts, fields=worst.fields, questions=questions, by_part=parts)


def stored(clause: Clause, outcome: Outcome, frame: Frame) -> dict[str, NDArray[Any]]:
    """A clause's outcome as the fields of a block."""
    rows = frame.rows
    found = vars(outcome) | {"row": rows.position[outcome.row]}
    if rows.loading:
        loading = rows.loading.take(outcome.row)
        found |= vars(loading) | {"load": loading.name}
    fields = {name: found[name] for name in _FIELDS | _LOADED_FIELDS if name in found}
    if clause.under:
        fields["under"] = frame.by_row(clause.under)[outcome.row]
    return fields


def is_reported(rank: Integers) -> Mask:
    """Where a clause gives a result."""
    reported: Mask = (rank != Rank.NOT_APPLICABLE) & (rank != Rank.NOT_RUN)
    return reported


class Settled(NamedTuple):
    """What one frame came to. `unused` gives the items that each reason leaves incomplete."""

    outcomes: dict[Clause, Outcome]
    questions: list[Question]
    unused: dict[str, Mask]
    checked: int


class Tally:
    """Gathers a block from the frames that its items were judged in."""

    def __init__(self, table: Table, rows: Rows, has_forces: bool) -> None:
        self.table, self.items = table, rows.item[rows.starts]
        self.numbers = {clause: n for n, clause in enumerate(table.spec.reported_clauses)}
        shape = (len(self.numbers), len(self.items))
        kinds = _FIELDS | (_LOADED_FIELDS if has_forces else {})
        self.grid = {name: np.empty(shape, kind) for name, kind in kinds.items()}
        self.grid["rank"][:] = Rank.NOT_APPLICABLE
        if any(clause.under for clause in self.numbers):
            self.grid["under"] = np.full(shape, np.nan)
        if has_forces:
            self.grid["load"][:] = -1
        self.not_run: Counter[tuple[Clause, int]] = Counter()
        self.assumed: dict[Any, Mask] = {}
        self.unused: dict[str, Mask] = {}
        self.questions: list[Question] = []
        self.checked = 0

    def add(self, frame: Frame, found: Settled) -> None:
        """Takes in one frame's outcomes."""
        self.questions += found.questions
        self.checked += found.checked
        own = frame.rows
        is_all = len(own.starts) == len(self.items)
        place: Any = slice(None) if is_all else np.searchsorted(self.items, own.item[own.starts])
        assuming: dict[Any, Mask] = {}
        for clause, outcome in found.outcomes.items():
            if not outcome.rank.any():
                continue
            skipped, reported = outcome.rank == Rank.NOT_RUN, is_reported(outcome.rank)
            for why, count in zip(
                *np.unique(outcome.why[skipped], return_counts=True), strict=True
            ):
                self.not_run[clause, int(why)] += int(count)
            if not reported.any():
                continue
            self._store(clause, outcome, frame, place)
            for assumption in outcome.assumed:
                if assumption not in assuming:
                    assuming[assumption] = _items_assuming(frame, assumption)
                self._mask(self.assumed, assumption)[place] |= assuming[assumption] & reported
        for reason, items in found.unused.items():
            self._mask(self.unused, reason)[place] |= items

    def _mask(self, masks: dict[Any, Mask], key: Any) -> Mask:
        return masks.setdefault(key, np.zeros(len(self.items), dtype=bool))

    def _store(self, clause: Clause, outcome: Outcome, frame: Frame, place: Any) -> None:
        for name, array in stored(clause, outcome, frame).items():
            self.grid[name][self.numbers[clause], place] = array

    def block(self, frame: Frame) -> Block:
        """The results so far. `frame` holds the block's own rows."""
        if self.unused:
            clause = self.table.spec.reported_clauses[-1]
            outcome = applying_to_none(clause, frame)
            pattern = numbered(*(items.view(np.int8) for items in self.unused.values()))
            for first in first_rows(pattern):
                if reasons := [reason for reason, items in self.unused.items() if items[first]]:
                    outcome.leave_undecided(
                        pattern == pattern[first], "; ".join(reasons), frame.pool
                    )
            self._store(clause, outcome, frame, slice(None))
        # Most clauses apply to no item of a block.
        in_use = np.flatnonzero(self.grid["rank"].any(axis=1))
        item, number = np.nonzero(is_reported(self.grid["rank"][in_use]).T)
        flat = in_use[number] * len(self.items) + item
        fields = {name: array.ravel().take(flat) for name, array in self.grid.items()}
        counts = Counter({assumption: int(mask.sum()) for assumption, mask in self.assumed.items()})
        return Block(self.table, fields, self.not_run, +counts, self.questions, self.checked)


def rows_assuming(frame: Frame, assumption: Any) -> Mask:
    """Where a column's default, or a quantity's assumption, is in force."""
    if isinstance(assumption, ColumnSpec):
        return np.broadcast_to(frame.rows.column(assumption.name).unfilled, len(frame.rows))
    holds = frame.value(assumption.assumed_when).array == 1
    return np.broadcast_to(holds.any(axis=tuple(range(holds.ndim - 1))), len(frame.rows))


def _items_assuming(frame: Frame, assumption: Any) -> Mask:
    if isinstance(assumption, tuple):  # made in another table, and counted there
        return np.ones(len(frame.rows.starts), dtype=bool)
    return np.logical_or.reduceat(rows_assuming(frame, assumption), frame.rows.starts)
