"""Titles, header rows, bands, zones and notes, as offices lay them out."""

import openpyxl
import pytest
from support import BEAM, check, cli, result, write

import rccheck

HEADER = "id,b,h,bottom_bars,stirrups,fc,fy,cover,Mu\n"
ROW = "{},12,24,3#8,#4@10,4000,60000,1.5,150\n"


def read(tmp_path, content, name="beams.csv", project=None, **options):
    write(tmp_path, name, content)
    if project:
        write(tmp_path, "rccheck.yaml", project)
    return rccheck.check(tmp_path, **options)


def flexure(audit):
    rows = audit.results.query("clause == 'beam.flexure'")
    return [
        (row.group, row.id, row.source.split("row ")[1], row.status) for row in rows.itertuples()
    ]


def test_titles_bands_blank_rows_totals_and_notes_are_told_from_data(tmp_path):
    lines = [
        "Beam schedule\n",
        "\n",
        HEADER,
        "Second floor\n",
        ROW.format("B1"),
        "\n",
        "Roof\n",
        HEADER,
        ROW.format("B1"),
        ROW.format("B2"),
    ]
    lines += [
        "Total,,,,,,,,450\n",
        "Max,12,24,,,,,,150\n",
        "Note: all bars are Grade 60\n",
        "Checked against revision C\n",
    ]
    audit = read(tmp_path, "".join("," + line for line in lines))
    assert flexure(audit) == [
        ("Second floor", "B1", "5", "pass"),
        ("Roof", "B1", "9", "pass"),
        ("Roof", "B2", "10", "pass"),
    ]
    assert audit.exit_code == 0
    shown = cli("inspect", tmp_path).output
    for line in (
        "3 rows, header in row 3",
        "a band: rows 4, 7",
        "a total: rows 11, 12",
        "a note: row 13",
        "blank: row 6",
        "the header again: row 8",
    ):
        assert line in shown


def test_a_units_row_is_obeyed(tmp_path):
    audit = read(
        tmp_path,
        HEADER + ",ft,mm,,,ksi,ksi,in,kip-in\nB1,1,609.6,3#8,#4@10 in,4,60,1.5,1800\n",
        units="us",
    )
    found = result(audit, "beam.flexure")
    assert (found.value, found.limit) == pytest.approx(
        (150, 0.9 * 2.37 * 60 * (21.5 - 2.37 * 60 / 81.6) / 12)
    )


@pytest.mark.parametrize("header", ["Mu (furlongs)", "Mu (kN)", "Mu_kN"])
def test_a_unit_that_does_not_suit_rejects_the_column(header):
    audit = check(beams={header if name == "Mu" else name: cell for name, cell in BEAM.items()})
    assert result(audit, "beam.flexure").status == "incomplete"
    assert "column_units: {Mu: kip-ft}" in repr(audit)


def test_office_spellings_of_the_headers(tmp_path):
    header = (
        "Mark,Width,DEPTH,Bot. "
        "Reinf.,Stirrups,f'c (ksi),Steel Grade,Clear Cover,Mu+ [k-ft],Mu (-)\n"
    )
    audit = read(tmp_path, header + "B1,12,24,3#8,#4@10,4,Gr 60,1.5,150,20\n", "schedule.csv")
    assert result(audit, "beam.flexure").case == "top face"


def test_a_prime_is_part_of_a_name():
    row = {
        "id": "B1",
        "b": 12,
        "h": 24,
        "As": 3,
        "d": 21.5,
        "As'": 1,
        "d'": 2.5,
        "fc": 4000,
        "fy": 60000,
        "Mu": -80,
    }
    assert result(check(beams=row), "beam.flexure").limit == pytest.approx(
        0.9 * 60 * (21.5 - 0.74) / 12, rel=0.06
    )


def test_two_columns_with_one_meaning_are_refused_until_one_is_ignored(tmp_path):
    content = HEADER.replace("\n", ",Width\n") + ROW.format("B1").replace("\n", ",14\n")
    with pytest.raises(
        rccheck.CheckError, match=r"columns B \('b'\) and J \('Width'\) both mean b.*ignore: \[J\]"
    ):
        read(tmp_path, content)
    assert read(tmp_path, content, project="files: [{path: beams.csv, ignore: [J]}]").exit_code == 0


