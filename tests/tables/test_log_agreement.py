"""Every strength in a log is used, and what a log says twice agrees. All figures are invented."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import check, result, statuses, write

import rccheck

INDIVIDUAL, AVERAGE = "concrete.individual", "concrete.average_of_three"


def audit_of(folder, **files):
    for name, text in files.items():
        write(folder, "rccheck.yaml" if name == "project" else f"{name}.csv", text)
    return rccheck.check(folder)


def breaks(sample, *values, **details):
    common = {"sample": sample, "mix": "P", "fc": 3000, "age": 28, "diameter": 6}
    return [common | details | {"strength": value} for value in values]


def value_of(audit, sample=None):
    row = result(audit, INDIVIDUAL, sample)
    return row.message if row.status == "incomplete" else pytest.approx(row.value)


@pytest.mark.parametrize(
    ("headers", "cells", "expected"),
    [
        ("Strength,Strength.1,Strength.2", "1500,2900,3100", 2500),
        ("Strength,Strength,Strength", "1500,2900,3100", 2500),
        ("Strength,Strength 2,Strength 3", "1500,2900,3100", 2500),
        ("Strength,Cyl 1,Cyl 2", "1500,2900,3100", 2500),
        ("Age,Break 1,Break 3", "28,2900,3100", 3000),
        ("Cyl 1,Cyl 2,Strength", "2900,3100,3000", 3000),
        ("Strength 7,Strength 28", "2000,3100", 3100),
        ("7 day,Strength", "2000,3100", 3100),
        ("28 days,28 days,Avg,56 days,Avg", "2900,3100,3000,,#DIV/0!", 3000),
        ("28 days,,,Avg", "-,2900,3100,3000", 3000),
        ("28 days,,,Avg", "void,2900,3100,3000", 3000),
        ("Date tested,7 day,28 day", "2026-06-29,2000,3100", 3100),
        ("Age,Strength,28 Day Avg", "7,2000,3100", 3100),
    ],
)
def test_every_result_on_a_row_is_used(tmp_path, headers, cells, expected):
    audit = audit_of(
        tmp_path, log=f"Set,f'c,Date cast,Dia,{headers}\nS,3000,2026-06-01,6,{cells}\n"
    )
    assert value_of(audit) == expected
    assert "rejected" not in repr(audit)


def test_an_average_after_its_specimens_is_not_one_more_of_them(tmp_path):
    audit = audit_of(tmp_path, log="Set,f'c,Dia,Cyl 1,Cyl 2,Strength\nS,3000,4,2900,3100,3000\n")
    assert result(audit, "concrete.specimens").value == 2


@pytest.mark.parametrize(("stated", "used"), [(2400, 2400), (3600, 3000)])
def test_an_average_is_compared_with_its_specimens(tmp_path, stated, used):
    audit = audit_of(tmp_path, log=f"Set,f'c,Dia,28 days,,AVG.\nS,3000,6,2900,3100,{stated}\n")
    assert value_of(audit) == used
    assert result(audit, "concrete.stated_average").status == "warn"


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Age,28 day strength", "56,3400"),
        ("Date tested,28 day strength", "2026-07-27,3400"),
        ("Age,7 day,28 day,56 day", "56,,3400,"),
    ],
)
def test_a_rows_own_age_outranks_its_headers(tmp_path, headers, cells):
    audit = audit_of(tmp_path, log=f"Set,f'c,Date cast,{headers}\nS,3000,2026-06-01,{cells}\n")
    assert result(audit, INDIVIDUAL).status == "incomplete"


def test_one_specimen_a_row_under_the_header_of_its_age(tmp_path):
    rows = "S,3000,6,7,2000,\nS,3000,6,28,,3100\nS,3000,6,28,,3300\n"
    assert value_of(audit_of(tmp_path, log=f"Set,f'c,Dia,Age,7 day,28 day\n{rows}")) == 3200


def test_a_mapped_column_keeps_the_age_in_its_header(tmp_path):
    project = "files: [{path: log.csv, columns: {test_strength: 28day}}]"
    log = "Set,f'c,7day,28day,56day\nS,3000,1900,2400,3300\n"
    assert value_of(audit_of(tmp_path, log=log, project=project)) == 2400


@pytest.mark.parametrize(
    ("age", "tested", "status"),
    [
        (28, "06-29", "pass"),
        (28, "06-30", "pass"),
        (28, "07-13", "incomplete"),
        (7, "06-29", "incomplete"),
        (7, "06-10", "pass"),
    ],
)
def test_an_age_agrees_with_its_dates_where_it_matters(age, tested, status):
    rows = breaks(1, 3200, 3200, cast_date="2026-06-01")
    rows += breaks(1, 3200, age=age, cast_date="2026-06-01", test_date=f"2026-{tested}")
    assert result(check(cylinders=rows), INDIVIDUAL).status == status


# 90 kip on a 6 in cylinder is 3183 psi.
@pytest.mark.parametrize(
    ("strength", "status"), [(3180, "pass"), (3810, "incomplete"), (2100, "fail")]
)
def test_a_strength_agrees_with_its_load(strength, status):
    audit = check(cylinders=breaks(1, strength, strength, load=90))
    assert result(audit, INDIVIDUAL).status == status
    assert ("worse of two figures" in repr(audit)) == (status == "fail")


@pytest.mark.parametrize(
    ("of_mix", "status"), [(3000, "pass"), (2500, "pass"), (4500, "incomplete")]
)
def test_the_logs_strength_agrees_with_its_mixs(of_mix, status):
    audit = check(cylinders=breaks(1, 3200, 3200), mixes={"mix": "P", "fc": of_mix})
    assert result(audit, INDIVIDUAL).status == status


def test_a_logs_title_agrees_with_its_column_and_fills_its_blanks(tmp_path):
    log = "5000 psi @ 56 days\nSet,f'c,Design age,Age,Avg\nA,5000,,56,5200\nB,3000,56,56,3200\n"
    audit = audit_of(tmp_path, log=log)
    assert value_of(audit, "A") == 5200
    assert "log.csv, cell B4 and cell A1" in value_of(audit, "B")


BEAMS = "bottom bars,fy,cover,Mu\n"


@pytest.mark.parametrize(
    ("size", "status"),
    [("12x24", "pass"), ("Type 3", "pass"), ("", "pass"), ("24x12", "incomplete")],
)
def test_a_size_agrees_with_its_parts(tmp_path, size, status):
    audit = audit_of(
        tmp_path, beams=f"id,Size,b,h,fc,{BEAMS}B1,{size},12,24,4000,3#8,60000,1.5,90\n"
    )
    assert result(audit, "beam.flexure").status == status


def test_a_members_own_cell_outranks_a_general_note_but_two_notes_must_agree(tmp_path):
    beams = f"f'c = 4000 psi\nid,b,h,fc,{BEAMS}B1,12,24,5000,3#8,60000,1.5,90\n"
    audit = audit_of(tmp_path, beams=beams)
    assert audit.exit_code == 0
    assert "own fc outranks the 4000 psi in cell A1" in repr(audit)
    beams = f"f'c = 4000 psi\nf'c = 3000 psi\nid,b,h,{BEAMS}B1,12,24,3#8,60000,1.5,90\n"
    assert "cell A1 and cell A2" in result(audit_of(tmp_path, beams=beams), "beam.flexure").message


def test_an_id_that_is_used_again_on_another_date_is_another_sample():
    rows = breaks(7, 2300, 2400, cast_date="2026-06-01") + breaks(
        7, 4000, 4100, cast_date="2026-06-08"
    )
    audit = check(cylinders=rows)
    assert value_of(audit, 7) == 2350
    assert value_of(audit, "7 (2026-06-08)") == 4050


@pytest.mark.parametrize(
    ("first", "second", "words"),
    [
        ({"location": "Pier"}, {"location": "Deck"}, "two values of location"),
        ({"slump": 3}, {"slump": 5}, "two values of slump"),
        ({"cast_date": "2026-06-01 07:00"}, {"cast_date": "2026-06-01 15:00"}, "of cast_time"),
        ({"cast_date": "2026-06-01"}, {"cast_date": "2026-06-02"}, "two values of cast_date"),
        ({"specimen": "7a"}, {"specimen": "7A"}, "entered twice"),
    ],
)
def test_results_that_may_not_be_of_one_sample_are_not_averaged(first, second, words):
    rows = breaks(7, 2300, **first) + breaks(7, 4000, **second)
    rows += breaks(8, 3100, specimen="8a") + breaks(8, 3100, specimen="8b")
    assert words in value_of(check(cylinders=rows), 7)


def test_a_second_test_further_down_under_the_same_id_is_not_merged():
    rows = breaks(1, 2300, 2400) + breaks(2, 3300, 3400) + breaks(1, 4000, 4100)
    assert "two sets of results" in value_of(check(cylinders=rows), 1)


def test_one_sample_may_be_written_in_ordinary_loose_ways():
    rows = breaks(1, 3100, location="North wall") + breaks(2, 3300, 3400)
    rows += breaks(1, 3300, location="north  wall.")
    assert value_of(check(cylinders=rows), 1) == 3200
    labelled = breaks(1, 3100, 3300, specimen="A") + breaks(2, 3300, 3300, specimen="B")
    assert check(cylinders=labelled).exit_code == 0


def test_one_id_in_two_files(tmp_path):
    def log(age, *values):
        return "sample,fc,age,diameter,strength\n" + "".join(
            f"1,3000,{age},6,{v}\n" for v in values
        )

    audit = audit_of(tmp_path, june=log(28, 2300, 2400), march=log(28, 4000, 4100))
    assert (value_of(audit, 1), value_of(audit, "1 (march.csv)")) == (2350, 4050)
    assert "results in two places" in value_of(audit_of(tmp_path, march=log(28, 2300, 2400)))
    assert value_of(audit_of(tmp_path, march=log(7, 1500, 1600))) == 2350
    ageless = "sample,fc,diameter,strength\n1,3000,6,4000\n1,3000,6,4100\n"
    assert value_of(audit_of(tmp_path, march=ageless), 1) == 2350


def three_tests(*mixes):
    return [row for n, mix in enumerate(mixes, 1) for row in breaks(n, 2600 + n, 2700 + n, mix=mix)]


@pytest.mark.parametrize("other", ["3000-P", "3000 p", "Mix 3000P", "3OOOP", "3000_P."])
@pytest.mark.parametrize("listed", [{}, {"mixes": {"mix": "3000 P", "fc": 3000}}])
def test_a_mix_is_one_mix_however_it_is_punctuated(other, listed):
    audit = check(cylinders=three_tests("3000P", other, "3000P"), **listed)
    assert result(audit, AVERAGE).value == 2652


@pytest.mark.parametrize(
    ("one", "other", "exit_code"),
    [
        ("3000A", "3000B", 0),
        ("4-10", "41-0", 0),
        ("M1", "M11", 0),
        ("Walls", "Walls B", 0),
        ("Interior", "Exterior", 0),
        ("Footing", "Footings", 3),
        ("3000A", "300A", 3),
    ],
)
def test_only_a_slip_of_typing_is_asked_about(one, other, exit_code):
    rows = three_tests(one, other, one)
    assert check(cylinders=rows).exit_code == exit_code
    if exit_code:
        assert (
            check(cylinders=rows, mixes=[{"mix": m, "fc": 3000} for m in (one, other)]).exit_code
            == 0
        )


@pytest.mark.parametrize("is_apart", [False, True])
def test_samples_of_one_day_go_by_their_time(is_apart):
    rows = []
    for name, time, value in [("D", "2:15 PM", 4000), ("C", "11:00", 2800), ("B", "9:05 am", 2900)]:
        when = {"cast_date": "2026-06-02", "Time": time}
        rows += breaks(
            name, value, value, **(when if is_apart else {"cast_date": f"2026-06-02 {time}"})
        )
    rows += breaks("A", 2700, 2700, cast_date="2026-06-01")
    assert result(check(cylinders=rows), AVERAGE, "C").value == 2800


def test_a_time_in_a_date_does_not_part_a_days_placements_from_its_samples():
    pours = [
        {"mix": "P", "date": f"2026-06-01 {hour}:30", "volume": 9, "batches": 1} for hour in (7, 9)
    ]
    rows = breaks(1, 3200, 3200, cast_date="2026-06-01 07:45")
    rows += breaks(2, 3300, 3300, cast_date="2026-06-01 09:45")
    assert result(check(cylinders=rows, placements=pours), "concrete.frequency").status == "pass"


@pytest.mark.parametrize(
    ("curing", "status"),
    [
        (["lab", None, "field", None], "fail"),
        ([None, None, "field", "field"], "fail"),
        (["field", "field", None, None], "pass"),
        ([None, None, "field", None], "incomplete"),
    ],
)
def test_a_blank_under_field_cured_is_read_as_the_log_uses_blanks(curing, status):
    values = (4000, 4000, 3500, 2900)
    rows = [breaks(1, v, curing=c)[0] for v, c in zip(values, curing, strict=True)]
    assert result(check(cylinders=rows), "concrete.field_cured").status == status


@pytest.mark.parametrize(
    ("extra", "exit_code"),
    [
        ({"Remarks": "Field"}, 3),
        ({"Field": 2100}, 3),
        ({"Remarks": "cured on site"}, 3),
        ({"Remarks": "slump taken in the field"}, 0),
        ({"Field Technician": "T2"}, 0),
    ],
)
def test_the_word_field_matters_only_where_it_tells_of_curing(extra, exit_code):
    assert check(cylinders=breaks(1, 3200, 3300, **extra)).exit_code == exit_code


@pytest.mark.parametrize("age", [26, 30, 56])
def test_field_cured_cylinders_off_the_design_age_are_not_dropped(age):
    rows = breaks(1, 4000, 4000) + breaks(1, 1800, 1900, curing="field", age=age)
    assert result(check(cylinders=rows), "concrete.field_cured").status == "incomplete"


def test_an_average_repeated_for_each_element_does_not_lift_the_running_average():
    tests = [(1, 2600), (2, 3500), (2, 3500), (2, 3500), (3, 2700)]
    rows = [
        {"sample": n, "fc": 3000, "cast_date": f"2026-06-0{day}", "test_strength": value}
        for n, (day, value) in enumerate(tests)
    ]
    assert "repeat on one day" in result(check(cylinders=rows), AVERAGE, 4).message


SAMPLES = st.builds(
    lambda name, day, mix, place, values: breaks(
        name, *values, cast_date=f"2026-06-0{day}", mix=mix, location=place
    ),
    st.sampled_from(["1", "2"]),
    st.integers(1, 2),
    st.sampled_from(["P1", "p-1", "Q"]),
    st.sampled_from(["Pier", "Deck"]),
    st.lists(st.integers(2000, 6000), min_size=1, max_size=3),
)


@settings(max_examples=40)
@given(SAMPLES, st.lists(st.integers(1500, 2490), min_size=2, max_size=3), st.booleans())
def test_adding_a_sample_never_turns_anothers_failure_into_a_pass(added, values, is_first):
    low = breaks("1", *values, cast_date="2026-06-01", mix="P1", location="Stair")
    audit = check(cylinders=added + low if is_first else low + added)
    own = audit.results.query("clause == @INDIVIDUAL and group != 'Q' and id.str.startswith('1')")
    is_failed = (
        (own.status == "fail") & ((own.value - sum(values) / len(values)).abs() < 0.01)
    ).any()
    assert is_failed or set(own.status) == {"incomplete"}, statuses(audit)
