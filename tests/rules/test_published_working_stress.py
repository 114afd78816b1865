"""Published working stress examples, each within 1 %."""

from pytest import approx
from support import check, result, worked


def beam(**cells):
    return check(code="wsd", beams={"id": "B1", "fc": 4000, **cells})


def assert_published(figures, published):
    assert {symbol: figures[symbol] for symbol in published} == approx(published, rel=0.01)


def test_service_stresses_match_mccormac():
    """McCormac and Brown, Design of Reinforced Concrete, 9th ed., Example 2.3."""
    audit = beam(b=12, d=17, As=3, n=9, M=70, fy=60000)
    assert result(audit, "wsd.concrete_stress").value == approx(1400, rel=0.01)
    assert result(audit, "wsd.steel_stress").value == approx(18998, rel=0.01)
    assert_published(worked(audit, "B1", "wsd.steel_stress"), {"kd": 6.78, "Icr": 4067})


# The rest are from P. von Buelow's Architecture 324 slides, University of Michigan.
# Grade 40 bars and 4000 psi concrete give their allowable stresses, 20 and 1.8 ksi.
SECTION = {"b": 12, "d": 17, "As": 3, "n": 9, "fy": 40000}


def test_the_steel_governs_the_allowable_moment_in_von_buelows_analysis():
    figures = worked(beam(**SECTION, M=73.7), "B1", "wsd.concrete_stress")
    assert_published(figures, {"n": 9, "kd": 6.78, "k": 0.399, "j": 0.867, "Icr": 4067})
    assert_published(figures, {"Mc": 90, "Ms": 73.7, "Mallow": 73.7, "fc": 1480})
    assert figures["governing_material"] == "steel"


def test_the_beam_fails_just_above_von_buelows_allowable_moment():
    assert result(beam(**SECTION, M=73), "wsd.steel_stress").status == "pass"
    assert result(beam(**SECTION, M=74.4), "wsd.steel_stress").status == "fail"


def test_the_balanced_section_matches_von_buelow():
    figures = worked(beam(**SECTION, M=70), "B1", "wsd.balanced")
    assert_published(figures, {"xb": 7.61, "As,b": 4.11, "ρb": 0.0202})


def test_the_balanced_design_matches_von_buelow():
    figures = worked(beam(b=14, d=24.1, As=4.73, n=8, M=200, fy=60000), "B1")
    assert_published(figures, {"xb": 9.0, "db": 24.1, "As,req": 4.73})
