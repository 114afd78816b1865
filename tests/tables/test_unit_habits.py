"""Bare figures in metres, centimetres, tonnes and kilograms."""

import re

import pytest
from support import BEAM, check, result, write

import rccheck
from rccheck.errors import CheckError

HEADER = "id,b,h,bottom_bars,stirrups,fc,fy,cover,Mu\n"
KN_PER_TONNE = 9.80665


def follow(folder):
    """Checks a folder again with the line that the error asks for."""
    with pytest.raises(CheckError, match="usual units") as raised:
        rccheck.check(folder)
    write(folder, "rccheck.yaml", re.search(r'add "(files: .*)" to', str(raised.value))[1])
    return rccheck.check(folder)


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        (HEADER + "G1,0.3,0.55,3T20,T10@0.15,2500,42000,0.04,12\n", 12 * KN_PER_TONNE),
        (HEADER + "G1,30,55,3T20,T10@15,250,4200,4,12\n", 12 * KN_PER_TONNE),
        (HEADER + "G1,30,55,3T20,T10@15,250,4200,4,12000\n", 12 * KN_PER_TONNE),
        (HEADER + "G1,0.3,0.55,3T20,T10@0.15,25,420,0.04,120\n", 120),
        (HEADER.replace("b,h", "size") + "G1,30x55,3T20,T10@15,25,420,4,120\n", 120),
        (
            HEADER + "G1,30 cm,55 cm,3T20,T10@15,250 kgf/cm2,4200 kgf/cm2,4 cm,12\n",
            12 * KN_PER_TONNE,
        ),
    ],
)
def test_they_are_asked_about_and_the_answer_offered_is_right(tmp_path, text, moment):
    write(tmp_path, "beams.csv", text)
    audit = follow(tmp_path)
    assert audit.rejected.empty
    flexure = result(audit, "beam.flexure")
    assert flexure.value == pytest.approx(moment)
    assert flexure.limit == pytest.approx(163, rel=0.02)  # 0.9 As fy (490 - 31) mm


def test_stating_the_system_does_not_turn_tonnes_into_kilonewtons():
    beam = BEAM | {"b": 300, "h": 600, "cover": 40, "fc": "250 kg/cm2", "fy": "4200 kg/cm2"}
    with pytest.raises(CheckError, match="Mu in tf-m and Vu in tf"):
        check("si", beams=beam)


def test_no_system_is_chosen_in_which_most_figures_are_out_of_range():
    with pytest.raises(CheckError, match="out of range"):
        check(None, beams={"id": "B1", "b": 0.001, "h": 0.002, "fc": 4000})


def test_where_two_units_would_do_both_are_named():
    assert "looks like ft or m" in repr(check(beams=BEAM | {"b": 0.4}))


def test_one_cause_is_one_message():
    beams = [BEAM | {"id": f"B{h}", "h": h} for h in (300, 400, 500, 600, 900)]
    assert repr(check(beams=beams)).count("is outside") <= 3
    assert check(beams=beams).rejected.iloc[:, -1].nunique() == 1


@pytest.mark.parametrize("strength", [120, 250])
def test_a_bare_strength_beside_kilograms_is_not_taken_for_megapascals(tmp_path, strength):
    rows = f"M1,210,28,cylinder,{strength}\n"
    write(tmp_path, "cylinders.csv", "sample,fc (kg/cm2),age,shape,test_strength\n" + rows)
    test = result(follow(tmp_path), "concrete.individual")
    assert test.value == pytest.approx(strength * KN_PER_TONNE / 100)
