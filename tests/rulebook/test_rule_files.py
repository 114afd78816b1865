"""A user's rule files: what they can do, and how a fault in one is reported."""

import pytest
from support import BEAM, check, cli, result, write

from rccheck import CheckError

CLAUSE = "clauses:\n  - id: own.rule\n    table: beams\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            CLAUSE + "    require: cover >= fc\n",
            "line 4, column 20: This mixes a length with a stress",
        ),
        (CLAUSE + "    require: cover >= 2\n", "Give the number a unit"),
        (CLAUSE + "    require: covr >= 2 in\n", "line 4, column 14: .*Did you mean 'cover'"),
        (CLAUSE + "    require: >-\n      b > 0 and\n      hh > 0\n", "line 6, column 7: 'hh'"),
        (CLAUSE + '    require: exposure == "wether"\n', "Did you mean 'weather'"),
        (CLAUSE + "    require: mx(b, h) > 0\n", "Did you mean 'max'"),
        (CLAUSE + "    require: b = h\n", "To compare, write =="),
        (CLAUSE + "    require: b\n", "Expected a yes or no"),
        (CLAUSE + "    requires: b > 0\n", "line 4, .*Did you mean 'require'"),
        (CLAUSE + "    title: No requirement\n", "'require' is missing"),
        (CLAUSE + "    require: b > 0\n    severity: mild\n", "line 5"),
        (CLAUSE + "    require: b > 0\n    require: h > 0\n", "line 5: 'require' is given twice"),
        (
            CLAUSE + "    require: b > 0\n  - {id: own.rule, table: beams, require: h > 0}\n",
            "line 5, .*already used",
        ),
        ("clauses:\n  - {id: beam.shear, table: beams, require: h > 0}\n", "override: true"),
        ("clauses:\n  - {id: own.rule, table: beam, require: h > 0}\n", "Did you mean 'beams'"),
        ("clause:\n  - {id: own.rule}\n", "line 1, .*Did you mean 'clauses'"),
        ("parameters:\n  phi_sheer: 0.6\n", "line 2, .*Did you mean 'phi_shear'"),
        ("parameters:\n  phi_shear: 0.6 in\n", "own.yaml"),
        ("quantities:\n  hen: egg\n  egg: hen\n", "cycle: hen → egg → hen"),
        ("quantities:\n  x: y\n  y: x\n" + CLAUSE + "    require: x > 0\n", "cycle: x → y → x"),
        ("clauses: [\n", "not valid YAML"),
        ("clauses: !!python/object/apply:os.getcwd []\n", "tags"),
        ("", "holds no rules"),
        ("- a\n- b\n", "key: value"),
        ("format: 2\n", "Upgrade rccheck"),
    ],
)
def test_a_fault_is_reported_where_it_stands(text, expected):
    with pytest.raises(CheckError, match=expected):
        check(beams=BEAM, rules=text or "# nothing\n")


def test_an_overridden_parameter_is_used_and_reported():
    usual = result(check(beams=BEAM), "beam.shear")
    audit = check(beams=BEAM, rules="parameters:\n  phi_shear: 0.6\n")
    assert result(audit, "beam.shear").limit == pytest.approx(usual.limit * 0.6 / 0.75)
    assert "phi_shear = 0.6 in place of 0.75" in repr(audit)


def test_every_clause_follows_an_overridden_quantity():
    audit = check(beams=BEAM, rules="quantities:\n  Vc: {table: beams, formula: 0 kip}\n")
    assert result(audit, "beam.shear").limit == pytest.approx(0.75 * 0.4 * 60 * 21.5 / 10)
    assert "Vc changed" in repr(audit)


def test_an_advisory_breach_warns_and_does_not_fail_the_run():
    audit = check(beams=BEAM, rules=CLAUSE + "    require: cover >= 2 in\n    severity: advisory\n")
    assert (result(audit, "own.rule").status, audit.exit_code) == ("warn", 0)


def test_a_user_can_declare_a_table_and_rules_for_it():
    rules = """
tables:
  stairs:
    columns:
      riser: {measure: length, range: [3 in, 12 in], aliases: rise}
clauses:
  - {id: stair.riser, table: stairs, require: riser <= 7 in}
"""
    rows = [
        {"id": "A", "Rise (mm)": 170},
        {"id": "B", "Rise (mm)": 190},
        {"id": "C", "Rise (mm)": 900},
    ]
    audit = check(stairs=rows, rules=rules)
    assert list(audit.results.status) == ["pass", "fail", "incomplete"]


def test_a_user_can_add_a_column_to_a_table():
    rules = "tables:\n  beams:\n    columns:\n      fire: {measure: minutes}\n"
    audit = check(beams=BEAM | {"fire": 120}, rules=rules + CLAUSE + "    require: fire >= 3 hr\n")
    assert result(audit, "own.rule").ratio == pytest.approx(1.5)


def test_rules_test_fails_on_a_wrong_example(tmp_path):
    examples = "    examples:\n      - {given: {b: 12 in}, expect: pass}\n"
    good = write(tmp_path, "good.yaml", CLAUSE + "    require: b >= 10 in\n" + examples)
    bad = write(tmp_path, "bad.yaml", CLAUSE + "    require: b >= 14 in\n" + examples)
    assert cli("rules", "test", good).exit_code == 0
    ran = cli("rules", "test", bad)
    assert ran.exit_code == 1
    assert "line 6" in ran.output
    assert "expected pass, got fail" in ran.output
