"""A condition marked quiet chooses its branch without a line in the working."""

import pytest
from support import BEAM, check, result, worked

from rccheck.errors import CheckError

RULES = """
quantities:
  limit: {{table: beams, symbol: lim, formula: if wide then 30 in else 20 in}}
  margin: {{table: beams, symbol: m, formula: 4 * cover}}
  wide: {{table: beams, formula: b > margin, {key}}}
clauses:
  - {{id: own.depth, table: beams, require: h <= limit}}
"""


@pytest.mark.parametrize(("key", "is_shown"), [("quiet: false", True), ("quiet: true", False)])
def test_a_quiet_condition_decides_but_is_not_shown(key, is_shown):
    audit = check(beams=BEAM, rules=RULES.format(key=key))
    assert result(audit, "own.depth").limit == pytest.approx(30)
    assert ("m" in worked(audit, "B1", "own.depth")) == is_shown


def test_a_step_of_the_working_cannot_be_quiet():
    with pytest.raises(CheckError, match="Only a condition with no title or symbol"):
        check(beams=BEAM, rules=RULES.format(key="quiet: true, title: Wide"))
