"""XLSX and XLSM. Calamine reads the values, and the facts that it drops come from the XML.

A sheet's XML is searched for the few cells that may have a fact, as parsing it all a second time
would take longer than the rest of a run.
"""

import html
import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import Any
from xml.etree import ElementTree

from rccheck.containers.cell import Fact
from rccheck.containers.grid import Position, letter
from rccheck.containers.worksheet import (
    Content,
    ShownUnit,
    Worksheet,
    format_unit,
    is_percent_format,
    refuse_oversize,
)

_BUILT_IN_PERCENT = ("9", "10")
_TRUE = ("1", "true")

_PREFIX = re.compile(rb"<([\w.-]+:)?sheetData\b")
_CELL_START = b'<c r="'
_UNUSUAL_START = re.compile(rb'<c(?! r="[A-Z])[\s/>]')
_ROW_OR_CELL = re.compile(rb"<(row|c)(?=[\s/>])([^>]*)>")
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d+)["']""")
_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*?)(?:/>|>(.*?)</c>)', re.DOTALL)
_FAR_COLUMN = re.compile(rb'<c r="([A-Z]{2,})\d+"[^>/]*>')
_STYLE = re.compile(rb"""\ss=["'](\d+)""")
_TYPE = re.compile(rb"""\st=["'](\w+)""")
_VALUE = re.compile(rb"<v\b[^>/]*(?:/>|>([^<]*))")
_FORMULA = re.compile(rb"<f\b[^>]*?(?:/>|>([^<]*))")
_ZERO = re.compile(rb"0(?:\.0*)?")
_ERROR_TYPE = re.compile(rb"""t=["']e["']""")
_SHARED_TEXT = re.compile(rb"""t=["']s["'][^>]*>\s*<v>(\d+)""")
_FORMULA_WITHOUT_VALUE = re.compile(rb"<f\b[^>]*(?:/>|>[^<]*</f>)(?!<v>[^<\s])")
_FORMULA_AT_ZERO = re.compile(rb"<f\b[^>]*(?:/>|>[^<]*</f>)<v>0(?:\.0*)?<")
_STRIKE = re.compile(rb"<strike\b")


@dataclass(frozen=True)
class _Shared:
    """What a workbook's sheets have in common.

    `styles` holds the facts of each style that has any. `uncalculated` says that a program
    wrote the workbook and left its formulas for Excel to work out, with 0 in place of each.
    """

    styles: dict[bytes, Fact]
    units: dict[bytes, ShownUnit]
    struck_texts: frozenset[bytes]
    uncalculated: bool
    from_1904: bool


