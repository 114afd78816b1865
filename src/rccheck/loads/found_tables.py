"""Makes the tables that a code declares as found where a model's frames meet."""

from dataclasses import replace

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.errors import counted
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.pins import EITHER_END, mark_column, part_pin, zone_pin
from rccheck.evaluation.rows import ABSENT, Column, Leftover, Rows, State
from rccheck.loads.mark_rows import MODEL_FRAME, PLACEMENT
from rccheck.loads.marking import OUT_OF_SCOPE, STEEL, Marking
from rccheck.loads.members import ends_of
from rccheck.loads.pairing import Ends
from rccheck.programs.geometry import MODEL_FRAMES
from rccheck.programs.meetings import NOBODY, SEVERAL, Meetings, meetings
from rccheck.programs.model_cells import cells_at, number_column, text_column, texts_of
from rccheck.rulebook.pack import Role, TableSpec
from rccheck.tables.reading import Reading

# A frame of no stated kind is a column or a beam if it leans or slopes by less than this.
_MOST_SLOPE = 0.2


def add_found_tables(dataset: Dataset, marking: Marking, reading: Reading) -> None:
    """Adds each such table that the job does not give, if the model shows any of its items."""
    for spec in dataset.pack.tables.values():
        is_wanted = spec.found_when and spec.clauses and spec.name not in dataset.tables
        has_members = all(name in marking.placements for name in spec.found_when)
        if is_wanted and has_members and (rows := _Finder(spec, dataset, marking, reading).rows()):
            dataset.add(spec.name, reading.with_defaults(spec.name, rows, _others(spec, rows)))


def _others(spec: TableSpec, rows: Rows) -> set[str]:
    return spec.columns.keys() - rows.columns.keys()


class _Members:
    """What one table says of each frame. Each array ends with an entry that stands for no frame."""

    def __init__(self, table: Table, spec: TableSpec, dataset: Dataset, frames: int) -> None:
        self.table = table
        frame = np.broadcast_to(table.rows.column(MODEL_FRAME).values, len(table.rows))
        placed = np.flatnonzero(~np.isnan(frame))
        numbers = frame[placed].astype(np.intp)
        self.row: Integers = np.full(frames + 1, -1)
        self.row[numbers] = placed
        holds = dataset.frame(table.spec.name, table.rows).by_row(spec.found_when[table.spec.name])
        self.counts: Mask = np.bincount(numbers, holds[placed] != 0, frames + 1) > 0


