"""The last screen: the verdict, what changed, the findings, and the report itself."""

import flask
from flask import request
from werkzeug.wrappers import Response

from rccheck.app.run_questions import RunQuestions
from rccheck.app.screens.common import go, page, workspace
from rccheck.app.screens.questions import urgent_sections
from rccheck.app.workspace import Run
from rccheck.errors import CheckError
from rccheck.report.model import Result

screen = flask.Blueprint("results", __name__)

_DOWNLOADS = ("html", "xlsx", "csv")
_FIRST_OF_EACH, _MOST_CHANGES, _MOST_MEMBERS = 3, 30, 1000
# The report's own policy narrows this to its one script, by its hash.
_REPORT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; "
    "form-action 'none'; base-uri 'none'; frame-ancestors 'none'"
)


def checked_run() -> Run:
    """The run of the files as they are now, however long it takes."""
    run = workspace().run(patience=None)
    if run.review.refusal:
        raise CheckError(run.review.refusal)
    return run


@screen.get("/results")
def show() -> str | Response:
    """Checks the job, unless nothing has changed since it was checked."""
    try:
        run = workspace().run()
    except CheckError:
        return go("questions.show")
    review, summary = run.review, run.review.outcome
    if review.refusal:
        return go("questions.show", "Nothing can be checked until more is known.", is_error=True)
    workspace().show(run)
    titles = {name: clause.title for name, clause in review.dataset.pack.clauses.items()}
    return page(
        "results.html",
        "results.show",
        summary=summary,
        review=review,
        findings=_by_check(summary.worst),
        changes=run.changes,
        most_changes=_MOST_CHANGES,
        titles=titles,
        open_questions=sum(len(s.asks) for s in urgent_sections(review, RunQuestions(review))),
        members=review.members(_MOST_MEMBERS),
    )


def _by_check(worst: list[Result]) -> list[tuple[list[Result], int]]:
    """The worst few of each check, and a count of the rest, so that one fault hides no other."""
    groups: dict[tuple[str, str], list[Result]] = {}
    for result in worst:
        groups.setdefault((result.status, result.clause), []).append(result)
    shown = []
    for (_, clause), results in groups.items():
        is_whole = request.args.get("all") == clause or len(results) == _FIRST_OF_EACH + 1
        first = results if is_whole else results[:_FIRST_OF_EACH]
        shown.append((first, len(results) - len(first)))
    return shown


@screen.get("/report")
def report() -> Response:
    """The report, to be read."""
    response = flask.send_file(checked_run().output("html"), conditional=False)
    response.headers["Content-Security-Policy"] = _REPORT_POLICY
    response.headers["Cache-Control"] = "no-store"
    return response


@screen.get("/download/<format>")
def download(format: str) -> Response:
    """The report or the results, to be kept."""
    if format not in _DOWNLOADS:
        flask.abort(404)
    return flask.send_file(checked_run().output(format), as_attachment=True, conditional=False)
