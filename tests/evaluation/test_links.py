"""Links under roles, on an invented table of joints and an invented frame."""

import random

import pytest
from support import check, cli, result, write

from rccheck.errors import CheckError

JOINTS = """
tables:
  nodes:
    noun: joint
    group: level
    cases:
      sway: [east, west]
    columns:
      level: {kind: text, ordered: true}
      left_beam: {kind: text}
      right_beam: {kind: text}
      upper: {kind: text}
      lower: {kind: text}
      floors: number
    links:
      left:
        table: beams
        keys: {level: level, left_beam: id}
        zone: right
        cases: {face: if sway == "east" then "top" else "bottom"}
      right:
        table: beams
        keys: {level: level, right_beam: id}
        zone: left
        cases: {face: if sway == "east" then "bottom" else "top"}
      above: {table: columns, keys: {group_above(level): level, upper: id}}
      below: {table: columns, keys: {level: level, lower: id}}
"""
# The column's strength is a closed form, so that the hand calculation needs no solver.
STRONG_COLUMN = (
    JOINTS
    + """
quantities:
  Mnc:
    table: columns
    symbol: M_{nc}
    title: Moment strength at this axial force
    formula: 0.4 * Ast * fy * h + 0.5 * Pu * h * (1 - Pu / (b * h * fc))
  of_columns:
    table: nodes
    title: Strength of the columns
    formula: min(Mnc over below) + (if given(above.id) then min(Mnc over above) else 0)
  of_beams:
    table: nodes
    title: Strength of the beams
    formula: (if given(left.id) then left.Mn else 0) + (if given(right.id) then right.Mn else 0)
clauses:
  - {id: node.strong_column, table: nodes, require: of_columns >= 1.2 * of_beams}
"""
)
CLAUSE = "node.strong_column"
SECTION = {"level": "L1", "b": 14, "h": 24, "d": 21.5, "fc": 4000, "fy": 60000, "cover": 1.5}
SECTION |= {"d_prime": 2.5, "Mu": 50}
BEAMS = [
    SECTION | {"id": "B1", "zone": zone, "As": bottom, "As_top": top}
    for zone, bottom, top in [("left", 1.2, 4.0), ("mid", 3.5, 0.9), ("right", 1.5, 3.0)]
] + [SECTION | {"id": "B2", "zone": None, "As": 2.0, "As_top": 2.4}]
COLUMN = {"id": "C1", "b": 20, "h": 20, "bars": "8#9", "ties": "#4@6", "fc": 5000, "fy": 60000}
COLUMNS = [COLUMN | {"level": "L1"}, COLUMN | {"level": "L2"}]
AXIAL = {"L1": [600, 250, 900], "L2": [300, 120, 450]}
FORCES = [
    {"level": level, "id": "C1", "combination": f"U{number}", "Pu": force, "Mux": 40}
    for level, forces in AXIAL.items()
    for number, force in enumerate(forces, start=1)
]
JOINT = {
    "id": "J1",
    "level": "L1",
    "left_beam": "B1",
    "right_beam": "B2",
    "upper": "C1",
    "lower": "C1",
}


def beam_moment(steel, far_steel):
    """kip·ft, with the far bars elastic: equilibrium is then a quadratic in the neutral depth."""
    block = 0.85 * 4 * 14 * 0.85
    for displaced in (0.85 * 4, 0):
        linear = far_steel * (87 - displaced) - steel * 60
        c = (-linear + (linear**2 + 4 * block * far_steel * 87 * 2.5) ** 0.5) / (2 * block)
        if 0.85 * c > 2.5:
            break
    return (block * c * (21.5 - 0.85 * c / 2) + (steel * 60 - block * c) * 19) / 12


def column_moment(force):
    return (0.4 * 8 * 60 * 20 + 0.5 * force * 20 * (1 - force / (400 * 5))) / 12


def frame(joint=None, rules=STRONG_COLUMN, **changes):
    tables = {"beams": BEAMS, "columns": COLUMNS, "forces": FORCES, "nodes": JOINT | (joint or {})}
    return check(rules=rules, **{k: v for k, v in (tables | changes).items() if v is not None})


def requiring(formula):
    return f"{JOINTS}clauses:\n  - id: {CLAUSE}\n    table: nodes\n    require: {formula}\n"


def test_strong_column_agrees_with_a_hand_calculation():
    found = result(frame(), CLAUSE)
    assert found.value == pytest.approx(column_moment(250) + column_moment(120))
    assert found.limit == pytest.approx(1.2 * (beam_moment(3.0, 1.5) + beam_moment(2.0, 2.4)))
    assert (found.status, found.case) == ("pass", "east sway")


