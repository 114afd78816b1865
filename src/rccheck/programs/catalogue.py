"""What the files of `rules/data/programs` may say, and the words for each kind of load case."""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cache
from typing import Literal

from pydantic import Field

from rccheck.rulebook.book import data_document, data_files
from rccheck.rulebook.documents import Model, Names


class UnitClue(Model):
    """Headers of steel areas, and the sizes that they can have under each unit of length."""

    headers: Names
    sizes: dict[str, tuple[float, float]]


class ProgramTable(Model):
    """`columns` gives each meaning's headers. `slots` holds more, a set for each row made.

    `docs/other-programs.md` describes the other keys.
    """

    titles: Names
    table: str
    columns: dict[str, Names]
    slots: list[dict[str, Names]] = Field(default_factory=list)
    constants: dict[str, str] = Field(default_factory=dict)
    negated: Names = Field(default_factory=list)
    known_by: Names = Field(default_factory=list)
    spelt: Names = Field(default_factory=list)
    untried: bool = False
    assumptions: Names = Field(default_factory=list)
    carried: Names = Field(default_factory=list)
    key_pattern: str = ""
    whichever_filled: Names = Field(default_factory=list)
    ends: Literal["section_forces", "end_forces"] | None = None
    zones: dict[str, str] = Field(default_factory=dict)
    unconfirmed_signs: dict[str, str] = Field(default_factory=dict)
    says_nothing: dict[str, Names] = Field(default_factory=dict)
    unit_clue: UnitClue | None = None

    def headers_of(self, name: str) -> list[str]:
        """Every header that is read as one of our columns."""
        return [own for columns in (self.columns, *self.slots) for own in columns.get(name, ())]


class Program(Model):
    """The tables of one program. Of those not read, `unused` says what each holds."""

    name: str
    title_prefix: str = ""
    own_headers: Names = Field(default_factory=list)
    own_axes: dict[str, str] = Field(default_factory=dict)
    tables: list[ProgramTable]
    unused: dict[str, Names] = Field(default_factory=dict)
    unused_headers: dict[str, Names] = Field(default_factory=dict)
    harmless: Names = Field(default_factory=list)


class OtherAxes(Model):
    """Headers that give away a program's own axes, and for each convention, what they mean."""

    known_by: list[Names]
    conventions: dict[str, dict[str, str]]


class CaseWords(Model):
    """Regular expressions for a kind of load case: for its stated type, and for its name."""

    types: str
    names: str | None = None

    def match(self, name: str, case_type: str) -> bool:
        """By its type, and by its name only if it has no type."""
        if case_type:
            return bool(re.search(self.types, case_type, re.IGNORECASE))
        return bool(self.names and re.fullmatch(self.names, name, re.IGNORECASE))


class CaseKinds(Model):
    """The kinds of load case that are treated apart."""

    combination: CaseWords
    mode: CaseWords
    spectrum: CaseWords
    nonlinear: CaseWords
    service: CaseWords
    strength: CaseWords


class Catalogue(Model):
    """All that is known of programs."""

    programs: list[Program]
    other_axes: OtherAxes
    case_kinds: CaseKinds


@cache
def catalogue() -> Catalogue:
    """The files, read once. A later file with the same `name` adds tables to that program."""
    programs: dict[str, Program] = {}
    for file in data_files("programs"):
        program = data_document(file).load(Program)
        if program.name in programs:
            programs[program.name].tables.extend(program.tables)
            programs[program.name].unused.update(program.unused)
            programs[program.name].unused_headers.update(program.unused_headers)
        else:
            programs[program.name] = program
    return Catalogue(
        programs=list(programs.values()),
        other_axes=data_document("axes.yaml").load(OtherAxes),
        case_kinds=data_document("case_kinds.yaml").load(CaseKinds),
    )


def is_among(title: str, patterns: Iterable[str]) -> bool:
    """Whether a title fits one of the patterns, in which * stands for any text."""
    return any(fnmatchcase(title.casefold(), pattern.casefold()) for pattern in patterns)
