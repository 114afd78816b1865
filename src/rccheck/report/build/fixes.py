"""Finds the smallest change that makes a failing member pass, by running its clauses on each."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from rccheck.arrays import Floats, Integers, Mask, scalar_code
from rccheck.concrete.bars import Callout
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.judge import Rank, judge
from rccheck.evaluation.parts import PART
from rccheck.evaluation.rows import Column, Rows, State, first_rows, looked_up, numbered
from rccheck.evaluation.working import show_value
from rccheck.report.build.fix_candidates import larger_values, other_callouts
from rccheck.report.model import Change
from rccheck.tables.validation import reject_contradictions

_MOST_CHANGES = 5
_MOST_CASES = 300_000
# A run of the clauses costs as much to start as a few thousand cases do, and memory for each case.
_FEW_CASES, _CASES_AT_ONCE = 4096, 16_384


class _Edit(NamedTuple):
    """A new value for one schedule row, or for all of the member's where `position` is -1."""

    position: int
    value: Any
    change: Change


class _Variant(NamedTuple):
    """Some of a member's cases, with edits made."""

    cases: Integers
    edits: list[_Edit]


class _Verdict(NamedTuple):
    """A variant's ranks and the cases that govern them, each as (schedule rows, clauses)."""

    ranks: Integers
    governing: Integers


@dataclass(eq=False)
class _Member:
    """`ranks` is of all its cases, with the edits made. Edits are tried on `critical` cases."""

    item: int
    cases: Integers
    critical: Integers
    ranks: Integers
    edits: list[_Edit] = field(default_factory=list)
    untried: list[list[_Edit]] = field(default_factory=list)  # the edits of each cell, in order


def propose_fixes(dataset: Dataset, table: Table, items: Integers) -> dict[int, list[Change]]:
    """An empty list says that no listed change is enough. An item left out was not searched."""
    found: dict[int, list[Change]] = {}
    if table.spec.fixes:
        budget = _MOST_CASES
        for cases in dataset.cases(table.spec.name, table.rows_of(items)):
            search = _Search(dataset, table, cases, budget)
            found |= search.run()
            budget = search.budget
    return found


