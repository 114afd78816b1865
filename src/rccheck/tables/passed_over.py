"""Names what a run passed over though it looks like a table of the job, such as a hidden sheet."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice, zip_longest
from pathlib import Path, PurePath

from rccheck.containers.files import is_readable, open_file
from rccheck.containers.grid import Grid
from rccheck.containers.previews import previews
from rccheck.errors import CheckError
from rccheck.project.file import PROJECT_FILE
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.tables.findings import Findings
from rccheck.tables.headers import Vocabulary, key, words
from rccheck.tables.plan import Layout
from rccheck.tables.sources import PassedOver, Source, is_ignored, is_misnamed_project
from rccheck.tables.spellings import table_spellings

# What is passed over must not slow a run. Past these limits only a file's name counts.
_MOST_FILES_SEEN, _MOST_FILES_OPENED, _MOST_BYTES_OPENED = 5000, 50, 20_000_000
_LEAST_COLUMNS = 3
_SET_ASIDE = f"or name it under 'ignore' in {PROJECT_FILE}."


class _Words(Model):
    documents: dict[str, list[str]]
    superseded: list[str]
    also_in_names: list[str]
    kept_things: list[str]
    software: list[str]
    outputs: list[str]
    lists: list[str]


@cache
def _known() -> _Words:
    return data_document("passed_over.yaml").load(_Words)


def note_hidden(
    source: Source,
    recognise: Callable[[Source], Layout | str],
    vocabularies: dict[str, Vocabulary],
    findings: Findings,
) -> None:
    """Notes a source that is kept out of the run as unused, if it seems to hold a table."""
    finder = _TableFinder(source, recognise, vocabularies)
    if source.passed_over:
        sentence = _about_path(source.passed_over, finder)
    else:
        sentence = _about_sheet(source.grid, finder)
    if sentence:
        findings.unused.append(sentence)


@dataclass
class _TableFinder:
    """Each method gives the name of the table that something seems to hold, or nothing."""

    source: Source
    recognise: Callable[[Source], Layout | str]
    vocabularies: dict[str, Vocabulary]

    def by_name(self, *names: str) -> str:
        for name in names:
            own = words(name)
            runs = {key("".join(own[i : i + n])) for i in range(len(own)) for n in (1, 2, 3)}
            for table, vocabulary in self.vocabularies.items():
                if runs & table_spellings(vocabulary.table):
                    return table
        return ""

    def by_content(self, grid: Grid) -> str:
        try:
            layout = self.recognise(replace(self.source, grid=grid))
        except CheckError:  # what would stop a run, such as two columns with one meaning
            return self._by_headers(grid)
        if isinstance(layout, str) or not any(map(any, grid.top[layout.skip :])):
            return ""
        entry = layout.table.entry
        needed = {entry.sets.value, entry.sets.average} if entry.sets else set()
        has_items = layout.title_prefix or layout.names & {entry.id, *needed}
        if not has_items or _is_lists(grid, layout.skip):
            return ""
        return layout.table.name if layout.table.name in self.vocabularies else "a model's table"

    def _by_headers(self, grid: Grid) -> str:
        for number, row in enumerate(grid.top, start=1):
            counts = {
                table: sum(bool(vocabulary.meanings(cell)) for cell in set(row) - {""})
                for table, vocabulary in self.vocabularies.items()
            }
            best = max(counts, key=counts.__getitem__)
            if counts[best] >= _LEAST_COLUMNS and any(map(any, grid.top[number:])):
                return "" if _is_lists(grid, number) else best
        return ""

    def by_file(self, path: Path, names: list[str], may_open: bool) -> str:
        """`names` are those of the file and the folders above it."""
        named = self.by_name(*names)
        if named and not (may_open and is_readable(path)):
            return named
        if not may_open:
            return ""
        for grid in _grids_in(path):
            if table := self.by_content(grid) or (named if _is_tabular(grid) else ""):
                return table
            member = PurePath(grid.file)  # of an archive, which is known only by its name
            if not grid.top and _may_hold_table(member) and (table := self.by_name(member.stem)):
                return table
        return ""


def _is_tabular(grid: Grid) -> bool:
    """Whether it has rows of figures, as prose does not."""
    filled = ([cell for cell in row if cell] for row in grid.top)
    return any(len(row) >= _LEAST_COLUMNS and any(c[0].isdigit() for c in row) for row in filled)


def _is_lists(grid: Grid, skip: int) -> bool:
    """Whether the columns are drop-down lists, each of its own length and with no entry twice."""
    columns = [[cell for cell in column if cell] for column in zip(*grid.top[skip:], strict=True)]
    if any(len(set(column)) < len(column) for column in columns):
        return False
    lengths = {len(column) for column in columns if column}
    return len(lengths) > 2 or bool(set(words(grid.sheet)) & set(_known().lists))


def _grids_in(path: Path) -> Iterator[Grid]:
    if not is_readable(path):
        yield from previews(path, path.name)
        return
    try:
        yield from (sheet.read() for sheet in open_file(path, path.name, None))
    except (CheckError, OSError):
        return


def _about_sheet(grid: Grid, finder: _TableFinder) -> str:
    table = finder.by_content(grid)
    if not table:
        return ""
    return f"{grid} is hidden and was not checked, but holds {table}. Unhide it, {_SET_ASIDE}"


def _about_path(passed_over: PassedOver, finder: _TableFinder) -> str:
    top = passed_over.path
    if is_misnamed_project(top):
        return f"{top.name} was not used. Rename it {PROJECT_FILE}, {_SET_ASIDE}"
    opened = 0
    for path in islice(_files_in(passed_over), _MOST_FILES_SEEN):
        relative = path.relative_to(top.parent)
        set_aside = is_ignored(passed_over.project, path.name, relative.as_posix())
        if set_aside or not _may_hold_table(relative):
            continue
        may_open = opened < _MOST_FILES_OPENED and path.stat().st_size <= _MOST_BYTES_OPENED
        opened += may_open
        table = finder.by_file(path, [path.stem, *reversed(relative.parts[:-1])], may_open)
        if table and path == top:
            return (
                f"{top.name} seems to hold {table}, but is not a kind of file that rccheck reads. "
                f"Save it as XLSX or CSV, {_SET_ASIDE}"
            )
        if table:
            return (
                f"The folder {top.name} was not checked, but {relative.as_posix()} seems to hold "
                f"{table}. Check that folder too, {_SET_ASIDE}"
            )
    return ""


def _is_superseded(name: str) -> bool:
    """Whether a name says so, as "Old files" does and "Old Town Annex" does not."""
    known, own = _known(), words(name)
    for word, after in zip_longest(own, own[1:], fillvalue=""):
        is_of_files = not after.isalpha() or after.removesuffix("s") in known.kept_things
        if word in known.superseded and (word not in known.also_in_names or is_of_files):
            return True
    return False


def _may_hold_table(path: PurePath) -> bool:
    known = _known()
    return not (
        any(path.suffix[1:].lower() in suffixes for suffixes in known.documents.values())
        or path.name.startswith((".", "~$"))
        or any(map(_is_superseded, (*path.parent.parts, path.stem)))
    )


def _files_in(passed_over: PassedOver) -> Iterator[Path]:
    """The file itself, or those below the folder, but none that this run reads or one wrote."""
    if passed_over.path.is_file():
        yield passed_over.path
    known = _known()
    for name, folders, files in os.walk(passed_over.path):
        folder = Path(name)
        below = folder.relative_to(passed_over.path.parent).as_posix()
        if (
            folder.resolve() in passed_over.taken
            or folder.name.startswith(".")
            or folder.name.lower() in known.software
            or _is_superseded(folder.name)
            or is_ignored(passed_over.project, folder.name, below)
        ):
            folders.clear()
            continue
        folders.sort()
        # Anyone may write a results.csv, but only a run puts it beside its other outputs.
        outputs = {file for file in files if PurePath(file).stem in known.outputs}
        for file in sorted(set(files) - outputs if len(outputs) > 1 else files):
            path = folder / file
            if path.is_file() and path.resolve() not in passed_over.taken:
                yield path
