"""The cases that the engine runs for a table with forces: each member's rows with each set."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import Integers, Mask, scalar, scalar_code
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.rows import Column, Loading, Rows, State, Term
from rccheck.language.values import NAN
from rccheck.loads.combining import Sums, gaps
from rccheck.loads.force_sets import MOMENTS, ForceSets, own_component
from rccheck.loads.intake import Intake
from rccheck.loads.member_forces import SetMaker
from rccheck.loads.members import Members
from rccheck.loads.midspans import (
    BEYOND_SPAN,
    UNSEEN_MIDSPAN,
    beyond_span,
    unseen_midspans,
    unseen_peaks,
)
from rccheck.loads.pairing import pair, turned, zones_of
from rccheck.loads.roles import Roles
from rccheck.loads.strips import UNPLACED_STRIP, overruns
from rccheck.rulebook.combinations import CombinationSet

_CASES_A_BATCH = 16_384
_NO_FORCES = "the forces table has no row for it"
_NO_ZONE_FORCES = "the forces table has no row in this zone"
_NO_ZONE_ROW = "it has forces in a zone that the schedule does not describe"


@dataclass
class MemberDemands:
    """The forces of an analysis, for the members of one table."""

    table: Table
    dataset: Dataset
    intake: Intake
    members: Members
    roles: Roles
    chosen: CombinationSet
    end_zone: float

    def __post_init__(self) -> None:
        spec = self.table.spec
        self._first = self.members.first[spec.name]
        self._maker = SetMaker(
            spec, self.intake, self.members, self.roles, self.chosen, self.dataset.pool
        )
        self._gaps = gaps(self.chosen)

    def cases_a_row(self) -> float:
        """About how many cases `cases` makes of a row."""
        counts = self.members.counts[self.table.parts + self._first]
        return max(float(counts.mean()) * self._maker.growth, 1)

    def cases(self, rows: Rows) -> Iterator[Rows]:
        """Each of the members' rows paired with each of its forces, whole items at a time."""
        member = self.table.parts[rows.position] + self._first
        opens = (np.diff(member, prepend=-1) != 0) | (np.diff(rows.item, prepend=-1) != 0)
        sizes = np.add.reduceat(self.members.counts[member] * opens, rows.starts)
        batch = np.cumsum(sizes * self._maker.growth) // _CASES_A_BATCH
        bounds = np.append(rows.starts[np.flatnonzero(np.diff(batch, prepend=-1))], len(rows))
        for start, stop in itertools.pairwise(bounds):
            yield self._batch(rows.take(slice(start, stop)))

    def _holds(self, option: str, rows: Rows) -> Mask:
        """Where one of the table's own formulas holds, or may."""
        spec = self.table.spec
        if option not in spec.options:
            return np.zeros(len(rows), dtype=bool)
        holds: Mask = self.dataset.frame(spec.name, rows).by_row(spec.options[option]) != 0
        return holds

    def _batch(self, rows: Rows) -> Rows:
        # Each frame of a mark is a member here, whatever the caller takes as an item.
        items, member = rows.item, self.table.parts[rows.position] + self._first
        rows = replace(rows, item=member)
        barred = member[:0]
        if self.roles.combinations != self.roles.barred:
            barred = member[self._holds("whole_live_load", rows)]
        forces = self._maker.make(member[rows.starts], barred)
        for leftover, members in forces.leftovers.items():
            rows = rows.with_leftover(leftover, np.isin(member, members))
        sets = forces.sets
        rows = self._with_unseen_places(rows, member, sets)
        row, paired_set = self._pairs(rows, member, sets)
        for stray in np.unique(sets["member"][np.bincount(paired_set, minlength=len(sets)) == 0]):
            forces.doubts.setdefault(stray, _NO_ZONE_ROW)
        paired = np.bincount(row, minlength=len(rows)) > 0
        own = self._has_own_forces(rows, paired)
        reasons = _why_missing(rows, member, paired, own, forces.doubts)
        # The sets come first, then the schedule's own forces, then what is known to be missing.
        every = np.concatenate([row, np.flatnonzero(own), np.flatnonzero(reasons != "")])
        order = np.argsort(every, kind="stable")
        chosen = np.append(paired_set, np.full(len(every) - len(row), -1))[order]
        cases, missing = rows.take(every[order]), order >= len(row) + own.sum()
        columns, sources = {}, {}
        for name, components in self.table.spec.demands.items():
            if source := _source(components, sets):
                column = self._supplied(cases, name, sets, source, chosen)
                if missing.any():
                    column = column.explained(missing, reasons[reasons != ""].tolist())
                columns[name], sources[name] = column, source

        def of_set(name: str, fill: float) -> NDArray[Any]:
            return np.append(sets[name], np.array(fill, dtype=sets[name].dtype))[chosen]

        loading = Loading(
            of_set("label", -1),
            of_set("station", np.nan),
            of_set("sheet", 0),
            of_set("line", 0),
            of_set("key", -1),
            partial(self._explain, forces.sums, sources),
        )
        return replace(cases.with_columns(columns), item=items[every[order]], loading=loading)

    def _with_unseen_places(self, rows: Rows, member: Integers, sets: ForceSets) -> Rows:
        """Marks the spans with forces at their ends alone, and strips that fit no zones."""
        spec = self.table.spec
        if not spec.entry.zone or not len(sets):
            return rows
        span = np.broadcast_to(rows.column("span").values, len(rows))
        span = span[np.searchsorted(member, sets["member"])]
        if spec.entry.takes_strips:
            is_zoned = ~rows.column(spec.entry.zone).unfilled
            unplaced = np.isin(member, sets["member"][overruns(sets, span)])
            rows = rows.with_leftover(UNPLACED_STRIP, is_zoned & unplaced)
        elif not (exported := self.intake.exported[sets["sheet"]]).all():
            depth = np.broadcast_to(rows.column("h").values, len(rows))
            is_beyond = beyond_span(sets, span, depth[np.searchsorted(member, sets["member"])])
            beyond = np.isin(member, sets["member"][is_beyond & ~exported])
            rows = rows.with_leftover(BEYOND_SPAN, beyond)
        # ETABS gives a spandrel's forces at its ends alone, and designs for those.
        by_design = self.intake.titled[sets["sheet"]] & (sets["zone"] >= 0)
        unseen = np.union1d(unseen_midspans(sets, span), unseen_peaks(sets))
        unseen = np.setdiff1d(unseen, sets["member"][by_design])
        for name in (name for name, own in spec.demands.items() if "M" in own and unseen.size):
            sags = np.broadcast_to(rows.column(name).values > 0, len(rows))
            unseen = np.setdiff1d(unseen, member[sags])
        return rows.with_leftover(UNSEEN_MIDSPAN, np.isin(member, unseen))

    def _pairs(self, rows: Rows, member: Integers, sets: ForceSets) -> tuple[Integers, Integers]:
        zone = rows.column(self.table.spec.entry.zone).codes(len(rows))
        zones: Integers = np.zeros(len(sets), dtype=np.int64)
        if len(sets) and (zone >= 0).any():
            span = np.broadcast_to(rows.column("span").values, len(rows))
            known, own = self.members, sets["member"]
            # A mark's span need not be that of each of its frames.
            span = np.where(known.is_shared[own], NAN, span[np.searchsorted(member, own)])
            face = np.where(self.intake.exported[sets["sheet"]], np.nan_to_num(known.face[own]), 0)
            span = np.fmax(span - 2 * face, known.between_faces[own])
            zones = turned(zones_of(sets, face, span, self.end_zone), known.ends[own])
        return pair(member, zone, sets["member"], zones)

    def _has_own_forces(self, rows: Rows, paired: Mask) -> Mask:
        """The rows that are also checked on the schedule's own forces."""
        covered = {*self.intake.components, "M_neg"}
        stated = ~paired & self._holds("carries_loads", rows)
        for name, components in self.table.spec.demands.items():
            if covered.intersection(components):
                stated |= ~rows.column(name).unfilled
        return stated

    def _supplied(
        self, cases: Rows, name: str, sets: ForceSets, source: str, chosen: Integers
    ) -> Column:
        """One column of forces. What the forces table does not give stays as in the schedule."""
        values = sets.values.get(source, np.zeros(len(sets)))
        state = sets.states.get(source, np.zeros(len(sets), dtype=np.int8))
        state = np.where(state == State.GIVEN, np.int8(State.FROM_FORCES), state)
        state = np.append(state, np.int8(State.ABSENT))[chosen]
        supplied = Column(np.append(values, NAN)[chosen], state, None, self._gaps)
        column = cases.column(name).filled(state != State.ABSENT, supplied)
        if source != own_component(source):
            return column
        # Beside forces from the table, what the schedule leaves out of its own case is nothing.
        has_sets = np.logical_or.reduceat(state != State.ABSENT, cases.starts)[cases.local_item]
        nothing = Column(scalar(0), scalar_code(State.GIVEN))
        return column.filled(column.unfilled & (chosen < 0) & has_sets, nothing)

    def _explain(
        self, sums: list[Sums], sources: dict[str, str], column: str, key: int
    ) -> list[tuple[str, list[Term]]]:
        if key < 0:
            return []
        place, which = divmod(key, 2)
        return sums[which].terms(place, sources[column], self.dataset.sheets)


def _source(components: list[str], sets: ForceSets) -> str | None:
    """The component that fills a column. Beside a signed moment, no hogging one means 0."""
    if components == ["M_neg"] and not sets.values.keys().isdisjoint(MOMENTS):
        return "M_neg"
    return next((name for name in components if name in sets.values), None)


def _why_missing(
    rows: Rows, member: Integers, paired: Mask, own: Mask, doubts: dict[int, str]
) -> NDArray[np.object_]:
    """For each row, why it may lack some forces, or ""."""
    reasons = np.full(len(rows), "", dtype=object)
    any_paired = np.logical_or.reduceat(paired, rows.starts)[rows.local_item]
    reasons[~paired & ~own & any_paired] = _NO_ZONE_FORCES
    reasons[~paired & ~own & ~any_paired] = _NO_FORCES
    doubted = np.flatnonzero(np.isin(member, list(doubts)))
    reasons[doubted] = [doubts[number] for number in member[doubted].tolist()]
    return reasons
