"""A project file to start from: for `init`, and for the files that `inspect` has just read."""

import json
from collections import Counter
from pathlib import Path

from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.codes import Code
from rccheck.rulebook.rule_file import FORMAT_VERSION
from rccheck.tables.findings import Findings

SCHEMA_FILE = "rccheck.schema.json"

_HINTS = """\
# Figures for the columns that your tables leave out:
# defaults:
#   fc: {fc}
#   fy: {fy}
#   cover: {cover}
"""
_FIGURES = {
    "us": {"fc": "4000 psi", "fy": "60 ksi", "cover": "1.5 in"},
    "si": {"fc": "28 MPa", "fy": "420 MPa", "cover": "40 mm"},
}


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _named(code: Code, folder: Path) -> str:
    name = code.named_from(folder)
    return _quoted(name) if code.is_users else name


def starter_project(
    name: str, book: Rulebook, folder: Path, system: str, findings: Findings | None = None
) -> str:
    """The text of a project file in `folder`, which lists any sheets in `findings`."""
    lines = [
        f"format: {FORMAT_VERSION}",
        "project:",
        f"  name: {_quoted(name)}",
        f"code: {_named(book.origin, folder)}",
    ]
    if book.other_acceptance:
        lines.append(f"acceptance: {_named(book.other_acceptance, folder)}")
    lines.append(f"units: {system}")
    sheets = [sheet for sheet in findings.sheets if sheet.rows] if findings else []
    if sheets:
        lines.append("files:")
    tables_on = Counter(str(sheet.sheet) for sheet in sheets)
    for sheet in {str(sheet.sheet): sheet for sheet in sheets}.values():
        lines.append(f"  - path: {_quoted(sheet.sheet.file)}")
        if sheet.sheet.name:
            lines.append(f"    sheet: {_quoted(sheet.sheet.name)}")
        if sheet.unrecognised and tables_on[str(sheet.sheet)] == 1:
            lines += [
                "    # To read a column that was not recognised, give its meaning:",
                "    # columns:",
            ]
            lines += [
                f"    #   {c.suggestion or '?'}: {c.letter}  # {c.header}"
                for c in sheet.unrecognised[:30]
            ]
    columns = {name for table in book.tables.values() for name in table.entry.columns}
    hints = _HINTS.format(**_FIGURES[system]) if _FIGURES[system].keys() <= columns else ""
    return "\n".join(lines) + "\n" + hints
