"""Settles a run's options, loads its rules, and plans how each file will be read."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rccheck.audit.planning import likeliest_system, plan_reading, system_of
from rccheck.audit.rules import RuleChoice, require_units
from rccheck.containers.files import is_readable
from rccheck.errors import CheckError
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.combinations import CombinationSet, combination_set
from rccheck.tables.findings import Findings
from rccheck.tables.reading import Reading
from rccheck.tables.sources import (
    find_project,
    frame_sources,
    is_project,
    open_sources,
    projects_in,
)
from rccheck.units import SYSTEM_NAMES, SYSTEMS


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
    acceptance: str | None = None

    def command(self, book: Rulebook) -> str:
        """The command line that makes this run, with any acceptance that is not the code's own."""
        words = [path.as_posix() for path in self.paths] + [
            f"{name} (DataFrame)" for name, _ in self.frames
        ]
        for name in ("code", "units", "combinations"):
            if getattr(self, name):
                words += [f"--{name}", getattr(self, name)]
        if other := book.other_acceptance:
            words += ["--acceptance", self.acceptance or other.named_from(Path())]
        words += [word for path in self.rules for word in ("--rules", path.as_posix())]
        return shlex.join(["rccheck", "check", *words, *(["--strict"] if self.strict else [])])


def unused_project(paths: Sequence[Path]) -> str:
    """A warning for one who names a table, and expects the project file beside it to count."""
    if any((path.is_dir() and not is_readable(path)) or is_project(path) for path in paths):
        return ""
    beside = (project for path in paths for project in projects_in(path.parent))
    if found := next(beside, None):
        return f"{found.as_posix()} was NOT used. To use it, check its folder, or name it too."
    return ""


def prepare(options: Options, dry_run: bool = False) -> tuple[Reading, CombinationSet]:
    """With `dry_run`, a doubt about a sheet or the units is noted, and stops nothing."""
    if isinstance(options.units, str):
        options = replace(options, units=options.units.lower())
    if options.units not in (None, *SYSTEMS):
        raise CheckError(f"The units must be 'us' or 'si', not '{options.units}'.")
    project, findings = find_project(options.paths), Findings()
    if warning := unused_project(options.paths):
        findings.notices.append(warning)
    rules = RuleChoice.of(options.code, options.acceptance, options.rules, project)
    book = rules.book
    chosen = combination_set(
        book,
        options.combinations or project.entry.combinations,
        project.entry.loads.options(book, project.place),
    )
    if book.pack.basis == "strength" and chosen.placed.entry.basis == "service":
        raise CheckError(
            f"'{chosen.name}' combines service loads, and {book.pack.name} needs factored ones. "
            "Choose a strength set" + ("." if book.origin.is_users else ", or --code wsd.")
        )
    sources = open_sources(options.paths, project, findings) + frame_sources(
        options.frames, project
    )
    layouts = plan_reading(sources, book, findings, dry_run)
    used = {layout.source.grid.file for layout in layouts}
    findings.inputs = [entry for entry in findings.inputs if entry[1] in used]
    stated = options.units or project.entry.units
    likeliest = stated or likeliest_system(layouts, book, findings)
    try:
        system = system_of(layouts, book, stated if layouts else likeliest)
    except CheckError as error:
        if not dry_run:
            raise
        system = likeliest
        findings.notices.append(f"{error} Here they are read as {SYSTEM_NAMES[system]}.")
    require_units(book, system)
    tables = {layout.table.name for layout in layouts}
    tables |= {"beams", "columns"} if "model_members" in tables else set()
    pack = rules.pack(system, chosen, frozenset(tables))
    return Reading(pack, project, findings, layouts), chosen
