"""Joints that are found where a model's frames meet."""

import pytest
from small_model import run, table

SPECIAL = "defaults: {fc: 30 MPa, fy: 420 MPa, cover: 40 mm, seismic_system: special}\n"
BY_PLAN = SPECIAL + "loads: {i_end: by_plan}\n"
BEAMS = (
    "Mark,Level,Frames,Size,Top Left,Top Mid,Top Right,Bottom,Stirrups\n"
    'G,Roof,"{}",300x500,3T20,5T20,4T20,2T20,T10@100\n'
)
COLUMNS = "Mark,Level,Frames,Size,Bars,Ties,Height\n" + 'K,"{}","{}",400x600,8T25,T12@100,3 m\n'
BAR = 1.25 * 420 * 314.16 / 1000  # the probable force of a T20, in kN
# A frame is its level, its label and its two ends. Two bays along X, the second drawn backwards.
POSTS = [("Roof", f"C{n}", (6 * n, 0, 3), (6 * n, 0, 6)) for n in range(3)]
SPANS = [("Roof", "B1", (0, 0, 6), (6, 0, 6)), ("Roof", "B2", (12, 0, 6), (6, 0, 6))]
STACKED = [("L1", label, (i[0], 0, 0), i) for _, label, i, _ in POSTS]


def audit_of(folder, posts=POSTS, spans=SPANS, project=BY_PLAN, angles=None, **files):
    ends = dict.fromkeys(end for *_, i, j in [*posts, *spans] for end in (i, j))
    point = {end: f"P{number}" for number, end in enumerate(ends)} | {None: "lost"}
    rows = [[point[end], *end] for end in ends if end]
    model = {"points": table("Point Object Connectivity", "UniqueName,X,Y,Z", ",m,m,m", rows)}
    for kind, frames in (("Beam", spans), ("Column", posts)):
        rows = [[f"{at}.{label}", at, label, point[i], point[j]] for at, label, i, j in frames]
        headers = f"Unique Name,Story,{kind}Bay,UniquePtI,UniquePtJ"
        model[f"model_{kind}"] = table(f"{kind} Object Connectivity", headers, ",,,,", rows)
    if angles:
        rows = [[*name.split("."), name, angle] for name, angle in angles.items()]
        headers = "Story,Label,UniqueName,Angle"
        model["axes"] = table("Frame Assignments - Local Axes", headers, ",,,deg", rows)
    levels, labels = (", ".join(dict.fromkeys(post[n] for post in posts)) for n in (0, 1))
    schedules = {
        "beams": BEAMS.format(", ".join(span[1] for span in spans)),
        "columns": COLUMNS.format(levels, labels),
    }
    return run(folder, project, **model | schedules | files)


def shears(audit):
    return {r.id: r for r in audit.results.query("clause == 'seismic.joint_shear'").itertuples()}


def bars_pulling(audit):
    return {name: round(row.value / BAR, 2) for name, row in shears(audit).items()}


@pytest.mark.parametrize(
    ("i_end", "bars"),
    [("by_plan", (3, 6, 4)), ("left", (3, 6, 3)), ("right", (4, 5, 4)), ("", (4, 6, 4))],
)
def test_each_joint_takes_the_end_of_the_beam_that_is_there(tmp_path, i_end, bars):
    """Where it is not known which end that is, it takes the heavier, and never the middle."""
    project = SPECIAL + (f"loads: {{i_end: {i_end}}}\n" if i_end else "")
    audit = audit_of(tmp_path, project=project)
    assert bars_pulling(audit) == dict(zip(("C0 top", "C1 top", "C2 top"), bars, strict=True))
    assert "Found 3 joints" in audit.summary
    assert "were not checked" not in audit.summary
    assert "frame B2" in audit.explain("C2 top", clause="seismic.joint_shear")


def test_a_turned_column_meets_its_beams_along_b(tmp_path):
    found = shears(audit_of(tmp_path, angles={"Roof.C1": 90}))
    assert [row.case[0] for row in found.values()] == ["h", "b", "h"]


