"""Forces in the layouts of STAAD.Pro, Robot, Midas and SAF. Every table here is invented."""

import random

import pytest
from program_files import BEAM, COLUMN, HEADERS, run, zoned_beam
from support import result, statuses, worked

import rccheck

STAAD = "Beam,L/C,Node,Fx (kN),Fy (kN),Fz (kN),Mx (kNm),My (kNm),Mz (kNm)\n"
# A fixed span under gravity: both end shears act upward, and the end moments oppose each other.
STAAD_ENDS = STAAD + (
    "7,1 DEAD LOAD,12,0,50,0,0,0,40\n,,5,0,60,0,0,0,-70\n"
    ",2 LL,12,0,20,0,0,0,10\n,,5,0,25,0,0,0,-20\n"
)
ROBOT = "Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"
MIDAS = (
    "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),"
    "Moment-z (kN*m)\n"
)
MIDAS_SIGNS = "files: [., {path: forces.csv, columns: {P: '- D', M: H}}]"


def unused(audit):
    return " ".join(audit.results[audit.results["clause"] == "input.unused"]["message"])


def test_staads_end_forces_turn_at_the_far_node(tmp_path):
    beams = zoned_beam("3T20,2T16", "2T16,3T20", "3T20,2T16")
    audit = run(tmp_path, beams=beams, forces=STAAD_ENDS)
    assert result(audit, "beam.flexure").status == "incomplete"
    found = result(run(tmp_path, beams=BEAM, forces=STAAD_ENDS), "beam.flexure")
    assert (found.value, found.case[:8]) == (pytest.approx(1.2 * 70 + 1.6 * 20), "top face")
    assert "not tried on a real file" in repr(audit)


def test_a_column_is_in_compression_at_both_of_staads_nodes(tmp_path):
    forces = STAAD + "9,DL,1,1000,10,0,0,0,12\n,,2,-990,-10,0,0,0,12\n"
    audit = run(tmp_path, columns=COLUMN, forces=forces)
    assert worked(audit, "9", "column.strength")["Pu"] == pytest.approx(1400)
    assert audit.exit_code == 0


def test_staads_second_spelling_and_a_row_of_units(tmp_path):
    forces = (
        "Beam,L/C,Node,Axial Force,Shear-Y,Shear-Z,Torsion,Moment-Y,Moment-Z\n"
        ",,,kip,kip,kip,kip-ft,kip-ft,kip-ft\n7,DL,1,0,10,0,0,0,50\n7,DL,2,0,-4,0,0,0,0\n"
    )
    audit = run(tmp_path, beams=BEAM, forces=forces)
    assert result(audit, "beam.flexure").value == pytest.approx(1.4 * 50 * 1.355818)
    assert audit.exit_code == 0  # a cantilever: its shear never passes through zero


def test_a_sorted_table_of_end_forces_decides_nothing(tmp_path):
    rows = ["7,DL,5,0,60,0,0,0,-170", "7,LL,5,0,25,0,0,0,-20", "7,LL,12,0,20,0,0,0,10"]
    audit = run(tmp_path, beams=BEAM, forces=STAAD + "\n".join([*rows, "7,DL,12,0,50,0,0,0,40"]))
    assert result(audit, "beam.flexure").status == "incomplete"
    assert "without sorting it" in unused(audit)


def test_end_forces_alone_leave_the_midspan_open(tmp_path):
    audit = run(tmp_path, beams=BEAM, forces=STAAD_ENDS)
    assert audit.exit_code == 3
    assert "two ends only" in unused(audit)
    with_moment = BEAM.replace("cover", "cover,Mu").replace(",40", ",40,130")
    audit = run(tmp_path, beams=with_moment, forces=STAAD_ENDS)
    assert (audit.exit_code, result(audit, "beam.flexure").value) == (0, 130)


def test_staads_section_forces_hog_when_positive(tmp_path):
    forces = "Beam,L/C,Dist m,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n" + (
        "7,101 1.2DL+1.6LL,0,0,90,0,0,0,120\n,,3,0,0,0,0,0,-60\n,,6,0,-90,0,0,0,100\n"
    )
    audit = run(tmp_path, beams=BEAM, forces=forces)
    found = result(audit, "beam.flexure")
    assert (found.value, found.case[:16], audit.exit_code) == (120, "top face, at 0 m", 0)


