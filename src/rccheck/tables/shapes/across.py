"""Turns a table whose members run across the page, with their levels and attributes down."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

from rccheck.containers.grid import Grid, letter
from rccheck.containers.shape import Header, Note, ShapeStep
from rccheck.tables.shapes.across_search import is_corner
from rccheck.tables.shapes.notes import NoteFinder, note_of
from rccheck.tables.shapes.page import Cell, Line, Page, agreed, joined, rows_text
from rccheck.tables.shapes.signs import (
    CALLOUT,
    Signs,
    distinct,
    is_level,
    is_one_of,
    shape_words,
)
from rccheck.tables.unreadable import UNREADABLE
from rccheck.units import unit_of

_MARK, _LEVEL = "Mark", "Level"


@dataclass
class _Block:
    """The rows of one level, by their labels. `marks` is the row of marks in force."""

    marks: Line
    parts: Line | None = None
    level: Cell = field(default_factory=Cell)
    rows: dict[str, Line] = field(default_factory=dict)


class _Turner:
    """Sorts a page's rows into blocks, and makes a row of each block and member."""

    def __init__(self, page: Page, label: int, signs: Signs) -> None:
        self.page, self.label, self.signs = page, label, signs
        self.marks = Line(len(page.head), page.head[-1])
        texts = self.marks.texts
        self.has_units = is_one_of(texts[label + 1], shape_words().unit_headers)
        self.first = label + 1 + self.has_units
        outer = distinct(texts[:label])
        # Marks down and levels across is the same table, the other way round.
        self.has_levels_across = any(map(signs.is_mark, outer)) and all(
            map(is_level, distinct(texts[self.first :]))
        )
        self.labels: dict[str, Cell] = {}
        self.skipped: dict[str, list[int]] = {}
        self.notes: list[Note] = []
        self.blocks = self._blocks()

    def _skip(self, kind: str, line: Line) -> None:
        self.skipped.setdefault(kind, []).append(line.number)

    def _blocks(self) -> list[_Block]:
        blocks, notes = [_Block(self.marks)], NoteFinder()
        heading, band = Cell(), Cell()
        for line in self.page.lines:
            block, texts = blocks[-1], line.texts
            label, values = texts[self.label], texts[self.first :]
            is_attribute = self._is_attribute(label, values)
            is_alone = len(distinct(texts)) == 1 and not is_attribute
            if not any(texts):
                self._skip("blank", line)
            elif not (is_attribute and any(values)) and notes.is_note(texts):
                self._skip("a note", line)
                self.notes.append(note_of(texts, line.number, any(c.facts for c in line.cells)))
            elif self._names_members(line):
                self._skip("the header again", line)
                if any(values):
                    blocks.append(_Block(line, level=band))
            elif is_alone and self._is_band(line):
                self._skip("a band", line)
                band = next(cell for cell in line.cells if cell.text)
                blocks.append(_Block(block.marks, block.parts, band))
            elif self._names_parts(line, block):
                self._skip("the header again", line)
                block.parts = line
            else:
                heading = self._add(line, blocks, heading)
        return [block for block in blocks if block.rows]

    def _is_attribute(self, label: str, values: list[str]) -> bool:
        # Remarks may label a row, but a note that runs on starts under the first member.
        is_by_member = any(values) and (not values[0] or len(distinct(values)) > 1)
        is_known = bool(self.signs.columns(label)) or label in self.labels
        return bool(label) and (is_known or is_by_member)

    def _is_band(self, line: Line) -> bool:
        text = distinct(line.texts)[0]
        return is_level(text) or not line.texts[self.label] or any(line.texts[self.first :])

    def _names_members(self, line: Line) -> bool:
        corner = distinct(line.texts[: self.label + 1])
        is_repeat = corner == distinct(self.marks.texts[: self.label + 1])
        if not corner:
            return is_repeat and line.texts == self.marks.texts
        return is_repeat or (
            not any(line.texts[self.first :]) and all(is_corner(t, self.signs) for t in corner)
        )

    def _names_parts(self, line: Line, block: _Block) -> bool:
        """Whether a row heads the several columns of each member, as Left, Mid and Right do."""
        label, marks = line.texts[self.label], distinct(block.marks.texts[self.first :])
        values = list(filter(None, line.texts[self.first :]))
        is_wordy = not any(text[0].isdigit() or CALLOUT.search(text) for text in values)
        return len(values) > len(marks) and is_wordy and (not label or self.signs.is_zone(label))

    def _add(self, line: Line, blocks: list[_Block], heading: Cell) -> Cell:
        """Puts a row in its block. Gives the heading, such as Ties over Size, that is in force."""
        label, level = line.cells[self.label], Cell()
        for cell, above in zip(line.cells[: self.label], self.marks.texts, strict=False):
            if cell.text and cell.text != label.text:
                is_header = self.signs.columns(cell.text) and cell.text[1:]
                is_under_level = self.signs.is_group(above) and self.marks.texts.count(above) == 1
                if is_header and not is_level(cell.text) and not is_under_level:
                    heading = cell
                else:
                    level = cell
        if heading.text:
            headed = joined([heading, label], " ") if label.text else heading
            if self.signs.columns(headed.text) or heading.text in line.texts:
                label = headed
            else:
                heading = Cell()
        block = blocks[-1]
        if not label.text:  # its cells are judged as those of any column with no header are
            label = label.saying(f"(row {line.number})")
        if self.has_units and unit_of(unit := line.texts[self.label + 1]):
            label = label.saying(f"{label.text} ({unit})")
        if level.text and block.level.text not in ("", level.text):
            blocks.append(_Block(block.marks, block.parts))
        elif label.text in block.rows:
            if label.text != next(iter(block.rows)) and block.level.text:
                label = label.saying(f"{label.text} (row {line.number})")
            else:
                blocks.append(_Block(block.marks, block.parts))
        blocks[-1].level = level if level.text else blocks[-1].level
        blocks[-1].rows[label.text] = line
        first = self.labels.get(label.text, label)
        self.labels[label.text] = first
        if (label.facts ^ first.facts) & UNREADABLE:  # struck out at this level alone
            cells = [cell._replace(facts=cell.facts | label.facts) for cell in line.cells]
            blocks[-1].rows[label.text] = line._replace(cells=cells)
        return heading

    def common_rows(self) -> dict[str, Line]:
        """Takes out the rows that are given once for every level, above or below them all."""
        blocks = self.blocks
        if len({block.level.text for block in blocks} - {""}) < 2:
            return {}
        if any(block.marks.texts != self.marks.texts for block in blocks):
            return {}
        times = Counter(label for block in blocks for label in block.rows)
        labels = list(blocks[0].rows)
        leading = labels[: next((i for i, x in enumerate(labels) if times[x] > 1), len(labels))]
        ends = [(blocks[0], label) for label in leading if blocks[0].level.at]
        ends = [(b, x) for b, x in ends if b.rows[x].number < _row_of(b.level)]
        if not blocks[0].level.text:
            ends = [(blocks[0], label) for label in leading]
        last = blocks[-1]
        repeated = [line for label, line in last.rows.items() if times[label] > 1]
        if repeated[1:] and all(last.level.text in line.texts for line in repeated):
            ends += [
                (last, label)
                for label, line in last.rows.items()
                if times[label] == 1 and last.level.text not in line.texts
            ]
        common = {label: block.rows.pop(label) for block, label in ends}
        self.blocks = [block for block in blocks if block.rows]
        return common

    def members(self, block: _Block) -> Iterator[tuple[Cell, list[int]]]:
        """Each mark with its columns. A column with cells and no mark is a nameless member."""
        owners, owner = {}, Cell()
        for index in range(self.first, len(block.marks.cells)):
            mark = block.marks.cells[index]
            is_part = block.parts is not None and bool(block.parts.texts[index])
            if mark.text != owner.text if mark.text else not is_part:
                owner = mark
            if mark.text or any(line.cells[index].text for line in block.rows.values()):
                owners[index] = owner
        for mark, columns in groupby(owners, key=owners.__getitem__):
            yield mark, list(columns)


