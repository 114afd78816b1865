"""Applies the project file's waivers. A waiver holds only for the case that was accepted."""

import math

import numpy as np

from rccheck.evaluation.blocks import Block, stored
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.judge import Rank
from rccheck.evaluation.results import Remark
from rccheck.evaluation.run import outcomes
from rccheck.project.file import Waiver
from rccheck.report.build.selection import clause_numbers, results_of
from rccheck.report.model import Result, ratio_text
from rccheck.units import TOLERANCE


def apply_waivers(waivers: list[Waiver], blocks: list[Block], dataset: Dataset) -> list[str]:
    """Changes the results that are waived, and says what became of each waiver."""
    notes: dict[int, str] = {}
    by_result: dict[tuple[int, int], list[int]] = {}
    for number, waiver in enumerate(waivers):
        matches = _matches(waiver, blocks, dataset)
        if len(matches) == 1:
            by_result.setdefault(matches[0], []).append(number)
        else:
            why = "matches several levels; add its 'group'" if matches else "matches no result"
            notes[number] = _not_applied(waiver, why)
    for (block, row), numbers in by_result.items():
        cases = _Cases(blocks[block], row, dataset)
        # One that names no case takes the worst of those that the others leave.
        for number in sorted(numbers, key=lambda number: not waivers[number].case):
            notes[number] = cases.waive(waivers[number])
        cases.settle()
    return [notes[number] for number in sorted(notes)]


def _name(waiver: Waiver) -> str:
    where = f" ({waiver.group})" if waiver.group else ""
    return f"{waiver.id}{where}, {waiver.clause}"


def _not_applied(waiver: Waiver, why: str) -> str:
    return f"Not applied: the waiver of {_name(waiver)} {why}."


def _matches(waiver: Waiver, blocks: list[Block], dataset: Dataset) -> list[tuple[int, int]]:
    """Each result of this item and clause, by its block's number and its row there."""
    found = []
    for table in dataset.tables.values():
        ids = [clause.id for clause in table.spec.reported_clauses]
        if waiver.clause not in ids or not table.spec.clauses:
            continue
        named = np.zeros(table.size, dtype=bool)
        named[table.find(waiver.id, waiver.group)] = True
        for number, block in enumerate(blocks):
            if block.table is table and (own := named[block.item]).any():
                own &= clause_numbers(block, dataset) == ids.index(waiver.clause)
                found += [(number, int(row)) for row in np.flatnonzero(own)]
    return found


class _Cases:
    """The cases behind one result that fail or are undecided, the worst first."""

    def __init__(self, block: Block, row: int, dataset: Dataset) -> None:
        self.block, self.row, self.dataset = block, row, dataset
        self.cases = _unmet_cases(block.take([row]), dataset)
        self.results = results_of(self.cases, dataset)
        self.remarks: dict[int, str] = {}
        self._named: set[str | None] = set()

    def waive(self, waiver: Waiver) -> str:
        """Covers the waiver's case, and says so or why not."""
        if waiver.case in self._named:
            return _not_applied(waiver, "is given twice")
        self._named.add(waiver.case)
        open_cases = [n for n in range(len(self.results)) if n not in self.remarks]
        if not open_cases:
            return _not_applied(waiver, "is not needed, as the clause is met")
        own = [n for n in open_cases if _is_named(self.results[n].case, waiver.case)]
        if not own:
            return _not_applied(waiver, f"is for the case '{waiver.case}', which is not in breach")
        worst = self.results[own[0]]
        if objection := _objection(waiver, worst):
            return _not_applied(waiver, objection)
        text = f"Waived by {waiver.by} on {waiver.date}: {waiver.reason.rstrip('.')}"
        for number in own:
            is_like_worst = self.results[number].status == worst.status
            if is_like_worst and (waiver.case or self._is_one_breach(own[0], number)):
                self.remarks[number] = text
        covers = f" It covers the case '{waiver.case or worst.case}'." if worst.case else ""
        return f"{_name(waiver)}. {text}.{covers}"

    def _is_one_breach(self, first: int, second: int) -> bool:
        """One place under other loads, or the very same finding at another place."""
        one, other = self.results[first], self.results[second]
        is_same_place = all(self.cases[f][first] == self.cases[f][second] for f in ("case", "row"))
        return one.message == other.message or (one.status == "fail" and is_same_place)

    def settle(self) -> None:
        """The worst case that no waiver covers now governs; without one, the result is waived."""
        if not self.remarks:
            return
        left = [n for n in range(len(self.results)) if n not in self.remarks]
        governing = left[0] if left else 0
        if left and self.cases["rank"][governing] > self.block["rank"][self.row]:
            return  # this failure turns on a guess, as the result already says
        for name, array in self.cases.fields.items():
            self.block[name][self.row] = array[governing]
        if not left:
            message = f"{self.remarks[0]} ({self.results[0].message.rstrip('.')})."
            self.block["rank"][self.row] = Rank.WAIVED
            self.block["why"][self.row] = self.dataset.pool.numbers([Remark(message)])[0]


def _unmet_cases(result: Block, dataset: Dataset) -> Block:
    """A result that no case of its clause accounts for, such as an unused force, is its own."""
    table, clause = result.table, dataset.pool.entries[result["case"][0]].clause
    if result["rank"][0] == Rank.PASS:
        return result.take(slice(0))
    if clause not in table.spec.clauses or clause.severity == "doubt":
        return result
    frame, _, outcome = next(outcomes(dataset, table, table.rows_of(result.item), [clause], True))
    cases = Block(table, stored(clause, outcome, frame))
    unmet = cases.take(np.flatnonzero(cases["rank"] >= Rank.INCOMPLETE))
    if not len(unmet):
        return result
    return unmet.take(np.lexsort((-np.nan_to_num(unmet["ratio"]), -unmet["rank"])))


def _is_named(label: str, wanted: str | None) -> bool:
    """A waiver may give the whole of a case's label, or some of its parts, as in "top face"."""

    def parts(text: str) -> set[str]:
        return {" ".join(part.casefold().split()) for part in text.split(",")}

    return wanted is None or parts(wanted) <= parts(label)


def _objection(waiver: Waiver, result: Result) -> str:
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
