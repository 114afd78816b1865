"""Lab logs: works out which rows make one set, and hands the set's details to each of them."""

from collections.abc import Callable

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.evaluation.rows import REJECTED, Column, Rows, State, first_rows, looked_up, numbered
from rccheck.language.values import Array
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.plan import Layout
from rccheck.units import System, format_number

# More results than this at one age cannot be told from two sets cast on one day.
_MOST_AT_ONE_AGE = 3


def gather_sets(rows: Rows, layout: Layout, assume: Callable[[str], None]) -> Rows:
    """`rows` are those of the sheet, before any are spread across specimens."""
    table = layout.table
    entry, sets = table.entry, table.entry.sets
    assert sets
    details = [
        name for name, c in table.columns.items() if c.entry.per_set and name in rows.columns
    ]
    is_wide = any(any(own.slot) for own in layout.fields)
    one_row_a_set = is_wide or sets.average in rows.columns
    if entry.id in rows.columns:
        run = _runs_by_id(rows, entry.id, details, one_row_a_set)
    else:
        run = _runs_without_id(rows, layout, details, one_row_a_set)
    if run[-1] + 1 < len(rows):
        leader = first_rows(run)[run]
        blanks = {name: rows.column(name) for name in [*details, entry.id] if name in rows.columns}
        rows = rows.with_columns(
            {
                n: c.filled(c.state == State.BLANK, c.take(leader))
                for n, c in blanks.items()
                if c.unfilled.any()
            }
        )
    if entry.id not in rows.columns:
        rows = rows.with_columns({entry.id: _named_by_row(rows, run, layout, one_row_a_set)})
        if run[-1] + 1 < len(rows):
            assume(
                f"no {entry.id} id: adjacent rows of one {entry.group} and date are one {entry.id}"
            )
    return rows


def _differs_from_above(rows: Rows, name: str) -> Array:
    return np.diff(rows.column(name).codes(len(rows)), prepend=-2) != 0


def _runs_by_id(rows: Rows, id_name: str, details: list[str], one_row_a_set: bool) -> Array:
    """A row with no id continues the set above only in a log that is written that way."""
    size = len(rows)
    nameless = np.broadcast_to(rows.column(id_name).state == State.BLANK, size)
    opens = _differs_from_above(rows, id_name)
    repeats = (~opens & ~nameless).any()
    opens |= nameless
    if nameless.any() and not one_row_a_set and not repeats:
        leader = np.maximum.accumulate(np.where(nameless, 0, np.arange(size)))
        own = [rows.column(name) for name in details if rows.column(name).values.ndim]
        bare = np.logical_and.reduce([np.full(size, bool(own)), *(np.isnan(c.values) for c in own)])
        agrees = np.logical_and.reduce(
            [
                np.ones(size, bool),
                *(np.isnan(c.values) | (c.values == c.values[leader]) for c in own),
            ]
        )
        habitual = nameless.sum() >= max(2, size / 3)
        opens &= ~(nameless & (bare | (agrees & habitual)))
    opens[0] = True
    return np.cumsum(opens) - 1


def _runs_without_id(rows: Rows, layout: Layout, details: list[str], one_row_a_set: bool) -> Array:
    sets, size = layout.table.entry.sets, len(rows)
    assert sets
    ages = np.broadcast_to(rows.column(sets.age).values, size)
    step = np.diff(ages, prepend=np.inf)
    if one_row_a_set:
        opens = ~(step > 0)
    elif sets.date in rows.columns:
        opens = step < 0
    else:
        return np.arange(size)
    for name in details:
        column = rows.column(name)
        if column.values.ndim:
            above = np.maximum.accumulate(np.where(column.unfilled, 0, np.arange(size)))
            codes = column.codes(size)[above]
            opens |= np.diff(codes, prepend=-2) != 0
    opens[0] = True
    return np.cumsum(opens) - 1


def _named_by_row(rows: Rows, run: Array, layout: Layout, one_row_a_set: bool) -> Column:
    sets, grid = layout.table.entry.sets, layout.source.grid
    assert sets
    lines = pa.array(rows.line[first_rows(run)]).cast(pa.string())
    # Two sheets may hold the same mix, and their row 5s are not one set.
    labels = pc.binary_join_element_wise(f"{grid.sheet or grid.file} row", lines, " ")
    named = Column(run.astype(np.float64), np.int8(State.GIVEN), labels)
    breaks = numbered(run, *(rows.column(n).codes(len(rows)) for n in (sets.age, sets.broken)))
    crowded = np.isin(run, run[np.bincount(breaks)[breaks] > _MOST_AT_ONE_AGE])
    return named.filled(crowded, REJECTED) if crowded.any() and not one_row_a_set else named


def settle_groups(rows: Rows, table: TableSpec, system: System) -> tuple[Rows, int]:
    """One spelling for each mix. Rows with no mix column go by f'c, and are counted."""
    sets, name = table.entry.sets, table.entry.group or ""
    assert sets
    group = rows.column(name)
    if group.labels is not None:
        folded = pc.utf8_lower(group.labels).dictionary_encode().indices.to_numpy()
        labels = group.labels.take(first_rows(folded))
        group = Column(looked_up(folded, group.values), group.state, labels)
    absent = np.broadcast_to(group.state == State.ABSENT, len(rows))
    by, spec = rows.column(sets.group_by), table.columns[sets.group_by]
    if absent.any() and by.state.min() != State.ABSENT:
        unit = spec.type.unit(system)
        codes, values = pd.factorize(np.broadcast_to(by.values, len(rows)))
        names = [
            f"{spec.name} {format_number(unit.from_base(v, system), 6)} {unit.label}"
            for v in values
        ]
        stand_in = Column(
            np.where(codes < 0, np.nan, codes), by.state, pa.array(names, pa.string())
        )
        return rows.with_columns({name: group.filled(absent, stand_in)}), int(absent.sum())
    return rows.with_columns({name: group}), 0