def xlsx_sheets(archive: zipfile.ZipFile, data: bytes) -> list[Worksheet]:
    """The worksheets of a workbook, which is given both unzipped and as it stands."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = ElementTree.fromstring(_part(archive, "xl/workbook.xml"))
    relations = ElementTree.fromstring(_part(archive, "xl/_rels/workbook.xml.rels"))
    by_id = {r.attrib["Id"]: posixpath.join("/xl", r.attrib["Target"]) for r in relations}
    by_type = {r.get("Type", "").rpartition("/")[2]: by_id[r.attrib["Id"]] for r in relations}
    styles = _part(archive, by_type.get("styles", "xl/styles.xml"))
    shared = _Shared(
        _style_facts(styles),
        _style_units(styles),
        _struck_texts(_part(archive, by_type.get("sharedStrings", "xl/sharedStrings.xml"))),
        _is_uncalculated(book, has_calculation_chain="calcChain" in by_type),
        any(each.get("date1904") in _TRUE for each in book.iterfind("{*}workbookPr")),
    )
    ids = {
        sheet.attrib["name"]: next(v for key, v in sheet.attrib.items() if key.endswith("}id"))
        for sheet in book.iterfind("{*}sheets/{*}sheet")
    }
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def read(name: str) -> Content:
        path = by_id[ids[name]]
        content = _content(workbook, name, _cell_data(_part(archive, path)), shared)
        content.comments = _comments(archive, path)
        return content

    return [
        Worksheet(about.name, about.visible != SheetVisibleEnum.Visible, partial(read, about.name))
        for about in workbook.sheets_metadata
        if about.typ == SheetTypeEnum.WorkSheet
    ]


def _part(archive: zipfile.ZipFile, path: str) -> bytes:
    """A part by its name in any letter case, or nothing."""
    wanted = posixpath.normpath(path).lstrip("/").lower()
    names = (name for name in archive.namelist() if name.replace("\\", "/").lower() == wanted)
    return next(map(archive.read, names), b"")


def _is_uncalculated(book: ElementTree.Element, has_calculation_chain: bool) -> bool:
    """Excel clears the first of these settings when it saves, and always writes the chain."""
    settings = book.find("{*}calcPr")
    if settings is None:
        return False
    never_calculated = settings.get("calcOnSave", "1") not in _TRUE and not has_calculation_chain
    return settings.get("fullCalcOnLoad") in _TRUE or never_calculated


def _is_struck(font: ElementTree.Element) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in font.iterfind("{*}strike"))


def _style_facts(xml: bytes) -> dict[bytes, Fact]:
    if not xml:
        return {}
    styles = ElementTree.fromstring(xml)
    fonts = styles.iterfind("{*}fonts//{*}font")
    struck = {str(number) for number, font in enumerate(fonts) if _is_struck(font)}
    is_percent = dict.fromkeys(_BUILT_IN_PERCENT, True)
    for own in styles.iterfind("{*}numFmts/{*}numFmt"):
        is_percent[own.get("numFmtId", "")] = is_percent_format(own.get("formatCode", ""))
    found = {}
    for number, style in enumerate(styles.iterfind("{*}cellXfs//{*}xf")):
        facts = Fact.STRUCK if style.get("fontId", "0") in struck else Fact.NONE
        if is_percent.get(style.get("numFmtId", "0")):
            facts |= Fact.PERCENT
        if facts:
            found[b"%d" % number] = facts
    return found


def _style_units(xml: bytes) -> dict[bytes, ShownUnit]:
    if b"formatCode" not in xml:
        return {}
    styles = ElementTree.fromstring(xml)
    formats = styles.iterfind("{*}numFmts/{*}numFmt")
    units = {own.get("numFmtId"): format_unit(own.get("formatCode", "")) for own in formats}
    shown = (units.get(style.get("numFmtId")) for style in styles.iterfind("{*}cellXfs//{*}xf"))
    return {b"%d" % number: unit for number, unit in enumerate(shown) if unit}


def _comments(archive: zipfile.ZipFile, sheet: str) -> dict[Position, str]:
    """Excel keeps a plain copy of each threaded comment among these."""
    folder, name = posixpath.split(sheet)
    relations = _part(archive, f"{folder}/_rels/{name}.rels")
    found = {}
    for relation in ElementTree.fromstring(relations or b"<none/>"):
        if relation.get("Type", "").endswith("/comments"):
            xml = _part(archive, posixpath.join(folder, relation.get("Target", "")))
            for comment in ElementTree.fromstring(xml or b"<none/>").iterfind(".//{*}comment"):
                if cell := re.match(rb"([A-Z]+)(\d+)", comment.get("ref", "").encode()):
                    at = (int(cell[2]) - 1, _column_index(cell[1]))
                    found[at] = "".join(run.text or "" for run in comment.iterfind(".//{*}t"))
    return found


def _has_struck_run(text: ElementTree.Element) -> bool:
    return any(
        run.findtext("{*}t", "").strip() and any(map(_is_struck, run.iterfind("{*}rPr")))
        for run in text.iterfind(".//{*}r")
    )


def _struck_texts(xml: bytes) -> frozenset[bytes]:
    """The numbers of the shared texts that are struck out in part."""
    if b"strike" not in xml:
        return frozenset()
    texts = ElementTree.fromstring(xml).iterfind("{*}si")
    return frozenset(b"%d" % number for number, text in enumerate(texts) if _has_struck_run(text))


def _cell_data(xml: bytes) -> bytes:
    """A sheet's cells as Excel writes them: with no prefix, and each opening with its address."""
    start = _PREFIX.search(xml)
    if not start:
        return b""
    xml = xml[start.start() : xml.rfind(b"sheetData>")]
    if prefix := start[1]:
        xml = xml.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
    return _with_addresses(xml) if _UNUSUAL_START.search(xml) else xml


