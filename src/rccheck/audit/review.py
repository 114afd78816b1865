"""A run that stays open, so that a member can be tried with other cells. No file is changed."""

import copy
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rccheck.audit.audit import Audit
from rccheck.audit.setup import Options
from rccheck.errors import CheckError
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.rows import Rows, State
from rccheck.evaluation.run import run_block
from rccheck.evaluation.said_twice import compare_figures
from rccheck.report.build.fixes import propose_fixes
from rccheck.report.build.selection import for_items, items_of, results_of
from rccheck.report.model import Item, Result, Summary
from rccheck.rulebook.combinations import CombinationSet
from rccheck.rulebook.pack import ColumnSpec
from rccheck.tables.reading import Reading
from rccheck.tables.validation import reject_contradictions
from rccheck.units import format_number

_TRIED_MEASURES = ("length", "span", "area", "stress")
_DIGITS = 6


class TrialCell(NamedTuple):
    """A size, strength or call-out of a member, on the table's rows `positions`."""

    column: str
    title: str
    zone: str
    text: str
    unit: str
    positions: tuple[int, ...]

    @property
    def key(self) -> str:
        """What tells it from the member's other cells."""
        return f"{self.column}.{self.positions[0]}"


def _order(column: ColumnSpec) -> tuple[bool, bool]:
    """Bars, then sizes, and last what a whole job shares."""
    return column.entry.kind != "bars", column.entry.in_title


class Review(Audit):
    """The same check as `Audit`, which also keeps its reading, and may have checked nothing."""

    def _prepare(self, options: Options) -> tuple[Reading, CombinationSet]:
        self.reading, self.combinations = super()._prepare(options)
        return self.reading, self.combinations

    def _require_results(self) -> None:
        self.refusal, self._waiting = "", []  # the page asks for what a schedule lacks
        try:
            super()._require_results()
        except CheckError as error:
            self.refusal = str(error)

    @property
    def outcome(self) -> Summary:
        """The verdict and all that qualifies it, as data."""
        return self._summary

    @property
    def dataset(self) -> Dataset:
        """The tables that were checked."""
        return self._dataset

    def can_try(self, table: str) -> bool:
        """Whether the table's items are members, with something that a design could change."""
        spec = self._dataset.tables[table].spec
        has_bars = any(column.entry.kind == "bars" for column in spec.columns.values())
        return bool(spec.clauses and (spec.fixes or has_bars))

    def members(self, most: int) -> list[Item]:
        """The first members of each table on which a change can be tried."""
        tables = [table for name, table in self._dataset.tables.items() if self.can_try(name)]
        return [item for t in tables for item in items_of(t, np.arange(min(t.size, most)))]

    def member(self, table: str, item_id: str, group: str) -> Item:
        """One member, by its name."""
        own = self._dataset.tables.get(table)
        if own is None or not self.can_try(table) or not (found := own.find(item_id, group)).size:
            raise CheckError(f"No member '{item_id}' was checked.")
        return items_of(own, found[:1])[0]

    def cells(self, item: Item) -> list[TrialCell]:
        """What can be changed. Bars have a cell for each zone; a size is one for the member."""
        table = self._dataset.tables[item.table]
        positions = table.rows_of(np.array([item.number])).position
        zones = table.texts(table.spec.entry.zone, positions).to_pylist()
        cells = []
        for name, spec in sorted(table.spec.columns.items(), key=lambda pair: _order(pair[1])):
            is_bars = spec.entry.kind == "bars"
            if not is_bars and (spec.entry.measure not in _TRIED_MEASURES or spec.entry.demand):
                continue
            texts = [self._text(table, spec, position) for position in positions.tolist()]
            is_wanted = is_bars and any(fix.column == name for fix in table.spec.fixes)
            if not any(texts) and not is_wanted:
                continue
            title = spec.entry.title or name
            unit = "" if is_bars else spec.type.unit(self._dataset.system).label
            if len(set(texts)) == 1 and not (is_bars and spec.entry.zoned and len(set(zones)) > 1):
                cells.append(TrialCell(name, title, "", texts[0], unit, tuple(positions.tolist())))
                continue
            for position, zone, text in zip(positions.tolist(), zones, texts, strict=True):
                where = zone or f"row {table.rows.line[position]}"
                cells.append(TrialCell(name, title, where, text, unit, (position,)))
        return cells

    def _text(self, table: Table, spec: ColumnSpec, position: int) -> str:
        cell, system = table.rows.column(spec.name).take(position), self._dataset.system
        if cell.state >= State.BLANK:
            return ""
        if spec.entry.kind == "bars":
            return str(cell.labels[int(cell.values)].text)
        figure = spec.type.unit(system).from_base(float(cell.values), system)
        return format_number(figure, _DIGITS).replace(",", "")

    def proposed(self, item: Item) -> dict[TrialCell, str]:
        """The change that the report proposes for a member that fails, if cells can show it."""
        table, cells = self._dataset.tables[item.table], self.cells(item)
        fix = propose_fixes(self._dataset, table, np.array([item.number])).get(item.number, [])
        texts: dict[TrialCell, str] = {}
        for change in fix:
            own = [c for c in cells if c.column == change.column and change.zone in ("", c.zone)]
            if not own:
                return {}
            texts |= {cell: change.new.removesuffix(f" {cell.unit}") for cell in own}
        return texts

    def results_of(self, item: Item) -> list[Result]:
        """One item's results in this run."""
        table = self._dataset.tables[item.table]
        blocks = for_items(table, self._blocks, np.array([item.number]))
        return [result for block in blocks for result in results_of(block, self._dataset)]

    def tried(self, item: Item, changes: Mapping[TrialCell, str]) -> list[Result]:
        """The member's results had these texts stood in its file, with no waiver applied."""
        table = self._dataset.tables[item.table]
        rows = table.rows
        for cell, text in changes.items():
            rows = self._with_text(table, rows, cell, text)
        trial = copy.copy(self._dataset)
        trial.tables = self._dataset.tables | {item.table: replace(table, rows=rows)}
        try:
            trial.forget()
            compare_figures(trial)
            changed = trial.tables[item.table]
            own = changed.rows_of(np.array([item.number]))
            own, problems = reject_contradictions(own, table.spec, trial.pack, trial.sheets)
            if problems:
                column = table.spec.columns[problems[0].column]
                raise CheckError(f"{column.entry.title or column.name} {problems[0].reason}")
            return results_of(run_block(trial, changed, own), trial)
        finally:
            trial.forget()  # the copy shares what is worked out on whole tables

    def _with_text(self, table: Table, rows: Rows, cell: TrialCell, text: str) -> Rows:
        first, readers = rows.take(np.array(cell.positions[:1])), self.reading.readers
        reader = next((each for each in readers if each.owns(first).any()), readers[0])
        value, faults = reader.read_one(table.spec.columns[cell.column], text, table=table.spec)
        if faults or value.unfilled:
            raise CheckError(f"{cell.title}: '{text}' {next(iter(faults), 'gives no value.')}")
        where = np.zeros(len(rows), dtype=bool)
        where[list(cell.positions)] = True
        return rows.with_columns({cell.column: rows.column(cell.column).filled(where, value)})
