"""Call-outs with bend shapes, runs and bundles, and in other languages."""

import math

import pytest
from support import BEAM, check, result

from rccheck.tables.callouts import CalloutReader
from rccheck.tables.findings import UnreadableError
from rccheck.units import parse_unit

MM2_PER_IN2 = 645.16


def read(text, sheet_unit="in", form="either"):
    system = "us" if sheet_unit == "in" else "si"
    reader = CalloutReader(system, parse_unit(sheet_unit), None, None, None)
    reader.observe([text])
    return reader.read(text, form, None, None)


def area(callout):
    return sum(bars.number * bars.area for bars in callout.bars())


def circles(count, diameter):
    return count * math.pi * diameter**2 / 4


@pytest.mark.parametrize(
    ("text", "sheet_unit", "steel", "spacing"),
    [
        ("5-7-C", "in", 3.0, 0),
        ("2-9-L + 1-#8-AB", "in", 2.79, 0),
        ("3-Y16-A16", "mm", circles(3, 16), 0),
        ('3 Ø 5/8"', "cm", 3 * 0.31 * MM2_PER_IN2, 0),
        ('2Ø1"+1Ø3/4"', "cm", 2.02 * MM2_PER_IN2, 0),
        ('4 Ø 1 3/8"', "cm", 4 * 1.56 * MM2_PER_IN2, 0),
        ("2ø½”", "cm", 0.4 * MM2_PER_IN2, 0),
        ("4 Var. N°5", "cm", 4 * 0.31 * MM2_PER_IN2, 0),
        ("E. Ø3/8 @ 0.15", "cm", 0.11 * MM2_PER_IN2, 150),
        ("EØ8c/20", "mm", circles(1, 8), 200),
        ("Ø10 a 12,5 cm", "mm", circles(1, 10), 125),
        ("Ø6,3 c/15", "m", circles(1, 6.3), 150),
        ("3 N2 Ø12.5", "cm", circles(3, 12.5), 0),
        ("3Ø8/2Ø8", "cm", circles(5, 8), 0),
        ("4HA16", "cm", circles(4, 16), 0),
        ("cadres HA8 e=20", "m", circles(1, 8), 200),
        ("Cad. HA10 esp. 0,25", "m", circles(1, 10), 250),
    ],
)
def test_notations(text, sheet_unit, steel, spacing):
    callout = read(text, sheet_unit)
    assert (area(callout), callout.spacing) == pytest.approx((steel, spacing))


@pytest.mark.parametrize(
    ("text", "sheet_unit", "runs", "widest"),
    [
        ("#4 1 @ 2, 6 @ 4, R @ 12", "in", [1, 2, 6, 4], 12),
        ('#3: 1@2",5@4 1/2", bal. @ 10" E.E.', "in", [1, 2, 5, 4.5], 10),
        ("#4@1 @ 3, R @ 11 in", "in", [1, 3], 11),
        ("#4 1@2,4@14,rest@8", "in", [1, 2, 4, 14], 14),
        ('Ø3/8": 1@.05, 8@.10, Rto. @.25 c/ext', "m", [1, 50, 8, 100], 250),
        ("Ø8 1@0,05; 6@0,10; resto@0,20", "cm", [1, 50, 6, 100], 200),
        ("Ø8 1@5, 6@10, R@20", "cm", [1, 50, 6, 100], 200),
    ],
)
def test_runs_of_stirrups(text, sheet_unit, runs, widest):
    callout = read(text, sheet_unit, "hoops")
    assert [figure for run in callout.runs for figure in run] == pytest.approx(runs)
    assert callout.spacing == pytest.approx(widest)


@pytest.mark.parametrize(
    ("text", "count", "bundle"),
    [
        ("3x2#8", 6, 2),
        ("3x2#8/2x2#8", 10, 2),
        ("(2) bundles of 3#9", 6, 3),
        ("4 bundles of (2) #10", 8, 2),
        ("8#11 in 2-bar bundles", 8, 2),
        ("12#9 (bundles of 3)", 12, 3),
        ("2 paquetes de 3#8", 6, 3),
        ("3x#8", 3, 1),
    ],
)
def test_bundles(text, count, bundle):
    callout = read(text)
    assert (sum(bars.number for bars in callout.bars()), callout.bundle) == (count, bundle)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("8#11 bundled", "how many bars make a bundle"),
        ("7#11 in 2-bar bundles", "whole bundles"),
        ("2x2#8+1#8", "mixes bundles"),
        ("2x3HA16", "layers or bundles"),
        ("2x2#4@8", "more than one bar"),
        ("#4 1@2, 6@4, 3@8", "rest of the member"),
        ("#4 1@2, R@12, 6@4", "not a run"),
        ("#4 1@2, R@12 left end only", "not a run"),
        ("2#5 top + 3#8 bot", "top and bottom"),
        ("2-5-T + 3-8-B", "top and bottom"),
        ("#3 c/15", "spacing_unit"),
    ],
)
def test_what_is_not_clear_is_refused(text, says):
    with pytest.raises(UnreadableError, match=says):
        read(text, form="hoops" if "@" in text else "either")


SINGLE_BARS = """
table: struts
tables:
  struts:
    title: Struts
    noun: strut
    columns: {id: {kind: text}, bars: {kind: bars}, spare: {kind: bars}}
clauses:
  - {id: strut.bundle, title: Bundles, reference: A, require: bar_bundle(bars) <= 2}
  - {id: strut.spare, title: Spares, reference: B, require: bar_count(spare) >= 2}
"""


def test_a_bundle_is_read_only_where_a_clause_asks_about_bundles():
    struts = {"id": "S1", "bars": "2x3#8", "spare": "2x2#8"}
    audit = check(rules=SINGLE_BARS, beams=BEAM, struts=struts)
    assert result(audit, "strut.bundle").ratio == pytest.approx(3 / 2)
    assert result(audit, "strut.spare").status == "incomplete"
    assert "bundled bars" in repr(audit)
