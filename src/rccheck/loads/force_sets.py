"""Sets of forces that act together, and those that an envelope stands for."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import Floats, Integers
from rccheck.evaluation.rows import State, numbered
from rccheck.language.values import NAN
from rccheck.loads.store import Records

PARTLY_BLANK = State.EXPLAINED
WHERE = ("member", "place", "zone", "station", "sheet", "line")
MOMENTS = ("M", "Mx")
ENDS = ("first", "last")


def own_component(name: str) -> str:
    """The moment whose value at an end this is. Any other component is its own."""
    moment, _, end = name.rpartition("_")
    return moment if end in ENDS else name


def most_in_group(groups: Integers, values: NDArray[Any]) -> Floats:
    """For each row, the greatest value that is not missing in its group."""
    result = np.full(groups.max(initial=0) + 1, NAN)
    np.fmax.at(result, groups, values)
    return result[groups]


@dataclass
class ForceSets:
    """Each set's forces and their states, by component, and `fields` that say where it is from.

    Beside those of `WHERE`, a row as it was given has its `case`. A set that is ready has a `label`
    in the pool, a `rank` that settles ties, and a `key` that finds its sum, or -1.
    """

    fields: dict[str, NDArray[Any]]
    values: dict[str, Floats] = field(default_factory=dict)
    states: dict[str, Integers] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.fields["member"])

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.fields[name]

    @staticmethod
    def of(records: Records, components: list[str]) -> "ForceSets":
        """The rows of the forces table, as they were given."""
        return ForceSets(
            {name: np.ascontiguousarray(records[name]) for name in (*WHERE, "case")},
            {name: np.ascontiguousarray(records[name]) for name in components},
            {name: np.ascontiguousarray(records[f"{name} state"]) for name in components},
        )

    def take(self, rows: Integers) -> "ForceSets":
        """A copy of these sets."""
        return ForceSets(
            {name: array[rows] for name, array in self.fields.items()},
            {name: array[rows] for name, array in self.values.items()},
            {name: array[rows] for name, array in self.states.items()},
        )

    @staticmethod
    def joined(parts: Sequence["ForceSets"]) -> "ForceSets":
        """The parts, end to end."""
        parts = [part for part in parts if len(part)] or parts[:1]
        if len(parts) == 1:
            return parts[0]
        first = parts[0]
        return ForceSets(
            {name: np.concatenate([part.fields[name] for part in parts]) for name in first.fields},
            {name: np.concatenate([part.values[name] for part in parts]) for name in first.values},
            {name: np.concatenate([part.states[name] for part in parts]) for name in first.states},
        )

    def points(self, *more: Integers) -> Integers:
        """Numbers each place along a member at which forces are given, parted by any more codes."""
        station = np.unique(self["station"], return_inverse=True)[1]
        point: Integers = numbered(self["member"], self["place"], self["zone"], station, *more)
        return point

    def reversed(self) -> "ForceSets":
        """The same sets, with every sign turned."""
        return replace(self, values={name: -values for name, values in self.values.items()})


def widen_envelopes(sets: ForceSets, envelope: Integers) -> None:
    """Gives each force of a reversing envelope the larger size of its Max and its Min.

    `envelope` numbers each row's, and is -1 on a row that is to stay as it is.
    """
    group = sets.points(envelope)
    for name, values in sets.values.items():
        size = most_in_group(group, np.abs(values))
        is_smaller = (envelope >= 0) & (np.abs(values) < size)
        sets.values[name] = np.where(is_smaller, np.copysign(size, values), values)


def spread_envelopes(sets: ForceSets, envelope: Integers) -> ForceSets:
    """Max and Min rows envelope each force apart, so each extreme moment meets each extreme P."""
    group = sets.points(envelope)

    def folded(ufunc: np.ufunc, array: NDArray[Any], start: float) -> NDArray[Any]:
        result = np.full(group.max() + 1, start, dtype=array.dtype)
        with np.errstate(invalid="ignore"):
            ufunc.at(result, group, array)
        return result[group]

    corners = [sets.take(np.arange(len(sets))) for _ in range(2 if "P" in sets.values else 1)]
    for name, values in sets.values.items():
        if name in MOMENTS:
            continue
        most, least = folded(np.maximum, values, -np.inf), folded(np.minimum, values, np.inf)
        larger = np.where(np.abs(least) > np.abs(most), least, most)
        state = folded(np.maximum, sets.states[name], State.GIVEN)
        any_filled = folded(np.minimum, sets.states[name], State.BLANK) < State.BLANK
        state[(state == State.BLANK) & any_filled] = PARTLY_BLANK
        for corner, axial in zip(corners, (most, least), strict=False):
            corner.values[name], corner.states[name] = axial if name == "P" else larger, state
    return ForceSets.joined(corners)
