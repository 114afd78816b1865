"""Recognises the tables that analysis programs export, from `rules/data/programs`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rccheck.errors import CheckError
from rccheck.programs.catalogue import Program, ProgramTable, catalogue, is_among
from rccheck.programs.fields import (
    MissingUnitsError,
    export_layout,
    header_positions,
    is_force,
    is_units_row,
    stated_columns,
)
from rccheck.project.remedies import project_remedy
from rccheck.tables.findings import Findings
from rccheck.tables.headers import Vocabulary, key
from rccheck.tables.plan import Layout
from rccheck.tables.sources import Source

_MOST_TITLE_ROW = 20


class _Title(NamedTuple):
    program: Program
    text: str
    row: int
    in_corner: bool

    @property
    def holds(self) -> str:
        """What the table holds, if it is listed as one that matters and is not read."""
        unused = self.program.unused
        return next((what for what in unused if is_among(self.text, unused[what])), "")


def _titles(source: Source) -> Iterator[_Title]:
    # A table that was pasted into a sheet seldom starts in A1.
    for row, cells in enumerate(source.grid.top[:_MOST_TITLE_ROW]):
        text = next(filter(None, cells), "")
        for program in catalogue().programs:
            if program.title_prefix and text.upper().startswith(program.title_prefix):
                title = text[len(program.title_prefix) :]
                title = re.split(r" - (?=ACI)", title)[0]
                yield _Title(program, " ".join(title.split()), row, row == 0 and bool(cells[0]))


def program_layout(source: Source, vocabularies: dict[str, Vocabulary]) -> Layout | str | None:
    """The layout, the reason for skipping the sheet, or None if no program wrote it."""
    if source.settings.table:
        return _by_headers(source, vocabularies)
    titles = list(_titles(source))
    for title in titles:
        for entry in title.program.tables:
            if key(title.text) in map(key, entry.titles) and entry.table in vocabularies:
                first = _header_row(source, entry, title.row)
                vocabulary = vocabularies[entry.table]
                return export_layout(source, title.program, entry, vocabulary, first, True)
    for title in titles:
        # Elsewhere, "Table: ..." may be the caption of someone's own schedule.
        if title.in_corner or title.holds:
            return f"an {title.program.name} table that rccheck does not use"
    if holds := _unread_by_headers(source):
        return f"a program's {holds}, which rccheck does not use"
    return _by_headers(source, vocabularies)


def _header_rows(source: Source) -> Iterator[tuple[int, dict[str, int]]]:
    """Each row that could hold headers, with its columns by their keys."""
    for row, cells in enumerate(
        source.grid.top[: 1 if source.grid.names_its_columns else _MOST_TITLE_ROW]
    ):
        if sum(any(map(str.isalpha, cell)) for cell in cells) > max(1, sum(map(bool, cells)) / 2):
            yield row, header_positions(cells)


def _by_headers(source: Source, vocabularies: dict[str, Vocabulary]) -> Layout | None:
    """A table with no title is known by its headers."""
    known = [
        (program, entry)
        for program in catalogue().programs
        for entry in program.tables
        if entry.known_by and entry.table in vocabularies
        if source.settings.table in (None, entry.table)
    ]
    if not known:
        return None
    for row, position in _header_rows(source):
        for program, entry in known:
            if not set(entry.spelt) <= set(source.grid.top[row]):
                continue
            if all(position.keys() & map(key, entry.headers_of(name)) for name in entry.known_by):
                try:
                    vocabulary = vocabularies[entry.table]
                    return export_layout(source, program, entry, vocabulary, row, False)
                except MissingUnitsError:
                    if source.settings.columns:  # the project's own mapping has the run's units
                        return None
                    raise
    return None


def _unread_by_headers(source: Source) -> str:
    """What a table with no title holds, if its headers are of one that matters and is not read."""
    for _, position in _header_rows(source):
        for program in catalogue().programs:
            for holds, headers in program.unused_headers.items():
                if position.keys() & map(key, headers):
                    return holds
    return ""


def account_for_exports(layouts: list[Layout], findings: Findings) -> None:
    """Says which layouts are untried, and refuses a mapping that fits none of a file's tables."""
    untried: dict[str, dict[str, None]] = {}
    obeyed: dict[int, set[str]] = {}
    for layout in layouts:
        settings = layout.source.settings
        names = stated_columns(layout) if layout.program else settings.columns
        obeyed.setdefault(id(settings), set()).update(names)
        if layout.is_untried:
            untried.setdefault(layout.program, {})[layout.source.grid.file] = None
    for source in (layout.source for layout in layouts):
        for name, references in source.settings.columns.items():
            if name not in obeyed[id(source.settings)]:
                raise source.place.at("columns", name).error(
                    f"No table of {source.grid.file} has a column '{references[0]}' that can be "
                    f"read as '{name}'. Mend this line, or take it out."
                )
    for program, files in untried.items():
        findings.notices.append(
            f"{', '.join(files)}: read as {program} output. The layout follows the vendor's "
            "documents and others' accounts of it, and was not tried on a real file. Hold one "
            "member's figures against the program."
        )


def unused_table(source: Source) -> str | None:
    """For a skipped sheet that holds forces, or changes a member: what is lost, and the remedy."""
    title = next(_titles(source), None)
    holds = _held_under(title, source) if title else _unread_by_headers(source)
    if not holds:
        return None
    subject = f"'{title.text}'" if title else "it"
    remedy = project_remedy("ignore", [source.grid.sheet or source.grid.file])
    return (
        f"{source.grid}: {subject} holds {holds}, which rccheck does not use. Allow for them "
        f"another way, then {remedy}."
    )


def _held_under(title: _Title, source: Source) -> str:
    rows = [cells for cells in source.grid.top[title.row + 1 :] if any(cells)]
    has_units = len(rows) > 1 and is_units_row(rows[1], rows[0])
    if len(rows) < 2 + has_units:
        return ""
    if title.holds or is_among(title.text, title.program.harmless):
        return title.holds
    units = rows[1] if has_units else [""] * len(rows[0])
    return "forces" if any(map(is_force, rows[0], units)) else ""


def _header_row(source: Source, entry: ProgramTable, title_row: int) -> int:
    """The row under the title that has most of the table's headers."""
    top = source.grid.top
    known = {key(spelling) for spellings in entry.columns.values() for spelling in spellings}
    rows = range(title_row + 1, min(title_row + _MOST_TITLE_ROW, len(top)))
    found = {row: len(known.intersection(map(key, top[row]))) for row in rows}
    if not any(found.values()):
        raise CheckError(
            f"{source.grid}: the headers of '{entry.titles[0]}' were not found under its title. "
            "Export the table again."
        )
    return max(found, key=found.__getitem__)
