"""Rebuilds the worked calculations of the items that are shown."""

import numpy as np

from rccheck.arrays import Integers
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.case_values import At
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.judge import Outcome, Rank
from rccheck.evaluation.results import STATUSES, digits_to_tell_apart
from rccheck.evaluation.rows import State
from rccheck.evaluation.run import outcomes
from rccheck.evaluation.trace import Tracer
from rccheck.evaluation.working import Step
from rccheck.language.tree import Node
from rccheck.report.build.drawings import interaction_diagrams, section_drawings
from rccheck.report.build.selection import for_items, items_of, results_of
from rccheck.report.model import CalculationSheet, Drawing

_MOST_INPUT_ROWS = 6


def build_sheets(
    dataset: Dataset, blocks: list[Block], table: Table, items: Integers, with_passes: bool
) -> dict[int, CalculationSheet]:
    """By item. Without `with_passes`, a clause that is met gets its result but no working."""
    items, spec = np.sort(items), table.spec
    rows, tracer = table.rows_of(items), Tracer(dataset)
    results = [r for block in for_items(table, blocks, items) for r in results_of(block, dataset)]
    wanted = {(r.item.number, r.clause) for r in results if with_passes or r.status != "pass"}
    clauses = [clause for clause in spec.clauses if clause.id in {clause for _, clause in wanted}]
    workings: dict[tuple[int, str], Step] = {}
    diagrams: dict[int, Drawing] = {}
    frame = None
    for own, clause, outcome in outcomes(dataset, table, rows, clauses):
        frame = own if own.rows is rows else frame
        numbers = own.rows.item[own.rows.starts].tolist()
        digits = np.where(outcome.rank == Rank.FAIL, digits_to_tell_apart(outcome.ratio), 4)
        for index in np.flatnonzero((outcome.rank == Rank.PASS) | (outcome.rank == Rank.FAIL)):
            if (numbers[index], clause.id) in wanted:
                case = dataset.pool.entries[outcome.case[index]]
                workings[numbers[index], clause.id] = tracer.check(
                    case, own, outcome.row[index], int(digits[index])
                )
        if "interaction" in spec.drawings and any(
            node.value is spec.drawings["interaction"]["phi_Pn"].value for node in clause.show
        ):
            diagrams |= _diagrams(dataset, own, outcome)
    frame = frame or dataset.frame(spec.name, rows)
    sheets = {item.number: CalculationSheet(item, "pass", []) for item in items_of(table, items)}
    for result in results:
        sheet = sheets[result.item.number]
        sheet.results.append((result, workings.get((result.item.number, result.clause))))
        sheet.status = min(sheet.status, result.status, key=STATUSES.index)
    bounds = [*rows.starts.tolist(), len(rows)]
    for sheet, start, stop in zip(sheets.values(), bounds, bounds[1:], strict=False):
        sheet.results.sort(key=lambda pair: STATUSES.index(pair[0].status))
        sheet.inputs = _inputs(tracer, frame, range(start, stop))
        sheet.figures = _figures(tracer, At.row(frame, start))
        sheet.drawings = section_drawings(tracer, frame, range(start, stop))
        sheet.drawings += [diagrams[sheet.item.number]] if sheet.item.number in diagrams else []
    return sheets


def _diagrams(dataset: Dataset, frame: Frame, outcome: Outcome) -> dict[int, Drawing]:
    governing = outcome.row[(outcome.rank == Rank.PASS) | (outcome.rank == Rank.FAIL)]
    drawings = interaction_diagrams(dataset, frame, governing) if governing.size else []
    return dict(zip(frame.rows.item[governing].tolist(), drawings, strict=True))


def _inputs(tracer: Tracer, frame: Frame, rows: range) -> list[Step]:
    """Every cell that the item's rows fill, whether or not a working uses it."""
    entry, steps = frame.spec.entry, []
    for name, column in frame.rows.columns.items():
        spec = frame.spec.columns.get(name)
        if spec is None or name in (entry.id, entry.group, entry.zone) or entry.internal:
            continue
        node = tracer.node_of(spec)
        for row in rows[:_MOST_INPUT_ROWS]:
            if (column.state[row] if column.state.ndim else column.state) <= State.FROM_PROJECT:
                steps.append(tracer.step(node, At.row(frame, row)))
    return steps


def _figures(tracer: Tracer, at: At) -> list[tuple[str, Step]]:
    def is_known(node: Node) -> bool:
        return not np.isnan(tracer.value(node, at))

    found = []
    for figures in at.frame.spec.figures:
        if figures.when is None or tracer.value(figures.when, at) == 1:
            steps = [tracer.step(node, at) for node in filter(is_known, figures.show)]
            if steps:
                found.append((figures.title, Step("", "", needs=steps)))
    return found
