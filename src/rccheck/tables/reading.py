"""Reads a run's sources into whole tables, with the project's defaults filled in."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from rccheck.errors import did_you_mean
from rccheck.evaluation.rows import Column, Rows, Sheet, State
from rccheck.project.file import Project
from rccheck.rulebook.documents import Place
from rccheck.rulebook.pack import Pack, TableSpec
from rccheck.tables.findings import Findings
from rccheck.tables.plan import Layout
from rccheck.tables.sets import settle_groups
from rccheck.tables.sheet_reader import SheetReader
from rccheck.tables.validation import validate_rows


def input_tables(tables: dict[str, TableSpec]) -> dict[str, TableSpec]:
    """Those that a user can give: not grouped from another, nor only lending columns."""
    lenders = {name for table in tables.values() for name in table.entry.include}
    return {n: t for n, t in tables.items() if not t.entry.grouped_from and n not in lenders}


@dataclass
class Reading:
    pack: Pack
    project: Project
    findings: Findings
    layouts: list[Layout]
    sheets: list[Sheet] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.readers = [
            SheetReader(each, self.pack, self.sheets, self.findings) for each in self.layouts
        ]
        tables = input_tables(self.pack.tables)
        columns = {name for table in tables.values() for name in table.columns}
        for name, value in self.project.entry.defaults.items():
            place = self.project.place.at("defaults", name)
            _expect(name, tables if isinstance(value, dict) else columns, place)
            for inner in value if isinstance(value, dict) else ():
                _expect(inner, tables[name].columns, place.at(inner))

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(layout.table.name for layout in self.layouts))

    def batches(self, table: str) -> Iterator[Rows]:
        for reader in self.readers:
            if reader.table.name == table:
                yield from reader.batches()

    def whole(self, table: str, advance: Callable[[int], None]) -> Rows | None:
        parts = []
        for part in self.batches(table):
            parts.append(part)
            advance(len(part))
        return Rows.joined(parts) if parts else None

    def completed(self, table: str, rows: Rows) -> Rows:
        """With the project's defaults in, and cells that contradict their row out."""
        spec = self.pack.tables[table]
        for reader in self.readers:
            own = (rows.sheet >= reader.first_sheet) & (
                rows.sheet < reader.first_sheet + len(reader.slots)
            )
            if own.any() and not spec.entry.internal:
                rows = self._with_defaults(rows, own, reader, spec)
        if spec.entry.sets:
            rows, guessed = settle_groups(rows, spec, self.pack.system)
            if guessed:
                text = (
                    f"no {spec.entry.group} column: tests with one "
                    f"{spec.entry.sets.group_by} are one {spec.entry.group}"
                )
                self.findings.assumptions[table, text] += guessed
        rows, problems = validate_rows(rows, spec, self.pack, self.sheets)
        self.findings.problems += problems
        return rows

    def _with_defaults(
        self, rows: Rows, own: np.ndarray, reader: SheetReader, spec: TableSpec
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
            if name in spec.columns and where.any():
                value, faults = reader.read_one(spec.columns[name], text, table=spec)
                if faults or value.unfilled:
                    raise place.error(f"'{text}' {next(iter(faults), 'gives no value.')}")
                value = replace(value, state=np.int8(State.FROM_PROJECT))
                column: Column = value if where.all() else rows.column(name).filled(where, value)
                rows = rows.with_columns({name: column})
                self.findings.supplied[spec.name, f"{name} = {text}"] += len(
                    np.unique(rows.line[where])
                )
        return rows


def _expect(name: str, known: Collection[str], place: Place) -> None:
    if name not in known:
        raise place.error(f"'{name}' is not a column or table here.{did_you_mean(name, known)}")
