"""Finds the files that a run was pointed at, and opens each as one or more grids."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from rccheck.containers.grid import TOP_ROWS, Cells, Grid, grid_of_columns
from rccheck.containers.text_files import read_text
from rccheck.containers.workbooks import read_workbook
from rccheck.errors import CheckError, did_you_mean, shown_path
from rccheck.project.file import PROJECT_FILE, FileEntry, Project
from rccheck.rulebook.documents import Place
from rccheck.tables.findings import Findings

_TEXT = (".csv", ".tsv", ".txt", ".tab")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_PARQUET = (".parquet", ".pq")
_PROJECTS = (".yaml", ".yml")
_ROWS_A_BATCH = 1 << 19


@dataclass(frozen=True)
class Source:
    """A grid, with its settings. One that the user `named` must turn out to hold a table."""

    grid: Grid
    settings: FileEntry
    place: Place
    named: bool
    hidden: bool = False


def is_project(path: Path) -> bool:
    return path.suffix.lower() in _PROJECTS and path.is_file()


def find_project(paths: Sequence[Path]) -> Project:
    found = [path / PROJECT_FILE if path.is_dir() else path for path in paths]
    projects = {p.resolve(): p for p in found if is_project(p)}
    if len(projects) > 1:
        names = " and ".join(str(path) for path in projects.values())
        raise CheckError(f"{names} are separate projects. Check one at a time.")
    return Project.read(*projects.values()) if projects else Project.none()


def open_sources(paths: Sequence[Path], project: Project, findings: Findings) -> list[Source]:
    listed: dict[Path, list[tuple[FileEntry, Place]]] = {}
    for position, file in enumerate(project.entry.files):
        settings, place = project.settings(file), project.place.at("files", position)
        path = project.folder / settings.path
        if not path.exists():
            hint = did_you_mean(path.name, (p.name for p in project.folder.iterdir()))
            raise place.error(f"There is no file '{settings.path}' beside the project file.{hint}")
        listed.setdefault(path.resolve(), []).append((settings, place))
    own = [project.path.resolve(), project.folder.resolve()] if project.path else []
    others = [path for path in paths if path.resolve() not in own]
    if project.path and not listed and (not others or project.folder in paths):
        others.append(project.folder)
    files: dict[Path, tuple[Path, bool]] = {}
    for path in [*listed, *others]:
        if not path.exists():
            raise CheckError(f"{path}: there is no such file or folder.")
        for file_path in _tables_in(path, findings) if path.is_dir() else [path]:
            files.setdefault(file_path.resolve(), (file_path, not path.is_dir()))
    for path in _tables_in(project.folder, Findings()) if listed else ():
        if path.resolve() not in files:
            findings.skipped.append((path.name, f"not listed under 'files' in {PROJECT_FILE}"))
    names = [path.name for path, _ in files.values()]
    sources: list[Source] = []
    for key, (path, named) in files.items():
        name = path.name if names.count(path.name) == 1 else shown_path(path)
        entries = (
            listed.get(key) or listed.get(key.parent) or [(project.settings(name), project.place)]
        )
        try:
            sources += _open(path, name, entries, named, findings)
        except OSError as error:
            raise CheckError(f"{name}: cannot be opened ({error.strerror}).") from None
    return sources


def _tables_in(folder: Path, findings: Findings) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if path.name.startswith(("~$", ".~lock")):
            findings.skipped.append((path.name, "a spreadsheet's lock file"))
        elif path.name.startswith(".") or path.name == PROJECT_FILE:
            continue
        elif path.is_dir():
            findings.skipped.append((path.name, "a folder"))
        elif path.is_file() and path.suffix.lower() in _TEXT + _WORKBOOKS + _PARQUET:
            yield path
        else:
            findings.skipped.append((path.name, "not a table"))


def _open(
    path: Path, name: str, entries: list[tuple[FileEntry, Place]], named: bool, findings: Findings
) -> Iterator[Source]:
    with path.open("rb") as file:
        start = file.read(4)
        file.seek(0)
        findings.inputs.append((path, name, hashlib.file_digest(file, "sha256").hexdigest()))
    suffix = path.suffix.lower()
    if start == b"PAR1" or suffix in _PARQUET:
        grids: list[Grid] = [_read_parquet(path, name)]
    elif start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0") or suffix in (".xlsx", ".xlsm", ".ods"):
        grids = list(read_workbook(path, name))
    elif suffix in (*_TEXT, ".xls", ".dat", ""):  # some programs call their text export .xls
        grids = [read_text(path, name, entries[0][0].encoding)]
    else:
        raise CheckError(
            f"{name}: is not a kind of file that rccheck reads. Save it as XLSX or CSV."
        )
    sheets = [grid.sheet for grid in grids]
    visible = [grid.sheet for grid in grids if not grid.hidden]
    for settings, place in entries:
        if settings.sheet and settings.sheet not in sheets:
            hint = did_you_mean(settings.sheet, sheets)
            raise place.at("sheet").error(f"{name} shows no sheet '{settings.sheet}'.{hint}")
    for grid in grids:
        own = [entry for entry in entries if entry[0].sheet == grid.sheet]
        if not (chosen := own or [entry for entry in entries if not entry[0].sheet]):
            findings.skipped.append((str(grid), f"not listed under 'files' in {PROJECT_FILE}"))
        hidden = grid.hidden and not own
        if hidden and chosen:
            findings.skipped.append((str(grid), "hidden"))
        for settings, place in chosen:
            yield Source(grid, settings, place, bool(own) or (named and len(visible) == 1), hidden)


def _read_parquet(path: Path, name: str) -> Grid:
    import pyarrow.parquet as pq

    def batches(size: int = _ROWS_A_BATCH) -> Iterator[list[Cells]]:
        try:
            with pq.ParquetFile(path, pre_buffer=False) as file:
                for batch in file.iter_batches(size):
                    yield [Cells.of_arrow(column) for column in batch.columns]
        except (pa.ArrowException, OSError):
            raise CheckError(f"{name}: is damaged or not Parquet. Export it again.") from None

    first = next(batches(TOP_ROWS), [])
    return grid_of_columns(name, pq.read_schema(path).names, batches, first)


def frame_sources(frames: Mapping[str, Any], project: Project) -> list[Source]:
    sources = []
    for table, frame in frames.items():
        if not isinstance(frame, pd.DataFrame):
            raise CheckError(f"'{table}' must be a pandas DataFrame, not {type(frame).__name__}.")
        if any(name is not None and name not in frame.columns for name in frame.index.names):
            frame = frame.reset_index()
        columns = [_cells_of(series) for _, series in frame.items()]
        names = [" ".join(map(str, n)) if isinstance(n, tuple) else str(n) for n in frame.columns]
        grid = grid_of_columns(str(table), names, lambda c=columns: iter([c]), columns)  # type: ignore[misc]
        settings = project.settings(FileEntry(path=str(table), table=str(table)))
        sources.append(Source(grid, settings, project.place, True))
    return sources


def _cells_of(series: "pd.Series[Any]") -> Cells:
    try:
        return Cells.of_arrow(pa.array(series, from_pandas=True))
    except (pa.ArrowException, OverflowError):  # numbers and text in one column
        values = series.astype(object).where(series.notna(), "").tolist()
        return Cells.of_values([v.item() if hasattr(v, "item") else v for v in values])
