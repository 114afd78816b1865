"""Gives a schedule a row for each level of a range, and leaves out what is not in the scope."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pyarrow as pa

from rccheck.arrays import Mask
from rccheck.errors import counted, listed
from rccheck.evaluation.rows import Column, Rows, numbered
from rccheck.loads.mark_rows import repeated
from rccheck.programs.frames import ModelFrames
from rccheck.programs.model_cells import NO_ROWS, text_column, texts_of
from rccheck.project.level_ranges import LevelNames
from rccheck.project.levels import StatedLevels
from rccheck.project.scope import Scope
from rccheck.tables.reading import Reading

LEVEL = "level"
_STOREYS = "the model's table of storeys"


def labels_of(column: Column) -> list[str]:
    """The distinct texts of a column."""
    return column.entries() if column.labels is not None else []


def model_storeys(tables: Mapping[str, Rows]) -> StatedLevels | None:
    """The model's storeys from the bottom up. Those of several towers have no one order."""
    rows = tables.get("model_storeys", NO_ROWS)
    if not len(rows) or len(set(texts_of(rows.column("tower"), len(rows)))) > 1:
        return None
    names = texts_of(rows.column("name"), len(rows))[::-1]
    heights = np.broadcast_to(rows.column("elevation").values, len(rows))[::-1]
    if not np.isnan(heights).any():
        names = names[np.argsort(heights, kind="stable")]
    return StatedLevels([name for name in names.unique() if name], _STOREYS)


def level_names(
    schedules: Mapping[str, Rows], frames: ModelFrames, is_exported: bool, reading: Reading
) -> LevelNames:
    """The job's levels. If the frames are `is_exported` by a program, they are in its order."""
    storeys = model_storeys(frames.tables)
    stated = reading.project.entry.levels or (storeys.names if storeys else ())
    modelled = list(dict.fromkeys(frame.level for frame in frames.all if frame.level))
    # Each table starts again at the top, so a level that only a later one has is out of place.
    by_table: dict[str, dict[str, None]] = {}
    if is_exported:
        for frame in frames.all:
            by_table.setdefault(frame.table, {})[frame.level] = None
    in_order = [name for name in max(by_table.values(), key=len, default={}) if name]
    written = [name for rows in schedules.values() for name in labels_of(rows.column(LEVEL))]
    return LevelNames(
        stated, modelled, in_order, written, any(frame.is_listed for frame in frames.all)
    )


def with_single_levels(rows: Rows, names: LevelNames) -> tuple[Rows, dict[str, list[str]]]:
    """A copy of each row for each of its levels, and the levels of each cell that has several."""
    column = rows.column(LEVEL)
    cells = labels_of(column)
    expanded = [names.expand(cell) for cell in cells]
    several = {cell: own for cell, own in zip(cells, expanded, strict=True) if own != [cell]}
    if not several:
        return rows, {}
    expanded.append([""])  # for a missing cell
    counts, codes = np.array([len(own) for own in expanded]), column.codes(len(rows))
    row, copy = repeated(counts[codes])
    levels = text_column([level for own in expanded for level in own])
    levels = levels.take((np.cumsum(counts) - counts)[codes[row]] + copy)
    rows = rows.take(row)
    column = replace(rows.column(LEVEL), values=levels.values, labels=levels.labels)
    return rows.with_columns({LEVEL: column}), several


def in_scope(rows: Rows, scope: Scope) -> Mask:
    """The rows whose level and mark are both in the scope."""
    inside = np.ones(len(rows), dtype=bool)
    for name, has in ((LEVEL, scope.has_level), ("id", scope.has_id)):
        column = rows.column(name)
        inside &= np.array([*map(has, labels_of(column)), True])[column.codes(len(rows))]
    return inside


def count_items(rows: Rows) -> int:
    """How many marks and levels these rows have."""
    codes = (rows.column(name).codes(len(rows)) for name in (LEVEL, "id"))
    return int(numbered(*codes).max()) + 1 if len(rows) else 0


def forget_problems(rows: Rows, left_out: Mask, reading: Reading) -> None:
    """A faulty cell matters no longer, if nothing that its row stands for is audited."""
    findings = reading.findings
    if not findings.problems or not left_out.any():
        return
    kept = []
    for problem in findings.problems:
        own = [n for n, sheet in enumerate(reading.sheets) if str(sheet) == str(problem.sheet)]
        here = np.isin(rows.sheet, own)
        gone = np.setdiff1d(rows.line[here & left_out], rows.line[here & ~left_out])
        if (stays := ~np.isin(problem.lines, gone)).any():
            texts = None if problem.texts is None else problem.texts.filter(pa.array(stays))
            kept.append(replace(problem, lines=problem.lines[stays], texts=texts))
    findings.problems[:] = kept


def scope_notice(reading: Reading, left_out: Mapping[str, int], frames: int) -> str:
    """What the project's scope is, and what it left out."""
    entry = reading.project.entry.scope
    limits = [
        f"{noun}{'s' * (len(names) > 1)} {listed(names)}"
        for noun, names in (("the mark", entry.ids), ("level", entry.levels))
        if names
    ]
    nouns = {name: reading.pack.tables[name].entry.noun for name in left_out}
    parts = [counted(count, nouns[name]) for name, count in left_out.items() if count]
    parts = [f"{listed(parts)} of the schedules"] if parts else []
    parts += [f"{counted(frames, 'frame')} of the model"] if frames else []
    return (
        f"The project's scope limits the audit to {' on '.join(limits)}. "
        f"It leaves out {', and '.join(parts) or 'nothing'}."
    )
