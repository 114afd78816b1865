"""Takes the forces table in, a batch at a time, as compact records filed under their members."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.rows import ABSENT, Column, Leftover, Rows, State, first_rows, numbered
from rccheck.loads.case_types import stated_types
from rccheck.loads.components import NOISE
from rccheck.loads.load_cases import Kind, LoadCase, load_case
from rccheck.loads.members import Members
from rccheck.loads.store import ForceStore, Records
from rccheck.project.remedies import project_remedy
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.findings import Findings
from rccheck.tables.validation import problems_at

_UNMATCHED, _UNCLEAR = -1, -2
_REASONS = {
    _UNMATCHED: "no member has this level and id, so these forces were not checked. "
    "Add the member, or mend its name.",
    _UNCLEAR: "these forces could be those of several members. "
    "Give the id, the level and, if marks repeat, a 'member' column.",
}


class Intake:
    """The forces read so far, of a table whose sheets have the `given` columns.

    `headers` has those columns by component. `doubts` holds, for a member, why some of its forces
    may be missing, and `leftovers` marks the members on whose rows something was not read.
    """

    def __init__(
        self, spec: TableSpec, given: Collection[str], dataset: Dataset, findings: Findings
    ) -> None:
        self._spec, self._dataset, self._findings = spec, dataset, findings
        self.members = Members(dataset)
        self.headers: dict[str, list[str]] = {}
        for name, components in spec.demands.items():
            if name in given:
                for component in components:
                    self.headers.setdefault(component, []).append(name)
        self.components = list(self.headers)
        self.cases: dict[LoadCase, int] = {}
        self.case_types = stated_types(dataset.tables.get("model_cases"))
        self.doubts: dict[int, str] = {}
        self.leftovers: dict[Leftover, Mask] = defaultdict(
            lambda: np.zeros(len(self.members.all), dtype=bool)
        )
        self.tables: set[str] = set()
        self.set_aside: dict[str, set[str]] = {}  # components, by table of members
        self._places: dict[tuple[str, str], int] = {}
        self._matches: dict[tuple[str, ...], int] = {}
        fields = [(name, "i4") for name in ("member", "case", "place", "line")]
        fields += [("sheet", "i2"), ("zone", "i1"), ("station", "f8")]
        for name in self.components:
            fields += [(name, "f8"), (f"{name} state", "i1")]
        self.store = ForceStore(np.dtype(fields), len(self.members.all))

    def add(self, rows: Rows) -> None:
        """Files a batch of rows."""
        records = np.empty(len(rows), self.store.record)
        factored = self._are_factored(rows)
        rows = self._take_components(rows, factored, records)
        records["member"] = member = self._members_of(rows)
        records["case"] = self._cases_of(rows, factored)
        codes, keys = _distinct(rows, ("level", "element"))
        places = [self._places.setdefault((a.casefold(), b), len(self._places)) for a, b in keys]
        records["place"] = np.array(places)[codes]
        records["sheet"], records["line"] = rows.sheet, rows.line
        records["zone"] = rows.column("zone").codes(len(rows))
        records["station"] = rows.column("station").values
        is_load = np.array([case.kind != Kind.MODE for case in self.cases])[records["case"]]
        keep = (member >= 0) & is_load
        for leftover, where in rows.leftovers.items():
            if leftover.unless:
                frame = self._dataset.frame(self._spec.name, rows)
                where = where & (frame.by_row(leftover.unless) != 1)
            if (own := member[where & keep]).size:
                self.leftovers[self._for_members(leftover)][own] = True
        self.store.add(records if keep.all() else records[keep])

    def _for_members(self, leftover: Leftover) -> Leftover:
        """A leftover of the forces table, in the terms of the members' own columns."""
        components = {c for name in leftover.stands_for for c in self._spec.demands.get(name, ())}
        columns = {
            name
            for table in self.members.first
            for name, own in self._dataset.tables[table].spec.demands.items()
            if components.intersection(own)
        }
        return replace(leftover, unless=None, stands_for=leftover.stands_for | columns)

    def _members_of(self, rows: Rows) -> Integers:
        codes, keys = _distinct(rows, ("level", "id", "member"))
        member = np.array([self._match(key) for key in keys])[codes]
        if self.members.all:
            for number, reason in _REASONS.items():
                where, sheets = member == number, self._dataset.sheets
                self._findings.problems += problems_at(rows, where, "id", reason, sheets)
        return member

    def _match(self, key: tuple[str, ...]) -> int:
        if key not in self._matches:
            level, mark, table = key
            found = self.members.candidates(level, mark, table)
            self.tables.update(member.table for member in found)
            if len(found) == 1 and mark:
                self._matches[key] = found[0].number
            else:
                self._matches[key] = _UNCLEAR if found else _UNMATCHED
                reason = "a row of forces that may be its own is not identified"
                self.doubts |= {member.number: reason for member in found}
        return self._matches[key]

    def _cases_of(self, rows: Rows, factored: Mask) -> Integers:
        codes, keys = _distinct(rows, ("case", "case_type", "step", "step_number"), factored)
        numbers = []
        for (name, stated, step, number), row in zip(keys, first_rows(codes), strict=True):
            if stated:
                self.case_types.setdefault(name.casefold(), stated)
            case_type = stated or self.case_types.get(name.casefold(), "")
            case = load_case(name, case_type, step, number, factored[row])
            numbers.append(self.cases.setdefault(case, len(self.cases)))
        return np.array(numbers)[codes]

    def _columns(self, rows: Rows, unfactored: bool) -> dict[str, Column]:
        """The columns of one kind of force that these rows have."""
        return {
            name: rows.column(name)
            for name in self._spec.demands
            if name in rows.columns and self._spec.columns[name].entry.unfactored == unfactored
        }

    def _are_factored(self, rows: Rows) -> Mask:
        """A row is factored if it fills a factored force, or has a place for one and fills none."""
        fills_factored, has_factored, fills_other = np.zeros((3, len(rows)), dtype=bool)
        for column in self._columns(rows, unfactored=False).values():
            fills_factored |= ~column.unfilled
            has_factored |= column.state != State.ABSENT
        for column in self._columns(rows, unfactored=True).values():
            fills_other |= ~column.unfilled
        factored: Mask = fills_factored | (has_factored & ~fills_other)
        return factored

    def _take_components(self, rows: Rows, factored: Mask, records: Records) -> Rows:
        """Fills the records, and returns the rows with what could not be taken left over."""
        by_kind = [self._columns(rows, unfactored) for unfactored in (True, False)]
        for component, names in self.headers.items():
            plain, ultimate = (next((own[n] for n in names if n in own), ABSENT) for own in by_kind)
            column = plain.filled(factored, ultimate)
            # A record keeps no reasons, so a cell in doubt counts as rejected.
            records[f"{component} state"] = np.minimum(column.state, np.int8(State.REJECTED))
            records[component] = column.values
        for name, column in by_kind[0].items():
            text = (
                f"the forces table gives it an unfactored {name} on a row of factored forces; "
                f"give each kind rows of its own, or {project_remedy('ignore', [name])}"
            )
            rows = rows.with_leftover(Leftover(text), factored & (np.abs(column.values) > NOISE))
        return rows


def _distinct(
    rows: Rows, names: Iterable[str], *more: Mask
) -> tuple[Integers, list[tuple[str, ...]]]:
    """Numbers each distinct set of these text cells, and lists the sets."""
    columns = [rows.column(name) for name in names]
    codes = numbered(
        *(column.codes(len(rows)) for column in columns), *(m.astype(np.int8) for m in more)
    )
    firsts, texts = first_rows(codes), []
    for column in columns:
        labels = [*(column.entries() if column.labels is not None else ()), ""]
        positions = np.broadcast_to(column.take(firsts).values, len(firsts))
        texts.append([labels[p] for p in np.fmax(positions, -1).astype(int)])
    return codes, list(zip(*texts, strict=True))
