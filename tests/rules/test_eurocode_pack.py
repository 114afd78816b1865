"""The Eurocode packs stand on rules/common alone, and owe nothing to another code."""

import re

import numpy as np
import pytest
from support import SAMPLES, check, cli, result

from rccheck.concrete.library import CONCRETE
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.compiler import compile_pack

MATERIALS = {"id": "X", "fck": "C30/37", "fyk": "B500B", "cnom": 35}
BEAM = MATERIALS | {"b": 300, "h": 550, "bottom": "3H20", "top": "3H20", "links": "H8@200"}
COLUMN = MATERIALS | {"b": 400, "h": 400, "bars": "4H25", "links": "H8@250"}
SLAB = MATERIALS | {"h": 200, "bottom": "H12@200"}
PUNCHING = {"id": "X", "fck": 30, "position": "interior", "c1": 400, "c2": 400, "d": 200, "rho": 1}
SOUND = {
    "beams": BEAM | {"Mu": 100, "Vu": 80},
    "columns": COLUMN | {"Pu": 1000, "Mux": 50},
    "slabs": SLAB | {"Mu": 20, "Vu": 30},
    "punching": PUNCHING | {"Vu": 300},
}


def run(code="ec2", **tables):
    return check(units="si", code=code, **tables)


@pytest.mark.parametrize("code", ["ec2", "ec2-uk"])
def test_the_pack_compiles_over_the_common_files(code):
    clauses = compile_pack(load_rulebook(code), CONCRETE, "si").clauses.values()
    members = [each for each in clauses if each.table in SOUND]
    assert members and not [each.id for each in members if "ACI" in each.reference]


@pytest.mark.parametrize("code", ["ec2", "ec2-uk"])
def test_a_plain_sound_job_passes(code):
    assert set(run(code, **SOUND).results.status) == {"pass"}


@pytest.mark.parametrize("table", SOUND)
def test_no_huge_force_of_any_column_passes(table):
    forces = compile_pack(load_rulebook("ec2"), CONCRETE, "si").tables[table].demands
    forces = [name for name in forces if not name.endswith("_program")]
    sound = dict.fromkeys(forces, 0) | SOUND[table]
    rows = [sound, *(sound | {"id": f"Huge {name}", name: 9000} for name in forces)]
    results = run(**{table: rows}).results
    assert set(results[results.status != "pass"].id) == {row["id"] for row in rows[1:]}


def test_an_edge_column_does_not_pass_on_a_moment_that_the_slab_cannot_transfer():
    edge = PUNCHING | {"position": "edge", "VEd": 150}
    assert set(run(punching=edge | {"MEd": 60}).results.status) == {"pass"}
    assert set(run(punching=edge | {"MEd": 600}).results.status) != {"pass"}


def test_the_sample_report_has_no_word_or_symbol_of_aci(tmp_path):
    cli("check", SAMPLES / "eurocode", "--out", tmp_path)
    text = re.sub(r"<[^>]*>", "", (tmp_path / "report.html").read_text(encoding="utf-8"))
    assert "Eurocode 2" in text
    assert not re.findall(r"\bACI\b|ASCE|f′c|φ[MVP]n|\b[MVP]n[xy]?\b|No\. 4", text)


def forces(**cases):
    return [{"id": "X", "case": case, "M": moment, "V": 10} for case, moment in cases.items()]


@pytest.mark.parametrize(
    ("code", "combinations", "cases", "moment"),
    [
        ("ec2", None, {"G": 40, "Q": 30, "W": 10, "S": 4}, 54 + 45 + 9 + 3),
        ("ec2", None, {"Dead": 40, "Live": 10, "Wind": -30, "Snow": 4}, 54 + 10.5 + 45 + 3),
        ("ec2", None, {"G": 40, "QE": 10, "S": 30, "T": 5}, 54 + 15 + 45 + 4.5),
        ("ec2", None, {"G": 40, "Q": 30, "QH": 5}, 54 + 45),
        ("ec2", None, {"G": -20, "Q": 60}, -20 + 90),
        ("ec2", "en1990-ab", {"G": 40, "Q": 30}, 0.85 * 54 + 45),
        ("ec2", "en1990-ab", {"G": 80, "Q": 10}, 108 + 10.5),
        ("ec2-uk", None, {"G": 40, "Q": 30, "W": 10}, 54 + 45 + 7.5),
        ("ec2-uk", None, {"G": 40, "Q": 30, "QH": 5}, 54 + 45 + 5.25),
        ("ec2-uk", "en1990-uk-ab", {"G": 40, "Q": 30}, 0.925 * 54 + 45),
    ],
)
def test_each_variable_action_leads_in_turn(code, combinations, cases, moment):
    audit = run(code, combinations=combinations, beams=BEAM, forces=forces(**cases))
    assert result(audit, "beam.flexure").value == pytest.approx(moment)


def test_snow_on_a_high_site_accompanies_with_more():
    project = "loads: {high_snow: true}"
    audit = run(project=project, beams=BEAM, forces=forces(G=40, Q=30, S=10))
    assert result(audit, "beam.flexure").value == pytest.approx(54 + 45 + 10.5)


def test_an_earthquake_case_leaves_the_member_incomplete():
    audit = run(beams=BEAM, forces=forces(G=40, Q=30, EQ=10))
    assert "incomplete" in set(audit.results.status)


def test_more_moment_or_length_never_eases_a_column():
    random = np.random.default_rng(2)
    rows = []
    for number in range(150):
        row = COLUMN | {"b": 50 * random.integers(5, 13), "k": 1, "sway": "no", "creep": 2}
        row |= {"NEd": random.uniform(50, 2000), "height": random.uniform(2, 6)}
        row |= {"MEdy": random.uniform(0, 150), "MEdz": random.uniform(0, 60)}
        rows += [
            row | {"id": f"A{number}"},
            row | {"id": f"B{number}", "MEdy": 2 * row["MEdy"] + 30},
        ]
        rows.append(row | {"id": f"C{number}", "height": row["height"] + 2})
    found = run(columns=rows).results.query("clause == 'column.strength'").set_index("id").ratio
    plain, bent, longer = (found[[f"{each}{n}" for n in range(150)]].to_numpy() for each in "ABC")
    assert (bent >= plain).all() and (longer >= plain).all()


@pytest.mark.parametrize("code", ["ec2", "aci318-19"])
def test_end_moments_do_not_change_the_curve_that_is_drawn(code):
    column = {
        "b": 400,
        "h": 400,
        "bars": "8T20",
        "ties": "T10@200",
        "cover": 40,
        "fc": 30,
        "fy": 500,
    }
    column |= {"id": "X", "Pu": 900, "Mux": 60}

    def curve(row):
        (sheet,) = run(code, columns=row)._sheets("X", None)
        return next(each.values["curves"] for each in sheet.drawings if each.kind == "interaction")

    assert curve(column | {"Mux_top": 60, "Mux_bottom": -30}) == pytest.approx(curve(column))
