"""Offsets, angles, overwrites, bar sizes, piers and the sizes in sections' names."""

import pytest
from small_model import (
    Beam,
    assignments,
    concretes,
    forces,
    lines_asked_for,
    overwrites,
    run,
    schedule,
    sections,
    table,
)
from support import result, worked

OWN = ("B1", "L2", "")
COLUMN = Beam("C1", span=3.5)
UNSIZED = {
    "header": "Mark,Level,Frames,Top,Bottom,Stirrups,fy,Cover",
    "bars": "3T20,3T20,T10@150,420,40",
}


def column_forces(*stations):
    rows = [["L2", "C1", "U1", "Combination", x, -900, 50, 40] for x in stations]
    headers = "Story,Column,Output Case,Case Type,Station,P,V2,M3"
    return table("Element Forces - Columns", headers, ",,,,m,kN,kN,kN-m", rows)


def inputs(audit, mark):
    (sheet,) = audit._sheets(mark, None)
    return {step.title: step.figure for step in sheet.inputs}


def test_zones_are_measured_between_the_faces(tmp_path):
    # From 1 to 7 m, the middle third is 3 to 5 m. Counted from the joint it would end at 4.67.
    rows = [["L2", "B1", "U1", "Combination", x, m] for x, m in ((1, -9), (4.8, -95), (7, -99))]
    headers = "Story,Beam,Output Case,Case Type,Station,M3"
    model = table("Element Forces - Beams", headers, ",,,,m,kN-m", rows)
    beams = schedule(
        OWN,
        header="Mark,Level,Frames,Size,Top Left,Top Mid,Top Right,Bottom,Stirrups,fc,fy,Cover",
        bars="300x500,3T20,2T16,3T20,3T20,T10@150,30,420,40",
    )
    found = result(run(tmp_path, beams=beams, model=model), "beam.flexure")
    assert (found.status, found.value, found.case[:3]) == ("fail", 95, "mid")


def test_a_columns_height_comes_from_its_stations_its_length_or_its_offsets(tmp_path):
    def height(**files):
        return float(inputs(run(tmp_path, **files), "C1")["Clear height"])

    columns = "Mark,Level,Size,Bars,Ties,fc,fy,Cover\nC1,L2,400x400,4T25,T10@200,30,420,40\n"
    title, headers = "Frame Assignments - End Length Offsets", "Story,Label,Offset I,Offset J"
    assert height(columns=columns, model=column_forces(0, 2.9)) == 2.9
    assert height(members=assignments(COLUMN, kind="Column")) == 3.5
    assert height(ends=table(title, headers, ",,mm,mm", [["L2", "C1", 0, 700]])) == 2.8


def test_a_short_frame_of_a_mark_is_a_deep_beam_unless_it_is_no_whole_span(tmp_path):
    audit = run(tmp_path, beams=schedule(("G1", "L2", "B1")), model=forces(Beam("B1", span=1.5)))
    assert "deep beam" in result(audit, "beam.flexure").message
    assert run(tmp_path, "loads: {model_spans: no}").exit_code == 0


def test_a_row_that_is_its_own_frame_is_offered_the_models_span(tmp_path):
    audit = run(tmp_path, beams=schedule(OWN), model=forces(Beam("B1", span=1.5)))
    assert audit.exit_code == 0
    assert "that of B1 (L2), is 3.0 times its depth" in audit.summary
    audit = run(tmp_path, *lines_asked_for(audit.summary, "loads"))
    assert "deep beam" in result(audit, "beam.flexure").message


@pytest.mark.parametrize(("angle", "face"), [(0, "bottom"), (180, "top"), (-180, "top")])
def test_a_beam_that_is_upside_down_bends_the_other_way(tmp_path, angle, face):
    frame = Beam("B1", moments=(-10, 120, -10))
    audit = run(
        tmp_path, beams=schedule(OWN), model=forces(frame), members=assignments(frame, angle=angle)
    )
    found = result(audit, "beam.flexure")
    assert (found.value, found.case.split()[0]) == (120, face)


def test_an_overwrite_that_cannot_find_its_frame_is_not_lost(tmp_path):
    frame = Beam("B1")
    nameless = assignments(frame).replace("UniqueName", "Other")
    files = {"members": nameless, "shapes": sections(S=(300, 500)), "grades": concretes()}
    beams = schedule(OWN).replace(",30,", ",,")
    audit = run(tmp_path, beams=beams, weaker=overwrites(frame), **files)
    assert audit.exit_code == 3
    assert run(tmp_path, *lines_asked_for(audit.summary, "ignore")).exit_code == 0
    assert worked(run(tmp_path, members=assignments(frame)), "B1")["f′c"] == 20


