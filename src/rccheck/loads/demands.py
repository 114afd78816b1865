"""The cases that the engine runs for a table with forces: each member's rows with each set."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.results import Remark
from rccheck.evaluation.rows import Column, Loading, Rows, State, Term
from rccheck.language.values import NAN, Array
from rccheck.loads.force_sets import (
    GAPS,
    MOMENTS,
    ForceSets,
    Sums,
    as_sets,
    combine,
    spread_envelopes,
)
from rccheck.loads.intake import Intake
from rccheck.loads.pairing import add_end_moments, fill_partial_sets, pair, zones_of
from rccheck.loads.roles import AS_GIVEN, COMBINED, UNKNOWN, Roles

_CASES_A_BATCH = 32_768
_MOST_REASONS = 100
_NO_FORCES = "the forces table has no row for it"
_NO_ZONE_FORCES = "the forces table has no row in this zone"
_NO_ZONE_ROW = "it has forces in a zone that the schedule does not describe"


@dataclass
class MemberDemands:
    table: Table
    dataset: Dataset
    intake: Intake
    roles: Roles
    end_zone: float

    def __post_init__(self) -> None:
        roles, cases = self.roles, list(self.intake.cases)
        self._first = self.intake.members.first[self.table.spec.name]
        labels = roles.labels + [c.label for c in roles.combinations + roles.in_full]
        self._labels = np.append(self.dataset.pool.numbers(map(Remark, labels)), -1).astype(
            np.int32
        )
        # Ties go to the first set, so the sets are put in an order that no file decides.
        self._rank = np.append(
            np.argsort(np.argsort(roles.labels)), np.arange(len(cases), len(labels))
        )
        self._is_extreme = np.array(
            [c.extreme in ("max", "min") for c in cases] + [False] * len(labels)
        )
        names = [case.name for case in cases]
        self._base = np.array([names.index(name) for name in names], dtype=np.int32)

    def cases(self, rows: Rows) -> Iterator[Rows]:
        members = rows.item[rows.starts] + self._first
        growth = max(1.0, len(self.roles.combinations) / max(len(self.roles.loads), 1))
        batch = np.cumsum(self.intake.store.counts[members] * growth) // _CASES_A_BATCH
        bounds = np.append(rows.starts[np.flatnonzero(np.diff(batch, prepend=-1))], len(rows))
        for start, stop in itertools.pairwise(bounds):
            yield self._batch(rows.take(slice(start, stop)))

    def _sets(self, rows: Rows, doubts: dict[int, str]) -> tuple[ForceSets, list[Sums]]:
        roles = self.roles
        records = self.intake.store.of(rows.item[rows.starts] + self._first)
        given = as_sets(records, self.intake.components)
        role = roles.role[given["name"]]
        for member, name in zip(
            *(given[f][role == UNKNOWN] for f in ("member", "name")), strict=True
        ):
            doubts[member] = min(roles.reasons[name], doubts.get(member, "~"))
        extreme = self._is_extreme[given["name"]] & (role == AS_GIVEN)
        parts = [given.take(np.flatnonzero((role == AS_GIVEN) & ~extreme))]
        sums: list[Sums] = []
        if extreme.any():
            envelopes = given.take(np.flatnonzero(extreme))
            parts.append(spread_envelopes(envelopes, self._base[envelopes["name"]]))
        in_full, start = self._takes_whole_live_load(rows, given["member"]), len(roles.labels)
        for these, combinations in ((~in_full, roles.combinations), (in_full, roles.in_full)):
            if (chosen := np.flatnonzero(these & (role == COMBINED))).size:
                names = np.arange(start, start + len(combinations), dtype=np.int32)
                combined, own = combine(given.take(chosen), roles, combinations, names)
                combined.fields["key"] = 2 * combined["key"] + len(sums)
                parts.append(combined)
                sums.append(own)
            start += len(combinations)
        sets = ForceSets.joined(parts)
        # A row with no moment of its own will borrow one, and should not be named for it.
        borrows = np.logical_and.reduce(
            [
                np.ones(len(sets), bool),
                *(sets.states[m] == State.ABSENT for m in MOMENTS if m in sets.states),
            ]
        )
        order = np.lexsort(
            (sets["zone"], sets["station"], self._rank[sets["name"]], borrows, sets["member"])
        )
        return sets.take(order), sums

    def _takes_whole_live_load(self, rows: Rows, members: Array) -> Array:
        barred = self.table.spec.options.get("whole_live_load")
        if barred is None or self.roles.combinations == self.roles.in_full:
            return np.zeros(len(members), dtype=bool)
        whole = self.dataset.frame(self.table.spec.name, rows).by_row(barred) != 0
        return np.isin(members, rows.item[whole] + self._first)

    def _batch(self, rows: Rows) -> Rows:
        spec, member = self.table.spec, rows.item + self._first
        doubts = {
            m: self.intake.doubts[m] for m in self.intake.doubts.keys() & set(member.tolist())
        }
        sets, sums = self._sets(rows, doubts)
        zone = rows.column(spec.entry.zone).codes(len(rows))
        zones = np.zeros(len(sets), dtype=np.int64)
        if len(sets):
            fill_partial_sets(sets)
            for name in [
                n for n in sets.values if any(f"{n}_first" in own for own in spec.demands.values())
            ]:
                add_end_moments(sets, name, self._is_extreme[sets["name"]])
            if (zone >= 0).any():
                span = np.broadcast_to(rows.column("span").values, len(rows))
                zones = zones_of(sets, span[np.searchsorted(member, sets["member"])], self.end_zone)
        row, chosen = pair(member, zone, sets["member"], zones)
        for stray in np.unique(sets["member"][np.bincount(chosen, minlength=len(sets)) == 0]):
            doubts.setdefault(stray, _NO_ZONE_ROW)
        own, reasons = self._own_cases(
            rows, member, np.bincount(row, minlength=len(rows)) > 0, doubts
        )
        unknown = np.flatnonzero(reasons)
        # The sets come first, then the schedule's own forces, then what is known to be missing.
        every = np.concatenate([row, own, unknown])
        order = np.argsort(every, kind="stable")
        chosen = np.concatenate([chosen, np.full(len(own) + len(unknown), -1)])[order]
        texts = (*GAPS, *dict.fromkeys(reasons[unknown]))[:_MOST_REASONS]
        explained = [
            State.EXPLAINED + (texts.index(r) if r in texts else 0) for r in reasons[unknown]
        ]
        missing = np.concatenate([np.zeros(len(row) + len(own)), explained]).astype(np.int8)[order]
        cases = rows.take(every[order])
        columns, sources = {}, {}
        for name, components in spec.demands.items():
            supply = self._supply(name, components, sets, cases, chosen, missing)
            if supply:
                columns[name] = replace(supply[0], reasons=texts)
                sources[name] = supply[1]

        def of_set(name: str, fill: float) -> Array:
            return np.append(sets[name], np.array(fill, dtype=sets[name].dtype))[chosen]

        loading = Loading(
            self._labels[of_set("name", -1)],
            of_set("station", NAN),
            of_set("sheet", 0),
            of_set("line", 0),
            of_set("key", -1),
            partial(self._explain, sums, sources),
        )
        return replace(cases.with_columns(columns), loading=loading)

    def _own_cases(
        self, rows: Rows, member: Array, paired: Array, doubts: dict[int, str]
    ) -> tuple[Array, Array]:
        """The rows that are also checked on their own forces, and why others lack some."""
        covered = {*self.intake.components, "M_neg"}
        names = [name for name, own in self.table.spec.demands.items() if covered.intersection(own)]
        stated = np.logical_or.reduce(
            [
                np.zeros(len(rows), bool),
                *(np.broadcast_to(~rows.column(n).unfilled, len(rows)) for n in names),
            ]
        )
        frame = self.dataset.frame(self.table.spec.name, rows)
        if loaded := self.table.spec.options.get("carries_loads"):
            stated |= ~paired & (frame.by_row(loaded) != 0)
        reasons = np.full(len(rows), "", dtype=object)
        any_paired = np.logical_or.reduceat(paired, rows.starts)[rows.local_item]
        reasons[~paired & ~stated] = np.where(any_paired, _NO_ZONE_FORCES, _NO_FORCES)[
            ~paired & ~stated
        ].tolist()
        for doubted, reason in doubts.items():
            reasons[member == doubted] = reason
        return np.flatnonzero(stated), reasons

    def _supply(
        self,
        name: str,
        components: list[str],
        sets: ForceSets,
        cases: Rows,
        chosen: Array,
        missing: Array,
    ) -> tuple[Column, list[str]] | None:
        """One column of forces. What the forces table does not give stays as in the schedule."""
        present = [c for c in components if c in sets.values]
        implied = components == ["M_neg"] and any(c in sets.values for c in ("M", "Mx"))
        if not present and not implied:
            return None
        values, state = (
            np.zeros(len(sets)),
            np.full(len(sets), State.GIVEN if implied else State.ABSENT, np.int8),
        )
        for component in reversed(present):
            own = sets.states[component]
            takes = (own != State.ABSENT) & (
                (own != State.BLANK) | (state == State.ABSENT) | (len(present) == 1)
            )
            values, state = (
                np.where(takes, sets.values[component], values),
                np.where(takes, own, state),
            )
        state = np.where(state == State.GIVEN, np.int8(State.FROM_FORCES), state)
        supplied = Column(
            np.append(values, NAN)[chosen], np.append(state, np.int8(State.ABSENT))[chosen]
        )
        column = cases.column(name).filled(supplied.state != State.ABSENT, supplied)
        # Beside forces from the table, what the schedule leaves out of its own case is nothing.
        has_sets = np.logical_or.reduceat(supplied.state != State.ABSENT, cases.starts)[
            cases.local_item
        ]
        if not components[0].endswith(("_first", "_last")):
            column = column.filled(
                column.unfilled & (chosen < 0) & has_sets,
                Column(np.float64(0), np.int8(State.GIVEN)),
            )
        return column.filled(missing > 0, Column(NAN, missing)), present

    def _explain(
        self, sums: list[Sums], sources: dict[str, list[str]], column: str, key: int
    ) -> list[tuple[str, list[Term]]]:
        if key < 0:
            return []
        own = sums[key % 2]
        point, index = divmod(key // 2, len(own.combinations))
        given = [own.values[c][point] for c in sources[column] if c in own.values]
        values = next((v for v in given if not np.isnan(v).any()), None)
        if values is None:
            return []
        terms = {}
        for (name, _, _), row, value in zip(self.roles.loads, own.row[point], values, strict=True):
            if row >= 0:
                terms[name] = (
                    float(value),
                    f"{self.dataset.sheets[own.cases['sheet'][row]]}, row {own.cases['line'][row]}",
                )
        others = [
            c
            for c in own.combinations
            if c is not own.combinations[index] and all(n in terms for n, _ in c.factors)
        ]
        return [
            (
                c.label,
                [Term(load, factor, *terms[load]) for load, factor in c.factors if load in terms],
            )
            for c in (own.combinations[index], *others)
        ]
