"""What is written in a project file reaches the report whole, and a waiver has a real date."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import write

from rccheck import CheckError
from rccheck.project.file import Project, Waiver

WAIVER = {"id": "B1", "clause": "beam.shear", "reason": "Tested", "by": "EOR", "date": "2026-03-02"}


def read(folder, text):
    return Project.read(write(folder, "rccheck.yaml", text)).entry


def waiver(**changes):
    lines = [f"    {key}: {value}\n" for key, value in (WAIVER | changes).items()]
    return "waivers:\n  -\n" + "".join(lines)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (waiver(reason="See memo #7, if it is propped"), 5),
        (waiver(reason="Memo #S-7"), 5),
        (waiver(reason="φ was agreed\n      in memo #seven").replace("\n", "\r\n"), 6),
        (waiver(by="The engineer, licence #000"), 6),
        ("project:\n  name: Pier #4", 2),
        ("disable:\n  beam.cover: Settled by submittal #31\n", 2),
    ],
)
def test_free_text_that_a_hash_would_cut_short_is_refused(tmp_path, text, line):
    with pytest.raises(CheckError, match=f"line {line}: .*in quotes"):
        read(tmp_path, text)


@pytest.mark.parametrize(
    ("written", "kept"),
    [
        ('"See memo #7" #filed', "See memo #7"),
        (">-\n      See memo #7", "See memo #7"),
        ("See memo#7", "See memo#7"),
        ("See the memo  # 7 is the latest", "See the memo"),
        ("See the memo ## filed", "See the memo"),
        ("Tested #filed", "Tested"),
    ],
)
def test_quotes_and_ordinary_comments_are_left_alone(tmp_path, written, kept):
    assert read(tmp_path, waiver(reason=written)).waivers[0].reason == kept


def test_a_comment_may_follow_a_figure_or_a_setting(tmp_path):
    text = "units: us #2nd try\nproject:\n  job: 41 #2nd\ndefaults:\n  fc: 4000 psi #28-day\n"
    entry = read(tmp_path, text + waiver(ratio="1.04 #agreed", date="2 March 2026 #signed"))
    assert (entry.defaults["fc"], entry.waivers[0].ratio) == ("4000 psi", 1.04)


@given(
    st.dates().filter(lambda day: day.year >= 1000),
    st.sampled_from(
        [
            *("%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%Y%m%d", "%Y-%m", "%m/%Y"),
            *("%d %B %Y", "%B %d, %Y", "%d-%b-%Y", "%B %Y", "%A, %d %B %Y", "%Y-%m-%dT09:30:00Z"),
        ]
    ),
)
def test_any_day_in_a_usual_spelling_is_kept_as_written(day, spelling):
    text = day.strftime(spelling)
    assert Waiver(**WAIVER | {"date": text}).date == text


@pytest.mark.parametrize(
    "text",
    [
        *("3/2/26", "2-Mar-26", "Sept. 2nd, 2026", "2nd of March 2026", "2026-03-02 (rev B)"),
        *("2 de marzo de 2026", "2. März 2026", "2026年3月2日", "2 August 2026 14:00"),
    ],
)
def test_other_spellings_of_a_date_open(tmp_path, text):
    assert read(tmp_path, waiver(date=text)).waivers[0].date == text


@pytest.mark.parametrize(
    "text",
    ["never", "TBD", "TBD 2026", "''", "12", "March", "2026-02-30", "31 April 2026", "YYYY-MM-DD"],
)
def test_what_is_no_date_is_refused_with_the_remedy(tmp_path, text):
    with pytest.raises(CheckError, match=r"line 7, .*is not a date.*such as 2026-03-02"):
        read(tmp_path, waiver(date=text))
