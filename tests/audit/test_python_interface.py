"""What a Python program gets from an `Audit`."""

import pytest
from support import BEAM, check, cli, write

import rccheck


def test_the_verdict_is_the_first_line_of_the_summary():
    audit = check(beams=BEAM | {"Mu": 400})
    assert audit.verdict.startswith("FAIL: 1 of ")
    assert audit.summary.startswith(audit.verdict + "\n")


def test_rejected_cells_come_with_their_place_and_reason():
    rejected = check(beams=[BEAM, BEAM | {"id": "B2", "fc": "soft"}]).rejected
    assert rejected[["row", "column", "cell"]].to_numpy().tolist() == [[3, "fc", "soft"]]
    assert "not a number" in rejected.problem[0]
    clean = check(beams=BEAM).rejected
    assert clean.empty
    assert list(clean.columns) == list(rejected.columns)


def test_what_was_not_checked_covers_missing_inputs_and_gaps_of_scope():
    gaps = check(beams=BEAM).not_checked
    lacking = gaps[gaps.kind == "lacks input"]
    assert any("beam.torsion" in clauses for clauses in lacking.clauses)
    assert set(gaps[gaps.kind == "beyond scope"].table) == {"beams"}


def test_explain_gives_what_the_command_prints(tmp_path):
    path = write(tmp_path, "beams.csv", ",".join(BEAM) + "\n" + ",".join(map(str, BEAM.values())))
    audit = rccheck.check(path)
    text = audit.explain("B1", clause="beam.shear")
    assert "Vu = 40 kip" in text
    assert text + "\n" == cli("explain", path, "--id", "B1", "--clause", "beam.shear").output
    with pytest.raises(rccheck.CheckError, match=r"Did you mean 'beam\.shear'"):
        audit.explain("B1", clause="beam.sheer")
