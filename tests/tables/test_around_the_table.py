"""What stands around a table's cells is read, or compared with them."""

import openpyxl
import pytest
from openpyxl.comments import Comment
from support import BEAM, result, write

import rccheck
from rccheck.containers.worksheet import format_unit


def schedule(folder, above="", below="", **cells):
    beam = BEAM | cells
    lines = [above, ",".join(beam), ",".join(map(str, beam.values())), below]
    write(folder, "beams.csv", "\n".join(filter(None, lines)) + "\n")
    return rccheck.check(folder, units="us")


def workbook(folder, change):
    book = openpyxl.Workbook()
    book.active.title = "Beams"
    book.active.append(list(BEAM))
    book.active.append(list(BEAM.values()))
    change(book, book.active.cell(2, list(BEAM).index("Mu") + 1))
    book.save(folder / "job.xlsx")
    return rccheck.check(folder, units="us")


@pytest.mark.parametrize(
    ("title", "exit_code"),
    [
        ("Prestressed transfer girders", 3),
        ("Forces shown are unfactored", 3),
        ("Forces in tons", 3),
        ("Roof moments in kip-in", 3),
        ("All bars are Grade 40", 3),
        ("Non-prestressed beams", 0),
        ("Project: PT Sinar warehouse", 0),
        ("Service corridor beams", 0),
        ("Deflection was checked under service loads", 0),
        ("Loads in kips; dimensions in inches", 0),
    ],
)
def test_a_title(tmp_path, title, exit_code):
    assert schedule(tmp_path, title).exit_code == exit_code
    write(tmp_path, "rccheck.yaml", "files: [., {path: beams.csv, notes: false}]")
    assert rccheck.check(tmp_path, units="us").exit_code == 0


@pytest.mark.parametrize("where", ["above", "below"])
def test_a_unit_stated_for_the_sheet_is_used(tmp_path, where):
    plain = result(schedule(tmp_path), "beam.flexure")["ratio"]
    audit = schedule(tmp_path, **{where: "All moments are in kip-in"}, Mu=12 * BEAM["Mu"])
    assert result(audit, "beam.flexure")["ratio"] == pytest.approx(plain)


def test_dimensions_in_inches_leave_the_span_in_feet(tmp_path):
    audit = schedule(tmp_path, "Dimensions in inches", span=40, support="simple")
    assert result(audit, "beam.min_depth")["status"] != "pass"


def test_a_last_line_may_give_a_material(tmp_path):
    write(
        tmp_path,
        "beams.csv",
        "id,b,h,bottom_bars,fc,cover,Mu\nB1,12,24,3#8,4000,1.5,190\n\nfy = 40 ksi\n",
    )
    assert result(rccheck.check(tmp_path), "beam.flexure")["status"] == "fail"


@pytest.mark.parametrize(
    ("lines", "exit_code"),
    [
        (["f'c = 3500 psi"], 3),
        (["f'c = 4000 psi", "Sleeves need the engineer's approval"], 0),
        (["f'c = 3000 psi U.N.O."], 0),
        (["f'c = 3000 psi for footings"], 0),
        (["Footings", "f'c = 3000 psi", "Frame", "f'c = 4000 psi"], 0),
    ],
)
def test_a_sheet_of_general_notes(tmp_path, lines, exit_code):
    def add_notes(book, _):
        sheet = book.create_sheet("Notes")
        for line in lines:
            sheet.append([line])

    assert workbook(tmp_path, add_notes).exit_code == exit_code
    write(tmp_path, "rccheck.yaml", "ignore: [Notes]")
    assert rccheck.check(tmp_path).exit_code == 0


@pytest.mark.parametrize(
    ("name", "exit_code"), [("Beams fy 40 ksi", 3), ("PT beams", 3), ("Beams fc 4000", 0)]
)
def test_the_name_of_a_sheet(tmp_path, name, exit_code):
    audit = workbook(tmp_path, lambda book, _: setattr(book.active, "title", name))
    assert audit.exit_code == exit_code


