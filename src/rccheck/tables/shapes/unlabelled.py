"""Turns a column schedule with no labels: under each mark, a size, bars and ties at each level."""

import re
from dataclasses import replace

from rccheck.containers.grid import Grid, letter
from rccheck.containers.shape import Header, ShapeStep
from rccheck.tables.shapes.across_search import is_corner
from rccheck.tables.shapes.notes import NoteFinder
from rccheck.tables.shapes.page import Cell, Line, Page, agreed, rows_text
from rccheck.tables.shapes.signs import CALLOUT, DASHES, Signs, distinct, shape_words

_SIZE = re.compile(
    r"\d[\d.]*\W{0,3}\s*[x×]\s*\d[\d.]*\s*(\W{0,2}|mm|cm|in\.?)|\d+\W*\s*dia\.?", re.IGNORECASE
)
_ROWS_SAMPLED = 12
_OTHER = "other"


def _look(text: str) -> str:
    if _SIZE.fullmatch(text):
        return "size"
    if CALLOUT.search(text):
        return "spaced" if "@" in text else "counted"
    return _OTHER


def _pieces(text: str) -> list[str]:
    return [piece.strip() for piece in text.splitlines() if piece.strip()]


def marks_row(grid: Grid, signs: Signs) -> tuple[int, int] | None:
    """The row of marks and the column of levels, if the cells beside the levels need no labels."""
    for number, cells in enumerate(grid.top):
        if signs.is_header(cells) or any(map(CALLOUT.search, cells)):
            return None
        if len(distinct(cells)) < 2:
            continue
        column = next(index for index, cell in enumerate(cells) if cell)
        if not is_corner(cells[column], signs) or not cells[column + 1]:
            continue
        below = grid.top[number + 1 : number + _ROWS_SAMPLED]
        has_labels = len([row for row in below if signs.columns(row[column])]) > 1
        looks = {_look(piece) for row in below for piece in _pieces(row[column + 1])}
        if not has_labels and looks >= shape_words().looks.keys() - {_OTHER}:
            return number, column
    return None


def _blocks(page: Page, column: int, skipped: dict[str, list[int]]) -> list[list[Line]]:
    """The rows of each level."""
    blocks: list[list[Line]] = []
    notes = NoteFinder()
    for line in page.lines:
        level = line.texts[column]
        if not any(line.texts) or notes.is_note(line.texts):
            skipped.setdefault("a note" if any(line.texts) else "blank", []).append(line.number)
        elif blocks and level in ("", blocks[-1][0].texts[column]):
            blocks[-1].append(line)
        else:
            blocks.append([line])
    return blocks


def _by_look(cells: list[Cell]) -> list[Cell]:
    """A cell for each look. Two different lines of one look make a cell that cannot be read."""
    pieces = [cell.saying(piece) for cell in cells for piece in _pieces(cell.text)]
    looks = shape_words().looks
    if pieces and all(re.fullmatch(DASHES, piece.text) for piece in pieces):
        return [pieces[0]] * len(looks)
    return [agreed([piece for piece in pieces if _look(piece.text) == look]) for look in looks]


def turned_by_look(grid: Grid, row: int, column: int) -> Grid:
    """A grid with a row for each mark in `row` at each level in `column`."""
    page, skipped = Page.of(grid, row + 1), dict(grid.shape.skipped)
    marks, lines = page.head[-1], list[Line]()
    header = [Cell(text) for text in ("Mark", "Level", *shape_words().looks.values())]
    padding = [Cell()] * (len(marks) - len(header))
    for block in _blocks(page, column, skipped):
        for index in range(column + 1, len(marks)):
            cells = [line.cells[index] for line in block]
            if marks[index].text or any(cell.text for cell in cells):
                own = [marks[index], block[0].cells[column], *_by_look(cells), *padding]
                place = f"column {letter(index)}, {rows_text(block[0].number, block[-1].number)}"
                overflows = any(line.overflows for line in block)
                lines.append(Line(row + 2 + len(lines), own, overflows, (block[0].number, place)))
    places = dict.fromkeys(range(len(header)), "each member's cells")
    places |= {0: f"row {row + 1}", 1: f"column {letter(column)}"}
    shape = replace(grid.shape, header=Header(row, row + 1), places=places, skipped=skipped)
    text = (
        f"members across the page, named in row {row + 1}; size, bars and ties told by their look"
    )
    page = replace(page, head=[*page.head[:-1], header + padding], lines=lines)
    return page.reshaped(ShapeStep("across", text, {"members": "across"}), shape)
