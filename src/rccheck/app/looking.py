"""How each of the job's sheets is read, as `rccheck inspect` finds it."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from rccheck.app.entries import path_of
from rccheck.app.job import Job
from rccheck.audit.audit import Progress
from rccheck.audit.planning import system_of
from rccheck.audit.setup import Options, prepare
from rccheck.containers.files import open_file
from rccheck.containers.grid import Grid
from rccheck.errors import CheckError
from rccheck.evaluation.rows import Sheet
from rccheck.loads.assemble import assemble
from rccheck.project.file import Project
from rccheck.project.file_entry import FileEntry
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.schemas import declare_tables
from rccheck.tables.findings import Problem, UnknownSheet
from rccheck.tables.headers import Vocabulary
from rccheck.tables.layout import NO_KNOWN_TABLE, best_header
from rccheck.tables.plan import Layout
from rccheck.tables.reading import input_tables
from rccheck.tables.sheet_reader import SheetReader
from rccheck.tables.sources import Source, is_ignored


@lru_cache(maxsize=4)
def vocabularies(book: Rulebook) -> dict[str, Vocabulary]:
    """The kinds of table that a user can give, each with the headers that it answers to."""
    tables = input_tables(declare_tables(book, book.systems[0]))
    return {name: Vocabulary(table) for name, table in tables.items() if not table.entry.internal}


@dataclass(eq=False)
class SheetView:
    """The `number`th table on a sheet, with its `reader`; or else the `reason` that it has none."""

    look: "Look"
    path: Path
    title: str
    number: int = 0
    reader: SheetReader | None = None
    reason: str = ""
    is_left_out: bool = False

    @property
    def file(self) -> str:
        """Its path from the job's folder."""
        return self.path.relative_to(self.look.job.folder).as_posix()

    @property
    def label(self) -> str:
        """Its name on the page."""
        return str(Sheet(self.file, self.title)) + (
            f", table {self.number + 1}" * bool(self.number)
        )

    @property
    def address(self) -> dict[str, Any]:
        """What picks it out in a link."""
        return {"file": self.file, "sheet": self.title, "n": str(self.number)}

    @property
    def siblings(self) -> list["SheetView"]:
        """The tables on its sheet, itself among them."""
        return [v for v in self.look.sheets if (v.path, v.title) == (self.path, self.title)]

    @property
    def problems(self) -> list[Problem]:
        """Its rejected cells."""
        if not self.reader:
            return []
        first, reading = self.reader.first_sheet, self.look.reading
        own = reading.sheets[first : first + len(self.reader.slots)]
        return [p for p in reading.findings.problems if any(p.sheet is sheet for sheet in own)]

    @property
    def needs_a_look(self) -> bool:
        """Whether a table or a column that could matter goes unread, or a unit is in doubt."""
        if self.reader:
            return any(c.is_unknown or c.likely_unit for c in self.reader.record.columns)
        is_cover = self.reason == NO_KNOWN_TABLE and not self.unknown and len(self.look.sheets) > 1
        return not self.is_left_out and not is_cover

    @property
    def unknown(self) -> UnknownSheet | None:
        """What could be guessed of it, if no table was recognised."""
        own = (self.path.name, self.title)
        sheets = self.look.reading.findings.unknown_sheets
        return next((each for each in sheets if (each.sheet.file, each.sheet.name) == own), None)

    @property
    def objection(self) -> str:
        """Why it is not read, where there is more to say than that its headers are unknown."""
        return "" if self.unknown or self.reason == NO_KNOWN_TABLE else self.reason

    @cached_property
    def settings(self) -> FileEntry:
        """What the project file says of it."""
        if self.reader:
            return self.reader.layout.source.settings
        project = self.look.reading.project
        stated = [entry for entry in project.entry.files if isinstance(entry, FileEntry)]
        own = [entry for entry in stated if path_of(entry.path) == self.file]
        fitting = [entry for sheet in (self.title, None) for entry in own if entry.sheet == sheet]
        return project.settings(fitting[0] if fitting else self.file)

    @cached_property
    def raw_grid(self) -> Grid:
        """Its cells as the file has them."""
        sheets = open_file(self.path, self.file, self.settings.encoding)
        return next(sheet for sheet in sheets if sheet.title == self.title).read()

    @cached_property
    def layout(self) -> Layout:
        """How it is read; or, with no fields, how it is likeliest to be."""
        if self.reader:
            return self.reader.layout
        known = vocabularies(self.look.reading.pack.book)
        settings, table = self.settings, self.settings.table
        if self.unknown:
            table = table or self.unknown.table
            if settings.header_row is None:
                settings = settings.model_copy(update={"header_row": self.unknown.header_row})
        source = Source(self.raw_grid, settings, self.look.reading.project.place, True)
        names = [table] if table in known else list(known)
        drafts = [best_header(source, known[name]) for name in names if name]
        return max(drafts, key=lambda draft: (draft.score, draft.table.entry.takes_forces))


class Look:
    """Reads the job, and checks nothing. `error` is what would stop a check after the layouts."""

    def __init__(self, job: Job, progress: Progress) -> None:
        self.job, self.error = job, ""
        self.reading, chosen = prepare(Options([job.folder]), True)
        try:
            assemble(self.reading, chosen, progress("Reading", None))
        except CheckError as error:
            self.error = str(error)
        inputs = [path for path, _, _ in self.reading.findings.inputs]
        listed = [p for p in inputs if p.is_relative_to(job.folder) and ".." not in p.parts]
        paths = dict.fromkeys([*job.tables(), *listed])
        self.sheets = [view for path in paths if job.holds(path) for view in self._views(path)]

    @property
    def needs_units(self) -> bool:
        """Whether the job waits for the user to choose its system of units."""
        if not self.reading.layouts or any(s.likely_units for s in self.reading.findings.sheets):
            return False
        try:
            system_of(self.reading.layouts, self.reading.pack.book)
        except CheckError:
            return True
        return False

    def find(self, file: str, sheet: str, number: str) -> SheetView:
        """The sheet that a link names."""
        own = [view for view in self.sheets if (view.file, view.title) == (file, sheet)]
        if not own:
            raise CheckError(f"{Sheet(file, sheet)} is not among the job's tables.")
        return next((view for view in own if str(view.number) == number), own[0])

    def _views(self, path: Path) -> list[SheetView]:
        findings, project = self.reading.findings, self.reading.project
        name = next((name for own, name, _ in findings.inputs if own == path), path.name)
        skipped = dict(findings.skipped)
        if name in skipped and not _takes_file(project, path):
            return [SheetView(self, path, "", reason=skipped[name], is_left_out=True)]
        views = []
        for sheet in open_file(path, name, None):
            label = str(Sheet(name, sheet.title))
            readers = [r for r in self.reading.readers if str(r.layout.source.grid) == label]
            views += [SheetView(self, path, sheet.title, n, r) for n, r in enumerate(readers)]
            if not readers:
                reason = skipped.get(label, "")
                is_left_out = sheet.hidden or reason == "empty"
                is_left_out |= is_ignored(project, label, sheet.title or label)
                views.append(SheetView(self, path, sheet.title, 0, None, reason, is_left_out))
        return views


def _takes_file(project: Project, path: Path) -> bool:
    listed = {path_of(e if isinstance(e, str) else e.path) for e in project.entry.files}
    takes_folder = not listed or "." in listed
    return path.name in listed or (takes_folder and not is_ignored(project, path.name))
