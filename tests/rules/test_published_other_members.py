"""Punching, walls, footings and anchorage against published examples.

Figures agree within 1 % unless a comment says why not. McCormac & Brown is Design of Reinforced
Concrete, 9th edition; Wight is Reinforced Concrete: Mechanics and Design, 9th edition.
"""

from math import sqrt

import pytest
from support import check, result, worked

OLDER = "aci318-14"


def near(figure, within=0.01):
    return pytest.approx(figure, rel=within)


def judged(clause, units="us", code=None, **tables):
    audit = check(units, code, **{name: {"id": "X"} | row for name, row in tables.items()})
    return result(audit, clause), worked(audit, "X", clause)


@pytest.mark.parametrize(
    ("position", "shear", "moment", "published"),
    [
        ("edge", 21.7, 37.81, [59.5, 0.383, 14109, 137.2]),
        # Jc is quoted as 40,431, but the quoted stress follows from 40,131.
        ("interior", 50.08, 7.7, [87, 0.4, 40131, 110.12]),
    ],
)
def test_punching_in_structurepoints_two_way_flat_plate(position, shear, moment, published):
    slab = {"position": position, "c1": 16, "c2": 16, "d": 5.75, "fc": 4000}
    found, figures = judged(
        "punching.shear", code=OLDER, punching=slab | {"Vu": shear, "Mu1": moment}
    )
    assert [figures["bo"], figures["γv"], figures["Jc"], found.value] == near(published)
    assert found.limit == near(189.74)


# ACI MNL-17(21) Design Handbook, Shear Wall Examples 1 and 2.
HANDBOOK_WALL = {"length": 28, "thickness": 12, "height": 202 / 12, "total_height": 92, "k": 0.8}
HANDBOOK_WALL |= {"vertical_bars": "#5@12", "horizontal_bars": "#5@12", "curtains": 2, "cover": 2}
HANDBOOK_WALL |= {"fc": 5000, "fy": 60000, "Pu": 1015, "Vu": 235}


def test_the_handbooks_first_wall_in_shear():
    _, figures = judged("wall.shear", walls=HANDBOOK_WALL)
    capped, _ = judged("wall.shear", walls=HANDBOOK_WALL | {"horizontal_bars": "#8@6"})
    assert (figures["ρt"], figures["Vc"], capped.limit) == (near(0.0043), near(570), near(1711))


@pytest.mark.parametrize(("shear", "least"), [(214 * 0.99, 0.002), (214 * 1.01, 0.0025)])
def test_the_handbooks_first_wall_needs_more_steel_from_214_kip(shear, least):
    found, _ = judged("wall.horizontal_steel", walls=HANDBOOK_WALL | {"Vu": shear})
    assert found.limit == near(least)


def test_the_handbooks_first_wall_under_axial_load():
    found, figures = judged("wall.axial", walls=HANDBOOK_WALL)
    assert (figures["Pn"], found.limit) == (near(9120), near(5920))


def test_the_handbooks_first_wall_in_bending():
    found, figures = judged("wall.flexure", walls=HANDBOOK_WALL | {"Mu": 24600})
    assert (figures["φPn"], found.limit) == (near(1015), near(24600))


def test_the_handbooks_second_wall_has_its_nominal_shear_strength():
    wall = HANDBOOK_WALL | {"horizontal_bars": "#6@12"}
    found, figures = judged("wall.shear", walls=wall)
    assert (figures["ρt"], found.limit / 0.75) == (near(0.0061), near(2045))
    # As a special wall its shear is amplified, which needs its moment too.
    special, _ = judged("seismic.wall_shear", walls=wall | {"special_seismic": "yes"})
    assert special.status == "incomplete"


def test_the_wall_of_mccormac_and_brown_example_18_3():
    wall = {"length": 10, "thickness": 8, "height": 14, "curtains": 2, "fc": 3000, "fy": 60000}
    wall |= {"vertical_bars": "#4@12", "horizontal_bars": "#4@12", "Pu": 0, "Vu": 240}
    found, figures = judged("wall.shear", code=OLDER, walls=wall)
    capped, _ = judged("wall.shear", code=OLDER, walls=wall | {"horizontal_bars": "#6@6"})
    vertical, _ = judged("wall.vertical_steel", code=OLDER, walls=wall)
    assert (figures["ρt"], capped.limit) == (near(0.00417), near(315.5))
    assert vertical.limit == near(0.00342)
    # The book takes the detailed Vc, 138.8 kip. The simple 2√f'c·h·d is less, and the wall fails.
    assert (figures["Vc"], found.status) == (near(2 * sqrt(3000) * 8 * 96 / 1000), "fail")


# Wight, Example 15-3.
PAD = {"length": 11.5, "width": 11.5, "h": 36, "d": 32, "c1": 18, "c2": 18, "bottom_bars": "12#8"}
PAD |= {"fc": 3500, "fy": 60000, "Pu": 820}


def test_wights_footing_in_bending():
    found, _ = judged("footing.flexure", footings=PAD)
    assert (found.value, found.limit) == (near(891), near(1340))
    assert judged("footing.min_steel", footings=PAD)[0].limit == near(8.94)


def test_wights_footing_in_punching():
    found, figures = judged("footing.punching", footings=PAD)
    assert [figures["Vu"], figures["bo"], found.value, found.limit] == near([712, 200, 111, 177])


def test_wights_footing_in_one_way_shear():
    older, _ = judged("footing.shear", code=OLDER, footings=PAD)
    assert (older.value, older.limit) == (near(166), near(392))
    # The book's 2√f'c is not allowed by ACI 318-19, where the light steel halves the strength.
    by_hand = 0.75 * 8 * (9.48 / (138 * 32)) ** (1 / 3) * sqrt(3500) * 138 * 32 / 1000
    assert judged("footing.shear", footings=PAD)[0].limit == near(by_hand)


