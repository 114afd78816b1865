"""Pairs a schedule's rows with their members' sets of forces, zone by zone."""

from enum import IntEnum

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.rows import State, numbered
from rccheck.language.values import NAN
from rccheck.loads.force_sets import ENDS, MOMENTS, ForceSets, most_in_group
from rccheck.loads.requirements import holds_no_force

_LEFT, _MID, _RIGHT = 1, 2, 4
_EVERY_ZONE = _LEFT | _MID | _RIGHT
_SLACK = 1e-9


class Ends(IntEnum):
    """Which of a schedule's ends a frame's I end is."""

    I_LEFT = 0
    I_RIGHT = 1
    EITHER = 2


def fill_partial_sets(sets: ForceSets) -> None:
    """Where one table gives moments and another shears, each row lacks the other's forces.

    It takes zero for them, except that a shear meets both extreme moments at its place.
    """
    if not any((state == State.ABSENT).any() for state in sets.states.values()):
        return
    member, point = numbered(sets["member"]), sets.points()
    forceless = holds_no_force(sets)
    for name, state in list(sets.states.items()):
        lacking = (state == State.ABSENT) & (most_in_group(member, state != State.ABSENT) > 0)
        if not lacking.any():
            continue
        values = sets.values[name]
        fill: Floats = np.zeros(len(sets))
        doubt = most_in_group(point, np.where(state == State.ABSENT, 0, state))
        if name in MOMENTS:
            unplaced = np.isnan(most_in_group(point, values))
            fill, least = (
                np.where(
                    unplaced,
                    most_in_group(member, sign * values),
                    most_in_group(point, sign * values),
                )
                for sign in (1, -1)
            )
            fill, least = np.where(forceless, 0, fill), np.where(forceless, 0, least)
            own = sets.values.get("M_neg", np.zeros(len(sets)))
            sets.values["M_neg"] = np.where(lacking, np.fmax(least, 0), own)
            had = sets.states.get("M_neg", np.zeros(len(sets), dtype=np.int8))
            sets.states["M_neg"] = np.where(lacking, np.int8(State.GIVEN), had)
        # With no row for it here, or only a blank one, the force at this place is not known.
        is_known = (doubt < State.BLANK) & ~np.isnan(fill)
        sets.values[name] = np.where(lacking, np.where(is_known, fill, NAN), values)
        sets.states[name] = np.where(
            lacking, np.where(is_known, State.GIVEN, State.BLANK), state
        ).astype(np.int8)


def add_end_moments(sets: ForceSets, component: str, unpaired: Mask) -> None:
    """Gives each set the moments at both ends of its member in the same case."""
    group = numbered(sets["member"], sets["case"])
    along = np.where(
        np.isnan(sets["station"]), np.where(sets["zone"] >= 0, sets["zone"], NAN), sets["station"]
    )
    values = sets.values[component]
    first, last = -most_in_group(group, -along), most_in_group(group, along)
    for end, position in zip(ENDS, (first, last), strict=True):
        there = np.where(along == position, values, NAN)
        most = most_in_group(group, there)
        is_clear = (first < last) & (most == -most_in_group(group, -there)) & ~unpaired
        sets.values[f"{component}_{end}"] = np.where(is_clear, most, NAN)
        sets.states[f"{component}_{end}"] = np.where(is_clear, State.GIVEN, State.BLANK).astype(
            np.int8
        )


def zones_of(sets: ForceSets, face: Floats, span: Floats, end_zone: float) -> Integers:
    """As bits. A station on a boundary lies in both zones, and one that is not known in all.

    `face` is the station at which the span starts.
    """
    station = sets["station"] - face
    member = numbered(sets["member"])
    furthest = most_in_group(member, station)
    furthest = np.where(furthest > -most_in_group(member, -station), furthest, NAN)
    with np.errstate(invalid="ignore", divide="ignore"):
        share = station / np.fmax(span, furthest)
    zones = (
        _LEFT * (share <= end_zone + _SLACK)
        + _MID * (np.abs(share - 0.5) <= 0.5 - end_zone + _SLACK)
        + _RIGHT * (share >= 1 - end_zone - _SLACK)
    )
    stated = np.left_shift(1, np.maximum(sets["zone"], 0))
    return np.where(sets["zone"] >= 0, stated, np.where(np.isnan(share), _EVERY_ZONE, zones))


def turned(zones: Integers, ends: Integers) -> Integers:
    """The schedule's zones, from those that are counted from each frame's I end."""
    mirrored = (zones & _MID) | _LEFT * (zones & _RIGHT > 0) | _RIGHT * (zones & _LEFT > 0)
    return np.select(
        [ends == Ends.I_LEFT, ends == Ends.I_RIGHT], [zones, mirrored], zones | mirrored
    )


def pair(
    row_member: Integers, row_zone: Integers, set_member: Integers, set_zones: Integers
) -> tuple[Integers, Integers]:
    """Every (row, set) of one member whose zones meet. Both are in order of member."""
    start, stop = (np.searchsorted(set_member, row_member, side) for side in ("left", "right"))
    counts = stop - start
    row = np.repeat(np.arange(len(row_member)), counts)
    chosen = np.arange(counts.sum()) + np.repeat(start - (np.cumsum(counts) - counts), counts)
    if (row_zone < 0).all():
        return row, chosen
    row_zones = np.where(row_zone < 0, _EVERY_ZONE, np.left_shift(1, np.maximum(row_zone, 0)))
    meets = row_zones[row] & set_zones[chosen] > 0
    return row[meets], chosen[meets]
