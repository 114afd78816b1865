"""Walls, two-way slabs and footings as whole jobs. Every member here is invented."""

import numpy as np
import pytest
from support import check, result

PAD = {"id": "F1", "length": 9, "width": 7, "h": 22, "c1": 20, "c2": 16, "bottom_bars": "9#7"}
PAD |= {"cover": 3, "fc": 4000, "fy": 60000}


def by_slices(load, moment, length=9.0, width=7.0, overhang=(9 - 20 / 12) / 2):
    """The moment at the face, from a rigid base on springs that cannot pull."""
    x = (np.arange(4000) + 0.5) / 4000 * length - length / 2
    weight, area = 0.9 * 0.15 * 22 / 12, width * length / 4000
    total, low, high = load + weight * length * width, -1e4, length / 2
    for _ in range(60):
        shape = np.maximum(x - (low + high) / 2, 0)
        if (shape * x).sum() / shape.sum() < moment / total:
            low = (low + high) / 2
        else:
            high = (low + high) / 2
    forces = total * shape / shape.sum() - weight * area
    return (forces * np.maximum(x - length / 2 + overhang, 0)).sum()


def test_a_footings_moment_is_right_whether_or_not_it_lifts():
    random = np.random.default_rng(5)
    loads = random.uniform(40, 200, 30).round(1)
    moments = (loads * random.uniform(0.2, 4, 30)).round(1)
    rows = [
        PAD | {"id": f"F{i}", "Pu": load, "Mu1": moment, "cross_bars": "14#9", "base_depth": 1.8}
        for i, (load, moment) in enumerate(zip(loads, moments, strict=True))
    ]
    audit = check(footings=rows)
    found = [result(audit, "footing.flexure", row["id"]).value for row in rows]
    assert found == pytest.approx(list(map(by_slices, loads, moments)), rel=0.002)


def test_short_footing_bars_fail_and_name_the_hooks_that_would_do():
    pad = PAD | {"length": 5.5, "width": 5.5, "bottom_bars": "6#7", "Pu": 420}
    found = result(check(footings=pad), "footing.development")
    assert (found.status, "under hooked" in found.message) == ("fail", True)
    assert check(footings=pad | {"hooked": "yes"}).exit_code == 0


def test_a_sound_pile_cap_passes_with_all_its_loads_used():
    cap = PAD | {"length": 7, "h": 36, "d": 26, "bottom_bars": "10#7", "Pu": 450, "P": 320}
    cap |= {"piles": 4, "pile_spacing": 48, "pile_diameter": 12, "pile_allowable": 100}
    assert check(footings=cap | {"Remarks": "on driven piles"}).exit_code == 0


def test_a_basement_wall_is_decided_on_its_moment_and_shear_per_foot():
    wall = {"id": "W1", "role": "basement", "length": 30, "thickness": 12, "height": 10}
    wall |= {"total_height": 11, "vertical_bars": "#6@12", "horizontal_bars": "#5@12"}
    wall |= {"curtains": 1, "cover": 2, "exposure": "weather", "fc": 4000, "fy": 60000, "Pu": 90}
    codes = [
        check(walls=wall | forces).exit_code
        for forces in ({}, {"Mu_strip": 8, "Vu_strip": 4}, {"Mu_strip": 25, "Vu_strip": 4})
    ]
    assert codes == [3, 0, 1]


@pytest.mark.parametrize("force", ["Mu_out", "Vu_out", "Mu_strip", "Vu_strip"])
def test_a_small_force_out_of_a_walls_plane_counts_as_used(force):
    wall = {"id": "W1", "length": 12, "thickness": 8, "height": 10, "curtains": 1, "cover": 2}
    wall |= {"vertical_bars": "#5@12", "horizontal_bars": "#5@12", "fc": 4000, "fy": 60000}
    assert check(walls=wall | {"Pu": 90, force: 0.2}).exit_code == 0


def test_a_connection_without_its_top_bars_still_passes():
    joint = {"id": "C1", "position": "edge", "c1": 18, "c2": 18, "d": 8, "fc": 4000}
    assert check(punching=joint | {"Vu": 45, "Mu1": 40}).exit_code == 0


@pytest.mark.parametrize(("hogging", "status"), [(100, "pass"), (140, "fail")])
def test_a_two_way_slab_takes_the_forces_of_a_strip(hogging, status):
    slab = {"id": "CS1", "h": 8, "span": 20, "panel": "interior", "bottom_bars": "#4@8"}
    slab |= {"top_bars": "#5@8", "cover": 0.75, "fc": 4000, "fy": 60000}
    forces = [
        {"id": "CS1", "case": "U1", "station": at, "strip_width (ft)": 10, "Mu": moment, "Vu": 30}
        for at, moment in [(0, -hogging), (10, 45), (20, -60)]
    ]
    audit = check(two_way_slabs=slab, forces=forces)
    found = result(audit, "two_way.flexure")
    assert (found.value, found.status) == (pytest.approx(hogging / 10), status)
    assert audit.exit_code == (status == "fail")
    sheared = check(two_way_slabs=slab, forces=[row | {"Vu": 90} for row in forces])
    assert result(sheared, "two_way.shear").status == "incomplete"


def test_one_clause_can_be_written_for_several_tables():
    rules = "clauses:\n  - {id: strong, prefixes: {walls: w, footings: f}, require: fc >= 5 ksi}\n"
    audit = check(rules=rules, footings=PAD, walls={"id": "W1", "fc": 6000})
    assert [result(audit, name).status for name in ("w.strong", "f.strong")] == ["pass", "fail"]
