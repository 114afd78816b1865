"""Tells data rows from blank rows, bands that name a level, totals, notes and repeated headers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask
from rccheck.containers.cell import Fact
from rccheck.containers.grid import Batch, Cells, as_mask, letter
from rccheck.containers.shape import Note
from rccheck.errors import CheckError
from rccheck.rulebook.languages import any_of, in_any_language
from rccheck.tables.headers import key
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.absent import absent_rows
from rccheck.tables.shapes.notes import NoteFinder, note_of
from rccheck.tables.shapes.remedy import remedy, two_entries
from rccheck.tables.shapes.signs import (
    CALLOUT,
    distinct,
    holds_members,
    is_level,
    is_one_of,
    shape_words,
)
from rccheck.tables.titles import title_values
from rccheck.tables.unreadable import opens_broken

# Revit closes each group with its name and a count.
_FOOTER = r"^[^:]+: \d+$"
_FIGURE = r"^[-+−]?[.,]?\d[^a-zA-Z]*\w{0,4}$"
_RULED = re.compile(r"[-–—_=:]+|```\w*")
# Past this many in a batch, rows with no figure in them are simply data.
_MOST_ODD_ROWS = 20_000
_DATA, _TITLE, _NOTE = "", "a title", "a note"
_ABSENT = "a member that is not at this level"
_PLACEHOLDER = "a mark that is not used"
_MOST_CELLS_OF_A_NOTE = 2


@cache
def _summary() -> str:
    """The pattern of a cell that opens a row of totals or statistics."""
    alone, total = (in_any_language(lambda each: each.rows, name) for name in ("summary", "total"))
    return rf"^{any_of(alone)}( \(.*\))?[ .:=]*$|^{any_of(total)}[ :]"


def _shape(text: str) -> str:
    return re.sub(r"\d+", "0", text.casefold())


def _matching(cells: Cells, pattern: str) -> Mask:
    if cells.text is None:
        return np.zeros(len(cells), dtype=bool)
    return as_mask(pc.match_substring_regex(cells.text, pattern, ignore_case=True))


def _alike(one: Cells, other: Cells) -> Mask:
    """Where two columns hold the same thing, as they do in a merged row."""
    alike = np.zeros(len(one), dtype=bool)
    if one.text is not None and other.text is not None:
        alike |= as_mask(pc.equal(one.text, other.text)) & as_mask(pc.not_equal(one.text, ""))
    if one.numbers is not None and other.numbers is not None:
        alike |= one.numbers == other.numbers
    return alike


def _texts(batch: Batch, rows: Integers) -> Iterator[tuple[int, list[str]]]:
    """Each of these rows, with its cells as text."""
    columns = (cells.take(rows).strings.to_pylist() for cells in batch.columns)
    return zip(rows.tolist(), map(list, zip(*columns, strict=True)), strict=True)


def _is_member(cells: list[str]) -> bool:
    return len(distinct(cells)) > _MOST_CELLS_OF_A_NOTE and any(map(CALLOUT.search, cells))


@dataclass
class RowSorter:
    """Carries the current band from one batch of a sheet to the next.

    `skipped` lists the rows that are not data, by kind, and `notes` holds what the notes say.
    """

    layout: Layout
    skipped: dict[str, list[int]] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    band: str = ""

    def __post_init__(self) -> None:
        fields, table, shape = self.layout.fields, self.layout.table, self.layout.shape
        self._settings = self.layout.source.settings
        self._used = sorted({index for own in fields for index in own.indices})
        self._numeric = {f.index for f in fields if table.columns[f.name].entry.kind == "number"}
        self._id = next((f.index for f in fields if f.name == table.entry.id), None)
        self._group = next((f.index for f in fields if f.name == table.entry.group), None)
        self._note_finder = NoteFinder()
        self.skipped.update({kind: list(rows) for kind, rows in shape.skipped.items()})
        self.notes += shape.notes
        if holds_members(table) and self._settings.bands:
            self.band = shape.level

    def sort(self, batch: Batch) -> tuple[Integers, Cells | None]:
        """The data rows, and the band that each lies in, if the sheet has bands."""
        is_data = np.logical_or.reduce([batch.columns[index].filled for index in self._used])
        has_any = np.logical_or.reduce([cells.filled for cells in batch.columns])
        self._skip("blank", batch.lines[~has_any])
        aside = np.flatnonzero(has_any & ~is_data)
        self._skip(_NOTE, batch.lines[aside])
        bands = {-1: self.band}
        if self.layout.title_prefix:
            self._refuse_second_title(batch)
        elif not self.layout.source.grid.names_its_columns:
            for row, cells in _texts(batch, aside[:_MOST_ODD_ROWS]):
                self._keep_note(batch, row, cells)
            bands |= self._sort_odd_rows(batch, is_data)
        if holds_members(self.layout.table) and self._settings.dashes == "absent":
            absent = absent_rows(self.layout, batch, np.flatnonzero(is_data))
            self._skip(_ABSENT, batch.lines[absent])
            is_data[absent] = False
        rows = np.flatnonzero(is_data)
        if not any(bands.values()):
            return rows, None
        current = np.searchsorted(list(bands), rows) - 1
        return rows, Cells(pa.array(list(bands.values())).take(current))

    def _refuse_second_title(self, batch: Batch) -> None:
        """Else a table pasted below would be read under the first one's headers and units."""
        for cells in batch.columns[: self._used[0] + 1]:
            if (titles := _matching(cells, f"^{re.escape(self.layout.title_prefix)}")).any():
                raise self._second_table(int(batch.lines[titles][0]))

    def _second_table(self, line: int) -> CheckError:
        layout, advice = self.layout, "Give it a sheet or a file of its own"
        if not layout.title_prefix:
            advice += (
                f", or list both under 'files' in rccheck.yaml: \"{two_entries(layout, line)}\""
            )
        if line == layout.skip + 1 and not layout.title_prefix:
            advice += (
                f". If it is more of the header, {remedy(layout, header_rows=line - layout.first)}"
            )
        return CheckError(
            f"{layout.source.grid}, row {line}: a second table seems to start here. {advice}."
        )

    def _sort_odd_rows(self, batch: Batch, is_data: Mask) -> dict[int, str]:
        """Clears `is_data` where a row is something else, and gives the bands by row."""
        odd = np.flatnonzero(is_data & self._odd(batch))[:_MOST_ODD_ROWS]
        # A row of #REF! is no title, though it says one thing all across.
        odd = odd[~opens_broken(batch.columns, odd)]
        ordinary = np.setdiff1d(np.flatnonzero(is_data), odd, assume_unique=True)
        shapes: set[str] = set()
        if odd.size and self._id is not None:
            shapes = set(map(_shape, batch.columns[self._id].take(ordinary[:2000]).distinct[1]))
        rows = list(_texts(batch, odd))
        # A schedule may have no plain figure at all: B1, 12 x 24, 3#8.
        with_bars = [row for row, cells in rows if _is_member(cells)]
        last_data = max([-1, *ordinary[-1:].tolist(), *with_bars])
        may_have_bands = self._settings.bands and not self.layout.table.entry.sets
        bands, previous = {}, -1
        for row, cells in rows:
            if is_data[previous + 1 : row].any():
                self._note_finder = NoteFinder()
            previous = row
            kind = self._kind(cells, int(batch.lines[row]), shapes)
            if kind == _TITLE and may_have_bands:
                self.band = next(filter(None, cells))  # its rows may be in the next batch
                if row < last_data:
                    kind, bands[row] = "a band", self.band
            if kind in (_NOTE, _TITLE):
                self._keep_note(batch, row, cells)
            if kind != _DATA:
                is_data[row] = False
                self._skip(kind, batch.lines[row : row + 1])
        return bands

    def _keep_note(self, batch: Batch, row: int, cells: list[str]) -> None:
        line = int(batch.lines[row])
        is_known = any(note.row == line for note in self.layout.shape.notes)
        if self._settings.notes and not is_known and not self.layout.shape.shares_sheet:
            is_struck = any(
                c.facts is not None and c.facts[row] & Fact.STRUCK for c in batch.columns
            )
            self.notes.append(note_of(cells, line, is_struck))

    def _skip(self, kind: str, lines: Integers) -> None:
        origins = self.layout.shape.origins
        if not origins and lines.size:
            self.skipped.setdefault(kind, []).extend(lines.tolist())
        elif origins:
            for line in lines.tolist():
                origin = origins.get(line)
                # Other members share its rows, if they run across the page.
                column = origin.place.rpartition(", ")[0] if origin else ""
                own = f"{kind} ({column})" if column else kind
                self.skipped.setdefault(own, []).append(origin.row if origin else line)

    def _odd(self, batch: Batch) -> Mask:
        """Rows worth a closer look: with no figure, few cells, one merged cell, or a Total."""
        size = len(batch.lines)
        odd, wordy = np.zeros(size, dtype=bool), np.arange(size)
        for index in sorted(self._numeric):
            cells = batch.columns[index].take(wordy)
            has_figure = _matching(cells, _FIGURE)
            if cells.numbers is not None:
                has_figure = has_figure | ~np.isnan(cells.numbers)
            wordy = wordy[~has_figure]
        odd[wordy] = True
        unopened = np.arange(size)
        for column in batch.columns[: self._used[-1] + 1]:
            cells = column.take(unopened)
            odd[unopened] |= _matching(cells, f"{_summary()}|{_FOOTER}")
            unopened = unopened[~cells.filled]
        if holds_members(self.layout.table) and len(self._used) > _MOST_CELLS_OF_A_NOTE + 1:
            filled = np.zeros(size, dtype=np.int16)
            for column in batch.columns:
                filled += column.filled
            odd |= filled <= _MOST_CELLS_OF_A_NOTE
            first, second, third = (batch.columns[index] for index in self._used[:3])
            merged = np.flatnonzero(_alike(second, third))
            odd[merged] |= _alike(first.take(merged), second.take(merged))
        return odd

    def _kind(self, cells: list[str], line: int, id_shapes: set[str]) -> str:
        """What a row is. In doubt it is data, and so gets checked or rejected."""
        filled = [index for index, cell in enumerate(cells) if cell]
        first, text = filled[0], cells[filled[0]]
        texts = {cells[index] for index in filled}
        is_merged = len(filled) > 1 and len(texts) == 1
        is_note = self._note_finder.is_note(cells)
        if self._is_placeholder(cells):
            return _PLACEHOLDER
        if first == self._id and _shape(text) in id_shapes and not is_merged:
            return _NOTE if is_note and self._note_finder.is_under_heading else _DATA
        if all(map(_RULED.fullmatch, texts)):
            return "a ruled line"
        is_footer = bool(self.band) and text.startswith(f"{self.band}: ")
        if is_footer or re.search(_summary(), text, re.IGNORECASE):
            # A total has figures alone. A beam or a load case may be called CV or Max too.
            named = {cells[index] for index in self._used if index not in self._numeric}
            return _DATA if named - {"", text} else "a total"
        layout = self.layout
        for header in layout.source.grid.top[layout.first : layout.skip]:
            if list(map(key, cells)) == list(map(key, header)):
                return "the header again"
        if is_note and holds_members(layout.table):
            return _NOTE
        # A last line such as "fy = 60 ksi" restates nothing but what was taken from it.
        is_taken = any(
            place == f"cell {letter(first)}{line}" for _, place in layout.constants.values()
        )
        if not is_taken and self._starts_a_table(cells, first, texts):
            raise self._second_table(line)
        if is_note:
            return _NOTE
        if len(texts) > 1:
            return _DATA
        if first == self._id:
            is_title = " " in text or is_level(text) or not text.isascii()
        else:
            is_title = first == self._group or (first <= self._used[0] and not text[0].isdigit())
        is_band = is_merged and (first == self._id or first <= self._used[0])
        return _TITLE if is_title or is_band else _DATA

    def _is_placeholder(self, cells: list[str]) -> bool:
        """Whether a schedule's row has a mark and only such as NOT USED, or dashes, beside it."""
        if self._id is None or not cells[self._id] or not holds_members(self.layout.table):
            return False
        others = [cell for index, cell in enumerate(cells) if index not in (self._id, self._group)]
        said = [text for text in distinct(others) if not _RULED.fullmatch(text)]
        return bool(said) and all(is_one_of(text, shape_words().placeholders) for text in said)

    def _starts_a_table(self, cells: list[str], first: int, texts: set[str]) -> bool:
        """Other headers, or a title that restates what the first title said."""
        headers = sum(bool(self.layout.vocabulary.meanings(text)) for text in texts)
        is_wordy = len(texts) > 2 and not any(re.search(r"\d", text) for text in texts)
        is_captioned = any(is_one_of(word, shape_words().captions) for word in self.band.split())
        if headers > max(2, len(texts) / 2) or (is_wordy and is_captioned):
            return True
        restated = title_values(self.layout, cells, first).keys() & self.layout.constants.keys()
        return len(texts) <= 2 and bool(restated)
