"""Holds what the designer worked out, such as a DCR, against the row."""

from collections.abc import Iterator

import numpy as np
import pyarrow.compute as pc

from rccheck.arrays import Floats, Mask
from rccheck.containers.cell import Cells, as_mask
from rccheck.containers.grid import letter
from rccheck.evaluation.rows import Leftover, Rows
from rccheck.tables.cell_sample import stated_unit
from rccheck.tables.headers import fits, name_and_unit
from rccheck.tables.numbers import column_unit
from rccheck.tables.plan import ROUNDING, Layout
from rccheck.tables.shapes.said_of_figures import holds_any
from rccheck.tables.shapes.signs import holds_members, is_one_of, shape_words
from rccheck.units import System

_FIGURE = r"^(?P<figure>\d+(?:\.\d+)?)\s*%?$"
# Ratios that are mostly beyond this are percentages.
_MOST_RATIO = 5


def with_own_results(rows: Rows, columns: list[Cells], layout: Layout, system: System) -> Rows:
    """With a leftover on each row whose own result, in a column that is not read, is adverse."""
    if not holds_members(layout.table):
        return rows
    used = {index for field in layout.fields for index in field.indices} | layout.ignored
    grid = layout.source.grid
    for index, cells in enumerate(columns):
        if index in used or not cells.filled.any():
            continue
        header = layout.headers[index]
        for said, where in _adverse(rows, cells, index, layout, system):
            text = (
                f"{grid.place(index)} ('{header}') of {grid} {said}; find out why and mend the "
                f"row, or add \"ignore: ['{header or letter(index)}']\" to rccheck.yaml"
            )
            rows = rows.with_leftover(Leftover(text), where)
    return rows


def _adverse(
    rows: Rows, cells: Cells, index: int, layout: Layout, system: System
) -> Iterator[tuple[str, Mask]]:
    known, header, table = shape_words(), layout.headers[index], layout.table
    if holds_any(header, known.demand_ratios) and not holds_any(header, known.not_own_ratios):
        yield "gives a demand above the capacity", _ratios(cells, header) > 1 + ROUNDING
    names = [name for name, _ in name_and_unit(header)]
    for field in layout.fields:
        if any(is_one_of(name, known.capacities.get(field.name, [])) for name in names):
            spec, unit = table.columns[field.name], stated_unit(layout, index) or field.meaning.unit
            if not unit or fits(unit, spec):
                capacity = column_unit(spec, unit, system).to_base(_figures(cells), system)
                demand = rows.column(field.name).values
                is_short = (capacity > 0) & (demand > capacity * (1 + ROUNDING))
                yield f"is less than its {field.name}", is_short


def _figures(cells: Cells) -> Floats:
    """NaN where a cell is not a plain figure."""
    (figure,) = pc.extract_regex(cells.strings, _FIGURE).flatten()
    return np.asarray(figure.cast("float64").to_numpy(zero_copy_only=False))


def _ratios(cells: Cells, header: str) -> Floats:
    figures = _figures(cells)
    has_sign = as_mask(pc.ends_with(cells.strings, "%"))
    given = figures[figures > 0]
    are_large = bool(given.size) and np.median(given) > (2 if "%" in header else _MOST_RATIO)
    return np.where(has_sign | are_large, figures / 100, figures)
