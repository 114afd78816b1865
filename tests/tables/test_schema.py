"""The schema finds every fault at once, whatever pandera has been told elsewhere."""

import os
import subprocess
import sys

import pandas as pd
import pytest
from pandera.config import ValidationDepth, config_context, get_config_context
from support import BEAM, ROOT, check, write

FAULTY = [
    BEAM | {"id": "B1", "fc": 45000},
    BEAM | {"id": "B2", "legs": 2.5},
    BEAM | {"id": "B3", "exposure": "interiour"},
    BEAM | {"id": "B4", "prestressed": "perhaps"},
    BEAM | {"id": "B5", "Mu": float("inf")},
    BEAM | {"id": "B6", "d": 25},
    BEAM | {"id": ""},
]
REASONS = {
    (2, "fc"): "is outside",
    (3, "legs"): "is not a whole number",
    (4, "exposure"): "Did you mean 'interior'?",
    (5, "prestressed"): "is not one of yes or no",
    (6, "Mu"): "is not a finite number",
    (7, "d"): "is not less than h",
    (8, "id"): "is blank",
}


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"validation_enabled": False},
        {"validation_depth": ValidationDepth.SCHEMA_ONLY},
        {"validation_depth": ValidationDepth.DATA_ONLY},
    ],
)
def test_each_kind_of_fault_is_found_and_the_hosts_settings_are_left_alone(settings):
    with config_context(**settings):
        before = get_config_context()
        problems = check(beams=FAULTY)._summary.findings.problems
        assert get_config_context() == before
    found = {(line, p.column): p.reason for p in reversed(problems) for line in p.lines}
    assert found.keys() == REASONS.keys()
    assert all(reason in found[cell] for cell, reason in REASONS.items())


def test_no_environment_variable_weakens_it(tmp_path):
    path = write(tmp_path, "beams.csv", pd.DataFrame(FAULTY[:1]).to_csv(index=False))
    variables = {
        "PANDERA_VALIDATION_ENABLED": "False",
        "PANDERA_VALIDATION_DEPTH": "SCHEMA_ONLY",
        "PANDERA_USE_NARWHALS_BACKEND": "True",
        "PYTHONPATH": str(ROOT / "src"),
    }
    command = [sys.executable, "-m", "rccheck", "check", path, "--units", "us"]
    ran = subprocess.run(command, cwd=tmp_path, env=os.environ | variables, capture_output=True)
    assert ran.returncode == 3
    assert b"is outside" in ran.stdout


def test_a_users_own_constraint_is_part_of_it():
    rules = """
tables:
  beams:
    constraints:
      - {require: b <= h, reject: b, reason: is more than h}
"""
    audit = check(beams=BEAM | {"b": 30}, rules=rules)
    assert "is more than h" in repr(audit)
    assert audit.exit_code == 3
