"""Runs every clause over a dataset, a block of items at a time."""

import os
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

import numpy as np

from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.judge import Outcome, Rank, judge
from rccheck.evaluation.rows import Rows
from rccheck.language.values import Array
from rccheck.rulebook.pack import Clause, ColumnSpec

Job = TypeVar("Job")
Done = TypeVar("Done")

# Small enough for a block's arrays to stay in the processor's cache.
_ROWS_A_BLOCK = 16_384
_LOADED_ROWS_A_BLOCK = 256
_GROUPED_ROWS_A_BLOCK = 131_072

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
    """The results of some items of one table, by item and then by clause."""

    table: Table
    fields: dict[str, Array]
    not_run: Counter[tuple[Clause, int]] = field(default_factory=Counter)
    assumed: Counter[Any] = field(default_factory=Counter)

    def __len__(self) -> int:
        return len(self.fields["rank"])

    def __getitem__(self, name: str) -> Array:
        return self.fields[name]

    @property
    def item(self) -> Array:
        return self.table.rows.item[self["row"]]

    def take(self, rows: Any) -> "Block":
        return Block(self.table, {name: array[rows] for name, array in self.fields.items()})


def run(dataset: Dataset, advance: Callable[[int], None] = lambda rows: None) -> list[Block]:
    jobs = [
        (table, rows)
        for table in dataset.tables.values()
        if table.spec.clauses
        for rows in _slices(dataset, table)
    ]
    blocks = []
    for (_, rows), block in zip(jobs, in_parallel(partial(_run_job, dataset), jobs), strict=True):
        blocks.append(block)
        advance(rows.stop - rows.start)
    return blocks


def in_parallel(work: Callable[[Job], Done], jobs: Iterable[Job]) -> Iterator[Done]:
    """In order, and only a few ahead. NumPy and Arrow release the interpreter's lock."""
    workers = min(4, os.cpu_count() or 1)
    with ThreadPoolExecutor(workers) as threads:
        ahead: deque[Future[Done]] = deque()
        for job in jobs:
            ahead.append(threads.submit(work, job))
            if len(ahead) > workers:
                yield ahead.popleft().result()
        yield from (future.result() for future in ahead)


def _slices(dataset: Dataset, table: Table) -> Iterator[slice]:
    size = _GROUPED_ROWS_A_BLOCK if table.spec.entry.grouped_from else _ROWS_A_BLOCK
    if table.spec.name in dataset.demands:
        size = _LOADED_ROWS_A_BLOCK
    bounds, start = np.append(table.rows.starts, len(table.rows)), 0
    while start < len(table.rows):
        stop = int(bounds[min(int(np.searchsorted(bounds, start + size)), len(bounds) - 1)])
        yield slice(start, stop)
        start = stop


def _run_job(dataset: Dataset, job: tuple[Table, slice]) -> Block:
    table, rows = job
    return run_block(dataset, table, table.rows.take(rows))


def outcomes(
    dataset: Dataset, table: Table, rows: Rows, clauses: Sequence[Clause]
) -> Iterator[tuple[Frame, int, Outcome]]:
    """Each clause by its number. Only those that read a force run once for each set of forces."""
    spec = table.spec
    loaded = set(spec.demands) if spec.name in dataset.demands else set()
    needs_forces = [any(check.reads & loaded for check in c.checks) for c in clauses]

    def each(cases: Rows, with_forces: bool) -> Iterator[tuple[Frame, int, Outcome]]:
        frame = dataset.frame(spec.name, cases)
        for number, clause in enumerate(clauses):
            if needs_forces[number] == with_forces and (outcome := judge(clause, frame)):
                yield frame, number, outcome

    yield from each(rows, False)
    for cases in dataset.cases(spec.name, rows) if any(needs_forces) else ():
        yield from each(cases, True)


def run_block(dataset: Dataset, table: Table, rows: Rows) -> Block:
    clauses, items = table.spec.clauses, rows.item[rows.starts]
    kinds = _FIELDS | (_LOADED_FIELDS if table.spec.name in dataset.demands else {})
    grid = {name: np.empty((len(clauses), len(items)), kind) for name, kind in kinds.items()}
    grid["rank"][:] = Rank.NOT_APPLICABLE
    if "load" in grid:
        grid["load"][:] = -1
    not_run: Counter[tuple[Clause, int]] = Counter()
    assumed: dict[Any, Array] = {}
    masks: dict[tuple[Frame, Any], Array] = {}
    for frame, number, outcome in outcomes(dataset, table, rows, clauses):
        own = frame.rows
        if clauses[number].severity == "alert":
            outcome.rank[outcome.rank != Rank.FAIL] = Rank.NOT_APPLICABLE
        place: Any = slice(None) if own is rows else np.searchsorted(items, own.item[own.starts])
        found = vars(outcome) | {"row": own.position[outcome.row]}
        if own.loading:
            loading = own.loading.take(outcome.row)
            found |= vars(loading) | {"load": loading.name}
        for name in grid.keys() & found.keys():
            grid[name][number, place] = found[name]
        skipped = outcome.rank == Rank.NOT_RUN
        for why, count in zip(*np.unique(outcome.why[skipped], return_counts=True), strict=True):
            not_run[clauses[number], int(why)] += int(count)
        reported = (outcome.rank != Rank.NOT_APPLICABLE) & ~skipped
        for assumption in outcome.assumed if reported.any() else ():
            if (frame, assumption) not in masks:
                masks = {key: mask for key, mask in masks.items() if key[0] is frame}
                masks[frame, assumption] = _items_assuming(frame, assumption)
            marked = assumed.setdefault(assumption, np.zeros(len(items), dtype=bool))
            marked[place] |= masks[frame, assumption] & reported
    rank = grid["rank"].T
    item, clause = np.nonzero((rank != Rank.NOT_APPLICABLE) & (rank != Rank.NOT_RUN))
    flat = clause * len(items) + item
    fields = {name: array.ravel().take(flat) for name, array in grid.items()}
    counts = Counter({assumption: int(mask.sum()) for assumption, mask in assumed.items()})
    return Block(table, fields, not_run, +counts)


def rows_assuming(frame: Frame, assumption: Any) -> Array:
    """Where a column's default, or a quantity's assumption, is in force."""
    if isinstance(assumption, ColumnSpec):
        return np.broadcast_to(frame.rows.column(assumption.name).unfilled, len(frame.rows))
    holds = frame.value(assumption.assumed_when).array == 1
    return np.broadcast_to(holds.any(axis=tuple(range(holds.ndim - 1))), len(frame.rows))


def _items_assuming(frame: Frame, assumption: Any) -> Array:
    if isinstance(assumption, tuple):  # made in another table, and counted there
        return np.ones(len(frame.rows.starts), dtype=bool)
    return np.logical_or.reduceat(rows_assuming(frame, assumption), frame.rows.starts)
