"""Invented schedules in the layouts that offices use, and the keys that state each shape."""

import re

import openpyxl
import pytest
import sheet_drawing as draw
from openpyxl.styles import Font
from sheet_drawing import LEFT, UP
from support import cli, result, write

import rccheck

DEFAULTS = "defaults: {fc: 4000 psi, fy: 60 ksi, cover: 1.5 in}\n"
MATRIX = """\
Level,Item,K1,K2
Roof,size,16 x 16,18 x 18
,rebar,8-#7,8-#8
,ties,#3@10,#3@10
L2,size,20 x 20,22 x 22
,rebar,8-#9,12-#9
,ties,#3@10,#3@10
"""
MATRIX_STEEL = {
    ("Roof", "K1"): 8 * 0.60 / 16**2,
    ("Roof", "K2"): 8 * 0.79 / 18**2,
    ("L2", "K1"): 8 / 20**2,
    ("L2", "K2"): 12 / 22**2,
}
BEAMS = "Mark,b,h,Bottom,Top,Stirrups\nJ1,14,24,3#7,2#5,#3@8\nJ2,14,26,3#8,2#5,#3@8\n"


def read(folder, content, keys="", name="sheet.csv", project=DEFAULTS + "units: us\n"):
    if isinstance(content, str):
        write(folder, name, content)
    elif content:
        draw.save(folder / name, content)
    files = f"files: [{{path: {name}, {keys}}}]\n" if keys else ""
    write(folder, "rccheck.yaml", project + files)
    return rccheck.check(folder)


def values(audit, clause):
    rows = audit.results[audit.results.clause == clause]
    return {(row.group, row.id): row.value for row in rows.itertuples()}


def steel(audit):
    """Each column's ratio of steel, or each beam's bottom area."""
    ratios = values(audit, "column.min_steel")
    return pytest.approx(ratios | values(audit, "beam.min_steel"), rel=1e-3)


def undecided(audit):
    return set(audit.results.query("status == 'incomplete'").id)


def cells_of(folder, member):
    """Each input of a member's working, by the cell named for it."""
    shown = cli("explain", folder, "--id", member, "--clause", "beam.flexure").output
    return set(re.findall(r"cells? ([A-Z]\d+(?: and [A-Z]\d+)?)", shown))


def test_a_column_matrix_and_what_inspect_says_of_it(tmp_path):
    audit = read(tmp_path, MATRIX)
    assert steel(audit) == MATRIX_STEEL
    sources = set(audit.results.query("id == 'K2' and group == 'L2'").source)
    assert sources == {"sheet.csv, column D, rows 5-7"}
    assert "members across the page, named in row 1" in cli("inspect", tmp_path).output


def test_a_rejected_cell_of_a_matrix_is_named_as_the_sheet_shows_it(tmp_path):
    audit = read(tmp_path, MATRIX.replace("12-#9", "lots"))
    assert "sheet.csv, cell D6 (bars): 'lots'" in repr(audit)
    assert audit.rejected.row.tolist() == [6]


def test_rows_given_once_hold_for_every_level(tmp_path):
    content = MATRIX.replace("Roof,size", ",f'c,5000,6000\nRoof,size")
    strengths = values(read(tmp_path, content), "column.concrete_strength")
    assert strengths == {key: 5000 if key[1] == "K1" else 6000 for key in MATRIX_STEEL}


def test_a_level_in_the_middle_of_its_rows(tmp_path):
    content = re.sub(r"(?m)^(\w+)(,size.*\n)", r"\2\1", MATRIX)
    assert steel(read(tmp_path, content)) == MATRIX_STEEL


def test_an_unknown_row_of_a_matrix_is_not_lost(tmp_path):
    audit = read(tmp_path, MATRIX + ",Uplift (kip),40,\n")
    assert undecided(audit) == {"K1"}
    assert "row 8 ('Uplift (kip)')" in repr(audit)


def test_a_remark_in_a_matrix_is_its_member_s_alone(tmp_path):
    assert undecided(read(tmp_path, MATRIX + ",Remarks,,post-tensioned\n")) == {"K2"}


