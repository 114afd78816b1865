"""Two-way slabs, shear steel at columns, slender walls and footings against published examples.

Figures agree within 1 % unless a comment says why not. McCormac & Brown is Design of Reinforced
Concrete, 9th edition.
"""

import pytest
from support import check, result, worked

OLDER = "aci318-14"


def near(figure):
    return pytest.approx(figure, rel=0.01)


def judged(clause, code=OLDER, floors=None, **tables):
    rows = {name: {"id": "X"} | row for name, row in tables.items()}
    audit = check(code=code, **rows, **({"floors": floors} if floors else {}))
    return result(audit, clause), worked(audit, "X", clause)


def strip_moment(slab, floor, face, **row):
    """The other face gets so many bars that this one governs."""
    bars = {"top_bars": "#5@6", "bottom_bars": "#5@6", f"{face}_bars": "#3@18"}
    slab = slab | bars | row | {"fy": 60000, "cover": 0.75, "floor_type": "F"}
    _, figures = judged("two_way.flexure", floors={"id": "F"} | floor, two_way_slabs=slab)
    return figures["Mo"], figures["M"]


# StructurePoint's flat plate. Its 24.39 kip-ft at the outer support is not worked out, since the
# same top bars must carry 49.25 at the inner one.
@pytest.mark.parametrize(
    ("panel", "strip", "face", "moment", "steel"),
    [
        ("exterior", "column", "bottom", 29.27, 1.16),
        ("exterior", "column", "top", 49.25, 1.98),
        ("exterior", "middle", "bottom", 19.52, 0.77),
        ("exterior", "middle", "top", 16.42, 0.64),
        ("interior", "column", "bottom", 19.7, 0.77),
        ("interior", "middle", "bottom", 13.14, 0.51),
    ],
)
def test_structurepoints_flat_plate_by_direct_design(panel, strip, face, moment, steel):
    slab = {"h": 7, "d": 5.75, "span": 18 - 16 / 12, "short_span": 14 - 16 / 12, "c1": 16}
    slab |= {"fc": 4000, "panel": panel, "strip_kind": strip, "bar_direction": "long"}
    floor = {"h": 7, "sdl": 20, "live": 40}
    assert strip_moment(slab, floor, face) == (near(93.82), near(moment))
    slab |= {"fy": 60000, "cover": 0.75, "Mu": moment / 7, "Mu_neg": 0}
    found, _ = judged(
        "two_way.flexure", two_way_slabs=slab | {"bottom_bars": f"#3@{84 * 0.11 / steel:.2f}"}
    )
    assert found.ratio == near(1)


@pytest.mark.parametrize(
    ("way", "total", "moments"),
    [("long", 181.2, [88.4, 38.1, 29.4, 25.3]), ("short", 146.2, [71.3, 30.7, 23.8, 20.5])],
)
def test_the_flat_plate_of_mccormac_and_brown_example_16_3(way, total, moments):
    slab = {"h": 7.5, "span": 20 - 16 / 12, "short_span": 15, "c1": 16, "c2": 12, "fc": 3000}
    slab |= {"panel": "interior", "bar_direction": way}
    floor = {"h": 7.5, "sdl": 16.25, "live": 80}
    found = [
        strip_moment(slab, floor, face, strip_kind=strip)
        for strip in ("column", "middle")
        for face in ("top", "bottom")
    ]
    assert found == [(near(total), near(moment)) for moment in moments]


def test_the_edge_column_of_mccormac_and_brown_example_16_5():
    joint = {"position": "edge", "c1": 15, "c2": 15, "h": 8, "d": 6.75, "fc": 3000, "fy": 60000}
    joint |= {"Vu": 50.4, "top_bars": f"#4@{39 * 0.2 / 1.57:.2f}"}
    found, figures = judged("punching.moment_transfer", punching=joint | {"Mu1": 57.6})
    assert [figures["γf"], figures["bslab"], found.value, found.limit] == near(
        [0.62, 39, 35.7, 44.3]
    )
    assert judged("punching.shear", punching=joint | {"Mu1": 66.45})[0].value == near(239)


def test_the_slab_stirrups_of_the_vcmaster_catalogue():
    joint = {"position": "interior", "c1": 12, "c2": 12, "d": 6, "fc": 4000, "fy": 60000}
    joint |= {"Vu": 120, "shear_steel": "stirrups", "line_spacing": 3}
    just, _ = judged("punching.shear", punching=joint | {"Av": 0.88})
    most, _ = judged("punching.shear", punching=joint | {"Av": 3})
    assert (just.ratio, most.limit / 0.75 * 72 * 6 / 1000) == (near(1), near(163.9))


