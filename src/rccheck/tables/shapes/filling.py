"""Fills in what is written once for several rows, as a merged cell is when saved as text."""

from dataclasses import replace
from itertools import pairwise

from rccheck.containers.grid import Grid
from rccheck.containers.shape import ShapeStep
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.page import Line, Page
from rccheck.tables.shapes.signs import CALLOUT, LEAST_HEADERS, distinct


def _index(layout: Layout, name: str | None) -> int | None:
    return next((i for i, meaning in layout.meanings.items() if meaning.name == name), None)


def _is_data(texts: list[str]) -> bool:
    return any(map(CALLOUT.search, texts)) and len(distinct(texts)) > 1


def filled_down(layout: Layout) -> Grid | None:
    """The grid with each level, and each member of several zones, written on all its rows."""
    entry, grid = layout.table.entry, layout.source.grid
    mark, level, zone = (_index(layout, name) for name in (entry.id, entry.group, entry.zone))
    rows = [texts for texts in grid.top[layout.skip :] if _is_data(texts)]
    if mark is None or not rows:
        return None
    has_zones = zone is not None and any(row[zone] and not row[mark] for row in rows)
    has_levels = level is not None and _is_written_once(rows, level, mark)
    if not has_zones and not has_levels:
        return None
    page = Page.of(grid, layout.skip)
    lines, columns = list(page.lines), set()
    data = [position for position, line in enumerate(lines) if _is_data(line.texts)]
    if has_zones and zone is not None:
        lower = [n for n in data[1:] if lines[n].texts[zone] and not lines[n].texts[mark]]
        columns = _of_the_member(layout, [lines[position] for position in lower])
        for position in lower:
            if position - 1 in data:
                lines[position] = _filled(lines[position], lines[position - 1], columns)
    if has_levels and level is not None:
        for above, position in pairwise(data):
            if not any(any(line.texts) for line in lines[above + 1 : position]):
                lines[position] = _filled(lines[position], lines[above], {level})
        columns.add(level)
    names = ", ".join(layout.headers[index] for index in sorted(columns))
    step = ShapeStep(
        "fill_down", f"a blank is read as the cell above: {names}", {"fill_down": True}
    )
    return replace(page, lines=lines).reshaped(step)


def _is_written_once(rows: list[list[str]], level: int, mark: int) -> bool:
    """Whether each level stands on the first of its rows alone."""
    levels = [row[level] for row in rows if row[level]]
    if not rows[0][level] or len(levels) == len(rows) or len(set(levels)) < len(levels):
        return False
    opened = sum(bool(row[level]) and not below[level] for row, below in pairwise(rows))
    marks = [row[mark] for row in rows if row[mark]]
    return len(levels) > 1 and (opened > 1 or len(set(marks)) < len(marks))


def _of_the_member(layout: Layout, lower: list[Line]) -> set[int]:
    """The columns that no member's lower rows fill, and that cannot change from zone to zone."""
    columns = layout.table.columns
    return {
        index
        for index, meaning in layout.meanings.items()
        if not any(line.cells[index].text for line in lower)
        and not (meaning.name in columns and columns[meaning.name].entry.zoned)
    }


def _filled(line: Line, above: Line, columns: set[int]) -> Line:
    cells = [
        above.cells[index] if index in columns and not cell.text else cell
        for index, cell in enumerate(line.cells)
    ]
    return line._replace(cells=cells, origin=line.origin or (line.number, f"row {line.number}"))


def spacers(layout: Layout) -> set[int]:
    """Columns under a merged header that are empty, or only repeat the cell beside them."""
    top = layout.source.grid.top
    headers = list(zip(*top[layout.first : layout.skip], strict=True))
    rows = [row for row in top[layout.skip :] if len(distinct(row)) >= LEAST_HEADERS]
    rows = [row for row in rows if row not in top[layout.first : layout.skip]]
    cells = list(zip(*rows, strict=True))
    found, kept = set(), 0
    for index in range(1, len(cells) if headers else 0):
        is_merged = any(headers[index]) and headers[index] == headers[kept]
        if is_merged and (not any(cells[index]) or cells[index] == cells[kept]):
            found.add(index)
            continue
        if is_merged and not any(cells[kept]):
            found.add(kept)
        kept = index
    return found
