"""What every screen shares: its frame, messages, progress, undo, and watching for saved files."""

from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

import flask
from flask import request
from werkzeug.wrappers import Response

from rccheck.app.workspace import Note, Workspace
from rccheck.errors import counted, listed
from rccheck.report.render.page import environment

screen = flask.Blueprint("common", __name__)

STEPS = {
    "files.show": "Files",
    "columns.show": "Columns",
    "questions.show": "Questions",
    "results.show": "Results",
}
_MOST_NAMED = 3


def workspace() -> Workspace:
    """That of the server which is answering."""
    own: Workspace = flask.current_app.extensions["workspace"]
    return own


@screen.before_app_request
def _note_the_version() -> None:
    # Before anything is read: a page must never claim a newer version than it shows.
    if request.endpoint not in ("static", "common.report_style", "common.progress"):
        flask.g.version, flask.g.state = workspace().project.version, workspace().state()


def page(template: str, step: str, **values: Any) -> str:
    """A screen in its frame. `step` is its place among the `STEPS`."""
    own = workspace()
    return flask.render_template(
        template,
        steps=STEPS,
        step=step,
        folder=own.job.folder,
        version=flask.g.get("version", ""),
        state=flask.g.get("state", ""),
        can_undo=own.project.can_undo,
        note=values.pop("note", None) or own.take_note(request.args.get("note", "")),
        counted=counted,
        **values,
    )


def go(endpoint: str, text: str = "", is_error: bool = False, **values: Any) -> Response:
    """Sends the browser to a screen, with a message to show there."""
    note = workspace().leave_note(text, is_error) if text else None
    return flask.redirect(flask.url_for(endpoint, note=note, **values), 303)


def back(text: str, is_error: bool = False) -> Response:
    """Sends the browser to the screen that it came from."""
    came_from = urlsplit(request.referrer or "")
    if not came_from.path.startswith(f"{request.script_root}/"):
        return go("files.show", text, is_error)
    values = dict(parse_qsl(came_from.query)) | {"note": workspace().leave_note(text, is_error)}
    return flask.redirect(f"{came_from.path}?{urlencode(values)}", 303)


def progress_page() -> str:
    """Stands in for a screen until its work is done. Any note waits for that screen."""
    return page("progress.html", request.endpoint or "", note=Note("", False))


@screen.get("/progress")
def progress() -> dict[str, Any]:
    """How far the work has come."""
    task = workspace().latest
    if task is None:
        return {"ended": True, "cancelled": False}
    text = f"{task.stage} {counted(task.rows_done, 'row')}" if task.rows_done else task.stage
    return {
        "ended": task.ended.wait(0.3),
        "cancelled": task.is_cancelled,
        "text": f"{text}…",
        "done": task.rows_done,
        "total": task.rows_in_all,
    }


@screen.post("/cancel")
def cancel() -> Response:
    """Stops the work."""
    workspace().cancel()
    return go("common.cancelled")


@screen.get("/cancelled")
def cancelled() -> str:
    """A screen that starts no work of its own."""
    return page("stopped.html", "", error="")


@screen.get("/changed")
def changed() -> dict[str, str]:
    """Says which files were saved since a screen was made."""
    names = workspace().changed_since(request.args.get("state", ""))
    if len(names) > _MOST_NAMED:
        return {"text": f"{len(names)} files have changed."}
    verb = "has" if len(names) == 1 else "have"
    return {"text": f"{listed(names)} {verb} changed." if names else ""}


@screen.post("/undo")
def undo() -> Response:
    """Takes back the last change to the project file."""
    workspace().project.undo(request.form["version"])
    return back("The last change was undone.")


@screen.get("/report.css")
def report_style() -> Response:
    """The report's own style, on which the page's is laid."""
    env = environment()
    assert env.loader
    return flask.Response(env.loader.get_source(env, "report.css")[0], mimetype="text/css")
