"""Marks find their frames, are judged on the worst of them, and ask where that is unclear."""

import random

import pandas as pd
import pytest
from small_model import (
    Beam,
    assignments,
    concretes,
    coordinates,
    demands,
    flexure,
    forces,
    groups,
    lines_asked_for,
    overwrites,
    run,
    schedule,
    sections,
    table,
)
from support import result, worked

LIGHT, HEAVY = Beam("B14", section="G1"), Beam("B15", moments=(-190, 90, -120), section="G1")
ZONED = "Mark,Level,Frames,Size,Top Left,Top Mid,Top Right,Bottom,Stirrups,fc,fy,Cover"
LOPSIDED = "300x500,3T20,3T20,3T16,3T20,T10@150,30,420,40"
ORDER = ["fail", "incomplete", "warn", "pass"]


@pytest.mark.parametrize(
    ("cell", "files", "way"),
    [
        ("B14-B15", {}, "the schedule's frames column"),
        ("", {"marks": "Mark,Story,Label\nG1,L2,B14\nG1,L2,B15\n"}, "the table of marks"),
        ("", {"sets": groups(G1=[LIGHT, HEAVY])}, "the model's groups"),
        ("", {"members": assignments(LIGHT, HEAVY)}, "the model's section names"),
    ],
)
def test_each_way_finds_the_frames_and_is_named(tmp_path, cell, files, way):
    audit = run(tmp_path, beams=schedule(("G1", "L2", cell)), model=forces(LIGHT, HEAVY), **files)
    found = result(audit, "beam.flexure")
    assert (found.id, found.value, found.status) == ("G1", 190, "fail")
    assert found.case.startswith("frame B15, top face")
    assert audit.not_checked.query("kind == 'not used'").empty
    assert found.source.endswith("model.csv, row 7")
    assert f"1 beam of the schedule stands for 2 frames, found by {way}." in audit.summary
    assert "model.csv, row 7" in audit.explain("G1", clause="beam.flexure")


def worst_by_mark(results, mark_of):
    results = results.assign(id=results.id.map(mark_of), rank=results.status.map(ORDER.index))
    results = results.sort_values(["rank", "ratio"], ascending=[True, False])
    worst = results.drop_duplicates(["group", "id", "clause"])
    return worst.set_index(["group", "id", "clause"])[["status", "ratio"]].sort_index()


@pytest.mark.parametrize("seed", range(3))
def test_marks_give_exactly_the_worst_of_their_frames_checked_one_by_one(tmp_path, seed):
    draw, levels = random.Random(seed), ("L1", "L2", "L3")
    beams = [
        Beam(
            f"B{n}",
            level,
            tuple(draw.randint(*span) for span in ((-170, 30), (5, 140), (-120, 30))),
            draw.choice([1.8, 4, 5, 6, 6, 7.5, 9]),
            shear=draw.randint(20, 260),
        )
        for level in levels
        for n in range(1, 7)
    ]
    columns = [
        Beam(f"C{n}", level, span=draw.choice([3, 4.5, 6])) for level in levels for n in (1, 2)
    ]
    column_forces = [
        [
            c.level,
            c.label,
            "U1",
            "Combination",
            end * c.span,
            -draw.randint(500, 1500),
            draw.randint(-90, 90),
        ]
        for c in columns
        for end in (0, 1)
    ]
    model = {
        "model": forces(*beams),
        "model2": table(
            "Element Forces - Columns",
            "Story,Column,Output Case,Case Type,Station,P,M3",
            ",,,,m,kN,kN-m",
            column_forces,
        ),
        "members": assignments(*beams),
        "members2": assignments(*columns, kind="Column"),
        "shapes": sections(S=(300, 500)),
        "grades": concretes(),
        "weaker": overwrites(*draw.sample(beams, 5), *draw.sample(columns, 2)),
    }

    def audit(name, beam_rows, column_rows):
        own = {
            "beams": schedule(
                *beam_rows,
                header="Mark,Level,Frames,Top Left,Top Mid,Top Right,Bottom,Stirrups,Support",
                bars="3T20,2T16,3T16,3T20,T10@150,continuous",
            ),
            "columns": schedule(
                *column_rows, header="Mark,Level,Frames,Bars,nb,nh,Ties", bars="4T25,2,2,T10@200"
            ),
        }
        project = "defaults: {fy: 420, cover: 40}\nloads: {i_end: left, model_spans: yes}"
        return run(tmp_path / name, project, **own, **model).results

    by_mark = audit(
        "marks", [("G1", "L1-L3", "B1-B3"), ("G2", "L1 to L3", "B4, B5-6")], [("K", "L1-L3", "C*")]
    )
    singly = audit("frames", *([(f.label, f.level, "") for f in own] for own in (beams, columns)))
    mark_of = {f"B{n}": "G1" if n < 4 else "G2" for n in range(1, 7)} | {"C1": "K", "C2": "K"}
    assert not by_mark.duplicated(["group", "id", "clause"]).any()
    assert {"fail", "pass"} <= set(by_mark.status)
    pd.testing.assert_frame_equal(worst_by_mark(by_mark, str), worst_by_mark(singly, mark_of))
    alone = singly.set_index(["group", "id", "clause"]).ratio
    for row in by_mark.dropna(subset="ratio").itertuples():
        assert (
            alone[row.group, row.case.split(",")[0].removeprefix("frame "), row.clause] == row.ratio
        )