def test_a_second_table_on_a_sheet_is_read_under_its_own_header(tmp_path):
    second = "\nid,h,b,bottom_bars,stirrups,fc,fy,cover,Mu\nB2,24,12,3#8,#4@10,4000,60000,1.5,150\n"
    audit = read(tmp_path, HEADER + ROW.format("B1") + second)
    assert flexure(audit) == [("", "B1", "2", "pass"), ("", "B2", "5", "pass")]
    assert result(audit, "beam.flexure", "B1").limit == result(audit, "beam.flexure", "B2").limit


def test_merged_two_row_headers_become_zones(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["f'c = 4000 psi", None, "fy:", "60 ksi", None, "Cover (in)", 1.5])
    sheet.append(
        [
            "Level",
            "Mark",
            "Size",
            "Top bars",
            None,
            None,
            "Bottom bars",
            None,
            None,
            "Stirrups",
            "Mu",
            None,
            None,
        ]
    )
    sheet.append([None, None, None, *["Left", "Mid", "Right"] * 2, None, "Left", "Mid", "Right"])
    sheet.append(
        [
            "L2",
            "B1",
            '12" x 24"',
            "3#8",
            "2#5",
            "2#5",
            "2#6",
            "3#8",
            "2#6",
            "#4@10",
            -150,
            150,
            -150,
        ]
    )
    sheet.append(
        [None, "B2", "12 X 24", "3#8", "2#5", "3#8", "2#6", "3#8", "2#6", "#4@10", -150, 150, -150]
    )
    for cells in ("A2:A3", "B2:B3", "C2:C3", "D2:F2", "G2:I2", "K2:M2", "A4:A5"):
        sheet.merge_cells(cells)
    book.save(tmp_path / "job.xlsx")
    audit = rccheck.check(tmp_path)
    assert flexure(audit) == [("L2", "B1", "4", "fail"), ("L2", "B2", "5", "pass")]
    assert result(audit, "beam.flexure", "B1").case == "right, top face"
    assert "job.xlsx, sheet Sheet, cell F4" in cli("explain", tmp_path, "--id", "B1").output


def test_count_size_and_spacing_in_columns_of_their_own():
    parts = {
        "Bottom bars no.": 3,
        "Bottom bar size": "#8",
        "Stirrup size": 4,
        "Stirrup spacing (in)": 10,
    }
    split = {
        name: cell for name, cell in BEAM.items() if name not in ("bottom_bars", "stirrups")
    } | parts
    assert check(beams=split).results.equals(check(beams=BEAM).results)


def test_a_project_maps_columns_by_name_by_letter_and_by_pattern(tmp_path):
    content = (
        "梁編號,断面,n1,d1,n2,d2,箍筋,弯矩\n,cm,,mm,,mm,,kN-m\n"
        "FB1,B30x55,3,20,,,10@15,120\nFB2,B30x55,3,20,1,16,10@15,120\n"
    )
    project = """
units: si
defaults: {fc: 28 MPa, fy: 420 MPa, cover: 40 mm}
files:
  - path: list.csv
    table: beams
    columns: {id: 梁編號, Mu: H, stirrups: G, bottom_bars: "{n1}T{d1}+{n2}T{d2}"}
    split: {断面: "B{b}x{h}"}
"""
    audit = read(tmp_path, content, "list.csv", project)
    assert [result(audit, "beam.min_steel", id).value for id in ("FB1", "FB2")] == pytest.approx(
        [942.48, 1143.54], rel=1e-4
    )
    assert result(audit, "beam.flexure", "FB1").source == "list.csv, row 3"


def test_a_file_with_no_header(tmp_path):
    columns = "{id: A, b: B, h: C, bottom_bars: D, stirrups: E, fc: F, fy: G, cover: H, Mu: I}"
    project = f"files:\n  - {{path: data.csv, table: beams, header_row: 0, columns: {columns}}}"
    assert flexure(read(tmp_path, ROW.format("B1") + ROW.format("B2"), "data.csv", project)) == [
        ("", "B1", "1", "pass"),
        ("", "B2", "2", "pass"),
    ]


@pytest.mark.parametrize(
    ("row", "unit"),
    [
        (BEAM, "kip-ft"),
        (
            BEAM | {"b": 300, "h": 600, "fc": 28, "fy": 420, "cover": 40, "stirrups": "T10@200"},
            "kN-m",
        ),
    ],
)
def test_the_units_follow_the_data(row, unit):
    assert result(check(None, beams=row), "beam.flexure").unit == unit


