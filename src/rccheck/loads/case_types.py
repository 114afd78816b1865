"""Says what type of load a load case is: by the project file, a pattern table, or its name."""

import re
from collections.abc import Iterable

from rccheck.errors import did_you_mean, listed
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.project.file import Project
from rccheck.rulebook.combinations import CombinationSet
from rccheck.tables.headers import key

IGNORE = "ignore"
# Without its sign, D+L would spell DL.
_JOINS_LOADS = re.compile(r"[^\W\d_]\s*[+&/,]\s*[\w.]|\b[A-Za-z]\s*-\s*[A-WZa-wz]\b")
# STAAD.Pro puts a case's number before its title, and Midas puts (ST) after a static one's.
_TITLED = re.compile(r"\d+[\s:]+(\D.*)|(.+?)\s*\(ST\)", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_]+")


def stated_types(table: Table | None) -> dict[str, str]:
    """The type of each of a model's load cases or patterns, by its name in lower case."""
    if table is None:
        return {}
    names, kinds = (table.texts(name, table.rows.position).to_pylist() for name in ("case", "type"))
    return {name.casefold(): kind for name, kind in zip(names, kinds, strict=True) if kind}


class CaseTypes:
    """The load types of a run's load cases."""

    def __init__(self, combinations: CombinationSet, project: Project, dataset: Dataset) -> None:
        self.types = combinations.types
        self.tables = dataset.tables.keys()
        self._spellings = {
            key(spelling): name
            for name, entry in self.types.items()
            for spelling in (name, *entry.aliases)
        }
        self._stated = {
            name: self._spellings[key(kind)]
            for name, kind in stated_types(dataset.tables.get("model_patterns")).items()
            if key(kind) in self._spellings
        }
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
        """The type that the project file or the model gives the case."""
        return self._stated.get(case.casefold())

    def is_plain(self, case: str) -> bool:
        """Whether the name is that of a type and no more, in any spelling."""
        return key(case) in self._spellings and not _JOINS_LOADS.search(case)

    def of(self, case: str) -> str | None:
        """The stated type, else that of its name, which a number or a direction may follow."""
        if kind := self.stated(case):
            return kind
        if _JOINS_LOADS.search(case):
            return None
        if titled := _TITLED.fullmatch(case):
            return self.of(titled[1] or titled[2])
        if kind := self._spellings.get(key(case)):
            return kind
        match = re.fullmatch(r"(.+?)[\s_-]*([xy]?)([+-]?\d*[+-]?)", case.strip(), re.IGNORECASE)
        kind = self._spellings.get(key(match[1])) if match else None
        if not match or not kind:
            return None
        is_numbered = match[3].isdigit() and not match[2]
        return kind if is_numbered or self.types[kind].reverses else None

    def held_in(self, cases: Iterable[str], with_stated: bool) -> set[str]:
        """The types that these cases or combinations may hold, by their names or any word of them.

        `with_stated` adds every type that the project file or the model gives to any case.
        """
        names = {each for case in cases for each in (case, *_WORD.findall(case))}
        kinds = {self.of(name) for name in names} | set(
            self._stated.values() if with_stated else ()
        )
        return {kind for kind in self.types if kind in kinds}

    def by_type(self, cases: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
        """From (case, type) pairs, in an order that does not depend on the file's."""
        pairs = sorted(set(cases))
        found = {kind: [case for case, own in pairs if own == kind] for kind in self.types}
        return {kind: names for kind, names in found.items() if names}
