"""Runs one clause over a frame's cases, and keeps the one that governs each item."""

from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import Entry, Floats, Integers, Mask, scalar
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.rows import first_rows, numbered
from rccheck.language.values import (
    NAN,
    Gap,
    Pool,
    Value,
    compare,
    connect,
    derived,
    needed,
    with_gap,
)
from rccheck.rulebook.pack import Check, Clause


class Rank(IntEnum):
    """A higher rank governs. A clause with a part that cannot run is never a pass."""

    NOT_APPLICABLE = 0
    PASS = 1
    NOT_RUN = 2
    WAIVED = 3
    INCOMPLETE = 4
    FAIL = 5


class Case(NamedTuple):
    """One check of a clause, at one position on each case axis that it depends on."""

    clause: Clause
    check: Check
    position: tuple[tuple[str, int], ...]
    label: str


class Undecided(NamedTuple):
    """Why a clause came to no verdict on an item."""

    gaps: tuple[Gap, ...]


@dataclass(frozen=True)
class Outcome:
    """For each item of the frame. `case` and `why` index the pool; `row` indexes the frame."""

    rank: Integers
    ratio: Floats
    value: Floats
    limit: Floats
    case: Integers
    row: Integers
    why: Integers
    assumed: frozenset[Any]

    def leave_undecided(self, items: Mask, reason: str, pool: Pool) -> None:
        """Makes these items incomplete, whatever the clause itself found."""
        if items.any():
            self.rank[items] = Rank.INCOMPLETE
            self.ratio[items] = self.value[items] = self.limit[items] = NAN
            self.why[items] = pool.numbers([Undecided((Gap("reason", reason),))])[0]


class _Assessed(NamedTuple):
    """Arrays of shape (cases, rows)."""

    cases: list[Case]
    rank: Integers
    ratio: Floats
    value: Floats
    limit: Floats
    gaps: dict[Gap, Mask]
    assumed: frozenset[Any]


def applying_to_none(clause: Clause, frame: Frame) -> Outcome:
    """The outcome of a clause that applies to no item."""
    size = len(frame.rows.starts)
    case = frame.pool.numbers([Case(clause, clause.checks[0], (), "")]).astype(np.int32)
    ratio, value, limit = np.full((3, size), NAN)
    rank, why = np.zeros(size, dtype=np.int8), np.full(size, -1, dtype=np.int32)
    cases = np.broadcast_to(case, size)
    return Outcome(rank, ratio, value, limit, cases, frame.rows.starts, why, frozenset())


def judge(clause: Clause, frame: Frame, every_case: bool = False) -> Outcome:
    """The governing case of each item; or, with `every_case`, all the cases of all the rows."""
    with np.errstate(all="ignore"):
        parts = [part for check in clause.checks if (part := _assess(clause, check, frame))]
        if not parts:
            return applying_to_none(clause, frame)
        by_field = zip(*((p.rank, p.ratio, p.value, p.limit) for p in parts), strict=True)
        fields = [np.concatenate(each) if len(each) > 1 else each[0] for each in by_field]
        if every_case:
            row, case = np.divmod(np.arange(fields[0].size), len(fields[0]))
        else:
            case, row = _governing(fields[0], fields[1], frame)
    cases = [case for part in parts for case in part.cases]
    flat = case * len(frame.rows) + row
    rank, ratio, value, limit = (array.ravel()[flat] for array in fields)
    why = np.full(len(row), -1, dtype=np.int32)
    undecided = np.flatnonzero((rank == Rank.INCOMPLETE) | (rank == Rank.NOT_RUN))
    if undecided.size:
        why[undecided] = _reasons(parts, case[undecided], row[undecided], frame)
        ratio[undecided] = value[undecided] = limit[undecided] = NAN
    numbers = frame.pool.numbers(cases).astype(np.int32)
    assumed = frozenset().union(*(part.assumed for part in parts))
    return Outcome(rank, ratio, value, limit, numbers[case], row, why, assumed)


