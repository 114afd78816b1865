"""Beams against published worked examples, and against slips that other tools have made.

"McCormac" is McCormac and Brown, Design of Reinforced Concrete, 9th ed. "Wight" is Wight,
Reinforced Concrete: Mechanics and Design, 9th ed. "CRSI" is its Design Guide on ACI 318-19.
Where a source sizes the steel, that steel is given here and must carry the source's demand.
"""

import pytest
from support import check, result, worked

US = {"id": "B", "fc": 4000, "fy": 60000}
SI = {"id": "B", "fc": 28, "fy": 420}
KN_PER_KIP = 4.44822


def near(published):
    return pytest.approx(published, rel=0.01)


def exactly(right):
    return pytest.approx(right, rel=0.001)


def us(code=None, **cells):
    return check(code=code, beams=US | cells)


def si(code=None, **cells):
    return check("si", code, beams=SI | cells)


def limit(audit, clause):
    return result(audit, f"beam.{clause}")["limit"]


def status(audit, clause):
    return result(audit, f"beam.{clause}")["status"]


def figures(audit, *symbols):
    found = worked(audit, "B")
    return [found[symbol] for symbol in symbols]


def quantities(names, units="us", code=None, **cells):
    """Figures that a report shows only when they govern, each through a rule of its own."""
    rules = "clauses:\n" + "".join(
        f"  - {{id: probe.q{i}, table: beams, when: in_tension, require: {name} >= 0}}\n"
        for i, name in enumerate(names)
    )
    audit = check(units, code, rules=rules, beams=(US if units == "us" else SI) | cells)
    return [result(audit, f"probe.q{i}")["value"] for i in range(len(names))]


def test_flexure_matches_etabs_verification_example_001():
    audit = us(b=10, h=16, d=13.5, As=2.37, Mu=1460.4 / 12)
    assert limit(audit, "flexure") == near(1460.4 / 12)
    assert figures(audit, "a", "As,min") == near([4.183, 0.45])
    assert status(audit, "max_steel") == "pass"
    assert figures(audit, "ρmax")[0] * 13.5 * 60 / (0.85 * 4) == near(4.266)


def test_flexure_matches_crsi_example_6_6():
    audit = us(b=12, h=24, d=21.5, As=2.97, Mu=258.3)
    assert limit(audit, "flexure") == near(258.3)
    assert limit(audit, "min_steel") == near(0.86)
    assert figures(audit, "ρmax")[0] * 12 * 21.5 == near(4.64)


def test_steel_that_does_not_yield_matches_wight_example_4_3():
    audit = us(b=12, h=20, d=16.8, dt=17.5, As=6, Mu=200)
    assert figures(audit, "a", "c", "εt", "φ") == near([8.59, 10.1, 0.0022, 0.66])
    assert figures(audit, "Mn", "As,min") == near([4350 / 12, 0.67])
    assert status(audit, "max_steel") == "fail"


def test_flexure_in_si_matches_mccormac_example_2_10():
    audit = si(b=300, d=430, As=1530, Mu=200)
    assert figures(audit, "a", "Mn") == near([90, 247.4])


@pytest.mark.parametrize("code", ["aci318-19", "aci318-14"])
def test_the_beam_of_mccormac_example_3_3_has_too_much_steel(code):
    audit = us(code, b=12, d=15, As=4.68, Mu=150)
    assert figures(audit, "a", "c", "εt") == near([6.88, 8.09, 0.00256])
    assert status(audit, "max_steel") == "fail"


def test_phi_falls_below_0_90_in_the_transition():
    assert limit(us(b=12, d=15, As=4.68, Mu=150), "flexure") == exactly(186.8)


def test_compression_steel_matches_the_structurepoint_doubly_reinforced_beam():
    section = {"fc": 5000, "b": 14, "h": 29, "d": 26, "Mu": 943.2}
    audit = us("aci318-14", **section, As=9.42, As_top=1.81, d_prime=3)
    assert figures(audit, "c", "φMn") == near([9.75, 943.2])
    assert figures(us("aci318-14", **section, As=7.74), "Mn") == near([854.72])


def test_elastic_compression_steel_matches_wight_example_4_4():
    audit = us(b=12, h=20, d=16.8, dt=17.5, As=6, As_top=3, d_prime=2.5, Mu=300)
    assert figures(audit, "c", "Mn", "φ") == near([6.2, 428, 0.9])


def test_compression_steel_in_si_matches_mccormac_example_5_12():
    section = {"fc": 21, "b": 350, "h": 770, "d": 700, "Mu": 1225}
    assert figures(si("aci318-14", **section, As=3307), "c", "Mn") == near([261.55, 818])
    audit = si("aci318-14", **section, As=3307 + 2052, As_top=2052, d_prime=70)
    assert figures(audit, "Mn") == near([1225 / 0.9])
    # The book's c stays at 261.55: it does not deduct the concrete that the top bars displace.
    c = (5359 * 420 - 2052 * (420 - 0.85 * 21)) / (0.85 * 21 * 350 * 0.85)
    assert figures(audit, "c") == exactly([c])
    # That takes the strain under 0.005, and φ with it.
    phi = 0.65 + 0.25 * (0.003 * (700 - c) / c - 0.0021) / (0.005 - 0.0021)
    assert figures(audit, "φ") == exactly([phi])


