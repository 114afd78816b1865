"""A row's own words, another table's figures and the signs of its forces, against its pass."""

import pytest
from support import BEAM, check, result, write

import rccheck

STEEL = {"fc": 4000, "fy": 60000}
POST = {"id": "K1", "b": 16, "h": 16, "bars": "8#8", "ties": "#3@6", "cover": 1.5} | STEEL
PAD = {"id": "K1", "length": 8, "width": 8, "h": 24, "c1": 16, "c2": 16, "bottom_bars": "9#7"}
PAD |= STEEL | {"cover": 3, "Pu": 300}
JOINT = {"id": "K1", "c1": 16, "c2": 16, "d": 8, "position": "interior", "Vu": 60, "Mu1": 5} | STEEL
LAP = {"id": "L1", "kind": "lap", "bar": "#5", "length": 48, "cover": 2, "spacing": 8} | STEEL
DECK = {"id": "D1", "h": 7, "bottom_bars": "#4@10", "cover": 0.75, "exposure": "interior"} | STEEL
LOADED = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
LOADED |= {"span": 18, "support": "simple", "w_dead": 1.0, "w_live": 0.5}
TEST = {"sample": "T1", "fc": 3000, "test_strength": 4400}
MIX = {"mix": "M", "fc": 5000, "w_cm": 0.4, "cement_type": "V", "Admixture": "calcium chloride"}
FLOOR = {"id": "North balcony", "occupancy": "dwelling", "live": 40}


def says(audit, text):
    return audit.results["message"].str.contains(text).any()


@pytest.mark.parametrize(
    ("table", "row", "doubted"),
    [
        ("beams", BEAM | {"Status": "N.G."}, True),
        ("beams", BEAM | {"Status": "OK", "Checked by": "Ng"}, False),
        ("beams", BEAM | {"Comments": "Overstressed in the last run"}, True),
        ("beams", BEAM | {"Comments": "Not overstressed"}, False),
        ("cylinders", TEST | {"Pass/Fail": "Fail"}, True),
        ("cylinders", TEST | {"Pass/Fail": "Fail", "test_strength": 2900}, False),
        ("cylinders", TEST | {"Pass/Fail": "Pass", "Remarks": "failed in a cone"}, False),
        ("slabs", DECK | {"Notes": "Soffit exposed to weather"}, True),
        ("slabs", DECK | {"Notes": "exposed to weather", "exposure": "weather", "cover": 2}, False),
        ("slabs", DECK | {"Area (sf)": 900, "Chamfer (in)": 0.75}, False),
        ("punching", JOINT | {"Description": "Corner column"}, True),
        ("punching", JOINT | {"Description": "Corner column", "position": "corner"}, False),
        ("anchorage", LAP | {"id": "Ramp, epoxy"}, True),
        ("anchorage", LAP | {"id": "Ramp, epoxy", "epoxy": "yes"}, False),
        ("anchorage", LAP | {"Remarks": "epoxy-coated", "epoxy": "no"}, True),
        ("beams", LOADED | {"Remarks": "Transfer girder"}, True),
        ("beams", BEAM | {"Remarks": "Transfer girder"}, False),
        ("mixes", MIX | {"exposure_class": "S2"}, True),
        ("mixes", MIX | {"exposure_class": "S1"}, False),
        ("floors", FLOOR, True),
        ("floors", FLOOR | {"balcony": "yes", "live": 60}, False),
    ],
)
def test_a_rows_own_words(table, row, doubted):
    assert ("input.unused" in set(check(**{table: row}).results["clause"])) == doubted


@pytest.mark.parametrize(("moment", "differs"), [(120, True), (10, False)])
def test_a_footing_without_its_columns_moment(moment, differs):
    post = POST | {"Pu": 300, "Mux_bottom": moment, "Mux_top": 0}
    assert says(check(footings=PAD, columns=post), "Mu1 is 0.* mend one") == differs


@pytest.mark.parametrize(("fc", "differs"), [(7000, True), (4000, False)])
def test_concrete_against_the_member_that_it_belongs_to(fc, differs):
    pad = PAD | {"fc_column": fc, "dowels": "4#6"}
    assert says(check(footings=pad, columns=POST), "fc_column is .* mend one") == differs
    plate = {"id": "P1", "level": "L2", "h": 10, "span": 18} | STEEL
    audit = check(punching=JOINT | {"level": "L2", "fc": fc}, two_way_slabs=plate)
    assert says(audit, "fc is .* mend one") == differs


@pytest.mark.parametrize(("Pu", "differs"), [(400, True), (120, False)])
def test_a_strip_against_its_wall(Pu, differs):
    wall = {"id": "W1", "length": 10, "thickness": 8, "Pu": Pu} | STEEL
    strip = {"id": "W1", "width": 4, "h": 14, "wall": 8, "bottom_bars": "#5@10", "cover": 3}
    audit = check(walls=wall, footings=strip | STEEL | {"wu": 12})
    assert says(audit, "wu is .* mend one") == differs


@pytest.mark.parametrize(("Pu", "asked"), [(-150, True), (150, False)])
def test_a_column_that_is_only_ever_pulled(Pu, asked):
    audit = check(columns=POST | {"Pu": Pu, "Mux": 5})
    assert ("compression typed as negative" in str(audit.summary)) == asked


@pytest.mark.parametrize(("stations", "unseen"), [((0, 2, 18, 20), True), ((0, 2, 10, 20), False)])
def test_stations_that_miss_the_peak(stations, unseen):
    beam = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
    forces = [
        {"id": "B1", "case": "U1", "station": x, "Vu": 3 * (10 - x), "Mu": 1.5 * x * (20 - x)}
        for x in stations
    ]
    assert says(check(beams=beam, forces=forces), "greatest between them") == unseen


def test_later_breaks_that_are_low():
    breaks = [(28, 4600), (28, 4700), (56, 3000), (56, 3100)]
    log = [{"sample": "T1", "fc": 4000, "diameter": 6, "age": a, "strength": f} for a, f in breaks]
    later = result(check(cylinders=log), "concrete.later_break")
    assert (later["status"], later["ratio"]) == ("warn", pytest.approx(3500 / 3050, abs=0.005))


def test_an_ignored_load_case_is_on_the_first_screen():
    beam = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
    forces = [{"id": "B1", "case": case, "V": 10, "M": 80} for case in ("D", "L")]
    audit = check(beams=beam, forces=forces, project="loads: {cases: {L: ignore}}")
    assert "The forces of 'L'" in str(audit.summary)


@pytest.mark.parametrize(("noted", "differs"), [(2500, True), (6000, False)])
def test_soil_bearing_in_a_note(tmp_path, noted, differs):
    pad = PAD | {"P": 220, "q_allowable": 6000, "base_depth": 3}
    lines = [",".join(pad), ",".join(map(str, pad.values())), ""]
    write(
        tmp_path, "footings.csv", "\n".join([*lines, f"Note: allowable soil bearing {noted} psf"])
    )
    assert says(rccheck.check(tmp_path), "gives q_allowable as") == differs
