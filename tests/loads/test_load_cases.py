"""No load case or component is lost, and none that relieves is counted on."""

import itertools
import random

import numpy as np
import pandas as pd
import pytest
from support import BEAM, check, result, worked, write

import rccheck
from rccheck.loads.patterns import acting_patterns

GIRDER = {k: v for k, v in BEAM.items() if k not in ("Mu", "Vu")} | {"top_bars": "3#8"}
POST = {
    "id": "C1",
    "b": 18,
    "h": 18,
    "bars": "8#9",
    "bars_b": 3,
    "bars_h": 3,
    "ties": "#4@12",
    "cover": 1.5,
    "fc": 5000,
    "fy": 60000,
}


def typed(*rows):
    """Each row is a case's name, its case type, its moment and perhaps its step."""
    return [
        dict(zip(("case", "case_type", "M", "step"), row, strict=False), id="B1") for row in rows
    ]


def flexure(forces, **more):
    return result(check(beams=GIRDER, forces=forces, **more), "beam.flexure")


def listing(**formulas):
    terms = [(n, case, f) for n, own in formulas.items() for case, f in own.items()]
    return [{"name": name, "case": case, "factor": factor} for name, case, factor in terms]


def check_with_list(forces, formulas, **tables):
    frames = {"forces": forces, "combinations": listing(**formulas)} | tables
    return rccheck.check({name: pd.DataFrame(rows) for name, rows in frames.items()}, units="us")


def test_a_modal_time_history_is_a_load_and_a_mode_is_not():
    forces = typed(
        ("Dead", "LinStatic", 40),
        ("EQ", "LinModHist", 30, "Max"),
        ("EQ", "LinModHist", -95, "Min"),
        ("Shapes", "LinModRitz", 9000),
    )
    assert flexure(forces).value == pytest.approx(1.2 * 40 + 95)


def test_a_nonlinear_case_is_checked_when_named_and_asked_about_when_not():
    forces = typed(("U1", "Combination", 100), ("U2 NL", "NonStatic", 110))
    assert flexure(forces, project="loads: {factored: [U*]}").value == 110
    assert "'U2 NL' is nonlinear" in flexure(forces).message
    assert flexure(forces, project="loads: {cases: {U2 NL: ignore}}").status == "pass"


def test_a_pattern_for_combinations_does_not_pick_a_load_case():
    forces = typed(("DCon1", "Combination", 100), ("Dead", "LinStatic", 170))
    assert flexure(forces, project="loads: {factored: [D*]}").value == 100


@pytest.mark.parametrize(
    ("names", "status"),
    [
        (["Dead", "Live"], "incomplete"),
        (["DL", "LL", "Crane"], "incomplete"),
        (["self weight", "L1", "L2"], "incomplete"),
        (["Live"], "incomplete"),
        (["Gravity", "Wind", "Seismic"], "pass"),
        (["S1", "S2"], "pass"),
    ],
)
def test_load_types_under_a_factored_header_are_asked_about(names, status):
    forces = [{"id": "B1", "case": name, "Mu": 90} for name in names]
    assert flexure(forces).status == status
    assert flexure(forces, project="loads: {factored: ['*']}").status == "pass"


def test_load_cases_are_combined_beside_a_service_combination():
    forces = typed(("Dead", "LinStatic", 100), ("Live", "LinStatic", 70), ("S", "Combination", 170))
    for project in (None, "loads: {cases: {S: ignore}}"):
        assert flexure(forces, project=project).value == pytest.approx(232)
    assert flexure(forces, project="loads: {factored: S}").value == 170


@pytest.mark.parametrize(("moment", "status"), [(60, "pass"), (190, "incomplete")])
def test_an_untyped_case_beside_combinations_must_be_small_enough_to_be_in_one(moment, status):
    assert (
        flexure(typed(("U1", "Combination", 120), ("Hoist", "LinStatic", moment))).status == status
    )