def _row_of(cell: Cell) -> int:
    return int("".join(filter(str.isdigit, cell.at[0])))


@dataclass
class _Member:
    """One member at one level: for each label, its cell under each part."""

    mark: Cell
    level: Cell
    cells: dict[str, list[tuple[str, Cell]]]
    place: tuple[int, str]
    overflows: bool


def _members(turner: _Turner) -> Iterator[_Member]:
    common, reached = turner.common_rows(), set()
    for block in turner.blocks:
        numbers = [line.number for line in block.rows.values()]
        rows = common | block.rows
        for mark, columns in turner.members(block):
            ends = dict.fromkeys([letter(columns[0]), letter(columns[-1])])
            place = f"column{'s' * (len(ends) > 1)} {'-'.join(ends)}"
            if any(line.cells[i].text for line in block.rows.values() for i in columns):
                reached.add(mark.text)
            elif mark.text not in reached and block.level.text:
                # Lower down, a blank may mean "as above": that is left to be asked for.
                turner.skipped.setdefault(f"blank in {place} ({mark.text})", []).extend(numbers)
                continue
            parts = block.parts.texts if block.parts else [""] * len(block.marks.cells)
            cells = {x: [(parts[i], line.cells[i]) for i in columns] for x, line in rows.items()}
            where = (numbers[0], f"{place}, {rows_text(numbers[0], numbers[-1])}")
            yield _Member(mark, block.level, cells, where, any(x.overflows for x in rows.values()))


