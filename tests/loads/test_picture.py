"""The report's plans, and its grid of marks by storeys."""

import re

from small_model import Beam, coordinates, forces, run, schedule

ENDS = {"B1": ((0, 0), (6, 0)), "B2": ((0, 0), (0, 6)), "B3": ((0, 6), (6, 6))}
MODEL = forces(Beam("B1"), Beam("B2", moments=(-190, 0, 0)), Beam("B3"))


def picture(audit, folder):
    page = audit.write(folder / "out", "html")[0].read_text(encoding="utf-8")
    found = re.search(r'<section id="plans">.*?</section>', page, re.DOTALL)
    return page, found[0] if found else ""


def test_each_frame_shows_its_own_result_and_links_to_its_marks_sheet(tmp_path):
    beams = schedule(("<i>G&1", "L2", "B1, B2"))
    page, plans = picture(run(tmp_path, beams=beams, model=MODEL, **coordinates(**ENDS)), tmp_path)
    links = re.findall(
        r'<a href="#([^"]+)" class="(\w+)".*?frame (B\d).*?<text.*?>(.*?)</text>', plans
    )
    # By hand, 70 and 190 kN-m against 147.5.
    assert [link[1:] for link in links] == [
        ("p1", "B1", "&lt;i&gt;G&amp;1 0.47"),
        ("fail", "B2", "&lt;i&gt;G&amp;1 ✗ 1.29"),
    ]
    assert all(f'<details class="sheet" id="{link[0]}"' in page for link in links)
    assert "Frame B3: not checked (no mark)" in plans
    assert "<i>" not in plans
    assert "<table" not in plans


def test_a_waived_failure_is_drawn_as_waived(tmp_path):
    waiver = "{id: G1, clause: beam.flexure, ratio: 1.29, reason: Tested, by: QA, date: 2026-01-05}"
    beams = schedule(("G1", "L2", "B1-B3"))
    audit = run(tmp_path, f"waivers: [{waiver}]", beams=beams, model=MODEL, **coordinates(**ENDS))
    (plan,) = audit._report().picture.plans
    assert [member.shade.status for member in plan.members] == ["pass", "waived", "pass"]


def test_without_coordinates_there_is_a_grid_from_the_top_down(tmp_path):
    model = forces(Beam("B1", "L9"), Beam("B1", "L10", (-190, 0, 0)))
    _, grid = picture(run(tmp_path, beams=schedule(("<b>", "L9-L10", "B1")), model=model), tmp_path)
    assert re.findall(r'"row">(\w+)</th>.*?>([^<>]+)</a>', grid) == [
        ("L10", "✗ 1.29"),
        ("L9", "0.47"),
    ]
    assert "<b>" not in grid


def test_a_schedule_whose_marks_never_repeat_has_no_picture(tmp_path):
    audit = run(tmp_path, beams=schedule(("B1", "L2", ""), ("B2", "L3", "")))
    assert not picture(audit, tmp_path)[1]
