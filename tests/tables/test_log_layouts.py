"""Each way in which labs lay a log out, and what they write in it. All figures are invented."""

import datetime
import math

import openpyxl
import pytest
from support import check, result, write

import rccheck
from rccheck.tables.dates import time_of_day

INDIVIDUAL = "concrete.individual"


def audit_of(folder, **files):
    for name, text in files.items():
        write(folder, "rccheck.yaml" if name == "project" else f"{name}.csv", text)
    return rccheck.check(folder)


def values(audit):
    rows = audit.results.query("clause == @INDIVIDUAL")
    return [None if math.isnan(value) else pytest.approx(value, rel=1e-4) for value in rows.value]


def test_specimens_across_under_merged_ages_with_spacers_and_a_running_average(tmp_path):
    book = openpyxl.Workbook()
    for row in [
        ["Cylinder results"],
        ["Grade :", "25 MPa", None, "Slump :", "60mm-100mm"],
        ["Date", "7 days", *[None] * 3, "AVG.", "28 days", *[None] * 3, "AVG.", "Group of  4"],
        [datetime.date(2026, 6, 1), 19, 20, 21, None, 20, 30, 31, 32, None, 31],
        [datetime.date(2026, 6, 1), 18, 19, 20, " ", 19, 28, 29, 33, " ", 30],
        [datetime.date(2026, 6, 3), 20, 21, 22, None, 21, 32, 33, 34, None, 33],
        [datetime.date(2026, 6, 4), 20, 21, 22, None, 21, 33, 34, 35, None, 34, 32],
        ["X-Bar", *[None] * 9, 32],
        ["Range", *[None] * 9, 4],
    ]:
        book.active.append(row)
    book.active.merge_cells("B3:E3")
    book.active.merge_cells("G3:J3")
    book.save(tmp_path / "lab.xlsx")
    audit = rccheck.check(tmp_path)
    assert (values(audit), audit.exit_code) == ([31, 30, 33, 34], 0), audit


@pytest.mark.parametrize(
    ("title", "is_asked"), [("", True), ("Cylinder tests\n", False)], ids=["unsaid", "said"]
)
def test_averages_in_si_that_may_be_of_cubes_pass_with_a_question(tmp_path, title, is_asked):
    log = "ID No,casted,Grade,7 Day Avg Result,28 Day Avg Result\n1,13/06/2026,30,24,36.5\n"
    audit = audit_of(tmp_path, log=title + log)
    assert (values(audit), audit.exit_code) == ([36.5], 0)
    assert ("passes only if the specimens are cylinders" in repr(audit)) == is_asked
    listed = [each.text for each in audit._summary.assumptions]
    assert ("shape = cylinder" in listed) == is_asked


def test_a_row_for_each_mix_and_age_with_mean_and_deviation(tmp_path):
    log = (
        "Mix Name,Age (day),Strength1 (psi),Strength2 (psi),Strength3 (psi),Strength (Mean),"
        "Strength (Std),Slump (in)\n"
        "M1,7,3000,3100,3200,3100,100,4\nM1,28,4400,4500,4600,4500,100,4\n"
    )
    audit = audit_of(tmp_path, log=log, project="defaults: {fc: 4000 psi}")
    assert (values(audit), audit.exit_code) == ([4500], 0), audit


REGISTER = (
    "Código muestra LEM,CODIGO PROBETA,ELEMENTO,F'c (kg/cm2),Fecha Moldeo**,Hora moldeo,EDAD\n"
    "M-1,801,Zapata,210,15/06/2026,08:30,28\nM-1,802,Zapata,210,15/06/2026,08:30,28\n"
    "M-2,803,Losa,210,16/06/2026,10:00,28\nM-2,804,Losa,210,16/06/2026,10:00,28\n"
)
BREAKS = (
    'CODIGO PROBETA,FECHA ROTURA,Hora rotura,"DIAM, 1 (mm)",DIAM. 2 (mm),LONG. 1 (mm),'
    "LONG. 2 (mm),LONG. 3 (mm),CARGA MAXIMA (Kn),TIPO FRACTURA\n"
    "802,13/07/2026,09:00,151,153,301,302,300,440,3\n801,13/07/2026,09:10,149,151,300,300,301,420,2\n"
)


def test_a_register_joined_to_a_sheet_of_loads_and_measurements(tmp_path):
    audit = audit_of(tmp_path, registro=REGISTER, roturas=BREAKS)
    expected = (440e3 / (math.pi * 76**2) + 420e3 / (math.pi * 75**2)) / 2
    row = result(audit, INDIVIDUAL, "M-1")
    assert (row.value, row.limit) == pytest.approx((expected, 210 * 0.0980665 - 3.5))
    assert "awaiting a break" in result(audit, INDIVIDUAL, "M-2").message
    assert set(audit.results.query("id == 'M-1'").status) == {"pass"}, audit


