"""The first rows of a file of a kind that is not read, to tell whether it holds a table."""

import io
import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import pyarrow as pa

from rccheck.containers.grid import TOP_ROWS, Grid, grid_of_rows
from rccheck.containers.text_files import read_text
from rccheck.containers.workbooks import open_archive

_MOST_DEPTH = 3


def previews(path: Path, name: str) -> list[Grid]:
    """A grid for each sheet or list of records. A file that cannot be looked into has none."""
    suffix = path.suffix.lower()
    try:
        if suffix in (".json", ".jsonl", ".ndjson"):
            return [grid_of_rows(name, key, rows) for key, rows in _json_tables(_json(path))]
        if suffix in (".xlsb", ".xltx", ".xltm"):
            return list(_workbook(path, name))
        if suffix in (".feather", ".arrow"):
            with pa.ipc.open_file(str(path)) as file:
                records = file.get_batch(0)[:TOP_ROWS].to_pylist()
            return [grid_of_rows(name, key, rows) for key, rows in _json_tables(records)]
        if suffix == ".zip":
            return [grid_of_rows(f"{name}/{member}", "", []) for member in _members(path)]
        return [read_text(path, name, None)]
    except Exception:  # it is not an input, so nothing that is wrong with it stops a run
        return []


def _members(path: Path) -> list[str]:
    return [name for name in open_archive(path.read_bytes()).namelist() if name[-1] != "/"]


def _workbook(path: Path, name: str) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook

    data = path.read_bytes()
    open_archive(data)  # refuses one that is too large
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for title in workbook.sheet_names:
        sheet = workbook.get_sheet_by_name(title)
        if sheet.height:
            yield grid_of_rows(name, title, list(islice(sheet.iter_rows(), TOP_ROWS)))


def _json(path: Path) -> object:
    data = path.read_bytes()
    try:
        return json.loads(data)
    except json.JSONDecodeError:  # a record a line
        return [json.loads(line) for line in data.splitlines()[:TOP_ROWS] if line.strip()]


def _json_tables(
    node: object, key: str = "", depth: int = 0
) -> Iterator[tuple[str, list[list[object]]]]:
    """Each list of records or of rows, and each mapping of columns, with the key that holds it."""
    if isinstance(node, list) and node:
        top = node[:TOP_ROWS]
        if all(isinstance(record, dict) for record in top):
            names = list(dict.fromkeys(name for record in top for name in record))
            yield key, [names, *([record.get(name) for name in names] for record in top)]
        elif all(isinstance(row, list) for row in top):
            yield key, top
    elif isinstance(node, dict) and depth < _MOST_DEPTH:
        if isinstance(node.get("columns"), list) and isinstance(node.get("data"), list):
            yield from _json_tables([node["columns"], *node["data"][:TOP_ROWS]], key)
        columns = [list(v.values()) if isinstance(v, dict) else v for v in node.values()]
        if all(isinstance(c, list) and c and not isinstance(c[0], dict | list) for c in columns):
            rows = zip(*(column[:TOP_ROWS] for column in columns), strict=False)
            yield key, [list(node), *map(list, rows)]
        for name, inner in list(node.items())[:TOP_ROWS]:
            yield from _json_tables(inner, name, depth + 1)