def test_a_unit_in_a_number_format_is_the_cells(tmp_path):
    plain = result(workbook(tmp_path, lambda *_: None), "beam.flexure")["ratio"]
    audit = workbook(tmp_path, lambda _, cell: setattr(cell, "number_format", '0" kip-in"'))
    assert result(audit, "beam.flexure")["ratio"] == pytest.approx(plain / 12)


@pytest.mark.parametrize(
    ("code", "unit"),
    [
        (r"0.0\ \k\N", ("kN", 1)),
        ('#,##0," kip";[Red]-0', ("kip", 1000)),
        ('0"F"', None),
        ('0.0"%"', None),
        ("0.00E+00", None),
        ("mm:ss", None),
        ("#,##0_);(#,##0)", None),
    ],
)
def test_what_a_format_prints_after_its_figure(code, unit):
    assert format_unit(code) == unit


@pytest.mark.parametrize(("text", "exit_code"), [("now Mu = 240", 3), ("Mu = 150, checked", 0)])
def test_a_comment(tmp_path, text, exit_code):
    audit = workbook(tmp_path, lambda _, cell: setattr(cell, "comment", Comment(text, "")))
    assert audit.exit_code == exit_code


@pytest.mark.parametrize(
    ("cells", "exit_code"),
    [
        ({"Remarks": "Vu = 75 kip with the new tank"}, 3),
        ({"Remarks": "cores gave f'c 3200"}, 3),
        ({"Remarks": "h = 20 in"}, 3),
        ({"Remarks": "slab h = 6 in; see detail 4"}, 0),
        ({"Remarks": "f'c = 3000 psi before stripping"}, 0),
        ({"Remarks": "Mu = 120 in the first issue"}, 0),
        ({"id": "G4-14x24"}, 3),
        ({"id": "G4-24x12"}, 0),
        ({"id": "G300x600"}, 0),
        ({"id": "G2x3"}, 0),
        ({"phiMn (kip-ft)": 211, "As req (in2)": 1.7, "Concrete (cy)": 2}, 0),
        ({"stirrups": "#4@10 closed", "Mu_neg": "-", "Tu": "-"}, 0),
        ({"Mu": "-", "Mu_neg": "-"}, 3),
    ],
)
def test_the_rest_of_a_row(tmp_path, cells, exit_code):
    assert schedule(tmp_path, **cells).exit_code == exit_code


@pytest.mark.parametrize(
    ("row", "exit_code"), [("B2,Spare,-", 0), ("B2,Spare,24", 3), ("B2,TBD", 3)]
)
def test_a_placeholder_is_no_member(tmp_path, row, exit_code):
    assert schedule(tmp_path, below=row).exit_code == exit_code


def test_a_list_of_bars_is_no_schedule(tmp_path):
    write(tmp_path, "order.csv", "Bar mark,Size,Pcs,Length,Shape code\n5A1,#5,40,12,21\n")
    assert schedule(tmp_path).exit_code == 0


@pytest.mark.parametrize(
    ("name", "exit_code"), [("Old Mill wing", 3), ("old files", 0), ("old 2", 0)]
)
def test_a_folder_is_superseded_only_if_its_name_says_so(tmp_path, name, exit_code):
    schedule(tmp_path / name)
    assert schedule(tmp_path).exit_code == exit_code


@pytest.mark.parametrize("header", ["Reference Level", "Base Level"])
def test_a_modellers_word_for_the_level(tmp_path, header):
    assert "L7" in schedule(tmp_path, **{header: "L7"}).results.to_csv()


def test_a_cylinders_area_and_its_first_day_are_harmless(tmp_path):
    header = "sample,mix,fc,cast_date,age,diameter,strength,Area (in2),Remarks\n"
    write(
        tmp_path,
        "cylinders.csv",
        header + "T1,M,4000,2025-05-05,28,6,4900,28.3,field cure box\n" * 2,
    )
    assert "input.unused" not in set(rccheck.check(tmp_path).results["clause"])
