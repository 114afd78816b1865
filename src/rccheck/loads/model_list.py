"""Reads a model's own list of load combinations."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rccheck.evaluation.dataset import Table
from rccheck.evaluation.rows import Sheet
from rccheck.language.tree import ExpressionError
from rccheck.programs.catalogue import catalogue
from rccheck.rulebook.combination_formula import Factors, expand
from rccheck.tables.findings import Findings
from rccheck.tables.validation import problems_at

_MOST_CHARACTERS = 500


@dataclass(frozen=True)
class Listed:
    """A sum in the list, and its first row."""

    name: str
    row: int
    factors: Factors


class ModelList:
    """`sums` are the combinations that add their terms, and `envelopes` names the others."""

    def __init__(self, table: Table, sheets: list[Sheet], findings: Findings) -> None:
        self.rows, self._sheets, self._findings = table.rows, sheets, findings
        self.is_whole = True
        self.envelopes: set[str] = set()
        self._terms: dict[str, set[str]] = defaultdict(set)
        self._uses: dict[str, str] = {}
        sums = self._read(table)
        self._is_readable = self.is_whole
        self.sums = [each for each in sums if each.name not in self.envelopes]
        for each in sums:
            self._terms[each.name.casefold()].update(map(str.casefold, each.factors))

    def _read(self, table: Table) -> list[Listed]:
        texts = (
            table.texts(name, self.rows.position).to_pylist()
            for name in ("name", "formula", "case", "type", "use")
        )
        factors = np.broadcast_to(self.rows.column("factor").values, len(self.rows))
        by_formula: list[Listed] = []
        by_terms: dict[str, Listed] = {}
        name = ""
        for row, (own, formula, case, kind, use) in enumerate(zip(*texts, strict=True)):
            name = own or formula or name
            held = self._terms[name.casefold()]
            if use:
                self._uses.setdefault(name.casefold(), use)
            if kind and not kind.casefold().startswith("linear"):
                self.envelopes.add(name)
                held.add(case.casefold())
            elif formula or not case:
                by_formula += self._ways(name, row, formula or own)
            elif np.isnan(factors[row]):
                self.reject(row, "factor", "is blank. Give the factor.")
            elif factors[row]:
                terms = by_terms.setdefault(name, Listed(name, row, {})).factors
                terms[case] = terms.get(case, 0) + factors[row]
        return [*by_formula, *by_terms.values()]

    def _ways(self, name: str, row: int, formula: str) -> list[Listed]:
        try:
            ways = expand(formula.split("=")[-1][:_MOST_CHARACTERS])
        except ExpressionError as error:
            self.reject(
                row, "formula", f"cannot be read. {error} Write it as a sum of factored loads."
            )
            return []
        return [Listed(name, row, way) for way in ways]

    def reject(self, row: int, column: str, reason: str) -> None:
        """Reports a row that cannot be used, after which the list is not whole."""
        self.is_whole = False
        where = self.rows.position == row
        self._findings.problems += problems_at(self.rows, where, column, reason, self._sheets)

    def defines(self, name: str) -> bool:
        """Whether the list has a combination of this name."""
        return name.casefold() in self._terms

    def is_not_for_strength(self, name: str) -> bool:
        """Whether the list marks some combinations for strength, and this one as not."""
        words, use = catalogue().case_kinds, self._uses.get(name.casefold(), "")
        if not use or not words.service.match("", use):
            return False
        others = (own for own in set(self._uses.values()) if not words.service.match("", own))
        return any(words.strength.match("", own) for own in others)

    def describes(self, names: Iterable[str]) -> bool:
        """Whether the list tells everything that these combinations hold."""
        return self._is_readable and all(map(self.defines, names))

    def held_by(self, names: Iterable[str]) -> set[str]:
        """Whatever these combinations hold, at any depth, in lower case."""
        held: set[str] = set()
        waiting = [name.casefold() for name in names]
        while waiting:
            fresh = self._terms.get(waiting.pop(), set()) - held
            held |= fresh
            waiting += fresh
        return held
