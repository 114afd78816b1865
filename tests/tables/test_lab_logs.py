"""Cylinder logs in the layouts that labs keep."""

import openpyxl
import pytest
from support import check, result, write

import rccheck


def log(tmp_path, content, project=None):
    write(tmp_path, "log.csv", content)
    if project:
        write(tmp_path, "rccheck.yaml", project)
    return rccheck.check(tmp_path)


def strengths(audit):
    rows = audit.results.query("clause == 'concrete.individual'")
    return [
        (row.group, row.id, row.value if row.status != "incomplete" else None)
        for row in rows.itertuples()
    ]


def breaks(sample, *values, **details):
    common = {"sample": sample, "mix": "A", "fc": 4000, "age": 28, "diameter": 6}
    return [common | details | {"strength": value} for value in values]


def test_a_sheet_a_mix_with_details_on_each_sets_first_row(tmp_path):
    book = openpyxl.Workbook()
    for row in [
        ["Pump station"],
        ["P-3: 30MPa @ 56 days"],
        ["Set", "Date", "Date", "Age", "Test", "% of"],
        ["#", "Cast", "Received", "Days", "MPa", "Design"],
        [],
        [11, "04-May-2026", "05-May-2026", 7, 21.0, 0.7],
        [None, None, None, 56, 33.0],
        [None, None, None, 56, 34.0],
        [],
        [12, "11-May-2026", "12-May-2026", 52, 35.0],
        [None, None, None, 52, 36.0],
        [],
        [13, "18-May-2026", "19-May-2026", 7, 22.0],
        [None, None, None, 56],
        [None, None, None, 56],
    ]:
        book.active.append(row)
    book.save(tmp_path / "lab.xlsx")
    audit = rccheck.check(tmp_path)
    assert strengths(audit) == [("P-3", "11", 33.5), ("P-3", "12", None), ("P-3", "13", None)]
    assert result(audit, "concrete.individual", 11).limit == 26.5
    assert result(audit, "concrete.individual", 11).source == "lab.xlsx, sheet Sheet, rows 6-8"
    assert "off the design age" in result(audit, "concrete.individual", 12).message
    assert "awaiting a break" in result(audit, "concrete.individual", 13).message
    write(tmp_path, "rccheck.yaml", "parameters: {age_window: 4 days}")
    assert strengths(rccheck.check(tmp_path))[1] == ("P-3", "12", 35.5)


def test_specimens_across_with_the_age_over_the_first_and_statistics_below(tmp_path):
    content = (
        "Grade :,4000 psi\nDate,7 days,,AVG.,28 days,,,AVG.\n"
        "2026-03-02,3000,3100,3050,4400,4500,4600,4500\n2026-03-02,2900,3000,2950,4200,4300,-,4250\n"
        "X-Bar,,,3000,,,,4375\nStandard Deviation,,,70,,,,177\n"
    )
    assert [value for _, _, value in strengths(log(tmp_path, content))] == [4500, 4250]


def test_averages_across_and_a_repeated_result(tmp_path):
    content = (
        "ID No,casted,Grade,7 Day Avg Result,28 Day Avg Result\n"
        "1,13/03/2026,30,24,36.5\n2,13/03/2026,30,24,36.5\n3,02/04/2026,30,25,\n"
    )
    audit = log(tmp_path, content)
    assert strengths(audit) == [
        ("fc 30 MPa", "1", 36.5),
        ("fc 30 MPa", "2", 36.5),
        ("fc 30 MPa", "3", None),
    ]
    assert result(audit, "concrete.repeated").id == "2"
    assert "no mix column" in repr(audit)


def test_a_row_for_each_mix_and_age(tmp_path):
    content = (
        "Mix Name,Time,Strength1 (psi),Strength2 (psi),Strength3 (psi),Strength (Mean)\n"
        "M1,7,3000,3100,3200,3100\nM1,28,4400,4500,4900,4600\nM2,28,3000,3100,3200,3100\n"
    )
    audit = log(
        tmp_path,
        content,
        "defaults: {fc: 4000 psi}\nfiles: [{path: log.csv, columns: {age: Time}}]",
    )
    assert [(mix, value) for mix, _, value in strengths(audit)] == [("M1", 4600), ("M2", 3100)]


def test_age_comes_from_the_dates_and_strength_from_the_load():
    common = {"Set #": 1, "f'c": 4000, "Date Cast": "3/2/2026", "Dia (in)": 6, "Length (in)": 9}
    rows = [
        common | {"Date Tested": date, "Max Load (lbf)": load}
        for date, load in (("3/9/2026", 80000), ("3/30/2026", 130000), ("3/30/2026", 134000))
    ]
    assert result(check(cylinders=rows), "concrete.individual").value == pytest.approx(
        0.96 * 132000 / 28.2743, rel=1e-5
    )


def test_a_long_log_without_sample_ids_goes_by_mix_and_date():
    rows = [
        {k: v for k, v in row.items() if k != "sample"}
        for day in (2, 3)
        for row in breaks(0, 4000 + day, 4200 + day, cast_date=f"2026-03-0{day}")
    ]
    audit = check(cylinders=rows)
    assert [value for _, _, value in strengths(audit)] == [4102, 4103]
    assert "no sample id" in repr(audit)


@pytest.mark.parametrize(
    "content",
    [
        "Cube results\nSet,Grade,Age,Strength\n1,30,28,38\n",
        "Set,Grade,Age,Strength,Specimen type\n1,30,28,38,Cube\n",
        "Set,Grade,Age,Cube 1,Cube 2\n1,30,28,38,39\n",
    ],
)
def test_cubes_are_never_judged_as_cylinders(tmp_path, content):
    audit = log(tmp_path, content)
    assert set(audit.results.status) == {"incomplete"}
    assert "cubes" in result(audit, "concrete.individual").message


def test_the_running_average_goes_by_mix_then_cast_date_then_row():
    order = [("S4", 9, 4100), ("S1", 2, 4900), ("S2", 5, 3800), ("S3", 5, 3700)]
    rows = [
        row
        for name, day, value in order
        for row in breaks(name, value, value, cast_date=f"2026-03-0{day}")
    ]
    audit = check(cylinders=rows + breaks("X", 9000, 9000, mix="B", cast_date="2026-03-06"))
    averages = audit.results.query("clause == 'concrete.average_of_three'")
    assert dict(zip(averages.id, averages.value, strict=True)) == pytest.approx(
        {"S3": 12400 / 3, "S4": 11600 / 3}
    )


@pytest.mark.parametrize("column", ["sample", "mix", "cast_date", "age", "strength"])
def test_losing_a_cell_of_a_low_test_does_not_lift_the_average(column):
    values = [("S1", 4300), ("S2", 4300), ("S3", 3000), ("S4", 4300)]
    rows = [
        {
            "sample": name,
            "mix": "A",
            "fc": 4000,
            "age": 28,
            "cast_date": f"2026-03-0{n}",
            "strength": value,
        }
        for n, (name, value) in enumerate(values, 1)
    ]
    rows[2][column] = None
    assert result(check(cylinders=rows), "concrete.average_of_three", "S4").status != "pass"


def test_a_mix_is_one_mix_in_any_letter_case():
    rows = (
        breaks(1, 4000, 4000, mix="m1")
        + breaks(2, 3800, 3800, mix="M1")
        + breaks(3, 3900, 3900, mix="M1")
    )
    assert result(check(cylinders=rows), "concrete.average_of_three").value == 3900
