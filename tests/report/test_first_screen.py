"""What a reader meets first: the order of the findings, their words, and their length."""

import re

import pandas as pd
import pytest
from click.testing import CliRunner

import rccheck
from rccheck.cli import main
from rccheck.report.render.one_screen import Part, fitted, rows_of

# d = 24 - 1.5 - 0.5 - 0.5 = 21.5 in. Vc = 2 x sqrt(4000) x 12 x 21.5 = 32.6 kip, and
# Vs = 0.4 x 60 x 21.5 / 10 = 51.6 kip, so that φVn = 63.2 kip.
BEAM = {
    "b": 12,
    "h": 24,
    "bottom_bars": "3#8",
    "stirrups": "#4@10",
    "fc": 4000,
    "fy": 60000,
    "cover": 1.5,
    "exposure": "interior",
    "Mu": 150,
    "Vu": 40,
}
COLUMN = {
    "id": "C1",
    "b": 16,
    "h": 16,
    "bars": "8#8",
    "bars_b": 3,
    "bars_h": 3,
    "ties": "#3@12",
    "fc": 4000,
    "fy": 60000,
    "cover": 1.5,
    "Pu": 400,
    "Mux": 250,
}


def beams(*changes):
    return pd.DataFrame([{"id": f"B{n}", **BEAM, **own} for n, own in enumerate(changes, 1)])


def failures(audit):
    part = audit.summary.split("Worst failures\n")[1].split("\n\n")[0]
    return part.splitlines()


def test_a_failure_of_strength_stands_above_a_larger_one_of_cover():
    lines = failures(rccheck.check({"beams": beams({"cover": 0.75}, {"Vu": 70})}, units="us"))
    assert [re.search(r"beam\.\w+", line)[0] for line in lines] == ["beam.shear", "beam.cover"]
    assert "Shear strength: Vu = 70 kip exceeds φVn = 63.2 kip." in lines[0]


def test_a_rule_file_can_put_a_clause_first(tmp_path):
    (tmp_path / "order.yaml").write_text("consequences: {strength: '*.cover'}")
    tables = {"beams": beams({"cover": 0.75}, {"Vu": 70})}
    assert "beam.cover" in failures(rccheck.check(tables, units="us", rules=tmp_path))[0]


def test_one_cause_on_many_members_is_one_line_led_by_the_worst():
    table = beams(*({"Vu": shear} for shear in (66, 75, 70, 68, 67)))
    (line,) = (x for x in failures(rccheck.check({"beams": table}, units="us")) if ".shear" in x)
    assert line.strip().startswith("Beam B2 and 4 others, beam.shear")


def test_a_column_that_fails_in_bending_is_told_with_its_axial_force():
    table = pd.DataFrame([COLUMN, COLUMN | {"id": "C2", "Pu": 900, "Mux": 0}])
    results = rccheck.check({"columns": table}, units="us").results
    bent, crushed = results.query("clause == 'column.strength'")["message"]
    assert "Mu = 250 kip-ft with Pu = 400 kip exceeds φMn" in bent
    assert crushed.count("900") == 1


def test_assumptions_are_told_without_headers():
    summary = rccheck.check({"beams": beams({})}, units="us").summary
    assumed = summary.split("Assumed\n")[1]
    assert "kind of concrete: normalweight" in assumed
    assert "_" not in assumed


def test_a_sheet_says_nothing_twice_and_tables_the_bars():
    audit = rccheck.check(
        {"beams": beams({"Vu": 70}), "columns": pd.DataFrame([COLUMN])}, units="us"
    )
    shear = audit.explain("B1", clause="beam.shear")
    assert "|Vu|" not in shear
    assert shear.count("bottom face") == 1
    assert shear.index("exceeds") < shear.index("Effective depth")
    column = audit.explain("C1", clause="column.strength")
    # The middle bars lie at mid-depth, 8 in from the compressed face.
    assert len(re.findall(r"^ +bar \d +0 +8$", column, re.MULTILINE)) == 2
    assert "|0|" not in column


@pytest.mark.parametrize(("formats", "is_cut"), [("html", True), ("csv", False)])
def test_the_terminal_is_cut_to_a_screen_only_when_the_page_has_the_rest(tmp_path, formats, is_cut):
    faults = [{"Vu": 90}, {"Mu": 300}, {"cover": 0.75}, {"stirrups": "#3@20"}, {"b": 7}]
    beams(*faults, *faults, {"fc": "soon"}, {"h": "deep"}).to_csv(
        tmp_path / "beams.csv", index=False
    )
    options = ["--units", "us", "--out", str(tmp_path / "out"), "--format", formats]
    output = CliRunner().invoke(main, ["check", str(tmp_path / "beams.csv"), *options]).output
    assert (rows_of(output.splitlines()[:-1]) <= 28) == is_cut
    assert "Rejected input" in output


def test_cutting_keeps_a_line_of_everything_that_bears_on_the_verdict():
    parts = [Part.of(name, ["a line"] * 9) for name in ("Failures", "Questions")]
    kept, elsewhere = fitted([*parts, Part.of("Assumed", ["a line"], may_go=True)], rows=1)
    assert [part.shown() for part in kept] == [["a line", "and 8 more"]] * 2
    assert "Assumed" in elsewhere
