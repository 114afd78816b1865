"""Finds a sheet's header, and decides which table it holds."""

import re
from collections.abc import Iterator
from itertools import islice, takewhile
from pathlib import PurePath

from rccheck.containers.grid import TOP_ROWS, Grid
from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.evaluation.results import COLUMNS
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.findings import UnknownTableError
from rccheck.tables.headers import Meaning, Vocabulary, key, name_and_unit, words
from rccheck.tables.mapping import map_columns, named_in
from rccheck.tables.plan import NO_UNIT, Layout
from rccheck.tables.shapes.signs import (
    CALLOUT,
    LEAST_HEADERS,
    continues_header,
    distinct,
    holds_members,
    names_table,
    shape_words,
)
from rccheck.tables.sources import Source
from rccheck.tables.spellings import spelled_unit, table_spellings

NO_KNOWN_TABLE = "no known table was found in it"
_MOST_HEADER_ROW, _MOST_HEADER_ROWS = 60, 5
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
    exact, hinted = ([chosen], []) if chosen else named_tables(grid, vocabularies)
    candidates = [best_header(source, vocabularies[name]) for name in exact or vocabularies]
    merit = {id(c): c.score + 1.5 * (c.table.name in hinted) for c in candidates}
    best, *others = sorted(candidates, key=lambda layout: -merit[id(layout)])
    is_named = bool(exact) or best.table.name in hinted
    if best.score < (1 if chosen else 2 if is_named else 3) and not source.settings.columns:
        if exact and (chosen or source.named or sum(map(any, grid.top)) > 1):
            raise UnknownTableError(
                f"{grid}: no header row for {exact[0]} was found. Use headers such as "
                f"{listed(list(best.table.columns)[:5])}, or "
                "map yours under 'columns' in rccheck.yaml."
            )
        return NO_KNOWN_TABLE
    if others and merit[id(others[0])] == merit[id(best)]:
        raise UnknownTableError(
            f"{grid}: could hold {best.table.name} or {others[0].table.name}. Name the file or "
            f"sheet for its table, or {source.remedy(table=best.table.name)}."
        )
    return map_columns(best)


def named_tables(grid: Grid, vocabularies: dict[str, Vocabulary]) -> tuple[list[str], list[str]]:
    """The table that the sheet or file is named for, and those that its name mentions.

    Where tables share a sheet, each one's caption comes first, and no name settles it.
    """
    tables = {name: vocabulary.table for name, vocabulary in vocabularies.items()}
    for caption in reversed(grid.shape.captions):
        if named := [name for name, table in tables.items() if names_table(caption, table)]:
            return [], named
    hinted: list[str] = []
    for title in filter(None, (grid.sheet, PurePath(grid.file).stem)):
        for name, table in tables.items():
            spellings = table_spellings(table)
            is_exact = key(title) in spellings and title == (grid.sheet or title)
            if is_exact and not grid.shape.shares_sheet:
                return [name], []
            if spellings & {*words(title), key(title)}:
                hinted.append(name)
        if hinted:
            break
    return [], hinted or _named_in_title(grid, tables)


def _named_in_title(grid: Grid, tables: dict[str, TableSpec]) -> list[str]:
    """The kinds of member in a title such as GRADE BEAM SCHEDULE, above any row of headers."""
    if grid.shape.shares_sheet:
        return []
    rows = takewhile(lambda row: len(distinct(row)) < LEAST_HEADERS, grid.top[:_MOST_HEADER_ROWS])
    for text in (cell for row in rows for cell in distinct(row)[:1]):
        own = words(text)
        for at in (at for at, word in enumerate(own) if word in shape_words().captions):
            subject = "".join(own[at - 1 : at])  # a wall footing schedule is of footings
            if named := [
                name
                for name, table in tables.items()
                if holds_members(table) and names_table(subject, table) and "see" not in own
            ]:
                return named
    return []


