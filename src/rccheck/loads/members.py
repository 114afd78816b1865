"""The members that take forces, each a mark on one frame, and the records that are theirs."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.rows import Leftover
from rccheck.loads.intake import Intake
from rccheck.loads.mark_rows import PLACEMENT, Placement, repeated
from rccheck.loads.marking import Marking
from rccheck.loads.pairing import Ends
from rccheck.loads.store import Records
from rccheck.programs.model_cells import figures_at
from rccheck.project.name_lists import plain
from rccheck.tables.findings import Findings
from rccheck.tables.validation import problems_at

_UNCLEAR = (
    "these forces could be those of several members. "
    "Give the id, the level and, if marks repeat, a 'member' column."
)
_NOT_IDENTIFIED = "a row of forces that may be its own is not identified"
# What changes its sign when a frame is turned half round its own axis.
_TURNED = ("M", "Mx", "My", "V", "Vx", "Vy")
_FACES = ("top_program", "bottom_program")


def ends_of(i_end: str | None, heading: Floats, is_shared: Mask) -> Integers:
    """Which of the schedule's ends each member's I end is."""
    if i_end == "by_plan":
        return np.select([heading > 0, heading < 0], [Ends.I_LEFT, Ends.I_RIGHT], Ends.EITHER)
    if i_end:
        stated = {"left": Ends.I_LEFT, "right": Ends.I_RIGHT}.get(i_end, Ends.EITHER)
        return np.full(len(heading), stated)
    return np.where(is_shared, Ends.EITHER, Ends.I_LEFT)


class Members:
    """Numbers the parts of every table that takes forces, one table after another.

    `doubts` says, by member, why some of its forces may be missing, and `leftovers` marks the
    members on whose rows something was not read. `tables` are those that some forces are for.
    """

    def __init__(
        self, dataset: Dataset, marking: Marking, intake: Intake, i_end: str | None
    ) -> None:
        self._intake, self._dataset = intake, dataset
        self.first: dict[str, int] = {}
        self.all: list[Placement] = []
        for name, placements in marking.placements.items():
            table = dataset.tables[name]
            self.first[name] = len(self.all)
            opens = np.flatnonzero(np.diff(table.parts, prepend=-1))
            own = table.rows.column(PLACEMENT).values[opens].astype(np.intp)
            self.all += [placements[number] for number in own.tolist()]
        names = [[name for frame in each.frames for name in frame.forces] for each in self.all]
        self._sizes = np.array([len(own) for own in names], dtype=np.intp)
        self._starts = np.cumsum(self._sizes) - self._sizes
        self._names = np.array([name for own in names for name in own], dtype=np.intp)
        self.counts = self._summed(intake.store.counts).astype(np.int64)
        self.tables = {each.mark.table for each, own in zip(self.all, names, strict=True) if own}
        self.doubts: dict[int, str] = {}
        self.leftovers: dict[Leftover, Mask] = {}
        for leftover, on in intake.leftovers.items():
            flags = np.isin(np.arange(len(intake.names)), list(on))
            own_terms = self._in_own_terms(leftover)
            self.leftovers[own_terms] = self.leftovers.get(own_terms, False) | (
                self._summed(flags) > 0
            )
        frame = np.array([each.frames[0].number if each.frames else -1 for each in self.all], int)
        geometry = marking.geometry
        self.face: Floats = figures_at(geometry.face, frame)
        self.between_faces: Floats = figures_at(geometry.between_faces, frame)
        self.is_shared: Mask = np.array([not each.mark.is_own_frame for each in self.all], bool)
        self.ends = ends_of(i_end, figures_at(geometry.heading, frame), self.is_shared)
        is_beam = np.array([each.mark.table == "beams" for each in self.all], bool)
        self._is_upside_down = is_beam & np.append(geometry.is_upside_down, False)[frame]

    def named(self, names: Mask) -> Mask:
        """The members that take the forces under any of these names."""
        return self._summed(names) > 0

    def _summed(self, by_name: Integers | Mask) -> Floats:
        member = np.repeat(np.arange(len(self.all)), self._sizes)
        return np.bincount(member, by_name[self._names], len(self.all)).astype(float)

    def _in_own_terms(self, leftover: Leftover) -> Leftover:
        """A leftover of the forces table, in the terms of the members' own columns."""
        demands = self._intake.spec.demands
        components = {c for name in leftover.stands_for for c in demands.get(name, ())}
        columns = {
            name
            for table in self.first
            for name, own in self._dataset.tables[table].spec.demands.items()
            if components.intersection(own)
        }
        return replace(leftover, unless=None, stands_for=leftover.stands_for | columns)

    def reject_unclear(self, unclear: Iterable[int], findings: Findings) -> None:
        """Reports the rows under these names, or under none, and doubts whoever they may be for."""
        intake = self._intake
        nameless = {number: name for number, name in enumerate(intake.names) if not name.label}
        places = {(plain(name.level), name.table) for name in nameless.values()}
        for number, each in enumerate(self.all):
            mark = each.mark
            if mark.is_unclear or any(
                table in ("", mark.table) and (not level or plain(mark.level) in (level, ""))
                for level, table in places
            ):
                self.doubts[number] = _NOT_IDENTIFIED
                self.tables.add(mark.table)
            elif mark.questions and not each.frames:
                self.doubts[number] = mark.questions[0]
                self.tables.add(mark.table)
        rows = intake.rows_named([*unclear, *nameless])
        everywhere = np.ones(len(rows), dtype=bool)
        findings.problems += problems_at(rows, everywhere, "id", _UNCLEAR, self._dataset.sheets)

    def records(self, members: Integers) -> Records:
        """The records of these members, each under its member's number."""
        which, nth = repeated(self._sizes[members])
        member = members[which]
        name = self._names[self._starts[member] + nth]
        order = np.argsort(name, kind="stable")
        member, name = member[order], name[order]
        records = self._intake.store.of(np.unique(name))
        place = np.searchsorted(name, records["member"])
        if (np.diff(name) == 0).any():  # some frame stands for several members
            row, copy = repeated(np.searchsorted(name, records["member"], "right") - place)
            records, place = records.take(row), place[row] + copy
        records["member"] = member[place]
        if self._is_upside_down[members].any():
            turned = (
                self._is_upside_down[records["member"]] & self._intake.exported[records["sheet"]]
            )
            for component in set(_TURNED).intersection(self._intake.components):
                records[component][turned] *= -1
            if set(_FACES) <= set(self._intake.components):
                for top, bottom in (_FACES, [f"{face} state" for face in _FACES]):
                    swapped = records[bottom][turned], records[top][turned]
                    records[top][turned], records[bottom][turned] = swapped
        return records
