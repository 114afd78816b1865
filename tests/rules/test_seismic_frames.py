"""Seismic beams and columns: published examples, a second calculation, and whole jobs."""

import random

import pandas as pd
import pytest
import seismic_by_hand as hand
from support import BEAM, check, result, worked, write

from rccheck.evaluation.frame import Frame
from rccheck.report.build.fixes import propose_fixes
from rccheck.rulebook.book import load_rulebook

MATERIALS = {"fc": 4000, "fy": 60000, "cover": 1.5}
SPECIAL_BEAM = MATERIALS | {
    "id": "B1",
    "b": 16,
    "h": 24,
    "span": 24,
    "top_bars": "4#8",
    "bottom_bars": "3#8",
    "stirrups": "#4@10",
    "end_stirrups": "#4@5",
    "legs": 3,
    "w_gravity": 2,
    "seismic_system": "special",
}
COLUMN = MATERIALS | {
    "id": "C1",
    "b": 24,
    "h": 24,
    "bars": "12#9",
    "bars_b": 4,
    "ties": "#4@4",
    "legs": 4,
    "height": 12,
}
SPECIAL_COLUMN = COLUMN | {"seismic_system": "special"}
SIZES = {7: (0.6, 0.875), 8: (0.79, 1.0), 9: (1.0, 1.128), 10: (1.27, 1.27)}


def without(row, *names):
    return {name: cell for name, cell in row.items() if name not in names}


def values(audit, clause):
    return audit.results[audit.results["clause"] == clause].set_index("id")["value"]


def questions(audit):
    return [each for each in audit._summary.questions if each.column == "seismic_system"]


def test_mccormac_d2_shear_of_an_intermediate_frames_column():
    # The book reads Mn = 232.1 kip-ft off a chart. Its bars were not seen: these are on two faces.
    column = COLUMN | {"b": 16, "h": 16, "bars": "6#9", "bars_b": 3, "ties": "#3@8", "legs": 2}
    column |= {"cover": 1.561, "Pu": 120, "seismic_system": "intermediate"}
    audit = check(columns=column)
    assert result(audit, "seismic.column_shear").value == pytest.approx(38.68, rel=0.01)


def test_aci_handbook_wall_2_confinement_taken_as_a_column():
    column = SPECIAL_COLUMN | {"b": 16, "h": 34, "bars": "10#8", "bars_b": 2, "fc": 5000, "Pu": 100}
    audit = check(columns=without(column, "legs") | {"legs_h": 2, "legs_b": 5})
    found = worked(audit, "C1", "seismic.column_confinement")
    assert found["Ach"] == 403
    assert found["(Ash/s·bc)min"] == pytest.approx(0.00875, rel=0.01)
    # The handbook's 2.3 legs of 0.2 in² is 2.27, rounded.
    assert result(audit, "seismic.column_confinement").limit == pytest.approx(0.4548, rel=0.01)
    found = worked(audit, "C1", "seismic.column_hoop_spacing")
    assert (found["hx"], found["so"]) == (11, 5)


def test_a_beams_shear_agrees_with_a_second_calculation():
    draw, beams, expected = random.Random(18), [], {}
    for number in range(40):
        b, h, size = draw.choice([16, 20, 24]), draw.choice([24, 30, 36]), draw.choice([*SIZES])
        top, bottom, fc = draw.randint(3, 5), draw.randint(2, 4), draw.choice([3000, 5000, 9000])
        fy, flange = draw.choice([60000, 80000]), draw.choice([b, b + 20])
        system = draw.choice(["special", "intermediate"])
        area, inset = SIZES[size][0], 2 + SIZES[size][1] / 2
        stress = fy * (1.25 if system == "special" else 1)
        moments = (
            hand.moment(shape, h, [(near * area, h - inset), (far * area, inset)], fc, stress)
            for shape, near, far in [
                (hand.rectangle(b), top, bottom),
                (hand.tee(b, flange, 4), bottom, top),
            ]
        )
        expected[f"B{number}"] = sum(moments) / 288_000 + 24
        own = {"id": f"B{number}", "b": b, "h": h, "fc": fc, "fy": fy, "bf": flange, "hf": 4}
        own |= {"top_bars": f"{top}#{size}", "bottom_bars": f"{bottom}#{size}"}
        beams.append(without(SPECIAL_BEAM, "end_stirrups") | own | {"seismic_system": system})
    found = values(check(beams=beams), "seismic.beam_shear")
    assert found.to_dict() == pytest.approx(expected, rel=0.002)


