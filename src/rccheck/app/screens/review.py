"""Reviewing the results: waiving a finding, and trying other bars or sizes on a member."""

import datetime
import json
import math
from collections.abc import Mapping

import flask
from flask import request
from werkzeug.wrappers import Response

from rccheck.app.project_file import names_under, put
from rccheck.app.screens.common import go, page, workspace
from rccheck.app.screens.results import checked_run
from rccheck.app.tasks import ENGINE
from rccheck.audit.review import Review
from rccheck.errors import CheckError
from rccheck.report.model import Item, Result, ratio_text

screen = flask.Blueprint("review", __name__)


@screen.app_template_test("waivable")
def is_waivable(result: Result) -> bool:
    """A member with no strength at all cannot be waived."""
    return result.status != "waived" and not math.isinf(result.ratio or 0)


@screen.app_template_filter("address")
def address(item: Item) -> str:
    """What picks an item out in a link, in this run or a later one."""
    return json.dumps([item.table, item.id, item.group], ensure_ascii=False)


def _finding(review: Review) -> Result:
    wanted = (request.args["item"], request.args["clause"])
    for result in filter(is_waivable, review.outcome.worst):
        if (address(result.item), result.clause) == wanted:
            return result
    raise CheckError("That finding is no longer among the results.")


@screen.get("/waive")
def waiver_form() -> str:
    """Asks for the reason, the name and the date."""
    review = checked_run().review
    earlier = review.reading.project.entry.waivers
    return page(
        "waive.html",
        "results.show",
        result=_finding(review),
        by=earlier[-1].by if earlier else "",
        today=datetime.date.today().isoformat(),
    )


@screen.post("/waive")
def waive() -> Response:
    """Accepts the case and the ratio that were shown, in place of any lapsed waiver of them."""
    result, form = _finding(checked_run().review), request.form
    if (form["ratio"], form["case"]) != (ratio_text(result.ratio), result.case):
        raise CheckError("This finding has changed, so it was not waived. Here it is now.")
    words = {key: " ".join(form[key].split()) for key in ("reason", "by", "date")}
    if not all(words.values()):
        raise CheckError("A waiver needs its reason, a name and a date.")
    item = result.item
    subject = {"id": item.id, "group": item.group, "clause": result.clause, "case": result.case}
    waiver = subject | {"ratio": float(form["ratio"] or 0)} | words
    with workspace().project.editing(form["version"]) as settings:
        waivers = names_under(settings, "waivers")
        for position, earlier in reversed(list(enumerate(waivers))):
            if all(str(earlier.get(key) or "") == text for key, text in subject.items()):
                del waivers[position]
        waivers.append({key: value for key, value in waiver.items() if value})
    for now in checked_run().review.results_of(item):
        if now.clause == result.clause and now.status not in ("waived", "pass"):
            text = f"Waived for '{result.case}'. Another case, '{now.case}', is still open."
            return go("results.show", text if now.case != result.case else "")
    return go("results.show", f"Waived: {item}, {result.title.lower()}.")


@screen.post("/waive/withdraw")
def withdraw() -> Response:
    """Takes a waiver out of the project file."""
    with workspace().project.editing(request.form["version"]) as settings:
        waivers = names_under(settings, "waivers")
        if (position := request.form.get("number", -1, int)) in range(len(waivers)):
            del waivers[position]
        put(settings, ["waivers"], waivers)
    return go("results.show")


def _member(review: Review) -> Item:
    try:
        table, item_id, group = map(str, json.loads(request.args["item"]))
    except (TypeError, ValueError):
        flask.abort(400)
    return review.member(table, item_id, group)


def _compared(review: Review, item: Item, typed: Mapping[str, str]) -> dict[str, object]:
    """Each clause's result as the file has it, and with what was typed."""
    cells = review.cells(item)
    texts = {cell: typed.get(cell.key, cell.text).strip() for cell in cells}
    changes = {cell: text for cell, text in texts.items() if text != cell.text}
    before, after, error = {r.clause: r for r in review.results_of(item)}, {}, ""
    if changes:
        try:
            after = {result.clause: result for result in review.tried(item, changes)}
        except CheckError as fault:
            error = str(fault)
    rows = [(before.get(clause), after.get(clause)) for clause in before | after]
    return {"item": item, "texts": texts, "rows": rows, "after": after, "error": error}


@screen.get("/try")
def trial() -> str:
    """A member's cells to change, beside its ratios. With `part`, only the ratios."""
    review = checked_run().review
    with ENGINE:
        item = _member(review)
        values = _compared(review, item, request.args)
        if "part" in request.args:
            return flask.render_template("ratios.html", **values)
        fails = any(result.status == "fail" for result in review.results_of(item))
        proposed = review.proposed(item) if fails else {}
    keys = {cell.key: text for cell, text in proposed.items()}
    return page("try.html", "results.show", proposed=keys, **values)
