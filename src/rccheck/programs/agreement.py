"""Holds a schedule against what the analysis model says of the same members."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.concrete.bars import PROPERTIES
from rccheck.evaluation.rows import Column, Rows, looked_up
from rccheck.programs.model_cells import ModelCells, texts_of
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.reading import Reading
from rccheck.units import format_number, measure_unit

# Enough for a figure that was converted and rounded: 12 in and 300 mm, or 4000 psi and 28 MPa.
_ROUNDING = 0.02
# Cover and bars are rounded more coarsely: 1.5 in is 40 mm, and a No. 8 bar is 25 mm.
_COARSE_ROUNDING = 0.055
_COARSE = ("cover", "bars", "ties")
_SIZES = ("b", "h", "diameter", "thickness", "length")
_MOST_NAMED = 100

NOT_ITS_FRAME = (
    "if the mark only shares its name with that label, list its own frames in a 'frames' column"
)


def _differ(own: Floats, its: Floats, share: float = _ROUNDING) -> Mask:
    """False where either is missing."""
    return np.abs(own - its) > share * np.maximum(np.abs(own), np.abs(its))


def _figures(column: Column, size: int) -> list[Floats]:
    """What is compared of each cell: a number itself, or a call-out's steel and spacing."""
    values = np.broadcast_to(column.values, size)
    if column.labels is None:
        return [values]
    return [
        looked_up(np.array([PROPERTIES[name].read(own, 0) for own in column.entries()]), values)
        for name in ("bar_area", "bar_count", "bar_spacing")
    ]


@dataclass(frozen=True)
class Comparison:
    """A schedule, and the pairs of its `row` and the model's `member` that are one thing.

    `by_name` marks the rows that only a label joins to their member.
    """

    spec: TableSpec
    rows: Rows
    row: Integers
    member: Integers
    by_name: Mask
    reading: Reading

    def compared(self, model: Mapping[str, ModelCells]) -> Rows:
        """The schedule, with each cell that the model contradicts in doubt."""
        rows, swapped = self.rows, self._swapped(model)
        for name, cells in model.items():
            if name not in rows.columns or not (pairs := self._differing(name, cells)).size:
                continue
            doubted, first = np.unique(self.row[pairs], return_index=True)
            reasons = [
                self._reason(name, cells, pair, name in ("b", "h") and swapped[pair])
                for pair in pairs[first[:_MOST_NAMED]]
            ]
            others = f"{name} differs between the schedule and the model; make them agree"
            reasons += [others] * (len(doubted) - len(reasons))
            where = np.isin(np.arange(len(rows)), doubted)
            rows = rows.with_columns({name: rows.column(name).explained(where, reasons)})
        return rows

    def _differing(self, name: str, cells: ModelCells) -> Integers:
        own, its = self.rows.column(name).take(self.row), cells.column.take(self.member)
        size = len(self.row)
        if name == "concrete_type":  # the model knows only whether it is lightweight
            is_normal = texts_of(own, size) == "normalweight"
            return np.flatnonzero(is_normal & (texts_of(its, size) != ""))
        share = _COARSE_ROUNDING if name in _COARSE else _ROUNDING
        figures = zip(_figures(own, size), _figures(its, size), strict=False)
        return np.flatnonzero(np.any([_differ(*pair, share) for pair in figures], axis=0))

    def _swapped(self, model: Mapping[str, ModelCells]) -> Mask:
        if "b" not in model:
            return np.zeros(len(self.row), dtype=bool)
        b, h = (self.rows.column(name).take(self.row).values for name in ("b", "h"))
        its_b, its_h = (model[name].numbers[self.member] for name in ("b", "h"))
        swapped: Mask = np.isclose(b, its_h, _ROUNDING) & np.isclose(h, its_b, _ROUNDING)
        return swapped

    def _reason(self, name: str, cells: ModelCells, pair: int, swapped: bool) -> str:
        row, member = self.row[pair], self.member[pair]
        own = self._cell(name, ModelCells.of(self.rows, name), row)
        remedy = "make them agree"
        if swapped:
            remedy = "b and h are swapped, so give as h the model's depth, which M3 bends"
        elif name in _SIZES and self.by_name[row]:
            remedy += f", or {NOT_ITS_FRAME}"
        return f"{name} is {own} but {self._cell(name, cells, member)}; {remedy}"

    def _cell(self, name: str, cells: ModelCells, row: int) -> str:
        """A cell's value, and where it stands."""
        value, system = cells.numbers[row], self.reading.pack.system
        if cells.column.labels is not None:
            shown = str(cells.column.entries()[int(value)])
        else:
            unit = measure_unit(self.spec.columns[name].entry.measure, system)
            shown = f"{format_number(unit.from_base(value, system))} {unit.label}".strip()
        sheet, line = self.reading.sheets[cells.sheet[row]], cells.line[row]
        return f"{shown} in {sheet}, {sheet.cell(name, int(line))}"
