"""What is missing, unreadable or out of scope is never a pass."""

import math

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BEAM, SAMPLES, check, result, statuses

import rccheck
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.schemas import declare_tables
from rccheck.tables.headers import Vocabulary

SPECS = declare_tables(load_rulebook(), "us")
# Besides the columns with a default, these have a stated meaning when they are blank.
BLANK_MEANS_SOMETHING = {"bf", "span", "height", "short_span", "side_cover", "level", "edition"}
BLANK_MEANS_SOMETHING |= {"investigates"}


def sample_tables():
    tables = {}
    for sample in ("office", "season"):
        for path in sorted((SAMPLES / sample).glob("*.csv")):
            frame = pd.read_csv(path, dtype=str, keep_default_na=False)
            if "fy" in SPECS[path.stem].columns:
                frame["fy"] = "60000"
            if len(frame) < 30 and path.stem != "placements":
                tables[path.stem] = frame
    return tables


TABLES = sample_tables()
BEFORE = {}


def outcome(table, frame):
    try:
        results = rccheck.check({table: frame}, units="us").results
    except rccheck.CheckError:
        return {}
    return {(r.group, r.id, r.clause): r.status for r in results.itertuples()}


@pytest.mark.parametrize("table", TABLES)
@given(data=st.data(), damage=st.sampled_from(["", "", "abc", "#REF!", "1e999", "12..5", "?"]))
def test_damaging_a_cell_never_turns_a_result_into_a_pass(table, data, damage):
    before = BEFORE.setdefault(table, None) or outcome(table, TABLES[table])
    BEFORE[table] = before
    frame = TABLES[table].copy()
    unmet = {id for (_, id, _), status in before.items() if status != "pass"}
    row = data.draw(st.sampled_from(list(frame.index[frame.iloc[:, 0].isin(unmet)])))
    header = data.draw(st.sampled_from(list(frame.columns)))
    column = SPECS[table].columns[Vocabulary(SPECS[table]).meanings(header)[0].name]
    has_default = column.entry.default is not None or column.name in BLANK_MEANS_SOMETHING
    # Other text in a name is another name, which no reader can tell from a slip.
    if (damage == "" and has_default) or (
        column.entry.kind == "text" and damage not in ("", "#REF!")
    ):
        damage = "#REF!"
    frame.loc[row, header] = damage
    after = outcome(table, frame)
    turned = [key for key, status in after.items() if status == "pass" != before.get(key, "pass")]
    assert turned == []


@pytest.mark.parametrize(
    "cell", [None, "", " ", "n/a", "TBD", "O/S", "nan", "inf", math.inf, "1/3"]
)
def test_a_blank_or_unreadable_demand_is_not_zero(cell):
    audit = check(beams=[BEAM | {"Mu": cell}, BEAM | {"id": "B2"}])
    assert result(audit, "beam.flexure", "B1").status == "incomplete"
    assert result(audit, "beam.cover", "B1").status == "pass"
    assert result(audit, "beam.flexure", "B2").status == "pass"
    assert audit.exit_code == 3


@pytest.mark.parametrize(
    "change",
    [
        {"b": 0},
        {"b": -12},
        {"fc": 4},
        {"fy": 60},
        {"cover": 7},
        {"d": 30},
        {"bf": 6, "hf": 4},
        {"As": 9},
    ],
)
def test_an_impossible_cell_is_rejected(change):
    audit = check(beams=BEAM | change)
    assert result(audit, "beam.flexure").status == "incomplete"
    assert "Rejected input" in repr(audit)


def test_a_default_fills_a_blank_but_never_an_unreadable_cell():
    audit = check(beams=[BEAM | {"exposure": ""}, BEAM | {"id": "B2", "exposure": "wet?"}])
    assert result(audit, "beam.cover", "B1").status == "pass"
    assert result(audit, "beam.cover", "B2").status == "incomplete"


def test_an_absent_column_means_its_clauses_are_not_run():
    unloaded = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
    audit = check(beams=unloaded)
    assert not {"beam.flexure", "beam.shear"} & set(audit.results.clause)
    assert repr(audit).splitlines()[1].startswith("Strength not checked: no forces given")
    assert audit.exit_code == 0
    misspelt = check(beams=unloaded | {"Muu": 900})
    assert "'Muu' (did you mean Mu?)" in repr(misspelt)
    assert misspelt.exit_code == 3


