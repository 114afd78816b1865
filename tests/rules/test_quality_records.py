"""Mill certificates, mix designs and logs, as people write them."""

import pytest
from support import check, result

from rccheck.tables.designations import designation

HEAT = {"id": "H9", "size": "#6", "yield_strength": 66000, "tensile_strength": 87000}
MIX = {"mix": "M", "fc": 4500, "exposure_class": "F2", "w_cm": 0.45}


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("ASTM A615/A615M-20", ("A615", "2020", "")),
        ("astm a 615/a 615m – 04a", ("A615", "2004", "")),
        ("A615-18e1 Gr. 60", ("A615", "2018", "60")),
        ("A615-60", ("A615", "", "60")),
        ("A706-16 & A615-22", ("A615/A706", "2022", "")),
        ("A615/A706-16", ("A615/A706", "", "")),
        ("A1035 (2020) Grade 100 [690]", ("A1035", "2020", "100")),
        ("not A615", ("", "", "")),
        ("A615 Gr 40/Gr 60", ("", "", "")),
    ],
)
def test_a_designation_is_taken_apart(text, parts):
    assert designation(text) == parts


@pytest.mark.parametrize(
    ("cells", "status"),
    [
        ({"spec": "ASTM A615-22 Grade 60"}, "pass"),
        ({"spec": "A615-16", "grade": 60}, "fail"),
        ({"spec": "A615-16", "grade": 60, "edition": 2020}, "incomplete"),
        ({"spec": "A615 Gr 80", "grade": 60}, "incomplete"),
    ],
)
def test_the_name_gives_the_edition_and_the_grade(cells, status):
    assert result(check(rebar=HEAT | cells), "rebar.tensile").status == status


def test_a_whole_certificate_passes():
    analysis = {
        "C (%)": 0.27,
        "Mn": 1.1,
        "P": 0.01,
        "S": 0.03,
        "Sn (%)": 0.01,
        "N": 0.009,
        "CE": 0.47,
    }
    tests = {"spec": "A615/A706", "grade": 60, "Elong. (%)": 16, "Bend": "Passed"}
    audit = check(rebar=HEAT | tests | analysis)
    assert audit.exit_code == 0
    assert result(audit, "rebar.carbon_equivalent").value == pytest.approx(0.47)


@pytest.mark.parametrize(("water", "exit_code"), [(270, 0), (300, 3)])
def test_batch_weights_are_held_against_the_stated_ratio(water, exit_code):
    batch = {
        "Cement (lb/cy)": 500,
        "Fly ash (lb/cy)": 100,
        "Water (lb/cy)": water,
        "Sand (lb/cy)": 1300,
    }
    assert check(mixes=MIX | batch | {"HRWR (oz/cwt)": 5}).exit_code == exit_code


def test_water_by_the_gallon_is_passed_over():
    assert check(mixes=MIX | {"Cement (lb)": 600, "Water (gal)": 32}).exit_code == 0


@pytest.mark.parametrize(("share", "exit_code"), [(21.4, 0), (21.6, 3)])
def test_a_share_is_held_against_its_weight(share, exit_code):
    batch = {"cement_content": 600, "slag_content": 120, "slag": share, "chloride": 0.1}
    mix = MIX | {"exposure_class": "F3", "fc": 5000, "w_cm": 0.4, "fly_ash": 0, "silica_fume": 0}
    assert check(mixes=mix | batch).exit_code == exit_code


def test_a_log_of_cores_says_that_acceptance_was_not_checked():
    cores = [{"sample": 1, "fc": 3000, "curing": "core", "strength": f} for f in (2900, 3000, 3100)]
    audit = check(cylinders=cores)
    assert audit.exit_code == 0
    assert "acceptance was not fully checked" in repr(audit)
