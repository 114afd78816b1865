"""Reads dashes: a member that does not reach a level, or a force that it does not have."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask, scalar, scalar_code
from rccheck.containers.cell import Cells, as_mask
from rccheck.containers.grid import Batch
from rccheck.evaluation.rows import Column, State
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.plan import Field, Layout
from rccheck.tables.shapes.signs import holds_members

_DASHES = pa.array([dash * times for dash in "-–—" for times in range(1, 11)])
_SAGGING, _OFTEN_NONE = "M", {"M_neg", "T"}


def absent_rows(layout: Layout, batch: Batch, rows: Integers) -> Integers:
    """Those of the rows with dashes for both size and bars, and no force."""
    bars: set[int] = set()
    sizes: set[int] = set()
    forces: set[int] = set()
    for own in layout.fields:
        entry = layout.table.columns[own.name].entry
        if entry.kind == "bars":
            bars.update(own.indices)
        elif entry.demand:
            forces.update(own.indices)
        elif entry.kind == "number" and entry.measure == "length" and not entry.in_title:
            sizes.update(own.indices)
    for indices in (sizes, bars):
        dashed = np.zeros(len(rows), dtype=bool)
        for index in indices:
            dashed |= _is_dash(batch.columns[index].take(rows))
        rows = rows[dashed]
    for index in sizes | bars | forces:
        cells = batch.columns[index].take(rows)
        rows = rows[~cells.filled | _is_dash(cells)]
    return rows


def with_dashes_as_none(
    typed: dict[Field, Column], raw: dict[Field, Cells], table: TableSpec
) -> dict[Field, Column]:
    """Beside a sagging moment in a schedule, a dash for hogging or torsion is 0, and no blank."""
    sagging = [own for f, own in typed.items() if _SAGGING in table.demands.get(f.name, ())]
    if not sagging or not holds_members(table):
        return typed
    nothing = Column(scalar(0), scalar_code(State.GIVEN))
    for field in [f for f in typed if _OFTEN_NONE.intersection(table.demands.get(f.name, ()))]:
        sags = np.logical_or.reduce([~np.isnan(own.values) for own in sagging])
        if (dashed := _is_dash(raw[field]) & typed[field].unfilled & sags).any():
            typed = typed | {field: typed[field].filled(dashed, nothing)}
    return typed


def _is_dash(cells: Cells) -> Mask:
    if cells.text is None:
        return np.zeros(len(cells), dtype=bool)
    return as_mask(pc.is_in(cells.text, _DASHES))