def test_a_blank_below_a_column_is_asked_for(tmp_path):
    content = MATRIX + "L1,size,,22 x 22\n,rebar,,12-#9\n,ties,,#3@10\n"
    assert undecided(read(tmp_path, content)) == {"K1"}


def test_a_matrix_in_words_of_its_own_is_stated(tmp_path):
    content = MATRIX.replace("Item", "Wat").replace("size", "maat").replace("rebar", "staven")
    keys = "table: columns, members: across, columns: {size: maat, bars: staven}"
    assert steel(read(tmp_path, content, keys)) == MATRIX_STEEL
    with pytest.raises(rccheck.CheckError, match="cannot be checked"):
        read(tmp_path, MATRIX, "members: down")


@pytest.mark.parametrize("cell", ["D6", "B6"])
def test_a_struck_cell_or_label_stays_struck_when_turned(tmp_path, cell):
    path = draw.save(tmp_path / "sheet.xlsx", [line.split(",") for line in MATRIX.splitlines()])
    book = openpyxl.load_workbook(path)
    book.active[cell].font = Font(strike=True)
    book.save(path)
    audit = read(tmp_path, None)
    assert "cell D6 (bars): '12-#9' is struck out" in repr(audit) or cell == "B6"
    assert set(audit.results.query("status == 'incomplete'").group) == {"L2"}


@pytest.mark.parametrize("between", ["\n", None])
def test_a_matrix_with_no_labels(tmp_path, between):
    rows = [line.split(",")[:1] + line.split(",")[2:] for line in MATRIX.splitlines()]
    if between:
        blocks = (zip(*rows[start : start + 3], strict=True) for start in (1, 4))
        rows[1:] = [[between.join(cells).strip() for cells in block] for block in blocks]
    audit = read(tmp_path, rows, name="sheet.xlsx")
    assert (steel(audit), undecided(audit)) == (MATRIX_STEEL, set())


def test_zones_beside_a_column_of_faces_are_not_marks(tmp_path):
    content = "Mark,,Left,Mid,Right\nG1,Top,4#8,2#6,4#8\n,Bottom,2#7,3#7,2#7\n"
    audit = read(tmp_path, content, "defaults: {b: 14, h: 24}", name="beams.csv")
    assert steel(audit) == {("", "G1"): 1.2}


def test_a_table_of_something_else_below_is_not_read_as_members(tmp_path):
    with pytest.raises(rccheck.CheckError, match=r"row 6: a second table.*last_row: 5"):
        read(tmp_path, BEAMS + "\nLINTEL SCHEDULE\nType,Opening,Angle\nL1,48,L4x4\n")


def test_marks_that_look_like_notes_are_members(tmp_path):
    audit = read(tmp_path, BEAMS + "Source-1,14\n4,see the typical detail\n")
    assert undecided(audit) == {"Source-1", "4"}


def test_notes_in_an_office_s_words_give_the_materials(tmp_path):
    notes = [
        "Concrete: f'c = 5,000 psi, normal weight.",
        "Reinforcing steel: ASTM A615 Grade 60.",
        "Provide 1 3/4 in clear cover.",
    ]
    content = BEAMS + "".join(f'{n}.,"{note}"\n' for n, note in enumerate(notes, start=1))
    audit = read(tmp_path, content, project="units: us\n")
    assert audit.exit_code == 0
    assert result(audit, "beam.concrete_strength", "J1").value == 5000
    assert result(audit, "beam.cover", "J1").value == 1.75


def test_equations_below_a_table_hold_for_it_but_not_one_amid_its_rows(tmp_path):
    audit = read(tmp_path, BEAMS + "f'c = 5000 psi,fy = 60 ksi,cover = 2 in\n", project="units: us")
    assert result(audit, "beam.concrete_strength", "J1").value == 5000
    assert result(audit, "beam.cover", "J2").value == 2
    assert "J1" in undecided(read(tmp_path, BEAMS.replace("J2", "Note: f'c = 6000 psi\nJ2")))