@pytest.mark.parametrize(
    ("formulas", "status"),
    [
        ({"U1": {"Dead": 1.4}}, "incomplete"),
        ({"U1": {"Dead": 1.4}, "U9": {"Hoist": 1.6}}, "incomplete"),
        ({"U1": {"Dead": 1.4, "Plant": 1}, "Plant": {"Hoist": 1.6}}, "pass"),
    ],
)
def test_the_models_list_shows_whether_a_case_is_held(formulas, status):
    forces = typed(("U1", "Combination", 120), ("Hoist", "LinStatic", 20))
    assert (
        result(check_with_list(forces, formulas, beams=[GIRDER]), "beam.flexure").status == status
    )


def test_one_case_described_two_ways_counts_for_both_members():
    forces = [
        {"id": id, "case": case, "case_type": kind if case == "D" else None, "M": 50}
        for id, kind in (("B1", "LinStatic"), ("B2", None))
        for case in "DL"
    ]
    audit = check(beams=[GIRDER, GIRDER | {"id": "B2"}], forces=forces)
    assert [result(audit, "beam.flexure", id).value for id in ("B1", "B2")] == [140, 140]


@pytest.mark.parametrize("count", [2, 4, 12, 30])
def test_live_cases_that_relieve_are_left_out(count):
    live = [(-1) ** n * (7 + n % 5) for n in range(count)]
    forces = typed(
        ("D", None, 60), ("SDL", None, -10), *((f"L{n}", None, m) for n, m in enumerate(live))
    )
    found = flexure(forces)
    assert found.value == pytest.approx(1.2 * 50 + 1.6 * sum(m for m in live if m > 0))
    assert "1.6L0 " in found.case
    assert "1.6L1 " not in found.case


def test_a_column_is_judged_on_the_worst_choice_of_live_cases():
    rng = random.Random(7)
    ends = [rng.sample(range(-45, 45), 3) for _ in range(6)]
    cases = {"D": [260, 40, 25]} | {f"L{n}": own for n, own in enumerate(ends)}
    forces = [
        dict(zip(("P", "Mx", "My"), own, strict=True), id="C1", case=c) for c, own in cases.items()
    ]
    totals = [1.4 * np.array(cases["D"])] + [
        1.2 * np.array(cases["D"]) + 1.6 * np.dot(on, ends)
        for on in itertools.product((0, 1), repeat=6)
    ]
    every = [dict(zip(("Pu", "Mux", "Muy"), own, strict=True), id="C1") for own in totals]
    ratios = [
        result(check(columns=POST, forces=f), "column.strength").ratio for f in (forces, every)
    ]
    assert ratios[0] == pytest.approx(ratios[1])


@pytest.mark.parametrize("flat", [False, True])
def test_the_choices_reach_furthest_in_every_direction_and_are_few(flat):
    rng = np.random.default_rng(3)
    vectors = rng.integers(-3, 4, (12, 3)).astype(float)
    if flat:
        vectors[:, 2] = vectors[:, 0]
    forces = {name: vectors[None, :, n] for n, name in enumerate(("P", "M", "My"))}
    acting = np.unique(acting_patterns(forces, 1, 12)[1], axis=0)
    along = vectors @ rng.normal(size=(3, 500))
    assert (acting @ along).max(axis=0) == pytest.approx(np.maximum(along, 0).sum(axis=0))
    assert len(acting) < 12**2


def test_a_fault_in_one_live_case_does_not_hide_a_failure_under_the_others():
    assert flexure(typed(("D", None, 90), ("L1", None, 90), ("L2", None, None))).status == "fail"


def column_forces(audit):
    figures = worked(audit, "C1", "column.strength")
    return figures["Pu"], abs(figures["Mux"])


@pytest.mark.parametrize(
    "case",
    [{"case": "E", "case_type": "Response Spectrum"}, {"case": "RSX"}, {"case": "EQ Spec-Y"}],
)
def test_a_spectrum_case_has_no_signs(case):
    forces = [{"id": "C1", "case": "D", "P": 100, "M": 80}, {"id": "C1", "P": 70, "M": 150} | case]
    audit = check(columns=POST, forces=forces, project=f"loads: {{cases: {{{case['case']}: E}}}}")
    assert column_forces(audit) == pytest.approx((120 - 70, 96 + 150))