def test_the_studs_of_the_incon_catalogue():
    joint = {"position": "interior", "c1": 12, "c2": 20, "d": 5.625, "fc": 4000, "fyt": 51000}
    joint |= {"Vu": 110, "Mu1": 50, "shear_steel": "studs", "line_spacing": 2.75, "Av": 0.95}
    found, figures = judged("punching.shear", punching=joint)
    assert [found.value, found.limit, figures["vs"]] == near([295, 295, 203.6])
    assert judged("punching.shear_steel", punching=joint)[0].limit == near(2.81)
    assert judged("punching.shear", punching=joint | {"Av": 3})[0].limit == near(379.4)


def test_structurepoints_tilt_up_panel():
    wall = {"length": 15, "thickness": 6.25, "height": 29.5, "curtains": 1, "cover": 1, "fc": 4000}
    wall |= {"vertical_bars": "#6@11.25", "horizontal_bars": "#4@12", "fy": 60000}
    wall |= {"Pu": 43.49, "Mu_out": 24.77, "slender_method": "yes"}
    found, figures = judged("wall.out_of_plane", "aci318-19", walls=wall)
    assert [figures["Ase"], figures["Icr"], figures["Kb"]] == near([7.76, 353.56, 97.64])
    # The section here balances Pu/φ, where the example takes Pu, which is 0.9 % in φMn.
    assert [found.value, found.limit] == near([61.0, 95.89])


def test_the_handbooks_second_wall_in_shear_out_of_its_plane():
    wall = {"length": 28, "thickness": 12, "d_out": 9.5, "curtains": 2, "cover": 1.5, "fc": 5000}
    wall |= {"vertical_bars": "#8@12", "fy": 60000, "Pu": 0, "Vu_out": 113}
    # ACI MNL-17(21) gives 113 kip by a shortcut, with ⅔√f'c. Table 22.5.5.1 gives 258.
    assert judged("wall.shear_out", "aci318-19", walls=wall)[0].limit == near(258.2)


def test_the_footing_bars_of_mccormac_and_brown_example_12_2():
    pad = {"length": 9, "width": 9, "h": 24, "d": 19.5, "c1": 16, "c2": 16, "bottom_bars": "9#8"}
    pad |= {"cover": 3, "fc": 3000, "fy": 60000, "Pu": 700}
    found, _ = judged("footing.development", footings=pad)
    assert (found.value, found.limit) == (near(43), near(32.86))
    # This load needs the book's 6.95 in².
    shortened, figures = judged(
        "footing.development", footings=pad | {"Pu": 718, "excess_steel": "yes"}
    )
    assert (figures["As,req"], shortened.limit) == (near(6.95), near(32.3))


def test_the_dowels_of_mccormac_and_brown_example_12_4():
    pad = {"length": 13, "width": 13, "h": 36, "c1": 14, "c2": 14, "bottom_bars": "12#8"}
    pad |= {"cover": 3, "fc": 3000, "fc_column": 5000, "fy": 60000, "Pu": 800, "dowels": "8#7"}
    found, figures = judged("footing.bearing", footings=pad)
    assert (figures["φBn,c"], figures["φBn,f"]) == (near(541.5), near(649.7))
    # The book's 4.79 in² takes φ = 0.9 for the dowels. With 0.65 they are too few.
    assert found.limit == near(541.5 + 0.65 * 4.8 * 60)
    # The book prints 19.42 in, but its own expression gives 19.17.
    assert judged("footing.dowel_length", footings=pad)[0].limit == near(19.17)


def test_the_sixteen_pile_cap_of_crsis_design_guide():
    cap = {"length": 11.5, "width": 11.5, "h": 48, "d": 38, "c1": 22, "c2": 22, "cover": 3}
    cap |= {"piles": 16, "pile_spacing": 36, "pile_diameter": 8, "bottom_bars": "14#10"}
    # The guide's 128 kip a pile includes 1.6 times the cap's weight.
    cap |= {"fc": 3000, "fy": 60000, "Pu": 16 * 128 - 1.6 * 0.6 * 11.5**2}
    punching, figures = judged("footing.punching", footings=cap)
    shear, _ = judged("footing.shear", footings=cap)
    assert (figures["Vu"], shear.value) == (near(1433), near(494))
    # It takes φ = 0.85.
    assert punching.limit * 240 * 38 / 1000 / 0.75 * 0.85 == near(1698)
    assert shear.limit / 0.75 * 0.85 == near(488)
    # Its 2704 kip-ft is taken inside the column, with each pile 3 in out of place. At the face,
    # with the piles in place, it is 512 × (43 + 7) / 12 less 129 of the cap's weight.
    assert judged("footing.flexure", footings=cap)[0].value == near(2004)
