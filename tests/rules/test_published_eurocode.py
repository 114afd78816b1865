"""Published examples of EN 1990 and EN 1992-1-1, each within 1 % unless a comment says why not.

Where an example finds the steel that is needed, the section is given that steel and must just do.
"""

import math

import pytest
from support import check, result, worked

STEEL = {"id": "X", "fyk": 500}


def near(figure, share=0.01):
    return pytest.approx(figure, rel=share)


def run(code="ec2", **options):
    return check(units="si", code=code, **options)


def links(area_per_metre):
    """Two legs of 10 mm that give this many mm² in a metre."""
    return f"T10@{1000 * 50 * math.pi / area_per_metre:.2f}"


def beam(b, d, As, fck, **cells):
    return STEEL | {"b": b, "h": d + 60, "d": d, "As": As, "fck": fck} | cells


@pytest.mark.parametrize(
    ("code", "row", "moment"),
    [
        pytest.param("ec2", beam(230, 490, 916, 30, fyk=460), 165.015, id="ETABS 001"),
        pytest.param("ec2", beam(250, 372, 556, 25, bf=2611, hf=180), 89.3, id="JRC span AB"),
        pytest.param("ec2", beam(1000, 170, 933, 20), 62.78, id="Handbook 2"),
        pytest.param("ec2-uk", beam(2000, 226, 6770, 35), 556.4, id="Concrete Centre wide beam"),
        pytest.param(
            "ec2", beam(1000, 526, 1206.4, 25, h=600, As2=75.4, d2=68), 268.71, id="EurocodeApplied"
        ),
    ],
)
def test_bending(code, row, moment):
    assert result(run(code, beams=row | {"MEd": 50}), "beam.flexure").limit == near(moment)


def test_the_uk_limits_on_the_moment_of_a_singly_reinforced_section():
    """The Concrete Centre's K' is M / (b d² fck) where x/d is at its limit."""
    published = {1: 0.208, 0.9: 0.182, 0.85: 0.168, 0.8: 0.153, 0.75: 0.137, 0.7: 0.12}
    rows = [
        beam(300, 500, 0.8 * 17 * 300 * (delta - 0.4) * 500 / 434.79, 30)
        | {"id": str(delta), "redistribution": delta, "MEd": 100}
        for delta in published
    ]
    audit = run("ec2-uk", beams=rows)
    for delta, ratio in published.items():
        assert result(audit, "beam.flexure", delta).limit / (300 * 0.25 * 30) == near(ratio)
        assert result(audit, "beam.max_steel", delta).ratio == near(1)


def test_least_steel():
    rows = [beam(230, 490, 916, 30, id="ETABS", fyk=460), beam(225, 405, 400, 20, id="Guide")]
    audit = run(beams=rows)
    assert result(audit, "beam.min_steel", "ETABS").limit == near(184.5)
    assert result(audit, "beam.min_steel", "Guide").limit == near(118.5)


def test_least_steel_for_cracking_calculocivil():
    row = STEEL | {"b": 300, "h": 300, "bottom_bars": "2T6", "cover": 30, "fck": 25, "MEd": 1}
    assert result(run(beams=row), "beam.crack_control").limit == near(92)


@pytest.mark.parametrize(
    ("code", "row", "needed", "shear", "least", "struts", "spacing"),
    [
        ("ec2", beam(230, 490, 40, 30, fyk=460), 249.5, 110.01, 219.1, 369.345, 367.5),  # ETABS 001
        ("ec2", beam(250, 372, 565, 25), 317, 115.52, 200, 259.8, 279),  # JRC support A
        ("ec2-uk", beam(300, 392, 900, 30), 429, 164.5, 263, 3.64 * 0.3 * 352.8, 294),  # TCC 4.1.6
    ],
)
def test_shear_with_links(code, row, needed, shear, least, struts, spacing):
    audit = run(code, beams=row | {"stirrups": links(needed), "VEd": 100})
    assert result(audit, "beam.shear").limit == near(shear)
    assert result(audit, "beam.min_stirrups").limit == near(least / 1000)
    assert result(audit, "beam.stirrup_spacing").limit == near(spacing)
    assert worked(audit, "X", "beam.shear")["VRd,max"] == near(struts)


def test_shear_without_links():
    rows = [beam(230, 490, 40, 30, id="ETABS"), beam(250, 372, 565, 25, id="JRC")]
    audit = run(beams=[row | {"stirrups": "none", "VEd": 40} for row in rows])
    assert result(audit, "beam.shear", "ETABS").limit == near(45.3)
    assert result(audit, "beam.shear", "JRC").limit == near(47.9)


