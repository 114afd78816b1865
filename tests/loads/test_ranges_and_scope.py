"""Ranges and lists of levels, and the project's scope."""

import pytest
from small_model import Beam, assignments, demands, forces, run, schedule, table

import rccheck
from rccheck.project.level_ranges import LevelNames
from rccheck.project.name_lists import picked


@pytest.mark.parametrize(
    ("cell", "levels"),
    [
        ("L2-L5", "L2|L3|L4|L5"),
        ("L5 – L3", "L3|L4|L5"),
        ("Level 2 to 4", "Level 2|Level 3|Level 4"),
        ("L08-L10", "L08|L09|L10"),
        ("2F~4F", "2F|3F|4F"),
        ("L2, L4 & L6-L7", "L2|L4|L6|L7"),
        ("L2, 4", "L2|L4"),
        ("GF-L2", "GF|L1|L2"),
        ("B2-GF", "B2|B1|GF"),
        ("L-2", "L-2"),
        ("-1", "-1"),
        ("3,50", "3,50"),
        ("Semi-basement", "Semi-basement"),
        ("L2, east wing", "L2, east wing"),
        ("L1-L99999", "L1-L99999"),
    ],
)
def test_levels_without_a_model(cell, levels):
    assert LevelNames((), (), (), [cell]).expand(cell) == levels.split("|")


@pytest.mark.parametrize(
    ("entry", "names"),
    [
        ("B2-B10", "b2 b9 b10"),
        ("b9 to 10", "b9 b10"),
        ("B-1", "b-1"),
        ("B1*", "b1 b10"),
        ("B3", ""),
    ],
)
def test_an_entry_picks_known_names(entry, names):
    assert picked(entry, ["b1", "b2", "b9", "b10", "b-1", "c2"]) == names.split()


def test_a_range_gives_an_item_for_each_level_and_reports_a_bad_cell_once(tmp_path):
    audit = run(tmp_path, beams=schedule(("B1", "L2-L4", "")).replace(",40", ",x"))
    assert list(audit.results.group.unique()) == ["L2", "L3", "L4"]
    assert len(audit.rejected) == 1


TOWER = ["Roof", "L14", "L12", "Plant-2", "L11", "L10"]


@pytest.mark.parametrize("source", ["storeys", "members", "project"])
def test_a_range_follows_the_models_own_order(tmp_path, source):
    frames = [Beam("B1", level, (-10 * n - 10, 5, 0)) for n, level in enumerate(TOWER)]
    files = {
        "storeys": {
            "stories": table("Story Definitions", "Name,Height", ",m", [[n, 3] for n in TOWER])
        },
        "members": {"members": assignments(*frames)},
    }.get(source, {})
    project = f"levels: [{', '.join(TOWER[::-1])}]" if source == "project" else ""
    beams = schedule(("G1", "L11-L14", "B1"), ("G2", "L10, Roof", "B1"))
    audit = run(tmp_path, project, beams=beams, model=forces(*sorted(frames)), **files)
    marks = ["G2", "G1", "G1", "G1", "G1", "G2"]
    assert demands(audit) == dict(
        zip(zip(TOWER, marks, strict=True), range(10, 70, 10), strict=True)
    )
    assert audit.exit_code == 0


def test_a_storey_that_the_forces_skip_is_reported(tmp_path):
    model = forces(Beam("B1", "L4"), Beam("B1", "L2"))
    audit = run(tmp_path, beams=schedule(("B1", "L2-L4", "")), model=model)
    assert audit.exit_code == 3
    assert "no frame in the model: B1 (L3)" in audit.summary
    assert run(tmp_path, beams=schedule(("B1", "L2, L4", ""))).exit_code == 0


def test_a_row_without_a_level_is_one_item_that_names_the_storey(tmp_path):
    model = forces(Beam("B1", "L2"), Beam("B1", "L3", (-190, 0, 0)))
    audit = run(tmp_path, beams=schedule(("B1", "", "")), model=model)
    assert demands(audit) == {("", "B1"): 190}
    assert "[frame B1 on L3, top face" in audit.summary
    assert demands(run(tmp_path, "scope: {levels: L2}")) == {("", "B1"): 70}


def test_a_level_from_the_projects_defaults_finds_its_frames(tmp_path):
    model = forces(Beam("B1", "L2"), Beam("B1", "L3", (-190, 0, 0)))
    project = "defaults: {beams: {level: L2}}\nscope: {levels: L2}"
    audit = run(tmp_path, project, beams=schedule(("B1", "", "")), model=model)
    assert demands(audit) == {("L2", "B1"): 70}


@pytest.mark.parametrize(
    ("scope", "items", "left_out"),
    [
        ("{levels: [L2]}", {"L2 B1", "L2 B2"}, 4),
        ("{levels: [L2-L3], ids: [b2]}", {"L2 B2", "L3 B2"}, 4),
        ("{ids: [B1-B2]}", {"L2 B1", "L3 B1", "L2 B2", "L3 B2", "L4 B2"}, 1),
    ],
)
def test_a_scope_needs_no_model_and_says_what_it_left_out(tmp_path, scope, items, left_out):
    beams = schedule(("B1", "L2-L3", ""), ("B2", "L2-L4", "")) + "B9,L4,,300x500,?,,,x,,\n"
    audit = run(tmp_path, f"scope: {scope}", beams=beams)
    assert set(audit.results.group + " " + audit.results.id) == items
    assert (audit.exit_code, len(audit.rejected)) == (0, 0)
    assert f"It leaves out {left_out} beam" in audit.verdict


@pytest.mark.parametrize(
    ("scope", "message"),
    [
        ("{levels: [L22]}", "No member is on 'L22'. Did you mean 'L2'"),
        ("{ids: [B1, B7]}", "No member has the mark 'B7'"),
        ("{ids: [B1], levels: [L3]}", "Nothing is left to check"),
    ],
)
def test_a_slip_in_the_scope_stops_the_run(tmp_path, scope, message):
    with pytest.raises(rccheck.CheckError, match=message):
        run(tmp_path, f"scope: {scope}", beams=schedule(("B1", "L2", ""), ("B2", "L3", "")))


def test_a_scope_of_one_storey_still_misses_an_unmarked_frame_on_it(tmp_path):
    model = forces(Beam("B1"), Beam("B2"), Beam("B3", "L3", ("x", 0, 0)))
    audit = run(tmp_path, "scope: {levels: [L2]}", beams=schedule(("B1", "L2", "")), model=model)
    assert (audit.exit_code, len(audit.rejected)) == (3, 0)
    assert "1 frame of the model has no mark, and so went unchecked: B2 (L2)" in audit.summary
