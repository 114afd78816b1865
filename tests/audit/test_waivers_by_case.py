"""A waiver covers one case of a result, and the others still govern."""

import yaml
from support import BEAM, check, result

# Each face of this beam has φMn = 212 kip-ft.
EVEN = BEAM | {"top_bars": "3#8"}
RECORD = {"reason": "Load test", "by": "EOR", "date": "2026-03-02"}


def waived(*waivers, **tables):
    entries = [{"id": "B1", "clause": "beam.flexure"} | RECORD | waiver for waiver in waivers]
    return check(project=yaml.safe_dump({"waivers": entries}), **tables)


def test_a_waiver_with_no_case_covers_the_worst_and_says_which():
    audit = waived({"ratio": 1.04}, beams=EVEN | {"Mu_neg": 218})
    assert result(audit, "beam.flexure").status == "waived"
    assert "It covers the case 'top face'" in audit.summary


def test_another_failing_case_still_governs():
    beam = EVEN | {"Mu": 220, "Mu_neg": 216}
    found = result(waived({"ratio": 1.05}, beams=beam), "beam.flexure")
    assert (found.status, found.case, found.value) == ("fail", "top face", 216)
    both = waived({"ratio": 1.05}, {"ratio": 1.03, "case": "top face"}, beams=beam)
    assert both.exit_code == 0


def test_a_waiver_of_one_case_does_not_pass_to_another():
    audit = waived({"ratio": 1.04, "case": "Bottom face"}, beams=EVEN | {"Mu_neg": 218})
    assert audit.exit_code == 1
    assert "is for the case 'Bottom face', which is not in breach" in audit.summary


def test_a_waived_failure_does_not_hide_an_undecided_case():
    rows = [EVEN | {"zone": "left", "Mu": None}, EVEN | {"zone": "mid", "Mu": 218}]
    found = result(waived({"ratio": 1.04}, beams=rows), "beam.flexure")
    assert (found.status, found.message) == ("incomplete", "Not decided: Mu is blank.")


def test_one_place_is_covered_under_every_combination():
    beam = {name: cell for name, cell in EVEN.items() if name not in ("Mu", "Vu")}
    forces = [{"id": "B1", "case": f"U{m}", "Mu": m, "Vu": 10} for m in (214, 218, 216)]
    found = result(waived({"ratio": 1.04}, beams=beam, forces=forces), "beam.flexure")
    assert (found.status, found.value) == ("waived", 218)


def test_an_unused_input_can_be_waived_for_one_member():
    rows = [BEAM | {"Remarks": "sleeve"}, BEAM | {"id": "B2", "Remarks": "sleeve"}]
    audit = waived({"clause": "input.unused"}, beams=rows)
    assert list(audit.results.query("clause == 'input.unused'").status) == ["waived", "incomplete"]
