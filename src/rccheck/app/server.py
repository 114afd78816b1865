"""Puts the screens together behind the guards, under waitress."""

import gc
import logging
from pathlib import Path
from typing import Any

import flask
import jinja2
import waitress.server
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from rccheck.app.guards import Door, guarded
from rccheck.app.job import MOST_UPLOAD_MB
from rccheck.app.screens import columns, common, files, questions, results, review
from rccheck.app.tasks import explained
from rccheck.app.workspace import BusyError, Workspace
from rccheck.report.render.page import environment

_MOST_BYTES = MOST_UPLOAD_MB * 1_000_000


def create_app(folder: Path) -> flask.Flask:
    """The application for one job, without its guards."""
    app = flask.Flask("rccheck.app")
    app.config.update(MAX_CONTENT_LENGTH=_MOST_BYTES, MAX_FORM_MEMORY_SIZE=_MOST_BYTES)
    app.extensions["workspace"] = Workspace(folder)
    app.jinja_env.undefined = jinja2.StrictUndefined
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    for name in ("ratio", "status", "thousands"):
        app.jinja_env.filters[name] = environment().filters[name]
    for module in (common, files, columns, questions, results, review):
        app.register_blueprint(module.screen)
    app.register_error_handler(BusyError, lambda _: common.progress_page())
    app.register_error_handler(Exception, _with_message)
    return app


def _with_message(error: Exception) -> Any:
    """Whatever goes wrong ends as a message on a page, and the server carries on."""
    if isinstance(error, RequestEntityTooLarge):
        text = f"That is over the limit of {MOST_UPLOAD_MB} MB. Copy it into the job's folder."
    elif isinstance(error, HTTPException):
        return error
    else:
        text = explained(error)
    if flask.request.method == "POST":
        return common.back(text, is_error=True)
    return common.page("stopped.html", "", error=text)


def create_server(folder: Path, door: Door) -> Any:
    """A server to `run()`, on the door's socket."""
    gc.freeze()  # what is loaded by now stays, and need not be searched before each run
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    return waitress.server.create_server(
        guarded(create_app(folder), door),
        sockets=[door.listener],
        threads=8,
        ident="rccheck",
        # Above the application's limit, which is the one that explains itself.
        max_request_body_size=2 * _MOST_BYTES,
    )
