"""Figures, call-outs and dates, as people type them."""

import datetime
import math

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import BEAM, check

from rccheck.language.tree import ExpressionError
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.combination_formula import expand
from rccheck.rulebook.schemas import declare_tables
from rccheck.tables.callouts import CalloutReader
from rccheck.tables.dates import date_order, read_date
from rccheck.tables.findings import UnreadableError
from rccheck.tables.numbers import DecimalMark, column_unit, read_number
from rccheck.units import parse_unit

COLUMNS = declare_tables(load_rulebook(), "us")["beams"].columns
FUZZ = settings(max_examples=settings().max_examples * 20)


def number(text, column):
    unit = column_unit(COLUMNS[column], None, "us")
    return unit.from_base(
        read_number(text, COLUMNS[column], unit, DecimalMark(None, ","), "us"), "us"
    )


def callout(text, sheet_unit="in", others=(), form="either", **conventions):
    system = "us" if sheet_unit == "in" else "si"
    stated = [conventions.get(key) for key in ("bar_marks", "spacing_unit", "stirrup_count")]
    reader = CalloutReader(system, parse_unit(sheet_unit), *stated)
    reader.observe([text, *others])
    return reader.read(text, form, None, None)


def round_bars(count, diameter):
    return count * math.pi * diameter**2 / 4


@pytest.mark.parametrize(
    ("text", "column", "value"),
    [
        ('1 1/2"', "cover", 1.5),
        ("1-1/2 in.", "cover", 1.5),
        ("1½”", "cover", 1.5),
        ("3/4", "cover", 0.75),
        ("24'-6\"", "span", 24.5),
        ("7'-0.0\"", "span", 7),
        ("24' 6 1/2\"", "span", 24 + 6.5 / 12),
        ("24'", "span", 24),
        ("4,000", "fc", 4000),
        ("4 ksi", "fc", 4000),
        ("32MPa", "fc", 4641.2),
        ("C30/37", "fc", 4351.1),
        ("280 kgf/cm²", "fc", 3982.5),
        ("280 kg/cm2", "fc", 3982.5),
        ("Gr 60", "fy", 60000),
        ("Grade 420", "fy", 60916),
        ("10 tonf", "Vu", 22.046),
        ("−12.5", "Mu", -12.5),
        ("100 kN.m", "Mu", 73.756),
        ("1.2e3 kip-in", "Mu", 100),
    ],
)
def test_figures(text, column, value):
    assert number(text, column) == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    "text",
    ["M25", "C30", "3000-4000", "4000/5000", "4000 kN", "about 4000", "4,00,0", "10²", "4000 5000"],
)
def test_what_is_not_one_figure_is_refused(text):
    with pytest.raises(UnreadableError):
        number(text, "fc")


@pytest.mark.parametrize(
    ("units", "change", "hint"),
    [
        ("us", {"fc": 4}, "looks like ksi"),
        ("us", {"b": 300}, "looks like mm"),
        ("si", {"fc": 280}, "looks like kgf/cm²"),
    ],
)
def test_an_implausible_figure_gets_a_hint(units, change, hint):
    metric = {"b": 300, "h": 600, "fy": 420, "cover": 40} if units == "si" else {}
    assert hint in repr(check(units, beams=BEAM | metric | change))


@pytest.mark.parametrize(
    ("text", "sheet_unit", "areas", "spacing", "legs"),
    [
        ("3#8", "in", [2.37], 0, 0),
        ("(4) #9", "in", [4.0], 0, 0),
        ("4-#8", "in", [3.16], 0, 0),
        ("2 - No. 5", "in", [0.62], 0, 0),
        ("2#8+1#6", "in", [2.02], 0, 0),
        ("4#8/2#8", "in", [3.16, 1.58], 0, 0),
        ("(8)-#7's E.W. BOTTOM", "in", [4.8], 0, 0),
        ("12-#6 (4 x 2)", "in", [5.28], 0, 0),
        ("3#10", "in", [3.81], 0, 0),
        ('#4 @ 12" o.c.', "in", [0.2], 12, 0),
        ("#3 at 7 1/2", "in", [0.11], 7.5, 0),
        ("#4@8 (4 legs)", "in", [0.2], 8, 4),
        ("T10@150", "in", [round_bars(1, 10 / 25.4)], 150 / 25.4, 0),
        ("4T20", "mm", [round_bars(4, 20)], 0, 0),
        ("3Ø16+2Ø12", "mm", [round_bars(3, 16) + round_bars(2, 12)], 0, 0),
        ("2-16ɸ +1-12ɸ", "mm", [round_bars(2, 16) + round_bars(1, 12)], 0, 0),
        ("3-Y16", "mm", [round_bars(3, 16)], 0, 0),
        ("D10-150", "mm", [round_bars(1, 10)], 150, 0),
        ("10@150c/c", "mm", [round_bars(1, 10)], 150, 0),
        ("2L-#12 @ 120", "mm", [round_bars(1, 12)], 120, 2),
        ("4L-8ɸ @ 6” c/c", "mm", [round_bars(1, 8)], 152.4, 4),
        ("3#25", "mm", [1530], 0, 0),
        ("#3@15", "cm", [0.11 * 645.16], 150, 0),
        ("none", "in", [], 0, 0),
        ("-", "in", [], 0, 0),
        ("0", "in", [], 0, 0),
    ],
)
def test_callouts(text, sheet_unit, areas, spacing, legs):
    read = callout(text, sheet_unit)
    assert [
        sum(bars.number * bars.area for bars in layer) for layer in read.layers
    ] == pytest.approx(areas)
    assert (read.spacing, read.legs) == (pytest.approx(spacing), legs)


