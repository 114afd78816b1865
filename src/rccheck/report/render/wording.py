"""Wording and arrangement that the terminal and the page share."""

import re
from collections import Counter
from typing import NamedTuple

from rccheck.errors import counted, listed
from rccheck.evaluation.working import Equation, Step
from rccheck.report.model import Assumption, Change, Result, Summary

_MOST_REPEATS = 3
_MOST_CELLS = 24


def arranged(steps: list[Step]) -> list[tuple[Step, list[Step]]]:
    """The calculated steps. A formula repeated for many bars is worked out for the first."""
    steps = [step for step in steps if step.line]
    repeats = Counter((step.symbol, step.title) for step in steps)
    groups: dict[object, tuple[Step, list[Step]]] = {}
    for step in steps:
        key = (step.symbol, step.title)
        first, rest = groups.setdefault(key if repeats[key] > _MOST_REPEATS else step, (step, []))
        if step is not first:
            rest.append(step)
    return list(groups.values())


def listed_inputs(steps: list[Step]) -> tuple[list[Step], str]:
    """Each cell once, and a sentence for any left out: a statistic can rest on a whole log."""
    distinct = {
        (s.symbol, s.title, s.place, s.figure, s.source): s for s in steps if s.figure != "?"
    }
    seen: Counter[str] = Counter()
    kept = []
    for step in distinct.values():
        seen[step.title] += 1
        if seen[step.title] <= _MOST_CELLS:
            kept.append(step)
    more = len(distinct) - len(kept)
    return kept, f"And {counted(more, 'more cell')}, whose rows the working names." if more else ""


class Alike(NamedTuple):
    """Results that say the same thing, led by the worst. `others` counts the further items."""

    first: Result
    others: str
    is_one_clause: bool
    size: int


def alike(summary: Summary, status: str) -> list[Alike]:
    """One line for each reason, so that a first screen is not one reason many times over."""
    results = [result for result in summary.worst if result.status == status]
    reasons: dict[object, list[Result]] = {}
    reason: object
    for result in results:
        reason = result.clause if status == "warn" else (result.clause, result.message)
        reasons.setdefault(result if status == "fail" else reason, []).append(result)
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
        parts.append(reference.removeprefix(f"{last} ") if document == last else reference)
        last = document
    return ", ".join(parts)


def fresh(lines: list[Equation], shown: set[Equation]) -> list[Equation]:
    """A condition is stated where it first matters."""
    new = [line for line in lines if line not in shown]
    shown.update(new)
    return new


def restates(step: Step) -> bool:
    """Whether the formula is one figure, and so says no more than the result does."""
    assert step.line
    form = step.line.form
    return form[0] == "fixed" or (form[0] == "slot" and bool(step.note))


def fix_sentence(changes: list[Change]) -> str:
    """A proposed fix in words."""
    if not changes:
        return "None of the changes that rccheck tries is enough."
    return f"What would fix it: {listed(map(str, changes))}."
