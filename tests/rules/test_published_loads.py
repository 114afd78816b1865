"""Published examples of loads, and the tables of load factors and bars."""

import math
import re
from itertools import product

import pytest
from support import check, result, worked

BEAM = {"id": "B1", "level": "2", "bottom_bars": "4#9", "fc": 4000, "fy": 60000, "cover": 1.5}
COLUMN = {
    "id": "C1",
    "level": "2",
    "b": 20,
    "h": 20,
    "bars": "8#9",
    "bars_b": 3,
    "bars_h": 3,
    "ties": "#4@12",
    "fc": 4000,
    "fy": 60000,
    "cover": 1.5,
}
HOSPITAL = {
    "id": "2",
    "occupancy": "operating rooms",
    "h": 5,
    "sdl": 6.5,
    "joist_width": 6,
    "joist_depth": 24,
    "joist_spacing": 5,
}
OFFICES = {"id": "2", "occupancy": "offices", "h": 8, "sdl": 25}
REDUCED = "parameters: {reduce_live_load: true}"


def near(figure, within=0.01):
    return pytest.approx(figure, rel=within)


def beam_loads(floor, rules=None, **cells):
    beam = BEAM | {"b": 12, "h": 18, "span": 21, "support": "simple"} | cells
    return worked(check(floors=floor, beams=beam, rules=rules), "B1")


def column_loads(floor, rules=None, **cells):
    return worked(check(floors=floor, columns=COLUMN | cells, rules=rules), "C1")


def test_darwin_and_dolan_example_1_1_gives_the_floor_loads():
    figures = worked(check(floors=HOSPITAL | {"live": 60}), "2")
    assert [figures[s] for s in ("Dself", "q", "qu")] == near([86.3, 152.8, 207.4])


def test_darwin_and_dolan_example_1_2_gives_the_girder_load():
    figures = beam_loads(HOSPITAL, b=16, h=24, span=30, tributary_width=25)
    assert (figures["wstem"], figures["wu"]) == (near(0.317), near(5.56))


def test_darwin_and_dolan_example_1_3_gives_the_column_load():
    girder = {"beam_length": 30, "beam_width": 16, "beam_depth": 24}
    assert column_loads(HOSPITAL, tributary_area=25 * 30, **girder)["Pu"] == near(167)


def test_darwin_and_dolan_problem_1_1_gives_the_service_loads():
    assert worked(check(floors=OFFICES | {"live": 50}), "2")["q"] == near(175)
    assert beam_loads(OFFICES, tributary_width=18.5)["w"] == near(3.36)


def test_darwin_and_dolan_problem_1_2_gives_the_column_load_of_a_floor():
    beam = {"beam_length": 21, "beam_width": 12, "beam_depth": 18}
    assert column_loads(OFFICES, tributary_area=18.5 * 21, **beam)["Pu"] == near(92.5)


def test_live_load_is_reduced_only_when_asked():
    assert beam_loads(OFFICES, tributary_width=18.5)["wL"] == near(0.050 * 18.5, 0.001)
    share = 0.25 + 15 / math.sqrt(2 * 18.5 * 21)
    assert beam_loads(OFFICES, REDUCED, tributary_width=18.5)["wL"] == near(share * 0.925, 0.001)


@pytest.mark.parametrize(
    ("occupancy", "area", "floors", "share"),
    [
        ("office", 99, 1, 1),
        ("office", 400, 1, 0.25 + 15 / 40),
        ("office", 2000, 1, 0.5),
        ("office", 2000, 2, 0.4),
        ("light storage", 2000, 1, 1),
        ("light storage", 2000, 2, 0.8),
        ("light storage", 72, 2, 0.25 + 15 / 24),
        ("garage", 2000, 1, 1),
        ("garage", 2000, 2, 0.8),
        ("assembly", 2000, 2, 1),
        ("roof", 2000, 1, 1),
    ],
)
def test_a_column_carries_the_share_of_asce_7_section_4_7(occupancy, area, floors, share):
    floor = OFFICES | {"occupancy": occupancy}
    figures = column_loads(floor, REDUCED, tributary_area=area, floors_carried=floors)
    assert figures["L/Lo"] == near(share, 0.001)


