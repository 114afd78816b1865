"""Decides what each named case in the forces is for: used as it is, combined, or left out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import NamedTuple

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.errors import counted, listed
from rccheck.loads.case_types import IGNORE, CaseTypes
from rccheck.loads.load_cases import Kind, LoadCase
from rccheck.loads.model_list import ModelList
from rccheck.loads.named_sums import is_bare_sum, is_for_service, lacking_factor, sum_in_name
from rccheck.loads.role_advice import RoleAdvice
from rccheck.loads.spectra import spectrum_groups
from rccheck.project.file import Project
from rccheck.rulebook.combinations import Combination, CombinationSet
from rccheck.tables.findings import Findings

LEFT_OUT, AS_GIVEN, COMBINED = range(3)
_MOST_NAMED = 12
# With the turning of the whole case, these give every pairing of signs that a section feels.
_TURNS = (("P",), ("My", "Vx", "T"))


class Load(NamedTuple):
    """A load case that combines: its label, its number, its type, and the components turned."""

    name: str
    case: int
    kind: str
    turned: tuple[str, ...] = ()


@dataclass
class Roles:
    """What is done with each case, by its number.

    Cases with one `envelope` number bound the same forces, and -1 is none. The forces of a
    `mirrored` case act with either sign. `doubts` says why a case leaves the members that it loads
    incomplete; `doubts_if_larger`, only those on which it exceeds every combination given;
    `doubts_if_alone`, only those that have no forces for strength.
    `barred` are the combinations for members that may not use every option.
    """

    labels: list[str]
    role: Integers
    envelope: Integers
    mirrored: Mask
    doubts: dict[int, str] = field(default_factory=dict)
    doubts_if_larger: dict[int, str] = field(default_factory=dict)
    doubts_if_alone: dict[int, str] = field(default_factory=dict)
    loads: list[Load] = field(default_factory=list)
    combinations: list[Combination] = field(default_factory=list)
    barred: list[Combination] = field(default_factory=list)


@dataclass
class RoleAssigner:
    """Gives the cases their roles. `case_types` has the model's word for each, in lower case."""

    cases: list[LoadCase]
    case_types: Mapping[str, str]
    components: list[str]
    types: CaseTypes
    chosen: CombinationSet
    model: ModelList | None
    project: Project
    findings: Findings

    def __post_init__(self) -> None:
        count = len(self.cases)
        first = {case.name: n for n, case in reversed(list(enumerate(self.cases)))}
        self._picks = self.project.entry.loads.factored
        self._roles = Roles(
            [case.label for case in self.cases],
            np.full(count, LEFT_OUT),
            np.array([first[case.name] if case.is_extreme else -1 for case in self.cases]),
            np.zeros(count, dtype=bool),
        )
        self._left_out: set[str] = set()

    def assign(self) -> Roles:
        """The roles. What a reader should know of them goes to the findings."""
        self._check_picks()
        usable = {
            number: case
            for number, case in enumerate(self.cases)
            if case.kind != Kind.MODE and self.types.stated(case.name) != IGNORE
        }
        self.findings.ignored_cases += [
            case.name for case in self.cases if self.types.stated(case.name) == IGNORE
        ]
        whole = {number: case for number, case in usable.items() if self._is_whole(case)}
        parts = {number: case for number, case in usable.items() if number not in whole}
        self._advice = RoleAdvice(whole, parts, self.types, self._picks)
        given = self._take_as_given(whole)
        # A name that spells a sum says nothing of the other names, so none of them is left out.
        if all(case.kind == Kind.FACTORED or self._is_spelt(case) for case in whole.values()):
            for number, case in parts.items():
                self._combine_or_doubt(number, case)
        elif self._picks is None:
            self._beside_combinations(parts, given)
        else:
            self._left_out.update(case.name for case in parts.values())
        if spelt := {case.name for case in given.values() if self._is_spelt(case)}:
            self.findings.notices.append(
                f"Combinations by their names, and so not factored again: {_some(spelt)}."
            )
        in_use = [case.name for case in given.values()]
        if not self._roles.loads and (lacking := lacking_factor(in_use, self.types, self.chosen)):
            self.findings.notices.append(
                f"By their names, no combination has {lacking}: {_some(set(in_use))}. "
                "Give that one too, or see that the forces hold it."
            )
        self._expand()
        doubted = self._roles.doubts.keys() | self._roles.doubts_if_larger.keys()
        names = (case.name for number, case in parts.items() if number in doubted)
        self.findings.untyped_cases += [name for name in names if name and not self.types.of(name)]
        self.findings.combinations_in_use += [case.name for case in given.values() if case.name]
        return self._roles

    def _check_picks(self) -> None:
        for pattern in self._picks or ():
            if not any(_fits(case.name, pattern) for case in self.cases):
                raise self.project.place.at("loads", "factored").error(
                    f"The forces have no combination '{pattern}'."
                )

    def _is_picked(self, case: LoadCase) -> bool:
        # A pattern that is meant for combinations, such as D*, must not catch the dead load.
        if case.kind == Kind.CASE and self.types.of(case.name):
            return case.name.casefold() in map(str.casefold, self._picks or ())
        return any(_fits(case.name, pattern) for pattern in self._picks or ())

    def _is_whole(self, case: LoadCase) -> bool:
        is_listed = case.kind == Kind.UNSTATED and self.model and self.model.defines(case.name)
        is_marked = case.kind in (Kind.FACTORED, Kind.COMBINATION)
        return bool(is_marked or is_listed) or self._is_picked(case) or self._is_spelt(case)

    def _is_spelt(self, case: LoadCase) -> bool:
        """Whether nothing but its name, such as 1.2D+1.6L, shows that it is a combination."""
        if case.kind != Kind.UNSTATED or self._is_picked(case):
            return False
        if self.model and self.model.defines(case.name):
            return False
        factors = sum_in_name(case.name, self.types)
        # A type that is stated for D+L is believed. One for 1.4D would factor it twice.
        return factors is not None and (
            max(factors.values()) > 1 or not self.types.stated(case.name)
        )

    def _take_as_given(self, whole: dict[int, LoadCase]) -> dict[int, LoadCase]:
        roles, given = self._roles, {}
        for number, case in whole.items():
            if self._picks is None and self._is_passed_over(case):
                self._left_out.add(case.name)
                roles.doubts_if_larger[number] = (
                    f"the model does not design for '{case.name}', which exceeds every combination "
                    f"that it does; {self._advice.to_use_or_ignore(case)}"
                )
            elif self._picks is None or self._is_picked(case) or not case.name:
                given[number] = case
                roles.role[number], roles.mirrored[number] = AS_GIVEN, case.is_spectrum
                if case.is_spectrum and not case.is_extreme:
                    roles.envelope[number] = number
            else:
                self._left_out.add(case.name)
        for group in spectrum_groups(given, self.case_types, self.model):
            roles.envelope[group] = group[0]
            if len(group) == 1:
                roles.doubts[group[0]] = (
                    f"'{given[group[0]].name}' holds a response spectrum, whose forces have no "
                    "sign; give both its Max and its Min rows, under a 'step' column"
                )
        if self._picks is None:
            self._doubt_bare_types(given)
            self._doubt_service(given)
        return given

    @property
    def _is_by_strength(self) -> bool:
        return self.chosen.placed.entry.basis != "service"

    def _is_passed_over(self, case: LoadCase) -> bool:
        """Whether the model marks other combinations for strength, and this one as not."""
        if case.kind == Kind.FACTORED or not self.model or not self._is_by_strength:
            return False
        return self.model.is_not_for_strength(case.name)

    def _doubt_service(self, given: dict[int, LoadCase]) -> None:
        """Service forces do no harm beside factored ones, but cannot stand for them."""
        if not self._is_by_strength:
            return
        for number, case in given.items():
            # Under Mu, a bare D+L only says which loads were factored.
            if case.kind == Kind.FACTORED and is_bare_sum(case.name, self.types):
                continue
            if is_for_service(case.name, self.types, self.model):
                self._roles.doubts_if_alone[number] = (
                    f"its only forces are those of service combinations, such as '{case.name}'; "
                    "give its factored combinations or its load cases, or "
                    f"{self._advice.if_factored()}"
                )

    def _doubt_bare_types(self, given: dict[int, LoadCase]) -> None:
        """Under the headers of factored forces, a load type's name suggests unfactored ones."""
        names = {n: c.name for n, c in given.items() if c.kind == Kind.FACTORED and c.name}
        kinds = {n: kind for n, name in names.items() if (kind := self.types.of(name))}
        entries = [self.types.types[kind] for kind in set(kinds.values())]
        # Alone, names such as S1 and S2, or Wind and Seismic, are likelier those of combinations.
        with_dead = len(entries) > 1 and any(entry.always_acts for entry in entries)
        all_plain = all(map(self.types.is_plain, names.values()))
        if with_dead or (all_plain and not all(entry.reverses for entry in entries)):
            reason = (
                "load cases stand under Pu, Vu or Mu; head unfactored forces P, V and M, or "
                f"{self._advice.if_factored()}"
            )
            self._roles.doubts |= dict.fromkeys(kinds, reason)

    def _why_not_combined(self, case: LoadCase) -> str:
        kind = self.types.of(case.name)
        if not case.name:
            return "a row of its forces has no load case"
        if kind is None:
            return f"the load case '{case.name}' has no type; {self._advice.for_untyped(case)}"
        if not self.chosen.covers(kind):
            return f"the set '{self.chosen.name}' has no factor for {kind}"
        if (case.step or case.is_spectrum) and not self.types.types[kind].reverses:
            return f"'{case.name}' is an envelope, which cannot be added to other loads"
        return ""

    def _combine_or_doubt(self, number: int, case: LoadCase) -> None:
        roles = self._roles
        if reason := self._why_not_combined(case):
            roles.doubts[number] = reason
            return
        roles.role[number] = COMBINED
        load = Load(case.label, number, self.types.of(case.name) or "")
        turns: list[tuple[str, ...]] = [()]
        if case.is_extreme or case.is_spectrum:  # sizes without signs, so each turns on its own
            for group in _TURNS:
                if own := tuple(name for name in group if name in self.components):
                    turns += [(*turn, *own) for turn in turns]
        for turn in turns:
            suffix = f"[-{',-'.join(turn)}]" if turn else ""
            roles.loads.append(load._replace(name=load.name + suffix, turned=turn))

    def _beside_combinations(self, parts: dict[int, LoadCase], given: dict[int, LoadCase]) -> None:
        """The combinations given may be too few, or for service, so typed cases combine too."""
        typed = {
            number: self.types.types[self.types.of(case.name) or ""]
            for number, case in parts.items()
            if not self._why_not_combined(case)
        }
        has_dead = any(entry.always_acts for entry in typed.values())
        names = {case.name for case in given.values()}
        model = self.model
        held = model.held_by(names) if model else set()
        is_listed = bool(model and model.describes(names))
        combined = []
        for number, case in parts.items():
            # With nothing to hold it down, a lateral load would fail what is sound.
            if not case.name or (number in typed and (has_dead or not typed[number].reverses)):
                self._combine_or_doubt(number, case)
                combined.append(case.name)
            elif held & {case.name.casefold(), (self.types.of(case.name) or case.name).casefold()}:
                self._left_out.add(case.name)
            else:
                self._leave_out_unheld(number, case, is_listed)
        if any(combined):
            self.findings.notices.append(
                f"Beside the combinations given, these load cases were combined by "
                f"{self.chosen.title}: {_some(set(combined) - {''})}."
            )

    def _leave_out_unheld(self, number: int, case: LoadCase, is_listed: bool) -> None:
        """A case that no combination is known to hold."""
        roles, subject = self._roles, f"the load case '{case.name}'"
        is_typed = self.types.of(case.name) is not None
        remedy = self._advice.for_untyped(case)
        if is_typed:
            remedy = f"give a combination that holds it, or {self._advice.to_ignore(case)}"
        if is_listed:
            roles.doubts[number] = f"no combination in use holds {subject}; {remedy}"
        elif case.is_nonlinear and not is_typed:
            roles.doubts[number] = f"{subject} is nonlinear, and was not checked; {remedy}"
        else:
            self._left_out.add(case.name)
            roles.doubts_if_larger[number] = f"{subject} exceeds every combination; {remedy}"

    def _expand(self) -> None:
        roles, chosen, findings = self._roles, self.chosen, self.findings
        roles.loads.sort()
        by_type = self.types.by_type((load.name, load.kind) for load in roles.loads)
        roles.combinations = chosen.cases(by_type)
        roles.barred = chosen.cases(by_type, without=chosen.barrable)
        if self._left_out:
            findings.notices.append(
                "Left out of the forces, as they are not among the combinations in use: "
                f"{_some(self._left_out)}."
            )
        if by_type and (doubtful := chosen.unconfirmed(by_type)):
            findings.notices.append(
                f"In the set '{chosen.name}', no source confirmed the factors of "
                f"{listed(doubtful)}."
            )
        for text in chosen.assumptions(by_type, self.types.tables):
            findings.assumptions["forces", text] += 1
        if chosen.placed.entry.basis == "service" and (roles.role == AS_GIVEN).any():
            findings.assumptions[
                "forces", "forces that are already combined are service forces"
            ] += 1


def _fits(name: str, pattern: str) -> bool:
    return name == pattern or fnmatchcase(name.casefold(), pattern.casefold())


def _some(names: set[str]) -> str:
    shown = sorted(names)
    if len(shown) > _MOST_NAMED:
        shown[_MOST_NAMED:] = [counted(len(shown) - _MOST_NAMED, "other")]
    return listed(shown)
