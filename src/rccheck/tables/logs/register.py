"""Joins a casting register, which has no results, to the sheets that hold the breaks."""

from dataclasses import replace

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.rows import BLANK, Rows, Sheet, State, numbered
from rccheck.tables.logs.doubts import cell_name, in_doubt
from rccheck.tables.logs.sets import leeway
from rccheck.tables.plan import Layout
from rccheck.units import System


def join_registers(
    rows: Rows, parts: list[tuple[Layout, Mask]], sheets: list[Sheet], system: System
) -> Rows:
    """Each break takes its details from its entry. An entry with no break awaits one.

    `parts` gives each sheet's layout and rows. `sheets` learns where the details came from.
    """
    sets = parts[0][0].sets
    registers = [part for part in parts if part[0].names.isdisjoint(sets.results)]
    breaks = [part for part in parts if not part[0].names.isdisjoint(sets.results)]
    if not registers or not breaks:
        return rows
    is_entry = np.logical_or.reduce([where for _, where in registers])
    is_joined = np.zeros(len(rows), dtype=bool)
    registered = set.intersection(*(layout.names for layout, _ in registers))
    for layout, where in breaks:
        keys = [n for n in (layout.table.entry.id, sets.specimen) if n in registered & layout.names]
        if keys:
            entry = _entries(rows, keys, is_entry, where)
            is_joined[entry[entry >= 0]] = True
            rows = _with_details(rows, entry, layout, sheets, system)
            rows = _doubt_unregistered(rows, where & (entry < 0), registered, layout)
    rows = rows.with_columns({sets.value: rows.column(sets.value).filled(is_entry, BLANK)})
    return rows.take(np.flatnonzero(~is_joined))


def _entries(rows: Rows, keys: list[str], is_entry: Mask, is_break: Mask) -> Integers:
    """For each break, the row of its entry; or -1 if it has none, or two."""
    codes = [rows.column(name).codes(len(rows)) for name in keys]
    key, is_keyed = numbered(*codes), np.min(codes, axis=0) >= 0
    entries = np.flatnonzero(is_entry & is_keyed)
    row_of = np.full(key.max() + 1, -1)
    row_of[key[entries]] = entries
    row_of[np.bincount(key[entries], minlength=len(row_of)) > 1] = -1
    return np.where(is_break & is_keyed, row_of[key], -1)


def _with_details(
    rows: Rows, entry: Integers, layout: Layout, sheets: list[Sheet], system: System
) -> Rows:
    sets, is_matched = layout.sets, entry >= 0
    if not is_matched.any():
        return rows
    theirs = rows.take(np.maximum(entry, 0))
    for leftover, where in theirs.leftovers.items():
        rows = rows.with_leftover(leftover, where & is_matched)
    for name, its in theirs.columns.items():
        own = rows.column(name)
        is_open = own.unfilled | ((own.state == State.FROM_PROJECT) & (its.state == State.GIVEN))
        if name == layout.table.entry.id and name not in layout.names:
            is_open = np.True_  # it was only named for its row
        if (taken := is_matched & is_open & (its.state != State.ABSENT)).any():
            rows = rows.with_columns({name: own.filled(taken, its)})
            _note_source(sheets, np.unique(rows.sheet[taken]), theirs.sheet[taken][0], name)
        # A register's date of test is a plan, and the break sheet has what happened.
        if name not in (sets.broken, sets.times.get(sets.broken), *sets.results):
            allowed = leeway(layout, name, system)
            differs = is_matched & ~is_open & (its.state == State.GIVEN)
            differs &= np.abs(own.values - its.values) > allowed
            rows = _contradicted(rows, entry, differs, name, layout, sheets)
    return rows


def _doubt_unregistered(rows: Rows, where: Mask, registered: set[str], layout: Layout) -> Rows:
    """Without the mix or the date that only its entry has, a result would leave its sequence."""
    sets, lacking = layout.sets, np.zeros(len(rows), dtype=bool)
    for name in registered & {layout.table.entry.group, sets.date}:
        lacking |= where & rows.column(name).unfilled
    reason = "the register has no entry for this break, or has two; give it one"
    doubted = rows.column(sets.value).explained(lacking, [reason])
    return rows.with_columns({sets.value: doubted}) if lacking.any() else rows


def _contradicted(
    rows: Rows, entry: Integers, where: Mask, name: str, layout: Layout, sheets: list[Sheet]
) -> Rows:
    def cells(own: Integers) -> str:
        return " and ".join(cell_name(rows, row, name, sheets) for row in (own[0], entry[own[0]]))

    reason = f"the register and the break sheet differ on {name}{{cells}}; mend one"
    return in_doubt(rows, layout.sets.value, where, entry, reason, cells)


def _note_source(sheets: list[Sheet], joined: Integers, register: int, name: str) -> None:
    letter = sheets[register].letters.get(name, "")
    place = f"column {letter}" if letter.isalpha() else letter
    source = ", ".join(filter(None, [f"by its entry in {sheets[register]}", place]))
    for number in joined:
        sheets[number] = replace(sheets[number], letters={name: source, **sheets[number].letters})
