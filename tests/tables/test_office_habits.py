"""Habits of offices and labs: tall headers, other words, notes for two kinds, numbered breaks."""

import math

import openpyxl
import pytest

import rccheck
from rccheck.project.level_ranges import LevelNames

MATERIALS = ["f'c = 4000 psi; fy = 60 ksi; cover = 1.5 in"]


@pytest.fixture
def checked(tmp_path):
    def check(rows, merged="", sheet="Sheet1"):
        book = openpyxl.Workbook()
        book.active.title = sheet
        for row in rows:
            book.active.append(row)
        for cells in merged.split():
            book.active.merge_cells(cells)
        book.save(tmp_path / "job.xlsx")
        return rccheck.check(tmp_path / "job.xlsx")

    return check


def figure(audit, mark, clause, column="value"):
    rows = audit.results
    (found,) = rows[(rows["id"] == mark) & (rows["clause"] == clause)][column]
    return found


def test_three_tiers_with_signs_before_the_moments(checked):
    audit = checked(
        [
            MATERIALS,
            ["Mark", "Size", None, "Btm. Reinforcing", "Top steel", None, "Ties", "-Mu", "+Mu"],
            [None, "B", "D", None, "Left support", "Right support"],
            [None, "(in)", "(in)", None, None, None, None, "(k-ft)", "(k-ft)"],
            ["G1", 12, 22, "4#8", "2#5", "2#5", "#3@8", 150, 20],
        ],
        "A2:A4 B2:C2 D2:D4 E2:F2 E3:E4 F3:F4 G2:G4 H2:H3 I2:I3",
        "Beams",
    )
    # 2#5 carry about 53 kip-ft, and the bottom bars over 200.
    assert figure(audit, "G1", "beam.flexure", "status") == "fail"
    assert "h = 22 in" in audit.explain("G1", clause="beam.flexure")


def test_a_table_of_unknown_headers_is_not_lost_above_another(checked):
    rows = [
        ["Grade beams"],
        ["Mark", "Girth", "Upper cage", "Lower cage"],
        ["GB1", "12x24", "2#6", "3#6"],
        [],
        ["Column schedule"],
        ["Mark", "Size", "Bars", "Ties", "fc", "fy", "cover"],
        ["C1", "16x16", "8#7", "#3@12", 4000, 60000, 1.5],
    ]
    with pytest.raises(rccheck.CheckError, match="table in rows 1 to 4 are not known"):
        checked(rows)


def test_a_footing_is_not_its_blinding_and_its_long_bars_lie_the_long_way(checked):
    audit = checked(
        [
            [
                "Type",
                "Blinding (mm)",
                None,
                "Size (mm)",
                None,
                None,
                "Bottom reinf.",
                None,
                "Column size (mm)",
                "Pu (kN)",
            ],
            [None, "L", "B", "L", "B", "D", "Long way", "Short way"],
            ["F1", 2600, 2000, 2400, 1800, 500, "T16@125", "T12@200", "250x600", 900],
            ["F2", 2000, 2600, 1800, 2400, 500, "T16@125", "T12@200", "250x600", 900],
            ["Notes:"],
            ["1. Concrete cylinder strength f'c = 30 MPa."],
            ["2. fy = 420 MPa (main bars)."],
            ["3. Cover: 40 mm columns, 75 mm footings."],
        ],
        "A1:A2 B1:C1 D1:F1 G1:H1 I1:I2 J1:J2",
        "Footings",
    )
    text = audit.explain("F1", clause="footing.flexure").replace(",", "")
    assert "2600" not in text and "2400" in text.replace("2.4 m", "2400") and "75 mm" in text
    first, turned = (figure(audit, mark, "footing.flexure", "ratio") for mark in ("F1", "F2"))
    assert first == pytest.approx(turned)


def test_a_title_gives_the_stirrups_their_own_grade(checked):
    audit = checked(
        [
            ["f'c = 28 MPa; fy = 415 MPa (main bars); fy = 275 MPa (stirrups); cover = 40 mm"],
            ["Beam", "b (mm)", "h (mm)", "Bottom", "Stirrups", "Vu (kN)"],
            ["B1", 300, 500, "3T20", "T10@150", 120],
        ]
    )
    assert "fyt = 275 MPa" in audit.explain("B1", clause="beam.shear")


def test_a_size_in_a_family_name_and_a_grade_after_the_bars(checked):
    audit = checked(
        [
            ["Mark", "Family and Type", "Structural Material", "Vertical Bars", "Ties"],
            ["C1", "Concrete-Round-Column: 20", "Concrete - 6000 psi", "6-#8 Gr 75", "#3@12"],
            ["C2", "Concrete-Square-Column: 14 x 14", "Concrete - 6000 psi", "4-#8 Gr 60", "#3@12"],
        ],
        sheet="Columns",
    )
    assert figure(audit, "C1", "column.min_steel") == pytest.approx(6 * 0.79 / (100 * math.pi))
    assert figure(audit, "C2", "column.min_steel") == pytest.approx(4 * 0.79 / 196)


