"""ODS, LibreOffice's format. Its XML states each cell's type and value outright."""

import datetime
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from itertools import product
from xml.etree.ElementTree import Element, fromstring

from rccheck.containers.cell import MOST_CELL_LENGTH, Fact
from rccheck.containers.grid import Position
from rccheck.containers.worksheet import (
    Content,
    LockedError,
    ShownUnit,
    Worksheet,
    refuse_oversize,
    shown_unit,
)

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_ROW_GROUPS = tuple(f"{_TABLE}table-{name}" for name in ("rows", "header-rows", "row-group"))
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_MOST_SHEET_COLUMNS = 16_384


class _Styles:
    """The document's styles, each of which inherits from its parent."""

    def __init__(self, documents: list[Element]) -> None:
        self._by_name: dict[str | None, Element] = {}
        self._percent_formats: set[str | None] = set()
        self._units: dict[str | None, ShownUnit | None] = {}
        self._facts: dict[str | None, Fact] = {}
        for document in documents:
            for style in document.iterfind(f"*/{_STYLE}style"):
                self._by_name[style.attrib[f"{_STYLE}name"]] = style
            for own in document.iterfind("*/{*}percentage-style"):
                self._percent_formats.add(own.attrib[f"{_STYLE}name"])
            for own in document.iterfind("*/{*}number-style"):
                self._units[own.attrib[f"{_STYLE}name"]] = _unit_in(own)

    def unit(self, name: str | None) -> ShownUnit | None:
        """The unit that a style prints after a number."""
        if not any(self._units.values()):
            return None
        return self._units.get(self._setting(name, f"{_STYLE}data-style-name"))

    def facts(self, name: str | None) -> Fact:
        """What a style says of the cell, or the run of text, that has it."""
        if name not in self._facts:
            line = self._setting(name, f"{_STYLE}text-line-through-style")
            facts = Fact.NONE if line in (None, "none") else Fact.STRUCK
            if self._setting(name, f"{_STYLE}data-style-name") in self._percent_formats:
                facts |= Fact.PERCENT
            self._facts[name] = facts
        return self._facts[name]

    def hides(self, name: str | None) -> bool:
        """Whether a sheet with this style is hidden."""
        return self._setting(name, f"{_TABLE}display") == "false"

    def _setting(self, name: str | None, attribute: str) -> str | None:
        seen = set()
        while name in self._by_name and name not in seen:
            seen.add(name)
            style = self._by_name[name]
            for element in style.iter():
                if attribute in element.attrib:
                    return element.attrib[attribute]
            name = style.get(f"{_STYLE}parent-style-name")
        return None


def _unit_in(number_style: Element) -> ShownUnit | None:
    number, texts = number_style.find("{*}number"), number_style.findall("{*}text")
    if number is None or not texts:
        return None
    factors = (value for name, value in number.attrib.items() if name.endswith("}display-factor"))
    return shown_unit(texts[-1].text or "", float(next(factors, 1)) or 1)