def test_the_wall_footing_of_mccormac_and_brown_example_12_11():
    strip = {"wall": 300, "width": 3, "h": 450, "d": 360, "bottom_bars": "#22@245", "fc": 28}
    strip |= {"fy": 420, "w": 500, "wu": 680, "q_allowable": 190, "base_depth": 1}
    strip |= {"soil_weight": 16, "unit_weight": 24}
    soil, pressures = judged("footing.soil_pressure", "si", OLDER, footings=strip)
    shear, _ = judged("footing.shear", "si", OLDER, footings=strip)
    flexure, figures = judged("footing.flexure", "si", OLDER, footings=strip)
    net = soil.limit - pressures["qo"]
    assert (net, 500 / net, figures["qu"]) == (near(170.4), near(2.93), near(226.7))
    assert (shear.value, flexure.value) == (near(224.4), near(206.58))
    assert (figures["As"], flexure.ratio) == (near(1580), near(1))
    # The book needs d = 339 mm with √f'c/6; the code's 0.17√f'c is 2 % more.
    assert 360 * shear.ratio == near(339 / 6 / 0.17)


def test_the_bearing_and_dowels_of_mccormac_and_brown_example_12_3():
    pad = {"length": 9, "width": 9, "h": 24, "c1": 16, "c2": 16, "dowels": "4#6", "Pu": 500}
    pad |= {"fc": 3000, "fc_column": 4000, "fy": 60000}
    found, figures = judged("footing.bearing", code=OLDER, footings=pad)
    assert (found.limit, figures["φBn,f"]) == (near(566), near(848.6))
    assert judged("footing.dowels", code=OLDER, footings=pad)[0].limit == near(1.28)


def needed_length(clause="anchorage.development", units="us", code=OLDER, **bar):
    return judged(clause, units, code, anchorage={"length": 100} | bar)[0].limit


def test_the_dowel_lengths_of_mccormac_and_brown_example_12_3():
    dowel = {"kind": "compression", "bar": "#6", "fy": 60000}
    assert needed_length(**dowel, fc=3000) == near(16.43)
    # The book takes λ = 0.85; from ACI 318-14 any lightweight concrete takes 0.75 for bond.
    in_column = needed_length(**dowel, fc=4000, concrete_type="sand_lightweight")
    assert in_column == near(16.74 * 0.85 / 0.75)


@pytest.mark.parametrize("code", [OLDER, "aci318-19"])
def test_the_bottom_bars_of_mccormac_and_brown_example_7_2(code):
    bar = {"kind": "straight", "bar": "#8", "cover": 2, "spacing": 3, "top_bar": "no"}
    bar |= {"fc": 3000, "fy": 60000, "length": 60}
    tied, figures = judged(
        "anchorage.development", code=code, anchorage=bar | {"ties": "#3@8", "bars_spliced": 3}
    )
    assert needed_length(code=code, **bar) == near(55)
    assert (figures["Ktr"], tied.limit) == (near(0.367), near(44))


def test_the_coated_top_bars_of_mccormac_and_brown_example_7_6():
    bar = {"bar": "#9", "cover": 2, "spacing": 4.5, "top_bar": "yes", "epoxy": "yes"}
    bar |= {"fc": 4000, "fy": 60000}
    straight = needed_length(kind="straight", **bar)
    assert (straight / 1.128, straight) == (near(61), near(69))
    assert needed_length("anchorage.hook", kind="hook", **bar) == near(25.68)


def test_the_metric_bars_of_mccormac_and_brown_example_7_10():
    bar = {"kind": "straight", "bar": "#25", "cover": 60, "spacing": 80, "top_bar": "no"}
    bar |= {"epoxy": "yes", "fc": 21, "fy": 420, "length": 2000}
    tied, figures = judged(
        "anchorage.development", "si", OLDER, anchorage=bar | {"ties": "#10@200", "bars_spliced": 4}
    )
    # The book's 9/10 and 42 give 78.6, 7.45 and 66.2; the code's constants are 1/1.1 and 40.
    assert needed_length(units="si", **bar) / 25.4 == near(79.4, 0.001)
    assert (figures["Ktr"], tied.limit / 25.4) == (near(7.1, 0.001), near(67.4, 0.001))


@pytest.mark.parametrize("moments", [(0, 0), (150, 0), (150, 60)])
def test_turning_a_footing_and_its_loads_changes_nothing(moments):
    pairs = {
        ("length", "width"): (12, 8),
        ("c1", "c2"): (24, 14),
        ("bottom_bars", "cross_bars"): ("9#8", "14#7"),
        ("Mu1", "Mu2"): moments,
        ("M1", "M2"): [moment / 1.4 for moment in moments],
    }
    pad = {"id": "F1", "h": 26, "cover": 3, "fc": 4000, "fy": 60000, "dowels": "4#7"}
    pad |= {"Pu": 480, "P": 340, "q_allowable": 5000}
    turned = dict(pad)
    for names, cells in pairs.items():
        pad |= zip(names, cells, strict=True)
        turned |= zip(reversed(names), cells, strict=True)
    one, other = (check(footings=each).results.set_index("clause") for each in (pad, turned))
    assert {"footing.flexure", "footing.punching", "footing.band"} <= set(one.index)
    assert one.status.to_dict() == other.status.to_dict()
    assert one.ratio.to_dict() == pytest.approx(other.ratio.to_dict())
