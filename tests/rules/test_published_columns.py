"""Columns against published examples. Figures agree within 1 % unless a comment says why not."""

from math import atan2, degrees, hypot

import pytest
from support import check, result, worked


def near(figure, within=0.01):
    return pytest.approx(figure, rel=within)


# StructurePoint, Interaction Diagram - Tied RC Column (ACI 318-19). The bar centres are 2.5 in
# from the faces.
TIED = {"id": "C1", "b": 16, "h": 16, "bars": "8#9", "bars_b": 4, "bars_h": 2, "ties": "#3@16"}
TIED |= {"cover": 1.561, "fc": 5000, "fy": 60000}

# StructurePoint, Biaxial Bending Interaction Diagrams for Rectangular Column (ACI 318-19).
BIAXIAL = {"id": "C1", "b": 16, "h": 20, "bars": "10#8", "bars_b": 3, "bars_h": 4, "ties": "#4@12"}
BIAXIAL |= {"cover": 1.5, "fc": 6000, "fy": 60000}

# ACI E702.2, column interaction example.
E702 = {"id": "C1", "b": 12, "h": 12, "bars": "4#8", "ties": "#4@12", "cover": 1.5}
E702 |= {"fc": 4000, "fy": 60000}

# StructurePoint, Slender Column in Non-Sway Frame. Ten No. 9 bars 6 in from the centre give its
# Ise of 360 in⁴.
SLENDER = {"id": "C1", "b": 17, "h": 17, "bars": "10#9", "bars_b": 5, "bars_h": 2, "ties": "#3@16"}
SLENDER |= {"cover": 1.561, "fc": 3000, "fy": 60000, "height": 10, "k": 0.959, "beta_dns": 0.4}
SLENDER |= {"Pu": 525, "Mux": 105, "Mux_bottom": 0, "Mux_top": 105}

# Points above the axial limit show only when it is lifted.
UNCAPPED = "parameters: {axial_cap_tied: 1.1}"


def strength(column, **loads):
    audit = check(columns=column | loads)
    return result(audit, "column.strength"), worked(audit, "C1", "column.strength")


def test_a_tied_column_has_structurepoints_axial_strengths():
    pushed, figures = strength(TIED, Pu=700, Mux=0)
    pulled, _ = strength(TIED, Pu=-400, Mux=0)
    assert figures["Po"] == near(1534.0)
    assert figures["Po"] * 0.65 == near(997.1)
    assert pushed.limit == near(797.7)
    assert pulled.limit == near(432)


@pytest.mark.parametrize("moment", [0, 1, 100])
def test_a_load_beyond_the_whole_diagram_fails(moment):
    found, _ = strength(TIED, Pu=1600, Mux=moment)
    assert (found.status, found.limit) == ("fail", near(797.7))


def test_the_spiral_column_of_mccormac_and_brown_example_9_2():
    column = {"id": "C1", "diameter": 18, "bars": "6#9", "ties": "#3@2", "tie_type": "spiral"}
    audit = check(
        code="aci318-14",
        columns=column | {"cover": 1.5, "fc": 4000, "fy": 60000, "Pu": 768, "Mux": 0},
    )
    spare_steel = (result(audit, "column.strength").limit - 768) / (0.75 * 0.85 * (60 - 3.4))
    spiral = result(audit, "column.spiral_ratio")
    assert 6 - spare_steel == near(5.97)
    assert spiral.limit == near(0.0132)
    assert 2 / spiral.ratio == near(2.17)


def test_the_tied_column_of_mccormac_and_brown_example_9_3():
    column = {"id": "C1", "b": 400, "h": 400, "bars": "6#29", "bars_b": 3, "bars_h": 2}
    column |= {"ties": "#10@400", "cover": 40, "fc": 28, "fy": 350, "Pu": 2600, "Mux": 0}
    audit = check(units="si", code="aci318-14", columns=column)
    spare_steel = (result(audit, "column.strength").limit - 2600) * 1000 / (0.52 * (350 - 23.8))
    assert 6 * 645 - spare_steel == near(3654)
    assert result(audit, "column.tie_spacing").limit == near(400)


@pytest.mark.parametrize(
    ("axial", "moment"),
    [(622.3, 169.86), (421.9, 220.05), (270.9, 250.77), (171.6, 286.75), (0, 213.91)],
)
def test_structurepoints_control_points_lie_on_the_design_curve(axial, moment):
    found, _ = strength(TIED, Pu=axial, Mux=moment)
    assert found.limit == near(moment, 0.001)


