"""Finds the files that a run was pointed at, and opens each as one or more grids."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import pandas as pd

from rccheck.containers import parquet
from rccheck.containers.files import is_readable, open_file
from rccheck.containers.frames import read_frame
from rccheck.containers.grid import Grid, grid_of_rows
from rccheck.errors import CheckError, did_you_mean, listed, shown_path
from rccheck.project.file import PROJECT_FILE, Project
from rccheck.project.file_entry import FileEntry
from rccheck.project.remedies import file_remedy
from rccheck.rulebook.documents import Place
from rccheck.tables.findings import Findings

_PROJECT_SUFFIXES = (".yaml", ".yml")
_NOT_LISTED = f"not listed under 'files' in {PROJECT_FILE}"
_IGNORED = f"named under 'ignore' in {PROJECT_FILE}"

# A file's settings, and where the project file gives them.
_Entry = tuple[FileEntry, Place]


@dataclass(frozen=True)
class Source:
    """A grid, with its settings. One that the user `named` must turn out to hold a table.

    One that is `hidden` stays out of the run, and is only looked at in case it holds a table. It
    is a hidden sheet, or else has no cells and stands for the file or folder `passed_over`.
    """

    grid: Grid
    settings: FileEntry
    place: Place
    named: bool
    hidden: bool = False
    passed_over: "PassedOver | None" = None

    def remedy(self, **added: object) -> str:
        """Advice to give this file or sheet more settings in the project file."""
        return file_remedy(self.grid, self.settings, self.place, **added)


@dataclass(frozen=True)
class PassedOver:
    """A sub-folder, or a file of a kind that is not read. The run does read the files `taken`."""

    path: Path
    taken: frozenset[Path]
    project: Project


def is_project(path: Path) -> bool:
    """Whether a path that the user named is a project file."""
    return path.suffix.lower() in _PROJECT_SUFFIXES and path.is_file()


def projects_in(folder: Path) -> list[Path]:
    """A folder's rccheck.yaml or rccheck.yml, in any letter case."""
    stem = Path(PROJECT_FILE).stem
    found = folder.glob("".join(f"[{c}{c.upper()}]" for c in stem) + ".*")
    return sorted(path for path in found if path.stem.lower() == stem and is_project(path))


def is_misnamed_project(path: Path) -> bool:
    """Whether this is a project file as Notepad saves it, with .txt after the name typed."""
    names = (Path(PROJECT_FILE).with_suffix(suffix).name for suffix in _PROJECT_SUFFIXES)
    return path.name.lower() in (f"{name}.txt" for name in names)


def find_project(paths: Sequence[Path]) -> Project:
    """The one project file that is among the paths, or in a folder that is."""
    projects = {path.resolve(): path for path in paths if is_project(path)}
    for folder in filter(Path.is_dir, paths):
        own = projects_in(folder)
        if len(own) > 1 and not any(path.resolve() in projects for path in own):
            raise CheckError(
                f"{listed(path.as_posix() for path in own)} are both project files. Delete or "
                "rename one, or name the one to use."
            )
        if len(own) == 1:
            projects.setdefault(own[0].resolve(), own[0])
    if len(projects) > 1:
        names = " and ".join(str(path) for path in projects.values())
        raise CheckError(f"{names} are separate projects. Check one at a time.")
    return Project.read(*projects.values()) if projects else Project.none()


def is_ignored(project: Project, *names: str) -> bool:
    """Whether the project file's `ignore` holds any of these names, in any letter case."""
    ignored = {_folded(name) for name in project.entry.ignore}
    return any(_folded(name) in ignored for name in names)


def _folded(name: str) -> str:
    return PurePosixPath(name.strip().replace("\\", "/")).as_posix().casefold()


def open_sources(paths: Sequence[Path], project: Project, findings: Findings) -> list[Source]:
    """Every sheet that the paths and the project file lead to. What is left out is listed."""
    entries = _listed_files(project)
    files: dict[Path, tuple[Path, bool]] = {}
    others: dict[Path, Path] = {}
    for path in [*entries, *_unlisted_paths(paths, project)]:
        if not path.exists():
            raise CheckError(f"{path}: there is no such file or folder.")
        if not path.is_dir() or parquet.is_dataset(path):
            files.setdefault(path.resolve(), (path, True))
            continue
        for each in _contents(path):
            if _reason_to_skip(each, project):
                others.setdefault(each.resolve(), each)
            else:
                files.setdefault(each.resolve(), (each, False))
    given = {*files, *entries, *(path.resolve() for path in paths)}
    if entries:
        leading_to = {folder for path in given for folder in path.parents}
        for path in _contents(project.folder):
            if path.resolve() not in given | leading_to and _may_be_input(path):
                findings.skipped.append((path.name, _NOT_LISTED))
    others = {key: path for key, path in others.items() if key not in given}
    sources = list(_passed_over(list(others.values()), frozenset(given), project, findings))
    times_named = Counter(path.name for path, _ in files.values())
    for key, (path, named) in files.items():
        name = path.name if times_named[path.name] == 1 else shown_path(path)
        own = entries.get(key) or entries.get(key.parent)
        try:
            sources += _open(
                path,
                name,
                own or [(project.settings(name), project.place)],
                named,
                project,
                findings,
            )
        except OSError as error:
            raise CheckError(f"{name}: cannot be opened ({error.strerror}).") from None
    return sources