def test_a_joint_takes_the_axial_force_of_its_own_frame(tmp_path):
    loads = {"C0": 500, "C1": 900, "C2": 1300}  # Ag fc / 10 is 720 kN
    rows = [["Roof", c, f"Roof.{c}", "U1", "Combination", 0, -P, 10] for c, P in loads.items()]
    headers = "Story,Column,Unique Name,Output Case,Case Type,Station,P,M3"
    audit = audit_of(
        tmp_path, forces=table("Element Forces - Columns", headers, ",,,,,m,kN,kN-m", rows)
    )
    found = audit.results.query("clause == 'seismic.strong_column'")
    assert list(found.id) == ["C1 top", "C2 top"]
    assert found.value.iloc[0] < found.value.iloc[1]


def two_storeys(folder, **more):
    spans = SPANS + [("L1", label, (i[0], 0, 3), (j[0], 0, 3)) for _, label, i, j in SPANS]
    beams = BEAMS.format("B1, B2").replace("Roof", '"L1, Roof"')
    return audit_of(folder, POSTS + STACKED, spans, beams=beams, **more)


def test_the_column_above_is_found(tmp_path):
    found = two_storeys(tmp_path).results.query(
        "clause == 'seismic.joint_shear' and id == 'C1 top'"
    )
    limits = dict(zip(found.group, found.limit, strict=True))
    strength = 0.85 * 30**0.5 * 400 * 600 / 1000
    assert limits == pytest.approx({"Roof": strength, "L1": 1.2 * strength})


def test_a_column_that_passes_a_beam_is_above_it_and_below(tmp_path):
    tall = [("Roof", label, (i[0], 0, 0), (i[0], 0, 9)) for _, label, i, _ in POSTS]
    found = shears(audit_of(tmp_path, tall))
    assert found["C1 at 1"].limit == pytest.approx(1.2 * 0.85 * 30**0.5 * 400 * 600 / 1000)


def test_a_joint_with_a_member_outside_the_scope_is_left_out_in_view(tmp_path):
    audit = two_storeys(tmp_path, project=BY_PLAN + "scope: {levels: [L1]}\n")
    assert not shears(audit)
    assert "leaves out 3 joints with a member outside it" in audit.summary
    assert "joints of a seismic frame were not checked" in audit.summary


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"spans": [("Roof", "B1", (0, 0, 6), (12, 0, 6))]}, "runs past the column"),
        ({"spans": [*SPANS, ("Roof", "B3", (6, 0, 6), (9, 4, 6))]}, "askew"),
        ({"spans": [*SPANS, ("Roof", "B3", (6, 0, 6), (9, 0, 6))]}, "lie in one place"),
        ({"beams": BEAMS.format("B1")}, "has no mark"),
        ({"spans": [*SPANS, ("Roof", "B3", (6, 0, 6), None)]}, "a member may be missing"),
    ],
)
def test_a_joint_that_the_model_leaves_in_doubt_is_incomplete(tmp_path, changes, words):
    found = audit_of(tmp_path, **changes).results.query("id == 'C1 top' and status == 'incomplete'")
    assert found.message.str.contains(words).any()


def test_columns_that_lie_different_ways_leave_their_joint_incomplete(tmp_path):
    found = two_storeys(tmp_path, angles={"Roof.C1": 90}).results
    assert set(found[found.message.str.contains("is turned on the one below")].id) == {"C1 top"}


def test_the_projects_defaults_reach_found_joints(tmp_path):
    project = BY_PLAN.replace("special}", "special, joints: {offset_left_right: 50 mm}}")
    found = shears(audit_of(tmp_path, project=project))
    assert found["C1 top"].limit == pytest.approx(0.85 * 30**0.5 * 300 * 600 / 1000)


def test_a_table_of_joints_outranks_the_model(tmp_path):
    joints = "Joint,Level,Column below,Column above,Left beam\nJ1,Roof,K,,G\n"
    assert bars_pulling(audit_of(tmp_path, joints=joints)) == {"J1": 4}


@pytest.mark.parametrize("system", [", seismic_system: gravity", ""])
def test_a_job_with_no_moment_frame_has_no_joints(tmp_path, system):
    audit = audit_of(tmp_path, project=BY_PLAN.replace(", seismic_system: special", system))
    assert "joints" not in set(audit.results.table)
    assert "Found" not in audit.summary
