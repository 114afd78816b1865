"""Two runs' results are paired rightly, and the headline hides nothing."""

import math

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import BEAM, check, cli

from rccheck.diff.compare import compare

ROWS = st.lists(
    st.tuples(
        st.sampled_from(["row 2", "B1"]),
        st.sampled_from(["a.csv, row 2", "a.csv, row 3", "b.csv, row 2"]),
        st.sampled_from(["pass", "fail", "incomplete", "warn", "waived"]),
        st.sampled_from([0.5, 1.2, math.inf, math.nan]),
    ),
    min_size=1,
    max_size=12,
)


def results(rows):
    frame = pd.DataFrame(rows, columns=["id", "source", "status", "ratio"])
    return frame.assign(table="beams", group="", clause="beam.flexure", case="", message="")


def compared(old, new):
    return compare(results(old), results(new), "old", "new")


def counts(diff):
    return {heading: len(rows) for heading, rows in diff.sections.items() if len(rows)}


@given(ROWS, st.data())
def test_a_run_compared_with_itself_in_any_order_has_no_change(rows, data):
    diff = compared(rows, data.draw(st.permutations(rows)))
    assert counts(diff) == {}
    assert diff.failing == sum(row[2] == "fail" for row in rows)


@given(ROWS, ROWS)
def test_each_failure_is_counted_once_and_one_more_is_always_new(old, new):
    before, now = (sum(row[2] == "fail" for row in rows) for rows in (old, new))
    diff = compared(old, new)
    assert diff.failing == now
    assert now - before <= len(diff.sections["New failures"]) <= now


def test_results_with_one_key_are_paired_by_their_file():
    old = [("B1", "a.csv, row 2", "pass", 0.5), ("B1", "b.csv, row 2", "fail", 1.2)]
    new = [("B1", "b.csv, row 5", "pass", 0.5), ("B1", "a.csv, row 4", "fail", 1.2)]
    assert counts(compared(old, new)) == {"New failures": 1, "Fixed": 1}


@pytest.mark.parametrize(
    ("before", "now", "tone", "words"),
    [
        ("fail", "pass", "pass", "No new failure; 1 fixed; 0 failing in all."),
        ("pass", None, "pass", "No new failure; 0 fixed; 0 failing in all."),
        ("pass", "fail", "fail", "1 new failure"),
        ("fail", "fail", "warn", "1 failing in all"),
        ("fail", "incomplete", "warn", "0 fixed; 1 no longer decided"),
        ("incomplete", "incomplete", "warn", "0 fixed; 0 failing in all; 1 incomplete in all"),
        (None, "incomplete", "warn", "0 fixed; 0 failing in all; 1 incomplete in all"),
        ("fail", None, "warn", "1 failure removed, not fixed"),
    ],
)
def test_the_headline_is_green_only_when_nothing_is_left_open(before, now, tone, words):
    def run(status):
        rows = [("B1", "a.csv, row 2", "pass", 0.5), ("B2", "a.csv, row 3", status, 1.0)]
        return [row for row in rows if row[2]]

    diff = compared(run(before), run(now))
    assert diff.tone == tone
    assert words in diff.verdict


def test_the_page_is_amber_when_the_new_run_rejected_a_cell(tmp_path):
    check(beams=BEAM).write(tmp_path / "a", "csv")
    check(beams=BEAM | {"KLL": "many"}).write(tmp_path / "b", "csv")
    ran = cli("diff", tmp_path / "a", tmp_path / "b")
    assert (ran.exit_code, "some input was rejected" in ran.output) == (0, True)
    assert 'class="verdict warn"' in (tmp_path / "b" / "diff.html").read_text(encoding="utf-8")
