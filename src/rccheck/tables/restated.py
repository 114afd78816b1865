"""Compares what one sheet says twice: Size beside b and h, or a title beside a column."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa

from rccheck.arrays import Integers, Mask
from rccheck.containers.cell import Cells
from rccheck.evaluation.rows import Column, Rows, State
from rccheck.tables.assembly import field_cells
from rccheck.tables.cells import CellReader
from rccheck.tables.designations import designation
from rccheck.tables.headers import Meaning
from rccheck.tables.logs.doubts import in_doubt
from rccheck.tables.logs.sets import leeway
from rccheck.tables.numbers import is_in_notation
from rccheck.tables.plan import ROUNDING, Field, Layout, Title


@dataclass
class Restatements:
    """`assume` is told of each rule by which one of two figures was taken, and of its rows."""

    layout: Layout
    cells: CellReader
    assume: Callable[[str, int], None]

    def with_compounds(self, rows: Rows, columns: list[Cells]) -> Rows:
        """A compound's part stands in for a blank cell, and must agree with a filled one."""
        table, restated = self.cells.table, self.layout.restated
        parts = {
            field: self.cells.read(
                field_cells(field, columns, table), table.columns[field.name], field.meaning
            )[0]
            for field in restated
        }
        for field, part in parts.items():
            # A cell that cannot be read whole, such as the name of a section, states no size.
            is_whole = np.ones(len(rows), dtype=bool)
            for other in (other for other in restated if other.index == field.index):
                is_whole &= parts[other].state != State.REJECTED
            rows = self._with_part(rows, field, part, is_whole & (part.state == State.GIVEN))
        return self._with_second_figures(self._with_designations(rows, columns), columns)

    def _with_second_figures(self, rows: Rows, columns: list[Cells]) -> Rows:
        """A cell such as C30/37 holds a figure for another column too, and so may a name."""
        layout, table = self.layout, self.cells.table
        for field in layout.fields:
            entry = table.columns[field.name].entry
            for name in entry.also_gives:
                spec, meaning, is_name = table.columns[name], Meaning(name), entry.kind == "text"
                codes, texts = field_cells(field, columns, table).distinct
                stated = [text if is_in_notation(text, spec) else "" for text in texts]
                if is_name and (name in layout.names or not any(stated)):
                    continue
                cells = Cells(pa.array(stated, pa.string()).take(codes))
                part = self.cells.read(cells, spec, meaning)[0]
                if name not in rows.columns:
                    rows = rows.with_columns({name: part})
                else:
                    rows = self._with_part(
                        rows, replace(field, meaning=meaning), part, cells.filled
                    )
        return rows

    def _with_designations(self, rows: Rows, columns: list[Cells]) -> Rows:
        """The year and the grade in a standard's name restate columns of their own."""
        table = self.cells.table
        for field in self.layout.fields:
            for what, name in table.columns[field.name].entry.designation.items():
                codes, texts = field_cells(field, columns, table).distinct
                stated = pa.array([getattr(designation(text), what) for text in texts], pa.string())
                cells, meaning = Cells(stated.take(codes)), Meaning(name)
                part = self.cells.read(cells, table.columns[name], meaning)[0]
                rows = self._with_part(rows, replace(field, meaning=meaning), part, cells.filled)
        return rows

    def _with_part(self, rows: Rows, field: Field, part: Column, is_stated: Mask) -> Rows:
        name, own = field.name, rows.column(field.name)
        header = self.layout.headers[field.index]
        if (blank := is_stated & (own.state == State.BLANK)).any():
            self.assume(f"a blank {name} is as under '{header}'", int(blank.sum()))
        if (unfilled := is_stated & own.unfilled).any():
            rows = rows.with_columns({name: own.filled(unfilled, part)})

        def cells(marked: Integers) -> str:
            line = rows.line[marked[0]]
            return f"{self._cell(name, line)} and {self.layout.source.grid.cell(field.index, line)}"

        reason = f"{name} disagrees with '{header}'{{cells}}; mend one"
        differs = is_stated & self._differs(name, own, part)
        return in_doubt(rows, name, differs, rows.line, reason, cells)

    def with_title(self, rows: Rows, title: Title, value: Column) -> Rows:
        """A member's own cell outranks a general note. A log's title speaks for every row."""
        name, own, entry = title.name, rows.column(title.name), self.layout.table.entry
        if value.state != State.GIVEN:
            return rows
        if entry.sets and (blank := own.state == State.BLANK).any() and name != entry.group:
            self.assume(f"a blank {name} is {title.text}, as in {title.place}", int(blank.sum()))
            rows = rows.with_columns({name: own.filled(blank, value)})
        if value.labels is not None:
            return rows
        differs = np.broadcast_to(self._differs(name, own, value), len(rows))
        if differs.any() and not entry.sets and name not in self.layout.constants:
            rule = f"a row's own {name} outranks the {title.text} in {title.place}"
            self.assume(f"{rule} of {self.layout.source.grid}", int(differs.sum()))
            return rows

        def cells(marked: Integers) -> str:
            return f"{self._cell(name, rows.line[marked[0]])} and {title.place}"

        reason = f"{name} disagrees with the {title.text} in the title{{cells}}; mend one"
        return in_doubt(rows, name, differs, own.codes(len(rows)), reason, cells)

    def _differs(self, name: str, own: Column, other: Column) -> Mask:
        entry = self.layout.table.columns[name].entry
        if other.labels is not None and entry.kind != "choice":
            return np.zeros((), dtype=bool)
        allowed = np.abs(other.values) * (0 if entry.whole or entry.choices else ROUNDING)
        if self.layout.table.entry.sets:
            allowed = np.maximum(allowed, leeway(self.layout, name, self.cells.system))
        differs: Mask = np.abs(own.values - other.values) > allowed
        return differs

    def _cell(self, name: str, line: int) -> str:
        layout, columns = self.layout, self.layout.table.columns
        indices = [field.index for field in layout.fields if field.name == name]
        indices += [f.index for f in layout.fields if name in columns[f.name].entry.also_gives]
        place = layout.source.grid.cell(indices[0], line) if indices else layout.constants[name][1]
        return f"{layout.source.grid}, {place}"
