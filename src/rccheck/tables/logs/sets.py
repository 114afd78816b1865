"""Works out which rows of a sheet make one set, and hands the set's details to each of them."""

from collections.abc import Callable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask, scalar_code
from rccheck.evaluation.rows import REJECTED, Column, Rows, State, first_rows, numbered
from rccheck.rulebook.constants import constant
from rccheck.tables.logs.across import ages_of
from rccheck.tables.plan import Layout
from rccheck.units import System

# More results than this at one age cannot be told from two sets cast on one day.
_MOST_AT_ONE_AGE = 3


def leeway(layout: Layout, name: str, system: System) -> float:
    """How far a detail may vary within one set, in base units."""
    text = layout.sets.alike_within.get(name)
    kind = layout.table.columns[name].type
    return constant(text, layout.source.place, system, kind)[0] if text else 0


def gather_sets(rows: Rows, layout: Layout, system: System, assume: Callable[[str], None]) -> Rows:
    """`rows` are those of the sheet, before any are spread across specimens."""
    entry = layout.table.entry
    details = [
        name
        for name, column in layout.table.columns.items()
        if column.entry.per_set and name in rows.columns
    ]
    one_row_a_set = _has_one_row_a_set(layout)
    if not one_row_a_set:
        rows = _with_breaks_carried_down(rows, layout, assume)
    if entry.id in rows.columns:
        fixed = [name for name in details if name not in layout.sets.alike_within]
        run = _runs_by_id(rows, entry.id, fixed or details, one_row_a_set)
    else:
        run = _runs_without_id(rows, layout, system, details, one_row_a_set)
    has_long_sets = run[-1] + 1 < len(rows)
    if has_long_sets:
        rows = _carried_down(rows, run, [*details, entry.id])
        rows = _with_treatments(rows, run, layout, assume)
    if entry.id not in rows.columns:
        rows = rows.with_columns({entry.id: _named_by_row(rows, run, layout, one_row_a_set)})
        if has_long_sets:
            assume(
                f"no {entry.id} id: adjacent rows of one {entry.group} and date are one {entry.id}"
            )
    return rows


def _has_one_row_a_set(layout: Layout) -> bool:
    """Whether a row holds a whole test: several specimens, or only their average."""
    sets = layout.sets
    slots = {field.slot for field in layout.fields if field.name in sets.of_specimens}
    if not slots:
        return sets.average in layout.names
    return len(slots) > 1 or any(next(iter(slots)))


def _with_breaks_carried_down(rows: Rows, layout: Layout, assume: Callable[[str], None]) -> Rows:
    """Some logs give a break's age and date on its first specimen only, and never repeat them."""
    sets, size, columns = layout.sets, len(rows), layout.table.columns
    names = [name for name in columns if columns[name].entry.per_break and name in rows.columns]
    if not names:
        return rows
    blank = np.ones(size, dtype=bool)
    for name in names:
        blank &= rows.column(name).state == State.BLANK
    ages = ages_of(rows, sets)
    follows = blank & rows.column(sets.date).unfilled
    if follows.sum() < max(2, size / 3) or (ages[1:] == ages[:-1]).any():
        return rows
    above = _last_filled(follows)
    assume(f"a blank {' and '.join(names)} is that of the row above it")
    return rows.with_columns(
        {name: rows.column(name).filled(follows, rows.column(name).take(above)) for name in names}
    )


def _carried_down(rows: Rows, run: Integers, names: list[str]) -> Rows:
    leader = first_rows(run)[run]
    for name in names:
        column = rows.column(name)
        if (blank := column.state == State.BLANK).any():
            rows = rows.with_columns({name: column.filled(blank, column.take(leader))})
    return rows


def _last_filled(is_blank: Mask) -> Integers:
    """For each row, the nearest at or above it that is not blank."""
    return np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(is_blank))))


