"""Reads the rows of one sheet, by its layout, into typed rows of its table."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from rccheck.containers.cell import Cells, Fact, as_mask
from rccheck.containers.grid import Batch, letter
from rccheck.evaluation.rows import REJECTED, Column, Rows, Sheet, State
from rccheck.language.values import Array
from rccheck.rulebook.pack import ColumnSpec, Pack, TableSpec
from rccheck.tables.assembly import field_cells
from rccheck.tables.callouts import CalloutReader
from rccheck.tables.cells import CellReader, Faults, days_of
from rccheck.tables.dates import date_order
from rccheck.tables.findings import ColumnRead, Findings, Problem, SheetRead
from rccheck.tables.headers import Meaning
from rccheck.tables.numbers import DecimalMark, column_unit, written_unit
from rccheck.tables.plan import EVERY_SLOT, Field, Layout, Slot
from rccheck.tables.row_kinds import RowSorter
from rccheck.tables.sets import gather_sets
from rccheck.tables.unread import UnreadColumns
from rccheck.tables.unreadable import STRUCK_ROW, struck_rows, under_headers, without_strike
from rccheck.units import Unit, measure_unit

_OVERFLOW = (
    "the row has more cells than the header, so they cannot be told apart. Put quotes round "
    "any cell that holds the separator."
)


class SheetReader:
    def __init__(self, layout: Layout, pack: Pack, sheets: list[Sheet], findings: Findings) -> None:
        self.layout, self.system, self.findings = layout, pack.system, findings
        self.table = pack.tables[layout.table.name]
        grid, settings = layout.source.grid, layout.source.settings
        self.slots = list(dict.fromkeys(f.slot for f in layout.fields if any(f.slot))) or [
            EVERY_SLOT
        ]
        self.sheets, self.first_sheet = sheets, len(sheets)
        titled = {name: where for name, (_, where) in layout.constants.items()}
        for slot in self.slots:
            own = [f for f in layout.fields if f.slot in (slot, EVERY_SLOT)]
            letters = {} if grid.names_its_columns else {f.name: letter(f.index) for f in own}
            sheets.append(Sheet(grid.file, grid.sheet, titled | letters))
        callouts = CalloutReader(
            pack.system,
            self._section_unit(),
            settings.bar_marks,
            settings.spacing_unit,
            settings.stirrup_count,
        )
        decimal = DecimalMark(settings.decimal, grid.separator)
        self.cells = CellReader(self.table, pack.system, decimal, callouts, settings.dates)
        self.sorter = RowSorter(layout)
        self.record = self._record()
        self.unread = UnreadColumns(layout, self.table, pack.system, self.record.columns)
        findings.sheets.append(self.record)

    def _section_unit(self) -> Unit:
        """The unit that the sheet gives its section sizes in: a clue to its call-outs."""
        for own in self.layout.fields:
            spec = self.table.columns[own.name]
            if spec.entry.kind == "number" and spec.entry.measure == "length":
                cells = self.layout.sample(own.index)[:1]
                unit = own.meaning.unit or next((written_unit(cell, spec) for cell in cells), None)
                if unit and unit.system:
                    return unit
                break
        return measure_unit("length", self.system)

    def _record(self) -> SheetRead:
        layout, columns = self.layout, []
        for index, header in enumerate(layout.headers):
            own = [f for f in layout.fields if index in f.indices]
            meaning = ", ".join(_described(f) for f in own)
            specs = [(self.table.columns[f.name], f.meaning) for f in own]
            units = [
                column_unit(s, m.unit, self.system).label
                for s, m in specs
                if s.entry.kind == "number"
            ]
            ignored = index in layout.ignored
            if own or header or layout.sample(index):
                hint = "" if own or ignored else layout.vocabulary.suggestion(header, layout.names)
                columns.append(
                    ColumnRead(
                        letter(index),
                        header,
                        meaning,
                        "".join(units[:1]),
                        hint,
                        ignored,
                        index in layout.set_aside,
                    )
                )
        facts = layout.source.grid.facts + [
            f"{n} = {t}, from {at}" for n, (t, at) in layout.constants.items() if at
        ]
        header_rows = tuple(range(layout.first + 1, layout.skip + 1))
        return SheetRead(
            self.sheets[self.first_sheet],
            self.table.name,
            header_rows,
            columns,
            facts,
            0,
            self.sorter.skipped,
        )

    def batches(self) -> Iterator[Rows]:
        body = self.layout.source.grid.body(self.layout.skip) if self.layout.fields else iter(())
        if self.table.entry.sets:  # a set may straddle two batches
            body = _as_one(list(body))
        for batch in body:
            if len(batch.lines) and (rows := self._read(batch)) is not None:
                yield rows

    def assume(self, text: str, rows: int) -> None:
        self.findings.assumptions[self.table.name, text] += rows

    def _read(self, batch: Batch) -> Rows | None:
        layout, size = self.layout, len(batch.lines)
        kept, bands = self.sorter.sort(batch)
        if not kept.size:
            return None
        self.record.rows += len(kept)
        columns = (
            batch.columns if len(kept) == size else [cells.take(kept) for cells in batch.columns]
        )
        lines, overflowing = batch.lines[kept], np.broadcast_to(batch.overflowing, size)[kept]
        columns = under_headers(columns, layout.source.grid, range(layout.first, layout.skip))
        raw = {own: field_cells(own, columns, self.table) for own in layout.fields}
        self._observe(raw, len(lines))
        typed = self._typed(raw, lines, overflowing)
        shared = {own.name: column for own, column in typed.items() if own.slot == EVERY_SLOT}
        for name, (text, _) in layout.constants.items():
            shared[name] = self.constant(name, text, np.array([layout.first]))
        rows = Rows(shared, np.full(len(lines), self.first_sheet, dtype=np.int32), lines)
        rows = self.unread.marked(rows, columns)
        if bands is not None and (group := self.table.entry.group):
            banded = self.cells.read(bands, self.table.columns[group], Meaning(group))[0]
            rows = rows.with_columns(
                {group: rows.column(group).filled(rows.column(group).unfilled, banded)}
            )
        if self.table.entry.sets:
            rows = gather_sets(rows, layout, lambda text: self.assume(text, len(lines)))
        self._note_nameless(rows)
        if self.slots == [EVERY_SLOT]:
            return rows
        spread = Rows.joined([self._in_slot(rows, slot, raw, typed) for slot in self.slots])
        return spread.take(np.argsort(spread.line, kind="stable"))

    def _observe(self, raw: dict[Field, Cells], size: int) -> None:
        def of_kind(kind: str) -> list[Cells]:
            return [
                cells for f, cells in raw.items() if self.table.columns[f.name].entry.kind == kind
            ]

        reader = self.cells
        texts = [cells.text for cells in of_kind("number") if cells.text is not None]
        if reader.decimal.separator == ";" or any(
            pc.any(pc.match_substring(t, ",")).as_py() for t in texts
        ):
            for text in texts:
                reader.decimal.observe(text)
        reader.date_order = reader.date_order or date_order(
            t for c in of_kind("date") for t in days_of(c).distinct[1]
        )
        reader.callouts.observe(text for cells in of_kind("bars") for text in cells.distinct[1])
        for text in (*self.layout.source.grid.assumptions, *reader.callouts.assumptions):
            self.assume(text, size)

    def _typed(
        self, raw: dict[Field, Cells], lines: Array, overflowing: Array
    ) -> dict[Field, Column]:
        struck = struck_rows(raw.values(), len(lines))
        for reason, where in ((_OVERFLOW, overflowing), (STRUCK_ROW, struck)):
            if where.any():
                self.findings.problems.append(
                    Problem(self.sheets[self.first_sheet], "", reason, lines[where])
                )
        refused = overflowing | struck  # such a row keeps its name, and is reported once
        read = self.cells.validate(
            self.cells.parse(without_strike(cells, struck), self.table.columns[f.name], f.meaning)
            for f, cells in raw.items()
        )
        typed = {}
        for own, (column, faults) in zip(raw, read, strict=True):
            if refused.any() and own.name not in (self.table.entry.id, self.table.entry.group):
                column = column.filled(refused, REJECTED)
            sheet = self.first_sheet + (self.slots.index(own.slot) if any(own.slot) else 0)
            faults = {reason: at & ~refused for reason, at in faults.items()}
            self._report(self.sheets[sheet], own.name, faults, raw[own], lines)
            typed[own] = replace(column, values=-column.values) if own.negated else column
        return typed

    def _report(self, sheet: Sheet, name: str, faults: Faults, cells: Cells, lines: Array) -> None:
        for reason, where in faults.items():
            if (rows := np.flatnonzero(where)).size:
                self.findings.problems.append(
                    Problem(sheet, name, reason, lines[rows], cells.take(rows).strings)
                )

    def read_one(
        self, spec: ColumnSpec, text: str, facts: Fact = Fact.NONE, table: TableSpec | None = None
    ) -> tuple[Column, Faults]:
        """One value for a whole column, of this sheet's table or another, by its conventions."""
        name, cells = spec.name, Cells.of_values([text]).marked(np.array([bool(facts)]), facts)
        if spec.entry.kind == "bars" and not self.cells.callouts.bar_marks:
            self.cells.callouts.observe([text])
        # Not the sheet's decimal mark: the value may come from the project file.
        parsed = replace(self.cells, decimal=DecimalMark(None, ",")).parse(
            cells, spec, Meaning(name)
        )
        unit = written_unit(text, spec) if spec.entry.kind == "number" else None
        parsed = replace(parsed, unit=column_unit(spec, unit, self.system))
        ((column, faults),) = replace(self.cells, table=table or self.table).validate([parsed])
        return (REJECTED if faults else column.take(0)), faults

    def constant(self, name: str, text: str, lines: Array) -> Column:
        facts = self.layout.constant_facts.get(name, Fact.NONE)
        column, faults = self.read_one(self.table.columns[name], text, facts)
        self._report(self.sheets[self.first_sheet], name, faults, Cells.of_values([text]), lines)
        return column

    def _note_nameless(self, rows: Rows) -> None:
        name = self.table.entry.id
        state = np.broadcast_to(rows.column(name).state, len(rows))
        sheet = self.sheets[self.first_sheet]
        # In other tables the schema refuses a blank. A log's may have continued a set.
        if self.table.entry.sets and (blank := state == State.BLANK).any():
            self.findings.problems.append(
                Problem(sheet, name, "is blank. Give the row its name.", rows.line[blank])
            )
        if name not in self.layout.names and (unclear := state == State.REJECTED).any():
            reason = f"these results may be from more than one {name}. Add a '{name}' column."
            self.findings.problems.append(Problem(sheet, "", reason, rows.line[unclear]))

    def _in_slot(
        self, rows: Rows, slot: Slot, raw: dict[Field, Cells], typed: dict[Field, Column]
    ) -> Rows:
        entry = self.table.entry
        own = [field for field in typed if field.slot == slot]
        columns = {field.name: typed[field] for field in own}
        if slot.zone and entry.zone:
            columns[entry.zone] = self.constant(entry.zone, slot.zone, rows.line[:1])
            # What the schedule gives for other zones only is a blank here, not an absent column.
            for field in typed:
                if field.name not in columns and any(field.slot):
                    columns[field.name] = Column(np.float64("nan"), np.int8(State.BLANK))
        if slot.age and entry.sets:
            columns[entry.sets.age] = Column(np.float64(slot.age), np.int8(State.GIVEN))
        rows = replace(rows.with_columns(columns), sheet=rows.sheet + self.slots.index(slot))
        if entry.sets and slot.number > 1:  # a dash says that the set has no such specimen
            dashed = as_mask(
                pc.match_substring_regex(raw[own[0]].strings, r"^([-–—]+|(?i:n/?a|none))$")
            )
            rows = rows.take(np.flatnonzero(~dashed))
        return rows


def _described(field: Field) -> str:
    meaning = field.meaning
    details = [
        meaning.zone,
        (f"{meaning.age} days" if meaning.age else ""),
        (f"no. {meaning.number}" if meaning.number else ""),
        "sign turned" if field.negated else "",
    ]
    return field.name + (f" ({', '.join(filter(None, details))})" if any(details) else "")


def _as_one(batches: list[Batch]) -> Iterator[Batch]:
    if len(batches) < 2:
        yield from batches
        return
    columns = [Cells.joined(parts) for parts in zip(*(b.columns for b in batches), strict=True)]
    overflowing = [np.broadcast_to(batch.overflowing, len(batch.lines)) for batch in batches]
    yield Batch(
        columns, np.concatenate([batch.lines for batch in batches]), np.concatenate(overflowing)
    )
