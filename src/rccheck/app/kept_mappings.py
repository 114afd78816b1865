"""Mappings that the user keeps for other jobs, each known again by its rows of headers."""

import io
import json
import os
from pathlib import Path
from typing import Any, NamedTuple

import click

from rccheck.app.job import staged
from rccheck.containers.grid import Grid
from rccheck.project.file_entry import FileEntry

# What says how to read the columns. A job's own figures, and where its rows end, are not kept.
KEPT_KEYS = ("table", "header_rows", "members", "columns", "column_units", "split", "ignore")


class KeptMapping(NamedTuple):
    """The keys of an entry under `files`, and the file that they were `first_for`."""

    first_for: str
    keys: dict[str, Any]


def _store() -> Path:
    return Path(os.environ.get("RCCHECK_HOME") or click.get_app_dir("rccheck")) / "mappings.json"


def _kept() -> list[dict[str, Any]]:
    try:
        return list(json.loads(_store().read_text(encoding="utf-8"))["mappings"])
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _trimmed(rows: list[list[str]]) -> list[str]:
    return ["\t".join(" ".join(cell.split()) for cell in row).rstrip("\t") for row in rows]


def keep_mapping(name: str, header: list[list[str]], settings: FileEntry) -> None:
    """Keeps it in the user's own settings folder, in place of any for the same headers."""
    headers, keys = _trimmed(header), settings.model_dump(exclude_defaults=True)
    own = {key: value for key, value in keys.items() if key in KEPT_KEYS}
    mappings = [each for each in _kept() if each["headers"] != headers]
    mappings.append({"headers": headers, "first_for": name, "keys": own})
    text = json.dumps({"format": 1, "mappings": mappings}, ensure_ascii=False, indent=1)
    _store().parent.mkdir(parents=True, exist_ok=True)
    with staged(_store(), io.BytesIO(text.encode())) as path:
        path.replace(_store())


def has_kept_mappings() -> bool:
    """Whether there is any to look for."""
    return bool(_kept())


def kept_for(grid: Grid) -> KeptMapping | None:
    """The mapping whose headers this sheet has, on whichever row."""
    rows = _trimmed(grid.top)
    for kept in reversed(_kept()):
        depth = len(kept["headers"])
        for first in range(len(rows)):
            if depth and rows[first : first + depth] == kept["headers"]:
                return KeptMapping(kept["first_for"], kept["keys"] | {"header_row": first + 1})
    return None
