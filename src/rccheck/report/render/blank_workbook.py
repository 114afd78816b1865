"""A workbook to fill in: a sheet for each table, with units, drop-down lists and notes."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from xlsxwriter.utility import xl_range_abs

from rccheck.report.render.workbook import HEADER, new_workbook
from rccheck.rulebook.pack import ColumnSpec, TableSpec
from rccheck.units import System

_ROWS = 5000
_GUIDE = (
    "Fill in the sheets that you need, and leave the others empty.",
    "Point at a header to see its note. To use another unit, change the one in brackets.",
    "A blank cell is not a zero: the clauses that need it are reported as incomplete.",
    "Delete a column that you have no figures for. Its clauses are then listed as not checked.",
    "Save, and run: rccheck check rccheck.yaml",
    "",
    "More columns that you can add:",
)


def heading(column: ColumnSpec, system: System) -> str:
    """A column's header, with its unit if it has one."""
    unit = column.type.unit(system).label if column.entry.kind == "number" else ""
    return f"{column.name} ({unit})" if unit else column.name


def describe(column: ColumnSpec, system: System) -> str:
    """The note on a header: what the column holds, and what a blank means."""
    default = column.default_text(system)
    parts = [f"{column.title}.", column.entry.note, f"Left blank: {default}." if default else ""]
    return " ".join(filter(None, parts))


def write_blank_workbook(path: Path, tables: Iterable[TableSpec], system: System) -> None:
    """Writes a sheet of guidance, and one for each table with its usual columns."""
    with new_workbook(path) as workbook:
        guide, lines = workbook.add_worksheet("Read me"), list(_GUIDE)
        header, text = workbook.add_format(HEADER), workbook.add_format({"num_format": "@"})
        date = workbook.add_format({"num_format": "yyyy-mm-dd"})
        lists: list[list[str]] = []
        for table in tables:
            sheet = workbook.add_worksheet(table.name[:31])
            sheet.freeze_panes(1, 1)
            names = table.entry.workbook or list(table.columns)
            for index, column in enumerate(table.columns[name] for name in names):
                title = heading(column, system)
                # As text, so that Excel does not turn a mark such as 1-2 into a date.
                style = {"text": text, "bars": text, "date": date}.get(column.entry.kind)
                sheet.set_column(index, index, max(len(title) + 3, 12), style)
                sheet.write_string(0, index, title, header)
                sheet.write_comment(
                    0, index, describe(column, system), {"x_scale": 2, "y_scale": 1.3}
                )
                _add_drop_down(sheet, index, column, lists)
            lines += [
                f"{table.name}: {heading(c, system)}. {describe(c, system)}"
                for n, c in table.columns.items()
                if n not in names
            ]
        guide.set_column(0, 0, 140)
        guide.write_column(0, 0, lines)
        hidden = workbook.add_worksheet("Lists")
        hidden.hide()
        for row, choices in enumerate(lists):
            hidden.write_row(row, 0, choices)


def _add_drop_down(sheet: Any, index: int, column: ColumnSpec, lists: list[list[str]]) -> None:
    choices = ["yes", "no"] if column.entry.kind == "flag" else list(column.entry.choices)
    if choices:
        source = f"=Lists!{xl_range_abs(len(lists), 0, len(lists), len(choices) - 1)}"
        lists.append(choices)
        sheet.data_validation(1, index, _ROWS, index, {"validate": "list", "source": source})
