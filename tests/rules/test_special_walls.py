"""Special walls and coupling beams: published examples, a second calculation, and whole jobs."""

import random

import pytest
import wall_reference as hand
from support import check, result, worked

# ACI MNL-17(21), Shear Wall Example 2. Its bars, at 3, 12, 24 ... in, are evenly spread here.
HANDBOOK = {
    "id": "W",
    "length": 28,
    "thickness": 12,
    "height": 18,
    "total_height": 92,
    "storeys": 8,
    "vertical_bars": "#8@12",
    "horizontal_bars": "#6@12",
    "curtains": 2,
    "cover": 1.5,
    "fc": 5000,
    "fy": 60000,
    "Pu": 1200,
    "Vu": 470,
    "Mu": 41860,
    "design_displacement": 5 * 2.4,
    "seismic_system": "special",
}
# Four bars on each face, as the web has within that length.
ELEMENT = {
    "boundary_bars": "8#8",
    "boundary_length": 34,
    "boundary_ties": "#4@4",
    "boundary_legs_across": 4,
}
HANDBOOK_C = "quantities:\n  c_greatest: {table: walls, formula: 67.9 in}\n"


def near(figure, within=0.01):
    return pytest.approx(figure, rel=within)


def test_handbook_wall_2_amplified_shear():
    wall = HANDBOOK | {"Pu": 1015, "Mu": 37200}
    audit = check(walls=wall, rules="parameters: {phi_special_wall: 0.6}")
    shear = result(audit, "seismic.wall_shear")
    assert (shear.status, shear.value, shear.limit) == ("pass", near(1107), near(1227))


def test_handbook_wall_2_probable_moment_is_that_of_its_greatest_axial_load():
    # The handbook prints 51,900 kip-ft beside Pu = 1015 kips, where it is 4 % less. At 1200 kips
    # its own bars give 51,447, and it has a few more near the ends than an even spread.
    figures = worked(check(walls=HANDBOOK), "W", "seismic.wall_shear")
    assert figures["Mpr"] == near(51447)


def test_handbook_wall_2_needs_boundary_elements():
    audit = check(walls=HANDBOOK | {"boundary_bars": "none", "boundary_ties": "none"})
    assert result(audit, "seismic.boundary_element").status == "fail"
    drift = result(audit, "seismic.boundary_drift")
    assert (drift.status, drift.value, drift.limit) == ("fail", near(0.015), near(0.0163))
    # The handbook's c is from a spreadsheet. By strain compatibility its own bars give 68.7 in.
    assert worked(audit, "W", "seismic.boundary_drift")["c"] == near(68.7)


def test_handbook_wall_2_boundary_element_of_16_in():
    audit = check(walls=HANDBOOK | ELEMENT | {"boundary_width": 16}, rules=HANDBOOK_C)
    assert result(audit, "seismic.boundary_drift").value == near(0.0173)
    assert result(audit, "seismic.boundary_element").limit == near(34.25)
    figures = worked(audit, "W")
    assert (figures["Ach"], figures["(Ash/s·bc)min"]) == (near(403), near(0.00875))


def test_handbook_wall_2_first_trial_holds_its_bars_too_far_apart():
    wall = HANDBOOK | ELEMENT | {"boundary_width": 16, "boundary_ties": "#4@2"}
    found = result(check(walls=wall), "seismic.boundary_confinement")
    assert (found.status, found.value, found.limit) == ("fail", near(11), near(10.6))


def test_a_spreadsheets_coupling_beam_needs_no_diagonals():
    beam = {"id": "CB", "b": 16, "h": 72, "span": 6, "fc": 4000, "fy": 60000, "Vu": 239}
    beam |= {"top_bars": "2#8", "bottom_bars": "2#8", "stirrups": "#5@4", "cover": 1.5}
    beam |= {"w_gravity": 0, "seismic_system": "special", "coupling": "yes"}
    found = result(check(beams=beam, code="aci318-14"), "seismic.coupling_diagonals")
    assert (found.status, found.limit) == ("pass", near(291))


def test_depths_and_probable_moments_agree_with_a_second_calculation():
    draw, walls, wanted = random.Random(18), [], {}
    for number in range(25):
        feet, thickness, end = draw.randint(12, 30), draw.choice([14, 18]), draw.randint(24, 48)
        count, across, load = draw.choice([10, 14, 18]), draw.choice([2, 3]), draw.randint(0, 1200)
        bars = hand.stations(12 * feet, 12, 0.62, 2.5, end, count, across, 0.79)
        c = hand.under_load(bars, 12 * feet, thickness, 5, 0.8, 60, 29000, load)[0]
        probable = hand.under_load(bars, 12 * feet, thickness, 5, 0.8, 75, 29000, load)[1] / 12
        wanted[f"W{number}"] = c
        wall = {"id": f"W{number}", "length": feet, "thickness": thickness, "Pu": load}
        wall |= {"boundary_bars": f"{count}#8", "boundary_bars_across": across}
        wall |= {"boundary_length": end, "vertical_bars": "#5@12", "design_displacement": 1}
        walls.append(HANDBOOK | ELEMENT | wall | {"Mu": probable / 1.8, "height": 10})
    audit = check(walls=walls)
    for mark, c in wanted.items():
        assert result(audit, "seismic.wall_shear", mark).value == near(1.8 * 47 / 30 * 470, 0.002)
        need = result(audit, "seismic.boundary_element", mark)
        if need.case == "not needed, by displacement":
            assert need.value == near(c, 0.005)
        else:
            assert worked(audit, mark, "seismic.boundary_element")["c"] == near(c, 0.005)


@pytest.mark.parametrize(
    ("column", "clause"),
    [
        ("storeys", "seismic.wall_shear"),
        ("total_height", "seismic.wall_shear"),
        ("Mu", "seismic.wall_shear"),
        ("boundary_ties", "seismic.boundary_element"),
        ("boundary_length", "seismic.boundary_element"),
        ("boundary_legs_across", "seismic.boundary_confinement"),
    ],
)
def test_a_special_wall_that_lacks_an_input_names_it(column, clause):
    wall = HANDBOOK | ELEMENT | {"boundary_ties": "#4@2"}
    del wall[column]
    found = result(check(walls=wall), clause)
    assert found.status == "incomplete"
    assert column in found.message
