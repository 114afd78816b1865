"""Tells data rows from blank rows, bands that name a level, totals, notes and repeated headers."""

import re
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask
from rccheck.containers.grid import Batch, Cells, as_mask
from rccheck.errors import CheckError
from rccheck.tables.headers import key
from rccheck.tables.plan import Layout
from rccheck.tables.titles import title_values
from rccheck.tables.unreadable import opens_broken

_SUMMARY = (
    r"^((grand |sub-? ?)?totals?|sum|average|avg|mean|x-?bar|standard dev\w*|std\.? ?(dev\w*)?"
    r"|stdev|c\.?o?\.?v|coeff\w+ of variation|max(imum)?|min(imum)?|range|count|datastart)"
    r"( \(.*\))?[ .:=]*$|^(grand |sub-? ?)?total[ :]"
)
_FIGURE = r"^[-+−]?[.,]?\d[^a-zA-Z]*\w{0,4}$"
_NOTE = re.compile(r"notes?\b|remarks?\b|[*#]\s|source\b", re.IGNORECASE)
_RULED = re.compile(r"[-–—_=:]+|```\w*")
_LEVEL = re.compile(r"(?i)roof|level|floor|store?y|ground|basement|mezz|^(l\d+|\d+f|[gr]f)$")
# Past this many in a batch, rows with no figure in them are simply data.
_MOST_ODD_ROWS = 20_000
_DATA, _TITLE = "", "a title"


def _shape(text: str) -> str:
    return re.sub(r"\d+", "0", text.casefold())


def _matching(cells: Cells, pattern: str) -> Mask:
    if cells.text is None:
        return np.zeros(len(cells), dtype=bool)
    return as_mask(pc.match_substring_regex(cells.text, pattern, ignore_case=True))


@dataclass
class RowSorter:
    """Carries the current band from one batch of a sheet to the next."""

    layout: Layout
    skipped: dict[str, list[int]] = field(default_factory=dict)
    band: str = ""

    def __post_init__(self) -> None:
        fields, table = self.layout.fields, self.layout.table
        self._used = sorted({index for own in fields for index in own.indices})
        self._numeric = {f.index for f in fields if table.columns[f.name].entry.kind == "number"}
        self._id = next((f.index for f in fields if f.name == table.entry.id), None)
        self._group = next((f.index for f in fields if f.name == table.entry.group), None)

    def sort(self, batch: Batch) -> tuple[Integers, Cells | None]:
        """The data rows, and the band that each lies in, if the sheet has bands."""
        is_data = np.logical_or.reduce([batch.columns[index].filled for index in self._used])
        has_any = np.logical_or.reduce([cells.filled for cells in batch.columns])
        self._skip("blank", batch.lines[~has_any])
        self._skip("a note", batch.lines[has_any & ~is_data])
        bands = {-1: self.band}
        if self.layout.title_prefix:
            self._refuse_second_title(batch)
        elif not self.layout.source.grid.names_its_columns:
            bands |= self._sort_odd_rows(batch, is_data)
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
        return CheckError(
            f"{self.layout.source.grid}, row {line}: a second table seems to start here. "
            "Give it a sheet or a file of its own."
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
        texts = zip(*(cells.take(odd).strings.to_pylist() for cells in batch.columns), strict=True)
        bands = {}
        for row, cells in zip(odd, texts, strict=True):
            kind = self._kind(list(cells), int(batch.lines[row]), shapes)
            has_data_below = ordinary.size and row < ordinary[-1]
            if kind == _TITLE and has_data_below and not self.layout.table.entry.sets:
                kind = "a band"
                self.band = bands[row] = next(filter(None, cells))
            if kind != _DATA:
                is_data[row] = False
                self._skip(kind, batch.lines[row : row + 1])
        return bands

    def _skip(self, kind: str, lines: Integers) -> None:
        if lines.size:
            self.skipped.setdefault(kind, []).extend(lines.tolist())

    def _odd(self, batch: Batch) -> Mask:
        """Rows worth a closer look: those with no figure, and those that open with Total."""
        size = len(batch.lines)
        odd, wordy = np.zeros(size, dtype=bool), np.arange(size)
        for index in sorted(self._numeric):
            cells = batch.columns[index].take(wordy)
            is_stored = False if cells.numbers is None else ~np.isnan(cells.numbers)
            wordy = wordy[~(_matching(cells, _FIGURE) | is_stored)]
        odd[wordy] = True
        unopened = np.arange(size)
        for column in batch.columns[: self._used[-1] + 1]:
            cells = column.take(unopened)
            odd[unopened] |= _matching(cells, _SUMMARY)
            unopened = unopened[~cells.filled]
        return odd

    def _kind(self, cells: list[str], line: int, id_shapes: set[str]) -> str:
        """What a row is. In doubt it is data, and so gets checked or rejected."""
        filled = [index for index, cell in enumerate(cells) if cell]
        first, text = filled[0], cells[filled[0]]
        texts = {cells[index] for index in filled}
        is_merged = len(filled) > 1 and len(texts) == 1
        if first == self._id and _shape(text) in id_shapes and not is_merged:
            return _DATA
        if all(map(_RULED.fullmatch, texts)):
            return "a ruled line"
        if re.search(_SUMMARY, text, re.IGNORECASE):
            # A total has figures alone. A beam or a load case may be called CV or Max too.
            named = {cells[index] for index in self._used if index not in self._numeric}
            return _DATA if named - {"", text} else "a total"
        layout = self.layout
        for header in layout.source.grid.top[layout.first : layout.skip]:
            if list(map(key, cells)) == list(map(key, header)):
                return "the header again"
        if self._starts_a_table(cells, first, texts):
            raise self._second_table(line)
        if _NOTE.match(text) and len(texts) <= 2:
            return "a note"
        if len(texts) > 1:
            return _DATA
        if first == self._id:
            is_title = is_merged or " " in text or bool(_LEVEL.search(text)) or not text.isascii()
        else:
            is_title = first == self._group or (first <= self._used[0] and not text[0].isdigit())
        return _TITLE if is_title else _DATA

    def _starts_a_table(self, cells: list[str], first: int, texts: set[str]) -> bool:
        """Other headers, or a title that restates what the first title said."""
        headers = sum(bool(self.layout.vocabulary.meanings(text)) for text in texts)
        if headers > max(2, len(texts) / 2):
            return True
        restated = title_values(self.layout, cells, first).keys() & self.layout.constants.keys()
        return len(texts) <= 2 and bool(restated)
