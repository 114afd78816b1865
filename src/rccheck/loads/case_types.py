"""Says what type of load a load case is: by the project file, a pattern table, or its name."""

import re
from collections.abc import Iterable

from rccheck.errors import did_you_mean, listed
from rccheck.evaluation.dataset import Dataset
from rccheck.project.file import Project
from rccheck.rulebook.combinations import CombinationSet
from rccheck.tables.headers import key

IGNORE = "ignore"


class CaseTypes:
    def __init__(self, combinations: CombinationSet, project: Project, dataset: Dataset) -> None:
        self.types = combinations.types
        self._spellings = {
            key(spelling): name
            for name, entry in self.types.items()
            for spelling in (name, *entry.aliases)
        }
        self._stated: dict[str, str] = {}
        if patterns := dataset.tables.get("model_patterns"):
            every = patterns.rows.position
            names, kinds = (patterns.texts(name, every).to_pylist() for name in ("case", "type"))
            for name, kind in zip(names, kinds, strict=True):
                if key(kind) in self._spellings:
                    self._stated[name.casefold()] = self._spellings[key(kind)]
        for name, kind in project.entry.loads.cases.items():
            if kind != IGNORE and kind not in self.types:
                raise project.place.at("loads", "cases", name).error(
                    f"'{kind}' is not a load type.{did_you_mean(kind, self.types)} "
                    f"Use {listed([*self.types, IGNORE], 'or')}."
                )
            self._stated[name.casefold()] = kind
        for kind in set(project.entry.loads.permanent) - set(self.types):
            raise project.place.at("loads", "permanent").error(f"'{kind}' is not a load type.")

    def stated(self, case: str) -> str | None:
        return self._stated.get(case.casefold())

    def of(self, case: str) -> str | None:
        """Also D2, Wx or "Wind Y": a type's name, then a number or a direction."""
        if kind := self.stated(case) or self._spellings.get(key(case)):
            return kind
        match = re.fullmatch(r"(.+?)[\s_-]*([xy]?)([+-]?\d*[+-]?)", case.strip(), re.IGNORECASE)
        kind = self._spellings.get(key(match[1])) if match else None
        if match and kind and (self.types[kind].reverses or match[3].isdigit() > bool(match[2])):
            return kind
        return None

    def by_type(self, cases: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
        """From (case, type) pairs, in an order that does not depend on the file's."""
        pairs = sorted(set(cases))
        found = {kind: [case for case, own in pairs if own == kind] for kind in self.types}
        return {kind: names for kind, names in found.items() if names}
