"""Joints against published examples and a second calculation, and what the first screen asks."""

import random
import re

import pandas as pd
import pytest
from joints_by_hand import beam_moment, column_moment

import rccheck

COMMON = {"fc": "4000 psi", "fy": "60 ksi", "cover": "1.5 in", "seismic_system": "special"}
BEAM = COMMON | {
    "id": "B",
    "b": 18,
    "h": 24,
    "top_bars": "4#8",
    "bottom_bars": "3#8",
    "stirrups": "#4@4",
    "span": 22,
}
COLUMN = COMMON | {
    "id": "C",
    "b": 24,
    "h": 24,
    "bars": "12#9",
    "ties": "#4@4",
    "legs": 4,
    "height": 10,
    "Pu": 300,
}
JOINT = {"id": "J", "column_below": "C", "column_above": "C", "beam_left": "B", "beam_right": "B"}
UNCHECKED = "joints of a seismic frame were not checked"


def audit_of(beams=(BEAM,), columns=(COLUMN,), joints=(JOINT,), **options):
    tables = {"beams": beams, "columns": columns, "joints": joints}
    frames = {name: pd.DataFrame(rows) for name, rows in tables.items() if rows}
    return rccheck.check(frames, units="us", **options)


def results(audit, clause):
    return audit.results.query(f"clause == 'seismic.{clause}'")


def by_areas(name, b, h, top, bottom):
    sizes = {"b": b, "h": h, "As_top": top, "As": bottom, "d": h - 2.5, "d_prime": 2.5}
    return COMMON | sizes | {"id": name, "stirrups": "#4@4", "span": 22}


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19"])
def test_wight_example_19_3(code):
    """The book's beam depth and storey are not to hand, so the storey is that of its 81.8 kip."""
    probable = sum(beam_moment(24, 24, *As, 2.5, 4, 75) for As in ((4.36, 2.24), (2.24, 4.36)))
    column = COLUMN | {"height": (probable / 81.8 - 24) / 12}
    joint = JOINT | {"beam_front": "B", "beam_back": "B"}
    joints = [joint, joint | {"id": "Roof", "column_above": ""}]
    audit = audit_of([by_areas("B", 24, 24, 4.36, 2.24)], [column], joints, code=code)
    floor, roof = results(audit, "joint_shear").itertuples()
    assert (floor.value, floor.limit) == pytest.approx((413, 619), rel=0.002)
    assert roof.value == pytest.approx(327 + 168, rel=0.002)


def test_mccormac_example_d_3():
    """The book reads 4562 kip-in off a chart, at Pu / 0.65, for bars whose layout is not to hand.

    The code takes Pu itself, and the columns are held to a second calculation there.
    """
    beams = [by_areas("L", 14, 20, 4.0, 0), by_areas("R", 14, 20, 0, 1.57)]
    column = COLUMN | {"b": 16, "h": 18, "bars": "10#9", "bars_b": 5, "bars_h": 2}
    audit = audit_of(beams, [column], [JOINT | {"beam_left": "L", "beam_right": "R"}])
    (found,) = results(audit, "strong_column").itertuples()
    assert found.status == "pass"
    assert found.limit * 12 == pytest.approx(6180, rel=0.002)
    by_hand = column_moment(16, 18, 5, 2, 1.0, 2.564, 4, 60, 300)
    assert found.value * 12 == pytest.approx(2 * by_hand, rel=0.002)