def test_a_block_inside_the_flange_matches_aci_mnl_17_beam_example_3():
    audit = us(fc=5000, b=18, h=30, bf=44.5, hf=7, d=27.7, As=2.64, Mu=200)
    assert figures(audit, "a", "c", "εt") == near([0.84, 1.05, 0.076])


def test_a_block_that_reaches_the_web_matches_mccormac_example_5_2():
    audit = us(b=14, h=33, bf=30, hf=4, d=30, As=10.12, Mu=1000)
    assert figures(audit, "a", "c", "εt") == near([8.19, 9.64, 0.00634])
    assert figures(audit, "φMn", "As,min") == near([1214, 1.4])


# The shear examples take Vc from Table 22.5.5.1(a). Their beams have light tension steel here,
# unless the source gives it, so that row (b) is not the larger.


def test_shear_matches_etabs_verification_example_001():
    section = {"b": 10, "h": 16, "d": 13.5, "As": 2, "Vu": 37.727}
    audit = us(**section, stirrups=f"#4@{0.4 / 0.041:.3f}")
    assert 0.75 * figures(audit, "Vc")[0] == near(12.807)
    assert limit(audit, "shear") == near(37.727)
    assert limit(audit, "min_stirrups") == near(0.0083)
    assert limit(us(**section, stirrups="#5@3"), "shear") == near(64.036)


def test_the_larger_concrete_share_counts_with_the_steel_of_the_etabs_example():
    audit = us(b=10, h=16, d=13.5, As=2.37, Vu=37.727, stirrups="#4@6")
    # ETABS gives 12.807 kip by row (a); at this ρw, row (b) is 4 % more.
    assert figures(audit, "Vc") == exactly([8 * (2.37 / 135) ** (1 / 3) * 4000**0.5 * 0.135])


def test_a_wide_beam_matches_crsi_example_6_3():
    audit = us(b=28, h=24, d=21.5, As=3, cover=1.5, Vu=38.9, stirrups="#3@10", legs=3)
    assert 0.75 * figures(audit, "Vc")[0] == near(57.1)
    assert figures(audit, "Vu,min") == near([28.6])
    # Printed to two figures, as 0.023.
    assert limit(audit, "min_stirrups") == exactly(50 * 28 / 60000)
    assert limit(audit, "stirrup_spacing") == near(10.8)
    assert limit(audit, "leg_spacing") == near(21.5)


def test_half_the_depth_governs_the_spacing_in_crsi_example_6_7():
    audit = us(b=12, h=24, d=21.5, As=2.97, Vu=59.9, stirrups="#4@10.9")
    assert [0.75 * force for force in figures(audit, "Vc", "Vs")] == near([24.5, 35.4])
    assert limit(audit, "shear") == near(59.9)
    assert limit(audit, "min_stirrups") == near(0.01)
    assert limit(audit, "stirrup_spacing") == near(10.8)
    assert status(audit, "stirrup_spacing") == "fail"


def test_shear_and_leg_spacing_match_crsi_examples_6_17_and_6_20():
    stirrups = f"#4@{0.4 / 0.0277:.2f}"
    audit = us(b=30, h=28.5, d=26, As=5, cover=1.5, Vu=106.4, stirrups=stirrups)
    assert [0.75 * force for force in figures(audit, "Vc", "Vs")] == near([74.0, 32.4])
    assert limit(audit, "stirrup_spacing") == near(13)
    assert limit(audit, "leg_spacing") == near(24)


def test_shear_in_si_matches_wight_example_6_1m():
    section = {"fc": 25, "fyt": 300, "b": 300, "d": 610, "As": 2000}
    audit = si(**section, Vu=0.75 * 373, stirrups="#3@118")
    assert limit(audit, "shear") == near(0.75 * 373)
    # The book's 153 kN and 426 mm come from 1/6 and 1/3, where ACI 318M has 0.17 and 0.35.
    assert figures(audit, "Vc") == exactly([0.17 * 5 * 183])
    assert 142 / limit(audit, "min_stirrups") == exactly(142 * 300 / (0.35 * 300))
    assert limit(si(**section, Vu=500, stirrups="T16@75"), "shear") == near(0.75 * 763)
    for share, spacing in [(0.99, 305), (1.01, 152.5)]:
        audit = si(**section, Vu=share * 0.75 * 459, stirrups="#3@118")
        assert limit(audit, "stirrup_spacing") == near(spacing)


def test_shear_in_si_matches_mccormac_example_8_8():
    audit = si("aci318-14", fc=21, b=400, d=750, As=3000, Vu=274.95, stirrups="#3@325")
    assert figures(audit, "Vs") == near([137.47])
    # The book's 171.85 kN and 447 mm come from 1/6 and 1/3, where ACI 318M has 0.17 and 0.35.
    assert 0.75 * figures(audit, "Vc")[0] == exactly(175.3)
    assert 142 / limit(audit, "min_stirrups") == exactly(142 * 420 / (0.35 * 400))