def test_slab_cards(tmp_path):
    card = "Slab,{}\nThickness,{}\nBottom bars,#4@{}\nTop bars,#4@12\nTemp bars,#4@12\n\n"
    audit = read(tmp_path, card.format("S1", 6, 10) + card.format("S2", 8, 8))
    assert values(audit, "slab.bar_spacing").keys() == {("", "S1"), ("", "S2")}
    assert "column B, rows 8-11" in result(audit, "slab.min_steel", "S2").source


def test_slab_cards_with_two_directions_need_only_their_meaning(tmp_path):
    card = "Slab,{},\nThickness,{},\n,Short,Long\nBottom,#4@{},#4@12\nTop,#4@9,#4@14\n\n"
    content = card.format("S1", 6, 10) + card.format("S2", 8, 8)
    assert undecided(read(tmp_path, content, name="slabs.csv")) == {"S1", "S2"}
    columns = "{bottom_bars: Bottom Short, top_bars: Top Short, temp_bars: Bottom Long}"
    audit = read(tmp_path, content, f"columns: {columns}, ignore: Top Long", name="slabs.csv")
    assert not undecided(audit)
    assert set(audit.results.id) == {"S1", "S2"}


def layered(mark, labels):
    bars = [["4#8", "2#8", "4#8"], ["2#8", None, "2#8"], [None, "2#7", None], ["3#7"] * 3]
    rows = [[UP, UP, label, *own, UP, UP] for label, own in zip(labels, bars, strict=True)]
    rows[0][:2], rows[0][-2:] = [mark, "16 x 28"], ["#4@8", 100]
    return rows


LAYERED_HEADER = [
    ["Mark", "Size", "Layer", "Main bars", LEFT, LEFT, "Stirrups", "Mu"],
    [UP, UP, UP, "Left", "Mid", "Right", UP, UP],
]
LABELS = ["Top 1", "Top 2", "Bottom 2", "Bottom 1"]


@pytest.mark.parametrize("name", ["sheet.xlsx", "sheet.csv"])
def test_four_rows_to_a_beam_in_two_tables_side_by_side(tmp_path, name):
    tables = [LAYERED_HEADER + layered(mark, LABELS) for mark in ("G1", "G2")]
    rows = [[c for i, c in enumerate(row) if i % 9 != 7] for row in draw.side_by_side(*tables)]
    audit = read(tmp_path, rows, name=name)
    assert steel(audit) == {("", "G1"): 1.8, ("", "G2"): 1.8}
    assert not undecided(audit)
    assert result(audit, "beam.min_steel", "G2").source.endswith("rows 3-6")


def test_layers_are_traced_to_both_their_cells(tmp_path):
    rows = LAYERED_HEADER + layered("G1", LABELS)
    for row in rows[2:]:
        row[3:6] = [row[4]] * 3
    read(tmp_path, rows, name="sheet.xlsx")
    assert {"D6 and D5", "E6 and E5", "F6 and F5"} & cells_of(tmp_path, "G1")


def test_mislabelled_layers_are_asked_about_and_the_entry_printed_settles_it(tmp_path):
    rows = LAYERED_HEADER + layered("G1", ["Top 1", "Top 2", "Top 2", "Top 1"])
    with pytest.raises(rccheck.CheckError, match="same face and layer") as raised:
        read(tmp_path, rows, name="sheet.xlsx")
    audit = read(tmp_path, None, project=DEFAULTS + re.search(r'"(files.*)"', str(raised.value))[1])
    assert steel(audit) == {("", "G1"): 1.8}


def test_unlabelled_rows_are_not_guessed_at(tmp_path):
    content = "Mark,b,h,Left,Mid,Right,Stirrups\nG1,14,24,4#8,2#6,4#8,#3@8\n,,,2#7,3#7,2#7,\n"
    audit = read(tmp_path, content, name="beams.csv")
    assert audit.exit_code == 3
    assert "{path: beams.csv, faces: [top, bottom]}" in repr(audit)
    audit = read(tmp_path, content, "faces: [top, bottom]", name="beams.csv")
    assert steel(audit) == {("", "G1"): 1.2}


