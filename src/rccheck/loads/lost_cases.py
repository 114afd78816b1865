"""Finds the load cases and combinations that the model names, or other members have, but are lost.

To leave some out is ordinary, and is only noted. To leave out the dead or the live load is a doubt.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rccheck.arrays import Mask
from rccheck.errors import counted, listed
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.rows import Leftover
from rccheck.loads.case_types import IGNORE, CaseTypes
from rccheck.loads.intake import Intake
from rccheck.loads.members import Members
from rccheck.loads.model_list import ModelList
from rccheck.loads.named_sums import is_for_service, sum_in_name
from rccheck.loads.roles import AS_GIVEN, COMBINED, LEFT_OUT, Roles
from rccheck.project.remedies import project_remedy
from rccheck.tables.findings import Findings

_MOST_NAMED = 6
_NO_DEAD = (
    "its load cases hold no dead load, so every combination falls short; "
    "give its dead load in the forces table, as 0 if it has none"
)


@dataclass
class LostCases:
    """Adds a leftover to the `members` that are in doubt, and notes to the `findings`."""

    dataset: Dataset
    intake: Intake
    members: Members
    roles: Roles
    types: CaseTypes
    model: ModelList | None
    findings: Findings

    def __post_init__(self) -> None:
        self._names = [case.name for case in self.intake.cases]
        self._present = {name.casefold() for name in self._names}
        self._given: list[int] = np.flatnonzero(self.roles.role == AS_GIVEN).tolist()
        self._combined: list[int] = np.flatnonzero(self.roles.role == COMBINED).tolist()
        # The factor on each type of load. It is empty where a case does not say what it holds.
        self._factors = {n: self._factors_of(self._names[n]) for n in self._given}
        self._factors |= {n: {self.types.of(self._names[n]) or "": 1} for n in self._combined}

    def account(self, is_picked: bool) -> None:
        """`is_picked` says that the project file names the combinations to use."""
        is_unsettled = self._having(self.roles.doubts)
        by_cases = self._having(self._combined) & ~self._having(self._given) & ~is_unsettled
        has_dead = self._having(n for n in self._combined if self._is_dead_alone(n))
        if any(entry.always_acts for entry in self.types.types.values()):
            self._doubt(_NO_DEAD, by_cases & ~has_dead)
        if self._combined and not self._given:
            self._against_patterns(by_cases)
        if self.model and self._given and not is_picked and not has_dead.any():
            self._against_list(self.model)
        for table in self.members.tables:
            own = np.array([each.mark.table == table for each in self.members.all])
            self._against_fellows(table, own & ~is_unsettled & self._having(self._factors))

    def _having(self, cases: Iterable[int]) -> Mask:
        return self.members.named(self.intake.names_with(cases))

    def _doubt(self, text: str, members: Mask) -> None:
        if members.any():
            known = self.members.leftovers
            known[Leftover(text)] = members | known.get(Leftover(text), False)

    def _factors_of(self, name: str) -> dict[str, float]:
        if not self.model or not self.model.defines(name):
            return sum_in_name(name, self.types) or {}
        factors: dict[str, float] = {}
        for each in (e for e in self.model.sums if e.name.casefold() == name.casefold()):
            for case, factor in each.factors.items():
                kind = self.types.of(case) or ""
                factors[kind] = max(factors.get(kind, 0), abs(factor))
        return factors if factors.keys() <= self.types.types.keys() else {}

    def _is_dead_alone(self, case: int) -> bool:
        kinds = self._factors[case]
        return bool(kinds) and all(self.types.types[kind].always_acts for kind in kinds)

    def _is_variable_gravity(self, kind: str) -> bool:
        return not (self.types.types[kind].always_acts or self.types.types[kind].reverses)

    def _is_expected(self, kind: str) -> bool:
        return self.types.types[kind].expected == "always"

    def _against_patterns(self, members: Mask) -> None:
        table = self.dataset.tables.get("model_patterns")
        names = table.texts("case", table.rows.position).to_pylist() if table else []
        in_forces = {kind for own in self._factors.values() for kind in own}
        doubted: list[str] = []
        noted: list[str] = []
        for name in dict.fromkeys(names):
            kind = self.types.of(name) or ""
            if name.casefold() not in self._present and kind in self.types.types:
                # A pattern that is no case of its own may be part of another of its type.
                is_lost = kind not in in_forces or name.casefold() in self.intake.case_types
                (doubted if is_lost and self._is_expected(kind) else noted).append(name)
        self._report("load pattern", doubted, noted, members)

    def _against_list(self, model: ModelList) -> None:
        in_use = {self._names[n] for n in self._given}
        covered = self._present | model.held_by(in_use)
        # An envelope that the list does not describe may hold any of them.
        is_described = model.describes(in_use)
        held = [self._factors_of(name) for name in in_use | covered if name]
        doubted: list[str] = []
        noted: list[str] = []
        for name in dict.fromkeys(each.name for each in model.sums):
            if name.casefold() in covered or self.types.stated(name) == IGNORE:
                continue
            if model.is_not_for_strength(name) or is_for_service(name, self.types, model):
                continue
            is_lost = is_described and any(
                self._is_expected(kind)
                and self._is_variable_gravity(kind)
                and all(factor > other.get(kind, 0) for other in held)
                for kind, factor in self._factors_of(name).items()
            )
            (doubted if is_lost else noted).append(name)
        self._report("combination", doubted, noted, self._having(self._given))

    def _report(self, noun: str, doubted: list[str], noted: list[str], members: Mask) -> None:
        if doubted:
            remedy = project_remedy("loads", {"cases": dict.fromkeys(doubted, IGNORE)})
            self._doubt(
                f"the model lists the {noun} {_some(doubted)}, which the forces lack; give "
                f"those forces too, or if they cannot govern, {remedy}",
                members,
            )
        if noted:
            self.findings.notices.append(
                f"The forces have no rows for {counted(len(noted), noun)} that the model lists: "
                f"{_some(noted)}."
            )

    def _against_fellows(self, table: str, own: Mask) -> None:
        """A member with dead load alone is in doubt beside one on its level that has more."""
        live = [n for n, f in self._factors.items() if any(map(self._is_variable_gravity, f))]
        dead = [n for n in self._factors if self._is_dead_alone(n)]
        unknown = [n for n, factors in self._factors.items() if not factors]
        # A table of each member's governing combination has no member with both.
        has_dead = own & self._having(dead)
        has_both = has_dead & self._having(live)
        bare = has_dead & ~self._having(live + unknown)
        if bare.any():
            levels = np.array([each.mark.level for each in self.members.all])
            bare &= np.isin(levels, levels[has_both])
        if bare.any():
            theirs = [self._names[n] for n in live if (self._having([n]) & has_both).any()]
            self._doubt(
                f"it has no forces for {_some(theirs)}, as others of its kind have, nor for any "
                "other live load; give them in the forces table, as 0 if it has none",
                bare,
            )
        self._note_missing(table, own & ~bare, own)

    def _note_missing(self, table: str, watched: Mask, own: Mask) -> None:
        by_name: dict[str, list[int]] = {}
        for number in np.flatnonzero(self.roles.role != LEFT_OUT).tolist():
            by_name.setdefault(self._names[number], []).append(number)
        lacking, names = np.zeros(len(own), dtype=bool), []
        for name in sorted(filter(None, by_name)):
            has = self._having(by_name[name])
            if 2 * (has & own).sum() >= own.sum() and (watched & ~has).any():
                lacking |= watched & ~has
                names.append(name)
        if names:
            noun = self.dataset.tables[table].spec.entry.noun
            self.findings.notices.append(
                f"The forces give {_some(names)} for some {table.replace('_', ' ')} only: "
                f"{counted(int(lacking.sum()), noun)} had to be checked without one or more."
            )


def _some(names: list[str]) -> str:
    shown = [f"'{name}'" for name in dict.fromkeys(names)]
    if len(shown) > _MOST_NAMED:
        shown[_MOST_NAMED:] = [counted(len(shown) - _MOST_NAMED, "other")]
    return listed(shown)
