"""A schedule against the steel that a program's design asks for. Every table here is invented."""

import math

import pytest
from program_files import BEAM, etabs_forces, run, zoned_beam
from support import result

import rccheck

T20, T16, T10 = (math.pi * size**2 / 4 for size in (20, 16, 10))
LEG = T10 / 150 * 1000  # mm² a metre
ZONES = ("End-I", "Middle", "End-J")
SUMMARY = (
    "Story,BayID,SecID,StnLoc,Status,AsTopCombo,AsMinTop,AsTop,AsBotCombo,AsMinBot,AsBot,VCombo,"
    "VRebar\n"
)


def flexure(*steel, status=""):
    """Each zone's top and bottom steel."""
    rows = [
        f"7,{zone},U1,-20,{top},U2,20,{bottom},{status}\n"
        for zone, (top, bottom) in zip(ZONES, steel, strict=True)
    ]
    return (
        "TABLE:  Concrete Beam Flexure Envelope - ACI 318-19\n"
        "Label,Location,-ve Moment Combo,-ve Moment,As Top,+ve Moment Combo,+ve Moment,As Bot,"
        f"Status\n,,,kN-m,mm²,,kN-m,mm²,\n{''.join(rows)}"
    )


def shear(*steel):
    """Each zone's Av/s, At/s and Al."""
    rows = [
        f"7,{zone},U3,50,{av},U4,1,{at},U5,1,{al}\n"
        for zone, (av, at, al) in zip(ZONES, steel, strict=True)
    ]
    return (
        "TABLE:  Concrete Beam Shear Envelope - ACI 318-19\n"
        "Label,Location,Shear Design Combo,Shear Force,VRebar (Av/s),TTrnCombo,"
        "Torsion for TTrnRebar,TTrnRebar (At/s),TLngCombo,Torsion for TLngRebar,TLngRebar (Al)\n"
        f",,,kN,mm²/m,,kN-m,mm²/m,,kN-m,mm²\n{''.join(rows)}"
    )


def test_each_zone_and_face_meets_its_own_requirement(tmp_path):
    beams = zoned_beam("3T20,3T16", "3T16,3T20", "3T20,3T16")
    audit = run(tmp_path, beams=beams, flexure=flexure((900, 450), (450, 880), (800, 590)))
    found = result(audit, "beam.required_steel")
    assert (found.status, found.ratio) == ("pass", pytest.approx(590 / (3 * T16), rel=1e-3))
    assert all(word in found.case for word in ("right", "bottom", "U2"))
    assert result(audit, "beam.flexure").value == 20


def test_torsion_adds_to_the_shear_and_bending_of_its_own_place(tmp_path):
    audit = run(
        tmp_path,
        beams=BEAM,
        flexure=flexure((900, 300), (300, 900), (500, 300)),
        shear=shear((800, 0, 0), (300, 0, 0), (400, 250, 1000)),
    )
    assert result(audit, "beam.required_stirrups").ratio == pytest.approx(400 / LEG, rel=1e-3)
    found = result(audit, "beam.required_torsion")
    assert found.ratio == pytest.approx(1000 / (6 * T20 - 800), rel=1e-3)
    assert audit.exit_code == 0
    audit = run(tmp_path, shear=shear((800, 0, 0), (300, 0, 0), (400, 350, 0)))
    found = result(audit, "beam.required_torsion")
    assert (found.status, found.ratio) == ("fail", pytest.approx((350 + 200) / LEG, rel=1e-3))


@pytest.mark.parametrize(("top", "status"), [("O/S", ""), ("", ""), (500, "O/S #3")])
def test_an_overstress_or_a_blank_is_never_a_pass(tmp_path, top, status):
    table = flexure((top, 300), (300, 300), (300, 300), status=status)
    audit = run(tmp_path, beams=BEAM, flexure=table)
    assert audit.exit_code == 3
    assert "incomplete" in set(audit.results["status"])


@pytest.mark.parametrize("code", ["aci318-14", "wsd"])
def test_the_comparison_is_made_under_every_code(tmp_path, code):
    summary = SUMMARY + ",7,B30,0.2,No Message,U2,0.00044,0.0015,U2,0.00044,0.0007,U2,0.0006\n"
    audit = run(tmp_path, f"code: {code}", beams=BEAM, summary=summary)
    assert result(audit, "beam.required_steel").ratio == pytest.approx(1500 / (3 * T20), rel=1e-3)


def test_the_least_steel_counts_and_a_summary_borrows_no_moment(tmp_path):
    beams = zoned_beam("3T20,3T16", "3T16,3T20", "3T20,3T16")
    rows = [f",7,B30,{at},No Message,U2,440,100,U2,440,100,U2,0.3\n" for at in (0.2, 3.1, 5.8)]
    forces = etabs_forces(("U2,Combination", 140))
    audit = run(tmp_path, beams=beams, summary=SUMMARY + "".join(rows), forces=forces)
    assert result(audit, "beam.required_steel").ratio == pytest.approx(440 / (3 * T16), rel=1e-3)
    assert audit.exit_code == 0


def test_a_summary_whose_unit_is_in_doubt_is_not_guessed(tmp_path):
    summary = SUMMARY + ",7,B30,1,No Message,U2,0.8,2.1,U2,0.8,1.1,U2,0.03\n"
    with pytest.raises(rccheck.CheckError, match="no usable unit"):
        run(tmp_path, beams=BEAM, summary=summary)


@pytest.mark.parametrize("title", ["", "TABLE:  Concrete Column Summary - ACI 318-14\n"])
def test_a_column_summary_is_neither_a_schedule_nor_passed_over(tmp_path, title):
    table = f"{title}Story,Column,Section,PMMCombo,As,b,h\nL1,C1,C40,U1,1600,400,400\n"
    audit = run(tmp_path, beams=BEAM, design=table)
    assert audit.exit_code == 3
    assert "holds required steel" in repr(audit)
    assert set(audit.results["id"]) == {"7"}