FACES = "Mark,b,h,Face,Bars,Stirrups,Mu\nG1,14,24,Top,2#6,#3@8,{}\nG1,{},24,Bottom,4#8,#3@8,{}\n"


def test_a_moment_on_each_face_is_that_face_s(tmp_path):
    found = result(read(tmp_path, FACES.format(120, 14, 130), name="beams.csv"), "beam.flexure")
    assert (found.case, found.value, found.status) == ("top face", 120, "fail")


def test_a_moment_on_the_first_face_alone_is_not_guessed_at(tmp_path):
    audit = read(tmp_path, FACES.format(120, 14, ""), name="beams.csv")
    assert undecided(audit) == {"G1"}
    assert "'Top Mu'" in repr(audit)


def test_rows_of_one_member_that_disagree_are_rejected(tmp_path):
    audit = read(tmp_path, FACES.format(20, 16, 30), name="beams.csv")
    assert "cells B2 and B3 (b): '14 or 16'" in repr(audit)


def test_the_ends_of_a_column_are_not_faces(tmp_path):
    content = (
        "Mark,Station,b,h,Bars,Ties,Pu\nK1,Top,16,16,8#7,#3@9,90\nK1,Bottom,16,16,8#8,#3@9,99\n"
    )
    assert set(read(tmp_path, content).results.table) == {"columns"}


def test_joining_faces_is_switched_off(tmp_path):
    audit = read(tmp_path, FACES.format(20, 14, 30), "faces: none", name="beams.csv")
    assert "beam.flexure" not in set(audit.results.query("status == 'pass'").clause)


def test_a_mark_written_once_for_three_zones(tmp_path):
    content = "Mark,b,h,Zone,Bottom,Top\nG1,14,24,Left,2#7,3#8\n,,,Mid,4#7,2#5\n,,,Right,3#7,3#8\n"
    audit = read(tmp_path, content)
    assert (steel(audit), undecided(audit)) == ({("", "G1"): 1.2}, set())
    assert undecided(read(tmp_path, content, "fill_down: false"))


def test_positions_lettered_a_to_i_and_bands(tmp_path):
    rows = [
        ["Mark", "Width", "Depth", "Top", LEFT, LEFT, "Bottom", LEFT, LEFT, "Stirrups", LEFT, LEFT],
        [UP, "in", "in", *"ABCDEFGHI"],
        ["EAST CORE", *[LEFT] * 11],
        ["F1", 14, 24, "3#8", "2#6", "3#8", "2#7", "4#7", "3#7", "#3@6", "#3@9", "#3@6"],
    ]
    keys = "columns: {top_bars: [E, F, G], bottom_bars: [H, I, J], stirrups: [K, L, M]}"
    audit = read(tmp_path, draw.indented(rows, 1, 4), keys, "sheet.xlsx")
    assert (steel(audit), undecided(audit)) == ({("EAST CORE", "F1"): 1.2}, set())


def test_split_columns_under_a_group_header_and_over_units(tmp_path):
    rows = [
        [None, None, None, "Transverse", LEFT, "Lower bars", *[LEFT] * 3],
        ["Label", "b", "h", "dbs", "sl", "n1", "db1", "n2", "db2"],
        [None, "cm", "cm", "mm", "cm", None, "mm", None, "mm"],
        ["V1", 30, 50, 10, 15, 2, 20, 1, 16],
    ]
    keys = "table: beams, columns: {bottom_bars: '{n1}T{db1}+{n2}T{db2}', stirrups: 'T{dbs}@{sl}'}"
    audit = read(tmp_path, draw.indented(rows, 1, 3), keys, "sheet.xlsx", DEFAULTS)
    assert steel(audit) == {("", "V1"): 2 * 314.16 + 201.06}
    assert not undecided(audit)


def test_a_region_with_no_header(tmp_path):
    content = "printed on Monday\nF1,72,72,18,7#6\nF2,84,84,20,8#6\n2 pads,,,,\n"
    keys = "table: footings, header_row: 0, first_row: 2, last_row: 3, "
    audit = read(
        tmp_path, content, keys + "columns: {id: A, length: B, width: C, h: D, bottom_bars: E}"
    )
    assert set(audit.results.id) == {"F1", "F2"}
    assert "outside the stated rows: rows 1, 4" in cli("inspect", tmp_path).output


