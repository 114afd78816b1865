"""A project file to start from: for `init`, and for the files that `inspect` has just read."""

import json
from collections import Counter
from pathlib import Path

from rccheck.errors import sanitize
from rccheck.evaluation.rows import Sheet
from rccheck.project.remedies import one_line
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.codes import Code
from rccheck.rulebook.rule_file import FORMAT_VERSION
from rccheck.tables.findings import ColumnRead, Findings, SheetRead, UnknownSheet
from rccheck.tables.unknown_sheets import column_reference

SCHEMA_FILE = "rccheck.schema.json"

_MOST_COLUMNS_LISTED = 30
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
    name: str,
    book: Rulebook,
    folder: Path,
    system: str,
    findings: Findings | None = None,
    has_folder: bool = False,
) -> str:
    """The text of a project file in `folder`, which reads the files in `findings`.

    Where the job `has_folder`, the whole folder is read, and only odd sheets get an entry.
    """
    lines = [
        f"format: {FORMAT_VERSION}",
        "project:",
        f"  name: {_quoted(name)}",
        f"code: {_named(book.origin, folder)}",
    ]
    if book.other_acceptance:
        lines.append(f"acceptance: {_named(book.other_acceptance, folder)}")
    # Of a sheet that was not read and states no unit, the figures will show the system.
    is_unseen = (
        findings and not findings.sheets and not any(s.system for s in findings.unknown_sheets)
    )
    lines.append("# units: us or si" if is_unseen else f"units: {system}")
    if findings and (entries := _file_entries(findings, has_folder)):
        lines += ["files:", *entries]
    columns = {name for table in book.tables.values() for name in table.entry.columns}
    hints = _HINTS.format(**_FIGURES[system]) if _FIGURES[system].keys() <= columns else ""
    return "\n".join(lines) + "\n" + hints


def _file_entries(findings: Findings, has_folder: bool) -> list[str]:
    tables_on = Counter(str(sheet.sheet) for sheet in findings.sheets)
    alone = [s for s in findings.sheets if s.rows and tables_on[str(s.sheet)] == 1]
    own = {str(sheet.sheet): (sheet.sheet, _keys_of_read(sheet)) for sheet in alone}
    for unknown in findings.unknown_sheets:
        if unknown.settings:
            own[str(unknown.sheet)] = (unknown.sheet, _keys_of_unknown(unknown))
    entries = [(sheet, keys) for sheet, keys in own.values() if keys]
    # An entry for one sheet would leave out the workbook's others, and one for a file the folder's.
    whole = ["."] if has_folder else [sheet.sheet.file for sheet in findings.sheets]
    whole += [sheet.file for sheet, _ in entries if sheet.name]
    with_keys = {sheet.file for sheet, _ in entries if not sheet.name}
    lines = [f"  - path: {_quoted(path)}" for path in dict.fromkeys(whole) if path not in with_keys]
    for sheet, keys in entries:
        lines += [*_opening(sheet), *(f"    {key}" for key in keys)]
    return lines


def _opening(sheet: Sheet) -> list[str]:
    path = f"  - path: {_quoted(sheet.file)}"
    return [path, f"    sheet: {_quoted(sheet.name)}"] if sheet.name else [path]


def _keys_of_read(sheet: SheetRead) -> list[str]:
    keys = []
    if sheet.likely_units:
        keys += [
            "# These units are guessed. Check each one.",
            f"column_units: {one_line(sheet.likely_units)}",
        ]
    if sheet.unrecognised:
        keys += ["# To read a column that was not recognised, give its meaning:", "# columns:"]
        keys += _unmapped(sheet.unrecognised, sheet.columns)
    return keys


def _keys_of_unknown(unknown: UnknownSheet) -> list[str]:
    settings = dict(unknown.settings)
    mapped = settings.pop("columns", None)
    keys = ["# This entry is a guess. Check each line."]
    keys += [f"{name}: {one_line(value)}" for name, value in settings.items()]
    unmapped = [column for column in unknown.columns if not column.suggestion]
    if isinstance(mapped, dict):
        headers = {column.suggestion: sanitize(column.header) for column in unknown.columns}
        keys.append("columns:")
        keys += [f"  {name}: {one_line(own)}  # {headers[name]}" for name, own in mapped.items()]
    elif unmapped:
        keys.append("# columns:")
    return keys + _unmapped(unmapped, unknown.columns)


def _unmapped(columns: list[ColumnRead], all_columns: list[ColumnRead]) -> list[str]:
    """A line for each column, which maps it once its # is taken off and its meaning is put in."""
    headers = [column.header for column in all_columns]
    return [
        f"#   {column.suggestion or '?'}: "
        f"{one_line(column_reference(column.letter, column.header, headers))}"
        f"  # {sanitize(column.header)}"
        for column in columns[:_MOST_COLUMNS_LISTED]
    ]