def _assess(clause: Clause, check: Check, frame: Frame) -> _Assessed | None:
    applies = Value(scalar(1))
    for condition in check.when:
        applies = connect("and", applies, partial(frame.value, condition))
    if (applies.array == 0).all():
        return None
    value = limit = ratio = NAN
    if check.is_numeric:
        left, right = (frame.value(side) for side in check.require.args)
        holds = derived(compare(check.require.op, left.array, right.array), left, right)
        value, limit = (check.unit.from_base(s.array, frame.tables.system) for s in (left, right))
        demand, capacity = (left, right) if "<" in check.require.op else (right, left)
        ratio = _utilisation(demand.array, capacity.array, holds.array == 1)
    else:
        holds = frame.value(check.require)
    missing = np.isnan(applies.array + holds.array)
    sources = derived(NAN, applies, holds)
    for node, reason in check.scopes:
        within = frame.value(node)
        within = with_gap(within, Gap("scope", reason), within.array == 0)
        if (outside := np.isnan(within.array)).any():
            missing = missing | outside
        sources = derived(NAN, sources, within)
    if clause.needs_inputs:
        sources = needed(sources)
    rank = np.where(holds.array == 1, np.int8(Rank.PASS), np.int8(Rank.FAIL))
    if missing.any():
        rank = np.where(missing, np.int8(Rank.INCOMPLETE), rank)
        for gap, mask in sources.gaps.items():
            if gap.kind == "absent":
                rank = np.where(mask & missing, np.int8(Rank.NOT_RUN), rank)
    rank = rank * (applies.array != 0)
    axes = [axis for name, axis in frame.spec.axes.items() if name in check.reads]
    lengths = [frame.axis(axis.name)[1] for axis in axes]
    shape = [1] * len(frame.spec.axes) + [len(frame.rows)]
    for axis, length in zip(axes, lengths, strict=True):
        shape[axis.position] = length
    cases = []
    for index in np.ndindex(*lengths):
        chosen = list(zip(axes, index, strict=True))
        labels = [axis.label(i) for axis, i in chosen if axis.options or i]
        label = ", ".join(filter(None, [*labels, check.case]))
        cases.append(Case(clause, check, tuple((axis.name, i) for axis, i in chosen), label))

    def spread(array: NDArray[Entry]) -> NDArray[Entry]:
        return np.broadcast_to(array, shape).reshape(len(cases), -1)

    gaps = {gap: spread(mask) for gap, mask in sources.gaps.items()} if missing.any() else {}
    ratio, value, limit = map(spread, (ratio, value, limit))
    return _Assessed(cases, spread(rank), ratio, value, limit, gaps, sources.assumed)


def _utilisation(demand: Floats, capacity: Floats, holds: Mask) -> Floats:
    """At most 1 for a pass and above 1 for a breach, whatever the signs."""
    ratio = demand / capacity
    if not (capacity > 0).all():
        both_negative = (capacity < 0) & (demand < 0)
        otherwise = np.where(both_negative, capacity / demand, np.where(holds, 0, np.inf))
        ratio = np.where(capacity > 0, ratio, otherwise)
    return np.where(holds, np.clip(ratio, 0, 1), np.maximum(ratio, np.nextafter(1, 2)))


def _by_rank_then_ratio(rank: Integers, ratio: Floats) -> Floats:
    """One number that sorts cases by rank and then by ratio, so that one maximum finds the worst.

    Any ratio, even an infinite one, maps into a span of 1, and ranks lie 2 apart. Only a pass or a
    breach has a ratio to go by.
    """
    decided = (rank == Rank.PASS) | (rank == Rank.FAIL)
    score: Floats = 2.0 * rank - 1 / (1 + np.fmax(ratio * decided, 0))
    return score


def _governing(rank: Integers, ratio: Floats, frame: Frame) -> tuple[Integers, Integers]:
    """Each item's case and row: the highest rank, then the highest ratio, then the first."""
    rows = frame.rows
    case = np.zeros(len(rows), dtype=np.intp)
    if len(rank) == 1 and len(rows.starts) == len(rows):
        return case, rows.starts
    score = _by_rank_then_ratio(rank, ratio)
    best = score[0]
    for index in range(1, len(score)):
        case[score[index] > best] = index
        best = np.maximum(best, score[index])
    if len(rows.starts) == len(rows):
        return case, rows.starts
    leading = np.flatnonzero(best == np.maximum.reduceat(best, rows.starts)[rows.local_item])
    row = leading[first_rows(rows.local_item[leading])]
    return case[row], row


def _reasons(parts: list[_Assessed], case: Integers, row: Integers, frame: Frame) -> Integers:
    found: dict[Gap, Mask] = {}
    start = 0
    for part in parts:
        own = (case >= start) & (case < start + len(part.cases))
        if own.any():
            for gap, mask in part.gaps.items():
                here = own & mask[np.where(own, case - start, 0), row]
                found[gap] = found.get(gap, False) | here
        start += len(part.cases)
    varied = [mask for mask in found.values() if not mask.all() and mask.any()]
    pattern = (
        numbered(*(m.view(np.int8) for m in varied)) if varied else np.zeros(len(row), np.intp)
    )
    distinct = [
        Undecided(tuple(gap for gap, mask in found.items() if mask[first]))
        for first in first_rows(pattern)
    ]
    return frame.pool.numbers(distinct).astype(np.int32)[pattern]
