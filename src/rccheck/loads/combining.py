"""Adds load cases up into combinations, at every point of some members."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.results import Remark
from rccheck.evaluation.rows import Sheet, State, Term, first_rows, numbered
from rccheck.language.values import NAN, Pool
from rccheck.loads.force_sets import PARTLY_BLANK, WHERE, ForceSets, own_component
from rccheck.loads.patterns import acting_patterns, usual_patterns
from rccheck.loads.roles import Load
from rccheck.rulebook.combinations import Combination, CombinationSet

_NO_ROW, _TWICE, _NO_DEAD = (PARTLY_BLANK + n for n in (1, 2, 3))
_ROUND_OFF = 1e-12


def gaps(chosen: CombinationSet) -> tuple[str, ...]:
    """Why a combined force may be missing, in the order of its states."""
    dead = next((own.title.lower() for own in chosen.types.values() if own.always_acts), "")
    return (
        "one of its load cases has a blank force",
        "one of its load cases has no row at this station",
        "a load case has two rows at one station; give each its own station or name",
        f"it has no {dead} load case",
    )


@dataclass(frozen=True)
class Points:
    """The loads at each place along some members, as arrays of points by loads.

    `row` is the row of `cases`, or -1. A force that is missing is 0 here, and its state says so.
    """

    cases: ForceSets
    first: Integers
    row: Integers
    takes_part: Mask
    values: dict[str, Floats]
    states: dict[str, Integers]


@dataclass(frozen=True)
class Sums:
    """What each combined set was made from, kept so that a force can be shown as its sum."""

    loads: list[Load]
    whole: list[Combination]
    points: Points
    combinations: list[Combination]
    point: Integers
    combination: Integers

    def terms(self, key: int, component: str, sheets: list[Sheet]) -> list[tuple[str, list[Term]]]:
        """A set's own combination with its terms, then the others at that point."""
        points, point = self.points, self.point[key]
        if component != own_component(component) or component not in points.values:
            return []
        known = {}
        for index, load in enumerate(self.loads):
            row = points.row[point, index]
            if row >= 0 and points.states[component][point, index] < State.BLANK:
                source = f"{sheets[points.cases['sheet'][row]]}, row {points.cases['line'][row]}"
                known[load.name] = (float(points.values[component][point, index]), source)
        own = self.combinations[self.combination[key]]
        others = [c for c in self.whole if c != own and all(n in known for n, _ in c.factors)]
        return [
            (
                c.label,
                [Term(name, factor, *known[name]) for name, factor in c.factors if name in known],
            )
            for c in (own, *others)
        ]


