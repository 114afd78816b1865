"""Decides what each named case in the forces is for: used as it is, combined, or left out."""

from dataclasses import dataclass, field
from fnmatch import fnmatchcase

import numpy as np

from rccheck.errors import counted, listed
from rccheck.loads.case_types import IGNORE, CaseTypes
from rccheck.loads.intake import LoadCase
from rccheck.project.file import Project
from rccheck.rulebook.combinations import Combination, CombinationSet
from rccheck.tables.findings import Findings

LEFT_OUT, AS_GIVEN, COMBINED, UNKNOWN = range(4)
_MOST_NAMED = 12


@dataclass
class Roles:
    """For each case number: its role, its label, and why it cannot be used.

    `loads` lists the load cases that combine: name, case number, and the components turned.
    """

    role: np.ndarray
    labels: list[str]
    reasons: dict[int, str] = field(default_factory=dict)
    loads: list[tuple[str, int, tuple[str, ...]]] = field(default_factory=list)
    always: list[int] = field(default_factory=list)
    combinations: list[Combination] = field(default_factory=list)
    in_full: list[Combination] = field(default_factory=list)


def assign_roles(
    cases: list[LoadCase],
    types: CaseTypes,
    chosen: CombinationSet,
    project: Project,
    defined: set[str],
    findings: Findings,
) -> Roles:
    """`defined` holds the names that the model lists as combinations."""
    picked = project.entry.loads.factored
    labels = [" ".join(filter(None, (case.name, case.extreme.capitalize()))) for case in cases]
    roles = Roles(np.full(len(cases), LEFT_OUT), labels)

    def matches(case: LoadCase, pattern: str) -> bool:
        return fnmatchcase(case.name.casefold(), pattern.casefold()) or case.name == pattern

    def is_picked(case: LoadCase) -> bool:
        return any(matches(case, pattern) for pattern in picked or ())

    for pattern in picked or ():
        if not any(matches(case, pattern) for case in cases):
            raise project.place.at("loads", "factored").error(
                f"The forces have no combination '{pattern}'."
            )
    whole = [
        case.kind in ("factored", "combination")
        or (not case.kind and (case.name in defined or is_picked(case)))
        for case in cases
    ]
    has_whole = any(
        is_whole and case.kind != "factored" for is_whole, case in zip(whole, cases, strict=True)
    )
    given = [case.name for case in cases if case.kind == "factored"]
    misplaced = len(set(given)) > 1 and "D" in given and all(types.of(name) for name in given)
    typed: list[tuple[str, str]] = []
    left_out = []
    for number, case in enumerate(cases):
        kind = types.stated(case.name) if has_whole and case.kind else types.of(case.name)
        if case.kind == "mode" or kind == IGNORE:
            continue
        if whole[number] and misplaced:
            roles.reasons[number] = (
                "load cases stand under Pu, Vu or Mu; head unfactored forces P, V and M"
            )
        elif whole[number] and (picked is None or is_picked(case) or not case.name):
            roles.role[number] = AS_GIVEN
        elif whole[number] or (has_whole and (picked is not None or kind is None)):
            left_out.append(case.name)
        elif not case.name:
            roles.reasons[number] = "a row of its forces has no load case"
        elif kind is None:
            roles.reasons[number] = (
                f"the load case '{case.name}' has no type; "
                f"add 'loads: {{cases: {{{case.name}: D}}}}' "
                "to rccheck.yaml, with its own type in place of D"
            )
        elif not chosen.covers(kind):
            roles.reasons[number] = f"the set '{chosen.name}' has no factor for {kind}"
        elif case.extreme and not types.types[kind].reverses:
            roles.reasons[number] = (
                f"'{case.name}' is an envelope, which cannot be added to other loads"
            )
        else:
            roles.role[number] = COMBINED
            if types.types[kind].always_acts:
                roles.always.append(number)
            for name, turned in _variants(labels[number], case):
                roles.loads.append((name, number, turned))
                typed.append((name, kind))
    roles.role[list(roles.reasons)] = UNKNOWN
    by_type = types.by_type(typed)
    roles.combinations = chosen.cases(by_type)
    roles.in_full = chosen.cases(by_type, without=chosen.barrable)
    if left_out:
        names = sorted(set(left_out))
        if len(names) > _MOST_NAMED:
            names[_MOST_NAMED:] = [counted(len(names) - _MOST_NAMED, "other")]
        findings.notices.append(
            f"Left out of the forces, as they are not among the combinations in use: "
            f"{listed(names)}."
        )
    _note_assumptions(roles, by_type, chosen, findings)
    return roles


def _note_assumptions(
    roles: Roles, by_type: dict[str, list[str]], chosen: CombinationSet, findings: Findings
) -> None:
    if doubtful := chosen.unconfirmed(by_type) if by_type else ():
        findings.notices.append(
            f"In the set '{chosen.name}', no source confirmed the factors of {listed(doubtful)}."
        )
    for text in chosen.assumptions(by_type):
        findings.assumptions["forces", text] += 1
    if chosen.placed.entry.basis == "service" and (roles.role == AS_GIVEN).any():
        findings.assumptions["forces", "forces that are already combined are service forces"] += 1


def _variants(label: str, case: LoadCase) -> list[tuple[str, tuple[str, ...]]]:
    """A response spectrum gives sizes without signs, so its components turn independently."""
    if case.extreme not in ("max", "min"):
        return [(label, ())]
    return [
        (label, ()),
        (f"{label}[-P]", ("P",)),
        (f"{label}[-My]", ("My",)),
        (f"{label}[-P,-My]", ("P", "My")),
    ]
