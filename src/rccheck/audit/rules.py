"""Settles which rules a run has, and keeps them compiled for the runs that follow."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from rccheck.concrete.library import CONCRETE
from rccheck.errors import CheckError, did_you_mean
from rccheck.project.file import Project
from rccheck.rulebook.book import Rulebook, load_rulebook, rule_documents
from rccheck.rulebook.cell_kinds import check_cell_kinds
from rccheck.rulebook.codes import Code, find_acceptance, find_code
from rccheck.rulebook.combinations import CombinationSet, LoadOptions, combination_set
from rccheck.rulebook.compiler import compile_pack
from rccheck.rulebook.documents import Document, Place
from rccheck.rulebook.layers import lay_over
from rccheck.rulebook.pack import Pack
from rccheck.rulebook.rule_file import ParameterEntry, RuleFile
from rccheck.rulebook.users_rules import check_users_pack
from rccheck.units import SYSTEM_NAMES, System


@dataclass(frozen=True)
class RuleChoice:
    """All that decides a run's rules. The rest of the project file has no part in its equality."""

    code: Code
    acceptance: Code | None
    overlays: tuple[Document, ...]
    parameters: tuple[tuple[str, str], ...]
    disabled: tuple[tuple[str, str], ...]
    project_name: str
    project: Place = field(compare=False)

    @staticmethod
    def of(
        code: str | None = None,
        acceptance: str | None = None,
        rules: Sequence[Path] = (),
        project: Project | None = None,
    ) -> "RuleChoice":
        """The caller's choices, else the project's, whose paths start from its own folder."""
        project = project or Project.none()
        entry, folder, place = project.entry, project.folder, project.place
        found = find_code(code) if code else find_code(entry.code, folder, place.at("code"))
        judged_by = None
        if acceptance:
            judged_by = find_acceptance(acceptance)
        elif entry.acceptance:
            judged_by = find_acceptance(entry.acceptance, folder, place.at("acceptance"))
        overlays = rule_documents([*(folder / path for path in entry.rules), *rules], folder)
        parameters, disabled = tuple(entry.parameters.items()), tuple(entry.disable.items())
        name = place.document.name
        return RuleChoice(found, judged_by, tuple(overlays), parameters, disabled, name, place)

    @property
    def book(self) -> Rulebook:
        """The rules, not yet compiled."""
        return _kept_book(self)

    def pack(self, system: System, chosen: CombinationSet, tables: frozenset[str]) -> Pack:
        """The rules compiled, at least for these tables."""
        book, options = chosen.book, chosen.options
        only = None if book.has_rules_of_a_user else tables
        values = tuple(options.values.items())
        try:
            return _kept_pack(
                book, system, chosen.name, values, options.permanent, options.cases, only
            )
        except CheckError:
            # A kept book points into the project file that first asked for it, not this one.
            fresh = _book(self)
            return compile_pack(
                fresh, CONCRETE, system, combination_set(fresh, chosen.name, options), only
            )


def require_units(book: Rulebook, system: System) -> None:
    """Refuses a system of units for which the rules have no constants."""
    if system not in book.systems:
        own = book.systems[0]
        raise CheckError(
            f"{book.title} is written for {SYSTEM_NAMES[own]} units, not {SYSTEM_NAMES[system]}. "
            f"Give --units {own}, and state the unit of each column that is in another."
        )


def _book(choice: RuleChoice) -> Rulebook:
    book = load_rulebook(choice.code, choice.overlays, choice.acceptance)
    check_cell_kinds(book, CONCRETE)  # headers are read before any formula is compiled
    check_users_pack(book)
    if choice.parameters:
        values = {name: ParameterEntry(value=value) for name, value in choice.parameters}
        file = RuleFile(parameters=values)
        book.users_own += lay_over(book, choice.project.document, file, choice.project_name)
    for name, reason in choice.disabled:
        if disabled := book.clauses.pop(name, None):
            book.set_aside.append(disabled)
            book.switched_off[name] = reason
        elif not _is_of_another_edition(name, book):
            message = f"There is no clause '{name}'.{did_you_mean(name, book.clauses)}"
            raise choice.project.at("disable", name).error(message)
    return book


def _is_of_another_edition(clause_id: str, book: Rulebook) -> bool:
    """Switching off such a clause is no slip."""
    if clause_id in book.dropped:
        return True
    return not book.origin.is_users and clause_id in load_rulebook().clauses


_kept_book = lru_cache(maxsize=16)(_book)


@lru_cache(maxsize=64)
def _kept_pack(
    book: Rulebook,
    system: System,
    combinations: str,
    options: tuple[tuple[str, float], ...],
    permanent: tuple[str, ...],
    cases: tuple[tuple[str, tuple[str, ...]], ...],
    tables: frozenset[str] | None,
) -> Pack:
    chosen = combination_set(book, combinations, LoadOptions(dict(options), permanent, cases))
    return compile_pack(book, CONCRETE, system, chosen, tables)