def test_data_in_both_systems_stop_the_run():
    with pytest.raises(rccheck.CheckError, match=r"mix two systems.*--units"):
        check(None, beams=BEAM | {"b": "300 mm", "fc": "4000 psi"})


def test_a_member_with_the_name_of_a_statistic_is_still_checked(tmp_path):
    audit = read(tmp_path, HEADER + ROW.format("B1") + ROW.format("CV") + ROW.format("Note"))
    assert [id for _, id, _, _ in flexure(audit)] == ["B1", "CV", "Note"]


JOINED = """
units: si
files:
  - path: beams.csv
    columns: {stirrups: "T{dia}@{gap}", bottom_bars: "{n1}T{d1}", Vu: "{Q}"}
defaults: {fc: 28, fy: 420, cover: 40}
"""


@pytest.mark.parametrize(
    ("header", "cell", "spacing"),
    [
        ("id,b,h,n1,d1,dia,gap,Q\n,mm,mm,,mm,mm,cm,tonf", 45, 450),
        ("id,b,h,n1,d1,dia,gap (cm),Q (tonf)", 15, 150),
        ("id,b,h,n1,d1,dia,gap [in],Q (tonf)", 6, 152.4),
    ],
)
def test_a_template_keeps_the_units_of_its_columns(tmp_path, header, cell, spacing):
    audit = read(tmp_path, f"{header}\nB1,300,600,3,20,10,{cell},10\n", project=JOINED)
    assert result(audit, "beam.stirrup_spacing").value == pytest.approx(spacing)
    assert result(audit, "beam.shear").value == pytest.approx(98.0665)


def test_a_count_without_its_size_is_rejected(tmp_path):
    audit = read(tmp_path, "id,b,h,n1,d1,dia,gap,Q\nB1,300,600,3,,10,150,90\n", project=JOINED)
    assert result(audit, "beam.min_steel").status == "incomplete"
    assert "'3T?' lacks its count, its size or its spacing" in repr(audit)


@pytest.mark.parametrize("brackets", ["（）", "【】"])
def test_units_in_full_width_brackets(tmp_path, brackets):
    header = HEADER.replace("Mu", "Mu{}kip-in{}".format(*brackets))
    audit = read(tmp_path, header + ROW.format("B1"), units="us")
    assert result(audit, "beam.flexure").value == pytest.approx(12.5)


@pytest.mark.parametrize("line", [",-,-,,,-,-,-,-", "---,---,---,---,---,---,---,---,---", "```"])
def test_a_ruled_line_is_not_a_member(tmp_path, line):
    audit = read(tmp_path, f"{HEADER}{line}\n{ROW.format('B1')}{line}\n")
    assert flexure(audit) == [("", "B1", "3", "pass")]
    assert audit.exit_code == 0


@pytest.mark.parametrize("mark", ["B\u00a01", "B \n1", "B\t1", "\u200bB 1", "B\u30001"])
def test_marks_that_look_alike_are_one_mark(mark):
    beam = {name: value for name, value in BEAM.items() if name not in ("Mu", "Vu")}
    forces = [{"id": "B 1", "case": "U1", "Mu": 100}, {"id": mark, "case": "U2", "Mu": 300}]
    audit = check(beams=beam | {"id": "B 1"}, forces=forces)
    assert result(audit, "beam.flexure").value == 300


def test_a_header_with_a_unit_is_not_offered_a_column_of_words(tmp_path):
    write(tmp_path, "cylinders.csv", "sample,fc,age,strength,Cement (kg/m3)\nS1,28,28,33,350\n")
    assert "did you mean" not in cli("inspect", tmp_path).output


def test_a_list_of_forces_with_no_steel_does_not_fail_for_want_of_top_bars():
    forces = {"id": "B1", "b": 12, "h": 24, "fc": 4000, "fy": 60000, "Mu": 50, "Mu_neg": 80}
    audit = check(beams=forces)
    assert "beam.flexure" not in set(audit.results.query("status in ['pass', 'fail']").clause)
    assert "needs bottom_bars" in repr(audit)
    with_bars = check(beams=forces | {"bottom_bars": "3#8", "cover": 1.5})
    assert result(with_bars, "beam.flexure").status == "fail"
