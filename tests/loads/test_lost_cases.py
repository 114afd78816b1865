"""A load that the model names, or that other members have, is not lost without a word."""

import re

import pandas as pd
import pytest
from support import BEAM, check, write

import rccheck

SECTION = {name: value for name, value in BEAM.items() if name not in ("Mu", "Vu")}
LISTED = [
    {"name": "C1", "formula": "1.4D"},
    {"name": "C2", "formula": "1.2D+1.6L"},
]


def run(cases, factored=False, levels=None, **more):
    """`cases` gives each beam's load cases. Every force is small."""
    moment, shear = ("Mu", "Vu") if factored else ("M", "V")
    beams = [SECTION | {"id": id} | ({"level": levels[id]} if levels else {}) for id in cases]
    forces = [
        {"id": id, "case": case, moment: 40, shear: 9} for id, own in cases.items() for case in own
    ]
    return check(beams=beams, forces=forces, **more)


def listed(folder, case, project=""):
    pd.DataFrame([SECTION | {"id": "G1"}]).to_csv(folder / "beams.csv", index=False)
    pd.DataFrame(LISTED).to_csv(folder / "combinations.csv", index=False)
    write(folder, "forces.csv", f"id,case,Mu,Vu\nG1,{case},40,9\n")
    write(folder, "rccheck.yaml", f"units: us\n{project}")
    return rccheck.check(folder)


def doubted(audit):
    return set(audit.results.query("status == 'incomplete'")["id"])


def remedy(audit):
    return re.search(r'add "(loads: .*?)" to', " ".join(audit.results["message"].dropna()))[1]


def test_live_load_alone_is_no_design():
    assert doubted(run({"G1": ["Live"], "G2": ["Dead", "Live"]})) == {"G1"}


@pytest.mark.parametrize(
    ("cases", "factored"),
    [
        ({"G1": ["D", "L"], "G2": ["D"]}, False),
        ({"G1": ["1.4D", "1.2D+1.6L"], "G2": ["1.4D"]}, True),
    ],
)
def test_dead_load_alone_beside_a_fellow_with_live_load(cases, factored):
    assert doubted(run(cases, factored)) == {"G2"}


@pytest.mark.parametrize(
    ("cases", "levels"),
    [
        ({"G1": ["D", "L"], "G2": ["D", "Lr"]}, None),
        ({"G1": ["D", "L", "W"], "G2": ["D", "L"]}, None),
        ({"G1": ["D", "L"], "G2": ["D"]}, {"G1": "L2", "G2": "Roof"}),
    ],
)
def test_an_ordinary_gap_is_only_noted(cases, levels):
    audit = run(cases, levels=levels)
    assert not doubted(audit)
    assert "for some beams only" in repr(audit)


def test_each_member_may_give_its_governing_combination_alone():
    assert run({"G1": ["1.2D+1.6L"], "G2": ["1.4D"]}, True).exit_code == 0


def test_a_listed_combination_with_the_live_load_is_missed_until_set_aside(tmp_path):
    audit = listed(tmp_path, "C1")
    assert doubted(audit) == {"G1"}
    assert not doubted(listed(tmp_path, "C1", project=remedy(audit)))


@pytest.mark.parametrize("given", ["C2", "Envelope"])
def test_an_envelope_or_the_heavier_combination_may_stand_for_the_list(tmp_path, given):
    audit = listed(tmp_path, given)
    assert not doubted(audit)
    assert "that the model lists" in repr(audit)


@pytest.mark.parametrize(
    ("name", "is_doubted"),
    [("SLS 2", True), ("1.0D+1.0L", True), ("D+L", False), ("0.9D+1.0W", False)],
)
def test_a_service_combination_alone_under_factored_headers(name, is_doubted):
    audit = run({"G1": [name]}, True)
    assert bool(doubted(audit)) == is_doubted
    if is_doubted:
        assert not doubted(run({"G1": [name]}, True, project=remedy(audit)))


@pytest.mark.parametrize(("span", "is_doubted"), [(12, True), (18, False)])
def test_stations_are_held_against_the_span(span, is_doubted):
    forces = [
        {"id": "B1", "case": "U", "station": at, "Mu": moment, "Vu": shear}
        for at, moment, shear in [(0, 0, 20), (10, 100, 0), (20, 0, -20)]
    ]
    audit = check(beams=SECTION | {"span": span, "support": "simple"}, forces=forces)
    assert bool(doubted(audit)) == is_doubted
