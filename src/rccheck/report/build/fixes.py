"""Finds the smallest change that makes a failing member pass, by running its clauses on each."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from rccheck.arrays import Floats, Integers, scalar_code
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


class _Edit(NamedTuple):
    """A new value for one schedule row, or for all of the member's where `position` is -1."""

    position: int
    value: Any
    change: Change


@dataclass
class _Member:
    item: int
    rows: Integers  # its cases, among all
    edits: list[_Edit] = field(default_factory=list)
    # (schedule rows, clauses), with the edits made
    ranks: Integers = field(init=False)


def propose_fixes(dataset: Dataset, table: Table, items: Integers) -> dict[int, list[Change]]:
    """An empty list says that no listed change is enough. An item left out was not searched."""
    found: dict[int, list[Change]] = {}
    if table.spec.fixes:
        budget = [_MOST_CASES]
        for cases in dataset.cases(table.spec.name, table.rows_of(items)):
            found |= _Search(dataset, table, cases, budget).run()
    return found


class _Search:
    def __init__(self, dataset: Dataset, table: Table, cases: Rows, budget: list[int]) -> None:
        self.dataset, self.table, self.cases, self.budget = dataset, table, cases, budget
        self._origin = _origins(table)
        self.clauses = [clause for clause in table.spec.clauses if clause.severity == "required"]

    def run(self) -> dict[int, list[Change]]:
        spans = np.split(np.arange(len(self.cases)), self.cases.starts[1:])
        members = [_Member(int(self.cases.item[rows[0]]), rows) for rows in spans]
        for member, ranks in zip(members, self._ranks([(m, []) for m in members]), strict=True):
            member.ranks = ranks
        before = self._ranks([(member, []) for member in members], whole=True)
        searched = {member.item for member in members}
        active = members
        for _ in range(_MOST_CHANGES):
            trials = []
            for member in active:
                own = [(member, edit) for edit in self._edits(member)]
                self.budget[0] -= len(own) * len(member.rows)
                if self.budget[0] < 0:
                    searched.discard(member.item)
                else:
                    trials += own
            improved = self._take_best(trials) if trials else []
            active = [member for member in improved if _failures(member.ranks)]
        # The member is then run whole, as it would be from the mended file.
        after = self._ranks([(member, member.edits) for member in members], whole=True)
        return {
            member.item: [edit.change for edit in member.edits] if _is_mended(old, new) else []
            for member, old, new in zip(members, before, after, strict=True)
            if member.item in searched
        }

    def _take_best(self, trials: list[tuple[_Member, _Edit]]) -> list[_Member]:
        """For each member, within the first column that helps, the edit that leaves least."""
        best: dict[int, tuple[_Member, _Edit, Integers]] = {}
        outcomes = self._ranks([(member, [*member.edits, edit]) for member, edit in trials])
        for (member, edit), ranks in zip(trials, outcomes, strict=True):
            _, rival, leading = best.get(member.item, (member, edit, member.ranks))
            same_cell = (rival.change.column, rival.position) == (edit.change.column, edit.position)
            if (
                same_cell
                and _no_worse(member.ranks, ranks)
                and _failures(ranks) < _failures(leading)
            ):
                best[member.item] = (member, edit, ranks)
        for member, edit, ranks in best.values():
            member.edits.append(edit)
            member.ranks = ranks
        return [member for member, _, _ in best.values()]

    def _edits(self, member: _Member) -> Iterator[_Edit]:
        spec, system, rows = self.table.spec, self.dataset.system, self.table.rows
        positions = self._origin[np.unique(self.cases.position[member.rows])]
        done = {(edit.change.column, edit.position) for edit in member.edits}
        for fix in spec.fixes:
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
                    options: list[Any] = other_callouts(fix, column, now, system)
                    old = now.text
                elif not cell.unfilled:
                    options = larger_values(fix, column, float(cell.values), system)
                    old = " ".join(
                        show_value(float(cell.values), column.type, system, self.dataset.pool)
                    )
                else:
                    continue
                for value, text in options:
                    change = Change(fix.column, zone if by_zone else "", old, text, column.title)
                    yield _Edit(target, value, change)

    def _ranks(
        self, variants: list[tuple[_Member, list[_Edit]]], whole: bool = False
    ) -> list[Integers]:
        """Each variant's rank under each clause: for each schedule row, or for the whole member."""
        sizes = [len(member.rows) for member, _ in variants]
        rows = self.cases.take(np.concatenate([member.rows for member, _ in variants]))
        starts = np.cumsum([0, *sizes])
        opens = (
            np.zeros(len(rows), dtype=bool) if whole else np.diff(rows.position, prepend=-1) != 0
        )
        opens[starts[:-1]] = True
        rows = replace(
            self._edited(rows, starts, [edits for _, edits in variants]), item=np.cumsum(opens) - 1
        )
        rows, _ = reject_contradictions(
            rows, self.table.spec, self.dataset.pack, self.dataset.sheets
        )
        frame = self.dataset.frame(self.table.spec.name, rows)
        ranks = np.zeros((len(rows.starts), len(self.clauses)), dtype=np.int8)
        for number, clause in enumerate(self.clauses):
            ranks[:, number] = judge(clause, frame).rank
        return np.split(ranks, rows.item[starts[1:-1]])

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


def _failures(ranks: Integers) -> int:
    return int(np.count_nonzero(ranks == Rank.FAIL))


def _no_worse(old: Integers, new: Integers) -> bool:
    """Nothing newly fails, and no failure is merely hidden behind a gap."""
    return bool(((new <= Rank.PASS) | (new == old)).all())


def _is_mended(old: Integers, new: Integers) -> bool:
    return not _failures(new) and _no_worse(old, new)
