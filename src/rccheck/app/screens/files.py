"""The first screen: adding files, pasted cells or a sample, and leaving some out."""

import io
from typing import IO

import click
import flask
from flask import request
from werkzeug.wrappers import Response

from rccheck.app import entries, samples
from rccheck.app.job import MOST_UPLOAD_MB, UPLOAD_SUFFIXES
from rccheck.app.screens.common import back, go, page, workspace
from rccheck.app.tasks import explained
from rccheck.errors import CheckError

screen = flask.Blueprint("files", __name__)

_PASTED = "Pasted cells.tsv"


@screen.get("/")
def show() -> str:
    """Lists the job's sheets, or its files if they cannot be read."""
    own, sheets, error = workspace(), [], ""
    names, missing = [path.name for path in own.job.tables()], []
    try:
        listed = [e if isinstance(e, str) else e.path for e in own.project.entry().files]
        missing = [name for name in dict.fromkeys(listed) if not (own.job.folder / name).exists()]
        sheets = own.look().sheets if names or listed else []
    except CheckError as stop:
        error = str(stop)
    return page(
        "files.html",
        "files.show",
        sheets=sheets,
        names=names,
        missing=missing,
        error=error,
        samples=samples.OFFERED if samples.can_open_sample(own.job) else {},
        sample=samples.sample_in(own.job),
        suffixes=",".join(UPLOAD_SUFFIXES),
        most_mb=MOST_UPLOAD_MB,
    )


@screen.post("/files")
def upload() -> Response:
    """Adds each file that can be opened, and says which could not."""
    added, faults = [], []
    for file in request.files.getlist("files"):
        try:
            added.append(_add(file.filename or "", file.stream, request.form.get("if_taken", "")))
        except (CheckError, OSError) as error:
            faults.append(explained(error))
    if faults or not added:
        return go("files.show", "\n".join(faults) or "Choose a file first.", is_error=True)
    return go("columns.show", file=added[0]) if len(added) == 1 else go("files.show")


@screen.post("/paste")
def paste() -> Response:
    """Saves cells that were copied from a spreadsheet as a file of the job."""
    text = request.form["cells"].strip("\r\n")
    if len(text.splitlines()) < 2:
        raise CheckError("Copy the headers and at least one row, and paste them again.")
    content = io.BytesIO(f"{text}\r\n".encode("utf-8-sig", errors="replace"))
    return go("columns.show", file=_add(_PASTED, content, "keep"))


def _add(name: str, content: IO[bytes], if_taken: str) -> str:
    own = workspace()
    if samples.sample_in(own.job):
        _close_sample()
    added = own.job.add(name, content, if_taken).name
    with own.project.editing(None) as settings:
        entries.include(settings, added)
    return added


@screen.post("/sample")
def open_sample() -> Response:
    """Opens a sample, and checks it."""
    samples.open_sample(workspace().job, request.form["name"])
    workspace().forget_results()
    return go("results.show")


@screen.post("/sample/close")
def close_sample() -> Response:
    """Empties the folder of the sample."""
    _close_sample()
    return go("files.show")


def _close_sample() -> None:
    samples.close_sample(workspace().job)
    workspace().forget_results()


@screen.post("/folder")
def open_folder() -> Response:
    """Shows the job's folder in the system's file manager."""
    click.launch(str(workspace().job.folder))
    return back("")


@screen.post("/files/use")
def use() -> Response:
    """Leaves a file or a sheet out of the check, or takes it in again."""
    change = entries.include if request.form["use"] == "yes" else entries.leave_out
    name, own = entries.path_of(request.form["file"]), workspace()
    with own.project.editing(request.form["version"]) as settings:
        if change is entries.include and name not in [path.name for path in own.job.tables()]:
            raise CheckError(f"{name} is not in the job's folder.")
        change(settings, name, request.form.get("sheet", ""))
    return go("files.show")
