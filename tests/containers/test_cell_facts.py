"""Every fact about a cell, in every workbook format."""

import datetime
import struct

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from support import BEAM, result
from workbook_writers import (
    FORMATS,
    Error,
    PartlyStruck,
    Percent,
    Struck,
    Unsaved,
    rewritten,
    xls,
    xlsx,
)

import rccheck
from rccheck.containers.cell import Fact
from rccheck.containers.files import open_file
from rccheck.containers.worksheet import is_percent_format

MIX = {"id": "Pier", "fc": 5000, "exposure_class": "C2", "w_cm": 0.38, "chloride": 0.1}
TEST = {"sample": "K1", "mix": "Pier", "fc": 4000, "test_strength": 4700}

# Each cell, and the text and the facts that it is read with.
CELLS = [
    (12.5, "12.5", Fact.NONE),
    ("4#7", "4#7", Fact.NONE),
    (20270105007, "20270105007", Fact.NONE),
    (Error("#DIV/0!"), "#DIV/0!", Fact.ERROR),
    (Struck(18), "18", Fact.STRUCK),
    (Struck("4#7"), "4#7", Fact.STRUCK),
    (Struck(""), "", Fact.NONE),
    (PartlyStruck("4#7", "+1#5"), "4#7+1#5", Fact.STRUCK),
    (PartlyStruck("4#7", " "), "4#7", Fact.NONE),
    (Percent(0.07), "7%", Fact.PERCENT),
    (Struck(Percent(0.0015)), "0.15%", Fact.PERCENT | Fact.STRUCK),
    (datetime.time(7, 0), "07:00", Fact.TIME),
    (datetime.timedelta(hours=26, minutes=5), "26:05", Fact.TIME),
    (datetime.date(2026, 3, 4), "2026-03-04", Fact.NONE),
    (datetime.datetime(2026, 3, 4, 7, 0), "2026-03-04 07:00", Fact.NONE),
]


@pytest.fixture(params=FORMATS)
def book(request, tmp_path):
    def write(table, *rows, **options):
        return FORMATS[request.param](tmp_path / f"job.{request.param}", {table: rows}, **options)

    return write


def rows_of(*records):
    return [list(records[0]), *(list(record.values()) for record in records)]


def run(path):
    return rccheck.check(path, units="us")


def columns_of(path):
    grid = open_file(path, path.name, None)[0].read()
    return grid, next(grid.body(0)).columns


@pytest.mark.parametrize("from_1904", [False, True])
def test_each_cell_has_its_text_and_its_facts(book, from_1904):
    rows = [[cell, "x"] for cell, _, _ in CELLS]
    grid, (cells, _) = columns_of(book("any", *rows, from_1904=from_1904))
    texts = [text for _, text, _ in CELLS]
    assert cells.strings.to_pylist() == texts == [row[0] for row in grid.top]
    assert list(cells.all_facts) == [facts for _, _, facts in CELLS]


@given(kind=st.sampled_from(list(FORMATS)), data=st.data())
def test_a_fact_stays_with_its_cell_wherever_that_stands(tmp_path_factory, kind, data):
    row = st.lists(st.sampled_from(CELLS), min_size=28, max_size=28)
    chosen = [[CELLS[0], *cells, CELLS[0]] for cells in data.draw(st.lists(row, max_size=2))]
    rows = [["x"] * 30, *([cell for cell, _, _ in cells] for cells in chosen)]
    path = FORMATS[kind](tmp_path_factory.mktemp("facts") / f"any.{kind}", {"any": rows})
    for index, cells in enumerate(columns_of(path)[1]):
        assert list(cells.all_facts[1:]) == [own[index][2] for own in chosen]


def test_a_merged_range_shares_its_facts(book):
    rows = [["x", Struck(30)], ["y", ""], ["z", 31]]
    _, (_, cells) = columns_of(book("any", *rows, merges=[(0, 1, 1, 1)]))
    assert cells.strings.to_pylist() == ["30", "30", "31"]
    assert list(cells.have(Fact.STRUCK)) == [True, True, False]