@pytest.mark.parametrize(("area", "share"), [(9, 1), (36, 0.25 + 4.57 / 12), (200, 0.5)])
def test_the_reduction_has_its_own_constants_in_si(area, share):
    floor = {"id": "2", "occupancy": "office", "live": 2.4, "h": 200, "sdl": 1}
    column = COLUMN | {"b": 500, "h": 500, "bars": "8T25", "ties": "T10@300"}
    column |= {"fc": 28, "fy": 420, "cover": 40, "tributary_area": area}
    figures = worked(check("si", floors=floor, columns=column, rules=REDUCED), "C1")
    assert figures["PL"] == near(share * 2.4 * area, 0.001)


def combined(loads, chosen=None, options="", **tables):
    """A column's axial force under every combination, by label, and the one that governs."""
    forces = [
        {"id": "C1", "level": "2", "case": case, "P": force, "Mx": 0}
        for case, force in loads.items()
    ]
    project = f"loads: {{{options}}}" if options else None
    audit = check(columns=COLUMN, forces=forces, combinations=chosen, project=project, **tables)
    (sheet,) = audit._sheets("C1", None)
    root = next(working for own, working in sheet.results if own.clause == "column.strength")
    step = next(step for step in root.preceding(set()) if step.symbol == "P_{u}")
    return {label: float(figure) for label, figure in step.others}, float(step.figure)


def test_mccormac_and_brown_example_4_1_gives_each_combination():
    # The book's wind and earthquake differ by direction, so each direction is a case of its own.
    loads = {"D": 150, "L": 300, "Lr": 60, "W1": 70, "W2": -60, "E1": 50, "E2": -40}
    sums, governing = combined(loads, options="cases: {W1: W, W2: W, E1: E, E2: E}")
    published = {
        "1.4D (5.3.1a)": 210,
        "1.2D + 1.6L + 0.5Lr (5.3.1b)": 690,
        "1.2D + 1.6Lr + 1.0L (5.3.1c)": 576,
        "1.2D + 1.6Lr + 0.5W1 (5.3.1c)": 311,
        "1.2D + 1.6Lr + 0.5W2 (5.3.1c)": 246,
        "1.2D + 1.0W1 + 1.0L + 0.5Lr (5.3.1d)": 580,
        "1.2D + 1.0W2 + 1.0L + 0.5Lr (5.3.1d)": 450,
        "1.2D + 1.0E1 + 1.0L (5.3.1e)": 530,
        "1.2D + 1.0E2 + 1.0L (5.3.1e)": 440,
        "0.9D + 1.0W1 (5.3.1f)": 205,
        "0.9D + 1.0W2 (5.3.1f)": 75,
        "0.9D + 1.0E1 (5.3.1g)": 185,
        "0.9D + 1.0E2 (5.3.1g)": 95,
    }
    assert {label: sums[label] for label in published} == published
    assert governing == 690


def test_the_structurepoint_one_way_slab_has_its_factored_loads():
    sums, governing = combined({"D": 107.5, "L": 80})
    assert (sums["1.4D (5.3.1a)"], governing) == (150.5, 257)
    floor = {"id": "2", "occupancy": "upper corridor", "live": 80, "h": 7, "sdl": 20}
    assert worked(check(floors=floor), "2")["qu"] == near(257)


def test_wind_reverses_against_the_least_dead_load():
    sums, _ = combined({"D": 100, "W": 120})
    assert min(sums.values()) == sums["0.9D - 1.0W (5.3.1f)"] == -30


