"""Applies the project file's waivers. A waiver holds only for the breach that was accepted."""

import math

import numpy as np

from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.judge import Rank
from rccheck.evaluation.results import Remark
from rccheck.evaluation.run import Block
from rccheck.project.file import Waiver
from rccheck.report.build.selection import clause_numbers, results_of
from rccheck.report.model import Result, ratio_text
from rccheck.units import TOLERANCE


def apply_waivers(waivers: list[Waiver], blocks: list[Block], dataset: Dataset) -> list[str]:
    """Marks the results, and says what became of each waiver."""
    notes = []
    for waiver in waivers:
        where = f" ({waiver.group})" if waiver.group else ""
        name = f"{waiver.id}{where}, {waiver.clause}"
        matches = _matches(waiver, blocks, dataset)
        if len(matches) != 1:
            why = "matches no result" if not matches else "matches several levels; add its 'group'"
            notes.append(f"Not applied: the waiver of {name} {why}.")
            continue
        block, row = matches[0]
        result = results_of(block.take([row]), dataset)[0]
        if objection := _objection(waiver, result):
            notes.append(f"Not applied: the waiver of {name} {objection}.")
            continue
        text = f"Waived by {waiver.by} on {waiver.date}: {waiver.reason.rstrip('.')}"
        block["rank"][row] = Rank.WAIVED
        block["why"][row] = dataset.pool.numbers(
            [Remark(f"{text} ({result.message.rstrip('.')}).")]
        )[0]
        notes.append(f"{name}. {text}.")
    return notes


def _matches(waiver: Waiver, blocks: list[Block], dataset: Dataset) -> list[tuple[Block, int]]:
    clause = dataset.pack.clauses.get(waiver.clause)
    table = dataset.tables.get(clause.table) if clause else None
    if clause is None or table is None:
        return []
    named = np.zeros(table.size, dtype=bool)
    named[table.find(waiver.id, waiver.group)] = True
    position = table.spec.clauses.index(clause)
    return [
        (block, int(row))
        for block in blocks
        if block.table is table and (own := named[block.item]).any()
        for row in np.flatnonzero(own & (clause_numbers(block, dataset) == position))
    ]


def _objection(waiver: Waiver, result: Result) -> str:
    if result.status in ("pass", "waived"):
        return (
            "is not needed, as the clause is met" if result.status == "pass" else "is given twice"
        )
    if result.ratio is None:
        return "has lapsed: the result no longer has a ratio" if waiver.ratio else ""
    if math.isinf(result.ratio):
        return "cannot cover a member that has no strength or steel at all"
    if waiver.ratio is None:
        return f"does not say what ratio was accepted; add 'ratio: {ratio_text(result.ratio)}'"
    # A ratio copied from the report is rounded as the report rounds it.
    is_as_shown = float(ratio_text(result.ratio)) == waiver.ratio
    if result.ratio > waiver.ratio * (1 + TOLERANCE) and not is_as_shown:
        return (
            f"has lapsed: the ratio is {ratio_text(result.ratio)}, "
            f"and {waiver.ratio:g} was accepted"
        )
    return ""
