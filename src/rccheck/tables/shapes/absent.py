"""Finds the rows whose dashes say that a member does not reach their level."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask
from rccheck.containers.cell import Cells, as_mask
from rccheck.containers.grid import Batch
from rccheck.tables.plan import Layout

_DASHES = pa.array([dash * times for dash in "-–—" for times in range(1, 11)])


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


def _is_dash(cells: Cells) -> Mask:
    if cells.text is None:
        return np.zeros(len(cells), dtype=bool)
    return as_mask(pc.is_in(cells.text, _DASHES))