class _Search:
    """Changes one cell at a time: in the first cell that helps, the edit that leaves least.

    An edit is chosen on the cases that have governed so far, and kept only if all the cases agree.
    """

    def __init__(self, dataset: Dataset, table: Table, cases: Rows, budget: int) -> None:
        self.dataset, self.table, self.cases, self.budget = dataset, table, cases, budget
        self._origin = _origins(table)
        self._candidates: dict[tuple[int, Any], list[tuple[Any, str]]] = {}
        self.clauses = [clause for clause in table.spec.clauses if clause.severity == "required"]

    def run(self) -> dict[int, list[Change]]:
        searched = self._members()
        while active := [member for member in searched if member.untried]:
            cells = self._next_cells(active)
            searched = [member for member in searched if member in cells or not member.untried]
            self._confirm(self._best_edits(cells))
        # The member is then run whole, as it would be from the mended file.
        edited = [member for member in searched if member.edits]
        variants = [_Variant(m.cases, edits) for m in edited for edits in ([], m.edits)]
        verdicts = self._judge(variants, whole=True)
        found: dict[int, list[Change]] = {member.item: [] for member in searched}
        for member, old, new in zip(edited, verdicts[::2], verdicts[1::2], strict=True):
            if _is_mended(old.ranks, new.ranks):
                found[member.item] = [edit.change for edit in member.edits]
        return found

    def _members(self) -> list[_Member]:
        spans = np.split(np.arange(len(self.cases)), self.cases.starts[1:])
        verdicts = self._judge([_Variant(cases, []) for cases in spans])
        members = [
            _Member(int(self.cases.item[cases[0]]), cases, np.unique(governing), ranks)
            for cases, (ranks, governing) in zip(spans, verdicts, strict=True)
        ]
        # A clause that looks across a member's cases may need some that do not govern.
        reduced = [member for member in members if len(member.critical) < len(member.cases)]
        verdicts = self._judge([_Variant(member.critical, []) for member in reduced])
        for member, verdict in zip(reduced, verdicts, strict=True):
            if not np.array_equal(verdict.ranks, member.ranks):
                member.critical = member.cases
        for member in members:
            member.untried = list(self._edits(member))
        return members

    def _next_cells(self, members: list[_Member]) -> dict[_Member, list[list[_Edit]]]:
        """Each member's next cell, or all its cells if that is little work, within the budget."""
        work = sum(len(cell) * len(m.critical) for m in members for cell in m.untried)
        cells = {}
        for member in members:
            own = member.untried if work <= _FEW_CASES else member.untried[:1]
            cost = sum(map(len, own)) * len(member.critical)
            if cost <= self.budget:
                self.budget -= cost
                cells[member] = list(own)
        return cells

    def _best_edits(
        self, cells: dict[_Member, list[list[_Edit]]]
    ) -> dict[_Member, tuple[_Edit, Integers]]:
        """Each member's best edit, with its ranks. A cell that does not help is struck off."""
        variants = [
            _Variant(member.critical, [*member.edits, edit])
            for member, own in cells.items()
            for cell in own
            for edit in cell
        ]
        verdicts, best = iter(self._judge(variants)), {}
        for member, own in cells.items():
            for cell in own:
                ranks = np.stack([next(verdicts).ranks for _ in cell])
                if member in best:
                    continue
                now = _failures(member.ranks)
                left = np.where(_no_worse(member.ranks, ranks), _failures(ranks), now)
                if left.min() < now:
                    best[member] = cell[left.argmin()], ranks[left.argmin()]
                else:
                    member.untried.pop(0)
        return best

    def _confirm(self, best: dict[_Member, tuple[_Edit, Integers]]) -> None:
        """Makes each edit that all the cases bear out. Otherwise its cell is tried on more."""
        partial = [member for member in best if len(member.critical) < len(member.cases)]
        variants = [_Variant(m.cases, [*m.edits, best[m][0]]) for m in partial]
        on_all_cases = dict(zip(partial, self._judge(variants), strict=True))
        for member, (edit, ranks) in best.items():
            verdict = on_all_cases.get(member)
            if verdict and not np.array_equal(verdict.ranks, ranks):
                more = np.union1d(member.critical, verdict.governing[verdict.ranks != ranks])
                member.critical = more if len(more) > len(member.critical) else member.cases
                continue
            member.edits.append(edit)
            member.ranks = ranks
            member.untried = list(self._edits(member)) if len(member.edits) < _MOST_CHANGES else []

    def _edits(self, member: _Member) -> Iterator[list[_Edit]]:
        """The edits of each cell that could mend one of the member's failures."""
        spec, system, rows = self.table.spec, self.dataset.system, self.table.rows
        positions = self._origin[np.unique(self.cases.position[member.cases])]
        done = {(edit.change.column, edit.position) for edit in member.edits}
        for number, fix in enumerate(spec.fixes):
            column = spec.columns[fix.column]
            helps = [clause.id in fix.clauses for clause in self.clauses]
            failing = np.unique(positions[(member.ranks[:, helps] == Rank.FAIL).any(axis=1)])
            by_zone = column.entry.kind == "bars" and len(np.unique(positions)) > 1
            for position in failing.tolist() if by_zone else failing[:1].tolist():
                cell, target = rows.column(fix.column).take(position), position if by_zone else -1
                zone = self.table.texts(spec.entry.zone, np.array([position]))[
                    0
                ].as_py() or self.table.sheets[rows.sheet[position]].place(int(rows.line[position]))
                if (fix.column, target) in done or cell.state >= State.REJECTED:
                    continue
                if column.entry.kind == "bars" and not (cell.unfilled and column.default is None):
                    now = Callout("none") if cell.unfilled else cell.labels[int(cell.values)]
                    if (number, now) not in self._candidates:
                        self._candidates[number, now] = other_callouts(fix, column, now, system)
                    options = self._candidates[number, now]
                    old = now.text
                elif not cell.unfilled:
                    options = larger_values(fix, column, float(cell.values), system)
                    old = " ".join(
                        show_value(float(cell.values), column.type, system, self.dataset.pool)
                    )
                else:
                    continue
                where = zone if by_zone else ""
                if options:
                    yield [
                        _Edit(target, value, Change(fix.column, where, old, text, column.title))
                        for value, text in options
                    ]

    def _judge(self, variants: list[_Variant], whole: bool = False) -> list[_Verdict]:
        """Each variant under each clause: for each schedule row, or for the whole member."""
        verdicts: list[_Verdict] = []
        batch, size = [], 0
        for variant in variants:
            batch.append(variant)
            size += len(variant.cases)
            if size >= _CASES_AT_ONCE or variant is variants[-1]:
                verdicts += self._judge_batch(batch, whole)
                batch, size = [], 0
        return verdicts

    def _judge_batch(self, variants: list[_Variant], whole: bool) -> list[_Verdict]:
        cases = np.concatenate([variant.cases for variant in variants])
        rows = self.cases.take(cases)
        starts = np.cumsum([0, *(len(variant.cases) for variant in variants)])
        opens = (
            np.zeros(len(rows), dtype=bool) if whole else np.diff(rows.position, prepend=-1) != 0
        )
        opens[starts[:-1]] = True
        rows = self._edited(rows, starts, [variant.edits for variant in variants])
        rows, _ = reject_contradictions(
            replace(rows, item=np.cumsum(opens) - 1),
            self.table.spec,
            self.dataset.pack,
            self.dataset.sheets,
        )
        frame = self.dataset.frame(self.table.spec.name, rows)
        ranks = np.zeros((len(rows.starts), len(self.clauses)), dtype=np.int8)
        governing = np.zeros(ranks.shape, dtype=np.intp)
        for number, clause in enumerate(self.clauses):
            outcome = judge(clause, frame)
            ranks[:, number], governing[:, number] = outcome.rank, cases[outcome.row]
        bounds = [*rows.item[starts[:-1]].tolist(), len(ranks)]
        return [_Verdict(ranks[a:b], governing[a:b]) for a, b in pairwise(bounds)]

    def _edited(self, rows: Rows, starts: Integers, edits: list[list[_Edit]]) -> Rows:
        chosen: dict[str, tuple[Floats, list[Any]]] = {}
        for start, stop, own in zip(starts, starts[1:], edits, strict=False):
            for edit in own:
                if edit.change.column not in chosen:
                    chosen[edit.change.column] = (np.full(len(rows), np.nan), [])
                which, values = chosen[edit.change.column]
                here = (
                    slice(None)
                    if edit.position < 0
                    else self._origin[rows.position[start:stop]] == edit.position
                )
                which[start:stop][here] = len(values)
                values.append(edit.value)
        columns = {}
        for name, (which, values) in chosen.items():
            is_bars = isinstance(values[0], Callout)
            new = Column(
                which if is_bars else looked_up(np.array(values), which),
                scalar_code(State.GIVEN),
                values if is_bars else None,
            )
            columns[name] = rows.column(name).filled(~np.isnan(which), new)
        return rows.with_columns(columns)


def _origins(table: Table) -> Integers:
    """For each row, the first copy of it: one cell serves all the parts of its item."""
    rows = table.rows
    if PART not in rows.columns:
        return rows.position
    written = numbered(rows.item, rows.sheet, rows.line)
    return first_rows(written)[written]


def _failures(ranks: Integers) -> Integers:
    """How many there are, in one variant's ranks or in each of a stack of them."""
    return np.asarray((ranks == Rank.FAIL).sum(axis=(-2, -1)))


def _no_worse(old: Integers, new: Integers) -> Mask:
    """Nothing newly fails, and no failure is merely hidden behind a gap."""
    return np.asarray(((new <= Rank.PASS) | (new == old)).all(axis=(-2, -1)))


def _is_mended(old: Integers, new: Integers) -> bool:
    return bool(not _failures(new) and _no_worse(old, new))