def test_the_best_strut_angle_european_concrete_platform_6_4():
    """The book has a ν1, an αcc and a lever arm of its own."""
    rules = (
        "parameters: {alpha_cc_shear: 0.85, lever_share: 500 / 550}\nquantities: {nu_1: '0.616'}"
    )
    row = beam(150, 550, 2000, 30, fyk=450, stirrups="T12@150", VEd=300)
    audit = run(beams=row, rules=rules)
    assert result(audit, "beam.shear").limit == near(380)
    assert worked(audit, "X", "beam.shear")["cotθ"] == near(1.29)


def twisted(cot, rules="", **cells):
    row = STEEL | {"bottom_bars": "6T25", "top_bars": "6T25", "side_bars": "4T25 EF", "cover": 30}
    row |= {"stirrups": "T12@100", "MEd": 0, "VEd": 0} | cells
    fixed = f"parameters: {{cot_theta_least: {cot}, cot_theta_most: {cot}}}\n{rules}"
    figures = {}
    # The sheet shows the check that governs: first the links, and then the bars.
    for change in ({"stirrups": "T6@100"}, {"top_bars": "2T10"}):
        figures |= worked(run(beams=row | change, rules=fixed), "X", "beam.torsion")
    return figures


def test_torsion_structville():
    figures = twisted(2.5, b=400, h=600, fck=28, TEd=55, side_bars="2T25 EF")
    assert (figures["Ak"], figures["uk"]) == (near(134400), near(1520))
    assert figures["ΣAsl"] == near(1788)
    assert figures["(Asw/s)req"] == near(0.188)


def test_torsion_european_concrete_platform_6_6():
    """The book's section is a box. A solid one with its wall's centre line stands for it."""
    rules = "quantities: {t_ef: {table: beams, formula: 200 mm}}"
    figures = twisted(2.14, rules, b=1000, h=1550, fck=30, TEd=700)
    assert (figures["Ak"], figures["uk"]) == (near(1080000), near(4300))
    assert figures["ΣAsl"] == near(6855)
    assert figures["(Asw/s)req"] == near(0.348)


def connection(side, d, rho, fck, shear, **cells):
    row = {"position": "interior", "c1": side, "c2": side, "d": d, "rho_l": rho, "fck": fck}
    return STEEL | row | {"VEd": shear} | cells


def test_punching_jrc_column_b2():
    row = connection(500, 164, 0.83, 25, 705)
    found = result(run(punching=row), "punching.shear")
    assert (found.value, found.limit) == (near(1.22), near(0.66))

    # The report is older than the cap of 1.5 vRd,c, under which its links do not suffice.
    row |= {"Asw": 830, "sr": 122, "link_reach": 900}
    assert result(run(punching=row), "punching.shear").limit == near(1.5 * 0.66)
    uncapped = "parameters: {punching_links_most: 3, perimeter_spacing_per_depth: 1}"
    figures = worked(run(punching=row | {"sr": 123}, rules=uncapped), "X")
    assert (figures["vRd,cs"], figures["fywd,ef"], figures["u1"]) == near((1.22, 291, 4061))
    assert result(run(punching=row | {"link_reach": 200}), "punching.shear").value == near(7490)


def test_punching_at_the_column_face_jrc_column_b2():
    strong = "parameters: {v_min_factor: 1}"
    found = result(
        run(punching=connection(500, 164, 0.83, 25, 705), rules=strong), "punching.shear"
    )
    assert (found.value, found.limit) == (near(2.47), near(3.6))


def test_punching_concrete_centre_3_4_10():
    row = connection(400, 250, math.sqrt(0.85 * 0.48), 30, 1204.8)
    found = result(run("ec2-uk", punching=row), "punching.shear")
    assert (found.value, found.limit) == (near(1.17), near(0.61))


def column(side, bars, **cells):
    row = {"b": side, "h": side, "bars": bars, "ties": "T8@200", "cover": 30, "fck": 30}
    return STEEL | row | {"sway": "no"} | cells


def test_column_jrc_b2():
    """l0 is the report's. It takes B = 1.1, where its 3 % of steel gives 1.52."""
    row = column(500, "24T20", NEd=4384, MEd=10, height=4, k=3.1 / 4, creep=2.14)
    audit = run(columns=row)
    figures = worked(audit, "X", "column.strength")
    assert (figures["n"], figures["Kr"]) == (near(0.88), near(0.62))
    assert figures["λlim"] * 1.1 / math.sqrt(1 + 2 * figures["ω"]) == near(11.5)
    assert result(audit, "column.min_steel").limit == near(1008)
    assert result(audit, "column.max_steel").limit * 500**2 == near(10000)


def test_column_slenderness_concrete_centre():
    row = column(300, "4T25", NEd=1200, MEd=30, height=3.158, k=1, creep=2)
    figures = worked(run("ec2-uk", columns=row), "X", "column.strength")
    assert (figures["λ"], math.sqrt(1 + 2 * figures["ω"])) == (near(36.5), near(1.46))


