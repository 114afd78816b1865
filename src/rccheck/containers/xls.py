"""XLS, Excel's format until 2007. xlrd reads all of it but which cells hold formulas."""

import datetime
import io
import struct
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from rccheck.containers.cell import Fact
from rccheck.containers.grid import Position
from rccheck.containers.worksheet import (
    Content,
    LockedError,
    Worksheet,
    format_unit,
    is_elapsed_format,
    is_percent_format,
)

# Types of record.
_BEGIN, _END, _SHEET, _FORMULA, _CALCULATED_BY = 0x0809, 0x000A, 0x0085, 0x0006, 0x01C1
_WORKSHEET = 0


def xls_sheets(data: bytes) -> list[Worksheet]:
    """The worksheets of a workbook."""
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    except Exception as error:
        # A locked XLSX comes wrapped in this format too.
        if "encrypted" in str(error) or "Encrypt".encode("utf-16-le") in data:
            raise LockedError from None
        raise
    unsaved = cache(partial(_unsaved_formulas, data))

    def read(number: int) -> Content:
        return _content(book, book.sheet_by_index(number), unsaved().get(number, set()))

    return [
        Worksheet(sheet.name, bool(sheet.visibility), partial(read, number))
        for number, sheet in enumerate(book.sheets())
    ]


def _content(book: Any, sheet: Any, unsaved: set[Position]) -> Content:
    import xlrd

    rows = [sheet.row_values(row) for row in range(sheet.nrows)]
    merges = [((top, left), (end - 1, right - 1)) for top, end, left, right in sheet.merged_cells]
    content = Content(rows, merges=merges, from_1904=bool(book.datemode))
    styles = [_style_facts(book, style) for style in book.xf_list]
    units = [format_unit(_format_of(book, style)) for style in book.xf_list]
    content.comments = {at: note.text for at, note in sheet.cell_note_map.items()}
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            at, value = (row, column), rows[row][column]
            style = sheet.cell_xf_index(row, column)
            if at in unsaved:
                content.put_unsaved(at)
            elif kind == xlrd.XL_CELL_ERROR:
                content.put_error(at, xlrd.error_text_from_code.get(value, ""))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                content.put(at, bool(value))
            elif kind == xlrd.XL_CELL_DATE:
                content.put(at, _date_or_time(book, value, book.xf_list[style]))
            if units[style]:
                content.put_unit(at, units[style])
            if styles[style]:
                content.put_style(at, styles[style])
    for at, runs in sheet.rich_text_runlist_map.items():
        if _has_struck_run(book, content.value(at), runs):
            content.put_style(at, Fact.STRUCK)
    return content


def _format_of(book: Any, style: Any) -> str:
    known = book.format_map.get(style.format_key)
    return (known and known.format_str) or ""


def _is_struck(book: Any, font: int) -> bool:
    return font < len(book.font_list) and bool(book.font_list[font].struck_out)


def _style_facts(book: Any, style: Any) -> Fact:
    facts = Fact.STRUCK if _is_struck(book, style.font_index) else Fact.NONE
    return facts | Fact.PERCENT if is_percent_format(_format_of(book, style)) else facts


def _has_struck_run(book: Any, text: str, runs: list[tuple[int, int]]) -> bool:
    """Each run gives the offset at which it starts, and its font."""
    ends = [*(start for start, _ in runs[1:]), len(text)]
    return any(
        text[start:end].strip() and _is_struck(book, font)
        for (start, font), end in zip(runs, ends, strict=False)
    )


def _date_or_time(book: Any, days: float, style: Any) -> object:
    import xlrd

    try:
        if days < 1 or is_elapsed_format(_format_of(book, style)):
            return datetime.timedelta(days=days)
        return xlrd.xldate_as_datetime(days, book.datemode)
    except OverflowError:
        return days


def _unsaved_formulas(data: bytes) -> dict[int, set[Position]]:
    """By the sheet's number.

    A program that works nothing out saves every result as empty text. So may Excel, but then the
    workbook names the version that calculated it, or another formula has a result.
    """
    from xlrd.compdoc import CompDoc

    document = CompDoc(data, logfile=io.StringIO())
    stream = document.get_named_stream("Workbook") or document.get_named_stream("Book")
    offsets = []
    for kind, record in _records(stream, 0):
        if kind == _CALCULATED_BY:
            return {}
        if kind == _SHEET and record[5] == _WORKSHEET:
            offsets.append(struct.unpack_from("<I", record)[0])
    unsaved: dict[int, set[Position]] = {}
    for number, offset in enumerate(offsets):
        for kind, record in _records(stream, offset):
            if kind == _FORMULA:
                row, column, _, result = struct.unpack_from("<HHH8s", record)
                is_empty_text = result[0] == 3 and result.endswith(b"\xff\xff")
                if not is_empty_text:
                    return {}
                unsaved.setdefault(number, set()).add((row, column))
    return unsaved


def _records(stream: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    """Those of the part that starts at the offset. A chart is a part within a sheet's."""
    depth = 0
    while offset + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, offset)
        yield kind, stream[offset + 4 : offset + 4 + length]
        offset += 4 + length
        depth += (kind == _BEGIN) - (kind == _END)
        if depth == 0:
            return
