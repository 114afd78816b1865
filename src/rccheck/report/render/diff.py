"""Shows what changed between two runs, in the terminal and as a page."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rccheck.diff.compare import Diff
from rccheck.report.model import ratio_text
from rccheck.report.render.terminal import Line

_MOST_IN_TERMINAL, _MOST_ON_PAGE = 20, 2000


def _name(row: Any) -> str:
    return f"{row.table} {row.id}" + (f" ({row.group})" if row.group else "")


def diff_lines(diff: Diff) -> Iterator[Line]:
    def state(status: str, ratio: float) -> str:
        return f"{status or 'no result'} {ratio_text(ratio)}".rstrip()

    yield Line(diff.verdict, diff.tone)
    for heading, rows in diff.sections.items():
        yield from (Line(""), Line(f"{heading} ({len(rows):,})", "heading")) if len(rows) else ()
        row: Any
        for row in rows.head(_MOST_IN_TERMINAL).itertuples():
            change = (
                f", {row.clause}: {state(row.status_old, row.ratio_old)} "
                f"-> {state(row.status, row.ratio)}"
                if "clause" in rows
                else ""
            )
            yield Line(f"  {_name(row)}{change}")
        if len(rows) > _MOST_IN_TERMINAL:
            yield Line(f"  and {len(rows) - _MOST_IN_TERMINAL:,} more")


def write_diff(diff: Diff, path: Path) -> None:
    from rccheck.report.render.page import environment

    page = environment().get_template("diff.html").render(diff=diff, name=_name, most=_MOST_ON_PAGE)
    path.write_text(page, encoding="utf-8", errors="replace", newline="\n")