def _listed_files(project: Project) -> dict[Path, list[_Entry]]:
    entries: dict[Path, list[_Entry]] = {}
    for position, file in enumerate(project.entry.files):
        settings, place = project.settings(file), project.place.at("files", position)
        path = project.folder / settings.path
        if not path.exists():
            hint = did_you_mean(path.name, (p.name for p in project.folder.iterdir()))
            raise place.error(f"There is no file '{settings.path}' beside the project file.{hint}")
        entries.setdefault(path.resolve(), []).append((settings, place))
    return entries


def _unlisted_paths(paths: Sequence[Path], project: Project) -> list[Path]:
    """The paths that were named. A project with no `files` stands for its folder."""
    if not project.path:
        return list(paths)
    own = (project.path.resolve(), project.folder.resolve())
    others = [path for path in paths if path.resolve() not in own]
    names_folder = any(path.resolve() == own[1] for path in paths)
    if not project.entry.files and (not others or names_folder):
        others.append(project.folder)
    return others


def _contents(folder: Path) -> list[Path]:
    """Without the project file, and what the system hides."""
    projects = projects_in(folder)
    return [
        path
        for path in sorted(folder.iterdir())
        if path not in projects and (_is_lock(path) or not path.name.startswith("."))
    ]


def _is_lock(path: Path) -> bool:
    return path.name.startswith(("~$", ".~lock"))


def _may_be_input(path: Path) -> bool:
    return not _is_lock(path) and path.suffix.lower() not in _PROJECT_SUFFIXES


def _reason_to_skip(path: Path, project: Project) -> str:
    if _is_lock(path):
        return "a spreadsheet's lock file"
    if is_ignored(project, path.name, f"{path.parent.name}/{path.name}"):
        return _IGNORED
    if is_readable(path) and not is_misnamed_project(path):
        return ""
    return "a folder" if path.is_dir() else "not a table"


def _passed_over(
    paths: list[Path], taken: frozenset[Path], project: Project, findings: Findings
) -> Iterator[Source]:
    for path in paths:
        reason = _reason_to_skip(path, project)
        findings.skipped.append((path.name, reason))
        if reason != _IGNORED and not _is_lock(path):
            empty, settings = grid_of_rows(path.name, "", []), project.settings(path.name)
            passed_over = PassedOver(path, taken, project)
            yield Source(empty, settings, project.place, False, True, passed_over)


def _digest(path: Path) -> str:
    """A file's SHA-256. That of a dataset covers its parts and their names."""
    if path.is_dir():
        parts = parquet.parts_of(path)
        lines = (f"{_digest(part)}  {part.relative_to(path).as_posix()}\n" for part in parts)
        return hashlib.sha256("".join(lines).encode()).hexdigest()
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _open(
    path: Path, name: str, entries: list[_Entry], named: bool, project: Project, findings: Findings
) -> Iterator[Source]:
    findings.inputs.append((path, name, _digest(path)))
    sheets = open_file(path, name, entries[0][0].encoding)
    titles = [sheet.title for sheet in sheets]
    for settings, place in entries:
        if settings.sheet and settings.sheet not in titles:
            hint = did_you_mean(settings.sheet, titles)
            raise place.at("sheet").error(f"{name} shows no sheet '{settings.sheet}'.{hint}")
    is_alone = named and sum(not sheet.hidden for sheet in sheets) == 1
    general = [entry for entry in entries if not entry[0].sheet]
    for sheet in sheets:
        label = f"{name}, sheet {sheet.title}"
        if own := [entry for entry in entries if entry[0].sheet == sheet.title]:
            grid = sheet.read()
            yield from (Source(grid, settings, place, True) for settings, place in own)
        elif sheet.title and is_ignored(project, sheet.title, label):
            findings.skipped.append((label, _IGNORED))
        elif not general:
            findings.skipped.append((label, _NOT_LISTED))
        elif not sheet.hidden:
            grid = sheet.read()
            yield from (Source(grid, settings, place, is_alone) for settings, place in general)
        else:
            findings.skipped.append((label, "hidden"))
            try:
                grid = sheet.read()
            except CheckError:  # nothing that is wrong with a hidden sheet stops a run
                continue
            yield Source(grid, *general[0], named=False, hidden=True)


def frame_sources(frames: Sequence[tuple[str, object]], project: Project) -> list[Source]:
    """A source for each table's name and DataFrame. The second of `beams` is `beams (2)`."""
    sources, seen = [], Counter[str]()
    for table, frame in frames:
        if not isinstance(frame, pd.DataFrame):
            raise CheckError(f"'{table}' must be a pandas DataFrame, not {type(frame).__name__}.")
        seen[table] += 1
        name = str(table) if seen[table] == 1 else f"{table} ({seen[table]})"
        settings = project.settings(FileEntry(path=name, table=str(table)))
        sources.append(Source(read_frame(frame, name), settings, project.place, True))
    return sources
