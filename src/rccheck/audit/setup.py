"""Settles a run's options, loads its rules, and plans how each file will be read."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from rccheck.audit.planning import plan_reading, system_of
from rccheck.containers.files import is_readable
from rccheck.errors import CheckError, did_you_mean
from rccheck.project.file import Project
from rccheck.rulebook.book import DEFAULT_CODE, Rulebook, lay_over, load_rulebook, rule_documents
from rccheck.rulebook.combinations import CombinationSet, combination_set
from rccheck.rulebook.compiler import compile_pack
from rccheck.rulebook.documents import Document
from rccheck.rulebook.pack import Pack
from rccheck.rulebook.rule_file import ParameterEntry, RuleFile
from rccheck.tables.findings import Findings
from rccheck.tables.reading import Reading
from rccheck.tables.sources import (
    find_project,
    frame_sources,
    is_project,
    open_sources,
    projects_in,
)
from rccheck.units import SYSTEMS, System


@dataclass(frozen=True)
class Options:
    """What the caller asked for. Anything left out comes from the project file."""

    paths: Sequence[Path]
    frames: Sequence[tuple[str, object]] = ()
    code: str | None = None
    units: str | None = None
    combinations: str | None = None
    rules: Sequence[Path] = ()
    strict: bool = False

    @property
    def command(self) -> str:
        """The command line that makes this run."""
        words = [path.as_posix() for path in self.paths] + [
            f"{name} (DataFrame)" for name, _ in self.frames
        ]
        for name in ("code", "units", "combinations"):
            if getattr(self, name):
                words += [f"--{name}", getattr(self, name)]
        words += [word for path in self.rules for word in ("--rules", path.as_posix())]
        return shlex.join(["rccheck", "check", *words, *(["--strict"] if self.strict else [])])


@lru_cache(maxsize=16)
def _rulebook(project: Project, code: str | None, overlays: tuple[Document, ...]) -> Rulebook:
    """Kept, like the pack, for a program that checks many tables under the same rules."""
    entry = project.entry
    book = load_rulebook(code or entry.code or DEFAULT_CODE, overlays)
    if entry.parameters:
        values = {name: ParameterEntry(value=value) for name, value in entry.parameters.items()}
        lay_over(
            book, project.place.document, RuleFile(parameters=values), project.place.document.name
        )
    for name, reason in entry.disable.items():
        if disabled := book.clauses.pop(name, None):
            book.set_aside.append(disabled)
            book.switched_off[name] = reason
        elif name not in load_rulebook().clauses:  # a clause of another edition is no slip
            message = f"There is no clause '{name}'.{did_you_mean(name, book.clauses)}"
            raise project.place.at("disable", name).error(message)
    return book


@lru_cache(maxsize=64)
def _pack(
    project: Project, book: Rulebook, system: System, name: str, tables: frozenset[str]
) -> Pack:
    return compile_pack(
        book,
        system,
        combination_set(book, name, project.entry.loads.options(book, project.place)),
        tables,
    )


def unused_project(paths: Sequence[Path]) -> str:
    """A warning for one who names a table, and expects the project file beside it to count."""
    if any((path.is_dir() and not is_readable(path)) or is_project(path) for path in paths):
        return ""
    beside = (project for path in paths for project in projects_in(path.parent))
    if found := next(beside, None):
        return f"{found.as_posix()} was NOT used. To use it, check its folder, or name it too."
    return ""


def prepare(options: Options, only_looking: bool = False) -> tuple[Reading, CombinationSet]:
    """With `only_looking`, a doubt about a sheet or the units is noted, and stops nothing."""
    if isinstance(options.units, str):
        options = replace(options, units=options.units.lower())
    if options.units not in (None, *SYSTEMS):
        raise CheckError(f"The units must be 'us' or 'si', not '{options.units}'.")
    project, findings = find_project(options.paths), Findings()
    if warning := unused_project(options.paths):
        findings.notices.append(warning)
    rule_paths = [*(project.folder / path for path in project.entry.rules), *options.rules]
    book = _rulebook(project, options.code, tuple(rule_documents(rule_paths, project.folder)))
    chosen = combination_set(
        book,
        options.combinations or project.entry.combinations,
        project.entry.loads.options(book, project.place),
    )
    if book.pack.basis == "strength" and chosen.placed.entry.basis == "service":
        raise CheckError(
            f"'{chosen.name}' combines service loads, and {book.pack.name} needs factored ones. "
            "Choose a strength set, or --code wsd."
        )
    sources = open_sources(options.paths, project, findings) + frame_sources(
        options.frames, project
    )
    layouts = plan_reading(sources, book, findings, only_looking)
    used = {layout.source.grid.file for layout in layouts}
    findings.inputs = [entry for entry in findings.inputs if entry[1] in used]
    try:
        system = options.units or project.entry.units or system_of(layouts, book)
    except CheckError as error:
        if not only_looking:
            raise
        system = "us"
        findings.notices.append(f"{error} Here they are read as inch-pound.")
    tables = {layout.table.name for layout in layouts}
    tables |= {"beams", "columns"} if "model_members" in tables else set()
    pack = _pack(project, book, system, chosen.name, frozenset(tables))
    return Reading(pack, project, findings, layouts), chosen