def _with_addresses(xml: bytes) -> bytes:
    """A row or a cell that states no address follows the one before it."""
    row, column = 0, -1

    def addressed(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        stated = _ADDRESS.search(tag[2])
        if tag[1] == b"row":
            row, column = int(stated[2]) if stated else row + 1, -1
            return tag[0]
        column = _column_index(stated[1].upper()) if stated else column + 1
        address = f"{letter(column)}{int(stated[2]) if stated else row}".encode()
        return b'<c r="%s"%s>' % (address, _ADDRESS.sub(b"", tag[2]))

    return _ROW_OR_CELL.sub(addressed, xml)


@cache
def _column_index(letters: bytes) -> int:
    return sum((code - 64) * 26**place for place, code in enumerate(reversed(letters))) - 1


def _cell_at(xml: bytes, offset: int) -> re.Match[bytes] | None:
    """The last cell that opens at or before an offset."""
    start = xml.rfind(_CELL_START, 0, offset + len(_CELL_START))
    return _CELL.match(xml, start) if start >= 0 else None


def _content(workbook: Any, name: str, xml: bytes, shared: _Shared) -> Content:
    last = _cell_at(xml, xml.rfind(b"</c>"))
    width = max(map(_column_index, set(_FAR_COLUMN.findall(xml))), default=25) + 1
    refuse_oversize(int(last[2]) if last else 0, width)
    sheet = workbook.get_sheet_by_name(name)
    rows, merges = sheet.to_python(skip_empty_area=False), sheet.merged_cell_ranges or []
    content = Content(rows, merges=merges, from_1904=shared.from_1904)
    for offset in _offsets_of_interest(xml, shared):
        if cell := _cell_at(xml, offset):
            at = (int(cell[2]) - 1, _column_index(cell[1]))
            _put_facts(content, at, cell[3], cell[4] or b"", shared)
    return content


def _offsets_of_interest(xml: bytes, shared: _Shared) -> Iterator[int]:
    """A place in every cell that has a fact, and perhaps in some that have none."""
    patterns = [_ERROR_TYPE, _FORMULA_WITHOUT_VALUE, _STRIKE]
    if shared.uncalculated:
        patterns.append(_FORMULA_AT_ZERO)
    styles = shared.styles.keys() | shared.units.keys()
    if b"0" in styles:  # the style of a cell that names none
        patterns = [re.compile(_CELL_START)]
    elif styles:
        patterns.append(re.compile(rb"""s=["'](?:%s)["']""" % b"|".join(styles)))
    for pattern in patterns:
        yield from (match.start() for match in pattern.finditer(xml))
    if shared.struck_texts:
        texts = _SHARED_TEXT.finditer(xml)
        yield from (match.start() for match in texts if match[1] in shared.struck_texts)


def _put_facts(
    content: Content, at: Position, attributes: bytes, inner: bytes, shared: _Shared
) -> None:
    kind = match[1] if (match := _TYPE.search(attributes)) else b"n"
    style = match[1] if (match := _STYLE.search(attributes)) else b"0"
    value = (match[1] or b"").strip() if (match := _VALUE.search(inner)) else None
    formula = _FORMULA.search(inner)
    if kind == b"e":
        content.put_error(at, (value or b"").decode())
    elif formula and not _is_saved(kind, value, shared):
        content.put_unsaved(at, html.unescape((formula[1] or b"").decode()))
    facts = shared.styles.get(style, Fact.NONE)
    if kind == b"s" and value in shared.struck_texts:
        facts |= Fact.STRUCK
    if b"<strike" in inner and _has_struck_run(ElementTree.fromstring(b"<c>%s</c>" % inner)):
        facts |= Fact.STRUCK
    content.put_unit(at, shared.units.get(style))
    content.put_style(at, facts)


def _is_saved(kind: bytes, value: bytes | None, shared: _Shared) -> bool:
    """Whether a formula's value is its result. Only a text result can be empty."""
    if not value:
        return kind == b"inlineStr" or (kind == b"str" and value is not None)
    return not (shared.uncalculated and kind == b"n" and _ZERO.fullmatch(value))