FAULTS = {
    "is a spreadsheet error": lambda value: Error("#NAME?"),
    "is a formula with no saved value": lambda value: Unsaved("3*7"),
    "is struck out": Struck,
}


@pytest.mark.parametrize("reason", FAULTS)
def test_an_unreadable_cell_is_rejected_in_every_kind_of_column(book, reason):
    sound = BEAM | {"level": "L2", "Pu": 0, "exposure": "interior", "prestressed": "no"}
    names = ["level", "Pu", "exposure", "prestressed", "stirrups"]
    rows = [
        sound | {"id": f"B{n}", name: FAULTS[reason](sound[name])} for n, name in enumerate(names)
    ]
    audit = run(book("beams", *rows_of(*rows)))
    assert audit.exit_code == 3
    for line, name in enumerate(names, start=2):
        lines = [text for text in repr(audit).splitlines() if f"row {line}, column" in text]
        assert any(f"({name})" in text and reason in text for text in lines), repr(audit)


@pytest.mark.parametrize("reason", FAULTS)
def test_an_unreadable_title_is_rejected(book, reason):
    beam = {name: value for name, value in BEAM.items() if name != "cover"}
    audit = run(book("beams", ["Cover", FAULTS[reason](1.5)], *rows_of(beam)))
    assert result(audit, "beam.flexure").status == "incomplete"
    assert reason in repr(audit)


def test_a_struck_title_does_not_spoil_the_one_beside_it(book):
    beam = {name: value for name, value in BEAM.items() if name != "cover"}
    assert run(book("beams", ["cover = 1.5 in", Struck("Rev A")], *rows_of(beam))).exit_code == 0
    audit = run(book("beams", [PartlyStruck("cover = 1", ".5 in"), "Rev A"], *rows_of(beam)))
    assert "is struck out" in repr(audit)


@pytest.mark.parametrize(
    "cells",
    [
        {"size": Struck("12 x 24"), "stirrups": "#4@10"},
        {"size": "12 x 24", "stirrup size": "#4", "stirrup spacing": Struck(10)},
    ],
)
def test_what_is_made_from_a_struck_cell_is_rejected(book, cells):
    beam = {name: value for name, value in BEAM.items() if name not in ("b", "h", "stirrups")}
    audit = run(book("beams", *rows_of(beam | cells)))
    assert result(audit, "beam.shear").status == "incomplete"
    assert "is struck out" in repr(audit)


def test_a_struck_row_is_reported_once(book):
    struck = {name: Struck(value) for name, value in (BEAM | {"id": "B2"}).items()}
    audit = run(book("beams", *rows_of(BEAM, struck)))
    assert [result(audit, "beam.flexure", id).status for id in ("B1", "B2")] == [
        "pass",
        "incomplete",
    ]
    assert repr(audit).count("struck out") == 1
    assert "row 3: the row is struck out" in repr(audit)


def test_a_column_under_a_struck_header_is_rejected(book):
    header, row = rows_of(BEAM)
    audit = run(book("beams", [Struck(h) if h == "Mu" else h for h in header], row))
    assert result(audit, "beam.flexure").status == "incomplete"
    assert "is under a header that is struck out" in repr(audit)


def test_a_strike_outside_the_data_changes_nothing(book):
    rows = [[Struck("Tender issue")], *rows_of(BEAM | {"remarks": Struck("check on site")})]
    assert run(book("beams", *rows)).exit_code == 0


@pytest.mark.parametrize("cell", [Error(), Unsaved("3*7"), "#REF!"])
def test_a_row_of_broken_cells_is_not_a_title(book, cell):
    rows = rows_of(BEAM, dict.fromkeys(BEAM, cell), BEAM | {"id": "B3"})
    assert run(book("beams", *rows)).exit_code == 3


def test_a_percentage_is_read_as_shown(book):
    audit = run(book("mixes", *rows_of(MIX | {"chloride": Percent(0.003), "w_cm": Percent(0.45)})))
    assert result(audit, "mix.chloride").ratio == pytest.approx(0.30 / 0.15)
    assert pytest.approx(0.45) in list(audit.results.query("status == 'fail'").value)


