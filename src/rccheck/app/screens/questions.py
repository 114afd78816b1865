"""The third screen: a short form for what the files do not say."""

import contextlib
from collections.abc import Mapping

import flask
from flask import request
from werkzeug.wrappers import Response

from rccheck.app import entries
from rccheck.app.asks import Section
from rccheck.app.job_questions import about_the_job, conventions, other_settings
from rccheck.app.marks_file import add_frames
from rccheck.app.run_questions import FRAMES, RunQuestions
from rccheck.app.screens.common import go, page, workspace
from rccheck.app.tasks import ENGINE
from rccheck.app.workspace import PATIENCE, Note
from rccheck.audit.review import Review
from rccheck.errors import CheckError
from rccheck.project.file import ProjectEntry

screen = flask.Blueprint("questions", __name__)


def urgent_sections(review: Review, questions: RunQuestions) -> list[Section]:
    """What the verdict waits on."""
    reasons = [problem.reason for problem in review.outcome.findings.problems]
    asked, _ = conventions(review.reading.project.entry, reasons)
    return [Section("How the cells are written", asked), *questions.urgent]


def _of_run(entry: ProjectEntry, review: Review) -> list[Section]:
    questions, pack = RunQuestions(review), review.dataset.pack
    _, rest = conventions(entry, [problem.reason for problem in review.outcome.findings.problems])
    sets = pack.book.combination_sets if review.outcome.combinations else {}
    combinations = {name: placed.entry.title or name for name, placed in sets.items()}
    others = other_settings(entry, combinations, "forces" in review.reading.names)
    return [
        about_the_job(entry, "" if entry.units else pack.system, False),
        *urgent_sections(review, questions),
        *questions.others,
        Section("More settings", others + rest, is_folded=True),
    ]


def _form(patience: float | None) -> tuple[list[Section], Review | None, str]:
    """The sections, and the run that raised them; or else what stopped it."""
    own = workspace()
    entry = own.project.entry()
    try:
        review = own.run(patience).review
    except CheckError as stop:
        is_unsure = False
        with contextlib.suppress(CheckError):
            is_unsure = not entry.units and own.look(None).needs_units
        rest = other_settings(entry, {}, False) + conventions(entry, [])[1]
        sections = [about_the_job(entry, "", is_unsure), Section("More settings", rest, "", True)]
        return sections, None, "" if is_unsure else str(stop)
    return [section for section in _of_run(entry, review) if section.asks], review, ""


def _form_page(patience: float | None, typed: Mapping[str, str], note: Note | None = None) -> str:
    sections, review, error = _form(patience)
    gaps = [gap for gap in review.outcome.not_run if gap.headline and gap.needs] if review else []
    asked = {ask.keys[-1] for section in sections for ask in section.asks}
    lacking = {gap.table: [name for name in gap.needs if name not in asked] for gap in gaps}
    return page(
        "questions.html",
        "questions.show",
        note=note,
        sections=sections,
        typed=typed,
        error=error,
        lacking={table: names for table, names in lacking.items() if names},
    )


@screen.get("/questions")
def show() -> str | Response:
    """Checks the job, to learn what it lacks."""
    if not workspace().job.tables() and not workspace().project.entry().files:
        return go("files.show", "There is nothing to check yet. Add a file.", is_error=True)
    return _form_page(PATIENCE, {})


@screen.post("/questions")
def answer() -> str | Response:
    """Saves each answer that has changed, or none if one is refused."""
    own, form = workspace(), request.form
    sections, review, _ = _form(None)
    asks = [ask for section in sections for ask in section.asks if ask.name in form]
    answers = [(ask, text) for ask in asks if (text := form[ask.name].strip()) != ask.value]
    frames = {ask.keys[1]: text for ask, text in answers if ask.keys[0] == FRAMES}
    try:
        with ENGINE, own.project.editing(form["version"]) as settings:
            for ask, text in answers:
                if ask.keys[0] != FRAMES:
                    ask.answer(settings, text)
            if frames:
                entries.include(settings, add_frames(own.job, frames))
    except CheckError as error:
        if form["version"] != own.project.version:
            raise
        return _form_page(None, form, Note(f"{error} Nothing was saved.", True))
    # Until the job could be read, the other questions were not known.
    return go("results.show" if review or not answers else "questions.show")