class _Finder:
    """Finds one table's rows."""

    def __init__(
        self, spec: TableSpec, dataset: Dataset, marking: Marking, reading: Reading
    ) -> None:
        entry = spec.entry.found_at_meetings
        assert entry
        self._spec, self._marking, self._reading = spec, marking, reading
        self._frames = dataset.tables[MODEL_FRAMES].rows
        self._roles: list[Role] = [spec.scope.role(name) for name in entry.roles]
        size = len(self._frames)
        self._members = {
            name: _Members(dataset.tables[name], spec, dataset, size) for name in spec.found_when
        }
        self._left_out = np.append(texts_of(self._frames.column("left_out"), size), "")
        self._remedy = f"give a {spec.name} table"

    def rows(self) -> Rows | None:
        """One for each meeting of members that count, unless the scope leaves one of them out."""
        if not any(members.counts.any() for members in self._members.values()):
            return None
        ends = self._marking.geometry.ends
        has_ends = ~np.isnan(list(ends.values())).any(axis=0)
        east, north, rise = (np.abs(ends[f"{axis}_j"] - ends[f"{axis}_i"]) for axis in "xyz")
        run = np.hypot(east, north)
        is_column = self._of_kind(self._roles[0].table, run < _MOST_SLOPE * rise)
        is_beam = self._of_kind(self._roles[-1].table, rise < _MOST_SLOPE * run)
        columns, beams = np.flatnonzero(is_column & has_ends), np.flatnonzero(is_beam & has_ends)
        if not columns.size or not beams.size:
            return None
        found = meetings(self._marking.geometry, columns, beams)
        frames = np.vstack([found.below, found.above, found.beams])
        known = np.maximum(frames, NOBODY)
        members = [self._members[role.table] for role in self._roles]
        counts = np.any([each.counts[own] for each, own in zip(members, known, strict=True)], 0)
        counts |= (frames == SEVERAL).any(axis=0)
        is_cut = (self._left_out[known] == OUT_OF_SCOPE).any(axis=0)
        kept = np.flatnonzero(counts & ~is_cut & (members[0].row[found.below] >= 0))
        self._report(len(kept), int((counts & is_cut).sum()))
        if not kept.size:
            return None
        rows = self._all_rows(found, frames)
        return self._with_doubts(rows, found, is_column & ~has_ends, is_beam & ~has_ends).take(kept)

    def _of_kind(self, table: str, lies_so: Mask) -> Mask:
        """The concrete frames of this table: by their marks, the model's word, or how they lie."""
        kind = np.asarray(texts_of(self._frames.column("member"), len(self._frames)))
        left_out = self._left_out[:-1]
        unmarked = (
            (left_out != "") & (left_out != STEEL) & ((kind == table) | (kind == "") & lies_so)
        )
        is_steel = np.array([frame.is_steel for frame in self._marking.frames.all])
        of_kind: Mask = (self._members[table].row[:-1] >= 0) | (unmarked & ~is_steel)
        return of_kind

    def _all_rows(self, found: Meetings, frames: Integers) -> Rows:
        below, entry = self._frames.take(found.below), self._spec.entry
        columns = {entry.id: self._names(found), entry.group or "": _cells(below.column("level"))}
        for role, own in zip(self._roles, frames, strict=True):
            columns |= self._linked(role, own)
        above = mark_column(self._roles[1])
        turned = f"the column above is turned on the one below; {self._remedy}"
        columns[above] = _doubted(columns[above], found.is_turned, turned)
        for side, role in enumerate(self._roles[2:]):
            name = mark_column(role)
            for where, reason in (
                (found.is_skew[side], "a beam meets the column askew; check this by other means"),
                (found.runs_on[side], f"a beam runs past the column; divide it, or {self._remedy}"),
            ):
                columns[name] = _doubted(columns[name], where, reason)
            if role.zone:
                columns[zone_pin(role)] = self._zones(role, found.beams[side], found.at_i[side])
        return Rows(columns, below.sheet, below.line)

    def _names(self, found: Meetings) -> Column:
        """Each goes by the frame below it, and by its number up that frame if it has several."""
        labels = texts_of(self._frames.column("id"), len(self._frames))[found.below]
        place = np.arange(len(labels)) - np.searchsorted(found.below, found.below) + 1
        is_head = found.below != found.above
        endings = np.where(is_head, " top", np.char.add(" at ", place.astype(str)))
        return _cells(text_column(np.char.add(labels.to_numpy(dtype=str), endings).tolist()))

    def _linked(self, role: Role, frames: Integers) -> dict[str, Column]:
        """The cells that name each of these frames under a role, and the pin to its part."""
        members = self._members[role.table]
        row = members.row[np.maximum(frames, NOBODY)]
        columns = {part_pin(role): number_column(_at(members.table.parts, row))}
        for key in (key for key in role.keys if key.own.op == "name"):
            if key.own.value.name != self._spec.entry.group:
                columns[key.own.value.name] = _cells(
                    cells_at(members.table.rows.column(key.name), row)
                )
        name, noun = mark_column(role), members.table.spec.entry.noun
        for where, reason in (
            (frames == SEVERAL, f"two {noun}s of the model lie in one place here; {self._remedy}"),
            ((frames >= 0) & (row < 0), f"a {noun} of the model that meets here has no mark"),
        ):
            columns[name] = _doubted(columns[name], where, reason)
        return columns

    def _zones(self, role: Role, frames: Integers, at_i: Mask) -> Column:
        """Which of its schedule's ends each of these beams has at the meeting."""
        members = self._members[role.table]
        spec, frames = members.table.spec, np.maximum(frames, NOBODY)
        zones = spec.columns[spec.entry.zone or ""].type.choices
        shared = np.array([not p.mark.is_own_frame for p in self._marking.placements[role.table]])
        placement = members.table.rows.column(PLACEMENT).values[members.row[frames]].astype(np.intp)
        i_end = self._reading.project.entry.loads.i_end
        ends = ends_of(i_end, self._marking.geometry.heading[frames], shared[placement])
        own = np.where((ends == Ends.I_LEFT) == at_i, zones[0], zones[-1])
        return text_column(np.where(ends == Ends.EITHER, EITHER_END, own).tolist())

    def _with_doubts(self, rows: Rows, found: Meetings, columns: Mask, beams: Mask) -> Rows:
        """These frames have no ends. Such a beam could meet anywhere on its own level."""
        if not (columns | beams).any():
            return rows
        level = self._frames.column("level").codes(len(self._frames))
        near = np.isin(level[found.below], level[beams]) | columns.any() | (level[beams] < 0).any()
        first = self._marking.frames.all[int(np.argmax(columns | beams))]
        text = (
            "a member may be missing, as the model does not say where some frames lie, such as "
            f"{first.label}; export the connectivity and points of them all, or {self._remedy}"
        )
        return rows.with_leftover(Leftover(text), near)

    def _report(self, kept: int, cut: int) -> None:
        findings, noun = self._reading.findings, self._spec.entry.noun
        if kept:
            findings.notices.append(
                f"Found {counted(kept, noun)} where the model's frames meet, each named for the "
                "frame below it. A column's h lies along X, turned by its axis angle in the model."
            )
        if cut:
            findings.scope += f" It also leaves out {counted(cut, noun)} with a member outside it."


def _cells(column: Column) -> Column:
    """The same cells, as the model's. A column of blanks is no column."""
    if column.state.ndim and column.labels is not None and not len(column.labels):
        return ABSENT
    state = np.where(column.state <= State.FROM_PROJECT, State.FROM_MODEL, column.state)
    return replace(column, state=state.astype(np.int8))


def _at(numbers: Integers, rows: Integers) -> Floats:
    return np.where(rows < 0, np.nan, numbers[rows])


def _doubted(column: Column, where: Mask, reason: str) -> Column:
    return column.explained(where, [reason]) if where.any() else column
