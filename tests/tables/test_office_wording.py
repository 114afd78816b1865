"""How offices word their titles, notes and headers, and what must not be taken from them."""

import csv

import pytest

import rccheck
from rccheck.project.level_ranges import LevelNames

MATERIALS = ["f'c = 5000 psi; fy = 60 ksi; cover = 2 in"]
BEAMS = [["Mark", "b", "h", "Bottom bars", "Stirrups"], ["B1", 14, 26, "3#8", "#4@9"]]


@pytest.fixture
def checked(tmp_path):
    def check(rows):
        width = max(map(len, rows))
        with (tmp_path / "job.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([*row, *[""] * (width - len(row))] for row in rows)
        return rccheck.check(tmp_path / "job.csv")

    return check


def is_all_read(audit):
    return "input.unused" not in set(audit.results["clause"])


@pytest.mark.parametrize(
    "text",
    [
        "f'c = 5000 psi    fy = 60 ksi    2\" clear cover",
        "f'c = 5000 psi | fy = 60 ksi | Clear cover: 2 in",
        "Beam schedule (f'c = 5000 psi, fy = 60 ksi, cover = 2 in)",
        "Notes: 1) Concrete strength 5000 psi. 2) Bars Grade 60. 3) Cover 2 in.",
        "All bars Grade 60. Cover is 2\". Concrete is normal weight, f'c = 5000 psi.",
    ],
)
def test_several_materials_in_one_line(checked, text):
    audit = checked([[text], *BEAMS])
    shown = audit.explain("B1")
    assert is_all_read(audit)
    assert all(each in shown for each in ("f′c = 5000 psi", "fy = 60,000 psi", "cc = 2 in"))


@pytest.mark.parametrize(
    "text", ["Roof beam schedule (f'c = 5000 psi)", "At level 2    f'c = 5000 psi."]
)
def test_a_figure_for_some_members_is_not_taken_for_all(checked, text):
    audit = checked([*BEAMS, [], [f"Note: {text}"]])
    assert "f′c = 5000 psi" not in audit.explain("B1")
    assert not is_all_read(audit)


@pytest.mark.parametrize("gap", ["; ", "    "])
def test_of_two_strengths_in_one_title_neither_is_taken(checked, gap):
    audit = checked([[gap.join(["f'c = 3000 psi", "f'c = 5000 psi"])], *BEAMS])
    assert "'3000 psi or 5000 psi'" in str(audit.summary)


def test_a_title_names_the_kind_and_each_face_has_a_count_and_a_size(checked):
    audit = checked(
        [
            ["Tie beam schedule"],
            MATERIALS,
            ["Mark", "Width x Depth", "Loc.", "No.", "Size", "Ties", "Mu-"],
            ["TB1", "16x20", "Top", 2, "#6", "#3@8", 60],
            ["", "", "Bot", 2, "#9", ""],
        ]
    )
    shown = audit.explain("TB1")
    assert set(audit.results["table"]) == {"beams"}
    assert "top_bars = 2-#6" in shown
    assert "bottom_bars = 2-#9" in shown


def test_a_bare_spacing_is_that_of_the_bars_before_it(checked):
    header = ["Beam", "b", "h", "Bottom bars", "Stirrup bar", "Legs", "Spacing (in)", "Vu"]
    audit = checked([MATERIALS, header, ["B1", 14, 26, "3#8", "#4", 2, 7, 40]])
    assert is_all_read(audit)
    assert "stirrups = #4@7 in" in audit.explain("B1")


def test_curtains_in_words(checked):
    header = ["Wall", "Thickness", "Vert. bars", "Horiz. bars", "Bar location"]
    header += ["Length", "Height", "Vu", "Pu"]
    rows = [
        [mark, 10, "#5@10", "#5@10", where, 20, 10, 5, 50]
        for mark, where in (("W1", "Centered"), ("W2", "Ea. face"))
    ]
    results = checked([MATERIALS, header, *rows]).results
    ratios = results[results["clause"] == "wall.horizontal_steel"]["value"]
    assert list(ratios) == pytest.approx([0.31 / 100, 0.62 / 100])


@pytest.mark.parametrize("derived", ["% f'c", "% of f'c", "Running average of 3"])
def test_run_together_headers_beside_a_derived_column(checked, derived):
    header = ["SetNo", "DatePlaced", "AgeDays", "DesignPSI", "StrengthPSI", derived]
    rows = [["A", "2025-03-14", 28, 3000, strength, 110] for strength in (3300, 3400)]
    audit = checked([["Cylinders: 6 x 12"], header, *rows])
    test = audit.results.set_index("clause").loc["concrete.individual"]
    assert (test["value"], test["limit"], test["status"]) == (3350, 2500, "pass")
    assert is_all_read(audit)


def test_the_label_of_a_strength_is_not_the_name_of_the_mix(checked):
    title = ["Mix: Deck 7", "", "", "Specified strength: 3000 psi @ 28 days"]
    rows = [["A", 28, 6, strength] for strength in (3300, 3400)]
    audit = checked([title, ["Set", "Age", "Diameter", "Strength"], *rows])
    assert set(audit.results["group"]) == {"Deck 7"}


def test_two_titles_of_a_log_must_agree(checked):
    title = ["Design strength:", "3000 psi @ 28 days"]
    rows = [["Set", "Age", "Diameter", "Strength"], ["A", 28, 6, 3300], ["A", 28, 6, 3400]]
    agreed, differing = (checked([*above, title, *rows]) for above in ([], [["f'c = 5000 psi"]]))
    statuses = [
        set(audit.results.query("clause == 'concrete.individual'")["status"])
        for audit in (agreed, differing)
    ]
    assert statuses == [{"pass"}, {"incomplete"}]


def test_either_of_two_rival_columns_may_be_kept(checked):
    with pytest.raises(rccheck.CheckError, match=r"to read B, .*\[F\].*to read F, ignore B"):
        checked([[*BEAMS[0], "Width"], [*BEAMS[1], 16]])


@pytest.mark.parametrize(
    ("text", "levels"),
    [("FDN TO 2ND", "FDN 1ST 2ND"), ("1st to 4th", "1st 2nd 3rd 4th")],
)
def test_ordinal_levels_are_spelt_rightly(text, levels):
    assert LevelNames([], [], [], [text]).expand(text) == levels.split()
