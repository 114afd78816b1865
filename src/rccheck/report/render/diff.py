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


def _state(status: str, ratio: float) -> str:
    return f"{status or 'no result'} {ratio_text(ratio)}".rstrip()


def _change(row: Any) -> str:
    before, now = _state(row.status_old, row.ratio_old), _state(row.status, row.ratio)
    return f"{_name(row)}, {row.clause}: {before} -> {now}"


def diff_lines(diff: Diff) -> Iterator[Line]:
    """The headline, and the first changes under each heading, for the terminal."""
    yield Line(diff.verdict, diff.tone)
    for heading, rows in diff.sections.items():
        if rows.empty:
            continue
        yield Line("")
        yield Line(f"{heading} ({len(rows):,})", "heading")
        describe = _change if "clause" in rows else _name
        for row in rows.head(_MOST_IN_TERMINAL).itertuples():
            yield Line(f"  {describe(row)}")
        if len(rows) > _MOST_IN_TERMINAL:
            yield Line(f"  and {len(rows) - _MOST_IN_TERMINAL:,} more")


def write_diff(diff: Diff, path: Path) -> None:
    """Writes the changes as a page."""
    from rccheck.report.render.page import environment

    page = environment().get_template("diff.html").render(diff=diff, name=_name, most=_MOST_ON_PAGE)
    path.write_text(page, encoding="utf-8", errors="replace", newline="\n")
