"""Rebuilds the worked calculations of the items that are shown."""

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.breaches import digits_to_tell_apart
from rccheck.evaluation.case_values import At
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.judge import Outcome, Rank
from rccheck.evaluation.parts import PART, as_items
from rccheck.evaluation.results import STATUSES
from rccheck.evaluation.rows import State
from rccheck.evaluation.run import outcomes
from rccheck.evaluation.trace import Tracer
from rccheck.evaluation.working import Step
from rccheck.language.tree import Node
from rccheck.report.build.drawings import interaction_diagrams, section_drawings, strain_diagram
from rccheck.report.build.selection import for_items, items_of, results_of
from rccheck.report.model import CalculationSheet, Drawing, Result
from rccheck.rulebook.rule_file import CONSEQUENCES

_MOST_INPUT_ROWS = 6


def build_sheets(
    dataset: Dataset, blocks: list[Block], table: Table, items: Integers, with_passes: bool
) -> dict[int, CalculationSheet]:
    """By item. Without `with_passes`, a clause that is met gets its result but no working."""
    items, spec = np.sort(items), table.spec
    own_blocks, tracer = for_items(table, blocks, items), Tracer(dataset)
    results = [result for block in own_blocks for result in results_of(block, dataset)]
    parts = [part for block in own_blocks for part in table.parts[block["row"]].tolist()]
    leading = _leading_parts(table, items, results, parts)
    rows = table.rows_of(items)
    if PART in rows.columns:  # only the parts that govern are worked
        governs = np.isin(table.parts[rows.position], [*parts, *leading.values()])
        rows = as_items(rows.take(np.flatnonzero(governs)), table.parts)
    wanted = {
        (part, r.clause)
        for part, r in zip(parts, results, strict=True)
        if with_passes or r.status != "pass"
    }
    clauses = [clause for clause in spec.clauses if clause.id in {clause for _, clause in wanted}]
    workings: dict[tuple[int, str], Step] = {}
    diagrams: dict[int, Drawing] = {}
    strains: dict[int, Drawing] = {}
    frame = None
    for own, clause, outcome in outcomes(dataset, table, rows, clauses):
        frame = own if own.rows is rows else frame
        numbers = own.rows.item[own.rows.starts].tolist()
        # A working carries one digit more than the sentence that it leads to.
        digits = np.where(outcome.rank == Rank.FAIL, digits_to_tell_apart(outcome.ratio) + 1, 4)
        for index in np.flatnonzero((outcome.rank == Rank.PASS) | (outcome.rank == Rank.FAIL)):
            if (numbers[index], clause.id) in wanted:
                case = dataset.pool.entries[outcome.case[index]]
                workings[numbers[index], clause.id] = tracer.check(
                    case, own, outcome.row[index], int(digits[index])
                )
                if numbers[index] not in strains and case.check.is_numeric:
                    at = At.row(own, outcome.row[index], case.position)
                    if drawing := strain_diagram(tracer, at, case):
                        strains[numbers[index]] = drawing
        if "interaction" in spec.drawings and any(
            node.value is spec.drawings["interaction"]["phi_Pn"].value for node in clause.show
        ):
            diagrams |= _diagrams(
                dataset,
                own,
                outcome,
                np.isin(
                    numbers,
                    [part for part, r in zip(parts, results, strict=True) if r.clause == clause.id],
                ),
            )
    frame = frame or dataset.frame(spec.name, rows)
    sheets = {item.number: CalculationSheet(item, "pass", []) for item in items_of(table, items)}
    for part, result in zip(parts, results, strict=True):
        sheet = sheets[result.item.number]
        sheet.results.append((result, workings.get((part, result.clause))))
        sheet.status = min(sheet.status, result.status, key=STATUSES.index)
    for number, sheet in sheets.items():
        start, stop = np.searchsorted(rows.item, [leading[number], leading[number] + 1]).tolist()
        sheet.results.sort(key=lambda pair: _order(pair[0]))
        sheet.inputs = _inputs(tracer, frame, range(start, stop))
        sheet.figures = _figures(tracer, At.row(frame, start))
        sheet.drawings = section_drawings(tracer, frame, range(start, stop))
        sheet.drawings += [strains[leading[number]]] if leading[number] in strains else []
        sheet.drawings += [diagrams[number]] if number in diagrams else []
    return sheets


def _order(result: Result) -> tuple[int, int]:
    return STATUSES.index(result.status), CONSEQUENCES.index(result.consequence)


def _leading_parts(
    table: Table, items: Integers, results: list[Result], parts: list[int]
) -> dict[int, int]:
    """For each item, the part of its worst result, whose inputs its sheet shows."""
    leading = dict(zip(items.tolist(), table.parts[table.rows.starts[items]].tolist(), strict=True))

    def severity(pair: tuple[Result, int]) -> tuple[int, float]:
        return -STATUSES.index(pair[0].status), pair[0].ratio or 0

    by_severity = sorted(zip(results, parts, strict=True), key=severity)
    return leading | {result.item.number: part for result, part in by_severity}


def _diagrams(
    dataset: Dataset, frame: Frame, outcome: Outcome, governs: Mask
) -> dict[int, Drawing]:
    governing = outcome.row[governs & ((outcome.rank == Rank.PASS) | (outcome.rank == Rank.FAIL))]
    drawings = interaction_diagrams(dataset, frame, governing) if governing.size else []
    items = dataset.tables[frame.spec.name].rows.item[frame.rows.position[governing]]
    return dict(zip(items.tolist(), drawings, strict=True))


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
