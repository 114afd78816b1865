"""Keeps the frames that the user gives for marks, in a table of marks like any other."""

import csv
import io
from collections.abc import Mapping

from rccheck.app.job import Job, free_path, staged
from rccheck.errors import CheckError

_NAME, _HEADER = "frame marks.csv", "mark,frames\r\n"


def add_frames(job: Job, frames: Mapping[str, str]) -> str:
    """Adds a row for each mark, to this page's own file or else a new one, and names the file."""
    if any(text.startswith(("=", "+", "-", "@")) for row in frames.items() for text in row):
        raise CheckError("A mark or a label cannot start with =, +, - or @.")
    target, start = job.folder / _NAME, _HEADER.encode("utf-8-sig")
    is_own = target.is_file() and not target.is_symlink() and target.read_bytes().startswith(start)
    if is_own:
        start = target.read_bytes().rstrip() + b"\r\n"
    else:
        target = free_path(target)
    rows = io.StringIO()
    csv.writer(rows).writerows(frames.items())
    with staged(target, io.BytesIO(start + rows.getvalue().encode())) as path:
        path.replace(target)
    return target.name
