"""Forces from an analysis: how they join members, and how they combine."""

import itertools

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import BEAM, check, result, statuses, worked

import rccheck

UNLOADED = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
EVEN = UNLOADED | {"top_bars": "3#8"}
COLUMN = {
    "id": "C1",
    "b": 18,
    "h": 18,
    "bars": "8#9",
    "bars_b": 3,
    "bars_h": 3,
    "ties": "#4@12",
    "cover": 1.5,
    "fc": 5000,
    "fy": 60000,
}


def by_type(id="B1", **moments):
    return [{"id": id, "case": case, "M": moment} for case, moment in moments.items()]


def every_total(loads):
    """ACI 318-19 Table 5.3.1, written out by brute force."""
    for present in itertools.product((0, 1), repeat=4):
        live, *roofs = (
            loads[name] * on for name, on in zip(("L", "Lr", "S", "R"), present, strict=True)
        )
        dead, snow = loads["D"], roofs[1]
        for roof, sign in itertools.product(roofs, (1, 0, -1)):
            wind, quake = sign * loads["W"], sign * loads["E"]
            yield from (
                1.4 * dead,
                1.2 * dead + 1.6 * live + 0.5 * roof,
                1.2 * dead + 1.6 * roof + live,
                1.2 * dead + 1.6 * roof + 0.5 * wind,
                1.2 * dead + wind + live + 0.5 * roof,
                1.2 * dead + quake + live + 0.2 * snow,
                0.9 * dead + wind,
                0.9 * dead + quake,
            )


loads = st.fixed_dictionaries(
    {name: st.integers(-90, 90) for name in ("D", "L", "Lr", "S", "R", "W", "E")}
)


@given(st.lists(loads, min_size=4, max_size=4), st.randoms())
def test_the_envelope_is_that_of_brute_force_in_any_row_order(points, random):
    places = [("L1", 0), ("L1", 10), ("L2", 0), ("L2", 10)]
    rows = [
        {"id": "B1", "level": level, "station": station, "case": case, "M": value, "V": -value}
        for (level, station), point in zip(places, points, strict=True)
        for case, value in point.items()
    ]
    random.shuffle(rows)
    results = check(beams=[EVEN | {"level": "L2"}, EVEN | {"level": "L1"}], forces=rows).results
    for level, own in (("L1", points[:2]), ("L2", points[2:])):
        worst = max(abs(total) for point in own for total in every_total(point))
        found = results[
            (results.group == level) & results.clause.isin(["beam.flexure", "beam.shear"])
        ]
        assert list(found.value) == pytest.approx([worst, worst])


def test_a_result_names_its_combination_and_station_and_shows_the_sum():
    rows = [row | {"station": 12} for row in by_type(D=60, L=40)] + [
        row | {"station": 0} for row in by_type(D=1, L=1)
    ]
    audit = check(beams=UNLOADED, forces=rows)
    found = result(audit, "beam.flexure")
    assert (found.value, found.case) == (
        pytest.approx(136),
        "bottom face, at 12 ft, 1.2D + 1.6L (5.3.1b)",
    )
    assert found.source == "beams, row 2; forces, row 2"
    figures = worked(audit, "B1", "beam.flexure")
    assert (figures["MD"], figures["ML"], figures["Mu"]) == (60, 40, 136)


def test_the_forces_of_one_combination_stay_together():
    rows = [
        {"id": "C1", "case": "A", "Pu": 800, "Mux": 10},
        {"id": "C1", "case": "B", "Pu": 250, "Mux": 280},
    ]
    assert result(check(columns=COLUMN, forces=rows), "column.strength").status == "pass"
    assert (
        result(check(columns=COLUMN | {"Pu": 800, "Mux": 280}), "column.strength").status == "fail"
    )


def test_stations_fall_in_the_schedules_zones():
    zones = [
        EVEN | {"zone": "left", "span": 24},
        UNLOADED | {"zone": "mid", "span": 24},
        EVEN | {"zone": "right", "span": 24},
    ]
    rows = [
        {"id": "B1", "station": x, "Mu": m}
        for x, m in ((0, -190), (7, -120), (12, 150), (24, -190))
    ]
    assert result(check(beams=zones, forces=rows), "beam.flexure").status == "pass"
    quarters = result(
        check(beams=zones, forces=rows, project="loads: {end_zone: 0.25}"), "beam.flexure"
    )
    assert (quarters.status, quarters.case) == ("fail", "mid, top face, at 7 ft")


def test_forces_without_a_member_and_members_without_forces_are_reported():
    audit = check(
        beams=[UNLOADED, UNLOADED | {"id": "B2"}],
        forces=[{"id": "B1", "Mu": 100}, {"id": "B9", "Mu": 900}],
    )
    assert result(audit, "beam.flexure", "B1").status == "pass"
    assert "has no row for it" in result(audit, "beam.flexure", "B2").message
    assert "1 frame of the model has no mark" in repr(audit)
    assert audit.exit_code == 3