def _headers(members: list[_Member], turner: _Turner) -> list[tuple[str, str | None]]:
    """Each label, once for each part if its cells go by part."""
    headers: list[tuple[str, str | None]] = []
    for label in turner.labels:
        rows = [member.cells[label] for member in members if label in member.cells]
        parts = list(dict.fromkeys(part for row in rows for part, _ in row))
        differs = any(len(distinct(cell.text for _, cell in row)) > 1 for row in rows)
        # A figure that is not in a member's first column is that part's alone.
        is_placed = any(not row[0][1].text and any(c.text for _, c in row) for row in rows)
        is_zoned = all(turner.signs.columns(f"{label} {part}") for part in parts)
        by_part = all(parts) and (differs or (is_placed and is_zoned))
        headers += [(label, part) for part in parts] if by_part else [(label, None)]
    return headers


def turned(grid: Grid, row: int, label: int, signs: Signs) -> Grid:
    """A grid with a row for each member at each level. `row` holds the marks."""
    page = Page.of(grid, row + 1)
    turner = _Turner(page, label, signs)
    members = list(_members(turner))
    headers = _headers(members, turner)
    corner = [cell for cell in page.head[-1][: label + 1] if cell.text]
    mark = next((cell for cell in corner if signs.is_mark(cell.text)), Cell(_MARK))
    has_levels = any(member.level.text for member in members)
    keys = [Cell(_LEVEL), mark] if turner.has_levels_across else [mark, Cell(_LEVEL)]
    header = keys[: 1 + has_levels]
    places = {0: f"row {row + 1}"} | ({1: "the left margin"} if has_levels else {})
    for name, part in headers:
        cell = turner.labels[name]
        places[len(header)] = f"row {_row_of(cell)}"
        header.append(cell.saying(f"{name} {part}" if part else name))
    lines = []
    for number, member in enumerate(members, start=row + 2):
        cells = [member.mark, member.level][: 1 + has_levels] + [
            agreed([cell for own, cell in member.cells.get(name, []) if part in (None, own)])
            for name, part in headers
        ]
        lines.append(Line(number, cells, member.overflows, member.place))
    header += [Cell()] * (len(page.head[-1]) - len(header))  # a title may stand further right
    lines = [x._replace(cells=x.cells + [Cell()] * (len(header) - len(x.cells))) for x in lines]
    what = "levels" if turner.has_levels_across else "members"
    text = f"{what} across the page, named in row {row + 1}, with labels in column {letter(label)}"
    last = max((member.place[0] for member in members), default=0)
    shape = replace(
        grid.shape,
        header=Header(row, row + 1),
        places=places,
        skipped={**grid.shape.skipped, **turner.skipped},
        notes=tuple(note._replace(is_amid_rows=note.row < last) for note in turner.notes),
    )
    page = replace(page, head=[*page.head[:-1], header], lines=lines)
    return page.reshaped(ShapeStep("across", text, {"members": "across"}), shape)
