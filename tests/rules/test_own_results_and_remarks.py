"""What a job's own results, remarks and other tables say against a pass."""

import pytest
from support import BEAM, check, write

import rccheck

STEEL = {"fc": 4000, "fy": 60000}
GIRDER = BEAM | {"bottom_bars": "3#8", "top_bars": "2#6", "stirrups": "#3@8", "Mu": 140, "Vu": 30}
POST = {"id": "K1", "b": 16, "h": 16, "bars": "8#8", "ties": "#3@6", "cover": 1.5} | STEEL
PAD = {"id": "K1", "length": 8, "width": 8, "h": 24, "c1": 16, "c2": 16, "bottom_bars": "9#7"}
PAD |= STEEL | {"cover": 3, "Pu": 300}
LAP = {"id": "L1", "kind": "lap", "bar": "#5", "length": 48, "cover": 2, "spacing": 8} | STEEL
TEST = {"sample": "T1", "fc": 4000, "test_strength": 4400}
POUR = TEST | {"location": "Roof Beams"}
HEAT = {"id": "H7", "spec": "A615", "grade": 60, "size": "#8", "yield_strength": 66000}
HEAT |= {"tensile_strength": 97000}
OFFICE = {"id": "L3", "occupancy": "office", "live": 65}


def is_doubted(audit):
    return "input.unused" in set(audit.results["clause"])


@pytest.mark.parametrize(
    ("table", "row", "doubted"),
    [
        ("beams", GIRDER | {"Shear DCR": 1.07}, True),
        ("beams", GIRDER | {"Shear DCR": 1.0, "DCR limit": 1.05}, False),
        ("beams", GIRDER | {"Utilisation": "112%"}, True),
        ("beams", GIRDER | {"Utilisation (%)": 87}, False),
        ("beams", GIRDER | {"φVn (kip)": 26}, True),
        ("beams", GIRDER | {"phiMn (kip-in)": 1500}, True),
        ("beams", GIRDER | {"phiMn (kip-in)": 2400, "φVn": 44}, False),
        ("beams", GIRDER | {"Remarks": "Bottom steel changed from 3#8 to 3#6"}, True),
        ("beams", GIRDER | {"Remarks": "Bottom steel changed from 3#6 to 3-#8"}, False),
        ("beams", GIRDER | {"Remarks": "Revised: add 2#4 at the duct"}, False),
        ("beams", GIRDER | {"Remarks": "stirrups installed at 14 in"}, True),
        ("beams", GIRDER | {"Remarks": "stirrups installed at 6 in"}, False),
        ("anchorage", LAP | {"id": "Top steel, ramp", "top_bar": "no"}, True),
        ("anchorage", LAP | {"id": "Top steel, ramp", "top_bar": "yes"}, False),
        ("anchorage", LAP | {"Notes": "All bars lapped here", "lap_class": "A"}, True),
        ("anchorage", LAP | {"Notes": "All bars lapped here", "lap_class": "B"}, False),
        ("floors", OFFICE | {"Description": "Warehouse mezzanine"}, True),
        ("floors", OFFICE | {"Description": "Warehouse mezzanine", "live": 125}, False),
        ("beams", GIRDER | {"Notes": "Designed for SDC E"}, True),
        ("beams", GIRDER | {"Notes": "Designed for SDC B"}, False),
        ("beams", GIRDER | {"Notes": "Live load not included"}, True),
    ],
)
def test_what_stands_beside_a_row(table, row, doubted):
    assert is_doubted(check(**{table: row})) == doubted


@pytest.mark.parametrize(("history", "doubted"), [(["3#6"], True), (["3#6", "3#8"], False)])
def test_a_revision_that_the_schedule_missed(tmp_path, history, doubted):
    write(tmp_path, "beams.csv", f"{','.join(GIRDER)}\n{','.join(map(str, GIRDER.values()))}")
    lines = [f"R{n},B1 bottom steel revised to {bars}" for n, bars in enumerate(history)]
    write(tmp_path, "notes.csv", "\n".join(["Rev,Description", *lines]))
    assert is_doubted(rccheck.check(tmp_path)) == doubted


@pytest.mark.parametrize(("above", "doubted"), [(1000, True), (500, False)])
def test_a_column_that_cannot_carry_the_one_above(above, doubted):
    # The lower one carries 0.52 (0.85 × 4 × 249.7 + 60 × 6.32) = 639 kip.
    upper = POST | {"level": "L2", "b": 26, "h": 26, "bars": "12#8", "Pu": above}
    audit = check(columns=[POST | {"level": "L1", "Pu": 250}, upper])
    assert ("column.statics" in set(audit.results["clause"])) == doubted


@pytest.mark.parametrize(
    ("tables", "text", "is_said"),
    [
        ({"beams": GIRDER | {"fy": 75000}, "rebar": HEAT}, "No certificate reaches", True),
        ({"beams": GIRDER, "rebar": HEAT}, "No certificate reaches", False),
        ({"beams": GIRDER | {"fc": 5000}, "cylinders": POUR}, "Which mix was placed", True),
        ({"beams": GIRDER | {"fc": 4000}, "cylinders": POUR}, "Which mix was placed", False),
        ({"footings": PAD, "columns": POST | {"Pu": 300, "Mux": 120}}, "reach its footing", True),
        ({"footings": PAD, "columns": POST | {"Pu": 300, "Mux": 9}}, "reach its footing", False),
        ({"cylinders": TEST | {"location": "Core, 5,000 psi"}}, "a lower fc", True),
        ({"cylinders": TEST | {"mix": "4000 psi AE"}}, "a lower fc", False),
        ({"cylinders": TEST | {"Notes": "Driver added water"}}, "says 'added water'", True),
        ({"cylinders": TEST | {"Notes": "No added water"}}, "says 'added water'", False),
    ],
)
def test_a_doubt_is_on_the_first_screen(tables, text, is_said):
    assert (text in str(check(**tables).summary)) == is_said


@pytest.mark.parametrize(("classes", "asked"), [("F0 C2", True), ("F1 C1", False)])
def test_indoor_cover_with_a_mix_for_salts(classes, asked):
    beam = GIRDER | {"mix": "M", "fc": 5000, "exposure": "interior"}
    audit = check(beams=beam, mixes={"mix": "M", "fc": 5000, "exposure_class": classes})
    assert ("classed for salts" in str(audit.summary)) == asked


@pytest.mark.parametrize(
    ("names", "is_noted"),
    [(["1.4D", "1.2D+0.5L"], True), (["1.4D", "1.2D+1.6L"], False), (["1.4D", "U2"], False)],
)
def test_combinations_whose_names_lack_the_live_factor(names, is_noted):
    beam = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}
    forces = [{"id": "B1", "case": name, "Vu": 20, "Mu": 90} for name in names]
    assert ("no combination has 1.6L" in str(check(beams=beam, forces=forces).summary)) == is_noted


@pytest.mark.parametrize(("dead", "warned"), [(-90, True), (90, False)])
def test_a_forces_table_that_only_ever_pulls_a_column(dead, warned):
    loads = {"D": dead, "L": dead / 3}
    forces = [{"id": "K1", "case": case, "P": force, "M": 4} for case, force in loads.items()]
    assert ("column.sign" in set(check(columns=POST, forces=forces).results["clause"])) == warned