def test_one_frame_that_hogs_does_not_excuse_another_that_never_does(tmp_path):
    beams = schedule(("G1", "L2", "B14, B15")).replace("Cover", "Cover,Support")
    model = forces(LIGHT, Beam("B15", moments=(70, 40, 70)))
    found = result(
        run(tmp_path, beams=beams.replace(",40", ",40,continuous"), model=model), "beam.flexure"
    )
    assert (found.status, found.case[:9]) == ("incomplete", "frame B15")


@pytest.mark.parametrize("which", [0, 1])
def test_two_ways_that_disagree_ask_and_either_answer_settles_it(tmp_path, which):
    audit = run(
        tmp_path,
        beams=schedule(("G1", "L2", "B14")),
        model=forces(LIGHT, HEAVY),
        sets=groups(G1=[HEAVY]),
    )
    assert (audit.exit_code, result(audit, "beam.flexure").status) == (3, "incomplete")
    line = lines_asked_for(result(audit, "beam.flexure").message, "loads")[which]
    assert demands(run(tmp_path, line)) == {("L2", "G1"): (70, 190)[which]}


def test_a_label_that_another_mark_accounts_for_is_no_disagreement(tmp_path):
    one, two = Beam("B1"), Beam("B2", moments=(-100, 40, -70))
    beams = schedule(("B1", "L2", ""), ("B2", "L2", ""))
    audit = run(tmp_path, beams=beams, model=forces(one, two), sets=groups(B1=[two], B2=[one]))
    assert (audit.exit_code, demands(audit)) == (0, {("L2", "B1"): 100, ("L2", "B2"): 70})


def test_a_row_for_each_frame_is_not_upset_by_a_section_named_for_one(tmp_path):
    one, two = Beam("B1", section="B1"), Beam("B2", moments=(-100, 40, -70), section="B1")
    beams = schedule(("B1", "L2", ""), ("B2", "L2", ""))
    audit = run(tmp_path, beams=beams, model=forces(one, two), members=assignments(one, two))
    assert (audit.exit_code, demands(audit)) == (0, {("L2", "B1"): 70, ("L2", "B2"): 100})
    assert not audit.results.case.str.contains("frame").any()


def test_a_frame_that_two_marks_claim_leaves_both_incomplete_until_one_lets_go(tmp_path):
    model = forces(LIGHT, HEAVY, Beam("B16"))
    audit = run(
        tmp_path, beams=schedule(("G1", "L2", "B14, B15"), ("G2", "L2", "B15-B16")), model=model
    )
    assert audit.exit_code == 3
    assert "it shares B15 with the mark G2" in result(audit, "input.unused", "G1").message
    mended = run(tmp_path, beams=schedule(("G1", "L2", "B14"), ("G2", "L2", "B15-B16")))
    assert demands(mended) == {("L2", "G1"): 70, ("L2", "G2"): 190}


