"""Changes to the project file's `files`, none of which drops another of the job's tables."""

import copy
from collections.abc import Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any

from rccheck.app.project_file import Settings, names_under, put
from rccheck.evaluation.rows import Sheet

_FOLDER = "."


def path_of(entry: Any) -> str:
    """An entry's path, written in one way."""
    path = entry["path"] if isinstance(entry, dict) else entry
    return PurePosixPath(str(path).replace("\\", "/")).as_posix()


def _positions(files: list[Any], path: str, sheet: str) -> list[int]:
    return [
        position
        for position, entry in enumerate(files)
        if path_of(entry) == path
        and str((entry.get("sheet") or "") if isinstance(entry, dict) else "") == sheet
    ]


def _like(files: list[Any], position: int, path: str, sheet: str = "") -> Settings:
    """A new entry, with the settings of the wider one that it takes over from."""
    wider = files[position] if isinstance(files[position], dict) else {}
    kept = {key: copy.deepcopy(value) for key, value in wider.items() if key != "path"}
    return {"path": path} | ({"sheet": sheet} if sheet else {}) | kept


def own_entries(settings: Settings, path: str, sheet: str) -> list[Settings]:
    """The entries that speak of this sheet alone. If there is none, one is made."""
    files = names_under(settings, "files")
    if not files:  # once anything is listed, only what is listed is read
        files.append(_FOLDER)
    if not _positions(files, path, sheet):
        if not any(path_of(entry) == path for entry in files):
            folder = _positions(files, PurePosixPath(path).parent.as_posix(), "")
            files.append(_like(files, folder[0], path) if folder else {"path": path})
        if sheet:
            whole = _positions(files, path, "")
            files.append(
                _like(files, whole[0], path, sheet) if whole else {"path": path, "sheet": sheet}
            )
    for position in _positions(files, path, sheet):
        if not isinstance(files[position], dict):
            files[position] = {"path": path}
    return [files[position] for position in _positions(files, path, sheet)]


def table_entry(
    settings: Settings, path: str, sheet: str, regions: Sequence[Mapping[str, object]], number: int
) -> Settings:
    """The entry of one of a sheet's tables. Where they share an entry, each first gets its own."""
    entries = own_entries(settings, path, sheet)
    if len(entries) == 1 and len(regions) > 1:
        shared = {key: value for key, value in entries[0].items() if key != "table"}
        entries[0].update(regions[0])
        settings["files"].extend(copy.deepcopy(shared) | dict(own) for own in regions[1:])
        entries = own_entries(settings, path, sheet)
    return entries[min(number, len(entries) - 1)]


def include(settings: Settings, path: str, sheet: str = "") -> None:
    """Has a file or a sheet read, whatever left it out."""
    if "ignore" in settings:
        names = {str(Sheet(path, sheet)).casefold(), (sheet or path).casefold()}
        kept = [n for n in names_under(settings, "ignore") if str(n).casefold() not in names]
        put(settings, ["ignore"], kept)
    listed = [path_of(entry) for entry in settings.get("files") or []]
    if listed and not sheet and _FOLDER not in listed and path not in listed:
        settings["files"].append(path)


def leave_out(settings: Settings, path: str, sheet: str = "") -> None:
    """Sets a file or a sheet aside, which the report then says."""
    files = settings.get("files") or []
    own = _positions(files, path, sheet)
    if not sheet:
        own = [position for position, entry in enumerate(files) if path_of(entry) == path]
    for position in reversed(own):
        del files[position]
    if own and not files:
        del settings["files"]
    ignored = names_under(settings, "ignore")
    if (name := str(Sheet(path, sheet))) not in ignored:
        ignored.append(name)
