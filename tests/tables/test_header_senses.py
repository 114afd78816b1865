"""What a header says of signs and choices, runs of stirrups in zones, and scratch names."""

import pytest
from support import BEAM, check, result, worked, write

import rccheck
from rccheck.errors import CheckError

BARE = {name: value for name, value in BEAM.items() if name not in ("Mu", "Vu")}
RUN = "#4 1@2, 10@4, 8@6, R@10"  # 42 in at 4, and 90 in at no more than 6


@pytest.mark.parametrize(
    ("moments", "status"),
    [
        ({"Mu max": 150, "Mu min": 90}, "pass"),
        ({"Mu max": 150, "Mu min": -90}, "fail"),
        ({"Mu max": 50, "Mu min": 90}, "fail"),
        ({"Mu": 150, "Mu min": 90}, "fail"),
        ({"Mu max": 150, "Mu_neg": 90}, "fail"),
    ],
)
def test_mu_min_is_signed_beside_mu_max(moments, status):
    # 2#5 at the top carry about 60 kip-ft.
    assert result(check(beams=BARE | moments), "beam.flexure").status == status


@pytest.mark.parametrize(("header", "factor"), [("Spiral", 0.75 * 0.85), ("Ties", 0.65 * 0.8)])
def test_bars_under_spiral_are_a_spiral(header, factor):
    column = {"id": "C1", "diameter": 18, "bars": "6#9", header: "#3@2", "fc": 5000, "fy": 60000}
    audit = check(columns=column | {"cover": 1.5, "height": 6, "Pu": 500, "Mux": 0})
    squash = 0.85 * 5 * (254.47 - 6) + 60 * 6
    assert result(audit, "column.strength").ratio == pytest.approx(500 / (factor * squash), 1e-3)


def zoned(span, end_shear):
    shears = {"left": end_shear, "mid": 20, "right": end_shear}
    beam = BEAM | {"stirrups": RUN} | ({"span": span} if span else {})
    return check(beams=[beam | {"zone": zone, "Vu": shear} for zone, shear in shears.items()])


@pytest.mark.parametrize(("span", "spacing"), [(10.5, 4), (11, 6), (22.5, 6), (23, 10), (None, 10)])
def test_an_end_zone_takes_the_widest_spacing_within_it(span, spacing):
    assert worked(zoned(span, 50), "B1", "beam.shear")["s"] == spacing


def test_a_failure_that_only_the_wider_spacing_gives_says_so():
    # φVn is 63 kip at 10 in, and 89 kip at 6 in.
    shear = result(check(beams=BEAM | {"stirrups": RUN, "Vu": 70}), "beam.shear")
    assert (shear.status, "widest spacing was used" in shear.message) == ("fail", True)
    hopeless = result(check(beams=BEAM | {"stirrups": RUN, "Vu": 110}), "beam.shear")
    assert (hopeless.status, "widest spacing" in hopeless.message) == ("fail", False)


def split(folder, pattern, template):
    rows = "".join(
        f"{mark},12,24,{bars},#4@10,4000,60000,1.5,150\n"
        for mark, bars in (("B1", "Q7:8:3"), ("B2", "3 of 8"))
    )
    write(folder, "beams.csv", "id,b,h,Code,stirrups,fc,fy,cover,Mu\n" + rows)
    entry = (
        f"{{path: beams.csv, split: {{Code: '{pattern}'}}, columns: {{bottom_bars: '{template}'}}}}"
    )
    write(folder, "rccheck.yaml", f"files: [{entry}]")
    return rccheck.check(folder)


@pytest.mark.parametrize("first", ["{_}", "{_shape}", "{shape}"])
def test_a_split_with_scratch_names(tmp_path, first):
    audit = split(tmp_path, first + ":{size}:{n}", "{n}#{size}")
    expected = result(check(beams=BARE | {"top_bars": "none", "Mu": 150}), "beam.flexure").limit
    assert result(audit, "beam.flexure", "B1").limit == pytest.approx(expected)
    assert result(audit, "beam.flexure", "B2").status == "incomplete"


def test_a_scratch_name_given_twice_is_refused(tmp_path):
    with pytest.raises(CheckError, match="'n' must name one part"):
        split(tmp_path, "{n}:{size}:{n}", "{n}#{size}")
