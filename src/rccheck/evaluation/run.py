"""Runs every clause over a dataset, a block of items at a time."""

import os
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import TypeVar

import numpy as np

from rccheck.evaluation.accounting import account
from rccheck.evaluation.allowances import name_allowances
from rccheck.evaluation.blocks import Block, Settled, Tally, is_reported, worst_of_parts
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.guesses import try_guesses
from rccheck.evaluation.judge import Outcome, Rank, judge
from rccheck.evaluation.parts import PART, as_items
from rccheck.evaluation.rows import Rows
from rccheck.rulebook.pack import Clause, MustUse

Job = TypeVar("Job")
Done = TypeVar("Done")

# Small enough for a block's arrays to stay in the processor's cache.
_ROWS_A_BLOCK = 16_384
# Each block costs as much to start as some thousands of cases do.
_LOADED_CASES_A_BLOCK, _FEWEST_LOADED_ROWS = 65_536, 256
_GROUPED_ROWS_A_BLOCK = 131_072


def run(dataset: Dataset, advance: Callable[[int], None] = lambda rows: None) -> list[Block]:
    """The results of every table. `advance` is told of the rows as they are done."""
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
    if demands := dataset.demands.get(table.spec.name):
        fitting = int(_LOADED_CASES_A_BLOCK / demands.cases_a_row())
        size = min(max(fitting, _FEWEST_LOADED_ROWS), _ROWS_A_BLOCK)
    bounds, start = np.append(table.rows.starts, len(table.rows)), 0
    while start < len(table.rows):
        stop = int(bounds[min(int(np.searchsorted(bounds, start + size)), len(bounds) - 1)])
        yield slice(start, stop)
        start = stop


def _run_job(dataset: Dataset, job: tuple[Table, slice]) -> Block:
    table, rows = job
    return run_block(dataset, table, table.rows.take(rows))


def _frames(
    dataset: Dataset, table: Table, rows: Rows, clauses: Sequence[Clause]
) -> Iterator[tuple[Frame, list[Clause]]]:
    """Only the clauses that read a force run once for each set of forces."""
    spec = table.spec
    forces = spec.demands.keys() if spec.name in dataset.demands else set()
    loaded = [clause for clause in clauses if any(forces & check.reads for check in clause.checks)]
    yield dataset.frame(spec.name, rows), [clause for clause in clauses if clause not in loaded]
    if loaded or (forces and clauses is spec.clauses):
        for cases in dataset.cases(spec.name, rows):
            yield dataset.frame(spec.name, cases), loaded


def outcomes(
    dataset: Dataset, table: Table, rows: Rows, clauses: Sequence[Clause], every_case: bool = False
) -> Iterator[tuple[Frame, Clause, Outcome]]:
    """What each clause itself finds, before guesses are tried and inputs accounted for."""
    for frame, own in _frames(dataset, table, rows, clauses):
        for clause in own:
            yield frame, clause, judge(clause, frame, every_case)


def run_block(dataset: Dataset, table: Table, rows: Rows) -> Block:
    """The results of these rows, which are whole items."""
    rows = as_items(rows, table.parts)
    spec, tally = table.spec, Tally(table, rows, table.spec.name in dataset.demands)
    for frame, clauses in _frames(dataset, table, rows, spec.clauses):
        tally.add(frame, settled(frame, clauses, dataset))
    whole = dataset.frame(spec.name, rows)
    name_allowances(whole, tally, partial(outcomes, dataset, table))
    block = tally.block(whole)
    return worst_of_parts(block, dataset.pool) if PART in rows.columns else block


def settled(frame: Frame, clauses: Sequence[Clause], dataset: Dataset) -> Settled:
    """The clauses' outcomes, once the guesses are tried and everything given is accounted for."""
    found, checked = {clause: judge(clause, frame) for clause in clauses}, 0
    for clause, outcome in found.items():
        if clause.speaks_only_in_breach:
            outcome.rank[outcome.rank != Rank.FAIL] = Rank.NOT_APPLICABLE
        else:
            checked += int(is_reported(outcome.rank).sum())
        if clause.severity == "doubt":
            outcome.rank[outcome.rank == Rank.FAIL] = Rank.INCOMPLETE
    questions = try_guesses(frame, found)
    figures = [
        each for each in frame.spec.must_use if _is_accounted_in(frame, each, found, dataset)
    ]
    return Settled(found, questions, account(frame, figures, found), checked)


def _is_accounted_in(
    frame: Frame, figure: MustUse, clauses: Collection[Clause], dataset: Dataset
) -> bool:
    """A figure is accounted for in the frames where the clauses that answer for it run."""
    if frame.rows.loading:
        return not figure.clauses or any(clause in clauses for clause in figure.clauses)
    has_other_frames = frame.spec.name in dataset.demands
    return not has_other_frames or bool(figure.clauses and figure.clauses.keys() <= set(clauses))