def test_a_blank_key_is_no_member():
    found = result(frame({"upper": None, "left_beam": None}), CLAUSE)
    assert found.value == pytest.approx(column_moment(250))
    assert found.limit == pytest.approx(1.2 * beam_moment(2.4, 2.0), rel=1e-3)
    assert found.case == "west sway"


@pytest.mark.parametrize(
    ("joint", "changes", "words"),
    [
        ({"left_beam": "B9"}, {}, "for 'left', no beam has level L1 and id B9"),
        ({"level": None}, {}, "no beam has a blank level and id B1"),
        ({"level": "L2"}, {}, "for 'above', no column has level none and id C1"),
        ({}, {"beams": None}, "a beams table is not given"),
        ({}, {"beams": [*BEAMS[:2], BEAMS[3]]}, "no row describes its right zone"),
        ({}, {"beams": [*BEAMS[:3], BEAMS[3] | {"b": None}]}, "b of the beam 'right' is blank"),
        ({}, {"forces": FORCES[:3]}, "for the column 'above', the forces table has no row"),
        ({}, {"columns": [*COLUMNS, COLUMN | {"level": "Podium"}]}, "under 'levels:'"),
    ],
)
def test_a_member_that_cannot_be_read_leaves_the_joint_incomplete(joint, changes, words):
    found = result(frame(joint, **changes), CLAUSE)
    assert found.status == "incomplete"
    assert words in found.message


def test_a_mark_alone_finds_its_member_unless_several_have_it():
    rules = requiring("left.h > 0")
    nodes = {"id": "J1", "left_beam": "B2", "lower": "C1"}
    assert result(frame(rules=rules, nodes=nodes), CLAUSE).value == 24
    twice = [*BEAMS, BEAMS[3] | {"level": "L2"}]
    found = result(frame(rules=rules, nodes=nodes, beams=twice), CLAUSE)
    assert found.status == "incomplete"
    assert "more than one beam has id B2" in found.message


def test_the_project_file_gives_an_order_that_the_names_do_not():
    columns = [*COLUMNS, COLUMN | {"level": "Podium"}]
    audit = frame(columns=columns, project="levels: [Podium, L1, L2]")
    assert result(audit, CLAUSE).value == pytest.approx(column_moment(250) + column_moment(120))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("max(Pu over below)", 900),
        ("min(Pu over below where Pu > 300 kip)", 600),
        ("mean(Pu over above)", 290),
        ("count(Pu > 200 kip over above)", 2),
        ("group_position(group_above(level))", 2),
    ],
)
def test_a_formula_reduces_over_the_members_forces(formula, expected):
    assert result(frame(rules=requiring(f"{formula} > 0")), CLAUSE).value == pytest.approx(expected)


def test_one_name_that_differs_between_combinations_is_not_picked_from():
    found = result(frame(rules=requiring("below.Pu > 0")), CLAUSE)
    assert found.status == "incomplete"
    assert "Pu differs between" in found.message


def test_a_link_without_a_role_does_not_pass_over_the_table_of_forces():
    rules = requiring("columns.Pu <= 100 kip").replace(
        "    links:\n", "    links:\n      columns: {level: level, lower: id}\n"
    )
    found = result(frame(rules=rules, columns=[each | {"Pu": 50} for each in COLUMNS]), CLAUSE)
    assert found.status == "incomplete"
    assert "give it a role" in found.message


def test_many_members_are_reduced_in_batches():
    dice = random.Random(5)
    loads = {f"C{n}": [dice.randint(50, 900) for _ in range(3)] for n in range(600)}
    named = dice.sample(list(loads), 400)
    audit = frame(
        rules=requiring("max(Pu over below) > 0"),
        beams=None,
        columns=[{"id": mark, "level": "L1", "b": 20, "h": 20} for mark in loads],
        forces=[
            {"level": "L1", "id": mark, "combination": f"U{n}", "Pu": force}
            for mark, forces in loads.items()
            for n, force in enumerate(forces)
        ],
        nodes=[{"id": f"J{mark}", "level": "L1", "lower": mark} for mark in named],
    )
    found = {row.id: row.value for row in audit.results.itertuples() if row.clause == CLAUSE}
    assert found == pytest.approx({f"J{mark}": max(loads[mark]) for mark in named})


def test_cases_and_zones_that_are_not_chosen_are_reduced_over():
    rules = requiring("max(As over left) > 0").replace("        zone: right\n", "")
    rules = rules.replace('cases: {face: if sway == "east" then "top" else "bottom"}', "")
    assert result(frame(rules=rules), CLAUSE).value == 4.0


