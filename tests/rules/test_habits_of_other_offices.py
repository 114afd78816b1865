"""What the notations and remarks of European, Indian and US offices do to a pass."""

import pandas as pd
import pytest

import rccheck

GRADES = {"fck": "C30/37", "fyk": 500}
COVERED = GRADES | {"cover": 35, "exposure": "XC1"}
BEAM = {"id": "G1", "b": 250, "h": 500, "bottom_bars": "3H20", "stirrups": "H8@150"} | COVERED
BEAM |= {"MEd": 100, "VEd": 180}
SLAB = {"id": "D1", "h": 180, "B1": "H12-150 B1", "B2": "H8-250 (B2)", "MEd": 20} | COVERED
POST = {"id": "K1", "b": 350, "h": 350, "bars": "4H25", "ties": "H8@200", "height": 3} | COVERED
POST |= {"NEd": 1200, "M02": 50, "M01": -25, "VEd": 25}
# vRd,c is 0.747 MPa, and u1·d is 822650 mm² inside and 491330 mm² at an edge.
HEAD = {"id": "K1", "c1": 400, "c2": 400, "d": 200, "top_bars": "H16@100"} | GRADES
HEAD |= {"position": "interior"}
LINKED = HEAD | {"VEd": 700, "Asw": 600, "sr": 140, "link_reach": 500}
TIE = {"id": "A1", "kind": "straight", "length": 900, "cover": 40, "spacing": 150} | GRADES


def run(folder, code="ec2", **tables):
    for name, rows in tables.items():
        pd.DataFrame(rows).to_csv(folder / f"{name}.csv", index=False)
    return rccheck.check(folder, code=code)


@pytest.mark.parametrize(
    ("table", "row", "exit_code"),
    [
        # The links give 0.670 × 402 × 2.5 × fywd: 293 kN at 500 MPa, and 146 kN at 250.
        ("beams", BEAM | {"z (mm)": 402}, 0),
        ("beams", BEAM | {"stirrups": "R8@150"}, 3),
        ("beams", BEAM | {"stirrups": "R8@150", "VEd": 120}, 0),
        ("beams", BEAM | {"stirrups": "R8@150", "fywk": 250}, 1),
        ("beams", BEAM | {"bottom_bars": "3R20"}, 3),
        ("columns", POST | {"bars": "4R25"}, 3),
        ("anchorage", TIE | {"bar": "H16"}, 0),
        ("anchorage", TIE | {"bar": "R16"}, 3),
        ("beams", BEAM | {"Notes": "in the splash zone"}, 3),
        ("beams", BEAM | {"Notes": "splash zone", "exposure": "XS3", "cover": 55}, 0),
        ("beams", BEAM | {"Notes": "cast against soil"}, 3),
        ("beams", BEAM | {"Notes": "for a 120-year life"}, 3),
        ("slabs", SLAB, 0),
        ("slabs", SLAB | {"Notes": "Flat slab"}, 3),
        ("columns", POST | {"Braced": "yes"}, 0),
        ("columns", POST | {"Braced": "no"}, 3),
        ("columns", POST | {"Braced": "no", "sway": "no"}, 3),
        # At an edge u1/u1* is 1.19, which takes 0.712 MPa to 0.851.
        ("punching", HEAD | {"position": "edge", "VEd": 350, "beta": 1}, 1),
        # The last perimeter must be 303 mm out: 100 + 140 is short, and 100 + 2 × 140 is not.
        ("punching", LINKED | {"Perimeters": 2}, 1),
        ("punching", LINKED | {"Perimeters": 3, "u1 (mm)": 4113}, 0),
        ("punching", LINKED | {"first_line": 120}, 1),
    ],
)
def test_a_eurocode_row(tmp_path, table, row, exit_code):
    assert run(tmp_path, **{table: [row]}).exit_code == exit_code


@pytest.mark.parametrize(("shear", "is_asked"), [(590, True), (500, False)])
def test_a_small_beta_is_asked_about_where_the_pass_needs_it(tmp_path, shear, is_asked):
    audit = run(tmp_path, punching=[HEAD | {"VEd": shear, "beta": 1}])
    assert audit.exit_code == 0
    assert ("below the code's usual" in audit.summary) == is_asked


