"""Forces on strips of slab. Every table here is invented."""

import pytest
from program_files import BEAM, SLAB, run
from support import result

STRIPS = (
    "TABLE:  Strip Forces\nStrip,Station,Location,OutputCase,CaseType,P,V2,T,M3,GlobalX,CutWidth\n"
    "Text,m,Text,Text,Text,kN,kN,kN-m,kN-m,m,m\n"
)


def strip(*stations, case="U1,Combination", torsion=0):
    """Each station's distance, moment and width."""
    return "".join(f"S1,{x},After,{case},0,30,{torsion},{m},9,{w}\n" for x, m, w in stations)


def test_a_strips_moment_is_divided_by_the_width_of_its_own_cut(tmp_path):
    audit = run(tmp_path, slabs=SLAB, strips=STRIPS + strip((0, -90, 3), (2, 50, 1.5), (4, 9, 3)))
    found = result(audit, "slab.flexure")
    assert (found.value, found.case[:19]) == (pytest.approx(50 / 1.5), "bottom face, at 2 m")
    assert result(audit, "slab.shear").value == pytest.approx(20)
    assert audit.exit_code == 0
    assert "not tried on a real file" in repr(audit)


def test_a_strips_load_cases_are_combined(tmp_path):
    rows = strip((0, -60, 2), case="Dead,LinStatic") + strip((0, -30, 2), case="Live,LinStatic")
    found = result(run(tmp_path, slabs=SLAB, strips=STRIPS + rows), "slab.flexure")
    assert (found.value, found.status) == (pytest.approx(1.2 * 30 + 1.6 * 15), "fail")


def test_a_strip_with_no_width_decides_nothing(tmp_path):
    audit = run(tmp_path, slabs=SLAB, strips=STRIPS + strip((0, -10, "")))
    assert result(audit, "slab.flexure").status == "incomplete"


def test_a_strips_twist_is_set_aside_for_slabs_alone(tmp_path):
    files = {"slabs": SLAB, "beams": BEAM, "forces": "id,Mu,Vu,Tu\n7,50,20,3\n"}
    audit = run(tmp_path, strips=STRIPS + strip((0, -30, 3), torsion=2), **files)
    assert audit.exit_code == 3
    (line,) = {m.split('"')[1] for m in audit.results["message"].dropna() if "ignore" in m}
    audit = run(tmp_path, line)
    assert (audit.exit_code, result(audit, "beam.torsion").value) == (0, 3)


@pytest.mark.parametrize(("last", "exit_code"), [(4, 0), (12, 3)])
def test_zones_need_a_strip_of_one_span(tmp_path, last, exit_code):
    header, row = SLAB.splitlines()
    slabs = f"{header},span,zone\n" + "".join(f"{row},4,{z}\n" for z in ("left", "mid", "right"))
    rows = strip((0, -30, 3), (last / 2, 30, 3), (last, -30, 3))
    assert run(tmp_path, slabs=slabs, strips=STRIPS + rows).exit_code == exit_code


def test_a_beam_does_not_take_a_strips_forces_unseen(tmp_path):
    beams = BEAM.replace("\n7,", "\nS1,")
    assert run(tmp_path, beams=beams, strips=STRIPS + strip((0, -30, 3))).exit_code == 3


def test_slabs_need_no_forces_where_there_are_no_strips(tmp_path):
    assert run(tmp_path, slabs=SLAB, beams=BEAM, forces="id,Mu,Vu\n7,50,20\n").exit_code == 0
