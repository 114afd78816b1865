"""Takes the forces on a strip of slab to those on a unit of its width."""

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.rows import Leftover, State
from rccheck.loads.force_sets import ForceSets, most_in_group
from rccheck.loads.store import Records
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.plan import Layout

STRIP_WIDTH = "strip_width"
UNPLACED_STRIP = Leftover(
    "its strip may run over several spans, so its stations cannot be put in zones; give the "
    "slab one row with no zone, or cut the strip to one span and give that span"
)
_NO_WIDTH = Leftover(f"a row of its forces has no {STRIP_WIDTH}; give the width that they act on")
# A strip runs between the supports' centres, and a schedule gives the clear span.
_MOST_SPANS = 1.25


def takes_forces(spec: TableSpec, layouts: list[Layout]) -> bool:
    """Whether the forces table serves this one. Slabs take only the forces of strips."""
    has_strips = any(STRIP_WIDTH in layout.names for layout in layouts)
    return spec.entry.takes_forces or (spec.entry.takes_strips and has_strips)


def per_width(sets: ForceSets, records: Records, spec: TableSpec) -> dict[Leftover, Integers]:
    """Divides a slab's forces by their width. Returns what is amiss, with the members."""
    if STRIP_WIDTH not in (records.dtype.names or ()):
        return {}
    width = records[STRIP_WIDTH]
    if not spec.entry.takes_strips:
        text = (
            f"its forces have a {STRIP_WIDTH}, as those of a slab do; if a strip shares this "
            f"{spec.entry.noun}'s mark, rename one"
        )
        return {Leftover(text): sets["member"][~np.isnan(width)]}
    for name, values in sets.values.items():
        lost = np.isnan(width) & ~np.isnan(values)
        sets.values[name] = values / width
        sets.states[name] = np.where(lost, np.int8(State.BLANK), sets.states[name])
    return {_NO_WIDTH: sets["member"][np.isnan(width)]}


def overruns(sets: ForceSets, span: Floats) -> Mask:
    """The sets with no zone of their own, on strips not known to be one span long."""
    furthest = most_in_group(sets["member"], sets["station"])
    beyond: Mask = (sets["zone"] < 0) & ~np.isnan(furthest) & ~(furthest <= _MOST_SPANS * span)
    return beyond
