"""The examples that the built-in clauses carry."""

from collections import defaultdict

import pytest

from rccheck.audit.examples import runners

BY_CLAUSE = defaultdict(list)
RUNNERS = {}
for runner, examples in runners():
    RUNNERS[runner.name] = runner
    for example in examples:
        BY_CLAUSE[runner.name, example.clause].append(example)


@pytest.mark.parametrize(("code", "clause"), BY_CLAUSE)
def test_each_example_gives_what_it_expects(code, clause):
    faults = {str(each): RUNNERS[code].faults(each) for each in BY_CLAUSE[code, clause]}
    assert not any(faults.values()), faults


@pytest.mark.parametrize("code", RUNNERS)
def test_every_clause_has_a_passing_and_a_failing_example(code):
    lacking = []
    for clause, placed in RUNNERS[code].book.clauses.items():
        own = [e for (_, name), examples in BY_CLAUSE.items() if name == clause for e in examples]
        expected = {each.example.expect for each in own}
        # A clause that holds a force to a threshold, or raises a doubt, never fails outright.
        # An alert may apply only where it is breached.
        met = {"pass", "not_applicable"} if placed.entry.severity == "alert" else {"pass"}
        if not expected & met or not expected & {"fail", "warn", "incomplete"}:
            lacking.append(clause)
    assert lacking == []