def test_a_zone_may_come_from_a_formula():
    rules = requiring("max(As over left) <= 9 in^2").replace(
        "zone: right", 'zone: if sway == "east" then "left" else "mid"'
    )
    found = result(frame(rules=rules), CLAUSE)
    assert (found.value, found.case) == (4.0, "east sway")


def test_a_linked_members_assumption_is_listed(tmp_path):
    rules = requiring("left.margin > 0").replace(
        "tables:\n", "tables:\n  beams:\n    columns: {margin: {measure: length, default: 7 in}}\n"
    )
    assert "margin: 7 in" in cli("check", job(tmp_path, rules), "--out", tmp_path / "out").output


@pytest.mark.parametrize("seed", range(3))
def test_a_table_links_to_itself(seed):
    rules = """
tables:
  posts:
    noun: post
    group: level
    columns: {level: {kind: text, ordered: true}, girth: length}
    links:
      above: {table: posts, keys: {group_above(level): level, id: id}, optional: true}
clauses:
  - {id: post.taper, table: posts, when: given(above.id), require: above.girth <= girth}
"""
    dice = random.Random(seed)
    girths = {
        (level, f"P{mark}"): dice.randint(10, 14)
        for level in range(1, 13)
        for mark in range(6)
        if mark == 0 or dice.random() < 0.8
    }
    posts = [{"level": f"L{at}", "id": mark, "girth": size} for (at, mark), size in girths.items()]
    dice.shuffle(posts)
    found = {
        (r.group, r.id): r.status for r in check(rules=rules, posts=posts).results.itertuples()
    }
    assert found == {
        (f"L{level}", mark): "pass" if girths[level + 1, mark] <= size else "fail"
        for (level, mark), size in girths.items()
        if (level + 1, mark) in girths
    }


@pytest.mark.parametrize(
    ("link", "formula", "words"),
    [
        ("beams: {mark: id}", "beams.Mn > 0", r"line 8.*Mn varies by face.*cases: \{face: bottom"),
        ("near: {table: beams, keys: {mark: id}}", "near.As > 0", r"line 8.*min\(As over near\)"),
        ("near: {table: beams, keys: {mark: id}}", "max(A_layer over near) > 0", "over layer"),
        ("near: {table: beams, keys: {mark: id}, zone: rigth}", "true", "line 6.*'right'"),
        ("near: {table: beams, keys: {mark: id}, cases: {fase: top}}", "true", "'face'"),
        ("near: {table: beams, keys: {mark: id}, zoen: left}", "true", "line 6.*zoen"),
        ("near: {table: beems, keys: {mark: id}}", "true", "'beams'"),
        ("near: {table: beams, mark: id}", "true", "'keys' is missing"),
        ("near: {table: beams, keys: {mark: h}}", "true", "Expected text"),
        ("near: {table: beams, keys: {near.id: id}}", "true", "depends on itself"),
    ],
)
def test_a_fault_in_a_link_is_an_error_at_load(link, formula, words):
    rules = (
        f"tables:\n  nodes:\n    columns:\n      mark: {{kind: text}}\n    links:\n      {link}\n"
        f"clauses:\n  - {{id: node.x, table: nodes, require: '{formula}'}}\n"
    )
    with pytest.raises(CheckError, match=f"(?s){words}"):
        check(rules=rules, beams=BEAMS)


def job(folder, rules):
    tables = {
        "beams": BEAMS,
        "columns": COLUMNS,
        "forces": FORCES,
        "nodes": [JOINT | {"floors": 2}],
    }
    for name, rows in tables.items():
        lines = [rows[0], *(row.values() for row in rows)]
        text = "\n".join(",".join(str(cell or "") for cell in line) for line in lines)
        write(folder, f"job/{name}.csv", text)
    write(folder, "own.yaml", rules)
    write(folder, "job/rccheck.yaml", "units: us\nrules: ../own.yaml\n")
    return folder / "job"


def test_the_working_names_the_member_zone_face_and_combination(tmp_path):
    text = cli("explain", job(tmp_path, STRONG_COLUMN), "--id", "J1").output
    print(text)
    assert "Nominal moment strength (beam B1 on L1, right zone, top face" in text
    assert "Nominal moment strength (beam B2 on L1, bottom face" in text
    assert "Least over the column (column C1 on L2, U2)" in text
    assert f"U3 = {column_moment(450):.1f}" in text
    assert "forces.csv, row 6" in text
    assert "beams.csv, cell M4" in text
