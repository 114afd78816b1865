"""The HTML report: one file that needs no network."""

import base64
import hashlib
import re
import zlib
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from rccheck.evaluation.results import STATUSES
from rccheck.report.model import (
    CONSEQUENCE_WORDS,
    MARKS,
    STATUS_WORDS,
    CalculationSheet,
    Item,
    Matrix,
    Report,
    Summary,
    ratio_text,
)
from rccheck.report.render import terminal
from rccheck.report.render.charts import control_charts
from rccheck.report.render.plans import grid_html, plans_html
from rccheck.report.render.sheet_html import sheet_html, status_html
from rccheck.report.render.wording import alike, assumptions_by_table, fix_sentence
from rccheck.version import __version__

_TEMPLATES = Path(__file__).parent / "templates"
# Sheets stand as plain HTML up to the first size, and compressed up to the second.
_PLAIN_BYTES = 1_500_000
_SHEET_BYTES = 10_500_000
# A page with this many items has enough to lay out, so fewer of its sheets stand as HTML.
_MANY_ITEMS, _PLAIN_BYTES_OF_MANY = 1000, 150_000
_MOST_FAILURES = 14
_LONGEST_HEADER = 70


class _SetSheet(NamedTuple):
    item: Item
    status: str
    unmet: str
    html: Markup
    packed: str


def anchor(item: Item) -> str:
    """The same in every revision, so that a link can be kept."""
    return "/".join(
        quote(part, safe="").replace("%", "~") for part in (item.table, item.group, item.id) if part
    )


@cache
def environment() -> jinja2.Environment:
    """Jinja2, escaping everything, with the filters that the templates use."""
    env = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    env.filters |= {
        "ratio": ratio_text,
        "anchor": anchor,
        "status": lambda status: Markup(status_html(status)),
        "thousands": "{:,}".format,
        "fix": fix_sentence,
        "css_text": _css_text,
        "by_table": assumptions_by_table,
    }
    env.globals |= {"version": __version__, "words": STATUS_WORDS, "asset": _asset}
    return env


def _css_text(text: str) -> Markup:
    """Text for a quoted string in a style sheet, with nothing that could end it."""
    return Markup(
        re.sub(r"[^A-Za-z0-9 ]", lambda mark: f"\\{ord(mark[0]):x} ", text[:_LONGEST_HEADER])
    )


def _asset(name: str) -> Markup:
    return Markup((_TEMPLATES / name).read_text(encoding="utf-8"))


def _set(sheet: CalculationSheet, is_plain: bool) -> _SetSheet:
    html = sheet_html(sheet, anchor(sheet.item))
    unmet = ", ".join(result.title for result, _ in sheet.results if result.status != "pass")
    packed = "" if is_plain else base64.b64encode(zlib.compress(html.encode(), 4)).decode()
    return _SetSheet(sheet.item, sheet.status, unmet, Markup(html if is_plain else ""), packed)


def _matrix_data(matrix: Matrix) -> dict[str, Any]:
    """Each cell is the status's initial number and then its ratio, or nothing."""
    rows = [
        [
            item.group,
            item.id,
            ",".join(
                f"{s}{ratio_text(r)}" if s >= 0 else ""
                for s, r in zip(statuses, ratios, strict=True)
            ),
        ]
        for item, statuses, ratios in zip(
            matrix.items, matrix.status.tolist(), matrix.ratio.tolist(), strict=True
        )
    ]
    noun = matrix.items[0].noun.capitalize()
    return {
        "table": matrix.table,
        "title": matrix.title,
        "noun": noun,
        "groupName": matrix.group_name,
        "clauses": matrix.clauses,
        "rows": rows,
    }


def write_report(report: Report, path: Path) -> None:
    """Writes the page, with as many sheets as there is room for."""
    items = sum(matrix.total for matrix in report.matrices)
    is_large = items >= _MANY_ITEMS
    plain_bytes = _PLAIN_BYTES_OF_MANY if is_large else _PLAIN_BYTES
    sheets, size, is_whole = [], 0, True
    for sheet in report.sheets():
        sheets.append(_set(sheet, size < plain_bytes))
        size += len(sheets[-1].html.encode()) + len(sheets[-1].packed) + 300
        is_whole &= all(working or result.status != "pass" for result, working in sheet.results)
        if size > _SHEET_BYTES:
            break
    summary, script = report.summary, _asset("report.js")
    data = {
        "statuses": STATUSES,
        "words": STATUS_WORDS,
        "marks": MARKS,
        "matrices": [_matrix_data(matrix) for matrix in report.matrices],
        "command": summary.command.replace("rccheck check", "rccheck explain", 1).replace(
            " --strict", ""
        ),
    }
    page = (
        environment()
        .get_template("report.html")
        .generate(
            report=report,
            summary=summary,
            alike=alike,
            failures=alike(summary, "fail")[:_MOST_FAILURES],
            consequences=CONSEQUENCE_WORDS,
            titles=summary.titles,
            sheets=sheets,
            items=max(items, len(sheets)),
            is_large=is_large,
            passes_worked=is_whole,
            problems=list(summary.findings.described(10))[:300],
            unrecognised=terminal.unrecognised(summary.findings),
            set_aside=terminal.set_aside(summary.findings),
            charts=[
                (chart, Markup(control_charts(chart.values, anchor))) for chart in report.charts
            ],
            plans=[Markup(plan) for plan in plans_html(report.picture.plans, anchor)],
            grids=[Markup(grid_html(grid, anchor)) for grid in report.picture.grids],
            data=data,
            script=script,
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
    )
    with path.open("w", encoding="utf-8", errors="replace", newline="\n") as file:
        file.writelines(page)


def notebook_html(summary: Summary) -> str:
    """The summary as a notebook shows it."""
    return (
        environment()
        .get_template("notebook.html")
        .render(summary=summary, caveats=terminal.caveats(summary, 10))
    )