@pytest.mark.parametrize(("material", "fc"), [("Default", 30), ("C20", 20)])
def test_sap2000_gives_its_materials(tmp_path, material, fc):
    audit = run(
        tmp_path,
        beams=schedule(("7", "", ""), **UNSIZED),
        members=table(
            "Frame Section Assignments",
            "Frame,AnalSect,MatProp",
            "Text,Text,Text",
            [[7, "S", material]],
        ),
        shapes=table(
            "Frame Section Properties 01 - General",
            "SectionName,Material,Shape,t3,t2",
            "Text,Text,Text,m,m",
            [["S", "C30", "Rectangular", 0.5, 0.3]],
        ),
        grades=table(
            "Material Properties 03b - Concrete Data",
            "Material,Fc",
            "Text,KN/m2",
            [["C30", 30000], ["C20", 20000]],
        ),
    )
    assert worked(audit, "7")["f′c"] == fc


@pytest.mark.parametrize(
    ("project", "files"),
    [
        ("bar_marks: mm", {}),
        (
            "",
            {
                "sizes": table(
                    "Reinforcing Bar Sizes", "Name,Diameter,Area", ",mm,mm²", [["#10", 10, 78.54]]
                )
            },
        ),
    ],
)
def test_a_columns_bars_ties_and_legs_come_from_the_model(tmp_path, project, files):
    bars = table(
        "Frame Section Property Definitions - Concrete Column Reinforcing",
        "Name,Is Designed?,Clear Cover to Ties,Number Bars 3-Dir,Number Bars 2-Dir,"
        "Longitudinal Bar Size,Tie Bar Size,Tie Bar Spacing,Number Ties 3-Dir,Number Ties 2-Dir",
        ",,mm,,,,,mm,,",
        [["S", "No", 40, 3, 4, 20, "#10", 150, 4, 3]],
    )
    model = {"members": assignments(COLUMN, kind="Column"), "shapes": sections(S=(400, 600))}
    model |= {"grades": concretes(), "rebar": bars, "model": column_forces(0, 3), **files}
    audit = run(tmp_path, f"defaults: {{fy: 420}}\n{project}", **model)
    given = inputs(audit, "C1")
    assert [given[f"Tie legs that run along {side}"] for side in "bh"] == ["4", "3"]
    assert given["Longitudinal bars"] == "10T20"
    assert given["Ties or spiral"][1:] == "10@150"


def test_piers_and_spandrels_give_their_sizes_and_forces(tmp_path):
    def ends(title, kind, label, places, p):
        headers = f"Story,{kind},Output Case,Case Type,Location,P,V2,M3"
        rows = [
            ["L2", label, "U1", "Combination", at, p, 90, m]
            for at, m in zip(places, (80, -110), strict=True)
        ]
        return table(title, headers, ",,,,,kN,kN,kN-m", rows)

    audit = run(
        tmp_path,
        beams=schedule(("LB", "L2", "S1"), **UNSIZED),
        walls="Mark,Level,Frames,Vert,Horiz,Curtains,fy,Cover\nW1,L2,P1,T12@200,T12@200,2,420,25\n",
        grades=concretes(),
        one=table(
            "Pier Section Properties",
            "Story,Pier,Width Bottom,Thickness Bottom,Material,CG Bottom Z,CG Top Z",
            ",,mm,mm,,m,m",
            [["L2", "P1", 3000, 250, "C20", 3, 6.2]],
        ),
        two=table(
            "Spandrel Section Properties",
            "Story,Spandrel,Length,Depth Left,Thickness Left,Material",
            ",,m,mm,mm,",
            [["L2", "S1", 2.6, 600, 250, "C30"]],
        ),
        three=ends("Pier Forces", "Pier", "P1", ("Top", "Bottom"), -500),
        four=ends("Spandrel Forces", "Spandrel", "S1", ("Left", "Right"), 0),
    )
    wall, beam = inputs(audit, "W1"), inputs(audit, "LB")
    assert [wall[n] for n in ("Length", "Thickness", "Clear height between floors")] == [
        "3",
        "250",
        "3.2",
    ]
    assert [beam[n] for n in ("Web width", "Overall depth", "Clear span")] == ["250", "600", "2.6"]
    assert (result(audit, "beam.flexure").value, result(audit, "wall.axial").value) == (110, 500)


@pytest.mark.parametrize(
    "names",
    [("B300X500-C30/37", "B350x600-C30/37"), ("V30x50", "B35X60"), ("B-0.3x0.5_a", "B-0.35x0.6_b")],
)
def test_a_size_in_a_sections_name_is_offered_and_the_line_works(tmp_path, names):
    frames = [Beam(f"B{n}", section=name) for n, name in enumerate([*names, "IPE300"], start=1)]
    files = {"model": forces(*frames), "members": assignments(*frames)}
    project = "defaults: {fc: 30}\n"
    audit = run(tmp_path, project, beams=schedule(OWN, ("B2", "L2", ""), **UNSIZED), **files)
    assert audit.exit_code == 3
    audit = run(tmp_path, project + lines_asked_for(audit.summary, "files")[0])
    assert [worked(audit, mark)[side] for mark in ("B1", "B2") for side in ("bw", "h")] == [
        300,
        500,
        350,
        600,
    ]
    assert audit.exit_code == 0
