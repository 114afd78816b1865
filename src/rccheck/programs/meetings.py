"""Finds the points at which a model's beams meet its columns, and on which side each beam lies."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.rows import numbered
from rccheck.programs.geometry import Geometry

# The sides of a column, in order: before and after it along its h, then along its b.
SIDES = 4
NOBODY, SEVERAL = -1, -2
# Points closer than this share of a usual frame's length are one.
_CLOSE = 1e-3
_MOST_SKEW = np.radians(10)
_SLIGHT_TURN = 0.5


@dataclass(frozen=True)
class Meetings:
    """One entry a point. A frame is its number, or `NOBODY`, or `SEVERAL`.

    The arrays from `beams` on have a row for each side. `at_i` says that the beam's I end is
    here, and `runs_on` that a beam passes the point without ending.
    """

    below: Integers
    above: Integers
    is_turned: Mask  # the column above lies another way round than the one below
    height: Floats
    beams: Integers
    at_i: Mask
    is_skew: Mask
    runs_on: Mask


def meetings(geometry: Geometry, columns: Integers, beams: Integers) -> Meetings:
    """The points with a column below and a beam. Each of these frames must have its ends."""
    start, stop = (np.stack([geometry.ends[f"{a}_{end}"] for a in "xyz"], axis=1) for end in "ij")
    rises = stop[:, 2] >= start[:, 2]
    foot, head = (np.where(rises[:, None], *ends) for ends in ((start, stop), (stop, start)))
    close = _CLOSE * np.median(np.linalg.norm(stop - start, axis=1)[np.append(columns, beams)])
    points = np.concatenate([head[columns], foot[columns], start[beams], stop[beams]])
    cells = np.round(points / close).astype(np.int64)
    node = numbered(*(cells - cells.min(axis=0)).T)
    places = np.empty((node.max() + 1, 3))
    places[node] = points
    at_head, at_foot, at_end = np.split(node, [len(columns), 2 * len(columns)])

    # A column that passes a beam's end is both below it and above it.
    passed, passing = _within(places, np.unique(at_end), foot, head, columns, [0, 1], close)
    below = _occupants(np.append(at_head, passed), np.append(columns, passing), len(places))
    above = _occupants(np.append(at_foot, passed), np.append(columns, passing), len(places))
    lower = np.full(len(places), NOBODY)
    lower[np.append(at_head, passed)] = np.append(columns, passing)
    # The axis angle is about the frame's own direction, from I to J.
    turn = np.where(rises, 1, -1) * np.nan_to_num(geometry.angle)
    differs = np.abs((turn[above.clip(0)] - turn[lower] + 90) % 180 - 90) > _SLIGHT_TURN

    crossed, crossing = _within(places, np.unique(at_head), start, stop, beams, [2], close)
    at = np.concatenate([at_end, crossed, crossed])
    beam = np.concatenate([beams, beams, crossing, crossing])
    counts = [len(beams), len(beams), len(crossing), len(crossing)]
    towards_j, runs_on = (
        np.repeat([True, False, True, False], counts),
        np.repeat([0, 0, 1, 1], counts),
    )
    away = (stop - start)[beam] * np.where(towards_j, 1, -1)[:, None]
    side, skew = _sides(away, turn[lower[at]])
    slot, size = side * len(places) + at, SIDES * len(places)

    on_sides = _occupants(slot, beam, size).reshape(SIDES, -1)
    kept = np.flatnonzero((below != NOBODY) & (on_sides != NOBODY).any(axis=0))
    kept = kept[np.lexsort((places[kept, 2], lower[kept]))]

    def of_sides(flags: Mask | Integers) -> Mask:
        return np.bincount(slot, flags, size).reshape(SIDES, -1)[:, kept] > 0

    return Meetings(
        lower[kept],
        np.where(below == SEVERAL, SEVERAL, above)[kept],
        (differs & (above >= 0))[kept],
        places[kept, 2],
        on_sides[:, kept],
        of_sides(towards_j),
        of_sides(skew > _MOST_SKEW),
        of_sides(runs_on),
    )


def _occupants(slot: Integers, frame: Integers, size: int) -> Integers:
    found = np.full(size, NOBODY)
    found[slot] = frame
    return np.where(np.bincount(slot, minlength=size) > 1, SEVERAL, found)


def _sides(away: Floats, turn: Floats) -> tuple[Integers, Floats]:
    """The side on which each beam leaves a column whose h is turned from X, and how far off it."""
    h_axis = np.radians((turn + 45) % 180 - 45)
    # Both of the column's axes point the way of +X or +Y.
    b_axis = h_axis + np.where(h_axis < np.pi / 4, np.pi / 2, -np.pi / 2)
    outwards = np.stack([h_axis + np.pi, h_axis, b_axis + np.pi, b_axis])
    off = np.abs((np.arctan2(away[:, 1], away[:, 0]) - outwards + np.pi) % (2 * np.pi) - np.pi)
    return off.argmin(axis=0), off.min(axis=0)


def _within(
    places: Floats,
    nodes: Integers,
    start: Floats,
    stop: Floats,
    frames: Integers,
    shared: list[int],
    close: float,
) -> tuple[Integers, Integers]:
    """The nodes that lie between a frame's ends, with those frames.

    Only a frame that starts at the node's own coordinates on the `shared` axes is tried.
    """
    cells = np.round(np.concatenate([places[nodes], start[frames]])[:, shared] / close)
    key = numbered(*(cells - cells.min(axis=0)).astype(np.int64).T)
    pairs = pd.DataFrame({"key": key[: len(nodes)], "node": nodes}).merge(
        pd.DataFrame({"key": key[len(nodes) :], "frame": frames})
    )
    node, frame = pairs["node"].to_numpy(), pairs["frame"].to_numpy()
    along, offset = stop[frame] - start[frame], places[node] - start[frame]
    length = np.maximum(np.linalg.norm(along, axis=1), close)
    reach = (along * offset).sum(axis=1) / length
    is_on_line = (offset**2).sum(axis=1) - reach**2 < close**2
    inside = is_on_line & (reach > 2 * close) & (reach < length - 2 * close)
    return node[inside], frame[inside]