def test_a_columns_shear_agrees_with_a_second_calculation_over_its_range_of_load():
    draw, columns, expected = random.Random(7), [], {}
    for number in range(16):
        side, size = draw.choice([18, 24, 32]), draw.choice([*SIZES])
        fc, along = draw.choice([4000, 7000]), draw.randint(3, 5)
        area, inset, count = SIZES[size][0], 2 + SIZES[size][1] / 2, 4 * along - 4
        low, high = sorted(draw.uniform(-0.05, 0.55) * side**2 * fc for _ in range(2))
        own = {"id": f"C{number}", "bars": f"{count}#{size}", "fc": fc}
        own |= {"Pu": round(high / 1000, 3), "Pu_min": round(low / 1000, 3)}
        if number % 2:
            shape, own["diameter"] = hand.circle(side), side
            layouts = [hand.ring_layers(side, inset, area, count, turn) for turn in (0, 0.5)]
        else:
            shape, own["b"], own["h"], own["bars_b"] = hand.rectangle(side), side, side, along
            layouts = [hand.column_layers(side, inset, area, along, along)]
        loads = [low + (high - low) * step / 30 for step in range(31)]
        peak = max(hand.moment(shape, side, own, fc, 75000, p) for own in layouts for p in loads)
        expected[own["id"]] = 2 * peak / 144_000
        columns.append(without(SPECIAL_COLUMN, "b", "h", "bars_b") | own)
    found = values(check(columns=columns), "seismic.column_shear")
    assert found.to_dict() == pytest.approx(expected, rel=0.005)


def test_a_table_of_forces_gives_the_range_of_axial_load():
    forces = [
        {"id": "C1", "case": case, "Pu": load, "Mux": 100, "Vuy": 20}
        for case, load in [("U1", 1400), ("U2", 100)]
    ]
    audit = check(columns=SPECIAL_COLUMN, forces=forces)
    found = result(audit, "seismic.column_shear")
    # The peak of Mpr lies between the two, and under the lesser load the concrete carries nothing.
    assert found.value == pytest.approx(2 * 933.8 / 12, rel=0.001)
    assert found.limit == pytest.approx(0.75 * 0.8 * 60 * 21.436 / 4, rel=0.001)
    assert "Pu_min" not in [each.column for each in audit._summary.questions]


@pytest.mark.parametrize("name", ["b", "span", "top_bars", "stirrups", "legs", "w_gravity", "fc"])
def test_a_special_beam_that_lacks_an_input_is_incomplete_and_names_it(name):
    audit = check(beams=without(SPECIAL_BEAM, name))
    seismic = audit.results[audit.results["clause"].str.startswith("seismic.")]
    assert audit.exit_code == 3
    assert seismic[seismic["status"] == "incomplete"]["message"].str.contains(name).any()
    assert not audit.not_checked["clauses"].astype(str).str.contains("seismic").any()


@pytest.mark.parametrize("name", ["height", "Pu", "ties", "legs", "bars"])
def test_a_special_column_that_lacks_an_input_is_incomplete_and_names_it(name):
    audit = check(columns=without(SPECIAL_COLUMN | {"Pu": 400}, name))
    seismic = audit.results[audit.results["clause"].str.startswith("seismic.")]
    assert audit.exit_code == 3
    assert seismic[seismic["status"] == "incomplete"]["message"].str.contains(name).any()
    assert not audit.not_checked["clauses"].astype(str).str.contains("seismic").any()


def test_a_sound_special_frame_passes():
    assert check(beams=SPECIAL_BEAM, columns=SPECIAL_COLUMN | {"Pu": 400}).exit_code == 0


@pytest.mark.parametrize("system", ["special", "intermediate", "ordinary", "gravity"])
def test_a_code_without_seismic_clauses_decides_nothing(system):
    beam = without(SPECIAL_BEAM, "end_stirrups", "w_gravity") | {"seismic_system": system}
    assert set(check(code="wsd", beams=beam).results["status"]) == {"incomplete"}


def test_the_projects_category_and_system_reach_the_members():
    project = "defaults: {seismic_category: D, columns: {seismic_system: special}}"
    audit = check(project=project, beams=BEAM, columns=COLUMN | {"Pu": 400})
    assert result(audit, "seismic.beam_system").status == "incomplete"
    assert result(audit, "seismic.column_confinement").status == "pass"


def test_a_flag_that_contradicts_the_projects_system_is_caught():
    beam = without(SPECIAL_BEAM, "seismic_system") | {"special_seismic": "yes"}
    audit = check(project="defaults: {seismic_system: gravity}", beams=beam)
    assert result(audit, "seismic.beam_proportions").status == "incomplete"
    assert "does not agree with seismic_system" in audit.summary


def load_cases(*names):
    return [{"id": "B1", "case": name, "M": 10, "V": 3} for name in names]