@pytest.mark.parametrize("text", ["3-#4 E.F", "1#3EF", "#4@12 each face"])
def test_each_face(text):
    assert callout(text).each_face


@pytest.mark.parametrize(
    ("text", "sheet_unit", "asks"),
    [
        ("3#10", "mm", "bar_marks"),
        ("3#12", "in", "bar_marks"),
        ("T10@15", "mm", "spacing_unit"),
        ("2#4@18", "in", "stirrup_count"),
        ("#4@150", "in", "impossible spacing"),
        ("#4@6 & 12", "in", "one clear spacing"),
        ("420", "mm", "call-out|how many"),
        ("#8", "in", "how many"),
        ("999#8", "in", "limit"),
    ],
)
def test_a_callout_that_could_mean_two_things_is_asked_about(text, sheet_unit, asks):
    with pytest.raises(UnreadableError, match=asks):
        callout(text, sheet_unit, form="hoops" if "@" in text else "counted")


def test_the_rest_of_the_sheet_or_the_project_settles_a_callout():
    assert callout("1#10", "mm", others=["2#20"]).bars()[0].area == pytest.approx(round_bars(1, 10))
    assert callout("1#10", "mm", others=["2#7"]).bars()[0].area == pytest.approx(1.27 * 645.16)
    assert callout("1#10", "mm", bar_marks="astm_metric").bars()[0].area == 71
    assert callout("T10@15", "mm", spacing_unit="cm").spacing == 150
    assert callout("2#4@18", form="hoops", stirrup_count="hoops").legs == 4


@pytest.mark.parametrize(
    "text",
    [
        "2021-12-03",
        "2021-12-03 00:00:00",
        "03-December-2021",
        "3 Dec 21",
        "Dec 3rd, 2021",
        "Friday, December 3, 2021",
        "20211203",
        "2021-1203",
        "2021/12/3",
        "44533",
    ],
)
def test_dates(text):
    assert read_date(text, None) == (datetime.date(2021, 12, 3) - datetime.date(1970, 1, 1)).days


def test_day_and_month_order_is_settled_for_the_whole_column():
    assert read_date("03/12/2021", date_order(["03/12/2021", "13/12/2021"])) == read_date(
        "2021-12-03", None
    )
    assert read_date("03/12/21", date_order(["03/12/21", "03/22/21"])) == read_date(
        "2021-03-12", None
    )
    for column, asks in (
        (["03/12/2021", "04/12/2021"], "dates: day_first"),
        (["13/12/2021", "12/13/2021"], "both orders"),
    ):
        with pytest.raises(UnreadableError, match=asks):
            read_date(column[0], date_order(column))


def soup(alphabet):
    return st.lists(st.sampled_from(alphabet), max_size=9).map("".join) | st.text(max_size=20)


@FUZZ
@given(
    soup([*"0123456789.,/-+'\" e½²", "in", "ft", "mm", "Gr", "C", "ksi", "٣"]),
    st.sampled_from(["fc", "fy", "span", "Mu"]),
)
@example("1/0", "span")
@example("9" * 400, "Mu")
@example("5' 1/0", "span")
def test_any_text_is_a_figure_or_is_refused(text, column):
    try:
        assert not math.isnan(number(text, column))
    except UnreadableError as error:
        assert str(error).endswith(".")


@FUZZ
@given(
    soup([*'01234589#@T/+-() .Ø"', "L", "EF", "No.", "legs", "mm", "at"]),
    st.sampled_from(["counted", "hoops", "either", "size"]),
)
def test_any_text_is_a_callout_or_is_refused(text, form):
    try:
        read = callout(text, "mm", form=form)
        assert all(bars.number > 0 and bars.area > 0 for bars in read.bars())
        assert read.spacing >= 0
    except UnreadableError as error:
        assert str(error).endswith(".")


@FUZZ
@given(soup([*"0123/-. :T", "Dec", "2021", "31", "Mon ", "²"]))
def test_any_text_is_a_date_or_is_refused(text):
    try:
        assert -30000 < read_date(text, date_order([text])) < 90000
    except UnreadableError as error:
        assert str(error).endswith(".")


@FUZZ
@given(soup([*"0123.+-()* DLW", " or ", "Lr"]))
@example("(" * 2000)
@example("+".join(["(D or L or W)"] * 40))
def test_any_text_is_a_combination_or_is_refused(text):
    try:
        assert all(isinstance(factor, float) for way in expand(text) for factor in way.values())
    except ExpressionError as error:
        assert 0 <= error.position <= len(text)