def test_shear_with_axial_compression_matches_the_tests_of_mento():
    section = {"b": 10, "h": 16, "d": 13.8125, "As": 1, "Pu": 20, "Vu": 37.727}
    # Its stirrups are 0.3927 in² at 6 in.
    audit = us(**section, stirrups=f"#4@{6 * 0.4 / 0.3927:.4f}")
    assert 0.75 * figures(audit, "Vc")[0] == near(67.888 / KN_PER_KIP)
    assert limit(audit, "shear") == near(248.847 / KN_PER_KIP)
    assert result(audit, "beam.shear")["ratio"] == near(0.6743)
    assert limit(us(**section, stirrups="#5@3"), "shear") == near(301.041 / KN_PER_KIP)


NO_STIRRUPS = {"b": 300, "h": 550, "d": 500, "As": 1500, "Vu": 80, "stirrups": "none"}


def test_the_size_effect_matches_the_tests_of_stabileo():
    audit = si(**NO_STIRRUPS)
    assert figures(audit, "λs", "Vc", "φVn") == near([0.816497, 92.152, 69.1])
    shear = result(audit, "beam.shear")
    assert (shear["status"], shear["ratio"]) == ("fail", near(1.158))


def test_the_same_beam_passes_in_shear_under_aci_318_14():
    shear = result(si("aci318-14", **NO_STIRRUPS), "beam.shear")
    assert (shear["status"], shear["ratio"]) == ("pass", near(0.79))


def test_torsion_matches_mccormac_example_15_1():
    beam = {"b": 16, "h": 26, "cover": 1.5, "bottom_bars": "5#8", "top_bars": "2#5"}
    beam |= {"side_bars": "1#5 EF", "fc": 4000, "Mu": 200, "Vu": 60, "Tu": 30}
    published = {
        "phi_Tth": 97.72 / 12,
        "Aoh": 281.25,
        "ph": 70,
        "combined_stress": 246,
        "At_s": 0.0167,
        "leg_steel_required": 0.0167 + 0.023 / 2,
        "Al": 1.17,
        "Al_min": 1.02,
    }
    found = quantities(list(published), **beam, stirrups="#4@7")
    assert found == near(list(published.values()))
    assert status(us(**beam, stirrups="#4@7"), "torsion") == "pass"
    assert status(us(**beam, stirrups="#4@7.25"), "torsion") == "fail"
    assert limit(us(**beam | {"Tu": 10}, stirrups="#4@9"), "torsion") == near(8.75)
    assert limit(us(**beam | {"Vu": 200}, stirrups="#4@2"), "torsion") == near(474)


def test_torsion_in_si_matches_mccormac_example_15_2():
    beam = {"b": 350, "h": 650, "cover": 40, "bottom_bars": "4T25", "top_bars": "3T20"}
    beam |= {"side_bars": "2T16 EF", "stirrups": "#4@220", "Mu": 50, "Vu": 190, "Tu": 30}
    published = {"phi_Tth": 8.56, "Aoh": 143393, "ph": 1629, "At_s": 0.391, "Al": 637}
    assert quantities(list(published), "si", **beam) == near(list(published.values()))
    assert limit(si(**beam | {"Vu": 100}), "torsion") == near(204)


def test_deflection_matches_the_structurepoint_simply_supported_beam():
    beam = {"fc": 4350, "wc": 150, "b": 12, "h": 20, "d": 17.56, "As": 3, "span": 25}
    beam |= {"support": "simple", "w_dead": 0.82, "w_live": 1, "attached": "nothing"}
    audit = us("aci318-14", **beam)
    assert figures(audit, "Ec", "Mcr", "Icr") == near([3998500, 32.98, 3759])
    assert result(audit, "beam.deflection")["value"] == near(0.634)
    by_stage = [
        f'sum({name} over stage where stage == "{stage}")'
        for name in ("Ie", "delta")
        for stage in ("dead", "full")
    ]
    assert quantities(by_stage, code="aci318-14", **beam) == near([4337, 3812, 0.416, 1.05])


def test_a_blank_moment_is_incomplete_and_not_zero():
    beam = SI | {"b": 300, "h": 550, "d": 500, "As": 1500}
    audit = check("si", beams=[beam | {"Mu": 900}, beam | {"id": "C", "Mu": None}])
    assert result(audit, "beam.flexure", "B")["status"] == "fail"
    assert result(audit, "beam.flexure", "C")["status"] == "incomplete"


def test_legs_too_far_apart_for_a_high_shear_fail():
    audit = si(b=500, h=600, d=560, As=2500, cover=25, stirrups="T10@70", Vu=600)
    legs = result(audit, "beam.leg_spacing")
    assert (legs["status"], legs["value"], legs["limit"]) == ("fail", exactly(440), exactly(280))


def test_a_moderate_shear_does_not_halve_the_stirrup_spacing():
    audit = si(fc=25, b=200, h=600, d=560, As=1000, stirrups="T8@250", Vu=120)
    assert (status(audit, "stirrup_spacing"), limit(audit, "stirrup_spacing")) == (
        "pass",
        exactly(280),
    )
