"""A failure names the allowance that would clear it, and only then."""

import pytest
from support import BEAM, check, result

from rccheck.errors import CheckError

RULES = """
tables:
  beams:
    columns:
      propped: {kind: flag, default: "false", assumed: false}
allowances:
  propped: {table: beams, permits: counts on a prop, reference: Office manual, when: b < 20 in}
clauses:
  - {id: own.moment, table: beams, require: "Mu <= (if propped then 200 kip*ft else 100 kip*ft)"}
  - {id: own.prop, table: beams, when: propped, require: h <= 30 in}
"""
BREACH = "Factored moment is 150 kip-ft, above the limit of 100 kip-ft."
NAMED = " It would pass with 'yes' under propped, which counts on a prop (Office manual)."


def test_only_the_failures_that_it_would_clear_name_it():
    changes = {
        "cleared": {},
        "too much": {"Mu": 250},
        "breaks another": {"h": 36},
        "declined": {"propped": "no"},
        "not worth trying": {"b": 24},
        "chosen": {"propped": "yes"},
        "sound": {"Mu": 90},
    }
    audit = check(beams=[BEAM | own | {"id": id} for id, own in changes.items()], rules=RULES)
    found = {id: result(audit, "own.moment", id) for id in changes}
    assert [each.status for each in found.values()] == ["fail"] * 5 + ["pass"] * 2
    assert found["cleared"].message == BREACH + NAMED
    assert found["cleared"].ratio == pytest.approx(1.5)
    assert [id for id, each in found.items() if "propped" in each.message] == ["cleared"]


@pytest.mark.parametrize(("h", "is_named"), [(24, True), (36, False)])
def test_it_is_tried_on_the_clauses_with_a_table_of_forces_and_those_without(h, is_named):
    beam = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")} | {"h": h}
    forces = [{"id": "B1", "load": "D", "M": 50}, {"id": "B1", "load": "L", "M": 50}]
    found = result(check(beams=beam, forces=forces, rules=RULES), "own.moment")
    assert (found.status, found.message.endswith(NAMED)) == ("fail", is_named)


def test_an_allowance_is_a_flag():
    with pytest.raises(CheckError, match="'cover' is not a flag"):
        check(beams=BEAM, rules="allowances: {cover: {table: beams, permits: anything}}")
