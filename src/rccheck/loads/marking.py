"""Joins a job's schedules to its model: single levels, the scope, and each mark on its frames."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rccheck.arrays import Floats, Integers
from rccheck.errors import CheckError, counted, listed
from rccheck.evaluation.rows import Rows
from rccheck.loads import mark_findings, scoping
from rccheck.loads.intake import Intake
from rccheck.loads.mark_rows import Placement, marks_of, placed
from rccheck.loads.marks import Mark, MarkMatcher
from rccheck.loads.scoping import LEVEL, labels_of
from rccheck.loads.strips import takes_forces
from rccheck.programs.frames import ModelFrame, ModelFrames
from rccheck.programs.geometry import MODEL_FRAMES, Geometry, frame_rows
from rccheck.programs.model_cells import NO_ROWS
from rccheck.programs.sections import Describer, lost_assignments, stand_ins
from rccheck.project.level_ranges import LevelNames
from rccheck.project.name_lists import entries_of
from rccheck.project.scope import Scope
from rccheck.tables.reading import Reading

_MARKS = "marks"
_TRIBUTARY = ("tributary_width", "tributary_area")
_MOST_RANGES_SHOWN = 3
NO_MARK, STEEL, OUT_OF_SCOPE, IN_DOUBT = "no mark", "steel", "out of scope", "mark in doubt"


class Marking:
    """`tables` are the run's, ready for their defaults. `placements` is by table of members.

    `unclear` holds the frames whose forces could be those of several members.
    """

    def __init__(self, tables: Mapping[str, Rows], intake: Intake | None, reading: Reading) -> None:
        self._reading, self._intake, specs = reading, intake, reading.pack.tables
        self.tables = dict(tables)
        self.placements: dict[str, list[Placement]] = {}
        self.unclear: list[ModelFrame] = []
        self._frameless: list[Mark] = []
        self._schedules = [
            name
            for name in tables
            if specs[name].entry.group == LEVEL and not specs[name].entry.internal
        ]
        for name in self._schedules:
            self.tables[name] = reading.with_defaults(name, tables[name], (LEVEL, "id", "frames"))
        self._members = [
            name for name in self._schedules if takes_forces(specs[name], reading.layouts)
        ]
        has_model = intake or any(specs[name].entry.internal for name in tables)
        ids = self._texts("id") if has_model else []
        self.frames = ModelFrames(tables, intake.names if intake else (), ids)
        self._is_exported = any(frame.is_listed for frame in self.frames.all) or bool(
            intake and intake.exported.any()
        )
        self.geometry = Geometry.of(self.frames, *self._stations())
        reading.findings.unused += lost_assignments(self.frames, reading)
        self.has_schedule = bool(self._members)
        if not self.has_schedule:
            own = {name: rows for name, rows in stand_ins(self.frames).items() if name in specs}
            self.tables |= own
            self._members += own
            self._schedules += own
        self._scope = self._settled_scope(self._expand_levels())
        if self._members and (self.frames.all or intake):
            self._match()
        else:
            self._note_scope({name: self._keep_scope(name) for name in self._audited()}, 0)
        if self.tables.pop(_MARKS, None) and not self.placements:
            reading.findings.notices.append("The table of marks was not used: there is no model.")

    def _audited(self) -> list[str]:
        return [name for name in self._schedules if name != _MARKS]

    def _texts(self, column: str) -> list[str]:
        tables = (self.tables[name] for name in self._audited())
        return [text for rows in tables for text in labels_of(rows.column(column))]

    @property
    def _is_scoped(self) -> bool:
        entry = self._reading.project.entry.scope
        return bool(entry.levels or entry.ids)

    def _stations(self) -> Floats:
        """Each frame's first and last station in a program's forces."""
        ends = np.full((2, len(self.frames.all)), np.nan)
        pairs = [(frame.number, name) for frame in self.frames.all for name in frame.forces]
        if self._intake and pairs:
            frame, name = np.array(pairs).T
            np.fmin.at(ends[0], frame, self._intake.first_station[name])
            np.fmax.at(ends[1], frame, self._intake.last_station[name])
        return ends

    def _expand_levels(self) -> LevelNames:
        schedules = {name: self.tables[name] for name in self._schedules}
        names = scoping.level_names(schedules, self.frames, self._is_exported, self._reading)
        ranges: dict[str, list[str]] = {}
        for name, rows in schedules.items():
            self.tables[name], several = scoping.with_single_levels(rows, names)
            ranges |= several
        if ranges:
            telling = sorted(ranges, key=lambda cell: len(ranges[cell]) <= len(entries_of(cell)))
            shown = [f"'{cell}' is {_shortened(ranges[cell])}" for cell in telling]
            if len(shown) > _MOST_RANGES_SHOWN + 1:
                shown[_MOST_RANGES_SHOWN:] = [
                    f"and so on for {len(shown) - _MOST_RANGES_SHOWN} more"
                ]
            order = ", in the order in which the model's tables list them" * names.used_listing
            self._reading.findings.notices.append(
                f"A row with several levels is checked on each{order}: {'; '.join(shown)}."
            )
        return names

    def _settled_scope(self, names: LevelNames) -> Scope:
        if not self._is_scoped:
            return Scope()
        project = self._reading.project
        levels = [*self._texts(LEVEL), *{frame.level for frame in self.frames.all}]
        place = project.place.at("scope")
        return Scope.settled(project.entry.scope, place, names, levels, self._texts("id"))

    def _keep_scope(self, name: str) -> int:
        """Drops a table's rows that are out of the scope, and counts their items."""
        rows = self.tables[name]
        if not self._is_scoped or (inside := scoping.in_scope(rows, self._scope)).all():
            return 0
        scoping.forget_problems(rows, ~inside, self._reading)
        self.tables[name] = rows.take(np.flatnonzero(inside))
        if not inside.any():
            del self.tables[name]
        return scoping.count_items(rows.take(np.flatnonzero(~inside)))

    def _note_scope(self, left_out: Mapping[str, int], frames: int) -> None:
        if not self._is_scoped:
            return
        notice = scoping.scope_notice(self._reading, left_out, frames)
        if left_out and self.tables.keys().isdisjoint(left_out):
            raise CheckError(
                f"{notice} Nothing is left to check, so widen 'scope' in rccheck.yaml."
            )
        self._reading.findings.scope = notice

    def _match(self) -> None:
        reading, scope = self._reading, self._scope
        found = {name: marks_of(name, self.tables[name]) for name in self._members}
        every = [mark for marks, _ in found.values() for mark in marks]
        table, preferred = self.tables.get(_MARKS, NO_ROWS), reading.project.entry.loads.match_by
        matcher = MarkMatcher([mark for mark in every if mark.id], self.frames, table, preferred)
        matcher.match()
        claimed = {frame for mark in every for frame in mark.frames}
        describer, audited = Describer(self.frames, self.geometry, reading), []
        items_left_out = {name: self._keep_scope(name) for name in self._audited()}
        for name, (marks, number) in found.items():
            if self._is_scoped:
                marks, number = _within(scope, marks, number)
            if marks:
                rows = self.tables[name]
                self.tables[name], self.placements[name] = placed(
                    name, rows, marks, number, describer
                )
                self._note_marks(name, marks, rows, number)
                audited += marks
        checked = {frame for mark in audited for frame in mark.frames}
        doubted = {*matcher.disputed, *matcher.unclear}
        left_out: dict[int, str] = {}
        for frame in (frame for frame in self.frames.all if frame not in checked):
            if frame.is_steel or (frame.seems_steel and frame not in claimed):
                why = STEEL if scope.has_level(frame.level) else OUT_OF_SCOPE
            elif frame in claimed or not scope.has_level(frame.level):
                why = OUT_OF_SCOPE
            else:
                why = IN_DOUBT if frame in doubted else OUT_OF_SCOPE if scope.ids else NO_MARK
            left_out[frame.number] = why
        if self._is_scoped and not any(mark.is_unclear for mark in audited):
            matcher.unclear.clear()
        self.unclear = matcher.unclear
        self._note_frames(left_out, audited)
        self._note_scope(items_left_out, list(left_out.values()).count(OUT_OF_SCOPE))
        self.tables[MODEL_FRAMES] = frame_rows(self.frames, self.geometry, left_out)

    def _note_marks(self, name: str, marks: list[Mark], rows: Rows, number: Integers) -> None:
        findings, spec = self._reading.findings, self._reading.pack.tables[name]
        is_news = self._is_exported or not all(mark.is_own_frame for mark in marks)
        if self.has_schedule and is_news and any(mark.frames for mark in marks):
            findings.notices.append(mark_findings.ways_notice(marks, spec.entry.noun))
        if not any(frame.table in (name, "") for frame in self.frames.all):
            return  # the model has nothing of this kind
        loaded = np.zeros(len(rows), dtype=bool)
        for column in (*spec.demands, *spec.entry.must_use, *_TRIBUTARY):
            loaded |= ~rows.column(column).unfilled
        # A member with forces or loads of its own needs no frame.
        has_own = np.bincount(number, loaded, len(marks)) > 0
        self._frameless += [
            mark
            for mark, is_loaded in zip(marks, has_own.tolist(), strict=True)
            if mark.id and not (mark.frames or mark.questions or mark.is_unclear or is_loaded)
        ]

    def _note_frames(self, left_out: Mapping[int, str], marks: list[Mark]) -> None:
        findings = self._reading.findings
        by_reason: dict[str, list[ModelFrame]] = {}
        for number, why in left_out.items():
            by_reason.setdefault(why, []).append(self.frames.all[number])
        if steel := by_reason.get(STEEL):
            findings.notices.append(mark_findings.steel_notice(steel))
        unmarked: list[ModelFrame] = []
        unscheduled: list[ModelFrame] = []
        for frame in by_reason.get(NO_MARK, ()):
            counts = frame.forces or frame.table in self._members
            (unmarked if counts else unscheduled).append(frame)
        if unmarked:
            findings.unused.append(
                mark_findings.unmarked_finding(unmarked, marks, self._reading.project.entry.scope)
            )
        if unscheduled:
            findings.notices.append(
                f"Left out: {counted(len(unscheduled), 'frame')} of the model with no forces, "
                "and of no kind that the schedules list."
            )
        if self._frameless:
            findings.unused.append(mark_findings.frameless_finding(self._frameless))
            findings.frameless_marks += [(mark.level, mark.id) for mark in self._frameless]
        self._forget_problems([*by_reason.get(STEEL, ()), *by_reason.get(OUT_OF_SCOPE, ())])

    def _forget_problems(self, frames: list[ModelFrame]) -> None:
        """Those of the model's rows for frames that are not audited."""
        if not frames or not self._reading.findings.problems:
            return
        if rows := self.tables.get("model_members"):
            own = np.isin(self.frames.of_rows("model_members"), [frame.number for frame in frames])
            scoping.forget_problems(rows, own, self._reading)
        if self._intake:
            rows = self._intake.rows_named([name for frame in frames for name in frame.forces])
            scoping.forget_problems(rows, np.ones(len(rows), dtype=bool), self._reading)


def _within(scope: Scope, marks: list[Mark], number: Integers) -> tuple[list[Mark], Integers]:
    """The marks in the scope with their frames in it, and the mark of each row that stays."""
    inside = np.array([scope.has_level(mark.level) and scope.has_id(mark.id) for mark in marks])
    kept = [
        replace(mark, frames=[frame for frame in mark.frames if scope.has_level(frame.level)])
        for mark, is_inside in zip(marks, inside, strict=True)
        if is_inside
    ]
    return kept, (np.cumsum(inside) - 1)[number[inside[number]]]


def _shortened(levels: list[str]) -> str:
    if len(levels) > 2 * _MOST_RANGES_SHOWN:
        return f"{len(levels)} levels"
    return listed(levels)
