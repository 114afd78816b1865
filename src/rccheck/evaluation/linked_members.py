"""Works out a formula on the members that a role links to: their zones, cases and forces."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation import reductions
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.matching import Match
from rccheck.evaluation.pins import EITHER_END, part_pin, zone_pin
from rccheck.evaluation.rows import State, first_rows, numbered
from rccheck.language.values import NAN, Gap, Value, derived, only, rearranged, with_gap
from rccheck.rulebook.pack import Axis, Role, RoleReading, TableSpec

if TYPE_CHECKING:
    from rccheck.evaluation.dataset import Dataset, Table

_ITEMS_A_BATCH = 8_192
_LOADED_ITEMS_A_BATCH = 256


class Choice(NamedTuple):
    """The zone, as a number in the pool, and the index on each case axis that a link picks."""

    zone: float | None
    cases: dict[str, int]

    @staticmethod
    def of(role: Role, other: TableSpec, texts: list[float], frame: Frame) -> "Choice | None":
        """From the values of the role's `choosers`. None if one is not an option there."""
        cases = {}
        for name, text in zip(role.cases, texts, strict=False):
            options = frame.pool.numbers(other.axes[name].options).tolist()
            if text not in options:
                return None
            cases[name] = options.index(text)
        return Choice(texts[-1] if role.zone else None, cases)


class Candidates:
    """What one choice takes in from a frame of members: each open case of each row, end to end."""

    def __init__(self, reading: RoleReading, frame: Frame, choice: Choice) -> None:
        self.frame, self.choice = frame, choice
        self.open_axes: list[Axis] = [
            axis
            for name, axis in frame.spec.axes.items()
            if name in reading.reads and name not in choice.cases
        ]
        self.shape = (*(len(axis.options) for axis in self.open_axes), len(frame.rows))
        self.in_zone = _in_zone(frame, choice.zone)
        self.term = rearranged(frame.value(reading.term), self.flat)
        where, inside = rearranged(frame.value(reading.where), self.flat), self.flat(self.in_zone)
        self.where = only(where._replace(array=np.where(inside, where.array, 0)), inside)

    def flat(self, array: NDArray[Any]) -> NDArray[Any]:
        """An array of the frame, with one entry for each candidate."""
        axes = self.frame.spec.axes.values()
        array = np.reshape(array, (1,) * (len(axes) + 1 - array.ndim) + array.shape)
        index = [
            slice(None) if axis in self.open_axes else self.choice.cases.get(axis.name, 0) % length
            for axis, length in zip(axes, array.shape, strict=False)
        ]
        return np.broadcast_to(array[tuple(index)], self.shape).ravel()

    def place(self, candidate: int) -> tuple[int, dict[str, int]]:
        """A candidate's row in the frame, and its index on the case axes."""
        *indices, row = map(int, np.unravel_index(candidate, self.shape))
        names = (axis.name for axis in self.open_axes)
        return row, self.choice.cases | dict(zip(names, indices, strict=True))


def _in_zone(frame: Frame, zone: float | None) -> Mask:
    """An item's rows for the zone; failing those, its rows that name no zone."""
    rows = frame.rows
    if zone is None:
        return np.ones(len(rows), dtype=bool)
    name = frame.spec.entry.zone or ""
    state = np.broadcast_to(rows.column(name).state, len(rows))
    zones = [zone]
    if frame.pool.entries[int(zone)] == EITHER_END:
        choices = frame.spec.columns[name].type.choices
        zones += frame.pool.numbers((choices[0], choices[-1])).tolist()
    own = np.broadcast_to(np.isin(frame.cells(name), zones), len(rows))
    is_described = np.logical_or.reduceat(own | (state >= State.REJECTED), rows.starts)
    inside: Mask = own | (rows.column(name).unfilled & ~is_described[rows.local_item])
    return inside


def linked_table(role: Role, frame: Frame, dataset: "Dataset") -> "Table":
    """The table whose items `members_of` numbers. A pinned link finds one part of a mark."""
    table = dataset.tables[role.table]
    return table.by_parts if part_pin(role) in frame.rows.columns else table


def members_of(role: Role, frame: Frame, dataset: "Dataset") -> Match:
    """The member of each of the frame's rows: that of its pin, or else of its keys."""
    if part_pin(role) not in frame.rows.columns:
        return dataset.matcher(role).match(frame)
    mark = frame.value(next(key.own for key in role.keys if not key.is_group))
    part = np.where(np.isnan(mark.array), -1, frame.cells(part_pin(role))).astype(np.int64)
    doubted = [mask for gap, mask in mark.gaps.items() if gap.kind != "blank"]
    nobody = np.logical_and.reduce([part < 0, *(~mask for mask in doubted)])
    return Match(part, nobody, dict(mark.gaps), mark.assumed)


def chosen_by(role: Role, frame: Frame) -> list[Value]:
    """The values of the role's `choosers`, with a pinned zone in place of its own."""
    values = [frame.value(node) for node in role.choosers]
    if role.zone and zone_pin(role) in frame.rows.columns:
        values[-1] = Value(frame.cells(zone_pin(role)))
    return values


