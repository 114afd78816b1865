"""Wording that the terminal and the page share."""

import re
from typing import NamedTuple

from rccheck.errors import counted, listed
from rccheck.evaluation.working import Step
from rccheck.report.model import CONSEQUENCE_WORDS, Assumption, Change, Item, Result, Summary

_MANY = 3


class Alike(NamedTuple):
    """Results that say the same thing, led by the worst.

    `others` counts the further items, and `next` names the first few of them.
    """

    first: Result
    others: str
    is_one_clause: bool
    size: int
    next: tuple[Item, ...] = ()


def alike(summary: Summary, status: str) -> list[Alike]:
    """One line for each reason, so that a first screen is not one reason many times over."""
    if status == "fail":
        return _failures(summary)
    results = [result for result in summary.worst if result.status == status]
    reasons: dict[object, list[Result]] = {}
    reason: object
    for result in results:
        reason = result.clause if status == "warn" else (result.clause, result.message)
        reasons.setdefault(reason, []).append(result)
    groups: dict[object, list[Result]] = {}
    for reason, group in reasons.items():
        # One blank cell leaves several clauses of the same items undecided.
        same = (group[0].message, frozenset(result.item for result in group))
        groups.setdefault(same if status == "incomplete" else reason, []).extend(group)
    at_least = "at least " if len(results) < summary.counts[status] else ""
    gathered = []
    for group in groups.values():
        more = len({result.item for result in group}) - 1
        others = f" and {at_least}{counted(more, 'other')}" if more else ""
        is_one_clause = len({result.clause for result in group}) == 1
        gathered.append(Alike(group[0], others, is_one_clause, len(group)))
    return gathered


def _failures(summary: Summary) -> list[Alike]:
    """By consequence and then by ratio. A clause that many members fail is one line."""
    lines = []
    for (first, *rest), size in summary.causes:
        if size < _MANY:
            lines += [Alike(result, "", True, 1) for result in (first, *rest)]
        else:
            others = f" and {counted(size - 1, 'other')}"
            lines.append(Alike(first, others, True, size, tuple(each.item for each in rest)))
    order = list(CONSEQUENCE_WORDS)
    return sorted(
        lines, key=lambda line: (order.index(line.first.consequence), -(line.first.ratio or 1))
    )


def assumptions_by_table(assumptions: list[Assumption]) -> list[tuple[str, str]]:
    """A line for each table, with each count said once. Tables that say the same share a line."""
    tables: dict[str, dict[str, list[str]]] = {}
    for each in assumptions:
        tables.setdefault(each.table, {}).setdefault(each.extent, []).append(each.text)
    names: dict[str, list[str]] = {}
    for table, groups in tables.items():
        text = ". ".join(
            "; ".join(texts) + (f" ({extent})" if extent else "")
            for extent, texts in groups.items()
        )
        names.setdefault(text, []).append(table.replace("_", " "))
    return [(listed(own), text) for text, own in names.items()]


def citation(step: Step) -> str:
    """Its references, naming each document once."""
    parts, last = [], ""
    for reference in step.references:
        document = re.split(r" (?=§|Table )", reference)[0]
        own = reference.removeprefix(f"{last} ") if document == last else reference
        parts += own.split(", ")
        last = document
    return ", ".join(dict.fromkeys(parts))


def fix_sentence(changes: list[Change]) -> str:
    """A proposed fix in words."""
    if not changes:
        return "None of the changes that rccheck tries is enough."
    return f"What would fix it: {listed(map(str, changes))}."
