"""Reads the rows of one sheet, by its layout, into typed rows of its table."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask
from rccheck.containers.cell import Cells, Fact
from rccheck.containers.grid import Batch, letter
from rccheck.evaluation.rows import BLANK, REJECTED, Column, Rows, Sheet, State
from rccheck.rulebook.pack import ColumnSpec, Pack, TableSpec
from rccheck.tables.assembly import field_cells
from rccheck.tables.callouts import CalloutReader
from rccheck.tables.cells import CellReader, Faults, days_of
from rccheck.tables.dates import date_order
from rccheck.tables.findings import Findings, Problem
from rccheck.tables.header_senses import with_signed_envelopes
from rccheck.tables.headers import Meaning
from rccheck.tables.logs.across import one_row_a_result
from rccheck.tables.logs.entries import (
    mean_of,
    plain_cells,
    remarked_discards,
    take_out_words,
    time_apart,
    with_remark,
    with_remarked_treatments,
    with_unfilled_from,
)
from rccheck.tables.logs.sets import gather_sets
from rccheck.tables.numbers import DecimalMark, column_unit, written_unit
from rccheck.tables.paired import with_sides_in_order
from rccheck.tables.plan import EVERY_SLOT, Field, Layout, Slot
from rccheck.tables.restated import Restatements
from rccheck.tables.row_kinds import RowSorter
from rccheck.tables.shapes.absent import with_dashes_as_none
from rccheck.tables.shapes.asides import Asides
from rccheck.tables.shapes.job_notes import with_job_notes
from rccheck.tables.shapes.log_cautions import log_cautions
from rccheck.tables.shapes.own_results import with_own_results
from rccheck.tables.shapes.said_of_figures import with_unread_sayings
from rccheck.tables.shapes.statements import with_bands, with_notes
from rccheck.tables.shapes.surroundings import name_of, titles_of
from rccheck.tables.sheet_record import sheet_record
from rccheck.tables.unread import UnreadColumns
from rccheck.tables.unreadable import STRUCK_ROW, struck_rows, under_headers, without_strike
from rccheck.units import Unit, measure_unit

_OVERFLOW = (
    "the row has more cells than the header, so they cannot be told apart. Put quotes round "
    "any cell that holds the separator."
)


class SheetReader:
    """Adds a `Sheet` to `sheets` for each slot, and to `findings` all that it finds."""

    def __init__(self, layout: Layout, pack: Pack, sheets: list[Sheet], findings: Findings) -> None:
        self.layout, self.system, self.findings = layout, pack.system, findings
        self.table = pack.tables[layout.table.name]
        grid, settings = layout.source.grid, layout.source.settings
        self.slots = layout.slots
        self.sheets, self.first_sheet = sheets, len(sheets)
        titled = {name: where for name, (_, where) in layout.constants.items()}
        for slot in self.slots:
            own = layout.restated + [
                f for f in layout.fields if f.slot == slot or layout.is_shared(f)
            ]
            letters = {} if grid.names_its_columns else {f.name: letter(f.index) for f in own}
            sheets.append(Sheet(grid.file, grid.sheet, titled | letters, layout.shape.origins))
        callouts = CalloutReader(
            pack.system,
            self._section_unit(),
            settings.bar_marks,
            settings.spacing_unit,
            settings.stirrup_count,
        )
        decimal = DecimalMark(settings.decimal, grid.separator)
        self.cells = CellReader(
            self.table, pack.system, decimal, callouts, settings.dates, layout.source.remedy
        )
        self.sorter = RowSorter(layout)
        self.restatements = Restatements(layout, self.cells, self.assume)
        self.record = sheet_record(layout, self.table, pack.system, sheets[self.first_sheet])
        self.record.skipped_rows = self.sorter.skipped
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

    def owns(self, rows: Rows) -> Mask:
        """Which of a table's rows were read from this sheet."""
        own: Mask = (rows.sheet >= self.first_sheet) & (
            rows.sheet < self.first_sheet + len(self.slots)
        )
        return own

    def batches(self) -> Iterator[Rows]:
        """The sheet's data as rows of its table, some at a time."""
        body = self.layout.source.grid.body(self.layout.skip) if self.layout.fields else iter(())
        if self.table.entry.sets:  # a set may straddle two batches
            body = _as_one(list(body))
        for batch in body:
            if len(batch.lines) and (rows := self._read(batch)) is not None:
                yield rows

    def assume(self, text: str, rows: int) -> None:
        """Lists something that so many rows rest on."""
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
        if self.table.entry.sets:
            return self._read_log(raw, columns, lines, overflowing, bands)
        typed = self._typed(raw, lines, overflowing)
        typed = with_dashes_as_none(typed, raw, self.table)
        typed = with_signed_envelopes(typed, layout, lambda text: self.assume(text, len(lines)))
        rows = self._shared(typed, columns, lines, bands)
        rows = with_sides_in_order(rows, layout, self.assume)
        if self.slots == [EVERY_SLOT]:
            return rows
        return _in_row_order([self._in_slot(rows, slot, typed) for slot in self.slots])

    def _read_log(
        self,
        raw: dict[Field, Cells],
        columns: list[Cells],
        lines: Integers,
        overflowing: Mask,
        bands: Cells | None,
    ) -> Rows:
        layout, sets = self.layout, self.layout.sets
        raw, set_aside = take_out_words(plain_cells(raw, sets), sets)
        typed = self._typed(raw, lines, overflowing)
        rows = self._shared(typed, columns, lines, bands)
        rows = gather_sets(rows, layout, self.system, lambda text: self.assume(text, len(lines)))
        rows = with_remarked_treatments(rows, layout, columns)
        self._note_nameless(rows)
        parts, remarks = {}, remarked_discards(layout, columns)
        for slot in self.slots:
            part = self._in_slot(rows, slot, typed)
            for own in dict.fromkeys([slot, EVERY_SLOT]):
                if own == slot or own not in self.slots:
                    part = with_unfilled_from(part, set_aside.get(own, {}))
            for index, remark in remarks:
                part = with_remark(part, layout, index, remark)
            parts[slot] = part
        if self.slots == [EVERY_SLOT]:
            return parts[EVERY_SLOT]
        return _in_row_order(one_row_a_result(parts, layout, raw))

    def _shared(
        self, typed: dict[Field, Column], columns: list[Cells], lines: Integers, bands: Cells | None
    ) -> Rows:
        """The sheet's rows, with what holds for all of their slots."""
        layout, by_name = self.layout, dict[str, list[Column]]()
        for own in filter(layout.is_shared, typed):
            by_name.setdefault(own.name, []).append(typed[own])
        shared = {name: mean_of(own) if own[1:] else own[0] for name, own in by_name.items()}
        for name, (text, _) in layout.constants.items():
            shared[name] = self.constant(name, text, np.array([layout.first]))
        rows = Rows(shared, np.full(len(lines), self.first_sheet, dtype=np.int32), lines)
        rows = self._with_times_apart(self.unread.marked(rows, columns))
        rows = self.restatements.with_compounds(rows, columns)
        for title in layout.restated_titles:
            value, _ = self.read_one(self.table.columns[title.name], title.text)
            rows = self.restatements.with_title(rows, title, value)
        notes = [*name_of(layout), *titles_of(layout), *self.sorter.notes]
        rows = with_notes(rows, notes, layout, self.table, self._noted)
        rows = with_unread_sayings(rows, notes, layout, self.system)
        rows = Asides(layout, self.table, self.system, self._noted).marked(rows, columns)
        rows = with_own_results(rows, columns, layout, self.system)
        self.findings.notices += log_cautions(rows, columns, layout, self.system)
        rows = with_bands(rows, bands, layout, self.table)
        if bands is not None and (group := self.table.entry.group):
            banded = self.cells.read(bands, self.table.columns[group], Meaning(group))[0]
            rows = rows.with_columns(
                {group: rows.column(group).filled(rows.column(group).unfilled, banded)}
            )
        return rows

    def against_job_notes(self, rows: Rows) -> Rows:
        """A table's rows, with this sheet's held against its name and the job's general notes."""
        return with_job_notes(rows, self.owns(rows), self.layout, self._noted)

    def _noted(self, name: str, text: str) -> Column:
        return self.read_one(self.table.columns[name], text)[0]

    def _with_times_apart(self, rows: Rows) -> Rows:
        """A date is a whole day. Its time is kept only where the table has a column for it."""
        sets = self.table.entry.sets
        for name in [n for n in rows.columns if self.table.columns[n].entry.kind == "date"]:
            days, times = time_apart(rows.column(name))
            rows = rows.with_columns({name: days})
            if times and sets and name in sets.times:
                rows = with_unfilled_from(rows, {sets.times[name]: times})
        return rows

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
        self, raw: dict[Field, Cells], lines: Integers, overflowing: Mask
    ) -> dict[Field, Column]:
        self._observe(raw, len(lines))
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
            sheet = self.first_sheet + (
                0 if self.layout.is_shared(own) else self.slots.index(own.slot)
            )
            faults = {reason: at & ~refused for reason, at in faults.items()}
            self._report(self.sheets[sheet], own.name, faults, raw[own], lines)
            typed[own] = replace(column, values=-column.values) if own.negated else column
        return typed

    def _report(
        self, sheet: Sheet, name: str, faults: Faults, cells: Cells, lines: Integers
    ) -> None:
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
        if spec.entry.kind == "date":
            column, _ = time_apart(column)
        return (REJECTED if faults else column.take(0)), faults

    def constant(self, name: str, text: str, lines: Integers) -> Column:
        """The column that a title gives. A fault in it is reported against `lines`."""
        facts = self.layout.constant_facts.get(name, Fact.NONE)
        column, faults = self.read_one(self.table.columns[name], text, facts)
        self._report(self.sheets[self.first_sheet], name, faults, Cells.of_values([text]), lines)
        return column

    def _note_nameless(self, rows: Rows) -> None:
        name = self.table.entry.id
        state = np.broadcast_to(rows.column(name).state, len(rows))
        sheet = self.sheets[self.first_sheet]
        # In other tables the schema refuses a blank. A log's may have continued a set.
        if (blank := state == State.BLANK).any():
            self.findings.problems.append(
                Problem(sheet, name, "is blank. Give the row its name.", rows.line[blank])
            )
        if name not in self.layout.names and (unclear := state == State.REJECTED).any():
            reason = f"these results may be from more than one {name}. Add a '{name}' column."
            self.findings.problems.append(Problem(sheet, "", reason, rows.line[unclear]))

    def _in_slot(self, rows: Rows, slot: Slot, typed: dict[Field, Column]) -> Rows:
        zone = self.table.entry.zone
        own = [f for f in typed if f.slot == slot and not self.layout.is_shared(f)]
        columns = {field.name: typed[field] for field in own}
        if slot.zone and zone:
            columns[zone] = self.constant(zone, slot.zone, rows.line[:1])
            # What the schedule gives for other zones only is a blank here, not an absent column.
            for field in typed:
                if field.name not in columns and any(field.slot):
                    columns[field.name] = BLANK
        return replace(rows.with_columns(columns), sheet=rows.sheet + self.slots.index(slot))


def _in_row_order(parts: list[Rows]) -> Rows:
    rows = Rows.joined(parts)
    return rows.take(np.argsort(rows.line, kind="stable"))


def _as_one(batches: list[Batch]) -> Iterator[Batch]:
    if len(batches) < 2:
        yield from batches
        return
    columns = [Cells.joined(parts) for parts in zip(*(b.columns for b in batches), strict=True)]
    overflowing = [np.broadcast_to(batch.overflowing, len(batch.lines)) for batch in batches]
    yield Batch(
        columns, np.concatenate([batch.lines for batch in batches]), np.concatenate(overflowing)
    )
