"""The 100 % + 30 % rule, and wind that acts one way."""

import pandas as pd
import pytest
from support import BEAM, check, result, write

import rccheck
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.combinations import LoadOptions, combination_set
from rccheck.rulebook.directions import cases_across

GIRDER = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
POST = {
    "id": "C1",
    "b": 18,
    "h": 18,
    "bars": "4#10",
    "ties": "#3@6",
    "cover": 1.5,
    "fc": 4000,
    "fy": 60000,
}


def moment(loads, **cases):
    forces = [{"id": "B1", "case": case, "M": m} for case, m in cases.items()]
    audit = check(beams=GIRDER, forces=forces, project=f"loads: {{{loads}}}")
    return result(audit, "beam.flexure").value


@pytest.mark.parametrize(
    ("case", "cases", "across"),
    [
        ("Ex", ["Ex", "Ey"], ["Ey"]),
        ("EQX+", ["EQX+", "EQX-", "EQY+", "EQY-"], ["EQY+", "EQY-"]),
        ("RSX Max", ["RSX Max", "RSX Max[-P]", "RSY Max"], ["RSY Max"]),
        ("E1", ["E1", "E1[-P]", "E2"], ["E2"]),
        ("primary", ["primary", "secondary"], ["secondary"]),
        ("E", ["E"], []),
    ],
)
def test_directions_are_told_by_name(case, cases, across):
    assert cases_across(case, cases) == across


def test_each_direction_takes_three_tenths_of_the_other_with_every_sign():
    chosen = combination_set(load_rulebook(), None, LoadOptions({"orthogonal": True}))
    pairs = {(way["Ex"], way["Ey"]) for way in chosen.turns("E", 1, ["Ex", "Ey"])}
    signs = [(a, b) for a in (1, -1) for b in (1, -1)]
    assert pairs == {(a * x, b * y) for a, b in signs for x, y in ((1, 0.3), (0.3, 1))}


@pytest.mark.parametrize(("loads", "share"), [("", 0), ("orthogonal: yes", 0.3)])
def test_the_lesser_direction_adds_only_when_asked(loads, share):
    assert moment(loads, D=80, Ex=40, Ey=-20) == pytest.approx(1.2 * 80 + 40 + share * 20)


@pytest.mark.parametrize(
    ("cases", "loads", "is_said"),
    [
        (["Ex", "Ey"], "", True),
        (["Ex", "Ey"], "orthogonal: yes", False),
        (["Ex1", "Ex2"], "", False),
    ],
)
def test_the_summary_says_when_a_column_goes_without_the_rule(cases, loads, is_said):
    forces = [{"id": "C1", "case": case, "P": 50, "Mx": 10, "My": 5} for case in ["D", *cases]]
    audit = check(columns=POST, forces=forces, project=f"loads: {{{loads}}}")
    assert ("loads: orthogonal" in repr(audit)) == is_said


@pytest.mark.parametrize(
    ("loads", "expected"),
    [("", 1.2 * 80 + 50), ("one_way: [w1]", 1.2 * 80 + 30), ("one_way: W", 1.4 * 80)],
)
def test_wind_that_only_lifts_is_not_turned_downward(loads, expected):
    assert moment(loads, D=80, W1=-50, W2=-30) == pytest.approx(expected)


def test_a_model_has_to_hold_the_orthogonal_combinations(tmp_path):
    sums = [{"name": "U1", "formula": "0.9D+1.0Ex"}, {"name": "U2", "formula": "0.9D+1.0Ey+0.3Ex"}]
    pd.DataFrame(sums).to_csv(tmp_path / "combinations.csv", index=False)
    write(tmp_path, "rccheck.yaml", "units: us\nloads: {orthogonal: yes}")
    audit = rccheck.check(tmp_path)
    found = audit.results.set_index("id")["status"]
    assert found["5.3.1g: 0.9D + 1.0Ey + 0.3Ex"] == "pass"
    assert found["5.3.1g: 0.9D + 1.0Ex + 0.3Ey"] == "fail"