def member_frames(
    reading: RoleReading, table: "Table", items: Integers, dataset: "Dataset"
) -> Iterator[Frame]:
    """These items a batch at a time, each with all its sets of forces if the formula reads any."""
    name = reading.role.table
    is_loaded = name in dataset.demands and not reading.reads.isdisjoint(table.spec.demands)
    size = _LOADED_ITEMS_A_BATCH if is_loaded else _ITEMS_A_BATCH
    for start in range(0, len(items), size):
        rows = table.rows_of(items[start : start + size])
        batches = dataset.cases(name, rows) if is_loaded else [rows]
        for batch in batches:
            yield dataset.frame(name, batch)


def value_through_role(reading: RoleReading, frame: Frame, dataset: "Dataset") -> Value:
    """The reading for each row of the frame, and each case that the link's choices vary by."""
    role, match = reading.role, members_of(reading.role, frame, dataset)
    found = match.item >= 0
    value = Value(NAN)
    if found.any():
        choosers = [only(each, found) for each in chosen_by(role, frame)]
        value = _gathered(reading, match.item, [each.array for each in choosers], frame, dataset)
        value = derived(value.array, value, *choosers)
    value = derived(value.array, value, Value(NAN, match.gaps, match.assumed))
    if reading.is_cell_test:
        return only(value._replace(array=np.where(match.nobody, 0, value.array)), ~match.nobody)
    return value


def _gathered(
    reading: RoleReading, item: Integers, texts: list[Floats], frame: Frame, dataset: "Dataset"
) -> Value:
    """Reduces each linked item once for each distinct choice, and hands the results out."""
    role, other = reading.role, dataset.pack.tables[reading.role.table]
    shape = np.broadcast_shapes(item.shape, *(text.shape for text in texts))
    items = np.unique(item[item >= 0])
    own_item, *own_texts = (np.broadcast_to(each, shape).ravel() for each in (item, *texts))
    codes = [np.fmax(text, -1).astype(np.int64) for text in own_texts]
    kind = numbered(np.zeros(len(own_item), dtype=np.int64), *codes)
    chosen = [[float(text[first]) for text in own_texts] for first in first_rows(kind)]
    # The last column is for the rows that have no member.
    results = np.full((len(chosen), len(items) + 1), np.nan)
    gaps: dict[Gap, Mask] = {}
    assumed: set[Any] = set()
    choices = {}
    for number, each in enumerate(chosen):
        if np.isnan(each).any():
            continue
        if choice := Choice.of(role, other, each, frame):
            choices[number] = choice
        else:
            gap = Gap("reason", f"the link '{role.name}' chooses a case that {other.name} lacks")
            gaps.setdefault(gap, np.zeros(results.shape, dtype=bool))[number, :-1] = True
    for members in member_frames(reading, linked_table(role, frame, dataset), items, dataset):
        places = np.searchsorted(items, members.rows.item[members.rows.starts])
        for number, choice in choices.items():
            value = _reduced(reading, Candidates(reading, members, choice), dataset)
            results[number, places] = value.array
            assumed |= {a if isinstance(a, tuple) else (role.table, a) for a in value.assumed}
            for gap, mask in value.gaps.items():
                where = gaps.setdefault(_of_member(gap, role, other), np.zeros(results.shape, bool))
                where[number, places] |= mask
    place = np.where(own_item >= 0, np.searchsorted(items, own_item), -1)
    by_item = Value(results, gaps, frozenset(assumed))
    return rearranged(by_item, lambda array: array[kind, place].reshape(shape))


def _reduced(reading: RoleReading, candidates: Candidates, dataset: "Dataset") -> Value:
    """One figure for each item of the candidates' frame."""
    frame, zone = candidates.frame, candidates.choice.zone
    rows = frame.rows
    groups = candidates.flat(rows.local_item)
    value = reductions.by_group(
        reading.reduction, candidates.term, candidates.where, groups, len(rows.starts)
    )
    if reading.is_one_name and reductions.DIFFERENT in value.gaps:
        gaps, name = dict(value.gaps), reading.term.value.name
        differs = Gap(
            "reason",
            f"{name} differs between its zones or sets of forces, and the rule does not say "
            "which to take",
        )
        gaps[differs] = gaps.pop(reductions.DIFFERENT)
        value = value._replace(gaps=gaps)
    if zone is not None:
        described = np.logical_or.reduceat(candidates.in_zone, rows.starts)
        gap = Gap("reason", f"no row describes its {frame.pool.entries[int(zone)]} zone")
        value = with_gap(only(value, described), gap, ~described)
    # What joining the forces left over means that the item's sets of forces are not all there.
    for leftover, where in rows.leftovers.items():
        if leftover not in dataset.tables[frame.spec.name].rows.leftovers:
            gap = Gap("reason", leftover.text)
            value = with_gap(value, gap, np.logical_or.reduceat(where, rows.starts))
    return value


def _of_member(gap: Gap, role: Role, other: TableSpec) -> Gap:
    member = f"the {other.entry.noun} '{role.name}'"
    if gap.kind in ("reason", "scope"):
        return Gap(gap.kind, f"for {member}, {gap.text}")
    return Gap(gap.kind, f"{gap.text} of {member}")
