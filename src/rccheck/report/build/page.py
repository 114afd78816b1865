"""Chooses what a report shows. Where there is not room for everything, passes go first."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from rccheck.arrays import Floats, Integers
from rccheck.errors import CheckError, did_you_mean
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.results import statuses
from rccheck.report.build.figures import control_charts, figure_tables
from rccheck.report.build.fixes import propose_fixes
from rccheck.report.build.plans import picture
from rccheck.report.build.selection import PASS, clause_numbers, for_items, item_urgency, items_of
from rccheck.report.build.sheets import build_sheets
from rccheck.report.model import CalculationSheet, Change, Item, Matrix, Report, Summary
from rccheck.rulebook.rule_file import CONSEQUENCES

MOST_MATRIX_ITEMS = 20_000
MOST_FULL_SHEETS = 400
MOST_SHEETS = 2000
MOST_FIXED = 100
_SHEETS_AT_ONCE = 100
_FAILING = 2  # an urgency below this is a failure's


def build_report(summary: Summary, dataset: Dataset, blocks: list[Block]) -> Report:
    """The matrices, charts, fixes and sheets that go with a summary."""
    tables = _judged(dataset)
    figures = figure_tables(dataset)
    scores = [item_urgency(table, blocks, dataset) for table in tables]
    for item in (item for figure in figures for item, _ in figure.rows):
        own = scores[[table.spec.name for table in tables].index(item.table)]
        own[item.number] = min(own[item.number], 2 * PASS + 1)
    score = np.concatenate(scores)
    which = np.repeat(np.arange(len(tables)), [table.size for table in tables])
    number = np.concatenate([np.arange(table.size) for table in tables])
    order = np.argsort(score, kind="stable")[: np.count_nonzero(np.isfinite(score))]

    def by_table(chosen: Integers) -> Iterator[tuple[Table, Integers]]:
        for index in np.unique(which[chosen]):
            yield tables[index], np.sort(number[chosen[which[chosen] == index]])

    fixes: dict[Item, list[Change]] = {}
    for table, items in by_table(order[score[order] < _FAILING][:MOST_FIXED]):
        proposed = propose_fixes(dataset, table, items)
        fixes |= {i: proposed[i.number] for i in items_of(table, items) if i.number in proposed}
    unmet = np.count_nonzero(score < 2 * PASS)
    with_passes = len(order) <= MOST_FULL_SHEETS or unmet <= MOST_FULL_SHEETS
    shown = order[: MOST_FULL_SHEETS if with_passes else min(unmet, MOST_SHEETS)]

    def sheets() -> Iterator[CalculationSheet]:
        for start in range(0, len(shown), _SHEETS_AT_ONCE):
            batch = shown[start : start + _SHEETS_AT_ONCE]
            built = {
                t.spec.name: build_sheets(dataset, blocks, t, items, bool(with_passes))
                for t, items in by_table(batch)
            }
            for index in batch:
                sheet = built[tables[which[index]].spec.name][number[index]]
                sheet.fix = fixes.get(sheet.item)
                yield sheet

    matrix = partial(_matrix, dataset, blocks)
    matrices = [
        matrix(t, items, scores[tables.index(t)])
        for t, items in by_table(order[:MOST_MATRIX_ITEMS])
    ]
    return Report(
        summary,
        dataset.system,
        [m for m in matrices if m.clauses],
        figures,
        control_charts(dataset),
        sheets,
        fixes,
        picture(dataset, blocks),
    )


def _matrix(
    dataset: Dataset, blocks: list[Block], table: Table, items: Integers, scores: Floats
) -> Matrix:
    spec = table.spec
    status = np.full((len(items), len(spec.reported_clauses)), -1, dtype=np.int8)
    ratio = np.full(status.shape, np.nan)
    for block in for_items(table, blocks, items):
        cells = np.searchsorted(items, block.item), clause_numbers(block, dataset)
        status[cells], ratio[cells] = statuses(block, dataset), block["ratio"]
    used = np.flatnonzero((status >= 0).any(axis=0)).tolist()
    used.sort(key=lambda number: CONSEQUENCES.index(spec.reported_clauses[number].consequence))
    clauses = [
        (c.id, c.title, str(c.consequence)) for c in (spec.reported_clauses[n] for n in used)
    ]
    title = spec.entry.title or spec.name
    return Matrix(
        spec.name,
        title,
        (spec.entry.group or "").capitalize(),
        clauses,
        items_of(table, items),
        status[:, used],
        ratio[:, used],
        int(np.isfinite(scores).sum()),
        dataset.pack.tables[spec.shown_as].entry.of_quality,
    )


def sheets_named(
    item_id: str, group: str | None, dataset: Dataset, blocks: list[Block]
) -> list[CalculationSheet]:
    """The full sheets of every item with this id, for `explain`."""
    sheets, known = [], set()
    for table in _judged(dataset):
        known.update(table.names(np.arange(min(table.size, 5000)))[1].to_pylist())
        items = table.find(item_id, group)
        built = build_sheets(dataset, blocks, table, items, True) if items.size else {}
        for number, sheet in built.items():
            if sheet.status == "fail":
                sheet.fix = propose_fixes(dataset, table, np.array([number])).get(number)
            if sheet.results or sheet.figures:
                sheets.append(sheet)
    if not sheets:
        where = "" if group is None else f" on '{group}'"
        hint = did_you_mean(item_id, known - {item_id})
        raise CheckError(f"Nothing with the id '{item_id}'{where} was checked.{hint}")
    return sheets


def _judged(dataset: Dataset) -> list[Table]:
    return [table for table in dataset.tables.values() if table.spec.clauses or table.spec.figures]
