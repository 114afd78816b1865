"""A guess never carries a verdict unseen, what is said twice agrees, and the statics make sense."""

import pytest
from support import BEAM, check, result, write

import rccheck

COLUMN = {"id": "C1", "b": 16, "h": 16, "bars": "8#8", "ties": "#4@6", "legs": 4, "fc": 4000}
COLUMN |= {"fy": 60000, "cover": 2, "height": 8, "sway": "no", "Pu": 200, "Mux": 40}


def questions(audit):
    sections = audit.summary.split("\n\n")
    return next((text for text in sections if text.startswith("Questions")), "")


def test_a_pass_that_turns_on_a_guess_stands_and_is_asked_about():
    audit = check(beams=[BEAM | {"id": f"B{n}", "stirrups": "#3@8"} for n in range(12)])
    assert audit.exit_code == 0
    assert "The cover of 12 beams passes only if they are indoors." in questions(audit)
    assert "1 question" in audit.verdict


def test_a_result_that_holds_for_every_value_is_not_mentioned():
    audit = check(beams=BEAM | {"cover": 2})
    assert (audit.exit_code, questions(audit)) == (0, "")
    assert "exposure" not in audit.summary


def test_a_blank_in_a_filled_column_is_in_doubt_only_where_it_decides():
    thin = BEAM | {"stirrups": "#3@8"}
    rows = [thin | {"exposure": "interior"}, thin | {"id": "B2"}, thin | {"id": "B3", "cover": 2}]
    audit = check(beams=rows)
    found = [result(audit, "beam.cover", id).status for id in ("B1", "B2", "B3")]
    assert found == ["pass", "incomplete", "pass"]


def test_a_failure_that_turns_on_a_guess_is_incomplete():
    # With βdns = 1, Pc = 2,214 kip and the magnifier is 1.43; with 0.6, they are 2,767 and 1.32.
    column = COLUMN | {"bars": "4#9", "cover": 1.5, "height": 11.2, "Pu": 500}
    found = result(check(columns=column), "column.slenderness")
    assert found.status == "incomplete"
    assert "give beta_dns" in found.message
    for beta_dns, status in ((1, "fail"), (0.6, "pass")):
        audit = check(columns=column | {"beta_dns": beta_dns})
        assert result(audit, "column.slenderness").status == status


@pytest.mark.parametrize("moment", range(60, 240, 20))
def test_bars_with_no_layout_are_judged_over_the_symmetric_ones(moment):
    column = COLUMN | {"Mux": moment}
    by_layout = [
        result(check(columns=column | {"bars_b": n, "bars_h": 6 - n}), "column.strength").status
        for n in (2, 3, 4)
    ]
    audit = check(columns=column)
    failing = "fail" if set(by_layout) == {"fail"} else "incomplete"
    assert result(audit, "column.strength").status == (
        "pass" if by_layout[1] == "pass" else failing
    )
    assert ("bars_b" in questions(audit)) == (by_layout[1] == "pass" and "fail" in by_layout)


def test_a_mark_on_several_levels_does_not_pass_on_one_floor_of_load():
    column = {name: cell for name, cell in COLUMN.items() if name != "Pu"}
    column |= {"floor_type": "F", "tributary_area": 700, "Mux": 0}
    floor = {"id": "F", "occupancy": "office", "live": 50, "h": 8, "sdl": 20}
    audit = check(columns=[column | {"level": f"L{n}"} for n in range(1, 7)], floors=floor)
    assert set(audit.results.query("clause == 'column.strength'").status) == {"incomplete"}


def test_a_users_rule_file_can_declare_a_guess():
    rules = "guesses:\n  fyt: {table: beams, values: 40 ksi, taken_as: fyt is fy}\n"
    assert "Give fyt" in questions(check(beams=BEAM | {"Vu": 55}, rules=rules))


