"""Makes a row for each result of a log that has several across the page."""

import numpy as np

from rccheck.arrays import Floats, Mask, scalar, scalar_code
from rccheck.containers.cell import Cells
from rccheck.evaluation.rows import ABSENT, Column, Rows, State
from rccheck.rulebook.log_entries import SetsEntry
from rccheck.tables.logs.entries import has_result, says_nothing
from rccheck.tables.plan import Field, Layout, Slot


def ages_of(rows: Rows, sets: SetsEntry) -> Floats:
    """Each row's age, as it gives it or else by its dates."""
    age = rows.column(sets.age).values
    by_dates = rows.column(sets.broken).values - rows.column(sets.date).values
    return np.broadcast_to(np.where(np.isnan(age), by_dates, age), len(rows))


def one_row_a_result(
    parts: dict[Slot, Rows], layout: Layout, raw: dict[Field, Cells]
) -> list[Rows]:
    """Each slot's rows, at their age, and without those where the sheet has no such specimen."""
    sets = layout.sets
    vacant = {slot: _vacant(slot, rows, layout, raw) for slot, rows in parts.items()}
    specimens = {field.slot for field in raw if field.name in sets.of_specimens}
    if any(not slot.age for slot in specimens or parts):
        # A row's own age is that of its result under the header that names none.
        parts = {s: _at_header_age(rows, s, np.True_, sets) for s, rows in parts.items()}
    else:
        parts = _with_own_ages(parts, vacant, sets)
    vacant[next(iter(parts))] &= ~np.logical_and.reduce(list(vacant.values()))
    return [
        rows.take(np.flatnonzero(~vacant[slot])) if vacant[slot].any() else rows
        for slot, rows in parts.items()
    ]


def _vacant(slot: Slot, rows: Rows, layout: Layout, raw: dict[Field, Cells]) -> Mask:
    """A dash says that there is no such specimen. A blank average is no specimen either."""
    sets = layout.sets
    own = [f for f in raw if f.slot == slot and f.name in sets.of_specimens]
    timed = [raw[f].filled for f in raw if f.slot == slot and f.name in (sets.age, sets.broken)]
    if own and timed and any(slot):  # a numbered break with no age, date or result is none
        is_unused = ~np.logical_or.reduce(timed) & ~raw[own[0]].filled
        unused: Mask = (is_unused | says_nothing(raw[own[0]], sets)) & ~has_result(rows, sets)
        return unused
    if own:
        return says_nothing(raw[own[0]], sets) & ~has_result(rows, sets)
    if any(field.name in sets.of_specimens for field in raw):
        return ~has_result(rows, sets)
    return np.zeros(len(rows), dtype=bool)


def _at_header_age(rows: Rows, slot: Slot, where: Mask | np.bool_, sets: SetsEntry) -> Rows:
    if not slot.age:
        return rows
    age = Column(scalar(slot.age), scalar_code(State.GIVEN))
    columns = {sets.age: rows.column(sets.age).filled(np.asarray(where), age)}
    if sets.broken in rows.columns:
        columns[sets.broken] = rows.column(sets.broken).filled(np.asarray(where), ABSENT)
    return rows.with_columns(columns)


def _with_own_ages(
    parts: dict[Slot, Rows], vacant: dict[Slot, Mask], sets: SetsEntry
) -> dict[Slot, Rows]:
    """A row's own age outranks that of the header nearest to it. Updates `vacant`."""
    first = next(iter(parts.values()))
    own = ages_of(first, sets)
    is_unreadable = (first.column(sets.age).state >= State.REJECTED) | (
        first.column(sets.broken).state >= State.REJECTED
    )
    ages = np.array(sorted({slot.age for slot in parts} - {0}))
    has_own = ~np.isnan(own)
    nearest = np.zeros(len(own))
    nearest[has_own] = ages[np.abs(own[has_own, np.newaxis] - ages).argmin(axis=1)]
    filled = {slot: has_result(rows, sets) for slot, rows in parts.items()}
    is_answered = np.logical_or.reduce([filled[slot] & (nearest == slot.age) for slot in parts])
    aged = {}
    for slot, rows in parts.items():
        is_other = has_own & (nearest != slot.age) & bool(slot.age)
        rows = _at_header_age(rows, slot, is_other | ~(has_own | is_unreadable), sets)
        vacant[slot] |= is_other & ~filled[slot]
        if (misplaced := is_other & filled[slot] & ~is_answered).any():
            reason = (
                f"a result stands under {slot.age} days, but its row gives another age; mend one"
            )
            rows = rows.with_columns(
                {sets.age: rows.column(sets.age).explained(misplaced, [reason])}
            )
        aged[slot] = rows
    return aged