def test_a_revit_export(tmp_path):
    rows = [
        ["Structural Framing Schedule", "", "", "", "", ""],
        ["Mark", "Dimensions", "", "Reinforcement", "", "Count"],
        ["", "b", "h", "Bottom Bars", "Top Bars", ""],
        [""] * 6,
        ["Level 2", "", "", "", "", ""],
        ["J1", "1' - 2\"", "2' - 0\"", "3#7", "2#5", "1"],
        ["Level 2: 1", "", "", "", "", "1"],
        [""] * 6,
        ["Level 3", "", "", "", "", ""],
        ["J1", "1' - 2\"", "2' - 2\"", "3#8", "2#5", "1"],
        ["Level 3: 1", "", "", "", "", "1"],
        ["Grand total: 2", "", "", "", "", "2"],
    ]
    lines = ["\t".join('"{}"'.format(cell.replace('"', '""')) for cell in row) for row in rows]
    write(tmp_path, "Structural Framing Schedule.txt", "\r\n".join(lines), "utf-16")
    audit = read(tmp_path, None)
    assert steel(audit) == {("Level 2", "J1"): 1.8, ("Level 3", "J1"): 2.37}
    assert not undecided(audit)
    assert "a total: rows 7, 11, 12" in cli("inspect", tmp_path).output


def test_hidden_leftovers_before_the_schedule(tmp_path):
    path = draw.save(tmp_path / "sheet.xlsx", [line.split(",") for line in BEAMS.splitlines()])
    book = openpyxl.load_workbook(path)
    old = book.create_sheet("Old", 0)
    old.sheet_state, book.active = "hidden", 1
    for _ in range(5):
        old.append(["#REF!"] * 6)
    book.save(path)
    assert read(tmp_path, None).exit_code == 0


@pytest.mark.parametrize(
    ("note", "flagged"),
    [
        ("Lap the top bars 24 in at midspan.", set()),
        ("No openings are allowed in beams.", set()),
        ("See detail 5 for the concrete cover at corners.", set()),
        ("Stirrups are #3@8 throughout.", set()),
        ("Stirrups: #4@12 unless noted otherwise.", set()),
        ("All beams are post-tensioned.", {"J1", "J2"}),
        ("J2 is a cantilever.", {"J2"}),
        ("Stirrups are #3@12 throughout.", {"J1", "J2"}),
        ("f'c = 3000 psi for J1", {"J1"}),
        ("At the roof, cover is 2 in.", {"J1", "J2"}),
    ],
)
def test_a_note_that_matters_is_not_lost(tmp_path, note, flagged):
    content = f'{BEAMS}\nNOTES:\n1.,"{note}"\n'
    assert undecided(read(tmp_path, content)) == flagged
    assert read(tmp_path, content, "notes: false").exit_code == 0


def test_a_band_that_matters_marks_its_own_rows(tmp_path):
    assert undecided(read(tmp_path, BEAMS.replace("J2", "Post-tensioned girders\nJ2"))) == {"J2"}


def test_stirrups_given_only_in_a_sentence(tmp_path):
    content = BEAMS.replace(",Stirrups", "").replace(",#3@8", "") + "\nAll stirrups are #3 @ 9.\n"
    audit = read(tmp_path, content, project=DEFAULTS.replace("}", ", Vu: 40 kip}"))
    assert values(audit, "beam.stirrup_spacing") == {("", "J1"): 9, ("", "J2"): 9}


def test_dashes_with_a_force_are_a_member_still(tmp_path):
    content = (
        "Mark,Level,b,h,Bars,Ties,Pu\nK1,L3,-,-,-,-,-\nK1,L2,-,-,-,-,90\nK1,L1,16,16,8#7,#3@9,99\n"
    )
    assert set(read(tmp_path, content).results.group) == {"L2", "L1"}
    assert set(read(tmp_path, content, "dashes: blank").results.group) == {"L3", "L2", "L1"}