def test_figures_that_disagree_name_both_cells(tmp_path):
    row = BEAM | {"fc": 6000, "mix": "M1"}
    write(tmp_path, "beams.csv", f"{','.join(row)}\n{','.join(map(str, row.values()))}\n")
    write(tmp_path, "mixes.csv", "mix,fc\nM1,3000\n")
    found = result(rccheck.check(tmp_path), "beam.flexure")
    assert found.status == "incomplete"
    assert "6000 psi by beams.csv, cell G2, but 3000 psi by mixes.csv, cell B2" in found.message


def test_a_difference_on_the_safe_side_uses_the_worse_and_says_so():
    audit = check(beams=BEAM | {"mix": "M1"}, mixes={"mix": "M1", "fc": 5000})
    assert result(audit, "beam.flexure").limit == result(check(beams=BEAM), "beam.flexure").limit
    assert "The worse of two figures is used" in audit.summary


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({"d": 21.5}, "pass"),
        ({"d": 21.6}, "pass"),
        ({"d": 22.2}, "incomplete"),
        ({"d": 21.5, "bottom_bars": "3#8/3#8"}, "incomplete"),
        ({"d_prime": 1.5}, "incomplete"),
        ({"span": 20, "support": "simple", "w_dead": 0.1, "w_live": 0.5}, "incomplete"),
    ],
)
def test_a_stated_figure_is_held_against_the_rest_of_its_row(change, status):
    assert result(check(beams=BEAM | change), "beam.flexure").status == status


def test_stated_forces_below_those_of_the_rows_own_loads_give_way_to_them():
    loaded = BEAM | {"span": 22, "support": "simple", "w_dead": 2, "w_live": 1.5}
    audit = check(beams=loaded)
    assert result(audit, "beam.flexure").value == pytest.approx(4.8 * 22**2 / 8)
    assert result(audit, "beam.shear").value == pytest.approx(4.8 * 22 / 2)
    analysed = loaded | {"support": "both_ends", "top_bars": "3#8", "Mu": 110, "Mu_neg": 190}
    assert result(check(beams=analysed), "beam.flexure").value == 190


@pytest.mark.parametrize(
    "rows",
    [
        [{"support": "cantilever", "Mu_neg": 0}],
        [{"support": "both_ends"}],
        [{"support": "one_end", "zone": "mid"}],
        [{"zone": "left", "Mu": 180}, {"zone": "mid", "Mu": 90}, {"zone": "right", "Mu": 180}],
    ],
)
def test_a_member_that_should_hog_and_never_does_is_incomplete(rows):
    assert result(check(beams=[BEAM | row for row in rows]), "beam.flexure").status == "incomplete"


def test_an_end_moment_counts_whatever_the_columns_other_rows_hold():
    column = COLUMN | {"bars_b": 3, "bars_h": 3, "Mux_bottom": -100}
    heavy = column | {"Pu": 600, "Mux": 0, "Mux_top": 150}
    alone = result(check(columns=heavy), "column.strength")
    audit = check(columns=[column | {"Pu": 150, "Mux": 155, "Mux_top": 155}, heavy])
    assert (alone.status, alone.value) == ("fail", 150)
    assert result(audit, "column.strength").ratio == pytest.approx(alone.ratio, rel=1e-9)


def test_allowable_stresses_above_the_codes_are_listed_as_overrides():
    audit = check(beams=BEAM | {"M": 60, "V": 10, "fs_allowable": 36000}, code="wsd")
    assert "Overridden\n  fs_allowable is above" in audit.summary


def test_a_doubt_is_incomplete_where_it_is_raised_and_silent_elsewhere():
    span = BEAM | {"span": 10, "support": "simple", "stirrups": "none", "Mu": 200}
    found = result(check(beams=span | {"Vu": 4}), "beam.statics")
    assert found.status == "incomplete"
    assert "The shear that the stated moment needs is 40 kip" in found.message
    assert "beam.statics" not in set(check(beams=span | {"Vu": 4, "Mu": 30}).results.clause)


def test_a_member_is_not_stronger_than_the_log_says_of_its_mix():
    test = {"sample": "S1", "mix": "A", "fc": 4000, "test_strength": 4200}
    audit = check(beams=BEAM | {"fc": 5000, "mix": "A"}, cylinders=test)
    assert result(audit, "beam.flexure").status == "incomplete"
