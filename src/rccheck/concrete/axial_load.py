"""A rectangle or a circle that is bent about one axis under a given axial load.

The bars' depths are from the most compressed fibre, and moments are about the centre.
"""

import numpy as np

from rccheck.arrays import Floats
from rccheck.concrete.interaction import block
from rccheck.concrete.roots import find_root
from rccheck.language.library import solver

_SECTION = {
    "circular": "number",
    "width": "length",
    "depth": "length",
    "bar": "length",
    "block_stress": "stress",
    "beta1": "number",
    "crushing_strain": "number",
    "fy": "stress",
    "modulus": "stress",
    "depths": "length[]",
    "areas": "area[]",
}
# The depth c is sought as c / (c + the section's depth), between these.
_SHALLOWEST, _DEEPEST = 1e-9, 0.999
# The peak is sought on a grid, and then on finer ones round the best point.
_GRID = (33, 9, 9, 9, 9, 9)


def _forces(c: Floats, *section: Floats) -> tuple[Floats, Floats]:
    circular, width, depth, bar, block_stress, beta1, strain, fy, modulus, depths, areas = section
    a = beta1 * c
    stress = np.clip(modulus * strain * (1 - depths / c), -fy, fy)
    # A bar enters the block gradually, which keeps the forces continuous.
    force = areas * (stress - block_stress * np.clip((a - depths) / bar + 0.5, 0, 1))
    area, _, about_x = block(np.zeros(1), np.ones(1), circular, width, depth, a)
    axial = block_stress * area + force.sum(axis=0)
    return axial, block_stress * about_x + (force * (depth / 2 - depths)).sum(axis=0)


def _excess(share: Floats, axial: Floats, *section: Floats) -> Floats:
    _, width, depth, _, block_stress = section[:5]
    carried = _forces(depth * share / (1 - share), *section)[0]
    return (carried - axial) / (block_stress * width * depth)


def _depth(axial: Floats, section: list[Floats]) -> Floats:
    ends = np.full(axial.shape, _SHALLOWEST), np.full(axial.shape, _DEEPEST)
    share = find_root(_excess, *ends, [axial, *section])
    return np.asarray(section[2] * share / (1 - share))


@solver("length", axial="force", **_SECTION)
def depth_under_load(axial: Floats, **given: Floats) -> Floats:
    """Solved so that the forces on the section balance the axial load."""
    return _depth(axial, [given[name] for name in _SECTION])


@solver("moment", c="length", **_SECTION)
def moment_at_depth(c: Floats, **given: Floats) -> Floats:
    """The moment of the stress block and of every bar about the centre, by strain compatibility."""
    return np.maximum(_forces(c, *(given[name] for name in _SECTION))[1], 0)


@solver("force", low="force", high="force", **_SECTION)
def load_at_peak(low: Floats, high: Floats, **given: Floats) -> Floats:
    """The load within the range under which the section's moment is greatest."""
    arguments = [low, high, *(given[name] for name in _SECTION)]
    # A member comes once for each of its sets of forces, and is searched only once.
    is_new = np.arange(len(low)) == 0
    for each in arguments:
        is_new[1:] |= (np.diff(np.atleast_2d(each)) != 0).any(axis=0)
    low, high, *section = (each.compress(is_new, axis=-1) for each in arguments)
    shallow, deep = _depth(low, section), _depth(high, section)
    depth, cases = section[2], np.arange(len(low))
    start, stop = shallow / (shallow + depth), deep / (deep + depth)
    for count in _GRID:
        shares = np.linspace(start, stop, count)
        loads, moments = np.stack([_forces(depth * s / (1 - s), *section) for s in shares], axis=1)
        best = moments.argmax(axis=0)
        start = shares[np.maximum(best - 1, 0), cases]
        stop = shares[np.minimum(best + 1, count - 1), cases]
    return np.asarray(np.clip(loads[best, cases], low, high)[np.cumsum(is_new) - 1])
