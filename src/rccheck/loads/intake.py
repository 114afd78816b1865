"""Takes the forces table in, a batch at a time, as compact records filed under their members."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from rccheck.evaluation.rows import Column, Rows, Sheet, State, first_rows, numbered
from rccheck.language.values import NAN, Array
from rccheck.loads.members import Members
from rccheck.loads.store import ForceStore
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.findings import Findings
from rccheck.tables.validation import problems_at

_EXTREME = re.compile(r"(.*) (Max|Min)", re.IGNORECASE)
_UNMATCHED = (
    "no member has this level and id, so these forces were not checked. "
    "Add the member, or mend its name."
)
_UNCLEAR = (
    "these forces could be those of several members. "
    "Give the id, the level and, if marks repeat, a 'member' column."
)


class LoadCase(NamedTuple):
    """`kind` is "factored" for Pu, Vu and Mu, else "combination", "case", "mode" or not known."""

    name: str
    kind: str
    extreme: str


@dataclass
class Intake:
    """`doubts` holds, for a member, why some of its forces may be missing."""

    spec: TableSpec
    members: Members
    components: list[str]
    sheets: list[Sheet]
    findings: Findings
    cases: dict[LoadCase, int] = field(default_factory=dict)
    doubts: dict[int, str] = field(default_factory=dict)
    tables: set[str] = field(default_factory=set)
    _places: dict[tuple[str, str], int] = field(default_factory=dict)
    _matches: dict[tuple[str, ...], int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        fields = [(name, "i4") for name in ("member", "case", "place", "line")]
        fields += [("sheet", "i2"), ("zone", "i1"), ("station", "f8")]
        fields += [
            (f"{name}{part}", kind)
            for name in self.components
            for part, kind in (("", "f8"), (" state", "i1"))
        ]
        self.store = ForceStore(np.dtype(fields), len(self.members.all))

    def add(self, rows: Rows) -> None:
        records = np.empty(len(rows), self.store.record)
        factored = self._take_components(rows, records)
        codes, keys = _distinct(rows, ("level", "id", "member"))
        member = np.array([self._match(key) for key in keys])[codes]
        for number, reason in ((-1, _UNMATCHED), (-2, _UNCLEAR)):
            if self.members.all:
                self.findings.problems += problems_at(
                    rows, member == number, "id", reason, self.sheets
                )
        codes, keys = _distinct(rows, ("case", "case_type", "step", "step_number"), factored)
        firsts = first_rows(codes)
        cases = [_load_case(key, factored[row]) for key, row in zip(keys, firsts, strict=True)]
        records["case"] = np.array([self.cases.setdefault(c, len(self.cases)) for c in cases])[
            codes
        ]
        codes, keys = _distinct(rows, ("level", "element"))
        places = [self._places.setdefault((a.casefold(), b), len(self._places)) for a, b in keys]
        records["place"] = np.array(places)[codes]
        records["member"], records["sheet"], records["line"] = member, rows.sheet, rows.line
        records["zone"] = rows.column("zone").codes(len(rows))
        records["station"] = rows.column("station").values
        keep = (member >= 0) & np.array([case.kind != "mode" for case in self.cases])[
            records["case"]
        ]
        self.store.add(records if keep.all() else records[keep])

    def _match(self, key: tuple[str, ...]) -> int:
        if key not in self._matches:
            found = self.members.candidates(*key)
            self.tables.update(member.table for member in found)
            is_clear = len(found) == 1 and bool(key[1])
            self._matches[key] = found[0].number if is_clear else -2 if found else -1
            for member in () if is_clear else found:
                self.doubts[member.number] = "a row of forces that may be its own is not identified"
        return self._matches[key]

    def _take_components(self, rows: Rows, records: Array) -> Array:
        """A row is factored if it fills Pu, Vu or Mu, or fills nothing and has only those."""
        columns = {
            name: spec.entry for name, spec in self.spec.columns.items() if spec.entry.demand
        }

        def any_cell(unfactored: bool, test: str) -> Array:
            own = [
                rows.column(name)
                for name, entry in columns.items()
                if entry.unfactored == unfactored
            ]
            masks = [~c.unfilled if test == "filled" else c.state != State.ABSENT for c in own]
            return np.logical_or.reduce(np.broadcast_arrays(np.zeros(len(rows), bool), *masks))

        factored = any_cell(False, "filled") | (
            ~any_cell(True, "filled") & any_cell(False, "present")
        )
        for component in self.components:
            pair = {
                e.unfactored: rows.column(n) for n, e in columns.items() if component in e.demand
            }
            column = pair.get(True, Column(NAN, np.int8(State.ABSENT))).filled(
                factored, pair[False]
            )
            records[component], records[f"{component} state"] = column.values, column.state
        return factored


def _distinct(
    rows: Rows, names: Iterable[str], *more: Array
) -> tuple[Array, list[tuple[str, ...]]]:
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


def _load_case(key: tuple[str, ...], factored: bool) -> LoadCase:
    name, case_type, step, number = key
    step, case_type = step.casefold(), case_type.casefold()
    if not step and (suffixed := _EXTREME.fullmatch(name)):
        name, step = suffixed[1], suffixed[2].casefold()
    kind = "factored" if factored else "combination" if "comb" in case_type else ""
    if case_type and not kind:
        kind = "case"
    if (
        step == "mode"
        or case_type.startswith(("linmod", "modal"))
        or re.fullmatch(r"modal( \d+)?", name.casefold())
    ):
        kind = "mode"
    extreme = step if step in ("max", "min") else ""
    return LoadCase(name, kind, extreme or (f"step {number}" if number not in ("", "0") else ""))
