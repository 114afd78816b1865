"""Chooses which of several variable load cases act, without trying every choice.

The sums of some forces fill a polytope, and a section's strength is all but convex, so the worst
sum is at a corner. In three components, n cases have about n² corners and 2ⁿ sums.
"""

from collections.abc import Mapping
from itertools import combinations, product

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.loads.components import NOISE

_MOST_TRIED_IN_FULL = 4
# The components that one check of a section feels together. Each may go by either name.
_FELT_TOGETHER = (
    (("P",), ("M", "Mx"), ("My",)),
    (("V", "Vy"), ("T",)),
    (("P",), ("V", "Vy")),
    (("P",), ("Vx",)),
    (("V", "Vy"), ("Vx",)),
)
_NUDGE = 1e-7


def usual_patterns(cases: int) -> int:
    """About how many choices a point has among so many cases."""
    return max(1, min(2**cases - 1, 4 * cases))


def acting_patterns(forces: Mapping[str, Floats], points: int, cases: int) -> tuple[Integers, Mask]:
    """The choices to try: each one's point, and the cases that act. Some may repeat.

    `forces` has each component as an array of points by cases, with nothing missing.
    """
    if cases <= _MOST_TRIED_IN_FULL:
        every = np.array(list(product((True, False), repeat=cases)))
        return np.repeat(np.arange(points), len(every)), np.tile(every, (points, 1))
    groups = [
        [forces[name] for names in group for name in names if name in forces]
        for group in _FELT_TOGETHER
    ]
    grouped = {name for group in _FELT_TOGETHER for names in group for name in names}
    groups += [[values] for name, values in forces.items() if name not in grouped]
    where: list[Integers] = [np.empty(0, dtype=np.intp)]
    acting = [np.empty((0, cases), dtype=bool)]
    for group in filter(None, groups):
        vectors = np.stack(group, axis=-1)
        in_play = np.abs(vectors).max(axis=1) > NOISE
        for components in np.unique(in_play[in_play.any(axis=1)], axis=0):
            these = np.flatnonzero((in_play == components).all(axis=1))
            corners = _corners(vectors[these][:, :, components])
            where.append(np.repeat(these, corners.shape[1]))
            acting.append(corners.reshape(-1, cases))
    return np.concatenate(where), np.concatenate(acting)


def _corners(vectors: Floats) -> Mask:
    """From points by cases by components, the cases that act at each corner of each point.

    A face lies along one case fewer than there are components. At its corners those cases are on
    or off, and any other acts if it points outwards.
    """
    points, cases, size = vectors.shape
    is_idle = np.abs(vectors).max(axis=2) <= NOISE
    # The same small nudge at every point parts cases that are parallel, or in one plane.
    nudge = _NUDGE * np.random.default_rng(0).uniform(-1, 1, (cases, size))
    vectors = vectors / np.abs(vectors).max(axis=1, keepdims=True) + nudge
    along = np.array(list(combinations(range(cases), size - 1)), dtype=np.intp)
    if size == 1:
        normals = np.ones((points, 1, 1))
    elif size == 2:
        normals = vectors[:, :, ::-1] * [1, -1]
    else:
        normals = np.cross(vectors[:, along[:, 0]], vectors[:, along[:, 1]])
    outwards = normals @ vectors.transpose(0, 2, 1) > 0
    corners = []
    for side, choice in product((outwards, ~outwards), product((True, False), repeat=size - 1)):
        acting = side.copy()
        acting[:, np.arange(len(along))[:, None], along] = choice
        corners.append(acting)
    found: Mask = np.concatenate(corners, axis=1) | is_idle[:, None, :]
    return found