@pytest.mark.parametrize("cell", [Percent(1.5), datetime.time(12, 0)])
def test_a_format_that_does_not_suit_its_column_is_rejected(book, cell):
    audit = run(book("beams", *rows_of(BEAM | {"Mu": cell})))
    assert result(audit, "beam.flexure").status == "incomplete"
    assert "does not suit Mu" in repr(audit)


@pytest.mark.parametrize(
    ("code", "scales"),
    [("0%", True), ("[Red]0.0%;-0.0%", True), ('0.0"%"', False), ("0\\%", False), ("0_%", False)],
)
def test_a_percent_sign_that_is_only_printed_scales_nothing(code, scales):
    assert is_percent_format(code) == scales


@pytest.mark.parametrize("time", [datetime.time(1, 52), datetime.timedelta(minutes=112), "1:52"])
def test_a_time_is_read_as_a_length_of_time(book, time):
    audit = run(book("cylinders", *rows_of(TEST | {"discharge_time": time})))
    assert result(audit, "concrete.discharge_time").value == pytest.approx(112)


@pytest.mark.parametrize("from_1904", [False, True])
def test_a_bare_serial_counts_from_the_workbooks_own_year(book, from_1904):
    epoch = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)
    dates = {
        "cast_date": (datetime.date(2026, 5, 4) - epoch).days,
        "test_date": datetime.date(2026, 6, 1),
    }
    audit = run(book("cylinders", *rows_of(TEST | dates), from_1904=from_1904))
    assert result(audit, "concrete.individual").status == "pass"


def test_a_zero_that_excel_saved_is_a_zero(tmp_path):
    path = xlsx(tmp_path / "job.xlsx", {"beams": rows_of(BEAM | {"Pu": Unsaved("5-5")})})
    rewritten(path, lambda xml: xml.replace(' fullCalcOnLoad="1"', ""), "xl/workbook.xml")
    assert run(path).exit_code == 0


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_a_result_that_a_program_supplied_is_used(tmp_path, mode):
    with xlsxwriter.Workbook(tmp_path / "beams.xlsx") as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        for number, row in enumerate(rows_of(BEAM | {"Pu": 0})):
            sheet.write_row(number, 0, row)
        sheet.write_formula("J2", "100+35", None, 135)
        sheet.write_formula("K2", "20+20")
    audit = run(tmp_path / "beams.xlsx")
    assert result(audit, "beam.flexure").value == 135
    assert result(audit, "beam.shear").status == "incomplete"


def test_a_formula_whose_result_is_empty_text_is_a_blank(tmp_path):
    rows = rows_of(BEAM | {"remarks": "x", "legs": Unsaved('IF(1,"","")')})
    path = xlsx(tmp_path / "job.xlsx", {"beams": rows})
    rewritten(path, lambda xml: xml.replace("><f>", ' t="str"><f>').replace(">0</v>", "></v>"))
    assert run(path).exit_code == 0
    # In XLS, it is another formula's result that shows the workbook to have been calculated.
    rows[1][-2] = Unsaved("3*7")
    path = xls(tmp_path / "job.xls", {"beams": rows})
    empty_text = struct.pack("<Q", 0xFFFF000000000003)
    path.write_bytes(path.read_bytes().replace(empty_text, struct.pack("<d", 21), 1))
    assert run(path).exit_code == 0


def test_a_formula_with_no_value_at_all_is_rejected(tmp_path):
    book = openpyxl.Workbook()
    for row in rows_of(BEAM | {"Pu": "=B2<C2"}):
        book.active.append(row)
    book.save(tmp_path / "beams.xlsx")
    assert "'=B2<C2' is a formula with no saved value" in repr(run(tmp_path / "beams.xlsx"))


def test_an_average_that_is_an_error_is_still_a_total(book):
    rows = [["", "fc", "age", "strength"], ["", 4000, 28, 4700], ["Average", Error(), "", Error()]]
    assert "spreadsheet error" not in repr(run(book("cylinders", *rows)))