# Each line is one combination, in which the loads between bars take turns.
ACI_318_19 = """
    1.4D 1.4F
    1.2D 1.6L 0.5Lr|0.5S|0.5R 1.2F
    1.2D 1.6Lr|1.6S|1.6R 1.0L|0.5W 1.2F
    1.2D 1.0W 1.0L 0.5Lr|0.5S|0.5R 1.2F
    1.2D 1.0E 1.0L 0.2S 1.2F
    0.9D 1.0W
    0.9D 1.0E
"""
ACI_318_08 = """
    1.4D 1.4F
    1.2D 1.2F 1.2T 1.6L 1.6H 0.5Lr|0.5S|0.5R
    1.2D 1.6Lr|1.6S|1.6R 1.0L|0.8W
    1.2D 1.6W 1.0L 0.5Lr|0.5S|0.5R
    1.2D 1.0E 1.0L 0.2S
    0.9D 1.6W 1.6H
    0.9D 1.0E 1.6H
"""
ASCE_7_22 = """
    1.4D 1.4F
    1.2D 1.6L 0.5Lr|0.3S|0.5R 1.2F
    1.2D 1.6Lr|1.0S|1.6R 1.0L|0.5W 1.2F
    1.2D 1.0W 1.0L 0.5Lr|0.3S|0.5R 1.2F
    1.2D 1.0E 1.0L 0.15S 1.2F
    0.9D 1.0W
    0.9D 1.0E
"""
ASCE_7_16_ASD = """
    1.0D
    1.0D 1.0L
    1.0D 1.0Lr|1.0S|1.0R
    1.0D 0.75L 0.75Lr|0.75S|0.75R
    1.0D 0.6W
    1.0D 0.75L 0.45W 0.75Lr|0.75S|0.75R
    0.6D 0.6W
    1.0D 0.7E
    1.0D 0.525E 0.75L 0.75S
    0.6D 0.7E
"""
ASCE_7_22_ASD = """
    1.0D
    1.0D 1.0L
    1.0D 1.0Lr|0.7S|1.0R
    1.0D 0.75L 0.75Lr|0.525S|0.75R
    1.0D 0.6W
    1.0D 0.75L 0.45W 0.75Lr|0.525S|0.75R
    0.6D 0.6W
    1.0D 0.7E
    1.0D 0.525E 0.75L 0.1S
    0.6D 0.7E
"""
# The table, and the loads that join each of its lines.
SETS = {
    "aci318-19": (ACI_318_19, "1.6H 1.0T"),
    "aci318-14": (ACI_318_19, "1.6H 1.0T"),
    "aci318-08": (ACI_318_08, ""),
    "asce7-16": (ACI_318_19, "1.6H 1.0T"),
    "asce7-22": (ASCE_7_22, "1.6H 1.0T"),
    "asce7-16-asd": (ASCE_7_16_ASD, "1.0F 1.0H 1.0T"),
    "asce7-22-asd": (ASCE_7_22_ASD, "1.0F 1.0H 1.0T"),
}
STRENGTH_SETS = [name for name in SETS if not name.endswith("asd")]
LOADS = ["D", "L", "Lr", "S", "R", "W", "E", "F", "H", "T"]


def terms(text):
    found = re.findall(r"(- )?([\d.]+)([A-Z]r?)", text)
    return [(load, -float(factor) if minus else float(factor)) for minus, factor, load in found]


def expected_cases(table, joining="", always=("D",), sds=0, rho=1):
    """Any load but those that always act may be absent, and W and E act both ways."""
    cases = set()
    for line in table.strip().splitlines():
        choices = []
        for word in f"{line} {joining}".split():
            own = terms(word)
            own += [(load, -factor) for load, factor in own if load in ("W", "E")]
            choices.append(own if word.endswith(always) else [*own, ("D", 0)])
        for chosen in product(*choices):
            factors = {load: factor for load, factor in chosen if factor}
            if "E" in factors:
                vertical = 0.2 * sds * abs(factors["E"])
                factors["D"] += vertical if factors["D"] >= 1 else -vertical
                factors["E"] *= rho
            cases.add(frozenset((load, round(factor, 6)) for load, factor in factors.items()))
    return cases


def cases_of(name, options=""):
    """The factors of every combination that the worked calculation lists."""
    if name in STRENGTH_SETS:
        labels = combined(dict.fromkeys(LOADS, 10), name, options)[0]
    else:
        forces = [{"id": "B1", "level": "2", "case": load, "M": 10} for load in LOADS]
        project = f"loads: {{{options}}}" if options else None
        beam = BEAM | {"b": 12, "h": 24}
        audit = check(code="wsd", beams=beam, forces=forces, combinations=name, project=project)
        (sheet,) = audit._sheets("B1", None)
        root = next(working for own, working in sheet.results if own.clause == "wsd.steel_stress")
        labels = dict(next(step.others for step in root.preceding(set()) if step.others))
    return {frozenset(terms(label.split("(")[0])) for label in labels}


@pytest.mark.parametrize("name", SETS)
def test_each_set_has_the_factors_of_its_standard(name):
    assert cases_of(name) == expected_cases(*SETS[name])


@pytest.mark.parametrize("name", STRENGTH_SETS)
def test_half_the_live_load_replaces_only_a_factor_of_one(name):
    table, joining = SETS[name]
    halved = table.replace("1.0L", "0.5L")
    assert cases_of(name, "half_live: true") == expected_cases(halved, joining)