@pytest.mark.parametrize(("least", "is_asked"), [(15, True), (25, False)])
def test_thin_cover_against_chlorides_is_asked_about(tmp_path, least, is_asked):
    audit = run(tmp_path, "ec2-uk", beams=[BEAM | {"exposure": "XD1", "c_min_dur": least}])
    assert ("Is c_min_dur right" in audit.summary) == is_asked


@pytest.mark.parametrize(
    ("case", "exit_code", "is_asked"),
    [("ELU 1", 0, False), ("ELS 1", 3, False), ("Quasi-permanent", 3, False), ("ULS EQX", 0, True)],
)
def test_what_a_combination_is_named_for(tmp_path, case, exit_code, is_asked):
    beam = {name: cell for name, cell in BEAM.items() if name not in ("MEd", "VEd")}
    forces = [{"id": "G1", "case": case, "MEd": 90, "VEd": 80}]
    audit = run(tmp_path, beams=[beam], forces=forces)
    assert audit.exit_code == exit_code
    assert ("include an earthquake" in audit.summary) == is_asked


@pytest.mark.parametrize(
    ("cells", "exit_code"),
    [({"Curing": "Water tank"}, 0), ({"Certified": "no"}, 1), ({"Notes": "site-mixed"}, 3)],
)
def test_cubes_that_pass_only_from_a_certified_plant(tmp_path, cells, exit_code):
    # The mean of 32 MPa is over 30 + 1, and under 30 + 4.
    cube = {"class": "C25/30", "cast_date": "2026-05-04", "age": 28, "side": 150} | cells
    rows = [cube | {"sample": n, "strength": 30 + n + by} for n in (1, 2, 3) for by in (-1, 1)]
    assert run(tmp_path, cubes=rows).exit_code == exit_code


STEEL = {"id": "M1", "fc": 4000, "fy": 60000}
WALL = STEEL | {"length": 15, "thickness": 10, "height": 10, "curtains": 2, "cover": 2, "Pu": 200}
WALL |= {"vertical_bars": "#5@12", "horizontal_bars": "#4@12"}
PAD = STEEL | {"length": 8, "width": 8, "h": 24, "c1": 16, "c2": 16, "bottom_bars": "9#7"}
PAD |= {"cover": 3, "Pu": 300}
PANEL = STEEL | {"h": 9, "span": 20, "short_span": 18, "panel": "interior", "cover": 1}
FRAME = STEEL | {"b": 14, "h": 22, "span": 20, "top_bars": "3#7", "bottom_bars": "3#7", "cover": 2}
FRAME |= {"stirrups": "#4@4", "seismic_system": "intermediate", "w_gravity": 3}
PIER = STEEL | {"b": 20, "h": 20, "bars": "8#8", "ties": "#4@4", "cover": 2}


@pytest.mark.parametrize(
    ("table", "row", "against", "text"),
    [
        ("walls", WALL, {"id": "East retaining"}, "says 'retaining'"),
        ("walls", WALL, {"Notes": "free-standing"}, "says 'free standing'"),
        ("footings", PAD, {"id": "Pile cap 4"}, "says 'pile'"),
        ("footings", PAD, {"Notes": "post is off-center"}, "says 'off center'"),
        ("two_way_slabs", PANEL, {"Notes": "Edge panel"}, "says 'edge panel'"),
        ("columns", PIER | {"Notes": "captive"}, {"seismic_system": "special"}, "says 'captive'"),
        # Gravity alone gives 3 × 20 / 2.
        ("beams", FRAME | {"Ve_limit": 45}, {"Ve_limit": 20}, "Ve_limit is 20"),
    ],
)
def test_an_aci_row_that_speaks_against_itself(tmp_path, table, row, against, text):
    for cells, is_doubted in ((row, False), (row | against, True)):
        messages = run(tmp_path, "aci318-19", **{table: [cells]}).results["message"]
        assert messages.str.contains(text).any() == is_doubted
