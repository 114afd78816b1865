"""Logs of cubes as labs keep them, and the specified strength that each is held to."""

import pytest
from support import cli, result, write

import rccheck
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.codes import acceptances, codes, find_acceptance

LOGS = {
    "a row a cube, with no sample ids": """\
Cube Ref,Date Cast,Date Tested,Class,Width (mm),Mass (kg),Density (kg/m3),Max Load (kN)
7A,13/03/2026,20/03/2026,C25/30,100.4,2.37,2370,252
7B,13/03/2026,10/04/2026,C25/30,100,2.38,2380,350
7C,13/03/2026,10/04/2026,C25/30,100,2.36,2360,360
7D,13/03/2026,10/04/2026,C25/30,100,2.35,2350,370
""",
    "a register that writes each break once": """\
CUBE TEST REGISTER
Sl. No.,Date of Casting,Grade of Concrete,Date of Testing,Age (Days),Compressive Strength (N/mm2)
1,13-03-2026,M-30,20-03-2026,7,24
,,,,,25
,,,,,26
,,,10-04-2026,28,35
,,,,,36
,,,,,37
""",
    "the grade and the size in titles": """\
Grade of concrete: M30
Cube size: 150 x 150 x 150 mm
S.No,Date of Casting,Age,Load 1 (kN),Load 2 (kN),Load 3 (kN)
1,13/03/2026,7,560,570,580
2,13/03/2026,28,800,810,820
""",
    "the grade among a title's words": """\
Cube results for C25/30 concrete
Sample No,7 Days Cube 1,28 Days Cube 1,28 Days Cube 2,28 Days Cube 3
1,25,35,36,37
""",
    "a mix named for its grade": """\
Sample,Mix,Age,Size,Load (kN)
1,M30,28,150 mm,800
1,M30,28,150 mm,810
1,M30,28,150 mm,820
""",
    "a specified cube strength": "Sample,fcu,Cube 1,Cube 2,Cube 3\n1,30,35,36,37\n",
}
CUBES = "sample,age,strength\n1,28,31\n1,28,32\n"


@pytest.mark.parametrize(("acceptance", "limit"), [("en206", 30 - 4), ("is456", 30 - 2)])
@pytest.mark.parametrize("layout", LOGS)
def test_a_labs_log_reaches_a_verdict(tmp_path, layout, acceptance, limit):
    audit = rccheck.check(write(tmp_path, "log.csv", LOGS[layout]), acceptance=acceptance)
    found = result(audit, "concrete.individual")
    assert (found.value, found.limit) == (pytest.approx(36), limit)
    assert set(audit.results.status) == {"pass"}
    assert "Questions" not in repr(audit)


def test_a_class_in_the_project_file_gives_the_cube_strength(tmp_path):
    write(tmp_path, "cubes.csv", CUBES)
    write(tmp_path, "rccheck.yaml", "acceptance: en206\ndefaults: {fc: C30/37}")
    assert result(rccheck.check(tmp_path), "concrete.individual").limit == 33


def test_a_title_and_a_column_that_differ_only_in_the_cube_strength_disagree(tmp_path):
    log = "Grade: C30/37\nsample,grade,cube 1,cube 2\n1,M30,31,32\n"
    audit = rccheck.check(write(tmp_path, "log.csv", log), acceptance="en206")
    assert result(audit, "concrete.individual").status == "incomplete"


def test_a_road_in_a_title_is_no_grade(tmp_path):
    log = write(tmp_path, "cubes.csv", f"Cubes from the M25 widening\n{CUBES}")
    assert result(rccheck.check(log, acceptance="en206"), "concrete.individual").status != "pass"


def test_the_tables_own_name_does_not_make_cubes_cylinders(tmp_path):
    log = write(tmp_path, "cylinders.csv", f"Grade: C30/37\n{CUBES}")
    found = result(rccheck.check(log, acceptance="en206"), "concrete.individual")
    assert (found.status, "shape" in found.message) == ("incomplete", True)


def test_a_class_written_backwards_is_refused(tmp_path):
    log = write(tmp_path, "cubes.csv", f"Grade: C37/30\n{CUBES}")
    assert "is not a class" in repr(rccheck.check(log, acceptance="en206"))


def test_one_blank_age_in_a_log_that_repeats_them_is_not_filled_in(tmp_path):
    log = "sample,grade,age,cube strength\n1,M25,28,31\n1,M25,28,32\n1,M25,,45\n1,M25,,46\n"
    audit = rccheck.check(write(tmp_path, "log.csv", log), acceptance="is456")
    assert result(audit, "concrete.individual").status == "incomplete"


@pytest.mark.parametrize(
    "log",
    [
        "sample,grade,age,cube strength (MPa)\n1,C30/37,28,40\n",
        "sample,grade,age,strength (MPa)\n1,M30,28,40\n",
        "sample,grade,age,size (mm),load (kN)\n1,C30/37,28,150x150x150,900\n",
    ],
)
def test_cubes_under_aci_name_the_option_that_would_judge_them(tmp_path, log):
    audit = rccheck.check(write(tmp_path, "log.csv", log))
    assert result(audit, "concrete.individual").status == "incomplete"
    assert "--acceptance" in repr(audit)


def test_the_charts_use_the_standards_own_words(tmp_path):
    log = "sample,grade,cube 1,cube 2\n1,C30/37,36,37\n2,C30/37,37,38\n"
    cli("check", write(tmp_path, "log.csv", log), "--code", "ec2", "--out", tmp_path)
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "Mean of the group (MPa)" in page
    assert "f′c" not in page


@pytest.mark.parametrize("code", codes())
@pytest.mark.parametrize("acceptance", [name for name in acceptances() if name != "aci318"])
def test_no_code_replaces_a_figure_of_an_acceptance_by_sharing_its_name(code, acceptance):
    way = find_acceptance(acceptance)
    book = load_rulebook(code, acceptance=way)
    for section in ("parameters", "lookups", "scopes", "guesses", "not_checked"):
        for name in (n for source in (*way.used, *way.own) for n in getattr(source.file, section)):
            assert "acceptance" in getattr(book, section)[name].place.document.name, name