def span_limit(rho, spare, **cells):
    """For a moment that needs just this ratio of steel."""
    force = rho * 1000 * 200 * 500 / 1.15
    moment = force * (200 - force / (2 * 1000 * 25 / 1.5)) / 1e6
    row = beam(1000, 200, spare * rho * 2e5, 25, span=5, support="one_end", MEd=moment) | cells
    return result(run(beams=row | {"MEd-": 1, "attached": "robust"}), "beam.min_depth").limit


def test_span_over_depth_jrc():
    assert span_limit(0.0044, 1) == near(26.4)
    assert span_limit(0.0044, 310 / 241) == near(33.9)
    # The ribbed slab's ρ is on its whole width, so its flange is given the depth d.
    assert span_limit(0.0023, 1, b=300, bf=1000, hf=200) == near(49.6)


def test_crack_width_european_concrete_platform_7_3():
    row = STEEL | {"b": 400, "h": 600, "bottom_bars": "6T24", "top_bars": "4T12", "fck": 30}
    row |= {"stirrups": "none", "cover": 40, "MEd": 300, "service_ratio": 1}
    short_term = "parameters: {crack_duration: 0.6}\n"
    figures = worked(run(beams=row, rules=short_term), "X", "beam.crack_control")
    assert (figures["xII"], figures["σs"]) == (near(237.8), near(234))
    # The book puts 15 for αe in the strain too, where the clause has Es/Ecm. That gives 9 % more.
    assert figures["wk"] == near(0.184 * 1.09)
    audit = run(beams=row, rules=short_term + "quantities: {alpha_e: '15'}")
    assert result(audit, "beam.crack_control").value == near(0.184)


def test_cover():
    row = STEEL | {"b": 300, "h": 500, "bottom_bars": "3T20", "stirrups": "T8@200"}
    platform = row | {"id": "4.1", "fck": 25, "exposure": "XC1", "cover": 25}
    construcnet = row | {"id": "C40", "fck": 40, "exposure": "XC3", "cover": 30}
    audit = run(beams=[platform, construcnet])
    for id, cover in (("4.1", 25), ("C40", 30)):
        found = result(audit, "beam.cover", id)
        assert (found.status, found.limit) == ("pass", near(cover))


def lengths(clause, rows):
    usual = STEEL | {"length": 3000, "cover": 30, "spacing": 300}
    rows = [usual | row | {"id": f"A{number}"} for number, row in enumerate(rows)]
    audit = run(anchorage=rows)
    return [result(audit, clause, row["id"]).limit for row in rows]


@pytest.mark.parametrize(
    ("kind", "poor", "published"),
    [
        ("straight", "no", [226, 375, 561, 747, 979]),
        ("straight", "yes", [323, 536, 801, 1067, 1398]),
        ("compression", "no", [323, 484, 646, 807, 1009]),
        ("compression", "yes", [461, 692, 922, 1153, 1441]),
    ],
)
def test_anchorage_jrc_table_4_1_3(kind, poor, published):
    rows = [
        {"kind": kind, "bar": f"T{size}", "top_bar": poor, "fck": 25}
        for size in (8, 12, 16, 20, 25)
    ]
    assert lengths("anchorage.development", rows) == near(published)


@pytest.mark.parametrize(
    ("poor", "published"), [("no", [661, 760, 926, 992]), ("yes", [945, 1086, 1322, 1417])]
)
def test_laps_jrc_table_4_1_8(poor, published):
    """At 50 % the table rounds α6 to 1.4, and the formula gives 1.414."""
    rows = [
        {"kind": "lap", "bar": "T20", "top_bar": poor, "fck": 30, "lapped": share}
        for share in (20, 33, 50, 100)
    ]
    published[2] *= math.sqrt(2) / 1.4
    assert lengths("anchorage.lap", rows) == near(published)


def test_column_load_mosley_6_7():
    floor = {"id": "F", "qk": 3, "h": 200, "sdl": 1}
    row = column(400, "4T25", floor_type="F", tributary_area=22.75, floors_carried=8)
    audit = run("ec2-uk", columns=row, floors=floor)
    assert 0.03 * worked(audit, "X")["NEd"] == near(69)


def test_office_beam_loads():
    """The source takes 3 kN/m of partitions as a second action. Here they are imposed load."""
    row = beam(300, 600, 2000, 30, span=4, support="simple", gk=35, qk=20 + 0.7 * 3)
    figures = worked(run("ec2-uk", beams=row), "X")
    assert (figures["pd"], figures["pk"]) == (near(80.4), near(57.1))