def test_end_forces_give_what_the_same_forces_do_in_our_own_signs(tmp_path):
    rng = random.Random(14)
    beams, theirs, ours = [HEADERS], [STAAD.strip()], ["id,case,zone,P,V,M"]
    for mark in range(1, 25):
        beams.append(f"{mark},300,500,4T20,2T20,T10@150,30,420,40")
        start, end = rng.sample(range(99), 2)
        for case in ("DL", "LL"):
            for node, zone, sign in ((start, "left", 1), (end, "right", -1)):
                p, v, m = (rng.randint(-60, 60) for _ in range(3))
                keys = f"{mark if case == 'DL' else ''},{case}" if sign == 1 else ","
                theirs.append(f"{keys},{node},{sign * p},{sign * v},0,0,0,{-sign * m}")
                ours.append(f"{mark},{case},{zone},{p},{v},{m}")
    audits = [run(tmp_path, beams="\n".join(beams), forces="\n".join(f)) for f in (theirs, ours)]
    first, second = (a.results.query("clause in ['beam.flexure', 'beam.shear']") for a in audits)
    assert first["ratio"].notna().sum() == 48
    assert first["ratio"].tolist() == pytest.approx(second["ratio"].tolist())


def test_robots_compound_key_and_its_mark_of_a_combination(tmp_path):
    forces = ROBOT + (
        "7/ 3/ 1;0;0;40,0;0;-50,0;0\n7/ 3/ 5 (C);0;0;90,5;0;-130,5;0\n"
        "7/ 4/ 1;0;0;10,0;0;20,0;0\n7/ 4/ 5 (C);0;0;20,0;0;30,0;0\n"
    )
    audit = run(tmp_path, beams=BEAM, forces=forces)
    found = result(audit, "beam.flexure")
    assert (found.value, found.case, audit.exit_code) == (130.5, "top face, 5 (C)", 0)


def test_robots_axes_on_a_column(tmp_path):
    forces = ROBOT.replace("Node", "Point") + "9/ 1/ 5 (C);900;7;11;0;60;25\n"
    figures = worked(run(tmp_path, columns=COLUMN, forces=forces), "9")
    assert [figures[name] for name in ("Pu", "Mux", "Muy")] == [900, 60, 25]


def test_midas_parts_fall_in_their_zones(tmp_path):
    parts = {"I[3]": -120, "1/4": 10, "2/4": 100, "3/4": 10, "J[4]": -60}
    rows = [f"7,gLCB1(CB),{part},0,0,{m / 2},0,{m},0\n" for part, m in parts.items()]
    beams = zoned_beam("3T20,2T20", "2T20,3T20", "2T20,2T20")
    audit = run(tmp_path, MIDAS_SIGNS, beams=beams, forces=MIDAS + "".join(rows))
    found = result(audit, "beam.flexure")
    assert (found.value, found.status) == (120, "pass")


def test_midas_sizes_without_signs_act_both_ways(tmp_path):
    forces = MIDAS + "7,ENV(all),2/4,0,0,50,0,120,0\n"
    project = f"{MIDAS_SIGNS}\nloads: {{factored: ['ENV*']}}"
    audit = run(tmp_path, project, beams=BEAM.replace("3T20,3T20", "2T16,3T20"), forces=forces)
    found = result(audit, "beam.flexure")
    assert (found.status, found.case[:8]) == ("fail", "top face")


def test_a_sign_that_no_document_confirms_is_asked_for(tmp_path):
    with pytest.raises(rccheck.CheckError, match="no document confirms its signs"):
        run(tmp_path, beams=BEAM, forces=MIDAS + "7,DL,2/4,0,0,5,0,12,0\n")


def test_saf_names_a_case_or_a_combination(tmp_path):
    forces = (
        "Result on,Member,Member Rib,Result for,Load case,Load combination,Combination key,"
        "Section at [m],Index,N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\n"
        "On beam,7,,Load case,Dead,,,3,1,0,0,5,0,100,0\n"
        "On beam,7,,Load combination,,CO1,,3,1,0,0,5,0,135,0\n"
    )
    project = "files: [., {path: forces.csv, columns: {P: '- J', M: My}}]"
    audit = run(tmp_path, project, beams=BEAM, forces=forces)
    assert result(audit, "beam.flexure").value == pytest.approx(140)
    assert set(statuses(audit).values()) == {"pass"}


def test_another_programs_table_is_not_given_staads_signs(tmp_path):
    forces = "Beam,LC,Distance m,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n7,DL,3,0,9,0,0,0,60\n"
    with pytest.raises(rccheck.CheckError, match="own axes"):
        run(tmp_path, beams=BEAM, forces=forces)