def best_header(source: Source, vocabulary: Vocabulary) -> Layout:
    """The rows that make the best header for this table. Its columns are not yet mapped."""
    grid, stated = source.grid, source.settings.header_row
    start = grid.shape.region.top if grid.shape.region else 0
    vocabulary = vocabulary.for_sheet(_possible_headers(grid.top[start:][:_MOST_HEADER_ROW]))
    if grid.names_its_columns:
        return _with_header(source, vocabulary, 0, 1)
    if grid.shape.header:
        first, skip, has_units = grid.shape.header
        layout = _with_header(source, vocabulary, first, skip - first - has_units)
        return _with_units_row(layout) if has_units else layout
    if stated == 0:
        headers = [""] * len(grid.top[0])
        return Layout(source, vocabulary.table, vocabulary, start, start, headers, {})
    searched = range(start, min(start + _MOST_HEADER_ROW, len(grid.top)))
    rows = [stated - 1] if stated else [row for row in searched if _may_be_header(grid.top[row])]
    rows = [row for row in rows if row - 1 not in rows or not _is_lower_tier(grid.top, row)]
    best, best_merit = None, (-1, 0, 0, 0)
    for first in (row for row in rows or [start] if row < len(grid.top)):
        for depth in _depths(source, first):
            layout = _with_header(source, vocabulary, first, depth)
            merit = _merit(layout)
            if merit > best_merit:
                best, best_merit = layout, merit
        if best and best_merit[0] >= 4 and first > best.first + 3:
            break
    if best is None:
        message = f"{grid} has no row {stated}."
        if len(grid.top) >= TOP_ROWS:
            message = f"For a header as far down as row {stated}, give 'first_row' as well."
        raise source.place.at("header_row").error(message)
    if not stated and not source.settings.header_rows:
        while best.first > start and grid.top[best.first - 1] == grid.top[best.first]:
            best.first -= 1
    if not source.settings.header_rows:
        while best.skip < len(grid.top) and _is_merged_down(grid.top, best.skip):
            best.skip += 1
    return _with_units_row(best)


def _possible_headers(rows: list[list[str]]) -> set[str]:
    """The texts of the first few rows that could be a header."""
    wordy = islice(filter(_may_be_header, rows), 2 * _MOST_HEADER_ROWS)
    return {cell for row in wordy for cell in row if cell}


def _merit(layout: Layout) -> tuple[int, int, int, int]:
    """More headers understood is better, then fewer with one meaning, then fewer rows.

    A row that tells apart the columns under one heading is worth taking, understood or not.
    """
    depth, row = layout.skip - layout.first, layout.source.grid.top[layout.first]
    understood = layout.score + named_in(layout.source.settings, layout.headers)
    if not understood:  # mapped by letter alone: the first well-filled row
        return 0, 0, 0, int(2 * sum(map(bool, row)) > len(row))
    return understood, layout.score - len(layout.meanings), _told_apart(layout), -depth


def _told_apart(layout: Layout) -> int:
    """How many different headers a schedule has, unless a row of them may be a member's."""
    first, *lower = layout.source.grid.top[layout.first : layout.skip]
    marks = [i for i, meaning in layout.meanings.items() if meaning.name == layout.table.entry.id]
    if not marks or not holds_members(layout.table):
        return 0
    for row in lower:
        has_figures = any(_NUMBER_FIRST.match(cell) or CALLOUT.search(cell) for cell in row)
        is_units = all(spelled_unit(cell) for cell in row if cell and cell not in first)
        if (
            has_figures
            or is_units
            or row[marks[0]] not in ("", first[marks[0]])
            or not distinct(row)[1:]
        ):
            return 0
    return len(distinct(layout.headers))


def _depths(source: Source, first: int) -> list[int]:
    """The numbers of rows that a header may take, if it starts at this one."""
    below = source.grid.top[first + 1 : first + _MOST_HEADER_ROWS]
    if stated := source.settings.header_rows:
        return [min(stated, len(source.grid.top) - first)]
    depths = [1, 2] if below and _may_be_second_row(below[0]) else [1]
    for depth, row in enumerate(below, start=2):
        if any(_NUMBER_FIRST.match(cell) or CALLOUT.search(cell) for cell in row):
            break
        if depth > 2 and len(distinct(row)) > 1:
            depths.append(depth)
    return sorted({_with_lower_tiers(source.grid.top, first, depth) for depth in depths})


def _with_lower_tiers(top: list[list[str]], first: int, depth: int) -> int:
    """A header does not end in the middle of its merged cells."""
    last = min(first + _MOST_HEADER_ROWS, len(top))
    while first + depth < last and (
        _is_lower_tier(top, first + depth) or _parts_headings(top, first + depth)
    ):
        depth += 1
    return depth


def _parts_headings(top: list[list[str]], row: int) -> bool:
    """A lower tier with no cells merged: blank under the mark, with words under the gaps."""
    upper, lower = top[row - 1], top[row]
    if len(distinct(upper)) < LEAST_HEADERS or re.search(r"\d", "".join(upper + lower)):
        return False
    opening = upper.index(distinct(upper)[0])
    under_gaps = any(cell and not above for cell, above in zip(lower, upper, strict=True))
    is_units = all(map(spelled_unit, distinct(lower)))
    has_no_mark = not any(lower[: opening + 1])
    return under_gaps and has_no_mark and not is_units and len(distinct(lower)) > 1


def _is_lower_tier(top: list[list[str]], row: int) -> bool:
    """Whether a row only parts the headings above it, so that no header starts there."""
    return top[row] != top[row - 1] and continues_header(top[row], top[row - 1])