def _with_treatments(
    rows: Rows, run: Integers, layout: Layout, assume: Callable[[str], None]
) -> Rows:
    """A blank under "field" is more of the same in one log, and the usual kind in another."""
    name, size = layout.sets.treatment, len(rows)
    column = rows.column(name)
    blank = np.broadcast_to(column.state == State.BLANK, size)
    if not blank.any():
        return rows
    codes, above = column.codes(size), _last_filled(blank)
    is_usual = codes == 0  # the first of its choices
    follows = blank & (run[above] == run) & (codes[above] > 0)
    names_usual = np.isin(run, run[is_usual])
    marks_every_row = ((codes[1:] == codes[:-1]) & (codes[1:] > 0) & (run[1:] == run[:-1])).any()
    carried = follows & names_usual & ~marks_every_row
    ages = np.nan_to_num(ages_of(rows, layout.sets))
    unclear = follows & ~carried & (ages == ages[above]) & (names_usual | ~marks_every_row)
    if carried.any():
        column = column.filled(carried, column.take(above))
        assume(f"a blank {name} is that of the row above it, within one {layout.table.entry.id}")
    if unclear.any():
        reason = f"{name} is blank under a row that gives it, and may be the same; fill it in"
        column = column.explained(unclear, [reason])
    return rows.with_columns({name: column})


def _runs_by_id(rows: Rows, id_name: str, details: list[str], one_row_a_set: bool) -> Integers:
    """A row with no id continues the set above only in a log that is written that way."""
    size, ids = len(rows), rows.column(id_name)
    nameless = np.broadcast_to(ids.state == State.BLANK, size)
    opens = np.diff(ids.codes(size), prepend=-2) != 0
    repeats = (~opens & ~nameless).any()
    opens |= nameless
    if nameless.any() and not one_row_a_set and not repeats:
        leader = _last_filled(nameless)
        own = [rows.column(name).values for name in details if rows.column(name).values.ndim]
        is_bare, agrees = np.full(size, bool(own)), np.ones(size, dtype=bool)
        for values in own:
            is_bare &= np.isnan(values)
            agrees &= np.isnan(values) | (values == values[leader])
        is_habit = nameless.sum() >= max(2, size / 3)
        opens &= ~(nameless & (is_bare | (agrees & is_habit)))
    return _numbered_from(opens)


def _numbered_from(opens: Mask) -> Integers:
    """Each row's set, where the mask marks the rows that open one."""
    return np.concatenate([[0], np.cumsum(opens[1:])])


def _runs_without_id(
    rows: Rows, layout: Layout, system: System, details: list[str], one_row_a_set: bool
) -> Integers:
    """A set ends where a detail changes, or where the ages start again."""
    sets, size = layout.sets, len(rows)
    step = np.diff(np.broadcast_to(rows.column(sets.age).values, size), prepend=np.inf)
    if one_row_a_set:
        opens = ~(step > 0)
    elif sets.date in rows.columns:
        opens = step < 0
    else:
        return np.arange(size)
    for name in details:
        column = rows.column(name)
        if column.values.ndim:
            opens[1:] |= _changes(column, leeway(layout, name, system))
    return _numbered_from(opens)


def _changes(column: Column, allowed: float) -> Mask:
    """For each row but the first, whether it gives another value than the last one given."""
    values = column.values[_last_filled(np.broadcast_to(column.unfilled, len(column.values)))]
    changes: Mask = (np.abs(np.diff(values)) > allowed) | np.diff(np.isnan(values))
    return changes


def _named_by_row(rows: Rows, run: Integers, layout: Layout, one_row_a_set: bool) -> Column:
    sets, grid = layout.sets, layout.source.grid
    lines = pa.array(rows.line[first_rows(run)]).cast(pa.string())
    # Two sheets may hold the same mix, and their row 5s are not one set.
    labels = pc.binary_join_element_wise(f"{grid.sheet or grid.file} row", lines, " ")
    named = Column(run.astype(np.float64), scalar_code(State.GIVEN), labels)
    breaks = numbered(run, *(rows.column(n).codes(len(rows)) for n in (sets.age, sets.broken)))
    crowded = np.isin(run, run[np.bincount(breaks)[breaks] > _MOST_AT_ONE_AGE])
    return named.filled(crowded, REJECTED) if crowded.any() and not one_row_a_set else named
