"""Finds a sheet's header, and decides which table it holds."""

import re
from pathlib import PurePath

from rccheck.containers.grid import Grid
from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.evaluation.results import COLUMNS
from rccheck.tables.headers import Meaning, Vocabulary, key, words
from rccheck.tables.mapping import map_columns, named_in
from rccheck.tables.plan import NO_UNIT, Layout
from rccheck.tables.sources import Source
from rccheck.units import unit_of

_MOST_HEADER_ROW = 60
_NUMBER_FIRST = re.compile(r"[-+(]?[.,]?\d")
_PLAIN_NUMBER = re.compile(r"[-+]?[\d.,]*\d(?:e[-+]?\d+)?", re.IGNORECASE)


def find_layout(source: Source, vocabularies: dict[str, Vocabulary]) -> Layout | str:
    """The layout, or the reason that the sheet holds no table."""
    grid, chosen = source.grid, source.settings.table
    if chosen and chosen not in vocabularies:
        message = f"There is no table '{chosen}'.{did_you_mean(chosen, vocabularies)}"
        raise source.place.at("table").error(message) if source.place.keys else CheckError(message)
    if not any(map(any, grid.top)):
        return "empty"
    if {"clause", "reference", "status", "ratio"} <= set(grid.top[0]) & set(COLUMNS):
        return "the results of an earlier run"
    exact, hinted = ([chosen], []) if chosen else _named_tables(grid, vocabularies)
    candidates = [_best_header(source, vocabularies[name]) for name in exact or vocabularies]
    merit = {id(c): c.score + 1.5 * (c.table.name in hinted) for c in candidates}
    best, *others = sorted(candidates, key=lambda layout: -merit[id(layout)])
    is_named = bool(exact) or best.table.name in hinted
    if best.score < (1 if chosen else 2 if is_named else 3) and not source.settings.columns:
        if exact and (chosen or source.named or sum(map(any, grid.top)) > 1):
            raise CheckError(
                f"{grid}: no header row for {exact[0]} was found. Use headers such as "
                f"{listed(list(best.table.columns)[:5])}, or "
                "map yours under 'columns' in rccheck.yaml."
            )
        return "no known table was found in it"
    if others and merit[id(others[0])] == merit[id(best)]:
        raise CheckError(
            f"{grid}: could hold {best.table.name} or {others[0].table.name}. Name the file or "
            f"sheet for its table, or {source.remedy(table=best.table.name)}."
        )
    return map_columns(best)


def _named_tables(grid: Grid, vocabularies: dict[str, Vocabulary]) -> tuple[list[str], list[str]]:
    """The table that the sheet or file is named for, and those that its name mentions."""
    hinted: list[str] = []
    for title in filter(None, (grid.sheet, PurePath(grid.file).stem)):
        for name, vocabulary in vocabularies.items():
            spellings = {
                key(s) for s in (name, name.removesuffix("s"), *vocabulary.table.entry.aliases)
            }
            if key(title) in spellings and title == (grid.sheet or title):
                return [name], []
            if spellings & {*words(title), key(title)}:
                hinted.append(name)
        if hinted:
            break
    return [], hinted


def _best_header(source: Source, vocabulary: Vocabulary) -> Layout:
    grid, stated = source.grid, source.settings.header_row
    if grid.names_its_columns:
        return _with_header(source, vocabulary, 0, 1)
    if stated == 0:
        return Layout(source, vocabulary.table, vocabulary, 0, 0, [""] * len(grid.top[0]), {})
    top = grid.top[:_MOST_HEADER_ROW]
    rows = [stated - 1] if stated else [i for i, row in enumerate(top) if _may_be_header(row)]
    best, best_merit = None, (-1, 0, 0)
    for first in (row for row in rows or [0] if row < len(grid.top)):
        below = grid.top[first + 1] if first + 1 < len(grid.top) else []
        for depth in (1, 2) if _may_be_second_row(below) else (1,):
            layout = _with_header(source, vocabulary, first, depth)
            merit = (
                layout.score + named_in(source.settings, layout.headers),
                layout.score - len(layout.meanings),
                -depth,
            )
            if merit[0] == 0:  # mapped by letter alone: the first well-filled row
                merit = (0, 0, (2 * sum(map(bool, grid.top[first])) > len(grid.top[0])) - depth)
            if merit > best_merit:
                best, best_merit = layout, merit
        if best and best_merit[0] >= 4 and first > best.first + 3:
            break
    if best is None:
        raise source.place.at("header_row").error(f"{grid} has no row {stated}.")
    return _with_units_row(best)


def _may_be_header(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return len(set(filled)) > 1 and 3 * sum(map(bool, map(_PLAIN_NUMBER.fullmatch, filled))) <= len(
        filled
    )


def _may_be_second_row(row: list[str]) -> bool:
    numbers = [cell for cell in row if _PLAIN_NUMBER.fullmatch(cell)]
    return any(row) and set(numbers) <= set("123456") and numbers[:1] in ([], ["1"])


def _with_header(source: Source, vocabulary: Vocabulary, first: int, depth: int) -> Layout:
    top = source.grid.top
    layout = Layout(source, vocabulary.table, vocabulary, first, first + depth, [], {})
    spanning = ""
    # Letters in their order name positions, not b, d and h.
    lettered = any("|A|B|C|D|" in f"|{'|'.join(row)}|" for row in top[first : first + depth])
    for index, upper in enumerate(top[first]):
        lower = top[first + 1][index] if depth == 2 and top[first + 1][index] != upper else ""
        spanning = upper or (spanning if lower else "")
        readings = [f"{spanning} {lower}".strip(), lower] if lower else [upper]
        if lower and upper and (unit := unit_of(lower)):
            readings.insert(0, f"{upper} ({unit.label})")
        named = (text for text in readings if len(text) > 1 or not lettered)
        header = next((text for text in named if vocabulary.meanings(text)), None)
        layout.headers.append(" ".join((header or (f"{upper} {lower}")).split()))
        if header:
            layout.meanings[index] = _suiting(vocabulary.meanings(header), layout, index)
    return layout


def _suiting(meanings: list[Meaning], layout: Layout, index: int) -> Meaning:
    """Of the meanings that share an alias, the one that the cells below look like."""
    if len(meanings) == 1:
        return meanings[0]
    cells = layout.sample(index)
    numeric = 2 * sum(
        bool(_NUMBER_FIRST.match(c)) and not re.search("[@#x×X]", c) for c in cells
    ) > len(cells)
    columns = layout.table.columns
    is_number = [m.name in columns and columns[m.name].entry.kind == "number" for m in meanings]
    return meanings[is_number.index(numeric) if numeric in is_number else 0]


def _with_units_row(layout: Layout) -> Layout:
    grid = layout.source.grid
    row = grid.top[layout.skip] if layout.skip < len(grid.top) else []
    stated = [cell for cell in row if cell.strip("()[] ").lower() not in NO_UNIT]
    units = [cell for cell in stated if unit_of(cell)]
    if not any(len(cell) > 1 or cell in "m%" for cell in units) or any(
        map(_NUMBER_FIRST.match, stated)
    ):
        return layout
    layout.skip += 1
    layout.units_row = row
    return layout
