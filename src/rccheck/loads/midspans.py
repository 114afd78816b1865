"""Finds the spans whose forces are given at their two ends only, and may peak in between."""

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.rows import Leftover, State, first_rows, numbered
from rccheck.loads.force_sets import MOMENTS, ForceSets, most_in_group

UNSEEN_MIDSPAN = Leftover(
    "its forces are given at its two ends only, or near them, and its moment may be greatest "
    "between them; give the forces at sections along it too, or its midspan moment in the schedule"
)
BEYOND_SPAN = Leftover(
    "the stations of its forces reach well beyond its span; mend the span or the stations"
)
# Stations may run between the centres of supports: this much of a clear span, and one depth more.
_CENTRES = 1.15
_MIDDLE = 1
_SHEARS = ("V", "Vy")
# With less than this share of the other end's shear, an end is all but at the peak.
_NEAR_PEAK = 0.02
# A second station short of this share of the span is within it, not at its end.
_FAR_END = 0.75
# Stations within this share of the span from its ends say little of the peak between them.
_END_PART = 0.3


def beyond_span(sets: ForceSets, span: Floats, depth: Floats) -> Mask:
    """The sets of members whose stations lie further apart than their span can explain."""
    member, station = numbered(sets["member"]), sets["station"]
    reach = most_in_group(member, station) + most_in_group(member, -station)
    return reach > _CENTRES * span + depth


def unseen_midspans(sets: ForceSets, span: Floats) -> Integers:
    """The members with forces at just two places, between which the shear is zero or unknown.

    `span` is that of each set's member, where it is known.
    """
    if not len(sets) or sets.values.keys().isdisjoint(MOMENTS):
        return sets["member"][:0]
    member, point = numbered(sets["member"]), sets.points()
    at_ends = np.bincount(member[first_rows(point)])[member] == 2
    if not at_ends.any():
        return sets["member"][:0]
    at_ends &= most_in_group(member, sets["zone"] == _MIDDLE) == 0
    at_ends &= ~(most_in_group(member, sets["station"]) < _FAR_END * span)
    peaks = most_in_group(member, sets["zone"]) > _MIDDLE  # enough, where there is no shear
    for name in sets.values.keys() & _SHEARS:
        shear, case = sets.values[name], numbered(sets["member"], sets["label"].astype(np.int64))
        is_first = point == -most_in_group(member, -point)
        first = most_in_group(case, np.where(is_first, shear, np.nan))
        second = most_in_group(case, np.where(is_first, np.nan, shear))
        crosses = -first * second > _NEAR_PEAK * np.maximum(first**2, second**2)
        has_shear = most_in_group(member, sets.states[name] != State.ABSENT) > 0
        peaks = np.where(has_shear, crosses, peaks)
    return np.unique(sets["member"][at_ends & peaks])


def unseen_peaks(sets: ForceSets) -> Integers:
    """The members with stations near both ends and none between, where the shear changes sign."""
    if not len(sets) or sets.values.keys().isdisjoint(MOMENTS):
        return sets["member"][:0]
    member, station = numbered(sets["member"]), sets["station"]
    start, end = -most_in_group(member, -station), most_in_group(member, station)
    is_left = station < start + _END_PART * (end - start)
    is_right = station > end - _END_PART * (end - start)
    has_gap = most_in_group(member, ~is_left & ~is_right) == 0
    if not has_gap.any():
        return sets["member"][:0]
    case = numbered(sets["member"], sets["label"].astype(np.int64))
    crosses = np.zeros(len(sets), dtype=bool)
    for name in sets.values.keys() & _SHEARS:
        for shear in (sets.values[name], -sets.values[name]):
            left = -most_in_group(case, np.where(is_left, -shear, np.nan))
            right = -most_in_group(case, np.where(is_right, shear, np.nan))
            crosses |= np.minimum(left, right) > _NEAR_PEAK * np.abs(np.maximum(left, right))
    has_more = np.bincount(member[first_rows(sets.points())])[member] > 2
    return np.unique(sets["member"][has_gap & has_more & crosses])