def test_a_combination_that_holds_a_spectrum_is_an_envelope():
    plus = {"id": "C1", "case": "1.2D+RSX", "Pu": 190, "Mux": 246}
    minus = {"id": "C1", "case": "1.2D-RSX", "Pu": 50, "Mux": -54}
    assert column_forces(check(columns=POST, forces=[plus, minus])) == (50, 246)
    assert "Max and its Min" in result(check(columns=POST, forces=plus), "column.strength").message
    formulas = {"A": {"D": 1.2, "RSX": 1}, "B": {"D": 1.2, "RSX": -1}}
    forces = [plus | {"case": "A"}, minus | {"case": "B"}]
    assert column_forces(check_with_list(forces, formulas, columns=[POST])) == (50, 246)


@pytest.mark.parametrize(
    ("forces", "named"),
    [
        ({"Pu": 300, "Mux": 40, "Mu_neg": 400}, "Mu_neg"),
        ({"Pu": 300, "Mux": 40, "Mu": 400}, "both Mux and Mu"),
        ({"Pu": 300, "Mux": 40, "P": 4000}, "unfactored P"),
    ],
)
def test_a_component_that_is_not_checked_is_named(forces, named):
    audit = check(columns=POST, forces=forces | {"id": "C1"})
    assert named in result(audit, "input.unused").message
    assert audit.exit_code == 3


def test_one_force_under_two_names_is_not_lost():
    forces = [{"id": "B1", "case": "D", "M": 50}, {"id": "B1", "case": "L", "M": 0, "Mx": 100}]
    assert flexure(forces).value == pytest.approx(220)


def test_forces_with_no_schedule_leave_the_run_incomplete():
    audit = check(
        slabs={"id": "S1", "h": 6, "cover": 1, "bottom_bars": "#4@9"},
        forces={"id": "B1", "Mu": 100},
    )
    assert "were not used" in repr(audit)
    assert audit.exit_code == 3


def write_forces(folder, as_export, cases):
    lines = ["id,case,case_type,station,P,V,M,My"]
    if as_export:
        lines = [
            "TABLE:  Element Forces - Frames,,,,,,,",
            "Frame,Output Case,Case Type,Station,P,V2,M3,M2",
            ",,,ft,kip,kip,kip-ft,kip-ft",
        ]
    for (name, kind), points in cases.items():
        for (id, station), (p, *rest) in points.items():
            lines.append(
                ",".join(map(str, [id, name, kind, station, -p if as_export else p, *rest]))
            )
    write(folder, "forces.csv", "\n".join(lines) + "\n")


@pytest.mark.parametrize(("seed", "as_export"), [(1, False), (2, True)])
def test_adding_a_combination_or_a_variable_case_never_clears_a_failure(tmp_path, seed, as_export):
    rng = random.Random(f"{seed} {as_export}")
    marks = [f"{letter}{n}" for letter in "BC" for n in range(6)]
    for name, member in (("beams", GIRDER), ("columns", POST | {"height": 12})):
        rows = [member | {"id": mark} for mark in marks if mark[0] == member["id"][0]]
        pd.DataFrame(rows).to_csv(tmp_path / f"{name}.csv", index=False)

    def forces(size, axial=0):
        def one(mark):
            p, v, m, my = (round(rng.uniform(-size, size), 1) for _ in range(4))
            return (axial + p, v / 8, m, my / 2) if mark[0] == "C" else (0, v / 4, m, 0)

        return {(mark, station): one(mark) for mark in marks for station in (0, 12)}

    cases = {("Dead", "LinStatic"): forces(150, 250), ("Live", "LinStatic"): forces(90)}
    more = [(name, "LinStatic") for name in ("L2", "L3", "L4", "L5", "Snow", "Wx", "Hoist")]
    more += [("U1", "Combination"), ("EQ", "LinRespSpec")]
    failed = set()
    for case in [None, *rng.sample(more, len(more))]:
        if case:
            cases[case] = forces(25)
        write_forces(tmp_path, as_export, cases)
        results = rccheck.check(tmp_path, units="us").results
        now = {(row.id, row.clause) for row in results[results.status == "fail"].itertuples()}
        assert failed <= now, case
        failed = now
    assert {"beam.flexure", "column.strength"} <= {clause for _, clause in failed}