def test_the_curve_goes_on_past_a_neutral_axis_at_the_far_face():
    # By hand: at c = 20 in the block fills the section, and the far bars are at 28.3 ksi.
    audit = check(columns=TIED | {"Pu": 1407.1, "Mux": 58.16}, rules=UNCAPPED)
    figures = worked(audit, "C1", "column.strength")
    assert (figures["c"], figures["Pn"], figures["Mnx"]) == (near(20), near(1407), near(58.2))


@pytest.mark.parametrize(("axial", "moment"), [(281.02, 99.41), (160.96, 105.45)])
def test_the_nominal_points_of_aci_e702_lie_on_the_curve(axial, moment):
    _, figures = strength(E702, Pu=axial, Mux=moment)
    assert (figures["Pn"], figures["Mnx"]) == (near(axial), near(moment))


def test_the_ends_of_the_aci_e702_curve():
    # The source's moment at the first point is a slip and its force at the last is rounded, so
    # those two are worked by hand from its strains.
    audit = check(columns=E702 | {"Pu": 658.98, "Mux": 2.77}, rules=UNCAPPED)
    assert worked(audit, "C1", "column.strength")["Pn"] == near(658.98)
    assert strength(E702, Pu=-44.2, Mux=52.38)[1]["Mnx"] == near(52.38)
    assert strength(E702, Pu=300, Mux=0)[0].limit == near(347.6)


def test_structurepoints_biaxial_point_lies_on_the_design_surface():
    found, figures = strength(BIAXIAL, Pu=283.72, Mux=214.29, Muy=133.83)
    assert found.limit == near(hypot(214.29, 133.83))
    assert figures["φPn"] == near(283.72)
    assert [figures[name] for name in ("c", "Pn", "Mnx", "Mny")] == near(
        [12.5, 425.37, 321.28, 200.64]
    )


def test_the_neutral_axis_is_not_parallel_to_the_moment():
    _, figures = strength(BIAXIAL, Pu=283.72, Mux=214.29, Muy=133.83)
    assert degrees(atan2(figures["Mny"], figures["Mnx"])) == near(32.0)
    assert figures["θ"] == near(43.9)


def test_structurepoints_nonsway_column_is_short():
    ends = {"Muy_bottom": -1, "Muy_top": 1}
    found = result(check(columns=SLENDER | ends), "column.slenderness")
    assert (found.status, found.value, found.limit) == ("pass", near(23.45), near(34))


def test_structurepoints_nonsway_column_gains_nothing_from_the_magnifier():
    # The source magnifies the column although it is short, so the limit is lowered to follow it.
    column = SLENDER | {"Muy_bottom": -1, "Muy_top": 1}
    audit = check(columns=column, rules="parameters: {slender_base: 20}")
    figures = worked(audit, "C1", "column.strength")
    assert figures["EI"] == near(10.56e6)
    assert (figures["Pc"], figures["Cm"]) == (near(7871), near(0.6))
    assert figures["Cm"] / (1 - 525 / (0.75 * figures["Pc"])) == near(0.66)
    assert (figures["M2,min"], figures["δ"], figures["Mc"]) == (near(48.56), 1, near(105))


@pytest.mark.parametrize("height", [6, 11, 15])
@pytest.mark.parametrize("axial", [-100, 0, 300])
def test_turning_a_column_and_its_loads_changes_nothing(height, axial):
    pairs = {
        ("b", "h"): (16, 20),
        ("bars_b", "bars_h"): (3, 4),
        ("legs_b", "legs_h"): (3, 2),
        ("Mux", "Muy"): (150, 60),
        ("Mux_top", "Muy_top"): (150, 60),
        ("Mux_bottom", "Muy_bottom"): (100, 55),
        ("Vux", "Vuy"): (35, 45),
    }
    column = BIAXIAL | {"height": height, "Pu": axial}
    turned = dict(column)
    for names, cells in pairs.items():
        column |= zip(names, cells, strict=True)
        turned |= zip(reversed(names), cells, strict=True)
    one, other = (check(columns=each).results.set_index("clause") for each in (column, turned))
    assert {"column.strength", "column.shear", "column.bar_support"} <= set(one.index)
    assert one.status.to_dict() == other.status.to_dict()
    assert one.ratio.to_dict() == pytest.approx(other.ratio.to_dict())
