"""The order of a run's groups, for the tables whose groups have one."""

from dataclasses import dataclass

import numpy as np

from rccheck.language.values import Gap, Pool, Value, derived, with_gap

NO_GROUP = "none"  # what lies above the highest group, and below the lowest


@dataclass(frozen=True)
class GroupOrder:
    """Names from the lowest to the highest; none if the order is not known.

    `source` says where the order came from, and `unplaced` why any other name has no place.
    `breaks` holds each position that may not lie directly on the one before, and `broken` says so.
    """

    names: tuple[str, ...] = ()
    source: str = ""
    unplaced: str = "the order of the groups is not known"
    breaks: frozenset[int] = frozenset()
    broken: str = ""

    def position(self, name: str) -> int | None:
        """Counted from 0 at the bottom, in any letter case."""
        folded = [each.casefold() for each in self.names]
        return folded.index(name.casefold()) if name.casefold() in folded else None

    def between(self, first: str, last: str) -> tuple[str, ...] | None:
        """The names from one to the other inclusive, lowest first. None if one has no place."""
        one, other = self.position(first), self.position(last)
        if one is None or other is None:
            return None
        return self.names[min(one, other) : max(one, other) + 1]

    def moved(self, group: Value, step: int, pool: Pool) -> Value:
        """The group one `step` up or down from each; or for no step, its position from 1."""
        numbers = pool.numbers([NO_GROUP, *self.names, NO_GROUP])
        position = np.zeros(np.shape(group.array), dtype=np.intp)
        for place, number in enumerate(numbers[1:-1], start=1):
            position[group.array == number] = place
        unplaced = (position == 0) & ~np.isnan(group.array)
        if step:
            beyond = group.array == numbers[0]
            array = np.where(position > 0, numbers[position + step], np.nan)
            array, unplaced = np.where(beyond, numbers[0], array), unplaced & ~beyond
        else:
            array = np.where(position > 0, position, np.nan)
        value = with_gap(derived(array, group), Gap("reason", self.unplaced), unplaced)
        if step:
            upper = np.maximum(position, position + step) - 1
            crosses = (position > 0) & np.isin(upper, list(self.breaks))
            value = with_gap(value, Gap("reason", self.broken), crosses)
        return value
