"""Load types and options are whatever the rules declare."""

from dataclasses import replace

import pytest
from support import BEAM, check, result

import rccheck
from rccheck.project.file import json_schema
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.combinations import combination_set

GIRDER = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
RULES = """
load_types:
  K: {title: Crane}
load_options:
  impact: {kind: number, range: [1, 2], default: 1.1, words: "impact of {value}"}
  slow: {assumption: the crane runs at full speed, assumed_with: K}
load_effects:
  Kd: {K: impact}
combination_sets:
  works:
    combinations: {U: 1.3D + 1.5Kd}
    options: {slow: {factors: {U: {K: 1.0}}}}
"""


def crane(loads):
    forces = [{"id": "B1", "case": case, "M": m} for case, m in (("D", 50), ("K", 20))]
    project = f"loads: {{{loads}}}"
    return check(beams=GIRDER, forces=forces, rules=RULES, combinations="works", project=project)


@pytest.mark.parametrize(("loads", "moment"), [("", 98), ("impact: 1.5", 110), ("slow: yes", 85)])
def test_a_rule_file_declares_its_own_options(loads, moment):
    audit = crane(loads)
    assert result(audit, "beam.flexure").value == pytest.approx(moment)
    assert ("full speed" in repr(audit)) == ("slow" not in loads)


@pytest.mark.parametrize(
    ("loads", "message"),
    [
        ("impact: 3", "line 1, .*less than or equal to 2"),
        ("impakt: 1.2", "Did you mean 'impact'"),
        ("slow: maybe", "line 1, .*boolean"),
        ("end_zones: 0.2", "Did you mean 'end_zone'"),
    ],
)
def test_an_option_is_held_to_its_declaration(loads, message):
    with pytest.raises(rccheck.CheckError, match=message):
        crane(loads)


def test_the_editors_schema_has_the_options():
    loads = json_schema(load_rulebook())["$defs"]["Loads"]
    assert loads["additionalProperties"] is False
    assert loads["properties"]["half_live"]["type"] == "boolean"
    assert (loads["properties"]["rho"]["minimum"], loads["properties"]["rho"]["default"]) == (1, 1)


def test_a_code_needs_no_combinations():
    book = load_rulebook()
    pack = book.pack.model_copy(update={"combinations": None})
    chosen = combination_set(
        replace(book, origin=replace(book.origin, entry=pack), combination_sets={}, load_types={})
    )
    assert chosen.cases({}) == []
