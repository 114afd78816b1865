"""Runs failing items again with an allowance turned on, to name one that would clear them."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.blocks import Tally
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.judge import Outcome, Rank
from rccheck.evaluation.rows import Column, Rows
from rccheck.evaluation.usage import in_any_case, in_any_row
from rccheck.rulebook.pack import Allowance, Clause

Judging = Callable[[Rows, Sequence[Clause]], Iterable[tuple[Frame, Clause, Outcome]]]


class WouldClear(NamedTuple):
    """A sentence that follows a failure's own message."""

    text: str


def name_allowances(frame: Frame, tally: Tally, judging: Judging) -> None:
    """Marks each failure that an allowance would clear. It stays a failure.

    An allowance that only moves the breach to another clause clears nothing. So it is tried on the
    whole block, whose clauses may have been judged in different frames.
    """
    for allowance in frame.spec.allowances:
        clauses = _touched(allowance, frame.spec.clauses)
        numbers = [tally.numbers[clause] for clause in clauses]
        ranks = tally.grid["rank"][numbers]
        failed = (ranks == Rank.FAIL) & (tally.grid["why"][numbers] < 0)
        if not failed.any():
            continue
        open_rows = _open_rows(allowance, frame) & failed.any(axis=0)[frame.rows.local_item]
        if not open_rows.any():
            continue
        trial = _trial(_turned_on(allowance, frame, open_rows), clauses, ranks, tally, judging)
        breaks_another = ((trial >= Rank.INCOMPLETE) & (ranks < Rank.INCOMPLETE)).any(axis=0)
        cleared = failed & (trial <= Rank.PASS) & ~breaks_another
        why = frame.pool.numbers([WouldClear(allowance.sentence)])[0]
        for number, items in zip(numbers, cleared, strict=True):
            tally.grid["why"][number, items] = why


def _touched(allowance: Allowance, clauses: Iterable[Clause]) -> list[Clause]:
    name = allowance.column.name
    return [
        clause
        for clause in clauses
        if clause.severity == "required" and any(name in check.reads for check in clause.checks)
    ]


def _open_rows(allowance: Allowance, frame: Frame) -> Mask:
    """The rows on which nobody has made the choice, either way."""
    rows = np.broadcast_to(frame.rows.column(allowance.column.name).unfilled, len(frame.rows))
    if allowance.when and rows.any():
        return rows & in_any_case(frame.value(allowance.when).array == 1, frame)
    return rows


def _turned_on(allowance: Allowance, frame: Frame, open_rows: Mask) -> Rows:
    """The whole items that these rows belong to, with the flag set on these rows."""
    name, yes = allowance.column.name, np.ones(len(frame.rows))
    flags = frame.rows.column(name).filled(open_rows, Column.of_values(yes, "truth", frame.pool))
    picked = in_any_row(open_rows, frame)[frame.rows.local_item]
    return frame.rows.with_columns({name: flags}).take(np.flatnonzero(picked))


def _trial(
    rows: Rows, clauses: list[Clause], ranks: Integers, tally: Tally, judging: Judging
) -> Integers:
    """The ranks, by clause and item, with those of these rows judged again."""
    trial = ranks.copy()
    for frame, clause, outcome in judging(rows, clauses):
        place = np.searchsorted(tally.items, frame.rows.item[frame.rows.starts])
        trial[clauses.index(clause), place] = outcome.rank
    return trial
