"""Workbooks in the layouts that ETABS and SAP2000 export."""

import openpyxl
import pytest
from support import SAMPLES, result, worked, write

import rccheck

BEAMS = (
    "id,level,b,h,bottom_bars,top_bars,stirrups,fc,fy,cover\n"
    "B1,L1,300,550,3T20,4T20,T10@150,28,420,40\n"
)
COLUMNS = (
    "id,level,b,h,bars,bars_b,bars_h,ties,fc,fy,cover\nC1,L1,400,400,8T20,3,3,T10@150,28,420,40\n"
)
FORCES = ["Output Case", "Case Type", "Step Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]


def model(folder, project="units: si", schedule=("beams.csv", BEAMS), **tables):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, (title, rows) in enumerate(tables.items()):
        sheet = book.create_sheet(f"Sheet{number}")
        for row in [[f"TABLE:  {title}"], *rows]:
            sheet.append(row)
    book.save(folder / "model.xlsx")
    write(folder, *schedule)
    write(folder, "rccheck.yaml", project)
    return rccheck.check(folder)


def beam_forces(*rows):
    data = [
        ["L1", "B1", case, kind, step, 3, 6.8e-31, 10, 0, 0, 0, moment]
        for case, kind, step, moment in rows
    ]
    return {"Element Forces - Beams": [["Story", "Beam", *FORCES], UNITS, *data]}


def test_combinations_count_as_factored_and_modes_are_left_out(tmp_path):
    rows = beam_forces(
        ("U1", "Combination", "", 90),
        ("SLS", "Combination", "", 120),
        ("Modal", "LinModEigen", "Mode", 9000),
        ("Dead", "LinStatic", "", 50),
    )
    assert result(model(tmp_path, **rows), "beam.flexure").value == 120
    picked = model(tmp_path, "units: si\nloads: {factored: [U*]}", **rows)
    assert result(picked, "beam.flexure").value == 90
    assert "Dead and SLS" in repr(picked)


def test_load_cases_are_typed_by_the_project_or_the_pattern_table(tmp_path):
    rows = beam_forces(("CM", "LinStatic", "", 50), ("CV", "LinStatic", "", 30))
    assert result(model(tmp_path, **rows), "beam.flexure").status == "incomplete"
    mapped = model(tmp_path, "units: si\nloads: {cases: {CM: D, CV: L}}", **rows)
    patterns = {
        "Load Pattern Definitions": [
            ["Name", "Type"],
            ["", ""],
            ["CM", "Super Dead"],
            ["CV", "Live"],
        ]
    }
    for audit in (mapped, model(tmp_path, **rows, **patterns)):
        assert result(audit, "beam.flexure").value == pytest.approx(108)


def test_p_changes_sign_and_an_envelopes_p_and_m_are_not_simultaneous(tmp_path):
    rows = [
        ["L1", "C1", "EQ", "Combination", step, 0, p, 0, 0, 0, 0, m]
        for step, p, m in (("Max", -700, 170), ("Min", -1900, -20))
    ]
    forces = {"Element Forces - Columns": [["Story", "Column", *FORCES], UNITS, *rows]}
    figures = worked(
        model(tmp_path, schedule=("columns.csv", COLUMNS), **forces), "C1", "column.strength"
    )
    assert (figures["Pu"], figures["Mux"]) == (1900, 170)


def test_units_come_only_from_the_units_row(tmp_path):
    ((title, rows),) = beam_forces(("U1", "Combination", "", 10)).items()
    control = {"Program Control": [["ProgramName", "CurrUnits"], ["", ""], ["ETABS", "kip, in, F"]]}
    tonnes = [rows[0], [unit.replace("kN", "tonf") for unit in UNITS], *rows[2:]]
    assert result(
        model(tmp_path, **{title: tonnes}, **control), "beam.flexure"
    ).value == pytest.approx(98.0665)
    with pytest.raises(rccheck.CheckError, match="no usable unit"):
        model(tmp_path, **{title: [rows[0], [""] * 12, *rows[2:]]})


def test_the_older_layout_appends_max_and_min_to_the_name(tmp_path):
    rows = [["L1", "B1", f"ENV {step}", 0, 0, 10, m] for step, m in (("Max", 40), ("Min", -210))]
    table = {
        "Beam Forces": [
            ["Story", "Beam", "Load Case/Combo", "Station", "P", "V2", "M3"],
            ["", "", "", "m", "kN", "kN", "kN-m"],
            *rows,
        ]
    }
    assert result(model(tmp_path, **table), "beam.flexure").status == "incomplete"
    found = result(model(tmp_path, "units: si\nloads: {factored: ENV}", **table), "beam.flexure")
    assert (found.value, found.case) == (210, "top face, at 0 m, ENV Min")


def test_sap2000_frames_have_no_storey_and_may_repeat_a_station(tmp_path):
    header = ["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "M3", "FrameElem"]
    units = ["Text", "m", "Text", "Text", "KN", "KN", "KN-m", "Text"]
    rows = [
        ["B1", 3, "DEAD", "LinStatic", 0, shear, 50, element]
        for shear, element in ((-60, "1-1"), (60, "1-2"))
    ]
    audit = model(tmp_path, **{"Element Forces - Frames": [header, units, *rows]})
    assert (
        result(audit, "beam.flexure").value,
        result(audit, "beam.shear").value,
    ) == pytest.approx((70, 84))


def test_design_envelopes_give_moments_and_shears_from_two_tables(tmp_path):
    start = ["Story", "Label", "Location"]
    flexure = [
        [*start, "-ve Moment Combo", "-ve Moment", "+ve Moment Combo", "+ve Moment"],
        ["", "", "", "", "kN-m", "", "kN-m"],
        ["L1", "B1", "End-I", "U7", -200, "U6", 60],
    ]
    shear = [
        [*start, "Shear Design Combo", "Shear Force"],
        ["", "", "", "", "kN"],
        ["L1", "B1", "End-I", "U5", 180],
    ]
    tables = {
        "Concrete Beam Flexure Envelope - ACI 318-19": flexure,
        "Concrete Beam Shear Envelope - ACI 318-19": shear,
    }
    audit = model(tmp_path, **tables)
    assert [
        (result(audit, c).value, result(audit, c).case[-2:]) for c in ("beam.flexure", "beam.shear")
    ] == [(200, "U7"), (180, "U5")]
    flexure.append(["L1", "B1", "Middle"])
    assert result(model(tmp_path, **tables), "beam.flexure").status == "incomplete"


def test_pier_forces_reach_the_walls(tmp_path):
    walls = (
        "id,level,length,thickness,height,vertical_bars,horizontal_bars,curtains,fc,fy,cover\n"
        "P1,L1,4,250,3,T12@200,T12@200,2,28,420,25\n"
    )
    rows = [
        ["Story", "Pier", "Output Case", "Case Type", "Location", "P", "V2", "M3"],
        [*[""] * 5, "kN", "kN", "kN-m"],
    ]
    rows += [
        ["L1", "P1", "U1", "Combination", end, p, 700, m]
        for end, p, m in (("Top", -1500, 900), ("Bottom", -1600, 3000))
    ]
    audit = model(tmp_path, schedule=("walls.csv", walls), **{"Pier Forces": rows})
    assert [result(audit, f"wall.{name}").value for name in ("axial", "shear", "flexure")] == [
        1600,
        700,
        3000,
    ]


def test_sizes_and_materials_come_from_the_model():
    figures = worked(rccheck.check(SAMPLES / "analysis_model"), "G1")
    assert [figures[name] for name in ("bw", "h", "f′c")] == [300, 550, 28]


COLUMN_FORCES = [
    ["TABLE:  Element Forces - Columns"],
    ["Story", "Column", *FORCES],
    UNITS,
    ["L1", "C1", "U1", "Combination", "", 0, -1900, 0, 0, 0, 0, 170],
]


def pasted(folder, rows, project="units: si"):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(folder / "model.xlsx")
    write(folder, "columns.csv", COLUMNS)
    write(folder, "rccheck.yaml", project)
    return rccheck.check(folder)


@pytest.mark.parametrize(
    "rows",
    [
        [[], *([None, *row] for row in COLUMN_FORCES)],
        [["Tower, run 4"], [], *COLUMN_FORCES],
        [COLUMN_FORCES[0], ["Exported: Monday"], [], *COLUMN_FORCES[1:]],
    ],
)
def test_a_table_that_was_moved_on_its_sheet_keeps_its_signs(tmp_path, rows):
    figures = worked(pasted(tmp_path, rows), "C1", "column.strength")
    assert (figures["Pu"], figures["Mux"]) == (1900, 170)


def test_a_table_without_its_title_must_be_told_the_sign_of_p(tmp_path):
    with pytest.raises(rccheck.CheckError, match=r"negative in compression.*P: '- G'"):
        pasted(tmp_path, COLUMN_FORCES[1:])
    project = """units: si
files:
  - columns.csv
  - {path: model.xlsx, columns: {P: "- G", V: V2, M: M3}}
"""
    figures = worked(pasted(tmp_path, COLUMN_FORCES[1:], project), "C1", "column.strength")
    assert (figures["Pu"], figures["Mux"]) == (1900, 170)


def test_a_table_pasted_under_another_is_not_read_as_more_of_it(tmp_path):
    with pytest.raises(rccheck.CheckError, match="row 6: a second table"):
        pasted(tmp_path, [*COLUMN_FORCES, [], *COLUMN_FORCES])


def test_the_projects_defaults_are_not_reported_for_the_models_own_tables(tmp_path):
    members = [["Story", "Label", "Analysis Section"], ["", "", ""], ["L1", "B1", "S1"]]
    tables = {"Frame Assignments - Summary": members} | beam_forces(("U1", "Combination", "", 90))
    audit = model(tmp_path, "units: si\ndefaults: {fc: 35 MPa}", **tables)
    assert "fc = 35" not in repr(audit)
