"""Every kind of file gives the same table."""

import csv
import io

import openpyxl
import pandas as pd
import pytest
import xlwt
from odf import table, text
from odf.opendocument import OpenDocumentSpreadsheet
from support import result, write

import rccheck

ROWS = [
    ["id", "level", "b", "h", "bottom_bars", "stirrups", "fc (N/mm²)", "fy", "cover", "Mu", "Pu"],
    ["B1", "Étage 1", 300, 550, "4Ø20", "T10@150", 27.5, 420, 40, 1234.5, 0],
    ["B2", "Étage 1", 300, 550, "3Ø20", "T10@150", 27.5, 420, 40, 98.25, 0],
]


def outcome(*paths, **options):
    return rccheck.check(*paths, **options).results.drop(columns="source")


EXPECTED = outcome({"beams": pd.DataFrame(ROWS[1:], columns=ROWS[0])})


def as_text(rows=ROWS, separator=",", number=str, **options):
    buffer = io.StringIO()
    cells = [[number(c) if isinstance(c, float) else c for c in row] for row in rows]
    csv.writer(buffer, delimiter=separator, **options).writerows(cells)
    return buffer.getvalue()


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        sheet.sheet_state = "hidden" if name == "old" else "visible"
    book.save(path)
    return path


def xls(path, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("beams")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            if cell == "#REF!":
                sheet.row(r).set_cell_error(c, cell)
            else:
                sheet.write(r, c, cell)
    book.save(path)
    return path


def ods(path, rows):
    book, sheet = OpenDocumentSpreadsheet(), table.Table(name="beams")
    for row in rows:
        line = table.TableRow(parent=sheet)
        for cell in row:
            kind = (
                {"valuetype": "string"}
                if isinstance(cell, str)
                else {"valuetype": "float", "value": cell}
            )
            table.TableCell(parent=line, **kind).addElement(text.P(text=str(cell)))
    book.spreadsheet.addElement(sheet)
    book.save(path)
    return path


WORKBOOKS = {"xlsx": lambda path, rows: workbook(path, beams=rows), "xls": xls, "ods": ods}


def test_the_expected_table_has_the_figures_as_typed():
    assert list(EXPECTED.query("clause == 'beam.flexure'").value) == [1234.5, 98.25]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
def test_any_encoding_and_separator(tmp_path, encoding, separator):
    assert outcome(write(tmp_path, "beams.csv", as_text(separator=separator), encoding)).equals(
        EXPECTED
    )


@pytest.mark.parametrize(
    "content",
    [
        "sep=;\n" + as_text(separator=";"),
        as_text(separator=";", number=lambda x: str(x).replace(".", ",")),
        as_text(separator=";", number=lambda x: f"{x:,}".translate(str.maketrans(",.", ".,"))),
        as_text(separator=";", number=lambda x: f"{x:,}".translate(str.maketrans(",.", "\u00a0,"))),
        as_text(number=lambda x: f"{x:,}"),
        as_text(quoting=csv.QUOTE_ALL),
        as_text(lineterminator="\r"),
        as_text().replace(",", " , "),
        as_text().replace("\r\n", ",,\r\n"),
        as_text().upper().replace("ÉTAGE", "Étage").replace("Ø", "T"),
    ],
)
def test_any_way_of_writing_text_files(tmp_path, content):
    assert outcome(write(tmp_path, "beams.csv", content)).equals(EXPECTED)


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_any_workbook(tmp_path, kind):
    assert outcome(WORKBOOKS[kind](tmp_path / f"job.{kind}", ROWS)).equals(EXPECTED)


def test_parquet(tmp_path):
    pd.DataFrame(ROWS[1:], columns=ROWS[0]).to_parquet(tmp_path / "beams.parquet")
    assert outcome(tmp_path / "beams.parquet").equals(EXPECTED)


def test_a_cyrillic_code_page_is_detected(tmp_path):
    content = as_text().replace("Étage", "Первый этаж здания").replace("Ø", "T").replace("²", "2")
    assert set(outcome(write(tmp_path, "beams.csv", content, "cp1251")).group) == {
        "Первый этаж здания 1"
    }


@pytest.mark.parametrize(
    ("kind", "cell"), [("xlsx", "#REF!"), ("xlsx", "=1+1"), ("xls", "#REF!"), ("ods", "#REF!")]
)
def test_an_error_cell_is_not_a_blank_that_takes_a_default(tmp_path, kind, cell):
    path = WORKBOOKS[kind](tmp_path / f"job.{kind}", [*ROWS[:2], [*ROWS[2][:-1], cell]])
    audit = rccheck.check(path)
    assert result(audit, "beam.flexure", "B2").status == "incomplete"
    assert f"job.{kind}, sheet beams, row 3, column K (Pu)" in repr(audit)
    assert ("is a spreadsheet error" in repr(audit)) == (cell == "#REF!")


def test_a_figure_that_could_be_thousands_is_asked_about(tmp_path):
    content = "id;b;h;As;d;fc;fy;Mu\nB1;300;550;1500;500;28;420;1,250\n"
    audit = rccheck.check(write(tmp_path, "beams.csv", content))
    assert result(audit, "beam.flexure").status == "incomplete"
    assert "decimal: comma" in repr(audit)
    write(tmp_path, "rccheck.yaml", "decimal: comma")
    assert result(rccheck.check(tmp_path), "beam.flexure").value == 1.25


def test_an_unquoted_separator_does_not_shift_the_cells(tmp_path):
    audit = rccheck.check(write(tmp_path, "beams.csv", as_text().replace("1234.5", "1,234.5")))
    assert result(audit, "beam.flexure", "B1").status == "incomplete"
    assert "row 2: the row has more cells than the header" in repr(audit)


def test_an_unclosed_quote_does_not_swallow_rows(tmp_path):
    with pytest.raises(rccheck.CheckError, match="row 2: a quote"):
        rccheck.check(write(tmp_path, "beams.csv", as_text().replace("4Ø20", '"4Ø20')))


def test_a_folder_names_what_it_skips(tmp_path):
    tests = [["Set", "f'c (MPa)", "Test Strength (MPa)"], [1, 28, 31.5]]
    workbook(
        tmp_path / "job.xlsx",
        Girders=ROWS,
        Lab=tests,
        old=ROWS,
        Costs=[["Item", "Price"], ["Sand", 4]],
    )
    for name in ("~$job.xlsx", "drawing.pdf"):
        write(tmp_path, name, "x")
    audit = rccheck.check(tmp_path)
    assert set(audit.results.table) == {"beams", "cylinders"}
    assert result(audit, "beam.flexure", "B2").source == "job.xlsx, sheet Girders, row 3"
    for skipped in (
        "sheet old: hidden",
        "sheet Costs: no known table",
        "~$job.xlsx: a spreadsheet's lock",
        "drawing.pdf: not a table",
    ):
        assert skipped in repr(audit)


def test_large_text_is_read_in_batches_with_its_row_numbers(tmp_path, monkeypatch):
    monkeypatch.setattr("rccheck.containers.text_files._CHARACTERS_A_BATCH", 300)
    rows = [[f"B{n}", f"Étage\n{n % 3}" if n == 17 else "L1", *ROWS[2][2:]] for n in range(2, 60)]
    results = rccheck.check(write(tmp_path, "beams.csv", as_text([ROWS[0], *rows]))).results
    assert set(zip(results.id, results.source, strict=True)) == {
        (f"B{n}", f"beams.csv, row {n}") for n in range(2, 60)
    }


@pytest.mark.parametrize(
    ("encoding", "mix"), [("cp1251", "Смесь Балки"), ("gbk", "基础底板混凝土")]
)
def test_a_degree_sign_helps_to_tell_the_code_page(tmp_path, encoding, mix):
    content = f"sample,mix,fc,age,strength,temperature (°F)\nS1,{mix},4000,28,4500,70\n"
    audit = rccheck.check(write(tmp_path, "cylinders.csv", content, encoding), units="us")
    assert "Rejected" not in repr(audit)


def test_a_file_in_two_encodings_is_refused(tmp_path):
    row = "Béton é{},4000,28,4500\n"
    good = "sample,fc,age,strength\n" + "".join(map(row.format, range(5)))
    path = tmp_path / "cylinders.csv"
    path.write_bytes(good.encode() + row.format(1).encode("cp1252"))
    with pytest.raises(rccheck.CheckError, match="is UTF-8 but for the last letter of 'B"):
        rccheck.check(path, units="us")


LOG = "sample,fc,age,strength,remarks\nK1,4000,28,4500,{}\nK1,4000,28,4600,\nK1,4000,28,4700,{}\n"


@pytest.mark.parametrize(
    "remark",
    [
        '"Bays P, Q, R, S, T, U\nlate truck"',
        '"late truck\r\nBays 1, 2, 3, 4, 5, 6"',
        '"a 6"" core, wet, capped, late, cold\nand,so,on,and,on"',
    ],
)
def test_a_quoted_cell_may_hold_separators_and_lines(tmp_path, remark):
    audit = rccheck.check(write(tmp_path, "cylinders.csv", LOG.format(remark, "")), units="us")
    assert result(audit, "concrete.individual").value == 4600


def test_two_stray_quotes_do_not_swallow_the_rows_between_them(tmp_path):
    with pytest.raises(rccheck.CheckError, match="row 2: a quote"):
        rccheck.check(write(tmp_path, "cylinders.csv", LOG.format('"wet', 'dia. 6"')), units="us")


@pytest.mark.parametrize(
    ("encoding", "level"), [("cp1250", "Przyziemie Wyżej"), ("cp1254", "Giriş")]
)
def test_a_guessed_code_page_is_listed_until_it_is_stated(tmp_path, encoding, level):
    content = as_text().replace("Étage 1", level).replace("Ø", "T").replace("²", "2")
    write(tmp_path, "beams.csv", content, encoding)
    assert "'encoding: " in repr(rccheck.check(tmp_path))
    write(tmp_path, "rccheck.yaml", f"encoding: {encoding}")
    audit = rccheck.check(tmp_path)
    assert set(audit.results.group) == {level}
    assert "'encoding: " not in repr(audit)


def test_an_accent_stored_apart_from_its_letter_makes_no_second_name(tmp_path):
    content = as_text().replace("É", "E\u0301", 1)
    assert outcome(write(tmp_path, "beams.csv", content)).equals(EXPECTED)