@pytest.mark.parametrize("column", ["b", "h", "cover", "fc", "fy", "bottom_bars"])
def test_dimensions_and_strengths_have_no_default(column):
    audit = check(beams={name: cell for name, cell in BEAM.items() if name != column})
    assert result(audit, "beam.flexure").status == "incomplete"
    assert f"without {column}" in result(audit, "beam.flexure").message


def test_a_flange_without_its_thickness_is_incomplete():
    assert result(check(beams=BEAM | {"bf": 48}), "beam.flexure").status == "incomplete"


def test_strict_makes_gaps_and_assumptions_count():
    frames = {"beams": pd.DataFrame([BEAM])}
    assert rccheck.check(frames).exit_code == 0
    assert rccheck.check(frames, strict=True).exit_code == 3


def test_a_failure_outranks_a_gap_which_outranks_a_pass():
    rows = [BEAM | {"zone": "left", "Mu": None}, BEAM | {"zone": "mid"}]
    assert result(check(beams=rows), "beam.flexure").status == "incomplete"
    worst = result(check(beams=[*rows, BEAM | {"zone": "right", "Mu": 900}]), "beam.flexure")
    assert (worst.status, worst.case) == ("fail", "right, bottom face")


def test_two_rows_with_one_name_give_the_worse():
    assert result(check(beams=[BEAM | {"Mu": 900}, BEAM]), "beam.flexure").status == "fail"


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"span": 8}, "deep beam"),
        ({"prestressed": "yes"}, "prestressed"),
    ],
)
def test_a_case_out_of_scope_is_incomplete_with_the_reason(change, reason):
    found = result(check(beams=BEAM | change), "beam.flexure")
    assert found.status == "incomplete"
    assert reason in found.message


@pytest.mark.parametrize(
    ("cover", "status"), [("38.1 mm", "pass"), ("0.125 ft", "pass"), ("38.09 mm", "fail")]
)
def test_a_value_at_its_limit_passes_in_any_unit(cover, status):
    found = result(check(beams=BEAM | {"cover": cover}), "beam.cover")
    assert (found.status, found.ratio > 1) == (status, status == "fail")


def test_no_strength_against_a_real_demand_fails():
    found = result(check(beams=BEAM | {"top_bars": "none", "Mu": -5}), "beam.flexure")
    assert (found.status, found.limit, found.ratio) == ("fail", 0, math.inf)


def test_a_run_that_checks_nothing_is_an_error():
    with pytest.raises(rccheck.CheckError, match="Nothing was checked"):
        check(beams={"id": "B1", "level": "L2", "span": 20})


def test_a_row_with_only_a_mark_is_not_taken_for_a_title():
    audit = check(beams=[BEAM, {"id": "B2"}, BEAM | {"id": "B3"}])
    assert {s for (id, _), s in statuses(audit).items() if id == "B2"} == {"incomplete"}


def test_a_row_without_a_mark_is_checked_and_reported():
    audit = check(beams=[BEAM, BEAM | {"id": None, "Mu": 900}])
    assert result(audit, "beam.flexure", "row 3").status == "fail"
    assert "row 3, column id: is blank" in repr(audit)


@settings(max_examples=8)
@given(st.permutations(range(len(TABLES["beams"]))))
def test_row_order_changes_nothing(order):
    def keyed(frame):
        results = rccheck.check({"beams": frame}).results.drop(columns="source")
        return results.sort_values(["group", "id", "clause"], ignore_index=True)

    beams = TABLES["beams"].assign(Pu=[0, 40, -25] * 6 + [0])
    pd.testing.assert_frame_equal(keyed(beams.iloc[order]), keyed(beams), check_exact=True)


def test_two_way_slabs_say_that_their_strength_is_not_checked():
    panel = {"id": "P1", "h": 9, "span": 20, "short_span": 20, "panel": "interior", "fy": 60000}
    assert "strength was not fully checked" in repr(check(two_way_slabs=panel)).splitlines()[0]


def test_one_reason_for_many_members_takes_one_line_of_the_summary():
    rows = [BEAM | {"id": f"B{n}", "Mu": None} for n in range(8)] + [BEAM | {"id": "G", "Vu": None}]
    shown = repr(check(beams=rows))
    assert "Beam B0 and 7 others" in shown
    assert "Vu is blank" in shown


def test_a_log_without_a_specified_strength_is_incomplete():
    cylinder = {"sample": "S1", "mix": "A", "age": 28, "diameter": 6, "strength": 2000}
    found = result(check(cylinders=[cylinder, cylinder]), "concrete.individual")
    assert found.status == "incomplete"
    assert "without fc" in found.message
