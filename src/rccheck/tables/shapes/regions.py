"""Finds the tables that share a sheet, side by side or one below another."""

from itertools import pairwise
from typing import NamedTuple

from rccheck.containers.shape import Region
from rccheck.tables.headers import key
from rccheck.tables.shapes.across_search import label_column
from rccheck.tables.shapes.cropping import SheetText
from rccheck.tables.shapes.notes import NoteFinder
from rccheck.tables.shapes.signs import (
    CALLOUT,
    FIGURE,
    LEAST_HEADERS,
    Signs,
    continues_header,
    distinct,
    is_level,
)

# A table to the right of another opens with its marks, or its levels and then its marks.
_MOST_BEFORE_MARK = 2


class Start(NamedTuple):
    """The row that heads a table. Two with equal `headers` may be one table, headed twice."""

    row: int
    headers: tuple[str, ...]
    is_across: bool = False


class Part(NamedTuple):
    """One table's region, with its titles and notes, and the row of its header."""

    region: Region
    header: int


class TableFinder:
    """Cuts a sheet in two, and each half again, until every part holds one table."""

    def __init__(self, text: SheetText, signs: Signs) -> None:
        self.text, self.signs = text, signs

    def parts(self, region: Region) -> list[Part]:
        """The tables in a region, which is one part if it does not hold two."""
        rows = self.text.within(region)
        starts = self._starts(rows, region)
        if not starts:
            return [Part(region, region.top)]
        first = starts[0]
        column = self._gap(rows, region, first)
        if column is None and (tops := self._tops(rows, starts)):
            edges = zip([region.top, *tops], [*tops, region.bottom], strict=True)
            stacked = [region._replace(top=top, bottom=bottom) for top, bottom in edges]
            return [part for each in stacked for part in self.parts(each)]
        column = column or self._repeat(rows, region, first)
        if column is None:
            return [Part(region, first.row)]
        return self.parts(region._replace(right=column)) + self.parts(region._replace(left=column))

    def _starts(self, rows: list[list[str]], region: Region) -> list[Start]:
        starts: list[Start] = []
        has_data = True
        for number in range(region.top, len(rows)):
            cells = rows[number]
            if starts and not has_data and continues_header(cells, rows[starts[-1].row]):
                continue
            if self._heads_a_table(rows, number):
                if has_data:  # else it is a lower row of the same header
                    below = rows[number + 1] if number + 1 < len(rows) else []
                    lower = below if self._is_wordy(below) and len(distinct(below)) > 1 else []
                    starts.append(Start(number, tuple(map(key, cells + lower))))
                has_data = False
            elif (label := label_column(rows, number, self.signs)) is not None:
                is_inside = starts and starts[-1].is_across and not any(cells[: label + 1])
                if has_data and not is_inside:
                    starts.append(Start(number, tuple(map(key, cells[: label + 1])), True))
                    has_data = False
            else:
                has_data = has_data or not self._is_wordy(cells)
        return starts

    def _heads_a_table(self, rows: list[list[str]], number: int) -> bool:
        """Known headers; or Mark and any others, with bars below, so that no table goes unseen."""
        cells, texts = rows[number], distinct(rows[number])
        if self.signs.is_header(cells):
            return any(map(self.signs.is_id, cells))
        if len(texts) < LEAST_HEADERS or not self._is_wordy(cells) or number + 1 == len(rows):
            return False
        return (
            self.signs.is_mark(texts[0])
            and any(map(CALLOUT.search, rows[number + 1]))
            and label_column(rows, number, self.signs) is None
        )

    @staticmethod
    def _is_wordy(cells: list[str]) -> bool:
        return not any(cell[:1].isdigit() or CALLOUT.search(cell) for cell in cells)

    def _gap(self, rows: list[list[str]], region: Region, first: Start) -> int | None:
        """The column after an empty one, with a table on either side."""
        notes = NoteFinder()
        full = [
            cells
            for cells in rows[first.row :]
            if not notes.is_note(cells) and len(distinct(cells)) > 1
        ]
        used = [any(column) for column in zip(*full, strict=True)]
        for column in range(region.left + 2, len(used)):
            is_after_gap = used[column] and not used[column - 1]
            if is_after_gap and self._parts_two(region, column):
                return column
        return None

    def _repeat(self, rows: list[list[str]], region: Region, first: Start) -> int | None:
        """The column at which a header starts over."""
        cells = rows[first.row]
        opening = distinct(cells)[0]
        for column in range(region.left + 1, len(cells)):
            starts_over = cells[column] == opening != cells[column - 1]
            if starts_over and self._parts_two(region, column):
                return column
        return None

    def _parts_two(self, region: Region, column: int) -> bool:
        sides = []
        for side in (region._replace(right=column), region._replace(left=column)):
            rows = self.text.within(side)
            starts = self._starts(rows, side)
            if not starts:
                return False
            opening = distinct(rows[starts[0].row])[:_MOST_BEFORE_MARK]
            if side.left == column and not (
                starts[0].is_across or any(map(self.signs.is_id, opening))
            ):
                return False
            has_bars = any(CALLOUT.search(cell) for row in rows[starts[0].row :] for cell in row)
            sides.append((set(distinct(rows[starts[0].row])), has_bars))
        # "Ref, fc, fy" after a spacer is more of the same table.
        (left, left_has_bars), (right, right_has_bars) = sides
        return bool(left & right) or (left_has_bars and right_has_bars)

    def _tops(self, rows: list[list[str]], starts: list[Start]) -> list[int]:
        """The first row of each table after the first. A header that is only repeated is none."""
        tops, current = [], starts[0]
        kinds = self._kinds(rows[: current.row])
        for before, start in pairwise(starts):
            top = self._top(rows, before.row + 2, start.row)
            titles = rows[top : start.row]
            own_kinds = self._kinds(titles)
            is_other_kind = bool(own_kinds) and own_kinds != kinds
            has_values = any(map(self.signs.states_value, titles))
            if start.headers != current.headers or is_other_kind or has_values:
                tops.append(top)
                current, kinds = start, own_kinds
        return tops

    def _kinds(self, titles: list[list[str]]) -> set[str]:
        return {kind for cells in titles for kind in self.signs.captioned(cells)}

    def _top(self, rows: list[list[str]], highest: int, header: int) -> int:
        """Where the titles above a header start, below the data and notes of the table before."""
        gap = header
        while gap > highest and self._may_be_title(rows[gap - 1]):
            gap -= 1
        notes, top = NoteFinder(), None
        for number in range(gap, header):
            cells = rows[number]
            is_apart = not all(map(any, rows[gap:number]))
            is_caption = bool(self.signs.captioned(cells))
            if top is None and is_caption and not notes.opens(cells):
                return number
            if notes.is_note(cells) and not (top is not None and self.signs.states_value(cells)):
                top = None
            elif top is None and any(cells) and (is_apart or self._is_plainly_title(cells)):
                top = number
        return header if top is None else top

    def _may_be_title(self, cells: list[str]) -> bool:
        texts = distinct(cells)
        if len(texts) <= 2 or self._is_wordy(cells):
            return True
        return self.signs.states_value(cells) and not FIGURE.fullmatch(texts[0])

    def _is_plainly_title(self, cells: list[str]) -> bool:
        texts = distinct(cells)
        is_labelled = self.signs.states_value(cells) and any(s in texts[0] for s in ":=")
        return is_labelled or (len(texts) == 1 and is_level(texts[0]))
