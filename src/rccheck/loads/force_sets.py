"""Turns some members' records into sets of forces that act together."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from rccheck.evaluation.rows import State, first_rows, numbered
from rccheck.language.values import NAN, Array
from rccheck.loads.roles import Roles
from rccheck.rulebook.combinations import Combination

PARTLY_BLANK = State.EXPLAINED
GAPS = (
    "one of its load cases has a blank force",
    "one of its load cases has no row at this station",
    "a load case has two rows at one station; give each its own station or name (D1, D2)",
    "it has no dead load case",
)
_NO_ROW, _TWICE, _NO_DEAD = (State.EXPLAINED + n for n in (1, 2, 3))
_WHERE = ("member", "place", "zone", "station", "sheet", "line")
MOMENTS = ("M", "Mx")


@dataclass
class ForceSets:
    """`name` numbers a label; `key` finds the sum behind a combined set, and is -1 otherwise."""

    fields: dict[str, Array]
    values: dict[str, Array] = field(default_factory=dict)
    states: dict[str, Array] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.fields["member"])

    def __getitem__(self, name: str) -> Array:
        return self.fields[name]

    def _mapped(self, change: Callable[[Array], Array]) -> "ForceSets":
        return ForceSets(*({k: change(v) for k, v in part.items()} for part in vars(self).values()))

    def take(self, rows: Array) -> "ForceSets":
        return self._mapped(lambda array: array[rows])

    @staticmethod
    def joined(parts: Sequence["ForceSets"]) -> "ForceSets":
        parts = [part for part in parts if len(part)] or parts[:1]
        if len(parts) == 1:
            return parts[0]
        return ForceSets(
            *(
                {name: np.concatenate([getattr(p, section)[name] for p in parts]) for name in own}
                for section, own in vars(parts[0]).items()
            )
        )

    def points(self, *more: str) -> Array:
        """Numbers each place along a member at which forces are given."""
        station = np.unique(self["station"], return_inverse=True)[1]
        return numbered(
            self["member"], self["place"], self["zone"], station, *(self[name] for name in more)
        )


def as_sets(records: Array, components: list[str]) -> ForceSets:
    fields = {name: np.ascontiguousarray(records[name]) for name in _WHERE}
    fields |= {"name": np.ascontiguousarray(records["case"]), "key": np.full(len(records), -1)}
    values = {name: np.ascontiguousarray(records[name]) for name in components}
    states = {name: np.ascontiguousarray(records[f"{name} state"]) for name in components}
    return ForceSets(fields, values, states)


def spread_envelopes(sets: ForceSets, base: Array) -> ForceSets:
    """Max and Min rows envelope each force apart, so each extreme moment meets each extreme P.

    `base` gives the number of the case that each Max or Min row is an extreme of.
    """
    sets = replace(sets, fields=sets.fields | {"base": base})
    group = sets.points("base")
    count = group.max() + 1

    def folded(ufunc: np.ufunc, array: Array, start: float) -> Array:
        result = np.full(count, start, dtype=array.dtype)
        ufunc.at(result, group, array)
        return result[group]

    corners = [sets.take(np.arange(len(sets))) for _ in range(2 if "P" in sets.values else 1)]
    with np.errstate(invalid="ignore"):
        for name, values in sets.values.items():
            if name not in MOMENTS:
                most, least = (
                    folded(np.maximum, values, -np.inf),
                    folded(np.minimum, values, np.inf),
                )
                larger = np.where(np.abs(least) > np.abs(most), least, most)
                for corner, axial in zip(corners, (most, least), strict=False):
                    corner.values[name] = axial if name == "P" else larger
                    state = folded(np.maximum, sets.states[name], 0)
                    partly = (state == State.BLANK) & (
                        folded(np.minimum, sets.states[name], 99) < State.BLANK
                    )
                    corner.states[name] = np.where(partly, np.int8(PARTLY_BLANK), state)
    spread = ForceSets.joined(corners)
    del spread.fields["base"]
    return spread


@dataclass
class Sums:
    """Each load's forces at each point, kept so that a combined force can be shown as its sum."""

    cases: ForceSets
    row: Array  # (points, loads): the row of `cases`, or -1
    values: dict[str, Array]
    combinations: list[Combination]


def combine(
    cases: ForceSets, roles: Roles, combinations: list[Combination], names: Array
) -> tuple[ForceSets, Sums]:
    """Every combination at every point. `names` numbers the combinations' labels."""
    point = cases.points()
    first, case_numbers = first_rows(point), np.array([number for _, number, _ in roles.loads])
    row_of = np.full((len(first), len(roles.role)), -1)
    row_of[point, cases["name"]] = np.arange(len(cases))
    repeats = np.bincount(point * len(roles.role) + cases["name"], minlength=row_of.size).reshape(
        row_of.shape
    )
    site = numbered(cases["member"][first])
    has_case: Array = np.zeros((site.max() + 1, len(roles.role)), dtype=bool)
    has_case[site[point], cases["name"]] = True
    fault = np.zeros(len(first), dtype=np.int8)
    if roles.always:
        fault[~has_case[:, roles.always].any(axis=1)[site]] = _NO_DEAD
    fault[((row_of < 0) & has_case[site]).any(axis=1)] = _NO_ROW
    fault[(repeats > 1).any(axis=1)] = _TWICE
    row = row_of[:, case_numbers]
    position = {name: index for index, (name, _, _) in enumerate(roles.loads)}
    factors = np.zeros((len(roles.loads), len(combinations)))
    for index, combination in enumerate(combinations):
        for load, factor in combination.factors:
            factors[position[load], index] = factor
    sets = ForceSets({name: np.repeat(cases[name][first], len(combinations)) for name in _WHERE})
    sets.fields["line"] = np.repeat(
        np.where(row >= 0, cases["line"][row], 2**31 - 1).min(axis=1), len(combinations)
    )
    sets.fields |= {"name": np.tile(names, len(first)), "key": np.arange(len(sets))}
    sums = Sums(cases, row, {}, combinations)
    for name, own in cases.values.items():
        signs = np.array([-1 if name in turned else 1 for _, _, turned in roles.loads])
        loads = sums.values[name] = np.where(row >= 0, own[row], 0) * signs
        states = cases.states[name][row]
        worst = np.where(row >= 0, states, 0).max(axis=1)
        is_partly = np.isin(worst, (State.BLANK, State.ABSENT)) & (
            (row >= 0) & (states < State.BLANK)
        ).any(axis=1)
        state = np.where(fault > 0, fault, np.where(is_partly, PARTLY_BLANK, worst)).astype(np.int8)
        # Added load by load, so that equal combinations tie exactly, whatever the batch.
        total = sum(
            np.outer(loads[:, index], own_factors) for index, own_factors in enumerate(factors)
        )
        noise = 1e-12 * np.abs(loads).max(axis=1, keepdims=True)
        total = np.where(
            state[:, None] >= State.BLANK, NAN, np.where(np.abs(total) <= noise, 0, total)
        )
        sets.values[name], sets.states[name] = total.ravel(), np.repeat(state, len(combinations))
    # A combination in which none of a member's loads takes part says nothing about it.
    acts = ((row >= 0) @ (factors != 0)).ravel()
    return (sets if acts.all() else sets.take(np.flatnonzero(acts))), sums
