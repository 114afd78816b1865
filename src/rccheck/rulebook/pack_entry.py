"""What a pack.yaml may say of its code. `docs/writing-rules.md` describes each key."""

import re
from fnmatch import fnmatchcase
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from rccheck.rulebook.documents import Model, Names, as_list
from rccheck.units import SYSTEMS, System

# The keys that a pack takes from the one it extends, unless it gives its own.
INHERITED = frozenset(
    ["combinations", "basis", "units", "bare_citations", "strength_topics", "acceptance_topics"]
)
_CLAUSE_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)*")


class PackEntry(Model):
    """A code, or a way of acceptance."""

    name: Annotated[str, Field(min_length=1)]
    title: str = ""
    extends: str | None = None
    uses: Names = Field(default_factory=list)
    acceptance: str | None = None
    keeps: Names | None = None
    renumber: dict[str, str] | None = None
    combinations: str | None = None
    basis: Literal["strength", "service"] = "strength"
    units: Annotated[list[System], BeforeValidator(as_list), Field(min_length=1)] = Field(
        default_factory=lambda: list(SYSTEMS)
    )
    bare_citations: Names = Field(default_factory=lambda: ["§*"])
    strength_topics: Names = Field(default_factory=lambda: ["Strength"])
    acceptance_topics: Names = Field(default_factory=list)

    def is_bare(self, reference: str) -> bool:
        """Whether a citation names no document, and so is of this one."""
        return bool(reference) and any(fnmatchcase(reference, p) for p in self.bare_citations)

    def is_kept(self, clause_id: str) -> bool:
        """Whether a clause of the pack that this one extends stays."""
        return self.keeps is None or any(fnmatchcase(clause_id, p) for p in self.keeps)

    def renumbered(self, reference: str) -> str:
        """A citation of the pack that this one extends, in this one's numbers."""
        numbers = self.renumber or {}
        return _CLAUSE_NUMBER.sub(lambda number: numbers.get(number[0], number[0]), reference)
