"""The results as a formatted workbook. Every text is written as text, never as a formula."""

import contextlib
import datetime
import math
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import pyarrow as pa
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from rccheck.evaluation.results import COLUMNS, SCHEMA
from rccheck.report.model import RESULTS_FORMAT, STATUS_WORDS, Summary
from rccheck.report.render.terminal import caveats
from rccheck.version import __version__

_ROWS_A_SHEET = 1_000_000
_WIDTHS = (11, 10, 12, 26, 30, 11, 11, 11, 9, 8, 30, 70, 30)
_FILLS = {"fail": "#F8D7D4", "incomplete": "#FCEBC2", "warn": "#FFF6D6", "waived": "#E3E0F2"}
HEADER = {"bold": True, "bg_color": "#1F3347", "font_color": "#FFFFFF", "valign": "top"}


@contextlib.contextmanager
def new_workbook(path: Path, **options: Any) -> Iterator[Any]:
    """A workbook that is saved at the end of the block, and takes no text for a formula or link."""
    as_text = {"strings_to_formulas": False, "strings_to_urls": False}
    workbook = xlsxwriter.Workbook(path, as_text | options)
    # A fixed date, so that the same results give the same bytes.
    workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})
    yield workbook
    try:
        workbook.close()
    except FileCreateError as error:
        raise error.args[0] from None


def write_results_workbook(path: Path, batches: Iterable[pa.RecordBatch], summary: Summary) -> None:
    """Writes the results, on as many sheets as they need, and a summary sheet."""
    with new_workbook(path, constant_memory=True, tmpdir=path.parent) as workbook:
        sheets = [
            _results_sheet(workbook, number, min(_ROWS_A_SHEET, summary.total - start))
            for number, start in enumerate(range(0, summary.total, _ROWS_A_SHEET))
        ]
        figure = workbook.add_format({"num_format": "0.####"})
        ratio = workbook.add_format({"num_format": "0.000"})
        near_one = workbook.add_format({"num_format": "0.000000###"})
        rows = (
            row
            for batch in batches
            for row in zip(*batch.cast(SCHEMA).to_pydict().values(), strict=True)
        )
        for count, cells in enumerate(rows):
            sheet, row = sheets[count // _ROWS_A_SHEET], count % _ROWS_A_SHEET + 1
            for column, cell in enumerate(cells):
                if isinstance(cell, float) and math.isfinite(cell):
                    shown = figure if cell % 1 else None
                    if COLUMNS[column] == "ratio":
                        shown = near_one if 1 < cell < 1.001 else ratio
                    sheet.write_number(row, column, cell, shown)
                elif cell:
                    sheet.write_string(row, column, "∞" if isinstance(cell, float) else cell)
        _summary_sheet(workbook, summary)


def _results_sheet(workbook: Any, number: int, rows: int) -> Any:
    sheet = workbook.add_worksheet("Results" + (f" {number + 1}" if number else ""))
    sheet.write_row(0, 0, COLUMNS, workbook.add_format(HEADER))
    for column, width in enumerate(_WIDTHS):
        sheet.set_column(column, column, width)
    sheet.freeze_panes(1, 3)
    sheet.autofilter(0, 0, rows, len(COLUMNS) - 1)
    status = COLUMNS.index("status")
    for name, fill in _FILLS.items():
        rule = {
            "type": "cell",
            "criteria": "==",
            "value": f'"{name}"',
            "format": workbook.add_format({"bg_color": fill, "bold": True}),
        }
        sheet.conditional_format(1, status, rows, status, rule)
    return sheet


def _summary_sheet(workbook: Any, summary: Summary) -> None:
    sheet = workbook.add_worksheet("Summary")
    sheet.activate()
    sheet.set_column(0, 0, 24, workbook.add_format({"bold": True, "valign": "top"}))
    sheet.set_column(
        1, 1, 120, workbook.add_format({"text_wrap": True, "align": "left", "valign": "top"})
    )
    lines: list[tuple[str, Any]] = [(STATUS_WORDS[summary.status].upper(), summary.verdict)]
    lines += [
        *((name.capitalize(), text) for name, text in summary.details.items()),
        ("Code", summary.code),
        ("Units", summary.units),
    ]
    lines += [(STATUS_WORDS[status], count) for status, count in summary.counts.items()]
    lines += [(heading, line) for heading, own in caveats(summary, 50) for line in own]
    lines += [("Command", summary.command), ("rccheck", __version__), ("Format", RESULTS_FORMAT)]
    for row, (heading, value) in enumerate(lines):
        sheet.write_string(row, 0, heading)
        if isinstance(value, str):
            sheet.write_string(row, 1, value)
        else:
            sheet.write_number(row, 1, value)