def _is_merged_down(top: list[list[str]], row: int) -> bool:
    """Whether a row is only the lower part of the cells above it."""
    pairs = [(cell, above) for cell, above in zip(top[row], top[row - 1], strict=True) if cell]
    return len(pairs) > 1 and all(cell == above for cell, above in pairs)


def _may_be_header(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return len(set(filled)) > 1 and 3 * sum(map(bool, map(_PLAIN_NUMBER.fullmatch, filled))) <= len(
        filled
    )


def _may_be_second_row(row: list[str]) -> bool:
    numbers = [cell for cell in row if _PLAIN_NUMBER.fullmatch(cell)]
    return any(row) and set(numbers) <= set("123456") and numbers[:1] in ([], ["1"])


def _with_header(source: Source, vocabulary: Vocabulary, first: int, depth: int) -> Layout:
    rows = source.grid.top[first : first + depth]
    layout = Layout(source, vocabulary.table, vocabulary, first, first + depth, [], {})
    # Letters in their order name positions, not b, d and h.
    lettered = any("|A|B|C|D|" in f"|{'|'.join(row)}|" for row in rows)
    for index, (own, tiers) in enumerate(_tiers(rows)):
        if part := _as_part_of_size(tiers, vocabulary):
            layout.headers.append(" ".join(part[0].split()))
            layout.meanings[index] = _suiting(part[1], layout, index)
            continue
        readings = _readings(own, tiers)
        if _is_under_another_thing(tiers):
            readings = [" ".join(tiers)]
        named = (text for text in readings if len(text) > 1 or not lettered)
        header = next((text for text in named if vocabulary.meanings(text)), None)
        layout.headers.append(" ".join((header or " ".join(own)).split()))
        if header:
            layout.meanings[index] = _suiting(vocabulary.meanings(header), layout, index)
    return layout


def _tiers(rows: list[list[str]]) -> Iterator[tuple[list[str], list[str]]]:
    """Each column's own texts from the top down, and the same with those that span it.

    In a text file, a heading over several columns stands in the first of them alone.
    """
    spanning = [""] * len(rows)
    for column in zip(*rows, strict=True):
        has_started = False
        for tier, cell in enumerate(column):
            has_started = has_started or bool(cell)
            if has_started or not any(column[tier:]):
                spanning[tier] = cell
        yield distinct(column), distinct(spanning)


def _as_part_of_size(tiers: list[str], vocabulary: Vocabulary) -> tuple[str, list[Meaning]] | None:
    """The header and meanings of such as h under "Size (mm)", which is not a size in hours."""
    if len(tiers) < 2:
        return None
    unit = spelled_unit(tiers[-1]) if len(tiers) > 2 and len(tiers[-1]) > 1 else None
    heading, last = tiers[-3:-1] if unit else tiers[-2:]
    sizes = [m for m in vocabulary.meanings(heading) if m.name in vocabulary.table.entry.compounds]
    if not sizes or not vocabulary.meanings(last):
        return None
    name, own_unit = next(((n, u) for n, u in name_and_unit(last) if u), (last, None))
    unit = own_unit or unit or sizes[0].unit
    names = [shape_words().under_size.get(name.strip(), name), name]
    readings = [f"{each} ({unit.label})" if unit else each for each in names]
    return last, next(filter(None, map(vocabulary.meanings, [*readings, last])))


def _is_under_another_thing(tiers: list[str]) -> bool:
    """Whether it is such as L under Blinding, which is not the member's length."""
    names = (key(name) for heading in tiers[:-1] for name, _ in name_and_unit(heading))
    return any(name.startswith(tuple(map(key, shape_words().other_things))) for name in names)


def _readings(own: list[str], tiers: list[str]) -> list[str]:
    """What a header of several tiers may say, the fullest first."""
    if len(tiers) < 2:
        return tiers
    *upper, last = tiers
    readings = [" ".join(tiers[start:]) for start in range(len(upper))]
    if len(own) > 1 and (unit := spelled_unit(last)):
        readings = [f"{name} ({unit.label})" for name in _readings(own[:-1], upper)] + readings
    else:  # over a unit, a middle tier is the column's own name, and cannot be passed over
        readings += [f"{heading} {last}" for heading in upper[:-1]]
    return [*readings, last]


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
    units = [cell for cell in stated if spelled_unit(cell, layout.vocabulary.spoken)]
    if not any(len(cell) > 1 or cell in "m%" for cell in units) or any(
        map(_NUMBER_FIRST.match, stated)
    ):
        return layout
    marks = [i for i, meaning in layout.meanings.items() if meaning.name == layout.table.entry.id]
    if any(re.search(r"\d", row[index]) for index in marks):  # "K1, L3, -, -" is a member
        return layout
    layout.skip += 1
    layout.units_row = row
    return layout
