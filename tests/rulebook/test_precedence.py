"""A rule file written before a built-in name existed keeps its own meaning for that name."""

import pytest
from support import BEAM, check, result

from rccheck import CheckError

OWN_TABLE = """
tables:
  {table}:
    columns:
      id: {{kind: text}}
      gap: length
clauses:
  - {{id: own.gap, table: {table}, require: gap >= 1 in}}
"""


@pytest.mark.parametrize("table", ["joints", "coupling_beams"])
def test_a_users_own_table_goes_before_a_later_one(table):
    audit = check(rules=OWN_TABLE.format(table=table), beams=BEAM, **{table: {"id": "J", "gap": 2}})
    assert list(audit.results.query("table == @table").clause) == ["own.gap"]
    assert audit.exit_code == 0
    assert f"the table {table} and its clauses replaced" in audit.summary


def test_adding_a_column_to_a_later_table_keeps_its_clauses():
    rules = "tables: {joints: {columns: {gap: length}}}"
    audit = check(rules=rules, beams=BEAM, joints={"id": "J", "gap": 2})
    assert result(audit, "seismic.joint_members").status != "pass"


def test_a_users_own_clause_goes_before_a_later_one_but_not_before_a_first_one():
    rules = "clauses: [{{id: {}, table: beams, require: b >= 24 in}}]"
    audit = check(rules=rules.format("beam.integrity"), beams=BEAM)
    assert result(audit, "beam.integrity").ratio == 2
    assert "beam.integrity replaced" in audit.summary
    with pytest.raises(CheckError, match="override: true"):
        check(rules=rules.format("beam.shear"), beams=BEAM)