class Combiner:
    """Forms each combination, and again without those variable cases that may relieve."""

    def __init__(
        self, loads: list[Load], whole: list[Combination], chosen: CombinationSet, pool: Pool
    ) -> None:
        self.loads, self.whole, self._pool = loads, whole, pool
        # By name, since two tables may describe one load case differently.
        by_name = [dict(combination.factors) for combination in whole]
        self._factors = np.array(
            [[own.get(load.name, 0.0) for load in loads] for own in by_name]
        ).reshape(len(whole), len(loads))
        self._labels = pool.numbers(Remark(each.label) for each in whole)
        self._partial: dict[tuple[int, bytes], tuple[Combination, float]] = {}
        kinds = [load.kind for load in loads]
        self._always = np.array([chosen.types[kind].always_acts for kind in kinds], dtype=bool)
        # The set itself leaves out a whole type, and takes the cases of a lateral one in turn.
        self._optional = np.flatnonzero(
            [
                chosen.is_variable(kind)
                and not chosen.types[kind].reverses
                and kinds.count(kind) > 1
                for kind in kinds
            ]
        )
        self._optional_kinds = np.array(kinds, dtype=str)[self._optional]

    @property
    def growth(self) -> float:
        """About how many sets each row of forces makes."""
        sets = len(self.whole) * usual_patterns(len(self._optional))
        return max(1.0, sets / max(len(self.loads), 1))

    def combine(self, cases: ForceSets) -> tuple[ForceSets, Sums]:
        """Every combination at every point. A set's `rank` is its combination's place."""
        points = self._points(cases)
        count = len(self.whole)
        blocks: list[tuple[Integers, Integers]] = [
            (np.arange(len(points.first))[:, None], np.arange(count)[None, :])
        ]
        combinations, factors, labels = [*self.whole], [self._factors], [self._labels]
        ranks: list[Integers] = [np.arange(count)]
        for users, point, choice, absent in self._choices(points):
            which = len(combinations) + choice[:, None] + len(absent) * np.arange(len(users))
            blocks.append((point[:, None], which))
            for index in users:
                partial = [self._without(index, own) for own in absent]
                combinations += [combination for combination, _ in partial]
                labels.append(np.array([label for _, label in partial]))
                factors.append(self._factors[index] * ~absent)
                ranks.append(np.full(len(absent), count + index))
        every = np.concatenate(factors)
        sets = ForceSets.joined([_added(points, every, *block) for block in blocks])
        point, which = sets.fields.pop("point"), sets.fields.pop("combination")
        sets.fields |= {
            "label": np.concatenate(labels).astype(np.int32)[which],
            "rank": np.concatenate(ranks)[which],
            "key": np.arange(len(sets)),
        }
        return sets, Sums(self.loads, self.whole, points, combinations, point, which)

    def _points(self, cases: ForceSets) -> Points:
        point = cases.points()
        first, numbers = first_rows(point), np.array([load.case for load in self.loads])
        shape = (len(first), numbers.max() + 1)
        row_of = np.full(shape, -1)
        row_of[point, cases["case"]] = np.arange(len(cases))
        repeats = np.bincount(point * shape[1] + cases["case"], minlength=row_of.size)
        member = numbered(cases["member"][first])
        has_case = np.zeros((member.max() + 1, shape[1]), dtype=bool)
        has_case[member[point], cases["case"]] = True
        row, takes_part = row_of[:, numbers], has_case[:, numbers][member]
        fault = np.zeros(row.shape, dtype=np.int8)
        if self._always.any():
            fault[~takes_part[:, self._always].any(axis=1)] = _NO_DEAD
        fault[(row < 0) & takes_part] = _NO_ROW
        fault[repeats.reshape(shape)[:, numbers] > 1] = _TWICE
        values, states = {}, {}
        for name, own in cases.values.items():
            state = np.where(row >= 0, cases.states[name][row], np.int8(State.GIVEN))
            any_filled = ((row >= 0) & (state < State.BLANK)).any(axis=1, keepdims=True)
            state[any_filled & ((state == State.BLANK) | (state == State.ABSENT))] = PARTLY_BLANK
            state = np.where(fault > 0, fault, state)
            if name != own_component(name):  # an end moment that is not known has a default
                state = np.minimum(state, np.int8(State.BLANK))
            signs = [-1 if own_component(name) in load.turned else 1 for load in self.loads]
            values[name] = np.where((row >= 0) & (state < State.BLANK), own[row], 0) * signs
            states[name] = state
        return Points(cases, first, row, takes_part, values, states)

    def _choices(self, points: Points) -> Iterator[tuple[list[int], Integers, Integers, Mask]]:
        """For the combinations that share some optional cases: where to leave out which.

        Yields those combinations, then points, each with its row of a mask of the absent loads.
        """
        optional = self._optional
        if not optional.size:
            return
        forces = {n: v[:, optional] for n, v in points.values.items() if n == own_component(n)}
        point, acting = acting_patterns(forces, len(points.first), len(optional))
        # What the sound cases show must not be lost for a fault in another.
        faulty = np.any([own[:, optional] >= State.REJECTED for own in points.states.values()], 0)
        first = first_rows(numbered(point, _row_numbers(acting)))
        point, acting = point[first], acting[first] & ~faulty[point[first]]
        present = points.takes_part[:, optional][point]
        sharing: dict[tuple[bool, ...], list[int]] = defaultdict(list)
        for index, factors in enumerate(self._factors):
            sharing[tuple(factors[optional] != 0)].append(index)
        for used, users in sharing.items():
            off = present & ~acting & used
            is_new = off.any(axis=1)
            for kind in set(self._optional_kinds):
                own = self._optional_kinds == kind
                is_new &= ~off[:, own].any(axis=1) | (present & acting)[:, own].any(axis=1)
            if not is_new.any():
                continue
            where, off = point[is_new], off[is_new]
            choice = _row_numbers(off)
            absent = np.zeros((choice.max() + 1, len(self.loads)), dtype=bool)
            absent[:, optional] = off[first_rows(choice)]
            distinct = first_rows(numbered(where, choice))
            yield users, where[distinct], choice[distinct], absent

    def _without(self, index: int, absent: Mask) -> tuple[Combination, float]:
        """A combination less some loads, and its label's number."""
        key = (index, absent.tobytes())
        if key not in self._partial:
            whole, names = self.whole[index], {self.loads[i].name for i in np.flatnonzero(absent)}
            partial = whole._replace(factors=tuple(t for t in whole.factors if t[0] not in names))
            self._partial[key] = (partial, self._pool.numbers([Remark(partial.label)])[0])
        return self._partial[key]


def _row_numbers(mask: Mask) -> Integers:
    """One number for each distinct row, in order of first appearance."""
    numbers: Integers = numbered(*np.packbits(mask, axis=1).T.astype(np.int64))
    return numbers


def _added(points: Points, factors: Floats, point: Integers, which: Integers) -> ForceSets:
    """The sets of these points under these rows of `factors`. The two broadcast together."""
    shape = np.broadcast_shapes(point.shape, which.shape)
    cases, loads = points.cases, range(factors.shape[1])
    own_factors = [factors[:, load][which] for load in loads]

    def spread(array: Integers) -> Integers:
        return np.broadcast_to(array, shape).ravel()

    at = spread(point)
    sets = ForceSets({name: cases[name][points.first][at] for name in WHERE})
    lines = np.where(points.row >= 0, cases["line"][points.row], np.iinfo(np.int32).max)
    sets.fields |= {"line": lines.min(axis=1)[at], "point": at, "combination": spread(which)}
    for name, values in points.values.items():
        total, state = np.zeros(shape), np.zeros(shape, dtype=np.int8)
        # Added load by load, so that equal combinations tie exactly, whatever the batch.
        for load in loads:
            total += values[:, load][point] * own_factors[load]
            if (states := points.states[name][:, load]).any():
                state = np.maximum(state, states[point] * (own_factors[load] != 0))
        total[np.abs(total) <= _ROUND_OFF * np.abs(values).max(axis=1)[point]] = 0
        total[state >= State.BLANK] = NAN
        sets.values[name], sets.states[name] = total.ravel(), state.ravel()
    if points.takes_part.all():
        return sets
    # A combination in which none of a member's loads takes part says nothing about it.
    acts = np.zeros(shape, dtype=bool)
    for load in loads:
        acts |= points.takes_part[:, load][point] & (own_factors[load] != 0)
    return sets.take(np.flatnonzero(acts))
