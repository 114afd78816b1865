"""Hoops and cross ties are drawn where the checks take them to be."""

import numpy as np
import pytest
from support import BEAM, check

from rccheck.report.render.hoops import held, hoop_places
from rccheck.report.render.sections import draw

MATERIALS = {"fc": 4000, "fy": 60000, "cover": 1.5}
COLUMN = MATERIALS | {"id": "C1", "b": 24, "h": 24, "bars": "12#9", "bars_b": 4, "ties": "#4@6"}
WALL = MATERIALS | {"id": "W1", "length": 20, "thickness": 16, "height": 12, "curtains": 2}
WALL |= {"vertical_bars": "#5@12", "horizontal_bars": "#5@12"}
CROSS_TIE = '<polyline class="tie"'


def drawn(mark, **tables):
    (sheet,) = check(**tables)._sheets(mark, None)
    return [(each.kind, svg) for each in sheet.drawings if (svg := draw(each))]


@pytest.mark.parametrize("bars", range(2, 12))
def test_cross_ties_leave_the_gap_that_hx_assumes(bars):
    for legs in range(2, bars + 1):
        places = [0, *held(np.arange(bars, dtype=float), legs), bars - 1]
        assert len(set(places)) == legs
        assert np.diff(places).max() == np.ceil((bars - 1) / (legs - 1))


def test_hoops_are_close_at_the_ends_and_never_wider_than_called_out():
    places = hoop_places(288, 48, 4, 10)
    assert np.diff(places[places <= 48]) == pytest.approx(4)
    assert np.diff(places).max() <= 10
    assert places == pytest.approx(288 - places[::-1])


def test_a_columns_section_has_the_cross_ties_of_its_ends():
    column = COLUMN | {"end_ties": "4L-#4@4", "height": 12, "seismic_system": "special"}
    found = dict(drawn("C1", columns=column))
    assert found["column"].count(CROSS_TIE) == 4
    assert all(text in found["end_zones"] for text in ("at 4 in", "at 6 in", "zones of 24 in"))


def test_a_boundary_has_its_bars_and_cross_ties():
    wall = WALL | {"boundary_bars": "14#8", "boundary_length": 30, "boundary_bars_across": 3}
    wall |= {"boundary_ties": "#4@4", "boundary_legs_across": 6, "boundary_legs_along": 3}
    picture = dict(drawn("W1", walls=wall))["boundary"]
    assert (picture.count('class="bar"'), picture.count(CROSS_TIE)) == (14, 5)


def test_a_beam_in_zones_has_one_elevation():
    beam = BEAM | {"span": 24, "seismic_system": "special"}
    zones = {"left": "#4@4", "mid": "#4@10", "right": "#4@4"}
    rows = [beam | {"zone": zone, "stirrups": hoops} for zone, hoops in zones.items()]
    (picture,) = (svg for kind, svg in drawn("B1", beams=rows) if kind == "end_zones")
    assert (picture.count("at 4 in"), picture.count("at 10 in")) == (2, 1)


@pytest.mark.parametrize("tables", [{"beams": BEAM}, {"columns": COLUMN}, {"walls": WALL}])
def test_an_ordinary_member_has_neither(tables):
    (row,) = tables.values()
    kinds = {kind for kind, _ in drawn(row["id"], **tables)}
    assert kinds
    assert not kinds & {"end_zones", "boundary"}