def test_lifts_that_share_a_floor_are_not_ranges():
    lifts = LevelNames([], [], [], ["FDN to 2nd", "2nd to 3rd", "3rd to Roof"])
    assert lifts.expand("2nd to 3rd") == ["2nd to 3rd"]
    assert LevelNames([], [], [], ["L1-L2", "L3-L4"]).expand("L3-L4") == ["L3", "L4"]


def test_each_numbered_break_has_its_own_age(checked):
    breaks = [f"Cyl {n} {what}" for n in (1, 2, 3, 4) for what in ("Age", "psi")]
    audit = checked(
        [
            ["Sample Ref", "Date of Casting", "Design psi", "Specimen Size", *breaks],
            ["A", "2026-03-02", 4000, "6x12", 28, 4400, 7, 3000, 28, 4600, 56, 5200],
            ["B", "2026-03-03", 4000, "6x12", 7, 3100, 28, 4800, 28, 5000],
        ]
    )
    assert [figure(audit, name, "concrete.individual") for name in "AB"] == [4500, 4900]


def test_lettered_cylinders_under_an_age_in_a_tall_header(checked):
    audit = checked(
        [
            ["Set", "Pour Date", "Mix", "f'c", "Strength (psi)"],
            [None, None, None, None, "7 Day", "28 Day"],
            [None, None, None, None, None, "A", "B"],
            ["P1", "2026-03-02", "M", 4000, 3000, 4200, 4400],
            ["P2", "2026-03-09", "M", 4000, 3100, "Pending", "Pending"],
        ],
        "A1:A3 B1:B3 C1:C3 D1:D3 E1:G1 E2:E3 F2:G2",
    )
    assert figure(audit, "P1", "concrete.individual") == 4300
    assert audit.rejected.empty


@pytest.mark.parametrize(
    ("remark", "status"), [("small air void", "pass"), ("Dropped - void", "incomplete")]
)
def test_lab_numbers_measured_diameters_and_a_remark(checked, remark, status):
    header = [
        "Lab No",
        "Set",
        "f'c",
        "Age",
        "Dia 1 (in)",
        "Dia 2 (in)",
        "Total Load (lb)",
        "Remarks",
    ]
    rows = [[n, "S1", 4000, 28, 5.98, 6.02, 141372, remark if n == 91 else None] for n in (90, 91)]
    audit = checked([header, *rows], sheet="Cylinders")
    assert figure(audit, "S1", "concrete.individual", "status") == status
    if status == "pass":
        assert figure(audit, "S1", "concrete.individual") == pytest.approx(5000, rel=1e-3)


def test_a_spare_that_is_thrown_away_is_no_discarded_result(checked):
    rows = [["S1", 4000, 6, *own] for own in ([28, 4500], [28, 4600], ["Hold", "Discarded"])]
    audit = checked([["Set", "f'c", "Diameter", "Age", "Strength"], *rows], sheet="Cylinders")
    assert "concrete.discarded" not in set(audit.results["clause"])


def test_a_schedule_without_its_materials_is_incomplete_and_names_them(checked, tmp_path):
    audit = checked([["Beam", "Width (in)", "Depth (in)", "Bottom bars"], ["B1", 12, 20, "3#7"]])
    assert audit.exit_code == 3 and audit.results.empty
    assert "Give fc, fy and cover" in audit.summary
    audit.write(tmp_path / "out")
    assert "Give fc, fy and cover" in (tmp_path / "out" / "report.html").read_text("utf-8")


@pytest.mark.parametrize(("hogging", "status"), [((120, 0, 120), "pass"), ((0, 120, 0), "fail")])
@pytest.mark.parametrize("merged", ["A2:A3 B2:B3 C2:D2 E2:F2 G2:H2 I2:I3 J2:J3 K2:K3 L2:L3", ""])
def test_extra_top_bars_count_at_the_supports_alone(checked, hogging, status, merged):
    moments = ["Mu_neg Left", "Mu_neg Mid", "Mu_neg Right", "Mu"]
    audit = checked(
        [
            MATERIALS,
            ["Beam Ref", "Size", "Bottom", None, "Top", None, "Links", None, *moments],
            [None, None, "Straight", "Curtailed", "Cont.", "Extra", "At supports", "At mid span"],
            ["B1", "16x24", "2#8", "-", "2#5", "2#8", "#3@5", "#3@10", *hogging, 50],
        ],
        merged,
        "Beams",
    )
    # 2#5 carry about 60 kip-ft, and with 2#8 about 200.
    assert figure(audit, "B1", "beam.flexure", "status") == status


def test_a_specified_strength_at_an_age_is_no_result(checked):
    header = ["Test #", "Required 28-Day Strength", "Diameter", "28-Day #1", "28-Day #2"]
    audit = checked([header, ["T1", 4000, 6, 4300, 4500]], sheet="Cylinders")
    assert figure(audit, "T1", "concrete.individual") == 4400
