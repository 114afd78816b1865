"""What `inspect` shows: how each sheet was read, and what can be guessed of those that were not."""

from collections.abc import Iterator

from rccheck.errors import counted, listed
from rccheck.report.render.terminal import Line, sections
from rccheck.tables.findings import ColumnRead, Findings, SheetRead
from rccheck.tables.unknown_sheets import column_lines, preview_lines

_MOST_ROWS_LISTED, _MOST_PROBLEMS = 12, 40


def inspection_lines(findings: Findings) -> Iterator[Line]:
    """Each sheet with its columns, and then what was skipped, rejected or assumed."""
    for sheet in findings.sheets:
        yield from _sheet_lines(sheet)
    for unknown in findings.unknown_sheets:
        yield Line(f"{unknown.sheet}: not read", "heading")
        yield from map(Line, preview_lines(unknown))
        yield Line("")
    assumptions = [f"{table}: {text}" for table, text in findings.assumptions]
    notes = {
        "Skipped": [f"{name}: {why}" for name, why in findings.skipped],
        "Rejected input": list(findings.described(1))[:_MOST_PROBLEMS],
        "Notes": findings.notices + assumptions,
    }
    yield from sections((heading, lines) for heading, lines in notes.items() if lines)


def _sheet_lines(sheet: SheetRead) -> Iterator[Line]:
    header = f"header in {_rows(list(sheet.header_rows))}" if sheet.header_rows else "no header"
    yield Line(f"{sheet.sheet}: {sheet.table}, {counted(sheet.rows, 'row')}, {header}", "heading")
    yield from (Line(f"  {fact}") for fact in sheet.facts)
    lines = column_lines(sheet.columns, [_reading(column) for column in sheet.columns])
    for column, line in zip(sheet.columns, lines, strict=True):
        is_settled = (column.meaning or column.ignored) and not column.likely_unit
        yield Line(line, "" if is_settled else "warn")
    for kind, numbers in sheet.skipped_rows.items():
        shown = ", ".join(map(str, numbers[:_MOST_ROWS_LISTED]))
        if len(numbers) > _MOST_ROWS_LISTED:
            shown += f" and {len(numbers) - _MOST_ROWS_LISTED:,} more"
        yield Line(f"  skipped as {kind}: row{'s' * (len(numbers) > 1)} {shown}")
    yield Line("")


def _rows(numbers: list[int]) -> str:
    return f"row{'s' * (len(numbers) > 1)} {listed(map(str, numbers))}"


def _reading(column: ColumnRead) -> str:
    if column.meaning:
        text = column.meaning + (f" ({column.unit})" if column.unit else "")
    else:
        text = "ignored" if column.ignored else "not recognised"
    if column.place:
        text += f", from {column.place}"
    if column.likely_unit:
        text += f"; is it in {column.likely_unit}?"
    if column.suggestion:
        text += f"; did you mean {column.suggestion}?"
    return text
