"""rccheck.yaml: defaults, overrides, clauses switched off, and waivers."""

import pytest
from support import BEAM, check, result, write

import rccheck

BARE = {name: cell for name, cell in BEAM.items() if name not in ("fc", "cover")}


def waiver(**changes):
    fields = {
        "id": "B1",
        "clause": "beam.flexure",
        "reason": "Load test",
        "by": "Engineer",
        "date": "2026-03-02",
    }
    return "waivers:\n  - {" + ", ".join(f"{k}: {v}" for k, v in (fields | changes).items()) + "}\n"


def test_defaults_fill_absent_columns_and_blanks_and_are_listed():
    rows = [BARE | {"fc": None}, BARE | {"id": "B2", "fc": 5000}, BARE | {"id": "B3", "fc": "?"}]
    audit = check(beams=rows, project="defaults: {fc: 3 ksi, cover: 3 in, beams: {cover: 2 in}}")
    assert [result(audit, "beam.concrete_strength", id).value for id in ("B1", "B2")] == [
        3000,
        5000,
    ]
    assert result(audit, "beam.concrete_strength", "B3").status == "incomplete"
    assert result(audit, "beam.cover", "B1").value == 2
    assert "specified concrete strength: 3 ksi (1 row)" in repr(audit)


def test_a_parameter_is_overridden_and_a_clause_switched_off_in_plain_view():
    audit = check(
        beams=BEAM, project="parameters: {cover_interior: 2 in}\ndisable: {beam.shear: By others}"
    )
    assert result(audit, "beam.cover").status == "fail"
    assert "beam.shear" not in set(audit.results.clause)
    assert "beam.shear switched off: By others" in repr(audit)


def test_the_command_line_outranks_the_project():
    assert result(check(beams=BEAM, project="code: aci318-14"), "beam.shear").reference.startswith(
        "ACI 318-14"
    )
    assert result(
        check(code="aci318-19", beams=BEAM, project="code: aci318-14"), "beam.shear"
    ).reference.startswith("ACI 318-19")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("default: {fc: 4000}", "line 1, .*Did you mean 'defaults'"),
        ("defaults:\n  covr: 2 in", "line 2, .*Did you mean 'cover'"),
        ("defaults:\n  fc: 4", "line 2, .*looks like ksi"),
        ("defaults:\n  stirrups: #4@12", "line 2, .*put it in quotes"),
        ("units: metric", "'us' or 'si'"),
        ("disable:\n  beam.sheer: Why", "Did you mean 'beam.shear'"),
        ("disable:\n  beam.shear:", "empty"),
        ("parameters: {phi_sheer: 0.7}", "Did you mean 'phi_shear'"),
        ("files: [nowhere.csv]", "no file 'nowhere.csv'"),
        ("loads: {cases: {Crane: live load}}", "not a load type"),
        ("combinations: asce7-16\nloads: {service_wind: true}", "no option service_wind"),
        ("waivers: [{id: B1, clause: beam.shear}]", "is missing"),
        ("format: 9", "Upgrade rccheck"),
    ],
)
def test_a_fault_in_the_project_file_is_explained(text, expected):
    with pytest.raises(rccheck.CheckError, match=expected):
        check(beams=BARE, project=text)


def test_a_waived_result_stays_in_view_and_does_not_fail_the_run():
    audit = check(beams=BEAM | {"Mu": 220}, project=waiver(ratio=1.04))
    found = result(audit, "beam.flexure")
    assert (found.status, round(found.ratio, 2), audit.exit_code) == ("waived", 1.04, 0)
    assert "Engineer on 2026-03-02: Load test" in found.message


@pytest.mark.parametrize(
    ("change", "fields", "status", "note"),
    [
        ({"Mu": 230}, {"ratio": 1.04}, "fail", "has lapsed"),
        ({"Mu": 220}, {}, "fail", "add 'ratio: 1.04'"),
        ({"Mu": None}, {"ratio": 1.04}, "incomplete", "has lapsed"),
        ({"Mu": 220}, {"ratio": 1.04, "id": "B9"}, "fail", "matches no result"),
        ({"Mu": 100}, {"ratio": 1.04}, "pass", "not needed"),
        ({"span": 8}, {}, "waived", "Load test"),
    ],
)
def test_a_waiver_covers_only_what_was_accepted(change, fields, status, note):
    audit = check(beams=BEAM | change, project=waiver(**fields))
    assert result(audit, "beam.flexure").status == status
    assert note in repr(audit)


def test_a_waiver_for_a_repeated_mark_must_name_the_level():
    rows = [BEAM | {"Mu": 220, "level": level} for level in ("L1", "L2")]
    flexure = "clause == 'beam.flexure'"
    assert list(check(beams=rows, project=waiver(ratio=1.1)).results.query(flexure).status) == [
        "fail",
        "fail",
    ]
    assert list(
        check(beams=rows, project=waiver(ratio=1.1, group="L2")).results.query(flexure).status
    ) == ["fail", "waived"]


def test_a_project_file_that_is_not_used_is_named(tmp_path):
    write(tmp_path, "rccheck.yaml", "units: us\n")
    beams = tmp_path / "beams.csv"
    write(tmp_path, "beams.csv", f"{','.join(BEAM)}\n{','.join(map(str, BEAM.values()))}\n")
    assert "rccheck.yaml was NOT used" in repr(rccheck.check(beams, units="us"))
    assert "NOT used" not in repr(rccheck.check(tmp_path))
    with pytest.raises(rccheck.CheckError, match="was NOT used"):
        rccheck.check(beams, code="aci318-99")


def test_a_rule_file_given_as_a_project_is_recognised(tmp_path):
    write(tmp_path, "own.yaml", "clauses: []\n")
    with pytest.raises(rccheck.CheckError, match="--rules"):
        rccheck.check(tmp_path / "own.yaml")
