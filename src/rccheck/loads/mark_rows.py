"""Turns a schedule's rows into marks, and gives each mark a copy of its rows for each frame."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.parts import PART, PART_NAME
from rccheck.evaluation.rows import Leftover, Rows, State, first_rows, numbered
from rccheck.loads.marks import LABELS, Mark
from rccheck.programs.frames import ModelFrame
from rccheck.programs.model_cells import figures_at, number_column, text_column, texts_of
from rccheck.programs.sections import LENGTHS, Describer

# Columns that no rule can name: the number of the row's placement, and that of its frame.
PLACEMENT, MODEL_FRAME = "(placement)", "(model frame)"
_ROUNDING = 0.02


@dataclass(frozen=True)
class Placement:
    """A mark on one of its frames, which may go by several names; or on none."""

    mark: Mark
    frames: Sequence[ModelFrame] = ()
    name: str = ""


def marks_of(table: str, rows: Rows) -> tuple[list[Mark], Integers]:
    """The distinct marks and levels of these rows, and which of them each row has."""
    names = ("level", "id", "frames")
    level, mark, cell = (rows.column(name).codes(len(rows)) for name in names)
    number = numbered(level, mark)
    levels, ids, cells = (texts_of(rows.column(name), len(rows)) for name in names)
    first = first_rows(number)
    marks = [
        Mark(table, *name) for name in zip(levels[first].tolist(), ids[first].tolist(), strict=True)
    ]
    if (cell >= 0).any():
        for row in first_rows(numbered(number, cell)):
            if cells[row]:
                marks[number[row]].cells.append(cells[row])
    for own in np.unique(
        number[np.broadcast_to(rows.column("frames").state >= State.REJECTED, len(rows))]
    ):
        marks[own].questions.append("its cell under frames cannot be read; mend it")
    return marks, number


def repeated(counts: Integers) -> tuple[Integers, Integers]:
    """Each position as many times as it counts, and which of its copies each is."""
    position = np.repeat(np.arange(len(counts)), counts)
    return position, np.arange(len(position)) - np.repeat(np.cumsum(counts) - counts, counts)


def placements_of(mark: Mark) -> list[Placement]:
    """One for each of the mark's frames, named unless the mark is simply that frame."""
    parts = mark.parts()
    if len(parts) < 2 and mark.is_own_frame:
        return [Placement(mark, parts[0] if parts else ())]
    return [
        Placement(mark, part, f"frame {part[0].label}{_level_of(part[0], mark)}") for part in parts
    ]


def _level_of(frame: ModelFrame, mark: Mark) -> str:
    return f" on {frame.level}" if frame.level and not mark.level else ""


def placed(
    table: str, rows: Rows, marks: list[Mark], number: Integers, describer: Describer
) -> tuple[Rows, list[Placement]]:
    """The rows once for each frame, with what the model says of it. `number` is each row's mark."""
    asking: dict[str, list[int]] = {}
    for index, mark in enumerate(marks):
        for question in mark.questions:
            asking.setdefault(question, []).append(index)
    for question, indices in asking.items():
        rows = rows.with_leftover(Leftover(question), np.isin(number, indices))
    by_mark = [placements_of(mark) for mark in marks]
    placements = [each for own in by_mark for each in own]
    counts = np.array([len(own) for own in by_mark])
    row, copy = repeated(counts[number])
    place = (np.cumsum(counts) - counts)[number[row]] + copy
    rows = rows.take(row) if len(row) > len(rows) else rows
    frame = np.array([each.frames[0].number if each.frames else -1 for each in placements])
    by_name = np.array([each.mark.way == LABELS for each in placements])
    rows = describer.described(table, rows, frame[place], by_name[place])
    is_shared = np.array([bool(each.name) and each.mark.way != LABELS for each in placements])
    overriding: Mask = is_shared[place]
    # A frame may be only a piece of a span, so a longer one in the schedule is checked as well.
    if table in LENGTHS:
        own = figures_at(describer.lengths(table), frame[place])
        longer = overriding & (rows.column(LENGTHS[table]).values > own * (1 + _ROUNDING))
        if (again := np.flatnonzero(np.isin(place, place[longer]))).size:
            twins, twin = np.unique(place[again], return_inverse=True)
            rows = rows.take(np.append(np.arange(len(rows)), again))
            place = np.append(place, len(placements) + twin)
            overriding = np.append(overriding, np.zeros(len(again), dtype=bool))
            frame, by_name = np.append(frame, frame[twins]), np.append(by_name, by_name[twins])
            placements += [
                Placement(each.mark, each.frames, f"{each.name}, scheduled {LENGTHS[table]}")
                for each in map(placements.__getitem__, twins)
            ]
    rows = describer.with_lengths(table, rows, frame[place], overriding, by_name[place])
    columns = {
        PLACEMENT: number_column(place.astype(float)),
        MODEL_FRAME: number_column(np.where(frame < 0, np.nan, frame)[place]),
    }
    if any(each.name for each in placements):
        columns[PART] = columns[PLACEMENT]
        columns[PART_NAME] = text_column([each.name for each in placements]).take(place)
    return rows.with_columns(columns), placements
