"""The project-file lines that settle what a load case or a combination is for."""

from collections.abc import Iterable, Mapping

from rccheck.errors import listed
from rccheck.loads.case_types import IGNORE, CaseTypes
from rccheck.loads.load_cases import Kind, LoadCase
from rccheck.project.remedies import project_remedy

_MOST_LISTED = 12
_PLACEHOLDER = "TYPE"


class RoleAdvice:
    """`factored` leaves out what it does not name, so each list here holds all that is in use."""

    def __init__(
        self,
        whole: Mapping[int, LoadCase],
        parts: Mapping[int, LoadCase],
        types: CaseTypes,
        picks: list[str] | None,
    ) -> None:
        self._types = types
        self._in_use = _names(whole.values()) if picks is None else picks
        self._untyped = [case for case in parts.values() if not types.of(case.name)]
        self._has_typed = len(self._untyped) < len(parts)

    def for_untyped(self, case: LoadCase) -> str:
        """For a case with no type. One that may be a combination must not be factored again."""
        kinds = listed([*self._types.types, IGNORE], "or")
        remedy = project_remedy("loads", {"cases": {case.name: _PLACEHOLDER}})
        as_case = f"{remedy}, with {kinds} for {_PLACEHOLDER}"
        if not _may_be_whole(case) and self._types.types:
            return as_case
        others = _names(filter(_may_be_whole, self._untyped))
        as_whole = self._factored([*self._in_use, case.name, *others])
        subject = "it is a whole combination"
        if len(others) > 1:
            subject = "it and the others with no type are whole combinations"
        if not self._types.types:
            return f"if {subject}, {as_whole}"
        return f"if {subject}, {as_whole}; if it is a single unfactored load, {as_case}"

    def if_factored(self) -> str:
        """For combinations that look unfactored."""
        return f"if they are all factored, {self._factored(self._in_use)}"

    def to_ignore(self, case: LoadCase) -> str:
        """For a case that is to take no part."""
        return project_remedy("loads", {"cases": {case.name: IGNORE}})

    def to_use_or_ignore(self, case: LoadCase) -> str:
        """For a combination that was left out."""
        return f"to check them all, {self._factored(self._in_use)}, or else {self.to_ignore(case)}"

    def _factored(self, names: list[str]) -> str:
        names = list(dict.fromkeys(names))
        takes_all = not self._has_typed and set(_names(self._untyped)) <= set(names)
        if len(names) > _MOST_LISTED and takes_all:
            names = ["*"]
        return project_remedy("loads", {"factored": names})


def _may_be_whole(case: LoadCase) -> bool:
    return case.kind != Kind.CASE or case.is_nonlinear


def _names(cases: Iterable[LoadCase]) -> list[str]:
    return sorted({case.name for case in cases} - {""})
