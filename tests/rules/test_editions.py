"""What the editions share, and what each cites."""

import re

import pytest
from support import BEAM, check, cli, result

from rccheck.audit.examples import ExampleRunner
from rccheck.report.render.rule_text import clause_lines
from rccheck.rulebook.book import load_rulebook

MATERIALS = {"id": "X1", "fc": 4000, "fy": 60000, "cover": 1.5}
BUILDING = {
    "beams": BEAM,
    "slabs": MATERIALS | {"h": 8, "bottom_bars": "#5@10", "Mu": 6, "Vu": 3},
    "columns": MATERIALS
    | {"b": 16, "h": 16, "bars": "4#9", "ties": "#3@12", "height": 8, "Pu": 300, "Mux": 50},
    "walls": MATERIALS
    | {"length": 10, "thickness": 8, "height": 10, "curtains": 1, "Pu": 100, "Vu": 50}
    | {"vertical_bars": "#4@10", "horizontal_bars": "#4@10"},
    "footings": MATERIALS
    | {"length": 8, "width": 8, "h": 24, "c1": 16, "c2": 16, "bottom_bars": "8#7", "cover": 3}
    | {"Pu": 300},
    "punching": {"id": "X1", "c1": 20, "c2": 20, "d": 7, "position": "interior", "fc": 4000}
    | {"Vu": 50},
    "anchorage": MATERIALS | {"kind": "straight", "bar": "#6", "length": 40, "spacing": 6},
}
# ACI 318-14 lacks these numbers, or gives them to something else.
ONLY_IN_2019 = re.compile(
    r"Table 22\.5\.5\.1|22\.5\.5\.1\.\d|22\.5\.1\.1[01]|22\.5\.8\.|20\.5\.1|Table 9\.6\.3\.4"
    r"|Table 24\.2\.3\.5|25\.4\.2\.[25]|6\.2\.5\.[23]|8\.6\.1\.2|13\.2\.6\.2|19\.3\.3\.6"
    r"|26\.12\.6|\(a\)\(5\)|ACI 318-19"
)


def clause_ids(code):
    listing = cli("rules", "list", "--code", code).output
    return set(re.findall(r"^\s*([a-z_]+\.\w+)\s", listing, re.MULTILINE))


@pytest.fixture(scope="module")
def audits():
    return {code: check(code=code, **BUILDING) for code in ("aci318-19", "aci318-14", "wsd")}


def test_clause_ids_are_the_same_but_for_the_requirements_added_in_2019():
    later, earlier = clause_ids("aci318-19"), clause_ids("aci318-14")
    assert later - earlier == {
        "beam.leg_spacing",
        "punching.min_steel",
        "rebar.uniform_elongation",
        "seismic.boundary_drift",
        "seismic.column_bond",
        "seismic.wall_end_steel",
    }
    assert earlier < later


def test_working_stress_adds_only_ids_of_its_own_prefix():
    added = clause_ids("wsd") - clause_ids("aci318-19")
    assert {name.split(".")[0] for name in added} == {"wsd"}


@pytest.mark.parametrize(
    ("clause", "later", "earlier"),
    [
        ("beam.shear", "§22.5.1.1", "§22.5.1.1"),
        ("beam.cover", "Table 20.5.1.3.1", "Table 20.6.1.3.1"),
        ("beam.min_stirrups", "§9.6.3.1, Table 9.6.3.4", "§9.6.3.1, Table 9.6.3.3"),
        ("slab.shear", "§7.5.1.1, Table 22.5.5.1", "§7.5.1.1, §22.5.5.1"),
        ("slab.aggregate", "§26.4.2.1(a)(5)", "§26.4.2.1(a)(4)"),
        ("column.slenderness", "§6.2.5.1", "§6.2.5"),
        ("wall.shear", "§11.5.4.2", "§11.5.4.4"),
    ],
)
def test_a_result_cites_the_number_of_its_edition(audits, clause, later, earlier):
    assert result(audits["aci318-19"], clause).reference == f"ACI 318-19 {later}"
    assert result(audits["aci318-14"], clause).reference == f"ACI 318-14 {earlier}"


def test_no_result_under_318_14_cites_318_19(audits):
    assert ONLY_IN_2019.findall(" ".join(audits["aci318-14"].results["reference"])) == []


def test_no_rule_under_318_14_cites_318_19():
    # The text of `rules show`, without compiling the pack again for each clause.
    pack = ExampleRunner(load_rulebook("aci318-14")).pack("us", {})
    cited = {
        name: ONLY_IN_2019.findall(" ".join(line.text for line in clause_lines(pack, clause)))
        for name, clause in pack.clauses.items()
    }
    assert {clause: found for clause, found in cited.items() if found} == {}


def test_working_stress_names_the_edition_of_a_clause_that_it_keeps(audits):
    assert result(audits["wsd"], "beam.cover").reference == "ACI 318-19 Table 20.5.1.3.1"


@pytest.mark.parametrize("table", ["slabs", "columns", "walls", "footings", "punching"])
def test_working_stress_passes_no_member_whose_strength_it_cannot_check(audits, table):
    results = audits["wsd"].results
    undecided = results[(results["table"] == table) & (results["status"] == "incomplete")]
    assert undecided["message"].str.contains("strength of beams only").any()
