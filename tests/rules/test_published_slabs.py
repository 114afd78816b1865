"""One-way slabs against StructurePoint's worked example, and against slips of other tools."""

import pytest
from support import check, result, worked

SLAB = {"id": "S", "h": 7, "cover": 0.75, "bottom_bars": "#4@10", "fc": 4000, "fy": 60000}
SI_SLAB = {"id": "S", "h": 180, "cover": 20, "fc": 28, "fy": 420}


def near(published):
    return pytest.approx(published, rel=0.01)


def end_span(*others, **cells):
    """The end span of StructurePoint's One-Way Slab design example, to ACI 318-14."""
    spans = {"span": 13.08, "adjacent_span": 13.83, "spans": 3, "support": "one_end"}
    slab = SLAB | spans | {"end_restrained": "yes", "top_bars": "#4@12", "floor_type": "F"}
    floor = {"id": "F", "h": 7, "sdl": 20, "live": 80}
    return check(code="aci318-14", slabs=[slab | own for own in (cells, *others)], floors=floor)


def test_the_forces_from_the_coefficients_match_structurepoint():
    audit = end_span()
    assert worked(audit, "S")["wu"] == near(0.257)
    assert result(audit, "slab.flexure")["value"] == near(4.65)
    assert result(audit, "slab.shear")["value"] == near(1.93)
    strong_end = {"zone": "left", "top_bars": "#5@6", "bottom_bars": "#5@6"}
    assert result(end_span(strong_end, zone="mid"), "slab.flexure")["value"] == near(3.14)


def test_the_steel_that_structurepoint_requires_carries_the_support_moment():
    # The spacing gives 0.176 in² a foot. No bottom bars, since the source counts none.
    top = f"#4@{0.2 * 12 / 0.176:.2f}"
    slab = SLAB | {"top_bars": top, "bottom_bars": "none", "Mu": -4.65}
    assert result(check(code="aci318-14", slabs=slab), "slab.flexure")["limit"] == near(4.65)


def test_the_steel_and_spacing_limits_match_structurepoint():
    audit = end_span()
    assert result(audit, "slab.min_steel")["limit"] == near(0.151)
    assert result(audit, "slab.max_spacing")["limit"] == near(18)


def test_the_least_thickness_matches_structurepoint():
    # The source measures this span between the centres of the supports.
    audit = end_span(span=15, adjacent_span=15, support="both_ends")
    assert result(audit, "slab.min_depth")["limit"] == near(6.43)


def test_the_size_factor_of_a_thin_slab_stays_at_one():
    audit = check(slabs=SLAB | {"Vu": 3})
    assert worked(audit, "S")["λs"] == 1
    assert result(audit, "slab.shear")["limit"] == pytest.approx(4.08, abs=0.005)


def test_spaced_bars_are_not_rounded_to_a_whole_count():
    audit = check("si", slabs=SI_SLAB | {"bottom_bars": "T10@120"})
    assert result(audit, "slab.min_steel")["value"] == pytest.approx(654.5, abs=0.05)


def test_a_slab_without_bars_fails_in_shear():
    audit = check("si", slabs=SI_SLAB | {"bottom_bars": "none", "Vu": 10})
    assert result(audit, "slab.shear")["status"] == "fail"
