"""A figure that could bear on an item is used, shown to be too small, or set aside in view."""

import pandas as pd
import pytest
from support import BEAM, check, result, write

import rccheck

COLUMN = {"id": "C1", "b": 18, "h": 18, "bars": "4#10", "ties": "#4@8", "fc": 4000, "fy": 60000}
COLUMN |= {"cover": 1.5, "height": 8, "Pu": 300, "Mux": 50}


def without(row, *names):
    return {name: cell for name, cell in row.items() if name not in names}


@pytest.mark.parametrize(
    ("tables", "clause", "words"),
    [
        (
            {"beams": without(BEAM, "stirrups")},
            "beam.shear",
            "Vu cannot be checked without stirrups",
        ),
        ({"beams": without(BEAM, "fy")}, "beam.flexure", "Mu cannot be checked without fy"),
        (
            {"columns": without(COLUMN, "Mux")},
            "column.strength",
            "Pu cannot be checked without Mux",
        ),
        (
            {"beams": without(BEAM, "cover") | {"d": 21, "d_prime": 2.5, "Tu": 60}},
            "beam.torsion",
            "Tu cannot be checked without cover",
        ),
        ({"beams": BEAM | {"w_live": 3}}, "input.unused", "w_live is given"),
    ],
)
def test_a_force_that_could_not_be_checked_leaves_its_member_incomplete(tables, clause, words):
    audit = check(**tables)
    assert words in result(audit, clause).message
    assert audit.exit_code == 3


def test_a_force_that_is_not_given_or_is_nothing_is_owed_no_check():
    assert check(beams=without(BEAM, "Vu", "stirrups")).exit_code == 0
    assert check(beams=without(BEAM, "stirrups") | {"Vu": 0}).exit_code == 0
    assert check(columns=COLUMN).exit_code == 0


def test_a_table_of_bars_that_was_not_read_fails_nothing_for_want_of_bars():
    audit = check(
        beams=without(BEAM, "top_bars", "bottom_bars") | {"h": 15, "stirrups": "#5@4", "Tu": 8}
    )
    assert (audit.exit_code, result(audit, "beam.torsion").status) == (3, "incomplete")


def test_switching_a_clause_off_sets_its_force_aside():
    row = without(BEAM, "stirrups")
    assert check(beams=row, project="disable: {beam.shear: By hand}").exit_code == 0


def test_the_remedy_for_an_unused_force_works_and_shows():
    audit = check(beams=BEAM | {"w_live": 3}, project="ignore: [w_live]")
    assert audit.exit_code == 0
    assert "Set aside by the project file\n  beams: 'w_live'" in audit.summary


def test_a_force_of_a_users_own_table_is_accounted_for_too():
    rules = """
tables:
  hangers:
    columns:
      pull: {measure: force, demand: P}
      push: {measure: force, demand: V}
      rating: {measure: force}
clauses:
  - {id: hanger.pull, table: hangers, require: rating >= pull}
"""
    hanger = {"id": "H1", "pull": 4, "rating": 5}
    assert check(hangers=hanger, rules=rules).exit_code == 0
    audit = check(hangers=hanger | {"push": 2}, rules=rules)
    assert "push is given" in result(audit, "input.unused").message


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Quux (kN)", 12),
        ("Quux", "40 kip"),
        ("M-", 300),
        ("Mt", 20),
        ("Torque", 20),
        ("Moment at grid 2", 250),
        ("Story Height", 14),
        ("Extra", "2#6"),
        ("Condition", "weather"),
        ("LW", "yes"),
        ("Opening", "at midspan"),
        ("Remarks", "8 in sleeve through the web"),
        ("Notes", "Post-tensioned"),
    ],
)
def test_an_unread_column_that_could_matter_leaves_its_rows_incomplete(header, cell):
    rows = [BEAM | {header: cell}, BEAM | {"id": "B2", header: None}]
    audit = check(beams=rows)
    unused = result(audit, "input.unused")
    assert (unused.id, unused.status, audit.exit_code) == ("B1", "incomplete", 3)
    assert f"'{header}'" in unused.message
    remedy = unused.message.split('"')[1]
    assert check(beams=rows, project=remedy).exit_code == 0


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Remarks", "No openings; see detail 4"),
        ("Grid", "A-2"),
        ("Drawing No.", 301),
        ("Qty", 4),
        ("Unit cost", 812.5),
        ("Concrete volume (yd3)", 1.8),
        ("Rebar weight (lb)", 412),
        ("T.O. elevation (ft)", 114.5),
        ("Checked by", "QA"),
        ("φMn (kip-ft)", 212),
        ("Torque", 0),
    ],
)
def test_an_ordinary_extra_column_changes_nothing(header, cell):
    plain, audit = check(beams=BEAM), check(beams=BEAM | {header: cell})
    pd.testing.assert_frame_equal(audit.results, plain.results)
    assert audit.verdict == plain.verdict


def test_any_other_unread_column_is_named_in_the_verdict_and_trips_strict():
    floor = {"id": "F", "occupancy": "office", "live": 60, "partitions": 15}

    def run(row, **options):
        return rccheck.check({"floors": pd.DataFrame([row])}, units="us", **options)

    assert run(floor, strict=True).exit_code == 0
    audit = run(floor | {"Quux": "blue"})
    assert audit.exit_code == 0
    assert "'Quux' was not recognised" in audit.verdict
    assert run(floor | {"Quux": "blue"}, strict=True).exit_code == 3


def test_unknown_figures_beside_a_strength_clause_that_lacks_one_could_matter():
    assert check(beams=BEAM | {"Quux": 900}).exit_code == 0
    assert check(beams=without(BEAM, "Mu") | {"Quux": 900}).exit_code == 3


def test_a_remark_that_the_row_already_bears_out_is_no_doubt():
    row = BEAM | {"Remarks": "lightweight"}
    assert check(beams=row).exit_code == 3
    assert check(beams=row | {"concrete_type": "sand_lightweight", "wc": 120}).exit_code == 0


def test_warnings_alone_are_not_a_check():
    test = {"cast_date": "2026-05-05", "test_strength": 3000}
    with pytest.raises(rccheck.CheckError, match="Nothing was checked"):
        check(cylinders=[test | {"sample": 1}, test | {"sample": 2}])


def test_each_result_has_a_key_of_its_own(tmp_path):
    text = "b,h,Bottom Left,Bottom Mid,Bottom Right,fc,fy,cover\n12,24,3#8,3#8,3#8,4000,60000,1.5\n"
    for name in ("east_beams.csv", "west_beams.csv"):
        write(tmp_path, name, text)
    results = rccheck.check(tmp_path).results
    assert set(results.id) == {"east_beams.csv, row 2", "west_beams.csv, row 2"}
    assert not results.duplicated(["table", "group", "id", "clause"]).any()
