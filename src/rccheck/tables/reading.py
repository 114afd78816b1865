"""Reads a run's sources into whole tables, with the project's defaults filled in."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from rccheck.arrays import Mask, scalar_code
from rccheck.errors import did_you_mean
from rccheck.evaluation.rows import Column, Rows, Sheet, State
from rccheck.project.file import Project
from rccheck.rulebook.documents import Place
from rccheck.rulebook.pack import Pack, TableSpec
from rccheck.tables.findings import Findings
from rccheck.tables.logs.groups import Spellings, with_stand_in_groups
from rccheck.tables.logs.register import join_registers
from rccheck.tables.logs.samples import Samples
from rccheck.tables.plan import Layout
from rccheck.tables.sheet_reader import SheetReader
from rccheck.tables.titles import with_second_figures
from rccheck.tables.validation import validate_rows


def input_tables(tables: dict[str, TableSpec]) -> dict[str, TableSpec]:
    """Those that a user can give: not grouped from another, nor only lending columns."""
    lenders = {name for table in tables.values() for name in table.entry.include}
    return {n: t for n, t in tables.items() if not t.entry.grouped_from and n not in lenders}


@dataclass
class Reading:
    """The reading of one run. Get every table `whole` before any is `completed`."""

    pack: Pack
    project: Project
    findings: Findings
    layouts: list[Layout]
    sheets: list[Sheet] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._group_names: dict[str, list[str]] = {}
        self.readers = [
            SheetReader(each, self.pack, self.sheets, self.findings) for each in self.layouts
        ]
        tables = input_tables(self.pack.tables)
        columns = {name for table in tables.values() for name in table.columns}
        for name, value in self.project.entry.defaults.items():
            place = self.project.place.at("defaults", name)
            _expect(name, tables if isinstance(value, dict) else columns, place)
            if isinstance(value, dict):
                for inner in value:
                    _expect(inner, tables[name].columns, place.at(inner))

    @property
    def names(self) -> list[str]:
        """The tables that the sources hold."""
        return list(dict.fromkeys(layout.table.name for layout in self.layouts))

    def batches(self, table: str) -> Iterator[Rows]:
        """A table's rows from all of its sheets, some at a time."""
        for reader in self.readers:
            if reader.table.name == table:
                yield from map(reader.layout.finish, reader.batches())

    def whole(self, table: str, advance: Callable[[int], None]) -> Rows | None:
        """All of a table's rows, if it has any. `advance` is told of each batch."""
        parts = []
        for part in self.batches(table):
            parts.append(part)
            advance(len(part))
        if not parts:
            return None
        rows = Rows.joined(parts)
        for log in self._logs_named_in(table):
            group = rows.column(log.entry.group)
            if group.labels is not None:
                self._group_names[table] = [name for name in group.entries() if name]
        return rows

    def _logs_named_in(self, table: str) -> list[TableSpec]:
        """The logs whose mixes a table names: it is the log, lists them, or goes by them."""
        logs = [self.pack.tables[name] for name in self.names]
        group = self.pack.tables[table].entry.group
        return [
            log
            for log in logs
            if log.entry.sets and (table in log.entry.links or group == log.entry.group)
        ]

    def completed(self, table: str, rows: Rows) -> Rows:
        """With the project's defaults in, and cells that contradict their row out."""
        spec = self.pack.tables[table]
        rows = self.with_defaults(table, rows, spec.columns)
        for reader in (reader for reader in self.readers if reader.table is spec):
            rows = reader.against_job_notes(rows)
        if spec.entry.sets:
            rows = self._settled_log(rows, spec)
        else:
            for log in self._logs_named_in(table):
                rows = self._respelt(rows, table, log)
        rows, problems = validate_rows(rows, spec, self.pack, self.sheets)
        self.findings.problems += problems
        return rows

    def with_defaults(self, table: str, rows: Rows, names: Collection[str]) -> Rows:
        """With the project's defaults in these columns."""
        spec = self.pack.tables[table]
        for reader in self.readers:
            if not spec.entry.internal and (own := reader.owns(rows)).any():
                rows = self._with_defaults(rows, own, reader, spec, names)
        return rows

    def _spellings(self, log: TableSpec) -> Spellings:
        names = self._group_names
        listed = [name for table in log.entry.links for name in names.get(table, [])]
        others = [name for table in (log.name, *names) for name in names.get(table, [])]
        return Spellings(log.entry.group or "", listed, others)

    def _respelt(self, rows: Rows, table: str, log: TableSpec) -> Rows:
        name = log.entry.group or ""
        if name not in rows.columns:
            return rows
        column, notes = self._spellings(log).respelt(rows.column(name))
        self.findings.assumptions.update((table, note) for note in notes)
        return rows.with_columns({name: column})

    def _settled_log(self, rows: Rows, log: TableSpec) -> Rows:
        """With its sheets joined, one name for each mix, and one id for each sample."""
        assert log.entry.sets
        system, findings, group = self.pack.system, self.findings, log.entry.group
        rows = self._respelt(rows, log.name, log)
        parts = [(each.layout, each.owns(rows)) for each in self.readers if each.table is log]
        rows = join_registers(rows, parts, self.sheets, system)
        findings.unused += self._spellings(log).misspelt(rows, log)
        rows, guessed = with_stand_in_groups(rows, log, system)
        if guessed:
            text = f"no {group} column: tests with one {log.entry.sets.group_by} are one {group}"
            findings.assumptions[log.name, text] += guessed
        samples = Samples(rows, parts[0][0], self.sheets, system)
        rows = samples.settled()
        findings.notices += samples.notes
        return rows

    def _with_defaults(
        self, rows: Rows, own: Mask, reader: SheetReader, spec: TableSpec, names: Collection[str]
    ) -> Rows:
        source, shared, top = reader.layout.source, self.project.entry.defaults, self.project.place
        defaults = {n: (t, top.at("defaults", n)) for n, t in shared.items() if isinstance(t, str)}
        if isinstance(for_table := shared.get(spec.name), dict):
            defaults |= {n: (t, top.at("defaults", spec.name, n)) for n, t in for_table.items()}
        for name, text in source.settings.defaults.items():
            if reader.table is spec:
                _expect(name, spec.columns, source.place.at("defaults", name))
            defaults[name] = (text, source.place.at("defaults", name))
        for name, (text, place) in defaults.items():
            where = own & rows.column(name).unfilled
            if name in spec.columns and name in names and where.any():
                for each in with_second_figures({name: text}, spec):
                    value, faults = reader.read_one(spec.columns[each], text, table=spec)
                    if faults or value.unfilled:
                        raise place.error(f"'{text}' {next(iter(faults), 'gives no value.')}")
                    value = replace(value, state=scalar_code(State.FROM_PROJECT))
                    empty = where & rows.column(each).unfilled
                    column: Column = (
                        value if empty.all() else rows.column(each).filled(empty, value)
                    )
                    rows = rows.with_columns({each: column})
                self.findings.supplied[spec.name, name, text] += len(np.unique(rows.line[where]))
        return rows


def _expect(name: str, known: Collection[str], place: Place) -> None:
    if name not in known:
        raise place.error(f"'{name}' is not a column or table here.{did_you_mean(name, known)}")
