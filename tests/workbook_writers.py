"""Writes the same invented cells as XLSX, XLS and ODS."""

import datetime
import re
import zipfile
from dataclasses import dataclass
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt


@dataclass(frozen=True)
class Struck:
    value: object


@dataclass(frozen=True)
class PartlyStruck:
    kept: str
    struck: str


@dataclass(frozen=True)
class Percent:
    fraction: float


@dataclass(frozen=True)
class Unsaved:
    formula: str


@dataclass(frozen=True)
class Error:
    name: str = "#REF!"


def _format_of(cell):
    formats = {
        Percent: "0.00%",
        datetime.time: "h:mm",
        datetime.timedelta: "[h]:mm",
        datetime.datetime: "yyyy-mm-dd h:mm",
        datetime.date: "yyyy-mm-dd",
    }
    return formats.get(type(cell), "General")


def _stored(cell):
    if isinstance(cell, datetime.timedelta):
        return cell / datetime.timedelta(days=1)
    if isinstance(cell, datetime.time):
        return (cell.hour + cell.minute / 60) / 24
    return cell.fraction if isinstance(cell, Percent) else cell


def _each_cell(rows):
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            struck = isinstance(cell, Struck)
            yield r, c, cell.value if struck else cell, struck


def xlsx(path, sheets, hidden=(), from_1904=False, merges=(), inline=False):
    with xlsxwriter.Workbook(path, {"date_1904": from_1904, "constant_memory": inline}) as book:
        strike = book.add_format({"font_strikeout": True})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            if name in hidden:
                sheet.hide()
            for merge in merges:
                sheet.merge_range(*merge, "")
            for r, c, cell, struck in _each_cell(rows):
                style = book.add_format({"font_strikeout": struck, "num_format": _format_of(cell)})
                if isinstance(cell, PartlyStruck):
                    sheet.write_rich_string(r, c, cell.kept, strike, cell.struck)
                elif isinstance(cell, Unsaved):
                    sheet.write_formula(r, c, cell.formula, style)
                elif isinstance(cell, Error):
                    sheet.write_formula(r, c, "A1", style, cell.name)
                else:
                    sheet.write(r, c, _stored(cell), style)
    return path


def rewritten(path, change, part="xl/worksheets/sheet1.xml"):
    """The workbook, with the text of one part changed."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts[part].decode()).encode()
    assert changed != parts[part]
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (parts | {part: changed}).items():
            archive.writestr(name, content)
    return path


def xlsx_of_another_program(path, sheets, **options):
    """With a prefix on each tag, text within the cells, and no address that can be inferred."""

    def change(xml):
        xml = re.sub(r'<c r="A\d+"', "<c", xml)
        xml = re.sub(r'<c (r="\w+") (s="\d+")', r"<c \2 \1", xml)
        return re.sub(r"<(/?)(?=[a-z])", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")

    return rewritten(xlsx(path, sheets, inline=not options.get("merges"), **options), change)


def xls(path, sheets, hidden=(), from_1904=False, merges=()):
    book = xlwt.Workbook(style_compression=2)
    book.dates_1904 = from_1904
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        sheet.visibility = int(name in hidden)
        for top, left, bottom, right in merges:
            sheet.merge(top, bottom, left, right)
        for r, c, cell, struck in _each_cell(rows):
            style = xlwt.easyxf(f"font: struck_out {int(struck)}", _format_of(cell))
            if isinstance(cell, PartlyStruck):
                runs = [cell.kept, (cell.struck, xlwt.easyfont("struck_out 1"))]
                sheet.write_rich_text(r, c, runs)
            elif isinstance(cell, Error):
                sheet.row(r).set_cell_error(c, cell.name)
            else:
                value = xlwt.Formula(cell.formula) if isinstance(cell, Unsaved) else _stored(cell)
                sheet.write(r, c, value, style)
    book.save(path)
    return path


_ODS = """<office:document-content {namespaces}
 xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0">
<office:automatic-styles>
<style:style style:name="gone"><style:text-properties style:text-line-through-style="solid"/>
</style:style>
<style:style style:name="struck" style:parent-style-name="gone"/>
<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>
</office:automatic-styles>
<office:body><office:spreadsheet>
<table:calculation-settings><table:null-date table:date-value="{epoch}"/>
</table:calculation-settings>
{tables}</office:spreadsheet></office:body></office:document-content>"""


def _ods_cell(cell):
    """Its attributes and its content."""
    if isinstance(cell, Struck):
        attributes, content = _ods_cell(cell.value)
        return f'{attributes} table:style-name="struck"', content
    if isinstance(cell, Unsaved):
        return f'table:formula="of:={cell.formula}"', ""
    if isinstance(cell, Error):
        attributes = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
        return attributes, f"<text:p>{cell.name}</text:p>"
    if isinstance(cell, PartlyStruck):
        run = f'<text:span text:style-name="gone">{cell.struck}</text:span>'
        return 'office:value-type="string"', f"<text:p>{cell.kept}{run}</text:p>"
    if isinstance(cell, str):
        return 'office:value-type="string"', f"<text:p>{escape(cell)}</text:p>"
    if isinstance(cell, datetime.date):
        return f'office:value-type="date" office:date-value="{cell.isoformat()}"', ""
    if isinstance(cell, datetime.time | datetime.timedelta):
        hours, minutes = divmod(round(_stored(cell) * 1440), 60)
        return f'office:value-type="time" office:time-value="PT{hours}H{minutes:02}M00S"', ""
    kind = "percentage" if isinstance(cell, Percent) else "float"
    return f'office:value-type="{kind}" office:value="{_stored(cell)}"', ""


def ods(path, sheets, hidden=(), from_1904=False, merges=()):
    spans = {
        (top, left): f' table:number-rows-spanned="{bottom - top + 1}"'
        f' table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in merges
    }
    tables = ""
    for name, rows in sheets.items():
        style = "hidden" if name in hidden else "shown"
        tables += f'<table:table table:name="{name}" table:style-name="{style}">'
        for r, row in enumerate(rows):
            tables += "<table:table-row>"
            for c, (attributes, content) in enumerate(map(_ods_cell, row)):
                attributes += spans.get((r, c), "")
                tables += f"<table:table-cell {attributes}>{content}</table:table-cell>"
            tables += '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
        tables += "</table:table>"
    namespaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    epoch = "1904-01-01" if from_1904 else "1899-12-30"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        content = _ODS.format(namespaces=namespaces, epoch=epoch, tables=tables)
        archive.writestr("content.xml", content)
    return path


FORMATS = {"xlsx": xlsx, "other.xlsx": xlsx_of_another_program, "xls": xls, "ods": ods}