def test_marks_that_share_a_frame_by_two_ways_are_settled_by_the_line_given(tmp_path):
    beams = schedule(("G9", "L2", "B15"), ("G1", "L2", ""))
    audit = run(
        tmp_path, beams=beams, model=forces(LIGHT, HEAVY), members=assignments(LIGHT, HEAVY)
    )
    (line,) = lines_asked_for(result(audit, "input.unused", "G9").message, "loads")
    assert demands(run(tmp_path, line)) == {("L2", "G9"): 190, ("L2", "G1"): 70}


def test_an_entry_that_names_no_frame_is_not_passed_over(tmp_path):
    audit = run(tmp_path, beams=schedule(("G1", "L2", "B14, B41")), model=forces(LIGHT))
    assert audit.exit_code == 3
    assert "B41, among its frames" in audit.summary
    assert run(tmp_path, beams=schedule(("G1", "L2", "B14"))).exit_code == 0


@pytest.mark.parametrize("defined", [{}, {"shapes": sections(B400X700=(400, 700), S=(300, 500))}])
def test_a_mark_that_only_shares_a_name_with_a_label_of_another_size_asks(tmp_path, defined):
    frames = Beam("B1", moments=(-400, 200, -400), section="B400X700"), Beam("B7")
    files = {"model": forces(*frames), "members": assignments(*frames), **defined}
    found = result(run(tmp_path, beams=schedule(("B1", "L2", "")), **files), "beam.flexure")
    assert found.status == "incomplete"
    assert "list its own frames in a 'frames' column" in found.message
    assert demands(run(tmp_path, beams=schedule(("B1", "L2", "B7")))) == {("L2", "B1"): 70}


def test_typing_the_label_confirms_it_whatever_its_sections_name_says(tmp_path):
    frame = Beam("B1", section="B140X120")
    files = {"model": forces(frame), "members": assignments(frame)}
    assert (
        "type its label there" in run(tmp_path, beams=schedule(("B1", "L2", "")), **files).summary
    )
    assert run(tmp_path, beams=schedule(("B1", "L2", "B1"))).exit_code == 0


@pytest.mark.parametrize("level", ["L2", "L3"])
def test_frames_with_no_mark_are_one_finding_whose_scope_line_works(tmp_path, level):
    others = [Beam(f"B{n}", level, (-900, 0, 0)) for n in range(100, 140)]
    audit = run(tmp_path, beams=schedule(("G1", "L2", "B14")), model=forces(LIGHT, *others))
    (finding,) = audit.not_checked.query("kind == 'not used'").what
    assert (audit.exit_code, len(audit.rejected)) == (3, 0)
    assert finding.startswith("40 frames of the model have no mark")
    assert all(beam.label in finding for beam in others)
    scoped = run(tmp_path, *lines_asked_for(finding, "scope"))
    assert scoped.exit_code == 0
    assert "It leaves out 40 frames of the model" in scoped.verdict
    listed = run(tmp_path, beams=schedule(("G1", f"L2, {level}", "B*")))
    assert flexure(listed)[level, "G1"].value == 900


def test_marks_with_no_frame_are_one_finding_even_without_forces(tmp_path):
    beams = schedule(("G1", "L2", ""), ("G2", "L2", ""), ("G3", "L2", ""))
    audit = run(tmp_path, beams=beams, members=assignments(LIGHT))
    (finding,) = audit.not_checked.query("kind == 'not used'").what
    assert audit.exit_code == 3
    assert "2 marks of the schedule have no frame in the model: G2 and G3 (L2)" in finding
    assert run(tmp_path, "scope: {ids: [G1]}").exit_code == 0


STEEL = "Frame Section Property Definitions - Steel I/Wide Flange"


@pytest.mark.parametrize(
    ("section", "files", "exit_code"),
    [
        ("J1", {"shapes": table(STEEL, "Name,Material", ",", [["J1", "S355"]])}, 0),
        ("W14X22", {}, 0),
        ("W14X22", {"shapes": sections(W14X22=(350, 550)), "grades": concretes()}, 3),
        ("J1", {}, 3),
    ],
)
def test_steel_frames_are_left_out_and_counted(tmp_path, section, files, exit_code):
    frames = LIGHT, Beam("B20", moments=(0, 900, 0), section=section)
    model = {"model": forces(*frames), "members": assignments(*frames)}
    audit = run(tmp_path, beams=schedule(("G1", "L2", "B14")), **model, **files)
    assert audit.exit_code == exit_code
    assert ("1 steel frame of the model, B20 (L2)" in audit.summary) == (exit_code == 0)