def ods_sheets(archive: zipfile.ZipFile) -> list[Worksheet]:
    """The sheets of a workbook."""
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise LockedError
    document = fromstring(archive.read("content.xml"))
    common = [fromstring(archive.read("styles.xml"))] if "styles.xml" in archive.namelist() else []
    styles = _Styles([*common, document])
    (spreadsheet,) = document.iterfind(f"*/{_OFFICE}spreadsheet")
    epochs = spreadsheet.iterfind(f"*/{_TABLE}null-date")
    from_1904 = any(epoch.get(f"{_TABLE}date-value", "").startswith("1904") for epoch in epochs)
    return [
        Worksheet(
            sheet.attrib[f"{_TABLE}name"],
            styles.hides(sheet.get(f"{_TABLE}style-name")),
            partial(_content, sheet, styles, from_1904),
        )
        for sheet in spreadsheet.iterfind(f"{_TABLE}table")
    ]


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _rows(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == f"{_TABLE}table-row":
            yield child
        elif child.tag in _ROW_GROUPS:
            yield from _rows(child)


def _column_styles(sheet: Element) -> dict[int, str | None]:
    """The style that each column gives to a cell which names none."""
    names: list[str | None] = []
    for column in sheet.iter(f"{_TABLE}table-column"):
        count = min(_count(column, "columns-repeated"), _MOST_SHEET_COLUMNS - len(names))
        names += [column.get(f"{_TABLE}default-cell-style-name")] * count
    return dict(enumerate(names))


def _content(sheet: Element, styles: _Styles, from_1904: bool) -> Content:
    content, by_column = Content(from_1904=from_1904), _column_styles(sheet)
    top = width = 0
    for row in _rows(sheet):
        left, down = 0, _count(row, "rows-repeated")
        by_row = row.get(f"{_TABLE}default-cell-style-name")
        for cell in (child for child in row if child.tag in _CELLS):
            across, value = _count(cell, "columns-repeated"), _value(cell)
            if value != "" or _is_error(cell) or _is_unsaved(cell):
                width = max(width, left + across)
                refuse_oversize(top + down, width)
                for at in product(range(top, top + down), range(left, left + across)):
                    _put(content, at, cell, value)
                    style = cell.get(f"{_TABLE}style-name") or by_row or by_column.get(at[1])
                    content.put_unit(at, styles.unit(style))
                    if (comment := cell.find(f"{_OFFICE}annotation")) is not None:
                        lines = comment.iterfind(f"{_TEXT}p")
                        content.comments[at] = "\n".join(map(_text_of, lines))
                    if facts := styles.facts(style) | _own_facts(cell, styles):
                        content.put_style(at, facts)
            tall, wide = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if tall * wide > 1:
                content.merges.append(((top, left), (top + tall - 1, left + wide - 1)))
            left += across
        top += down
    return content


def _put(content: Content, at: Position, cell: Element, value: object) -> None:
    if _is_error(cell):
        content.put_error(at, _shown(cell))
    elif _is_unsaved(cell):
        content.put_unsaved(at, cell.attrib[f"{_TABLE}formula"].partition("=")[2])
    else:
        content.put(at, value)


def _is_error(cell: Element) -> bool:
    return cell.get(_CALC_TYPE) == "error"


def _is_unsaved(cell: Element) -> bool:
    """A result that is empty text still has its paragraph, or its attribute."""
    if f"{_TABLE}formula" not in cell.attrib:
        return False
    has_value = any(name.startswith(_OFFICE) and name.endswith("value") for name in cell.attrib)
    is_text = cell.get(f"{_OFFICE}value-type", "string") == "string"
    return not has_value and not (is_text and cell.find(f"{_TEXT}p") is not None)


def _own_facts(cell: Element, styles: _Styles) -> Fact:
    if cell.get(f"{_OFFICE}value-type") == "percentage":
        return Fact.PERCENT
    for run in cell.iterfind(f"{_TEXT}p//{_TEXT}span"):
        if styles.facts(run.get(f"{_TEXT}style-name")) & Fact.STRUCK and _text_of(run).strip():
            return Fact.STRUCK
    return Fact.NONE


def _value(cell: Element) -> object:
    if figure := cell.get(f"{_OFFICE}value"):
        return float(figure)
    if truth := cell.get(f"{_OFFICE}boolean-value"):
        return truth.lower() == "true"
    if date := cell.get(f"{_OFFICE}date-value"):
        try:
            return datetime.datetime.fromisoformat(date)
        except ValueError:
            return date
    if duration := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", "")):
        days, hours, minutes, seconds = (float(part or 0) for part in duration.groups()[1:])
        time = datetime.timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
        return -time if duration[1] else time
    return cell.get(f"{_OFFICE}string-value") or _shown(cell)


def _shown(cell: Element) -> str:
    """The cell's own paragraphs, without those of a comment on it."""
    return "\n".join(map(_text_of, cell.iterfind(f"{_TEXT}p")))


def _text_of(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), MOST_CELL_LENGTH)
    if element.tag in (f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    inner = "".join(_text_of(child) + (child.tail or "") for child in element)
    return (element.text or "") + inner
