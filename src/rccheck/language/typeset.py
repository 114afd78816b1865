"""Sets a formula as plain text or MathML, with its symbols or with its numbers.

A `Form` is the part of a tree that ran for one case, as nested tuples: `(operator, *forms)`,
`("call", name, *forms)`, `("fixed", figure, unit)` for a constant,
`("slot", symbol, unit, is_negative)` for a figure that varies, and
`("either", with_symbols, with_numbers)` for a sum that is written out only with its numbers.
Many cases share one form, so each is set once, and numbers are dropped into its `{}`.
"""

import re
from collections.abc import Callable
from functools import cache
from html import escape
from typing import Any, NamedTuple

Form = tuple[Any, ...]

_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_RANK = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "negate": 6, "*": 7, "/": 7, "^": 9}
_COMPARISON, _WITH_UNIT, _ATOM = 4, 8, 10
_SYMBOL = re.compile(r"([^_]+)(?:_\{?([^}]*)\}?)?")


def written_sign(operator: str) -> str:
    """An operator as mathematics writes it."""
    return _SIGNS.get(operator, operator)


def slots_in(form: Form) -> int:
    """How many figures a form takes."""
    return typeset(form, TEXT, True).replace("{{", "").count("{}")


def symbol_text(symbol: str) -> str:
    """A symbol as plain text, with its subscript run on."""
    return re.sub(r"_\{([^}]*)\}", r"\1", symbol)


@cache
def symbol_mathml(symbol: str) -> str:
    """`A_{s,min}` has a subscript. A bare name such as `top_bars` is set as words."""
    match = _SYMBOL.fullmatch(symbol) if "_{" in symbol else None
    if not match:
        return f"<mi>{escape(symbol.replace('_', ' '))}</mi>"
    return f"<msub><mi>{escape(match[1])}</mi><mi>{escape(match[2])}</mi></msub>"


def _mathml_unit(unit: str) -> str:
    return f"<mtext>\u2009{escape(unit)}</mtext>" if unit else ""


class Style(NamedTuple):
    """How one medium writes each part of a formula."""

    symbol: Callable[[str], str]
    figure: Callable[[str, str], str]
    sign: Callable[[str], str]
    word: Callable[[str], str]
    escape: Callable[[str], str]
    bracket: str
    comma: str
    power: str
    root: str
    magnitude: str
    fraction: str | None


TEXT = Style(
    symbol=symbol_text,
    figure=lambda figure, unit: f"{figure} {unit}" if unit else figure,
    sign=lambda sign: f" {sign} ",
    word=str,
    escape=str,
    bracket="(%s)",
    comma=", ",
    power="%s^%s",
    root="√(%s)",
    magnitude="|%s|",
    fraction=None,
)
MATHML = Style(
    symbol=symbol_mathml,
    figure=lambda figure, unit: f"<mn>{escape(figure)}</mn>{_mathml_unit(unit)}",
    sign=lambda sign: f"<mo>{escape(sign)}</mo>",
    word=lambda word: f"<mi>{escape(word)}</mi>",
    escape=escape,
    bracket="<mrow><mo>(</mo>%s<mo>)</mo></mrow>",
    comma="<mtext>;\u2002</mtext>",  # after a figure, a comma reads as part of it
    power="<msup><mrow>%s</mrow><mrow>%s</mrow></msup>",
    root="<msqrt>%s</msqrt>",
    magnitude="<mrow><mo>|</mo>%s<mo>|</mo></mrow>",
    fraction="<mfrac><mrow>%s</mrow><mrow>%s</mrow></mfrac>",
)


@cache
def typeset(form: Form, style: Style, numbers: bool) -> str:
    """A template for `str.format`; with `numbers`, it has one `{}` for each slot in order."""
    text = _Setter(style, numbers).set(form)[0]
    return text.replace("{", "{{").replace("}", "}}").replace("\0", "{}")


class _Setter(NamedTuple):
    style: Style
    numbers: bool

    def inside(self, form: Form, rank: int) -> str:
        text, own = self.set(form)
        return self.style.bracket % text if own < rank else text

    def set(self, form: Form) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        style, (op, *parts) = self.style, form
        if op == "slot" and not self.numbers:
            return style.symbol(parts[0]), _ATOM
        if op in ("slot", "fixed"):
            figure = "\0" if op == "slot" else parts[0].replace("\0", "")
            negative = parts[2] if op == "slot" else figure.startswith("-")
            rank = _RANK["+"] if negative else _WITH_UNIT if parts[1] else _ATOM
            return style.figure(figure, parts[1]), rank
        if op == "either":
            return self.set(parts[self.numbers])
        if op == "call":
            return self.call(parts[0], parts[1:]), _ATOM
        rank = _RANK.get(op, _COMPARISON)
        if op in ("negate", "not"):
            sign = style.sign("−" if op == "negate" else "not").lstrip()
            return (sign.rstrip() if op == "negate" else sign) + self.inside(parts[0], 7), rank
        if op == "^":
            exponent = self.inside(parts[1], 0 if style.fraction else _ATOM)
            return style.power % (self.inside(parts[0], _ATOM), exponent), rank
        if op == "/" and style.fraction:
            return style.fraction % (self.set(parts[0])[0], self.set(parts[1])[0]), _WITH_UNIT
        sign = "·" if op == "*" and not self.numbers else written_sign(op)
        later = rank if op == "*" or rank == _COMPARISON else 7 if rank == 5 else rank + 1
        rest = (self.inside(part, later) for part in parts[1:])
        return style.sign(sign).join([self.inside(parts[0], rank), *rest]), rank

    def call(self, name: str, parts: list[Form]) -> str:
        inner = self.style.comma.join(self.set(part)[0] for part in parts)
        if name in ("sqrt", "root"):
            return self.style.root % inner
        if name == "abs":
            return self.style.magnitude % inner
        return self.style.word(name.replace("_", " ")) + self.style.bracket % inner