def test_a_register_of_sets_joined_by_sample_and_compared_with_the_breaks(tmp_path):
    register = "Sample,Mix,f'c,Date cast\nA,P,3000,2026-06-01\nB,P,3000,2026-06-02\n"
    broken = "Sample,f'c,Age,Dia,Strength\n" + "A,,28,6,3100\n" * 2 + "B,2500,28,6,2400\n" * 2
    audit = audit_of(tmp_path, register=register, breaks=broken + "C,3000,28,6,3300\n" * 2)
    assert values(audit) == [3100, None, None]
    assert "the register has no entry" in result(audit, INDIVIDUAL, "C").message
    assert "breaks.csv, cell B4 and register.csv, cell C3" in result(audit, INDIVIDUAL, "B").message


def test_no_header_and_the_grade_inside_the_mark(tmp_path):
    log = "20260601-40D-|A|28|150|46.0\n20260601-40D-|B|28|150|48.0\n"
    project = (
        "units: si\nfiles:\n  - path: log.csv\n    table: cylinders\n    header_row: 0\n"
        "    split: {A: '{cast_date}-{fc}D-'}\n"
        "    columns: {specimen: B, age: C, diameter: D, strength: E}\n"
    )
    audit = audit_of(tmp_path, log=log, project=project)
    assert (values(audit), result(audit, INDIVIDUAL).limit) == ([47], 36)


def test_each_cylinders_own_diameter_does_not_part_a_sample_but_a_later_truck_does(tmp_path):
    log = (
        "f'c,Date cast,Time,Age,Dia,Strength\n"
        "3000,2026-06-01,0800,28,6.02,3100\n3000,2026-06-01,0805,28,5.98,3300\n"
        "3000,2026-06-01,1300,28,6.01,3500\n3000,2026-06-01,1300,28,6.00,3700\n"
    )
    assert values(audit_of(tmp_path, log=log)) == [3200, 3600]


@pytest.mark.parametrize(
    ("size", "status"),
    [
        ("6x12", "pass"),
        ('6" x 12"', "pass"),
        ("150x300 mm", "pass"),
        ("4 X 8", "fail"),
        ("8x4", "incomplete"),
        ("6x6", "incomplete"),
    ],
)
def test_a_size_gives_the_diameter(size, status):
    row = {"sample": 1, "fc": 3000, "Size": size, "strength": 3200}
    assert result(check(cylinders=[row, row]), "concrete.specimens").status == status


def test_a_measured_diameter_may_differ_a_little_from_its_size():
    row = {"sample": 1, "fc": 3000, "Size": "6x12", "strength": 3200}
    assert check(cylinders=[row | {"diameter": 6.1}, row]).exit_code == 0
    assert check(cylinders=[row | {"diameter": 4}, row]).exit_code == 3


LOG = "sample,fc,diameter,age,strength,Remarks\n1,3000,6,28,3100,\n1,3000,6,28,3300,\n1,3000,6,"


@pytest.mark.parametrize(
    ("third", "exit_code", "words"),
    [
        ("Hold,,", 0, ""),
        ("28,HOLD,", 0, ""),
        ("Hold,2000,", 3, "age"),
        ("28,void - dropped,", 0, "cell E4 is discarded: 'void - dropped'"),
        ("28,,cracked; discarded", 0, "is discarded: 'cracked; discarded'"),
        ("28,900,cracked; discarded", 3, "speaks of discarding"),
        ("28,900,low but not discarded", 1, ""),
    ],
)
def test_holds_and_discards_are_in_view(tmp_path, third, exit_code, words):
    audit = audit_of(tmp_path, log=f"{LOG}{third}\n")
    assert audit.exit_code == exit_code
    assert words in repr(audit)


@pytest.mark.parametrize(
    ("reason", "value"), [("bad cap", 3200), ("2026-07-01", 2400), ("no", 2400)]
)
def test_only_a_reason_discards_a_result(tmp_path, reason, value):
    log = LOG.replace("Remarks", "Discarded") + f"28,800,{reason}\n"
    assert values(audit_of(tmp_path, log=log)) == [value]


def test_each_mix_may_have_its_own_design_age():
    rows = [
        {"sample": mix, "mix": mix, "age": age, "test_strength": 100 * age}
        for mix in "PQ"
        for age in (28, 56)
    ]
    mixes = [{"mix": "P", "fc": 5000, "design_age": 56}, {"mix": "Q", "fc": 2500}]
    assert values(check(cylinders=rows, mixes=mixes)) == [5600, 2800]


def test_one_result_a_row_is_asked_about_once(tmp_path):
    log = "date,f'c,strength\n2026-06-01,3000,3500\n2026-06-02,3000,3600\n2026-06-03,3000,2400\n"
    audit = audit_of(tmp_path, log=log)
    assert list(audit.results.query("status == 'fail'").clause) == [INDIVIDUAL]
    assert repr(audit).count("head its column test_strength") == 1


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        ("14:30", 14.5),
        ("2:30 p.m.", 14.5),
        ("12:15 AM", 0.25),
        ("12 PM", 12),
        ("14h30", 14.5),
        ("0730", 7.5),
        ("730", 7.5),
        ("07:30:00", 7.5),
        ("28", None),
        ("120", None),
        ("25:00", None),
    ],
)
def test_times_of_day(text, hours):
    assert time_of_day(text) == (hours and pytest.approx(hours / 24))
