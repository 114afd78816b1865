"""Holds bars that a remark or a list of revisions says were changed against the row's own."""

import re
from collections.abc import Callable

import numpy as np

from rccheck.arrays import Mask
from rccheck.evaluation.rows import Column, Rows
from rccheck.rulebook.languages import any_of
from rccheck.tables.plan import ROUNDING, Layout
from rccheck.tables.shapes.said_of_figures import holds_any
from rccheck.tables.shapes.signs import shape_words
from rccheck.units import System, measure_dimension, unit_of

_SIZE = r"(?:#|[TYHNØφ])\d{1,2}\b"
_BARS = rf"(?<![\w#/-])(?:\d+\s?-?\s?{_SIZE}(?!\s*[@+])|{_SIZE}\s*@\s*\d+(?:\.\d+)?)"
_SPACING = re.compile(r"(?:\bat|\bto|@)\s*(\d+(?:\.\d+)?)\s?([A-Za-z]+|\")")


def changed_bars(
    text: str, rows: Rows, layout: Layout, read: Callable[[str, str], Column]
) -> tuple[str, Mask] | None:
    """The bars that a text says are there now, and the rows that have no such bars."""
    known = shape_words()
    if not holds_any(text, known.changes) or holds_any(text, known.further_bars):
        return None
    text = re.sub(rf"(?i)\b{any_of(known.former_bars)}\s+{_BARS}", "", text)
    found = re.findall(_BARS, text)
    if len(found) != 1 or "+" in text:
        return None
    names = _bar_columns(layout)
    faces = [name for name in names if holds_any(text, [name.removesuffix("_bars")])]
    differs, is_read = np.ones(len(rows), dtype=bool), False
    for name in faces or names:
        stated, own = read(name, found[0]), rows.column(name)
        if stated.labels is None or np.isnan(stated.values).any() or own.labels is None:
            continue
        bars, is_read = stated.entries()[int(stated.values)], True
        same = [
            code
            for code, each in enumerate(own.entries())
            if (each.layers, each.spacing) == (bars.layers, bars.spacing)
        ]
        differs &= ~np.isin(own.codes(len(rows)), same)
    return (found[0], differs) if is_read else None


def widened_ties(text: str, rows: Rows, layout: Layout, system: System) -> tuple[str, Mask] | None:
    """As in "ties placed at 24 in": those words, and the rows whose ties are closer."""
    known, found = shape_words(), _SPACING.search(text)
    unit = unit_of(found[2]) if found else None
    if not found or not unit or unit.dimension != measure_dimension("length"):
        return None
    if not holds_any(text, known.changes) or holds_any(text, known.further_bars):
        return None
    for name in _bar_columns(layout):
        own, is_hoops = rows.column(name), layout.table.columns[name].entry.form == "hoops"
        if is_hoops and own.labels is not None and holds_any(text[: found.start()], [name]):
            spacing = unit.to_base(float(found[1]), system) / (1 + ROUNDING)
            closer = [code for code, each in enumerate(own.entries()) if 0 < each.spacing < spacing]
            return f"{name} {found[0]}", np.isin(own.codes(len(rows)), closer)
    return None


def _bar_columns(layout: Layout) -> list[str]:
    names = dict.fromkeys(field.name for field in layout.fields)
    columns = layout.table.columns
    return [name for name in names if name in columns and columns[name].entry.kind == "bars"]
