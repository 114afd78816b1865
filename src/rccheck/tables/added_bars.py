"""Reads bars by where they run: all the way, added in one part, or at both supports."""

import re

from rccheck.rulebook.languages import any_of
from rccheck.tables.headers import ZONES, Meaning
from rccheck.tables.plan import Field, Layout
from rccheck.tables.spellings import header_words, words

_ENDS, _MIDDLE = (ZONES[0], ZONES[-1]), ZONES[1:-1]
# Where bars are added, if the header does not say.
_USUALLY_ADDED = {"top_bars": _ENDS, "bottom_bars": _MIDDLE}
_ONE_LAYER = "extra or curtailed bars lie in one layer with those that run through"


def with_added_bars(
    layout: Layout, found: list[Field], claimed: set[int], mapped: set[str]
) -> list[Field]:
    """The fields `found`, and those of headers such as "Top extra" and "Links at supports"."""
    if not layout.table.entry.zone:
        return found
    through: dict[str, list[int]] = {}
    added: dict[tuple[str, str], list[int]] = {}
    at_ends = []
    for index, header in enumerate(layout.headers):
        if index in claimed or index in layout.meanings:
            continue
        text, runs_through = _without(" ".join(words(_headed(layout, index, header))), "through")
        text, is_added = _without(text, "added")
        text, is_at_ends = _without(text, "supports")
        meaning = _zoned_bars(layout, text)
        if meaning is None or meaning.name in mapped:
            continue
        zones = (meaning.zone,) if meaning.zone else _ENDS if is_at_ends else ()
        if is_added and not runs_through:
            for zone in zones or _USUALLY_ADDED.get(meaning.name, ()):
                added.setdefault((meaning.name, zone), []).append(index)
        elif runs_through and not is_added and not zones:
            through.setdefault(meaning.name, []).append(index)
        elif is_at_ends and not runs_through:
            at_ends += [Field(Meaning(meaning.name, meaning.unit, zone), index) for zone in zones]
    taken = {field.name for field in found + at_ends}
    whole = {field.name for field in found if not field.meaning.zone}
    fields = found + [field for field in at_ends if field.name not in whole]
    for name, indices in through.items():
        if name in _USUALLY_ADDED and name not in taken and len(indices) == 1:
            fields += _summed(layout, name, indices[0], added)
    return fields


def _headed(layout: Layout, index: int, header: str) -> str:
    """With no cells merged, a heading stands over the first of its columns alone."""
    if not header or layout.skip - layout.first - bool(layout.units_row) < 2:
        return header
    upper = layout.source.grid.top[layout.skip - 2 - bool(layout.units_row)]
    heading = "" if upper[index] else next(filter(None, reversed(upper[:index])), "")
    return f"{heading} {header}"


def _without(text: str, kind: str) -> tuple[str, bool]:
    text, count = re.subn(rf"\b{any_of(header_words(kind))}\b", " ", text)
    return text, bool(count)


def _zoned_bars(layout: Layout, header: str) -> Meaning | None:
    for meaning in layout.vocabulary.meanings(header):
        column = layout.table.columns.get(meaning.name)
        if column and column.entry.kind == "bars" and column.entry.zoned and not meaning.part:
            return meaning
    return None


def _summed(
    layout: Layout, name: str, through: int, added: dict[tuple[str, str], list[int]]
) -> list[Field]:
    """A face's bars in each zone: those that run through, and those that are added there."""
    if not any((name, zone) in added for zone in ZONES):
        return [Field(Meaning(name), through)]
    grid = layout.source.grid
    if _ONE_LAYER not in grid.assumptions:
        grid.assumptions = [*grid.assumptions, _ONE_LAYER]
    return [
        Field(
            Meaning(name, zone=zone),
            through,
            template="+".join(f"{{{index}}}" for index in [through, *added.get((name, zone), [])]),
        )
        for zone in ZONES
    ]
