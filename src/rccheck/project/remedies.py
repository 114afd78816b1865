"""Words the lines that a message asks for in the project file, so that they can be pasted."""

import re
from collections.abc import Mapping
from pathlib import PurePath

from rccheck.containers.grid import Grid
from rccheck.project.file import PROJECT_FILE
from rccheck.project.file_entry import FileEntry
from rccheck.rulebook.documents import Place

_PLAIN = re.compile(r"\.|\w([\w .+/()²-]*[\w)²])?")


def one_line(value: object) -> str:
    """A setting as one line of YAML, with quotes only where they are needed."""
    if isinstance(value, Mapping):
        pairs = (f"{one_line(name)}: {one_line(own)}" for name, own in value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(one_line, value))}]"
    text = str(value)
    is_plain = _PLAIN.fullmatch(text) and text.casefold() != "null"
    return text if is_plain else "'" + text.replace("'", "''") + "'"


def project_remedy(key: str, value: object) -> str:
    """Advice to give one of the project's own keys this value."""
    return f'add "{key}: {one_line(value)}" to {PROJECT_FILE}'


def file_remedy(grid: Grid, settings: FileEntry, place: Place, **added: object) -> str:
    """Advice to add settings for one file or sheet, keeping those it has and the other files."""
    entry = settings.model_dump(exclude_defaults=True)
    is_listed = bool(place.keys)
    is_own = is_listed and PurePath(settings.path).name == PurePath(grid.file).name
    path = settings.path
    if not is_own:  # it was found in a folder
        path = PurePath(settings.path if is_listed else "", grid.file).as_posix()
    entry = {"path": path} | {key: own for key, own in entry.items() if key != "path"}
    for key, value in added.items():
        if isinstance(value, dict):
            entry[key] = entry.get(key, {}) | value
        else:
            entry[key] = entry.get(key, []) + value if isinstance(value, list) else value
    if is_own and (settings.sheet or not grid.sheet):
        return f"make its entry under 'files' in {PROJECT_FILE} \"{one_line(entry)}\""
    entries: list[object] = [entry]
    if grid.sheet:  # an entry for one sheet would leave out the workbook's others
        entry["sheet"] = grid.sheet
        entries = entries if is_own else [path, entry]
    if is_listed:
        return f"add \"{', '.join(map(one_line, entries))}\" to 'files' in {PROJECT_FILE}"
    return project_remedy("files", [".", *entries])
