"""The expression language, on its own and as a user's rule meets it."""

import math

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import BEAM, check, result

from rccheck import CheckError
from rccheck.language.checker import check as bind
from rccheck.language.parser import parse
from rccheck.language.tree import ExpressionError
from rccheck.rulebook.constants import Constants, constant
from rccheck.rulebook.documents import Document, Place

NOWHERE = Place(Document("test.yaml", "", ""))


def rule(require, when=None):
    condition = f"\n    when: '{when}'" if when else ""
    return f"clauses:\n  - id: own.rule\n    table: beams\n    require: '{require}'{condition}\n"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 + 2 * 3", 7),
        ("10 - 4 - 3", 3),
        ("12 / 3 / 2", 2),
        ("2 ^ 3 ^ 2", 512),
        ("-2 ^ 2", -4),
        ("2 ** -1", 0.5),
        ("(1 ft + 6 in) / 1 in", 18),
        ("25.4 mm / 1 in", 1),
        ("55 kip*ft / 1 kip-in", 660),
        ("0.6 in^2 / 1 mm²", 387.096),
        ("1 ksi / 1 MPa", 6.894757),
        ("5 % * 200", 10),
        ("root(4900 psi) / 1 psi", 70),
        ("if 1 < 2 < 3 then 4 else 5", 4),
        ("if 2 in [1, 3] then 4 else 5", None),
        ("if 1 + 1 == 2 and not false then max(1, 9, 3) else 0", 9),
        ("if 0.1 + 0.2 <= 0.3 then 1 else 0", 1),
        ("if 0.1 + 0.2 > 0.3 then 1 else 0", 0),
        ("if 35 °C == 95 °F then 1 else 0", 1),
        ("ceil(0.3 / 0.1) + floor(0.3 / 0.1)", 6),
    ],
)
def test_arithmetic_follows_the_usual_rules(formula, expected):
    if expected is None:  # "2 in" is two inches
        with pytest.raises(CheckError):
            constant(formula, NOWHERE, "us")
    else:
        assert constant(formula, NOWHERE, "us")[0] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("require", "status"),
    [
        ("Mu + 1 kip*ft > 0", "incomplete"),
        ("0 * Mu <= 1 kip*ft", "incomplete"),
        ("max(Mu, 1 kip*ft) > 0", "incomplete"),
        ("min(Mu, 1 kip*ft) > 0", "incomplete"),
        ("(Mu / Mu) ^ 0 > 0", "incomplete"),
        ("1 ^ (Mu / Mu) > 0", "incomplete"),
        ("not Mu > 0", "incomplete"),
        ("Mu != 0", "incomplete"),
        ("(if Mu > 0 then 1 else 1) == 1", "incomplete"),
        ("Mu > 0 and b > 0", "incomplete"),
        ("Mu > 0 or b < 0", "incomplete"),
        ("Mu > 0 and b < 0", "fail"),
        ("Mu > 0 or b > 0", "pass"),
        ("sqrt(-b * h) > 0", "incomplete"),
        ("(b - b) / (h - h) < 1", "incomplete"),
        ("b / (h - h) <= 1 * 1", "fail"),
    ],
)
def test_a_missing_value_spreads(require, status):
    audit = check(beams=BEAM | {"Mu": None}, rules=rule(require))
    assert result(audit, "own.rule").status == status


def test_a_missing_condition_leaves_the_clause_undecided():
    audit = check(beams=BEAM | {"Mu": None}, rules=rule("b > 0", when="Mu > 0"))
    assert result(audit, "own.rule").status == "incomplete"


@pytest.mark.parametrize(
    ("require", "value", "limit", "ratio"),
    [
        ("b <= 16 in", 12, 16, 0.75),
        ("b >= 16 in", 12, 16, 16 / 12),
        ("16 in <= b", 12, 16, 16 / 12),
        ("h / 4 <= b <= h", 12, 6, 0.5),
        ("b - h >= 1 in", -12, 1, math.inf),
        ("b <= h - h", 12, 0, math.inf),
    ],
)
def test_the_ratio_is_above_one_only_for_a_breach(require, value, limit, ratio):
    found = result(check(beams=BEAM, rules=rule(require)), "own.rule")
    assert (found.value, found.limit, found.ratio) == pytest.approx((value, limit, ratio))
    assert found.status == ("fail" if ratio > 1 else "pass")


@pytest.mark.parametrize(
    "attack",
    [
        '__import__("os").system("touch owned")',
        "cover.__class__",
        "cover.real > 0",
        'eval("1") > 0',
        'open("owned", "w")',
        "(lambda: 1)() > 0",
        "[x for x in cover]",
        "np.pi > 0",
        'getattr(cover, "x")',
        "{{ 7 * 7 }} > 0",
        "cover[0] > 0",
        "rccheck.cli > 0",
    ],
)
def test_a_rule_cannot_reach_python(attack, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(CheckError, match=r"own\.yaml, line 4"):
        check(beams=BEAM, rules=rule(attack))
    assert list(tmp_path.iterdir()) == []


@given(st.sampled_from(list(dir(__builtins__) + list(__builtins__))))
def test_no_name_of_pythons_means_anything_in_a_rule(name):
    own = {"abs", "min", "max", "round"}
    for formula in (name, f"{name}(1)", f"1 .{name}", f"x.{name}"):
        if not (name in own and formula.endswith("(1)")):
            with pytest.raises(ExpressionError):
                bind(parse(formula), Constants("us"))


PIECES = [
    "1",
    "0",
    "2.5",
    "1e999",
    "in",
    "mm",
    "psi",
    "%",
    "°",
    "+",
    "-",
    "*",
    "/",
    "^",
    "(",
    ")",
    "[",
    "]",
    ",",
    "=",
    "==",
    "<",
    ">=",
    "if",
    "then",
    "else",
    "and",
    "or",
    "not",
    "over",
    "where",
    "true",
    "none",
    "x",
    "max",
    "sqrt",
    "root",
    "sum",
    "given",
    "unknown",
    "either",
    "running_mean",
    "bar_area",
    "neutral_axis",
    '"a"',
    ".",
]


@settings(max_examples=settings().max_examples * 20)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map(" ".join) | st.text(max_size=30))
@example("(" * 3000)
@example("1" + "+1" * 1500)
@example("- " * 1500 + "1")
@example("1 < (" * 30 + "1" + ") < 1" * 30)
@example("1 in ^ 1e999")
@example("1 in ^ (1 / 0)")
def test_any_text_is_a_number_or_a_clear_error(text):
    try:
        assert isinstance(constant(text, NOWHERE, "si")[0], float)
    except CheckError as error:
        assert str(error).startswith("test.yaml, line 1")
