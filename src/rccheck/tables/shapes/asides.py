"""Compares a row with the figures in its remarks, its cells' comments and its own mark."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import pyarrow.compute as pc

from rccheck.arrays import Mask
from rccheck.containers.cell import Cells, as_mask
from rccheck.containers.grid import letter
from rccheck.evaluation.rows import Column, Leftover, Rows
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.plan import ROUNDING, Layout
from rccheck.tables.shapes.changed_bars import changed_bars, widened_ties
from rccheck.tables.shapes.remedy import remedy
from rccheck.tables.shapes.said_of_figures import holds_any
from rccheck.tables.shapes.signs import holds_members, is_one_of, shape_words
from rccheck.tables.unread import mentioned
from rccheck.units import System, parse_unit, unit_of

_LABELLED = re.compile(
    r"(?<![\w'′’/])(?P<label>[^\W\d][\w'′’]*)(?P<sign>\s*[=:]\s*|\s+)"
    r"(?P<figure>-?\d+(?:[.,]\d+)*)(?![\d/#@x×])\s?(?P<unit>[^\s,;()]*)"
)
_MAY_HOLD_FIGURE = r"\pL(\s*[=:]\s*|\s+)[-#@]?\d|\d\s?-?\s?[#@]"
_SIZE = r"(?:^|[^\d.])(?P<one>\d{1,4}(?:\.\d+)?)\s?[xX×]\s?(?P<other>\d{1,4}(?:\.\d+)?)(?:$|\D)"
# Below this, such as in B2x3, the figures are no size in any unit.
_LEAST_SIZE = 6
# A mark's size is nominal: 12x24 may be built as 300 by 600.
_NOMINAL = 0.03
_MOST_REMARKS = 2000


@dataclass
class Asides:
    """`read` parses one value of a column."""

    layout: Layout
    table: TableSpec
    system: System
    read: Callable[[str, str], Column]

    def marked(self, rows: Rows, columns: list[Cells]) -> Rows:
        """With a leftover on each row that one of them contradicts."""
        layout = self.layout
        if not holds_members(self.table) or layout.program:
            return rows
        used = {index for field in layout.fields for index in field.indices} | layout.ignored
        for index, cells in enumerate(columns):
            if index not in used and cells.text is not None:
                rows = self._with_remarks(rows, index, cells)
        if layout.source.settings.notes and not layout.shape.origins:
            rows = self._with_comments(rows, len(columns))
        return self._with_sizes_in_marks(rows)

    def _with_remarks(self, rows: Rows, index: int, cells: Cells) -> Rows:
        has_figure = as_mask(pc.match_substring_regex(cells.text, _MAY_HOLD_FIGURE))
        if not has_figure.any():
            return rows
        grid, header = self.layout.source.grid, self.layout.headers[index]
        codes, texts = cells.distinct
        for code in np.unique(codes[has_figure])[:_MOST_REMARKS].tolist():
            for said, differs in self._differences(texts[code], rows):
                text = (
                    f"{grid.place(index)} ('{header}') of {grid} {said}; mend one, or add "
                    f"\"ignore: ['{header or letter(index)}']\" to rccheck.yaml"
                )
                rows = rows.with_leftover(Leftover(text), differs & (codes == code))
        return rows

    def _with_comments(self, rows: Rows, width: int) -> Rows:
        grid, region = self.layout.source.grid, self.layout.shape.region
        for (row, column), comment in grid.comments.items():
            own = rows.line == row + 1
            if not own.any() or not (region.left if region else 0) <= column < width:
                continue
            place = f"the comment on cell {letter(column)}{row + 1} of {grid}"
            set_aside = f"or to set all its notes aside, {remedy(self.layout, notes='false')}"
            for said, differs in self._differences(comment, rows):
                leftover = Leftover(f"{place} {said}; mend one, {set_aside}")
                rows = rows.with_leftover(leftover, differs & own)
            for mention in self.table.mentions:
                for word, where in mentioned(Cells.of_values([comment]), mention):
                    advice = mention.remedy or "check that by other means"
                    text = f"{place} says '{word}', and is not read; {advice}, {set_aside}"
                    rows = rows.with_leftover(Leftover(text, mention.unless), own & where[0])
        return rows

    def _differences(self, text: str, rows: Rows) -> Iterator[tuple[str, Mask]]:
        """Each figure that a text gives for a column, and the rows whose own is kinder."""
        bars = changed_bars(text, rows, self.layout, self.read)
        if changed := bars or widened_ties(text, rows, self.layout, self.system):
            yield f"gives {changed[0]}, which this row does not", changed[1]
        for name, value in self._figures(text):
            entry, stated = self.table.columns[name].entry, np.abs(self.read(name, value).values)
            own = np.abs(rows.column(name).values)
            if entry.demand:  # "Mu = 260 at the support" may be the row's Mu_neg
                for other in self.table.demands:
                    if self.table.columns[other].entry.measure == entry.measure:
                        own = np.maximum(own, np.nan_to_num(np.abs(rows.column(other).values)))
                differs = stated > own * (1 + ROUNDING)
            elif entry.measure == "stress":
                differs = own > stated * (1 + ROUNDING)
            else:
                differs = np.abs(own - stated) > ROUNDING * stated
            yield f"gives {name} as {value}, which this row does not", differs

    def _figures(self, text: str) -> Iterator[tuple[str, str]]:
        known = shape_words()
        for found in _LABELLED.finditer(text):
            meanings = self.layout.vocabulary.meanings(found["label"])
            spec = self.table.columns.get(meanings[0].name) if meanings else None
            if not spec or spec.entry.kind != "number" or holds_any(text, known.at_another_time):
                continue
            # A size needs its sign and no word before it: "slab h = 6" is not the beam's.
            before = re.search(r"(\w+)\s+$", text[: found.start()])
            is_own = not before or is_one_of(before[1], known.fillers + known.revisions)
            is_symbol = found["label"] == spec.name and bool(spec.entry.demand)
            is_strength = spec.entry.in_title and spec.entry.measure == "stress"
            if is_symbol or is_strength or (is_own and found["sign"].strip()):
                yield spec.name, f"{found['figure']} {self._unit(found['unit'], spec.name)}".strip()

    def _unit(self, written: str, name: str) -> str:
        """The unit after a figure, or else that of its column."""
        if unit_of(written.rstrip(".")):
            return written.rstrip(".")
        units = (field.meaning.unit for field in self.layout.fields if field.name == name)
        return next((unit.label for unit in units if unit), "")

    def _with_sizes_in_marks(self, rows: Rows) -> Rows:
        marks = rows.column(self.table.entry.id)
        if marks.labels is None or not {"b", "h"} <= rows.columns.keys():
            return rows
        parts = pc.extract_regex(marks.labels, _SIZE)
        if parts.null_count == len(parts):
            return rows
        figures = [part.cast("float64").to_numpy(zero_copy_only=False) for part in parts.flatten()]
        padded = np.pad(np.sort(figures, axis=0), ((0, 0), (0, 1)), constant_values=np.nan)
        stated = padded[:, marks.codes(len(rows))]
        own = np.sort([np.broadcast_to(rows.column(n).values, len(rows)) for n in "bh"], axis=0)
        differs = (stated[0] >= _LEAST_SIZE) & ~np.isnan(own[1])
        for unit in filter(None, map(parse_unit, ("in", "cm", "mm"))):
            differs &= ~np.isclose(unit.to_base(stated, self.system), own, rtol=_NOMINAL).all(0)
        text = f"the size in its mark is not its b and h in {self.layout.source.grid}; mend one"
        return rows.with_leftover(Leftover(text), differs)
