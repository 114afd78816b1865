"""Parses a load combination as a code writes it: factored loads, with brackets and `or`."""

import re
from itertools import product

from rccheck.language.tree import ExpressionError

MOST_COMBINATIONS = 2000
_MOST_DEPTH = 8
_TOKEN = re.compile(r"\s*(?:([0-9]+\.?[0-9]*|\.[0-9]+)|([^\W\d]\w*)|([-−+*×()]))")

Factors = dict[str, float]


def expand(formula: str) -> list[Factors]:
    """The factor on each load, once for each way of choosing among the alternatives."""
    tokens, position, text = [], 0, formula.rstrip()
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match or not match.lastindex:
            position += len(text[position:]) - len(text[position:].lstrip())
            raise ExpressionError(f"'{text[position]}' has no meaning in a combination.", position)
        tokens.append((match[match.lastindex], match.start(match.lastindex)))
        position = match.end()
    stack = [("", len(text)), *reversed(tokens)]
    ways = _alternatives(stack, 0)
    if len(stack) > 1:
        raise ExpressionError(f"Expected + or -, found '{stack[-1][0]}'.", stack[-1][1])
    return ways


def _take(stack: list[tuple[str, int]], *texts: str) -> str:
    return stack.pop()[0] if stack[-1][0] in texts else ""


def _too_many(position: int) -> ExpressionError:
    return ExpressionError(
        f"This expands to over {MOST_COMBINATIONS:,} combinations. Use fewer alternatives.",
        position,
    )


def _alternatives(stack: list[tuple[str, int]], depth: int) -> list[Factors]:
    ways = _sum(stack, depth)
    while _take(stack, "or"):
        ways += _sum(stack, depth)
        if len(ways) > MOST_COMBINATIONS:
            raise _too_many(stack[-1][1])
    return ways


def _sum(stack: list[tuple[str, int]], depth: int) -> list[Factors]:
    ways: list[Factors] = [{}]
    sign = _take(stack, "+", "-", "−") or "+"
    while sign:
        terms = _term(stack, depth, 1.0 if sign == "+" else -1.0)
        if len(ways) * len(terms) > MOST_COMBINATIONS:
            raise _too_many(stack[-1][1])
        ways = [
            {load: way.get(load, 0) + term.get(load, 0) for load in way | term}
            for way, term in product(ways, terms)
        ]
        sign = _take(stack, "+", "-", "−")
    return ways


def _term(stack: list[tuple[str, int]], depth: int, factor: float) -> list[Factors]:
    if stack[-1][0][:1] in tuple("0123456789."):
        factor *= float(stack.pop()[0])
        _take(stack, "*", "×")
    text, position = stack[-1]
    if _take(stack, "("):
        if depth >= _MOST_DEPTH:
            raise ExpressionError("There are too many brackets within brackets.", position)
        ways = _alternatives(stack, depth + 1)
        if not _take(stack, ")"):
            raise ExpressionError("This bracket is never closed.", position)
        return [{load: factor * own for load, own in way.items()} for way in ways]
    if not text.isidentifier() or text == "or":
        raise ExpressionError("Expected a load, by its name.", position)
    return [{stack.pop()[0]: factor}]