def test_a_schedules_own_forces_are_checked_too():
    audit = check(beams=BEAM | {"Mu": 900}, forces={"id": "B1", "Mu": 100})
    assert (result(audit, "beam.flexure").value, result(audit, "beam.shear").value) == (900, 40)


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        (by_type(D=60, L=None), "blank force"),
        (by_type(D=60, L="x"), "rejected"),
        (by_type(D=60, Crane=500), "loads: {cases: {Crane"),
        ([*by_type(D=60), {"id": "B1", "case": None, "M": 500}], "no load case"),
        ([*by_type(D=60), {"id": None, "case": "L", "M": 500}], "not identified"),
        (by_type(D=60) + by_type(D=-60), "two rows"),
        (
            [r | {"station": 0} for r in by_type(D=6, L=5)]
            + [r | {"station": 9} for r in by_type(D=60)],
            "no row at this station",
        ),
        ([{"id": "B1", "case": case, "Mu": 110} for case in "DL"], "head unfactored forces"),
        (
            [{"id": "B1", "case": "U1", "Mu": 60}, {"id": "B1", "case": "U2", "Mu": None}],
            "Mu is blank",
        ),
    ],
)
def test_forces_that_may_be_incomplete_never_pass(rows, reason):
    found = result(check(beams=UNLOADED, forces=rows), "beam.flexure")
    assert found.status == "incomplete"
    assert reason in found.message


def test_cases_of_one_type_add_but_winds_take_turns():
    audit = check(
        beams=EVEN,
        forces=by_type(Dead=30, SDL=20, Wx=40, Wy=-70, Crane=10),
        project="loads: {cases: {Crane: L}}",
    )
    assert result(audit, "beam.flexure").value == pytest.approx(1.2 * 50 + 10 + 70)


def test_half_the_live_load_is_off_unless_asked_for_and_never_for_a_garage():
    forces = by_type(D=10, L=40, W=100)
    half = "loads: {half_live: true}"
    floors = [
        {"id": "F1", "occupancy": "office", "live": 50},
        {"id": "F2", "occupancy": "garage", "live": 40},
    ]
    assert result(check(beams=EVEN, forces=forces), "beam.flexure").value == pytest.approx(152)
    for floor, moment in (("F1", 132), ("F2", 152)):
        audit = check(
            beams=EVEN | {"floor_type": floor}, forces=forces, floors=floors, project=half
        )
        assert result(audit, "beam.flexure").value == pytest.approx(moment)


def test_service_combinations_are_refused_for_strength_design():
    with pytest.raises(rccheck.CheckError, match="service loads"):
        check(beams=UNLOADED, forces=by_type(D=60), combinations="asce7-16-asd")


def test_a_user_can_add_a_set():
    rules = "combination_sets:\n  old:\n    combinations: {U: 1.4D + 1.7L}\n"
    audit = check(beams=UNLOADED, forces=by_type(D=60, L=40), rules=rules, combinations="old")
    assert result(audit, "beam.flexure").value == pytest.approx(152)


def test_both_ends_of_a_column_decide_its_curvature():
    def slenderness(top):
        rows = [
            {"id": "C1", "case": "U", "station": x, "Pu": 500, "Mux": m}
            for x, m in ((0, 100), (14, top))
        ]
        return worked(check(columns=COLUMN | {"height": 14}, forces=rows), "C1", "column.strength")

    assert slenderness(50)["(kℓ/r)max", "h direction"] == 34 - 12 * 0.5
    assert slenderness(-25)["(kℓ/r)max", "h direction"] == 34 + 12 * 0.25


def test_results_are_the_same_when_the_forces_are_held_on_disk(monkeypatch):
    beams = [EVEN | {"id": f"B{n}"} for n in range(40)]
    rows = [row for n in range(40) for row in by_type(f"B{n}", D=5 * n, L=n, W=n % 7)]
    in_memory = check(beams=beams, forces=rows)
    monkeypatch.setattr("rccheck.loads.store._RECORDS_IN_MEMORY", 0)
    monkeypatch.setattr("rccheck.loads.demands._CASES_A_BATCH", 50)
    assert check(beams=beams, forces=rows).results.equals(in_memory.results)
    assert {"pass", "fail"} <= set(statuses(in_memory).values())


def coverage(*formulas, **options):
    frames = {"combinations": pd.DataFrame({"name": range(len(formulas)), "formula": formulas})}
    rows = rccheck.check(frames, **options).results
    return {row.id: row.case or "factor" for row in rows.itertuples() if row.status != "pass"}


WITH_WIND = ["1.4D", "1.2D+1.6L", "1.2D+L+W", "-1.0W+1.2D+1.0L", "0.9D+1.0W", "0.9D-1.0W"]


@pytest.mark.parametrize(
    ("formulas", "expected"),
    [
        (WITH_WIND, {}),
        (["1.4D+1.7L"], {}),
        (WITH_WIND[1:], {"5.3.1a: 1.4D": "missing"}),
        (["1.4D", "1.2D+1.5L"], {"5.3.1b: 1.2D + 1.6L": "factor"}),
        (WITH_WIND[:-1], {"5.3.1f: 0.9D - 1.0W": "not reversed"}),
        ([*WITH_WIND[:4], "1.0D+W", "0.9D-W"], {"5.3.1f: 0.9D + 1.0W": "opposing load"}),
        (["1.4D", "1.2D+1.6L+0.5S"], {"5.3.1c: 1.2D + 1.6S + 1.0L": "factor"}),
    ],
)
def test_a_models_combinations_are_held_against_the_set(formulas, expected):
    assert coverage(*formulas) == expected


def test_combinations_may_be_given_a_term_a_row_and_may_hold_others():
    terms = [
        ("G", "Dead", 1),
        ("G", "SDL", 1),
        ("U1", "G", 1.4),
        ("U2", "G", 1.2),
        ("U2", "Live", 1.6),
    ]
    frame = pd.DataFrame(terms, columns=["name", "case", "factor"])
    assert list(rccheck.check({"combinations": frame}).results.status) == ["pass", "pass"]
