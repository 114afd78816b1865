"""XLSX, ODS and XLS workbooks, with merged cells filled and error cells kept as errors."""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from rccheck.containers.grid import MOST_COLUMNS, Grid, grid_of_rows
from rccheck.errors import CheckError

MOST_UNPACKED_BYTES = 1_000_000_000
MOST_CELLS = 30_000_000

_OLE = b"\xd0\xcf\x11\xe0"
_UNSAVED = "a formula with no saved value"
# Calamine reads both of these as blank, and a blank may take a default.
_ERROR_CELL = re.compile(rb'<(?:\w+:)?c ([^>]*\bt="e"[^>]*)>(?:.{0,2000}?v>(#[^<]*))?', re.DOTALL)
_UNSAVED_CELL = re.compile(
    rb'<c ((?![^>]*t="str")[^>]*)><f(?: [^>]*)?(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_ADDRESS = re.compile(rb'\br="([A-Z]+)(\d+)"')

Marks = dict[tuple[int, int], str]
Merges = list[tuple[tuple[int, int], tuple[int, int]]]


def read_workbook(path: Path, name: str) -> Iterator[Grid]:
    """Each sheet, hidden or not."""
    with path.open("rb") as file:
        is_ole = file.read(4) == _OLE
    try:
        yield from _read_xls(path, name) if is_ole else _read_zipped(path, name)
    except (CheckError, OSError, MemoryError):
        raise
    except Exception:  # each library has its own errors for a damaged file
        locked = is_ole and ("Encrypt".encode("utf-16-le") in path.read_bytes())
        if locked:
            raise _locked(name) from None
        raise CheckError(
            f"{name}: is damaged, cut short or not a workbook. Open it in Excel and save it again."
        ) from None


def _locked(name: str) -> CheckError:
    return CheckError(f"{name}: is protected by a password. Save a copy without one.")


def _too_large(name: str, limit: str) -> CheckError:
    return CheckError(
        f"{name}: is over the limit of {limit}. Delete unused rows and columns, or save it as CSV."
    )


def _read_zipped(path: Path, name: str) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with zipfile.ZipFile(path) as archive, path.open("rb") as file:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise _too_large(name, f"{MOST_UNPACKED_BYTES // 10**6:,} MB unpacked")
        is_ods = "content.xml" in archive.namelist()
        if is_ods and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise _locked(name)
        extras = _ods_extras(archive, name) if is_ods else {}
        parts = {} if is_ods else _xlsx_parts(archive)
        workbook = CalamineWorkbook.from_filelike(file)
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            marks, merges = extras.get(about.name, ({}, []))
            if not is_ods:
                marks = _xlsx_marks(archive.read(parts[about.name]), name)
            sheet = workbook.get_sheet_by_name(about.name)
            merges = merges or sheet.merged_cell_ranges or []
            grid = _grid(name, about.name, sheet.to_python(skip_empty_area=False), marks, merges)
            grid.hidden = about.visible != SheetVisibleEnum.Visible
            yield grid


def _xlsx_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {r.attrib["Id"]: r.attrib["Target"] for r in relations}
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = targets[next(v for key, v in sheet.attrib.items() if key.endswith("}id"))]
        parts[sheet.attrib["name"]] = target[1:] if target[0] == "/" else f"xl/{target}"
    return parts


def _column_index(letters: bytes) -> int:
    return sum((code - 64) * 26**place for place, code in enumerate(reversed(letters))) - 1


def _xlsx_marks(xml: bytes, name: str) -> Marks:
    # One stray cell in a far corner makes the reader lay out every cell up to it.
    used = re.findall(rb'c r="([A-Z]{2,3})\d+"[^>/]*>', xml)
    width = max(map(_column_index, set(used)), default=25) + 1
    last = _ADDRESS.search(
        xml, max(xml.rfind(b'c r="', 0, max(xml.rfind(b"v>"), xml.rfind(b"is>"))), 0)
    )
    if width > MOST_COLUMNS or (last and int(last[2]) * width > MOST_CELLS):
        raise _too_large(name, f"{MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells a sheet")
    found = (
        [(m[1], (m[2] or b"#ERROR").decode()) for m in _ERROR_CELL.finditer(xml)]
        if b't="e"' in xml
        else []
    )
    found += [(m[1], _UNSAVED) for m in _UNSAVED_CELL.finditer(xml)] if b"<f" in xml else []
    addresses = ((_ADDRESS.search(attributes), text) for attributes, text in found)
    return {(int(at[2]) - 1, _column_index(at[1])): text for at, text in addresses if at}


def _ods_extras(archive: zipfile.ZipFile, name: str) -> dict[str, tuple[Marks, Merges]]:
    table = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
    extras = {}
    for sheet in ElementTree.fromstring(archive.read("content.xml")).iter(f"{table}table"):
        marks: Marks = {}
        merges: Merges = []
        top = width = 0
        for row in sheet.iter(f"{table}table-row"):
            left, rows = 0, int(row.get(f"{table}number-rows-repeated", 1))
            for cell in row:
                columns = int(cell.get(f"{table}number-columns-repeated", 1))
                if len(cell) or any(key.endswith("}value-type") for key in cell.attrib):
                    width = max(width, left + columns)
                    if width > MOST_COLUMNS or (top + rows) * width > MOST_CELLS:
                        raise _too_large(
                            name, f"{MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells a sheet"
                        )
                if any(k.endswith("}value-type") and v == "error" for k, v in cell.attrib.items()):
                    text = "".join(cell.itertext()) or "#ERROR"
                    marks |= {
                        (top + r, left + c): text for r in range(rows) for c in range(columns)
                    }
                down, across = (
                    int(cell.get(f"{table}number-{k}-spanned", 1)) for k in ("rows", "columns")
                )
                if down * across > 1:
                    merges.append(((top, left), (top + down - 1, left + across - 1)))
                left += columns
            top += rows
        extras[sheet.attrib[f"{table}name"]] = (marks, merges)
    return extras


def _read_xls(path: Path, name: str) -> Iterator[Grid]:
    import io

    import xlrd

    try:
        workbook = xlrd.open_workbook(str(path), formatting_info=True, logfile=io.StringIO())
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise _locked(name) from None
        raise

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, workbook.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#ERROR")
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    for sheet in workbook.sheets():
        rows = [[value(cell) for cell in row] for row in sheet.get_rows()]
        merges = [
            ((top, left), (end - 1, right - 1)) for top, end, left, right in sheet.merged_cells
        ]
        grid = _grid(name, sheet.name, rows, {}, merges)
        grid.hidden = bool(sheet.visibility)
        yield grid


def _grid(file: str, sheet: str, rows: list[list[Any]], marks: Marks, merges: Merges) -> Grid:
    for (row, column), text in marks.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    for (top, left), (bottom, right) in merges:
        value = rows[top][left] if top < len(rows) and left < len(rows[top]) else ""
        for cells in rows[top : bottom + 1]:
            cells[left : right + 1] = [value] * len(cells[left : right + 1])
    return grid_of_rows(file, sheet, rows)