def lopsided(folder, project="", mark="G1", **files):
    """The left end's bars can take the I end's 130 kN-m, and the right end's cannot."""
    beams = schedule((mark, "L2", "B14"), header=ZONED, bars=LOPSIDED)
    return run(
        folder, project, beams=beams, model=forces(Beam("B14", moments=(-130, 40, -60))), **files
    )


def test_both_ends_take_the_worse_until_the_project_says_which_is_left(tmp_path):
    audit = lopsided(tmp_path)
    assert result(audit, "beam.flexure").case.startswith("frame B14, right, top face, at 0 m")
    left, by_plan = lines_asked_for(audit.summary, "loads")
    assert [audit.exit_code, lopsided(tmp_path, left).exit_code] == [1, 0]
    assert lopsided(tmp_path, "loads: {i_end: right}").exit_code == 1
    assert lopsided(tmp_path, mark="B14").exit_code == 0
    assert "Export its points" in lopsided(tmp_path, by_plan).summary
    for end, exit_code in (((6, 1), 0), ((-6, 1), 1), ((-1, 6), 0), ((1, -6), 1)):
        assert lopsided(tmp_path, by_plan, **coordinates(B14=((0, 0), end))).exit_code == exit_code


def test_a_longer_span_in_the_schedule_is_checked_beside_each_frames_own(tmp_path):
    def least_depth(span, frame):
        beams = schedule(("G1", "L2", "B14")).replace("Cover", "Cover,Support,Span")
        beams = beams.replace(",40", f",40,simple,{span}")
        audit = run(
            tmp_path, beams=beams, model=forces(Beam("B14", moments=(0, 40, 0), span=frame))
        )
        return result(audit, "beam.min_depth").limit

    assert [least_depth(4, 6.4), least_depth(6.4, 4)] == pytest.approx([400, 400], rel=0.001)


def test_a_fix_mends_every_frame_of_the_mark(tmp_path):
    beams = schedule(("G1", "L2", "B14-B16"))
    audit = run(
        tmp_path, beams=beams, model=forces(LIGHT, HEAVY, Beam("B16", moments=(-160, 0, 0)))
    )
    (changes,) = audit._report().fixes.values()
    assert {change.zone for change in changes} == {""}
    for change in changes:
        beams = beams.replace(change.old, change.new, 1)
    assert run(tmp_path, beams=beams).exit_code == 0


def test_a_waiver_for_one_frame_does_not_cover_the_next(tmp_path):
    waiver = "{id: G1, clause: beam.flexure, case: frame B15, ratio: 1.29, "
    waiver += "reason: Tested, by: QA, date: 2026-01-05}"
    model = forces(Beam("B14", moments=(-160, 0, 0)), HEAVY)
    audit = run(
        tmp_path, f"waivers: [{waiver}]", beams=schedule(("G1", "L2", "B14, B15")), model=model
    )
    assert (demands(audit), audit.exit_code) == ({("L2", "G1"): 160}, 1)


def test_the_sheet_works_each_clause_on_the_frame_that_governs_it(tmp_path):
    frames = Beam("B14", moments=(-100, 0, 0), shear=20), Beam("B15", shear=150)
    audit = run(
        tmp_path,
        beams=schedule(("G1", "L2", "B14, B15")).replace(",30,", ",,"),
        model=forces(*frames),
        members=assignments(*frames),
        shapes=sections(S=(300, 500)),
        grades=concretes(),
        weaker=overwrites(frames[1]),
    )
    assert [worked(audit, "G1", f"beam.{name}")["f′c"] for name in ("flexure", "shear")] == [30, 20]


def test_forces_that_go_by_unique_names_meet_the_models_own_list(tmp_path):
    project = "files: [., {path: model.csv, columns: {id: Unique Name}}]"
    files = {"model": forces(HEAVY), "members": assignments(HEAVY)}
    audit = run(tmp_path, project, beams=schedule((HEAVY.unique, "L2", "")), **files)
    assert demands(audit) == {("L2", HEAVY.unique): 190}
    assert "no mark" not in audit.summary
