"""The picture of a job: each storey's plan from a model's coordinates, or else a grid of marks."""

import numpy as np

from rccheck.arrays import Floats, Integers
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.judge import Rank
from rccheck.evaluation.results import STATUSES, statuses
from rccheck.loads.mark_rows import MODEL_FRAME
from rccheck.programs.geometry import MODEL_FRAMES
from rccheck.project.name_lists import plain
from rccheck.report.build.selection import PASS, clause_numbers, items_of
from rccheck.report.model import Item, MarkGrid, Picture, Plan, PlanMember, Shade
from rccheck.units import format_number, measure_unit

MOST_DRAWN = 12_000
_NONE = len(STATUSES)  # the status of what has no result
_WAIVED = STATUSES.index("waived")


def picture(dataset: Dataset, blocks: list[Block]) -> Picture:
    """A table has a grid unless the plans show all of its items."""
    tables = [
        table
        for table in dataset.tables.values()
        if table.spec.entry.group == "level"
        and table.spec.clauses
        and not table.spec.entry.internal
    ]
    plans = _plans(
        dataset, [table for table in tables if MODEL_FRAME in table.rows.columns], blocks
    )
    kept = _within_room(plans)
    drawn = {member.item for plan in kept for member in plan.members}
    grids = []
    for table in (table for table in tables if table.size <= MOST_DRAWN):
        items = items_of(table, np.arange(table.size))
        repeats = len({item.id for item in items if item.group}) < sum(bool(i.group) for i in items)
        has_model = MODEL_FRAMES in dataset.tables and any(item.group for item in items)
        if (repeats or has_model) and not drawn.issuperset(items):
            grids.append(_grid(table, items, blocks, dataset))
    return Picture(kept, len(plans) - len(kept), grids)


def _worst(
    table: Table, blocks: list[Block], dataset: Dataset, by_part: bool
) -> tuple[Integers, Floats]:
    """The status of each item or part, and its ratio: the worst breach, or else of its strength.

    A pass goes by strength alone, since cover and spacing stand at their limits by design.
    """
    owner = table.parts if by_part else table.rows.item
    clauses = table.spec.reported_clauses
    is_strength = np.array([clause.topic == "Strength" for clause in clauses])
    status, ratio = np.full(owner[-1] + 1, _NONE), np.full(owner[-1] + 1, np.nan)
    for block in (block for block in blocks if block.table is table and len(block)):
        own = block.by_part if by_part and block.by_part else block
        which, clause, each = (
            owner[own["row"]],
            clause_numbers(own, dataset),
            statuses(own, dataset),
        )
        # Waivers are applied to an item's results, and so hold for whichever parts are in breach.
        waived = block.take(np.flatnonzero(block["rank"] == Rank.WAIVED))
        covered = waived.item * len(clauses) + clause_numbers(waived, dataset)
        each[np.isin(own.item * len(clauses) + clause, covered) & (each != PASS)] = _WAIVED
        np.minimum.at(status, which, each)
        counts = (each == status[which]) & ((each != PASS) | is_strength[clause])
        np.fmax.at(ratio, which[counts], own["ratio"][counts])
    return status, ratio


def _shade(status: int, ratio: float) -> Shade:
    return Shade(STATUSES[status] if status < _NONE else "", None if np.isnan(ratio) else ratio)


def _plans(dataset: Dataset, tables: list[Table], blocks: list[Block]) -> list[Plan]:
    """From the top down. A storey with nothing judged has none."""
    frames = dataset.tables.get(MODEL_FRAMES)
    if frames is None:
        return []
    names = ("x_i", "y_i", "x_j", "y_j", "z_i", "z_j")
    ends = np.stack([frames.rows.column(name).values for name in names], axis=1)
    located = np.flatnonzero(np.isfinite(ends[:, :4]).all(axis=1))
    if not located.size:
        return []
    judged = _by_frame(tables, blocks, dataset)
    texts = (frames.texts(name, located).to_pylist() for name in ("level", "id", "left_out"))
    unit = measure_unit("span", dataset.system)
    storeys: dict[str, Plan] = {}
    heights: dict[str, float] = {}
    for number, level, label, why in zip(located.tolist(), *texts, strict=True):
        x_i, y_i, x_j, y_j, *z = unit.from_base(ends[number], dataset.system).tolist()
        top = float(np.nan_to_num(np.fmax(*z)))
        level = level or f"At {format_number(round(top, 2))} {unit.label}"
        plan = storeys.setdefault(plain(level), Plan(level, unit.label, []))
        heights[plain(level)] = max(top, heights.get(plain(level), top))
        item, shade = judged.get(number, (None, Shade("", None)))
        plan.members.append(PlanMember(item, label, why, shade, (x_i, y_i), (x_j, y_j)))
    in_order = (storeys[name] for name in sorted(storeys, key=lambda name: -heights[name]))
    return [plan for plan in in_order if any(member.item for member in plan.members)]


def _by_frame(
    tables: list[Table], blocks: list[Block], dataset: Dataset
) -> dict[int, tuple[Item, Shade]]:
    """Each frame's item, and the frame's own worst result."""
    found: dict[int, tuple[Item, Shade]] = {}
    for table in tables:
        status, ratio = _worst(table, blocks, dataset, True)
        rows = np.flatnonzero(np.diff(table.parts, prepend=-1))
        frame = table.rows.column(MODEL_FRAME).values[rows]
        items = items_of(table, table.rows.item[rows])
        for part in np.lexsort((np.nan_to_num(ratio), -status)).tolist():  # the worst is last
            if not np.isnan(frame[part]):
                found[int(frame[part])] = items[part], _shade(status[part], float(ratio[part]))
    return found


def _within_room(plans: list[Plan]) -> list[Plan]:
    """Where there is not room for every storey, those with most findings are drawn."""

    def findings(index: int) -> int:
        return sum(member.shade.status not in ("", "pass") for member in plans[index].members)

    order = sorted(range(len(plans)), key=findings, reverse=True)
    fits = np.cumsum([len(plans[index].members) for index in order]) <= MOST_DRAWN
    return [plans[index] for index in sorted(order[: fits.sum()])]


def _grid(table: Table, items: list[Item], blocks: list[Block], dataset: Dataset) -> MarkGrid:
    status, ratio = _worst(table, blocks, dataset, False)
    levels = list(dict.fromkeys(item.group for item in items))
    places = {level: dataset.group_order().position(level) for level in levels}
    if None not in (places[level] for level in levels if level):
        levels.sort(key=lambda level: -(places[level] or 0))
    elif frames := dataset.tables.get(MODEL_FRAMES):  # a model lists its storeys from the top
        listed = dict.fromkeys(map(plain, frames.texts("level", frames.rows.position).to_pylist()))
        order = {name: place for place, name in enumerate(listed)}
        levels.sort(key=lambda level: order.get(plain(level), len(order)))
    cells = {
        (item.group, item.id): (item, _shade(own, its))
        for item, own, its in zip(items, status.tolist(), ratio.tolist(), strict=True)
    }
    marks = list(dict.fromkeys(item.id for item in items))
    return MarkGrid(table.spec.entry.title or table.spec.name, marks, levels, cells)
