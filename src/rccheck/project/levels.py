"""Puts a job's levels in order: as the project file says, as a table says, or by their names."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from rccheck.errors import listed
from rccheck.evaluation.group_order import GroupOrder
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model, Names
from rccheck.rulebook.languages import in_any_language

_REMEDY = "list them all from the bottom up under 'levels:' in rccheck.yaml"
_MOST_NAMED = 3
_BASE, _NUMBERED, _ROOF = range(3)


class StatedLevels(NamedTuple):
    """Levels from the bottom up as a table gives them, such as a model's storeys, and its name."""

    names: Sequence[str]
    source: str


class _Words(Model):
    storey: Names
    basement: Names
    ordinal_endings: Names
    ordinals: Names
    base: Names
    ground: Names
    roof: Names


class _Height(NamedTuple):
    """Sorts levels. The ground is number 0, and basements are below it."""

    band: int
    number: int = 0


def level_order(
    names: Iterable[str], in_project: Sequence[str] = (), in_table: StatedLevels | None = None
) -> GroupOrder:
    """The order by the strongest source that there is. `names` are the levels that the job uses."""
    if in_project:
        unplaced = "a level is missing from 'levels:' in rccheck.yaml; add it in its place"
        return GroupOrder(tuple(in_project), "'levels:' in the project file", unplaced)
    if in_table:
        unplaced = f"a level is not among those of {in_table.source}; {_REMEDY}"
        return GroupOrder(tuple(in_table.names), in_table.source, unplaced)
    return _by_name(list({name.casefold(): name for name in names}.values()))


def _by_name(names: list[str]) -> GroupOrder:
    heights = {name: height for name in names if (height := _height(name))}
    ordered = sorted(heights, key=heights.__getitem__)
    unclear = [name for name in names if name not in heights]
    for lower, upper in pairwise(ordered):
        if heights[lower] == heights[upper]:
            unclear += [lower, upper]
    if unclear:
        which = listed(f"'{name}'" for name in list(dict.fromkeys(unclear))[:_MOST_NAMED])
        return GroupOrder(
            unplaced=f"the order of the levels is not plain from the names {which}; {_REMEDY}"
        )
    breaks = [
        position
        for position, (lower, upper) in enumerate(pairwise(ordered), start=1)
        if _skips_a_number(heights[lower], heights[upper])
    ]
    return GroupOrder(
        tuple(ordered),
        "their names",
        f"a level is not among those of the members; {_REMEDY}",
        frozenset(breaks),
        f"the numbers of the levels skip one, so the next level is not known; {_REMEDY}",
    )


def _skips_a_number(lower: _Height, upper: _Height) -> bool:
    if lower.band != _NUMBERED or upper.band != _NUMBERED:
        return False
    # Where the ground floor is the first floor, a job has only one of the two names.
    return upper.number - lower.number > 1 and (lower.number, upper.number) not in ((-1, 1), (0, 2))


@cache
def _words() -> _Words:
    english = data_document("levels.yaml").load(_Words)
    return english.model_copy(
        update={
            name: [*own, *in_any_language(lambda language: language.levels, name)]
            for name, own in english
        }
    )


def _height(name: str) -> _Height | None:
    """Where a name puts its level, if it leaves no doubt."""
    words, text = _words(), name.casefold().strip()
    # A dash after a space, or at the start, is a minus sign; in "L-2" it only joins.
    parts = re.findall(r"(?:(?<!\S)-)?\d+|[^\W\d_]+|[^\w\s.\-/]", text)
    numbers = [int(part) for part in parts if re.fullmatch(r"-?\d{1,3}", part)]
    numbers += [words.ordinals.index(part) + 1 for part in parts if part in words.ordinals]
    fillers = {*words.storey, *words.ordinals, *words.ordinal_endings}
    rest = " ".join(p for p in parts if p not in fillers and not re.fullmatch(r"-?\d{1,3}", p))
    if not numbers:
        named = [
            (words.base, _Height(_BASE)),
            (words.basement, _Height(_NUMBERED, -1)),
            (words.ground, _Height(_NUMBERED)),
            (words.roof, _Height(_ROOF)),
        ]
        return next((height for known, height in named if rest in known), None)
    if len(numbers) > 1 or (rest and rest not in words.basement):
        return None
    return _Height(_NUMBERED, -abs(numbers[0]) if rest else numbers[0])