@pytest.mark.parametrize(
    ("forces", "project", "is_asked"),
    [
        (load_cases("D", "L", "EQX"), None, True),
        ([{"id": "B1", "case": "1.2D+1.0L+1.0Ex", "Mu": 50, "Vu": 10}], None, True),
        ([{"id": "B1", "case": "Seismic 2", "Mu": 50, "Vu": 10}], None, True),
        (load_cases("D", "Shake"), "loads: {cases: {Shake: E}}", True),
        (load_cases("D", "L"), "defaults: {seismic_category: C}", True),
        (load_cases("D", "L", "W"), None, False),
        (load_cases("D", "E"), "loads: {cases: {E: ignore}}", False),
        (load_cases("D", "E"), "defaults: {seismic_category: A}", False),
        (load_cases("D", "E"), "defaults: {seismic_system: ordinary}", False),
    ],
)
def test_an_earthquake_with_no_system_is_a_question_and_still_passes(forces, project, is_asked):
    audit = check(project=project, beams=without(BEAM, "Mu", "Vu"), forces=forces)
    assert len(questions(audit)) == is_asked
    assert ("seismic_system" in audit.summary) == is_asked
    assert audit.exit_code == 0


def test_end_stirrups_beside_mid_stirrups_are_still_a_zones():
    beam = without(BEAM, "stirrups", "Vu") | {"End stirrups": "#4@4", "Mid stirrups": "#4@10"}
    audit = check(beams=beam | {"Vu end": 90, "Vu mid": 20})
    assert (audit.exit_code, result(audit, "beam.shear").value) == (0, 90)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"end_stirrups": "#4@4"}, 3),
        ({"w_gravity": 2}, 3),
        ({"end_stirrups": "#4@4", "seismic_system": "ordinary"}, 0),
        ({"end_stirrups": "#4@12", "seismic_system": "ordinary"}, 3),
        ({"end_stirrups": "#3@4", "seismic_system": "ordinary"}, 3),
    ],
)
def test_seismic_inputs_that_no_clause_uses_are_not_ignored(change, code):
    assert check(beams=BEAM | change).exit_code == code


@pytest.mark.parametrize(
    ("tables", "column", "mended"),
    [
        ({"beams": SPECIAL_BEAM | {"end_stirrups": "#4@6"}}, "end_stirrups", "#4@5"),
        ({"beams": SPECIAL_BEAM | {"legs": 2}}, "legs", "3"),
        ({"columns": SPECIAL_COLUMN | {"Pu": 400, "end_ties": "#3@4"}}, "end_ties", "#3@3"),
        ({"columns": SPECIAL_COLUMN | {"Pu": 800, "legs": 3}}, "legs", "4"),
    ],
)
def test_a_fix_is_proposed_for_hoops_and_legs(tables, column, mended):
    dataset = check(**tables)._dataset
    table = dataset.tables[next(iter(tables))]
    (change,) = propose_fixes(dataset, table, table.rows.item[:1])[0]
    assert (change.column, change.new.strip()) == (column, mended)


def ordinary_job(code=None):
    beams = [without(BEAM, "Mu", "Vu") | {"id": f"B{n}", "h": 12 + 4 * n} for n in range(1, 4)]
    columns = [COLUMN | {"id": f"C{n}", "ties": f"#3@{8 * n}"} for n in range(1, 4)]
    forces = [
        {"id": row["id"], "case": case, "P": 150 * (row in columns), "M": 30, "V": 12}
        for row in beams + columns
        for case in ("D", "L", "E")
    ]
    return check(code=code, beams=beams, columns=columns, forces=forces)


def test_a_job_with_no_seismic_member_has_the_same_results_without_the_seismic_clauses(tmp_path):
    kept = [name for name in load_rulebook().clauses if not name.startswith("seismic.")]
    write(tmp_path, "pack.yaml", f"pack: {{name: Plain, extends: aci318-19, keeps: {kept}}}")
    whole, plain = ordinary_job(), ordinary_job(tmp_path)
    assert {"pass", "fail"} <= set(whole.results["status"])
    pd.testing.assert_frame_equal(whole.results, plain.results)
    pd.testing.assert_frame_equal(whole.not_checked, plain.not_checked)


def test_a_job_with_no_seismic_member_works_out_no_seismic_figure(monkeypatch):
    """Each clause stops at its `when`, which is what keeps such a job as quick as it was."""
    reached, name = set(), Frame._name
    monkeypatch.setattr(
        Frame, "_name", lambda self, node: reached.add(node.value) or name(self, node)
    )
    book = ordinary_job()._dataset.pack.book
    seismic = {
        own for (_, own), q in book.quantities.items() if "/seismic_" in q.place.document.name
    }
    elsewhere = {
        own for (_, own), q in book.quantities.items() if "/seismic_" not in q.place.document.name
    }
    found = [each for each in reached if each.name in seismic - elsewhere]
    assert found
    assert [each.name for each in found if each.type.kind != "truth"] == []
