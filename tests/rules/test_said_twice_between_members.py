"""A figure that two tables give for one member is compared, where the link between them is sure."""

import pytest
from support import BEAM, check

MATERIALS = {"fc": 4000, "fy": 60000}
COLUMN = {"id": "K1", "b": 16, "h": 20, "bars": "8#8", "ties": "#3@12", "cover": 1.5, "Pu": 250}
JOINT = {"id": "K1", "c1": 20, "c2": 16, "d": 8, "position": "interior", "Vu": 80, "Mu1": 10}
PAD = {"id": "K1", "length": 8, "width": 8, "h": 24, "c1": 16, "c2": 20, "bottom_bars": "9#7"}
PAD |= MATERIALS | {"cover": 3, "Pu": 250}
COLUMN, JOINT = COLUMN | MATERIALS, JOINT | MATERIALS


def disagrees(audit, name):
    return audit.results["message"].str.contains(rf"\b{name} is [^;]* by .*mend one").any()


@pytest.mark.parametrize(
    ("column", "differs"), [({}, False), ({"h": 16}, True), ({"h": 16, "id": "K2"}, False)]
)
def test_punching_against_its_column(column, differs):
    assert disagrees(check(punching=JOINT, columns=COLUMN | column), "c1") == differs


def test_the_column_below_may_be_the_one_at_the_slab():
    columns = [COLUMN | {"level": "L1"}, COLUMN | {"level": "L2", "h": 16}]
    assert not disagrees(check(punching=JOINT | {"level": "L2"}, columns=columns), "c1")


@pytest.mark.parametrize(("lowest", "name"), [({}, None), ({"Pu": 400}, "Pu"), ({"h": 16}, "c2")])
def test_a_footing_against_the_lowest_column(lowest, name):
    columns = [COLUMN | {"level": "L2", "h": 16, "Pu": 100}, COLUMN | {"level": "L1"} | lowest]
    audit = check(footings=PAD, columns=columns)
    assert [own for own in ("Pu", "c1", "c2") if disagrees(audit, own)] == [name] * bool(name)


@pytest.mark.parametrize(("drops", "differs"), [("no", True), ("yes", False)])
def test_punching_depth_against_the_only_slab_of_its_level(drops, differs):
    slab = {"id": "P1", "level": "L3", "h": 7, "span": 16, "drop_panels": drops} | MATERIALS
    assert disagrees(check(punching=JOINT | {"level": "L3"}, two_way_slabs=slab), "d") == differs


@pytest.mark.parametrize(("h", "differs"), [(5, True), (8, False)])
def test_a_floor_against_the_only_slab_of_its_level(h, differs):
    slab = {"id": "S1", "level": "L3", "h": 8, "bottom_bars": "#5@10", "cover": 0.75} | MATERIALS
    beam = BEAM | {"level": "L3", "span": 20, "support": "simple", "tributary_width": 8}
    floor = {"id": "L3", "occupancy": "office", "live": 50, "h": h, "sdl": 15}
    assert disagrees(check(floors=floor, slabs=slab, beams=beam), "h") == differs