def test_random_joints_agree_with_a_second_calculation():
    pick, beams, columns, joints, expected = random.Random(18), [], [], [], []
    for n in range(40):
        b, h, side, Pu = (pick.randrange(*r) for r in ((14, 22), (20, 32), (22, 34), (0, 1500)))
        top, bottom = [pick.randint(3, 5) for _ in "lr"], [pick.randint(2, 4) for _ in "lr"]
        for name, over, under in zip("LR", top, bottom, strict=True):
            bars = {"top_bars": f"{over}#8", "bottom_bars": f"{under}#8"}
            beams.append(BEAM | bars | {"id": f"{name}{n}", "b": b, "h": h})
        columns.append(COLUMN | {"id": f"C{n}", "b": side, "h": side, "Pu": Pu})
        names = {"column_below": "C", "column_above": "C", "beam_left": "L", "beam_right": "R"}
        joints.append({"id": f"J{n}"} | {key: f"{name}{n}" for key, name in names.items()})
        # Each sway's two faces, as the bars in tension and those in compression.
        sways = [[(top[i], bottom[i]), (bottom[1 - i], top[1 - i])] for i in (0, 1)]
        Mn, Mpr = (
            [sum(beam_moment(b, h, 0.79 * t, 0.79 * c, 2.5, 4, fy) for t, c in s) for s in sways]
            for fy in (60, 75)
        )
        pull = [75 * 0.79 * sum(t for t, _ in sway) for sway in sways]
        Vu = max(T - M / (120 + h) for T, M in zip(pull, Mpr, strict=True))
        Mnc = 2 * column_moment(side, side, 4, 4, 1.0, 2.564, 4, 60, Pu)
        expected.append((1.2 * max(Mn) / Mnc, Vu / (0.85 * 15 * 4000**0.5 * side**2 / 1000)))
    audit = audit_of(beams, columns, joints)
    for clause, ratios in zip(
        ("strong_column", "joint_shear"), zip(*expected, strict=True), strict=True
    ):
        assert list(results(audit, clause).ratio) == pytest.approx(ratios, rel=0.005)


def test_each_beam_gives_the_end_that_is_at_the_joint():
    zones = {"left": "2#8", "mid": "6#8", "right": "4#8"}
    beams = [
        BEAM | {"zone": zone, "top_bars": bars, "bottom_bars": "2#7"}
        for zone, bars in zones.items()
    ]
    roof = JOINT | {"column_above": ""}
    joints = [roof | {"id": side, side: ""} for side in ("beam_right", "beam_left")]
    found = results(audit_of(beams, joints=joints), "joint_shear")
    assert list(found.value) == pytest.approx([75 * 4 * 0.79, 75 * 2 * 0.79])


def test_the_column_above_is_that_of_the_next_level():
    columns = [COLUMN | {"level": "L1"}, COLUMN | {"level": "L2", "Pu": 0}]
    audit = audit_of([BEAM | {"level": "L1"}], columns, [JOINT | {"level": "L1"}])
    by_hand = sum(column_moment(24, 24, 4, 4, 1.0, 2.564, 4, 60, Pu) for Pu in (300, 0))
    assert results(audit, "strong_column").value.item() == pytest.approx(by_hand / 12, rel=0.002)


def test_the_first_screen_names_members_with_no_joint():
    assert re.search(
        f"{UNCHECKED}.* to 1 beam and 1 column. Give a joints", audit_of(joints=()).summary
    )
    assert UNCHECKED not in audit_of().summary
    stray = audit_of(columns=[COLUMN, COLUMN | {"id": "C2"}])
    assert re.search(rf"{UNCHECKED}.* to 1 column\..*\[C2\]", stray.summary)


@pytest.mark.parametrize(
    ("system", "code"),
    [("gravity", "aci318-19"), ("intermediate", "aci318-14"), ("special", "wsd")],
)
def test_nothing_is_asked_where_no_joint_would_be_checked(system, code):
    assert UNCHECKED not in audit_of([BEAM | {"seismic_system": system}], (), (), code=code).summary


@pytest.mark.parametrize(
    ("more", "is_asked"), [({}, True), ({"Pu_min": 290}, False), ({"bars": "12#9"}, False)]
)
def test_a_pass_that_needs_the_one_axial_force_is_a_question(more, is_asked):
    """By hand the columns have 2 × 173 kip-ft unloaded and 2 × 289 loaded, against 1.2 × 316."""
    column = COLUMN | {"b": 18, "h": 18, "bars": "8#7", "legs": 3} | more
    audit = audit_of(columns=[column], joints=[JOINT | {"beam_right": ""}])
    assert results(audit, "strong_column").status.item() == "pass"
    assert ("Give Pu_min for their columns" in audit.summary) == is_asked


def test_the_sheet_draws_the_joint_with_its_moments(tmp_path):
    audit_of().write(tmp_path, "html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in ("316.1 hogging", "240.8 sagging", "Along h: columns 1485, beams 557"):
        assert words in page
    assert "Along b: columns" not in page