@pytest.mark.parametrize("name", ["aci318-19", "aci318-14"])
def test_service_level_wind_takes_higher_factors(name):
    table = ACI_318_19.replace("1.0W", "1.6W").replace("0.5W", "0.8W")
    assert cases_of(name, "service_wind: true") == expected_cases(table, "1.6H 1.0T")


@pytest.mark.parametrize("name", SETS)
def test_sds_moves_the_dead_load_and_rho_scales_the_earthquake(name):
    assert cases_of(name, "SDS: 0.8, rho: 1.2") == expected_cases(*SETS[name], sds=0.8, rho=1.2)


@pytest.mark.parametrize("name", [name for name in SETS if name != "aci318-08"])
def test_permanent_earth_pressure_is_never_left_out(name):
    table, joining = SETS[name]
    joining = joining.replace("1.6H", "1.6H|0.9H").replace("1.0H", "1.0H|0.6H")
    assert cases_of(name, "permanent: H") == expected_cases(table, joining, always=("D", "H"))


@pytest.mark.parametrize("name", [name for name in STRENGTH_SETS if name != "aci318-08"])
def test_a_permanent_fluid_load_resists_the_earthquake(name):
    table, joining = SETS[name]
    others = expected_cases(table.replace("0.9D 1.0E", "0.9D"), joining)
    resisting = expected_cases("0.9D 1.0E 0.9F", joining, always=("D", "F"))
    assert cases_of(name, "permanent: F") == others | resisting


@pytest.mark.parametrize(
    ("occupancy", "live", "factor"),
    [("office", 100, 0.5), ("office", 101, 1), ("garage", 40, 1), ("gym", 100, 1), (None, None, 1)],
)
def test_half_the_live_load_is_barred_on_some_floors(occupancy, live, factor):
    floor = OFFICES | {"occupancy": occupancy, "live": live}
    _, governing = combined({"D": 100, "L": 50, "W": 120}, options="half_live: true", floors=floor)
    assert governing == 120 + 120 + factor * 50


# ASTM A615 and A615M: number, diameter, area and weight.
INCH_BARS = [
    (3, 0.375, 0.11, 0.376),
    (4, 0.500, 0.20, 0.668),
    (5, 0.625, 0.31, 1.043),
    (6, 0.750, 0.44, 1.502),
    (7, 0.875, 0.60, 2.044),
    (8, 1.000, 0.79, 2.670),
    (9, 1.128, 1.00, 3.400),
    (10, 1.270, 1.27, 4.303),
    (11, 1.410, 1.56, 5.313),
    (14, 1.693, 2.25, 7.65),
    (18, 2.257, 4.00, 13.6),
]
METRIC_BARS = [
    (10, 9.5, 71, 0.560),
    (13, 12.7, 129, 0.994),
    (16, 15.9, 199, 1.552),
    (19, 19.1, 284, 2.235),
    (22, 22.2, 387, 3.042),
    (25, 25.4, 510, 3.973),
    (29, 28.7, 645, 5.060),
    (32, 32.3, 819, 6.404),
    (36, 35.8, 1006, 7.907),
    (43, 43.0, 1452, 11.38),
    (57, 57.3, 2581, 20.24),
]
BAR_RULES = """
table: rebar
clauses:
  - {id: bar.diameter, require: bar_diameter(size) <= 3 in}
  - {id: bar.area, require: bar_area(size) <= 5 in^2}
  - {id: bar.weight, require: weight >= bar_weight(size)}
"""


def bar_properties(units, sizes):
    heats = [{"id": f"H{n}", "size": size, "weight": 1} for n, size in enumerate(sizes)]
    audit = check(units, rebar=heats, rules=BAR_RULES)
    return [
        (
            result(audit, "bar.diameter", heat["id"]).value,
            result(audit, "bar.area", heat["id"]).value,
            result(audit, "bar.weight", heat["id"]).limit,
        )
        for heat in heats
    ]


@pytest.mark.parametrize(("units", "bars"), [("us", INCH_BARS), ("si", METRIC_BARS)])
def test_each_astm_bar_has_its_tabulated_size_and_weight(units, bars):
    own = bar_properties(units, [f"#{bar[0]}" for bar in bars])
    assert own == [near(bar[1:], 1e-9) for bar in bars]


def test_a_bar_named_by_its_diameter_is_a_round_of_steel():
    area = math.pi * 20**2 / 4
    assert bar_properties("si", ["T20"]) == [near((20, area, 7850e-6 * area), 1e-9)]
