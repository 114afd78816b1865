"""Which of an export's cases are combinations, and which of those are for strength."""

import pytest
from program_files import BEAM, COLUMN, etabs_forces, run
from support import result, worked

import rccheck


def untyped(*cases):
    return etabs_forces(*cases, header="Load Case/Combo")


def moment(audit):
    found = result(audit, "beam.flexure")
    return found.status if found.status == "incomplete" else pytest.approx(found.value)


@pytest.mark.parametrize("name", ["1.2D+1.6L", "1.2 Dead + 1.6 Live", "1.4DL", "0.9D-1.0WX"])
@pytest.mark.parametrize("stated", ["", "loads: {cases: {1.4DL: D}}"])
def test_a_name_that_spells_a_combination_is_not_factored_again(tmp_path, name, stated):
    assert moment(run(tmp_path, stated, beams=BEAM, forces=untyped((name, 92)))) == 92


@pytest.mark.parametrize("name", ["D+L", "D + L", "DL+LL"])
def test_a_sum_of_loads_is_not_one_more_dead_load(tmp_path, name):
    forces = untyped(("Dead", 50), ("Live", 20), (name, 70))
    assert moment(run(tmp_path, beams=BEAM, forces=forces)) == 92


@pytest.mark.parametrize("name", ["W+L", "S+D", "D&L", "D/L", "DL+SDL", "COMB2"])
def test_another_name_beside_a_spelt_combination_is_not_lost(tmp_path, name):
    audit = run(tmp_path, beams=BEAM, forces=untyped(("1.4D", 100), (name, 110)))
    assert moment(audit) in ("incomplete", 110)


@pytest.mark.parametrize("name", ["SLS", "Service 1", "D+L", "D+0.75L+0.45W"])
def test_service_combinations_alone_do_not_check_strength(tmp_path, name):
    forces = etabs_forces((f"{name},Combination", 70))
    assert moment(run(tmp_path, beams=BEAM, forces=forces)) == "incomplete"
    forces = etabs_forces((f"{name},Combination", 70), ("U1,Combination", 92))
    assert moment(run(tmp_path, forces=forces)) == 92


def test_a_service_combination_is_known_by_its_factors(tmp_path):
    listed = "name,formula\nU2,1.2D+1.6L\nC1,D+L\n"
    forces = etabs_forces(("C1,Combination", 70))
    assert moment(run(tmp_path, beams=BEAM, forces=forces, combinations=listed)) == "incomplete"


@pytest.mark.parametrize(("drift", "expected"), [(100, 92), (200, "incomplete")])
def test_the_models_own_mark_of_strength_is_used(tmp_path, drift, expected):
    listed = (
        "TABLE:  Load Combinations\nCombo,Load,SF,Type,DSStrength\nText,Text,Unitless,Text,Yes/No\n"
        "C1,Dead,1.2,Linear Add,Yes\nC1,Live,1.6,,\nC2,Dead,1.3,Linear Add,No\n"
    )
    forces = etabs_forces(("C1,Combination", 92), ("C2,Combination", drift))
    assert moment(run(tmp_path, beams=BEAM, forces=forces, listed=listed)) == expected


def test_a_mapping_on_an_export_is_obeyed(tmp_path):
    project = "files: [., {path: forces.csv, columns: {id: Unique Name}}]"
    forces = etabs_forces(("U1,Combination", 92))
    assert moment(run(tmp_path, project, beams=BEAM.replace("\n7,", "\nU7,"), forces=forces)) == 92
    with pytest.raises(rccheck.CheckError, match="no column 'Mark'"):
        run(tmp_path, project.replace("Unique Name", "Mark"))


COLUMN_FORCES = (
    "TABLE:  Element Forces - Columns\nColumn,Output Case,Case Type,Station,P,V2,M2,M3\n"
    ",,,m,kN,kN,kN-m,kN-m\n9,U1,Combination,0,-900,5,30,70\n"
)


def test_a_mapped_column_keeps_its_programs_sign(tmp_path):
    project = "files: [., {path: forces.csv, columns: {P: P, M: M2, My: M3}}]"
    figures = worked(run(tmp_path, project, columns=COLUMN, forces=COLUMN_FORCES), "9")
    assert [figures[name] for name in ("Pu", "Mux", "Muy")] == [900, 30, 70]


def test_ignore_by_our_own_name_is_for_the_members_that_have_it(tmp_path):
    files = {"beams": BEAM, "columns": COLUMN, "more": COLUMN_FORCES}
    forces = etabs_forces(("U1,Combination", 92))
    audit = run(tmp_path, "ignore: [Muy]", forces=forces, **files)
    figures = worked(audit, "9")
    assert (figures["Mux"], figures["Muy"]) == (70, 0)
    assert "sets aside My" in repr(audit)
    assert moment(run(tmp_path, "ignore: [Mux]")) == 92  # a column's Mux is a beam's M3 too


def test_a_table_of_design_forces_holds_only_combinations(tmp_path):
    forces = untyped(("DConS2-1", 92)).replace("Element Forces", "Design Forces")
    assert moment(run(tmp_path, beams=BEAM, forces=forces)) == 92