def test_a_title_of_one_table_is_not_another_s(tmp_path):
    content = f"BEAM SCHEDULE\nf'c = 6000 psi\n{BEAMS}\nCOLUMN SCHEDULE\n{MATRIX}"
    audit = read(tmp_path, content)
    assert set(values(audit, "beam.concrete_strength").values()) == {6000}
    assert set(values(audit, "column.concrete_strength").values()) == {4000}


def test_stacked_tables_keep_their_own_titles(tmp_path):
    content = f"f'c = 6000 psi\n{BEAMS}\nf'c = 3000 psi\n{BEAMS.replace('J', 'G')}"
    strengths = values(read(tmp_path, content), "beam.concrete_strength")
    assert {mark: fc for (_, mark), fc in strengths.items()} == {
        "J1": 6000,
        "J2": 6000,
        "G1": 3000,
        "G2": 3000,
    }


def test_the_project_that_inspect_offers_reads_each_table_once(tmp_path):
    write(tmp_path, "sheet.csv", f"{BEAMS}\n{MATRIX}")
    assert cli("inspect", tmp_path).output.count("path:") == 1


@pytest.mark.parametrize("size", [150, 5200])
def test_a_second_table_far_down_is_found_or_its_entry_printed(tmp_path, size):
    first = BEAMS + "".join(f"N{n},14,24,3#7,2#5,#3@8\n" for n in range(size))
    write(tmp_path, "sheet.csv", first + "Mark,h,b,Top,Bottom,Stirrups\nZ1,24,14,2#5,4#7,#3@8\n")
    try:
        audit = read(tmp_path, None)
    except rccheck.CheckError as error:
        assert size > 5000
        entries = re.search(r'"(.*)"', str(error))[1]
        audit = read(tmp_path, None, project=f"{DEFAULTS}files: [{entries}]")
    found = result(audit, "beam.min_steel", "Z1")
    assert (found.value, found.source) == (pytest.approx(2.4), f"sheet.csv, row {size + 5}")
    assert audit.results.id.nunique() == size + 3


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("first_row: 9", "has nothing between"),
        ("first_column: D, last_column: B", "has nothing between"),
        ("first_row: 3, last_row: 2", "must be in that order"),
        ("faces: [top, sideways]", "'sideways' is no face"),
        ("faces: [top, bottom]", "1 of the 2 rows"),
        ("face_column: Fase", "has no column 'Fase'"),
    ],
)
def test_a_shape_that_does_not_fit_is_refused(tmp_path, keys, message):
    with pytest.raises(rccheck.CheckError, match=message):
        read(tmp_path, BEAMS, keys)


def test_a_middle_tier_over_a_unit_is_not_passed_over(tmp_path):
    rows = [",,,Transverse rebar,", "Mark,b,h,dia x,step y", ",cm,cm,mm,cm", "B1,20,40,8,15"]
    (tmp_path / "beams.csv").write_text("\n".join(rows))
    shown = cli("inspect", tmp_path / "beams.csv", "--units", "si").output
    assert "both mean" not in shown
    assert "step y" in shown


def test_a_header_that_is_not_understood_at_all_does_not_lose_to_a_members_row(tmp_path):
    rows = [
        "Qa,Qb,Qc,Qd,,Qe",
        ",cm,cm,P,Q,",
        "K1,30,60,3T20,3T20,T10@150",
        "K2,30,60,4T20,3T20,T10@150",
    ]
    write(tmp_path, "list.csv", "\n".join(rows))
    write(
        tmp_path,
        "rccheck.yaml",
        "defaults: {fc: 30 MPa, fy: 420 MPa, cover: 40 mm}\n"
        "files: [{path: list.csv, table: beams, columns: {id: A, b: B, h: C, bottom_bars: D},"
        " ignore: [E, F]}]",
    )
    audit = rccheck.check(tmp_path)
    # (300 - 2 x 40 - 2 x 13 - 3 x 20) / 2, with room left for a 13 mm stirrup.
    assert result(audit, "beam.bar_spacing", "K1").value == pytest.approx(67, abs=0.5)
