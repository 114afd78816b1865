"""Two things said together: in one cell, or as the long and the short way of a footing."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np

from rccheck.arrays import Mask
from rccheck.evaluation.rows import Rows
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.tables.patterns import GAP, take_apart
from rccheck.tables.plan import Field, Layout
from rccheck.tables.spellings import words


class _Sides(Model):
    plan: tuple[str, str]
    column: tuple[str, str]
    bars: tuple[str, str]
    words: list[str]


class _Pairs(Model):
    in_one_cell: dict[str, list[str]]
    sides: _Sides


@cache
def _pairs() -> _Pairs:
    return data_document("pairs.yaml").load(_Pairs)


def with_cells_parted(layout: Layout, fields: list[Field]) -> list[Field]:
    """Gives a field to the second thing in a column's cells, if the sheet has no column for it."""
    free = layout.table.columns.keys() - {field.name for field in fields}
    parted = []
    for field in fields:
        is_plain = not (field.patterns or field.template or any(field.slot))
        listed = _pairs().in_one_cell.get(field.name, []) if is_plain else []
        patterns = [own for own in listed if set(GAP.findall(own)) <= {field.name, *free}]
        cells = layout.sample(field.index) if patterns else []
        names = {name for cell in cells for name in take_apart(cell, patterns) or ()}
        whole = (*patterns, f"{{{field.name}}}")
        parted += [
            Field(replace(field.meaning, name=name), field.index, whole) for name in sorted(names)
        ] or [field]
    return parted


def with_sides_in_order(rows: Rows, layout: Layout, assume: Callable[[str, int], None]) -> Rows:
    """Lays long bars, and the long side of a column given as one size, along the longer side."""
    sides, fields = _pairs().sides, {field.name: field for field in layout.fields}
    if not fields.keys() >= set(sides.plan):
        return rows
    length, width = (rows.column(name).values for name in sides.plan)
    is_turned = np.broadcast_to(width > length, len(rows))
    if all(name in fields for name in sides.bars):
        cross = fields[sides.bars[1]]
        if cross.patterns or set(words(layout.headers[cross.index])) & set(sides.words):
            rows = _swapped(rows, sides.bars, is_turned & ~rows.column(cross.name).unfilled)
    is_one_size = all(name in fields and fields[name].patterns for name in sides.column)
    if is_one_size and not layout.source.settings.split:
        first, second = (rows.column(name).values for name in sides.column)
        if oblong := int(np.sum(np.abs(first - second) > 0)):
            assume("a column's longer side lies along its footing's longer side", oblong)
            rows = _swapped(rows, sides.column, np.where(is_turned, first > second, first < second))
    return rows


def _swapped(rows: Rows, names: tuple[str, str], where: Mask) -> Rows:
    if not where.any():
        return rows
    first, second = map(rows.column, names)
    return rows.with_columns(
        {names[0]: first.filled(where, second), names[1]: second.filled(where, first)}
    )
