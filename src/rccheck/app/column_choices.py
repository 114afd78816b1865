"""Turns what was picked above a sheet's columns into its entry in the project file."""

from collections.abc import Sequence

from rccheck.app.column_menus import AS_STATED, SET_ASIDE, UNREAD, Pick, title_of
from rccheck.app.project_file import Settings, names_under, put
from rccheck.containers.grid import letter
from rccheck.errors import CheckError, listed
from rccheck.tables.headers import ZONES
from rccheck.tables.plan import Layout

_NO_COLUMN = (UNREAD, SET_ASIDE, AS_STATED)


def write_picks(
    settings: Settings, entry: Settings, layout: Layout, old: Sequence[Pick], new: Sequence[Pick]
) -> None:
    """Writes only what differs, so that the headers go on speaking for the other columns."""
    changed = [
        i for i, pick in enumerate(new) if pick._replace(unit="") != old[i]._replace(unit="")
    ]
    for name in dict.fromkeys(picks[i].name for i in changed for picks in (old, new)):
        if name not in _NO_COLUMN:
            own = {index: pick for index, pick in enumerate(new) if pick.name == name}
            put(entry, ["columns", name], _references(layout, name, own) if own else None)
    for index in changed:
        spellings = (layout.headers[index], letter(index))
        for spelling in spellings:
            put(entry, ["split", spelling], None)
        if old[index].name == SET_ASIDE:
            for owner in (entry, settings):
                kept = [name for name in names_under(owner, "ignore") if name not in spellings]
                put(owner, ["ignore"], kept)
    for index, pick in enumerate(new):
        # Its header would have it read again, and a figure is dropped only in plain sight.
        is_refused = pick.name == UNREAD and index in layout.meanings
        is_refused &= index in changed or not layout.fields
        if is_refused or (pick.name == SET_ASIDE and index in changed):
            names_under(entry, "ignore").append(_reference(layout, index))
    for name in dict.fromkeys(pick.name for pick in (*old, *new) if pick.name not in _NO_COLUMN):
        units = {pick.unit for pick in new if pick.name == name and pick.unit}
        if len(units) > 1:
            raise CheckError(f"Give the columns of '{title_of(layout.table, name)}' one unit.")
        put(entry, ["column_units", name], next(iter(units), None))


def _reference(layout: Layout, index: int) -> str:
    """By its header where that is its own, since a letter changes when a column is put in."""
    header, headers = layout.headers[index], layout.headers
    is_plain = header and not header.startswith("- ") and not set(header) & set("{}")
    if is_plain and headers.count(header) == 1:
        return header
    if letter(index) in headers:
        raise CheckError(f"Give column {letter(index)} a header of its own, and save the file.")
    return letter(index)


def _references(layout: Layout, name: str, own: dict[int, Pick]) -> str | list[str]:
    """One reference for the whole member, one for each zone, or one for each of a set."""
    if layout.table.entry.sets:
        references = [_reference(layout, index) for index in own]
        return references if len(references) > 1 else references[0]
    zones = {pick.zone for pick in own.values()} - {""}
    if not zones:
        return _joined(layout, name, own)
    if len(zones) < len(ZONES):
        raise CheckError(
            f"'{title_of(layout.table, name)}' needs a column for the left end, the middle and "
            "the right end; or one for all along."
        )
    by_zone = ({i: pick for i, pick in own.items() if pick.zone in (zone, "")} for zone in ZONES)
    return [_joined(layout, name, picks) for picks in by_zone]


def _joined(layout: Layout, name: str, own: dict[int, Pick]) -> str:
    """One column, or the pattern that puts a call-out together from several."""
    parts: dict[str, list[str]] = {}
    for index, pick in own.items():
        parts.setdefault(pick.part, []).append(f"{{{_reference(layout, index)}}}")
    title, letters = title_of(layout.table, name), listed(map(letter, own))
    if list(parts) == [""] and len(own) == 1:
        return _reference(layout, next(iter(own)))
    counts, spacings = parts.get("count", []), parts.get("spacing", [])
    sizes = parts.get("size", []) + parts.get("", [])
    if not sizes or (counts and len(counts) != len(sizes)):
        raise CheckError(f"'{title}' needs a size beside each number or spacing. See {letters}.")
    if (len(sizes) > 1 and (spacings or not counts)) or len(spacings) > 1:
        raise CheckError(
            f"Columns {letters} cannot all be '{title}'. Choose one, or say how they differ."
        )
    terms = [f"{count}-{size}" for count, size in zip(counts, sizes, strict=False)] or sizes
    layers = ["+".join(terms), *parts.get("layer", [])]
    return "@".join(["/".join(layers), *spacings])
